"""The loop that hands out points and collects what comes back."""

import functools
import itertools
import os
import re
import threading
import traceback
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import BrokenExecutor, Executor, Future, as_completed
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field, replace
from typing import Any

from nonideal.errors import InputError, RangeWarning, warn_caller
from nonideal.models.registry import registered_closures
from nonideal.sweep.executors import check_choice, insistent_interrupt, open_executor
from nonideal.sweep.fingerprint import Fingerprinter, software_fingerprint
from nonideal.sweep.store import Store

Progress = Callable[[float], None]

_BROKEN_POOL_HINT = "A worker died. In a script, start the sweep under `if __name__ == '__main__':`."


@dataclass(frozen=True, eq=False)
class Outcome:
    """What became of one point.

    Attributes:
        inputs: The point's keyword arguments.
        value: What the function returned; None if it failed.
        error: The exception's type and message, or None.
        traceback: Where it was raised.
        warnings: The category and text of each warning that the function gave.
        reused: True if the value came from the store.
    """

    inputs: Mapping[str, Any]
    value: Any = None
    error: str | None = None
    traceback: str | None = field(default=None, repr=False)
    warnings: tuple[tuple[str, str], ...] = ()
    reused: bool = False


class Interrupted(KeyboardInterrupt):
    """Ctrl-C during a sweep. `outcomes` holds the points that had finished."""

    def __init__(self, outcomes: list[Outcome], total: int) -> None:
        super().__init__(f"Interrupted with {len(outcomes)} of {total} points finished.")
        self.outcomes = outcomes


def grid(**axes: Iterable[Any]) -> list[dict[str, Any]]:
    """Every combination of the values along each axis, with the last axis changing fastest."""
    for name, values in axes.items():
        if isinstance(values, str | Mapping) or not isinstance(values, Iterable):
            raise InputError(f"The axis {name} needs a list of values, such as [{values!r}].")
    return [dict(zip(axes, values, strict=True)) for values in itertools.product(*axes.values())]


def run(
    function: Callable[..., Any],
    points: Iterable[Mapping[str, Any]],
    *,
    workers: int | None = None,
    scheduler: str | None = None,
    executor: Executor | None = None,
    store: str | os.PathLike[str] | None = None,
    resume: bool = True,
    depends_on: Any = None,
    progress: bool | Progress = True,
) -> list[Outcome]:
    """Call `function(**point)` for each point, and return the outcomes in the same order.

    A point that raises does not stop the others. Its outcome holds the error, and a warning counts them.

    Args:
        function: For other processes it must be importable, or a `functools.partial` of one that is.
        points: Keyword arguments for each call.
        workers: The number of local processes; by default one for each core. With 1, this process works.
        scheduler: Or the address of a Dask scheduler.
        executor: Or any `concurrent.futures` executor, which is left open.
        store: A file to which each finished point is added at once.
        resume: Whether to reuse the stored points whose function, arguments and files are unchanged.
        depends_on: Any other values or file names that the results depend on.
        progress: Whether to show a bar on a terminal; or a function that takes the fraction done.
    """
    points = list(points)
    if not callable(function) or not all(isinstance(point, Mapping) for point in points):
        raise InputError("A sweep takes a function and a list of dicts of its keyword arguments; see grid().")
    check_choice(workers, scheduler, executor)
    with _progress_bar(progress) as report:
        ledger = _Ledger(points, None if store is None else Store(store), report)
        ledger.identify(function, depends_on, resume)
        calls = {
            i: functools.partial(_call, function, point)
            for i, point in enumerate(points)
            if i not in ledger.done
        }
        try:
            with open_executor(function, len(calls), workers, scheduler, executor) as pool:
                _collect(calls, pool, ledger)
        except KeyboardInterrupt:
            raise Interrupted(ledger.outcomes(), len(points)) from None
    outcomes = ledger.outcomes()
    _report_problems(outcomes)
    return outcomes


