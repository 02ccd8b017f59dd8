"""The density at which an isotherm has a given enthalpy or entropy. Neither need be monotonic."""

import math

from nonideal.compiled.numba_support import kernel
from nonideal.thermo import fluid_structs as f
from nonideal.thermo.kernels.properties import NO_POINT, point_at
from nonideal.thermo.structs import MixtureData, Point

Target = tuple[int, float, float]  # TH or TS, and its two values


@kernel
def _excess(m: MixtureData, target: Target, rho: float) -> tuple[float, float, Point]:
    """How far the value is above its target, and the derivative of that by ln ρ."""
    pair, T, value = target
    point = point_at(m, T, rho)
    if pair == f.TS:
        return point.s - value, -point.dP_dT / rho, point
    return point.h - value, point.dP_drho - T * point.dP_dT / rho, point


@kernel
def _crossing(m: MixtureData, target: Target, low: float, high: float, starts_above: bool) -> Point:
    rho = high
    for _ in range(200):
        excess, slope, point = _excess(m, target, rho)
        low, high = (rho, high) if (excess > 0.0) == starts_above else (low, rho)
        step = -excess / slope
        if abs(step) < 1e-14 or high - low < 1e-14 * rho:
            break
        rho *= math.exp(step) if target[0] == f.TS else 1 + step
        if not low < rho < high:
            rho = math.sqrt(low * high)
    return point


@kernel
def _turning_point(m: MixtureData, target: Target, low: float, high: float, starts_rising: bool) -> float:
    for _ in range(40):
        rho = 0.5 * (low + high)
        low, high = (rho, high) if (_excess(m, target, rho)[1] > 0.0) == starts_rising else (low, rho)
    return rho


@kernel
def first_crossing(m: MixtureData, target: Target, rho: float, end: float, stride: float) -> Point:
    """The least dense solution between two densities, short of any unstable stretch; or NaN."""
    excess, slope, _ = _excess(m, target, rho)
    while rho < end and stride > 1e-9 * rho:
        # A short first step, because the slope of h at no density is lost in round-off.
        following = min(rho + (stride if rho > 1e-8 * stride else 1e-6 * stride), end)
        next_excess, next_slope, point = _excess(m, target, following)
        if not (point.dP_drho > 0.0 and math.isfinite(next_excess)):
            stride *= 0.5
            continue
        if (next_excess > 0.0) != (excess > 0.0):
            return _crossing(m, target, rho, following, excess > 0.0)
        if next_slope * slope < 0.0 and following < 1e8 * rho:
            turn = _turning_point(m, target, rho, following, slope > 0.0)
            if (_excess(m, target, turn)[0] > 0.0) != (excess > 0.0):
                return _crossing(m, target, rho, turn, excess > 0.0)
        rho, excess, slope = following, next_excess, next_slope
    return NO_POINT
