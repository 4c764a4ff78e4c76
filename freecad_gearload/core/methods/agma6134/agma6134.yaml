# ANSI/AGMA 6134-C21, read second hand. The heat balance is that of Shigley's Mechanical Engineering Design, chapter 15.
title: AGMA 6134
standard: AGMA
character: checks wear and bending of a bronze wheel on a hardened worm, with a service factor for shocks and hours

# symbol: [name, unit, reference, formula]. The user may override the factors.
factors:
  K_A: [service factor, "", "AGMA 6134 Table A.1"]
  K_O: [service factor, "", "another name for K_A"]
  SF: [service factor, "", "another name for K_A"]
  K_L: [life factor for wear, "", "the life curve of DIN 3996, in place of the hours in K_A; AGMA 6134 has none"]
  K_d: [materials factor of the casting, "", "AGMA 6134 Table 3"]
  K_s: [materials factor, "", "AGMA 6134 eq. 13", "min(K_d, 720 + a ** 3 / 1580.24)"]
  K_m: [ratio correction factor, "", "AGMA 6134 Table 4"]
  K_v: [sliding velocity factor, "", "AGMA 6134 Table 5"]
  K_n: [speed factor of the wheel, "", "AGMA 6134 Table 6"]
  K_n_stat: [speed factor of the wheel at rest, "", "AGMA 6134 Table 6, at 0 rpm"]
  K_rev: [reversed bending factor, "", "ISO 6336-3, because AGMA 6134 gives no rule"]
  Z_oil: [oil factor for wear, "", "AGMA 6134 Table 7: mineral 1, PAO 1.1, PAG 1.21"]
  Z_mu: [oil factor for friction, "", "AGMA 6134 Table 7: mineral 1, PAO 0.85, PAG 0.65"]
  mu: [coefficient of friction, "", "AGMA 6134 eq. 14, unless the friction of the mesh is given"]
  sigma_AB: [allowable bending stress of bronze, MPa, "AGMA 6134 eq. 23"]
  b_e: [effective face width, mm, "AGMA 6134 eq. 11: at most two thirds of the worm's diameter"]
  d_f2: [root diameter of the wheel at its throat, mm, "from the wheel's teeth"]
  l_f: [root length of the wheel's teeth, mm, "AGMA 6134 eq. 12"]
  A: [outer area of the housing, m², "Shigley eq. 15-52: the least area that AGMA recommends"]
  h_CR: [heat transfer coefficient of the housing, W/(m²·K), "Shigley eq. 15-50, without a fan"]
  theta_0: [ambient temperature, °C, the temperature around the housing]
  theta_oil_max: [highest temperature of the oil, °C, "200 °F, the usual limit for mineral oil"]
  S_min: [required safety factor, "", "the rating and the service factor already include a margin"]
  S_Hmin: [required safety factor for wear, "", "the rating and the service factor already include a margin"]
  S_Fmin: [required safety factor for bending, "", "the rating and the service factor already include a margin"]
  S_min_stat: [required static safety factor, "", "the allowable stress already includes a margin"]
# These factors have a range, [least, greatest]. All other factors must be positive.
may_be_zero: {mu: [0, 0.5], theta_0: [-60, 200]}
results:
  a: [centre distance, mm, "AGMA 6134 eq. 1"]
  d_1: [pitch diameter of the worm, mm, "AGMA 6134 eq. 6"]
  d_2: [pitch diameter of the wheel, mm, "AGMA 6134 eq. 6"]
  p_x: [axial pitch, mm, "AGMA 6134 eq. 7"]
  gamma: [lead angle, deg, "from the worm"]
  u: [ratio, "", "AGMA 6134 eq. 8"]
  v: [sliding speed, m/s, "AGMA 6134 eq. 9"]
  F_wear: [allowable tangential load for wear, N, "AGMA 6134 eq. 15", "K_s * K_m * K_v * b_e * Z_oil * d_2 ** 0.8 / 75.948"]
  T_wear: [wheel torque for wear, N·m, "AGMA 6134 eq. 20", "F_wear * d_2 / 2000"]
  P_out_wear: [output power for wear, kW, "AGMA 6134 eq. 17"]
  P_in_wear: [input power for wear, kW, "AGMA 6134 eq. 19"]
  F_bending: [allowable tangential load for bending, N, "AGMA 6134 eq. 24", "3.6 * K_n * K_rev * p_x * l_f * sigma_AB * cos(gamma) / pi"]
  T_bending: [wheel torque for bending, N·m, "AGMA 6134 eq. 25", "F_bending * d_2 / 2000"]
  P_in_bending: [input power for bending, kW, "AGMA 6134 eq. 26"]
  T_static: [wheel torque for static strength, N·m, "AGMA 6134 eq. 24 and 25, at rest", "3.6 * K_n_stat * p_x * l_f * sigma_AB * cos(gamma) / pi * d_2 / 2000"]
  T_peak: [peak or holding torque on the wheel, N·m, "the load"]
  T_wheel: [torque on the wheel, N·m, "the load"]
  eta: [efficiency when the worm drives, "", "AGMA 6134 eq. 21"]
  eta_back: [efficiency when the wheel drives, "", "AGMA 6134 eq. 22"]
  P_loss: [power lost in the mesh, kW, "Shigley eq. 15-49"]
  theta_oil: [temperature of the oil, °C, "Shigley eq. 15-51", "theta_0 + 1000 * P_loss / (h_CR * A)"]

imperial_symbols:
  {K_s: C_s, K_m: C_m, K_v: C_v, b_e: F_e, d_1: d, d_2: D_m, a: C, u: m_G, v: V_s, gamma: lambda, F_wear: W_t,
   theta_0: t_a, theta_oil: t_s}

# Table 7: the factor Z_oil, by the base of the oil.
oils: {mineral: 1.0, PAO: 1.1, polyglycol: 1.21}

# Table 3: K_d = constant - slope · lg d_2, at most 1000. `material` is the listed bronze that is cast in this way.
castings:
  sand cast: {material: phosphor bronze, constant: 1859.1035, slope: 476.5454}
  chill cast: {material: chill-cast phosphor bronze, constant: 2052.0114, slope: 455.8259}
  centrifugally cast: {material: centrifugal phosphor bronze, constant: 1503.8103, slope: 179.7503}

# Table A.1, for an electric motor. The columns are up to half an hour a day, less than 3 hours, 3 to 10 hours, and more.
# The rows are the standard's uniform load and its moderate, heavy and extreme shocks.
# The source has 2.50 for extreme shocks and less than 3 hours. Its neighbours show that this is a misprint of 1.50.
service_factors:
  uniform: [1.00, 1.00, 1.00, 1.25]
  light: [1.00, 1.00, 1.25, 1.50]
  medium: [1.00, 1.25, 1.50, 1.75]
  heavy: [1.25, 1.50, 1.70, 2.00]
