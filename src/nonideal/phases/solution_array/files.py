"""A `SolutionArray` in a CSV or a YAML file. The formats are described in docs/solution-arrays.md."""

import json
import math
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray
from ruamel.yaml import YAML

from nonideal.errors import InputError, suggestion
from nonideal.files import output, quantities
from nonideal.files.csv_reader import Table, parse_csv
from nonideal.files.text import read_text
from nonideal.files.yaml_limits import MAX_FILE_BYTES, check_limits, syntax_errors
from nonideal.phases.solution_array.tables import RECORD_COLUMNS, Columns, Saved, record_of, take_record

if TYPE_CHECKING:
    from nonideal.phases.solution_array.array import SolutionArray

PathLike = str | os.PathLike[str]

FORMAT_VERSION = 1
_VERSION_KEY = "nonideal-format"
_MAX_BYTES = 32 * MAX_FILE_BYTES  # a long run of a big mechanism is larger than any file that people write
_FRACTIONS = {None: "Y", "mass": "Y", "Y": "Y", "mole": "X", "X": "X"}
_KINDS = {
    **dict.fromkeys(("T", "temperature"), quantities.TEMPERATURE),
    **dict.fromkeys(("P", "pressure"), quantities.PRESSURE),
    **dict.fromkeys(("D", "density"), quantities.DENSITY),
}
_ANY_CASE = ("temperature", "pressure", "density", *RECORD_COLUMNS)
_NUMBER_LIST = re.compile(r'^( +(?:"[^"\n]*"|\w+): )(\[[-+.,\deE\s]+\])', re.MULTILINE)
_PLAIN_KEY = re.compile(r"[A-Za-z][\w-]*", re.ASCII)
_YAML_WORDS = {"null", "true", "false", "yes", "no", "on", "off", "y", "n"}


def _expanded(path: PathLike) -> str:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"A SolutionArray's file is given by its name, not {path!r:.80}.")
    return os.path.expanduser(path)


def _is_csv(path: PathLike) -> bool:
    suffix = Path(path).suffix.lower()
    if suffix not in (".csv", ".yaml", ".yml"):
        raise InputError(
            f"{path}: a SolutionArray is kept in a .csv or a .yaml file. For others, use to_pandas."
        )
    return suffix == ".csv"


def save(
    states: "SolutionArray",
    path: PathLike,
    name: str | None,
    sub: str | None,
    description: str | None,
    overwrite: bool,
    basis: str | None,
) -> None:
    """See `SolutionArray.save`."""
    path = _expanded(path)
    if basis not in _FRACTIONS:
        raise InputError(f"basis must be 'mass' or 'mole', not {basis!r}.")
    columns = {
        "T": states._read_flat("T"),
        "D": states._read_flat("density_mass"),
        "P": states._read_flat("P"),
    }
    if states._is_mixture:
        labels = [f"{_FRACTIONS[basis]}_{species}" for species in states.species_names]
        columns |= dict(zip(labels, states._read_flat(_FRACTIONS[basis]).T, strict=True))
    extra = {key: column.values[states._where] for key, column in states._storage.extra.items()}
    record = {**record_of(states), _VERSION_KEY: FORMAT_VERSION}
    if _is_csv(path):
        _save_csv(path, states.shape, columns, extra, record, overwrite)
        return
    entry = {**record, "shape": states.shape, "meta": states.meta, "columns": columns, "extra": extra}
    _save_yaml(path, name or "states", sub or "data", description, entry, overwrite)


def _save_csv(
    path: PathLike,
    shape: tuple[int, ...],
    columns: Columns,
    extra: Columns,
    record: Mapping[str, Any],
    overwrite: bool,
) -> None:
    if len(shape) > 1 or shape == (0,) or any(values.ndim > 1 for values in extra.values()):
        raise InputError(
            "CSV holds a list of one or more states, with one value in each cell. Save this as YAML."
        )
    if mistaken := [key for key in extra if key.startswith(("X_", "Y_")) or key.lower() in _ANY_CASE]:
        raise InputError(
            f"In CSV the extra column {mistaken[0]} would be read as part of the state. Save this as YAML."
        )
    if os.path.exists(path) and not overwrite:
        raise InputError(f"{path} exists. Pass overwrite=True to replace it.")
    cells = {key: values.tolist() for key, values in (columns | extra).items()}
    output.write_csv(path, cells | {key: [value] * len(columns["T"]) for key, value in record.items()})


