description: |-
  The fluids that nonideal knows by name. Written by tools/build_fluid_catalogue.py: edit that, not this.

  Critical, triple and boiling points are those of the reference equations in CoolProp 8.1, or come from
  the tables of the `chemicals` package 1.5. The papers are cited as those two packages cite them.
  Helium's "triple point" is its lambda point.

  Each `thermo` note names the source of cp at low and at high temperature (the first fades into the
  second), and of h and s at 298.15 K. cp, its slope, h and s are continuous. The first of several
  ranges lies below the data and only continues them; cp stays bounded below it and above 6000 K.
    NASA: McBride, Gordon and Reno, NASA TM-4513 (1993), in Cantera's nasa_gas.yaml.
    Frolov: Eq. 35 of Frolov, Kuznetsov and Krueger (2009), doi:10.1134/S1990793109080090.
    TRC: Thermodynamics of Organic Compounds in the Gas State (1994), from `chemicals`.
    WebBook: NIST Chemistry WebBook, from `chemicals`.
  The reference pressure is 1 atm. As in Cantera's own files, entropies tabulated at 1 bar are used
  unshifted, which puts them 0.11 J/(mol K) high and keeps them equal to those of nasa_gas.yaml.

  Lennard-Jones parameters:
    GRI-Mech 3.0: Cantera's gri30.yaml.
    Poling: Poling, Prausnitz and O'Connell, The Properties of Gases and Liquids (2001), from `chemicals`.
    Chung: estimated from the critical point after Chung et al. (1984), as eps/k = Tc/1.2593 and
      sigma = 0.809 Vc^(1/3) / sqrt(1 - 0.2756 omega), with Vc in cm^3/mol.

phases:
- name: fluids
  thermo: ideal-gas
  species: all
  state: {T: 300.0, P: 1 atm, X: {N2: 1.0}}

species:
- name: CH4
  composition: {C: 1, H: 4}
  identity: {names: [methane, R50], CAS: 74-82-8, coolprop: Methane}
  critical-parameters:
    critical-temperature: 190.564 K
    critical-pressure: 4.5992 MPa
    critical-molar-volume: 0.0986277 m^3/kmol
    acentric-factor: 0.01142
    source: "Setzmann and Wagner (1991), doi:10.1063/1.555898"
  triple-point-temperature: 90.6941 K
  boiling-point-temperature: 111.667 K
  thermo:
    model: NASA9
    temperature-ranges: [45.0, 90.0, 800.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 4.044917000342, 0.0, -5.0410602e-06, 0.0, 0.0, -10181.782008281, -0.6125434588509]
    - [15154.709, -510.16144, 10.547961, -0.039630255, 0.00011182518, -1.2160278e-07, 4.9070986e-11,
      -8169.0002574254, -31.48582904946]
    - [-558720.81, -1203.1373, 7.491480152801, 0.0031633796, 2.0992416e-07, -3.138726e-10, 4.3438733e-14,
      -5660.7596063793, -26.56657990776]
    - [0.0, -15837.757, 18.15998923518, 0.0, 0.0, 0.0, 0.0, 91778.97152082, -108.2758769306]
    note: cp CoolProp to 625 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 3.746, well-depth: 141.4, polarizability: 2.6,
    rotational-relaxation: 13, note: GRI-Mech 3.0}

- name: C2H6
  composition: {C: 2, H: 6}
  identity: {names: [ethane, R170], CAS: 74-84-0, coolprop: Ethane}
  critical-parameters:
    critical-temperature: 305.322 K
    critical-pressure: 4.8722 MPa
    critical-molar-volume: 0.145839 m^3/kmol
    acentric-factor: 0.099
    source: "Buecker and Wagner (2006), doi:10.1063/1.1859286"
  triple-point-temperature: 90.368 K
  boiling-point-temperature: 184.569 K
  thermo:
    model: NASA9
    temperature-ranges: [45.0, 90.0, 400.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.920526217781, 0.0, 3.7270252e-05, 0.0, 0.0, -11512.118742286, 3.877533268098]
    - [18792.657, -700.94848, 13.682011, -0.062750761, 0.00023158732, -3.1560316e-07, 1.5890099e-10,
      -8815.799767512, -41.74089668161]
    - [609359.34, -5651.0898, 22.73671783365, -0.027637865, 5.7187264e-05, -4.7099561e-08, 1.4534776e-11,
      18186.072249154, -111.4189710046]
    - [-14677547.0, 43856.97, -48.02940531635, 0.04677634, -1.563773e-05, 2.5534448e-09, -1.6247111e-13,
      -290730.17890446, 368.4022982321]
    - [0.0, -5837.7242, 22.20646458615, 0.0, 0.0, 0.0, 0.0, 14918.185985364, -120.0236354346]
    note: cp CoolProp to 675 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 4.302, well-depth: 252.3, rotational-relaxation: 1.5,
    note: GRI-Mech 3.0}

- name: C3H8
  composition: {C: 3, H: 8}
  identity: {names: [propane, n-propane, R290], CAS: 74-98-6, coolprop: n-Propane}
  critical-parameters:
    critical-temperature: 369.89 K
    critical-pressure: 4.2512 MPa
    critical-molar-volume: 0.2 m^3/kmol
    acentric-factor: 0.1521
    source: "Lemmon et al. (2009), doi:10.1021/je900217v"
  triple-point-temperature: 85.525 K
  boiling-point-temperature: 231.036 K
  thermo:
    model: NASA9
    temperature-ranges: [42.0, 85.0, 600.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.760152607618, 0.0, 0.00012326711, 0.0, 0.0, -14353.118301078, 7.521098700826]
    - [30353.45, -1182.4434, 20.061176, -0.093452385, 0.00034956496, -4.8078656e-07, 2.4175354e-10,
      -9831.0907307537, -69.48795956807]
    - [-449020.05, -924.02122, 8.990161453531, 0.019212369, -7.0745373e-06, 1.1763088e-09, -7.2918828e-14,
      -12096.87011884, -29.17244337045]
    - [0.0, -7735.3051, 30.93834110241, 0.0, 0.0, 0.0, 0.0, 19841.269737291, -172.2195636402]
    note: cp CoolProp to 650 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 4.982, well-depth: 266.8, rotational-relaxation: 1,
    note: GRI-Mech 3.0}

- name: nC4H10
  composition: {C: 4, H: 10}
  identity: {names: [n-butane, butane, n-C4H10, nC4, nxC4H10, C4H10-n, R600], CAS: 106-97-8,
    coolprop: n-Butane, default-isomer: true}
  critical-parameters:
    critical-temperature: 425.125 K
    critical-pressure: 3.796 MPa
    critical-molar-volume: 0.254922 m^3/kmol
    acentric-factor: 0.20081
    source: "Buecker and Wagner (2006), doi:10.1063/1.1901687"
  triple-point-temperature: 134.895 K
  boiling-point-temperature: 272.66 K
  thermo:
    model: NASA9
    temperature-ranges: [67.0, 134.0, 400.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 5.988516563583, 0.0, 9.5943981e-05, 0.0, 0.0, -17593.150650509, -0.4318902566442]
    - [96890.45, -3706.1199, 55.602665, -0.30690166, 0.0010631487, -1.6226583e-06, 9.5977572e-10,
      -3264.2702383172, -234.7283313569]
    - [1629225.2, -17155.59, 73.7117958897, -0.12200712, 0.00019358888, -1.4445506e-07, 4.1971033e-11,
      70083.147118651, -402.1177590743]
    - [-30943591.0, 93674.454, -103.0461381403, 0.094367163, -3.1649682e-05, 5.2176416e-09, -3.3668337e-13,
      -613382.8095215, 770.3574552826]
    - [0.0, -8606.2568, 39.4019248022, 0.0, 0.0, 0.0, 0.0, 17602.52528262, -221.6838925935]
    note: cp CoolProp to 575 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 4.687, well-depth: 531.4, note: Poling}

