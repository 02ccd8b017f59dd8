description: |-
  Nitrous oxide with the constants of V. Zakirov, "Equation of State for Nitrous Oxide", Tsinghua Space Center
  (2005): one phase for each equation. Plain Cantera loads each as an ideal gas.

phases:
- name: harmens-knapp
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2O]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: harmens-knapp
    source: zakirov-2005
    citation: Zakirov (2005)
    species:
      N2O:
        a: 0.415676 Pa*m^6/mol^2
        b: 2.78292e-5 m^3/mol
        c: 1.922537
        alpha: [0.601011762, 0.010514755]
        alpha-temperature: 309.584 K

- name: peng-robinson
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2O]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: peng-robinson
    source: zakirov-2005
    citation: Zakirov (2005)
    species:
      N2O:
        a: 0.417602925 Pa*m^6/mol^2
        b: 2.76046e-5 m^3/mol
        aznar-alpha: [0.40154, 0.13400, 0.90308]
        alpha-temperature: 309.584 K
        note: The exponent is reconstructed from Aznar and Silva Telles (1997), as transcribed in pychemqt.

- name: benedict-webb-rubin
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2O]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: benedict-webb-rubin
    source: zakirov-2005
    citation: Zakirov (2005)
    species:
      N2O:
        A0: 0.313 Pa*m^6/mol^2
        B0: 5.1953e-5 m^3/mol
        C0: 1.289e+4 Pa*m^6*K^2/mol^2
        a: 1.109e-5 Pa*m^9/mol^3
        b: 3.775e-9 m^6/mol^2
        c: 1.398 Pa*m^9*K^2/mol^3
        alpha: 9.377e-14 m^9/mol^3
        gamma: 5.301e-9 m^6/mol^2
        note: Stated for 243 to 423 K, up to 900 kg/m^3 and 200 bar.

- name: dieterici
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2O]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: dieterici
    source: zakirov-2005
    citation: Zakirov (2005)
    species:
      N2O:
        a: 0.500275 Pa*m^6/mol^2
        b: 4.86e-5 m^3/mol
        note: The vapour pressure that these imply is several times too high.

- name: berthelot
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2O]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: berthelot
    source: zakirov-2005
    citation: Zakirov (2005)
    species:
      N2O:
        a: 87.198 Pa*m^6*K/mol^2
        b: 3.2458e-5 m^3/mol
        note: These imply a critical pressure of 99 bar, not 72.

- name: van-der-waals
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2O]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: van-der-waals
    source: zakirov-2005
    citation: Zakirov (2005)
    species:
      N2O:
        a: 0.2060842 Pa*m^6/mol^2
        b: 3.2458e-5 m^3/mol
        note: These imply a critical temperature of 226 K, not 310.

- name: ideal
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2O]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: ideal
    citation: Zakirov (2005)
    species:
      N2O:
        note: No constants.
