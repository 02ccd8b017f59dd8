description: |-
  Constants of ESDU 91022 for nitrous oxide (its Table 7.1), read by nonideal.correlations.esdu.
  The equations are in docs/correlations.md. `unit` is that of the result; Eqs. 4.1 to 4.3 are
  scaled by the critical pressure or density. Each range starts at the melting point, as the
  document's tables do, and ends at Tc where its Section 5 says that the equation holds that far.

phases:
- name: esdu-correlations
  thermo: ideal-gas
  species: [{fluids.yaml/species: [N2O]}]
  correlations:
    source: esdu-91022
    citation: ESDU 91022, Thermophysical properties of nitrous oxide, ESDU International, London
    critical-temperature: 309.57 K
    critical-pressure: 7251 kPa
    critical-density: 452 kg/m^3
    molecular-weight: 44.013 g/mol
    melting-point-temperature: 182.33 K
    boiling-point-temperature: 184.69 K
    equations:
      vapour-pressure:  # Eq. 4.1
        b: [-6.71893, 1.35966, -1.3779, -4.051]
        temperature-range: [182.33, 309.57]
      liquid-density:  # Eq. 4.2
        b: [1.72328, -0.8395, 0.5106, -0.10412]
        temperature-range: [182.33, 309.57]
      vapour-density:  # Eq. 4.3
        b: [-1.009, -6.28792, 7.50332, -7.90463, 0.629427]
        temperature-range: [182.33, 309.57]
      liquid-enthalpy:  # Eq. 4.4
        b: [-200.0, 116.043, -917.225, 794.779, -589.587]
        unit: kJ/kg
        temperature-range: [182.33, 308.15]
      latent-heat:  # Eq. 4.5, the difference of Eqs. 4.6 and 4.4
        temperature-range: [182.33, 308.15]
      vapour-enthalpy:  # Eq. 4.6
        b: [-200.0, 440.055, -459.701, 434.081, -485.338]
        unit: kJ/kg
        temperature-range: [182.33, 309.57]
      liquid-heat-capacity:  # Eq. 4.7
        b: [2.49973, 0.023454, -3.80136, 13.0945, -14.518]
        unit: kJ/kg/K
        temperature-range: [182.33, 303.15]
      vapour-heat-capacity:  # Eq. 4.8
        b: [132.632, 0.052187, -0.364923, -1.20233, 0.536141]
        unit: kJ/kg/K
        temperature-range: [182.33, 303.15]
      liquid-viscosity:  # Eq. 4.9
        b: [1.6089, 2.0439, 5.24, 0.0293423]
        unit: mPa*s
        temperature-range: [182.33, 303.15]
      vapour-viscosity:  # Eq. 4.10
        b: [3.3281, -1.18237, -0.055155]
        unit: uPa*s
        temperature-range: [182.33, 303.15]
      liquid-thermal-conductivity:  # Eq. 4.11
        b: [72.35, 1.5, -3.5, 4.5]
        unit: mJ/s/m/K
        temperature-range: [182.33, 283.15]
      vapour-thermal-conductivity:  # Eq. 4.12
        b: [-7.0887, -0.276962, 2.88672, 16.6116, -11.8221]
        unit: mJ/s/m/K
        temperature-range: [182.33, 283.15]
      surface-tension:  # Eq. 4.13
        b: [69.31, 1.19346, 0.0]
        unit: mN/m
        temperature-range: [182.33, 309.57]
      ideal-gas-heat-capacity:  # Eq. 4.14
        b: [-0.169903, 0.099053, 1.20822, -0.248324]
        unit: kJ/kg/K
        temperature-range: [182.33, 1000.15]
      ideal-gas-enthalpy:  # Eq. 4.15
        b: [-209.559, 61.3277, -52.5969, 249.352, -38.4368]
        unit: kJ/kg
        temperature-range: [182.33, 1000.15]
      dilute-gas-viscosity:  # Eq. 4.16
        b: [-0.955565, 18.8315, -2.34589, 0.164927]
        unit: uPa*s
        temperature-range: [182.33, 1000.15]
      dilute-gas-thermal-conductivity:  # Eq. 4.17
        b: [18.32, -24.84, -0.09, 0.06]
        unit: mJ/s/m/K
        temperature-range: [182.33, 1000.15]
