# The other names of the listed materials, separated by commas. A grade stands with the listed material that is
# nearest to it. The groups are recalled from the usual comparison tables, so a rating always says what a name was
# taken for. Some of FreeCAD's cards misspell their grade, such as S335JR for S355JR.
designations:
  carbon steel: steel, plain steel, medium carbon steel, CalculiX-Steel, C45, C45E, C45R, Ck45, 1C45, 1.0503, 1.1191,
    1.1201, C40, C40E, Ck40, 1.0511, 1.1186, 1040, 1042, 1043, 1045, G10400, G10450, S40C, S43C, S45C, S48C, EN8, EN8D,
    080M40, 080A42, 080M46, XC48
  mild steel: low carbon steel, C22, C22E, Ck22, 1C22, 1.0402, 1.1151, C25, C25E, 1.0406, 1.1158, 1018, 1020, 1022,
    1025, G10180, G10200, S20C, S22C, S25C, EN3, EN3A, EN3B, 070M20, 3C22, Ck25, C30, C30E, Ck30, 1.0528, 1.1178, 1030,
    S30C
  high-carbon steel: C50, C50E, Ck50, 1.0540, 1.1206, C55, C55E, Ck55, 1.0535, 1.1203, C60, C60E, Ck60, 1C60, 1.0601,
    1.1221, 1050, 1055, 1060, S50C, S53C, S55C, S58C, EN9, EN43, 070M55, 080M50
  heat-treated carbon steel: 3V45, 28Mn6, 1.1170
  heat-treated alloy steel: alloy steel, through-hardened steel, 42CrMo4, 42CrMoS4, 1.7225, 1.7227, 42CrMo, 42CD4,
    50CrMo4, 1.7228, 4140, 4140H, 4142, 4145, 4150, G41400, SCM440, SCM440H, SCM445, EN19, EN19T, 708M40, 708M40T,
    709M40, 709M40T, EN24, EN24T, 817M40, 817M40T
  induction-hardened steel: flame-hardened steel
  nitrided steel: nitriding steel, 31CrMoV9, 1.8519, 31CrMo12, 1.8515, 722M24, EN40, EN40B, 897M39, EN40C, 34CrAlNi7,
    34CrAlNi7-10, 1.8550, 41CrAlMo7, 41CrAlMo7-10, 1.8509, 905M39, EN41, EN41B, SACM645, Nitralloy, Nitralloy 135M,
    32CrAlMo7-10, 1.8505
  case-hardened steel: carburized steel, carburised steel, hardened steel, 16MnCr5, 16MnCrS5, 1.7131, 1.7139, 20MnCr5,
    20MnCrS5, 1.7147, 1.7149, 20NiCrMo2, 20NiCrMo2-2, 21NiCrMo2, 1.6523, 18CrMo4, 1.7243, 15CrNi6, 1.5919, 20CrMnTi,
    4320, 4620, 5115, 5120, 8617, 8620, 8620H, G86200, SCM415, SCM415H, SCM420, SCM420H, SCr420, SNC415, SNCM220,
    SNCM420, 590M17, 665M17, 805M20, EN34, EN353, EN362, 18CrMoS4, 1.7244
  case-hardened 3.5 Ni steel: EN33
  case-hardened 5 Ni steel: EN37
  case-hardened 3.5 NiCr steel: EN36, EN36A, EN36B, EN36C, 655M13, 832M13, 15NiCr13, 14NiCr14, 1.5752, 3310, 9310, SNC815
  case-hardened high NiCr steel: 18CrNiMo7-6, 17CrNiMo6, 1.6587, 659M15, 835M15, EN39, EN39A, EN39B
  cast steel: SC46, SC450, GS-45, GE240, G230, 1.0446, GS-52, GE260, G260, 1.0552, G300, GE300, G20Mn5, G30Mn5
  stainless steel: stainless, 303, S30300, SUS303, X8CrNiS18-9, 1.4305, 303S31, EN58M, X6CrNiTi18-10, 1.4541,
    austenitic stainless steel
  cast iron: grey iron, gray iron, grey cast iron, gray cast iron, EN-GJL-200, GG-20, 0.6020, EN-JL1030, FC200,
    A48 class 30, Iron Generic
  phosphor bronze: bronze, sand-cast phosphor bronze, tin bronze, PB1, PB2, CuSn12, CuSn12-C, CC483K, 2.1052, CuSn11P,
    C90700, SAE 65, CAC502, CAC502A, PBC2, CuSn12-C-GS, G-CuSn12, CuSn12Ni2-C-GS, G-CuSn12Ni
  chill-cast phosphor bronze: CuSn12-C-GM
  centrifugal phosphor bronze: CuSn12Ni, CuSn12Ni2, CuSn12Ni2-C, CC484K, CuSn12Ni2-C-GZ, GZ-CuSn12Ni, GZ-CuSn12Ni2
  centrifugal tin bronze: CuSn12-C-GZ, GZ-CuSn12
  brass: free-cutting brass, C3604, C360, C36000, 360 brass, CuZn39Pb3, CW614N, 2.0401, CuZn36Pb3, CW603N, CZ121, Ms58
  laminated phenolic: phenolic, Tufnol, Micarta, Hgw 2082, PF CC 201
  POM: acetal, Delrin, POM-C, POM-H, polyacetal, polyoxymethylene, acetal copolymer, acetal homopolymer, Delrin 100,
    Delrin 150, Delrin 500, Duracon, Hostaform, Celcon, Ultraform, Ertacetal, Tecaform, POM copolymer, POM homopolymer
  PA66: nylon, polyamide, Nylon 66, Nylon 6.6, PA6.6, polyamide 66, polyamide 6.6, Zytel 101, Ultramid A, Ertalon 66 SA
  polycarbonate: PC, Lexan, Makrolon, PC molded, PC moulded
  PLA: PLA+, PLA-CF, polylactic acid
  soft carbon steel: free-cutting steel, C15, C15E, Ck15, 1.0401, 1.1141, 1015, S15C, S15CK, EN32, EN32B, 080M15,
    11SMn30, 1.0715, 11SMnPb30, 1.0718, 1215, 12L14, EN1A, 230M07, 3C15, C10, C10E, Ck10, 2C10, 1.0301, 1.1121, S260NC
  S235: structural steel, S235JR, S235J0, S235JO, S235J2, S235JRG1, S235JRG2, 1.0036, 1.0037, 1.0038, 1.0114, St37,
    St37-2, A36, SS400, Q235, St 37-2K, St E 255, S275N
  S275: S275JR, S275J0, S275JO, S275J2, 1.0044, 1.0143, St44, St44-2, St E 315
  S355: S355JR, S355J0, S355JO, S355J2, S355J2G3, S355K2, S355N, 1.0045, 1.0545, 1.0553, 1.0570, 1.0577, St52, St52-3,
    SM490, Q345, Q355, S335JO, S335JR, S335N, S380MC, S420MC, S420N, S460MC, S460N, S500MC, S550MC, S690MC, St E 380,
    St E 460, St E 500
  E295: 1.0050, St50, St50-2, E295 GC, S340MC
  E335: 1.0060, St60, St60-2, E335 GC
  E360: 1.0070, St70, St70-2, E360 GC
  C35: C35E, Ck35, 1C35, 1.0501, 1.1181, 1035, S35C, 080M36, 080A35, 3C35
  heat-treated low-alloy steel: 34CrMo4, 1.7220, 41Cr4, 1.7035, 40Cr, 4135, 4137, 5140, SCM435, SCr440, 530M40, EN18
  heat-treated CrMo steel: 25CrMo4, 1.7218, 4130, SCM430, chromoly
  heat-treated NiCrMo steel: 4340, 4340H, E4340, G43400, 34CrNiMo6, 1.6582, 36CrNiMo4, 1.6511, 30CrNiMo8, 1.6580,
    36NiCrMo16, 1.6773, 40NiCrMo7, 40CrNiMoA, SNCM439, SNCM447, 826M31, 826M40, EN25, EN26
  stainless 304: 304, 304L, S30400, SUS304, SUS304L, X5CrNi18-10, 1.4301, X2CrNi18-9, 1.4307, 304S15, 304S31, EN58E, V2A,
    18-8 stainless, A2 stainless
  stainless 316: 316, 316L, 316Ti, S31600, SUS316, SUS316L, X5CrNiMo17-12-2, 1.4401, X2CrNiMo17-12-2, 1.4404, 1.4571,
    316S31, EN58J, V4A, A4 stainless, X2CrNiMoN17-13-3, 1.4429, X2CrNiN24-4, X2CrNiN23-4, 1.4362
  stainless 17-4: 17-4, 17-4 PH, 17-4 H900, 17-4 PH H900, 17-4 H1025, 17-4 PH H1025, 17-4 H1150, 17-4 PH H1150, 630,
    S17400, SUS630, X5CrNiCuNb16-4, 1.4542
  high-grade cast iron: EN-GJL-250, GG-25, 0.6025, EN-JL1040, FC250, EN-GJL-300, GG-30, 0.6030, FC300, A48 class 40,
    EN-GJL-350, GG-35
  ductile iron 400: EN-GJS-400-15, EN-GJS-400-18, GJS-400, GGG-40, 0.7040, FCD400, FCD450, 60-40-18, 65-45-12
  ductile iron: nodular iron, nodular cast iron, ductile cast iron, SG iron, spheroidal graphite iron, EN-GJS-500-7,
    GJS-500, GGG-50, 0.7050, EN-JS1050, FCD500, 80-55-06
  ductile iron 600: EN-GJS-600-3, GJS-600, GGG-60, 0.7060, FCD600
  ductile iron 700: EN-GJS-700-2, GJS-700, GGG-70, 0.7070, FCD700, 100-70-03, EN-GJS-800-1, EN-GJS-800-2, GGG-80
  sintered steel: sintered iron, powder metal, PM steel, FC-0208, FC-0208-50, Sint-D11
  aluminium bronze: Al bronze, nickel aluminium bronze, CuAl10Fe5Ni5, CuAl10Fe5Ni5-C, CuAl10Ni, CC333G, 2.0975,
    CuAl10Ni5Fe4, CW307G, 2.0966, AB2, CA104, C95400, C954, C95500, C63000, CAC703
  aluminium 6061: aluminium, 6061, 6061-T6, 6061-T651, 6061-T6511, A6061, A6061-T6, AlMg1SiCu, 3.3211
  aluminium 6082: 6082, 6082-T6, 6082-T651, AlSi1MgMn, AlMgSi1, AlMgSi1F31, 3.2315, HE30, AlZn4.5Mg1F35, AlZn4-5Mg1F35
  aluminium 7075: 7075, 7075-T6, 7075-T651, A7075, A7075-T6, AlZn5.5MgCu, AlZnMgCu1.5, 3.4365, Ergal
  PA6: Nylon 6, polyamide 6, PA6-E, Ultramid B, Ertalon 6 SA
  cast nylon: PA6-G, PA6-C, cast PA6, cast nylon 6, cast polyamide, MC nylon, MC901, Nylatron MC901, Ertalon 6 PLA
  PEEK: polyetheretherketone, PEEK 450G, Victrex 450G, Ketron PEEK, Tecapeek
  printed nylon: printed PA, printed PA6, printed PA66, printed PA12, FDM nylon, PA12, Nylon 12, nylon filament
  printed polycarbonate: PC filament, FDM PC
  filled nylon: PA6-CF, PA-CF, PA12-CF, PAHT-CF, PA612-CF, PA6-CF20, PA6-GF, PA-GF, nylon CF, CF nylon, NylonX,
    carbon fibre nylon, carbon fiber nylon, carbon-filled nylon
  Onyx: Markforged Onyx
  sintered nylon: SLS nylon, MJF nylon, SLS PA12, MJF PA12, PA2200, SLS, MJF
  tough resin: Tough 2000, ABS-like resin
  standard resin: resin, SLA resin, UV resin, photopolymer
  case-hardened carbon steel: 17Cr3, 1.7016
  S185: St33, 1.0035
  soft cast steel: G200, GE200, GS-38, 1.0420, G16Mn5
  martensitic stainless: X39CrMo17-1, 1.4122, X3CrNiMo13-4, X3CrNiMo13-14, 1.4313
  cast iron 100: EN-GJL-100, GG-10
  cast iron 150: EN-GJL-150, GG-15, FC150
  malleable iron: malleable cast iron, EN-GJMB-350-10, EN-GJMW-350-4, EN-GJMW-360-12, EN-GJMW-400-5, EN-GJMW-450-7
  pearlitic malleable iron: EN-GJMB-550-4, EN-GJMB-650-2
  half-hard AlMg3: AlMg3F24

