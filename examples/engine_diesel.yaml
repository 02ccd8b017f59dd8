# One cylinder of a turbocharged two-litre car diesel at peak torque, burning n-dodecane.
format: 1
mechanism: nDodecane_Reitz.yaml
phase: nDodecane_IG
speed: 2000 rpm
cycle: full                 # or closed: compression and expansion alone

geometry:
  bore: 83 mm
  stroke: 92 mm
  connecting-rod: 145 mm
  compression-ratio: 17.5

intake:
  pressure: 2.65 bar
  temperature: 70 °C
  composition: O2:1, N2:3.76
  valves: {count: 2, diameter: 27 mm, lift: 8.5 mm, opens: 20 deg BTDC, closes: 50 deg ABDC}

exhaust:
  pressure: 2.9 bar
  valves: {count: 2, diameter: 25 mm, lift: 8.5 mm, opens: 65 deg BBDC, closes: 20 deg ATDC}

injection:
  fuel: c12h26
  mass: 56 mg
  start: 4 deg BTDC
  duration: 32 deg
  temperature: 50 °C
  heat-of-vaporization: 347 kJ/kg

combustion:
  model: chemistry

walls:
  model: woschni
  temperature: 470 K
