"""The package's errors and its one warning."""

import difflib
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


def suggestion(word: str, choices: Iterable[str]) -> str:
    """A sentence that offers the choices nearest to a mistyped word, or "" if none is near."""
    by_lower_case = {choice.lower(): choice for choice in choices}
    near = difflib.get_close_matches(word.lower(), by_lower_case, n=3)
    return f" Did you mean {' or '.join(repr(by_lower_case[name]) for name in near)}?" if near else ""
