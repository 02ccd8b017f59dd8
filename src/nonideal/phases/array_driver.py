"""`evaluate`: solve many states in chunks that fit the processor's cache, on several threads."""

import math
import numbers
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

import numpy as np

from nonideal.errors import InputError, NonidealError, StateError, suggestion
from nonideal.machine import usable_cores
from nonideal.phases.arrays import CHUNK, Chunk, States
from nonideal.phases.simd_arrays import simd_program, simd_solver

_TRANSPORT = ("viscosity", "thermal_conductivity")


def _thread_count(threads: Any, n_chunks: int) -> int:
    if threads is None:
        threads = usable_cores()
    if not isinstance(threads, numbers.Integral) or threads < 1:
        raise InputError(f"threads must be a positive whole number, not {threads!r}.")
    return max(1, min(int(threads), n_chunks))


def evaluate(
    states: States, properties: str | Sequence[str], on_error: str, threads: int | None
) -> dict[str, Any]:
    """See `Solution.evaluate`."""
    try:
        names = list(dict.fromkeys([properties] if isinstance(properties, str) else properties))
    except TypeError:
        raise InputError(
            f"evaluate takes a property's name or a list of them, not {properties!r:.80}."
        ) from None
    for name in names:
        if name in _TRANSPORT:
            raise InputError(f"evaluate gives thermodynamic properties only. For {name} use a SolutionArray.")
        if name not in states.property_shapes:
            raise InputError(
                f"evaluate has no property {name!r}.{suggestion(str(name), states.property_shapes)}"
            )
    if on_error not in ("raise", "nan"):
        raise InputError(f"on_error must be 'raise' or 'nan', not {on_error!r}.")
    shape, size = states.shape, math.prod(states.shape)
    first, second = (
        np.broadcast_to(given.values, shape).reshape(-1) for given in (states.first, states.second)
    )
    out = {name: np.empty((size, *states.property_shapes[name])) for name in names}
    failed = np.zeros(size, bool)
    starts = range(0, size, CHUNK)
    n_threads = _thread_count(threads, len(starts))
    program = simd_program(states, names)
    earliest_failure = [size]

    def work(thread: int) -> None:
        solve = (
            simd_solver(states, program)
            if program
            else partial(states.solve, states.mixture.copy(), chosen=slice(None))
        )
        with np.errstate(all="ignore"):  # failing states are reported, and their values replaced
            for start in starts[len(starts) * thread // n_threads : len(starts) * (thread + 1) // n_threads]:
                if on_error == "raise" and start > min(earliest_failure):
                    return
                where = slice(start, start + CHUNK)
                bad = solve(
                    Chunk(where, first[where], second[where], {name: out[name][where] for name in names})
                )
                if len(bad):
                    failed[start + bad] = True
                    earliest_failure.append(start + int(bad[0]))

    if n_threads == 1:
        work(0)
    else:
        with ThreadPoolExecutor(n_threads) as pool:
            list(pool.map(work, range(n_threads)))
    if (index := min(earliest_failure)) < size:
        if on_error == "raise":
            _raise_for(states, index, float(first[index]), float(second[index]), names)
        for values in out.values():
            values[failed] = math.nan
    if states.extremes:
        T_low, T_high, P, reduced_density = np.array(states.extremes).T
        states.warn_outside(T_low.min(), T_high.max(), P.max(), reduced_density.max())
    results = {name: values.reshape(shape + values.shape[1:]) for name, values in out.items()}
    return results | {"failed": failed.reshape(shape)} if on_error == "nan" else results


def _raise_for(states: States, index: int, first: float, second: float, names: Sequence[str]) -> None:
    position = tuple(map(int, np.unravel_index(index, states.shape)))
    label = position[0] if len(position) == 1 else position
    try:
        with np.errstate(all="ignore"):
            states.explain(index, first, second, names)
        raise StateError("A property that was asked for has no value there.")
    except NonidealError as cause:
        if not position:
            raise
        error: Any = type(cause)(
            f"At index {label}: {cause} With on_error='nan', such states give NaN instead."
        )
        error.index = label
        raise error from None
