"""Run one long simulation under several closures at once, with one progress bar."""

import functools
import struct
import warnings
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, BrokenExecutor, wait
from multiprocessing.shared_memory import SharedMemory
from typing import Any, TypeVar, cast

from nonideal.cli.console import progress_bar
from nonideal.errors import NonidealError
from nonideal.machine import usable_cores
from nonideal.models.closure import Closure
from nonideal.models.registry import find_closure
from nonideal.sweep.executors import open_executor

Result = TypeVar("Result")
_REFRESH = 0.2  # s


def for_each_closure(simulate: Callable[..., Result], case: Any, names: Sequence[str]) -> dict[str, Result]:
    """The results of `simulate(case, name, progress=...)`, each from its own process if there are cores."""
    workers = min(usable_cores(), len(names))
    if workers > 1:
        return _in_processes(functools.partial(_work, simulate, case), names, workers)
    results = {}
    for name in names:
        with progress_bar(name) as progress:
            results[name] = simulate(case, name, progress=progress)
    return results


def _in_processes(work: Callable[..., Any], names: Sequence[str], workers: int) -> dict[str, Any]:
    fractions = SharedMemory(create=True, size=8 * len(names))  # a double for each: the fraction done
    try:
        with (
            open_executor(work, len(names), workers, None, None) as pool,
            progress_bar(", ".join(names)) as show,
        ):
            assert pool
            # A closure is sent whole, because unpickling a user's own is what registers it there.
            runs = [pool.submit(work, find_closure(name), fractions, i) for i, name in enumerate(names)]
            while True:
                finished, running = wait(runs, _REFRESH, FIRST_EXCEPTION)
                answers = [run.result() for run in runs if run in finished]
                if not running:
                    break
                show(sum(struct.unpack_from(f"{len(names)}d", cast(memoryview, fractions.buf))) / len(names))
    except BrokenExecutor:
        raise NonidealError(
            "A worker process died, perhaps for lack of memory. Run one --eos at a time."
        ) from None
    finally:
        fractions.close()
        fractions.unlink()
    for _, given in answers:
        for warning in given:
            warnings.warn(warning, stacklevel=1)
    return {name: result for name, (result, _) in zip(names, answers, strict=True)}


def _work(
    simulate: Callable[..., Result], case: Any, closure: Closure, fractions: SharedMemory, index: int
) -> tuple[Result, list[str]]:
    progress = functools.partial(struct.pack_into, "d", cast(memoryview, fractions.buf), 8 * index)
    with warnings.catch_warnings(record=True) as caught:
        result = simulate(case, closure.name, progress=progress)
    return result, [str(warning.message) for warning in caught]
