"""A pure fluid from any state pair, in one phase or two. No search starts from an earlier state."""

import math

from nonideal.compiled.numba_support import kernel
from nonideal.models import residual as r
from nonideal.thermo import fluid_structs as f
from nonideal.thermo import structs as c
from nonideal.thermo.fluid_structs import Coexistence, FluidData
from nonideal.thermo.kernels.dome_table import isochore_entry, tabulated
from nonideal.thermo.kernels.fluid_isotherm import first_crossing
from nonideal.thermo.kernels.fluid_states import (
    branch_density,
    has_two_phases,
    single_phase_quality,
    stable_branch,
    state_at_density,
)
from nonideal.thermo.kernels.properties import NO_POINT, point_at, set_temperature, store_point
from nonideal.thermo.kernels.roots import root_finder
from nonideal.thermo.kernels.saturation import (
    ROUNDING,
    at_pressure,
    mixed,
    saturation_at,
    saturation_at_temperature,
    saturation_status,
)
from nonideal.thermo.structs import MixtureData, Point

Problem = tuple[FluidData, int, float, float, int]  # the fluid, the state pair, its two values, the branch
Answer = tuple[int, Point, float]  # the status, the point and its vapour fraction

_P_STARTS = (0.5, 10.0, 1.5, 1e-2, 100.0, 1e-4, 1e-7, 1e-12)  # over Pc


@kernel
def _value(point: Point, pair: int) -> float:
    """The quantity that a pair fixes besides T, P or density; for DP the volume."""
    if pair in (c.HP, f.HD, f.TH):
        return point.h
    if pair in (c.SP, c.SD, f.TS):
        return point.s
    return 1 / point.rho if pair == c.DP else point.u


@kernel
def _lever(both: Coexistence, pair: int, value: float) -> float:
    """The vapour fraction: outside [0, 1] for a single phase, and exactly 0 or 1 if within round-off."""
    liquid, vapour = _value(both.liquid.point, pair), _value(both.vapour.point, pair)
    noise = 2e-14 * (abs(value) if pair == c.DP else max(abs(liquid), abs(vapour)))
    if abs(value - liquid) <= noise or abs(value - vapour) <= noise:
        return 0.0 if abs(value - liquid) <= noise else 1.0
    return (value - liquid) / (vapour - liquid)


@kernel
def _is_saturated(d: FluidData, Q: float, branch: int) -> bool:
    """Whether the lever rule is the answer. A saturation-only model carries it on, for searches to follow."""
    if branch == c.STABLE:
        return 0.0 <= Q <= 1.0 or d.kind == f.SATURATION_ONLY
    return Q == (1.0 if branch == c.GAS else 0.0)


@kernel
def _saturated(m: MixtureData, both: Coexistence, Q: float) -> Answer:
    return c.OK, both.liquid.point if Q == 0.0 else both.vapour.point if Q == 1.0 else mixed(m, both, Q), Q


@kernel
def _temperature_trial(
    m: MixtureData, problem: Problem, T: float
) -> tuple[float, float, tuple[Point, float]]:
    d, pair, a, b, branch = problem
    if pair in (c.HP, c.SP, f.UP):
        point = point_at(m, T, branch_density(m, d, T, b, branch))
        Q, slope = single_phase_quality(d, point.rho), point.cp
        if pair == f.UP:
            slope -= b * point.dP_dT / point.dP_drho / point.rho / point.rho
    else:
        point, Q = state_at_density(m, d, T, a if pair == c.DP else b, branch)
        slope = point.dP_dT if pair == c.DP else point.cv + (point.dP_dT / b if pair == f.HD else 0.0)
    step = (b - point.P if pair == c.DP else a - _value(point, pair)) / slope
    if not (slope > 0.0 and point.cv > 0.0):
        step = math.nan
    elif pair in (c.SP, c.SD):
        step = T * math.expm1(min(step, 1.0))  # s is nearly linear in ln T
    return step, point.rho, (point, Q)


_solve_temperature = root_finder(_temperature_trial)


