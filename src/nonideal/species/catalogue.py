"""The species and the parameter sets that ship in yaml_mechanisms."""

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, cast

import cantera as ct

from nonideal.data_files import DATA_DIRECTORY
from nonideal.errors import InputError, suggestion
from nonideal.species.entries import CRITICAL_UNITS, read_entry

CATALOGUE_FILE = "fluids.yaml"
SOURCE_FILES = {
    "frolov-2009": "frolov-species.yaml",
    "zakirov-2005": "nitrous-oxide.yaml",
    "tarish-2017": "nitrogen.yaml",
    "kaplun": "kaplun.yaml",
    "virial": "virial.yaml",
}

Formula = frozenset[tuple[str, float]]


def formula_of(composition: Mapping[str, float]) -> Formula:
    """What isomers have in common. An ion is taken as its neutral parent."""
    return frozenset((element.capitalize(), n) for element, n in composition.items() if n and element != "E")


def plain(name: str) -> str:
    """A name without case or punctuation: NC7H16 and n-C7H16 are the same."""
    return re.sub("[^a-z0-9]", "", name.lower())


def is_bare_formula(name: str, formula: Formula) -> bool:
    """Whether a name is just the formula in Hill's order, perhaps marked as normal (nC7H16)."""
    atoms = sorted(formula, key=lambda atom: (atom[0] != "C", atom[0] != "H", atom[0]))
    hill = plain("".join(f"{element}{n:g}" if n != 1 else element for element, n in atoms))
    return plain(name) in (hill, f"n{hill}", f"{hill}n")


@dataclass(frozen=True)
class KnownFluid:
    """A species of the catalogue."""

    species: ct.Species
    data: Mapping[str, Any]

    @property
    def name(self) -> str:
        return self.species.name

    @property
    def identity(self) -> Mapping[str, Any]:
        identity: Mapping[str, Any] = self.data["identity"]
        return identity

    @property
    def names(self) -> list[str]:
        """All that it is called, with its CAS number."""
        others = [self.identity[key] for key in ("coolprop", "CAS") if key in self.identity]
        return [self.name, *self.identity["names"], *others]

    @functools.cached_property
    def critical(self) -> dict[str, float]:
        return read_entry(
            self.data["critical-parameters"], CRITICAL_UNITS, f"{self.name} in {CATALOGUE_FILE}"
        )

    def temperature_of(self, point: str) -> float | None:
        """The temperature of the "triple-point" or the "boiling-point", K, if it is known."""
        key = f"{point}-temperature"
        if key not in self.data:
            return None
        return float(read_entry({key: self.data[key]}, {key: "K"}, self.name)[key])


@functools.cache
def known_fluids() -> dict[str, KnownFluid]:
    """The catalogue by species name."""
    species = ct.Species.list_from_file(str(DATA_DIRECTORY / CATALOGUE_FILE))
    return {one.name: KnownFluid(one, one.input_data) for one in species}


@functools.cache
def _by_formula() -> dict[Formula, list[KnownFluid]]:
    isomers: dict[Formula, list[KnownFluid]] = {}
    for fluid in known_fluids().values():
        isomers.setdefault(formula_of(fluid.species.composition), []).append(fluid)
    return isomers


def identify(name: str, composition: Mapping[str, float]) -> KnownFluid | None:
    """The catalogue's entry for a mechanism's species: by composition, and by name among isomers."""
    formula = formula_of(composition)
    candidates = _by_formula().get(formula, [])
    for fluid in candidates:
        if plain(name) in map(plain, fluid.names):
            return fluid
    has_isomers = len(candidates) > 1 or any(fluid.identity.get("default-isomer") for fluid in candidates)
    if not has_isomers:
        return candidates[0] if candidates else None
    if is_bare_formula(name, formula):
        return next((fluid for fluid in candidates if fluid.identity.get("default-isomer")), None)
    return None


@functools.cache
def parameter_set(source: str, closure: str) -> Mapping[str, Any]:
    """The `real-gas` block that holds a source's constants for a closure."""
    if source not in SOURCE_FILES:
        raise InputError(f"Unknown source {source!r}.{suggestion(source, SOURCE_FILES)}")
    path = str(DATA_DIRECTORY / SOURCE_FILES[source])
    return cast(Mapping[str, Any], ct.ThermoPhase(path, closure).input_data["real-gas"])
