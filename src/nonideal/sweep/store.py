"""Finished points, a line of JSON each. Not pickle: opening someone's results must not run their code."""

import dataclasses
import json
import os
import sys
from pathlib import Path
from typing import Any

import numpy as np

from nonideal.errors import InputError, warn_caller
from nonideal.files.output import check_target, write_text

FORMAT = 1
_KIND = "nonideal sweep"
_TYPE = "$type"

Warnings = tuple[tuple[str, str], ...]


class Store:
    """A file that only grows. A line that a crash cut short is passed over, and its point is run again."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self._path = Path(os.path.expanduser(path))
        self._has_warned = False
        check_target(self._path)
        lines = self._path.read_bytes().splitlines() if self._path.exists() else []
        if not lines:
            write_text(self._path, json.dumps({"kind": _KIND, "format": FORMAT}))
        elif (header := _record(lines[0])).get("kind") != _KIND:
            raise InputError(f"{path} is not a sweep's store, and will not be changed. Choose another name.")
        elif header.get("format") != FORMAT:
            raise InputError(f"{path} has format {header.get('format')!r}; this release reads {FORMAT}.")
        if not os.access(self._path, os.W_OK):
            raise InputError(f"{path} cannot be written: no permission.")
        self._records = {str(record.get("key")): record for record in map(_record, lines[1:])}

    def find(self, key: str) -> tuple[Any, Warnings] | None:
        """A stored point's value and warnings."""
        try:
            record = self._records[key]
            return _decode(record["value"]), tuple((kind, text) for kind, text in record["warnings"])
        except (
            KeyError,
            AttributeError,
            TypeError,
            ValueError,
        ):  # absent, damaged, or of a class that has changed
            return None

    def add(self, key: str, value: Any, warnings: Warnings) -> None:
        """Append a point. A value that cannot be stored gives one warning, and the sweep goes on."""
        try:
            line = json.dumps({"key": key, "value": _encode(value), "warnings": warnings})
            with self._path.open("a", encoding="utf-8") as file:
                file.write("\n" + line)  # the break comes first, to close a line that was cut short
        except (TypeError, OSError) as error:
            if not self._has_warned:
                self._has_warned = True
                warn_caller(f"A point cannot be kept in {self._path}: {error}", UserWarning)


def _record(line: bytes) -> dict[str, Any]:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError):
        return {}
    return record if isinstance(record, dict) else {}


def _encode(value: Any) -> Any:
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or type(value) in (bool, int, float, str):
        return value
    if type(value) is list:
        return [_encode(item) for item in value]
    if type(value) is dict:
        if all(type(key) is str for key in value) and _TYPE not in value:
            return {key: _encode(item) for key, item in value.items()}
        return {_TYPE: "dict", "items": _encode([list(item) for item in value.items()])}
    if type(value) is tuple:
        return {_TYPE: "tuple", "items": _encode(list(value))}
    if type(value) is np.ndarray and value.dtype.kind in "biufU":
        return {
            _TYPE: "array",
            "dtype": value.dtype.str,
            "shape": value.shape,
            "items": value.ravel().tolist(),
        }
    if names := _field_names(type(value)):
        name = f"{type(value).__module__}:{type(value).__qualname__}"
        return {_TYPE: name, "items": {key: _encode(getattr(value, key)) for key in names}}
    raise TypeError(
        f"a store holds numbers, text, arrays, lists, dicts and dataclasses, not {type(value).__name__}."
    )


def _decode(data: Any) -> Any:
    if isinstance(data, list):
        return [_decode(item) for item in data]
    if not isinstance(data, dict):
        return data
    if _TYPE not in data:
        return {key: _decode(item) for key, item in data.items()}
    if data[_TYPE] == "array":
        return np.array(data["items"], dtype=data["dtype"]).reshape(data["shape"])
    items = _decode(data["items"])
    if data[_TYPE] in ("dict", "tuple"):
        return dict(items) if data[_TYPE] == "dict" else tuple(items)
    return _rebuild(data[_TYPE], items)


def _rebuild(name: str, fields: dict[str, Any]) -> Any:
    """A dataclass or named tuple from a module that is already loaded, without calling its constructor."""
    module, _, path = name.partition(":")
    kind: Any = sys.modules[module]
    for part in path.split("."):
        kind = vars(kind)[part]
    if not (isinstance(kind, type) and fields and _field_names(kind) == list(fields)):
        raise TypeError(name)
    if issubclass(kind, tuple):
        return tuple.__new__(kind, fields.values())
    value: Any = object.__new__(kind)
    for key, item in fields.items():
        object.__setattr__(value, key, item)
    return value


def _field_names(kind: type) -> list[str]:
    if dataclasses.is_dataclass(kind):
        return [field.name for field in dataclasses.fields(kind)]
    return list(getattr(kind, "_fields", ())) if issubclass(kind, tuple) else []
