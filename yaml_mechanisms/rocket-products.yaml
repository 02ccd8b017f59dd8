description: |-
  Gaseous products of propellants made of C, H, O and N, from 200 to 6000 K, for equilibrium. No reactions.
  The species are imported from Cantera's nasa_gas.yaml: McBride, Gordon and Reno, NASA TM-4513 (1993).
  OH has the newer heat of formation that NASA CEA uses, which cools a hydrogen flame by several kelvins.

phases:
- name: products
  thermo: ideal-gas
  species:
  - nasa_gas.yaml/species: [N2, H2, O2, H2O, CO, CO2, H, O, HO2, H2O2, O3, "N", "NO", NO2, N2O, NH, NH2, NH3,
      HNO, HNO2, C, HCO, COOH, "HCHO,formaldehy", CH3, CH4, "C2H2,acetylene", C2H4, C2H6, CN, HCN, HNC, HNCO,
      C2N2, Ar, He]
  - species: [OH]
  state: {T: 300.0, P: 1 atm, X: {N2: 1.0}}

species:
- name: OH
  composition: {O: 1, H: 1}
  thermo:
    model: NASA7
    temperature-ranges: [200.0, 1000.0, 6000.0]
    data:
    - [3.99201543, -0.00240131752, 4.61793841e-06, -3.88113333e-09, 1.3641147e-12,
      3366.27605, -0.103925458]
    - [2.83864607, 0.00110725586, -2.93914978e-07, 4.20524247e-11, -2.42169092e-15,
      3695.15401, 5.84452662]
    note: cp and s of TM-4513; h is 37.278 kJ/mol at 298.15 K (Ruscic 2002, as given in CEA's thermo.inp)
