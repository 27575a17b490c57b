# Spanish for the sources that are descriptions and not titles. The others are cited as naval/data/sources has them.
makers:
  short_es: catálogo
  es: Hojas de datos de los fabricantes (Wärtsilä, MAN, MTU, Caterpillar, Schottel) anejas a los cuadernos de la UDC, o datos dados en el proyecto.
own_open_water:
  short_en: the project's own table
  short_es: la tabla del proyecto
  es: Tabla de propulsor aislado dada en el fichero del proyecto.
udc_notebooks:
  en: Universidade da Coruña, Escola Politécnica Superior (Ferrol), 2014-2021. Cuaderno 6 of five final-year projects; a tuna seiner, a tanker, a yacht, a tug and a ro-pax.
ittc_air:
  es: ITTC. 1978 ITTC Performance Prediction Method. Resistencia aerodinámica, con un coeficiente de 0,8 por defecto.
burrill:
  es: "Burrill, L. C.; Emerson, A. (1963). Propeller cavitation: further tests on 16 in. propeller models in the King's College cavitation tunnel. Líneas ajustadas por Birk (2019)."
solas:
  es: "OMI. SOLAS, capítulo II-1, regla 29: Aparato de gobierno, según la cita de IACS UI SC246 Rev.1."
dnv_hull:
  es: "DNV. Rules for Classification of Ships, Pt.3 Ch.3 Sec.2: Sternframes, Rudders and Steering (edición anterior)."
lloyds_ssc:
  es: Lloyd's Register. Rules and Regulations for the Classification of Special Service Craft, Pt 3 Ch 3, según el cuaderno del yate de la UDC.
germanischer_lloyd:
  es: Germanischer Lloyd y Biro Klasifikasi Indonesia. Reglas de estructura del casco, Sec. 14 A, timón y medios de maniobra.
joessel:
  es: Fórmulas de Joessel para la fuerza normal y el centro de presión de una placa plana, según los cuadernos de la UDC.
braun:
  es: Área de timones gemelos de Braun, según el cuaderno del yate de la UDC.
stall:
  es: Ángulo de desprendimiento de un timón en el chorro de la hélice, según el cuaderno del ro-pax de la UDC.
brix:
  es: Brix, J. (ed.) (1993). Manoeuvring Technical Manual, según la cita del cuaderno del ro-pax de la UDC.