# A name may state a condition, as in "C45+QT". These are the words for each treatment of ISO 6336-5.
conditions:
  St: [normalised, normalized, untreated, hot rolled, cold rolled, cold drawn, HR, CD, "N"]
  V: [quenched and tempered, hardened and tempered, through hardened, heat treated, pre hardened, prehardened,
      pre hard, prehard, QT, Q T, HT]
  IF: [induction hardened, flame hardened]
  Eh: [case hardened, carburised, carburized]
  NT: [nitrided]
  printed: [3D printed, printed]

# What a material becomes in a condition that is not its own.
treated:
  carbon steel: {V: heat-treated carbon steel, IF: induction-hardened carbon steel}
  high-carbon steel: {V: heat-treated carbon steel, IF: induction-hardened carbon steel}
  mild steel: {Eh: case-hardened carbon steel}
  soft carbon steel: {Eh: case-hardened carbon steel}
  heat-treated alloy steel: {IF: induction-hardened steel, NT: nitrided alloy steel}
  heat-treated low-alloy steel: {IF: induction-hardened steel, NT: nitrided alloy steel}
  heat-treated NiCrMo steel: {IF: induction-hardened steel, NT: nitrided alloy steel}
  PA6: {printed: printed nylon}
  PA66: {printed: printed nylon}
  polycarbonate: {printed: printed polycarbonate}

