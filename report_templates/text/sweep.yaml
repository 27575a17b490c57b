title:
  en: Design space
  es: Espacio de diseño
grid:
  en: Every one of the {counts.designs} designs of the grid was worked out.
  es: Se han calculado los {counts.designs} diseños de la malla.
sample:
  en: A sample of {counts.designs} designs was drawn, with the seed {counts.seed}.
  es: Se ha sorteado una muestra de {counts.designs} diseños, con la semilla {counts.seed}.
counts:
  en: 'Feasible: {counts.feasible_designs}; of those, outside the ranges of their resistance method: {counts.extrapolated_designs}.'
  es: 'Viables: {counts.feasible_designs}; de ellos, fuera de los límites de su método de resistencia: {counts.extrapolated_designs}.'
axes:
  en: What was varied
  es: Parámetros variados
reasons:
  en: Why designs are not feasible
  es: Motivos de los diseños inviables
space:
  en: Charts
  es: Gráficos
space_text:
  en: Each chart shows the least total brake power among the feasible designs, over all the keys that are not on its
    axes. A blank has no feasible design.
  es: Cada gráfico muestra la menor potencia al freno total de los diseños viables, para todos los valores de los
    parámetros que no están en sus ejes. En las zonas en blanco no hay ningún diseño viable.
least:
  en: Least power
  es: Potencia mínima
best:
  en: The best designs
  es: Mejores diseños
least_power:
  en: Least brake power
  es: Menor potencia al freno
least_power_per_tonne:
  en: Least brake power for each tonne and knot
  es: Menor potencia al freno por tonelada y nudo
