ahead:
  en: ahead
  es: avante
astern:
  en: astern
  es: ciando
rudder_area_title:
  en: Rudder area
  es: Área del timón
rudder_area_pass:
  en: '{value:.2f} m² meets the least of {limit:.2f} m².'
  es: Los {value:.2f} m² alcanzan el mínimo de {limit:.2f} m².
rudder_area_problem:
  en: '{value:.2f} m² is {gap:.2f} m² under the least of {limit:.2f} m². Raise rudder.area_m2, or leave it to be designed.'
  es: A los {value:.2f} m² les faltan {gap:.2f} m² para el mínimo de {limit:.2f} m². Debe aumentarse rudder.area_m2
    o dejarse que se proyecte.
rudder_aspect_title:
  en: Aspect ratio of the rudder
  es: Alargamiento del timón
rudder_aspect_pass:
  en: '{value:.2f} is within {low:.2f} to {high:.2f}.'
  es: El valor {value:.2f} está entre {low:.2f} y {high:.2f}.
rudder_aspect_problem:
  en: '{value:.2f} is outside {low:.2f} to {high:.2f}. Change the height or the chord, allow a taller blade, or fit
    two rudders.'
  es: El valor {value:.2f} queda fuera del intervalo de {low:.2f} a {high:.2f}. Deben cambiarse la altura o la cuerda,
    admitirse una pala más alta o montarse dos timones.
rudder_stall_title:
  en: Stall angle
  es: Ángulo de desprendimiento
rudder_stall_pass:
  en: '{value:.1f}° meets the least of {limit:.0f}°.'
  es: Los {value:.1f}° alcanzan el mínimo de {limit:.0f}°.
rudder_stall_problem:
  en: The blade stalls at {value:.1f}°, {gap:.1f}° before {limit:.0f}°. Make it taller, thicker or longer in chord.
  es: La pala entra en pérdida a {value:.1f}°, {gap:.1f}° antes de los {limit:.0f}°. Debe hacerse más alta, más gruesa
    o de mayor cuerda.
rudder_balance_title:
  en: Balance
  es: Compensación
rudder_balance_pass:
  en: '{value:.3f} is within {limit:.2f}.'
  es: El valor {value:.3f} no supera {limit:.2f}.
rudder_balance_problem:
  en: '{value:.3f} is {gap:.3f} over the limit of {limit:.2f}. Move the stock forward: lower rudder.area_ahead_of_stock_m2
    or rudder.balance.'
  es: El valor {value:.3f} supera en {gap:.3f} el límite de {limit:.2f}. Debe adelantarse la mecha, reduciendo rudder.area_ahead_of_stock_m2
    o rudder.balance.
rudder_height_title:
  en: Height of the rudder
  es: Altura del timón
rudder_height_pass:
  en: '{value:.2f} m fits within {limit:.2f} m.'
  es: Los {value:.2f} m caben en {limit:.2f} m.
rudder_height_problem:
  en: '{value:.2f} m is {gap:.2f} m over the {limit:.2f} m available. Lower rudder.height_m or, if it does fit, give
    rudder.limits.max_height_m.'
  es: Los {value:.2f} m superan en {gap:.2f} m los {limit:.2f} m disponibles. Debe reducirse rudder.height_m o, si
    realmente cabe, darse rudder.limits.max_height_m.
rudder_dimensions_title:
  en: Rudder dimensions agree
  es: Coherencia de las dimensiones del timón
rudder_dimensions_pass:
  en: They give {value:.2f} m², for an area of {limit:.2f} m².
  es: Dan {value:.2f} m², para un área de {limit:.2f} m².
rudder_dimensions_problem:
  en: They give {value:.2f} m², {gap_percent:.0f} % from the area of {limit:.2f} m². Correct one, or leave it out.
  es: Dan {value:.2f} m², a un {gap_percent:.0f} % del área de {limit:.2f} m². Debe corregirse u omitirse alguna.
rudder_rule_scope_title:
  en: Scope of the rudder rule
  es: Ámbito de la regla de timones
rudder_rule_scope_pass:
  en: The rule covers ships from {limit:.0f} m; this one is {value:.1f} m.
  es: La regla cubre buques desde {limit:.0f} m; este mide {value:.1f} m.
rudder_rule_scope_problem:
  en: The rule starts at {limit:.0f} m and this ship is {value:.1f} m. Confirm the scantlings by the society's small-craft
    rules.
  es: La regla se aplica desde {limit:.0f} m y este buque mide {value:.1f} m. Los escantillones deben confirmarse
    con el reglamento de embarcaciones menores.
rudder_force_ahead_title:
  en: Rudder force ahead
  es: Fuerza del timón avante
rudder_force_ahead_pass:
  en: '{value:.1f} kN at {speed:.2f} kn, which covers the design speed.'
  es: Es de {value:.1f} kN a {speed:.2f} kn, que cubre la velocidad de proyecto.
