title:
  en: Resistance
  es: Resistencia al avance
inputs:
  en: Input data
  es: Datos de partida
inputs_text:
  en: Beside the hull of {ref[table-particulars]}, the prediction uses the data of {ref[table-resistance_inputs]}.
  es: Además de la carena de la {ref[table-particulars]}, la predicción emplea los datos de la {ref[table-resistance_inputs]}.
inputs_caption:
  en: Data for the resistance
  es: Datos para el cálculo de la resistencia
choice:
  en: Choice of method
  es: Elección del método
ranking_text:
  en: A statistical method holds only for ships like those that it was fitted to. The methods are therefore ranked
    ({ref[table-methods]}) by how far the ship lies outside their ranges ({ref[table-ranges]}), summed in widths of
    each range; one whose curve is not physical comes last.
  es: Un método estadístico solo es fiable con buques semejantes a los que sirvieron para ajustarlo. Por eso se ordenan
    los métodos ({ref[table-methods]}) según lo que el buque se sale de sus límites ({ref[table-ranges]}), sumado
    en anchuras de cada intervalo; los que dan una curva sin sentido físico pasan al final.
chosen_tank:
  en: The ship's own tank results are used, in preference to any regression.
  es: Se emplean los ensayos de canal del propio buque, preferibles a cualquier regresión.
chosen_auto:
  en: '{source} is chosen: the ship is within all of its ranges, and of the methods that fit as well it has the widest
    base.'
  es: 'Se selecciona el de {source}: el buque cumple todos sus límites y, a igual ajuste, es el de base experimental
    más amplia.'
chosen_auto_outside:
  en: No method covers the ship in full; {source} is chosen as the one that it strays from least.
  es: Ningún método cubre por completo al buque; se selecciona el de {source} por ser aquel del que menos se aparta.
chosen_given_first:
  en: The project asks for {source}, which also ranks first.
  es: El proyecto fija el método de {source}, que es también el primero de la clasificación.
chosen_given:
  en: The project asks for {source}, which ranks number {chosen.rank}; the first is {best.method}.
  es: El proyecto fija el método de {source}, que ocupa el puesto {chosen.rank}; el primero es el de {best.method}.
ranking_caption:
  en: The methods ranked, with their resistance at the design speed
  es: Clasificación de los métodos y resistencia a la velocidad de proyecto
ranges_caption:
  en: The ship against each method's ranges
  es: El buque frente a los límites de cada método
ranges_head:
  en: The ship's value (least … greatest)
  es: Valor del buque (mínimo … máximo)
ranges_note:
  en: Each method takes its own reference length.
  es: Cada método emplea su propia eslora de referencia.
compared_text:
  en: 'In {ref[figure-methods]} the method used is compared with those that apply or come nearest: {sources}. At the
    design speed they give from {spread.least_kN} to {spread.most_kN}, a spread of {spread.spread_percent}.'
  es: 'La {ref[figure-methods]} compara el método empleado con los aplicables o más próximos: {sources}. A la velocidad
    de proyecto dan entre {spread.least_kN} y {spread.most_kN}, con una dispersión del {spread.spread_percent}.'
methods_caption:
  en: Total resistance by each method compared
  es: Resistencia total según los métodos comparados
bare_hull:
  en: Resistance of the bare hull
  es: Resistencia del casco desnudo
bare_hull_text:
  en: The resistance is split into a viscous part, a residuary part and a correlation allowance. The working is shown
    at the design speed.
  es: La resistencia se descompone en una parte viscosa, otra residual y una corrección de correlación modelo-buque.
    El cálculo se detalla a la velocidad de proyecto.
form_factor_given:
  en: The project gives a form factor of {at.form_factor}, where the method has {terms.method_form_factor}. A model
    test measures only the total, so the difference moves between the viscous and the residuary parts at model scale,
    with the friction $C_Fm$ of a model of {given.model_length_m}. That length is an assumption, inferred from NavCad's
    results and not confirmed in any publication.
  es: El proyecto fija un factor de forma de {at.form_factor}, frente al {terms.method_form_factor} del método. Como
    un ensayo solo mide el total, la diferencia se traspasa entre las partes viscosa y residual a escala de modelo,
    con la fricción $C_Fm$ de un modelo de {given.model_length_m}. Esa eslora es una hipótesis deducida de los resultados
    de NavCad, sin confirmar en ninguna publicación.
correlation_ittc_78:
  en: The correlation allowance is the ITTC's, with the hull's roughness $k_s$. With it the total follows.
  es: La corrección de correlación es la de la ITTC, con la rugosidad $k_s$ del casco. Con ella se obtiene el total.
