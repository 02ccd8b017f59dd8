"""`Mixture`: a real gas in equilibrium with one pure condensed phase, such as graphite."""

import math
import warnings
from collections.abc import Sequence
from typing import Any

import cantera as ct
import numpy as np
from scipy.optimize import brentq

from nonideal.errors import InputError, RangeWarning, StateError
from nonideal.phases.equilibrium import equilibrate_at
from nonideal.phases.gas_state import Array
from nonideal.phases.solution import Solution

_CONSERVED = {"TP": None, "HP": "enthalpy_mole", "SP": "entropy_mole"}
_FAR_ABOVE_SATURATION = 1e3  # as a logarithm of activity


class Mixture:
    """After `cantera.Mixture`: `Mixture([(gas, 1.0), (graphite, 0.0)])`, with amounts in kmol.

    The gas is a `nonideal.Solution`, and the other phase, if any, one of Cantera's with a single species.
    The mixture starts at the gas's T, P and composition. `equilibrate` leaves both phases at the result.
    """

    __slots__ = ("P", "T", "_gas", "_moles", "_phases", "_solid")  # so that mix.TP = ... is an error

    def __init__(self, phases: Sequence[tuple[Any, float]]) -> None:
        try:
            self._phases, amounts = zip(*((phase, float(moles)) for phase, moles in phases), strict=True)
        except (TypeError, ValueError):
            raise InputError("A Mixture takes a list of (phase, kmol).") from None
        gases = [phase for phase in self._phases if isinstance(phase, Solution)]
        others = [phase for phase in self._phases if not isinstance(phase, Solution)]
        if len(gases) != 1 or len(others) > 1 or not all(map(_is_pure_condensed, others)):
            raise InputError(
                "A Mixture holds one nonideal.Solution, and at most one pure condensed phase of Cantera's."
            )
        if not (min(amounts) >= 0 and 0 < sum(amounts) < math.inf):
            raise InputError(
                f"The phases' amounts must be finite, none negative and not all zero: {amounts}."
            )
        self._gas, self._solid = gases[0], others[0] if others else None
        self._moles = [moles * phase.X for phase, moles in zip(self._phases, amounts, strict=True)]
        self.T: float = self._gas.T
        """Temperature, K."""
        self.P: float = self._gas.P
        """Pressure, Pa."""

    @property
    def n_phases(self) -> int:
        """The number of phases."""
        return len(self._phases)

    @property
    def phase_names(self) -> list[str]:
        """The phases' names."""
        return [phase.name for phase in self._phases]

    @property
    def n_species(self) -> int:
        """The number of species in all phases."""
        return len(self.species_names)

    @property
    def species_names(self) -> list[str]:
        """The species of each phase in turn."""
        return [name for phase in self._phases for name in phase.species_names]

    @property
    def species_moles(self) -> Array:
        """The amount of each species, kmol."""
        return np.concatenate(self._moles)

    def phase(self, n: int) -> Any:
        """The phase with this index."""
        return self._phases[n]

    def phase_moles(self, p: int | None = None) -> Any:
        """The amount of the phase with this index, or a list for all, kmol."""
        totals = [float(moles.sum()) for moles in self._moles]
        return totals if p is None else totals[p]

    def equilibrate(self, XY: str, *args: Any, **options: Any) -> None:
        """Go to equilibrium at constant TP, HP or SP. Cantera's solver options have no effect."""
        if str(XY).upper() not in _CONSERVED:
            raise InputError(f"A Mixture can be equilibrated at constant TP, HP or SP, not {XY!r}.")
        start = [
            self._moles[self._phases.index(phase)] for phase in (self._gas, self._solid) if phase is not None
        ]
        solid_state = self._solid.TP if self._solid else None
        try:
            contents = self._settled(start, _CONSERVED[XY.upper()])
            solid_state = contents.gas.T, self.P
        finally:  # the search moves the user's own condensed phase through trial states
            if self._solid:
                self._solid.TP = solid_state
        self.T = contents.gas.T
        self._gas.TPX = contents.gas.TPX
        self._moles = [
            contents.gas_moles * self._gas.X if phase is self._gas else np.array([contents.solid_moles])
            for phase in self._phases
        ]

    def _settled(self, moles: list[Array], conserved: str | None) -> "_Contents":
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RangeWarning)  # of trial states; the result warns for itself
            contents = _Contents(self._gas.copy(), self._solid, moles, self.T, self.P)
            if conserved:
                contents.settle_conserving(conserved)
            else:
                contents.settle(self.T)
        return contents


