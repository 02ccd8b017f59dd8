description: |-
  Rocket propellants as they are stored. `enthalpy` is for one mole of `formula` at `temperature`, counted
  from the elements at 298.15 K, so for a liquid it includes the heat of condensation.
  Cantera loads this file as a mixture of their main products.

  Sources:
    CEA: the reactants in thermo.inp of NASA CEA (Gordon and McBride, NASA RP-1311), github.com/nasa/cea.
    CoolProp: saturated liquid in CoolProp 8.1.
    RocketCEA: its propellant cards, github.com/sonofeft/RocketCEA.
    Klammer: the thermo.inp of github.com/bklammer/HybridModeling.
    CRC: the Handbook of Chemistry and Physics, from the `chemicals` package.
    nominal: a round value for a material that varies between grades. Measure your own.

phases:
- name: products
  thermo: ideal-gas
  species: [{nasa_gas.yaml/species: [N2, H2, O2, H2O, CO, CO2]}]
  state: {T: 300.0, P: 1 atm, X: {N2: 1.0}}
  propellants:
  - name: LOX
    aliases: [O2(L), O2, oxygen, liquid oxygen]
    formula: O2
    enthalpy: -12.979 kJ/mol
    temperature: 90.17 K
    density: 1141.3 kg/m^3
    source: CEA O2(L); density CoolProp
  - name: GOX
    aliases: [O2(g)]
    formula: O2
    enthalpy: 0 kJ/mol
    temperature: 298.15 K
    source: the element in its reference state
  - name: N2O
    aliases: [N2O(L), nitrous, nitrous oxide]
    formula: N2O
    enthalpy: 70.371 kJ/mol
    temperature: 293.15 K
    density: 785.1 kg/m^3
    source: CEA's gas, 81.6 kJ/mol at 298.15 K, less CoolProp's 11.229 kJ/mol down to the liquid
  - name: N2O(g)
    formula: N2O
    enthalpy: 81.6 kJ/mol
    temperature: 298.15 K
    source: CEA N2O
  - name: N2O4
    aliases: [N2O4(L), NTO]
    formula: N2O4
    enthalpy: -17.549 kJ/mol
    temperature: 298.15 K
    density: 1431 kg/m^3
    source: CEA N2O4(L); density RP-1311 example 12
  - name: H2O2
    aliases: [H2O2(L), hydrogen peroxide]
    formula: H2O2
    enthalpy: -187.78 kJ/mol
    temperature: 298.15 K
    density: 1440 kg/m^3
    source: CEA H2O2(L), pure; density CRC
  - name: LH2
    aliases: [H2(L), H2, hydrogen, liquid hydrogen]
    formula: H2
    enthalpy: -9.012 kJ/mol
    temperature: 20.27 K
    density: 70.83 kg/m^3
    source: CEA H2(L); density CoolProp, para-hydrogen
  - name: GH2
    aliases: [H2(g)]
    formula: H2
    enthalpy: 0 kJ/mol
    temperature: 298.15 K
    source: the element in its reference state
  - name: methane
    aliases: [CH4(L), CH4, LCH4, liquid methane]
    formula: CH4
    enthalpy: -89.233 kJ/mol
    temperature: 111.643 K
    density: 422.4 kg/m^3
    source: CEA CH4(L); density CoolProp
  - name: GCH4
    aliases: [CH4(g)]
    formula: CH4
    enthalpy: -74.6 kJ/mol
    temperature: 298.15 K
    source: CEA CH4
  - name: propane
    aliases: [C3H8(L), C3H8]
    formula: C3H8
    enthalpy: -128.228 kJ/mol
    temperature: 231.076 K
    density: 580.8 kg/m^3
    source: CEA C3H8(L); density CoolProp
  - name: methanol
    aliases: [CH3OH(L), CH3OH]
    formula: CH4O
    enthalpy: -238.91 kJ/mol
    temperature: 298.15 K
    density: 786.2 kg/m^3
    source: CEA CH3OH(L); density CoolProp
  - name: ethanol
    aliases: [C2H5OH(L), C2H5OH]
    formula: C2H6O
    enthalpy: -277.51 kJ/mol
    temperature: 298.15 K
    density: 785.0 kg/m^3
    source: CEA C2H5OH(L); density CoolProp
  - name: RP-1
    aliases: [kerosene]
    formula: CH1.95
    enthalpy: -24.7177 kJ/mol
    temperature: 298.15 K
    density: 810 kg/m^3
    source: CEA RP-1; density nominal
  - name: ammonia
    aliases: [NH3(L), NH3]
    formula: NH3
    enthalpy: -71.555 kJ/mol
    temperature: 239.72 K
    density: 681.8 kg/m^3
    source: CEA NH3(L); density CoolProp
  - name: hydrazine
    aliases: [N2H4(L), N2H4]
    formula: N2H4
    enthalpy: 50.38 kJ/mol
    temperature: 298.15 K
    density: 1003.6 kg/m^3
    source: CEA N2H4(L); density CRC
  - name: MMH
    aliases: [CH6N2(L)]
    formula: CH6N2
    enthalpy: 54.2 kJ/mol
    temperature: 298.15 K
    density: 874 kg/m^3
    source: CEA CH6N2(L); density RP-1311 example 12
  - name: water
    aliases: [H2O(L), H2O]
    formula: H2O
    enthalpy: -285.83 kJ/mol
    temperature: 298.15 K
    density: 997.0 kg/m^3
    source: CEA H2O(L); density CoolProp
  - name: paraffin
    aliases: [paraffin wax, wax]
    formula: C32H66
    enthalpy: -967.8 kJ/mol
    temperature: 298.15 K
    density: 900 kg/m^3
    source: dotriacontane, NIST WebBook as quoted by Klammer; density nominal
  - name: paraffin-CEA
    formula: C73H124
    enthalpy: -1860.6 kJ/mol
    temperature: 298.15 K
    density: 900 kg/m^3
    source: CEA Paraffin, whose formula and value CEA calls assumed; density nominal
  - name: HTPB
    aliases: [R-45]
    formula: C7.3165H10.336O0.1063
    enthalpy: 5.0208 kJ/mol
    temperature: 298.15 K
    density: 922 kg/m^3
    source: RocketCEA HTPB (1200 cal/mol); the value depends on the batch and the curative
  - name: HDPE
    aliases: [polyethylene, PE, (CH2)x(cr)]
    formula: CH2
    enthalpy: -25.6 kJ/mol
    temperature: 298.15 K
    density: 950 kg/m^3
    source: CEA (CH2)x(cr); density nominal
