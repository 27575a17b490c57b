# What each column is called. `symbol` is written as in formulas; `decimals` is the least that it is printed with.
temperature_c: {decimals: 1, en: Water temperature, es: Temperatura del agua}
water_kind: {en: Water, es: Agua}
density_kg_m3: {symbol: rho, decimals: 1, en: Water density, es: Densidad del agua}
kinematic_viscosity_m2_s: {symbol: nu, en: Kinematic viscosity, es: Viscosidad cinemática}
vapour_pressure_Pa: {symbol: p_v, decimals: 0, en: Vapour pressure, es: Presión de vapor}
length_overall_m: {symbol: L_oa, decimals: 2, en: Length overall, es: Eslora total}
length_bp_m: {symbol: L_pp, decimals: 2, en: Length between perpendiculars, es: Eslora entre perpendiculares}
length_wl_m: {symbol: L, decimals: 2, en: Length on the waterline, es: Eslora en la flotación}
beam_m: {symbol: B, decimals: 2, en: Beam, es: Manga}
depth_m: {decimals: 2, en: Depth, es: Puntal}
draught_m: {symbol: T, decimals: 2, en: Draught, es: Calado}
trim_m: {decimals: 2, en: Trim, es: Asiento}
displacement_t: {symbol: Delta, decimals: 0, en: Displacement, es: Desplazamiento}
volume_m3: {symbol: nabla, decimals: 1, en: Displaced volume, es: Volumen de carena}
max_section_area_m2: {symbol: A_M, decimals: 1, en: Largest section area, es: Área de la maestra}
waterplane_area_m2: {symbol: A_WP, decimals: 1, en: Waterplane area, es: Área de la flotación}
wetted_surface_m2: {symbol: S, decimals: 1, en: Wetted surface, es: Superficie mojada}
lateral_area_m2: {symbol: A_L, decimals: 1, en: Underwater lateral area, es: Área de deriva}
aft_perpendicular_from_aft_end_m: {decimals: 2, en: Aft perpendicular from the aft end, es: Perpendicular de popa desde el extremo}
lcb_from_aft_end_m: {symbol: x_B, decimals: 2, en: Centre of buoyancy from the aft end, es: Centro de carena desde el extremo de popa}
lcb_from_aft_perpendicular_m: {decimals: 2, en: Centre of buoyancy from the aft perpendicular, es: Centro de carena desde la perpendicular de popa}
lcb_from_midships_m: {decimals: 2, en: Centre of buoyancy from midships, es: Centro de carena desde la sección media}
lcb_from_midships_percent: {decimals: 2, en: Centre of buoyancy from midships, es: Centro de carena desde la sección media}
lcb_percent: {symbol: lcb, decimals: 2, en: Centre of buoyancy from the middle of the waterline, es: Centro de carena desde el centro de la flotación}
half_entrance_angle_deg: {symbol: i_E, decimals: 1, en: Half entrance angle, es: Semiángulo de entrada}
bow_shape: {en: Bow sections, es: Cuadernas de proa}
stern_shape: {en: Stern sections, es: Cuadernas de popa}
transom_area_m2: {symbol: A_T, decimals: 2, en: Immersed transom area, es: Área sumergida del espejo}
bulb_area_m2: {symbol: A_BT, decimals: 2, en: Bulb section area, es: Área transversal del bulbo}
bulb_centre_below_wl_m: {decimals: 2, en: Bulb centre below the waterline, es: Centro del bulbo bajo la flotación}
bulb_nose_m: {decimals: 2, en: Bulb nose from the aft end, es: Punta del bulbo desde el extremo de popa}
design_kt: {symbol: V, decimals: 2, en: Design speed, es: Velocidad de proyecto}
design_speed_m_s: {decimals: 3, en: Design speed, es: Velocidad de proyecto}
sea_percent: {symbol: MM, decimals: 1, en: Sea margin, es: Margen de mar}
sea_basis: {en: Sea margin applied to, es: Margen de mar sobre}
engine_load_percent: {symbol: RS, decimals: 1, en: Service load, es: Régimen de servicio}
pto_kW: {symbol: P_PTO, decimals: 0, en: Generator load on each engine, es: Carga de alternador por motor}
block_coefficient: {symbol: C_B, decimals: 4, en: Block coefficient, es: Coeficiente de bloque}
block_coefficient_bp: {decimals: 3, en: Block coefficient on Lpp, es: Coeficiente de bloque sobre Lpp}
prismatic_coefficient: {symbol: C_P, decimals: 4, en: Prismatic coefficient, es: Coeficiente prismático}
midship_coefficient: {symbol: C_M, decimals: 4, en: Midship coefficient, es: Coeficiente de la maestra}
waterplane_coefficient: {symbol: C_WP, decimals: 4, en: Waterplane coefficient, es: Coeficiente de la flotación}
length_beam_ratio: {symbol: LB, decimals: 2, en: Length-beam ratio, es: Relación eslora-manga}
beam_draught_ratio: {symbol: BT, decimals: 2, en: Beam-draught ratio, es: Relación manga-calado}
slenderness: {symbol: M, decimals: 2, en: Length over the cube root of the volume, es: Eslora entre la raíz cúbica del volumen}
submerged_length_ratio: {symbol: L_os / L, decimals: 3, en: Submerged over waterline length, es: Eslora sumergida entre eslora en la flotación}
waterline_length_ratio: {symbol: L / L_pp, decimals: 3, en: Waterline length over that between perpendiculars, es: Eslora en la flotación entre eslora entre perpendiculares}
diameter_draught_ratio: {symbol: D / T, decimals: 2, en: Propeller diameter over draught, es: Diámetro de la hélice entre calado}
speed_kt: {symbol: V, decimals: 2, en: Speed, es: Velocidad}
froude: {symbol: Fn, decimals: 3, en: Froude number, es: Número de Froude}
volume_froude: {symbol: Fn_nabla, decimals: 3, en: Volume Froude number, es: Número de Froude volumétrico}
reynolds: {symbol: Rn, en: Reynolds number, es: Número de Reynolds}
method: {en: Method, es: Método}
rank: {decimals: 0, en: Rank, es: Puesto}
range_excess: {decimals: 2, en: Outside its ranges, es: Exceso sobre sus límites}
difference_percent: {decimals: 1, en: Difference, es: Diferencia}
fault: {en: Remarks, es: Observaciones}
spread_percent: {decimals: 0, en: Spread, es: Dispersión}
least_kN: {decimals: 1, en: Least, es: Mínima}
most_kN: {decimals: 1, en: Most, es: Máxima}
form_factor: {symbol: FF, decimals: 3, en: Form factor, es: Factor de forma}
method_form_factor: {symbol: FF_1, decimals: 4, en: The method's form factor, es: Factor de forma del método}
model_length_m: {decimals: 1, en: Length of the notional model, es: Eslora del modelo supuesto}
model_scale: {decimals: 2, en: Scale of the model, es: Escala del modelo}
correlation_allowance: {symbol: C_A, decimals: 6, en: Correlation allowance, es: Corrección de correlación}
roughness_mm: {symbol: k_s, decimals: 2, en: Hull roughness, es: Rugosidad del casco}
bulb_drag: {en: Drag of the bulb, es: Resistencia del bulbo}
kristensen_updates: {en: Kristensen's updates, es: Correcciones de Kristensen}
curve: {en: Curve, es: Curva}
rudders: {decimals: 0, en: Rudders, es: Timones}
brackets: {decimals: 0, en: Shaft brackets, es: Arbotantes}
bossings: {decimals: 0, en: Bossings, es: Henchimientos}
thrusters: {decimals: 0, en: Tunnel thrusters, es: Hélices de túnel}
appendages_percent: {symbol: p_APP, decimals: 1, en: 'Appendages, over the bare hull', es: 'Apéndices, sobre el casco desnudo'}
air_method: {en: Method for the air, es: Método para el aire}
frontal_area_m2: {symbol: A_V, decimals: 1, en: Frontal area above water, es: Área frontal de la obra muerta}
drag_coefficient: {symbol: C_DA, decimals: 2, en: Air drag coefficient, es: Coeficiente de resistencia aerodinámica}
windage_area_m2: {symbol: A_v, decimals: 1, en: Side area above water, es: Área lateral de la obra muerta}
wind_kt: {decimals: 1, en: Wind speed, es: Velocidad del viento}
wind_m_s: {symbol: V_v, decimals: 2, en: Wind speed, es: Velocidad del viento}
wind_deg: {decimals: 0, en: Wind direction from the bow, es: Dirección del viento desde la proa}
apparent_wind_deg: {decimals: 0, en: Apparent wind angle, es: Ángulo del viento aparente}
waves_method: {en: Method for the waves, es: Método para las olas}
significant_height_m: {symbol: H_s, decimals: 2, en: Significant wave height, es: Altura significativa de ola}
mean_period_s: {decimals: 1, en: Mean period, es: Periodo medio}
bow_length_m: {symbol: L_B, decimals: 1, en: Length of the bow, es: Longitud de la entrada}
gyradius_ratio: {decimals: 2, en: Pitch gyradius over length, es: Radio de giro de cabeceo entre eslora}
shallow_method: {en: Method for shallow water, es: Método para aguas poco profundas}
water_depth_m: {decimals: 1, en: Depth of water, es: Profundidad}
cf: {symbol: C_F, decimals: 6, en: Friction coefficient, es: Coeficiente de fricción}
cr: {symbol: C_R, decimals: 6, en: Residuary coefficient, es: Coeficiente de resistencia residual}
method_cr: {symbol: C_R0, decimals: 6, en: The method's residuary coefficient, es: Coeficiente residual del método}
ca: {symbol: C_A, decimals: 6, en: Correlation allowance, es: Corrección de correlación}
ct: {symbol: C_T, decimals: 6, en: Total resistance coefficient, es: Coeficiente de resistencia total}
telfer_residuary: {symbol: C_TLR, decimals: 5, en: Telfer's residuary coefficient, es: Coeficiente residual de Telfer}
telfer_total: {symbol: C_TLT, decimals: 5, en: Telfer's total coefficient, es: Coeficiente total de Telfer}
resistance_weight_ratio: {symbol: RW_ratio, decimals: 5, en: Bare-hull resistance over weight, es: Resistencia del casco entre peso del buque}
dynamic_pressure_Pa: {symbol: q, decimals: 0, en: Dynamic pressure, es: Presión dinámica}
run_length_m: {symbol: L_R, decimals: 2, en: Length of the run, es: Longitud de salida}
wave_kN: {symbol: R_W, decimals: 2, en: Wave resistance, es: Resistencia por formación de olas}
bulb_kN: {symbol: R_B, decimals: 2, en: Drag of the bulb, es: Resistencia del bulbo}
transom_kN: {symbol: R_TR, decimals: 2, en: Drag of the transom, es: Resistencia del espejo}
viscous_kN: {symbol: R_V, decimals: 1, en: Viscous resistance, es: Resistencia viscosa}
residuary_kN: {symbol: R_R, decimals: 1, en: Residuary resistance, es: Resistencia residual}
correlation_kN: {symbol: R_A, decimals: 1, en: Correlation resistance, es: Resistencia de correlación}
bare_hull_kN: {symbol: R_H, decimals: 1, en: Resistance of the bare hull, es: Resistencia del casco desnudo}
appendages_kN: {symbol: R_APP, decimals: 1, en: Appendages, es: Apéndices}
air_kN: {symbol: R_AA, decimals: 1, en: Air resistance, es: Resistencia del aire}
waves_kN: {symbol: R_AW, decimals: 1, en: Added by waves, es: Añadida por olas}
shallow_water_kN: {symbol: R_h, decimals: 1, en: Shallow water, es: Aguas poco profundas}
margin_kN: {symbol: R_M, decimals: 1, en: Sea margin, es: Margen de mar}
total_kN: {symbol: R_T, decimals: 1, en: Total resistance, es: Resistencia total}
effective_power_kW: {symbol: P_E, decimals: 1, en: Effective power, es: Potencia efectiva}
bare_effective_power_kW: {symbol: P_EH, decimals: 1, en: Effective power of the bare hull, es: Potencia efectiva del casco desnudo}
kind: {en: Appendage, es: Apéndice}
wetted_area_m2: {symbol: S_APP, decimals: 1, en: Wetted area of the appendages, es: Superficie mojada de los apéndices}
appendage_form_factor: {symbol: FF_2, decimals: 2, en: Form factor of the appendages, es: Factor de forma de los apéndices}
name: {en: Condition, es: Condición}
propeller_count: {symbol: N, decimals: 0, en: Number of propellers, es: Número de hélices}
series: {en: Series, es: Serie}
pitch_control: {en: Pitch, es: Paso}
shaft_angle_deg: {symbol: alpha, decimals: 1, en: Shaft inclination, es: Inclinación del eje}
max_diameter_m: {symbol: D_max, decimals: 2, en: Largest diameter, es: Diámetro máximo}
largest_diameter_m: {symbol: D_max, decimals: 3, en: Largest diameter, es: Diámetro máximo}
diameter_m: {symbol: D, decimals: 3, en: Propeller diameter, es: Diámetro de la hélice}
area_ratio: {symbol: EAR, decimals: 3, en: Expanded area ratio, es: Relación de áreas}
pitch_ratio: {symbol: PD, decimals: 3, en: Pitch ratio, es: Relación de paso}
service_pitch_ratio: {decimals: 3, en: Pitch ratio, es: Relación de paso}
pitch_m: {symbol: P, decimals: 3, en: Pitch, es: Paso}
rpm: {symbol: n, decimals: 1, en: Propeller speed, es: Revoluciones de la hélice}
hub_immersion_m: {symbol: h, decimals: 2, en: Depth of the shaft, es: Inmersión del eje}
shaft_height_m: {decimals: 2, en: Height of the shaft, es: Altura del eje}
scale_correction: {en: Scale correction, es: Corrección de escala}
keller_allowance: {symbol: k, decimals: 2, en: Keller's constant, es: Constante de Keller}
drive_type: {en: Drive, es: Transmisión}
gear_ratio: {symbol: i, decimals: 3, en: Gear ratio, es: Relación de reducción}
shaft_efficiency: {symbol: eta_S, decimals: 3, en: Efficiency of the shaft line, es: Rendimiento de la línea de ejes}
gear_efficiency: {symbol: eta_M, decimals: 3, en: Efficiency of the gear, es: Rendimiento de la reductora}
electrical_efficiency: {symbol: eta_M, decimals: 3, en: Electrical efficiency, es: Rendimiento eléctrico}
drive_efficiency: {decimals: 3, en: Efficiency of the drive, es: Rendimiento de la transmisión}
bollard_thrust_deduction: {symbol: t_0, decimals: 2, en: Thrust deduction at rest, es: Succión a punto fijo}
blades: {symbol: Z, decimals: 0, en: Number of blades, es: Número de palas}
wake: {symbol: w, decimals: 4, en: Wake fraction, es: Coeficiente de estela}
thrust_deduction: {symbol: t, decimals: 4, en: Thrust deduction, es: Coeficiente de succión}
relative_rotative_efficiency: {symbol: eta_R, decimals: 4, en: Relative rotative efficiency, es: Rendimiento rotativo relativo}
hull_efficiency: {symbol: eta_H, decimals: 4, en: Hull efficiency, es: Rendimiento de la carena}
open_water_efficiency: {symbol: eta_O, decimals: 4, en: Open-water efficiency, es: Rendimiento en aguas libres}
propulsive_efficiency: {symbol: eta_D, decimals: 3, en: Propulsive efficiency, es: Rendimiento cuasipropulsivo}
overall_efficiency: {symbol: eta_P, decimals: 3, en: Effective over shaft power, es: Potencia efectiva entre potencia en el eje}
advance_speed_m_s: {symbol: V_A, decimals: 3, en: Speed of advance, es: Velocidad de avance}
advance_ratio: {symbol: J, decimals: 4, en: Advance ratio, es: Grado de avance}
thrust_kN: {symbol: T_p, decimals: 1, en: Thrust, es: Empuje}
sizing_thrust_kN: {symbol: T_0, decimals: 1, en: Thrust at rest, es: Empuje a punto fijo}
sizing_brake_power_kW: {symbol: P_0, decimals: 1, en: Brake power at rest, es: Potencia al freno a punto fijo}
torque_kNm: {symbol: Q, decimals: 1, en: Torque, es: Par}
kt: {symbol: K_T, decimals: 4, en: Thrust coefficient, es: Coeficiente de empuje}
kq: {symbol: K_Q, decimals: 5, en: Torque coefficient, es: Coeficiente de par}
ktn: {symbol: K_TN, decimals: 4, en: The nozzle's thrust coefficient, es: Coeficiente de empuje de la tobera}
kt_j2: {symbol: KTJ2, decimals: 4, en: Thrust load, es: Carga de empuje}
kq_j3: {symbol: KQJ3, decimals: 4, en: Torque load, es: Carga de par}
coefficients: {en: Coefficients and efficiency, es: Coeficientes y rendimiento}
thrust_loading: {symbol: C_Th, decimals: 3, en: Thrust loading coefficient, es: Coeficiente de carga por empuje}
power_loading: {symbol: C_Pw, decimals: 3, en: Power loading coefficient, es: Coeficiente de carga por potencia}
merit: {symbol: C_m, decimals: 3, en: Figure of merit, es: Factor de mérito}
blade_reynolds: {symbol: Rn_p, en: Reynolds number of the blade at 0.75 R, es: 'Número de Reynolds de la pala a 0,75 R'}
delivered_power_kW: {symbol: P_D, decimals: 1, en: Delivered power per shaft, es: Potencia entregada por eje}
shaft_power_kW: {symbol: P_S, decimals: 1, en: Shaft power per shaft, es: Potencia en el eje}
brake_power_kW: {symbol: P_B, decimals: 1, en: Brake power per shaft, es: Potencia al freno por eje}
total_brake_power_kW: {symbol: P_Btot, decimals: 1, en: Total brake power, es: Potencia al freno total}
total_power_kW: {en: Total power, es: Potencia total}
transport_factor: {symbol: F_tr, decimals: 1, en: Weight times speed over brake power, es: Peso por velocidad entre potencia al freno}
sigma_advance: {symbol: sigma_V, decimals: 2, en: Cavitation number on the speed of advance, es: Número de cavitación con la velocidad de avance}
sigma_rotation: {symbol: sigma_n, decimals: 2, en: Cavitation number on the rpm, es: Número de cavitación con las revoluciones}
sigma_07: {symbol: sigma_0_7, decimals: 3, en: Cavitation number at 0.7 R, es: 'Número de cavitación a 0,7 R'}
tip_speed_m_s: {symbol: V_tip, decimals: 1, en: Tip speed, es: Velocidad en punta de pala}
keller_area_ratio: {symbol: EAR_min, decimals: 3, en: Keller's least area ratio, es: Relación de áreas mínima de Keller}
blade_pressure_kPa: {symbol: p_E, decimals: 1, en: Thrust over expanded area, es: Empuje entre área expandida}
burrill_loading: {symbol: tau_c, decimals: 3, en: Burrill's loading, es: Coeficiente de carga de Burrill}
back_cavitation_percent: {symbol: cav, decimals: 1, en: Back cavitation, es: Cavitación en el dorso}
net_pressure_Pa: {symbol: p_0, decimals: 0, en: Static less vapour pressure at the shaft, es: Presión estática menos la de vapor en el eje}
section_pressure_Pa: {symbol: q_0_7, decimals: 0, en: Dynamic pressure at 0.7 R, es: 'Presión dinámica a 0,7 R'}
projected_area_m2: {symbol: A_P, decimals: 2, en: Projected blade area, es: Área proyectada de las palas}
resonates: {en: Resonance, es: Resonancia}
pull_t: {symbol: F_0, decimals: 1, en: Pull, es: Tiro}
required_pull_t: {decimals: 1, en: Required pull, es: Tiro exigido}
model: {en: Model, es: Modelo}
engine_count: {decimals: 0, en: Number of engines, es: Número de motores}
rated_power_kW: {symbol: P_MCR, decimals: 0, en: Rated power, es: Potencia nominal}
rated_rpm: {symbol: n_MCR, decimals: 0, en: Rated speed, es: Revoluciones nominales}
required_power_kW: {symbol: P_M, decimals: 1, en: Required rating, es: Potencia nominal necesaria}
service_power_kW: {symbol: P_PS, decimals: 1, en: Service power per engine, es: Potencia de servicio por motor}
excess_percent: {decimals: 1, en: Excess, es: Exceso}
load_percent: {decimals: 1, en: Load, es: Carga}
light_running_percent: {decimals: 1, en: Light running, es: Margen de hélice ligera}
feasible: {en: Serves, es: Válido}
reason: {en: Reason, es: Motivo}
cylinders: {decimals: 0, en: Cylinders, es: Cilindros}
strokes: {decimals: 0, en: Strokes, es: Tiempos}
bore_mm: {decimals: 0, en: Bore, es: Diámetro del cilindro}
stroke_mm: {decimals: 0, en: Stroke, es: Carrera}
mass_t: {decimals: 1, en: Mass, es: Peso}
length_mm: {decimals: 0, en: Length, es: Longitud}
width_mm: {decimals: 0, en: Width, es: Anchura}
max_power_kW: {decimals: 0, en: Most power, es: Potencia máxima}
max_input_rpm: {decimals: 0, en: Most rpm, es: Régimen máximo}
point: {en: Point, es: Punto}
meaning: {en: Meaning, es: Significado}
engine_power_kW: {symbol: P_mot, decimals: 1, en: Engine power, es: Potencia del motor}
available_power_kW: {decimals: 1, en: Power available, es: Potencia disponible}
within_limits: {en: Within its limits, es: Dentro de sus límites}
engine_rpm: {symbol: n_M, decimals: 1, en: Engine speed, es: Revoluciones del motor}
engine_torque_kNm: {symbol: Q_M, decimals: 1, en: Engine torque, es: Par del motor}
case: {en: Case, es: Caso}
limited_by: {en: Limited by, es: Limitada por}
attained_speed_kt: {symbol: V_serv, decimals: 2, en: Speed in service, es: Velocidad en servicio}
total_engine_power_kW: {symbol: P_tot, decimals: 0, en: Power of all the engines, es: Potencia de todos los motores}
fuel_g_kWh: {symbol: c_e, decimals: 1, en: Specific consumption, es: Consumo específico}
specific_consumption_g_kWh: {symbol: c_e, decimals: 1, en: Specific consumption, es: Consumo específico}
fuel_t_day: {decimals: 1, en: Daily, es: Consumo diario}
fuel_kg_nm: {decimals: 1, en: Per mile, es: Consumo por milla}
range_nm: {decimals: 0, en: Range, es: Autonomía}
endurance_days: {decimals: 0, en: Days under way, es: Días de navegación}
passage_h: {decimals: 0, en: Time under way, es: Tiempo de navegación}
reserve_percent: {symbol: r, decimals: 0, en: Fuel reserve, es: Reserva de combustible}
fuel_density_kg_m3: {symbol: rho_c, decimals: 0, en: Fuel density, es: Densidad del combustible}
range_speed_kt: {decimals: 1, en: Speed for the range, es: Velocidad para la autonomía}
bunkers_t: {symbol: W_c, decimals: 1, en: Mass of fuel, es: Peso de combustible}
bunkers_m3: {symbol: V_c, decimals: 1, en: Volume of fuel, es: Volumen de combustible}
shaft_rating_kW: {decimals: 0, en: Rating of the shaft, es: Potencia nominal del eje}
shaft_rating_rpm: {decimals: 1, en: Rated speed of the shaft, es: Revoluciones nominales del eje}
material: {en: Material, es: Material}
material_density_kg_m3: {decimals: 0, en: Density of the material, es: Densidad del material}
rake_deg: {decimals: 0, en: Rake, es: Lanzamiento}
radius_ratio: {symbol: rR, decimals: 2, en: Radius over the tip's, es: Radio relativo}
radius_mm: {decimals: 0, en: Radius, es: Radio}
chord_mm: {decimals: 0, en: Chord, es: Cuerda}
to_generator_mm: {decimals: 0, en: Leading edge to generator, es: Borde de entrada a generatriz}
to_thickest_mm: {decimals: 0, en: Leading edge to thickest, es: Borde de entrada a espesor máximo}
series_thickness_mm: {decimals: 1, en: Series' thickness, es: Espesor de serie}
thickness_mm: {decimals: 1, en: Fitted thickness, es: Espesor adoptado}
pitch_mm: {decimals: 0, en: Pitch, es: Paso}
hub_diameter_m: {decimals: 2, en: Hub diameter, es: Diámetro del núcleo}
blades_mass_kg: {decimals: 0, en: Mass of the blades, es: Peso de las palas}
gd2_kg_m2: {decimals: 0, en: GD², es: GD²}
required_mm: {decimals: 1, en: Required, es: Exigido}
required_m: {decimals: 3, en: Required, es: Exigida}
diameter_mm: {decimals: 0, en: Diameter, es: Diámetro}
station_mm: {en: From the leading edge, es: Abscisa}
station_percent: {en: From the leading edge, es: Abscisa}
back_mm: {en: Back, es: Dorso}
face_mm: {en: Face, es: Cara}
inner_radius_mm: {en: Inner radius, es: Radio interior}
outer_radius_mm: {en: Outer radius, es: Radio exterior}
half_thickness_mm: {en: Half thickness, es: Semiespesor}
half_thickness_percent: {en: Half thickness, es: Semiespesor}
tensile_strength_N_mm2: {symbol: sigma_B, decimals: 0, en: Tensile strength, es: Resistencia a la tracción}
steel: {en: Steel, es: Acero}
coupling: {en: Coupling, es: Acoplamiento}
propeller_fitting: {en: Fitting of the propeller, es: Montaje de la hélice}
bore_ratio: {symbol: didf, decimals: 2, en: Inner over outer diameter, es: Diámetro interior entre exterior}
rudder_type: {en: Type of rudder, es: Tipo de timón}
rudder_count: {decimals: 0, en: Number of rudders, es: Número de timones}
profile: {en: Section, es: Perfil}
section_name: {en: Section, es: Perfil}
position: {en: Position, es: Posición}
ahead_speed_kt: {decimals: 2, en: Speed ahead, es: Velocidad avante}
astern_speed_kt: {decimals: 2, en: Speed astern, es: Velocidad ciando}
area_percent: {symbol: p_A, decimals: 2, en: Area over the lateral area, es: Área sobre la de deriva}
race_factor: {decimals: 1, en: Factor for the race, es: Factor por el chorro}
min_aspect_ratio: {decimals: 2, en: Least aspect ratio, es: Alargamiento mínimo}
max_aspect_ratio: {decimals: 2, en: Greatest aspect ratio, es: Alargamiento máximo}
max_balance: {decimals: 2, en: Greatest balance, es: Compensación máxima}
min_stall_angle_deg: {decimals: 0, en: Least stall angle, es: Ángulo de desprendimiento mínimo}
max_height_m: {decimals: 2, en: Greatest height, es: Altura máxima}
area_m2: {symbol: A, decimals: 2, en: Area of the blade, es: Área de la pala}
total_area_m2: {decimals: 2, en: Area of all the blades, es: Área de todas las palas}
least_area_m2: {decimals: 2, en: Least area, es: Área mínima}
height_m: {symbol: h, decimals: 2, en: Mean height of the blade, es: Altura media de la pala}
horn_height_m: {decimals: 2, en: Height of the horn, es: Altura del soporte}
chord_m: {symbol: c, decimals: 2, en: Mean chord, es: Cuerda media}
top_chord_m: {decimals: 2, en: Top chord, es: Cuerda superior}
bottom_chord_m: {decimals: 2, en: Bottom chord, es: Cuerda inferior}
taper_ratio: {decimals: 2, en: Bottom over top chord, es: Cuerda inferior entre superior}
thickness_ratio: {symbol: E, decimals: 2, en: Thickness over chord, es: Espesor relativo}
thickness_m: {symbol: t_R, decimals: 3, en: Thickness at the mean chord, es: Espesor en la cuerda media}
aspect_ratio: {symbol: Gamma, decimals: 2, en: Aspect ratio, es: Alargamiento}
aspect_term: {symbol: lam, decimals: 3, en: The rule's aspect ratio, es: Alargamiento reglamentario}
area_ahead_of_stock_m2: {symbol: A_f, decimals: 2, en: Area ahead of the stock, es: Área a proa de la mecha}
balance: {decimals: 3, en: Balance, es: Compensación}
fixed_area_m2: {symbol: A_x, decimals: 2, en: Area of the horn or post, es: Área fija del soporte o codaste}
stall_angle_deg: {symbol: delta_s, decimals: 1, en: Stall angle, es: Ángulo de desprendimiento}
unmet: {en: Not met, es: Incumple}
part: {en: Part, es: Parte}
ahead_centre: {decimals: 2, en: α ahead, es: α avante}
astern_centre: {decimals: 2, en: α astern, es: α ciando}
force_kN: {symbol: C_R, decimals: 1, en: Rudder force, es: Fuerza del timón}
force_kgf: {symbol: F_N, decimals: 0, en: Normal force by Joessel, es: Fuerza normal de Joessel}
centre_m: {symbol: x_p, decimals: 3, en: Centre of pressure from the leading edge, es: Centro de presión desde el borde de ataque}
lever_m: {symbol: r, decimals: 3, en: Lever of the rudder force, es: Brazo de la fuerza del timón}
least_lever_m: {symbol: r_min, decimals: 3, en: The rule's least lever, es: Brazo mínimo reglamentario}
angle_deg: {symbol: delta, decimals: 0, en: Rudder angle, es: Ángulo de timón}
greatest_force_kN: {symbol: C_R, decimals: 1, en: Greatest rudder force, es: Fuerza máxima del timón}
greatest_torque_kNm: {symbol: Q_R, decimals: 1, en: Greatest rudder torque, es: Par máximo del timón}
yield_strength_N_mm2: {symbol: R_eH, decimals: 0, en: Yield strength of the stock, es: Límite elástico de la mecha}
neck_bearing_m: {symbol: l_20, decimals: 2, en: Top of the blade to the neck bearing, es: De la pala al cojinete de limera}
bearing_spacing_m: {decimals: 2, en: Between the bearings, es: Distancia entre cojinetes}
pintle_support: {en: Support of the pintle, es: Apoyo del pinzote}
support_stiffness_kN_m: {decimals: 0, en: Stiffness of the pintle's support, es: Rigidez del apoyo del pinzote}
plating_steel: {en: Steel of the plating, es: Acero del forro}
web_spacing_m: {symbol: s, decimals: 2, en: Short side of a panel, es: Lado corto del panel}
panel_length_m: {symbol: b, decimals: 2, en: Long side of a panel, es: Lado largo del panel}
plating_mm: {decimals: 1, en: Thickness of the plating, es: Espesor del forro}
bearing_material: {en: Material of the bearings, es: Material de los cojinetes}
pintle_diameter_mm: {decimals: 0, en: Diameter of the pintle, es: Diámetro del pinzote}
cone_length_per_taper: {decimals: 0, en: 'Taper of the cone, one in', es: 'Conicidad, uno en'}
ssc_area_m2: {symbol: A_s, decimals: 2, en: Area for the SSC formula, es: Área para la fórmula SSC}
ssc_lever_m: {symbol: x_p, decimals: 3, en: Lever for the SSC formula, es: Brazo para la fórmula SSC}
ssc_diameter_mm: {symbol: d_s, decimals: 1, en: Stock by the SSC formula, es: Mecha por la fórmula SSC}
material_factor: {symbol: k, decimals: 3, en: Material factor, es: Factor de material}
torsion_diameter_mm: {symbol: d_t, decimals: 1, en: Stock for torsion, es: Mecha por torsión}
combined_diameter_mm: {symbol: d_c, decimals: 1, en: Stock for torsion and bending, es: Mecha por torsión y flexión}
stock_diameter_mm: {decimals: 0, en: Diameter of the stock, es: Diámetro de la mecha}
bending_moment_kNm: {symbol: M, decimals: 1, en: Bending moment in the stock, es: Momento flector en la mecha}
equivalent_stress_N_mm2: {decimals: 1, en: Equivalent stress, es: Tensión equivalente}
shear_stress_N_mm2: {decimals: 1, en: Shear stress, es: Tensión tangencial}
bearing: {en: Bearing, es: Cojinete}
bearing_depth_m: {decimals: 2, en: Below the neck, es: Bajo la limera}
reaction_kN: {decimals: 1, en: Reaction, es: Reacción}
journal_mm: {decimals: 0, en: Journal, es: Eje}
bearing_area_mm2: {decimals: 0, en: Least area, es: Área mínima}
bearing_diameter_mm: {decimals: 0, en: Diameter, es: Diámetro}
bearing_length_mm: {decimals: 0, en: Length, es: Longitud}
yield_moment_kNm: {symbol: Q_F, decimals: 1, en: Yield moment of the stock, es: Momento de fluencia de la mecha}
needed_pressure_N_mm2: {symbol: p_req, decimals: 1, en: Push-up pressure needed, es: Presión de calado necesaria}
allowed_pressure_N_mm2: {symbol: p_adm, decimals: 1, en: Pressure allowed, es: Presión admisible}
cone_top_mm: {symbol: d_0, decimals: 0, en: Large end of the cone, es: Diámetro mayor del cono}
cone_bottom_mm: {symbol: d_u, decimals: 0, en: Small end of the cone, es: Diámetro menor del cono}
cone_length_mm: {symbol: l, decimals: 0, en: Length of the cone, es: Longitud del cono}
gudgeon_mm: {symbol: d_a, decimals: 0, en: Outer diameter of the gudgeon, es: Diámetro exterior del alojamiento}
least_push_up_mm: {decimals: 1, en: Least push-up, es: Recorrido de calado mínimo}
most_push_up_mm: {decimals: 1, en: Most push-up, es: Recorrido de calado máximo}
push_up_force_kN: {decimals: 0, en: Push-up force, es: Fuerza de calado}
nut_thread_mm: {decimals: 0, en: Least thread of the nut, es: Rosca mínima de la tuerca}
nut_height_mm: {decimals: 0, en: Least height of the nut, es: Altura mínima de la tuerca}
nut_outer_mm: {decimals: 0, en: Least outer diameter of the nut, es: Diámetro exterior mínimo de la tuerca}
arrangement: {en: Arrangement, es: Disposición}
torque_factor: {symbol: f_s, decimals: 2, en: Factor on the rule's torque, es: Factor sobre el par reglamentario}
hard_over_time_s: {symbol: t_s, decimals: 0, en: Time from 35° to 30°, es: Tiempo de 35° a 30°}
rated_torque_kNm: {decimals: 1, en: Torque of the chosen gear, es: Par del servomotor elegido}
steering_efficiency: {symbol: eta_s, decimals: 2, en: Efficiency of the steering gear, es: Rendimiento del servomotor}
design_torque_kNm: {symbol: Q_s, decimals: 1, en: Torque of the steering gear, es: Par del servomotor}
rate_deg_s: {symbol: omega, decimals: 2, en: Rate of turn of the rudder, es: Velocidad de giro del timón}
gear_power_kW: {symbol: P_s, decimals: 1, en: Power of the steering gear, es: Potencia del servomotor}
auxiliary_torque_kNm: {symbol: Q_aux, decimals: 1, en: Torque of the auxiliary gear, es: Par del gobierno auxiliar}
auxiliary_power_kW: {symbol: P_aux, decimals: 2, en: Power of the auxiliary gear, es: Potencia del gobierno auxiliar}
thruster_count: {decimals: 0, en: Number of units, es: Número de unidades}
sizing: {en: Estimate that governs, es: Estimación que rige}
frequency_Hz: {decimals: 0, en: Frequency of the supply, es: Frecuencia de la red}
displacement_factor: {symbol: k_Delta, decimals: 2, en: Factor on the displacement, es: Factor sobre el desplazamiento}
area_thrust_kN_m2: {symbol: f_A, decimals: 2, en: Thrust for the lateral area, es: Empuje por área de deriva}
specific_thrust_kN_kW: {symbol: f_P, decimals: 2, en: Thrust for the power, es: Empuje por unidad de potencia}
wind_drag_coefficient: {symbol: C_Y, decimals: 2, en: Side-force coefficient, es: Coeficiente de fuerza lateral}
wind_share: {symbol: s_v, decimals: 2, en: Share of the wind's force, es: Fracción de la fuerza del viento}
estimate: {en: Estimate, es: Estimación}
power_kW: {decimals: 0, en: Total power, es: Potencia total}
unit_power_kW: {decimals: 0, en: Power of each unit, es: Potencia por unidad}
tunnel_diameter_mm: {decimals: 0, en: Tunnel, es: Túnel}
source: {en: Error in, es: Error en}
tolerance_percent: {decimals: 1, en: Standard deviation, es: Desviación típica}
origin: {en: Origin, es: Origen}
basis: {en: Basis, es: Fundamento}
effect_kW: {decimals: 0, en: Effect, es: Efecto}
variance_percent: {decimals: 0, en: Variance, es: Varianza}
samples: {decimals: 0, en: Samples, es: Casos}
engine_model: {en: Engine, es: Motor}
resistance_method: {en: Resistance method, es: Método de resistencia}
key: {en: Key, es: Clave}
start: {decimals: 2, en: From, es: Desde}
stop: {decimals: 2, en: To, es: Hasta}
value_count: {decimals: 0, en: Values, es: Valores}
designs: {decimals: 0, en: Designs, es: Diseños}
displaced_t: {symbol: Delta, decimals: 0, en: Displacement, es: Desplazamiento}
power_per_tonne_knot: {decimals: 4, en: kW/(t·kn), es: kW/(t·kn)}
engine: {en: Engine, es: Motor}
service_rpm: {decimals: 1, en: Propeller speed, es: Revoluciones de la hélice}
