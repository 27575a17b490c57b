water:
  en: standard water of that kind and temperature
  es: agua normalizada de esa clase y temperatura
one_length:
  en: taken as equal to the other length
  es: se toma igual a la otra eslora
midship:
  en: from the block coefficient, by the HSVA formula
  es: a partir del coeficiente de bloque, por la fórmula del HSVA
waterplane:
  en: from the block coefficient
  es: a partir del coeficiente de bloque
aft_perpendicular:
  en: forward perpendicular at the fore end of the waterline
  es: perpendicular de proa en el extremo de la flotación
regression:
  en: the method's regression
  es: regresión del método
lateral_area:
  en: length between perpendiculars times draught
  es: eslora entre perpendiculares por calado
lcb:
  en: usual position for the prismatic coefficient
  es: posición habitual para el coeficiente prismático
bulb_depth:
  en: 40 % of the forward draught
  es: 40 % del calado a proa
bulb_nose:
  en: 3 % of the length ahead of the waterline
  es: 3 % de la eslora a proa de la flotación
condition:
  en: from the design condition
  es: a partir de la condición de proyecto
bow_length:
  en: parabolic waterline with the entrance angle
  es: flotación parabólica con el semiángulo de entrada
keller:
  en: 0.2 for one propeller, 0.1 for two
  es: 0,2 con una hélice y 0,1 con dos
usual:
  en: usual value
  es: valor habitual
at_rest:
  en: 0.10 in a nozzle, 0.05 for an open propeller
  es: 0,10 con tobera y 0,05 con hélice libre
diameter:
  en: 70 % of the draught aft, within 10 m and 1.6 times the hub's depth
  es: 70 % del calado a popa, sin pasar de 10 m ni de 1,6 veces la inmersión del eje
immersion:
  en: lowest shaft that leaves the rule's clearance below the tips
  es: eje más bajo que deja la clara inferior reglamentaria
rake:
  en: 15° for a fixed-pitch B-series, otherwise none
  es: 15° en la serie B de paso fijo; nulo en los demás casos
rudder_count:
  en: one for each propeller
  es: uno por hélice
rudder_position:
  en: from the number and kind of propellers
  es: según el número y el tipo de hélices
astern:
  en: half the speed ahead, the rule's least
  es: mitad de la velocidad avante, mínimo reglamentario
area_share:
  en: by ship type, rudder type and position
  es: según el tipo de buque, el de timón y su posición
height_in_aperture:
  en: 95 % of the aperture
  es: 95 % del vano
height_in_draught:
  en: 1.25 propeller diameters or 75 % of the draught, within 95 % of it
  es: 1,25 diámetros de hélice o 75 % del calado, sin pasar del 95 % de este
horn_area:
  en: not given; leaving it out errs on the safe side
  es: no se da; omitirla queda del lado de la seguridad
horn_height:
  en: 45 % of the blade's height
  es: 45 % de la altura de la pala
neck_bearing:
  en: 10 % of the blade's height
  es: 10 % de la altura de la pala
bearing_spacing:
  en: half the blade's height
  es: mitad de la altura de la pala
rigid_support:
  en: its stiffness is not given; a flexible one bends the stock more
  es: no se da su rigidez; un apoyo flexible aumenta la flexión de la mecha
web_spacing:
  en: a quarter of the chord, within 0.8 m
  es: un cuarto de la cuerda, sin pasar de 0,8 m
panel_length:
  en: 1.5 times the short side
  es: 1,5 veces el lado corto
coupling:
  en: hydraulic above 200 mm, as the rule advises
  es: hidráulico por encima de 200 mm, como aconseja la regla
taper:
  en: within the rule's range
  es: dentro del intervalo reglamentario
ssc_lever:
  en: the lever ahead by UR S10
  es: brazo avante según la UR S10
tolerance_displacement:
  en: weight growth between design and delivery
  es: aumento de peso entre el proyecto y la entrega
tolerance_wetted_surface:
  en: the lines are not final
  es: las formas no son definitivas
tolerance_roughness:
  en: scatter of a new hull's finish
  es: dispersión del acabado de un casco nuevo
tolerance_tank:
  en: tank results for this hull
  es: resultados de canal de esta carena
tolerance_in_range:
  en: a regression, within its ranges
  es: regresión estadística, dentro de sus límites
tolerance_out_of_range:
  en: a regression, outside its ranges
  es: regresión estadística, fuera de sus límites
tolerance_wake:
  en: a regression, with no self-propulsion test
  es: regresión, sin ensayo de autopropulsión
tolerance_thrust_deduction:
  en: a regression, with no self-propulsion test
  es: regresión, sin ensayo de autopropulsión
tolerance_efficiency:
  en: a series propeller stands for the final design
  es: una hélice de serie representa a la definitiva
