raised:
  en: raised from the series' {series:.0f} mm
  es: aumentado desde los {series:.0f} mm de la serie
as_series:
  en: the series' own
  es: el de la serie
blade_thickness_title:
  en: Blade thickness at {radius:.2f} R
  es: Espesor de pala a {radius:.2f} R
blade_thickness_pass:
  en: '{value:.0f} mm, {how}, meets the required {limit:.0f} mm.'
  es: El espesor de {value:.0f} mm, {how}, alcanza los {limit:.0f} mm exigidos.
blade_thickness_problem:
  en: The blade's own spin takes all the strength of the material, so no thickness will do. Choose a stronger blade.material,
    less blade.rake_deg or a lower rpm.
  es: La fuerza centrífuga agota la resistencia del material y ningún espesor basta. Hace falta un blade.material
    más resistente, menos blade.rake_deg o menos revoluciones.
intermediate:
  en: Intermediate shaft
  es: Eje intermedio
tail:
  en: Propeller shaft
  es: Eje de cola
shaft_title:
  en: '{name}'
  es: '{name}'
shaft_pass:
  en: '{value:.0f} mm meets the required {limit:.1f} mm.'
  es: Los {value:.0f} mm alcanzan los {limit:.1f} mm exigidos.
shaft_problem:
  en: '{value:.0f} mm is {gap:.1f} mm under the required {limit:.1f} mm. Raise shaft.{shaft}_diameter_mm, or leave
    it out.'
  es: A los {value:.0f} mm les faltan {gap:.1f} mm para los {limit:.1f} mm exigidos. Debe aumentarse u omitirse shaft.{shaft}_diameter_mm.
tip_to_hull:
  en: Clearance from tip to hull
  es: Clara de la punta al casco
blade_to_frame:
  en: Clearance from blade to stern frame
  es: Clara de la pala al codaste
blade_to_rudder:
  en: Clearance from blade to rudder
  es: Clara de la pala al timón
tip_to_heel:
  en: Clearance below the tips
  es: Clara bajo la punta de pala
clearance_title:
  en: '{name}'
  es: '{name}'
clearance_pass:
  en: '{value:.3f} m meets the required {limit:.3f} m.'
  es: Los {value:.3f} m alcanzan los {limit:.3f} m exigidos.
clearance_problem:
  en: '{value:.3f} m is {gap:.3f} m under the required {limit:.3f} m, which risks vibration. Open the aperture, or
    lower the diameter.'
  es: A los {value:.3f} m les faltan {gap:.3f} m para los {limit:.3f} m exigidos, con riesgo de vibraciones. Debe
    ampliarse el vano o reducirse el diámetro.
thruster_power_title:
  en: Transverse thruster
  es: Propulsor transversal
thruster_power_pass:
  en: The {model} gives {value:.0f} kW, for a need of {limit:.0f} kW.
  es: El {model} da {value:.0f} kW, frente a los {limit:.0f} kW necesarios.
thruster_power_problem:
  en: The {model} gives {value:.0f} kW, {gap:.0f} kW short. Raise thrusters.count, or choose a larger unit.
  es: 'El {model} da {value:.0f} kW: faltan {gap:.0f} kW. Debe aumentarse thrusters.count o elegirse una unidad mayor.'
