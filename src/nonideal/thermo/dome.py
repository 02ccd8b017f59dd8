"""A pure fluid's critical point and a table of its saturation curve, found once for each model."""

import math
from collections.abc import Callable
from ctypes import c_double, c_int64
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from nonideal.compiled.calling import Doubles, doubles, load_kernel
from nonideal.thermo import fluid_structs as f
from nonideal.thermo import structs as c
from nonideal.thermo.mixture import Mixture, mixture_kernel

Array = NDArray[np.float64]
Row = list[float]

_FLATTEST_POINT = mixture_kernel("dome_survey", "flattest_point", None, c_double, c_double, c_double, Doubles)
_SOLVE_NODE = mixture_kernel("dome_survey", "solve_node", c_int64, c_double, c_double, Doubles)
_CURVES = (f.LOG_P, f.RHO_LIQUID, f.LOG_RHO_VAPOUR)
_X_SEEDS = (0.25, 0.15, 0.35)
_PREDICTION_ERROR = 1e-5  # interpolating between two rows is some 60 times better than predicting the next
_LOWEST_LOG_P = math.log(1e-40)
_SUPERCOOLING = 0.6  # the curve is followed down to this fraction of the triple-point temperature


@dataclass(frozen=True)
class Dome:
    """What the kernels know of a saturation curve: see `fluid_structs`."""

    kind: int
    Tc: float
    Pc: float
    rho_c: float
    nodes: Array
    series: Array = field(default_factory=lambda: np.zeros((1, 1)))
    T_heatable: float = 0.0  # somewhere below this, the model gives a saturated phase a negative cv

    @property
    def T_low(self) -> float:
        """The lowest temperature of any state, K."""
        return c.T_MIN if self.kind == f.GAS_ONLY else float(self.nodes[-1, f.NODE_T])

    @property
    def P_low(self) -> float:
        """The pressure at the low end of the curve, Pa."""
        return math.exp(self.nodes[-1, f.LOG_P])

    def new_data(self) -> f.FluidData:
        """The kernels' view, with room of its own for results."""
        return f.FluidData(
            kind=self.kind,
            Tc=self.Tc,
            Pc=self.Pc,
            rho_c=self.rho_c,
            T_low=self.T_low,
            P_low=self.P_low,
            nodes=doubles(self.nodes),
            n_nodes=len(self.nodes),
            series=doubles(self.series),
            series_length=self.series.shape[1],
        )


def tabulate(Tc: float, T_low: float, curves: dict[int, Callable[[Array], Array]]) -> Array:
    """The table for curves that are known functions of T, given by column."""
    x = np.linspace(0, 1, 200) ** 1.5 * math.sqrt(1 - T_low / Tc)
    nodes = np.zeros((len(x), f.NODE_SIZE))
    nodes[:, f.NODE_X], nodes[:, f.NODE_T] = x, Tc * (1 - x * x)
    nodes[-1, f.NODE_T] = T_low
    for column, curve in curves.items():
        nodes[:, column] = curve(nodes[:, f.NODE_T])
        nodes[:, column + 1] = np.gradient(nodes[:, column], x, edge_order=2)
    return nodes


def find_critical_point(mixture: Mixture, T: float, rho: float) -> tuple[float, float, float] | None:
    """T, P and ρ at which the isotherms' loop vanishes, from rough values. None if there is no such point."""
    flattest = load_kernel(*_FLATTEST_POINT)
    found = (c_double * 3)()

    def least_slope(T: float) -> float:
        flattest(mixture.address, T, 0.3 * rho, 2.2 * rho, found)
        return float(found[0])

    hot = cold = T
    at_hot = at_cold = least_slope(T)
    factor = 1.002
    while at_hot <= 0 or at_cold > 0:
        if not 0.2 * T < cold <= hot < 5 * T:
            return None
        if at_hot <= 0:
            cold, at_cold, hot = hot, at_hot, hot * factor
            at_hot = least_slope(hot)
        else:
            hot, at_hot, cold = cold, at_cold, cold / factor
            at_cold = least_slope(cold)
        factor = min(factor**3, 1.05)
    last_was_hot = None
    for _ in range(100):  # false position, in the Illinois form
        T = cold + (hot - cold) * at_cold / (at_cold - at_hot)
        slope = least_slope(T)
        if abs(slope) < 1e-14 or hot - cold < 1e-14 * T:
            break
        weight = 0.5 if last_was_hot == (slope > 0) else 1.0
        if last_was_hot := slope > 0:
            hot, at_hot, at_cold = T, slope, at_cold * weight
        else:
            cold, at_cold, at_hot = T, slope, at_hot * weight
    return (T, found[2], found[1]) if abs(slope) < 1e-6 and found[2] > 0 else None


