"""The throat pressure at which a flux is greatest.

The search keeps to a lattice in ln P, so that a run meets the same pressures again and their saturated states
can be cached.
"""

import math
from collections.abc import Callable

from scipy.optimize import minimize_scalar

_SPACING = 0.01  # of the lattice, in ln P
_STRIDE = 36  # nodes: the first search lowers the pressure by 30 % at a time
_NUDGE = 1e-5


def greatest_flux(
    flux: Callable[[float], float], low: float, high: float, guess: float = 0.0
) -> tuple[float, float]:
    """The pressure and flux at the first maximum on the way down from `high`, or at `low` if none.

    It goes down in strides, so the closure is never asked about pressures far below the throat's. A good
    `guess` of the pressure spares that search.
    """
    if low < guess < high and (found := _smooth_peak(flux, low, high, guess)):
        return found
    above, P, G = high, high, flux(high)
    node = round(math.log(high) / _SPACING)
    while True:
        node -= _STRIDE
        below = max(low, math.exp(node * _SPACING))
        G_below = flux(below)
        if G_below < G:
            break
        above, P, G = P, below, G_below
        if low >= P:
            if low * (1 + _NUDGE) >= high or flux(low * (1 + _NUDGE)) <= G:
                return P, G
            break
    found = _smooth_peak(flux, below, above, P if below < P < above else math.sqrt(below * above))
    if found is None:  # a kink, as where a subcooled liquid starts to flash
        best = minimize_scalar(
            lambda P: -flux(P), bounds=(below, above), method="bounded", options={"xatol": 1e-8 * high}
        )
        found = float(best.x), -float(best.fun)
    return found if found[1] > G else (P, G)


def _smooth_peak(
    flux: Callable[[float], float], low: float, high: float, P: float
) -> tuple[float, float] | None:
    """Newton's method in ln P, far cheaper than a bounded search. None if the peak is no parabola."""
    first, last = math.ceil(math.log(low) / _SPACING) + 1, math.floor(math.log(high) / _SPACING) - 1
    place = math.log(P) / _SPACING
    for _ in range(5 if first <= last else 0):
        node = min(max(round(place), first), last)
        left = flux(math.exp((node - 1) * _SPACING))
        middle = flux(math.exp(node * _SPACING))
        right = flux(math.exp((node + 1) * _SPACING))
        slope, curvature = (right - left) / 2, right - 2 * middle + left
        if curvature >= 0:
            return None
        shift = -slope / curvature
        place = node + max(min(shift, _STRIDE), -_STRIDE)
        if abs(shift) < 1:
            P = math.exp(place * _SPACING)
            G = flux(P)
            smooth = abs(middle + slope * shift / 2 - G) < 2e-6 * G and curvature > -2e-3 * G
            return (P, G) if smooth else None
    return None
