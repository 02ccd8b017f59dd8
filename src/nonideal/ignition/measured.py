"""Measured ignition delays from a CSV file."""

import os
from dataclasses import dataclass

from pydantic import TypeAdapter, ValidationError

from nonideal.errors import InputError
from nonideal.files import quantities
from nonideal.files.case import Composition
from nonideal.files.csv_reader import read_csv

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
    T = table.column(quantities.TEMPERATURE, "T", "T5", "temperature")
    P = table.column(quantities.PRESSURE, "P", "P5", "pressure")
    delay = table.column(quantities.TIME, "delay", "ignition delay time", "ignition delay", "IDT", "tau", "τ")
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
