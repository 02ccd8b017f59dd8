# nonideal rocket examples/rocket_ethanol.yaml
# A small liquid engine on oxygen and watered ethanol, with a nozzle matched to sea level.
format: 1
oxidizer: LOX
fuel:
  name: 75 % ethanol
  blend:
  - {name: ethanol, share: 75 %}
  - {name: water, share: 25 %}
of-ratio: 1.3
chamber-pressure: 300 psi
exit-pressure: 1 atm
expansion: frozen-at-throat
sweep: {lowest: 0.9, highest: 1.9, points: 11}