# These words may stand beside a designation, and say nothing about the material.
neutral_words: [BS 970, BS 1400, W Nr, WNr, AISI, SAE, UNS, ASTM, DIN, JIS, BS, EN, type, grade, generic]

# These words may stand beside a designation of the given families. FreeCAD files its irons under "Steel".
family_words:
  stainless steel: [stainless]
  stainless: [stainless]
  inox: [stainless]
  SS: [stainless]
  carbon steel: [steel]
  alloy steel: [steel]
  mild steel: [steel]
  steel: [steel, stainless, iron]
  ductile iron: [iron]
  cast iron: [iron]
  iron: [iron]
  aluminium bronze: [bronze]
  phosphor bronze: [bronze]
  bronze: [bronze]
  brass: [brass]
  aluminium alloy: [aluminium]
  aluminium: [aluminium]
  alu: [aluminium]
  Al: [aluminium]
  AW: [aluminium]
  AA: [aluminium]
  acetal: [plastic]
  plastic: [plastic]

# The family of an unknown name is the first whose pattern is found in the name, in lower case and without spaces.
family_patterns:
  bronze: 'bronze|gunmetal|^(g[zc]?)?cu(sn|al)|^c9\d\d|^cc\d|^cac\d|^rg\d|^sae660'
  brass: 'brass|^cuzn|^c[23]\d{3,4}$|^c[wz]\d'
  aluminium: 'alu|^al|^(en)?a[wa]\d|^a?[2567][0-4]\d\d[th]\d|^a?(20|50|60|70)\d\do?$|^3\.\d{4}'
  stainless: 'stainless|inox|^sus|^ss\d|^x\d+cr|^1\.4\d{3}|^(aisi|sae)?[34]\d\d[a-z]{0,2}$|^1\d\dph'
  iron: 'iron|gj[lsm]|^ggg?\d|^fcd?\d{3}$|^0\.\d{4}'
  plastic: 'plastic|nylon|poly|resin|acetal|delrin|^(pa\d|pom|pla|pe[te]|abs|asa|tpu|ptfe|pvc|pp|hdpe|uhmw)'
  steel: 'steel|^aisi|^sae|^[1-9]\d{3}(?!\d)|^1\.\d{4}|^en\d|^\d+(cr|mn|ni|mo)|^ck?\d\d(?!\d)|^s(t|cm|ncm)?\d|^\d{3}[ma]\d\d'
