"""Quantities and ranges of them, from text such as "83 mm" and "0.05:20 MPa" to checked SI values."""

import math
from dataclasses import dataclass, replace

from nonideal.errors import InputError
from nonideal.files.numbers import parse_number, split_number
from nonideal.files.units import conversion

MAX_GRID_POINTS = 10_000_000


@dataclass(frozen=True)
class Kind:
    """What a value measures: its unit inside the code, and the span outside which it is absurd."""

    name: str
    unit: str
    example: str
    lowest: float
    highest: float

    def within(self, lowest: float, highest: float) -> "Kind":
        """The same kind with another span."""
        return replace(self, lowest=lowest, highest=highest)

    def conversion(self, unit: str) -> tuple[float, float]:
        """The scale and offset from `unit` to this kind's unit."""
        if not unit and not self.unit:
            return 1.0, 0.0
        try:
            return conversion(unit, self.unit)
        except InputError as error:
            raise InputError(f"{error} Write the {self.name} like {self.example!r}.") from None

    def check(self, value: float, typed: str) -> float:
        """The value, if it lies in this kind's span. `typed` is what the user wrote."""
        if not self.lowest <= value <= self.highest:
            span = f"{self.lowest:g} to {self.highest:g} {self.unit}".rstrip()
            raise InputError(f"{typed!r} is out of range: the {self.name} must be from {span}.")
        return value


NUMBER = Kind("number", "", "0.7", -1e30, 1e30)
FRACTION = Kind("fraction", "", "80 %", 0, 1)
LENGTH = Kind("length", "m", "83 mm", 1e-7, 1e3)
AREA = Kind("area", "m^2", "25 mm^2", 1e-14, 1e4)
VOLUME = Kind("volume", "m^3", "10 L", 1e-12, 1e6)
MASS = Kind("mass", "kg", "6.6 kg", 1e-12, 1e8)
TIME = Kind("time", "s", "2 ms", 1e-12, 1e8)
TEMPERATURE = Kind("temperature", "K", "300 K", 1, 2e4)
PRESSURE = Kind("pressure", "Pa", "2.5 bar", 1, 1e10)
DENSITY = Kind("density", "kg/m^3", "900 kg/m^3", 1e-9, 3e4)
SPECIFIC_ENERGY = Kind("specific energy", "J/kg", "360 kJ/kg", -1e9, 1e9)
SPECIFIC_ENTROPY = Kind("specific entropy", "J/(kg*K)", "6.8 kJ/(kg K)", -1e7, 1e7)
MASS_FLOW = Kind("mass flow", "kg/s", "0.5 kg/s", 0, 1e6)
VELOCITY = Kind("velocity", "m/s", "2 mm/s", 0, 1e5)
ANGLE = Kind("angle", "deg", "15 deg", -720, 720)
ROTATIONAL_SPEED = Kind("rotational speed", "rpm", "3000 rpm", 1, 1e5)


def parse_quantity(value: str | float, kind: Kind, *, default_unit: str | None = None) -> float:
    """The value in `kind.unit`.

    Text needs a unit, unless the caller has told the user of a `default_unit`. A Python number is taken to be
    in `kind.unit` already.
    """
    if isinstance(value, int | float) and not isinstance(value, bool):
        return kind.check(float(value), str(value))
    number, unit = split_number(value) if isinstance(value, str) else ("", "")
    if not number:
        raise InputError(f"{value!r:.80} is not valid here. Write the {kind.name} like {kind.example!r}.")
    unit = unit or default_unit or ""
    if kind.unit and not unit:
        raise InputError(f"{value!r} has no unit. Write the {kind.name} like {kind.example!r}.")
    scale, offset = kind.conversion(unit)
    return kind.check(parse_number(number) * scale + offset, str(value))


@dataclass(frozen=True)
class Range:
    """An interval, and the number of points on it if the user gave one."""

    low: float
    high: float
    count: int | None = None


def parse_range(text: str, kind: Kind, *, default_unit: str | None = None) -> Range:
    """A range from "LOW:HIGH" or "LOW:HIGH:POINTS". One unit serves both ends, or each has its own."""
    parts = [split_number(part) for part in text.split(":")]
    if len(parts) not in (2, 3) or not all(number for number, _ in parts):
        raise InputError(f"{text!r} is not a range. Write LOW:HIGH or LOW:HIGH:POINTS, then the unit.")
    shared_unit = next((unit for _, unit in reversed(parts) if unit), default_unit)
    low, high = (parse_quantity(end.strip(), kind, default_unit=shared_unit) for end in text.split(":")[:2])
    if low >= high:
        raise InputError(f"The range {text!r} must go from a lower value to a higher one.")
    if len(parts) == 2:
        return Range(low, high)
    count = parse_number(parts[2][0])
    if count < 2 or not count.is_integer():
        raise InputError(f"The last part of {text!r} is the number of points: a whole number, 2 or more.")
    check_grid_size(int(count))
    return Range(low, high, int(count))


def check_grid_size(*counts: int) -> None:
    """Refuse a grid with these numbers of points along its axes, if it is past the limit."""
    if math.prod(counts) > MAX_GRID_POINTS:
        shape = " × ".join(f"{count:,}" for count in counts)
        raise InputError(f"A grid of {shape} points is larger than the limit of {MAX_GRID_POINTS:,}.")
