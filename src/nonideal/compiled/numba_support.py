"""What kernels are written with. Only modules in a `kernels` folder import this.

A kernel works on numbers, tuples, pointers and ctypes structs. It neither allocates nor raises, so its
machine code stands alone and can be cached (see `cache`).
"""

import ctypes
import functools
import re
from collections.abc import Callable, Sequence
from typing import Any, TypeVar, cast

import numba
import numpy as np
from llvmlite import ir
from numba.core import types
from numba.extending import intrinsic, models, register_model

from nonideal.compiled.calling import Doubles, Integers
from nonideal.compiled.numba_linking import PIPELINE, linked_module

Function = TypeVar("Function", bound=Callable[..., Any])
Pointer = Any  # to float64 or int64; indexed like an array, with no bounds

# No fastmath: it would remove the tests for NaN.
_OPTIONS = {"error_model": "numpy", "_nrt": False, "pipeline_class": PIPELINE}
_PYTHON_RUNTIME = re.compile(r"^declare (.* @(?:numba_|_?Py)\w*\(.*\))[^()\n]*$", re.MULTILINE)
_PLAIN_TYPES = {
    None: types.void,
    ctypes.c_double: types.float64,
    ctypes.c_int64: types.int64,
    Doubles: types.CPointer(types.float64),
    Integers: types.CPointer(types.int64),
}


def kernel(function: Function) -> Function:
    """Mark a function as compiled."""
    return cast(Function, numba.njit(no_cpython_wrapper=True, no_cfunc_wrapper=True, **_OPTIONS)(function))


class _Struct(types.Record):
    """A record whose fields may be pointers, which NumPy has no dtype for."""

    @property
    def dtype(self) -> np.dtype[np.void]:
        return np.dtype((np.void, self.size))

    @property
    def mangling_args(self) -> tuple[str, tuple[int]]:
        return "Struct", (self._code,)


register_model(_Struct)(models.RecordModel)


@functools.cache
def _numba_type(kind: Any) -> Any:
    if kind in _PLAIN_TYPES:
        return _PLAIN_TYPES[kind]
    fields = [
        (name, {"type": _numba_type(field), "offset": getattr(kind, name).offset})
        for name, field in kind._fields_
    ]
    return _Struct(fields, ctypes.sizeof(kind), aligned=True)


def llvm_text(function: Any, result: type | None, arguments: Sequence[type]) -> str:
    """LLVM text in which `@entry` is the kernel, with C's calling convention."""
    signature = _numba_type(result)(*map(_numba_type, arguments))
    compiled = numba.cfunc(signature, **_OPTIONS)(function.py_func)
    module = linked_module(compiled)
    for symbol in [*module.functions, *module.global_variables]:
        if symbol.name == compiled.native_name:
            symbol.name = "entry"
        elif not symbol.is_declaration:
            symbol.linkage = "internal"
    # Numba's wrapper calls into Python to report an exception. No kernel raises one, and a process that loads
    # the cached code may lack these symbols.
    return _PYTHON_RUNTIME.sub(r"define internal \1 {\nunreachable\n}", str(module))


@intrinsic
def call(context: Any, address: Any, arguments: Any) -> Any:
    """call(address, (a, b, ...)) calls the C function `void f(a, b, ...)` at an address."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        passed = [builder.extract_value(values[1], i) for i in range(len(arguments))]
        kind = ir.FunctionType(ir.VoidType(), [value.type for value in passed])
        builder.call(builder.inttoptr(values[0], kind.as_pointer()), passed)
        return context.get_dummy_value()

    return types.void(address, arguments), generate


@intrinsic
def offset(context: Any, pointer: Any, count: Any) -> Any:
    """offset(pointer, count) points `count` elements further on."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.gep(values[0], [values[1]])

    return pointer(pointer, types.int64), generate


@numba.njit(fastmath={"reassoc", "contract"}, no_cpython_wrapper=True, no_cfunc_wrapper=True, **_OPTIONS)
def dot(a: Pointer, b: Pointer, n: int) -> float:
    """Σ aᵢbᵢ, in whatever order is fastest."""
    total = 0.0
    for i in range(n):
        total += a[i] * b[i]
    return total
