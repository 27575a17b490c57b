title:
  en: Choice of engine
  es: Elección del motor
rating:
  en: Required rating
  es: Potencia necesaria
rating_text:
  en: In service, with any sea margin, the preliminary propeller of {engine.blades} blades takes $P_PS$ = {engine.service_power_kW}
    from each engine. That may be no more than the service load $RS$, {hull.engine_load_percent} of the rating.
  es: En servicio, con el margen de mar si lo hay, la hélice preliminar de {engine.blades} palas pide a cada motor
    $P_PS$ = {engine.service_power_kW}. Esa potencia no debe superar el régimen de servicio $RS$, el {hull.engine_load_percent}
    de la nominal.
pto_inside_margin:
  en: The generator's load is added first, so that the engine margin covers it too.
  es: La carga del alternador se suma antes, de modo que el margen de motor también la cubre.
pto_outside_margin:
  en: The generator's load is added afterwards, with no engine margin on it.
  es: La carga del alternador se suma después, sin aplicarle el margen de motor.
rating_pull:
  en: The rating must also cover the power $P_0$ that the required pull takes.
  es: La potencia nominal debe cubrir también la potencia $P_0$ que exige el tiro.
candidates:
  en: Candidates
  es: Motores candidatos
candidates_text:
  en: Each candidate of {ref[table-engines]} must have that rating, and must deliver the power at the rpm where it
    will run. The figures are the makers' ({cite[makers]}).
  es: Cada candidato de la {ref[table-engines]} debe alcanzar esa potencia nominal y entregar la necesaria a las revoluciones
    a las que va a girar. Los datos son los de los fabricantes ({cite[makers]}).
catalogue_text:
  en: No candidates are listed, so the whole catalogue is searched ({ref[table-engines]}; {cite[makers]}). An engine
    must have that rating, and deliver the power at the rpm where it will run.
  es: Al no indicarse candidatos, se recorre todo el catálogo ({ref[table-engines]}; {cite[makers]}). Un motor debe
    alcanzar esa potencia nominal y entregar la necesaria a las revoluciones a las que va a girar.
chosen_given:
  en: The project selects the {engine.model} ({ref[table-engine]}).
  es: El proyecto fija el {engine.model} ({ref[table-engine]}).
chosen_least_excess:
  en: 'The {engine.model} is chosen ({ref[table-engine]}): of those that serve, it has the least excess, {engine.excess_percent}.'
  es: Se selecciona el {engine.model} ({ref[table-engine]}) por ser, de los válidos, el de menor exceso de potencia,
    un {engine.excess_percent}.
chosen_mass:
  en: 'The {engine.model} is chosen ({ref[table-engine]}): of those that serve, it has the least known mass.'
  es: Se selecciona el {engine.model} ({ref[table-engine]}) por ser, de los válidos, el de menor peso conocido.
chosen_length:
  en: 'The {engine.model} is chosen ({ref[table-engine]}): of those that serve, it has the least known length.'
  es: Se selecciona el {engine.model} ({ref[table-engine]}) por ser, de los válidos, el de menor longitud conocida.
chosen_consumption:
  en: 'The {engine.model} is chosen ({ref[table-engine]}): of those that serve, it has the least known consumption.'
  es: Se selecciona el {engine.model} ({ref[table-engine]}) por ser, de los válidos, el de menor consumo conocido.
chosen_faulty:
  en: No candidate serves. The notebook goes on with the {engine.model} ({ref[table-engine]}), which has the rating
    but not at this rpm.
  es: Ningún candidato es válido. El cálculo prosigue con el {engine.model} ({ref[table-engine]}), que tiene la potencia
    nominal, pero no a estas revoluciones.
chosen_load:
  en: With the final propeller it runs at {running.load_percent} of its rating at the design speed.
  es: Con la hélice definitiva trabaja al {running.load_percent} de su potencia a la velocidad de proyecto.
candidates_caption:
  en: The candidates judged
  es: Comparación de los motores candidatos
sheet_caption:
  en: The chosen engine
  es: Motor seleccionado
drive:
  en: Drive
  es: Transmisión
drive_geared:
  en: The engine drives the propeller through a reduction gear.
  es: El motor acciona la hélice a través de una reductora.
drive_azimuth:
  en: The engine drives an azimuth unit, whose gears make the reduction.
  es: El motor acciona un propulsor azimutal, cuyos engranajes hacen la reducción.
drive_direct:
  en: The engine is coupled directly, so the propeller is sized within the engine's range of rpm. At the design speed
    both turn at {running.engine_rpm}.
  es: El motor va acoplado directamente, por lo que la hélice se dimensiona dentro de su intervalo de revoluciones.
    A la velocidad de proyecto ambos giran a {running.engine_rpm}.
drive_diesel_electric:
  en: The engines drive generators at constant speed, and an electric motor turns each propeller. From engine to shaft
    the efficiency is {screw.drive_efficiency}. Each motor is rated for {screw.shaft_rating_rpm}, with constant torque
    below that.
  es: Los motores mueven alternadores a revoluciones constantes, y un motor eléctrico acciona cada hélice. El rendimiento
    desde el diésel hasta el eje es {screw.drive_efficiency}. Cada motor eléctrico se especifica para {screw.shaft_rating_rpm},
    con par constante por debajo.
