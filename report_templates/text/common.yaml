chapter:
  en: Chapter
  es: Capítulo
section:
  en: Section
  es: Apartado
annex:
  en: Annex
  es: Anexo
table:
  en: Table
  es: Tabla
figure:
  en: Figure
  es: Figura
drawing:
  en: Drawing
  es: Plano
quantity:
  en: Quantity
  es: Magnitud
value:
  en: Value
  es: Valor
origin:
  en: Origin
  es: Origen
out_of_range:
  en: Outside the range of the method or of the data.
  es: Fuera de los límites del método o de los datos.
accepted:
  en: 'Accepted by the author:'
  es: 'Aceptado por el autor:'
own_limit:
  en: Own criterion
  es: Criterio propio
unconfirmed:
  en: unconfirmed
  es: sin confirmar
