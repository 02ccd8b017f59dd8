"""Print the tables of docs/transport.md: the range of our deviations from CoolProp's transport models."""

import itertools
import warnings

import numpy as np
from CoolProp.CoolProp import PropsSI

import nonideal as ni

PROPERTIES = {"viscosity": "V", "thermal_conductivity": "L"}
GAS_CLOSURES = ("virial", "peng-robinson")
ALL_CLOSURES = ("virial", "coolprop", "SRK", "RK", "BWR", "PR", "frolov")
# Mechanism, composition, CoolProp's name, T from and to (K), highest P (MPa)
GASES = [
    ("gri30.yaml", "N2", "Nitrogen", 200, 700, 20),
    ("nDodecane_Reitz.yaml", "N2", "Nitrogen", 200, 700, 20),
    ("gri30.yaml", "N2", "Nitrogen", 700, 2000, 50),
    ("gri30.yaml", "N2:78.12, O2:20.96, AR:0.92", "Air", 250, 2000, 30),
    ("gri30.yaml", "O2", "Oxygen", 250, 1000, 30),
    ("gri30.yaml", "AR", "Argon", 250, 1000, 30),
    ("gri30.yaml", "CO2", "CO2", 400, 1000, 30),
    ("gri30.yaml", "CO2", "CO2", 320, 400, 20),
    ("gri30.yaml", "CH4", "Methane", 250, 600, 30),
    ("gri30.yaml", "C3H8", "Propane", 450, 600, 10),
    ("gri30.yaml", "H2", "Hydrogen", 250, 1000, 70),
    ("fluids.yaml", "He", "Helium", 200, 1000, 40),
    ("gri30.yaml", "H2O", "Water", 750, 1150, 20),
    ("nDodecane_Reitz.yaml", "c12h26", "n-Dodecane", 680, 700, 1.5),
]
LIQUIDS = ["Nitrogen", "Oxygen", "CO2", "Methane", "Propane", "n-Heptane", "n-Dodecane", "Toluene"]


def deviations(phase, reference, temperatures, pressures):
    """Two cells, with the lowest and highest deviation of each property in percent."""
    found = {name: [] for name in PROPERTIES}
    refused = 0
    for T, P in itertools.product(temperatures, pressures):
        try:
            phase.TP = T, P
            for name, key in PROPERTIES.items():
                found[name].append(100 * (getattr(phase, name) / PropsSI(key, "T", T, "P", P, reference) - 1))
        except ni.StateError:
            refused += 1
    note = f" ({refused} states refused)" if refused else ""
    extremes = (sorted({min(values), max(values)}) for values in found.values())
    return [" to ".join(f"{value:+.1f}" for value in ends) + note for ends in extremes]


def row(*cells):
    print(f"| {' | '.join(cells)} |")


def main():
    warnings.simplefilter("ignore", ni.RangeWarning)
    row("gas", "mechanism", "K", "MPa", *(f"{symbol}, `{eos}`" for eos in GAS_CLOSURES for symbol in "μλ"))
    row(*["---"] * (4 + 2 * len(GAS_CLOSURES)))
    for file, composition, reference, coldest, hottest, P_max in GASES:
        cells = []
        for eos in GAS_CLOSURES:
            gas = ni.Solution(file, eos=eos)
            gas.TPX = hottest, 1e5, composition
            cells += deviations(
                gas, reference, np.linspace(coldest, hottest, 11), np.linspace(1e5, P_max * 1e6, 11)
            )
        row(reference, file.removesuffix(".yaml"), f"{coldest}-{hottest}", f"0.1-{P_max}", *cells)
    print()
    row("closure", *(f"{symbol}, {case}" for case in ("N2", "N2 from 250 K", "CO2") for symbol in "μλ"))
    row(*["---"] * 7)
    for eos in ALL_CLOSURES:
        gas, pressures = ni.Solution("gri30.yaml", eos=eos), np.linspace(1e5, 2e7, 11)
        gas.TPX = 700, 1e5, "N2"
        cells = [deviations(gas, "Nitrogen", np.linspace(T, 700, 11), pressures) for T in (200, 250)]
        gas.TPX = 700, 1e5, "CO2"
        row(f"`{eos}`", *cells[0], *cells[1], *deviations(gas, "CO2", [400], [2e7]))
    print()
    row("liquid", "K", "μ", "λ")
    row(*["---"] * 4)
    for name in LIQUIDS:
        Tc, Pc = PropsSI("Tcrit", name), PropsSI("pcrit", name)
        temperatures = np.linspace(max(0.45 * Tc, PropsSI("Ttriple", name) + 5), 0.95 * Tc, 11)
        cells = deviations(ni.Fluid(name, eos="PR"), name, temperatures, np.linspace(0.8 * Pc, 3 * Pc, 5))
        row(name, f"{temperatures[0]:.0f}-{temperatures[-1]:.0f}", *cells)


if __name__ == "__main__":
    main()
