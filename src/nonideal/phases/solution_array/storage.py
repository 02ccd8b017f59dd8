"""The memory that a `SolutionArray` shares with its slices."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError


def as_values(name: str, values: Any) -> NDArray[Any]:
    """Numbers, truth values or text for an extra column."""
    try:
        array = np.asarray(values)
        if array.dtype == object and all(isinstance(item, str) for item in array.flat):
            array = array.astype(str)
        if array.dtype.kind in "biufU":
            return array
    except ValueError:  # ragged
        pass
    raise InputError(
        f"The column {name!r} takes numbers, text or regular arrays of them, not {values!r:.80}."
    )


class Column:
    """An array that grows along its first axis, and widens its type to hold whatever it is given."""

    __slots__ = ("_buffer", "name", "size")

    def __init__(self, name: str, values: NDArray[Any]) -> None:
        self.name, self._buffer, self.size = name, np.array(values), len(values)

    @property
    def values(self) -> NDArray[Any]:
        return self._buffer[: self.size]

    def checked(self, value: Any) -> NDArray[Any]:
        """One value that `append` is sure to take."""
        array = as_values(self.name, value)
        if self.size and array.shape != self._buffer.shape[1:]:
            raise InputError(
                f"The values in the column {self.name!r} have the shape {self._buffer.shape[1:]}, "
                f"not {array.shape}."
            )
        self._check_kind(array)
        return array

    def append(self, value: NDArray[Any]) -> None:
        if not self.size:
            self._buffer = np.zeros((8, *value.shape), value.dtype)
        elif self.size == len(self._buffer):
            self._buffer = np.concatenate([self._buffer, np.zeros_like(self._buffer)])
        self._widen(value)
        self._buffer[self.size] = value
        self.size += 1

    def put(self, rows: Any, values: NDArray[Any]) -> None:
        """Change some of the values."""
        self._check_kind(values)
        self._widen(values)
        self.values[rows] = values

    def _check_kind(self, values: NDArray[Any]) -> None:
        if self.size and (values.dtype.kind == "U") != (self._buffer.dtype.kind == "U"):
            raise InputError(f"The column {self.name!r} cannot hold both text and numbers.")

    def _widen(self, values: NDArray[Any]) -> None:
        if values.dtype != self._buffer.dtype:
            self._buffer = self._buffer.astype(np.promote_types(values.dtype, self._buffer.dtype), copy=False)


class Storage:
    """A list of states, and their extra columns. A state is a row of T, density and any mass fractions."""

    def __init__(self, phase: Any, states: NDArray[np.float64]) -> None:
        self.phase = phase
        self.states = Column("state", states)
        self.extra: dict[str, Column] = {}
        self.meta: dict[str, Any] = {}
        self._scratch: Any = None
        self.branch = getattr(phase, "branch", None)

    @property
    def scratch(self) -> Any:
        """A stand-in for the phase, whose own state may belong to a reactor."""
        if self._scratch is None:
            self._scratch = self.phase.copy()
        self._scratch._per_basis, self._scratch._warned = self.phase._per_basis, self.phase._warned
        if hasattr(type(self.phase), "set_multiplier"):
            self._scratch._multipliers[:] = self.phase._multipliers
        else:
            # Inside the dome, T and density mean another state on each branch, so the first one stays.
            self.branch = self._scratch.branch = self.branch if self.states.size else self.phase.branch
        return self._scratch

    def check_branch(self) -> None:
        """Refuse to add to a fluid's states from another branch than theirs."""
        if self.states.size and self.branch and self.branch != self.phase.branch:
            raise InputError(
                f"These states are on the {self.branch} branch, but the fluid is now on the "
                f"{self.phase.branch} one. Use another SolutionArray for each branch."
            )

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_scratch": None}
