"""Fit NASA 9-coefficient polynomials that are continuous at their joints and tame outside their range."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np
from scipy.linalg import null_space

POWERS = np.arange(-2, 5)
T_MAX = 6000.0
TOLERANCE = 1e-3
# Above the reference data the target is itself a fit, with wiggles of this many TOLERANCEs.
_HOT_SLACK = 8

# Cantera extrapolates the outer polynomials, so they keep only terms that stay bounded.
_COLD_TERMS = np.isin(POWERS, (0, 2))
_HOT_TERMS = np.isin(POWERS, (-1, 0))
_HOT_FROM = 4000.0
# The first set of inner joints that meets TOLERANCE is taken.
_INNER_JOINTS = ([1000], [800], [600], [500, 1200], [400, 1000], [300, 800], [60, 160, 400, 1200])


def _cp(row: np.ndarray, T: float) -> float:
    return float(row[:7] @ T**POWERS)


def _h(row: np.ndarray, T: float) -> float:
    return float(row[:7] @ [np.log(T) if p == -1 else T ** (p + 1) / (p + 1) for p in POWERS] + row[7])


def _s(row: np.ndarray, T: float) -> float:
    return float(row[:7] @ [np.log(T) if p == 0 else T**p / p for p in POWERS] + row[8])


def _rounded(x: float, digits: int) -> float:
    return float(f"{x:.{digits}g}")


def _least_squares(
    cp: Callable[[float], float], edges: list[float], T_exact: float
) -> tuple[np.ndarray, float]:
    """Coefficients with cp and its slope continuous, and the worst weighted relative error."""
    count = len(edges) - 1
    used = np.array([_COLD_TERMS, *[POWERS == POWERS] * (count - 2), _HOT_TERMS])
    middles = np.sqrt(np.multiply(edges[:-1], edges[1:]))

    def terms(piece: int, T: float, factor=1.0) -> np.ndarray:
        row = np.zeros(used.shape)
        row[piece] = factor * (T / middles[piece]) ** POWERS
        return row[used]

    joints = [
        terms(piece, T, factor) - terms(piece + 1, T, factor)
        for piece, T in enumerate(edges[1:-1])
        for factor in (1.0, POWERS)
    ]
    # The cold piece has no data: its joint alone fixes it.
    samples = [(piece, T) for piece in range(1, count) for T in np.geomspace(*edges[piece : piece + 2])]
    weights = np.array([1 if T_exact >= T else 1 / _HOT_SLACK for _, T in samples])
    design = np.array([terms(piece, T) / cp(T) for piece, T in samples]) * weights[:, None]
    free = null_space(np.array(joints))
    solution = free @ np.linalg.lstsq(design @ free, weights)[0]
    coefficients = np.zeros(used.shape)
    coefficients[used] = solution
    return coefficients / middles[:, None] ** POWERS, float(np.abs(design @ solution - weights).max())


def integrate(edges: list[float], coefficients: np.ndarray, h_298: float, s_298: float) -> np.ndarray:
    """Rows of nine printable numbers, given h/R and s/R at 298.15 K.

    Each piece's constant terms are set after rounding the rest, so rounding opens no gap at a joint.
    """
    rows = np.zeros((len(coefficients), 9))
    rows[:, :7] = np.vectorize(_rounded)(coefficients, 8)

    def pin(row: np.ndarray, T: float, cp: float, h: float, s: float) -> None:
        row[2] = _rounded(row[2] + cp - _cp(row, T), 13)
        row[7] = _rounded(h - _h(row, T), 14)
        row[8] = _rounded(s - _s(row, T), 13)

    first = next(i for i, (low, high) in enumerate(pairwise(edges)) if low <= 298.15 < high)
    pin(rows[first], 298.15, _cp(rows[first], 298.15), h_298, s_298)
    upward = [(i, i - 1, edges[i]) for i in range(first + 1, len(rows))]
    downward = [(i, i + 1, edges[i + 1]) for i in reversed(range(first))]
    for piece, known, T in upward + downward:
        pin(rows[piece], T, _cp(rows[known], T), _h(rows[known], T), _s(rows[known], T))
    return rows


def fit(cp: Callable[[float], float], T_low: float, T_exact: float) -> tuple[list[float], np.ndarray, float]:
    """Range edges, cp/R coefficients and worst error of a fit from T_low to T_MAX, tightest up to T_exact."""
    attempts = []
    for inner in _INNER_JOINTS:
        if inner[0] > T_low:
            edges = [float(T) for T in (T_low // 2, T_low, *inner, _HOT_FROM, T_MAX)]
            attempts.append((edges, *_least_squares(cp, edges, T_exact)))
            if attempts[-1][2] < TOLERANCE:
                break
    return min(attempts, key=lambda attempt: attempt[2])
