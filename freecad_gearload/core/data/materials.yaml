sources:
  boston: {title: "Boston Gear, Table I", unit: psi, status: read}
  boston_spur: {title: "Boston Gear, non-metallic spur gears", unit: psi, status: read}
  handbook: {title: "The Tribology Handbook, Table 3.2, taken as BS 436's stresses", status: read}
  handbook_hardness: {title: "The Tribology Handbook, Table 3.2, the low end of the range", status: read}
  hepco: {title: "HepcoMotion's BS 436 calculator", unit: psi, status: read}
  bs436_recalled: {title: "BS 436, recalled and not checked", unit: psi, status: unconfirmed}
  hpc_worm: {title: "HPC Gears, stress factors for worms and wheels", unit: psi, status: read}
  worm_scaled: {title: "HPC's sand-cast phosphor bronze, scaled by JGMA 405's factors, recalled and not checked", unit: psi, status: unconfirmed}
  worm_alike: {title: "GearLoad's cautious estimate from HPC's sand-cast phosphor bronze", unit: psi, status: unconfirmed}
  agma_bronze: {title: "AGMA's allowable stresses in Shigley's Tables 14-4 and 14-7, from a secondary source", unit: psi, status: read}
  bronze_scaled: {title: "AGMA's sand-cast bronze, scaled by the stresses of The Tribology Handbook", unit: psi, status: derived}
  worm_bronze: {title: "DIN 3996's bronzes, from a secondary source", status: read}
  khk_stock: {title: "KHK's stock gears, from a secondary source", unit: kgf/mm2, status: read}
  khk_range: {title: "JGMA's hardness range for the grade, the low end, from a secondary source", status: read}
  khk_carburised: {title: "JGMA, carburised alloy steel, from a secondary source", unit: kgf/mm2, status: read}
  khk_carbon: {title: "JGMA, carburised carbon steel, the low end, from a secondary source", unit: kgf/mm2, status: read}
  khk_cast: {title: "JGMA, cast steel, from a secondary source", unit: kgf/mm2, status: read}
  handbook_repaired: {title: "The Tribology Handbook, Table 3.2, barely legible", status: unconfirmed}
  gearpie: {title: "GEARpie's material library", status: read}
  heat: {title: "A continuous temperature below the softening point, recalled and not checked", status: unconfirmed}
  printed: {title: "GearLoad's cautious reading of a survey of tests on printed parts, for a million cycles", status: derived}
  moulded: {title: "Machinery's Handbook, moulded gears, recalled and not checked", unit: psi, status: unconfirmed}
  freecad: {title: "FreeCAD's material cards", status: read}
  din743: {title: "DIN 743-3, Annex A, from a secondary source", status: read}
  shigley: {title: "Shigley's Mechanical Engineering Design, Table A-20, from a secondary source", status: read}
  matweb: {title: "MatWeb's typical values, from Sandia's Payette library", status: read}
  gabrian: {title: "Gabrian's typical values, from a secondary source", status: read}
  rods: {title: "A public comparison of plastic rods, the low end of the range", status: read}
  recalled: {title: "A data sheet's value, recalled and not checked", status: unconfirmed}
  alike: {title: "Taken from a similar material that is no stronger", status: derived}
  khk_alike: {title: "KHK's stock gears, taken for a grade of the same strength", unit: kgf/mm2, status: derived}
  khk_nylon: {title: "KHK's 1.15 kgf/mm² for dry MC901 at 40 °C, times 1.7 for its larger form factor", status: derived}
  cautious: {title: "GearLoad's cautious reading of a survey of gear tests", status: derived}
  halved: {title: "Half of the strength of a solid test bar, because printing can halve it", status: derived}
  hardness: {title: "3.33 MPa for each HB; the steels of Shigley's Table A-20 reach more", status: derived}
  polymaker: {title: "Polymaker's data sheets, from a secondary source", status: read}
  maker: {title: "The maker's data sheet, from a secondary source", status: read}
  survey: {title: "A survey of tests on printed parts", status: read}
  sheet_lowered: {title: "The strength of solid bars along their layers, rounded to allow for weaker brands", status: derived}
  proposed: {title: "GearLoad's proposal, from fatigue tests of bars of this or a similar plastic", status: unconfirmed}
  fitted: {title: "Fitted to the only data that were found", status: unconfirmed}
  tensile: {title: "Derived as {share:g} times the tensile strength", share_of: sigma_u}

# These are listed so that a part that has them can be rated. Nobody would choose them for a gear, so they are no cure.
not_advised: [S185, soft cast steel, cast iron 100, cast iron 150, malleable iron, pearlitic malleable iron,
  half-hard AlMg3, martensitic stainless, HPC unhardened worm, centrifugal tin bronze]

