schema_version: 1

project:
  title: $title
  ship_type: $ship_type
  # author, tutor, institution, school, degree, academic_year, date, logo, abstract

class_society: $class_society

$water
speeds:
  design_kt: $speed

hull:
$hull
  # A bulb or an immersed transom changes the resistance:
  # bulb: {section_area_m2: 12.9, centre_below_wl_m: 2.25}
  # transom: {immersed_area_m2: 1.0}

resistance:
  method: auto
  appendages:
    percent: 2

margins:
  sea_percent: 15
  engine_load_percent: 85

propeller:
  count: $count
  series: $series
  pitch_control: $pitch_control
  # Until you give these two, they are estimated from the draught:
  # max_diameter_m: 4.8
  # hub_immersion_m: 5.4

drive:
  type: $drive

engines:
  candidates: []

rudder:
  type: $rudder
