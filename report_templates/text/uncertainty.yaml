title:
  en: Uncertainty of the prediction
  es: Incertidumbre de la predicción
text:
  en: The prediction rests on data and regressions that carry errors. To weigh them, the designed ship is worked out
    {odds.samples} times (Monte Carlo, seed {odds.seed}) with the same propeller and engine. The errors of {ref[table-tolerances]}
    are drawn as independent and normal, cut at three standard deviations. The default tolerances are assumptions,
    not measurements.
  es: La predicción descansa en datos y regresiones sujetos a error. Para valorarlo se calcula {odds.samples} veces
    el buque proyectado (Montecarlo, semilla {odds.seed}), con la misma hélice y el mismo motor. Los errores de la
    {ref[table-tolerances]} se sortean como independientes y normales, truncados a tres desviaciones típicas. Las
    tolerancias por defecto son hipótesis, no medidas.
sources_caption:
  en: Tolerances, and the effect of each on the brake power per shaft
  es: Tolerancias y efecto de cada una en la potencia al freno por eje
main:
  en: What matters most is the {first.source}, with {first.variance_percent} of the variance, and then the {second.source},
    with {second.variance_percent}.
  es: La mayor contribución a la varianza, el {first.variance_percent}, corresponde al error en {first.source}; le
    sigue el error en {second.source}, con el {second.variance_percent}.
results:
  en: 'The results are in {ref[table-uncertainty]}: nine ships in ten fall between its outer columns.'
  es: 'La {ref[table-uncertainty]} da los resultados: nueve de cada diez casos quedan entre sus columnas extremas.'
unsolved:
  en: '{odds.unsolved} draws have no operating point; they are left out of it, and count as missing the speed.'
  es: Hay {odds.unsolved} casos sin punto de trabajo; se excluyen de ella y cuentan como incumplimiento de la velocidad.
results_caption:
  en: Percentiles of the power at the design speed, and of the speed in service
  es: Percentiles de la potencia a la velocidad de proyecto y de la velocidad en servicio
chance:
  en: The chance of making the contract speed of {hull.design_kt} is {odds.service_chance_percent:.0f} % within the
    service load, and {odds.full_chance_percent:.0f} % with the whole rating.
  es: La probabilidad de alcanzar los {hull.design_kt} de contrato es del {odds.service_chance_percent:.0f} % sin
    superar el régimen de servicio, y del {odds.full_chance_percent:.0f} % con toda la potencia nominal.
chance_full:
  en: The chance of making the contract speed of {hull.design_kt} with the whole rating is {odds.full_chance_percent:.0f}
    %.
  es: La probabilidad de alcanzar los {hull.design_kt} de contrato con toda la potencia nominal es del {odds.full_chance_percent:.0f}
    %.
risky:
  en: That is too low to promise the speed without a tank test or a larger engine.
  es: Es demasiado baja para garantizar la velocidad sin ensayos de canal o un motor mayor.
