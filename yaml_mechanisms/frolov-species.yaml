description: |-
  The twenty species of Frolov, Kuznetsov and Krueger, "Real-gas properties of n-alkanes, O2, N2, H2O, CO,
  CO2, and H2 for Diesel engine operation conditions" (2009), doi:10.1134/S1990793109080090, with the
  paper's constants. Equation and table numbers are the paper's. Plain Cantera loads them as an ideal gas.

phases:
- name: frolov
  thermo: ideal-gas
  species:
  - fluids.yaml/species: [N2, O2, H2O, CO, CO2, H2, CH4, C2H6, C3H8, nC4H10, nC5H12, nC6H14, nC7H16, nC8H18,
      nC9H20, nC10H22, nC11H24, nC12H26, nC13H28, nC14H30]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: frolov
    source: frolov-2009
    citation: Frolov, Kuznetsov and Krueger (2009), doi:10.1134/S1990793109080090
    species:
      O2:
        critical-temperature: 154.581 K
        critical-pressure: 5.043 MPa
        critical-molar-density: 13.6318 mol/dm^3
        lambda: 0.12
        B-scale: 0.07335788377 dm^3/mol  # 1/rho_c
        B-exponents: [0, 1, 2, 3, 4, 5, 6]
        B-coefficients: [0.5003616, -1.101003, -0.6223903, 0.1675656, -0.06652177, -0.02169624, -0.009781135]
        minimum-temperature: 100 K
        note: Eqs. 63-68
      N2:
        critical-temperature: 126.193 K
        critical-pressure: 3.3978 MPa
        critical-molar-density: 11.177 mol/dm^3
        lambda: 0.111
        B-scale: 12.18676956 dm^3/mol  # 1/R_a, Eq. 103
        B-temperature: 1 K
        B-exponents: [0, 0.5, 1, 2, 3]
        B-coefficients: [0.13609724e-2, 0.1070285, -2.43926252, 34.12407896, -4229.567915]
        note: Eqs. 102-108
      H2O:
        critical-temperature: 647.14 K
        critical-pressure: 22.064 MPa
        critical-molar-density: 17.889 mol/dm^3
        lambda: 0.16
        B-coefficients: [0.104, -0.357, 0.296, -0.377, -0.003]
        B-dip: [0.005951 dm^3/mol, 0.0096808 dm^3/mol, 439.87 K, 1.6899e-4 1/K^2]
        minimum-temperature: 273 K
        note: Eqs. 138-146 and 155-157
      CO:
        critical-temperature: 134.45 K
        critical-pressure: 3.506 MPa
        critical-molar-density: 11.10 mol/dm^3
        lambda: 0.115
        B-scale: 1 dm^3/mol
        B-coefficients: [0.033894, 0.0327853, -0.581464, 0.756734, -4.7328]
        minimum-temperature: 280 K
        note: Eqs. 185-197
      CO2:
        critical-temperature: 304.19 K
        critical-pressure: 7.3870 MPa
        critical-molar-density: 10.6337 mol/dm^3
        lambda: 0.115
        B-scale: 1 dm^3/mol
        B-coefficients: [0.036792, -0.030191, -0.13797, 0.01276, -3.081e-4]
        B-factor: [1.015, -0.487928, 0.00512 1/K]
        minimum-temperature: 220 K
        note: Eqs. 226-237
      H2:
        critical-temperature: 33.23 K
        critical-pressure: 1.316 MPa
        critical-molar-density: 15.377 mol/dm^3
        lambda: 0.1161
        B-scale: 1 dm^3/mol
        B-coefficients: [0.0127441, 0.293802, -6.49817, 39.5001, -2.94127e+5]
        B-factor: [1, 9.67017e+8, 0.0800448251 1/K]  # 1/12.493
        minimum-temperature: 280 K
        note: Eqs. 271-280
      # Table 2. Octane's density is probably a misprint, but the paper's Table 4 was computed with it.
      CH4:
        critical-temperature: 190.53 K
        critical-pressure: 4.59797 MPa
        critical-molar-density: 10.150 mol/dm^3
        acentric-factor: 0
      C2H6:
        critical-temperature: 305.34 K
        critical-pressure: 4.87143 MPa
        critical-molar-density: 6.875 mol/dm^3
        acentric-factor: 0.098
      C3H8:
        critical-temperature: 369.85 K
        critical-pressure: 4.24766 MPa
        critical-molar-density: 5.000 mol/dm^3
        acentric-factor: 0.152
      nC4H10:
        critical-temperature: 425.16 K
        critical-pressure: 3.796 MPa
        critical-molar-density: 3.920 mol/dm^3
        acentric-factor: 0.193
      nC5H12:
        critical-temperature: 469.7 K
        critical-pressure: 3.370 MPa
        critical-molar-density: 3.216 mol/dm^3
        acentric-factor: 0.251
      nC6H14:
        critical-temperature: 507.6 K
        critical-pressure: 3.025 MPa
        critical-molar-density: 2.711 mol/dm^3
        acentric-factor: 0.299
      nC7H16:
        critical-temperature: 540.2 K
        critical-pressure: 2.74 MPa
        critical-molar-density: 2.336 mol/dm^3
        acentric-factor: 0.350
      nC8H18:
        critical-temperature: 568.7 K
        critical-pressure: 2.49 MPa
        critical-molar-density: 2.200 mol/dm^3
        acentric-factor: 0.397
      nC9H20:
        critical-temperature: 594.6 K
        critical-pressure: 2.29 MPa
        critical-molar-density: 1.840 mol/dm^3
        acentric-factor: 0.443
      nC10H22:
        critical-temperature: 617.7 K
        critical-pressure: 2.11 MPa
        critical-molar-density: 1.659 mol/dm^3
        acentric-factor: 0.490
      nC11H24:
        critical-temperature: 639 K
        critical-pressure: 1.98 MPa
        critical-molar-density: 1.516 mol/dm^3
        acentric-factor: 0.533
      nC12H26:
        critical-temperature: 658 K
        critical-pressure: 1.82 MPa
        critical-molar-density: 1.391 mol/dm^3
        acentric-factor: 0.573
      nC13H28:
        critical-temperature: 675 K
        critical-pressure: 1.68 MPa
        critical-molar-density: 1.302 mol/dm^3
        acentric-factor: 0.618
      nC14H30:
        critical-temperature: 693 K
        critical-pressure: 1.57 MPa
        critical-molar-density: 1.210 mol/dm^3
        acentric-factor: 0.654