- name: nC5H12
  composition: {C: 5, H: 12}
  identity: {names: [n-pentane, pentane, n-C5H12, nC5, nxC5H12, C5H12-n, R601], CAS: 109-66-0,
    coolprop: n-Pentane, default-isomer: true}
  critical-parameters:
    critical-temperature: 469.7 K
    critical-pressure: 3.36752 MPa
    critical-molar-volume: 0.311527 m^3/kmol
    acentric-factor: 0.25103
    source: "Thol et al. (2019), Fundamental Equations of State for Hydrocarbons. Part I. n-Pentane"
  triple-point-temperature: 143.47 K
  boiling-point-temperature: 309.209 K
  thermo:
    model: NASA9
    temperature-ranges: [71.0, 143.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 9.069356129339, 0.0, 5.256474e-05, 0.0, 0.0, -20856.139111933, -12.11921026103]
    - [-214638.19, 4754.5473, -29.102281, 0.13100872, -0.00011717455, 5.4887262e-08, -1.0586925e-11,
      -41674.299943675, 188.2700010735]
    - [11618281.0, -44224.304, 75.560866224, -0.013077933, 4.3990605e-06, -7.5584761e-10, 5.2011996e-14,
      247131.17031835, -478.5919816786]
    - [0.0, -24798.148, 54.4445297225, 0.0, 0.0, 0.0, 0.0, 119071.41363478, -328.8738000686]
    note: cp CoolProp to 650 K, then Frolov; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 5.784, well-depth: 341.1, note: Poling}

- name: nC6H14
  composition: {C: 6, H: 14}
  identity: {names: [n-hexane, hexane, n-C6H14, nC6, nxC6H14, C6H14-n], CAS: 110-54-3, coolprop: n-Hexane,
    default-isomer: true}
  critical-parameters:
    critical-temperature: 507.82 K
    critical-pressure: 3.04412 MPa
    critical-molar-volume: 0.369581 m^3/kmol
    acentric-factor: 0.30032
    source: "Thol et al. (2019), Fundamental Equations of State for Hydrocarbons. Part II. n-Hexane"
  triple-point-temperature: 177.83 K
  boiling-point-temperature: 341.866 K
  thermo:
    model: NASA9
    temperature-ranges: [88.0, 177.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 10.66339141762, 0.0, 6.6675889e-05, 0.0, 0.0, -23890.022334146, -17.04401601121]
    - [-776168.33, 15237.247, -101.75397, 0.38163826, -0.00052149115, 3.7703187e-07, -1.1007599e-10,
      -92227.241412159, 579.5373132561]
    - [38552130.0, -128158.13, 181.04498818, -0.071337832, 2.333913e-05, -3.8891488e-09, 2.5896129e-13,
      772883.48829989, -1217.749023727]
    - [0.0, -28724.599, 64.059432595, 0.0, 0.0, 0.0, 0.0, 137809.56912727, -388.8446630159]
    note: cp CoolProp to 600 K, then Frolov; h and s WebBook
  transport: {model: gas, geometry: nonlinear, diameter: 5.949, well-depth: 399.3, note: Poling}

- name: nC7H16
  composition: {C: 7, H: 16}
  identity: {names: [n-heptane, heptane, n-C7H16, nC7, nxC7H16, C7H16-n], CAS: 142-82-5, coolprop: n-Heptane,
    default-isomer: true}
  critical-parameters:
    critical-temperature: 540.13 K
    critical-pressure: 2.736 MPa
    critical-molar-volume: 0.431905 m^3/kmol
    acentric-factor: 0.349
    source: "Span and Wagner (2003), doi:10.1023/A:1022310214958"
  triple-point-temperature: 182.55 K
  boiling-point-temperature: 371.533 K
  thermo:
    model: NASA9
    temperature-ranges: [91.0, 182.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 10.64247164562, 0.0, 0.00011976131, 0.0, 0.0, -26752.758843497, -14.22376194394]
    - [-1008151.1, 17378.245, -104.64116, 0.37047669, -0.00044919987, 2.8804421e-07, -7.5231132e-11,
      -106815.43328062, 607.418238189]
    - [-25928179.0, 76241.664, -70.34548462, 0.091677617, -3.0414911e-05, 4.8918923e-09, -3.0376678e-13,
      -517038.07334914, 561.9743686815]
    - [0.0, -23200.18, 68.2831687125, 0.0, 0.0, 0.0, 0.0, 95144.120499476, -403.5582938583]
    note: cp CoolProp to 600 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 6.432, well-depth: 428.9, note: Chung}

- name: nC8H18
  composition: {C: 8, H: 18}
  identity: {names: [n-octane, octane, n-C8H18, nC8, nxC8H18, C8H18-n], CAS: 111-65-9, coolprop: n-Octane,
    default-isomer: true}
  critical-parameters:
    critical-temperature: 568.74 K
    critical-pressure: 2.48359 MPa
    critical-molar-volume: 0.492364 m^3/kmol
    acentric-factor: 0.39753
    source: "Beckmuller et al. (2022), doi:10.1063/5.0104661"
  triple-point-temperature: 216.37 K
  boiling-point-temperature: 398.794 K
  thermo:
    model: NASA9
    temperature-ranges: [100.0, 200.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 12.2292037992, 0.0, 0.00013146062, 0.0, 0.0, -29871.209463919, -19.15161170256]
    - [-1169464.3, 18979.469, -108.71048, 0.38062895, -0.00044246771, 2.7856891e-07, -7.3913613e-11,
      -118278.64496074, 636.5437481441]
    - [10719315.0, -35188.967, 67.419437311, 0.013165121, -4.8054703e-06, 6.257463e-10, -1.9120611e-14,
      184213.91047533, -405.5358570116]
    - [0.0, -27626.178, 77.1245432325, 0.0, 0.0, 0.0, 0.0, 118923.64098958, -458.1325117347]
    note: cp CoolProp to 730 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 6.77, well-depth: 451.6, note: Chung}

- name: nC9H20
  composition: {C: 9, H: 20}
  identity: {names: [n-nonane, nonane, n-C9H20, nC9, nxC9H20, C9H20-n], CAS: 111-84-2, coolprop: n-Nonane,
    default-isomer: true}
  critical-parameters:
    critical-temperature: 594.55 K
    critical-pressure: 2.281 MPa
    critical-molar-volume: 0.552486 m^3/kmol
    acentric-factor: 0.4433
    source: "Lemmon and Span (2006), doi:10.1021/je050186n"
  triple-point-temperature: 219.7 K
  boiling-point-temperature: 423.913 K
  thermo:
    model: NASA9
    temperature-ranges: [100.0, 200.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 14.9178351572, 0.0, 0.00011382958, 0.0, 0.0, -32924.645861491, -29.18618290831]
    - [-561197.43, 11895.714, -77.725818, 0.32263447, -0.00036047935, 2.1567596e-07, -5.3078483e-11,
      -85499.909401494, 458.5382757398]
    - [12349199.0, -54066.308, 105.747148116, -0.0080203711, 2.8224626e-06, -5.0728132e-10, 3.6446274e-14,
      287236.66742054, -660.568615362]
    - [0.0, -40532.874, 93.0777734175, 0.0, 0.0, 0.0, 0.0, 193627.65216936, -570.4819702297]
    note: cp CoolProp to 600 K, then Frolov; h and s WebBook
  transport: {model: gas, geometry: nonlinear, diameter: 7.085, well-depth: 472.1, note: Chung}