# Each property is [value, source, row in that source]. The value is in the unit of its source. If the source names
# no unit, a stress is in MPa.
# A property that begins with the name of a method applies to that method only. The bs436 properties also serve bs545.
# bs721.Sc_X is the surface stress factor against a mate of worm class X.
# HB is the core hardness, and `treatment` is the code of ISO 6336-5. designations.yaml has the other names.
# sigma_y and sigma_u are the yield and tensile strengths of a thin section, or of the core of a hardened gear.
# With a source that has `share_of`, the value is a share of that property, which must stand above it.
materials:
  carbon steel:
    about: 0.4 % carbon, normalised (C45, EN8, 1045)
    traits: {family: steel, steel: carbon, treatment: St, worm_class: C}
    properties:
      HB: [160, khk_range, S43C normalised]
      S: [25000, boston, "0.40 carbon, untreated"]
      bs436.Sb: [145, handbook, 080A35 normalised]
      bs436.Sc: [10.5, handbook, 080A35 normalised]
      bs721.Sb: [20000, hpc_worm, "0.4 % carbon, normalised"]
      bs721.Sc_A: [1400, hpc_worm, "0.4 % carbon, normalised"]
      bs721.Sc_B: [900, hpc_worm, "0.4 % carbon, normalised"]
      sigma_y: [310, shigley, "1045 hot rolled"]
      sigma_u: [570, shigley, "1045 hot rolled"]
  mild steel:
    about: 0.2 % carbon, untreated
    traits: {family: steel, steel: carbon, treatment: St}
    properties:
      HB: [120, khk_range, S25C normalised]
      S: [20000, boston, "0.20 carbon, untreated"]
      sigma_y: [210, shigley, "1020 hot rolled"]
      sigma_u: [380, shigley, "1020 hot rolled"]
  high-carbon steel:
    about: 0.55 % carbon, normalised (C55, EN9)
    traits: {family: steel, steel: carbon, treatment: St, worm_class: D}
    properties:
      HB: [180, khk_range, S53C normalised]
      bs721.Sb: [22000, hpc_worm, "0.55 % carbon, normalised"]
      bs721.Sc_A: [2000, hpc_worm, "0.55 % carbon, normalised"]
      bs721.Sc_B: [1100, hpc_worm, "0.55 % carbon, normalised"]
      S: [25000, boston, "0.40 carbon, untreated"]
      sigma_y: [340, shigley, "1050 hot rolled"]
      sigma_u: [620, shigley, "1050 hot rolled"]
  heat-treated carbon steel:
    about: 0.4 % carbon, quenched and tempered
    traits: {family: steel, steel: carbon, treatment: V}
    properties:
      HB: [200, khk_range, S43C quenched and tempered]
      S: [30000, boston, "0.40 carbon, heat-treated"]
      bs436.Sb: [160, handbook, 150M28 Q]
      bs436.Sc: [12.5, handbook, 150M28 Q]
      sigma_y: [460, din743, "C40"]
      sigma_u: [650, din743, "C40"]
  heat-treated alloy steel:
    about: quenched and tempered to 280 HB (42CrMo4, EN19, EN24, 4140)
    traits: {family: steel, steel: alloy, treatment: V}
    properties:
      HB: [280, khk_range, SCM440 quenched and tempered]
      S: [40000, boston, "0.40 carbon alloy, heat-treated"]
      bs436.Sb: [186, handbook, 708M40 S]
      bs436.Sc: [18.5, handbook, 708M40 S]
      sigma_u: [930, hardness, 280 HB]
      sigma_y: [0.75, tensile, "DIN 743-3 gives 42CrMo4 0.82"]
  induction-hardened steel:
    about: alloy steel with induction- or flame-hardened teeth, roots included
    traits: {family: steel, steel: alloy, treatment: IF}
    properties:
      HB: [240, khk_range, alloy steel for induction hardening]
      bs436.Sb: [26500, hepco, "alloy steel, flame hardened"]
      bs436.Sc: [5100, hepco, "alloy steel, flame hardened"]
      S: [40000, boston, "0.40 carbon alloy, heat-treated"]
      sigma_u: [800, hardness, a core of 240 HB]
      sigma_y: [0.7, tensile, "DIN 743-3 gives its alloy steels 0.8"]
  nitrided steel:
    about: nitriding steel (722M24, 31CrMoV9), tempered and nitrided
    traits: {family: steel, steel: alloy, treatment: NT}
    properties:
      HB: [220, handbook_hardness, 722M24 S]
      bs436.Sb: [145, handbook, 722M24 S nitrided]
      bs436.Sc: [62, handbook, 722M24 S nitrided]
      S: [40000, boston, "0.40 carbon alloy, heat-treated"]
      sigma_y: [600, din743, "32CrAlMo7-10, the weakest nitriding steel"]
      sigma_u: [800, din743, "32CrAlMo7-10, the weakest nitriding steel"]
  case-hardened steel:
    about: low-alloy steel, carburised (16MnCr5, SCM415, 8620)
    traits: {family: steel, steel: alloy, treatment: Eh, worm_class: E}
    properties:
      HB: [210, handbook_hardness, 665M17]
      S: [25000, boston, "0.20 carbon, case-hardened"]
      jgma403.sigma_Flim: [36, khk_carburised, "SCM415, the low end of its range"]
      bs436.Sb: [40000, hepco, case hardened and ground]
      bs436.Sc: [9200, hepco, case hardened and ground]
      bs721.Sb: [27000, hpc_worm, low-carbon case-hardening steel]
      bs721.Sc_A: [6000, hpc_worm, low-carbon case-hardening steel]
      bs721.Sc_B: [4000, hpc_worm, low-carbon case-hardening steel]
      sigma_y: [630, freecad, "20NiCrMo2"]
      sigma_u: [900, freecad, "20NiCrMo2"]
  case-hardened 3.5 Ni steel:
    about: carburised, a steel for worms
    traits: {family: steel, steel: alloy, treatment: Eh, worm_class: E}
    properties:
      bs721.Sb: [40000, hpc_worm, "3.5 % nickel"]
      bs721.Sc_A: [6500, hpc_worm, "3.5 % nickel"]
      bs721.Sc_B: [4000, hpc_worm, "3.5 % nickel"]
      bs721.Sc_E: [2000, hpc_worm, "3.5 % nickel"]
      S: [25000, boston, "0.20 carbon, case-hardened"]
      sigma_y: [490, recalled, "the core of EN33"]
      sigma_u: [700, recalled, "the core of EN33"]
  case-hardened 5 Ni steel:
    about: carburised, a steel for worms
    traits: {family: steel, steel: alloy, treatment: Eh, worm_class: E}
    properties:
      bs721.Sb: [40000, hpc_worm, "5 % nickel"]
      bs721.Sc_A: [7000, hpc_worm, "5 % nickel"]
      bs721.Sc_B: [4000, hpc_worm, "5 % nickel"]
      bs721.Sc_E: [2000, hpc_worm, "5 % nickel"]
      S: [25000, boston, "0.20 carbon, case-hardened"]
      sigma_y: [440, recalled, "the core of EN37"]
      sigma_u: [620, recalled, "the core of EN37"]
  case-hardened 3.5 NiCr steel:
    about: carburised, a steel for worms
    traits: {family: steel, steel: alloy, treatment: Eh, worm_class: E}
    properties:
      bs721.Sb: [47000, hpc_worm, "3.5 % nickel chromium"]
      bs721.Sc_A: [7000, hpc_worm, "3.5 % nickel chromium"]
      bs721.Sc_B: [4000, hpc_worm, "3.5 % nickel chromium"]
      bs721.Sc_E: [2000, hpc_worm, "3.5 % nickel chromium"]
      S: [25000, boston, "0.20 carbon, case-hardened"]
      sigma_y: [630, alike, "the core of 20NiCrMo2"]
      sigma_u: [900, alike, "the core of 20NiCrMo2"]
  case-hardened high NiCr steel:
    about: carburised (659M15, EN39, 18CrNiMo7-6)
    traits: {family: steel, steel: alloy, treatment: Eh, worm_class: E}
    properties:
      HB: [350, handbook_hardness, 659M15]
      jgma403.sigma_Flim: [44, khk_carburised, "SNC815, the low end of its range"]
      bs436.Sb: [345, handbook, 659M15]
      bs436.Sc: [83, handbook, 659M15]
      bs721.Sb: [47000, hpc_worm, "high nickel chromium"]
      bs721.Sc_A: [8000, hpc_worm, "high nickel chromium"]
      bs721.Sc_B: [4000, hpc_worm, "high nickel chromium"]
      bs721.Sc_E: [2000, hpc_worm, "high nickel chromium"]
      S: [25000, boston, "0.20 carbon, case-hardened"]
      sigma_y: [830, freecad, "17CrNiMo6"]
      sigma_u: [1150, freecad, "17CrNiMo6"]
  HPC unhardened worm:
    about: the steel of HPC's standard worms
    traits: {family: steel, steel: carbon, treatment: St, worm_class: C}
    properties:
      bs721.Sb: [17000, hpc_worm, "standard worms, unhardened"]
      bs721.Sc_A: [1400, hpc_worm, "standard worms, unhardened"]
      S: [20000, boston, "0.20 carbon, untreated"]
      sigma_y: [210, alike, "1020 hot rolled"]
      sigma_u: [380, alike, "1020 hot rolled"]
  cast steel:
    about: unalloyed (SC46)
    traits: {family: steel, steel: cast, treatment: St}
    properties:
      HB: [145, handbook_hardness, cast steel]
      jgma403.sigma_Flim: [13.2, khk_cast, SC46]
      bs436.Sb: [110, handbook_repaired, cast steel]
      bs436.Sc: [10, handbook, cast steel]
      S: [20000, boston, "0.20 carbon, untreated"]
      sigma_y: [230, freecad, "G230"]
      sigma_u: [450, freecad, "G230"]
  stainless steel:
    about: free-machining austenitic (303), annealed
    traits: {family: stainless, treatment: St}
    properties:
      jgma403.sigma_Flim: [10.5, khk_stock, SUS303]
      iso6336.sigma_Flim: [10.5, khk_stock, SUS303]
      sigma_Hlim: [41.3, khk_stock, SUS303]
      E: [200000, freecad, "X5CrNi18-10"]
      nu: [0.3, freecad, "X5CrNi18-10"]
      sigma_y: [190, recalled, "X8CrNiS18-9"]
      sigma_u: [500, recalled, "X8CrNiS18-9"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  cast iron:
    about: ordinary grey iron
    traits: {family: iron, treatment: GG, worm_class: B}
    properties:
      HB: [165, handbook_hardness, ordinary cast iron]
      S: [12000, boston, cast iron]
      bs436.Sb: [40, handbook, ordinary cast iron]
      bs436.Sc: [7, handbook, ordinary cast iron]
      bs721.Sb: [6000, hpc_worm, grey cast iron]
      bs721.Sc_A: [900, hpc_worm, grey cast iron]
      bs721.Sc_B: [600, hpc_worm, grey cast iron]
      bs721.Sc_C: [600, hpc_worm, grey cast iron]
      bs721.Sc_D: [600, hpc_worm, grey cast iron]
      bs721.Sc_E: [750, hpc_worm, grey cast iron]
      sigma_y: [130, freecad, "EN-GJL-200"]
      sigma_u: [200, freecad, "EN-GJL-200"]
  phosphor bronze:
    about: sand cast
    traits: {family: bronze, treatment: St, worm_class: A}
    properties:
      S: [10000, boston, bronze]
      bs436.Sb: [50, handbook, "phosphor bronze, sand cast"]
      bs436.Sc: [5, handbook, "phosphor bronze, sand cast"]
      sigma_Flim: [5700, agma_bronze, sand-cast bronze]
      sigma_Hlim: [30000, agma_bronze, sand-cast bronze]
      E: [98100, worm_bronze, "CuSn12Ni2, the stiffer tin bronze"]
      nu: [0.35, worm_bronze, CuSn12]
      bs721.Sb: [7000, hpc_worm, "phosphor bronze, sand cast"]
      bs721.Sc_B: [600, hpc_worm, "phosphor bronze, sand cast"]
      bs721.Sc_C: [600, hpc_worm, "phosphor bronze, sand cast"]
      bs721.Sc_D: [700, hpc_worm, "phosphor bronze, sand cast"]
      bs721.Sc_E: [1400, hpc_worm, "phosphor bronze, sand cast"]
      sigma_y: [140, recalled, "CuSn12-C-GS"]
      sigma_u: [260, recalled, "CuSn12-C-GS"]
  chill-cast phosphor bronze:
    about: chill cast
    traits: {family: bronze, treatment: St, worm_class: A}
    properties:
      S: [10000, boston, bronze]
      bs436.Sb: [60, handbook, "phosphor bronze, chill cast"]
      bs436.Sc: [6, handbook, "phosphor bronze, chill cast"]
      sigma_Flim: [6840, bronze_scaled, "1.2 times"]
      sigma_Hlim: [32900, bronze_scaled, "1.2 times the load"]
      E: [98100, worm_bronze, "CuSn12Ni2, the stiffer tin bronze"]
      nu: [0.35, worm_bronze, CuSn12]
      bs721.Sb: [8500, hpc_worm, "phosphor bronze, chill cast"]
      bs721.Sc_B: [800, hpc_worm, "phosphor bronze, chill cast"]
      bs721.Sc_C: [800, hpc_worm, "phosphor bronze, chill cast"]
      bs721.Sc_D: [900, hpc_worm, "phosphor bronze, chill cast"]
      bs721.Sc_E: [1600, hpc_worm, "phosphor bronze, chill cast"]
      sigma_y: [150, recalled, "CuSn12-C-GM"]
      sigma_u: [270, recalled, "CuSn12-C-GM"]
  centrifugal phosphor bronze:
    about: centrifugally cast, with nickel (CuSn12Ni2)
    traits: {family: bronze, treatment: St, worm_class: A}
    properties: &centrifugal_bronze
      S: [10000, boston, bronze]
      bs436.Sb: [70, handbook, "phosphor bronze, centrifugally cast"]
      bs436.Sc: [7, handbook, "phosphor bronze, centrifugally cast"]
      sigma_Flim: [7980, bronze_scaled, "1.4 times"]
      sigma_Hlim: [35500, bronze_scaled, "1.4 times the load"]
      E: [98100, worm_bronze, "CuSn12Ni2, the stiffer tin bronze"]
      nu: [0.35, worm_bronze, CuSn12]
      bs721.Sb: [10000, hpc_worm, "phosphor bronze, centrifugally cast"]
      bs721.Sc_B: [1000, hpc_worm, "phosphor bronze, centrifugally cast"]
      bs721.Sc_C: [1000, hpc_worm, "phosphor bronze, centrifugally cast"]
      bs721.Sc_D: [1100, hpc_worm, "phosphor bronze, centrifugally cast"]
      bs721.Sc_E: [2000, hpc_worm, "phosphor bronze, centrifugally cast"]
      sigma_y: [150, recalled, "CuSn12-C-GZ"]
      sigma_u: [280, recalled, "CuSn12-C-GZ"]
  centrifugal tin bronze:
    about: centrifugally cast, without nickel (CuSn12)
    traits: {family: bronze, treatment: St, worm_class: A}
    properties:
      <<: *centrifugal_bronze
      din3996.E: [88300, worm_bronze, CuSn12]
  brass:
    about: free-cutting (C3604)
    traits: {family: brass, treatment: St}
    properties:
      bs721.Sb: [4700, worm_alike, two thirds]
      bs721.Sc_C: [360, worm_scaled, "0.6 times"]
      bs721.Sc_D: [420, worm_scaled, "0.6 times"]
      bs721.Sc_E: [650, worm_scaled, "0.47 times"]
      jgma403.sigma_Flim: [4, khk_stock, C3604]
      iso6336.sigma_Flim: [4, khk_stock, C3604]
      E: [97000, recalled, "CuZn39Pb3"]
      nu: [0.34, recalled, "CuZn39Pb3"]
      sigma_y: [150, recalled, "C3604"]
      sigma_u: [335, recalled, "C3604"]
      sigma_Hlim: [0.53, tensile, "its flanks are held to the load of mild steel"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  laminated phenolic:
    about: fabric-reinforced resin
    traits: {family: plastic}
    properties:
      S: [6000, boston_spur, laminated phenolic]
      bs436.Sb: [31, handbook, fabric-reinforced resin]
      bs436.Sc: [560, bs436_recalled, fabric laminate]
      sigma_u: [60, recalled, "fabric laminate, which breaks without yielding"]
      fatigue_ratio: [0.25, recalled, "fabric laminate"]
      E: [7000, recalled, "fabric laminate"]
      theta_max: [100, heat, fabric laminate]
  plastic:
    about: an unnamed moulded engineering plastic
    traits: {family: plastic, fracture: ductile}
    properties:
      S: [5000, boston, plastic]
      sigma_y: [45, alike, "PA6"]
      sigma_u: [60, alike, "PA6"]
  POM:
    about: acetal, moulded or machined
    traits: {family: plastic, polymer: POM}
    properties:
      E: [3200, gearpie, POM]
      nu: [0.35, gearpie, POM]
      theta_max: [80, heat, POM]
      S: [5000, boston, plastic]
      sigma_y: [55, rods, "POM"]
      sigma_u: [56.5, freecad, "POM copolymer"]
  PA66:
    about: nylon, moulded or machined
    traits: {family: plastic, polymer: PA66}
    properties:
      E: [1850, gearpie, PA66]
      nu: [0.3, gearpie, PA66]
      theta_max: [90, heat, PA66]
      S: [5000, boston, plastic]
      sigma_y: [45, alike, "PA6"]
      sigma_u: [60, alike, "PA6"]
  polycarbonate:
    about: moulded, unfilled
    traits: {family: plastic, fracture: ductile}
    properties:
      S: [6000, moulded, polycarbonate]
      sigma_y: [55, recalled, "polycarbonate"]
      sigma_u: [60, recalled, "polycarbonate"]
      theta_max: [100, heat, polycarbonate]
      fatigue_ratio: [0.06, proposed]
      E: [2300, recalled, "polycarbonate"]
  PLA:
    about: 3D-printed with solid infill
    traits: {family: plastic, process: printed, fracture: ductile}
    properties:
      S: [4, printed, "no more than PETG, because test gears softened at 5 to 11 MPa"]
      theta_max: [45, heat, PLA]
      sigma_y: [27, halved, "55 MPa in a survey of tests on printed parts"]
      sigma_u: [27, halved, "55 MPa in a survey of tests on printed parts"]
      vdi2736.sigma_y: [50, sheet_lowered, "52 MPa"]
      fatigue_ratio: [0.1, proposed]
      layer_ratio: [0.79, polymaker]
      E: [3430, polymaker]
  PETG:
    about: 3D-printed with solid infill
    traits: {family: plastic, process: printed, fracture: ductile}
    properties:
      S: [4, printed, "the survey's own figure"]
      theta_max: [60, heat, PETG]
      sigma_y: [18, halved, "37 MPa in a survey of tests on printed parts"]
      sigma_u: [18, halved, "37 MPa in a survey of tests on printed parts"]
      vdi2736.sigma_y: [45, sheet_lowered, "51 MPa"]
      fatigue_ratio: [0.1, proposed]
      layer_ratio: [0.84, polymaker]
      E: [2120, polymaker]
  ABS:
    about: 3D-printed with solid infill
    traits: {family: plastic, process: printed, fracture: ductile}
    properties:
      S: [2.5, printed, "test gears broke at 6 to 9 MPa within half a million cycles"]
      theta_max: [75, heat, ABS]
      sigma_y: [19, halved, "38.8 MPa on FreeCAD's material card"]
      sigma_u: [19, halved, "38.8 MPa on FreeCAD's material card"]
      vdi2736.sigma_y: [33, sheet_lowered, "33 MPa"]
      fatigue_ratio: [0.1, proposed]
      layer_ratio: [0.9, polymaker]
      E: [2250, polymaker]
  soft carbon steel:
    about: 0.15 % carbon or free-cutting, untreated
    traits: {family: steel, treatment: St}
    properties:
      sigma_y: [190, shigley, "1015 hot rolled"]
      sigma_u: [340, shigley, "1015 hot rolled"]
      S: [0.3, tensile, "the share that Boston allows its untreated steels"]
  S235:
    about: structural steel, as rolled
    traits: {family: steel, treatment: St}
    properties:
      sigma_y: [235, din743, "S235"]
      sigma_u: [360, din743, "S235"]
      S: [20000, boston, "0.20 carbon, untreated"]
  S275:
    about: structural steel, as rolled
    traits: {family: steel, treatment: St}
    properties:
      sigma_y: [275, din743, "S275"]
      sigma_u: [410, din743, "S275"]
      HB: [0.3, tensile, "the usual conversion to hardness"]
      S: [20000, boston, "0.20 carbon, untreated"]
  S355:
    about: structural steel, as rolled
    traits: {family: steel, treatment: St}
    properties:
      sigma_y: [355, din743, "S355"]
      sigma_u: [470, din743, "S355"]
      HB: [0.3, tensile, "the usual conversion to hardness"]
      S: [20000, boston, "0.20 carbon, untreated"]
  E295:
    about: structural steel, as rolled
    traits: {family: steel, treatment: St}
    properties:
      sigma_y: [295, din743, "E295"]
      sigma_u: [470, din743, "E295"]
      HB: [0.3, tensile, "the usual conversion to hardness"]
      S: [20000, boston, "0.20 carbon, untreated"]
  E335:
    about: structural steel, as rolled
    traits: {family: steel, treatment: St}
    properties:
      sigma_y: [335, din743, "E335"]
      sigma_u: [570, din743, "E335"]
      HB: [0.3, tensile, "the usual conversion to hardness"]
      S: [20000, boston, "0.20 carbon, untreated"]
  E360:
    about: structural steel, as rolled
    traits: {family: steel, treatment: St}
    properties:
      sigma_y: [360, din743, "E360"]
      sigma_u: [670, din743, "E360"]
      HB: [0.3, tensile, "the usual conversion to hardness"]
      S: [20000, boston, "0.20 carbon, untreated"]
  C35:
    about: 0.35 % carbon, normalised
    traits: {family: steel, steel: carbon, treatment: St}
    properties:
      HB: [150, khk_range, S35C normalised]
      S: [20000, boston, "0.20 carbon, untreated"]
      bs436.Sb: [145, handbook, "080A35 normalised"]
      bs436.Sc: [10.5, handbook, "080A35 normalised"]
      sigma_y: [270, alike, "the lower of Shigley's 1035 and FreeCAD's 1C35"]
      sigma_u: [480, alike, "the lower of Shigley's 1035 and FreeCAD's 1C35"]
  heat-treated CrMo steel:
    about: 0.25 % carbon, quenched and tempered to 200 HB (25CrMo4, 4130)
    traits: {family: steel, steel: alloy, treatment: V}
    properties:
      sigma_u: [665, hardness, 200 HB]
      sigma_y: [0.65, tensile, "DIN 743-3 gives its alloy steels 0.8"]
      HB: [200, recalled, "25CrMo4+QT, the low end of its range"]
      S: [30000, boston, "0.40 carbon, heat-treated"]
  heat-treated low-alloy steel:
    about: quenched and tempered to 270 HB (34CrMo4, 41Cr4)
    traits: {family: steel, steel: alloy, treatment: V}
    properties:
      HB: [270, khk_range, SCM435 quenched and tempered]
      S: [40000, boston, "0.40 carbon alloy, heat-treated"]
      sigma_u: [900, hardness, 270 HB]
      sigma_y: [0.75, tensile, "DIN 743-3 gives 34CrMo4 0.8"]
      bs436.Sb: [186, handbook, "708M40 S"]
      bs436.Sc: [18.5, handbook, "708M40 S"]
  heat-treated NiCrMo steel:
    about: quenched and tempered to 290 HB (34CrNiMo6, 4340)
    traits: {family: steel, steel: alloy, treatment: V}
    properties:
      HB: [290, khk_range, SNCM439 quenched and tempered]
      S: [40000, boston, "0.40 carbon alloy, heat-treated"]
      sigma_u: [965, hardness, 290 HB]
      sigma_y: [0.8, tensile, "DIN 743-3 gives 34CrNiMo6 0.83"]
      bs436.Sb: [215, handbook, "830M31 T"]
      bs436.Sc: [21.5, handbook, "830M31 T"]
  induction-hardened carbon steel:
    about: 0.45 % carbon, with induction- or flame-hardened teeth, roots included
    traits: {family: steel, steel: carbon, treatment: IF, quality: ML}
    properties:
      HB: [160, khk_range, S43C normalised]
      S: [25000, boston, "0.40 carbon, untreated"]
      jgma403.sigma_Flim: [19, khk_stock, S45C with induction-hardened teeth]
      bs436.Sb: [110, handbook, "080A35 surface hardened"]
      bs436.Sc: [45, handbook, "080A35 surface hardened"]
      sigma_y: [310, shigley, "1045 hot rolled"]
      sigma_u: [570, shigley, "1045 hot rolled"]
  nitrided alloy steel:
    about: quenched, tempered and nitrided (42CrMo4, 34CrNiMo6)
    traits: {family: steel, steel: alloy, treatment: NV}
    properties:
      HB: [270, khk_range, SCM435 quenched and tempered]
      S: [40000, boston, "0.40 carbon alloy, heat-treated"]
      sigma_u: [900, hardness, a core of 270 HB]
      sigma_y: [0.75, tensile, "DIN 743-3 gives 34CrMo4 0.8"]
  case-hardened carbon steel:
    about: 0.15 % carbon, carburised, with a soft core
    traits: {family: steel, steel: carbon, treatment: Eh, quality: ML, worm_class: E}
    properties:
      HB: [140, khk_range, S15C carburised]
      S: [25000, boston, "0.20 carbon, case-hardened"]
      sigma_Flim: [18.2, khk_carbon, S15C]
      sigma_Hlim: [113, khk_carbon, carbon steel]
      sigma_y: [310, din743, "C10E"]
      sigma_u: [500, din743, "C10E"]
  sintered steel:
    about: iron with copper and carbon (FC-0208-50), as sintered to 6.7 g/cm³
    traits: {family: steel, treatment: St}
    properties:
      sigma_y: [340, recalled, "FC-0208-50"]
      sigma_u: [410, recalled, "FC-0208-50"]
      E: [120000, recalled, "FC-0208-50"]
      nu: [0.25, recalled, "FC-0208-50"]
      sigma_Flim: [0.2, tensile, "the share that KHK allows stainless steel"]
      sigma_Hlim: [0.6, tensile, "KHK allows stainless steel 0.78"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  stainless 304:
    about: austenitic, annealed
    traits: {family: stainless, treatment: St}
    properties:
      sigma_y: [210, freecad, "X5CrNi18-10"]
      sigma_u: [520, freecad, "X5CrNi18-10"]
      E: [200000, freecad, "X5CrNi18-10"]
      nu: [0.3, freecad, "X5CrNi18-10"]
      sigma_Flim: [10.5, khk_alike, SUS303]
      sigma_Hlim: [41.3, khk_alike, SUS303]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  stainless 316:
    about: austenitic, annealed
    traits: {family: stainless, treatment: St}
    properties:
      sigma_y: [220, freecad, "X5CrNiMo17-12-2"]
      sigma_u: [520, freecad, "X5CrNiMo17-12-2"]
      E: [200000, freecad, "X5CrNi18-10"]
      nu: [0.3, freecad, "X5CrNiMo17-12-2"]
      sigma_Flim: [10.5, khk_alike, SUS303]
      sigma_Hlim: [41.3, khk_alike, SUS303]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  stainless 17-4:
    about: precipitation-hardened to H1150, the softest usual condition
    traits: {family: stainless, treatment: V}
    properties:
      sigma_y: [725, recalled, "17-4 PH H1150"]
      sigma_u: [930, recalled, "17-4 PH H1150"]
      E: [197000, recalled, "17-4 PH"]
      nu: [0.27, recalled, "17-4 PH"]
      sigma_Flim: [0.2, tensile, "the share that KHK allows stainless steel"]
      sigma_Hlim: [0.7, tensile, "KHK allows stainless steel 0.78"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  high-grade cast iron:
    about: grey iron (EN-GJL-250), as cast
    traits: {family: iron, treatment: GG, worm_class: B}
    properties:
      HB: [190, recalled, EN-GJL-250]
      S: [12000, boston, cast iron]
      sigma_y: [165, freecad, "EN-GJL-250"]
      sigma_u: [250, freecad, "EN-GJL-250"]
      bs436.Sb: [40, handbook, "ordinary cast iron"]
      bs436.Sc: [7, handbook, "ordinary cast iron"]
      bs721.Sb: [6000, hpc_worm, grey cast iron]
      bs721.Sc_A: [900, hpc_worm, grey cast iron]
      bs721.Sc_B: [600, hpc_worm, grey cast iron]
      bs721.Sc_C: [600, hpc_worm, grey cast iron]
      bs721.Sc_D: [600, hpc_worm, grey cast iron]
      bs721.Sc_E: [750, hpc_worm, grey cast iron]
  ductile iron 400:
    about: nodular iron (EN-GJS-400-15), as cast
    traits: {family: iron, treatment: GGG}
    properties:
      sigma_y: [250, freecad, "EN-GJS-400-15"]
      sigma_u: [400, freecad, "EN-GJS-400-15"]
      sigma_Flim: [0.33, tensile, "ISO 6336-5 allows the next grade 0.36"]
      sigma_Hlim: [0.85, tensile, "ISO 6336-5 allows the next grade 0.92"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  ductile iron:
    about: nodular iron (EN-GJS-500-7), as cast
    traits: {family: iron, treatment: GGG}
    properties:
      sigma_y: [320, freecad, "EN-GJS-500-7"]
      sigma_u: [500, freecad, "EN-GJS-500-7"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  ductile iron 600:
    about: nodular iron (EN-GJS-600-3), as cast
    traits: {family: iron, treatment: GGG}
    properties:
      sigma_y: [370, freecad, "EN-GJS-600-3"]
      sigma_u: [600, freecad, "EN-GJS-600-3"]
      HB: [0.3, tensile, "the usual conversion to hardness"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  ductile iron 700:
    about: nodular iron (EN-GJS-700-2), as cast
    traits: {family: iron, treatment: GGG}
    properties:
      sigma_y: [420, freecad, "EN-GJS-700-2"]
      sigma_u: [700, freecad, "EN-GJS-700-2"]
      HB: [0.3, tensile, "the usual conversion to hardness"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  aluminium bronze:
    about: cast (CuAl10Fe5Ni5)
    traits: {family: bronze, treatment: St}
    properties:
      bs721.Sb: [7000, worm_alike, the same value]
      bs721.Sc_C: [480, worm_scaled, "0.8 times"]
      bs721.Sc_D: [560, worm_scaled, "0.8 times"]
      bs721.Sc_E: [1120, worm_scaled, "0.8 times"]
      sigma_y: [220, recalled, "C95400, the weakest of these grades"]
      sigma_u: [585, recalled, "C95400, the weakest of these grades"]
      E: [115000, recalled, "CuAl10Fe5Ni5"]
      nu: [0.32, recalled, "CuAl10Fe5Ni5"]
      sigma_Flim: [0.15, tensile, "KHK allows stainless steel 0.2"]
      sigma_Hlim: [0.45, tensile, "its flanks are held below the load of carbon steel"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  aluminium 6061:
    about: aged to T6, with bare flanks
    traits: {family: aluminium, treatment: St}
    properties:
      sigma_y: [276, matweb, "6061-T6"]
      sigma_u: [310, matweb, "6061-T6"]
      E: [68900, matweb, "6061-T6"]
      nu: [0.33, matweb, "6061-T6"]
      sigma_Flim: [0.14, tensile, "KHK allows stainless steel 0.2, and aluminium has no fatigue limit"]
      sigma_Hlim: [0.5, tensile, "a cautious share, because bare aluminium wears quickly"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  aluminium 6082:
    about: aged to T6, with bare flanks
    traits: {family: aluminium, treatment: St}
    properties:
      sigma_y: [260, freecad, "AlMgSi1F31"]
      sigma_u: [310, freecad, "AlMgSi1F31"]
      E: [70000, freecad, "AlMgSi1F31"]
      nu: [0.3, freecad, "AlMgSi1F31"]
      sigma_Flim: [0.14, tensile, "KHK allows stainless steel 0.2, and aluminium has no fatigue limit"]
      sigma_Hlim: [0.5, tensile, "a cautious share, because bare aluminium wears quickly"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  aluminium 7075:
    about: aged to T6, with bare flanks
    traits: {family: aluminium, treatment: St}
    properties:
      sigma_y: [503, gabrian, "7075-T6"]
      sigma_u: [572, gabrian, "7075-T6"]
      E: [71700, gabrian, "7075-T6"]
      nu: [0.33, gabrian, "7075-T6"]
      sigma_Flim: [0.14, tensile, "KHK allows stainless steel 0.2, and aluminium has no fatigue limit"]
      sigma_Hlim: [0.27, tensile, "bare aluminium wears quickly, so its flanks are held to the load of mild steel"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  PA6:
    about: nylon 6, moulded or extruded, unfilled
    traits: {family: plastic, polymer: PA66}
    properties:
      S: [13, cautious, "0.7 times cast nylon, because moulded PA6 reached at most 72 % of PA66 in gear tests"]
      theta_max: [70, heat, PA6]
      E: [2930, freecad, "PA6, dry"]
      nu: [0.39, freecad, "PA6, dry"]
      sigma_y: [45, rods, "PA6"]
      sigma_u: [60, rods, "PA6"]
      curve_share: [0.55, fitted, "PA6 on POM, which broke at 0.3 to 16 million cycles"]
  cast nylon:
    about: cast nylon 6 (PA6-G, MC901), running dry
    traits: {family: plastic, polymer: PA66}
    properties:
      S: [19, khk_nylon]
      theta_max: [80, heat, cast PA6]
      sigma_y: [45, alike, "PA6"]
      sigma_u: [60, alike, "PA6"]
      curve_share: [0.7, fitted, "KHK's rating of MC901"]
      E: [2930, alike, "PA6"]
      nu: [0.39, alike, "PA6"]
  PEEK:
    about: moulded or machined, unfilled
    traits: {family: plastic, fracture: ductile, slides_like: PA66}
    properties:
      S: [5000, boston, plastic]
      theta_max: [140, heat, PEEK]
      E: [3600, recalled, "PEEK"]
      nu: [0.38, recalled, "PEEK"]
      sigma_y: [80, rods, "PEEK"]
      sigma_u: [90, rods, "PEEK"]
      fatigue_ratio: [0.2, proposed]
  printed nylon:
    about: 3D-printed with solid infill, unfilled
    traits: {family: plastic, process: printed, fracture: ductile, slides_like: PA66}
    properties:
      S: [6, printed, "half of the 12 MPa at which test gears of PA66 lasted two million cycles"]
      theta_max: [70, heat, printed nylon]
      sigma_y: [22, halved, "45 MPa, the yield strength of PA6"]
      sigma_u: [22, halved, "45 MPa, the yield strength of PA6"]
      vdi2736.sigma_y: [35, sheet_lowered, "34 MPa when wet, and 78 MPa when dry"]
      fatigue_ratio: [0.2, proposed]
      layer_ratio: [0.41, polymaker]
      E: [720, polymaker]
  ASA:
    about: 3D-printed with solid infill
    traits: {family: plastic, process: printed, fracture: ductile}
    properties:
      S: [2.5, proposed]
      theta_max: [80, heat, ASA]
      sigma_y: [20, halved, "40 MPa"]
      sigma_u: [20, halved, "40 MPa"]
      vdi2736.sigma_y: [40, sheet_lowered, "44 MPa"]
      fatigue_ratio: [0.1, proposed]
      layer_ratio: [0.73, polymaker]
      E: [2380, polymaker]
  printed polycarbonate:
    about: 3D-printed with solid infill
    traits: {family: plastic, process: printed, fracture: ductile}
    properties:
      S: [2.5, proposed]
      theta_max: [85, heat, printed polycarbonate]
      sigma_y: [25, halved, "50 MPa"]
      sigma_u: [25, halved, "50 MPa"]
      vdi2736.sigma_y: [50, sheet_lowered, "53 MPa"]
      fatigue_ratio: [0.06, proposed]
      layer_ratio: [0.77, polymaker]
      E: [2440, polymaker]
  filled nylon:
    about: 3D-printed with solid infill, with short carbon or glass fibres
    traits: {family: plastic, process: printed, fracture: ductile, slides_like: PA66}
    properties:
      S: [6, proposed]
      theta_max: [90, heat, filled nylon]
      sigma_y: [30, halved, "60 MPa"]
      sigma_u: [30, halved, "60 MPa"]
      vdi2736.sigma_y: [60, sheet_lowered, "PA6-CF, 82 MPa when moist"]
      fatigue_ratio: [0.2, proposed]
      layer_ratio: [0.65, polymaker]
      E: [5670, polymaker]
  Onyx:
    about: 3D-printed with solid infill, without continuous fibres
    traits: {family: plastic, process: printed, fracture: ductile, slides_like: PA66}
    properties:
      S: [6, proposed]
      theta_max: [80, heat, Onyx]
      sigma_y: [18, halved, "36 MPa"]
      sigma_u: [18, halved, "36 MPa"]
      vdi2736.sigma_y: [36, sheet_lowered, "36 MPa"]
      fatigue_ratio: [0.2, proposed]
      E: [1400, survey]
  sintered nylon:
    about: PA12, printed from powder (SLS, MJF)
    traits: {family: plastic, process: printed, fracture: ductile, slides_like: PA66}
    properties:
      S: [6, proposed]
      theta_max: [70, heat, sintered nylon]
      sigma_y: [22, halved, "45 MPa"]
      sigma_u: [22, halved, "45 MPa"]
      vdi2736.sigma_y: [45, sheet_lowered, "EOS PA 2200, 48 MPa"]
      fatigue_ratio: [0.2, proposed]
      layer_ratio: [0.87, maker]
      E: [1650, maker]
  tough resin:
    about: printed from liquid resin, and fully cured
    traits: {family: plastic, process: printed, fracture: ductile}
    properties:
      S: [2.5, proposed]
      theta_max: [40, heat, tough resin]
      sigma_y: [17, halved, "35 MPa"]
      sigma_u: [17, halved, "35 MPa"]
      vdi2736.sigma_y: [35, sheet_lowered, "Formlabs Tough 2000, 46 MPa"]
      fatigue_ratio: [0.1, proposed]
      layer_ratio: [0.8, recalled]
      E: [2200, maker]
  standard resin:
    about: printed from liquid resin, and fully cured; it is brittle
    traits: {family: plastic, process: printed, fracture: brittle}
    properties:
      S: [1.5, proposed]
      theta_max: [45, heat, standard resin]
      sigma_y: [17, halved, "35 MPa"]
      sigma_u: [17, halved, "35 MPa"]
      vdi2736.sigma_y: [35, sheet_lowered, "36 to 65 MPa"]
      fatigue_ratio: [0.1, proposed]
      layer_ratio: [0.8, recalled]
      E: [2800, recalled]
  S185:
    about: structural steel of the lowest grade, as rolled
    traits: {family: steel, treatment: St}
    properties:
      sigma_y: [185, din743, "S185"]
      sigma_u: [290, din743, "S185"]
      sigma_Flim: [0.3, tensile, "ISO 6336-5 allows S235 0.33"]
      sigma_Hlim: [0.8, tensile, "ISO 6336-5 allows S235 0.83"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  soft cast steel:
    about: unalloyed (G200)
    traits: {family: steel, steel: cast, treatment: St}
    properties:
      sigma_y: [200, freecad, "G200"]
      sigma_u: [380, freecad, "G200"]
      sigma_Flim: [0.22, tensile, "ISO 6336-5 allows the next grade 0.24"]
      sigma_Hlim: [0.58, tensile, "ISO 6336-5 allows the next grade 0.61"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  martensitic stainless:
    about: quenched and tempered (X39CrMo17-1)
    traits: {family: stainless, treatment: V}
    properties:
      sigma_y: [500, freecad, "X39CrMo17-1"]
      sigma_u: [750, freecad, "X39CrMo17-1"]
      E: [213000, freecad, "X39CrMo17-1"]
      sigma_Flim: [0.2, tensile, "the share that KHK allows stainless steel"]
      sigma_Hlim: [0.7, tensile, "KHK allows stainless steel 0.78"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  cast iron 100:
    about: the softest grey iron (EN-GJL-100)
    traits: {family: iron, treatment: GG}
    properties:
      sigma_u: [100, freecad, "EN-GJL-100"]
      E: [88000, freecad, "EN-GJL-100"]
      sigma_Flim: [0.22, tensile, "ISO 6336-5 allows ordinary grey iron 0.25"]
      sigma_Hlim: [1.4, tensile, "ISO 6336-5 allows ordinary grey iron 1.5"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  cast iron 150:
    about: soft grey iron (EN-GJL-150)
    traits: {family: iron, treatment: GG}
    properties:
      sigma_y: [98, freecad, "EN-GJL-150"]
      sigma_u: [150, freecad, "EN-GJL-150"]
      E: [95000, freecad, "EN-GJL-150"]
      sigma_Flim: [0.22, tensile, "ISO 6336-5 allows ordinary grey iron 0.25"]
      sigma_Hlim: [1.4, tensile, "ISO 6336-5 allows ordinary grey iron 1.5"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  malleable iron:
    about: white or ferritic black malleable iron (EN-GJMW-350-4)
    traits: {family: iron, treatment: GGG}
    properties:
      sigma_u: [350, freecad, "EN-GJMW-350-4"]
      sigma_y: [0.48, tensile, "the cards of the next grades have 0.52 or more"]
      E: [175000, freecad, "EN-GJMW-350-4"]
      sigma_Flim: [0.28, tensile, "ductile iron 400 is allowed 0.33"]
      sigma_Hlim: [0.75, tensile, "ductile iron 400 is allowed 0.85"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  pearlitic malleable iron:
    about: black malleable iron (EN-GJMB-550-4)
    traits: {family: iron, treatment: GGG}
    properties:
      sigma_y: [340, freecad, "EN-GJMB-550-4"]
      sigma_u: [550, freecad, "EN-GJMB-550-4"]
      E: [175000, freecad, "EN-GJMB-550-4"]
      sigma_Flim: [0.25, tensile, "ductile iron 400 is allowed 0.33"]
      sigma_Hlim: [0.65, tensile, "ductile iron 400 is allowed 0.85"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
  half-hard AlMg3:
    about: work-hardened aluminium (AlMg3F24), with bare flanks
    traits: {family: aluminium, treatment: St}
    properties:
      sigma_y: [180, freecad, "AlMg3F24"]
      sigma_u: [250, freecad, "AlMg3F24"]
      E: [70000, freecad, "AlMg3F24"]
      nu: [0.3, freecad, "AlMg3F24"]
      sigma_Flim: [0.14, tensile, "KHK allows stainless steel 0.2, and aluminium has no fatigue limit"]
      sigma_Hlim: [0.5, tensile, "a cautious share, because bare aluminium wears quickly"]
      S: [0.2, tensile, "Boston allows its untreated steels 0.3"]
