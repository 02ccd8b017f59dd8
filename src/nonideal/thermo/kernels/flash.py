"""A single phase from any state pair. Each search starts from a fixed point, never from an earlier state."""

import math

from nonideal.compiled.numba_support import kernel
from nonideal.models import residual as r
from nonideal.thermo import structs as c
from nonideal.thermo.kernels.density import density_root, is_true_root
from nonideal.thermo.kernels.properties import NO_POINT, point_at, set_temperature, store_point
from nonideal.thermo.kernels.roots import root_finder
from nonideal.thermo.structs import MixtureData, Point

Problem = tuple[int, float, float, int]  # the state pair, its two values, and the branch

_T_START, _T_START_DENSE = 800.0, 300.0
_P_STARTS = (1e6, 1e7, 1e5, 1e8, 1e4, 3e6, 3e7, 1e2, 1e9, 1.0)


@kernel
def _temperature_trial(m: MixtureData, problem: Problem, T: float) -> tuple[float, float, Point]:
    pair, a, b, branch = problem
    at_pressure = pair in (c.HP, c.SP)
    rho = density_root(m, T, b, branch) if at_pressure else a if pair == c.DP else b
    point = point_at(m, T, rho)
    heat_capacity = point.cp if at_pressure else point.cv
    if pair == c.DP:
        step = (b - point.P) / point.dP_dT if point.dP_dT > 0.0 else math.nan
    elif not point.cv > 0.0:
        step = math.nan
    elif pair in (c.SP, c.SD):
        step = T * math.expm1(min((a - point.s) / heat_capacity, 1.0))  # s is nearly linear in ln T
    else:
        step = (a - (point.h if at_pressure else point.u)) / heat_capacity
    return step, rho, point


solve_temperature = root_finder(_temperature_trial)


@kernel
def _temperature_search(m: MixtureData, problem: Problem) -> tuple[bool, Point]:
    pair, _, b, branch = problem
    start = _T_START
    if branch == c.LIQUID:  # a liquid branch ends on the hot side
        start = 20 * c.T_MIN
    elif pair in (c.UD, c.SD):
        set_temperature(m, start)
        # Heated at a liquid's density, some equations have a second solution.
        if b > 0.6 * m.slots[r.MAX_DENSITY]:
            start = _T_START_DENSE
    return solve_temperature(m, problem, start, c.T_MIN, c.T_MAX, 1.5)


@kernel
def _isentrope_trial(m: MixtureData, problem: Problem, P: float) -> tuple[float, float, Point]:
    _, s, h, branch = problem
    found, point = _temperature_search(m, (c.SP, s, P, branch))
    if not found:
        return math.nan, math.nan, point
    shortfall = h - point.h - point.T * (s - point.s)  # dh = T ds + dp/ρ
    if abs(shortfall) <= 1e-15 * abs(h) + 1e-13 * m.R * point.T:
        shortfall = 0.0  # round-off in h, which in a liquid stands for many parts in 1e13 of p
    return shortfall * point.rho, point.rho, point


_solve_pressure = root_finder(_isentrope_trial)


@kernel
def check_point(m: MixtureData, point: Point) -> int:
    """OK if a point that was reached by its density is a physical single phase."""
    if not (point.rho < m.slots[r.MAX_DENSITY] and point.P > 0.0 and point.dP_drho > 0.0):
        return c.UNSTABLE
    return c.OK if is_true_root(m, point.rho, point.P) else c.UNSTABLE


@kernel
def solve_state(m: MixtureData, pair: int, a: float, b: float, branch: int) -> tuple[int, Point]:
    """The status and the point for a state pair."""
    first_is_positive = a > 0.0 or pair not in (c.TP, c.TD, c.DP)
    if not (math.isfinite(a) and math.isfinite(b) and first_is_positive and (b > 0.0 or pair == c.SH)):
        return c.BAD_INPUT, NO_POINT
    found, point = False, NO_POINT
    if pair in (c.TP, c.TD):
        if not c.T_MIN <= a <= c.T_MAX:
            return c.BAD_INPUT, point
        rho = b if pair == c.TD else density_root(m, a, b, branch)
        if math.isnan(rho):
            return c.NO_ROOT, point
        found, point = True, point_at(m, a, rho)
    elif pair == c.SH:
        for P in _P_STARTS:  # an isentrope can pass through two phases, which a search does not cross
            found, point = _solve_pressure(m, (pair, a, b, branch), P, 1e-12, 1e12, 4.0)
            if found:
                break
    else:
        found, point = _temperature_search(m, (pair, a, b, branch))
    if not found:
        return c.NO_SOLUTION, point
    if pair in (c.TD, c.DP, c.UD, c.SD) and check_point(m, point) != c.OK:
        return c.UNSTABLE, point
    if pair in (c.TP, c.DP, c.HP, c.SP):  # report the pressure as it was given
        point = Point(point.T, point.rho, b, *point[3:])
    return (c.OK if point.cv > 0.0 and math.isfinite(point.s) else c.NEGATIVE_CV), point


@kernel
def flash(m: MixtureData, pair: int, a: float, b: float, branch: int) -> int:
    """Solve, and store the state if that succeeds."""
    status, point = solve_state(m, pair, a, b, branch)
    if status == c.OK:
        store_point(point, m.state)
    return status