@kernel
def _search(m: MixtureData, problem: Problem, start: float, low: float, high: float) -> Answer:
    found, (point, Q) = _solve_temperature(m, problem, start, low * (1 - ROUNDING), high, 1.5)
    if found:
        return c.OK, point, Q
    return f.TOO_COLD if point.T < problem[0].T_low * (1 + 1e-9) else c.NO_SOLUTION, point, Q


@kernel
def _polish(m: MixtureData, pair: int, a: float, P: float, point: Point) -> tuple[bool, Point]:
    """Newton's method in T and ρ together, for near the critical point, where T and P hardly fix ρ."""
    for _ in range(8):
        T, rho = point.T, point.rho
        by_T, by_rho = point.cv / T, -point.dP_dT / rho**2
        if pair != c.SP:
            by_T, by_rho = point.cv, T * by_rho + (point.P / rho**2 if pair == f.UP else point.dP_drho / rho)
            by_T += point.dP_dT / rho if pair == c.HP else 0.0
        shortfall, determinant = a - _value(point, pair), by_rho * point.dP_dT - by_T * point.dP_drho
        step = (shortfall * point.dP_dT - by_T * (P - point.P)) / determinant
        if not abs(step) < 0.01 * rho:
            break
        point = point_at(m, T + (P - point.P - point.dP_drho * step) / point.dP_dT, rho + step)
        if abs(step) < 1e-9 * rho:
            return True, point
    return False, point


@kernel
def _on_isobar(m: MixtureData, d: FluidData, pair: int, a: float, P: float, branch: int) -> Answer:
    start, low, high, side = 1.2 * d.Tc, d.T_low, c.T_MAX, branch
    reach = saturation_status(d, True, P)
    if reach == c.OK:
        both = saturation_at(m, d, True, P)
        Q, start = _lever(both, pair, 1 / a if pair == c.DP else a), both.vapour.point.T
        if _is_saturated(d, Q, branch):
            return _saturated(m, both, Q)
        if branch == c.STABLE:
            side = c.GAS if Q > 1.0 else c.LIQUID
            low, high = (max(start * (1 - 1e-11), low), high) if Q > 1.0 else (low, start * (1 + 1e-11))
        elif branch == c.LIQUID:
            high = d.Tc
    elif branch == c.STABLE:
        side = c.LIQUID if reach == f.ABOVE_CRITICAL else c.GAS
    if d.kind == f.SATURATION_ONLY:
        return reach, NO_POINT, math.nan
    if pair == c.DP:
        status, point, Q = _on_isochore(m, d, pair, a, P, branch)
    else:
        status, point, Q = _search(m, (d, pair, a, P, side), start, low, high)
        if abs(point.cp) > 1e3 * point.cv:
            polished, better = _polish(m, pair, a, P, point)
            if polished:
                status, point, Q = c.OK, better, single_phase_quality(d, better.rho)
    return status, at_pressure(point, P), Q


@kernel
def _on_isochore(m: MixtureData, d: FluidData, pair: int, a: float, b: float, branch: int) -> Answer:
    start, high = 1.5 * d.Tc, c.T_MAX
    if d.kind != f.GAS_ONLY:
        below, above = isochore_entry(d, a if pair == c.DP else b)
        start = above
        if d.kind == f.SATURATION_ONLY:  # fitted enthalpies can turn back near Tc; take the cooler solution
            start, high = min(below, 0.99 * d.Tc), above
        elif (a if pair == c.DP else b) < 0.05 * d.rho_c:
            start = d.Tc  # a thin gas meets the curve far below most of its states
    status, point, Q = _search(m, (d, pair, a, b, branch), start, d.T_low, high)
    if d.kind == f.SATURATION_ONLY and status != c.OK:
        status = f.OFF_DOME
    return status, point, Q


