# VDI 2736 part 2 (2014), read second hand. docs/methods/vdi2736.md says where.
title: VDI 2736
character: checks plastic teeth for breakage, wear, deflection and heat, at the temperature that they reach under the load

# symbol: [name, unit, reference, formula]. The user may give the inputs and override the factors.
factors:
  theta_0: [ambient temperature, °C, the temperature around the gears]
  R_G: [thermal resistance of the housing, "K/W", "VDI 2736-2: R / A; 0 in open air, about 0.06 / area in m² when closed"]
  ED: [share of the time that the gears run in any ten minutes, "", VDI 2736-2]
  S_min: [required safety factor for root and flank, "", given by the user]
  S_Fmin: [required safety against breakage, "", "VDI 2736-2: 2 for its own curves; 1.3 for the shear of a worm wheel; 1 for the line of the other plastics, which is a lower bound"]
  S_Hmin: [required safety against pitting, "", VDI 2736-2]
  K_A: [application factor, "", "ISO 6336-1, from the shocks"]
  mu: [coefficient of friction, "", VDI 2736-2]
  H_V: [tooth loss factor, "", VDI 2736-2 eq. 8]
  E: [modulus of elasticity, MPa, from the material]
  nu: [Poisson's ratio, "", from the material]
  theta_max: [highest continuous temperature, °C, from the material]
  theta_root: [root temperature, °C, VDI 2736-2 eq. 7]
  theta_flank: [flank temperature, °C, VDI 2736-2 eq. 9]
  sigma_FlimN: [root fatigue strength, MPa, "VDI 2736-2 or GearLoad's line, at the root temperature"]
  sigma_HlimN: [flank fatigue strength, MPa, "VDI 2736-2, at the flank temperature"]
  Y_Fa: ["form factor, loaded at the tip", "", DIN 3990-3]
  Y_Sa: ["stress correction, loaded at the tip", "", DIN 3990-3]
  Y_eps: [contact ratio factor, "", VDI 2736-2, "0.25 + 0.75 / max(eps_alpha, 1)"]
  Y_beta: [helix angle factor, "", VDI 2736-2]
  Y_B: [rim thickness factor, "", 1 for a thick rim]
  Y_M: [mean stress factor, "", "0.7 for reversed bending, as for metals"]
  sigma_puls: [pulsating tensile strength of a worm wheel, MPa, "the root's curve; those of POM and PA66 times 0.85, which fits the example of VDI 2736-3"]
  C_lim: [allowable load characteristic of a worm wheel, MPa, "the example of VDI 2736-3, for POM that slides at 1.6 m/s"]
  eps_n: [contact ratio in the normal section, "", VDI 2736-3]
  b_max: [width over which the worm reaches into the wheel, mm, VDI 2736-3]
  s_shear: [thickness of the tooth where it shears, mm, "VDI 2736-3: at the worm's tips, or else at the reference circle"]
  s_a2: [thickness of the tooth at its tip, mm, VDI 2736-3]
  k_W: [wear coefficient, "1e-6 mm³/(N·m)", VDI 2736-2]
  W_max: [allowable wear, mm, "VDI 2736-2: 0.1 to 0.2 modules", "0.1 * m_n"]
  lambda_max: [allowable tip deflection, mm, VDI 2736-2, "0.07 * m_n"]
  sigma_y: [tensile strength at yield, MPa, from the material]
  fatigue_ratio: [share of the strength that remains at two million cycles, "", from the material]
  layer_ratio: [strength across the layers as a share of that along them, "", from the material]
  curve_share: [share of the polymer's root curve, "", from the material]
  Y_walls: [factor for thin walls around sparse infill, "", "0.75, fitted to tests of ABS gears"]
  h_air: [heat transfer to still air, W/(m²·K), "a usual figure for natural convection and radiation, recalled"]
  f_theta: [share of a plastic's strength that remains when it is warm, "", "an estimate: 1 % less for each kelvin above 20 °C"]
  Y_y: [breaking stress of the root as a multiple of the strength, "", "GearLoad's rule: 1.4 if ductile, and 1 if brittle"]
  S_Fmin_stat: [required static safety of the root, "", "1.5, because brands differ and the breaking tests are few"]
  S: [safe static stress of a metal mate, MPa, "Boston Gear, Table I"]
  K_v: [speed factor of a metal mate, "", "Boston Gear, tooth strength formula"]
  K_rev: [reversed bending factor of a metal mate, "", "KHK after JGMA: 2/3 for load on both flanks"]
  k_y: [share of the yield stress that a metal mate may carry at rest, "", "GearLoad's rule: 0.75"]
  S_stat: [safe stress of a metal mate under a peak load, MPa, "a share of the yield stress, and at least S"]
# These factors have a range, [least, greatest]. All other factors must be positive.
may_be_zero: {theta_0: [-60, 200], R_G: [0, 1000], ED: [0.01, 1]}
results:
  T_1_stat: [static torque on the pinion, "N·m", "the peak torque, or the torque at standstill"]
  F_t_stat: [static tangential load, N, "at the reference circle, or at the mean diameter of a bevel gear"]
  sigma_F_stat: [static root stress, MPa, "VDI 2736-2 eq. 10, without K_A, and without the notch if the plastic is ductile"]
  sigma_FP_stat: [stress at which one load may break the root, MPa, "Y_y times the strength, lowered for warmth and for upright layers"]
  S_F_stat: [static safety of the root, "", "GearLoad's rule", "sigma_FP_stat / sigma_F_stat"]
  Y_St: [stress correction of the test gear, "", "VDI 2736-2: 2 for its own curves"]
  x_E: [generating profile shift, "", "the profile shift, reduced by the thinning for backlash"]
  z_n: [virtual tooth count, "", "ISO 6336-3: z / (cos² β_b cos β)"]
  s_Fn: [root chord, mm, "ISO 6336-3, at the 30° tangent"]
  h_F: [bending arm, mm, ISO 6336-3]
  alpha_Fen: [angle of the load on the tooth, deg, ISO 6336-3]
  rho_F: [fillet radius at the chord, mm, ISO 6336-3]
  q_s: [notch parameter, "", ISO 6336-3, "s_Fn / (2 * rho_F)"]
  b: [face width, mm, the width that both gears share]
  l_thread: [loaded length of the thread, mm, "the face, and the depth of the thread"]
  m_n: [normal module, mm, "input; for bevel gears, in the middle of the face"]
  F_t: [nominal tangential load, N, "at the reference circle, or at the mean diameter of a bevel gear"]
  eps_alpha: [transverse contact ratio, "", "from the geometry, as far as both flanks are involutes"]
  N_L: [load cycles, "", from the life]
  P_V: [power lost in the mesh, W, "VDI 2736-2: P μ H_V"]
  C: [load characteristic of a worm wheel, MPa, "VDI 2736-3, with K_A"]
  A_shear: [sheared area of one tooth, mm², VDI 2736-3, "b_max * (4 * s_shear + s_a2) / 5"]
  tau_F: [shear stress in the root, MPa, "VDI 2736-3: the load with K_A, on the whole teeth in contact"]
  tau_F_stat: [static shear stress in the root, MPa, "VDI 2736-3, without K_A"]
  S_tau: [safety against shearing, "", VDI 2736-3, "0.75 * Y_M * sigma_puls / tau_F"]
  S_tau_stat: [static safety against shearing, "", "GearLoad's rule", "0.75 * f_theta * sigma_y / tau_F_stat"]
  sigma_F: [root stress, MPa, VDI 2736-2 eq. 10]
  S_F: [safety against breakage, "", VDI 2736-2 eq. 13, "Y_St * Y_M * sigma_FlimN / sigma_F"]
  sigma_H: [contact stress, MPa, VDI 2736-2 eq. 14]
  S_H: [safety against pitting, "", VDI 2736-2 eq. 17, "sigma_HlimN / sigma_H"]
  l_Fl: [length of the active flank, mm, VDI 2736-2 eq. 20]
  W_m: [mean wear, mm, VDI 2736-2 eq. 19]
  lambda_tip: [tip deflection, mm, VDI 2736-2 eq. 22]

# The heat transfer coefficient in K (m/s)^0.75 mm^1.75 / W, by the material of the mating gear.
k_theta:
  steel: {flank: 6300, root: 895}
  plastic: {flank: 9000, root: 2148}

# The coefficient of friction and its status. It depends on the two materials in dry running, and otherwise on the lubricant.
mu:
  POM/steel: [0.20, read]
  PA66/steel: [0.20, read]
  POM/POM: [0.28, read]
  PA66/PA66: [0.40, read]
  PA66/POM: [0.18, read]
  oil: [0.04, read]
  grease: [0.09, unconfirmed]

# The wear coefficient in dry running, in 1e-6 mm³/(N·m), by the worn plastic and then by its mate.
# The values are recalled or fitted to a few gear tests, so they are unconfirmed.
k_W:
  POM: {steel: 3.4, PA66: 5, POM: 60, other: 60}
  PA66: {steel: 11.4, POM: 5, PA66: 30, other: 30}
# Any other plastic wears like PLA and PETG, whose tests lie this far apart. The verdict takes the safe value.
k_W_of_others: {safe: 1000, hopeful: 100}

# What a plastic gets if its material does not say. No listed plastic has less. E is in MPa, and theta_max in °C.
least: {fatigue_ratio: 0.06, layer_ratio: 0.3, E: 720, theta_max: 40}
stiffest_plastic: 7000  # MPa
nu_of_plastic: 0.4
