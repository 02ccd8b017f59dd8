"""A formula recorded as a graph, by running ordinary Python arithmetic on `Expr` objects.

Equal sub-formulas are one object, and constants are folded as the graph is built.
"""

from __future__ import annotations

import hashlib
import numbers
import operator
import threading
from collections.abc import Callable, Container, Iterable, Mapping
from typing import Any, TypeAlias
from weakref import WeakValueDictionary

import numpy as np

from nonideal.errors import InputError

# What a node varies with, as bits of `Expr.depends`. The last two mark a column of a table.
TEMPERATURE, DENSITY, COMPOSITION, SPECIES, PAIR = 1, 2, 4, 8, 16
ROW = SPECIES | PAIR


class Expr:
    """One node of a formula. `detail` is a number's value, a symbol's name or a power's exponent."""

    __slots__ = ("__weakref__", "args", "depends", "detail", "op")
    op: str
    args: tuple[Expr, ...]
    detail: Any
    depends: int

    def __add__(self, other: Value) -> Expr:
        return _add(self, as_expr(other))

    def __mul__(self, other: Value) -> Expr:
        return _multiply(self, as_expr(other))

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Expr:
        return self * -1.0

    def __pos__(self) -> Expr:
        return self

    def __sub__(self, other: Value) -> Expr:
        return self + -as_expr(other)

    def __rsub__(self, other: Value) -> Expr:
        return -self + other

    def __truediv__(self, other: Value) -> Expr:
        return self * as_expr(other) ** -1

    def __rtruediv__(self, other: Value) -> Expr:
        return self**-1 * other

    def __pow__(self, exponent: Value) -> Expr:
        power = as_expr(exponent)
        return _power(self, power.detail) if power.op == "number" else exp(power * log(self))

    def __rpow__(self, base: Value) -> Expr:
        return exp(self * log(base))

    def __abs__(self) -> Expr:
        return where(self < 0.0, -self, self)

    def __lt__(self, other: Value) -> Expr:
        return _apply("less", self, as_expr(other))

    def __gt__(self, other: Value) -> Expr:
        return _apply("less", as_expr(other), self)

    def __le__(self, other: Value) -> Expr:
        return 1.0 - (self > other)

    def __ge__(self, other: Value) -> Expr:
        return 1.0 - (self < other)

    def __eq__(self, other: Value) -> Expr:  # type: ignore[override]
        return 1.0 - (self != other)

    def __ne__(self, other: Value) -> Expr:  # type: ignore[override]
        return (self < other) + (self > other)

    __hash__ = object.__hash__  # no two nodes share one, so sets and dicts never reach __eq__

    def __bool__(self) -> bool:
        raise InputError("A closure cannot branch with if, min or max. Use nonideal.where(condition, a, b).")

    def __float__(self) -> float:
        raise InputError("A closure cannot use the math module. Use numpy's log, exp and sqrt instead.")

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Value) -> Expr:
        if method != "__call__" or ufunc.__name__ not in _NUMPY_FUNCTIONS:
            raise InputError(
                f"A closure cannot use numpy.{ufunc.__name__}. It can use {', '.join(_NUMPY_FUNCTIONS)}."
            )
        return _NUMPY_FUNCTIONS[ufunc.__name__](*map(as_expr, inputs))


Value: TypeAlias = Expr | float

_NODES: WeakValueDictionary[tuple[Any, ...], Expr] = WeakValueDictionary()
_NODES_LOCK = threading.Lock()


def _node(op: str, args: tuple[Expr, ...], detail: Any = None, depends: int | None = None) -> Expr:
    if depends is None:
        depends = 0
        for arg in args:
            depends |= arg.depends
    key = op, detail, depends, *map(id, args)  # a node keeps its arguments alive, and so their ids unique
    with _NODES_LOCK:
        node = _NODES.get(key)
        if node is None:
            node = _NODES[key] = Expr()
            node.op, node.args, node.detail, node.depends = op, args, detail, depends
    return node


def as_expr(value: Value) -> Expr:
    """The value itself, or a node for a plain number."""
    if isinstance(value, Expr):
        return value
    if not isinstance(value, float | numbers.Real) and getattr(value, "shape", None) != ():
        raise InputError(f"A closure's formula can hold numbers, but not {type(value).__name__} objects.")
    return _node("number", (), float(value))


def symbol(name: str, depends: int) -> Expr:
    """An input of a formula."""
    return _node("symbol", (), name, depends)


ZERO, ONE = as_expr(0.0), as_expr(1.0)
_FOLD: dict[str, Callable[..., Any]] = {"exp": np.exp, "log": np.log, "sqrt": np.sqrt, "less": np.less}


def _apply(op: str, *args: Expr) -> Expr:
    if all(arg.op == "number" for arg in args):
        with np.errstate(all="ignore"):  # a branch of `where` that is not taken may be NaN
            return as_expr(float(_FOLD[op](*(arg.detail for arg in args))))
    return _node(op, args)