@kernel
def _on_isotherm(m: MixtureData, d: FluidData, pair: int, T: float, value: float, branch: int) -> Answer:
    """The solution of lowest density."""
    set_temperature(m, T)
    thinnest, limit, stride = 1e-100, (1 - 1e-12) * m.slots[r.MAX_DENSITY], 0.1 * d.rho_c
    target, point = (pair, T, value), NO_POINT
    if pair == f.TH:
        thinnest = 1e-20 * d.rho_c
    if d.kind != f.SATURATION_ONLY and not has_two_phases(d, T):
        point = first_crossing(m, target, thinnest, limit, stride)
    else:
        both = saturation_at_temperature(m, d, T)
        Q, liquid = _lever(both, pair, value), both.liquid.point.rho
        if _is_saturated(d, Q, branch):
            return _saturated(m, both, Q)
        if branch != c.LIQUID:
            end = d.rho_c if branch == c.GAS else both.vapour.point.rho
            point = first_crossing(m, target, thinnest, end, stride)
        else:
            liquid = _thinnest_liquid(m, d, T)
        if branch != c.GAS and math.isnan(point.T):
            point = first_crossing(m, target, liquid, limit, stride)
    if math.isnan(point.T):
        return c.NO_SOLUTION, point, math.nan
    point, Q = state_at_density(m, d, T, point.rho, branch)
    return c.OK, point, Q


@kernel
def _thinnest_liquid(m: MixtureData, d: FluidData, T: float) -> float:
    """The density at which the liquid branch ends, at zero pressure or its spinodal."""
    low, high = d.rho_c, tabulated(d, T)[1]
    for _ in range(50):
        rho = 0.5 * (low + high)
        low, high = (rho, high) if math.isnan(state_at_density(m, d, T, rho, c.LIQUID)[0].T) else (low, rho)
    return high


@kernel
def _isentrope_trial(m: MixtureData, problem: Problem, P: float) -> tuple[float, float, tuple[Point, float]]:
    d, pair, s, h, branch = problem
    status, point, Q = _on_isobar(m, d, pair, s, P, branch)
    if status != c.OK or not point.rho > 0.0:
        return math.nan, math.nan, (point, Q)
    shortfall = h - point.h - point.T * (s - point.s)  # dh = T ds + dp/ρ
    if abs(shortfall) <= 1e-15 * abs(h) + 1e-13 * m.R * point.T:
        shortfall = 0.0  # round-off in h, which in a liquid stands for many parts in 1e13 of p
    step = shortfall * point.rho
    return step if Q == 0.0 else P * math.expm1(min(step / P, 10.0)), point.rho, (point, Q)


_solve_pressure = root_finder(_isentrope_trial)


@kernel
def _on_isentrope(m: MixtureData, d: FluidData, s: float, h: float, branch: int) -> Answer:
    problem = d, int(c.SP), s, h, branch
    for start in _P_STARTS:
        P = max(start * d.Pc, d.P_low)
        if not math.isnan(_isentrope_trial(m, problem, P)[0]):
            found, (point, Q) = _solve_pressure(m, problem, P, 1e-60, 1e12, 30.0)
            if found:
                return c.OK, point, Q
    return f.OFF_DOME if d.kind == f.SATURATION_ONLY else c.NO_SOLUTION, NO_POINT, math.nan


@kernel
def _at_temperature(m: MixtureData, d: FluidData, pair: int, T: float, b: float, branch: int) -> Answer:
    if not c.T_MIN <= T <= c.T_MAX:
        return c.BAD_INPUT, NO_POINT, math.nan
    if T < d.T_low * (1 - ROUNDING):
        return f.TOO_COLD, NO_POINT, math.nan
    if d.kind == f.SATURATION_ONLY and T > d.Tc:
        return f.ABOVE_CRITICAL, NO_POINT, math.nan
    if pair == c.TD:
        point, Q = state_at_density(m, d, T, b, branch)
        return c.OK, point, Q
    if pair != c.TP:
        return _on_isotherm(m, d, pair, T, b, branch)
    side = stable_branch(m, d, T, b) if branch == c.STABLE else branch
    if side == c.STABLE or d.kind == f.SATURATION_ONLY:
        return f.SATURATED if side == c.STABLE else f.OFF_DOME, NO_POINT, math.nan
    rho = branch_density(m, d, T, b, side)
    if math.isnan(rho):
        return f.NO_LIQUID if _is_condensed(d, T, b) else c.NO_ROOT, NO_POINT, math.nan
    return c.OK, at_pressure(point_at(m, T, rho), b), single_phase_quality(d, rho)