- name: nC10H22
  composition: {C: 10, H: 22}
  identity: {names: [n-decane, decane, n-C10H22, nC10, nxC10H22, C10H22-n], CAS: 124-18-5, coolprop: n-Decane,
    default-isomer: true}
  critical-parameters:
    critical-temperature: 617.7 K
    critical-pressure: 2.103 MPa
    critical-molar-volume: 0.609756 m^3/kmol
    acentric-factor: 0.4884
    source: "Lemmon and Span (2006), doi:10.1021/je050186n"
  triple-point-temperature: 243.5 K
  boiling-point-temperature: 447.27 K
  thermo:
    model: NASA9
    temperature-ranges: [100.0, 200.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 16.3860677352, 0.0, 0.00012871618, 0.0, 0.0, -36064.808940935, -33.47558134885]
    - [-794754.58, 15888.217, -102.62964, 0.40636938, -0.0004721874, 2.9015683e-07, -7.2187628e-11,
      -107052.67712562, 596.6133816911]
    - [-11679378.0, 18513.271, 22.03454237, 0.049174852, -1.5848621e-05, 2.5885911e-09, -1.6825305e-13,
      -176762.19114007, -60.47716548943]
    - [0.0, -44374.092, 102.744943595, 0.0, 0.0, 0.0, 0.0, 211413.46601038, -630.8845783096]
    note: cp CoolProp to 675 K, then Frolov; h and s WebBook
  transport: {model: gas, geometry: nonlinear, diameter: 7.374, well-depth: 490.5, note: Chung}

- name: nC11H24
  composition: {C: 11, H: 24}
  identity: {names: [n-undecane, undecane, n-C11H24, nC11, nxC11H24, C11H24-n], CAS: 1120-21-4,
    coolprop: n-Undecane, default-isomer: true}
  critical-parameters:
    critical-temperature: 638.8 K
    critical-pressure: 1.9904 MPa
    critical-molar-volume: 0.660109 m^3/kmol
    acentric-factor: 0.53904
    source: "Aleksandrov et al. (2011), doi:10.1134/S0040601511080027"
  triple-point-temperature: 247.541 K
  boiling-point-temperature: 468.934 K
  thermo:
    model: NASA9
    temperature-ranges: [100.0, 200.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 17.123374488, 0.0, 0.0001607521, 0.0, 0.0, -39011.756359529, -34.43185365999]
    - [-1542441.2, 26984.403, -165.84274, 0.59416473, -0.00073552313, 4.7796825e-07, -1.2534582e-10,
      -162779.06299028, 948.4903031496]
    - [-7732418.3, 4866.3133, 42.97996789, 0.042286337, -1.3609924e-05, 2.2165099e-09, -1.4353399e-13,
      -95806.458104438, -201.0138060347]
    - [0.0, -47875.406, 112.1806177313, 0.0, 0.0, 0.0, 0.0, 227173.00819856, -689.5458975256]
    note: cp CoolProp to 700 K, then Frolov; h and s WebBook
  transport: {model: gas, geometry: nonlinear, diameter: 7.634, well-depth: 507.3, note: Chung}

- name: nC12H26
  composition: {C: 12, H: 26}
  identity: {names: [n-dodecane, dodecane, n-C12H26, nC12, nxC12H26, C12H26-n], CAS: 112-40-3,
    coolprop: n-Dodecane, default-isomer: true}
  critical-parameters:
    critical-temperature: 658.1 K
    critical-pressure: 1.817 MPa
    critical-molar-volume: 0.75188 m^3/kmol
    acentric-factor: 0.57418
    source: "Lemmon and Huber (2004), doi:10.1021/ef0341062"
  triple-point-temperature: 263.6 K
  boiling-point-temperature: 489.442 K
  thermo:
    model: NASA9
    temperature-ranges: [100.0, 200.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 19.8118640412, 0.0, 0.00014690197, 0.0, 0.0, -42050.140177012, -44.6389365544]
    - [-705839.45, 15659.601, -105.18391, 0.43900224, -0.00049524799, 2.9245491e-07, -6.8958493e-11,
      -110729.9320774, 611.3936105054]
    - [-29549512.0, 69555.26, -30.34758591, 0.09275854, -2.9997294e-05, 4.9230703e-09, -3.2195984e-13,
      -510514.0137292, 326.2195857148]
    - [0.0, -51872.939, 121.8948555, 0.0, 0.0, 0.0, 0.0, 246300.28081299, -750.4445301967]
    note: cp CoolProp to 700 K, then Frolov; h and s WebBook
  transport: {model: gas, geometry: nonlinear, diameter: 8.018, well-depth: 522.6, note: Chung}

- name: nC13H28
  composition: {C: 13, H: 28}
  identity: {names: [n-tridecane, tridecane, n-C13H28, nC13, nxC13H28, C13H28-n], CAS: 629-50-5,
    default-isomer: true}
  critical-parameters:
    critical-temperature: 675 K
    critical-pressure: 1.68 MPa
    critical-molar-volume: 0.823 m^3/kmol
    acentric-factor: 0.617
    source: "IUPAC critical-property reviews; omega Yaws; triple point NIST WebBook; boiling point CRC
      Handbook"
  triple-point-temperature: 267.79 K
  boiling-point-temperature: 508.55 K
  thermo:
    model: NASA9
    temperature-ranges: [100.0, 200.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 20.8835837648, 0.0, 0.00017097328, 0.0, 0.0, -45209.524371977, -47.06059384559]
    - [-1125288.6, 21946.859, -140.7667, 0.54715749, -0.00063754607, 3.8875e-07, -9.5325147e-11,
      -143723.83219049, 810.822451825]
    - [7758062.6, -49395.029, 120.2169653132, 0.0057110227, -1.3315219e-06, 1.3499574e-10, -3.3520532e-15,
      233729.26683317, -729.8419731037]
    - [0.0, -56404.269, 131.7754963665, 0.0, 0.0, 0.0, 0.0, 268926.21940067, -812.8464595675]
    note: cp TRC to 500 K, then Frolov; h and s WebBook
  transport: {model: gas, geometry: nonlinear, diameter: 8.322, well-depth: 536, note: Chung}

- name: nC14H30
  composition: {C: 14, H: 30}
  identity: {names: [n-tetradecane, tetradecane, n-C14H30, nC14, nxC14H30, C14H30-n], CAS: 629-59-4,
    default-isomer: true}
  critical-parameters:
    critical-temperature: 693 K
    critical-pressure: 1.57 MPa
    critical-molar-volume: 0.894 m^3/kmol
    acentric-factor: 0.643
    source: "IUPAC critical-property reviews; omega Yaws; triple point NIST WebBook; boiling point CRC
      Handbook"
  triple-point-temperature: 279.01 K
  boiling-point-temperature: 526.65 K
  thermo:
    model: NASA9
    temperature-ranges: [100.0, 200.0, 400.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 21.187704, 0.0, 0.00022164133, 0.0, 0.0, -48124.078622704, -45.97793469088]
    - [-38300088.0, 795215.19, -6748.3085, 30.290483, -0.075032903, 9.8586488e-05, -5.3552673e-08,
      -3540165.8283905, 34523.80427021]
    - [28709913.0, -277953.8, 1084.02074971, -2.0410951, 0.002378909, -1.4364121e-06, 3.530944e-10,
      1389103.2385376, -6348.323735139]
    - [3780249.4, -39612.49, 113.48408181, 0.015467159, -4.4533862e-06, 6.439952e-10, -3.65465e-14,
      165841.96521892, -673.834493482]
    - [0.0, -60057.335, 141.3058042475, 0.0, 0.0, 0.0, 0.0, 285643.24176645, -872.1774498288]
    note: cp TRC to 500 K, then Frolov; h and s WebBook
  transport: {model: gas, geometry: nonlinear, diameter: 8.592, well-depth: 550.3, note: Chung}

