# A staged-combustion booster engine on liquid oxygen and methane.
format: 1
oxidizer: LOX
fuel: methane
of-ratio: 3.6
chamber-pressure: 300 bar
area-ratio: 35              # or exit-pressure
ambient-pressure: 1 atm
expansion: equilibrium      # or frozen, or frozen-at-throat
sweep: {lowest: 2.4, highest: 4.4, points: 21}
