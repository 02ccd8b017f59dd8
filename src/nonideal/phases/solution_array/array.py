"""`SolutionArray`: many states of one phase, with the names and habits of `cantera.SolutionArray`."""

import numbers
import operator
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike

from nonideal.errors import InputError, UnsupportedError, suggestion
from nonideal.phases.properties import check_phase
from nonideal.phases.selection import SpeciesSelection
from nonideal.phases.solution_array import tables
from nonideal.phases.solution_array.states import ArrayStates, is_state_name
from nonideal.phases.solution_array.storage import Column, Storage, as_values
from nonideal.phases.state_pairs import VARIABLES

if TYPE_CHECKING:
    import pandas

    from nonideal.phases.fluid import Fluid
    from nonideal.phases.solution import Solution

__all__ = ["SolutionArray"]

_SAME_FOR_ALL_STATES = frozenset(
    """name source basis eos mixing species_sources species_critical_points transport_sources n_elements
    element_index element_name element_names atomic_weight atomic_weights n_species n_total_species species
    species_name species_names species_index n_atoms molecular_weights charges min_temp max_temp
    reference_pressure n_reactions reaction reactions reaction_equations multiplier set_multiplier
    reactant_stoich_coeff reactant_stoich_coeffs product_stoich_coeff product_stoich_coeffs
    critical_temperature critical_pressure critical_density triple_temperature triple_pressure
    kinetics_species_index kinetics_species_name kinetics_species_names
    branch case_sensitive_species_names add_species_alias find_isomers""".split()  # noqa: SIM905
)
_METHODS_OF_A_STATE = frozenset(
    """elemental_mass_fraction elemental_mole_fraction equivalence_ratio mixture_fraction
    stoich_air_fuel_ratio""".split()  # noqa: SIM905
)