- name: O2
  composition: {O: 2}
  identity: {names: [oxygen, LOX, GOX, R732], CAS: 7782-44-7, coolprop: Oxygen}
  critical-parameters:
    critical-temperature: 154.581 K
    critical-pressure: 5.043 MPa
    critical-molar-volume: 0.0733676 m^3/kmol
    acentric-factor: 0.0222
    source: "Schmidt and Wagner (1985), doi:10.1016/0378-3812(85)87016-3"
  triple-point-temperature: 54.361 K
  boiling-point-temperature: 90.188 K
  thermo:
    model: NASA9
    temperature-ranges: [27.0, 54.0, 600.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.521637021216, 0.0, -5.8255415e-06, 0.0, 0.0, -1046.0264314454, 4.646642240982]
    - [446.80792, -18.142152, 3.7581978, -0.0014351485, 2.0606291e-06, 4.6349044e-09, -5.7856935e-12,
      -976.48854206542, 3.509421450021]
    - [460378.84, -2490.7493, 8.00796913626, -0.0027585923, 1.1911896e-06, -2.3252306e-10, 1.7396241e-14,
      13425.570559771, -26.04528420361]
    - [0.0, -3272.6379, 5.82884121976, 0.0, 0.0, 0.0, 0.0, 20536.591094001, -13.53333300344]
    note: cp CoolProp to 2000 K, then NASA; h and s NASA
  transport: {model: gas, geometry: linear, diameter: 3.458, well-depth: 107.4, polarizability: 1.6,
    rotational-relaxation: 3.8, note: GRI-Mech 3.0}

- name: N2
  composition: {N: 2}
  identity: {names: [nitrogen, LN2, R728], CAS: 7727-37-9, coolprop: Nitrogen}
  critical-parameters:
    critical-temperature: 126.192 K
    critical-pressure: 3.3958 MPa
    critical-molar-volume: 0.0894142 m^3/kmol
    acentric-factor: 0.0372
    source: "Span et al. (2000), doi:10.1063/1.1349047"
  triple-point-temperature: 63.151 K
  boiling-point-temperature: 77.355 K
  thermo:
    model: NASA9
    temperature-ranges: [31.0, 63.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.523047192665, 0.0, -5.1310414e-06, 0.0, 0.0, -1044.6567000561, 3.017595331831]
    - [623.91903, -20.453366, 3.7267789, -0.00098686885, 1.3632203e-06, 5.3866955e-10, -6.872569e-13,
      -961.43210398924, 1.976692522515]
    - [2880670.5, -9993.4071, 16.54948323903, -0.0078409364, 2.820186e-06, -5.193874e-10, 3.8104714e-14,
      61047.454397401, -88.83541156326]
    - [0.0, -1269.2867, 4.82173862928, 0.0, 0.0, 0.0, 0.0, 6879.5061747742, -6.917726894013]
    note: cp CoolProp to 2000 K, then NASA; h and s NASA
  transport: {model: gas, geometry: linear, diameter: 3.621, well-depth: 97.53, polarizability: 1.76,
    rotational-relaxation: 4, note: GRI-Mech 3.0}

- name: H2O
  composition: {H: 2, O: 1}
  identity: {names: [water, steam, R718], CAS: 7732-18-5, coolprop: Water}
  critical-parameters:
    critical-temperature: 647.096 K
    critical-pressure: 22.064 MPa
    critical-molar-volume: 0.055948 m^3/kmol
    acentric-factor: 0.34429
    source: "Wagner and Pruss (2002), doi:10.1063/1.1461829"
  triple-point-temperature: 273.16 K
  boiling-point-temperature: 373.124 K
  thermo:
    model: NASA9
    temperature-ranges: [100.0, 200.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.97948376644, 0.0, 7.6289309e-07, 0.0, 0.0, -30277.482587271, 0.00551442403804]
    - [-40379.475, 597.16118, 0.74839195, 0.0079338733, -8.7102844e-06, 6.2236526e-09, -1.7899936e-12,
      -33132.901610415, 18.1927352508]
    - [3320227.9, -10650.949, 16.218817905, -0.0056830205, 2.1196088e-06, -3.902492e-10, 2.798565e-14,
      36944.834384053, -88.28890147962]
    - [0.0, -4290.2626, 8.20619694875, 0.0, 0.0, 0.0, 0.0, -4080.9181260022, -32.6548573097]
    note: cp CoolProp to 2000 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 2.605, well-depth: 572.4, dipole: 1.844,
    rotational-relaxation: 4, note: GRI-Mech 3.0}

- name: CO
  composition: {C: 1, O: 1}
  identity: {names: [carbon monoxide], CAS: 630-08-0, coolprop: CarbonMonoxide}
  critical-parameters:
    critical-temperature: 132.86 K
    critical-pressure: 3.494 MPa
    critical-molar-volume: 0.0921659 m^3/kmol
    acentric-factor: 0.0497
    source: "Lemmon and Span (2006), doi:10.1021/je050186n"
  triple-point-temperature: 68.16 K
  boiling-point-temperature: 81.638 K
  thermo:
    model: NASA9
    temperature-ranges: [34.0, 68.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.511954477391, 0.0, -2.3141875e-06, 0.0, 0.0, -14337.894535964, 3.7850938892]
    - [470.43308, -14.971175, 3.6610291, -0.00064773917, 4.5593592e-07, 1.9729254e-09, -1.4349017e-12,
      -14276.74538274, 3.024219285742]
    - [2891014.2, -9171.4327, 14.61931897308, -0.0060787764, 2.0782536e-06, -3.7271246e-10, 2.7083595e-14,
      43374.862408216, -75.34789372227]
    - [0.0, -1173.2058, 4.81720551558, 0.0, 0.0, 0.0, 0.0, -7078.1398371834, -6.04639146327]
    note: cp CoolProp to 500 K, then NASA; h and s NASA
  transport: {model: gas, geometry: linear, diameter: 3.65, well-depth: 98.1, polarizability: 1.95,
    rotational-relaxation: 1.8, note: GRI-Mech 3.0}

- name: CO2
  composition: {C: 1, O: 2}
  identity: {names: [carbon dioxide, R744], CAS: 124-38-9, coolprop: CarbonDioxide}
  critical-parameters:
    critical-temperature: 304.1282 K
    critical-pressure: 7.3773 MPa
    critical-molar-volume: 0.0941185 m^3/kmol
    acentric-factor: 0.22394
    source: "Span and Wagner (1996), doi:10.1063/1.555991"
  triple-point-temperature: 216.592 K
  thermo:
    model: NASA9
    temperature-ranges: [100.0, 200.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.322587077032, 0.0, 1.4258878e-05, 0.0, 0.0, -48441.191436944, 6.160832107543]
    - [40753.401, -496.71313, 4.544925, 0.0047213314, -3.6494143e-06, 1.9163607e-09, -5.4548223e-13,
      -45897.55102895, -2.880642811317]
    - [4446084.8, -17233.963, 30.33165728, -0.016127298, 6.2516907e-06, -1.2326293e-09, 9.6218361e-14,
      56120.727983652, -178.7563479311]
    - [0.0, -4641.6661, 8.722947771, 0.0, 0.0, 0.0, 0.0, -17828.828019051, -31.15728755924]
    note: cp CoolProp to 2000 K, then NASA; h and s NASA
  transport: {model: gas, geometry: linear, diameter: 3.763, well-depth: 244, polarizability: 2.65,
    rotational-relaxation: 2.1, note: GRI-Mech 3.0}

