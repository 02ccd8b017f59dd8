"""How much does a real gas change the adiabatic flame temperature in a supercritical CO2 combustor?

Burns methane and oxygen in recycled CO2 at 300 bar, as in the Allam cycle, from two inlet temperatures.
The steps in Peng-Robinson's curves are that equation's own: its α(T) for CO2 passes through zero near 1770 K.
"""

import matplotlib.pyplot as plt
import numpy as np

import nonideal as ni

PRESSURE = 300e5
gases = {eos: ni.Solution("gri30.yaml", eos=eos) for eos in ["ideal", "virial", "peng-robinson"]}
ratios = np.linspace(0.5, 1.5, 41)


def flame_temperature(gas, inlet, phi):
    gas.TPX = inlet, PRESSURE, {"CH4": phi / 2, "O2": 1, "CO2": 4}
    gas.equilibrate("HP")
    return gas.T


figure, (absolute, difference) = plt.subplots(1, 2, figsize=(9, 4), layout="constrained")
for inlet, dash in [(650, "-"), (1000, "--")]:
    T = {eos: np.array([flame_temperature(gas, inlet, phi) for phi in ratios]) for eos, gas in gases.items()}
    print(f"From {inlet} K, stoichiometric:", ", ".join(f"{eos} {T[eos][20]:.1f} K" for eos in T))
    for eos, colour in zip(T, ["0.3", "C0", "C1"], strict=True):
        absolute.plot(ratios, T[eos], dash, color=colour)
        difference.plot(ratios, T[eos] - T["ideal"], dash, color=colour, label=f"{eos}, from {inlet} K")

absolute.set(xlabel="Equivalence ratio", ylabel="Adiabatic flame temperature [K]")
difference.set(xlabel="Equivalence ratio", ylabel="Difference from the ideal gas [K]")
figure.legend(loc="outside lower center", ncols=2, frameon=False)
figure.savefig("flame_temperature.png", dpi=150)
