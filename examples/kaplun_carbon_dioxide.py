"""What does a third constant buy? Kaplun and Meshalkin's two figures for carbon dioxide.

As in the paper, Z is compared at given temperature and density, and Redlich-Kwong has its a and b fitted to
the same data, 220 to 1000 K and 0.1 to 100 MPa. CoolProp stands in for the paper's tables.
"""

import warnings

import cantera as ct
import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import least_squares

import nonideal as ni

warnings.simplefilter("ignore", ni.RangeWarning)  # at the edge of the data an equation may exceed 100 MPa

reference = ni.Fluid("CO2", eos="coolprop")
three, two = (ni.Fluid("CO2", eos=eos, source="kaplun") for eos in ("kaplun-3", "kaplun-2"))
figure, (left, right) = plt.subplots(1, 2, figsize=(12, 4.8), layout="constrained")


def measure(T, P):
    reference.TP = T, P
    return T, reference.density, reference.Z, P


def compressibility(fluid, T, density):
    """NaN where the equation has no single phase at a positive pressure."""
    for branch in ("liquid", "vapour") if density > fluid.critical_density else ("vapour",):
        fluid.branch = branch
        try:
            fluid.TD = T, density
        except ni.StateError:
            continue
        return fluid.Z
    return np.nan


ISOTHERMS = [230, 260, 290, 305, 330, 350, 400, 500, 600, 800, 1000]
data = np.array(
    [[measure(T, P) for P in np.geomspace(0.1e6, 60e6 if T == 230 else 100e6, 30)] for T in ISOTHERMS]
)
T, density, Z, P = data.reshape(-1, 4).T
R = ct.gas_constant / reference.mean_molecular_weight


def redlich_kwong_deviation(constants):
    a, b = constants
    return 1 / (1 - b * density) - a * density / (R * T**1.5 * (1 + b * density)) - Z


deviations = {
    "Redlich-Kwong, fitted": least_squares(redlich_kwong_deviation, [3300, 6.5e-4], x_scale="jac").fun,
    "kaplun-2": np.array([compressibility(two, *state) for state in zip(T, density, strict=True)]) - Z,
    "kaplun-3": np.array([compressibility(three, *state) for state in zip(T, density, strict=True)]) - Z,
}
everywhere = np.isfinite(sum(deviations.values()))
print(f"Mean (ΔZ)² at the {everywhere.sum()} of {len(Z)} states where every equation has a single phase:")
for (label, deviation), marker in zip(deviations.items(), "x+.", strict=True):
    print(f"{label:22} {np.mean(deviation[everywhere] ** 2):.2e}")
    left.plot(density, deviation, marker, markersize=5, label=label)
left.set(xlabel="Density [kg/m³]", ylabel="Z calculated − Z of CoolProp", title="Deviation of Z")
left.legend(frameon=False)

three.branch = "stable"
pressures = np.geomspace(0.1e6, 100e6, 300)
for T, points, colour in zip(ISOTHERMS, data, plt.cm.plasma(np.linspace(0, 0.85, len(data))), strict=True):
    densities = []
    for pressure in pressures:
        three.TP = T, pressure
        densities.append(three.density)
    right.plot(densities, pressures / 1e6, color=colour, linewidth=1, label=f"{T} K")
    right.plot(points[:, 1], points[:, 3] / 1e6, ".", color=colour)
dome = [reference.saturation(T=T) for T in np.linspace(217, 304.1, 60)]
edge = [(s.vapour.density, s.P / 1e6) for s in dome] + [(s.liquid.density, s.P / 1e6) for s in dome[::-1]]
right.plot(*zip(*edge, strict=True), "k--", linewidth=1, label="saturation")
right.set(xlabel="Density [kg/m³]", ylabel="Pressure [MPa]", yscale="log", ylim=(0.5, 100))
right.set_title("Isotherms: kaplun-3 (lines) and CoolProp (points)")
right.legend(frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))
figure.savefig("kaplun_carbon_dioxide.png", dpi=150)