- name: H2
  composition: {H: 2}
  identity: {names: [hydrogen, normal hydrogen, R702], CAS: 1333-74-0, coolprop: Hydrogen}
  critical-parameters:
    critical-temperature: 33.145 K
    critical-pressure: 1.2964 MPa
    critical-molar-volume: 0.0644828 m^3/kmol
    acentric-factor: -0.219
    source: "Leachman et al. (2009), doi:10.1063/1.3160306"
  triple-point-temperature: 13.957 K
  boiling-point-temperature: 20.369 K
  thermo:
    model: NASA9
    temperature-ranges: [6.0, 13.0, 60.0, 160.0, 400.0, 1200.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 2.499642640699, 0.0, 2.0124545e-06, 0.0, 0.0, -890.59648006402, 0.7241460383863]
    - [-2.1485252, 0.46782835, 2.463675086278, 0.0010595409, 3.5622005e-06, -7.4222616e-07, 1.0106692e-08,
      -891.58024601668, 0.8325976141231]
    - [-3182.8372, 174.36333, -0.6675929694745, 0.014893049, 0.00012966368, -1.0340502e-06, 2.0505583e-09,
      -1500.4849634618, 15.09970405091]
    - [16196.367, -409.87995, 5.4176766, -0.0016288614, -6.9475062e-06, 1.5640488e-08, -8.6614584e-12,
      881.33203342539, -15.76078341813]
    - [-196905.32, 1673.15, -2.27526639461, 0.010470198, -1.0578137e-05, 5.7676982e-09, -1.2243733e-12,
      -9897.1616727179, 30.48669277522]
    - [414720.71, -2778.0699, 8.101272830524, -0.0034320797, 1.6048674e-06, -3.3571696e-10, 2.6580931e-14,
      15253.855661518, -35.80270485698]
    - [0.0, -4125.334, 5.732401395899, 0.0, 0.0, 0.0, 0.0, 26538.359375045, -22.8551054637]
    note: cp CoolProp to 1000 K, then NASA; h and s NASA
  transport: {model: gas, geometry: linear, diameter: 2.92, well-depth: 38, polarizability: 0.79,
    rotational-relaxation: 280, note: GRI-Mech 3.0}

- name: Ar
  composition: {Ar: 1}
  identity: {names: [argon, R740], CAS: 7440-37-1, coolprop: Argon}
  critical-parameters:
    critical-temperature: 150.687 K
    critical-pressure: 4.863 MPa
    critical-molar-volume: 0.0745855 m^3/kmol
    acentric-factor: -0.00219
    source: "Tegeler et al. (1999), doi:10.1063/1.556037"
  triple-point-temperature: 83.806 K
  boiling-point-temperature: 87.302 K
  thermo:
    model: NASA9
    temperature-ranges: [1.0, 6000.0]
    data:
    - [0.0, 0.0, 2.5, 0.0, 0.0, 0.0, 0.0, -745.375, 4.37967491]
    note: cp = 5R/2; h and s NASA
  transport: {model: gas, geometry: atom, diameter: 3.33, well-depth: 136.5, note: GRI-Mech 3.0}

- name: He
  composition: {He: 1}
  identity: {names: [helium, helium-4, R704], CAS: 7440-59-7, coolprop: Helium}
  critical-parameters:
    critical-temperature: 5.1953 K
    critical-pressure: 0.228326 MPa
    critical-molar-volume: 0.0575211 m^3/kmol
    acentric-factor: -0.38354
    source: "Ortiz-Vega et al. (2023), doi:10.6028/NIST.IR.8474"
  triple-point-temperature: 2.1768 K
  boiling-point-temperature: 4.224 K
  thermo:
    model: NASA9
    temperature-ranges: [1.0, 6000.0]
    data:
    - [0.0, 0.0, 2.5, 0.0, 0.0, 0.0, 0.0, -745.375, 0.928724724]
    note: cp = 5R/2; h and s NASA
  transport: {model: gas, geometry: atom, diameter: 2.551, well-depth: 10.22, note: Poling}

- name: N2O
  composition: {N: 2, O: 1}
  identity: {names: [nitrous oxide, nitrous, dinitrogen monoxide, R744A], CAS: 10024-97-2,
    coolprop: NitrousOxide}
  critical-parameters:
    critical-temperature: 309.52 K
    critical-pressure: 7.245 MPa
    critical-molar-volume: 0.097371 m^3/kmol
    acentric-factor: 0.162
    source: "Lemmon and Span (2006), doi:10.1021/je050186n; acentric factor 0.162 for CoolProp's 0.1613"
  triple-point-temperature: 182.33 K
  boiling-point-temperature: 184.684 K
  thermo:
    model: NASA9
    temperature-ranges: [91.0, 182.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.309696214034, 0.0, 1.8201925e-05, 0.0, 0.0, 8676.9000004315, 6.832980371782]
    - [46315.301, -736.90771, 6.8169817, -0.0027783632, 9.0531379e-06, -8.4247859e-09, 2.6557794e-12,
      12194.531165565, -14.09539459098]
    - [-595839.54, 739.76744, 5.4301044848, 0.0012171962, -1.2024749e-07, -4.7631235e-11, 8.8076312e-15,
      2233.8640945208, -4.899097108015]
    - [0.0, -3136.8817, 8.51320630575, 0.0, 0.0, 0.0, 0.0, 28131.230743233, -27.96667869237]
    note: cp CoolProp to 525 K, then NASA; h and s NASA
  transport: {model: gas, geometry: linear, diameter: 3.828, well-depth: 232.4, rotational-relaxation: 1,
    note: GRI-Mech 3.0}

- name: NH3
  composition: {N: 1, H: 3}
  identity: {names: [ammonia, R717], CAS: 7664-41-7, coolprop: Ammonia}
  critical-parameters:
    critical-temperature: 405.56 K
    critical-pressure: 11.3634 MPa
    critical-molar-volume: 0.073014 m^3/kmol
    acentric-factor: 0.25569
    source: "Gao et al. (2023), doi:10.1063/5.0128269"
  triple-point-temperature: 195.495 K
  boiling-point-temperature: 239.834 K
  thermo:
    model: NASA9
    temperature-ranges: [97.0, 195.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.938856687432, 0.0, 2.5335182e-06, 0.0, 0.0, -6726.1703537872, 0.614839656942]
    - [-45471.194, 936.79805, -2.9368834, 0.021841421, -2.7390042e-05, 2.1024618e-08, -6.6792053e-12,
      -10906.84578425, 37.33708883432]
    - [7446795.3, -24222.949, 33.808444806, -0.014637814, 5.2620437e-06, -9.7802279e-10, 7.273714e-14,
      145143.32864908, -212.1048397249]
    - [0.0, -6645.9473, 11.54831156725, 0.0, 0.0, 0.0, 0.0, 33995.166133789, -55.98086720221]
    note: cp CoolProp to 725 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 2.92, well-depth: 481, dipole: 1.47,
    rotational-relaxation: 10, note: GRI-Mech 3.0}

