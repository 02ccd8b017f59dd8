"""Checks of the numbers that users pass to phases and simulations."""

import math
from numbers import Real
from typing import Any

from nonideal.errors import InputError


def _is_finite(value: Any) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value)


def _refusal(name: str, wanted: str, value: Any, unit: str) -> InputError:
    return InputError(f"{name} must be {wanted}{f' in {unit}' if unit else ''}, not {value!r}.")


def finite(name: str, value: Any, unit: str = "") -> float:
    """The value as a float, if it is a finite number."""
    if not _is_finite(value):
        raise _refusal(name, "a finite number", value, unit)
    return float(value)


def positive(name: str, value: Any, unit: str = "", *, or_zero: bool = False) -> float:
    """The value as a float, if it is a finite number above zero."""
    if not (_is_finite(value) and (value > 0 or (or_zero and value == 0))):
        raise _refusal(name, "zero or a positive number" if or_zero else "a positive number", value, unit)
    return float(value)
