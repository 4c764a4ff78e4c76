# gearload size: the smallest helical pairs for a 5.5 kW motor.
kind: helical
ratio: 3.2
tolerance: 2 %
load: {power: 5.5 kW, speed: 1450 rpm, life: 20000 h}
materials: [case-hardened steel, heat-treated alloy steel]
limits: {centre_distance: 140 mm, face_width: 40 mm}
conditions: {accuracy: ground}