- name: CH3OH
  composition: {C: 1, H: 4, O: 1}
  identity: {names: [methanol, methyl alcohol, MeOH], CAS: 67-56-1, coolprop: Methanol}
  critical-parameters:
    critical-temperature: 512.5 K
    critical-pressure: 8.08982 MPa
    critical-molar-volume: 0.117371 m^3/kmol
    acentric-factor: 0.56494
    source: "de Reuck and Craven (1993), Methanol: International Thermodynamic Tables of the Fluid State - 12"
  triple-point-temperature: 175.61 K
  boiling-point-temperature: 337.632 K
  thermo:
    model: NASA9
    temperature-ranges: [87.0, 175.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 4.41184779829, 0.0, 9.4467803e-06, 0.0, 0.0, -25565.000336246, 3.29152232623]
    - [-176700.52, 3016.209, -14.169236, 0.049307048, -4.3105793e-05, 1.8371041e-08, -2.5071626e-12,
      -39566.458262531, 105.7531634994]
    - [-12186186.0, 36674.267, -40.16985636, 0.0367545, -1.2204164e-05, 1.9945313e-09, -1.2768606e-13,
      -258482.98809532, 314.9781022397]
    - [0.0, -4155.7431, 15.98975738, 0.0, 0.0, 0.0, 0.0, -6248.3665347195, -76.87642487465]
    note: cp CoolProp to 620 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 3.626, well-depth: 481.8, rotational-relaxation: 1,
    note: GRI-Mech 3.0}

- name: C2H5OH
  composition: {C: 2, H: 6, O: 1}
  identity: {names: [ethanol, ethyl alcohol, EtOH, CH3CH2OH], CAS: 64-17-5, coolprop: Ethanol,
    default-isomer: true}
  critical-parameters:
    critical-temperature: 514.71 K
    critical-pressure: 6.268 MPa
    critical-molar-volume: 0.168615 m^3/kmol
    acentric-factor: 0.644
    source: "Schroeder et al. (2014), doi:10.1063/1.4895394"
  triple-point-temperature: 159.1 K
  boiling-point-temperature: 351.57 K
  thermo:
    model: NASA9
    temperature-ranges: [79.0, 159.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 4.718151537684, 0.0, 4.0675445e-05, 0.0, 0.0, -29996.071425429, 5.167211559093]
    - [-194121.44, 3689.8359, -21.612436, 0.08763374, -9.0447641e-05, 4.7175467e-08, -9.1515541e-12,
      -46673.217453961, 145.6636260114]
    - [-19774870.0, 59120.974, -63.61920165, 0.057521689, -1.9072009e-05, 3.1162204e-09, -1.9951239e-13,
      -406663.38571956, 488.349487109]
    - [0.0, -5950.8331, 24.71036651, 0.0, 0.0, 0.0, 0.0, -3447.1878063498, -128.689063413]
    note: cp CoolProp to 650 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 4.53, well-depth: 362.6, note: Poling}

- name: C2H4
  composition: {C: 2, H: 4}
  identity: {names: [ethylene, ethene, R1150], CAS: 74-85-1, coolprop: Ethylene}
  critical-parameters:
    critical-temperature: 282.35 K
    critical-pressure: 5.0418 MPa
    critical-molar-volume: 0.130943 m^3/kmol
    acentric-factor: 0.0866
    source: "Smukala et al. (2000), doi:10.1063/1.1329318"
  triple-point-temperature: 103.989 K
  boiling-point-temperature: 169.378 K
  thermo:
    model: NASA9
    temperature-ranges: [51.0, 103.0, 600.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.959165725678, 0.0, 3.8582904e-06, 0.0, 0.0, 5052.2388663563, 3.462201400673]
    - [3392.3794, -265.81442, 9.752996, -0.052706648, 0.00021302349, -3.1298506e-07, 1.6780253e-10,
      5932.2010900717, -21.38292333102]
    - [-2096625.8, 7311.29, -6.6999397736, 0.01846296, -6.8360555e-06, 1.1959042e-09, -8.0220375e-14,
      -40715.464579984, 73.26848996507]
    - [0.0, -4001.0361, 16.4735074389, 0.0, 0.0, 0.0, 0.0, 22916.462571771, -82.15387858311]
    note: cp CoolProp to 450 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 3.971, well-depth: 280.8, rotational-relaxation: 1.5,
    note: GRI-Mech 3.0}

- name: C3H6
  composition: {C: 3, H: 6}
  identity: {names: [propene, propylene, CH3CHCH2, R1270], CAS: 115-07-1, coolprop: Propylene,
    default-isomer: true}
  critical-parameters:
    critical-temperature: 364.211 K
    critical-pressure: 4.555 MPa
    critical-molar-volume: 0.183251 m^3/kmol
    acentric-factor: 0.146
    source: "Lemmon et al. (2010), Equation of state for propylene"
  triple-point-temperature: 87.953 K
  boiling-point-temperature: 225.531 K
  thermo:
    model: NASA9
    temperature-ranges: [43.0, 87.0, 400.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.979218086198, 0.0, 7.5255306e-05, 0.0, 0.0, 739.1919288641, 7.00129074503]
    - [-3236.9027, 37.445208, 4.1894359, -0.00043097935, 5.689958e-05, -5.5617631e-08, 1.4695382e-12,
      522.92559935298, 6.398205208817]
    - [845543.66, -8184.5027, 33.13049860224, -0.042296009, 7.4126078e-05, -5.7080396e-08, 1.6794448e-11,
      43289.641352887, -169.6025581882]
    - [-16010776.0, 48252.579, -51.59837653776, 0.051216025, -1.7151561e-05, 2.8067914e-09, -1.790213e-13,
      -306598.59253397, 400.1004552374]
    - [0.0, -6154.0168, 25.24691971224, 0.0, 0.0, 0.0, 0.0, 28073.242140196, -134.2870933351]
    note: cp CoolProp to 575 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 4.678, well-depth: 298.9, note: Poling}

- name: iC4H10
  composition: {C: 4, H: 10}
  identity: {names: [isobutane, iso-butane, i-butane, 2-methylpropane, i-C4H10, iC4, R600a], CAS: 75-28-5,
    coolprop: IsoButane}
  critical-parameters:
    critical-temperature: 407.817 K
    critical-pressure: 3.629 MPa
    critical-molar-volume: 0.257748 m^3/kmol
    acentric-factor: 0.18353
    source: "Buecker and Wagner (2006), doi:10.1063/1.1901687"
  triple-point-temperature: 113.73 K
  boiling-point-temperature: 261.401 K
  thermo:
    model: NASA9
    temperature-ranges: [56.0, 113.0, 400.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 4.294949258344, 0.0, 0.0001434067, 0.0, 0.0, -18425.463599846, 6.16302747557]
    - [84263.975, -2800.8592, 37.849579, -0.17897166, 0.00061358722, -8.4372228e-07, 4.2991479e-10,
      -7281.3788342987, -156.3393250199]
    - [3579577.0, -36555.727, 150.8152424329, -0.28117285, 0.00037568066, -2.5355853e-07, 6.8619683e-11,
      168726.05159686, -856.9982793307]
    - [-29346001.0, 88395.565, -95.7375298271, 0.089363333, -2.9843132e-05, 4.8886026e-09, -3.1278234e-13,
      -581698.48532045, 717.926222931]
    - [0.0, -9460.2415, 39.6538040954, 0.0, 0.0, 0.0, 0.0, 22759.520424102, -225.5827155156]
    note: cp CoolProp to 575 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 5.278, well-depth: 330.1, note: Poling}

