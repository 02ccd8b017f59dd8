# A plastic-lined composite hydrogen vessel is filled to 700 bar with precooled gas.
format: 1
fluid: H2

vessel:
  volume: 29 L
  diameter: 230 mm
  orientation: horizontal
  temperature: 20 °C
  pressure: 20 bar
  wall:
    thickness: 20 mm
    density: 1360 kg/m^3
    heat-capacity: 1020 J/(kg K)
    conductivity: 0.5 W/(m K)
    outer-coefficient: 8 W/(m^2 K)
    liner: {thickness: 5 mm, density: 945 kg/m^3, heat-capacity: 1584 J/(kg K), conductivity: 0.385 W/(m K)}

mass-flow: 6 g/s              # or an injector

supply:                       # without a supply, the vessel discharges to back-pressure
  pressure: 875 bar
  temperature: -40 °C
  final-pressure: 700 bar
  inlet-diameter: 6 mm
