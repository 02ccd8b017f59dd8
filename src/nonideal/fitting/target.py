"""The species that a user's fit is for, and the mechanism file that will carry the result."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from ruamel.yaml import YAML, YAMLError

from nonideal.errors import InputError, suggestion
from nonideal.files.output import atomic_path
from nonideal.files.text import read_text
from nonideal.fitting.measured import Surface
from nonideal.fitting.new_species import species_definition
from nonideal.fitting.reference import ReferenceFluid
from nonideal.fitting.yaml_text import species_entry, to_yaml
from nonideal.models.closure import Component
from nonideal.models.registry import full_name
from nonideal.models.virial import VIRIAL, estimated_entry
from nonideal.phases.mechanism import Mechanism, find_file, load_mechanism
from nonideal.phases.solution import Solution
from nonideal.species import catalogue
from nonideal.species.entries import CRITICAL_UNITS
from nonideal.species.parameters import resolve


@dataclass
class Target:
    """A species of one phase of a mechanism."""

    document: dict[str, Any]
    phase: str
    component: Component
    source: Path | None = None

    @property
    def surface(self) -> Surface:
        """What `virial` uses for the species now."""
        entry = self.component.entry
        entry = entry if "coefficients" in entry else estimated_entry(self.component.critical)
        return Surface(
            entry["reducing-temperature"], entry["reducing-volume"], np.array(entry["coefficients"])
        )

    def reference(self, coolprop_name: str | None = None) -> ReferenceFluid:
        """The same substance in CoolProp."""
        name, _, weight, identity, _ = self.component
        fluid = ReferenceFluid(coolprop_name or identity.get("coolprop", name))
        if abs(1e3 * fluid.state.molar_mass() / weight - 1) > 0.005:
            raise InputError(
                f"{name} has a molar mass of {weight:.5g} kg/kmol, so it is not CoolProp's {fluid.name} "
                f"({1e3 * fluid.state.molar_mass():.5g} kg/kmol)."
            )
        return fluid

    def write(self, path: Path, surface: Surface, note: str, data: Path | None = None) -> None:
        """Write the mechanism with the fit in its `real-gas` block, provided that it then loads."""
        phase = next(phase for phase in self.document["phases"] if str(phase["name"]) == self.phase)
        block = phase.get("real-gas", {})
        block = block if full_name(block.get("closure", "virial")) == "virial" else {}
        entry = species_entry(*surface, note)
        for key, unit in CRITICAL_UNITS.items():  # the mixing rules still read these
            if key in self.component.entry:
                entry[key] = f"{self.component.entry[key]!r} {unit}" if unit else self.component.entry[key]
        entries = {**block.get("species", {}), self.component.name: entry}
        phase["real-gas"] = {**block, "closure": "virial", "species": entries}
        with atomic_path(path, inputs=[self.source, data]) as temporary:
            temporary.write_text(to_yaml(self.document), encoding="utf-8")
            Solution(temporary, self.phase)


def _component(mechanism: Mechanism, name: str) -> Component:
    components = resolve(mechanism.ideal.species(), VIRIAL, block=mechanism.block).components
    matches = [one for one in components if one.name == name]
    matches = matches or [one for one in components if one.name.lower() == name.lower()]
    if len(matches) != 1:
        raise InputError(
            f"No species {name!r} in {mechanism.source}.{suggestion(name, mechanism.ideal.species_names)}"
        )
    return matches[0]


def in_mechanism(name: str, file: str, phase: str | None = None) -> Target:
    """A species of the user's mechanism."""
    path = find_file(file)
    mechanism = load_mechanism(path, phase, None, {})
    try:
        document = YAML(typ="safe").load(read_text(path))
    except YAMLError as error:
        raise InputError(f"{file} is not standard YAML: {error}") from None
    return Target(document, mechanism.ideal.name, _component(mechanism, name), path)


def standing_alone(name: str) -> Target:
    """A fluid of the catalogue, or else of CoolProp, as a phase of its own."""
    known = [
        fluid.name
        for fluid in catalogue.known_fluids().values()
        if catalogue.plain(name) in map(catalogue.plain, fluid.names)
    ]
    phase: dict[str, Any] = {"name": "gas", "thermo": "ideal-gas"}
    document: dict[str, Any] = {"phases": [phase]}
    if known:
        name, phase["species"] = known[0], [{f"{catalogue.CATALOGUE_FILE}/species": known[:1]}]
    else:
        try:
            definition = species_definition(ReferenceFluid(name))
        except InputError as error:
            raise InputError(f"{error} For a species of your own, name its file with --mechanism.") from None
        name, phase["species"], document["species"] = definition["name"], "all", [definition]
    component = _component(load_mechanism(None, None, to_yaml(document), {}), name)
    phase["state"] = {"T": float(round(max(300, 1.2 * component.critical.Tc))), "P": "1 atm"}
    return Target(document, "gas", component)
