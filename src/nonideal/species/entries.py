"""Checked reading of the YAML mappings that hold constants."""

import functools
import math
from collections.abc import Iterable, Mapping
from typing import Any

import cantera as ct

from nonideal.errors import InputError, suggestion

CRITICAL_UNITS = {
    "critical-temperature": "K",
    "critical-pressure": "Pa",
    "critical-molar-volume": "m^3/kmol",
    "critical-molar-density": "kmol/m^3",
    "acentric-factor": "",
}
_COMMENTS = ("note", "source", "citation")


def cantera_message(error: Exception) -> str:
    """The text of a Cantera error without its frame of asterisks."""
    lines = [line for line in str(error).splitlines() if line.strip("* ") and "thrown by" not in line]
    return "\n".join(lines).strip()


def check_keys(entry: Any, allowed: Iterable[str], where: str) -> None:
    """Refuse anything but a mapping of allowed keys and comments."""
    if not isinstance(entry, Mapping):
        raise InputError(f"{where} must be a mapping of keys to values, not {entry!r}.")
    allowed = list(allowed)
    for key in entry:
        if key not in allowed and key not in _COMMENTS:
            raise InputError(
                f"Unknown key {key!r} in {where}.{suggestion(key, allowed)} "
                f"The keys are {', '.join(allowed)}."
            )


@functools.lru_cache(maxsize=256)
def _factor(unit: str, wanted: str) -> float:
    return float(ct.UnitSystem().convert_to(f"1 {unit}", wanted))


def to_si(value: Any, unit: str, where: str) -> float:
    """A quantity such as "3.4 MPa" in `unit`. Only zero and dimensionless numbers may lack a unit."""
    digits, _, given = str(value).strip().partition(" ")
    try:
        number = float(digits)
    except ValueError:
        raise InputError(
            f"{where} must be a number{' and its unit' if unit else ''}, not {value!r}."
        ) from None
    if not math.isfinite(number):
        raise InputError(f"{where} must be finite, not {value!r}.")
    if not given:
        if unit and number:
            raise InputError(f"{where} needs a unit, as in '{digits} {unit}'.")
        return number
    try:
        return number * _factor(given.strip(), unit or "1")
    except ct.CanteraError:
        wanted = f"a unit like {unit}, in Cantera's notation" if unit else "no unit"
        raise InputError(f"{where} needs {wanted}, not {given!r}.") from None


def read_entry(entry: Any, units: Mapping[str, str], where: str) -> dict[str, Any]:
    """An entry's values in SI units. For a list, "a, b" gives a unit for each place and "a" one for all."""
    check_keys(entry, units, where)
    values: dict[str, Any] = {}
    for key, value in entry.items():
        if key in _COMMENTS:
            continue
        each, label = [unit.strip() for unit in units[key].split(",")], f"{key} in {where}"
        if not isinstance(value, list):
            values[key] = to_si(value, each[0], label)
        elif len(each) in (1, len(value)):
            values[key] = [to_si(item, each[i % len(each)], label) for i, item in enumerate(value)]
        else:
            raise InputError(f"{label} must have {len(each)} values, not {len(value)}.")
    return values
