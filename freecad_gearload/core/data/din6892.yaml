title: DIN 6892, method C
key_yield_strength: 430  # In MPa, for cold-drawn C45. It is recalled and unconfirmed.

# DIN 6885: [largest shaft diameter, width, height, depth in the shaft], in mm.
# The rows up to `confirmed_up_to` were read in secondary sources. The others are recalled and unconfirmed.
smallest_shaft: 6
confirmed_up_to: 85
sizes:
  [[8, 2, 2, 1.2], [10, 3, 3, 1.8], [12, 4, 4, 2.5], [17, 5, 5, 3], [22, 6, 6, 3.5], [30, 8, 7, 4], [38, 10, 8, 5],
   [44, 12, 8, 5], [50, 14, 9, 5.5], [58, 16, 10, 6], [65, 18, 11, 7], [75, 20, 12, 7.5], [85, 22, 14, 9],
   [95, 25, 14, 9], [110, 28, 16, 10], [130, 32, 18, 11], [150, 36, 20, 12], [170, 40, 22, 13], [200, 45, 25, 15],
   [230, 50, 28, 17], [260, 56, 32, 20]]

# The widths of the square keys of ANSI B17.1, in inches. Half of such a key lies in the shaft. They are recalled.
inch_widths: [0.0625, 0.09375, 0.125, 0.15625, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.625, 0.75, 0.875, 1, 1.25, 1.5]

# symbol: [name, unit, reference, formula]
results:
  d: [diameter of the shaft, mm, the shaft]
  b: [width of the key, mm, DIN 6885]
  h_tr: [bearing height, mm, "DIN 6885: the height of the key, less the depth in the shaft"]
  l: [length of the key, mm, the shaft]
  l_tr: [bearing length, mm, "DIN 6892: the straight length inside the hub, and at most 1.3 d"]
  i_phi: [number of keys that carry, "", "DIN 6892: one key counts fully, and each of two counts 0.75"]
  R_shaft: [yield strength of the shaft, MPa, its material]
  R_hub: [strength of the hub, MPa, its material]
  R_key: [yield strength of the key, MPa, cold-drawn C45]
  p_zul: [allowable pressure, MPa, "DIN 6892: 0.9 times the least strength"]
  K_A: [application factor, "", the drive]
  M_t: [torque, N·m, "the larger of K_A times the running torque, and the peak torque"]
  p: [pressure, MPa, DIN 6892, "2000 * M_t / (d * h_tr * l_tr * i_phi)"]
  S: [safety against pressure, "", DIN 6892, "p_zul / p"]
  tau: [shear stress in the key, MPa, the section between shaft and hub, "2000 * M_t / (d * b * l_tr * i_phi)"]
  S_tau: [safety against shear, "", the distortion energy, "0.577 * R_key / tau"]
  p_nom: [pressure without shocks or peak, MPa, the running torque]
  tau_nom: [shear stress without shocks or peak, MPa, the running torque]
