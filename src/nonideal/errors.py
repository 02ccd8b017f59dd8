"""The package's errors and its one warning."""

import difflib
import sys
import warnings
from collections.abc import Iterable


class NonidealError(Exception):
    """Base of every error that nonideal raises on purpose."""


class InputError(NonidealError, ValueError):
    """An argument or a file is wrong."""


class StateError(NonidealError, ValueError):
    """The closure has no physical state for the given values."""


class UnsupportedError(NonidealError, AttributeError):
    """Cantera has this attribute, but there is no real-gas version of it."""


class RangeWarning(UserWarning):
    """A result lies outside the range in which its equation was validated."""


def warn_caller(message: str, category: type[Warning] = RangeWarning) -> None:
    """Warn, naming the nearest line outside this package as the place."""
    level, frame = 2, sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("nonideal."):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)


def suggestion(word: str, choices: Iterable[str]) -> str:
    """A sentence that offers the choices nearest to a mistyped word, or "" if none is near."""
    by_lower_case = {choice.lower(): choice for choice in choices}
    near = difflib.get_close_matches(word.lower(), by_lower_case, n=3)
    return f" Did you mean {' or '.join(repr(by_lower_case[name]) for name in near)}?" if near else ""
