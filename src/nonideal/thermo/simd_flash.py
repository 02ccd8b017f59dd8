"""A whole flash as one traced formula, for large arrays of a gas with few species.

The species' constants are folded in, Newton's method is unrolled, and sixteen states run at a time with no
branches. The formula also says whether each answer is certain; the others go to the ordinary solver.
"""

import ctypes
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from nonideal.compiled import cache
from nonideal.expressions import Expr, llvm_text, log, where
from nonideal.expressions import graph as g
from nonideal.expressions.llvm_text import SLOTS, Place
from nonideal.models import tracing
from nonideal.models.staging import GENERATED_FUNCTION, scaled_derivatives
from nonideal.models.tracing import Constants, Formula
from nonideal.thermo import structs as c
from nonideal.thermo.formulas import nasa9, point_from
from nonideal.thermo.ideal_gas import IdealGas
from nonideal.thermo.structs import Point

PAIRS = (c.TP, c.TD, c.UD)
LANES = 16  # several hardware vectors, so that their long chains of dependent steps overlap
# Last Newton steps this small leave an error near round-off. u(T) can be sharply curved, in a rounded band.
_SETTLED, _SETTLED_T = 1e-7, 1e-9


def _unrolled(formula: Formula, constants: Constants, x: dict[int, Expr]) -> list[Expr]:
    """αʳ and the density limit, with each sum over species or pairs written out."""
    roots = [formula.alphar, formula.max_density]
    totals = [node for node in g.walk(roots) if node.op == "total"]
    rows: list[tuple[int, int, dict[Expr, Expr]]] = [(g.SPECIES, k, {tracing.X: x[k]}) for k in x]
    for row, (i, j) in enumerate(constants.pair_species):
        if i in x and j in x:
            rows.append((g.PAIR, row, {tracing.X_FIRST: x[i], tracing.X_SECOND: x[j]}))
    sums = dict.fromkeys(totals, g.ZERO)
    for table, row, fractions in rows:
        values = {column: data[row] for column, data in formula.inputs.items() if column.depends & table}
        over_table = [node for node in totals if node.args[0].depends & table]
        terms = g.substitute([node.args[0] for node in over_table], {**values, **fractions})
        for node, term in zip(over_table, terms, strict=True):
            sums[node] += term
    return g.substitute(roots, sums)


class TracedGas:
    """The properties of a mixture as formulas. `x` holds the mole fractions of the species present."""

    def __init__(
        self, formula: Formula, constants: Constants, ideal_gas: IdealGas, x: dict[int, Expr]
    ) -> None:
        alphar, self._max_density = _unrolled(formula, constants, x)
        self._alphas, self._ideal_gas, self._x = scaled_derivatives(alphar), ideal_gas, x
        self._mixing_entropy = -sum(where(share > 0, share * log(share), 0.0) for share in x.values())

    def _ideal(self, T: Expr) -> tuple[Expr, Expr, Expr]:
        gas = self._ideal_gas
        pieces = {k: gas.pieces[gas.first_piece[k] : gas.first_piece[k + 1]] for k in self._x}
        blend: list[Expr] = []
        for bound in sorted({bound for own in pieces.values() for bound in own[:, 0]}, reverse=True):
            rows = {k: own[np.searchsorted(own[:, 0], bound)] for k, own in pieces.items()}
            below = [sum((self._x[k] * row[i] for k, row in rows.items()), g.ZERO) for i in range(1, 10)]
            blend = [where(bound < T, a, b) for a, b in zip(blend, below, strict=True)] if blend else below
        return nasa9(blend, T, 1 / T, log(T))

    def _point(self, T: Expr, rho: Expr, real: bool = True) -> Point:
        gas = self._ideal_gas
        cp0, h0, s0 = self._ideal(T)
        s0 += self._mixing_entropy - log(rho * T * (gas.R / gas.P_reference))
        alphas = g.substitute(self._alphas, {tracing.T: T, tracing.RHO: rho}) if real else [g.ZERO] * 6
        return point_from(T, rho, gas.R, (cp0, h0, s0), tuple(alphas))

    def flash(self, pair: int, a: Expr, b: Expr) -> tuple[Point, Expr]:
        """The state for one of `PAIRS`, and 1 where it is certainly the ordinary solver's too."""
        T, rho, settled = a, b, g.ONE
        if pair == c.TP:
            rho = b / (self._ideal_gas.R * T)
            for _ in range(4):
                point = self._point(T, rho)
                step = (b - point.P) / point.dP_drho
                rho, settled = rho + step, abs(step) < _SETTLED * rho
        elif pair == c.UD:
            T = g.as_expr(1200.0)
            for real in (False, False, False, True, True, True):
                point = self._point(T, rho, real)
                step = (a - point.u) / point.cv
                T, settled = T + step, abs(step) < _SETTLED_T * T
            settled *= T < 6000.0  # NASA polynomials turn over beyond their range
        point = self._point(T, rho)
        (limit,) = g.substitute([self._max_density], {tracing.T: T})
        (dilute,) = g.substitute([self._alphas[2]], {tracing.T: T, tracing.RHO: 1e-6 * limit})
        one_branch = dilute > -2e-6  # as in `may_have_loop`
        conditions: list[Any] = [point.P > 0, point.dP_drho > 0, point.cv > 0, rho > 0, rho < 0.5 * limit]
        certain = math.prod([*conditions, T > c.T_MIN, T < c.T_MAX, one_branch], start=settled)
        return point._replace(P=b) if pair == c.TP else point, g.as_expr(certain)  # type: ignore[arg-type]


@dataclass(frozen=True)
class Program:
    """Compiled formulas over a table whose first rows are inputs and whose other rows are results."""

    function: "ctypes._CFunctionType"
    n_rows: int

    def run(self, uniform: NDArray[np.float64], table: NDArray[np.float64]) -> None:
        """`table` has `n_rows` rows, whose length is a multiple of LANES."""
        self.function(uniform.ctypes.data, table.ctypes.data, table.shape[1], None, 0)


def compile_program(uniform: Sequence[Expr], inputs: Sequence[Expr], results: Sequence[Expr]) -> Program:
    """Compile formulas of the symbols in `uniform`, which all states share, and of those in `inputs`."""
    known = {symbol: Place(SLOTS, i) for i, symbol in enumerate(uniform)}
    known |= {symbol: Place(g.SPECIES, i) for i, symbol in enumerate(inputs)}
    stores = [(result, Place(g.SPECIES, len(inputs) + i)) for i, result in enumerate(results)]
    engine = cache.load(
        f"{g.fingerprint([*uniform, *inputs, *results])} {cache.source_digest(__name__)}",
        lambda: llvm_text.module([llvm_text.function("entry", known, stores, LANES)], LANES),
    )
    return Program(GENERATED_FUNCTION(engine.get_function_address("entry")), len(inputs) + len(results))
