description: |-
  The constants of Kaplun and Meshalkin's two- and three-parameter equations of state, per unit mass as
  printed. The powers of ten are reconstructed: see docs/models.md. They were fitted to p-v-T data alone, and
  put the critical point 5 to 8 % too high in temperature. Plain Cantera loads each phase as an ideal gas.

phases:
- name: kaplun-3
  thermo: ideal-gas
  species: [{fluids.yaml/species: [CO2, Ar, CH4, C3H8, O2, NH3]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: kaplun-3
    source: kaplun
    citation: Kaplun and Meshalkin, Eq. 14 and its table
    species:
      CO2: {a: 240 Pa*m^6/kg^2, b: 0.5451e-3 m^3/kg, c: 1.8053e-3 m^3/kg}
      Ar: {a: 90 Pa*m^6/kg^2, b: 0.5406e-3 m^3/kg, c: 1.0434e-3 m^3/kg}
      CH4: {a: 905.8 Pa*m^6/kg^2, b: 1.7857e-3 m^3/kg, c: 3.2836e-3 m^3/kg}
      C3H8: {a: 561.6 Pa*m^6/kg^2, b: 1.2304e-3 m^3/kg, c: 3.2593e-3 m^3/kg}
      O2: {a: 138.04 Pa*m^6/kg^2, b: 0.6569e-3 m^3/kg, c: 1.2675e-3 m^3/kg}
      NH3: {a: 1262 Pa*m^6/kg^2, b: 1.0732e-3 m^3/kg, c: 2.5324e-3 m^3/kg}

- name: kaplun-2
  thermo: ideal-gas
  species: [{fluids.yaml/species: [CO2]}]
  state: {T: 300.0, P: 1 atm}
  real-gas:
    closure: kaplun-2
    source: kaplun
    citation: Kaplun and Meshalkin, Eq. 7 and Figure 1
    species:
      CO2: {a: 183.3 Pa*m^6/kg^2, b: 0.5886e-3 m^3/kg}