- name: iC8H18
  composition: {C: 8, H: 18}
  identity: {names: [iso-octane, isooctane, i-octane, "2,2,4-trimethylpentane", i-C8H18, iC8, ixC8H18],
    CAS: 540-84-1}
  critical-parameters:
    critical-temperature: 543.8 K
    critical-pressure: 2.57 MPa
    critical-molar-volume: 0.468 m^3/kmol
    acentric-factor: 0.303
    source: "IUPAC critical-property reviews; omega Yaws; triple point NIST WebBook; boiling point CRC
      Handbook"
  triple-point-temperature: 165.75 K
  boiling-point-temperature: 372.35 K
  thermo:
    model: NASA9
    temperature-ranges: [82.0, 165.0, 300.0, 800.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 8.05184187882, 0.0, 0.00020332995, 0.0, 0.0, -30968.100360315, -3.361458803618]
    - [-24892000.0, 660579.91, -7217.1572, 41.718743, -0.13398279, 0.00022812358, -1.6073108e-07,
      -2767863.5776313, 35065.73611238]
    - [4337891.9, -56350.647, 298.7458684567, -0.74720311, 0.0012591859, -1.0479994e-06, 3.463921e-10,
      243593.0100882, -1640.463074601]
    - [-9442231.1, 25512.324, -11.47852337793, 0.070511917, -2.4102971e-05, 3.829124e-09, -2.2955082e-13,
      -200320.0252079, 137.2919319896]
    - [0.0, -22746.219, 82.69503100832, 0.0, 0.0, 0.0, 0.0, 73555.615620432, -499.3371427163]
    note: cp TRC to 300 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 6.561, well-depth: 431.8, note: Chung}

- name: C6H6
  composition: {C: 6, H: 6}
  identity: {names: [benzene, A1, A1-C6H6], CAS: 71-43-2, coolprop: Benzene, default-isomer: true}
  critical-parameters:
    critical-temperature: 562.02 K
    critical-pressure: 4.894 MPa
    critical-molar-volume: 0.256279 m^3/kmol
    acentric-factor: 0.21084
    source: "Thol et al. (2012), Equation of state for benzene for temperatures from the melting line up to
      725 K with pressures up to 500 MPa"
  triple-point-temperature: 278.674 K
  boiling-point-temperature: 353.216 K
  thermo:
    model: NASA9
    temperature-ranges: [100.0, 200.0, 400.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.477544432, 0.0, 7.2291185e-05, 0.0, 0.0, 8293.967033257, 9.350942212795]
    - [-260059.04, 4479.0896, -21.362426, 0.022975743, 0.00029666101, -6.6794175e-07, 4.4974427e-10,
      -12589.413620961, 152.6244341292]
    - [4146438.8, -43111.159, 174.3557555872, -0.32428009, 0.00041707946, -2.7833534e-07, 7.5423933e-11,
      228759.51235196, -1001.866523881]
    - [-30445630.0, 91129.33, -97.1448965728, 0.085942218, -2.8589891e-05, 4.6890023e-09, -3.0113434e-13,
      -573798.1266046, 727.740180826]
    - [0.0, -7370.3869, 34.9135529372, 0.0, 0.0, 0.0, 0.0, 38584.92806133, -195.4234627857]
    note: cp CoolProp to 725 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 5.349, well-depth: 412.3, note: Poling}

- name: C7H8
  composition: {C: 7, H: 8}
  identity: {names: [toluene, methylbenzene, C6H5CH3, A1CH3, toluen], CAS: 108-88-3, coolprop: Toluene,
    default-isomer: true}
  critical-parameters:
    critical-temperature: 591.75 K
    critical-pressure: 4.126 MPa
    critical-molar-volume: 0.315557 m^3/kmol
    acentric-factor: 0.2657
    source: "Lemmon and Span (2006), doi:10.1021/je050186n"
  triple-point-temperature: 178 K
  boiling-point-temperature: 383.746 K
  thermo:
    model: NASA9
    temperature-ranges: [89.0, 178.0, 400.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 4.453161473343, 0.0, 9.878436e-05, 0.0, 0.0, 3860.2836896357, 8.846044003766]
    - [87254.176, -2321.0546, 30.282962, -0.15893696, 0.0006705956, -1.0650403e-06, 6.3356353e-10,
      13467.544979995, -115.5857520828]
    - [469937.36, -4868.2321, 16.8003156324, 0.014708, 4.2332471e-05, -6.3635102e-08, 2.5477756e-11,
      29426.351523428, -76.6455087872]
    - [-35693661.0, 107186.07, -114.6585477176, 0.10374665, -3.4609497e-05, 5.6784172e-09, -3.6428559e-13,
      -680354.05416584, 858.2009894053]
    - [0.0, -9502.1702, 43.6788962799, 0.0, 0.0, 0.0, 0.0, 43487.917697109, -247.1783509673]
    note: cp CoolProp to 700 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 5.721, well-depth: 469.9, note: Chung}

- name: CH3OCH3
  composition: {C: 2, H: 6, O: 1}
  identity: {names: [dimethyl ether, DME, methoxymethane, RE170], CAS: 115-10-6, coolprop: DimethylEther}
  critical-parameters:
    critical-temperature: 400.378 K
    critical-pressure: 5.3368 MPa
    critical-molar-volume: 0.16835 m^3/kmol
    acentric-factor: 0.196
    source: "Wu et al. (2011), doi:10.1063/1.3582533"
  triple-point-temperature: 131.66 K
  boiling-point-temperature: 248.368 K
  thermo:
    model: NASA9
    temperature-ranges: [65.0, 131.0, 800.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 4.491025366476, 0.0, 6.227193e-05, 0.0, 0.0, -23902.052720617, 4.328217196998]
    - [2994.3689, -425.1362, 11.037829, -0.033436098, 0.0001350425, -1.6227464e-07, 6.8404977e-11,
      -22420.416875437, -26.87452606327]
    - [-8400950.1, 26588.185, -27.69227355829, 0.037472548, -1.3004303e-05, 2.165385e-09, -1.3906936e-13,
      -192285.4973908, 228.8247811693]
    - [0.0, -6009.9026, 24.73641680046, 0.0, 0.0, 0.0, 0.0, 2928.6238313277, -130.7581624811]
    note: cp CoolProp to 525 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 4.307, well-depth: 395, note: Poling}

- name: C2H2
  composition: {C: 2, H: 2}
  identity: {names: [acetylene, ethyne, HCCH], CAS: 74-86-2, default-isomer: true}
  critical-parameters:
    critical-temperature: 308.3 K
    critical-pressure: 6.138 MPa
    critical-molar-volume: 0.1122 m^3/kmol
    acentric-factor: 0.191
    source: "IUPAC critical-property reviews; omega Yaws; triple point NIST WebBook"
  triple-point-temperature: 192.36 K
  thermo:
    model: NASA9
    temperature-ranges: [96.0, 192.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.19559590524, 0.0, 2.6969978e-05, 0.0, 0.0, 26263.931621686, 4.791349774943]
    - [110942.78, -1478.7161, 8.3055969, 0.0048255838, -1.1839309e-05, 1.3129554e-08, -4.890674e-12,
      33633.393494734, -28.51183966698]
    - [9034244.8, -31336.578, 47.80837807, -0.025227839, 9.6088687e-06, -1.8681607e-09, 1.4406451e-13,
      219924.51730991, -303.7137081627]
    - [0.0, -8450.0207, 12.800152005, 0.0, 0.0, 0.0, 0.0, 80985.231814004, -62.58879688601]
    note: cp TRC to 300 K, then NASA; h and s NASA
  transport: {model: gas, geometry: linear, diameter: 4.1, well-depth: 209, rotational-relaxation: 2.5,
    note: GRI-Mech 3.0}

