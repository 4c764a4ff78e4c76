title: The shaft as a beam

# symbol: [name, unit, reference]
factors:
  y_lim: [allowable deflection at a gear, mm, a guide value]
  theta_lim: [allowable slope at a gear or a bearing, rad, a guide value]
  theta_lim_B: [allowable slope at a bearing, rad, a guide value]
  phi_lim: [allowable twist of a shaft, deg, a guide value]
