"""A `SolutionArray` as named columns, and back."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError, NonidealError, suggestion, warn_caller
from nonideal.phases.arrays import BULK_PROPERTIES
from nonideal.phases.selection import PER_SPECIES
from nonideal.phases.solution_array.storage import as_values

if TYPE_CHECKING:
    import pandas

    from nonideal.phases.solution_array.array import SolutionArray

Columns = dict[str, NDArray[Any]]

RECORD_COLUMNS = ("eos", "mixing", "fluid", "nonideal-format")
# The columns that can give each variable. D is Cantera's name for the mass density in a file.
_SPELLINGS = {
    "T": ("T", "temperature"),
    "P": ("P", "pressure"),
    "D": ("D", "density_mass", "density", "density_mole", "v", "volume_mass", "volume_mole"),
    "H": ("enthalpy_mass", "h", "enthalpy_mole"),
    "U": ("int_energy_mass", "u", "int_energy_mole"),
    "S": ("entropy_mass", "s", "entropy_mole"),
    "Q": ("Q",),
}
_KEYWORDS = {"temperature": "T", "pressure": "P", "D": "density_mass"}
_PAIRS = ("TD", "TQ", "PQ", "TP", "DP", "HP", "SP", "UD", "SD")
_PRESSURE_TOLERANCE = 1e-5  # of ρRT or P, so that numbers rounded by a spreadsheet pass


@dataclass
class Saved:
    """Columns from outside, with a row for each state, and what is known of their origin."""

    columns: Mapping[str, Any]
    origin: str
    record: Mapping[str, str] = field(default_factory=dict)  # as from `record_of`
    shape: tuple[int, ...] | None = None
    extra: Mapping[str, Any] | None = None  # None if they are among the columns
    meta: Mapping[str, Any] = field(default_factory=dict)
    is_file: bool = False


def check_normalize(normalize: bool) -> None:
    """Cantera's option, of which only the default has a meaning here."""
    if not normalize:
        raise InputError("normalize=False is not supported: a closure needs fractions that sum to one.")


def is_reserved(name: str) -> bool:
    """Whether an extra column of this name would be mistaken for a property. Z is free, as in Cantera."""
    return (
        name in ("D", "temperature", "pressure", *RECORD_COLUMNS)
        or (name in BULK_PROPERTIES and name != "Z")
        or name in PER_SPECIES
        or hasattr(ct.SolutionArray, name)
    )


def record_of(states: "SolutionArray") -> dict[str, str]:
    """What a file must say for its densities to have a meaning."""
    phase = states._storage.phase
    record = (
        {"eos": phase.eos, "mixing": phase.mixing}
        if states._is_mixture
        else {"eos": phase.eos, "fluid": phase.name}
    )
    return {key: value for key, value in record.items() if value}


def collect(
    states: "SolutionArray", cols: Sequence[str] | None, tabular: bool, threshold: float, species: str | None
) -> Columns:
    """See `SolutionArray.collect_data`."""
    if tabular and states.ndim != 1:
        raise InputError(f"A table needs an array with one axis, not the shape {states.shape}.")
    if species not in (None, "X", "Y"):
        raise InputError(f"species must be 'X' or 'Y', not {species!r}.")
    if cols is None:
        cols = ["extra", "T", "density", *([species or "Y"] if states._is_mixture else [])]
    cols = [cols] if isinstance(cols, str) else cols
    kind = species or ("X" if "X" in cols else "Y")
    species_names = states._storage.phase.species_names if states._is_mixture else []
    columns: Columns = {}
    for name in (name for col in cols for name in (states.extra if col == "extra" else [col])):
        if name in species_names and name not in states.extra:
            columns[f"{kind}_{name}"] = getattr(states(name), kind)[..., 0]
            continue
        name = "density" if name == "D" else name
        if name not in states.extra and not isinstance(
            getattr(type(states._storage.phase), name, None), property
        ):
            raise InputError(
                f"There is no column {name!r}.{suggestion(name, [*dir(states), *species_names])}"
            )
        values = np.array(getattr(states, name))
        if values.shape[: states.ndim] != states.shape:
            raise InputError(f"{name} does not have a value for each state.")
        columns |= _split(states, name, values, threshold) if tabular and values.ndim > 1 else {name: values}
    return columns


