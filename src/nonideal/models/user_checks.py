"""Trying a user's closure when it is registered, so that a mistake shows there and not inside a solver."""

import inspect
import math
import traceback
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import cantera as ct
import numpy as np

from nonideal.errors import InputError, NonidealError
from nonideal.expressions import Expr
from nonideal.expressions import graph as g
from nonideal.models import tracing
from nonideal.models.closure import Numbers, ValidRange


class SpeciesData(NamedTuple):
    """What `estimate` is told of a species: K, Pa, m³/kmol and kg/kmol."""

    name: str
    Tc: float
    Pc: float
    Vc: float
    omega: float
    molecular_weight: float


# A made-up light gas, on which each new closure is tried.
_TRIAL = SpeciesData("trial gas", 150.0, 4e6, 0.09, 0.05, 30.0)
_RESERVED = {*SpeciesData._fields, *vars(tracing.Mix), "model", "units", "note", "source", "citation"}


def tried_formula(
    alphar: Callable[..., Any],
    max_density: Callable[..., Any],
    units: Mapping[str, str],
    estimate: Callable[[SpeciesData], Numbers] | None,
) -> tracing.Formula:
    """The closure's formula for the trial gas, once it has passed every check."""
    _check_signature(alphar, "alphar", "T", "rho", "mix")
    _check_signature(max_density, "max_density", "T", "mix")
    trial_constants = dict.fromkeys(units, 1.0)
    if estimate is not None:
        _check_signature(estimate, "estimate", "species")
        trial_constants |= estimated(estimate, _TRIAL, units)
    formula = _trace_trial(alphar, max_density, trial_constants)
    if estimate or not units:  # otherwise no sensible values of the constants are known yet
        _check_values(formula)
    return formula


def explain(error: Exception, users_file: str) -> str:
    """An error's message, with the line of the user's file that raised it."""
    text = str(error) if isinstance(error, NonidealError) else f"{type(error).__name__}: {error}"
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == users_file]
    return f"{text} (line {frames[-1].lineno}: {frames[-1].line})" if frames and frames[-1].line else text


def _check_signature(function: Any, label: str, *arguments: str) -> None:
    try:
        inspect.signature(function).bind(*arguments)
    except (TypeError, ValueError):
        raise InputError(f"{label} must be a function of ({', '.join(arguments)}).") from None


def checked_units(constants: Any) -> dict[str, str]:
    if not isinstance(constants, Mapping) or not all(isinstance(unit, str) for unit in constants.values()):
        raise InputError('constants must give each constant\'s unit, as in {"b": "m^3/kmol", "m": ""}.')
    for key, unit in constants.items():
        if not (isinstance(key, str) and key.isidentifier()) or key.startswith("_") or key in _RESERVED:
            raise InputError(f"{key!r} cannot be the name of a constant.")
        try:
            ct.UnitSystem().convert_to(f"1 {unit or 1}", unit or "1")
        except ct.CanteraError:
            raise InputError(
                f"The unit {unit!r} of {key} is not in Cantera's notation, like Pa*m^6/kmol^2."
            ) from None
    return dict(constants)


def checked_range(limits: Any) -> ValidRange:
    if not isinstance(limits, Mapping) or limits.keys() - ValidRange._fields:
        raise InputError(f"valid_range must be a dict with some of the keys {', '.join(ValidRange._fields)}.")
    checked = ValidRange(**{key: float(value) for key, value in limits.items()})
    if not (0 <= checked.T_min < checked.T_max and checked.P_max > 0 and checked.reduced_density_max > 0):
        raise InputError(f"valid_range holds no state: {limits}.")
    return checked


def estimated(
    estimate: Callable[[SpeciesData], Numbers], species: SpeciesData, units: Mapping[str, str]
) -> Numbers:
    numbers = estimate(species)
    if not isinstance(numbers, Mapping) or numbers.keys() != units.keys():
        raise InputError(f"estimate must return a dict with the same keys as constants: {list(units)}.")
    if not all(math.isfinite(value) for value in numbers.values()):
        raise InputError(f"estimate gives {numbers} for {species.name}.")
    return numbers


def _trace_trial(
    alphar: Callable[..., Any], max_density: Callable[..., Any], constants: Numbers
) -> tracing.Formula:
    """The formula for two copies of the trial gas, listed as a pair."""
    row = {key: value for key, value in _TRIAL._asdict().items() if key != "name"} | dict(constants)
    columns = {key: np.full(2, float(value)) for key, value in row.items()}
    table = tracing.Constants(columns, {"kij": np.array([0.1])}, np.array([[0, 1]]))
    return tracing.trace(alphar, max_density, table)


def pure_value(formula: tracing.Formula, root: Expr, T: float, rho: float) -> float:
    """A formula's value for the pure first species, without compiling it."""
    inputs: dict[Expr, g.Value] = {column: float(values[0]) for column, values in formula.inputs.items()}
    inputs |= {tracing.T: T, tracing.RHO: rho, tracing.X: 1.0, tracing.X_FIRST: 1.0, tracing.X_SECOND: 0.0}
    sums = [node for node in g.walk([root]) if node.op == "total"]
    inputs |= dict(zip(sums, g.substitute([node.args[0] for node in sums], inputs), strict=True))
    return float(g.substitute([root], inputs)[0].detail)


def _check_values(formula: tracing.Formula) -> None:
    T, critical_density = 2 * _TRIAL.Tc, 1 / _TRIAL.Vc
    trial = f"for a light gas (Tc = {_TRIAL.Tc:g} K, Vc = {_TRIAL.Vc:g} m³/kmol) at {T:g} K"
    limit = pure_value(formula, formula.max_density, T, 0.0)
    if not 0 < limit < math.inf:
        raise InputError(f"max_density must be positive and finite, but is {limit:g} {trial}.")
    rho = min(critical_density, limit) / 10
    if not math.isfinite(value := pure_value(formula, formula.alphar, T, rho)):
        raise InputError(
            f"alphar is {value} {trial} and {rho:.3g} kmol/m³. Amounts are in kmol: R is 8314.46 J/(kmol K)."
        )
    if not abs(value := pure_value(formula, formula.alphar, T, 1e-9 * rho)) < 1e-6:
        raise InputError(
            f"alphar must vanish at zero density, but tends to {value:.3g} {trial}. "
            "It is the Helmholtz energy less the ideal gas's, divided by RT."
        )
    if abs(second := value / (1e-9 * rho)) > 300 * _TRIAL.Vc:
        raise InputError(
            f"alphar implies a second virial coefficient of {second:.3g} m³/kmol {trial}, where a real one "
            "is below 0.1. Check that it is divided by RT, with R = 8314.46 J/(kmol K)."
        )
