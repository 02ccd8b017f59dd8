"""How a `SolutionArray` reads and sets its states: by `evaluate` where that serves, and else one by one."""

import math
import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError, NonidealError
from nonideal.phases import gas_transport
from nonideal.phases.arrays import BULK_PROPERTIES, Array
from nonideal.phases.selection import PER_SPECIES
from nonideal.phases.solution import Solution
from nonideal.phases.solution_array.storage import Storage, as_values
from nonideal.phases.state_pairs import VARIABLES
from nonideal.thermo.structs import T_MAX, T_MIN

_ROUND_OFF = 1e-14
_STATE_NAME = re.compile("[TPDVHUSQ]{2}[XYQ]?")


def is_state_name(phase: Any, name: str) -> bool:
    """Whether this is one of the phase's TP, HPY and the like."""
    return bool(_STATE_NAME.fullmatch(name)) and hasattr(type(phase), name)


class ArrayStates:
    """Some or all of a storage's states, in a shape. A change that fails for one state changes none."""

    __slots__ = ("_rows", "_shape", "_species", "_storage")
    _storage: Storage
    _rows: NDArray[np.intp] | None  # None is all of them, however many there come to be
    _shape: tuple[int, ...] | None  # None is a list of those
    _species: list[int] | None

    @property
    def shape(self) -> tuple[int, ...]:
        """The number of states along each axis."""
        return (self._storage.states.size,) if self._shape is None else self._shape

    @property
    def size(self) -> int:
        """The number of states."""
        return math.prod(self.shape)

    @property
    def ndim(self) -> int:
        """The number of axes."""
        return len(self.shape)

    @property
    def _is_mixture(self) -> bool:
        return isinstance(self._storage.phase, Solution)

    @property
    def _where(self) -> Any:
        return slice(None) if self._rows is None else self._rows

    @property
    def _states(self) -> Array:
        return self._storage.states.values[self._where]

    def _shaped(self, flat: NDArray[Any]) -> Any:
        return flat.reshape(self.shape + flat.shape[1:])[()]

    def _flat(self, name: str, values: Any, extra_axes: tuple[int, ...] = ()) -> Array:
        """Numbers for every state, from anything that broadcasts to them."""
        try:
            array = np.asarray(values, dtype=float)
        except (TypeError, ValueError):
            raise InputError(f"{name} must be a number or an array of numbers, not {values!r:.80}.") from None
        try:
            return np.broadcast_to(array, self.shape + extra_axes).reshape(self.size, *extra_axes)
        except ValueError:
            raise InputError(
                f"{name} has the shape {array.shape}, which does not broadcast to {self.shape + extra_axes}."
            ) from None

    def _read(self, name: str) -> Any:
        """A property of every state."""
        values = self._read_flat(name)
        if self._species is not None and name in PER_SPECIES:
            values = values[:, self._species]
        return self._shaped(values)

    def _read_flat(self, name: str) -> NDArray[Any]:
        phase, states = self._storage.scratch, self._states
        if name in ("T", "density_mass"):
            return states[:, int(name != "T")].copy()
        if self._is_mixture and name in ("X", "Y"):
            amounts = states[:, 2:] / (phase.molecular_weights if name == "X" else 1.0)
            return amounts / amounts.sum(axis=1, keepdims=True) if name == "X" else amounts
        if self._is_mixture and name in ("viscosity", "thermal_conductivity"):
            X = self._read_flat("X")
            density = states[:, 1] / (X @ phase.molecular_weights)
            return gas_transport.transport_at(phase, name, states[:, 0], density, X)
        if len(states) > 1 and (
            name in BULK_PROPERTIES or (self._is_mixture and name == "fugacity_coefficients")
        ):
            given = {"T": states[:, 0], "density_mass": states[:, 1], **self._composition()}
            out = phase.evaluate(name, on_error="nan", **given)
            if not out["failed"].any():  # or else the loop names the state and the cause
                return out[name]
        return self._collect(lambda phase, _: getattr(phase, name))

    def _composition(self) -> dict[str, Array]:
        """The present composition as `evaluate` takes it; one row is quicker than many."""
        if not self._is_mixture:
            return {}
        Y = self._states[:, 2:]
        return {"Y": Y[0] if (Y[0] == Y).all() else Y}

    def _collect(self, function: Callable[[Any, int], Any]) -> NDArray[Any]:
        """function(phase, number) with the phase in each state in turn."""
        phase = self._storage.scratch
        if not self.size:
            return np.empty((0, *np.shape(function(phase, 0))))
        results = []
        for number, state in enumerate(self._states):
            try:
                phase.state = state
                results.append(function(phase, number))
            except NonidealError as error:
                raise self._located(error, number) from None
        return np.array(results)

    def _checked_row(self, state: Any) -> Array:
        """A row like `phase.state`. One that could have come from a phase is taken without solving for it."""
        row, width = as_values("state", state), self._storage.states.values.shape[1]
        if row.shape != (width,) or row.dtype.kind == "U":
            raise InputError(f"A state is {width} numbers, like the phase's own `state`, not {state!r:.80}.")
        plausible = T_MIN < row[0] < T_MAX and 0 < row[1] < math.inf
        if plausible and self._is_mixture and row.min() >= 0 and abs(row[2:].sum() - 1) < _ROUND_OFF:
            return row.astype(float, copy=False)
        phase = self._storage.scratch
        phase.state = row
        return phase.state

    def _located(self, error: NonidealError, number: int) -> NonidealError:
        index = tuple(map(int, np.unravel_index(number, self.shape)))
        return type(error)(f"At index {index[0] if len(index) == 1 else index}: {error}") if index else error

    def _change_each(self, change: Callable[[Any, int], Any]) -> None:
        """Apply change(phase, number) to every state."""

        def changed(phase: Any, number: int) -> Array:
            change(phase, number)
            return phase.state

        if self.size:
            self._storage.states.put(self._where, self._collect(changed))

    def _set_state(self, name: str, values: Any) -> None:
        """Set TP, HPY or the like. None keeps a variable as it is."""
        if isinstance(values, str) or not hasattr(values, "__len__") or len(values) != len(name):
            raise InputError(f"{name} takes {len(name)} values, not {values!r:.80}.")
        attributes = [VARIABLES[letter].attribute for letter in name[:2]]
        given = {
            attribute: self._read_flat(attribute) if value is None else self._flat(attribute, value)
            for attribute, value in zip(attributes, values, strict=False)
        }
        if name[2:] == "Q":  # rarely set, and the phase has its own rule for three values
            columns = [
                *given.values(),
                self._read_flat("Q") if values[2] is None else self._flat("Q", values[2]),
            ]
            self._change_each(lambda phase, i: setattr(phase, name, [column[i] for column in columns]))
        else:
            self._solve(given, name[2:], values[2] if name[2:] else None)

    def _solve(self, given: Mapping[str, Array], kind: str, composition: Any) -> None:
        """Set a pair from flat arrays under the names that `evaluate` takes, and perhaps X or Y."""
        if not self.size:
            return
        phase = self._storage.scratch
        fractions = self._composition() if composition is None else {kind: self._amounts(kind, composition)}
        wanted = ["T", "density_mass", *(["Y"] if self._is_mixture else [])]
        out = phase.evaluate(wanted, on_error="nan", **given, **fractions)
        if out["failed"].any():
            number = int(np.argmax(out["failed"]))
            state = {name: values[number] for name, values in given.items()}
            state |= {name: rows[number] if rows.ndim > 1 else rows for name, rows in fractions.items()}
            try:
                phase.evaluate(wanted, **state)
            except NonidealError as error:
                raise self._located(error, number) from None
        self._storage.states.put(self._where, np.column_stack([out[name] for name in wanted]))

    def _amounts(self, kind: str, composition: Any) -> Array:
        """One row of amounts for all the species, or a row for each state."""
        phase = self._storage.phase
        if isinstance(composition, str | Mapping):
            return phase._amounts(composition)
        chosen = slice(None) if self._species is None else self._species
        n_chosen = phase.n_species if self._species is None else len(self._species)
        rows = self._flat(kind, composition, (n_chosen,))
        if np.shape(composition)[-1:] != (n_chosen,):
            raise InputError(f"{kind} needs a value for each of the {n_chosen} species.")
        rows = rows[0] if np.ndim(composition) == 1 else rows
        amounts = np.zeros((*rows.shape[:-1], phase.n_species))
        amounts[..., chosen] = rows
        return amounts
