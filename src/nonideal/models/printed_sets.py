"""Closures that cannot be built from critical constants: other species borrow a printed set.

The lender is the printed species nearest in acentric factor. Its constants are rescaled so that the borrower
has the same Z at the same T/Tc and p/pc.
"""

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import cantera as ct
from cantera import gas_constant as R

from nonideal.data_files import DATA_DIRECTORY
from nonideal.models.closure import Closure, Component, Numbers

# Each unit as powers of (Tc, pc, RTc/pc, molecular weight), with amounts counted in kmol.
_DIMENSIONS = {
    "K": (1, 0, 0, 0),
    "Pa": (0, 1, 0, 0),
    "m": (0, 0, 1 / 3, 0),
    "kg": (0, 0, 0, 1),
    "kmol": (0,) * 4,
}


class _Lender(NamedTuple):
    name: str
    omega: float
    scales: tuple[float, ...]
    constants: Numbers


def _scales(Tc: float, Pc: float, molecular_weight: float) -> tuple[float, ...]:
    return Tc, Pc, R * Tc / Pc, molecular_weight


def _scale(unit: str, ratios: list[float]) -> float:
    """How much a constant in this unit grows when the four scales grow by these ratios."""
    factor = 1.0
    for sign, base, power in re.findall(r"(/?)([A-Za-z]+)(?:\^(\d+))?", unit):
        for ratio, exponent in zip(ratios, _DIMENSIONS[base], strict=True):
            factor *= ratio ** (exponent * int(power or 1) * (-1 if sign else 1))
    return factor


@dataclass(frozen=True, eq=False)
class PrintedSets:
    """The printed constants of one closure that other species may borrow."""

    closure: str
    files: Mapping[str, str]  # species: the file in yaml_mechanisms that holds its set
    units: Mapping[str, str]

    @functools.cached_property
    def _lenders(self) -> list[_Lender]:
        convert = ct.UnitSystem().convert_to
        lenders = []
        for name, file in self.files.items():
            phase: Any = ct.ThermoPhase(str(DATA_DIRECTORY / file), self.closure)
            species, entry = phase.species(name), phase.input_data["real-gas"]["species"][name]
            critical = species.input_data["critical-parameters"]
            Tc, Pc = (
                convert(critical["critical-temperature"], "K"),
                convert(critical["critical-pressure"], "Pa"),
            )
            constants = {key: convert(entry[key], unit) for key, unit in self.units.items()}
            lenders.append(
                _Lender(
                    name, critical["acentric-factor"], _scales(Tc, Pc, species.molecular_weight), constants
                )
            )
        return lenders

    def lender(self, component: Component) -> _Lender:
        return min(self._lenders, key=lambda lender: abs(lender.omega - component.critical.omega))

    def scaled_to(self, component: Component) -> Numbers:
        """The nearest printed set, in the units of an entry."""
        lender = self.lender(component)
        own = _scales(component.critical.Tc, component.critical.Pc, component.molecular_weight)
        ratios = [mine / theirs for mine, theirs in zip(own, lender.scales, strict=True)]
        return {key: value * _scale(self.units[key], ratios) for key, value in lender.constants.items()}


@dataclass(frozen=True, kw_only=True, eq=False)
class BorrowingClosure(Closure):
    """A closure whose `species_sources` name the species that lent its constants."""

    printed: PrintedSets

    def describe(self, component: Component, origin: str) -> str:
        if component.entry.keys() & self.units.keys():
            return origin
        return f"{self.fallback} from {self.printed.lender(component).name}; critical point: {origin}"
