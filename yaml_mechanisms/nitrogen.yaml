description: |-
  Nitrogen with the constants of A. L. Tarish, Int. J. Adv. Res. Chem. Sci. 4(5), 21-29 (2017),
  doi:10.20431/2349-0403.0405003: one phase for each equation. Plain Cantera loads each as an ideal gas.

phases:
- name: benedict-webb-rubin
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: benedict-webb-rubin
    source: tarish-2017
    citation: Tarish (2017), doi:10.20431/2349-0403.0405003
    species:
      N2:
        A0: 106.73 kPa*m^6/kmol^2
        B0: 0.04074 m^3/kmol
        C0: 8.164e+5 kPa*m^6*K^2/kmol^2
        a: 2.54 kPa*m^9/kmol^3
        b: 0.002328 m^6/kmol^2
        c: 7.379e+4 kPa*m^9*K^2/kmol^3
        alpha: 1.272e-4 m^9/kmol^3
        gamma: 0.0053 m^6/kmol^2
        note: Table 2, which states no units.

- name: beattie-bridgeman
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: beattie-bridgeman
    source: tarish-2017
    citation: Tarish (2017), doi:10.20431/2349-0403.0405003
    species:
      N2:
        A0: 136.2315 kPa*m^6/kmol^2
        a: 0.02617 m^3/kmol
        B0: 0.05046 m^3/kmol
        b: -0.00691 m^3/kmol
        c: 4.2e+4 m^3*K^3/kmol
        note: Table 2, which states no units.

- name: martin-hou
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: martin-hou
    source: tarish-2017
    citation: Tarish (2017), doi:10.20431/2349-0403.0405003
    species:
      N2:
        critical-temperature: 126.2 K
        critical-pressure: 3.399 MPa
        critical-molar-volume: 0.08941423556 m^3/kmol
        vapour-pressure: [77.347 K, 1 atm]
        note: The paper prints no constants. They are derived from its Table 1 and a critical density of 313.3 kg/m^3.

- name: van-der-waals
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: van-der-waals
    source: tarish-2017
    citation: Tarish (2017), doi:10.20431/2349-0403.0405003
    species:
      N2:
        critical-temperature: 126.2 K
        critical-pressure: 3.399 MPa
        note: Table 1. Eq. 3 gives a and b.

- name: ideal
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: ideal
    citation: Tarish (2017), doi:10.20431/2349-0403.0405003
    species:
      N2:
        note: No constants.
