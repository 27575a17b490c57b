holtrop_form:
  en: The form factor follows from the length of the run, $L_R$, and from a coefficient for the shape of the stern.
  es: El factor de forma se obtiene de la longitud de salida $L_R$ y de un coeficiente que recoge la forma de la popa.
holtrop_wave:
  en: For the wave resistance, the hull's proportions give $c_7$ = {terms.c7}, $c_15$ = {terms.c15}, $c_16$ = {terms.c16}
    and $lam$ = {terms.wave_length_ratio}; $c_2$ and $c_5$ are the reductions for a bulb and a transom.
  es: Para la resistencia por formación de olas, las proporciones de la carena dan $c_7$ = {terms.c7}, $c_15$ = {terms.c15},
    $c_16$ = {terms.c16} y $lam$ = {terms.wave_length_ratio}; $c_2$ y $c_5$ son las reducciones debidas al bulbo y
    al espejo.
holtrop_slow:
  en: The formula for low speeds applies.
  es: Se aplica la fórmula de bajas velocidades.
holtrop_fast:
  en: Above a Froude number of 0.55 the formula for high speeds applies.
  es: Por encima de un número de Froude de 0,55 se aplica la fórmula de altas velocidades.
holtrop_between:
  en: Between Froude numbers of 0.40 and 0.55 it is interpolated from $R_WA$ and $R_WB$, the values of the two formulas
    at those ends.
  es: Entre los números de Froude 0,40 y 0,55 se interpola entre $R_WA$ y $R_WB$, valores de las dos fórmulas en esos
    extremos.
holtrop_bulb:
  en: A bulb near the surface adds drag, by its emergence $P_B$ and the Froude number of its immersion.
  es: El bulbo, próximo a la superficie, añade una resistencia que depende de su emersión $P_B$ y del número de Froude
    de su inmersión.
holtrop_no_bulb_drag:
  en: The project leaves out the bulb's own surface drag.
  es: El proyecto prescinde de la resistencia propia del bulbo por su cercanía a la superficie.
holtrop_transom:
  en: The immersed transom adds drag until the flow leaves it dry.
  es: El espejo sumergido añade resistencia mientras el flujo no lo deja en seco.
holtrop_dry_transom:
  en: At this speed the transom runs dry, and adds no drag.
  es: A esta velocidad el espejo queda en seco y no añade resistencia.
andersen:
  en: The method has no form factor. It gives the residuary coefficient $C_Rs$ of a standard hull, here for a slenderness
    of {terms.slenderness} and a Froude number of {terms.method_froude} on the submerged length. To it are added corrections
    for the beam-draught ratio ($C_RT$), the centre of buoyancy ($C_Rl$), the shape of the sections ($C_Rf$) and the
    bulb ($C_Rb$).
  es: El método carece de factor de forma. Da el coeficiente residual $C_Rs$ de una carena normal, aquí con una esbeltez
    de {terms.slenderness} y un número de Froude de {terms.method_froude} sobre la eslora sumergida. Se le suman las
    correcciones por relación manga-calado ($C_RT$), centro de carena ($C_Rl$), forma de las cuadernas ($C_Rf$) y
    bulbo ($C_Rb$).
andersen_doubts:
  en: 'The corrections for the sections and for the centre of buoyancy, and the highest Froude number, are unconfirmed:
    the paper itself was not available.'
  es: Las correcciones por forma de las cuadernas y por centro de carena, así como el número de Froude máximo, están
    sin confirmar, al no haberse dispuesto del artículo original.
andersen_bulb:
  en: The one for the bulb is that of {cite[kristensen]}.
  es: La del bulbo es la de {cite[kristensen]}.
oortmerssen:
  en: The method has no form factor, and works on the mean $L_f$ of the two lengths. Its coefficients $c_1$ to $c_4$
    are polynomials in the hull's proportions, and $m$ follows from the prismatic coefficient.
  es: El método carece de factor de forma y trabaja con la media $L_f$ de las dos esloras. Sus coeficientes $c_1$
    a $c_4$ son polinomios de las proporciones de la carena, y $m$ depende del coeficiente prismático.
hollenbach:
  en: The method has no form factor. Its standard coefficient $C_Rs$, on the area $B$·$T$/10, is multiplied by factors
    for the speed, the length and the hull's form. The {given.curve} curve is used.
  es: El método carece de factor de forma. Su coeficiente normal $C_Rs$, referido al área $B$·$T$/10, se multiplica
    por los factores de velocidad, eslora y formas. Se emplea la curva {given.curve}.
tank_model:
  en: 'The model''s results, at a scale of 1:{given.model_scale}, are expanded by {cite[ittc_78]}: its viscous part
    is taken from each measured total, and the rest holds for the ship at the same Froude number.'
  es: 'Los resultados del modelo, a escala 1:{given.model_scale}, se extrapolan según {cite[ittc_78]}: de cada total
    medido se resta la parte viscosa, y el resto vale para el buque a igual número de Froude.'
tank_ship:
  en: The tank's full-scale resistances are kept as given, and split into their parts by {cite[ittc_78]} so as to
    interpolate between them.
  es: Las resistencias a escala real dadas por el canal se respetan, y se descomponen según {cite[ittc_78]} para interpolar
    entre ellas.
tank_result:
  en: With $FF$ = {at.form_factor}, this gives $C_R$ = {at.cr}. Beyond the speeds tested, the nearest coefficient
    is kept.
  es: Con $FF$ = {at.form_factor} resulta $C_R$ = {at.cr}. Fuera de las velocidades ensayadas se mantiene el coeficiente
    más próximo.
