"""What a flow device brings into a reactor."""

from typing import Any

import numpy as np

from nonideal.errors import InputError
from nonideal.phases.gas_state import Array
from nonideal.phases.solution import Solution
from nonideal.species.catalogue import identify


class Inlet:
    """Matches the species upstream to those of the reactor: by name, or else as the same known fluid."""

    def __init__(self, device: Any, upstream: Any, gas: Solution) -> None:
        self.device = device
        self._names = upstream.species_names
        self._per_kg = 1 / gas.molecular_weights
        self._targets = None
        if self._names != gas.species_names:
            targets = np.array([_match(species, gas) for species in upstream.species()])
            self._targets, self._has_target = targets[targets >= 0], targets >= 0

    def moles_per_kg(self, Y: Array) -> Array:
        """kmol of each of the reactor's species in a kg of this composition."""
        if self._targets is None:
            return Y * self._per_kg
        lost = np.where(self._has_target, 0.0, Y)
        if lost.max() > 1e-9:
            raise InputError(
                f"{self._names[lost.argmax()]} flows into a reactor whose mechanism lacks it. "
                "Use one mechanism for both, or add the species."
            )
        return np.bincount(self._targets, Y[self._has_target], len(self._per_kg)) * self._per_kg


def _match(species: Any, gas: Solution) -> int:
    try:
        return gas.species_index(species.name)
    except InputError:
        known = identify(species.name, species.composition)
    components = gas._parameters.components
    return next((k for k, other in enumerate(components) if known and other.identity == known.identity), -1)
