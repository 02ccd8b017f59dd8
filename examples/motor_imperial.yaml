# nonideal motor examples/motor_imperial.yaml
# A small hybrid in US units, with its fuel given by formula.
format: 1
oxidizer: N2O

tank:
  volume: 200 in^3
  diameter: 3.5 in
  mass: 4.8 lb
  temperature: 70 °F

injector: {count: 6, diameter: 0.0625 in, cd: 0.7}

grain:
  fuel: {name: wax, formula: C32H66, heat-of-formation: -967.8 kJ/mol, density: 0.92 g/cm^3}
  length: 6 in
  port-diameter: 1.4 in
  outer-diameter: 3.25 in
  regression: {rate: 0.49 mm/s, at-flux: 1 g/(cm^2 s), exponent: 0.5}

chamber:
  c-star-efficiency: 90 %

nozzle:
  throat-diameter: 0.6 in
  area-ratio: 4
  efficiency: 95 %

ambient-pressure: 12.5 psi

eng:
  name: Wax 98
  manufacturer: Rocket club
  diameter: 98 mm
  length: 36 in
  dry-mass: 8 lb