def _split(states: "SolutionArray", name: str, values: NDArray[Any], threshold: float) -> Columns:
    if name in states.extra or name == "state":
        raise InputError(f"{name} has several values for each state, so it does not fit in a table.")
    if name in PER_SPECIES:
        labels = [f"{name}_{species}" for species in states.species_names]
    else:  # duplicate reactions share an equation, and each must keep its column
        seen: dict[str, int] = {}
        labels = []
        for equation in states.reaction_equations():
            seen[equation] = seen.get(equation, 0) + 1
            labels.append(f"{name} {equation}" + (f" ({seen[equation]})" if seen[equation] > 1 else ""))
    largest = np.abs(np.nan_to_num(values)).max(axis=0, initial=0)
    wanted = np.flatnonzero(largest > threshold * largest.max(initial=0)) if threshold else range(len(labels))
    return {labels[k]: values[:, k] for k in wanted}


def to_pandas(
    states: "SolutionArray", cols: Sequence[str] | None, options: Mapping[str, Any]
) -> "pandas.DataFrame":
    """See `SolutionArray.to_pandas`."""
    try:
        import pandas
    except ImportError:
        raise ImportError("to_pandas needs pandas: pip install 'nonideal[pandas]'") from None
    frame = pandas.DataFrame(states.collect_data(cols, tabular=True, **options))
    frame.attrs.update(record_of(states))
    return frame


def from_pandas(frame: "pandas.DataFrame") -> Saved:
    """The columns of a table, and the closure from its `attrs` or from the columns of a saved CSV file."""
    if not hasattr(frame, "columns"):
        raise InputError(f"from_pandas needs a DataFrame, not a {type(frame).__name__}.")
    columns = {str(name): frame[name].to_numpy() for name in frame.columns}
    record = {key: frame.attrs[key] for key in RECORD_COLUMNS if key in frame.attrs}
    return Saved(columns, "the table", record | take_record(columns, "the table"))


def take_record(columns: dict[str, Any], origin: str) -> dict[str, str]:
    """Remove the columns that say the same in every row, and return what they say."""
    record: dict[str, str] = {}
    for key in RECORD_COLUMNS:
        values = set(map(str, columns.pop(key, [])))
        if len(values) > 1:
            raise InputError(
                f"In {origin}, the column {key} has several values: {', '.join(sorted(values))}."
            )
        record |= dict.fromkeys([key], values.pop()) if values else {}
    return record


def restore(states: "SolutionArray", saved: Saved, keep: str | None = None) -> None:
    """Replace the contents of an array, or leave them as they were."""
    if states._rows is not None:
        raise InputError("Cannot restore into a slice. Use a new SolutionArray.")
    try:
        new = _build(states, saved, keep)
    except NonidealError as error:
        raise type(error)(f"Cannot restore {saved.origin}. {error}") from None
    # Slices of the old contents keep the old storage.
    states._storage, states._shape = new._storage, new._shape


def _build(states: "SolutionArray", saved: Saved, keep: str | None) -> "SolutionArray":
    if not isinstance(saved.columns, Mapping) or not saved.columns:
        raise InputError("There are no columns.")
    columns = {str(name): np.atleast_1d(as_values(name, values)) for name, values in saved.columns.items()}
    if states._is_mixture and not saved.record:
        columns = _respelled(states, columns)
    names = _state_columns(states, saved, columns, keep)
    shape = columns[names[0]].shape if saved.shape is None else saved.shape
    for name, values in columns.items():
        if values.shape[: len(shape)] != shape and saved.shape is None:
            raise InputError(f"The column {name} has the shape {values.shape}, but {names[0]} has {shape}.")
    extra = saved.extra
    if extra is None:
        extra = {name: values for name, values in columns.items() if not _is_property(states, name)}
    new = type(states)(states._storage.phase, shape, extra=extra, meta=saved.meta)
    given = {_KEYWORDS.get(name, name): new._flat(name, columns[name]) for name in names}
    new._solve(given, *(_composition(states, columns) if states._is_mixture else ("", None)))
    if saved.record and keep is None and "P" in columns and "P" not in given:
        _compare_pressures(new, saved.origin, new._flat("P", columns["P"]))
    return new