rudder_force_ahead_problem:
  en: '{value:.1f} kN is worked for {typed:.2f} kn, under the design speed of {design:.2f} kn. The rule takes knots:
    correct rudder.ahead_speed_kt, or leave it out.'
  es: 'Los {value:.1f} kN se calculan para {typed:.2f} kn, menos que los {design:.2f} kn de proyecto. La regla emplea
    nudos: debe corregirse u omitirse rudder.ahead_speed_kt.'
rudder_force_astern_title:
  en: Rudder force astern
  es: Fuerza del timón ciando
rudder_force_astern_pass:
  en: '{value:.1f} kN at {speed:.2f} kn, at least half the speed ahead.'
  es: Es de {value:.1f} kN a {speed:.2f} kn, al menos la mitad de la velocidad avante.
rudder_force_astern_problem:
  en: '{typed:.2f} kn is under half the speed ahead, so the {value:.1f} kN is for {speed:.2f} kn. Raise rudder.astern_speed_kt,
    or leave it out.'
  es: Los {typed:.2f} kn no llegan a la mitad de la velocidad avante, por lo que los {value:.1f} kN corresponden a
    {speed:.2f} kn. Debe aumentarse u omitirse rudder.astern_speed_kt.
least_governs:
  en: ' The rule''s least torque governs.'
  es: ' Rige el par mínimo reglamentario.'
rudder_torque_title:
  en: Rudder torque {way}
  es: Par del timón {way}
rudder_torque_pass:
  en: '{value:.1f} kN·m, with the centre of pressure abaft the stock.{note}'
  es: Es de {value:.1f} kN·m, con el centro de presión a popa de la mecha.{note}
rudder_torque_problem:
  en: '{value:.1f} kN·m, with a lever of {lever:.3f} m: the blade is overbalanced. Lower rudder.balance or rudder.area_ahead_of_stock_m2.{note}'
  es: 'Es de {value:.1f} kN·m, con un brazo de {lever:.3f} m: la pala está sobrecompensada. Debe reducirse rudder.balance
    o rudder.area_ahead_of_stock_m2.{note}'
steering_rate_title:
  en: Rate of the steering gear
  es: Velocidad del servomotor
steering_rate_pass:
  en: 35° to 30° on the other side takes {value:.0f} s, within {limit:.0f} s.
  es: De 35° a 30° de la otra banda tarda {value:.0f} s, dentro de los {limit:.0f} s.
steering_rate_problem:
  en: 35° to 30° on the other side takes {value:.0f} s, {gap:.0f} s too long. Lower rudder.gear.hard_over_time_s.
  es: De 35° a 30° de la otra banda tarda {value:.0f} s, {gap:.0f} s de más. Debe reducirse rudder.gear.hard_over_time_s.
powered:
  en: ' It must be power operated.'
  es: ' Debe ser de accionamiento mecánico.'
steering_torque_title:
  en: Main steering gear
  es: Servomotor principal
steering_torque_pass:
  en: It is sized for {value:.1f} kN·m, from the torque {way}, and {power:.1f} kW.{note}
  es: Se dimensiona para {value:.1f} kN·m, por el par {way}, y {power:.1f} kW.{note}
steering_torque_problem:
  en: It needs {value:.1f} kN·m, from the torque {way}; the chosen gear is {gap:.1f} kN·m short. Choose a stronger
    one in rudder.gear.rated_torque_kNm.
  es: Necesita {value:.1f} kN·m, por el par {way}; al elegido le faltan {gap:.1f} kN·m. Debe elegirse uno mayor en
    rudder.gear.rated_torque_kNm.
steering_auxiliary_title:
  en: Auxiliary steering gear
  es: Gobierno auxiliar
steering_auxiliary_pass:
  en: It is sized for {value:.1f} kN·m and {power:.2f} kW.{note}
  es: Se dimensiona para {value:.1f} kN·m y {power:.2f} kW.{note}
steering_auxiliary_problem:
  en: It needs {value:.1f} kN·m; the chosen gear is {gap:.1f} kN·m short. Choose a stronger one in rudder.gear.rated_torque_kNm.
  es: Necesita {value:.1f} kN·m; al elegido le faltan {gap:.1f} kN·m. Debe elegirse uno mayor en rudder.gear.rated_torque_kNm.
stock_material_title:
  en: Material of the stock
  es: Material de la mecha
stock_material_pass:
  en: All of its {value:.0f} N/mm² counts, for k = {k:.3f}.
  es: Cuentan íntegros sus {value:.0f} N/mm², con k = {k:.3f}.
stock_material_problem:
  en: The rule counts {limit:.0f} of its {value:.0f} N/mm², for k = {k:.3f}. A steel of that yield strength would
    do as well.
  es: La regla solo cuenta {limit:.0f} de sus {value:.0f} N/mm², con k = {k:.3f}. Bastaría un acero de ese límite
    elástico.
stock_torsion:
  en: Stock in torsion
  es: Mecha a torsión
stock_combined:
  en: Stock in torsion and bending
  es: Mecha a torsión y flexión