def _is_pure_condensed(phase: Any) -> bool:
    return isinstance(phase, ct.ThermoPhase) and phase.thermo_model == "fixed-stoichiometry"


class _Contents:
    """Fixed amounts of the elements, shared between the gas and the condensed phase."""

    def __init__(self, gas: Solution, solid: Any, moles: list[Array], T: float, P: float) -> None:
        self.gas, self._solid, self._P = gas, solid, P
        self.gas_moles, self.solid_moles = float(moles[0].sum()), float(moles[1][0]) if solid else 0.0
        gas.TPX = T, P, moles[0] if self.gas_moles else None
        formulas = [species.composition for species in [*gas.species(), *(solid.species() if solid else [])]]
        if missing := formulas[-1].keys() - gas.element_names:
            raise InputError(
                f"The gas has no species with {', '.join(missing)}, which {solid.name} contains."
            )
        atoms = np.array(
            [[formula.get(element, 0.0) for formula in formulas] for element in gas.element_names]
        )
        self._atoms, self._solid_atoms = atoms[:, : gas.n_species], atoms[:, -1]
        self._elements = atoms @ np.concatenate(moles)

    def _total(self, name: str) -> float:
        total = self.gas_moles * getattr(self.gas, name)
        if self._solid:
            self._solid.TP = self.gas.T, self._P
            total += self.solid_moles * getattr(self._solid, name)
        return float(total)

    def _equilibrate_gas(self, T: float, solid_moles: float) -> None:
        gas, elements = self.gas, self._elements - solid_moles * self._solid_atoms
        equilibrate_at(gas, "TP", T, self._P, elements=dict(zip(gas.element_names, elements, strict=True)))
        self.gas_moles, self.solid_moles = (
            elements @ gas.atomic_weights / gas.mean_molecular_weight,
            solid_moles,
        )

    def _log_activity(self, solid_moles: float, T: float) -> float:
        """Of the condensed species, from the element potentials of the gas that is left."""
        try:
            self._equilibrate_gas(T, solid_moles)
        except InputError:  # the gas's species cannot hold that much of it
            return _FAR_ABOVE_SATURATION
        present = self.gas.X > 1e-100
        potentials = np.linalg.lstsq(self._atoms.T[present], self.gas.chemical_potentials[present])[0]
        self._solid.TP = T, self._P
        return float(potentials @ self._solid_atoms - self._solid.gibbs_mole) / (ct.gas_constant * T)

    def settle(self, T: float) -> None:
        """Go to equilibrium at this temperature."""
        used = self._solid_atoms > 0
        most = (self._elements[used] / self._solid_atoms[used]).min() * (1 - 1e-12) if self._solid else 0.0
        if not most or self._log_activity(0.0, T) <= 0:
            amount = 0.0
        elif self._log_activity(most, T) >= 0:
            amount = most
        else:
            amount = brentq(self._log_activity, 0.0, most, args=(T,), xtol=1e-13 * most)
        self._equilibrate_gas(T, amount)

    def settle_conserving(self, name: str) -> None:
        """Go to equilibrium at the present total of a molar property that rises with temperature."""
        wanted = self._total(name)

        def excess(T: float) -> float:
            self.settle(T)
            return self._total(name) - wanted

        near = 1500.0
        factor = 1 / 1.3 if excess(near) > 0 else 1.3
        while (excess(near * factor) > 0) == (factor < 1):
            near *= factor
            if not 50 < near < 2e4:
                raise StateError("The mixture has no equilibrium between 50 and 20000 K.")
        excess(brentq(excess, near, near * factor, xtol=1e-8))
