geometry:
  en: Geometry of the blade
  es: Geometría de la pala
geometry_text:
  en: Outline, thickness and pitch follow the series, {source}, with the data of {ref[table-blade_inputs]},
    and are given by radius in {ref[table-blade_radii]}.
    The sections' offsets are in {ref[annex-offsets]}, and the blade is shown in {ref[drawing-propeller]}.
  es: El contorno, los espesores y el paso siguen la serie, {source}, con los datos de la {ref[table-blade_inputs]},
    y se dan por radios en la {ref[table-blade_radii]}.
    Las ordenadas de las secciones figuran en el {ref[annex-offsets]}, y la pala se representa en el {ref[drawing-propeller]}.
edges:
  en: The series' edge thickness is not known, so the edges are shown sharp.
  es: Al no conocerse el espesor de los bordes en la serie, se representan afilados.
edges_ka:
  en: The nozzle is a 19A, half a diameter long, with an assumed tip gap of 0.5 % of the diameter.
  es: La tobera es una 19A de medio diámetro de longitud, con un huelgo supuesto en punta del 0,5 % del diámetro.
inputs_caption:
  en: Data of the blade
  es: Datos de la pala
radii_caption:
  en: The blade by radius
  es: Geometría de la pala por radios
mass_text:
  en: Integrating the sections from a hub of {blade.hub_diameter_m}, the blades weigh {blade.blades_mass_kg}, and
    their GD² is {blade.gd2_kg_m2}. Neither includes the hub, the fillets or the entrained water.
  es: Integrando las secciones desde un núcleo de {blade.hub_diameter_m}, las palas pesan {blade.blades_mass_kg} y
    su GD² es de {blade.gd2_kg_m2}. No se incluyen el núcleo, los acuerdos ni el agua arrastrada.
thickness:
  en: Thickness to class
  es: Espesor reglamentario
thickness_text:
  en: The thickness is checked at two radii for the shaft's rating, $P$ = {screw.shaft_rating_kW} at {screw.shaft_rating_rpm}.
    $N_x$ is that speed in hundreds, $l_x$ the chord, $p$ and $p_7$ the pitch ratios there and at 0.7 R, $E$ the rake,
    $K_m$ the material's constant, and $C_x$ the section's modulus over its chord times its thickness squared.
  es: El espesor se comprueba en dos radios para la potencia nominal del eje, $P$ = {screw.shaft_rating_kW} a {screw.shaft_rating_rpm}.
    $N_x$ son esas revoluciones en centenas; $l_x$, la cuerda; $p$ y $p_7$, las relaciones de paso en ese radio y
    a 0,7 R; $E$, el lanzamiento; $K_m$, la constante del material, y $C_x$, el módulo de la sección dividido por
    la cuerda y el cuadrado del espesor.
borrowed:
  en: Where the formula of {room.society} is not known, that of the Korean Register is used.
  es: Donde no se dispone de la fórmula de {room.society} se emplea la del Korean Register.
at_radius:
  en: 'At {section.radius_ratio} R:'
  es: 'A {section.radius_ratio} R:'
raised:
  en: The series gives {section.series_thickness_mm}, which falls short, so it is raised to {section.thickness_mm}.
  es: La serie da {section.series_thickness_mm}, que no bastan, por lo que se aumenta hasta {section.thickness_mm}.
enough:
  en: The series gives {section.series_thickness_mm}, which is enough.
  es: La serie da {section.series_thickness_mm}, que son suficientes.
none:
  en: No published outline or sections are held for this propeller, so its geometry, thickness and mass are left to
    its maker.
  es: No se dispone del contorno ni de las secciones de esta hélice, por lo que su geometría, espesores y peso quedan
    a cargo del fabricante.
shafts:
  en: Shaft line
  es: Línea de ejes
shafts_text:
  en: The formula of {room.society} is not known, so the intermediate shaft $d_int$ and the propeller shaft $d_c$
    are sized by the Korean Register's, with the data of {ref[table-shaft_inputs]}.
  es: Al no disponerse de la fórmula de {room.society}, el eje intermedio $d_int$ y el de cola $d_c$ se dimensionan
    con la del Korean Register y los datos de la {ref[table-shaft_inputs]}.
shafts_azimuth:
  en: The intermediate shaft turns with the engine; the propeller shaft is the unit maker's, and is given as a guide.
  es: El eje intermedio gira con el motor; el de la hélice lo define el fabricante del propulsor y se da como orientación.
shafts_caption:
  en: Data of the shaft line
  es: Datos de la línea de ejes
shafts_result:
  en: Diameters of {first.diameter_mm} and {second.diameter_mm} are fitted, subject to the analysis of torsional vibration.
  es: Se adoptan diámetros de {first.diameter_mm} y {second.diameter_mm}, a falta del cálculo de vibraciones torsionales.
