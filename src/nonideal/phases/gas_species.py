"""Properties of a `Solution` that have one value for each species."""

import math

import numpy as np

from nonideal.phases.gas_state import Array, GasState
from nonideal.thermo import structs as c

_TRACE = 1e-300  # stands for an absent species in a logarithm, as in Cantera


class GasSpecies(GasState):
    """Fugacities, chemical potentials and partial molar properties."""

    __slots__ = ()

    def _species_rows(self, heat_capacities: bool = False) -> Array:
        return self._mixture.species_properties(self._state.T, self._state.rho, heat_capacities)

    @property
    def fugacity_coefficients(self) -> Array:
        """Fugacity coefficients, fₖ/(xₖp)."""
        return np.exp(self._mixture.log_fugacity_coefficients())

    @property
    def fugacities(self) -> Array:
        """Fugacities, Pa."""
        return self.activities * self.P

    @property
    def activity_coefficients(self) -> Array:
        """The fugacity coefficients, since the standard state is the pure ideal gas at T and P."""
        return self.fugacity_coefficients

    @property
    def activities(self) -> Array:
        """Activities, φₖxₖ."""
        return self.fugacity_coefficients * self._mixture.x

    @property
    def chemical_potentials(self) -> Array:
        """Chemical potentials, J/kmol."""
        log_activities = self._mixture.log_fugacity_coefficients() + np.log(
            np.maximum(self._mixture.x, _TRACE)
        )
        return self._R * self.T * (self.standard_gibbs_RT + log_activities)

    @property
    def partial_molar_volumes(self) -> Array:
        """Partial molar volumes, m³/kmol."""
        self._check_stable()
        return self._mixture.partial_molar_volumes()

    @property
    def partial_molar_enthalpies(self) -> Array:
        """Partial molar enthalpies, J/kmol."""
        self._check_stable()
        return self._mixture.partial_molar_enthalpies()

    @property
    def partial_molar_int_energies(self) -> Array:
        """Partial molar internal energies, ∂U/∂nₖ at constant T and P, J/kmol."""
        return self.partial_molar_enthalpies - self.P * self.partial_molar_volumes

    @property
    def partial_molar_entropies(self) -> Array:
        """Partial molar entropies, J/(kmol K)."""
        return (self.partial_molar_enthalpies - self.chemical_potentials) / self.T

    @property
    def partial_molar_cp(self) -> Array:
        """Partial molar heat capacities at constant pressure, J/(kmol K)."""
        self._check_stable()
        rows = self._species_rows(heat_capacities=True)
        return self._R * rows[c.CP0] + rows[c.CP_RESIDUAL]

    @property
    def standard_cp_R(self) -> Array:
        """cp/R of each species as a pure ideal gas."""
        return self._species_rows()[c.CP0].copy()

    @property
    def standard_enthalpies_RT(self) -> Array:
        """h/RT of each species as a pure ideal gas."""
        return self._species_rows()[c.H0].copy()

    @property
    def standard_int_energies_RT(self) -> Array:
        """u/RT of each species as a pure ideal gas."""
        return self.standard_enthalpies_RT - 1

    @property
    def standard_entropies_R(self) -> Array:
        """s/R of each species as a pure ideal gas at this pressure."""
        return self._species_rows()[c.S0] - math.log(self.P / self._mixture.ideal_gas.P_reference)

    @property
    def standard_gibbs_RT(self) -> Array:
        """g/RT of each species as a pure ideal gas at this pressure."""
        return self.standard_enthalpies_RT - self.standard_entropies_R
