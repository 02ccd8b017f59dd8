"""The RASP .eng format: comments after ";", a header of seven fields, then time and thrust."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError
from nonideal.files.output import one_line

Array = NDArray[np.float64]

_MOST_POINTS = 32  # all that the oldest readers take
_DECIMALS = 4  # of times; readers do not know exponents
_CLASS_A = 2.5  # N s, the top of the first class; each further letter doubles it


def impulse_class(total_impulse: float) -> str:
    """The letter of model rocketry for an impulse in N s. AA follows Z."""
    doublings = math.ceil(math.log2(total_impulse / _CLASS_A))
    if doublings < 0:
        return f"1/{2**-doublings}A"
    return "A" * (doublings // 26) + chr(ord("A") + doublings % 26)


def eng_text(
    t: Array,
    thrust: Array,
    *,
    name: str,
    manufacturer: str,
    diameter: float,
    length: float,
    propellant_mass: float,
    total_mass: float,
    comments: Sequence[str] = (),
) -> str:
    """The file for a plugged motor. Arguments are in SI units."""
    sizes = f"{1e3 * diameter:.0f} {1e3 * length:.0f} P {propellant_mass:.4f} {total_mass:.4f}"
    header = f"{header_field('The name', name)} {sizes} {header_field('The manufacturer', manufacturer)}"
    lines = [f"; {one_line(text)}" for text in [f"{name}, by {manufacturer}", *comments]]
    lines.append(header)
    # The origin is implied and must not be listed, and zero thrust marks the last point.
    kept, tick = _outline(t, thrust, _MOST_POINTS - 1), 0
    for time, force in zip([*t[kept], t[-1]], [*np.maximum(thrust[kept], 1e-3), 0.0], strict=True):
        tick = max(round(time * 10**_DECIMALS), tick + 1)
        lines.append(f"{tick / 10**_DECIMALS:.{_DECIMALS}f} {force:.3f}")
    return "\n".join([*lines, ";", ""])


def header_field(what: str, text: str) -> str:
    """Text as one field of the header, in which a space would start the next and ";" a comment."""
    words = one_line(text.replace(";", " ")).split() if isinstance(text, str) else []
    if not words:
        raise InputError(f"{what} must be some text, not {text!r}.")
    return "_".join(words)


def _outline(t: Array, thrust: Array, count: int) -> list[int]:
    """The samples that best keep the curve's shape: each in turn is the one furthest from those so far."""
    kept = {0, int(thrust.argmax()), len(t) - 1}
    for _ in range(count - len(kept)):
        indices = sorted(kept)
        kept.add(int(np.abs(thrust - np.interp(t, t[indices], thrust[indices])).argmax()))
    return sorted(kept)
