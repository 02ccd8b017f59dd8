"""Call a Numba kernel from Python. Numba itself is imported only to compile a kernel that is not cached."""

import ctypes
import functools
import importlib
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from nonideal.compiled import ahead, cache

Doubles = ctypes.POINTER(ctypes.c_double)
Integers = ctypes.POINTER(ctypes.c_int64)
Kernel = tuple[str, str, type | None, *tuple[type, ...]]  # the arguments of `load_kernel`


def doubles(array: NDArray[np.float64]) -> Any:
    """A `Doubles` pointer to a writable C-contiguous array. A struct that stores it keeps it alive."""
    assert array.dtype == np.float64 and array.flags.c_contiguous
    return (ctypes.c_double * array.size).from_buffer(array.reshape(-1).data)


def integers(array: NDArray[np.int64]) -> Any:
    """An `Integers` pointer to a writable C-contiguous array. A struct that stores it keeps it alive."""
    assert array.dtype == np.int64 and array.flags.c_contiguous
    return (ctypes.c_int64 * array.size).from_buffer(array.reshape(-1).data)


_shared_tickets: list[Any] = []


def share_announcement(ticket: Any) -> None:
    """Among the processes that are given this lock, only the first to compile says so."""
    _shared_tickets.append(ticket)


@functools.cache
def _announce_compilation() -> None:
    if all(ticket.acquire(block=False) for ticket in _shared_tickets):
        print("nonideal: compiling solvers for this machine; later runs will reuse them.", file=sys.stderr)


@functools.cache
def _key(module: str, name: str, result: type | None, *arguments: type) -> str:
    return f"{module}.{name} {result} {arguments} {cache.source_digest(module)}"


def compile_ahead(*kernels: Kernel) -> None:
    """Start on kernels that will soon be needed. Their arguments must be numbers and structs."""
    if missing := [kernel for kernel in kernels if not cache.holds(_key(*kernel))]:
        _announce_compilation()
        ahead.start(missing)


@functools.cache
def kernel_address(module: str, name: str, result: type | None, *arguments: type) -> int:
    """The address of a kernel compiled for these ctypes types. A struct class stands for a pointer to one."""

    def make_text() -> str:
        _announce_compilation()
        # Not imported at the top: Numba takes longer to import than the rest of the package.
        support = importlib.import_module("nonideal.compiled.numba_support")
        return str(support.llvm_text(getattr(importlib.import_module(module), name), result, arguments))

    ahead.wait_for((module, name, result, *arguments))
    return int(cache.load(_key(module, name, result, *arguments), make_text).get_function_address("entry"))


@functools.cache
def load_kernel(module: str, name: str, result: type | None, *arguments: type) -> Callable[..., Any]:
    """A kernel as a function that releases the GIL. Pass `ctypes.addressof(struct)` for each struct."""
    passed: list[Any] = [
        ctypes.c_void_p if issubclass(kind, ctypes.Structure) else kind for kind in arguments
    ]
    return ctypes.CFUNCTYPE(result, *passed)(kernel_address(module, name, result, *arguments))


def bind_kernel(module: str, name: str, result: type | None, *structs: ctypes.Structure) -> Callable[[], Any]:
    """A kernel tied to its structs. For calls of microseconds: it converts nothing and keeps the GIL."""
    function = ctypes.PYFUNCTYPE(result)(kernel_address(module, name, result, *map(type, structs)))
    function.argtypes = None  # type: ignore[assignment]
    return functools.partial(function, *map(ctypes.byref, structs))
