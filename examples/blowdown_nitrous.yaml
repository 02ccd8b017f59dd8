# A nitrous oxide tank, supercharged with helium, feeds a chamber at 300 psi.
format: 1
fluid: nitrous oxide

tank:
  volume: 10 L
  diameter: 4.75 in
  fill: 80 %                  # or mass
  temperature: 70 degF
  pressurant: helium          # without one, give the temperature or the pressure, not both
  pressure: 900 psi
  model: two-temperature      # or equilibrium
  draw: liquid                # or vapour
  wall: {thickness: 0.125 in, outer-coefficient: 8 W/(m^2 K)}

injector:
  diameter: 1.5 mm            # or cda, for all the holes together
  count: 12
  cd: 0.77
  model: dyer                 # or equilibrium, incompressible

back-pressure: 300 psi
