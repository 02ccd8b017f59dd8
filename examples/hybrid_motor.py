"""How does the temperature of the day change a nitrous oxide hybrid's thrust?

Fires one motor, with the same load of oxidiser, from a cold and a warm tank, and writes both .eng files.
"""

import matplotlib.pyplot as plt

import nonideal as ni
from nonideal.rocket import Grain, Injector, Nozzle, Tank, hybrid_burn

injector = Injector.from_holes(diameter=1.5e-3, cd=0.7, count=16)
grain = Grain("paraffin", length=0.23, port_diameter=0.055, outer_diameter=0.115, a=0.155e-3, n=0.5)
nozzle = Nozzle(throat_diameter=0.024, area_ratio=4.5, efficiency=0.95)

figure, axes = plt.subplots(layout="constrained")
for celsius in (5, 28):
    tank = Tank(ni.Fluid("N2O"), volume=0.01, mass=6.2, T=273.15 + celsius, diameter=0.12)
    burn = hybrid_burn(tank, injector, grain, nozzle, c_star_efficiency=0.95)
    burn.write_eng(f"hybrid_{celsius}C.eng", dry_mass=9.0)
    print(f"{celsius} °C: {burn.total_impulse:.0f} N s, least injector drop {burn.injector_drop.min():.0%}")
    axes.plot(burn.t, burn.thrust, label=f"{celsius} °C, {burn.designation}")

axes.set(xlabel="Time [s]", ylabel="Thrust [N]", ylim=(0, None))
axes.legend(frameon=False)
figure.savefig("hybrid_motor.png", dpi=150)
