"""CoolProp's own values on a grid of T and p, for comparisons."""

import contextlib
import math
import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass

import CoolProp.CoolProp as CP
import numpy as np
from numpy.typing import NDArray

from nonideal.coolprop.material import solution_of, split_fluid_string
from nonideal.errors import InputError, RangeWarning, StateError
from nonideal.phases.gas_state import Array, parse_composition
from nonideal.phases.substance import find_fluid
from nonideal.species.catalogue import KnownFluid


@dataclass(frozen=True)
class Reference:
    """Values per kmol on the grid, NaN where there is none."""

    density: Array
    residual_enthalpy: Array
    cp: Array
    cv: Array
    cp_ideal: Array
    compressibility: Array
    in_range: NDArray[np.bool_]  # inside the stated range of the equation, and one phase
    note: str


def read_substance(substance: str | Mapping[str, float]) -> tuple[list[KnownFluid], Array]:
    """The fluids and mole fractions in a name, "N2:0.79, O2:0.21", a CoolProp mixture string or a dict."""
    try:
        if isinstance(substance, str) and re.search(r"[\[&]|\.mix$", substance, re.IGNORECASE):
            names, fractions = split_fluid_string(substance)
        else:
            amounts = parse_composition(substance) if isinstance(substance, str) else substance
            names, fractions = list(amounts), list(amounts.values())
        x = np.array(fractions, dtype=float)
    except (TypeError, ValueError, AttributeError):
        raise InputError(
            f"Cannot read {substance!r}. Give a name, or a mixture like 'N2:0.79, O2:0.21'."
        ) from None
    if len(x) != len(names) or not (len(x) and x.min() >= 0 and 0 < x.sum() < math.inf):
        raise InputError(f"Each fluid of {substance!r} needs an amount, and none may be negative.")
    fluids = [find_fluid(name) for name, amount in zip(names, x, strict=True) if amount]
    for fluid in fluids:
        if "coolprop" not in fluid.identity:
            raise InputError(
                f"CoolProp has no equation for {fluid.name}, so there is nothing to compare with."
            )
    return fluids, x[x > 0] / x.sum()


def reference_grid(fluids: list[KnownFluid], x: Array, T: Array, P: Array) -> Reference:
    """CoolProp's values with T along the first axis and P along the second."""
    names = [fluid.identity["coolprop"] for fluid in fluids]
    values = np.full((6, len(T), len(P)), math.nan)
    limits = np.array([[CP.PropsSI(key, name) for key in ("Tmin", "Tmax", "pmax")] for name in names])
    T_min, T_max, P_max = x @ limits  # CoolProp weights a mixture's limits by mole fraction
    in_range = ((T >= T_min) & (T <= T_max))[:, None] & (P <= P_max)
    note = ""
    if len(fluids) == 1:
        state = CP.AbstractState("HEOS", names[0])
        for i, j in np.ndindex(in_range.shape):
            with contextlib.suppress(ValueError):
                state.update(CP.PT_INPUTS, P[j], T[i])
                values[:, i, j] = _read(state)
    else:
        note = _fill_mixture(fluids, x, T, P, values)
    return Reference(*values, in_range & np.isfinite(values).all(axis=0), note)  # type: ignore[call-arg]


def _read(state: CP.AbstractState) -> list[float]:
    energies = state.hmolar_residual(), state.cpmolar(), state.cvmolar(), state.cp0molar()
    return [state.rhomolar() / 1e3, *(1e3 * value for value in energies), state.isothermal_compressibility()]


def _fill_mixture(fluids: list[KnownFluid], x: Array, T: Array, P: Array, values: Array) -> str:
    """Our port finds the density, far faster than CoolProp's flash. CoolProp does the rest."""
    gas, state, note = solution_of(fluids, "coolprop"), None, ""
    try:
        state = CP.AbstractState("HEOS", "&".join(fluid.identity["coolprop"] for fluid in fluids))
        state.set_mole_fractions(x.tolist())
        state.specify_phase(CP.iphase_gas)
    except ValueError:
        note = (
            "CoolProp lacks a pair of this mixture, so the reference is its model with that pair estimated."
        )
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)
        for i, j in np.ndindex(values.shape[1:]):
            try:
                gas.TPX = T[i], P[j], x
            except StateError:
                continue
            if not gas.phase_stability():
                continue
            if state is None:
                ideal = gas.cp_mole - gas.cp_departure_mole
                energies = gas.enthalpy_departure_mole, gas.cp_mole, gas.cv_mole, ideal
                values[:, i, j] = gas.density_mole, *energies, gas.isothermal_compressibility
            else:
                state.update(CP.DmolarT_INPUTS, 1e3 * gas.density_mole, T[i])
                values[:, i, j] = _read(state)
                values[0, i, j] *= 1 + state.isothermal_compressibility() * (P[j] - state.p())
    return note


def saturation_curve(name: str, T_low: float, T_high: float, points: int) -> tuple[Array, Array]:
    """CoolProp's vapour pressures (Pa) at temperatures in this range, if it has any."""
    low, high = max(T_low, CP.PropsSI("Tmin", name)), min(T_high, 0.9999 * CP.PropsSI("Tcrit", name))
    if low > high:
        return np.zeros(0), np.zeros(0)
    T = np.linspace(low, high, points)
    return T, np.asarray(CP.PropsSI("P", "T", T, "Q", 1, name))