class _Ledger:
    """The finished points, in memory and in the store."""

    def __init__(self, points: list[Mapping[str, Any]], store: Store | None, report: Progress) -> None:
        self._points, self._store, self._report = points, store, report
        self._keys: list[str] = []
        self.done: dict[int, Outcome] = {}

    def identify(self, function: Callable[..., Any], depends_on: Any, resume: bool) -> None:
        """Work out each point's key in the store, and take up those that are already there."""
        if self._store is None:
            return
        fingerprint = Fingerprinter()
        # A user's closure is reached by its name, which does not show that it has changed.
        shared = software_fingerprint() + fingerprint((function, depends_on, registered_closures()))
        self._keys = [fingerprint((shared, dict(sorted(point.items())))) for point in self._points]
        for index, key in enumerate(self._keys):
            if resume and (found := self._store.find(key)):
                self.done[index] = Outcome(self._points[index], found[0], warnings=found[1], reused=True)
        self._report(len(self.done) / max(len(self._points), 1))

    def record(self, index: int, outcome: Outcome) -> None:
        self.done[index] = replace(outcome, inputs=self._points[index])
        if self._store is not None and outcome.error is None:
            self._store.add(self._keys[index], outcome.value, outcome.warnings)
        self._report(len(self.done) / len(self._points))

    def outcomes(self) -> list[Outcome]:
        return [self.done[index] for index in sorted(self.done)]


def _collect(calls: Mapping[int, Callable[[], Outcome]], pool: Executor | None, ledger: _Ledger) -> None:
    if pool is None:
        for index, call in calls.items():
            with insistent_interrupt():
                outcome = call()
            ledger.record(index, outcome)
        return
    waiting: dict[Future[Outcome], int] = {}
    try:
        for index, call in calls.items():
            try:
                waiting[pool.submit(call)] = index
            except BrokenExecutor as error:
                ledger.record(index, _failure(error))
        for future in as_completed(list(waiting)):
            ledger.record(waiting.pop(future), _outcome_of(future))
    finally:
        for future, index in waiting.items():
            if future.done() and not future.cancelled() and future.exception() is None:
                ledger.record(index, future.result())
        for future in waiting:
            future.cancel()


def _call(function: Callable[..., Any], point: Mapping[str, Any]) -> Outcome:
    """Runs on the worker. Errors and warnings travel as text, since not all of them can be pickled."""
    can_record = threading.current_thread() is threading.main_thread()  # catch_warnings is not thread-safe
    with warnings.catch_warnings(record=True) if can_record else nullcontext([]) as caught:
        try:
            outcome = Outcome({}, function(**point))
        except Exception as error:
            outcome = _failure(error)
    given = dict.fromkeys((warning.category.__name__, str(warning.message)) for warning in caught or ())
    return replace(outcome, warnings=tuple(given))


def _outcome_of(future: "Future[Outcome]") -> Outcome:
    try:
        return future.result()
    except Exception as error:  # the worker was lost, or the point or its value could not be sent
        return _failure(error)


def _failure(error: Exception) -> Outcome:
    lines = [line for line in str(error).splitlines() if line.strip("* ")]  # without Cantera's frame
    message = _BROKEN_POOL_HINT if isinstance(error, BrokenExecutor) else " ".join(lines)
    return Outcome(
        {}, error=f"{type(error).__name__}: {message}", traceback="".join(traceback.format_exception(error))
    )


def _report_problems(outcomes: list[Outcome]) -> None:
    """Repeat the points' warnings, once for all that differ only in their numbers, and count the failures."""
    alike: dict[tuple[str, str], list[str]] = {}
    for outcome in outcomes:
        for category, text in outcome.warnings:
            alike.setdefault((category, re.sub(r"\b\d[\d.e+-]*", "", text)), []).append(text)
    for (category, _), texts in alike.items():
        others = f" (Likewise at {len(texts) - 1} more of the points.)" if len(texts) > 1 else ""
        warn_caller(texts[0] + others, RangeWarning if category == RangeWarning.__name__ else UserWarning)
    if failed := [(index, outcome) for index, outcome in enumerate(outcomes) if outcome.error]:
        index, first = failed[0]
        warn_caller(
            f"{len(failed)} of {len(outcomes)} points failed. The first is point {index}: {first.error}",
            UserWarning,
        )


@contextmanager
def _progress_bar(progress: bool | Progress) -> Iterator[Progress]:
    if callable(progress) or not progress:
        yield progress if callable(progress) else lambda _: None
        return
    from rich import console
    from rich import progress as bars  # slow to import

    screen = console.Console(stderr=True)
    with bars.Progress(
        console=screen, transient=True, disable=not (screen.is_terminal or screen.is_jupyter)
    ) as bar:
        task = bar.add_task("Sweep", total=1.0)
        yield lambda fraction: bar.update(task, completed=fraction)