correlation_given:
  en: The correlation allowance is given, $C_A$ = {at.ca}. With it the total follows.
  es: La corrección de correlación es un dato, $C_A$ = {at.ca}. Con ella se obtiene el total.
correlation_method:
  en: The correlation allowance is the method's own, $C_A$ = {at.ca}. With it the total follows.
  es: La corrección de correlación es la propia del método, $C_A$ = {at.ca}. Con ella se obtiene el total.
total:
  en: Total resistance and effective power
  es: Resistencia total y potencia efectiva
appendages_none:
  en: The project gives no appendages, so none are counted.
  es: El proyecto no define apéndices, por lo que no se cuentan.
appendages_percent:
  en: The appendages are taken as a percentage of the bare hull.
  es: Los apéndices se toman como un porcentaje de la resistencia del casco desnudo.
appendages_components:
  en: Each appendage has its own wetted area and form factor ({ref[table-appendages]}), by {cite[holtrop_1982]} with
    the values of {cite[birk]}.
  es: Cada apéndice contribuye con su superficie mojada y su factor de forma ({ref[table-appendages]}), según {cite[holtrop_1982]}
    y con los valores de {cite[birk]}.
appendages_caption:
  en: Appendages at the design speed
  es: Apéndices a la velocidad de proyecto
air_still:
  en: The air resistance is for still air, on the frontal area $A_V$.
  es: La resistencia aerodinámica corresponde a aire en calma, sobre el área frontal $A_V$.
air_wind:
  en: The air resistance is for an apparent wind of {terms.apparent_wind_m_s} at {terms.apparent_wind_deg} from the
    bow, on the frontal area $A_V$.
  es: La resistencia aerodinámica corresponde a un viento aparente de {terms.apparent_wind_m_s} a {terms.apparent_wind_deg}
    de la proa, sobre el área frontal $A_V$.
waves_stawave_1:
  en: Short head waves add resistance by reflection at the bow. The limit on their height is unconfirmed.
  es: Las olas cortas de proa añaden resistencia al reflejarse en ella. El límite de altura del método está sin confirmar.
waves_stawave_2:
  en: Head seas add $R_AW$ = {at.waves_kN}, from the STAWAVE-2 transfer function integrated over the ITTC spectrum
    ({cite[stawave]}).
  es: La mar de proa añade $R_AW$ = {at.waves_kN}, al integrar la función de transferencia STAWAVE-2 sobre el espectro
    de la ITTC ({cite[stawave]}).
shallow:
  en: A depth of {given.water_depth_m} adds $R_h$ = {at.shallow_water_kN}, by {source}.
  es: La profundidad de {given.water_depth_m} añade $R_h$ = {at.shallow_water_kN}, según {source}.
margin:
  en: The sea margin is applied here, and nowhere else.
  es: El margen de mar se aplica aquí, y en ningún otro punto del cuaderno.
margin_later:
  en: 'The sea margin is not in this resistance: it is applied to the brake power.'
  es: 'El margen de mar no se incluye en esta resistencia: se aplica a la potencia al freno.'
total_text:
  en: The total resistance times the speed is the effective power.
  es: El producto de la resistencia total por la velocidad es la potencia efectiva.
by_speed_text:
  en: The other speeds are in {ref[table-resistance]}, {ref[figure-components]} and {ref[figure-effective_power]},
    and in full in {ref[annex-resistance]}.
  es: Las demás velocidades se recogen en la {ref[table-resistance]}, la {ref[figure-components]} y la {ref[figure-effective_power]},
    y con todo detalle en el {ref[annex-resistance]}.
by_speed_caption:
  en: Resistance and effective power by speed
  es: Resistencia y potencia efectiva por velocidad
components_caption:
  en: Total resistance by component
  es: Resistencia total por componentes
power_caption:
  en: Effective power against speed
  es: Potencia efectiva frente a la velocidad
conditions:
  en: Other loading conditions
  es: Otras condiciones de carga
conditions_text:
  en: The same methods, and the same propeller if there is one, are applied to the conditions of {ref[table-conditions]}.
  es: Los mismos métodos, y en su caso la misma hélice, se aplican a las condiciones de la {ref[table-conditions]}.
conditions_estimated:
  en: A draught, displacement or wetted surface that the project does not give is estimated from the design condition,
    as are the section, the waterplane and the transom.
  es: El calado, el desplazamiento o la superficie mojada que el proyecto no da se estiman a partir de la condición
    de proyecto, igual que la maestra, la flotación y el espejo.
conditions_caption:
  en: Other conditions, at the design speed
  es: Otras condiciones, a la velocidad de proyecto
