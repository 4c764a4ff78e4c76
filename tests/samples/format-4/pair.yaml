# A job with the keys that came with the fourth storage format. Job files kept their own format, which is 1.
format: 1
pinion:
  teeth: 21
  module: 2
  face_width: 20
  material: case-hardened steel
  bore: 16
  joints: [{kind: press fit, interference: [20 µm, 40 µm], friction: 0.1}]
wheel: {teeth: 50, material: case-hardened steel}
load: {torque: 12 Nm, speed: 3000 rpm}
oil: {grade: 320, base: PAO, temperature: 70, scuffing_stage: 11}
