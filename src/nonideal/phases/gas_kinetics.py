"""Reaction rates of a `Solution`."""

import numbers
from typing import Any

import numpy as np

from nonideal.errors import InputError
from nonideal.kinetics import structs as k
from nonideal.kinetics.evaluator import RateEvaluator
from nonideal.phases.arguments import finite
from nonideal.phases.gas_species import GasSpecies
from nonideal.phases.gas_state import Array


class GasKinetics(GasSpecies):
    """Mass action goes by fugacity, third bodies by concentration, and PLOG and the like by pressure."""

    __slots__ = ("_evaluator", "_multipliers")
    _multipliers: Array
    _evaluator: RateEvaluator | None

    def _new_evaluator(self) -> RateEvaluator:
        mechanism = self._mechanism
        return RateEvaluator(mechanism.rate_tables, self._multipliers, mechanism.ideal, mechanism.lock)

    def _rates(self) -> RateEvaluator:
        if self._evaluator is None:
            self._evaluator = self._new_evaluator()
        self._evaluator.update(self._mixture)
        return self._evaluator

    def _reaction_index(self, i: Any) -> int:
        if not (isinstance(i, numbers.Integral) and 0 <= int(i) < self.n_reactions):
            raise InputError(f"There is no reaction {i!r}: the mechanism has {self.n_reactions}.")
        return int(i)

    @property
    def n_reactions(self) -> int:
        """The number of reactions."""
        return self._mechanism.n_reactions

    @property
    def kinetics_species_names(self) -> list[str]:
        """The species' names: there is one phase, so they are `species_names`."""
        return self._mechanism.ideal.species_names

    def kinetics_species_name(self, k: int) -> str:
        """The name of species k."""
        return self._mechanism.ideal.species_name(self.species_index(k))

    def kinetics_species_index(self, species: str | int) -> int:
        """The same as `species_index`."""
        return self.species_index(species)

    def multiplier(self, i_reaction: int) -> float:
        """The factor on a reaction's forward and reverse rates."""
        return float(self._multipliers[self._reaction_index(i_reaction)])

    def set_multiplier(self, value: float, i_reaction: int = -1) -> None:
        """Scale the rates of one reaction, or of all."""
        value = finite("A multiplier", int(value) if isinstance(value, bool) else value)  # on or off
        self._multipliers[slice(None) if i_reaction == -1 else self._reaction_index(i_reaction)] = value

    @property
    def forward_rate_constants(self) -> Array:
        """Forward rate constants, in kmol, m³ and s, without the third body of a three-body reaction."""
        return self._rates().results[k.FORWARD_CONSTANT].copy()

    @property
    def equilibrium_constants(self) -> Array:
        """Equilibrium constants in activity concentrations fₖ/RT, in kmol and m³."""
        with self._as_ideal_gas() as ideal:
            return ideal.equilibrium_constants

    @property
    def reverse_rate_constants(self) -> Array:
        """Reverse rate constants, in kmol, m³ and s; zero for irreversible reactions."""
        constants, reversible = (
            np.zeros(self.n_reactions),
            self._mechanism.rate_tables.arrays["reversible"].astype(int),
        )
        Kc = np.maximum(self.equilibrium_constants[reversible], 1e-300)
        constants[reversible] = self.forward_rate_constants[reversible] / Kc
        return constants

    @property
    def third_body_concentrations(self) -> Array:
        """Effective third-body concentrations, kmol/m³. As in Cantera, NaN marks a reaction without one."""
        return self._rates().results[k.THIRD_BODY].copy()

    @property
    def forward_rates_of_progress(self) -> Array:
        """Forward rates of progress, kmol/(m³ s)."""
        return self._rates().results[k.FORWARD].copy()

    @property
    def reverse_rates_of_progress(self) -> Array:
        """Reverse rates of progress, kmol/(m³ s)."""
        return self._rates().results[k.REVERSE].copy()

    @property
    def net_rates_of_progress(self) -> Array:
        """Net rates of progress, kmol/(m³ s)."""
        return self._rates().results[k.NET].copy()

    @property
    def net_production_rates(self) -> Array:
        """Net production rate of each species, kmol/(m³ s)."""
        return self._rates().net_production.copy()

    @property
    def creation_rates(self) -> Array:
        """Creation rate of each species, kmol/(m³ s)."""
        results, (reactants, products) = self._rates().results, self._mechanism.stoichiometry
        return products @ results[k.FORWARD] + reactants @ results[k.REVERSE]

    @property
    def destruction_rates(self) -> Array:
        """Destruction rate of each species, kmol/(m³ s)."""
        results, (reactants, products) = self._rates().results, self._mechanism.stoichiometry
        return reactants @ results[k.FORWARD] + products @ results[k.REVERSE]

    @property
    def heat_release_rate(self) -> float:
        """Heat release rate at constant T and P, W/m³."""
        return -float(self.partial_molar_enthalpies @ self.net_production_rates)

    @property
    def heat_production_rates(self) -> Array:
        """Heat release rate of each reaction, W/m³."""
        return -self.net_rates_of_progress * self.delta_enthalpy

    def _reaction_change(self, per_species: Array) -> Array:
        reactants, products = self._mechanism.stoichiometry
        return per_species @ products - per_species @ reactants

    @property
    def delta_enthalpy(self) -> Array:
        """Enthalpy of each reaction, J/kmol."""
        return self._reaction_change(self.partial_molar_enthalpies)

    @property
    def delta_gibbs(self) -> Array:
        """Gibbs energy of each reaction, J/kmol."""
        return self._reaction_change(self.chemical_potentials)

    @property
    def delta_entropy(self) -> Array:
        """Entropy of each reaction, J/(kmol K)."""
        return self._reaction_change(self.partial_molar_entropies)

    @property
    def delta_standard_enthalpy(self) -> Array:
        """Enthalpy of each reaction between pure ideal gases, J/kmol."""
        return self._reaction_change(self._R * self.T * self.standard_enthalpies_RT)

    @property
    def delta_standard_gibbs(self) -> Array:
        """Gibbs energy of each reaction between pure ideal gases at this pressure, J/kmol."""
        return self._reaction_change(self._R * self.T * self.standard_gibbs_RT)

    @property
    def delta_standard_entropy(self) -> Array:
        """Entropy of each reaction between pure ideal gases at this pressure, J/(kmol K)."""
        return self._reaction_change(self._R * self.standard_entropies_R)
