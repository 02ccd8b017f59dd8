"""Vapour pressures and ideal-gas functions of Frolov, Kuznetsov and Krueger (2009), in SI with kmol.

`species` is any catalogue name, and T [K] a number or an array. Outside an equation's range comes a
RangeWarning; where it has no meaning, a StateError. docs/correlations.md lists the ranges.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from nonideal.correlations._data import catalogue, catalogue_name, constants_in, convert
from nonideal.correlations._ranges import Array, Values, refuse_unless, temperatures, unwrapped, warn_outside
from nonideal.correlations._selection import ideal_gas_heat_capacity as _select
from nonideal.correlations.heat_capacity import HeatCapacity
from nonideal.errors import InputError

__all__ = [
    "ideal_gas_enthalpy",
    "ideal_gas_entropy",
    "ideal_gas_heat_capacity",
    "vapour_pressure",
    "vapour_pressure_range",
]


def vapour_pressure(species: str, T: ArrayLike, equation: int | None = None) -> Values:
    """Vapour pressure [Pa] of an n-alkane.

    equation=30 (C1-C4, their default) holds from the triple to the critical point; 29 (C5-C14, their
    default) from the triple to the normal boiling point; 31 (C1-C14) from 0.75 Tc to Tc.
    """
    curve = _select_curve(species, equation)
    T = temperatures(T, curve.label, curve.T_critical)
    with np.errstate(all="ignore"):
        pressure = curve.pressure(T)
    valid = (pressure > 0) & np.isfinite(pressure)
    refuse_unless(valid, T, curve.label, f"the formula breaks down this far below {curve.T_min:g} K")
    warn_outside(T, curve.T_min, curve.T_max, curve.label)
    return unwrapped(pressure)


def vapour_pressure_range(species: str, equation: int | None = None) -> tuple[float, float]:
    """Lowest and highest temperature [K] at which `vapour_pressure` does not warn."""
    curve = _select_curve(species, equation)
    return curve.T_min, curve.T_max


def ideal_gas_heat_capacity(species: str, T: ArrayLike, equation: int | None = None) -> Values:
    """Isobaric heat capacity [J/kmol/K] of an n-alkane, O2, N2, H2O, CO, CO2 or H2 as an ideal gas.

    For n-alkanes, `equation` is 32, 35 (the default) or 38 (C5-C14). The six gases have one fit each.
    """
    return _heat_capacity(species, equation).cp(T)


def ideal_gas_enthalpy(
    species: str, T: ArrayLike, equation: int | None = None, T_ref: float = 298.15
) -> Values:
    """Ideal-gas enthalpy [J/kmol] above that at T_ref; T_ref=0 gives the paper's zero (not for N2)."""
    return _heat_capacity(species, equation).h(T, T_ref)


def ideal_gas_entropy(
    species: str, T: ArrayLike, equation: int | None = None, T_ref: float = 298.15
) -> Values:
    """Ideal-gas entropy [J/kmol/K] above that at T_ref and the same pressure."""
    return _heat_capacity(species, equation).s(T, T_ref)


def _heat_capacity(species: str, equation: int | None) -> HeatCapacity:
    if equation not in (None, 32, 35, 38):
        raise InputError(f"Frolov's heat capacities are equations 32, 35 and 38, not {equation!r}.")
    return _select(species, "frolov" if equation is None else f"frolov-{equation:g}")


class _Curve(NamedTuple):
    pressure: Callable[[Array], Array]
    T_min: float
    T_max: float
    T_critical: float
    label: str


def _select_curve(species: str, equation: int | None) -> _Curve:
    if equation not in (None, 29, 30, 31):
        raise InputError(f"Frolov's vapour pressures are equations 29, 30 and 31, not {equation!r}.")
    return _curve(catalogue_name(species), equation)


@cache
def _curve(species: str, equation: int | None) -> _Curve:
    tables = {n: constants_in("frolov-correlations.yaml")[f"vapour-pressure-{n}"] for n in (29, 30, 31)}
    available = [n for n, table in tables.items() if species in table["species"]]
    if not available:
        raise InputError(f"Frolov gives vapour pressures for the n-alkanes C1 to C14, not for {species}.")
    equation = equation or available[0]
    if equation not in available:
        choices = " or ".join(map(str, available))
        raise InputError(f"Frolov's Eq. {equation} has no constants for {species}. Use equation={choices}.")
    table, label = tables[equation], f"Frolov's Eq. {equation} for {species}"
    row = table["species"][species]

    if equation == 30:
        A1, A2, A3, A4, A5, A6 = row["A"]
        Tt, Tc = convert(row["triple-point-temperature"], "K"), convert(row["critical-temperature"], "K")
        pt = convert(row["triple-point-pressure"], "Pa")

        def equation_30(T: Array) -> Array:
            x = (1 - Tt / T) / (1 - Tt / Tc)
            p = pt * np.exp(x * (A1 + x * (A2 + x * (A3 + x * A4)) + A5 * (1 - x) ** A6))
            return np.where((x >= 0) | (p < pt), p, np.nan)

        return _Curve(equation_30, Tt, Tc, Tc, label)

    fluid, unit = catalogue()[species], convert(f"1 {table['unit']}", "Pa")
    Tc = convert(fluid["critical-parameters"]["critical-temperature"], "K")

    def equation_29(T: Array) -> Array:
        A0, A1, A2, T0 = row
        return unit * np.exp((1 - T0 / T) * np.exp(A0 + T * (A1 + T * A2)))

    def equation_31(T: Array) -> Array:
        alpha, A = row
        return unit * np.maximum((T / alpha) ** 0.125 - A, 0) ** 8

    if equation == 29:
        return _Curve(equation_29, convert(fluid["triple-point-temperature"], "K"), row[3], Tc, label)
    return _Curve(equation_31, table["lowest-reduced-temperature"] * Tc, Tc, Tc, label)
