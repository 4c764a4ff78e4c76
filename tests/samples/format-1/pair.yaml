format: 1
material_file: materials.yaml
pinion:
  kind: helical
  teeth: 19
  module: 3
  helix_angle: 20 deg
  hand: right
  face_width: 32 mm
  material: shop steel
  bearings:
    A: {at: -50, thrust: true, type: ball, C: 20 kN, C0: 11 kN}
    B: {at: 50}
wheel: {teeth: 57, material: {treatment: Eh, sigma_Hlim: 1500 MPa, sigma_Flim: 430 MPa, S: 200 MPa}}
load: {torque: 30 Nm, speed: 1500 rpm, direction: ccw, hours_per_day: 8, life: 10000 h}
conditions: {accuracy: ground}
methods: [iso6336, lewis]
verdict: lewis
factors: {iso6336: {K_A: 1.1}}
