"""Where a sweep's points run."""

import functools
import multiprocessing
import numbers
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

from nonideal.compiled.calling import share_announcement
from nonideal.errors import InputError
from nonideal.machine import usable_cores

CONNECTION_TIMEOUT = 10.0  # s


def check_choice(workers: Any, scheduler: Any, executor: Any) -> None:
    """Refuse arguments that do not name one place to run."""
    if sum(choice is not None for choice in (workers, scheduler, executor)) > 1:
        raise InputError("Give only one of workers, a scheduler and an executor.")
    if workers is not None and not (isinstance(workers, numbers.Integral) and int(workers) >= 1):
        raise InputError(f"The number of workers must be a whole number, 1 or more, not {workers!r}.")
    if scheduler is not None and not (isinstance(scheduler, str) and ":" in scheduler):
        raise InputError(f"A Dask scheduler's address looks like tcp://host:8786, not {scheduler!r}.")
    if executor is not None and not isinstance(executor, Executor):
        raise InputError(
            f"executor must be a concurrent.futures.Executor, not {type(executor).__name__}. "
            "For a Dask client, pass client.get_executor()."
        )


def open_executor(
    function: Callable[..., Any],
    count: int,
    workers: int | None,
    scheduler: str | None,
    executor: Executor | None,
) -> AbstractContextManager[Executor | None]:
    """An executor for `count` calls, or None if this process is to make them."""
    if executor is not None or not count:
        return nullcontext(executor)
    if scheduler is not None:
        return _dask(scheduler)
    workers = min(workers or usable_cores(), count)
    return nullcontext() if workers == 1 else _local_processes(function, int(workers))


@contextmanager
def insistent_interrupt() -> Iterator[None]:
    """Raise Ctrl-C again after the block. Cantera's integrator takes it for a failed step, and goes on."""
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    presses = []

    def note(number: int, frame: Any) -> None:
        presses.append(number)
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, note)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    if presses:
        raise KeyboardInterrupt


@contextmanager
def _local_processes(function: Callable[..., Any], workers: int) -> Iterator[Executor]:
    if not _can_be_imported(function):
        raise InputError(
            f"Other processes cannot import {getattr(function, '__name__', 'the function')}. Define it at "
            "the top level of a file, or pass workers=1."
        )
    # Not fork: a forked child would inherit locks that the parent's other threads hold.
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(workers, context, initializer=_prepare_worker, initargs=(context.Lock(),))
    try:
        yield pool
    except BaseException:
        # Do not wait for the running points. Before Python 3.14 there is no public way to stop them.
        for process in list(pool._processes.values()):
            process.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _can_be_imported(function: Callable[..., Any]) -> bool:
    try:
        pickle.dumps(function)
    except (pickle.PicklingError, AttributeError, TypeError):
        return False
    while isinstance(function, functools.partial):
        function = function.func
    return function.__module__ != "__main__" or os.path.isfile(
        getattr(sys.modules["__main__"], "__file__", "")
    )


def _prepare_worker(ticket: Any) -> None:
    """Leave Ctrl-C to the parent, and do not outlive it."""

    def exit_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    share_announcement(ticket)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=exit_with_parent, daemon=True).start()


@contextmanager
def _dask(address: str) -> Iterator[Executor]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError("A Dask scheduler needs the dask extra: pip install 'nonideal[dask]'.") from None
    try:
        client = Client(address, timeout=CONNECTION_TIMEOUT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        yield client.get_executor(pure=False)
