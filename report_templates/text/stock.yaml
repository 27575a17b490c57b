title:
  en: Stock
  es: Mecha
text:
  en: The structure's data are in {ref[table-stock_inputs]}. The material factor and the diameter for torsion alone
    follow from them.
  es: Los datos de la estructura figuran en la {ref[table-stock_inputs]}. De ellos resultan el factor de material
    y el diámetro por torsión pura.
inputs_caption:
  en: Data of the rudder's structure
  es: Datos de la estructura del timón
beam_spade:
  en: Blade and stock are a beam that overhangs its neck bearing, $l_20$ above the blade.
  es: La pala y la mecha forman una viga en voladizo desde el cojinete de limera, situado $l_20$ por encima de la
    pala.
beam_semi_spade:
  en: 'Blade and stock are solved as a beam on three supports: the two bearings and the horn''s pintle. The blade''s
    stiffness is estimated from its plating.'
  es: 'La pala y la mecha se resuelven como una viga sobre tres apoyos: los dos cojinetes y el pinzote del soporte.
    La rigidez de la pala se estima a partir de su forro.'
beam_sole_piece:
  en: 'Blade and stock are solved as a beam on three supports: the two bearings and the sole piece''s pintle. The
    blade''s stiffness is estimated from its plating.'
  es: 'La pala y la mecha se resuelven como una viga sobre tres apoyos: los dos cojinetes y el pinzote del talón.
    La rigidez de la pala se estima a partir de su forro.'
beam_result:
  en: Torsion and bending together are worst {stock.direction}, where the force of {stock.force_kN} bends the stock
    by $M$ = {stock.bending_moment_kNm}.
  es: La combinación de torsión y flexión es más desfavorable {stock.direction}, cuando la fuerza de {stock.force_kN}
    produce en la mecha un flector $M$ = {stock.bending_moment_kNm}.
ssc:
  en: For a yacht, the Special Service Craft formula is worked too. Its bending term is left at zero, so it is a floor
    and no more.
  es: Por tratarse de un yate se aplica también la fórmula de las Special Service Craft. Su término de flexión se
    deja nulo, de modo que solo es una cota inferior.
fitted:
  en: A stock of {stock.stock_diameter_mm} is fitted at the neck bearing, and {stock.tiller_diameter_mm} at the tiller.
  es: Se adopta una mecha de {stock.stock_diameter_mm} en la limera y {stock.tiller_diameter_mm} en la caña.
bearings:
  en: Bearings
  es: Cojinetes
bearings_text:
  en: The reactions of {ref[table-bearings]} are positive against the load, and add up to the greatest force, {stock.greatest_force_kN}.
    Each bearing has the projected area that keeps its pressure within {first.allowed_pressure_N_mm2}, on a liner
    of 8 mm ({cite[iacs_s10:8]}).
  es: Las reacciones de la {ref[table-bearings]} son positivas cuando se oponen a la carga, y suman la fuerza máxima,
    {stock.greatest_force_kN}. Cada cojinete tiene el área proyectada que mantiene su presión en {first.allowed_pressure_N_mm2},
    sobre una camisa de 8 mm ({cite[iacs_s10:8]}).
bearings_caption:
  en: Bearing forces and sizes
  es: Reacciones y dimensiones de los cojinetes
pintle:
  en: The pintle's least diameter follows from its reaction.
  es: El diámetro mínimo del pinzote depende de su reacción.
pintle_sole:
  en: The pintle's least diameter follows from its reaction, taken as no less than half the force.
  es: El diámetro mínimo del pinzote depende de su reacción, que no se toma menor que la mitad de la fuerza.
coupling:
  en: Coupling
  es: Acoplamiento
