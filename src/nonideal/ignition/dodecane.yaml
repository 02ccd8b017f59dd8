# Stoichiometric n-dodecane and air at the pressures of a diesel engine.
format: 1
mechanism: nDodecane_Reitz.yaml
fuel: c12h26
oxidizer: O2:1, N2:3.76
equivalence-ratio: 1
temperatures: 750:1250:7 K
pressures: [40 bar, 160 bar]
