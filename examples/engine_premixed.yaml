# A turbocharged natural-gas engine with spark ignition, burning along a Wiebe curve.
# Run it with: nonideal engine examples/engine_premixed.yaml
format: 1
mechanism: gri30.yaml
speed: 1500 rpm

geometry:
  bore: 130 mm
  stroke: 150 mm
  connecting-rod: 255 mm
  compression-ratio: 12.5

intake:
  pressure: 1.6 barg
  temperature: 45 °C
  composition: O2:1, N2:3.76
  fuel: CH4:0.95, C2H6:0.05
  equivalence-ratio: 0.62
  valves: {count: 2, diameter: 42 mm, lift: 12 mm, opens: 15 deg BTDC, closes: 35 deg ABDC}

exhaust:
  pressure: 1.3 barg
  valves: {count: 2, diameter: 40 mm, lift: 12 mm, opens: 55 deg BBDC, closes: 15 deg ATDC}

combustion:
  model: wiebe
  wiebe: {start: 18 deg BTDC, duration: 52 deg, a: 5, m: 2}

walls:
  temperature: 450 K
