"""Checks that every correlation applies to its temperatures and results."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from nonideal.errors import InputError, StateError, warn_caller

Array = NDArray[np.float64]
# A float for a scalar temperature, otherwise an array of the same shape.
Values = Any

_ROUNDING = 1e-9  # K; a limit converted from °C still counts as inside


def temperatures(T: ArrayLike, label: str, critical: float = np.inf) -> Array:
    """T as an array, refused unless it is positive, finite and not above the critical temperature."""
    try:
        array = np.asarray(T)
        numeric = array.dtype.kind in "fiu"
    except ValueError:  # ragged
        numeric = False
    if not numeric or hasattr(T, "units"):
        raise InputError(f"{label} needs temperatures as plain numbers in K, not {T!r}.")
    array = array.astype(float, copy=False)
    refuse_unless((array > 0) & np.isfinite(array), array, label, "T must be positive and finite")
    if critical == np.inf:
        return array
    reason = f"there is no saturated state above the critical temperature, {critical:g} K"
    refuse_unless(array <= critical + _ROUNDING, array, label, reason)
    return np.asarray(np.minimum(array, critical))


def refuse_unless(valid: ArrayLike, T: Array, label: str, reason: str) -> None:
    """Raise StateError, naming the first temperature that is not valid."""
    if not np.all(valid):
        raise StateError(f"{label} has no value at {T.flat[np.argmin(valid)]:g} K: {reason}.")


def warn_outside(T: Array, low: float, high: float, label: str) -> None:
    """Warn if any T is out of range."""
    if T.size == 0 or (T.min() >= low - _ROUNDING and T.max() <= high + _ROUNDING):
        return
    # T is left out of the text so that Python shows the warning once per line, not once per value.
    warn_caller(f"{label} is extrapolated outside its range, {low:g} to {high:g} K.")


def unwrapped(values: Array) -> Values:
    """A plain float in place of a zero-dimensional array."""
    return values if np.ndim(values) else float(values)
