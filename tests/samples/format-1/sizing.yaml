format: 1
kind: helical
ratio: 3
tolerance: 0 %
load: {power: 1 kW, speed: 1450 rpm}
materials: [case-hardened steel]
method: iso6336
safety_factor: 1.2
limits: {centre_distance: 150}
search: {teeth: {from: 20, to: 20}, modules: [3], face_widths: [30], helix_angles: [15], profile_shifts: [0]}
