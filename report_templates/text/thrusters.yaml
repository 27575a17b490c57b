title:
  en: Transverse thrusters
  es: Propulsores transversales
text:
  en: The total power is estimated from the displacement, from the underwater lateral area and, where a wind is given,
    from the share of its force that the thrusters must hold ({ref[table-thruster_inputs]}).
  es: La potencia total se estima a partir del desplazamiento, del área de deriva y, si se da un viento de proyecto,
    de la parte de su fuerza que deben contrarrestar estos propulsores ({ref[table-thruster_inputs]}).
inputs_caption:
  en: Data of the transverse thrusters
  es: Datos de los propulsores transversales
demand_caption:
  en: Thrust and power by each estimate
  es: Empuje y potencia según cada estimación
greatest:
  en: 'The greatest estimate of {ref[table-thruster_demand]} governs, the one by {demand.estimate}: {demand.unit_power_kW}
    for each unit.'
  es: 'Rige la mayor estimación de la {ref[table-thruster_demand]}, la obtenida por {demand.estimate}: {demand.unit_power_kW}
    por unidad.'
named:
  en: 'The project sizes them by {demand.estimate} ({ref[table-thruster_demand]}): {demand.unit_power_kW} for each
    unit.'
  es: 'El proyecto los dimensiona por {demand.estimate} ({ref[table-thruster_demand]}): {demand.unit_power_kW} por
    unidad.'
unit:
  en: The smallest unit of {ref[table-thruster_units]} that gives it is the {unit.model}, which makes an installation
    of {given.thruster_count} × {unit.rated_power_kW}.
  es: La menor unidad de la {ref[table-thruster_units]} que la alcanza es la {unit.model}, con lo que la instalación
    es de {given.thruster_count} × {unit.rated_power_kW}.
given_unit:
  en: The project selects the {unit.model} ({ref[table-thruster_units]}), which makes an installation of {given.thruster_count}
    × {unit.rated_power_kW}.
  es: El proyecto fija la unidad {unit.model} ({ref[table-thruster_units]}), con lo que la instalación es de {given.thruster_count}
    × {unit.rated_power_kW}.
none:
  en: The {unit.model} of {ref[table-thruster_units]} does not give it.
  es: La unidad {unit.model} de la {ref[table-thruster_units]} no la alcanza.
units_caption:
  en: Tunnel thrusters at {given.frequency_Hz}
  es: Hélices de túnel a {given.frequency_Hz}
