# Schottel's figures, from the data sheet annexed to the UDC tug notebook.
azimuth_units:
  - model: Schottel SRP 200
    min_power_kW: 280
    max_power_kW: 410
    min_input_rpm: 1800
    max_input_rpm: 2100
    min_diameter_m: 1.00
    max_diameter_m: 1.20
    mass_t: 2.1
  - model: Schottel SRP 330
    min_power_kW: 400
    max_power_kW: 620
    min_input_rpm: 1800
    max_input_rpm: 1800
    min_diameter_m: 1.25
    max_diameter_m: 1.40
    mass_t: 3.6
  - model: Schottel SRP 440
    min_power_kW: 600
    max_power_kW: 840
    min_input_rpm: 1600
    max_input_rpm: 1800
    min_diameter_m: 1.45
    max_diameter_m: 1.45
    mass_t: 7.5
  - model: Schottel SRP 550
    min_power_kW: 630
    max_power_kW: 1000
    min_input_rpm: 1000
    max_input_rpm: 1800
    min_diameter_m: 1.50
    max_diameter_m: 1.75
    mass_t: 9.6
  - model: Schottel SRP 1210
    min_power_kW: 1150
    max_power_kW: 1660
    min_input_rpm: 750
    max_input_rpm: 1800
    min_diameter_m: 2.2
    max_diameter_m: 2.2
    mass_t: 17.5
  - model: Schottel SRP 1215
    min_power_kW: 1778
    max_power_kW: 2200
    min_input_rpm: 1000
    max_input_rpm: 1800
    min_diameter_m: 2.4
    max_diameter_m: 2.4
  - model: Schottel SRP 1512
    min_power_kW: 1500
    max_power_kW: 2070
    min_input_rpm: 750
    max_input_rpm: 1800
    min_diameter_m: 2.4
    max_diameter_m: 2.4
    mass_t: 21.5
  - model: Schottel SRP 1515
    min_power_kW: 1750
    max_power_kW: 2400
    min_input_rpm: 750
    max_input_rpm: 1800
    min_diameter_m: 2.6
    max_diameter_m: 2.6
    mass_t: 27.5
  - model: Schottel SRP 4000
    min_power_kW: 2100
    max_power_kW: 2800
    min_input_rpm: 750
    max_input_rpm: 1800
    min_diameter_m: 2.8
    max_diameter_m: 2.8
    mass_t: 31
  - model: Schottel SRP 4600
    min_power_kW: 2500
    max_power_kW: 3100
    min_input_rpm: 750
    max_input_rpm: 1800
    min_diameter_m: 3.0
    max_diameter_m: 3.0
    mass_t: 35
  - model: Schottel SRP 3030
    min_power_kW: 2850
    max_power_kW: 3600
    min_input_rpm: 600
    max_input_rpm: 1000
    min_diameter_m: 3.4
    max_diameter_m: 3.4
    mass_t: 53
  - model: Schottel SRP 4040
    min_power_kW: 3450
    max_power_kW: 4500
    min_input_rpm: 600
    max_input_rpm: 1000
    min_diameter_m: 3.8
    max_diameter_m: 3.8
    mass_t: 80
