"""Turns the bare formulas of esdu.py into checked functions of a number or an array."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from nonideal.correlations._data import constants_in, convert
from nonideal.correlations._ranges import Values, refuse_unless, temperatures, unwrapped, warn_outside
from nonideal.errors import InputError, suggestion

_FILE = "esdu-91022.yaml"

Exp = Callable[[Any], Any]


class Constants(NamedTuple):
    """The fixed points of N2O in ESDU 91022, which differ a little from the catalogue's."""

    critical_temperature: float  # K
    critical_pressure: float  # Pa
    critical_density: float  # kg/m³
    molecular_weight: float  # kg/kmol
    melting_point_temperature: float  # K
    boiling_point_temperature: float  # K


@cache
def constants() -> Constants:
    """Critical point [K, Pa, kg/m³], molecular weight [kg/kmol], melting and boiling point [K]."""
    units = zip(Constants._fields, ("K", "Pa", "kg/m^3", "kg/kmol", "K", "K"), strict=True)
    return Constants(*(convert(constants_in(_FILE)[name.replace("_", "-")], unit) for name, unit in units))


@dataclass(frozen=True, slots=True)
class Fit:
    """What one formula needs: its constants b1, b2, ..., and the factor that takes its result to SI."""

    b: tuple[float, ...]
    unit: float
    T_min: float
    T_max: float
    Tc: float
    pc: float
    rho_c: float


@cache
def fit_of(name: str, si_unit: str) -> Fit:
    """The constants of the function with this name."""
    entry = constants_in(_FILE)["equations"][name.replace("_", "-")]
    unit = convert(f"1 {entry.get('unit', si_unit)}", si_unit)
    low, high = entry["temperature-range"]
    return Fit(tuple(entry.get("b", ())), unit, low, high, *constants()[:3])


def temperature_range(name: str) -> tuple[float, float]:
    """Lowest and highest temperature [K] at which the function of this name does not warn."""
    equations = {key.replace("-", "_"): entry for key, entry in constants_in(_FILE)["equations"].items()}
    if name not in equations:
        raise InputError(f"ESDU 91022 has no equation named {name!r}.{suggestion(str(name), equations)}")
    low, high = equations[name]["temperature-range"]
    return low, high


def equation(
    number: str, si_unit: str, *, saturated: bool = True, signed: bool = False
) -> Callable[[Callable[[Any, Fit, Exp], Any]], Callable[[ArrayLike], Values]]:
    """Decorate formula(T, fit, exp). Its result must be positive unless `signed`."""
    label = f"ESDU 91022 Eq. {number}"

    def decorate(formula: Callable[[Any, Fit, Exp], Any]) -> Callable[[ArrayLike], Values]:
        # The range is empty until the first call reads the file, so that importing stays cheap.
        fit: Any = None
        low, high = math.inf, 0.0
        exp = math.exp

        def function(T: ArrayLike) -> Values:
            nonlocal fit, low, high
            if isinstance(T, float) and low <= T <= high:
                return formula(float(T), fit, exp)
            fit = fit_of(formula.__name__, si_unit)
            low, high = fit.T_min, fit.T_max
            T = temperatures(T, label, fit.Tc if saturated else math.inf)
            with np.errstate(all="ignore"):
                values = formula(T, fit, np.exp)
            valid = np.isfinite(values) & (signed | (values > 0))
            refuse_unless(valid, T, label, f"the formula breaks down this far from {low:g} to {high:g} K")
            warn_outside(T, low, high, label)
            return unwrapped(values)

        # Not functools.wraps, which would advertise the formula's signature.
        for attribute in ("__module__", "__name__", "__qualname__", "__doc__"):
            setattr(function, attribute, getattr(formula, attribute))
        return function

    return decorate