- name: "NO"
  composition: {N: 1, O: 1}
  identity: {names: [nitric oxide, nitrogen monoxide], CAS: 10102-43-9}
  critical-parameters:
    critical-temperature: 180 K
    critical-pressure: 6.4848 MPa
    critical-molar-volume: 0.058 m^3/kmol
    acentric-factor: 0.5829
    source: "Mathews (1972); omega Yaws; triple point Staveley et al. (1981); boiling point CRC Handbook"
  triple-point-temperature: 109.5 K
  boiling-point-temperature: 121.41 K
  thermo:
    model: NASA9
    temperature-ranges: [54.0, 109.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.960641030313, 0.0, -1.2400539e-05, 0.0, 0.0, 9856.645065827, 3.128744555387]
    - [3011.8229, -65.453447, 4.6763301, -0.0060229423, 1.2918499e-05, -1.0368938e-08, 2.9432062e-12,
      10138.537767277, -0.1920775053597]
    - [2059411.4, -7449.5274, 13.8752438279, -0.0064218917, 2.4687565e-06, -4.8628785e-10, 3.8008598e-14,
      55796.498628607, -67.03589320078]
    - [0.0, -1884.5344, 5.0330246784, 0.0, 0.0, 0.0, 0.0, 22447.60439152, -6.250302330416]
    note: cp TRC to 300 K, then NASA; h and s NASA
  transport: {model: gas, geometry: linear, diameter: 3.621, well-depth: 97.53, polarizability: 1.76,
    rotational-relaxation: 4, note: GRI-Mech 3.0}

- name: Ne
  composition: {Ne: 1}
  identity: {names: [neon, R720], CAS: 7440-01-9, coolprop: Neon}
  critical-parameters:
    critical-temperature: 44.4 K
    critical-pressure: 2.66163 MPa
    critical-molar-volume: 0.0414938 m^3/kmol
    acentric-factor: -0.035493
    source: "Thol et al. (2019), Thermodynamic Properties for Neon for Temperatures from the Triple Point to
      700 K at Pressures to 700 MPa"
  triple-point-temperature: 24.56 K
  boiling-point-temperature: 27.1 K
  thermo:
    model: NASA9
    temperature-ranges: [1.0, 6000.0]
    data:
    - [0.0, 0.0, 2.5, 0.0, 0.0, 0.0, 0.0, -745.375, 3.35532272]
    note: cp = 5R/2; h and s NASA
  transport: {model: gas, geometry: atom, diameter: 2.82, well-depth: 32.8, note: Poling}

- name: Kr
  composition: {Kr: 1}
  identity: {names: [krypton, R784], CAS: 7439-90-9, coolprop: Krypton}
  critical-parameters:
    critical-temperature: 209.48 K
    critical-pressure: 5.525 MPa
    critical-molar-volume: 0.0921659 m^3/kmol
    acentric-factor: -0.00089
    source: "Lemmon and Span (2006), doi:10.1021/je050186n"
  triple-point-temperature: 115.77 K
  boiling-point-temperature: 119.735 K
  thermo:
    model: NASA9
    temperature-ranges: [1.0, 6000.0]
    data:
    - [0.0, 0.0, 2.5, 0.0, 0.0, 0.0, 0.0, -745.375, 5.49095651]
    note: cp = 5R/2; h and s NASA
  transport: {model: gas, geometry: atom, diameter: 3.655, well-depth: 178.9, note: Poling}

- name: Xe
  composition: {Xe: 1}
  identity: {names: [xenon], CAS: 7440-63-3, coolprop: Xenon}
  critical-parameters:
    critical-temperature: 289.733 K
    critical-pressure: 5.842 MPa
    critical-molar-volume: 0.119045 m^3/kmol
    acentric-factor: 0.00363
    source: "Lemmon and Span (2006), doi:10.1021/je050186n"
  triple-point-temperature: 161.4 K
  boiling-point-temperature: 165.051 K
  thermo:
    model: NASA9
    temperature-ranges: [1.0, 6000.0]
    data:
    - [0.0, 0.0, 2.5, 0.0, 0.0, 0.0, 0.0, -745.37500000229, 6.164419929982]
    note: cp = 5R/2; h and s NASA
  transport: {model: gas, geometry: atom, diameter: 4.047, well-depth: 231, note: Poling}

- name: H2S
  composition: {H: 2, S: 1}
  identity: {names: [hydrogen sulfide, hydrogen sulphide], CAS: 7783-06-4, coolprop: HydrogenSulfide}
  critical-parameters:
    critical-temperature: 373.1 K
    critical-pressure: 9 MPa
    critical-molar-volume: 0.0981354 m^3/kmol
    acentric-factor: 0.1005
    source: "Lemmon and Span (2006), doi:10.1021/je050186n"
  triple-point-temperature: 187.7 K
  boiling-point-temperature: 212.855 K
  thermo:
    model: NASA9
    temperature-ranges: [93.0, 187.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.979426592714, 0.0, 8.7230919e-07, 0.0, 0.0, -3661.5835211687, 2.030479475433]
    - [-27435.646, 483.93707, 0.89943845, 0.0084207666, -8.8819063e-06, 7.0378625e-09, -2.4127017e-12,
      -5891.8802819209, 18.91910664359]
    - [-1784075.9, 6311.4893, -5.991486613, 0.010133235, -3.7984867e-06, 6.9939891e-10, -5.0113023e-14,
      -42451.509391148, 68.73715855502]
    - [0.0, -2381.4318, 7.75998807025, 0.0, 0.0, 0.0, 0.0, 9618.010168009, -25.57740998759]
    note: cp CoolProp to 760 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 3.623, well-depth: 301.1, note: Poling}

- name: SO2
  composition: {S: 1, O: 2}
  identity: {names: [sulfur dioxide, sulphur dioxide, R764], CAS: 7446-09-5, coolprop: SulfurDioxide}
  critical-parameters:
    critical-temperature: 430.64 K
    critical-pressure: 7.88659 MPa
    critical-molar-volume: 0.123789 m^3/kmol
    acentric-factor: 0.25613
    source: "Gao et al. (2016), A Helmholtz Energy Equation of State for Sulfur Dioxide"
  triple-point-temperature: 197.7 K
  boiling-point-temperature: 263.137 K
  thermo:
    model: NASA9
    temperature-ranges: [98.0, 197.0, 1000.0, 4000.0, 6000.0]
    data:
    - [0.0, 0.0, 3.935366744923, 0.0, 1.1008272e-05, 0.0, 0.0, -36967.282874565, 6.955846318012]
    - [-45187.672, 757.23965, -1.2913473, 0.018519075, -1.921588e-05, 9.7973439e-09, -1.9748629e-12,
      -40453.550861918, 34.74531949213]
    - [-2179291.0, 6710.4631, -2.970123205, 0.0070890463, -2.5175886e-06, 4.4445396e-10, -3.0579877e-14,
      -79934.005901549, 56.94050662237]
    - [0.0, -1638.047, 7.6721711605, 0.0, 0.0, 0.0, 0.0, -27529.295192856, -17.60618705892]
    note: cp CoolProp to 525 K, then NASA; h and s NASA
  transport: {model: gas, geometry: nonlinear, diameter: 4.112, well-depth: 335.4, note: Poling}
