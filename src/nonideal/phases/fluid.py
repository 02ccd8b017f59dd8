"""`Fluid`: a pure substance as liquid, vapour, both, or above its critical point."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from nonideal.compiled.calling import compile_ahead
from nonideal.errors import InputError, StateError
from nonideal.phases.array_driver import evaluate
from nonideal.phases.fluid_arrays import FluidStates
from nonideal.phases.fluid_errors import two_phase_error
from nonideal.phases.fluid_state import FLASH, REPORT_SATURATION, FluidState
from nonideal.phases.properties import BulkProperties
from nonideal.phases.report import fluid_report
from nonideal.phases.substance import find_substance
from nonideal.thermo import fluid_structs as f
from nonideal.thermo import structs as c

if TYPE_CHECKING:
    from nonideal.correlations import HeatCapacity

__all__ = ["Fluid"]


def _where_defined(name: str, meaning: str, in_two_phases: bool = False) -> Any:
    """A bulk property that two phases together lack, or that a saturation-only model does."""
    inherited = getattr(BulkProperties, name)

    def get(self: "Fluid") -> float:
        if not in_two_phases and 0 < self._data.Q < 1:
            raise two_phase_error(self.Q, meaning)
        value: float = inherited.fget(self)
        if math.isnan(value):
            raise StateError(f"{self.eos} has no equation for the {meaning}. Use an equation of state.")
        return value

    return property(get, doc=inherited.__doc__)


class Fluid(FluidState):
    """A pure fluid, with the names and units of `cantera.PureFluid`.

    Args:
        name: A name, formula or CAS number, in any letter case.
        eos: The closure. By default "coolprop", or "peng-robinson" for a fluid that CoolProp lacks.
        source: A paper whose printed constants to use.
        ideal_gas: Another ideal-gas heat capacity: "frolov", "frolov-32", "frolov-35", "frolov-38", "esdu",
            "coolprop", or a `correlations.HeatCapacity`.
    """

    __slots__ = ()

    def __init__(
        self,
        name: str,
        *,
        eos: str | None = None,
        source: str | None = None,
        ideal_gas: "str | HeatCapacity | None" = None,
    ) -> None:
        compile_ahead(FLASH, REPORT_SATURATION)
        self._attach(find_substance(name, eos, source, ideal_gas))
        T = max(300.0, self.min_temp)
        if self._data.kind == f.SATURATION_ONLY:
            starts = [(f.TQ, T, 0.0)]
        else:  # a gas-only closure may need a lower pressure
            starts = [(c.TP, T * hotter, ct.one_atm / 10**k) for hotter in (1, 2, 4) for k in range(8)]
        if all(self._flash(*self._addresses, *start, c.STABLE) for start in starts):
            raise StateError(f"Under {self.eos}, {self.name} has no state at {T:g} K. Check its constants.")

    def copy(self) -> "Fluid":
        """An independent Fluid with the same closure, basis, branch and state."""
        twin = object.__new__(type(self))
        twin._attach(self._substance)
        twin._restore(self._per_basis, self._branch, self._mixture.state_values, self.Q)
        return twin

    __copy__ = copy

    def __deepcopy__(self, memo: dict[int, Any]) -> "Fluid":
        return self.copy()

    def _restore(self, basis: Any, branch: int, point: Any, Q: float) -> None:
        self._per_basis, self._branch, self._mixture.state_values[:], self._data.Q = basis, branch, point, Q

    def __getstate__(self) -> dict[str, Any]:
        substance = self._substance
        return {
            "closure": substance.parameters.closure,  # unpickling a user's closure registers it
            "substance": (substance.name, substance.eos, substance.source, substance.heat_capacity),
            "state": (self._per_basis, self._branch, self._mixture.state_values.tolist(), self.Q),
        }

    def __setstate__(self, saved: dict[str, Any]) -> None:
        self._attach(find_substance(*saved["substance"]))
        self._restore(*saved["state"])

    def __repr__(self) -> str:
        state = f"T = {self.T:.6g} K, P = {self.P:.6g} Pa, Q = {self.Q:.6g}"
        return f"<nonideal.Fluid {self.name!r}, {self.eos}, {state}>"

    def __call__(self) -> None:
        print(self.report())

    def report(self, show_thermo: bool = True, threshold: float = 1e-14) -> str:
        """A table of the state. The arguments are Cantera's; a pure fluid has no use for `threshold`."""
        return fluid_report(self, show_thermo)

    def evaluate(
        self,
        properties: str | Sequence[str],
        *,
        on_error: str = "raise",
        threads: int | None = None,
        **state: Any,
    ) -> dict[str, Any]:
        """Properties of many states, as in `Solution.evaluate`, with Q as a further variable and property."""
        return evaluate(FluidStates(self, state), properties, on_error, threads)

    @property
    def name(self) -> str:
        """The fluid's species name, usually its formula."""
        return self._substance.name

    @property
    def eos(self) -> str:
        """The closure's name."""
        return self._substance.eos

    @property
    def species_sources(self) -> dict[str, str]:
        """Where the constants came from, by species name."""
        return {self.name: self._substance.origin}

    @property
    def phase_of_matter(self) -> str:
        """As in Cantera: gas, liquid, liquid-gas-mix, or supercritical if T or P is at least critical."""
        Q = self.Q
        if 0 < Q < 1:
            return "liquid-gas-mix"
        if self.critical_temperature <= self.T or self.critical_pressure <= self.P:
            return "supercritical"
        return "gas" if Q else "liquid"

    @property
    def critical_temperature(self) -> float:
        """Critical temperature of the model, K. A gas-only closure gives the real substance's."""
        return self._substance.dome.Tc

    @property
    def critical_pressure(self) -> float:
        """Critical pressure of the model, Pa. A gas-only closure gives the real substance's."""
        return self._substance.dome.Pc

    @property
    def critical_density(self) -> float:
        """Critical density of the model, kg/m³ (kmol/m³ on the molar basis)."""
        return self._substance.dome.rho_c * self._units_per_kmol

    @property
    def triple_temperature(self) -> float:
        """Temperature of the real substance's triple point, K."""
        if self._substance.T_triple is None:
            raise StateError(f"The triple point of {self.name} is not known.")
        return self._substance.T_triple

    @property
    def triple_pressure(self) -> float:
        """Saturation pressure of the model at the triple-point temperature, Pa."""
        return self.saturation(T=self.triple_temperature).P

    @property
    def min_temp(self) -> float:
        """Lowest temperature, K: the triple point, unless the model's liquid ends above it."""
        dome = self._substance.dome
        return max(self._substance.T_triple or 0.0, dome.T_low, dome.T_heatable)

    @property
    def max_temp(self) -> float:
        """Highest temperature at which both the closure and the ideal-gas data hold, K."""
        substance = self._substance
        if substance.dome.kind == f.SATURATION_ONLY:
            return substance.dome.Tc
        return min(substance.valid_range.T_max, substance.cp_range[1], self.species(0).thermo.max_temp)

    @property
    def reference_pressure(self) -> float:
        """Pressure of the ideal gas's standard state, Pa."""
        return self._substance.ideal_gas.P_reference

    @property
    def fugacity_coefficient(self) -> float:
        """Fugacity over pressure."""
        return math.exp(self.gibbs_departure_mole / (self._R * self.T))

    @property
    def fugacity(self) -> float:
        """Fugacity, Pa."""
        return self.fugacity_coefficient * self.P

    cp_mole = _where_defined("cp_mole", "heat capacity at constant pressure")
    cv_mole = _where_defined("cv_mole", "heat capacity at constant volume", in_two_phases=True)
    cv_departure_mole = _where_defined("cv_departure_mole", "departure of cv", in_two_phases=True)
    sound_speed = _where_defined("sound_speed", "single speed of sound")
    isothermal_compressibility = _where_defined("isothermal_compressibility", "isothermal compressibility")
    thermal_expansion_coeff = _where_defined("thermal_expansion_coeff", "thermal expansion coefficient")
    joule_thomson_coefficient = _where_defined("joule_thomson_coefficient", "Joule-Thomson coefficient")

    @property
    def viscosity(self) -> float:
        """Dynamic viscosity, Pa s."""
        from nonideal.phases.fluid_transport import viscosity

        return viscosity(self)

    @property
    def thermal_conductivity(self) -> float:
        """Thermal conductivity, W/(m K)."""
        from nonideal.phases.fluid_transport import thermal_conductivity

        return thermal_conductivity(self)

    @property
    def surface_tension(self) -> float:
        """Surface tension of the saturated liquid at the present temperature, N/m."""
        from nonideal.phases.fluid_transport import surface_tension

        return surface_tension(self)

    # A fluid as a phase of one species, which is how reactors see it.

    n_species = 1

    @property
    def species_names(self) -> list[str]:
        """The one species' name, in a list."""
        return [self.name]

    def species(self, k: int | str | None = None) -> Any:
        """The `cantera.Species`; with no argument, in a list."""
        species = self._substance.known.species
        if k not in (None, 0, species.name):
            raise InputError(f"The only species of this fluid is {species.name}, not {k!r}.")
        return [species] if k is None else species

    @property
    def molecular_weights(self) -> NDArray[np.float64]:
        """The molecular weight in an array, kg/kmol."""
        return np.array([self._weight])

    @property
    def X(self) -> NDArray[np.float64]:
        """Mole fractions: [1]."""
        return np.ones(1)

    @property
    def Y(self) -> NDArray[np.float64]:
        """Mass fractions: [1]."""
        return np.ones(1)

    @property
    def fugacity_coefficients(self) -> NDArray[np.float64]:
        """The fugacity coefficient in an array."""
        return np.array([self.fugacity_coefficient])