def _predicted(rows: list[Row], x: float) -> Row:
    """The next row, by the cubic through the last two."""
    last, row = rows[-1], [0.0] * f.NODE_SIZE
    row[f.NODE_X], ahead = x, x - last[f.NODE_X]
    for k in _CURVES:
        row[k] = last[k] + ahead * last[k + 1]
        if len(rows) > 1:
            first = rows[-2]
            width = last[f.NODE_X] - first[f.NODE_X]
            secant = (last[k] - first[k]) / width
            cubic = (last[k + 1] + first[k + 1] - 2 * secant) / width
            row[k] += ahead * ahead / width * (last[k + 1] - secant + cubic * (ahead + width))
    return row


def _march(solve: Callable[[Row], Row | None], seed: Row, end: float) -> list[Row]:
    """Rows from the seed towards x = end, as far as the curve goes, as close together as it needs."""
    rows, step = [seed], math.copysign(5e-4, end - seed[f.NODE_X])
    while (here := rows[-1][f.NODE_X]) != end and abs(step) > 1e-5 * here and len(rows) < 500:
        step = max(step, -0.4 * here)
        guess = _predicted(rows, end if abs(end - here) < 1.2 * abs(step) else here + step)
        row = solve(guess)
        if row is None or row[f.LOG_P] < _LOWEST_LOG_P:
            step *= 0.3
            continue
        liquid = row[f.RHO_LIQUID]
        gap = 1 - math.exp(row[f.LOG_RHO_VAPOUR]) / liquid
        error = max(abs(row[k] - guess[k]) / (liquid if k == f.RHO_LIQUID else 1) for k in _CURVES)
        excess = error / (_PREDICTION_ERROR * min(1, 10 * gap) + 1e-12 / gap**3)
        if excess < 3:
            rows.append(row)
        step *= min(max(0.9 * (excess + 1e-9) ** -0.25, 0.3), 2.0)
    return rows


def trace_dome(mixture: Mixture, T_guess: float, rho_guess: float, T_triple: float) -> Dome | None:
    """The saturation curve from the model's critical point to well below T_triple, or to where it ends.

    It is followed both ways from a little below the critical point. There the outermost branches of an
    isotherm are easy to find, and following them passes by any inner loops.
    """
    critical = find_critical_point(mixture, T_guess, rho_guess)
    if critical is None:
        return None
    Tc, Pc, rho_c = critical
    solve_node = load_kernel(*_SOLVE_NODE)
    buffer, unheatable = (c_double * f.NODE_SIZE)(), [0.0]

    def solve(guess: Row) -> Row | None:
        buffer[:] = [*guess]
        status = solve_node(mixture.address, Tc, Pc, buffer)
        if status == c.NEGATIVE_CV and buffer[f.NODE_T] > T_triple:
            unheatable.append(buffer[f.NODE_T])  # the curve still bounds the gas
        elif status != c.OK:
            return None
        return buffer[:]

    seed = next(filter(None, (solve([math.nan, x, *[math.nan] * (f.NODE_SIZE - 2)]) for x in _X_SEEDS)), None)
    if seed is None:
        return None
    x_low = math.sqrt(1 - max(_SUPERCOOLING * min(T_triple, Tc), c.T_MIN) / Tc)
    rows = _march(solve, seed, f.X_SOLVABLE)[:0:-1] + _march(solve, seed, x_low)
    # Any analytic equation has ρ = ρc ± Bx + O(x²).
    B = (rows[0][f.RHO_LIQUID] - math.exp(rows[0][f.LOG_RHO_VAPOUR])) / (2 * rows[0][f.NODE_X])
    top = [Tc, 0.0, math.log(Pc), 0.0, rho_c, B, math.log(rho_c), -B / rho_c]
    nodes = np.array([top, *rows])
    T_heatable = nodes[:, f.NODE_T].min(initial=Tc, where=nodes[:, f.NODE_T] > max(unheatable))
    return Dome(f.ALL_PHASES, Tc, Pc, rho_c, nodes, T_heatable=float(T_heatable))
