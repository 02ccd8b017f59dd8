"""How much do a diesel's ignition and peak pressure change when the charge is a real gas?

Runs compression and expansion of the built-in diesel as an ideal gas and with Frolov's virial equation.
"""

import matplotlib.pyplot as plt

from nonideal.engine import EngineCase, diesel_case, simulate

settings = diesel_case().model_dump()
settings["cycle"] = "closed"
# The charge at bottom dead centre, warmed by the walls and the residual gas.
settings["intake"].update(temperature="375 K", pressure="2.55 bar")
case = EngineCase(**settings)

figure, (pressure, heat) = plt.subplots(2, sharex=True, figsize=(6.4, 6), layout="constrained")
for eos, line in [("ideal", "k--"), ("frolov", "C0")]:
    result = simulate(case, eos)
    summary = result.summary
    print(f"{eos}: ignition at {summary.ignition_angle:.1f} deg, peak {summary.peak_pressure / 1e6:.2f} MPa")
    pressure.plot(result.angle, result.P / 1e6, line, label=eos)
    heat.plot(result.angle, result.heat_released, line)

pressure.set(ylabel="Pressure [MPa]", ylim=(0, None))
pressure.legend(frameon=False)
heat.set(xlabel="Crank angle [deg after TDC]", ylabel="Heat released [J]", xlim=(-30, 50))
figure.savefig("diesel_cycle.png", dpi=150)
