"""Which simple equation describes saturated nitrous oxide? The study of Zakirov (2005), with his constants.

His test is the pressure at the measured density of the saturated vapour (his Figure 1 and Table 1). A harder
one is each equation's own vapour pressure. CoolProp stands in for his NIST data.
"""

import warnings

import matplotlib.pyplot as plt
import numpy as np

import nonideal as ni

warnings.simplefilter("ignore", ni.RangeWarning)  # the study takes each equation past its range on purpose

TABLE_1 = {
    "ideal": 0.911566,
    "van-der-waals": 0.95507,
    "berthelot": 0.993837,
    "dieterici": 0.999837,
    "benedict-webb-rubin": 0.999976,
    "harmens-knapp": 0.9999913,
    "peng-robinson": 0.9999837,
}
TABLE_2 = {"benedict-webb-rubin": "310.968, 74.039, 423.9", "harmens-knapp": "309.576, 72.54, 401.1"}

T = np.linspace(182.33, 309.5, 128)
reference = ni.Fluid("N2O", eos="coolprop")
saturated = [reference.saturation(T=one) for one in T]
P_sat = np.array([state.P for state in saturated])


def pressure(gas, state):
    """NaN at the few states next to the critical point where an equation is unstable."""
    try:
        gas.TD = state.T, state.vapour.density
    except ni.StateError:
        return np.nan
    return gas.P


figure, (left, right) = plt.subplots(1, 2, figsize=(11, 4.5), layout="constrained")
left.plot(T[::6], P_sat[::6] / 1e5, "ko", markersize=4, label="CoolProp", zorder=3)
print(f"{'':20} {'R²':>10} {'Table 1':>10}   {'Tc [K], pc [bar], ρc [kg/m³]':30} Table 2")
for index, (eos, printed) in enumerate(TABLE_1.items()):
    gas = ni.Solution("nitrous-oxide.yaml", eos)
    P = np.array([pressure(gas, state) for state in saturated])
    stable = np.isfinite(P)
    r_squared = np.corrcoef(P[stable], P_sat[stable])[0, 1] ** 2
    left.plot(T, P / 1e5, f"C{index}", label=eos)

    critical = ""
    if eos != "ideal":
        fluid = ni.Fluid("N2O", eos=eos, source="zakirov-2005")
        Tc = fluid.critical_temperature
        critical = f"{Tc:.3f}, {fluid.critical_pressure / 1e5:.3f}, {fluid.critical_density:.1f}"
        own = np.array([fluid.saturation(T=one).P if one < Tc else np.nan for one in T])
        right.plot(T, 100 * (own / P_sat - 1), f"C{index}")
    print(f"{eos:20} {r_squared:10.7f} {printed:10.7f}   {critical:30} {TABLE_2.get(eos, '')}")

left.set(xlabel="Temperature [K]", ylabel="Pressure [bar]", title="At the density of the saturated vapour")
left.set_ylim(0, 120)
left.legend(frameon=False)
right.set_yscale("symlog", linthresh=1)
right.yaxis.set_major_formatter("{x:g}")
right.axhline(0, color="k", linewidth=0.5)
right.set(xlabel="Temperature [K]", ylabel="Error [%]", title="Each equation's own vapour pressure")
figure.savefig("zakirov_nitrous_oxide.png", dpi=150)
