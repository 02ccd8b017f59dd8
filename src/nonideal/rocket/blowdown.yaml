# A cold-flow test of a 10 L nitrous oxide tank.
format: 1
fluid: N2O
tank: {volume: 10 L, diameter: 120 mm, fill: 80 %, temperature: 20 °C}
injector: {cda: 25 mm^2}