def _save_yaml(
    path: PathLike, name: str, sub: str, description: str | None, entry: Mapping[str, Any], overwrite: bool
) -> None:
    if sub in ("description", "generator"):
        raise InputError(f"sub cannot be {sub!r}, which is a key of the header.")
    output.check_target(path)
    document = _load_yaml(path) if os.path.exists(path) else {}
    if not all(isinstance(group, dict) and "generator" in group for group in document.values()):
        raise InputError(
            f"{path} holds something other than saved states, so it is left alone. Choose another name."
        )
    group = document.setdefault(name, {})
    if sub in group and not overwrite:
        raise InputError(f"{path} has {name}/{sub} already. Pass overwrite=True to replace it.")
    group["generator"] = f"nonideal {version('nonideal')} SolutionArray"
    if description is not None:
        group["description"] = description
    group[sub] = entry
    output.write_text(path, "".join(_block(document, "")))


def _block(mapping: Mapping[Any, Any], indent: str) -> Iterator[str]:
    """YAML with each list on one line. A general emitter takes a hundred times as long."""
    for key, value in mapping.items():
        plain = _PLAIN_KEY.fullmatch(str(key)) and str(key).lower() not in _YAML_WORDS
        label = f"{indent}{key if plain else _flow(key)}:"
        if isinstance(value, Mapping) and value:
            yield f"{label}\n"
            yield from _block(value, indent + "  ")
        else:
            yield f"{label} {_flow(value)}\n"


def _flow(value: Any) -> str:
    if isinstance(value, np.ndarray) and value.dtype.kind == "f" and np.isfinite(value).all():
        return json.dumps(value.tolist())
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_flow, value))}]"
    if isinstance(value, float) and not math.isfinite(value):
        return str(value).replace("inf", ".inf").replace("nan", ".nan")
    if isinstance(value, str):
        return json.dumps(value, ensure_ascii=not value.isprintable())
    return json.dumps(value, default=str)


def _load_yaml(path: PathLike) -> dict[Any, Any]:
    """The file's mapping. Lists of numbers, nearly all of its bulk, bypass the slow YAML parser."""
    lists: dict[str, list[float]] = {}

    def set_aside(found: re.Match[str]) -> str:
        try:
            lists[key := f"list-of-numbers-{len(lists)}"] = json.loads(found[2])
        except ValueError:
            return found[0]
        return found[1] + key + "\n" * found[2].count("\n")

    def put_back(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: put_back(item) for key, item in value.items()}
        if isinstance(value, list):
            return list(map(put_back, value))
        return lists.get(value, value) if isinstance(value, str) else value

    text = _NUMBER_LIST.sub(set_aside, read_text(path, max_bytes=_MAX_BYTES))
    check_limits(text, str(path))
    with syntax_errors(text, str(path)):
        documents = [one for one in YAML(typ="safe").load_all(text) if one is not None] or [{}]
    if len(documents) > 1 or not isinstance(documents[0], dict):
        raise InputError(f"{path} is not a file of saved states.")
    document: dict[Any, Any] = put_back(documents[0])
    return document


def read(path: PathLike, name: str | None, sub: str | None) -> tuple[Saved, dict[str, Any]]:
    """An array in a file, and its header."""
    path = _expanded(path)
    if _is_csv(path):
        saved = read_csv(path)
        return saved, dict(saved.record)
    group = _choose(_load_yaml(path), name, path)
    entry = _choose(group, sub or ("data" if "data" in group else None), path)
    if _VERSION_KEY not in entry:
        raise InputError(
            f"{path} was not saved by nonideal. If it is Cantera's, restore it there, and pass that array's "
            "collect_data(['extra', 'T', 'P', 'Y']) to restore_data."
        )
    _check_version(entry[_VERSION_KEY], path)
    record = {key: str(entry[key]) for key in RECORD_COLUMNS if entry.get(key)}
    try:
        shape = tuple(entry["shape"])
        columns, extra = (
            {str(key): _shaped(values, shape) for key, values in part.items()}
            for part in (entry["columns"], entry.get("extra") or {})
        )
        meta = dict(entry.get("meta") or {})
    except (KeyError, TypeError, ValueError, AttributeError):
        raise InputError(
            f"{path} is damaged: it needs a shape, and columns with a value for each state."
        ) from None
    header = {key: value for key, value in group.items() if not isinstance(value, dict)}
    return Saved(columns, str(path), record, shape, extra, meta, is_file=True), header | record


