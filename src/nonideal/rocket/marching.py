"""Integration in time, up to the first of several conditions."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.integrate import BDF, LSODA

from nonideal.errors import StateError

TIME_LIMIT = "time limit"
_TOLERANCE = 1e-6
_MOST_STEPS = 50_000
_STIFF_AFTER = 500  # steps. LSODA can fail to notice stiffness, and crawl at its limit of stability.
_MOST_SAMPLES_PER_STEP = 12
_LATE_SPACING = 0.015  # of the time so far, so that a long tail takes few samples


class Instant(NamedTuple):
    """All that a system of equations knows at one time."""

    t: float
    y: list[float]
    rates: list[float]
    margins: Mapping[str, float]  # the march stops when one of these is no longer positive
    record: Any


Equations = Callable[[float, list[float]], Instant]


def march(
    equations: Equations,
    t: float,
    y: list[float],
    end: float,
    scales: Sequence[float],
    spacing: float,
    longest_step: float = math.inf,
) -> tuple[list[Instant], str]:
    """The instants from t on, at first `spacing` apart or closer, and the name of the margin that ran out.

    `scales` are the sizes below which each variable's error counts as absolute.
    """
    instants = [equations(t, y)]
    if spent := _spent(instants[0]):
        return instants, spent
    if end <= t:
        return instants, TIME_LIMIT
    for at, start, stop in _steps(equations, t, y, end, scales, 1e-4 * spacing, longest_step):
        count = math.ceil((stop - start) / max(spacing, _LATE_SPACING * start))
        count = min(count, _MOST_SAMPLES_PER_STEP)
        for remaining in reversed(range(count)):
            instant = at(stop - (stop - start) * remaining / count)
            if _spent(instant):
                instant = _crossing(at, instants[-1], instant)
                return [*instants, instant], _spent(instant)
            instants.append(instant)
    return instants, TIME_LIMIT


def _steps(
    equations: Equations,
    t: float,
    y: Any,
    end: float,
    scales: Sequence[float],
    first_step: float,
    longest_step: float,
) -> Iterator[tuple[Callable[[float], Instant], float, float]]:
    """The solution within each step, and the step's ends.

    A trial step may reach past the end of the run to a state that does not exist. A solver cannot back off
    from an error, so it starts again with half the way there as its goal.
    """
    tried, goal, solver = t, end, None

    def rates(t: float, y: Any) -> list[float]:
        nonlocal tried
        tried = t
        return equations(t, y.tolist()).rates

    for count in range(_MOST_STEPS):
        if solver is None or count == _STIFF_AFTER:
            method = LSODA if count < _STIFF_AFTER else BDF
            tolerances = {"rtol": _TOLERANCE, "atol": _TOLERANCE * np.asarray(scales)}
            first = min(first_step, goal - t)
            solver = method(rates, t, y, goal, first_step=first, max_step=longest_step, **tolerances)
        try:
            if solver.step() or not np.isfinite(solver.y).all():
                break
        except StateError:
            if tried - t <= 1e-6 * t + 1e-6 * first_step:
                raise
            goal, solver = (t + tried) / 2, None
            continue
        if solver.t > t:
            path = solver.dense_output()
            yield (lambda t, path=path: equations(t, path(t).tolist())), t, solver.t  # type: ignore[misc]
        t, y = solver.t, solver.y.copy()
        if solver.status == "finished":
            if goal == end:
                return
            goal, solver = end, None
    raise StateError(f"The integration stalled at t = {t:.6g} s. Check for a jump in a function of time.")


def _spent(instant: Instant) -> str:
    return next((name for name, margin in instant.margins.items() if margin <= 0), "")


def _crossing(at: Callable[[float], Instant], before: Instant, after: Instant) -> Instant:
    """The first instant with a spent margin. Secant steps alternate with halving, since a margin may jump."""
    for index in range(80):
        name = _spent(after)
        ahead, behind = before.margins[name], after.margins[name]
        if behind > -1e-10 or after.t - before.t < 1e-10 * after.t:
            break
        # Aiming just past zero lets the far end close in.
        share = 0.5 if index % 3 == 2 else (ahead + 5e-11) / (ahead - behind)
        middle = at(before.t + share * (after.t - before.t))
        before, after = (before, middle) if _spent(middle) else (middle, after)
    return after
