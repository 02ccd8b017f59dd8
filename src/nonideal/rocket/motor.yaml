# A student hybrid of about 2 kN on nitrous oxide and paraffin wax.
format: 1
oxidizer: N2O

tank:
  volume: 10 L
  diameter: 120 mm
  fill: 80 %
  temperature: 20 °C

injector: {count: 16, diameter: 1.5 mm, cd: 0.7}

grain:
  fuel: paraffin
  length: 230 mm
  port-diameter: 55 mm
  outer-diameter: 115 mm
  regression: {rate: 0.155 mm/s, at-flux: 1 kg/(m^2 s), exponent: 0.5}

chamber:
  c-star-efficiency: 95 %

nozzle:
  throat-diameter: 24 mm
  area-ratio: 4.5
  efficiency: 95 %

ambient-pressure: 1 atm

eng:
  dry-mass: 9 kg
