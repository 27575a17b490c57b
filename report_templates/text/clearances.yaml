title:
  en: Clearances
  es: Claras de codaste
text:
  en: Room around the propeller limits the vibration that it excites.
  es: Las claras alrededor de la hélice limitan las vibraciones que esta induce.
own:
  en: Those recommended by {source} apply.
  es: Se aplican las recomendadas por {source}.
borrowed:
  en: No formula of {room.society} is known, so those recommended by {source} are used.
  es: Al no conocerse fórmulas de {room.society}, se aplican las recomendadas por {source}.
twin:
  en: With two screws it gives only the one to the hull; the others follow {cite[udc_notebooks]}.
  es: Con dos hélices solo da la clara al casco; las demás siguen a {cite[udc_notebooks]}.
ducted:
  en: They are meant for open propellers, and are a guide for one in a nozzle.
  es: Están pensadas para hélices libres, y con tobera son solo orientativas.
aperture:
  en: 'With the clearances $s_1$ above and $s_2$ below, as shares of the diameter, the aperture''s height $H$ takes
    a diameter of up to:'
  es: 'Con las claras superior $s_1$ e inferior $s_2$, en fracciones del diámetro, la altura $H$ del vano admite como
    máximo un diámetro:'
shaft_height:
  en: The shaft is then {room.shaft_height_m} above the baseline.
  es: El eje queda entonces a {room.shaft_height_m} sobre la línea base.
aperture_with_shaft:
  en: With the shaft {room.shaft_height_m} above the baseline, an aperture of {room.aperture_height_m} takes a diameter
    of up to {room.largest_diameter_m}.
  es: Con el eje a {room.shaft_height_m} sobre la línea base, el vano de {room.aperture_height_m} admite un diámetro
    de hasta {room.largest_diameter_m}.
table_text:
  en: The required clearances are set against the actual ones in {ref[table-clearances]}, and dimensioned in {ref[drawing-stern]}.
  es: La {ref[table-clearances]} compara las claras exigidas con las reales, que se acotan en el {ref[drawing-stern]}.
table_required:
  en: The project gives no actual ones, so those of {ref[table-clearances]} are what the lines must leave; {ref[drawing-stern]}
    shows them.
  es: El proyecto no da las reales, por lo que las de la {ref[table-clearances]} son las que deberán dejar las formas;
    se representan en el {ref[drawing-stern]}.
caption:
  en: Required and actual clearances
  es: Claras exigidas y reales
clearance:
  en: Clearance
  es: Clara
required:
  en: Required
  es: Exigida
actual:
  en: Actual
  es: Real
compared:
  en: For comparison
  es: Como contraste
lloyds_letters:
  en: The figure that goes with the table of {cite[lloyds_ships]} was not available, so which clearance each of its
    columns means is unconfirmed. Its lines run from three to six blades.
  es: No se ha dispuesto de la figura que acompaña a la tabla de {cite[lloyds_ships]}, por lo que está sin confirmar
    a qué clara corresponde cada una de sus columnas. La tabla abarca de tres a seis palas.
required_caption:
  en: Required clearances
  es: Claras exigidas
