"""Measured ignition delays from a CSV file."""

import os
from dataclasses import dataclass

from pydantic import TypeAdapter, ValidationError

from nonideal.errors import InputError
from nonideal.files import quantities
from nonideal.files.case import Composition
from nonideal.files.csv_reader import Table, read_csv
from nonideal.files.quantities import Kind
from nonideal.files.yaml_reader import normal_key
from nonideal.phases.gas_state import Array

_COMPOSITION_COLUMNS = ("composition", "mole fractions", "mole_fractions", "mixture")


@dataclass(frozen=True)
class Measurement:
    """One shot: K, Pa, s, and its mole fractions if the file has them. `line` is its place in the file."""

    T: float
    P: float
    delay: float
    X: dict[str, float] | None
    line: int


def read_measurements(path: str | os.PathLike[str]) -> list[Measurement]:
    """Read columns of temperature, pressure and delay, each with its unit, and perhaps of composition."""
    table = read_csv(path)
    T = _column(table, quantities.TEMPERATURE, "T", "T5", "temperature")
    P = _column(table, quantities.PRESSURE, "P", "P5", "pressure")
    delay = _column(
        table, quantities.TIME, "delay", "ignition delay time", "ignition delay", "IDT", "tau", "τ"
    )
    mixtures = table.text(*_COMPOSITION_COLUMNS) if table.has(*_COMPOSITION_COLUMNS) else [None] * len(T)
    adapter = TypeAdapter[dict[str, float]](Composition)
    measurements = []
    for row, ((line, _), text) in enumerate(zip(table.rows, mixtures, strict=True)):
        try:
            X = None if text is None else adapter.validate_python(text)
        except ValidationError:
            raise InputError(
                f"{path}, line {line}: {text!r} is not a composition like 'CH4:1 O2:2'."
            ) from None
        measurements.append(Measurement(float(T[row]), float(P[row]), float(delay[row]), X, line))
    return measurements


def _column(table: Table, kind: Kind, *names: str) -> Array:
    """Where units are suffixes the earliest name wins, so that "P_Pa" can stand beside "pressure_rise"."""
    if not {*map(normal_key, names)} & {*map(normal_key, table.names)}:
        names = next(((name,) for name in names if table.has(name)), names)
    return table.column(kind, *names)
