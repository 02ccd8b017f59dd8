"""How well do five classic equations give nitrogen's density, cp and cv? The study of Tarish (2017).

The paper finds them alike below 200 K. The plots show that this holds only at low pressure.
"""

import warnings

import matplotlib.pyplot as plt
import numpy as np

import nonideal as ni

warnings.simplefilter("ignore", ni.RangeWarning)  # the study takes each equation past its range on purpose

CLOSURES = ["ideal", "van-der-waals", "beattie-bridgeman", "benedict-webb-rubin", "martin-hou"]
PROPERTIES = {"density": "Density", "cp_mass": "$c_p$", "cv_mass": "$c_v$"}
P = np.linspace(0.1e6, 10e6, 50)


def isotherm(fluid, T):
    rows = []
    for pressure in P:
        fluid.TP = T, pressure
        rows.append([getattr(fluid, name) for name in PROPERTIES])
    return np.array(rows)


fluids = {eos: ni.Fluid("N2", eos=eos, source="tarish-2017") for eos in CLOSURES}
print(f"Table 3: density [kg/m³] at 0.1 MPa\n{'':20} {'77.2 K':>8} {'293 K':>8}")
for eos, fluid in fluids.items():
    fluid.branch = "vapour"  # 77.2 K is just under the boiling point
    densities = []
    for T in 77.2, 293:
        fluid.TP = T, 1e5
        densities.append(f"{fluid.density:8.3f}")
    print(f"{eos:20}", *densities)

figure, panels = plt.subplots(2, 3, figsize=(12, 6.5), sharex=True, layout="constrained")
for T, row in zip((160, 300), panels, strict=True):
    reference = isotherm(ni.Fluid("N2", eos="coolprop"), T)
    for eos, fluid in fluids.items():
        for axes, errors in zip(row, 100 * (isotherm(fluid, T) / reference - 1).T, strict=True):
            axes.plot(P / 1e6, errors, label=eos)
    for axes, title in zip(row, PROPERTIES.values(), strict=True):
        axes.axhline(0, color="k", linewidth=0.5)
        axes.set_title(f"{title} at {T} K")
    row[0].set_ylabel("Error against CoolProp [%]")
for axes in panels[1]:
    axes.set_xlabel("Pressure [MPa]")
figure.legend(*panels[0, 0].get_legend_handles_labels(), loc="outside lower center", ncols=5, frameon=False)
figure.savefig("tarish_nitrogen.png", dpi=150)
