accepted_ids_title:
  en: Accepted checks
  es: Comprobaciones aceptadas
accepted_ids_problem:
  en: 'accepted_checks names checks that this design does not have: {ids}. Remove or correct them; the nearest are
    {nearest}.'
  es: 'accepted_checks cita comprobaciones que este proyecto no tiene: {ids}. Deben quitarse o corregirse; las más
    parecidas son {nearest}.'
margin_as_fraction_title:
  en: Margins in percent
  es: Márgenes en tanto por ciento
margin_as_fraction_pass:
  en: No margin looks like a fraction.
  es: Ningún margen parece escrito en tanto por uno.
margin_as_fraction_problem:
  en: '{keys} is read as {typed} %. If {meant} % was meant, write that.'
  es: '{keys} se lee como {typed} %. Si se quería un {meant} %, debe escribirse así.'
lcb_position_title:
  en: Centre of buoyancy
  es: Centro de carena
lcb_position_pass:
  en: It is {lcb:+.1f} % of the length from the middle; {usual:+.1f} % is usual for this fullness.
  es: Está a un {lcb:+.1f} % de la eslora de su punto medio; lo habitual con estas formas es un {usual:+.1f} %.
lcb_position_problem:
  en: 'It is {lcb:+.1f} % of the length from the middle, {metres:.1f} m from the usual {usual:+.1f} %. Check its origin:
    if it is the aft perpendicular, use hull.lcb_from_aft_perpendicular_m.'
  es: 'Está a un {lcb:+.1f} % de la eslora de su punto medio, a {metres:.1f} m del {usual:+.1f} % habitual. Debe revisarse
    su origen: si es la perpendicular de popa, corresponde hull.lcb_from_aft_perpendicular_m.'
wetted_surface_title:
  en: Wetted surface
  es: Superficie mojada
wetted_surface_pass:
  en: '{surface:.0f} m² is within {value:.1f} % of Holtrop''s estimate, {usual:.0f} m².'
  es: Los {surface:.0f} m² difieren un {value:.1f} % de la estimación de Holtrop, {usual:.0f} m².
wetted_surface_problem:
  en: '{surface:.0f} m² is {value:.0f} % from Holtrop''s estimate, {usual:.0f} m². Check that hull.wetted_surface_m2
    is for both sides, at this draught.'
  es: Los {surface:.0f} m² difieren un {value:.0f} % de la estimación de Holtrop, {usual:.0f} m². Debe comprobarse
    que hull.wetted_surface_m2 incluye ambas bandas y corresponde a este calado.
entrance_angle_title:
  en: Half entrance angle
  es: Semiángulo de entrada
entrance_angle_pass:
  en: '{value:.1f}° is clear of the pole that Holtrop''s formula has at 90°.'
  es: Con {value:.1f}° queda lejos de la singularidad de la fórmula de Holtrop en 90°.
entrance_angle_problem:
  en: '{value:.0f}° makes Holtrop''s wave resistance {factor:.0f} times that of a 60° bow. Measure the angle without
    the rounding of the stem, or leave hull.half_entrance_angle_deg out.'
  es: Con {value:.0f}° la resistencia por olas de Holtrop es {factor:.0f} veces la de una proa de 60°. Debe medirse
    sin el redondeo de la roda, u omitirse hull.half_entrance_angle_deg.
unused_sections_title:
  en: Sections in use
  es: Secciones empleadas
unused_sections_problem:
  en: Nothing is worked out from {unused}, because the project has no {missing} section. Add it, or remove them.
  es: No se calcula nada con {unused}, porque el proyecto no tiene la sección {missing}. Debe añadirse, o quitarse
    aquellas.
