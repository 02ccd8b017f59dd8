"""Arrays of states of a `Solution`."""

import math
from collections.abc import Mapping, Sequence
from ctypes import c_int64
from typing import Any

import numpy as np

from nonideal.compiled.calling import Doubles, doubles, load_kernel
from nonideal.errors import InputError
from nonideal.phases.arrays import (
    BULK_PROPERTIES,
    Array,
    Chunk,
    Indices,
    PointView,
    States,
    common_shape,
    read_pair,
)
from nonideal.phases.gas_limit import would_condense
from nonideal.phases.gas_state import NEGATIVE_FRACTION_LIMIT, GasState
from nonideal.phases.state_pairs import PAIR_CODES, flash_error
from nonideal.thermo.mixture import Mixture, mixture_kernel
from nonideal.thermo.structs import Point

_PAIRS = {pair.replace("V", "D"): code for pair, code in PAIR_CODES.items()}


class GasStates(States):
    """The states that a call of `Solution.evaluate` asks for."""

    def __init__(self, gas: GasState, state: Mapping[str, Any]) -> None:
        self.gas = self.phase = gas
        self.parameters, self.mixture, self.extremes = gas._parameters, gas._mixture.copy(), []
        self.weights = self.mixture.ideal_gas.molecular_weights
        state = {name: values for name, values in state.items() if values is not None}
        if "X" in state and "Y" in state:
            raise InputError("Give X or Y, not both.")
        self.row_kind = "Y" if "Y" in state else "X"
        rows = self._read_composition(state.pop(self.row_kind, None))
        pair, self.first, self.second = read_pair(state, list(_PAIRS), gas.basis)
        self.pair_code = _PAIRS[pair]
        shapes = [self.first.values.shape, self.second.values.shape]
        self.shape = common_shape(*shapes, *([] if rows is None else [rows.shape[:-1]]))
        n = len(self.weights)
        self.rows = None if rows is None else np.broadcast_to(rows, (*self.shape, n)).reshape(-1, n)
        by_species = dict.fromkeys(("X", "Y", "fugacity_coefficients"), (n,))
        self.property_shapes = {**dict.fromkeys(BULK_PROPERTIES, ()), **by_species}
        self.validated = (
            gas._valid_range(self.mixture.x) if rows is None else self.parameters.closure.valid_range
        )
        self._vapour = gas._lone_vapour(self.mixture.x) if rows is None else None
        self._supersaturated: list[tuple[float, float]] = []
        if self._vapour:
            self.one_phase_above = self._vapour.critical.Tc

    def _read_composition(self, composition: Any) -> Array | None:
        """Rows of amounts, or None after setting the one composition of all states."""
        if composition is None:
            return None
        try:
            rows = None if isinstance(composition, str | Mapping) else np.asarray(composition, dtype=float)
        except (TypeError, ValueError):
            raise InputError(
                f"{self.row_kind} must be one composition, or an array with a row a state."
            ) from None
        if rows is None or rows.ndim < 2:
            self.mixture.set_composition(self.gas._mole_fractions(composition, self.row_kind))
            return None
        if rows.shape[-1] != len(self.weights):
            raise InputError(
                f"{self.row_kind} has rows of {rows.shape[-1]}, but there are {len(self.weights)} species."
            )
        return rows

    def solve(self, mixture: Mixture, chunk: Chunk, chosen: Any) -> Indices:
        first, second = chunk.first[chosen], chunk.second[chosen]
        n, x, weight = len(first), self.mixture.x, self.mixture.data.molecular_weight
        if self.rows is not None:
            x = self._mole_fractions(self.rows[chunk.where][chosen])
            weight = x @ self.weights
        table = np.empty((3 + len(Point._fields), n))
        table[0], table[1] = self.first.molar(first, weight), self.second.molar(second, weight)
        arguments = c_int64, c_int64, Doubles, Doubles, c_int64
        solve_states = load_kernel(*mixture_kernel("arrays", "solve_states", None, *arguments))
        solve_states(mixture.address, self.pair_code, n, doubles(table), doubles(x), self.rows is not None)
        solved, point = table[2] == 0, Point(*table[3:])
        view: Any = PointView(point, weight, self.gas)
        for name, out in chunk.out.items():
            out[chosen] = getattr(view, name) if name in BULK_PROPERTIES else self._by_species(name, view, x)
        reduced = self.gas._counted_density(view.T, view.density_mole, x)
        self.note_extremes(view.T[solved], view.P[solved], reduced[solved])
        if self._vapour and (cold := solved & (view.T < self.one_phase_above)).any():
            T, P = view.T[cold], view.P[cold]
            if (wet := would_condense(self._vapour, T, P)).any():
                self._supersaturated.append((T[wet][0], P[wet][0]))
        return np.flatnonzero(~solved)

    def _mole_fractions(self, rows: Array) -> Array:
        """As the setters normalise them. A row that they would refuse becomes NaN, and so fails."""
        valid = rows.min(axis=1) >= NEGATIVE_FRACTION_LIMIT * rows.sum(axis=1)
        x = np.maximum(rows, 0.0, order="C")
        if self.row_kind == "Y":
            x /= self.weights
        x *= np.where(valid, 1 / x.sum(axis=1), math.nan)[:, None]
        return x

    def _by_species(self, name: str, view: Any, x: Array) -> Array:
        if name != "fugacity_coefficients":
            return x if name == "X" else x * self.weights / np.reshape(view.mean_molecular_weight, (-1, 1))
        rows, mixture = (
            np.array(np.broadcast_to(x, (len(view.T), len(self.weights))), order="C"),
            self.mixture.copy(),
        )
        arguments = c_int64, Doubles, Doubles, Doubles
        potentials = load_kernel(*mixture_kernel("species", "potentials_of_states", None, *arguments))
        potentials(mixture.address, len(rows), doubles(view.T), doubles(view.density_mole), doubles(rows))
        return np.exp(rows) / view.Z[:, None]

    def explain(self, index: int, first: float, second: float, names: Sequence[str]) -> None:
        mixture = self.mixture.copy()
        if self.rows is not None:
            mixture.set_composition(self.gas._mole_fractions(self.rows[index], self.row_kind))
        weight = mixture.data.molecular_weight
        a, b = self.first.molar(np.float64(first), weight), self.second.molar(np.float64(second), weight)
        if status := mixture.flash(self.pair_code, a, b):
            substance = self.gas._describe_composition(mixture.x)
            raise flash_error(status, self.describe(first, second), self.parameters.closure, substance)

    def warn_outside(self, T_low: float, T_high: float, P: float, reduced_density: float) -> None:
        self.gas._warn_outside_range(self.validated, T_low, T_high, P, reduced_density)
        if self._vapour and self._supersaturated:
            self.gas._warn_supersaturated(self._vapour, *min(self._supersaturated))
