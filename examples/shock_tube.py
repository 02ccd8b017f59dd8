"""A shock tube's temperature is inferred from the shock's speed. How far off is the ideal-gas inference?

Plans shots of methane and oxygen in CO2 with the real gas, and reduces each shot's fill state and speed
with the ideal gas. Then it ignites both states.
"""

import matplotlib.pyplot as plt
import numpy as np

import nonideal as ni
from nonideal.ignition import ignite
from nonideal.shock import shock_tube, shock_tube_for

real, ideal = (ni.Solution("gri30.yaml", eos=eos) for eos in ["virial", "ideal"])
real.TPX = 300, 1e5, "CH4:0.075, O2:0.15, CO2:0.775"
pressures = np.linspace(25e5, 250e5, 4)

rows = []
for P in pressures:
    shot = shock_tube_for(real, T=1200, P=P)
    ideal.TPX = shot.initial.TPX
    true, inferred = shot.reflected, shock_tube(ideal, shot.speed).reflected
    delay_ratio = ignite(inferred).delay / ignite(true).delay
    rows.append([inferred.T - true.T, 100 * (inferred.P / true.P - 1), 100 * (delay_ratio - 1)])
    print(f"{P / 1e5:3.0f} bar needs a fill of {shot.initial.P / 1e5:.2f} bar and {shot.speed:.0f} m/s")

figure, panels = plt.subplots(1, 3, figsize=(10, 3.5), layout="constrained")
figure.suptitle("Errors of the ideal gas behind the reflected shock, at 1200 K")
labels = ["Temperature [K]", "Pressure [%]", "Ignition delay [%]"]
for axes, errors, label in zip(panels, np.transpose(rows), labels, strict=True):
    axes.plot(pressures / 1e5, errors, "o-")
    axes.set(xlabel="Pressure [bar]", ylabel=label)
figure.savefig("shock_tube.png", dpi=150)