@kernel
def _is_condensed(d: FluidData, T: float, P: float) -> bool:
    """Whether a gas-only closure stands for a substance that is liquid or solid here."""
    if d.kind != f.GAS_ONLY or T >= d.Tc:
        return False
    return T < d.nodes[(d.n_nodes - 1) * f.NODE_SIZE] or math.log(P) > tabulated(d, T)[0]


@kernel
def _onto_edge(m: MixtureData, d: FluidData, point: Point, Q: float) -> tuple[Point, float]:
    """A saturated liquid or vapour in place of a mixture that only round-off tells from one."""
    edge = 0.0 if Q < 0.5 else 1.0
    if 0.0 < abs(Q - edge) < 1e-7:
        both = saturation_at_temperature(m, d, point.T)
        phase = both.vapour.point if edge else both.liquid.point
        if abs(point.rho / phase.rho - 1) < 1e-10 or not 0.0 < Q < 1.0:
            return at_pressure(phase, point.P), edge
    return point, Q


@kernel
def solve_fluid(m: MixtureData, d: FluidData, pair: int, a: float, b: float, branch: int) -> Answer:
    """The status, the point and the vapour fraction for any state pair.

    With 0 < Q < 1 the point is that of `mixed`. Nothing is written to `d`, so threads may share it.
    """
    signed = pair in (c.SH, f.TH, f.TS, f.TQ, f.PQ)
    if not (math.isfinite(a) and math.isfinite(b) and (b > 0.0 or signed) and (a > 0.0 or pair != c.DP)):
        return c.BAD_INPUT, NO_POINT, math.nan
    if pair in (f.TQ, f.PQ):
        status = saturation_status(d, pair == f.PQ, a) if 0.0 <= b <= 1.0 else f.BAD_QUALITY
        if status != c.OK:
            return status, NO_POINT, math.nan
        status, point, Q = _saturated(m, saturation_at(m, d, pair == f.PQ, a), b)
    elif d.kind == f.GAS_ONLY and branch == c.LIQUID:
        return f.NO_LIQUID, NO_POINT, math.nan
    elif pair in (c.TP, c.TD, f.TH, f.TS):
        status, point, Q = _at_temperature(m, d, pair, a, b, branch)
    elif pair in (c.HP, c.SP, f.UP, c.DP):
        status, point, Q = _on_isobar(m, d, pair, a, b, branch)
    elif pair == c.SH:
        status, point, Q = _on_isentrope(m, d, a, b, branch)
    else:
        status, point, Q = _on_isochore(m, d, pair, a, b, branch)
    if status != c.OK:
        return status, point, Q
    if pair not in (f.TQ, f.PQ):
        point, Q = _onto_edge(m, d, point, Q)
    if d.kind == f.SATURATION_ONLY:
        return c.OK if 0.0 <= Q <= 1.0 else f.OFF_DOME, point, Q
    if not math.isfinite(point.s):
        return c.UNSTABLE, point, Q
    if branch == c.LIQUID and Q == 1.0 and point.P < d.Pc:
        return c.NO_ROOT, point, Q
    if branch == c.STABLE and _is_condensed(d, point.T, point.P):
        return f.NO_LIQUID, point, Q
    return c.OK if point.cv > 0.0 else c.NEGATIVE_CV, point, Q


@kernel
def flash_fluid(m: MixtureData, d: FluidData, pair: int, a: float, b: float, branch: int) -> int:
    """Solve, and store the state if that succeeds."""
    status, point, Q = solve_fluid(m, d, pair, a, b, branch)
    if status == c.OK:
        store_point(point, m.state)
        d.Q = Q
    return status
