"""How far does Frolov's equation hold, and which of its mixing rules should an engine model use?

Redoes two parts of Frolov, Kuznetsov and Krueger (2009) against CoolProp: the pressure along isochores of
pure gases, and the density of a stoichiometric methane-air charge at 20 MPa under each mixing rule.
"""

import warnings

import matplotlib.pyplot as plt
import numpy as np

import nonideal as ni

warnings.simplefilter("ignore", ni.RangeWarning)  # the densest isochore lies past the range on purpose

FILE = "frolov-species.yaml"
figure, panels = plt.subplots(2, 2, figsize=(11, 7.5), layout="constrained")

gas = ni.Solution(FILE)
for axes, (name, T_max) in zip(panels.flat, [("N2", 1000), ("CO2", 1000), ("C3H8", 650)], strict=False):
    reference = ni.Fluid(name, eos="coolprop")
    T = np.linspace(max(280, 1.02 * reference.critical_temperature), T_max, 40)
    for reduced in 0.1, 0.2, 0.4, 0.6:
        errors = []
        for one in T:
            reference.TD = one, reduced * reference.critical_density
            gas.TDX = one, reference.density, {name: 1}
            errors.append(100 * (gas.P / reference.P - 1))
        axes.plot(T, errors, label=f"ρ = {reduced} ρc")
    axes.set(title=f"Isochores of {name}", ylabel="Error of pressure [%]")
    axes.legend(frameon=False)

T = np.linspace(300, 1000, 36)


def densities(**closure):
    gas = ni.Solution(FILE, **closure)
    values = []
    for one in T:
        gas.TPX = one, 20e6, "CH4:1, O2:2, N2:7.52"
        values.append(gas.density)
    return np.array(values)


axes, reference = panels[1, 1], densities(eos="coolprop")
charges = {
    rule: densities(mixing=rule)
    for rule in ("corresponding-states", "linear", "geometric", "geometric-corrected")
}
for label, values in (charges | {"ideal gas": densities(eos="ideal")}).items():
    errors = 100 * (values / reference - 1)
    print(f"{label:22} worst error of density {errors[abs(errors).argmax()]:+6.2f} %")
    axes.plot(T, errors, label=label)
axes.set(title="Methane and air at 20 MPa", ylabel="Error of density [%]")
axes.legend(frameon=False)
for axes in panels.flat:
    axes.axhline(0, color="k", linewidth=0.5)
    axes.set_xlabel("Temperature [K]")
figure.savefig("frolov_isochores.png", dpi=150)
