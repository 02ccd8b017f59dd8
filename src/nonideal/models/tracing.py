"""Run a closure's Python function on symbols, to get its formula."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError, suggestion
from nonideal.expressions import Expr, Value
from nonideal.expressions import graph as g

T = g.symbol("T", g.TEMPERATURE)
RHO = g.symbol("rho", g.DENSITY)
X = g.symbol("x", g.COMPOSITION | g.SPECIES)
X_FIRST = g.symbol("first.x", g.COMPOSITION | g.PAIR)
X_SECOND = g.symbol("second.x", g.COMPOSITION | g.PAIR)

Columns = Mapping[str, NDArray[np.float64]]


@dataclass(frozen=True)
class Constants:
    """A closure's constants for one list of species, in SI units with kmol: a column for each name."""

    species: Columns
    pairs: Columns = field(default_factory=dict)
    pair_species: NDArray[np.int64] = field(default_factory=lambda: np.zeros((0, 2), np.int64))

    @cached_property
    def n_species(self) -> int:
        return len(self.species["Tc"])


class Row:
    """The constants of any one row of a table, as attributes."""

    def __init__(self, columns: Columns, prefix: str, table: int, inputs: dict[Expr, NDArray[np.float64]]):
        self._columns, self._prefix, self._table, self._inputs = columns, prefix, table, inputs

    def __getattr__(self, name: str) -> Expr:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._columns:
            raise InputError(
                f"The closure uses the constant {name!r}, but there are only {', '.join(self._columns)}."
                + suggestion(name, self._columns)
            )
        if not self._columns[name].any():
            return g.ZERO  # terms that no species has cost nothing
        column = g.symbol(self._prefix + name, self._table)
        self._inputs[column] = self._columns[name]
        return column


class Mix(Row):
    """The mixture as a closure sees it.

    `Tc` (K), `Pc` (Pa), `Vc` (m³/kmol), `omega`, `molecular_weight` (kg/kmol) and the closure's own constants
    are attributes that stand for each species in turn. The methods sum over species.
    """

    def __init__(self, constants: Constants, inputs: dict[Expr, NDArray[np.float64]]) -> None:
        super().__init__(constants.species, "species.", g.SPECIES, inputs)
        self._constants = constants

    def mean(self, per_species: Value) -> Expr:
        """Σ xᵢ fᵢ."""
        return _weighted_sum(X, per_species)

    def like_pairs(self, per_species: Value) -> Expr:
        """Σ xᵢ² fᵢ: the diagonal of a double sum."""
        return _weighted_sum(X * X, per_species)

    def listed_pairs(self, per_pair: Callable[[Row, Row, Row], Value]) -> Expr:
        """Σ 2 xᵢ xⱼ f(i, j, pair) over the unlike pairs that have constants of their own."""
        species, members = self._constants.species, self._constants.pair_species
        if not len(members):
            return g.ZERO
        first, second = (
            Row(
                {name: column[members[:, side]] for name, column in species.items()},
                prefix,
                g.PAIR,
                self._inputs,
            )
            for side, prefix in enumerate(["first.", "second."])
        )
        pair = Row(self._constants.pairs, "pair.", g.PAIR, self._inputs)
        return 2 * _weighted_sum(X_FIRST * X_SECOND, per_pair(first, second, pair))


def _weighted_sum(weight: Expr, term: Value) -> Expr:
    term = g.as_expr(term)
    if term.depends & g.COMPOSITION:
        raise InputError("A sum over species cannot hold another sum: take the inner one out as a factor.")
    if term.depends & g.ROW & ~weight.depends:
        raise InputError("Inside listed_pairs, take constants from its arguments, not from the mixture.")
    return g.total(weight * term)


Helmholtz = Callable[[Expr, Expr, Mix], Value]
DensityLimit = Callable[[Expr, Mix], Value]


@dataclass(frozen=True)
class Formula:
    """A traced closure: αʳ, the density it cannot exceed, and the values of the columns they read."""

    alphar: Expr
    max_density: Expr
    inputs: Mapping[Expr, NDArray[np.float64]]


def trace(alphar: Helmholtz, max_density: DensityLimit, constants: Constants) -> Formula:
    """Record what a closure's functions compute for these species."""
    inputs: dict[Expr, NDArray[np.float64]] = {}
    mix = Mix(constants, inputs)
    roots = g.as_expr(alphar(T, RHO, mix)), g.as_expr(max_density(T, mix))
    if any(root.depends & g.ROW for root in roots):
        raise InputError("The closure returns one value for each species. Combine them, as in mix.mean(...).")
    return Formula(*roots, {node: inputs[node] for node in g.walk(roots) if node in inputs})
