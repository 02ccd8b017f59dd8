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

- name: starling
  thermo: ideal-gas
  species: [{fluids.yaml/species: [CH4, C2H6, C3H8, nC4H10, nC5H12, nC6H14, nC7H16, nC8H18]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: starling
    source: frolov-2009
    citation: Starling and Kwok (1971), as in Table 1 of Frolov, Kuznetsov and Krueger (2009)
    species:
      # Table 1, converted from psia, lb-mol/ft^3 and degrees Rankine. Pressures are scaled by the ratio of today's
      # gas constant to Starling's 10.7335, 0.99982, so that Z at a given T and density is his.
      CH4:
        A0: 202038.46 Pa*m^6/kmol^2
        B0: 0.045151085 m^3/kmol
        C0: 2.2478698e+09 Pa*m^6*K^2/kmol^2
        D0: 4.9630292e+10 Pa*m^6*K^3/kmol^2
        E0: 7.7064068e+10 Pa*m^6*K^4/kmol^2
        a: 4318.5435 Pa*m^9/kmol^3
        b: 0.003606531 m^6/kmol^2
        c: 2.2632661e+08 Pa*m^9*K^2/kmol^3
        d: 44248.652 Pa*m^9*K/kmol^3
        alpha: 0.00011406463 m^9/kmol^3
        gamma: 0.0057928728 m^6/kmol^2
      C2H6:
        A0: 361057.29 Pa*m^6/kmol^2
        B0: 0.051569179 m^3/kmol
        C0: 2.4477297e+10 Pa*m^6*K^2/kmol^2
        D0: 1.1860975e+12 Pa*m^6*K^3/kmol^2
        E0: 3.757437e+13 Pa*m^6*K^4/kmol^2
        a: 37576.288 Pa*m^9/kmol^3
        b: 0.012128477 m^6/kmol^2
        c: 3.529451e+09 Pa*m^9*K^2/kmol^3
        d: 654274.71 Pa*m^9*K/kmol^3
        alpha: 0.00022132301 m^9/kmol^3
        gamma: 0.011678344 m^6/kmol^2
      C3H8:
        A0: 500635.77 Pa*m^6/kmol^2
        B0: 0.060228124 m^3/kmol
        C0: 6.6018344e+10 Pa*m^6*K^2/kmol^2
        D0: 2.0900582e+12 Pa*m^6*K^3/kmol^2
        E0: 6.5529871e+13 Pa*m^6*K^4/kmol^2
        a: 67198.401 Pa*m^9/kmol^3
        b: 0.021288652 m^6/kmol^2
        c: 1.4207388e+10 Pa*m^9*K^2/kmol^3
        d: 14024918 Pa*m^9*K/kmol^3
        alpha: 0.0004900058 m^9/kmol^3
        gamma: 0.017778554 m^6/kmol^2
      nC4H10:
        A0: 874338.78 Pa*m^6/kmol^2
        B0: 0.097754695 m^3/kmol
        C0: 1.1396066e+11 Pa*m^6*K^2/kmol^2
        D0: 1.5347354e+12 Pa*m^6*K^3/kmol^2
        E0: 5.909315e+12 Pa*m^6*K^4/kmol^2
        a: 119384.4 Pa*m^9/kmol^3
        b: 0.03562344 m^6/kmol^2
        c: 3.623756e+10 Pa*m^9*K^2/kmol^3
        d: 33938400 Pa*m^9*K/kmol^3
        alpha: 0.00097558602 m^9/kmol^3
        gamma: 0.029390022 m^6/kmol^2
      nC5H12:
        A0: 1373061.7 Pa*m^6/kmol^2
        B0: 0.15258455 m^3/kmol
        C0: 1.8568152e+11 Pa*m^6*K^2/kmol^2
        D0: 4.6881064e+12 Pa*m^6*K^3/kmol^2
        E0: 1.0003009e+14 Pa*m^6*K^4/kmol^2
        a: 272012.77 Pa*m^9/kmol^3
        b: 0.064721635 m^6/kmol^2
        c: 7.0030376e+10 Pa*m^9*K^2/kmol^3
        d: 36201003 Pa*m^9*K/kmol^3
        alpha: 0.0017193875 m^9/kmol^3
        gamma: 0.04621866 m^6/kmol^2
      nC6H14:
        A0: 1217909.1 Pa*m^6/kmol^2
        B0: 0.16620383 m^3/kmol
        C0: 4.362099e+11 Pa*m^6*K^2/kmol^2
        D0: 2.5435795e+13 Pa*m^6*K^3/kmol^2
        E0: 1.6031866e+15 Pa*m^6*K^4/kmol^2
        a: 728761.44 Pa*m^9/kmol^3
        b: 0.11496226 m^6/kmol^2
        c: 1.6482498e+11 Pa*m^9*K^2/kmol^3
        d: 30511557 Pa*m^9*K/kmol^3
        alpha: 0.0023605442 m^9/kmol^3
        gamma: 0.057959906 m^6/kmol^2
      nC7H16:
        A0: 2090880.4 Pa*m^6/kmol^2
        B0: 0.22504843 m^3/kmol
        C0: 5.1050124e+11 Pa*m^6*K^2/kmol^2
        D0: 3.5799067e+13 Pa*m^6*K^3/kmol^2
        E0: 1.6283131e+13 Pa*m^6*K^4/kmol^2
        a: 602252.06 Pa*m^9/kmol^3
        b: 0.10694639 m^6/kmol^2
        c: 1.9405339e+11 Pa*m^9*K^2/kmol^3
        d: 7781304.2 Pa*m^9*K/kmol^3
        alpha: 0.0053229089 m^9/kmol^3
        gamma: 0.096497475 m^6/kmol^2
      nC8H18:
        A0: 2194681.8 Pa*m^6/kmol^2
        B0: 0.30400232 m^3/kmol
        C0: 8.2632674e+11 Pa*m^6*K^2/kmol^2
        D0: 3.6418749e+13 Pa*m^6*K^3/kmol^2
        E0: 8.8656616e+13 Pa*m^6*K^4/kmol^2
        a: 220793.5 Pa*m^9/kmol^3
        b: 0.041274608 m^6/kmol^2
        c: 3.3235673e+11 Pa*m^9*K^2/kmol^3
        d: 1.7322059e+08 Pa*m^9*K/kmol^3
        alpha: 0.0083967767 m^9/kmol^3
        gamma: 0.085695857 m^6/kmol^2
