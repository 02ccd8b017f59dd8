description: |-
  n-Dodecane combustion in a real gas, for engines. The 100 species and their reactions are imported from
  Cantera's nDodecane_Reitz.yaml: Wang, Ra, Jia and Reitz (2014), doi:10.1016/j.fuel.2014.07.028.
  The initial state is air. Plain Cantera loads both phases as an ideal gas.

phases:
- name: frolov
  thermo: ideal-gas
  species: [{nDodecane_Reitz.yaml/species: all}]
  kinetics: gas
  reactions: [{nDodecane_Reitz.yaml/reactions: all}]
  state: {T: 300.0, P: 1 atm, X: {o2: 0.21, n2: 0.79}}
  real-gas:
    closure: frolov
    mixing: corresponding-states

- name: peng-robinson
  thermo: ideal-gas
  species: [{nDodecane_Reitz.yaml/species: all}]
  kinetics: gas
  reactions: [{nDodecane_Reitz.yaml/reactions: all}]
  state: {T: 300.0, P: 1 atm, X: {o2: 0.21, n2: 0.79}}
  real-gas:
    closure: peng-robinson
