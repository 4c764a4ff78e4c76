# The viscosity of gear oils at 100 °C in mm²/s, by their base and their ISO grade.
# It is worked out from the lubricants that GEARpie lists. Polyglycol 220 has the figure that fits DIN 3996's example.
nu_100:
  mineral: {32: 5.4, 46: 6.5, 68: 8.5, 100: 11.0, 150: 14.5, 220: 18.9, 320: 22.2, 460: 29.9, 680: 39.8}
  PAO: {32: 7.0, 46: 9.0, 68: 11.0, 100: 14.5, 150: 19.3, 220: 25.6, 320: 33.2, 460: 47.0, 680: 54.8}
  polyglycol: {32: 9.0, 46: 10.0, 68: 14.0, 150: 24.9, 220: 37.0, 460: 66.8, 680: 79.7}