def _add(a: Expr, b: Expr) -> Expr:
    if a.op == b.op == "number":
        return as_expr(a.detail + b.detail)
    return b if a is ZERO else a if b is ZERO else _node("add", (a, b))


def _multiply(a: Expr, b: Expr) -> Expr:
    if b.op == "number":
        a, b = b, a
    if a is ZERO or b is ZERO:
        return ZERO
    if a.op == "number":
        if b.op == "number":
            return as_expr(a.detail * b.detail)
        if b.op == "multiply" and b.args[0].op == "number":
            return _multiply(as_expr(a.detail * b.args[0].detail), b.args[1])
    return b if a is ONE else _node("multiply", (a, b))


def _power(base: Expr, exponent: float) -> Expr:
    if base.op == "number":
        with np.errstate(all="ignore"):
            return as_expr(np.power(base.detail, exponent))
    if exponent in (0, 1):
        return base if exponent else ONE
    if exponent == -1:
        return _node("reciprocal", (base,))
    if exponent % 1 == 0:
        # All negative powers share one division.
        return _node("power", (base,), int(exponent)) if exponent > 0 else _power(base**-1, -exponent)
    return _power(sqrt(base), 2 * exponent) if exponent % 0.5 == 0 else exp(exponent * log(base))


def exp(x: Value) -> Expr:
    """The exponential function."""
    return _apply("exp", as_expr(x))


def log(x: Value) -> Expr:
    """The natural logarithm."""
    return _apply("log", as_expr(x))


def sqrt(x: Value) -> Expr:
    """The square root."""
    return _apply("sqrt", as_expr(x))


def where(condition: Value, if_true: Value, if_false: Value) -> Expr:
    """`if_true` where the condition holds, otherwise `if_false`: the way to branch inside a closure."""
    test, a, b = as_expr(condition), as_expr(if_true), as_expr(if_false)
    if test.op == "number":
        return a if test.detail else b
    return a if a is b else _node("where", (test, a, b))


def total(summand: Expr) -> Expr:
    """The sum of a formula over the rows of its table."""
    return ZERO if summand is ZERO else _node("total", (summand,), None, summand.depends & ~ROW)


_NUMPY_FUNCTIONS: dict[str, Callable[..., Expr]] = {
    "exp": exp,
    "expm1": lambda x: exp(x) - 1,
    "log": log,
    "log1p": lambda x: log(1 + x),
    "log10": lambda x: log(x) / log(10.0),
    "sqrt": sqrt,
    "cbrt": lambda x: where(x < 0, -1.0, 1.0) * abs(x) ** (1 / 3),
    "square": lambda x: x * x,
    "sinh": lambda x: (exp(x) - exp(-x)) / 2,
    "cosh": lambda x: (exp(x) + exp(-x)) / 2,
    "tanh": lambda x: 1 - 2 / (exp(2 * x) + 1),
    "absolute": abs,
    "minimum": lambda a, b: where(a < b, a, b),
    "maximum": lambda a, b: where(a < b, b, a),
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "negative": operator.neg,
    "power": operator.pow,
    "equal": operator.eq,
    "not_equal": operator.ne,
    "less": operator.lt,
    "less_equal": operator.le,
    "greater": operator.gt,
    "greater_equal": operator.ge,
}


def walk(roots: Iterable[Expr], stop: Container[Expr] = ()) -> list[Expr]:
    """The nodes under `roots`, arguments first. Nodes in `stop` are listed but not entered."""
    order: list[Expr] = []
    seen: set[Expr] = set()
    stack = [(root, False) for root in reversed(list(roots))]
    while stack:
        node, entered = stack.pop()
        if entered:
            order.append(node)
        elif node not in seen:
            seen.add(node)
            stack.append((node, True))
            if node not in stop:
                stack.extend((arg, False) for arg in reversed(node.args))
    return order


_REBUILD: dict[str, Callable[..., Expr]] = {
    "add": _add,
    "multiply": _multiply,
    "reciprocal": lambda x: x**-1,
    "where": where,
    "total": total,
}


def substitute(roots: Iterable[Expr], replacements: Mapping[Expr, Value]) -> list[Expr]:
    """The formulas with some nodes replaced, and simplified again."""
    roots = list(roots)
    new = {node: as_expr(value) for node, value in replacements.items()}
    for node in walk(roots, replacements):
        if node in new:
            continue
        args = tuple(new[arg] for arg in node.args)
        if all(map(operator.is_, args, node.args)):
            new[node] = node
        elif node.op == "power":
            new[node] = _power(args[0], node.detail)
        else:
            new[node] = _REBUILD[node.op](*args) if node.op in _REBUILD else _apply(node.op, *args)
    return [new[root] for root in roots]


def fingerprint(roots: Iterable[Expr]) -> str:
    """A digest that is equal for equal formulas, in any process."""
    roots = list(roots)
    index = {node: i for i, node in enumerate(walk(roots))}
    nodes = [(node.op, node.detail, node.depends, [index[arg] for arg in node.args]) for node in index]
    return hashlib.sha256(repr((nodes, [index[root] for root in roots])).encode()).hexdigest()
