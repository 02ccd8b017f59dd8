"""The slider-crank, and crank angles as engineers write them. Zero is the firing top dead centre."""

import math
import re
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from nonideal.errors import InputError
from nonideal.files.case import KeyedError, Section, measured
from nonideal.files.quantities import ANGLE, LENGTH, NUMBER, parse_quantity

CYCLE = 720.0  # degrees

_DEAD_CENTRE = re.compile(r"(.*?)\s*([AB])([TB])DC", re.IGNORECASE)
_CRANK_SUFFIX = re.compile(r"(?:(?<=[\d°])|(?<=deg))\s*CAD?\b", re.IGNORECASE)

PartLength = Annotated[float, measured(LENGTH.within(1e-4, 10))]


def _degrees(value: Any) -> float:
    if isinstance(value, str):
        value = _CRANK_SUFFIX.sub("" if re.search("°|deg", value, re.IGNORECASE) else " deg", value)
    return parse_quantity(value, ANGLE)


def _duration(value: Any) -> float:
    return ANGLE.within(0.1, 360).check(_degrees(value), str(value))


Duration = Annotated[float, BeforeValidator(_duration)]


def crank_angle(dead_centre: float, earliest: float, latest: float) -> BeforeValidator:
    """The validator for an event near a dead centre: "8 deg BTDC", "50 deg ABDC", or "-8 deg" from zero."""
    centre_name = "TDC" if dead_centre % 360 == 0 else "BDC"

    def convert(value: Any) -> float:
        relative = _DEAD_CENTRE.fullmatch(value) if isinstance(value, str) else None
        if relative is None:
            angle = _degrees(value)
        elif relative[3].upper() == centre_name[0]:
            angle = dead_centre + _degrees(relative[1]) * (1 if relative[2] in "Aa" else -1)
        else:
            raise InputError(f"give this event from {centre_name}: B{centre_name} or A{centre_name}.")
        angle -= CYCLE * round((angle - dead_centre) / CYCLE)
        if not earliest < angle < latest:
            raise InputError(
                f"{value!r} is out of range: this event lies between {dead_centre - earliest:g} deg "
                f"B{centre_name} and {latest - dead_centre:g} deg A{centre_name}."
            )
        return angle

    return BeforeValidator(convert)


class Geometry(Section):
    """A cylinder with a flat piston and head."""

    bore: PartLength
    stroke: PartLength
    connecting_rod: PartLength
    compression_ratio: Annotated[float, measured(NUMBER.within(1.1, 100))]

    @model_validator(mode="after")
    def _check_rod(self) -> Self:
        if self.connecting_rod <= self.stroke / 2:
            raise KeyedError("connecting-rod", "must be longer than half the stroke.")
        return self

    @property
    def piston_area(self) -> float:
        """Piston area [m²]."""
        return math.pi / 4 * self.bore**2

    @property
    def displacement(self) -> float:
        """Swept volume [m³]."""
        return self.piston_area * self.stroke

    def volume(self, angle: float) -> float:
        """Cylinder volume [m³] at a crank angle in degrees."""
        crank, rod, turn = self.stroke / 2, self.connecting_rod, math.radians(angle)
        travel = rod + crank * (1 - math.cos(turn)) - math.sqrt(rod**2 - (crank * math.sin(turn)) ** 2)
        return self.displacement / (self.compression_ratio - 1) + self.piston_area * travel

    def volume_slope(self, angle: float) -> float:
        """Change of volume with crank angle [m³/deg]."""
        crank, turn = self.stroke / 2, math.radians(angle)
        offset = crank * math.sin(turn)
        travel_slope = offset * (1 + crank * math.cos(turn) / math.sqrt(self.connecting_rod**2 - offset**2))
        return self.piston_area * math.radians(travel_slope)

    def wall_area(self, volume: float) -> float:
        """Area of the head, piston and exposed liner [m²]."""
        return 2 * self.piston_area + 4 * volume / self.bore
