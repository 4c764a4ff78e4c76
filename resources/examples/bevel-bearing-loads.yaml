# A straight bevel pair: the pinion overhangs its bearings, and the wheel lies between its own.
pinion:
  kind: bevel
  teeth: 28
  diametral_pitch: 7
  pressure_angle: 20 deg
  face_width: 1.125 in
  material: case-hardened steel
  bearings:
    III: {at: 3 in}
    IV: {at: 8 in, thrust: true}
wheel:
  teeth: 42
  material: case-hardened steel
  bearings:
    I: {at: -8 in}
    II: {at: 4 in, thrust: true}
load: {power: 50 hp, speed: 1200 rpm, direction: cw, hours_per_day: 12}
friction_angle: 3 deg