coupling_text:
  en: The stock joins the blade by a {cone.coupling} cone of taper 1:{cone.cone_length_per_taper} ({ref[table-coupling]}),
    which must carry the stock's yield moment $Q_F$ and the bending $M_c$. The lightest cone is taken whose gudgeon,
    of the stock's steel, allows the pressure needed.
  es: La mecha se une a la pala por un cono {cone.coupling} de conicidad 1:{cone.cone_length_per_taper} ({ref[table-coupling]}),
    que debe transmitir el momento de fluencia $Q_F$ de la mecha y el flector $M_c$. Se toma el cono más ligero cuyo
    alojamiento, del mismo acero que la mecha, admite la presión necesaria.
keyed:
  en: The key needs the areas $a_s$ in shear and $a_k$ in bearing, and friction must still carry half of that moment.
  es: La chaveta necesita las áreas $a_s$ a cortadura y $a_k$ a aplastamiento, y el rozamiento debe transmitir además
    la mitad de ese momento.
coupling_caption:
  en: Cone and nut
  es: Cono y tuerca
plating:
  en: Plating
  es: Forro
plating_text:
  en: The plating is sized for panels of {plating.web_spacing_m} by {plating.panel_length_m}, under the head of water
    and the rudder force.
  es: El forro se dimensiona para paneles de {plating.web_spacing_m} por {plating.panel_length_m}, sometidos a la
    presión hidrostática y a la fuerza del timón.
single_plate:
  en: The plate is sized for arms {plating.web_spacing_m} apart.
  es: La plancha se dimensiona para brazos separados {plating.web_spacing_m}.
plating_result:
  en: Plating of {plating.plating_mm} is fitted, with webs of {plating.web_mm}.
  es: Se adoptan un forro de {plating.plating_mm} y diafragmas de {plating.web_mm}.
plate_result:
  en: A plate of {plating.plating_mm} is fitted.
  es: Se adopta una plancha de {plating.plating_mm}.
gear:
  en: Steering gear
  es: Servomotor
gear_text:
  en: The main gear must put the rudder from 35° on one side to 30° on the other within 28 s, at full speed. It is
    sized for the greater torque, the one {gear.direction}, held through the whole sweep ({ref[table-gear_inputs]}).
  es: El servomotor principal debe llevar el timón de 35° a una banda hasta 30° a la otra en no más de 28 s, a toda
    velocidad. Se dimensiona para el mayor par, el que se da {gear.direction}, mantenido en todo el recorrido ({ref[table-gear_inputs]}).
gear_each:
  en: Each rudder has its own gear.
  es: Cada timón tiene su propio servomotor.
gear_common:
  en: One gear moves both rudders.
  es: Un solo servomotor mueve los dos timones.
gear_caption:
  en: Data of the steering gear
  es: Datos del servomotor
auxiliary_text:
  en: The auxiliary gear must go from 15° to 15° in 60 s at {gear.auxiliary_speed_kt}, the greater of half speed and
    7 knots. Its torque is the rule's ahead at that speed, raised as the rule asks under 10 knots.
  es: El gobierno auxiliar debe ir de 15° a 15° en 60 s a {gear.auxiliary_speed_kt}, la mayor entre media velocidad
    y 7 nudos. Su par es el reglamentario avante a esa velocidad, elevada como pide la regla por debajo de 10 nudos.
powered_both:
  en: The rule's stock at the tiller, {stock.torsion_diameter_mm}, is over 230 mm, so both gears must be power operated.
  es: La mecha reglamentaria en la caña, de {stock.torsion_diameter_mm}, supera los 230 mm, por lo que ambos deben
    ser de accionamiento mecánico.
powered_main:
  en: The rule's stock at the tiller, {stock.torsion_diameter_mm}, is over 120 mm and within 230 mm, so only the main
    gear must be power operated.
  es: La mecha reglamentaria en la caña, de {stock.torsion_diameter_mm}, supera los 120 mm pero no los 230 mm, por
    lo que solo el principal debe ser de accionamiento mecánico.
powered_none:
  en: The rule's stock at the tiller, {stock.torsion_diameter_mm}, is within 120 mm, so its size does not call for
    power operation.
  es: La mecha reglamentaria en la caña, de {stock.torsion_diameter_mm}, no supera los 120 mm, por lo que su tamaño
    no obliga al accionamiento mecánico.
