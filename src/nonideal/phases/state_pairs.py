"""Cantera's state pairs in the kernels' terms, and the messages for pairs that have no solution."""

from typing import Any, NamedTuple

from nonideal.errors import InputError, StateError
from nonideal.models.closure import Closure
from nonideal.models.registry import closure_names, find_closure
from nonideal.thermo import structs as c


class Variable(NamedTuple):
    """One letter of a state pair."""

    attribute: str
    meaning: str
    unit: str  # with {} for kg or kmol


VARIABLES = {
    "T": Variable("T", "temperature", "K"),
    "P": Variable("P", "pressure", "Pa"),
    "D": Variable("density", "density", "{}/m³"),
    "V": Variable("v", "specific volume", "m³/{}"),
    "H": Variable("h", "enthalpy", "J/{}"),
    "U": Variable("u", "internal energy", "J/{}"),
    "S": Variable("s", "entropy", "J/({} K)"),
    "Q": Variable("Q", "vapour fraction", ""),
}
PAIR_CODES = {"TP": c.TP, "TD": c.TD, "DP": c.DP, "HP": c.HP, "SP": c.SP, "UV": c.UD, "SV": c.SD, "SH": c.SH}


def to_molar(letter: str, value: Any, units_per_kmol: float) -> float:
    """A state variable as the kernels take it: per kmol, and a volume as a density."""
    try:
        number = float(value)
    except (TypeError, ValueError):
        raise InputError(f"The {VARIABLES[letter].meaning} must be a number, not {value!r}.") from None
    if letter in "TPQ":
        return number
    if letter == "V":
        return 1 / (number * units_per_kmol) if number else 0.0
    return number / units_per_kmol if letter == "D" else number * units_per_kmol


def describe(pair: str, values: tuple[Any, Any], basis: str) -> str:
    """For example "temperature 300 K and pressure 100000 Pa"."""
    amount = "kg" if basis == "mass" else "kmol"
    return " and ".join(
        f"{VARIABLES[letter].meaning} {float(value):.8g} {VARIABLES[letter].unit.format(amount)}".strip()
        for letter, value in zip(pair, values, strict=True)
    )


def meanings(letters: str) -> str:
    """For a docstring: "temperature (K), pressure (Pa)"."""
    variables = [VARIABLES[letter] for letter in letters]
    return ", ".join(f"{one.meaning} ({one.unit.format('kg') or '0 to 1'})" for one in variables)


def liquid_closures() -> list[str]:
    """The closures that have a liquid root."""
    return [name for name in closure_names() if find_closure(name).has_liquid]


def bad_values_error(asked: str) -> InputError:
    """The error for values that no closure could have a state for."""
    return InputError(
        f"Cannot set {asked}: values must be finite, pressure, density and volume positive, and "
        f"temperature between {c.T_MIN:g} and {c.T_MAX:g} K."
    )


def flash_error(status: int, asked: str, closure: Closure, substance: str) -> InputError | StateError:
    """The error for a status of the single-phase flash."""
    if status == c.BAD_INPUT:
        return bad_values_error(asked)
    cause = {
        c.NO_ROOT: "the equation has no root at this pressure"
        if closure.has_liquid
        else "it is not a gas there",
        c.UNSTABLE: "no single phase is mechanically stable at that density",
        c.NO_SOLUTION: "these values are out of reach, or lie between liquid and vapour",
        c.NEGATIVE_CV: "cv is not positive there, so the equation or the species data are out of range",
    }[status]
    remedy = ""
    if not closure.has_liquid and status in (c.NO_ROOT, c.UNSTABLE):
        others = ", ".join(liquid_closures())
        remedy = f" {closure.name} describes gases only; these closures have a liquid: {others}."
    return StateError(f"Under {closure.name}, {substance} has no state with {asked}: {cause}.{remedy}")
