"""Integration in time, up to the first of several conditions."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.integrate import LSODA

from nonideal.errors import StateError

TIME_LIMIT = "time limit"
_TOLERANCE = 1e-6
_MOST_STEPS = 50_000
_MOST_SAMPLES_PER_STEP = 12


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
    """The instants from t on, about `spacing` apart or closer, and the name of the margin that ran out.

    `scales` are the sizes below which each variable's error counts as absolute.
    """
    instants = [equations(t, y)]
    if spent := _spent(instants[0]):
        return instants, spent
    if end <= t:
        return instants, TIME_LIMIT
    solver = LSODA(
        lambda t, y: equations(t, y.tolist()).rates,
        t,
        y,
        end,
        first_step=min(1e-4 * spacing, end - t),
        max_step=longest_step,
        rtol=_TOLERANCE,
        atol=_TOLERANCE * np.asarray(scales),
    )
    for _ in range(_MOST_STEPS):
        failure = solver.step()
        if failure or not np.isfinite(solver.y).all():
            break
        start, step = solver.t_old, solver.t - solver.t_old
        if step <= 0:
            continue
        path = solver.dense_output()

        def at(t: float, path: Any = path) -> Instant:
            return equations(t, path(t).tolist())

        count = min(math.ceil(step / spacing), _MOST_SAMPLES_PER_STEP)
        for index in range(1, count + 1):
            instant = at(solver.t if index == count else start + step * index / count)
            if _spent(instant):
                instant = _crossing(at, instants[-1], instant)
                return [*instants, instant], _spent(instant)
            instants.append(instant)
        if solver.status == "finished":
            return instants, TIME_LIMIT
    raise StateError(
        f"The integration stalled at t = {solver.t:.6g} s. Check for a jump in a function of time."
    )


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
