'True':
  en: 'yes'
  es: sí
'False':
  en: 'no'
  es: 'no'
pass:
  en: pass
  es: cumple
warn:
  en: warning
  es: aviso
fail:
  en: fail
  es: no cumple
given:
  en: given
  es: dado
default:
  en: default
  es: por defecto
estimated:
  en: estimated
  es: estimado
derived:
  en: derived
  es: calculado
BV:
  en: Bureau Veritas
  es: Bureau Veritas
LR:
  en: Lloyd's Register
  es: Lloyd's Register
sea:
  en: sea
  es: de mar
fresh:
  en: fresh
  es: dulce
pram:
  en: pram
  es: plana (pram)
total:
  en: total resistance
  es: resistencia total
bare_hull:
  en: bare hull
  es: casco desnudo
power:
  en: power
  es: potencia
torque:
  en: limit curve
  es: curva límite
rpm:
  en: rpm
  es: revoluciones
method:
  en: reach of the method
  es: alcance del método
auto:
  en: automatic
  es: automático
holtrop_1984:
  en: Holtrop 1984
  es: Holtrop 1984
holtrop_1982:
  en: Holtrop 1982
  es: Holtrop 1982
andersen_guldhammer:
  en: Andersen-Guldhammer
  es: Andersen-Guldhammer
van_oortmerssen:
  en: Van Oortmerssen
  es: Van Oortmerssen
hollenbach:
  en: Hollenbach
  es: Hollenbach
hollenbach_least:
  en: Hollenbach, least
  es: Hollenbach, mínima
hollenbach_greatest:
  en: Hollenbach, greatest
  es: Hollenbach, máxima
tank_test:
  en: Tank test
  es: Ensayo de canal
stawave_1:
  en: STAWAVE-1
  es: STAWAVE-1
stawave_2:
  en: STAWAVE-2
  es: STAWAVE-2
ittc:
  en: ITTC
  es: ITTC
blendermann:
  en: Blendermann
  es: Blendermann
fujiwara:
  en: Fujiwara
  es: Fujiwara
raven:
  en: Raven
  es: Raven
lackenby:
  en: Lackenby
  es: Lackenby
least:
  en: least
  es: mínima
mean:
  en: mean
  es: media
greatest:
  en: greatest
  es: mayor
no_result:
  en: no usable result
  es: sin resultado válido
singular:
  en: singular for this bow
  es: singular con esta proa
falling:
  en: falls with speed
  es: decrece con la velocidad
with_sinkage:
  en: with sinkage
  es: con hundimiento
none:
  en: not applied
  es: ninguna
ittc_78:
  en: ITTC-78
  es: ITTC-78
reynolds:
  en: by Reynolds number
  es: por número de Reynolds
rudder_behind_skeg:
  en: rudder behind a skeg
  es: timón tras quillote
rudder_behind_stern:
  en: rudder behind the stern
  es: timón tras el codaste
twin_rudders:
  en: twin rudders
  es: timones gemelos
twin_rudders_thick:
  en: thick twin rudders
  es: timones gemelos gruesos
shaft_brackets:
  en: shaft brackets
  es: arbotantes
skeg:
  en: skeg
  es: quillote
strut_bossings:
  en: strut bossings
  es: núcleos de arbotante
hull_bossings:
  en: hull bossings
  es: henchimientos
shafts:
  en: open shafts
  es: ejes al aire
shafts_steep:
  en: steep open shafts
  es: ejes muy inclinados
stabiliser_fins:
  en: stabiliser fins
  es: aletas estabilizadoras
dome:
  en: dome
  es: domo
bilge_keels:
  en: bilge keels
  es: quillas de balance
wageningen_b:
  en: Wageningen B
  es: B de Wageningen
kaplan_19a:
  en: Kaplan in nozzle 19A
  es: Kaplan en tobera 19A
gawn_burrill:
  en: Gawn-Burrill
  es: Gawn-Burrill
open_water_table:
  en: own table
  es: tabla propia
fixed:
  en: fixed
  es: fijo
controllable:
  en: controllable
  es: controlable
geared:
  en: geared
  es: con reductora
direct:
  en: direct
  es: directa
diesel_electric:
  en: diesel-electric
  es: diésel-eléctrica
azimuth:
  en: azimuth
  es: azimutal
service:
  en: in service
  es: en servicio
full:
  en: at the whole rating
  es: a plena potencia
