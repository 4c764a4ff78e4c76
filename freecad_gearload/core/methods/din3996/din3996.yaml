# DIN 3996:2012, read second hand in two ports of MITCalc's worm sheet. docs/methods/din3996.md has the departures.
title: DIN 3996
character: checks pitting, wear, root, deflection and temperature of a worm pair in its oil, and gives lives

# symbol: [name, unit, reference, formula]. The user may override the factors.
factors:
  K_A: [application factor, "", "ISO 6336-1, from the shocks"]
  E: [modulus of elasticity, MPa, DIN 3996]
  p_m_star: [parameter for the mean contact stress, "", "DIN 3996, flank forms A, I, K and N"]
  h_star: [parameter for the thickness of the oil film, "", "DIN 3996, flank forms A, I, K and N"]
  s_star: [parameter for the sliding path, "", DIN 3996, "0.78 + 0.21 * u + 5.6 / tan(gamma)"]
  b_2H: [carrying face width of the wheel, mm, "the face, as far as the contact lines fill it"]
  d_f1: [root diameter of the worm, mm, "from the worm's thread"]
  d_f2: [root diameter of the wheel at its throat, mm, "from the wheel's teeth"]
  nu_40: [viscosity at 40 °C, mm²/s, the grade of the oil]
  nu_100: [viscosity at 100 °C, mm²/s, usual for the grade and the base of the oil]
  rho_15: [density of the oil at 15 °C, kg/dm³, usual for the base of the oil]
  Ra_1: [roughness of the worm, µm, a ground worm]
  Y_S: [size factor for friction, "", DIN 3996]
  Y_G: [geometry factor for friction, "", DIN 3996, "sqrt(0.07 / h_star)"]
  Y_W: [material factor for friction, "", DIN 3996]
  Y_R: [roughness factor for friction, "", DIN 3996, "(Ra_1 / 0.5) ** 0.25"]
  mu_0T: [basic coefficient of friction, "", "DIN 3996, for an oil bath"]
  mu_zm: [mean coefficient of friction, "", DIN 3996, "mu_0T * Y_S * Y_G * Y_W * Y_R"]
  fan: [fan on the worm's shaft, "", "1 with a fan, and 0 without"]
  theta_0: [ambient temperature, °C, the temperature around the housing]
  theta_S: [temperature of the oil in the sump, °C, DIN 3996, "theta_0 + (c_1 * T_2 / (a / 63) ** 3 + c_0) * c_2"]
  theta_Slim: [highest temperature of the oil, °C, "DIN 3996, by the base of the oil"]
  c_k: [factor for the cooling of the wheel, "", "DIN 3996: 1 if the worm dips in the oil, and 0.8 if the wheel does"]
  sigma_Hlim: [pitting strength, MPa, "DIN 3996, lowered for a weaker casting or grade"]
  Z_h: [life factor, "", "DIN 3996: (25,000 h / life)^(1/6), at most 1.6"]
  Z_v: [speed factor, "", DIN 3996, "sqrt(5 / (4 + v_g))"]
  Z_s: [size factor, "", DIN 3996, "sqrt(3000 / (2900 + a))"]
  Z_u: [ratio factor, "", DIN 3996, "min((u / 20.5) ** (1 / 6), 1)"]
  Z_oil: [oil factor for pitting, "", DIN 3996]
  W_ML: [factor of material and oil for wear, "", DIN 3996]
  starts: [starts in an hour, "", "steady running"]
  J_0T: [basic intensity of wear, "", "DIN 3996, for an oil bath"]
  delta_Wlim: [allowable wear, mm, DIN 3996, "0.3 * m_x * cos(gamma)"]
  s_K: [thickness of the rim under the teeth, mm, "from the root to the bore"]
  Y_K: [rim thickness factor, "", DIN 3996]
  f_caution: [caution for the root, "", "GearLoad's own, because S_F is 3.5 % above the result of the standard's example"]
  tau_Flim: [shear strength of the root, MPa, "DIN 3996, lowered for a weaker casting or grade"]
  Y_NL: [life factor of the root, "", "1, for teeth that must keep their shape"]
  Y_M: [mean stress factor, "", "0.7 for reversed bending, as in ISO 6336-3"]
  l_1: [distance from the mesh to the first bearing of the worm, mm, "from the bearings, or else 0.75 centre distances"]
  l_2: [distance from the mesh to the second bearing of the worm, mm, "from the bearings, or else 0.75 centre distances"]
  delta_lim: [allowable deflection of the worm, mm, DIN 3996, "0.04 * sqrt(m_x)"]
  S_min: [required safety factor, "", "for all checks but that of the temperature"]
  S_Hmin: [required safety against pitting, "", DIN 3996]
  S_Wmin: [required safety against wear, "", DIN 3996]
  S_Fmin: [required safety against breakage, "", DIN 3996]
  S_deltamin: [required safety against deflection, "", DIN 3996]
  S_Tmin: [required safety against heating, "", DIN 3996]
# These factors have a range, [least, greatest]. All other factors must be positive.
may_be_zero: {fan: [0, 1], starts: [0, 200], theta_0: [-60, 200], theta_S: [-40, 200], nu_40: [10, 3200], nu_100: [2, 500],
  rho_15: [0.6, 1.5]}
results:
  a: [centre distance, mm, from the gears]
  m_x: [axial module, mm, from the worm]
  z_1: [number of starts, "", from the worm]
  z_2: [number of the wheel's teeth, "", from the wheel]
  d_m1: [mean diameter of the worm, mm, from the worm]
  d_m2: [mean diameter of the wheel, mm, from the gears, "2 * a - d_m1"]
  q: [diameter quotient, "", from the worm, "d_m1 / m_x"]
  u: [ratio, "", from the gears]
  x: [profile shift, "", from the centre distance]
  gamma: [lead angle, deg, from the worm]
  alpha_0: [pressure angle, deg, from the worm]
  E_red: [reduced modulus of elasticity, MPa, DIN 3996]
  T_2: [torque on the wheel, N·m, the load]
  F_tm2: [tangential load on the wheel, N, DIN 3996, "2000 * K_A * T_2 / d_m2"]
  L_h: [required life, h, the load]
  v_g: [sliding speed, m/s, DIN 3996]
  sigma_Hm: [mean contact stress, MPa, DIN 3996, "4 / pi * sqrt(1000 * p_m_star * K_A * T_2 * E_red / a ** 3)"]
  sigma_HG: [limit of the contact stress, MPa, DIN 3996, "sigma_Hlim * Z_h * Z_v * Z_s * Z_u * Z_oil"]
  S_H: [safety against pitting, "", DIN 3996, "sigma_HG / sigma_Hm"]
  eta_z: [efficiency of the mesh when the worm drives, "", DIN 3996]
  P_Vz: [power lost in the mesh, W, DIN 3996]
  P_V0: [power lost without load, W, DIN 3996]
  P_VLP: [power lost in the bearings, W, "DIN 3996, if both bearings locate the worm"]
  P_VD: [power lost in the seals, W, "DIN 3996, for two seals"]
  eta_ges: [efficiency of the whole gearbox, "", DIN 3996]
  c_0: [warming of the sump without load, K, DIN 3996]
  c_1: [factor of the load on the warming, "", DIN 3996]
  c_2: [factor of the oil on the warming, "", "DIN 3996, with a sign that no source confirms"]
  S_T: [safety against heating, "", "DIN 3996: the ratio of both temperatures in °C"]
  theta_M: [temperature of the wheel, °C, DIN 3996]
  eta_0M: [dynamic viscosity at the wheel's temperature, Pa·s, DIN 3996]
  h_min: [thickness of the oil film, µm, DIN 3996]
  W_S: [structure factor of the oil, "", DIN 3996]
  W_H: [pressure factor for wear, "", DIN 3996]
  K_W: [film parameter for wear, "", DIN 3996, "h_min * W_S * W_H"]
  W_NS: [factor for starts, "", DIN 3996, "1 + 0.015 * starts"]
  delta_W: [wear in the required life, mm, DIN 3996]
  S_W: [safety against wear, "", DIN 3996, "delta_Wlim / delta_W"]
  s_f2: [thickness of the worn root, mm, "DIN 3996, at the allowable wear"]
  Y_F: [form factor, "", DIN 3996, "2.9 * m_x / s_f2"]
  tau_F: [shear stress in the root, MPa, DIN 3996, "F_tm2 / (b_2H * m_x) * 0.5 * Y_F * Y_K / cos(gamma)"]
  S_F: [safety against breakage, "", DIN 3996, "tau_Flim * Y_NL * Y_M / tau_F"]
  S_F_cautious: [safety against breakage that is judged, "", "GearLoad's rule", "S_F / f_caution"]
  delta_m: [deflection of the worm, mm, DIN 3996]
  S_delta: [safety against deflection, "", DIN 3996, "delta_lim / delta_m"]

# The range in which the fits behave. The standard's own range was not found, so these limits are GearLoad's.
ranges: {a: [40, 500], q: [6, 22], z_1: [1, 6], z_2: [20, 100], x: [-0.5, 1], alpha_0: [14.5, 25]}

# c_alpha is in m²/N, and c_2 is the constant in the formula of that name. The densities are usual figures.
# The source allows polyglycol 110 °C, but the standard's example takes 100 °C.
oils:
  mineral: {Z_oil: 0.89, c_alpha: 1.7e-8, k_rho: 7.0e-4, c_2: 9, theta_Slim: 90, rho_15: 0.9}
  PAO: {Z_oil: 0.94, c_alpha: 1.4e-8, k_rho: 7.6e-4, c_2: 5, theta_Slim: 100, rho_15: 0.85}
  polyglycol: {Z_oil: 1.0, c_alpha: 1.3e-8, k_rho: 7.7e-4, c_2: 0, theta_Slim: 100, rho_15: 1.02}

# For an oil bath. mu_0T is [least, scale, offset, exponent, most], and J_0T is [scale, exponent].
fits:
  tin:
    mineral: {mu_0T: &mineral [0.033, 0.079, 0.2, 1.55, 0.1], J_0T: [6.5e-11, -2.68]}
    PAO: {mu_0T: &PAO [0.027, 0.0056, 0.15, 1.63, 0.096], J_0T: [5.58e-10, -1.91]}
    polyglycol: {mu_0T: &polyglycol [0.024, 0.0032, 0.1, 1.71, 0.094], J_0T: [2.23e-10, -1.91]}
  aluminium:
    mineral: {mu_0T: *mineral, J_0T: [5.45e-9, -1.23]}
    PAO: {mu_0T: *PAO, J_0T: [1.66e-8, -1.17]}
    polyglycol: {mu_0T: *polyglycol, J_0T: [1.66e-8, -1.17]}
  iron:
    mineral: {mu_0T: [0.055, 0.015, 0.2, 0.87, 0.1], J_0T: [9.0e-11, -3.7]}
    PAO: {mu_0T: [0.055, 0.015, 0.2, 0.87, 0.1], J_0T: [9.0e-11, -3.7]}
    polyglycol: {mu_0T: [0.034, 0.015, 0.19, 0.97, 0.1], J_0T: [5.8e-11, -1.58]}

# The bronzes are centrifugally cast. An iron stands under the code of its treatment, with its tensile strength.
wheels:
  CuSn12: {alloy: CuSn12, kind: tin, E: 88300, nu: 0.35, sigma_Hlim: 425, tau_Flim: 92, Y_W: 1.0,
    W_ML: {mineral: 1.6, PAO: 1.6, polyglycol: 2.25}}
  CuSn12Ni2: {alloy: CuSn12Ni2, kind: tin, E: 98100, nu: 0.35, sigma_Hlim: 520, tau_Flim: 100, Y_W: 0.95,
    W_ML: {mineral: 1.0, PAO: 1.0, polyglycol: 1.75}}
  CuAl10Fe5Ni5: {alloy: CuAl10Fe5Ni5, kind: aluminium, E: 122600, nu: 0.35, sigma_Hlim: 660, tau_Flim: 128, Y_W: 1.1,
    W_ML: &in_any_oil {mineral: 1.0, PAO: 1.0, polyglycol: 1.0}}
  GGG: {alloy: EN-GJS-400-15, kind: iron, sigma_u: 400, E: 175000, nu: 0.3, sigma_Hlim: 490, tau_Flim: 115, Y_W: 1.0,
    W_ML: *in_any_oil}
  GG: {alloy: EN-GJL-250, kind: iron, sigma_u: 250, E: 98100, nu: 0.3, sigma_Hlim: 350, tau_Flim: 70, Y_W: 1.05,
    W_ML: *in_any_oil}

# The listed bronzes. The standard has no sand or chill castings. Their shares of the strength of flank and root are
# those that they have in the list of materials, and are unconfirmed.
bronzes:
  phosphor bronze: {wheel: CuSn12, casting: sand cast, shares: [0.845, 0.7]}
  chill-cast phosphor bronze: {wheel: CuSn12, casting: chill cast, shares: [0.925, 0.85]}
  centrifugal tin bronze: {wheel: CuSn12, casting: centrifugally cast}
  centrifugal phosphor bronze: {wheel: CuSn12Ni2, casting: centrifugally cast}
  aluminium bronze: {wheel: CuAl10Fe5Ni5, casting: centrifugally cast}
