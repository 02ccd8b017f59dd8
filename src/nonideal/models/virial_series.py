"""The terms of the `virial` closure, αʳ = Σ n δᵈ τᵗ, shared by the closure and by the fit.

Stored coefficients follow the order of `TERMS`. Changing a term or a continuation changes what every
stored file means, and needs a new `VERSION`.
"""

from collections.abc import Callable
from typing import Any

# A float, an array or a traced expression; `where` is the selector that suits it.
Value = Any
Where = Callable[[Value, Value, Value], Value]

VERSION = 1

# Exponents t of the terms linear in density, which make up the second virial coefficient.
SECOND = (0, 0.25, 1, 2, 3, 4, 8)
# Exponents (d, t) of the rest, chosen by stepwise regression over all the fitted fluids at once.
HIGHER = (
    *((2, t) for t in (0, 0.5, 3, 8, 16)),
    *((3, t) for t in (0.5, 2, 3, 8)),
    *((4, t) for t in (0.25, 1, 4, 8)),
    *((5, t) for t in (1, 8)),
    *((6, t) for t in (2, 3)),
    (7, 6),
    (8, 4),
)
TERMS = (*((1, t) for t in SECOND), *HIGHER)
# The higher terms that a fitted pair may correct.
PAIR_TERMS = ((2, 0), (2, 0.5), (2, 3), (3, 0.5), (3, 2), (3, 3), (4, 1), (4, 4), (5, 1), (5, 8), (6, 2))

COLD = 200.0  # K: below it the steepest term of B is continued
MAX_REDUCED_DENSITY = 4.0  # the fits are held mechanically stable up to this δ
_TAU_KNEE, _TAU_RISE = 1.8, 0.4


def power(base: Value, exponent: float) -> Value:
    """`base` to a multiple of a quarter, by square roots, which cost less than a general power."""
    if exponent == 0.25:
        return (base**0.5) ** 0.5
    return base**exponent


def second_terms(T: Value, where: Where) -> list[Value]:
    """(200 K / T)ᵗ for each exponent of B, which all species share.

    Below 200 K the eighth power bends, with two continuous derivatives, into a line in 1/T. Otherwise a
    trace of a heavy fuel would outweigh the cold gas that carries it.
    """
    y = COLD / T
    excess = y - 1
    steep = where(y > 1, 1 + 8 * excess + 28 * excess**2 / (1 + 4 * where(y > 1, excess, 0.0)), y**8)
    return [*(power(y, t) for t in SECOND[:-1]), steep]


def higher_terms(delta: Value, tau: Value, where: Where) -> list[Value]:
    """δᵈ τᵗ for each higher term.

    A vapour colder than τ = 1.8 is too thin for these terms to count, so τ levels off there, again with two
    continuous derivatives, before its high powers can invent a root.
    """
    excess = (tau - _TAU_KNEE) / _TAU_RISE
    tau = where(tau > _TAU_KNEE, _TAU_KNEE + _TAU_RISE * excess / (1 + excess**2) ** 0.5, tau)
    return [delta**d * power(tau, t) for d, t in HIGHER]
