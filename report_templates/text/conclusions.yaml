title:
  en: Conclusions
  es: Conclusiones
resistance:
  en: At {hull.design_kt} the ship's resistance is {at.total_kN}, and its effective power {at.effective_power_kW}.
  es: A {hull.design_kt} el buque tiene una resistencia al avance de {at.total_kN} y una potencia efectiva de {at.effective_power_kW}.
propeller:
  en: With a propeller of {screw.diameter_m} and {screw.blades} blades on each shaft, it needs {screw.total_brake_power_kW}
    of brake power in all.
  es: Con una hélice de {screw.diameter_m} y {screw.blades} palas por eje necesita en total {screw.total_brake_power_kW}
    al freno.
engine:
  en: It is powered by {engine.engine_count} × {engine.model}, at {running.load_percent} of the rating.
  es: La planta propulsora consta de {engine.engine_count} × {engine.model}, al {running.load_percent} de su potencia
    nominal.
table:
  en: The design is summed up in {ref[table-design]}.
  es: La {ref[table-design]} resume el proyecto.
design_caption:
  en: The design
  es: Resumen del proyecto
counts:
  en: 'The design was put to {total} checks ({ref[table-checks]}). Passed: {passed}; with a warning: {warned}; failed:
    {failed}.'
  es: 'Se han hecho {total} comprobaciones ({ref[table-checks]}). Superadas: {passed}; con aviso: {warned}; no superadas:
    {failed}.'
sound:
  en: It meets every requirement checked; a warning marks a point to confirm as the design goes on.
  es: El proyecto cumple todos los requisitos comprobados; los avisos señalan puntos que deben confirmarse en fases
    posteriores.
accepted:
  en: The author accepts each failure, for the reason stated.
  es: El autor acepta cada incumplimiento por el motivo que se indica.
failing:
  en: <b>The design is not valid until those failures are put right.</b>
  es: <b>El proyecto no es válido mientras no se corrijan los incumplimientos.</b>
checks_caption:
  en: Every check, with its verdict
  es: Comprobaciones y su resultado
check:
  en: Check
  es: Comprobación
verdict:
  en: Verdict
  es: Resultado
detail:
  en: Detail
  es: Detalle
source:
  en: Source
  es: Fuente
