title:
  en: Introduction
  es: Introducción
purpose:
  en: This notebook predicts the ship's resistance at its design speed of {hull.design_kt}.
  es: En este cuaderno se estima la resistencia al avance del buque a su velocidad de proyecto, {hull.design_kt}.
scope_hull:
  en: From it follows the effective power.
  es: De ella se deduce la potencia efectiva.
scope_propeller:
  en: From it follow the propulsive power and the design of the propeller.
  es: A partir de ella se obtiene la potencia propulsora y se proyecta la hélice.
scope_propulsion:
  en: From it follows the propulsive power; the engine is then chosen, and the propeller designed to suit it.
  es: A partir de ella se obtiene la potencia propulsora, se elige el motor y se proyecta la hélice que mejor se le
    adapta.
scope_rudder:
  en: Last, the rudder, its stock and its steering gear are sized to class.
  es: Por último, se dimensionan según reglamento el timón, su mecha y su servomotor.
how_to_read:
  en: Each calculation is shown as its formula, the same with its numbers, and the result. Each input is marked as
    given, default, estimated or derived. A shaded row is the design speed or the option chosen. A check that is not
    met is stated where it arises, and all are gathered in {ref[table-checks]}; {ref[annex-symbols]} lists the symbols.
  es: Cada cálculo se presenta con su fórmula, la misma con sus valores y el resultado. En cada dato se indica si
    es dado, por defecto, estimado o calculado. La fila sombreada de una tabla es la velocidad de proyecto o la opción
    elegida. Las comprobaciones que no se cumplen se señalan donde aparecen, y todas se reúnen en la {ref[table-checks]};
    los símbolos figuran en el {ref[annex-symbols]}.
particulars:
  en: Main particulars
  es: Características principales
particulars_text:
  en: The hull at the design draught is described in {ref[table-particulars]}.
  es: La {ref[table-particulars]} describe la carena al calado de proyecto.
some_estimated:
  en: The values marked as estimated should be replaced once the lines give them.
  es: Los valores marcados como estimados deberán sustituirse cuando se conozcan los del plano de formas.
none_estimated:
  en: No value had to be estimated.
  es: No ha sido necesario estimar ninguno de sus valores.
form:
  en: Form coefficients
  es: Coeficientes de forma
form_text:
  en: The coefficients are on the waterline length $L$, as the resistance methods need them. The centre of buoyancy
    is positive forward of the middle of that length.
  es: Los coeficientes se refieren a la eslora en la flotación $L$, como requieren los métodos de resistencia. El
    centro de carena se toma positivo a proa del punto medio de esa eslora.
form_on_bp:
  en: On the length between perpendiculars, the block coefficient would be {hull.block_coefficient_bp}.
  es: Sobre la eslora entre perpendiculares, el coeficiente de bloque sería {hull.block_coefficient_bp}.
condition:
  en: Design condition and margins
  es: Condición de proyecto y márgenes
condition_text:
  en: The ship is to make {hull.design_kt}, that is {hull.design_speed_m_s}, at a draught of {hull.draught_m} ({ref[table-condition]}).
  es: El buque debe dar {hull.design_kt}, es decir, {hull.design_speed_m_s}, con un calado de {hull.draught_m} ({ref[table-condition]}).
margin_none:
  en: No sea margin is added, so the prediction is for trials.
  es: No se añade margen de mar, de modo que la predicción corresponde a la condición de pruebas.
margin_total:
  en: A sea margin of {hull.sea_percent} for weather and fouling is applied once, to the total resistance.
  es: El margen de mar, del {hull.sea_percent}, cubre el mal tiempo y el ensuciamiento, y se aplica una sola vez,
    sobre la resistencia total.
margin_bare_hull:
  en: A sea margin of {hull.sea_percent} for weather and fouling is applied once, to the bare hull's resistance.
  es: El margen de mar, del {hull.sea_percent}, cubre el mal tiempo y el ensuciamiento, y se aplica una sola vez,
    sobre la resistencia del casco desnudo.
margin_power:
  en: A sea margin of {hull.sea_percent} for weather and fouling is applied once, to the brake power.
  es: El margen de mar, del {hull.sea_percent}, cubre el mal tiempo y el ensuciamiento, y se aplica una sola vez,
    sobre la potencia al freno.
load:
  en: At that speed the engine may run at up to {hull.engine_load_percent} of its maximum continuous rating (MCR).
  es: A esa velocidad el motor puede trabajar hasta al {hull.engine_load_percent} de su potencia máxima continua (MCR).
pto:
  en: Each engine also carries a generator load of {hull.pto_kW}.
  es: Cada motor atiende además una carga eléctrica de {hull.pto_kW}.
margin_weather:
  en: 'No sea margin is added: the wind or the waves are worked out instead.'
  es: 'No se añade margen de mar: en su lugar se calcula el efecto del viento o de las olas.'
