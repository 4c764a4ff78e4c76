# symbol: [name, unit, reference, formula]
results:
  z: [teeth, "", input]
  m: [module, mm, "normal; a bevel's is outer transverse, a worm's axial"]
  alpha_n: [normal pressure angle, deg, input]
  beta: [helix or spiral angle, deg, input]
  x: [profile shift, "", input]
  u: [ratio, "", "wheel teeth over pinion teeth"]
  b: [shared face width, mm, "the overlap of the two faces"]
  d: [pitch diameter, mm, "HPC Gears, formulas"]
  d_a: [tip diameter, mm, "HPC Gears, formulas; with the gear's own addendum and shift"]
  d_f: [root diameter, mm, "HPC Gears, formulas; with the gear's own dedendum and shift"]
  d_w: [working pitch diameter, mm, "the centre distance, divided in the ratio"]
  d_m: [mean pitch diameter, mm, "KHK: d - b sin δ"]
  a: [centre distance, mm, "as placed"]
  alpha_wt: [working transverse pressure angle, deg, "from the base circles and the centre distance"]
  Sigma: [shaft angle, deg, "as placed"]
  R_e: [outer cone distance, mm, "HPC Gears, formulas for bevel gears"]
  delta: [pitch cone angle, deg, "HPC Gears, formulas for bevel gears"]
  eps_alpha: [transverse contact ratio, "", "path of contact over base pitch; KHK eq. 10.38 for bevels"]
  eps_beta: [overlap ratio, "", "face advance over pitch"]
  DP: [diametral pitch, 1/in, "HPC Gears, formulas: 25.4 / m"]
  CP: [circular pitch, mm, "HPC Gears, formulas: π m"]
  h_a: [addendum, mm, "HPC Gears, formulas; with the gear's own proportions and shift"]
  h_f: [dedendum, mm, "HPC Gears, formulas; with the gear's own proportions and shift"]
  h: [whole depth, mm, "HPC Gears, formulas", "h_a + h_f"]
  lead: [lead, mm, "HPC Gears, formulas: π d / tan β"]
  lambda: [lead angle, deg, "HPC Gears, formulas for worms and wheels"]
  d_t: [throat diameter, mm, "HPC Gears, formulas for worms and wheels: (z + 2) m"]
  d_e: [tip diameter, mm, "HPC Gears, formulas for worms and wheels: (z + 3) m"]
  d_corrected: [pitch diameter with corrected teeth, mm, "HPC Gears, corrected teeth: (z + 1) m"]
  d_a_corrected: [tip diameter with corrected teeth, mm, "HPC Gears, corrected teeth: (z + 3) m"]
  a_0: [centre distance without backlash, mm, "HPC Gears, formulas; with the profile shifts"]
  j_t: [backlash, mm, "from the tooth thicknesses and the centre distance"]
  j_hpc: [backlash gained from the centre distance, mm, "HPC Gears, backlash table"]

# First choices: ISO 54 from 1 mm up and the usual fine modules below; Shigley's Table 13-2. Read second hand.
modules: [0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50]
diametral_pitches: [2, 2.25, 2.5, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 80, 96, 120]

# HPC's dedendum in modules, up to each module.
hpc_dedendum: {1.1: 1.4, .inf: 1.25}

# Up to each pitch-line speed, in m/s.
lubrication:
  2: an adhesive lubricant on open gears, or grease
  4: a soft grease into which the gear dips
  15: splash lubrication with oil
  .inf: an oil spray

tables:
  backlash:
    title: HPC's backlash table
    source: HPC Gears, formulas for spur gears
    status: read
    rows: {name: opening of the centre distance}
    cells:
      0.005: 0.0037
      0.010: 0.0074
      0.015: 0.0111
      0.020: 0.0148
      0.025: 0.0185
      0.030: 0.0221
      0.035: 0.0259
      0.040: 0.0295
      0.045: 0.0328
      0.050: 0.0370
