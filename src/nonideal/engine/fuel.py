"""Heating values, burned compositions and the injected liquid, from the mechanism's own species."""

from dataclasses import dataclass

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from nonideal.engine.case import Injection
from nonideal.errors import InputError, suggestion

Array = NDArray[np.float64]

_STANDARD_TEMPERATURE = 298.15  # K
_WATER_GAS_FREEZES = 1740.0  # K; sets the shares of CO and H2 in rich products
# What each element ends as. Any other element ends as the free atom, as argon does.
_END_PRODUCTS = {"C": {"C": 1, "O": 2}, "H": {"H": 2, "O": 1}, "N": {"N": 2}, "O": {"O": 2}}
_RICH_PRODUCTS = [{"C": 1, "O": 1}, {"H": 2}]
_NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class InjectedFuel:
    """The fuel as a reservoir holds it. It need not have a gas state under the closure."""

    T: float
    P: float
    enthalpy_mass: float
    Y: Array
    species_names: list[str]


class FuelChemistry:
    """Bookkeeping for complete combustion. Amounts of species are masses or mass fractions."""

    def __init__(self, species: list[ct.Species]) -> None:
        self._species = species
        self._names = [each.name for each in species]
        self.molecular_weights = np.array([each.molecular_weight for each in species])
        formation = self._enthalpies(_STANDARD_TEMPERATURE)
        self._burned, self._can_burn = self._complete_combustion()
        # Lower heating value of each species [J/kg].
        self.heating_values: Array = formation - self._burned.T @ formation

    def mole_fractions(self, composition: dict[str, float], key: str) -> Array:
        """The composition as an array. Names match in any letter case; `key` is for messages."""
        fractions = np.zeros(len(self._names))
        for name, amount in composition.items():
            matches = [k for k, known in enumerate(self._names) if known == name] or [
                k for k, known in enumerate(self._names) if known.lower() == name.lower()
            ]
            if len(matches) != 1:
                raise InputError(
                    f"{key}: the mechanism has no species {name!r}.{suggestion(name, self._names)}"
                )
            if not self._can_burn[matches[0]]:
                raise InputError(f"{key}: the mechanism lacks the products of burning {name!r} completely.")
            fractions[matches[0]] += amount
        return fractions / fractions.sum()

    def injected(self, injection: Injection, pressure: float) -> InjectedFuel:
        """The liquid, whose enthalpy is the ideal gas's less the heat of vaporisation."""
        masses = self.mole_fractions(injection.fuel, "injection.fuel") * self.molecular_weights
        Y = masses / masses.sum()
        enthalpy = float(Y @ self._enthalpies(injection.temperature)) - injection.heat_of_vaporization
        return InjectedFuel(injection.temperature, pressure, enthalpy, Y, self._names)

    def burn(self, masses: Array) -> Array:
        """The masses after burning: completely if there is oxygen enough, otherwise also to CO and H2."""
        products = self._burned @ masses
        if products.min() > -_NEGLIGIBLE * masses.sum():
            return products
        rich = [k for formula in _RICH_PRODUCTS if (k := self._find(formula)) is not None]
        present = sorted({*np.flatnonzero(masses > 0), *np.flatnonzero(products), *rich})
        gas = ct.Solution(thermo="ideal-gas", species=[self._species[k] for k in present])
        gas.TPY = _WATER_GAS_FREEZES, ct.one_atm, masses[present]
        gas.equilibrate("TP")
        products = np.zeros_like(masses)
        products[present] = gas.Y * masses.sum()
        return products

    def _enthalpies(self, T: float) -> Array:
        return np.array([each.thermo.h(T) for each in self._species]) / self.molecular_weights

    def _find(self, formula: dict[str, int]) -> int | None:
        """The species with this formula; the ground state, if excited ones share it."""
        found = [k for k, each in enumerate(self._species) if each.composition == formula]
        return min(found, key=lambda k: self._species[k].thermo.h(_STANDARD_TEMPERATURE), default=None)

    def _complete_combustion(self) -> tuple[Array, NDArray[np.bool_]]:
        """The matrix from masses to product masses (oxygen used counts negative), and who has products."""
        elements = sorted({element for each in self._species for element in each.composition})
        atoms = np.array([[each.composition.get(name, 0.0) for each in self._species] for name in elements])
        ends = [k for name in elements if (k := self._find(_END_PRODUCTS.get(name, {name: 1}))) is not None]
        moles = np.linalg.lstsq(atoms[:, ends], atoms)[0]
        balanced = np.abs(atoms[:, ends] @ moles - atoms).max(axis=0) < _NEGLIGIBLE
        matrix = np.zeros((len(self._species), len(self._species)))
        matrix[ends] = moles.round(12) * self.molecular_weights[ends, None] / self.molecular_weights
        matrix[:, ~balanced] = np.eye(len(self._species))[:, ~balanced]
        return matrix, balanced
