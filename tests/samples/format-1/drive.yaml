format: 1
gears:
  sun: {teeth: 21, module: 2, face_width: 20}
  planet 1: {teeth: 24, module: 2, face_width: 20, meshes_with: sun}
  planet 2: {teeth: 24, module: 2, face_width: 20, meshes_with: sun, angle: 120}
  planet 3: {teeth: 24, module: 2, face_width: 20, meshes_with: sun, angle: 240}
  ring: {kind: internal, teeth: 69, module: 2, face_width: 20, beside: sun}
shafts:
  input:
    gears: [sun]
    bearings: {A: {at: -35}, B: {at: -80}}
    loads: [{at: -125, force: [100 N, 0, 0]}]
driver: sun
held: ring
load_sharing: 1.15
load: {torque: 21 Nm, speed: 900 rpm}
duty_cycle: {run: {share: 90 %}, creep: {share: 10 %, speed: 90 rpm, torque: 7 Nm}}