trial:
  en: at the whole rating, in calm water
  es: a plena potencia, sin margen de mar
point_PD:
  en: propeller in calm water
  es: hélice en aguas tranquilas
point_PS:
  en: with the sea margin
  es: con el margen de mar
point_PM:
  en: with the engine margin too
  es: con el margen de motor además
point_S:
  en: service, with the generator
  es: servicio, con el alternador
point_M:
  en: rating needed to run free
  es: potencia nominal necesaria en marcha libre
nickel_aluminium_bronze:
  en: nickel-aluminium bronze
  es: bronce al níquel-aluminio
manganese_bronze:
  en: manganese bronze
  es: bronce al manganeso
cast_steel:
  en: cast steel
  es: acero moldeado
grey_iron:
  en: grey iron
  es: fundición gris
carbon:
  en: carbon
  es: al carbono
alloy:
  en: alloy
  es: aleado
flange:
  en: flange
  es: brida
keyway:
  en: keyway
  es: chavetero
slots:
  en: slots
  es: ranuras
keyless:
  en: keyless
  es: sin chaveta
keyed:
  en: keyed
  es: con chaveta
flanged:
  en: flanged
  es: embridada
hydraulic:
  en: hydraulic
  es: hidráulico
dnv_hull:
  en: DNV
  es: DNV
lloyds_ships:
  en: Lloyd's
  es: Lloyd's
tip_to_hull:
  en: tip to hull
  es: de la punta al casco
blade_to_frame:
  en: blade to stern frame or bracket
  es: de la pala al codaste o arbotante
blade_to_rudder:
  en: blade to rudder
  es: de la pala al timón
tip_to_heel:
  en: tip to heel or baseline
  es: de la punta al talón o a la base
spade:
  en: spade
  es: suspendido
semi_spade:
  en: semi-spade
  es: semisuspendido
sole_piece:
  en: sole-piece
  es: apoyado
naca:
  en: NACA 00xx
  es: NACA 00xx
flat_side:
  en: flat-sided
  es: de caras planas
hollow:
  en: hollow
  es: cóncavo
high_lift:
  en: high-lift
  es: de alta sustentación
fish_tail:
  en: fish tail
  es: de cola de pez
single_plate:
  en: single plate
  es: de plancha
mixed:
  en: mixed
  es: mixto
in_race:
  en: in the propeller's race
  es: en el chorro de la hélice
outside_race:
  en: outside the propeller's race
  es: fuera del chorro de la hélice
behind_nozzle:
  en: behind a nozzle
  es: tras una tobera
share:
  en: the share of the lateral area
  es: el porcentaje del área de deriva
dnv:
  en: DNV's formula
  es: la fórmula de DNV
braun:
  en: Braun's formula
  es: la fórmula de Braun
area:
  en: area
  es: área
aspect:
  en: aspect ratio
  es: alargamiento
stall:
  en: stall
  es: desprendimiento
ahead:
  en: ahead
  es: avante
astern:
  en: astern
  es: ciando
behind_horn:
  en: behind the horn
  es: tras el soporte
below_horn:
  en: below the horn
  es: bajo el soporte
upper:
  en: upper
  es: superior
neck:
  en: neck
  es: limera
pintle:
  en: pintle
  es: pinzote
rigid:
  en: rigid
  es: rígido
lignum_vitae:
  en: lignum vitae
  es: guayacán
white_metal:
  en: white metal
  es: metal blanco
synthetic:
  en: synthetic
  es: sintético
bronze:
  en: bronze or steel
  es: bronce o acero
mild:
  en: mild
  es: dulce
ah32:
  en: AH32
  es: AH32
ah36:
  en: AH36
  es: AH36
ah40:
  en: AH40
  es: AH40
each:
  en: one for each rudder
  es: uno por timón
common:
  en: common
  es: común
displacement:
  en: displacement
  es: desplazamiento
lateral_area:
  en: lateral area
  es: área de deriva
wind:
  en: wind
  es: viento
wetted_surface:
  en: wetted surface
  es: superficie mojada
roughness:
  en: roughness
  es: rugosidad
resistance:
  en: resistance method
  es: resistencia
wake:
  en: wake
  es: estela
thrust_deduction:
  en: thrust deduction
  es: succión
efficiency:
  en: propeller's efficiency
  es: rendimiento de la hélice
pram_with_gondola:
  en: pram with gondola
  es: plana con góndola
