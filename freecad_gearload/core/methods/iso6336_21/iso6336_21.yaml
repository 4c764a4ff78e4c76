# ISO/TS 6336-21, read second hand. docs/methods/iso6336-21.md says where.
title: ISO/TS 6336-21
character: checks only scuffing, from the mean temperature of the flanks
material_scope: iso6336

# symbol: [name, unit, reference, formula]. The user may give the inputs and override the factors.
# What the user gives for ISO 6336 counts here too, unless it is given here.
factors:
  S_intmin: [required safety against scuffing, "", "the risk is high below 1, and low above 2"]
  grade: [accuracy grade, "", "ISO 1328-1:2013; from the accuracy"]
  Ra: [flank roughness Ra, µm, "a sixth of Rz, which follows from the accuracy"]
  C_a: [tip relief, µm, by default the relief that running in gives]
  nu_40: [oil viscosity at 40 °C, "mm²/s", the grade of the oil]
  nu_100: [oil viscosity at 100 °C, "mm²/s", usual for the grade and the base]
  rho_15: [density of the oil at 15 °C, "kg/m³", usual for a mineral oil of this grade]
  theta_oil: [temperature of the oil, °C, in the sump or at the jets]
  T_1T: [pinion torque at which the oil fails its test, "N·m", "FZG A/8.3/90, from the scuffing stage"]
  K_A: [application factor, "", "ISO 6336-1, from the shocks"]
  K_v: [dynamic factor, "", "ISO 6336-1, method B"]
  K_Hbeta: [face load factor for contact, "", "ISO 6336-1, method C"]
  K_Halpha: [transverse load factor for contact, "", "ISO 6336-1, method B"]
  K_Bgamma: [helical load factor, "", "ISO/TS 6336-21, from the total contact ratio"]
  C_eff: [tip relief that suits the load, µm, "ISO/TS 6336-21: the deflection of the teeth"]
  X_L: [lubricant factor, "", "ISO/TS 6336-21: mineral 1, PAO 0.8, polyglycol 0.7"]
  X_S: [lubrication factor, "", "ISO/TS 6336-21: spray 1.2, dip 1, submerged 0.2"]
  X_W: [welding factor, "", "ISO/TS 6336-21; the lower of both materials"]
  X_M: [thermal flash factor, "", "ISO/TS 6336-21, for steel"]
  X_E: [running-in factor, "", "ISO/TS 6336-21: 1 when run in, and 1 + 30 Ra / ρ when new"]
  X_R: [roughness factor, "", ISO/TS 6336-21, "2.2 * (Ra_mean / rho_redC) ** 0.25"]
  X_alphabeta: [pressure angle factor, "", "ISO/TS 6336-21, method A"]
  X_BE: [geometry factor at the tip of the pinion, "", ISO/TS 6336-21]
  X_Q: [approach factor, "", "ISO/TS 6336-21, from the paths of approach and recess"]
  X_Ca: [tip relief factor, "", "ISO/TS 6336-21; 1 for grades coarser than 6"]
  X_eps: [contact ratio factor, "", ISO/TS 6336-21]
  X_mp: [factor for several mates, "", "ISO/TS 6336-21: (1 + mates) / 2"]
  mu_mC: [mean coefficient of friction, "", ISO/TS 6336-21, "0.045 * (max(w_Bt, 150) * K_Bgamma / (v_SigmaC * rho_redC)) ** 0.2 * eta_oil ** -0.05 * X_R * X_L"]
# These factors have a range, [least, greatest]. All other factors must be positive.
may_be_zero: {C_a: [0, 1000], theta_oil: [-40, 200], rho_15: [600, 1500]}
results:
  a: [centre distance, mm, from the geometry]
  b: [face width, mm, the width that both gears share]
  F_t: [nominal tangential load, N, at the reference circle]
  v: [pitch-line speed, "m/s", at the reference circle]
  v_SigmaC: [sum of the rolling speeds, "m/s", "ISO/TS 6336-21, with v at most 50 m/s"]
  rho_redC: [relative radius of curvature at the pitch point, mm, ISO/TS 6336-21]
  Ra_mean: [mean roughness of both flanks, µm, ISO/TS 6336-21]
  eta_oil: [viscosity of the oil at its temperature, "mPa·s", from the viscosities at 40 °C and 100 °C]
  w_Bt: [line load, "N/mm", ISO/TS 6336-21, "K_A * K_v * K_Hbeta * K_Halpha * F_t / b"]
  theta_flaint: [mean flash temperature, K, ISO/TS 6336-21, "mu_mC * X_M * X_BE * X_alphabeta * (K_Bgamma * w_Bt) ** 0.75 * sqrt(v) / a ** 0.25 * X_E * X_eps / (X_Q * X_Ca)"]
  theta_M: [bulk temperature, °C, "ISO/TS 6336-21, method C", "theta_oil + 0.7 * X_S * X_mp * theta_flaint"]
  theta_int: [integral temperature, °C, ISO/TS 6336-21, "theta_M + 1.5 * theta_flaint"]
  theta_intS: [scuffing temperature, °C, ISO/TS 6336-21, "80 + 0.23 * T_1T * X_L + 1.5 * X_W * 0.2 * T_1T * (100 / nu_40) ** 0.02 * X_L"]
  S_int: [safety against scuffing, "", "ISO/TS 6336-21, with both temperatures in °C", "theta_intS / theta_int"]
  S_Sl: [safety of the torque against scuffing, "", ISO/TS 6336-21, "(theta_intS - theta_oil) / (theta_int - theta_oil)"]

X_L: {mineral: 1.0, PAO: 0.8, polyglycol: 0.7}
X_S: {dip: 1.0, spray: 1.2}
X_W: {usual: 1.0, nitrided: 1.5, austenitic: 0.45}
# The pinion's torque in N·m, by the load stage of the test FZG A/8.3/90. The last two are GEARpie's.
T_1T: {3: 35.3, 4: 60.8, 5: 94.1, 6: 135.3, 7: 183.4, 8: 239.3, 9: 302.0, 10: 372.6, 11: 450.1, 12: 534.5, 13: 626.9, 14: 714.2}
