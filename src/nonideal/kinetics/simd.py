"""The parts of the rates that take many logarithms and exponentials, as SIMD functions over a table."""

import functools
import math

from nonideal.compiled import cache
from nonideal.expressions import Expr, exp, graph, llvm_text, log, where
from nonideal.expressions.llvm_text import SLOTS, Place
from nonideal.kinetics import structs as c

_LN10 = math.log(10.0)
_T = graph.symbol("T", graph.TEMPERATURE)
_COLUMNS = [graph.symbol(f"column {i}", graph.SPECIES) for i in range(c.FALLOFF_COLUMNS)]


def _log10(x: Expr) -> Expr:
    return log(where(x < c.TINY, c.TINY, x)) / _LN10


def _troe_centre() -> Expr:
    """log₁₀ F_cent. Lindemann's form is Troe's with all four constants zero."""
    A, per_T3, per_T1, T2 = _COLUMNS[c.TROE : c.TROE + 4]
    return _log10((1 - A) * exp(-_T * per_T3) + A * exp(-_T * per_T1) + where(T2, exp(-T2 / _T), 0.0))


def _falloff() -> Expr:
    high, low, centre = _COLUMNS[c.HIGH], _COLUMNS[c.LOW], _COLUMNS[c.LOG_CENTRE]
    reduced = _COLUMNS[c.COLLIDERS] * low / (high + c.TINY)
    shifted = _log10(reduced) - 0.4 - 0.67 * centre
    width = (0.75 - 1.27 * centre - 0.14 * shifted) ** 2
    broadening = exp(_LN10 * centre * width / (width + shifted**2))
    return where(_COLUMNS[c.IS_ACTIVATED], low, high * reduced) * broadening / (1 + reduced)


def _text() -> str:
    known = {_T: Place(SLOTS, 0)} | {node: Place(graph.SPECIES, i) for i, node in enumerate(_COLUMNS)}
    results = (exp(_COLUMNS[0]), 0), (_troe_centre(), c.LOG_CENTRE), (_falloff(), c.CONSTANT)
    return llvm_text.module(
        [
            llvm_text.function(name, known, [(formula, Place(graph.SPECIES, column))])
            for name, (formula, column) in zip(c.SIMD_FUNCTIONS, results, strict=True)
        ]
    )


@functools.cache
def addresses() -> dict[str, int]:
    """The address of each of `SIMD_FUNCTIONS`."""
    engine = cache.load(f"{__name__} {cache.source_digest(__name__)}", _text)
    return {name: engine.get_function_address(name) for name in c.SIMD_FUNCTIONS}