ratio_given:
  en: Its ratio is given, {screw.gear_ratio}.
  es: La relación de reducción es un dato, {screw.gear_ratio}.
ratio_rated:
  en: The ratio takes the engine's rated speed to the propeller's.
  es: La relación de reducción lleva las revoluciones nominales del motor a las de la hélice.
ratio_matched:
  en: The ratio matches the two where the ship takes the engine's whole service power, which the engine gives on its
    cube curve, plus any light running.
  es: La relación de reducción casa ambos en el punto en que el buque absorbe toda la potencia de servicio, que el
    motor da sobre su curva cúbica, más el margen de hélice ligera si lo hay.
unit_text:
  en: 'Of the units in {ref[table-azimuth]}, the {unit.model} is fitted: it takes the engine''s power and rpm, and
    has a propeller of this diameter.'
  es: De los propulsores de la {ref[table-azimuth]} se monta el {unit.model}, que admite la potencia y las revoluciones
    del motor y tiene una hélice de este diámetro.
unit_none:
  en: The {unit.model} of {ref[table-azimuth]} does not suit. {unit.reason}
  es: El {unit.model} de la {ref[table-azimuth]} no es adecuado. {unit.reason}
units_caption:
  en: Azimuth units
  es: Propulsores azimutales
diagram:
  en: Load diagram
  es: Diagrama de carga
diagram_text:
  en: The points of {ref[table-load_points]} are worked with the final propeller, and drawn in {ref[figure-load_diagram]}.
  es: Los puntos de la {ref[table-load_points]} se calculan con la hélice definitiva y se representan en la {ref[figure-load_diagram]}.
limit_maker:
  en: The limit curve is the maker's, continued at constant torque below its first point.
  es: La curva límite es la del fabricante, prolongada a par constante por debajo de su primer punto.
limit_assumed:
  en: The maker's limit curve is not known, so constant torque is assumed.
  es: Al no conocerse la curva límite del fabricante, se supone par constante.
limit_electric:
  en: The limit drawn is that of constant torque.
  es: El límite dibujado es el de par constante.
constant_speed:
  en: The engine runs at constant speed, so all the points are at {running.engine_rpm}.
  es: El motor gira a revoluciones constantes, por lo que todos los puntos están a {running.engine_rpm}.
light_running:
  en: In calm water the propeller runs {running.light_running_percent} lighter than the cube curve through the rating.
  es: En aguas tranquilas la hélice gira un {running.light_running_percent} más ligera que la curva cúbica que pasa
    por la potencia nominal.
points_caption:
  en: Points of the load diagram, for one engine
  es: Puntos del diagrama de carga, por motor
diagram_caption:
  en: Load diagram of the engine
  es: Diagrama de carga del motor
speed:
  en: Attained speed
  es: Velocidad alcanzada
speed_text:
  en: The ship attains {service.speed_kt} in service, against the {hull.design_kt} required. In {ref[table-attained]}
    each speed is the highest within the power, the limit curve and the rated rpm; {ref[figure-power]} shows the power
    against those limits.
  es: El buque alcanza {service.speed_kt} en servicio, frente a los {hull.design_kt} exigidos. Cada velocidad de la
    {ref[table-attained]} es la mayor compatible con la potencia, la curva límite y las revoluciones nominales; la
    {ref[figure-power]} muestra la potencia frente a esos límites.
speed_none:
  en: At no speed is the engine within its limits with this propeller ({ref[table-attained]}, {ref[figure-power]}).
  es: Con esta hélice el motor no queda dentro de sus límites a ninguna velocidad ({ref[table-attained]}, {ref[figure-power]}).
speed_caption:
  en: Attained speeds
  es: Velocidades alcanzadas
power_caption:
  en: Brake and effective power, with what the engines have for propulsion
  es: Potencias al freno y efectiva, con la disponible para propulsión
fuel:
  en: Consumption and range
  es: Consumo y autonomía
fuel_text:
  en: In {ref[table-fuel]} is the consumption of all the main engines together, with their generator load.
  es: La {ref[table-fuel]} da el consumo del conjunto de motores principales, incluida su carga de alternador.
fuel_given:
  en: The specific consumption is the project's own figure.
  es: El consumo específico es un dato del proyecto.
fuel_maker:
  en: The specific consumption is interpolated in the maker's figures, and held at the nearest one beyond them.
  es: El consumo específico se interpola en los datos del fabricante; fuera de ellos se mantiene el más próximo.
fuel_caption:
  en: Fuel by speed
  es: Consumo por velocidad
bunkers_text:
  en: A passage of {passage.range_nm} at {passage.speed_kt} takes $t_n$ = {passage.passage_h}. With the data of {ref[table-fuel_inputs]},
    that gives the bunkers, without the auxiliary engines.
  es: Una travesía de {passage.range_nm} a {passage.speed_kt} dura $t_n$ = {passage.passage_h}. Con los datos de la
    {ref[table-fuel_inputs]} resulta el combustible necesario, sin contar los motores auxiliares.
bunkers_caption:
  en: Data for the range
  es: Datos para la autonomía
