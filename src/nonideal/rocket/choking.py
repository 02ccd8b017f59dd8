"""The throat pressure at which a flux is greatest."""

import math
from collections.abc import Callable

from scipy.optimize import minimize_scalar

_STRIDE = 0.7  # the ratio of successive pressures in the first search
_STENCIL = 0.01  # half its width, in ln P
_NUDGE = 1e-5


def greatest_flux(flux: Callable[[float], float], low: float, high: float) -> tuple[float, float]:
    """The pressure and flux at the first maximum on the way down from `high`, or at `low` if none.

    It goes down in strides, so the closure is never asked about pressures far below the throat's.
    """
    above, P, G = high, high, flux(high)
    while True:
        below = max(low, _STRIDE * P)
        G_below = flux(below)
        if G_below < G:
            break
        above, P, G = P, below, G_below
        if low >= P:
            if low * (1 + _NUDGE) >= high or flux(low * (1 + _NUDGE)) <= G:
                return P, G
            break
    if high <= P and flux(high * (1 - _NUDGE)) < G:
        return P, G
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
    """Newton's method in ln P, at a fifth of the cost of a bounded search. None if the peak is no parabola."""
    factor = math.exp(_STENCIL)
    for _ in range(5):
        P = min(max(P, low * factor), high / factor)
        if low > P / factor * (1 + 1e-12):
            return None
        left, middle, right = flux(P / factor), flux(P), flux(P * factor)
        slope, curvature = (right - left) / 2, right - 2 * middle + left
        if curvature >= 0:
            return None
        shift = -slope / curvature
        P *= math.exp(max(min(shift * _STENCIL, 0.3), -0.3))
        if abs(shift) < 0.5:
            if not low <= P <= high:
                return None
            G = flux(P)
            smooth = abs(middle + slope * shift / 2 - G) < 2e-6 * G and curvature > -2e-3 * G
            return (P, G) if smooth else None
    return None
