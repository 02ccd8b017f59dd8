"""CoolProp's multi-fluid model as a closure."""

from collections.abc import Mapping, Sequence
from ctypes import c_int64

import numpy as np
from numpy.typing import NDArray

from nonideal.compiled.calling import Doubles, kernel_address
from nonideal.models.closure import NEARLY_PURE, Closure, Component, ValidRange
from nonideal.models.reference import layout as at
from nonideal.models.reference.identification import equation_of
from nonideal.models.reference.library import Terms
from nonideal.models.reference.members import Member, member_of, safe_when_dilute
from nonideal.models.reference.pairs import (
    Pair,
    departure_functions,
    estimate_factors,
    estimated_cross,
    listed_pairs,
    missing_partners,
    without_offset,
)
from nonideal.models.reference.terms import tabulate
from nonideal.models.residual import Functions, Residual
from nonideal.models.tracing import Constants


def _functions() -> Functions:
    module, arguments = f"{__package__}.kernels.functions", (Doubles, Doubles, c_int64, Doubles, c_int64)
    return Functions(*(kernel_address(module, name, None, *arguments) for name in Functions._fields))


def _model(components: Sequence[Component]) -> tuple[list[Member], list[Pair], dict[str, Terms]]:
    """The members, the listed pairs, and the terms of all their functions.

    A phase that CoolProp covers in full gets CoolProp's model unchanged, faults included.
    """
    members = [member_of(component) for component in components]
    pairs = listed_pairs(members)
    departures = {pair.function: departure_functions().get(pair.function, []) for pair in pairs}
    if missing_partners(members, pairs) or not all(member.own for member in members):
        members = [safe_when_dilute(member) for member in members]
        departures = {name: without_offset(terms) for name, terms in departures.items()}
    equations = {one.name: one.alphar for member in members for one in (member.first, member.second)}
    return members, pairs, equations | departures


def _species_table(members: Sequence[Member], rows: Mapping[str, int]) -> NDArray[np.float64]:
    table = np.zeros((at.SPECIES_COLUMNS, len(members)))
    table[at.FIRST_FUNCTION : at.T_SLOPE] = np.transpose(
        [
            (rows[one.first.name], rows[one.second.name], one.share, one.own_share, *one.delta_limits())
            for one in members
        ]
    )
    table[at.FACTORS :] = np.concatenate(estimate_factors(members))
    return table


def _pair_table(
    members: Sequence[Member], pairs: Sequence[Pair], rows: Mapping[str, int]
) -> NDArray[np.float64]:
    table = np.zeros((at.PAIR_COLUMNS, len(pairs)))
    for_T, for_V = estimate_factors(members)
    for column, pair in zip(table.T, pairs, strict=True):
        column[at.PAIR_F], column[at.PAIR_FUNCTION] = pair.F, rows[pair.function]
        for block, beta, cross, factors in (
            (at.PAIR_T, pair.beta_T, pair.cross_T, for_T),
            (at.PAIR_V, pair.beta_V, pair.cross_V, for_V),
        ):
            column[block + at.FITTED], column[block + at.BETA_SQUARED] = 2 * beta * cross, beta**2
            column[block + at.ESTIMATED] = 2 * estimated_cross(factors, pair.i, pair.j)
    return table


def _line(member: Member, origin: str) -> str:
    if member.own is None:
        references = " and ".join(dict.fromkeys([member.first.name, member.second.name]))
        return f"estimated by corresponding states with {references}; critical point: {origin}"
    line = f"CoolProp's {member.own.name} ({member.own.reference})"
    return f"{line}; when dilute, estimated from {member.first.name}" if member.own_share else line


class ReferenceClosure(Closure):
    """A closure whose kernels read tables, where others compile a formula."""

    def formula(self, constants: Constants, mixing: str | None) -> None:
        return None

    def residual(self, components: Sequence[Component], constants: Constants, mixing: str | None) -> Residual:
        members, pairs, functions = _model(components)
        slots, rows = tabulate(functions)
        indices = np.array([(pair.i, pair.j) for pair in pairs], np.int64).reshape(-1, 2)
        tables = _species_table(members, rows), _pair_table(members, pairs, rows)
        return Residual(_functions(), self.has_liquid, slots, *tables, indices)

    def range_at(self, components: Sequence[Component], x: NDArray[np.float64]) -> ValidRange:
        """A nearly pure species' own, with no upper T: every flame passes it, where the gas is near ideal."""
        if x[k := int(x.argmax())] >= NEARLY_PURE and (equation := equation_of(components[k])):
            return ValidRange(T_min=equation.T_min * (1 - 1e-9), P_max=equation.P_max)
        return self.valid_range

    def describe(self, component: Component, origin: str) -> str:
        return _line(member_of(component), origin)

    def describe_all(self, components: Sequence[Component], origins: Sequence[str]) -> list[str]:
        """The lines of `describe`, with the estimates that depend on which species are together."""
        members, pairs, _ = _model(components)
        lines = [_line(member, origin) for member, origin in zip(members, origins, strict=True)]
        for k, partners in missing_partners(members, pairs).items():
            lines[k] += f"; estimated pairs with {', '.join(components[j].name for j in partners)}"
        return lines


COOLPROP = ReferenceClosure(
    name="coolprop",
    citation="Bell, Wronski, Quoilin and Lemort (2014), doi:10.1021/ie4033999, and each fluid's own source",
    alphar={},  # no formula and no choice of mixing rule
    fallback="CoolProp's equation where it has one, and otherwise corresponding states",
)
