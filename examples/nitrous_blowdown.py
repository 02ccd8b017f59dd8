"""How much do the weather and the tank model change what a nitrous oxide tank feeds to a motor?

Drains the same 5.5 kg on a cold, a mild and a hot day into a chamber at 20 bar.
"""

import matplotlib.pyplot as plt

import nonideal as ni

n2o = ni.Fluid("N2O")
injector = ni.rocket.Injector(cda=2.5e-5)

figure, (pressure, flow) = plt.subplots(1, 2, figsize=(9, 4), layout="constrained")
for celsius, colour in [(5, "C0"), (20, "C2"), (38, "C3")]:
    tank = ni.rocket.Tank(n2o, volume=0.01, mass=5.5, T=273.15 + celsius, diameter=0.1)
    for model, dashes in [("two-temperature", "-"), ("equilibrium", ":")]:
        run = ni.rocket.blowdown(tank, injector, back_pressure=20e5, model=model)
        label = f"{celsius} °C, {model}"
        print(f"{label}: from {tank.P / 1e5:.1f} bar, the liquid lasts {run.liquid_runout:.2f} s")
        pressure.plot(run.t, run.P / 1e5, colour + dashes, label=label)
        flow.plot(run.t, run.mdot, colour + dashes)

pressure.set(xlabel="Time [s]", ylabel="Tank pressure [bar]")
flow.set(xlabel="Time [s]", ylabel="Mass flow [kg/s]")
pressure.legend(frameon=False)
figure.savefig("nitrous_blowdown.png", dpi=150)
