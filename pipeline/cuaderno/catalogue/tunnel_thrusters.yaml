# Wärtsilä's figures of 2009, from the data sheet annexed to the UDC ro-pax notebook.
tunnel_thrusters:
  - {model: Wärtsilä CT/FT125 H, power_50_hz_kW: 516, power_60_hz_kW: 614, tunnel_diameter_mm: 1250, mass_t: 2.8}
  - {model: Wärtsilä CT/FT150 H, power_50_hz_kW: 735, power_60_hz_kW: 880, tunnel_diameter_mm: 1500, mass_t: 4.2}
  - {model: Wärtsilä CT/FT175 H, power_50_hz_kW: 900, power_60_hz_kW: 1025, tunnel_diameter_mm: 1750, mass_t: 5.9}
  - {model: Wärtsilä CT/FT200 H, power_50_hz_kW: 1394, power_60_hz_kW: 1115, tunnel_diameter_mm: 2000, mass_t: 8.1}
  - {model: Wärtsilä CT/FT225 H, power_50_hz_kW: 1487, power_60_hz_kW: 1785, tunnel_diameter_mm: 2250, mass_t: 11.5}
  - {model: Wärtsilä CT/FT250 H, power_50_hz_kW: 1813, power_60_hz_kW: 2175, tunnel_diameter_mm: 2500, mass_t: 13.8}
  - {model: Wärtsilä CT/FT275 H, power_50_hz_kW: 2805, power_60_hz_kW: 2532, tunnel_diameter_mm: 2750, mass_t: 17.8}
  - {model: Wärtsilä CT/FT300 H, power_50_hz_kW: 2625, power_60_hz_kW: 3145, tunnel_diameter_mm: 3000, mass_t: 22.7}
