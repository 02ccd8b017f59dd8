"""Arrays of states of a `Fluid`."""

import math
from collections.abc import Mapping, Sequence
from ctypes import addressof, c_int64
from typing import Any

import numpy as np

from nonideal.compiled.calling import Doubles, doubles, load_kernel
from nonideal.models.closure import ValidRange
from nonideal.phases.arrays import BULK_PROPERTIES, Chunk, Indices, PointView, States, common_shape, read_pair
from nonideal.phases.fluid_errors import fluid_error
from nonideal.phases.fluid_state import FLUID_PAIRS, FluidState
from nonideal.thermo import fluid_structs as f
from nonideal.thermo import structs as c
from nonideal.thermo.mixture import Mixture, mixture_kernel

_PAIRS = {
    pair.replace("V", "D")[:: -1 if swapped else 1]: code for pair, (code, swapped) in FLUID_PAIRS.items()
}
_ONE_PHASE_ONLY = ("cp", "sound_speed", "isothermal_compressibility", "thermal_expansion", "joule_thomson")


class FluidStates(States):
    """The states that a call of `Fluid.evaluate` asks for."""

    def __init__(self, fluid: FluidState, state: Mapping[str, Any]) -> None:
        self.fluid = self.phase = fluid
        self.parameters, self.mixture, self.extremes = fluid._substance.parameters, fluid._mixture.copy(), []
        pair, self.first, self.second = read_pair(state, list(_PAIRS), fluid.basis)
        self.pair_code = _PAIRS[pair]
        self.shape = common_shape(self.first.values.shape, self.second.values.shape)
        self.property_shapes = dict.fromkeys((*BULK_PROPERTIES, "Q", "fugacity_coefficient"), ())
        self._critical_volume = self.parameters.components[0].critical.Vc
        T_min, T_max, P_max, rho_max = fluid._validated
        self.validated = ValidRange(T_min, T_max, P_max, rho_max * self._critical_volume)
        is_plain = fluid._data.kind != f.SATURATION_ONLY and fluid._branch != c.LIQUID
        self.one_phase_above = fluid._data.Tc if is_plain else math.inf

    def _flash(self, mixture: Mixture, first: Any, second: Any) -> Any:
        fluid = self.fluid
        table = np.empty((4 + len(c.Point._fields), len(first)))
        table[0], table[1] = self.first.molar(first, fluid._weight), self.second.molar(second, fluid._weight)
        arguments = f.FluidData, c_int64, c_int64, c_int64, Doubles
        solve = load_kernel(*mixture_kernel("fluid_arrays", "solve_fluid_states", None, *arguments))
        solve(
            mixture.address, addressof(fluid._data), self.pair_code, fluid._branch, len(first), doubles(table)
        )
        return table[2], table[3], c.Point(*table[4:])

    def solve(self, mixture: Mixture, chunk: Chunk, chosen: Any) -> Indices:
        status, Q, point = self._flash(mixture, chunk.first[chosen], chunk.second[chosen])
        solved = status == c.OK
        view: Any = PointView(point, self.fluid._weight, self.fluid)
        Tc, _, Vc, _ = self.parameters.components[0].critical
        reduced = self.parameters.closure.counted_density(view.T, point.rho, Tc, Vc)
        self.note_extremes(view.T[solved], view.P[solved], reduced[solved])
        for name, out in chunk.out.items():
            if name == "fugacity_coefficient":
                values = np.exp(view.gibbs_departure_mole / (self.fluid._R * view.T))
            else:
                values = Q if name == "Q" else getattr(view, name)
            out[chosen] = values
            solved &= np.isfinite(values)
            if name.startswith(_ONE_PHASE_ONLY):
                solved &= (Q == 0) | (Q == 1)
        return np.flatnonzero(~solved)

    def explain(self, index: int, first: float, second: float, names: Sequence[str]) -> None:
        (status,), (Q,), point = self._flash(self.mixture.copy(), np.array([first]), np.array([second]))
        if status:
            raise fluid_error(
                int(status), self.describe(first, second), self.fluid._substance, self.fluid._branch
            )
        twin = self.fluid.copy()  # type: ignore[attr-defined]
        twin._restore(twin.basis, twin._branch, np.ravel(point), Q)
        for name in names:
            getattr(twin, name)

    def warn_outside(self, T_low: float, T_high: float, P: float, reduced_density: float) -> None:
        for T in (T_low, T_high):
            self.fluid._warn_outside(T, P, reduced_density / self._critical_volume)
