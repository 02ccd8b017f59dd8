"""The bulk properties that every phase has, under Cantera's names."""

from typing import TYPE_CHECKING, Any, ClassVar, Literal

import cantera as ct
import numpy as np

from nonideal.errors import InputError, UnsupportedError, suggestion, warn_caller
from nonideal.thermo.structs import StoredPoint


class BulkProperties:
    """Properties that follow from one `Point`. The slots make a mistyped or unsupported setter an error.

    They are plain arithmetic, because `evaluate` runs them on arrays and on traced formulas too.
    """

    __slots__ = ("_R", "__weakref__", "_per_basis", "_state", "_warned", "_weight")
    _cantera_twin: ClassVar[type] = ct.Solution
    _state: StoredPoint
    _R: float
    _weight: float  # kg/kmol
    _per_basis: Literal["mass", "molar"]
    _warned: set[str]

    if not TYPE_CHECKING:  # a type checker should still flag unknown attributes

        def __getattr__(self, name: str) -> Any:
            kind = type(self).__name__
            if not name.startswith("_") and hasattr(self._cantera_twin, name):
                raise UnsupportedError(
                    f"nonideal.{kind} has no {name}: Cantera's would give the ideal-gas value or alter the "
                    "mechanism. Use a Cantera object if that is what you want."
                )
            public = [known for known in dir(type(self)) if not known.startswith("_")]
            raise AttributeError(f"nonideal.{kind} has no attribute {name!r}.{suggestion(name, public)}")

    def _warn_once(self, cause: str, message: str) -> None:
        if cause not in self._warned:
            self._warned.add(cause)
            warn_caller(message)

    def _check_stable(self) -> None:
        """Raise if the state has no derivatives at constant pressure."""

    @property
    def basis(self) -> Literal["mass", "molar"]:
        """Whether h, s, u, v, g, cp, cv, density and the state pairs are per kg or per kmol."""
        return self._per_basis

    @basis.setter
    def basis(self, value: Literal["mass", "molar"]) -> None:
        if value not in ("mass", "molar"):
            raise InputError(f"basis must be 'mass' or 'molar', not {value!r}.")
        self._per_basis = value

    @property
    def _units_per_kmol(self) -> float:
        return self._weight if self._per_basis == "mass" else 1.0

    @property
    def T(self) -> float:
        """Temperature, K."""
        return self._state.T

    @property
    def P(self) -> float:
        """Pressure, Pa."""
        return self._state.P

    @property
    def mean_molecular_weight(self) -> float:
        """Mean molecular weight, kg/kmol."""
        return self._weight

    @property
    def density(self) -> float:
        """Density, kg/m³ (kmol/m³ on the molar basis)."""
        return self._state.rho * self._weight if self._per_basis == "mass" else self._state.rho

    @property
    def density_mass(self) -> float:
        """Density, kg/m³."""
        return self._state.rho * self._weight

    @property
    def density_mole(self) -> float:
        """Molar density, kmol/m³."""
        return self._state.rho

    @property
    def v(self) -> float:
        """Specific volume, m³/kg (m³/kmol on the molar basis)."""
        return 1 / self.density

    @property
    def volume_mass(self) -> float:
        """Specific volume, m³/kg."""
        return 1 / self.density_mass

    @property
    def volume_mole(self) -> float:
        """Molar volume, m³/kmol."""
        return 1 / self._state.rho

    @property
    def int_energy_mole(self) -> float:
        """Molar internal energy, J/kmol."""
        return self._state.u

    @property
    def int_energy_mass(self) -> float:
        """Specific internal energy, J/kg."""
        return self._state.u / self._weight

    @property
    def u(self) -> float:
        """Internal energy, J/kg (per kmol on the molar basis)."""
        return self._state.u / self._units_per_kmol

    @property
    def enthalpy_mole(self) -> float:
        """Molar enthalpy, J/kmol."""
        return self._state.h

    @property
    def enthalpy_mass(self) -> float:
        """Specific enthalpy, J/kg."""
        return self._state.h / self._weight

    @property
    def h(self) -> float:
        """Enthalpy, J/kg (per kmol on the molar basis)."""
        return self._state.h / self._units_per_kmol

    @property
    def entropy_mole(self) -> float:
        """Molar entropy, J/(kmol K)."""
        return self._state.s

    @property
    def entropy_mass(self) -> float:
        """Specific entropy, J/(kg K)."""
        return self._state.s / self._weight

    @property
    def s(self) -> float:
        """Entropy, J/(kg K) (per kmol on the molar basis)."""
        return self._state.s / self._units_per_kmol

    @property
    def gibbs_mole(self) -> float:
        """Molar Gibbs energy, J/kmol."""
        return self._state.h - self._state.T * self._state.s

    @property
    def gibbs_mass(self) -> float:
        """Specific Gibbs energy, J/kg."""
        return self.gibbs_mole / self._weight

    @property
    def g(self) -> float:
        """Gibbs energy, J/kg (per kmol on the molar basis)."""
        return self.gibbs_mole / self._units_per_kmol

    @property
    def cv_mole(self) -> float:
        """Molar heat capacity at constant volume, J/(kmol K)."""
        return self._state.cv

    @property
    def cv_mass(self) -> float:
        """Specific heat capacity at constant volume, J/(kg K)."""
        return self.cv_mole / self._weight

    @property
    def cv(self) -> float:
        """Heat capacity at constant volume, J/(kg K) (per kmol on the molar basis)."""
        return self.cv_mole / self._units_per_kmol

    @property
    def cp_mole(self) -> float:
        """Molar heat capacity at constant pressure, J/(kmol K)."""
        self._check_stable()
        return self._state.cp

    @property
    def cp_mass(self) -> float:
        """Specific heat capacity at constant pressure, J/(kg K)."""
        return self.cp_mole / self._weight

    @property
    def cp(self) -> float:
        """Heat capacity at constant pressure, J/(kg K) (per kmol on the molar basis)."""
        return self.cp_mole / self._units_per_kmol

    @property
    def Z(self) -> float:
        """Compressibility factor, pv/RT."""
        state = self._state
        return state.P / (state.rho * self._R * state.T)

    @property
    def sound_speed(self) -> float:
        """Speed of sound at frozen composition, m/s."""
        return (self.cp_mole / self.cv_mole * self._state.dP_drho / self._weight) ** 0.5

    @property
    def isothermal_compressibility(self) -> float:
        """Isothermal compressibility, 1/Pa."""
        self._check_stable()
        return 1 / (self._state.rho * self._state.dP_drho)

    @property
    def thermal_expansion_coeff(self) -> float:
        """Thermal expansion coefficient, 1/K."""
        return self._state.dP_dT * self.isothermal_compressibility

    @property
    def joule_thomson_coefficient(self) -> float:
        """Joule-Thomson coefficient ∂T/∂p at constant enthalpy, K/Pa."""
        return (self._state.T * self.thermal_expansion_coeff - 1) / (self._state.rho * self.cp_mole)

    # Departures are from the ideal gas at the same temperature, pressure and composition.

    @property
    def int_energy_departure_mole(self) -> float:
        """Internal energy less the ideal gas's, J/kmol."""
        return self._state.u_residual

    @property
    def enthalpy_departure_mole(self) -> float:
        """Enthalpy less the ideal gas's, J/kmol."""
        state = self._state
        return state.u_residual + state.P / state.rho - self._R * state.T

    @property
    def gibbs_departure_mole(self) -> float:
        """Gibbs energy less the ideal gas's, J/kmol."""
        Z = self.Z
        return self._R * self._state.T * (self._state.alpha + Z - 1 - np.log(Z))

    @property
    def entropy_departure_mole(self) -> float:
        """Entropy less the ideal gas's, J/(kmol K)."""
        return (self.enthalpy_departure_mole - self.gibbs_departure_mole) / self._state.T

    @property
    def cv_departure_mole(self) -> float:
        """cv less the ideal gas's, J/(kmol K)."""
        return self._state.cv_residual

    @property
    def cp_departure_mole(self) -> float:
        """cp less the ideal gas's, J/(kmol K)."""
        return self.cp_mole - self.cv_mole + self.cv_departure_mole - self._R

    @property
    def int_energy_departure_mass(self) -> float:
        """Internal energy less the ideal gas's, J/kg."""
        return self.int_energy_departure_mole / self._weight

    @property
    def enthalpy_departure_mass(self) -> float:
        """Enthalpy less the ideal gas's, J/kg."""
        return self.enthalpy_departure_mole / self._weight

    @property
    def gibbs_departure_mass(self) -> float:
        """Gibbs energy less the ideal gas's, J/kg."""
        return self.gibbs_departure_mole / self._weight

    @property
    def entropy_departure_mass(self) -> float:
        """Entropy less the ideal gas's, J/(kg K)."""
        return self.entropy_departure_mole / self._weight

    @property
    def cv_departure_mass(self) -> float:
        """cv less the ideal gas's, J/(kg K)."""
        return self.cv_departure_mole / self._weight

    @property
    def cp_departure_mass(self) -> float:
        """cp less the ideal gas's, J/(kg K)."""
        return self.cp_departure_mole / self._weight


def check_phase(holder: str, phase: Any) -> None:
    """Refuse what is not one of our phases, most likely one of Cantera's."""
    if not isinstance(phase, BulkProperties):
        kind = f"{type(phase).__module__.partition('.')[0]}.{type(phase).__name__}"
        raise InputError(f"{holder} needs a nonideal.Solution or a nonideal.Fluid, not a {kind}.")
