"""Checks of the arguments that users pass to tanks, vessels and injectors."""

import math
from collections.abc import Mapping
from numbers import Real
from typing import Any

from nonideal.errors import InputError, suggestion


def positive(name: str, value: Any, unit: str = "", *, or_zero: bool = False) -> float:
    """The value as a float, if it is a finite number above zero."""
    if isinstance(value, Real) and not isinstance(value, bool):
        number = float(value)
        if math.isfinite(number) and (number > 0 or (or_zero and number == 0)):
            return number
    wanted = "zero or a positive number" if or_zero else "a positive number"
    raise InputError(f"{name} must be {wanted}{f' in {unit}' if unit else ''}, not {value!r}.")


def choice(name: str, value: Any, spellings: Mapping[str, str]) -> str:
    """The choice that a word spells, in any letter case. `spellings` maps each word to its choice."""
    word = str(value).strip().lower().replace("_", "-").replace(" ", "-")
    if word not in spellings:
        choices = ", ".join(map(repr, dict.fromkeys(spellings.values())))
        raise InputError(f"{name} must be one of {choices}, not {value!r}.{suggestion(word, spellings)}")
    return spellings[word]
