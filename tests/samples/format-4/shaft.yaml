# A job without gears, which came with the fourth storage format.
format: 1
shaft:
  steps: [{from: 0, to: 240, diameter: 20}]
  notches: [{kind: keyway, at: 220, length: 25, material: C45, ends: square}]
bearings: {A: {at: 40, designation: UCP204}, B: {at: 180, designation: UCP204}}
loads: [{at: 220, kind: chain, diameter: 80, towards: [1, 0, 0]}]
load: {torque: 20 Nm, speed: 300 rpm}