def _state_columns(states: "SolutionArray", saved: Saved, columns: Columns, keep: str | None) -> list[str]:
    """The two columns to take the states from."""
    if keep not in (None, "TP", "TD"):
        raise InputError(f"keep must be 'TP' or 'TD', not {keep!r}.")
    ours, theirs = record_of(states), {key: saved.record.get(key) for key in ("eos", "mixing", "fluid")}
    if theirs["fluid"] and theirs["fluid"] != ours.get("fluid"):
        raise InputError(f"Its states are those of the Fluid {theirs['fluid']}, not of {states.name}.")
    if theirs["eos"] and keep is None and any(ours.get(key) != theirs[key] for key in ("eos", "mixing")):
        raise InputError(
            f"It was saved under {_closure(theirs)}, but this phase has {_closure(ours)}. "
            "Use the same closure, or pass keep='TP' or keep='TD' to keep the temperatures "
            "with the pressures or with the densities."
        )
    found = {
        letter: name for letter, names in _SPELLINGS.items() for name in reversed(names) if name in columns
    }
    # Without a record, T and P are the pair that means the same under every closure.
    pairs = [keep] if keep else ["TP", *_PAIRS] if not theirs["eos"] and states._is_mixture else _PAIRS
    pair = next((pair for pair in pairs if set(pair) <= found.keys()), None)
    if pair is None:
        wanted = f"for keep={keep!r}" if keep else "such as T and P, or T and density"
        raise InputError(
            f"It needs two state variables {wanted}, but has only {', '.join(list(columns)[:12])}."
        )
    if saved.is_file and not theirs["eos"] and not keep and "D" in pair and ours["eos"] != "ideal":
        raise InputError(
            f"It gives densities but names no closure, so under {ours['eos']} its pressures would change. "
            "Add a column P, or pass keep='TD' to accept that."
        )
    return [found[letter] for letter in pair]


def _closure(record: Mapping[str, Any]) -> str:
    return record["eos"] + (f" ({record['mixing']} mixing)" if record.get("mixing") else "")


def _is_property(states: "SolutionArray", name: str) -> bool:
    """Whether `collect` or `save` would make a column of this name, which is then no extra column."""
    if is_reserved(name) or (" " in name and hasattr(ct.SolutionArray, name.split()[0])):
        return True
    if not states._is_mixture:
        return False
    halves = [(name[:end], name[end + 1 :]) for end, letter in enumerate(name) if letter == "_"]
    return name.startswith(("X_", "Y_")) or any(
        prefix in PER_SPECIES and species in states._storage.phase.species_names for prefix, species in halves
    )


def _respelled(states: "SolutionArray", columns: Columns) -> Columns:
    """x_N2 or "X N2" as X_N2, lest a species pass for an extra column and be left out of the mixture."""
    species = {name.lower() for name in states._storage.phase.species_names}
    renamed: Columns = {}
    for name, values in columns.items():
        is_fraction = re.match("[XYxy][ _]", name) and name[2:].lower() in species
        renamed[f"{name[0].upper()}_{name[2:]}" if is_fraction else name] = values
    if len(renamed) < len(columns):
        raise InputError("Two columns give the fraction of the same species.")
    return renamed


def _composition(states: "SolutionArray", columns: Columns) -> tuple[str, NDArray[Any]]:
    phase = states._storage.phase
    by_mole, by_mass = ({name[2:] for name in columns if name.startswith(kind)} for kind in ("X_", "Y_"))
    if by_mole and by_mass and by_mole.isdisjoint(by_mass):
        raise InputError(
            f"It has both X_{min(by_mole)} and Y_{min(by_mass)}. Give all species by mole, or all by mass."
        )
    for kind in "YX":
        if kind in columns:
            return kind, columns[kind]
        given = {name[2:]: values for name, values in columns.items() if name.startswith(f"{kind}_")}
        if given:
            amounts = np.zeros((*next(iter(given.values())).shape, phase.n_species))
            for species, values in given.items():
                if values.dtype.kind == "U" or values.shape != amounts.shape[:-1]:
                    raise InputError(f"The column {kind}_{species} must have one number for each state.")
                amounts[..., phase.species_index(species)] += values
            return kind, amounts
    if phase.n_species == 1:
        return "Y", np.ones(1)
    raise InputError(f"It has no composition. Add columns such as X_{phase.species_names[0]}.")


def _compare_pressures(new: "SolutionArray", origin: str, saved: NDArray[np.float64]) -> None:
    """The same closure with other constants shows in the pressure."""
    P = new._read_flat("P")
    scale = np.maximum(P, ct.gas_constant * new._read_flat("T") * new._read_flat("density_mole"))
    if not (np.abs(P - saved) <= _PRESSURE_TOLERANCE * scale).all():
        warn_caller(
            f"The pressures in {origin} differ from this phase's by up to {np.abs(saved / P - 1).max():.2%}: "
            "it was edited, or saved with other constants. Its temperatures and densities were kept; "
            "to keep the pressures instead, pass keep='TP'.",
            UserWarning,
        )