class SolutionArray(ArrayStates):
    """An array of states of a `Solution` or a `Fluid`, whose own state it never changes.

    Every property of the phase comes as an array, and its state pairs take arrays that broadcast. A slice,
    `states[2:]`, and a choice of species, `states("H2", "O2")`, share their data with the whole.

    Args:
        phase: The phase. Its present state fills the array.
        shape: A number or a tuple. An array with one axis can be appended to.
        states: Rows like `phase.state`, in place of a shape.
        extra: Names of more columns, or a dict of their names and values.
        meta: Anything else to save with the states.
    """

    __slots__ = ()

    def __init__(
        self,
        phase: "Solution | Fluid",
        shape: int | Sequence[int] = (0,),
        states: ArrayLike | None = None,
        extra: str | Iterable[str] | Mapping[str, Any] | None = None,
        meta: Mapping[str, Any] | None = None,
    ) -> None:
        check_phase("SolutionArray", phase)
        present = phase.state
        rows = None if states is None else as_values("states", states)
        axes = _read_shape(shape if rows is None else rows.shape[:-1])
        self._storage = Storage(phase, np.tile(present, (int(np.prod(axes)), 1)))
        self._rows, self._shape, self._species = None, None if len(axes) == 1 else axes, None
        self._storage.meta.update(meta or {})
        if rows is not None:
            self.state = rows
        if isinstance(extra, Mapping):
            for name, values in extra.items():
                self._add_extra(name, values)
        elif extra is not None:
            if self.size or not isinstance(extra, Iterable):
                raise InputError(
                    "extra takes a dict of names and values, or bare names if the array is empty."
                )
            for name in [extra] if isinstance(extra, str) else extra:
                self._add_extra(name, 0.0)

    def _add_extra(self, name: Any, values: Any) -> None:
        if not isinstance(name, str) or not name or name.startswith("_"):
            raise InputError(f"An extra column needs a name that does not start with _, not {name!r}.")
        if hasattr(type(self), name) or tables.is_reserved(name) or name in self._storage.extra:
            raise InputError(
                f"An extra column cannot be named {name!r}: SolutionArray uses that name already."
            )
        self._storage.extra[str(name)] = Column(str(name), self._extra_values(name, values))

    def _extra_values(self, name: str, values: Any) -> Any:
        array = as_values(name, values)
        if array.shape[: self.ndim] == self.shape:
            return array.reshape(self.size, *array.shape[self.ndim :])
        if array.ndim == 0 or self.size == 1:
            return np.broadcast_to(array, (self.size, *array.shape))
        raise InputError(f"The column {name!r} has the shape {array.shape}, but the array has {self.shape}.")

    def _view(self, rows: Any, shape: tuple[int, ...] | None, species: list[int] | None) -> "SolutionArray":
        view = object.__new__(type(self))
        view._storage, view._rows, view._shape, view._species = self._storage, rows, shape, species
        return view

    def __getitem__(self, index: Any) -> "SolutionArray":
        rows = (np.arange(self.size) if self._rows is None else self._rows).reshape(self.shape)[index]
        return self._view(np.array(rows).ravel(), rows.shape, self._species)

    def __call__(self, *species: Any) -> "SolutionArray":
        if not self._is_mixture:
            raise InputError("A Fluid has no species to choose from.")
        chosen = SpeciesSelection(self._storage.phase, species[0] if len(species) == 1 else species)
        return self._view(self._rows, self._shape, chosen._indices or None)

    def __len__(self) -> int:
        if not self.shape:
            raise TypeError("A single state has no length.")
        return self.shape[0]

    def __iter__(self) -> Iterator["SolutionArray"]:
        return map(self.__getitem__, range(len(self)))

    def __repr__(self) -> str:
        return (
            f"<nonideal.SolutionArray of {self.name!r}, {self.eos}, shape {self.shape}, extra {self.extra}>"
        )

    def __copy__(self) -> "SolutionArray":
        twin = self._view(None, None if self.ndim == 1 else self.shape, self._species)
        twin._storage = storage = Storage(self._storage.phase, self._states)
        storage.branch = self._storage.branch
        storage.extra = {
            name: Column(name, old.values[self._where]) for name, old in self._storage.extra.items()
        }
        storage.meta = dict(self.meta)
        return twin

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        phase = self._storage.phase
        if column := self._extra_column(name):
            values = np.array(column.values[self._where])
            values.flags.writeable = False  # a change to the copy would be lost without a word
            return self._shaped(values)
        if name in _SAME_FOR_ALL_STATES or (name == "n_selected_species" and self._is_mixture):
            whole = self._species is None and name != "n_selected_species"
            return getattr(phase if whole else phase[self._species or slice(None)], name)
        if is_state_name(phase, name):
            return tuple(self._read(VARIABLES[x].attribute if x in VARIABLES else x) for x in name)
        if name in _METHODS_OF_A_STATE and self._is_mixture:
            return partial(self._call_each, name)
        if isinstance(getattr(type(phase), name, None), property):
            return self._read(name)
        if hasattr(ct.SolutionArray, name):
            raise UnsupportedError(
                f"Cantera's SolutionArray has {name}, but this one has no real-gas version of it."
            )
        raise AttributeError(f"SolutionArray has no attribute {name!r}.{suggestion(name, dir(self))}")

    def __setattr__(self, name: str, value: Any) -> None:
        if hasattr(type(self), name):
            object.__setattr__(self, name, value)
        elif column := self._extra_column(name):
            self._set_extra(column, self._extra_values(name, value))
        elif is_state_name(self._storage.phase, name):
            self._set_state(name, value)
        elif name in ("X", "Y") and self._is_mixture:
            self._solve({"T": self._states[:, 0], "density_mass": self._states[:, 1]}, name, value)
        elif name == "basis":
            self._storage.phase.basis = value
        else:
            raise AttributeError(
                f"Cannot set {name!r}. Set a pair such as TP, or a column declared with extra=."
            )

    def __dir__(self) -> list[str]:
        members = {name: getattr(type(self._storage.phase), name) for name in dir(type(self._storage.phase))}
        shared = _SAME_FOR_ALL_STATES | _METHODS_OF_A_STATE
        offered = [name for name, member in members.items() if isinstance(member, property) or name in shared]
        return sorted(
            {name for name in [*dir(type(self)), *offered, *self.extra] if not name.startswith("_")}
        )

    def _extra_column(self, name: str) -> Column | None:
        extra = self._storage.extra
        return extra.get(name) or extra.get(name.replace("_", "-"))

    def _set_extra(self, column: Column, values: Any) -> None:
        each = column.values.shape[1:]
        if values.ndim == 1:
            values = values.reshape(-1, *[1] * len(each))
        elif values.shape[1:] != each:
            raise InputError(f"The values in the column {column.name!r} have the shape {each}.")
        column.put(self._where, values)

    def _call_each(self, method: str, *args: Any, **kwargs: Any) -> Any:
        return self._shaped(self._collect(lambda phase, _: getattr(phase, method)(*args, **kwargs)))

    @property
    def extra(self) -> list[str]:
        """The names of the extra columns."""
        return list(self._storage.extra)

    @property
    def meta(self) -> dict[str, Any]:
        """Anything else that a YAML file should keep with the states."""
        return self._storage.meta

    @meta.setter
    def meta(self, values: Mapping[str, Any]) -> None:
        self._storage.meta = dict(values)

    @property
    def state(self) -> Any:
        """Temperature (K), density (kg/m³) and any mass fractions, along a last axis."""
        return self._shaped(self._states.copy())

    @state.setter
    def state(self, values: ArrayLike) -> None:
        rows = self._flat("state", values, self._states.shape[1:])
        Y = self._shaped(rows[:, 2:]) if self._is_mixture else None
        self._view(self._rows, self._shape, None)._solve(
            {"T": rows[:, 0], "density_mass": rows[:, 1]}, "Y", Y
        )

    def append(self, state: ArrayLike | None = None, normalize: bool = True, **values: Any) -> None:
        """Add a state, and a value for each extra column.

        The state is `phase.state`, or one keyword such as `TPX=(T, P, X)`, or keywords such as `T=, P=, X=`.
        """
        if self._shape is not None:
            raise IndexError("Only an array with one axis can be appended to, and not a slice of one.")
        tables.check_normalize(normalize)
        self._storage.check_branch()
        columns = self._storage.extra
        if missing := [name for name in columns if name not in values]:
            raise InputError(f"append needs a value for each extra column: {', '.join(missing)} missing.")
        extras = [column.checked(values.pop(name)) for name, column in columns.items()]
        if state is None:
            phase = self._storage.scratch
            name, given = self._full_state(values)
            if isinstance(given, list | tuple) and any(value is None for value in given):
                phase.state = self._storage.phase.state  # or None would keep whichever state was read last
            setattr(phase, name, given)
            row = phase.state
        elif values:
            raise InputError(
                f"There is no extra column {min(values)!r}. Declare it with SolutionArray(extra=)."
            )
        else:
            row = self._checked_row(state)
        self._storage.states.append(row)
        for column, value in zip(columns.values(), extras, strict=True):
            column.append(value)

    def _full_state(self, keywords: Mapping[str, Any]) -> tuple[str, Any]:
        """The name and the value of the phase's setter that these keywords stand for."""
        phase, letters = self._storage.phase, "".join(sorted(keywords, key=lambda name: name in ("X", "Y")))
        if len(letters) == 2 + self._is_mixture:
            for name in (letters, letters[1::-1] + letters[2:]):
                if is_state_name(phase, name) and (name in keywords or set(name) == keywords.keys()):
                    return name, keywords[name] if name in keywords else [keywords[letter] for letter in name]
        example = "TPX=(T, P, X) or T=, P=, X=" if self._is_mixture else "TP=(T, P) or T=, P="
        raise InputError(
            f"Cannot make a whole state of {', '.join(keywords) or 'nothing'}. Write it like {example}."
        )

    def sort(self, col: str, reverse: bool = False) -> None:
        """Put the states in the order of a property or an extra column."""
        keys = getattr(self, col)
        if self.ndim != 1 or np.shape(keys) != self.shape:
            raise InputError(f"sort needs an array with one axis, and one value of {col} for each state.")
        order = np.argsort(keys, kind="stable")[:: -1 if reverse else 1]
        for column in (self._storage.states, *self._storage.extra.values()):
            column.put(self._where, column.values[self._where][order])

    def equilibrate(self, XY: str, *args: Any, **options: Any) -> None:
        """Take every state to chemical equilibrium. See `Solution.equilibrate`."""
        self._change_each(lambda phase, _: phase.equilibrate(XY, *args, **options))

    def set_equivalence_ratio(self, phi: ArrayLike, *args: Any, **kwargs: Any) -> None:
        """See `Solution.set_equivalence_ratio`. `phi` broadcasts to the states."""
        ratios = self._flat("phi", phi)
        self._change_each(lambda phase, i: phase.set_equivalence_ratio(ratios[i], *args, **kwargs))

    def set_mixture_fraction(self, mixture_fraction: ArrayLike, *args: Any, **kwargs: Any) -> None:
        """See `Solution.set_mixture_fraction`. `mixture_fraction` broadcasts to the states."""
        fractions = self._flat("mixture_fraction", mixture_fraction)
        self._change_each(lambda phase, i: phase.set_mixture_fraction(fractions[i], *args, **kwargs))

    def collect_data(
        self,
        cols: Sequence[str] | None = None,
        tabular: bool = False,
        threshold: float = 0,
        species: str | None = None,
    ) -> dict[str, Any]:
        """Arrays by name; by default the extra columns, T, density and Y.

        Args:
            cols: Properties, species, extra columns, or "extra" for all of those.
            tabular: Give each species or reaction its own column, such as Y_H2.
            threshold: Leave out such columns if they stay below this fraction of the largest.
            species: "X" or "Y", for the species named in `cols` or for the default composition.
        """
        return tables.collect(self, cols, tabular, threshold, species)

    def restore_data(self, data: Mapping[str, ArrayLike], normalize: bool = True) -> None:
        """Take states from columns like those of `collect_data`. Other columns become extra."""
        tables.check_normalize(normalize)
        tables.restore(self, tables.Saved(data, "the data"))

    def to_pandas(self, cols: Sequence[str] | None = None, **options: Any) -> "pandas.DataFrame":
        """A table of `collect_data`, with the closure in its `attrs`."""
        return tables.to_pandas(self, cols, options)

    def from_pandas(self, df: "pandas.DataFrame", normalize: bool = True, *, keep: str | None = None) -> None:
        """Take states from a table like that of `to_pandas`. For `keep`, see `restore`."""
        tables.check_normalize(normalize)
        tables.restore(self, tables.from_pandas(df), keep)

    def save(
        self,
        fname: str | os.PathLike[str],
        name: str | None = None,
        sub: str | None = None,
        description: str | None = None,
        *,
        overwrite: bool = False,
        basis: str | None = None,
    ) -> None:
        """Write the states, their extra columns and the closure to a .csv or a .yaml file.

        A YAML file holds any number of arrays, each under a `name` and a `sub`. `basis` is "mass" or "mole".
        """
        from nonideal.phases.solution_array import files  # loads the YAML and unit libraries

        whole = self._view(self._rows, self._shape, None)
        files.save(whole, fname, name, sub, description, overwrite, basis)

    def restore(
        self,
        fname: str | os.PathLike[str],
        name: str | None = None,
        sub: str | None = None,
        *,
        keep: str | None = None,
    ) -> dict[str, Any]:
        """Replace the contents by those of a saved file, and return its header.

        States that were saved under another closure are refused, unless `keep` says which two variables to
        carry over: "TP" or "TD".
        """
        from nonideal.phases.solution_array import files

        saved, header = files.read(fname, name, sub)
        tables.restore(self, saved, keep)
        return header

    def read_csv(
        self, filename: str | os.PathLike[str], normalize: bool = True, *, keep: str | None = None
    ) -> None:
        """Take states from a CSV file: a saved one, or any with columns such as T, P and X_CH4."""
        from nonideal.phases.solution_array import files

        tables.check_normalize(normalize)
        tables.restore(self, files.read_csv(filename), keep)


def _read_shape(shape: Any) -> tuple[int, ...]:
    try:
        axes = tuple(map(operator.index, [shape] if isinstance(shape, numbers.Integral) else shape))
        if min(axes, default=0) >= 0:
            return axes
    except TypeError:
        pass
    raise InputError(f"shape must be a count or a tuple of counts, not {shape!r}.")
