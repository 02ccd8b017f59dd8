"""Propellants as a chamber sees them: elements and enthalpy."""

import functools
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import cantera as ct

from nonideal.data_files import DATA_DIRECTORY
from nonideal.errors import InputError, suggestion
from nonideal.phases.arguments import finite, positive
from nonideal.phases.fluid import Fluid
from nonideal.species.catalogue import plain
from nonideal.species.entries import to_si

_TERM = re.compile(r"([A-Z][a-z]?)\s*(\d+\.?\d*|\.\d+)?\s*")
_ZERO_FOR_OXYGEN = re.compile(r"[A-Za-z]0\d|H\d*0H")  # as in C02 and C2H50H
_VALENCES = {"C": 4, "H": 1, "O": -2}  # nitrogen and the noble gases leave uncombined


@dataclass(frozen=True)
class Propellant:
    """A propellant as it is stored. Make one with `named`, `from_formula`, `from_fluid` or `blend`."""

    name: str
    elements: Mapping[str, float] = field(repr=False, hash=False)  # kmol of atoms in 1 kg
    enthalpy: float  # J/kg, counted from the elements at 298.15 K
    temperature: float | None = None  # K, at which it has this enthalpy
    density: float | None = None  # kg/m³
    source: str = field(default="", repr=False)

    @staticmethod
    def names() -> list[str]:
        """The propellants that `named` knows."""
        return [entry["name"] for entry in _catalogue()]

    @classmethod
    def named(cls, name: "str | Propellant") -> "Propellant":
        """A propellant of propellants.yaml, by its name or an alias in any letter case."""
        if isinstance(name, Propellant):
            return name
        if not isinstance(name, str):
            raise InputError(f"Expected a propellant's name or a Propellant, not {name!r}.")
        entries = {
            alias: entry for entry in _catalogue() for alias in [entry["name"], *entry.get("aliases", [])]
        }
        entry = next((entry for alias, entry in entries.items() if plain(alias) == plain(name)), None)
        if entry is None:
            raise InputError(
                f"Unknown propellant {name!r}.{suggestion(name, entries)} The names are "
                f"{', '.join(cls.names())}. Give any other by its formula and heat of formation."
            )
        return cls.from_formula(
            entry["formula"],
            to_si(entry["enthalpy"], "J/kmol", name),
            name=entry["name"],
            temperature=to_si(entry["temperature"], "K", name),
            density=to_si(entry["density"], "kg/m^3", name) if "density" in entry else None,
            source=entry["source"],
        )

    @classmethod
    def from_formula(
        cls,
        formula: str,
        heat_of_formation: float,
        *,
        name: str | None = None,
        temperature: float | None = None,
        density: float | None = None,
        source: str = "",
    ) -> "Propellant":
        """From a formula such as "C5H8O2" or "CH1.95", and the enthalpy as stored in J per kmol of it."""
        atoms = parse_formula(formula)
        weight = formula_weight(atoms)
        return cls(
            name or formula,
            {element: count / weight for element, count in atoms.items()},
            finite("heat_of_formation", heat_of_formation, "J/kmol") / weight,
            None if temperature is None else positive("temperature", temperature, "K"),
            None if density is None else positive("density", density, "kg/m³"),
            source,
        )

    @classmethod
    def from_fluid(cls, fluid: Fluid) -> "Propellant":
        """A fluid in its present state, with the enthalpy and density that its closure gives."""
        if not isinstance(fluid, Fluid):
            raise InputError(f"Expected a nonideal.Fluid, such as Fluid('N2O'), not {fluid!r}.")
        atoms = fluid.species(0).composition
        weight = formula_weight(atoms)
        elements = {element: count / weight for element, count in atoms.items()}
        return cls(fluid.name, elements, fluid.enthalpy_mass, fluid.T, fluid.density_mass, fluid.eos)

    @classmethod
    def blend(cls, parts: "Mapping[str | Propellant, float]", name: str | None = None) -> "Propellant":
        """A mixture by mass, such as {"ethanol": 75, "water": 25}, with no heat or volume of mixing."""
        if not isinstance(parts, Mapping):
            raise InputError(f"A blend maps each propellant to its mass, not {parts!r}.")
        masses = [
            (cls.named(part), positive("A part's mass", mass, or_zero=True)) for part, mass in parts.items()
        ]
        return mix(masses, name)

    @property
    def oxygen_demand(self) -> float:
        """Oxygen atoms that would burn it to CO2 and H2O, kmol/kg. Negative for an oxidiser."""
        return sum(_VALENCES.get(element, 0) * amount for element, amount in self.elements.items()) / 2


def mix(masses: Iterable[tuple[Propellant, float]], name: str | None = None) -> Propellant:
    """The propellants together, each with its mass."""
    masses = [(part, mass) for part, mass in masses if mass]
    if not masses:
        raise InputError("A blend needs at least one part with a mass above zero.")
    total = sum(mass for _, mass in masses)
    shares = [(part, mass / total) for part, mass in masses]
    elements: dict[str, float] = {}
    for part, share in shares:
        for element, amount in part.elements.items():
            elements[element] = elements.get(element, 0.0) + share * amount
    volume = sum(share / (part.density or math.nan) for part, share in shares)
    temperatures = {part.temperature for part, _ in shares}
    return Propellant(
        name or " + ".join(f"{100 * share:.3g} % {part.name}" for part, share in shares),
        elements,
        sum(share * part.enthalpy for part, share in shares),
        temperatures.pop() if len(temperatures) == 1 else None,
        None if math.isnan(volume) else 1 / volume,
    )


def parse_formula(formula: str) -> dict[str, float]:
    """The atoms of a formula without brackets. An element may come more than once, as in C2H5OH."""
    atoms: dict[str, float] = {}
    if isinstance(formula, str) and not _TERM.sub("", formula.strip()):
        for element, count in _TERM.findall(formula):
            atoms[element] = atoms.get(element, 0.0) + float(count or 1)
    if not 0 < sum(atoms.values()) < math.inf:
        raise InputError(
            f"{formula!r} is not a formula. Write it like 'C5H8O2' or 'CH1.95', without brackets."
        )
    if _ZERO_FOR_OXYGEN.search(formula):
        raise InputError(f"The formula {formula!r} seems to have the digit 0 in place of the letter O.")
    return atoms


def formula_weight(atoms: Mapping[str, float]) -> float:
    """kg/kmol."""
    for element in atoms:
        if element not in ct.Element.element_symbols:
            raise InputError(f"The formula has {element!r}, which is not an element.")
    try:
        return sum(ct.Element(element).weight * count for element, count in atoms.items())
    except ct.CanteraError:
        raise InputError(f"One of {', '.join(atoms)} has no standard atomic weight.") from None


@functools.cache
def _catalogue() -> list[dict[str, Any]]:
    phase: Any = ct.ThermoPhase(DATA_DIRECTORY / "propellants.yaml").input_data
    return list(phase["propellants"])
