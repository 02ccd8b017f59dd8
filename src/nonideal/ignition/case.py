"""The case file of `nonideal ignition`."""

from pathlib import Path
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import AfterValidator, BeforeValidator, model_validator

from nonideal.errors import InputError
from nonideal.files import quantities
from nonideal.files.case import Case, Composition, FileName, KeyedError, PositiveNumber, Time
from nonideal.files.quantities import Kind, parse_quantity, parse_range
from nonideal.phases.solution import Solution

_DEFAULT_COUNT = 7
_MOST_VALUES = 1000


def _series(kind: Kind) -> BeforeValidator:
    """One value, a list, or a range: even in 1/T for temperatures and in ln p for pressures."""

    def values(given: Any) -> list[float]:
        if isinstance(given, str) and ":" in given:
            span = parse_range(given, kind)
            count = span.count or _DEFAULT_COUNT
            if count > _MOST_VALUES:
                raise InputError(f"a range has at most {_MOST_VALUES} points.")
            if kind.unit == "K":
                given = (1 / np.linspace(1 / span.low, 1 / span.high, count)).round(6).tolist()
            else:
                given = np.geomspace(span.low, span.high, count).tolist()
        listed = given if isinstance(given, list | tuple) else [given]
        if not listed:
            raise InputError(f"give at least one {kind.name}.")
        return sorted({parse_quantity(value, kind) for value in listed})

    return BeforeValidator(values)


def _criterion(word: str) -> str:
    return word.lower() if word.lower() in ("temperature", "pressure") else word


class IgnitionCase(Case):
    """A mixture, and the temperatures and pressures at which to ignite it. Values are in SI units."""

    mechanism: FileName
    phase: str | None = None
    composition: Composition | None = None
    fuel: Composition | None = None
    oxidizer: Composition = {"O2": 1.0, "N2": 3.76}  # noqa: RUF012 (pydantic copies it)
    equivalence_ratio: PositiveNumber = 1.0
    temperatures: Annotated[list[float], _series(quantities.TEMPERATURE)]
    pressures: Annotated[list[float], _series(quantities.PRESSURE)]
    criterion: Annotated[str, AfterValidator(_criterion)] = "temperature"
    reactor: Literal["constant-volume", "constant-pressure"] = "constant-volume"
    end_time: Time = 1.0
    measured: FileName | None = None

    @model_validator(mode="after")
    def _check_mixture(self) -> Self:
        if (self.composition is None) == (self.fuel is None):
            raise KeyedError("composition", "give either the composition, or a fuel.")
        for key in ("oxidizer", "equivalence_ratio"):
            if self.composition and getattr(self, key) != type(self).model_fields[key].default:
                raise KeyedError(key, "goes with a fuel, not with a composition.")
        return self

    def mixture(self, gas: Solution) -> dict[str, float]:
        """The unburnt mole fractions, under the mechanism's own names."""
        if self.composition:
            x = gas._mole_fractions(self.composition, "X")
        else:
            fuel, oxidizer = (gas._mole_fractions(part or {}, "X") for part in (self.fuel, self.oxidizer))
            with gas._as_ideal_gas() as ideal:
                oxidizer_needed = ideal.stoich_air_fuel_ratio(fuel, oxidizer)
                if oxidizer_needed == 0:  # Cantera would return the fuel alone
                    raise InputError("fuel: it needs no oxygen. Give the mixture as a composition.")
                if np.isinf(oxidizer_needed):
                    raise InputError(
                        "oxidizer: it has no oxygen to spare. Give the mixture as a composition."
                    )
                ideal.set_equivalence_ratio(self.equivalence_ratio, fuel, oxidizer)
                x = ideal.X
        return {name: float(value) for name, value in zip(gas.species_names, x, strict=True) if value}


def dodecane_case() -> IgnitionCase:
    """The built-in case: n-dodecane in air at the pressures of a diesel."""
    return IgnitionCase.from_file(Path(__file__).with_name("dodecane.yaml"))