stock_ssc:
  en: Stock by the SSC formula
  es: Mecha por la fórmula SSC
stock_title:
  en: '{name}'
  es: '{name}'
stock_pass:
  en: '{value:.0f} mm meets the required {limit:.1f} mm.'
  es: Los {value:.0f} mm alcanzan los {limit:.1f} mm exigidos.
stock_problem:
  en: '{value:.0f} mm is {gap:.1f} mm under the required {limit:.1f} mm. Raise rudder.stock.diameter_mm or its yield
    strength.'
  es: A los {value:.0f} mm les faltan {gap:.1f} mm para los {limit:.1f} mm exigidos. Debe aumentarse rudder.stock.diameter_mm
    o su límite elástico.
stock_housing_title:
  en: Stock housed in the blade
  es: Alojamiento de la mecha en la pala
stock_housing_pass:
  en: The blade is {value:.0f} mm thick at the stock, and the smallest gudgeon needs {limit:.0f} mm.
  es: La pala tiene {value:.0f} mm de espesor en la mecha, y el alojamiento mínimo pide {limit:.0f} mm.
stock_housing_problem:
  en: The blade is {value:.0f} mm thick at the stock, {gap:.0f} mm less than the smallest gudgeon. Use a thicker section,
    more taper or a stronger steel.
  es: La pala tiene {value:.0f} mm de espesor en la mecha, {gap:.0f} mm menos que el alojamiento mínimo. Hace falta
    un perfil más grueso, más afinamiento o un acero más resistente.
cone_taper_title:
  en: Taper of the coupling
  es: Conicidad del acoplamiento
cone_taper_pass:
  en: 1:{value:.0f} is within 1:{low} to 1:{high}.
  es: La conicidad 1:{value:.0f} está entre 1:{low} y 1:{high}.
cone_taper_problem:
  en: 1:{value:.0f} is outside 1:{low} to 1:{high} for this coupling. Correct rudder.stock.cone_length_per_taper.
  es: La conicidad 1:{value:.0f} queda fuera de 1:{low} a 1:{high} para este acoplamiento. Debe corregirse rudder.stock.cone_length_per_taper.
cone_pressure_title:
  en: Push-up pressure
  es: Presión de calado del cono
cone_pressure_pass:
  en: It needs {value:.1f} N/mm², and the gudgeon allows {limit:.1f}.
  es: Necesita {value:.1f} N/mm², y el alojamiento admite {limit:.1f}.
cone_pressure_problem:
  en: It needs {value:.1f} N/mm², {gap:.1f} more than the gudgeon allows. Raise rudder.stock.diameter_mm.
  es: Necesita {value:.1f} N/mm², {gap:.1f} más de lo que admite el alojamiento. Debe aumentarse rudder.stock.diameter_mm.
upper:
  en: Upper bearing
  es: Cojinete superior
neck:
  en: Neck bearing
  es: Cojinete de limera
pintle:
  en: Pintle bearing
  es: Cojinete del pinzote
bearing_title:
  en: '{name}'
  es: '{name}'
bearing_pass:
  en: '{force:.0f} kN needs a length of {value:.2f} diameters, within {limit:.1f}.'
  es: Los {force:.0f} kN piden una longitud de {value:.2f} diámetros, dentro de {limit:.1f}.
bearing_problem:
  en: '{force:.0f} kN needs a length of {value:.2f} diameters, over {limit:.1f}. Use a thicker journal, a harder rudder.stock.bearing_material
    or bearings further apart.'
  es: Los {force:.0f} kN piden una longitud de {value:.2f} diámetros, más de {limit:.1f}. Hace falta más diámetro,
    un rudder.stock.bearing_material más duro o separar más los cojinetes.
pintle_diameter_title:
  en: Pintle
  es: Pinzote
pintle_diameter_pass:
  en: '{value:.0f} mm meets the required {limit:.1f} mm.'
  es: Los {value:.0f} mm alcanzan los {limit:.1f} mm exigidos.
pintle_diameter_problem:
  en: '{value:.0f} mm is {gap:.1f} mm under the required {limit:.1f} mm. Raise rudder.stock.pintle_diameter_mm, or
    leave it out.'
  es: A los {value:.0f} mm les faltan {gap:.1f} mm para los {limit:.1f} mm exigidos. Debe aumentarse u omitirse rudder.stock.pintle_diameter_mm.
rudder_plating_title:
  en: Plating of the rudder
  es: Forro del timón
rudder_plating_pass:
  en: '{value:.1f} mm meets the required {limit:.2f} mm.'
  es: Los {value:.1f} mm alcanzan los {limit:.2f} mm exigidos.
rudder_plating_problem:
  en: '{value:.1f} mm is {gap:.1f} mm under the required {limit:.2f} mm. Raise rudder.plating.thickness_mm, or close
    up the webs.'
  es: A los {value:.1f} mm les faltan {gap:.1f} mm para los {limit:.2f} mm exigidos. Debe aumentarse rudder.plating.thickness_mm
    o juntarse los diafragmas.