def _shaped(values: Any, shape: tuple[int, ...]) -> NDArray[Any]:
    array = np.array(values)
    return array.reshape(shape + array.shape[1:])


def _choose(mapping: Mapping[Any, Any], name: str | None, path: PathLike) -> dict[Any, Any]:
    choices = {str(key): value for key, value in mapping.items() if isinstance(value, dict)}
    if name is None and len(choices) == 1:
        return next(iter(choices.values()))
    if not choices:
        raise InputError(f"{path} is not a file of saved states.")
    if name not in choices:
        wanted = "several arrays, so name one" if name is None else f"no array named {name!r}"
        raise InputError(
            f"{path} has {wanted}; it has {', '.join(choices)}.{suggestion(str(name or ''), choices)}"
        )
    return choices[name]


def _check_version(found: Any, path: PathLike) -> None:
    if not re.fullmatch(rf"{FORMAT_VERSION}([.,]0*)?", str(found)):
        raise InputError(f"{path} has format {found}, but this release of nonideal reads {FORMAT_VERSION}.")


def read_csv(path: PathLike) -> Saved:
    """The columns of a CSV file."""
    path = _expanded(path)
    table = _with_whole_names(parse_csv(read_text(path, max_bytes=_MAX_BYTES), str(path)))
    cells = dict(zip(table.names, zip(*(cells for _, cells in table.rows), strict=True), strict=True))
    record = take_record(cells, str(path))
    _check_version(record.get(_VERSION_KEY, FORMAT_VERSION), path)
    columns = {name: _csv_column(table, name, values) for name, values in cells.items() if name}
    return Saved(columns, str(path), record, is_file=True)


def _with_whole_names(table: Table) -> Table:
    """Only T, P and density take units here: in Y_CH2(S) and Y_C4H6-1,3, what follows is part of the name."""
    names, units = [], []
    for name, unit, whole in zip(table.names, table.units, table.headers, strict=True):
        name = name.lower() if name.lower() in _ANY_CASE else "P" if name == "p" and unit else name
        names.append(name if name in (*_KINDS, *RECORD_COLUMNS) else whole)
        units.append(unit if name in _KINDS else "")
    if repeated := [name for name in names if name and names.count(name) > 1]:
        raise InputError(f"{table.origin} has more than one column named {repeated[0]!r}.")
    return replace(table, names=names, units=units)


def _csv_column(table: Table, name: str, cells: tuple[str, ...]) -> NDArray[Any]:
    is_state = name in _KINDS or name.startswith(("X_", "Y_"))
    if table.delimiter == "," and not table.units[table.names.index(name)]:  # as saved: quick to read
        for kind in (float,) if is_state else (int, float):
            with suppress(ValueError, OverflowError):
                return np.array([kind(cell if cell or is_state else "nan") for cell in cells])
    if is_state:
        measure = _KINDS.get(name, quantities.NUMBER)
        return table.column(measure, name, default_unit=measure.unit)
    if {cell.lower() for cell in cells} <= {"true", "false"}:
        return np.array([cell.lower() == "true" for cell in cells])
    with suppress(InputError):
        filled = replace(table, rows=[row for row, cell in zip(table.rows, cells, strict=True) if cell])
        values = np.full(len(cells), math.nan)
        values[[bool(cell) for cell in cells]] = filled.column(quantities.NUMBER, name)
        return values
    return np.array(
        [re.sub(r"^'(?=\s*[=+@-])", "", cell) for cell in cells]
    )  # as `write_csv` escapes formulas
