"""Cantera's mixture-averaged viscosity and conductivity, for many states at once.

T has one value for each state, and x a row of mole fractions.
"""

import warnings
from collections.abc import Callable, Sequence

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from nonideal.transport import kinetic_theory
from nonideal.transport.molecules import Molecule, molecule

Array = NDArray[np.float64]

# Cantera also fits a diffusion coefficient for each pair in a phase: too slow for a thousand species.
_SPECIES_IN_A_FIT = 6
_POWERS = np.arange(5)


class DiluteMixture:
    """The species' polynomials and the mixing rules. Nothing in it changes, so threads can share it.

    Outside `fitted_range` the polynomials go astray, and kinetic theory continues them from the nearer end.
    `heat_capacities(T)` gives each species' cp/R.
    """

    def __init__(
        self,
        species: Sequence[ct.Species],
        data: Sequence[ct.GasTransportData],
        weights: Array,
        fitted_range: tuple[float, float],
        heat_capacities: Callable[[float], Array],
    ) -> None:
        self._molecules = Molecule(*np.array(list(map(molecule, data, weights))).T)
        self._heat_capacities = heat_capacities
        self._range = low, high = fitted_range
        self._fits = _fit(species, data, weights, fitted_range) if 0 < low < high < np.inf else None
        self._wilke = 1 / np.sqrt(8 * (1 + weights / weights[:, None]))

    def is_fitted(self, T: Array) -> NDArray[np.bool_]:
        """Whether each temperature is inside the range of the polynomials."""
        return (self._range[0] <= T) & (self._range[1] >= T)

    def viscosity(self, T: Array, x: Array, continued: bool = True) -> Array:
        """Viscosity by Wilke's rule, Pa s."""
        pure = self._pure(T, self._fitted_viscosities, self._theoretical_viscosities, continued)
        # Wilke's Φₖⱼ is (1 + aₖ/aⱼ)² times a constant, so three matrix products give Σⱼ xⱼΦₖⱼ.
        a = np.sqrt(pure / np.sqrt(self._molecules.weight))
        sums = np.array([x, x / a, x / a**2]) @ self._wilke
        return (x * pure / (sums[0] + a * (2 * sums[1] + a * sums[2]))).sum(axis=1)

    def thermal_conductivity(self, T: Array, x: Array, continued: bool = True) -> Array:
        """Thermal conductivity as the average of the arithmetic and the harmonic mean, W/(m K)."""
        pure = self._pure(T, self._fitted_conductivities, self._theoretical_conductivities, continued)
        return ((x * pure).sum(axis=1) + 1 / (x / pure).sum(axis=1)) / 2

    def _pure(
        self, T: Array, fitted: Callable[[Array], Array], theory: Callable[[Array], Array], continued: bool
    ) -> Array:
        if self._fits is None:
            return theory(T)
        if not continued:
            return fitted(T)
        nearest = np.minimum(np.maximum(T, self._range[0]), self._range[1])
        values = fitted(nearest)
        if (outside := nearest != T).any():
            values[outside] *= theory(T[outside]) / theory(nearest[outside])
        return values

    def _fitted_viscosities(self, T: Array) -> Array:
        assert self._fits is not None
        return np.sqrt(T[:, None]) * (np.log(T[:, None]) ** _POWERS @ self._fits[0]) ** 2

    def _fitted_conductivities(self, T: Array) -> Array:
        assert self._fits is not None
        return np.sqrt(T[:, None]) * (np.log(T[:, None]) ** _POWERS @ self._fits[1])

    def _theoretical_viscosities(self, T: Array) -> Array:
        return kinetic_theory.viscosity(T[:, None], self._molecules)

    def _theoretical_conductivities(self, T: Array) -> Array:
        # An extrapolated cp is held at its last value on the hot side, and at the rigid rotor's on the cold.
        distinct, rows = np.unique(np.minimum(T, max(self._range)), return_inverse=True)
        cp_R = np.array([self._heat_capacities(one) for one in distinct])[rows]
        cp_R = np.maximum(cp_R, 2.5 + self._molecules.cv_rotation)
        return kinetic_theory.thermal_conductivity(T[:, None], self._molecules, cp_R)


def _fit(
    species: Sequence[ct.Species],
    data: Sequence[ct.GasTransportData],
    weights: Array,
    fitted_range: tuple[float, float],
) -> tuple[Array, Array]:
    """The polynomials in ln T that Cantera would fit for the whole mechanism, a column for each species."""
    # This one confines every small phase to the mechanism's range of temperature.
    thermo = ct.ConstantCp(*fitted_range, species[0].thermo.reference_pressure, [298.15, 0, 0, 3e4])
    limiter = _stand_in("limiter", thermo, data[0])
    stand_ins = [_stand_in(f"s{k}", one.thermo, data[k]) for k, one in enumerate(species)]
    viscosity, conductivity = [], []
    for start in range(0, len(stand_ins), _SPECIES_IN_A_FIT):
        batch = stand_ins[start : start + _SPECIES_IN_A_FIT]
        with warnings.catch_warnings(action="ignore"):  # about the thermo data, and given once already
            phase = ct.Solution(thermo="ideal-gas", species=[*batch, limiter])
        phase.transport_model = "mixture-averaged"
        viscosity += [phase.get_viscosity_polynomial(k) for k in range(len(batch))]
        conductivity += [phase.get_thermal_conductivity_polynomial(k) for k in range(len(batch))]
    # The fits are of √μ, and μ goes as √M and λ as 1/√M.
    heavier = weights / limiter.molecular_weight
    return np.transpose(viscosity) * heavier**0.25, np.transpose(conductivity) / heavier**0.5


def _stand_in(name: str, thermo: ct.SpeciesThermo, data: ct.GasTransportData) -> ct.Species:
    """A species made of hydrogen, since the real one may have elements that only its own file defines."""
    species = ct.Species(name, {"H": 3})
    species.thermo, species.transport = thermo, data
    return species
