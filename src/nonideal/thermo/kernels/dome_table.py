"""Look-ups in the table of a saturation curve, which is good to about one part in a million."""

import math

from nonideal.compiled.numba_support import Pointer, kernel, offset
from nonideal.thermo import fluid_structs as f
from nonideal.thermo.fluid_structs import FluidData


@kernel
def _row_above(d: FluidData, column: int, value: float) -> Pointer:
    """The warmer of the two rows between which a falling column passes a value."""
    low, high = 0, d.n_nodes - 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if d.nodes[middle * f.NODE_SIZE + column] > value else (low, middle)
    return offset(d.nodes, low * f.NODE_SIZE)


@kernel
def _hermite(row: Pointer, column: int, x: float) -> float:
    width = row[f.NODE_SIZE + f.NODE_X] - row[f.NODE_X]
    t, rise = (x - row[f.NODE_X]) / width, row[f.NODE_SIZE + column] - row[column]
    first, second = width * row[column + 1] - rise, width * row[f.NODE_SIZE + column + 1] - rise
    return row[column] + t * (rise + (1 - t) * (first * (1 - t) - second * t))


@kernel
def tabulated(d: FluidData, T: float) -> tuple[float, float, float]:
    """ln p, liquid density and ln(vapour density) at T <= Tc. The phases differ a little even at Tc."""
    row, x = _row_above(d, f.NODE_T, T), max(math.sqrt(1 - T / d.Tc), 1e-6)
    return _hermite(row, f.LOG_P, x), _hermite(row, f.RHO_LIQUID, x), _hermite(row, f.LOG_RHO_VAPOUR, x)


@kernel
def tabulated_temperature(d: FluidData, P: float) -> float:
    """The saturation temperature at P_low <= P <= Pc."""
    log_P = math.log(P)
    row = _row_above(d, f.LOG_P, log_P)
    slope = (1 / row[f.NODE_SIZE] - 1 / row[0]) / (row[f.NODE_SIZE + f.LOG_P] - row[f.LOG_P])
    T = min(1 / (1 / row[0] + slope * (log_P - row[f.LOG_P])), d.Tc)
    for _ in range(2):
        T = min(1 / (1 / T + slope * (log_P - _hermite(row, f.LOG_P, math.sqrt(1 - T / d.Tc)))), d.Tc)
    return max(T, d.T_low)


@kernel
def isochore_entry(d: FluidData, rho: float) -> tuple[float, float]:
    """Tabulated temperatures just below and above where a cooling isochore first meets the saturation curve.

    One that never does gets the temperature at which it comes closest.
    """
    column, sign, value = (
        (f.RHO_LIQUID, 1.0, rho) if rho > d.rho_c else (f.LOG_RHO_VAPOUR, -1.0, math.log(rho))
    )
    for i in range(1, d.n_nodes):  # not by bisection: water's liquid density has a maximum
        row, above = offset(d.nodes, i * f.NODE_SIZE), offset(d.nodes, (i - 1) * f.NODE_SIZE)
        if sign * row[column] >= sign * value:
            return row[f.NODE_T], above[f.NODE_T]
        if sign * row[column] < sign * above[column]:
            return above[f.NODE_T], above[f.NODE_T]
    return d.T_low, d.T_low
