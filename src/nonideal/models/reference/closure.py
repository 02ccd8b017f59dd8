"""CoolProp's multi-fluid model as a closure."""

from collections.abc import Sequence
from ctypes import c_int64

import numpy as np

from nonideal.compiled.calling import Doubles, kernel_address
from nonideal.models.closure import Closure, Component
from nonideal.models.reference import layout as at
from nonideal.models.reference.members import member_of
from nonideal.models.reference.terms import tabulate
from nonideal.models.residual import Functions, Residual
from nonideal.models.tracing import Constants


def _functions() -> Functions:
    module, arguments = f"{__package__}.kernels.functions", (Doubles, Doubles, c_int64, Doubles, c_int64)
    return Functions(*(kernel_address(module, name, None, *arguments) for name in Functions._fields))


class ReferenceClosure(Closure):
    """A closure whose kernels read tables, where others compile a formula."""

    def formula(self, constants: Constants, mixing: str | None) -> None:
        return None

    def residual(self, components: Sequence[Component], constants: Constants, mixing: str | None) -> Residual:
        members = [member_of(component) for component in components]
        functions = {one.name: one.alphar for member in members for one in (member.first, member.second)}
        slots, rows = tabulate(functions)
        species = np.zeros((at.SPECIES_COLUMNS, len(members)))
        for k, member in enumerate(members):
            species[at.ROOT_T :, k] = (
                np.sqrt(member.T_reducing),
                np.cbrt(member.V_reducing),
                member.delta_max,
                rows[member.first.name],
                rows[member.second.name],
                member.share,
            )
        return Residual(_functions(), self.has_liquid, slots, species)

    def describe(self, component: Component, origin: str) -> str:
        member = member_of(component)
        if not member.estimated:
            return f"CoolProp's equation for {member.first.name} ({member.first.reference})"
        references = " and ".join(dict.fromkeys([member.first.name, member.second.name]))
        return f"estimated by corresponding states with {references}; critical point: {origin}"


COOLPROP = ReferenceClosure(
    name="coolprop",
    citation="Bell, Wronski, Quoilin and Lemort (2014), doi:10.1021/ie4033999, and each fluid's own source",
    alphar={},  # no formula and no choice of mixing rule
)
