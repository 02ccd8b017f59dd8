"""The ideal-gas heat capacities that a fluid can select by name."""

from functools import cache

import cantera as ct
import numpy as np

from nonideal.correlations._data import catalogue_name, constants_in, convert
from nonideal.correlations._esdu_equation import constants, fit_of
from nonideal.correlations.heat_capacity import HeatCapacity, einstein_function
from nonideal.errors import InputError, suggestion

CHOICES = ("frolov", "frolov-32", "frolov-35", "frolov-38", "esdu")

# Eq. 35 has no elementary integral, so it is expanded in Einstein terms at these temperatures [K].
_EXPANSION_THETAS = np.geomspace(100.0, 30000.0, 20)
_EXPANSION_SAMPLES = np.geomspace(5.0, 6000.0, 300)


def ideal_gas_heat_capacity(species_name: str, which: str = "frolov") -> HeatCapacity:
    """A published ideal-gas heat capacity of a species, given by any catalogue name.

    `which` is "frolov" (Eq. 35 for n-alkanes; the paper's own fit for O2, N2, H2O, CO, CO2 and H2),
    "frolov-32", "frolov-35", "frolov-38" (n-alkanes), or "esdu" (N2O, Eq. 4.14).
    """
    species = catalogue_name(species_name)
    choice = str(which).lower().replace("_", "-")
    if choice not in CHOICES:
        hint = suggestion(choice, CHOICES)
        raise InputError(f"Unknown heat capacity {which!r}; the choices are {', '.join(CHOICES)}.{hint}")
    return _build(species, choice)


def _frolov_table(species: str, choice: str) -> tuple[str, dict]:
    """The equation's key in the file, and its table."""
    tables = constants_in("frolov-correlations.yaml")
    key = choice.removeprefix("frolov-")
    if choice == "frolov":
        key = "gases" if species in tables["heat-capacity-gases"]["species"] else "35"
    return key, tables[f"heat-capacity-{key}"]


def _covers(choice: str, species: str) -> bool:
    return species == "N2O" if choice == "esdu" else species in _frolov_table(species, choice)[1]["species"]


@cache
def _build(species: str, choice: str) -> HeatCapacity:
    if not _covers(choice, species):
        others = " or ".join(repr(other) for other in CHOICES if _covers(other, species))
        advice = f"Use {others}." if others else "No other choice has any either."
        raise InputError(f"The heat capacity {choice!r} has no constants for {species}. {advice}")
    if choice == "esdu":
        return _esdu()
    key, table = _frolov_table(species, choice)
    row, (low, high) = table["species"][species], table["temperature-range"]
    if key == "gases":
        return HeatCapacity(row["powers"], row["einstein"], low, high, f"Frolov's heat capacity of {species}")
    scale = convert(f"1 {table['unit']}", "J/kmol/K") / ct.gas_constant
    powers, einstein = [(scale * row[0], 0.0)], []
    if key == "32":
        powers = [(scale * a, float(t)) for t, a in enumerate(row)]
    elif key == "35":
        _, beta, gamma, n = row
        einstein = [(scale * beta * weight, theta) for weight, theta in _einstein_expansion(gamma, n)]
    else:
        einstein = [(scale * B, C) for B, C in (row[1:3], row[3:5])]
    return HeatCapacity(tuple(powers), tuple(einstein), low, high, f"Frolov's Eq. {key} for {species}")


def _einstein_expansion(gamma: float, n: float) -> list[tuple[float, float]]:
    """Pairs (weight, θ) whose Einstein terms sum to exp(−γ/Tⁿ)."""
    T = _EXPANSION_SAMPLES
    weights = np.linalg.lstsq(einstein_function(_EXPANSION_THETAS / T[:, None]), np.exp(-gamma / T**n))[0]
    return list(zip(weights, _EXPANSION_THETAS, strict=True))


def _esdu() -> HeatCapacity:
    fit = fit_of("ideal_gas_heat_capacity", "J/kg/K")
    scale = fit.unit * constants().molecular_weight / ct.gas_constant
    powers = tuple((scale * b / fit.Tc**t, t) for b, t in zip(fit.b, (0.0, -0.5, 0.5, 1.0), strict=True))
    return HeatCapacity(powers, (), fit.T_min, fit.T_max, "ESDU 91022 Eq. 4.14")
