"""How much hydrogen flows through a choked nozzle from a 700 bar tank, and how wrong is the ideal gas?

Expands the gas along its isentrope. The throat is where the mass flux peaks, and there the Mach number is 1.
"""

import matplotlib.pyplot as plt
import numpy as np

import nonideal as ni

T0, P0 = 300.0, 700e5
pressures = P0 * np.geomspace(0.995, 0.04, 300)

figure, (flow, shape) = plt.subplots(1, 2, figsize=(9, 4), layout="constrained")
for eos, style in [("ideal", "k--"), ("coolprop", "C0"), ("peng-robinson", "C1")]:
    gas = ni.Solution("fluids.yaml", eos=eos)
    gas.TPX = T0, P0, "H2:1"
    h0, s0 = gas.h, gas.s
    flux, mach = np.zeros((2, len(pressures)))
    for i, P in enumerate(pressures):
        gas.SP = s0, P
        speed = np.sqrt(2 * (h0 - gas.h))
        flux[i], mach[i] = gas.density * speed, speed / gas.sound_speed

    throat = flux.argmax()
    print(
        f"{eos}: {flux[throat]:.0f} kg/(m² s) at {pressures[throat] / 1e5:.0f} bar, Mach {mach[throat]:.2f}"
    )
    flow.plot(pressures / P0, flux / 1e3, style, label=eos)
    shape.plot(mach, flux[throat] / flux, style)

flow.set(xlabel="Pressure over tank pressure", ylabel="Mass flux [g/(mm² s)]")
shape.set(xlabel="Mach number", ylabel="Area over throat area", ylim=(0.8, 4))
flow.legend(frameon=False)
figure.savefig("isentropic_nozzle.png", dpi=150)
