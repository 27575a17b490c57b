bibliography:
  en: Bibliography
  es: Bibliografía
bibliography_text:
  en: An asterisk marks a source whose formulas were taken from transcriptions and not from the original; two mark
    one that could not be confirmed.
  es: Un asterisco señala las fuentes cuyas fórmulas se han tomado de transcripciones y no del original; dos, las
    que no han podido confirmarse.
resistance:
  en: Resistance by speed
  es: Resistencia por velocidad
coefficients:
  en: Resistance coefficients
  es: Coeficientes de resistencia
forces:
  en: Components of the resistance, and effective power
  es: Componentes de la resistencia y potencia efectiva
conditions:
  en: The other conditions by speed
  es: Otras condiciones por velocidad
propulsion:
  en: Propulsion by speed
  es: Propulsión por velocidad
power:
  en: '{screw.blades} blades: efficiencies and powers'
  es: '{screw.blades} palas: rendimientos y potencias'
cavitation:
  en: '{screw.blades} blades: coefficients and cavitation (Burrill''s diagram reads no less than 2.5 %)'
  es: '{screw.blades} palas: coeficientes y cavitación (el diagrama de Burrill no baja del 2,5 %)'
pull:
  en: Pull by speed
  es: Tiro por velocidad
engine:
  en: Engine sheet
  es: Ficha del motor
engine_sheet:
  en: The maker's figures
  es: Datos del fabricante
engine_running:
  en: The engine by speed
  es: Funcionamiento del motor por velocidad
offsets:
  en: Offsets
  es: Cartillas de trazado
blade:
  en: Blade sections in mm, from the leading edge (1) through the thickest point (0) to the trailing edge (−1)
  es: Secciones de la pala en mm, del borde de entrada (1) al de salida (−1), con el espesor máximo en 0
nozzle:
  en: Profile of the nozzle, from its inlet
  es: Perfil de la tobera, desde su entrada
nozzle_note:
  en: The inner ordinate at 5 % is as published, although its neighbours suggest a slightly smaller one.
  es: La ordenada interior al 5 % es la publicada, aunque las contiguas sugieren un valor algo menor.
rudder:
  en: Rudder section {blade.section_name}, at the mean chord
  es: Perfil {blade.section_name} del timón, en la cuerda media
symbols:
  en: Symbols
  es: Lista de símbolos
symbols_text:
  en: A symbol that two rules share appears once for each meaning. Those that a single formula uses are explained
    beside it.
  es: Los símbolos que comparten varias reglas figuran una vez por cada significado. Los que solo usa una fórmula
    se explican junto a ella.
project:
  en: Project file
  es: Fichero del proyecto
project_text:
  en: Everything in this notebook follows from this file, and from any that it names.
  es: Todo este cuaderno se obtiene del siguiente fichero y de los que en él se citan.
drawings:
  en: Drawings
  es: Planos
