"""What kinetic theory needs to know about a species, from its own data or from an estimate."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import cantera as ct

from nonideal.models.closure import CriticalPoint
from nonideal.species.catalogue import CATALOGUE_FILE, identify

_ROTATION = {"atom": 0.0, "linear": 1.0, "nonlinear": 1.5}
_QUANTUM_BELOW = 50.0  # K; the critical temperatures of helium, hydrogen and neon


class Molecule(NamedTuple):
    """Floats for one species, or arrays for many."""

    weight: Any  # kg/kmol
    diameter: Any  # m
    well_depth: Any  # K
    reduced_dipole: Any  # δ* of the Stockmayer potential
    cv_rotation: Any  # over R
    rotational_relaxation: Any  # collisions, at 298 K


def collision_data(species: ct.Species, critical: CriticalPoint) -> tuple[ct.GasTransportData, str]:
    """A species' Lennard-Jones parameters, and where they came from."""
    if isinstance(species.transport, ct.GasTransportData):
        return species.transport, "the mechanism's transport data"
    known = identify(species.name, species.composition)
    if known and isinstance(known.species.transport, ct.GasTransportData):
        how = "estimated in " if "Chung" in known.data["transport"].get("note", "") else ""
        return known.species.transport, f"{how}nonideal's {CATALOGUE_FILE} ({known.identity['names'][0]})"
    return estimated_collision_data(species.composition, critical), "estimated from the critical point"


def estimated_collision_data(
    composition: Mapping[str, float], critical: CriticalPoint
) -> ct.GasTransportData:
    """By Chung et al. (1984), with their shape factor Fc taken into the diameter."""
    atoms = sum(n for element, n in composition.items() if element != "E")
    shape_factor = 1 - 0.2756 * min(max(critical.omega, 0.0), 1.5)
    return ct.GasTransportData(
        geometry="nonlinear" if atoms > 2 else "linear" if atoms > 1 else "atom",
        diameter=0.809e-10 * (1e3 * critical.Vc) ** (1 / 3) / math.sqrt(shape_factor),
        well_depth=ct.boltzmann * critical.Tc / 1.2593,
        rotational_relaxation=1.0,
    )


def molecule(data: ct.GasTransportData, weight: float) -> Molecule:
    """Cantera's record in the terms of kinetic theory."""
    reduced_dipole = data.dipole**2 / (8 * math.pi * ct.epsilon_0 * data.well_depth * data.diameter**3)
    return Molecule(
        weight,
        data.diameter,
        data.well_depth / ct.boltzmann,
        reduced_dipole,
        _ROTATION[data.geometry],
        data.rotational_relaxation,
    )


def is_normal_liquid(composition: Mapping[str, float], critical: CriticalPoint) -> bool:
    """Whether corresponding states holds for the liquid: a hydrocarbon, or a small molecule without H."""
    elements = {element.capitalize() for element in composition}
    is_small = 0 < sum(composition.values()) <= 3 and not elements & {"H", "D"}
    return critical.Tc > _QUANTUM_BELOW and (elements == {"C", "H"} or is_small)
