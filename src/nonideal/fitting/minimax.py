"""A linear fit that minimises the worst error, with inequality constraints."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]


class Rows(NamedTuple):
    """Conditions ``matrix @ n ≈ target`` (or ``≥`` where one-sided), each in units of its tolerance."""

    matrix: Array
    target: Array
    one_sided: NDArray[np.bool_]


def close_to(matrix: Array, target: ArrayLike, tolerance: ArrayLike, one_sided: bool = False) -> Rows:
    """Rows that ask for ``matrix @ n`` within `tolerance` of `target`. An infinite tolerance drops a row."""
    weight = np.broadcast_to(1 / np.asarray(tolerance, float), len(matrix))
    used = weight > 0
    goal = np.broadcast_to(np.asarray(target, float), len(matrix))
    return Rows(matrix[used] * weight[used, None], goal[used] * weight[used], np.full(used.sum(), one_sided))


def at_least(matrix: Array, bound: ArrayLike, slack: ArrayLike) -> Rows:
    """Rows that ask for ``matrix @ n ≥ bound``. Falling short by `slack` costs as much as one tolerance."""
    return close_to(matrix, bound, slack, one_sided=True)


def stack(parts: Sequence[Rows]) -> Rows:
    """All the rows of `parts` as one."""
    return Rows(*(np.concatenate(field) for field in zip(*parts, strict=True)))


def solve(rows: Rows, power: int = 8) -> Array:
    """The coefficients that minimise the `power`-norm of the errors.

    A high norm comes close to the least worst error, and unlike a linear programme's optimum it is unique
    and keeps the other errors small too. Newton's method starts from least squares and doubles the norm.
    """
    scale = np.linalg.norm(rows.matrix[~rows.one_sided], axis=0)
    matrix = rows.matrix / scale

    def errors(n: Array) -> Array:
        error = matrix @ n - rows.target
        return np.where(rows.one_sided, np.minimum(error, 0), error)

    n = np.linalg.lstsq(matrix[~rows.one_sided], rows.target[~rows.one_sided])[0]
    for order in (2**k for k in range(1, power.bit_length())):
        for _ in range(300):
            error = errors(n)
            norm = np.linalg.norm(error, order)
            active = ~rows.one_sided | (error < 0)
            weight = np.abs(error[active] / norm) ** (order / 2 - 1)
            step = np.linalg.lstsq(matrix[active] * weight[:, None], -error[active] * weight)[0]
            lengths = 0.5 ** np.arange(24)
            best, gain = 0.0, 0.0
            for length in lengths:
                trial = 1 - float(np.linalg.norm(errors(n + length * step), order) / norm)
                if trial > gain:
                    best, gain = length, trial
                elif gain > 0:
                    break
            n = n + best * step
            if gain < 1e-8:
                break
    return n / scale
