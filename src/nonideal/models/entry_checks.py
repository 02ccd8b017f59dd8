"""Checks on a species' own constants that several closures share."""

from collections.abc import Sequence

from nonideal.errors import InputError
from nonideal.models.closure import Component


def check_positive(component: Component, keys: Sequence[str]) -> None:
    """Refuse any of these constants that the species' entry gives as zero or less."""
    for key in keys:
        if key in component.entry and not component.entry[key] > 0:
            raise InputError(f"{key} of {component.name} must be positive.")


def has_own(component: Component, keys: Sequence[str], *, positive: Sequence[str] = ()) -> bool:
    """Whether the species' entry gives a set of constants that only make sense together."""
    missing = [key for key in keys if key not in component.entry]
    if missing and len(missing) < len(keys):
        raise InputError(
            f"{component.name} lacks {', '.join(missing)}: give all of {', '.join(keys)}, or none."
        )
    check_positive(component, positive)
    return not missing
