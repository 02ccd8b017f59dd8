"""The equilibrium states of a vessel's contents: a fluid, and perhaps a pressurant gas above it."""

import math
from functools import cached_property
from typing import Any, NamedTuple

import cantera as ct

from nonideal.errors import InputError, StateError
from nonideal.phases.fluid import Fluid
from nonideal.phases.fluid_saturation import Saturation
from nonideal.phases.solution import Solution

_TOLERANCE = 1e-11  # in T, relative
_MOST_ITERATIONS = 60
_MOST_CACHED = 2000


class Pressurant(NamedTuple):
    """An ideal gas with a constant heat capacity, which neither condenses nor dissolves."""

    R: float = 0.0  # J/(kg K)
    cv: float = 0.0  # J/(kg K)

    @classmethod
    def named(cls, name: str, T: float) -> "Pressurant":
        """The catalogue's gas of this name, near T."""
        gas = Fluid(name, eos="ideal")
        if gas.critical_temperature >= T:
            raise InputError(f"{gas.name} is no pressurant at {T:.5g} K: it could condense. Use He or N2.")
        gas.TP = T, ct.one_atm
        return cls(gas.cp_mass - gas.cv_mass, gas.cv_mass)


class Zone(NamedTuple):
    """Contents at one temperature. Amounts are per kg of the fluid, not counting the pressurant."""

    T: float
    P: float  # with the pressurant's share
    fluid_pressure: float
    v: float
    u: float  # of the fluid alone
    pressurant: float  # kg/kg
    quality: float  # beyond 0 to 1 where the lever rule was continued
    saturation: Saturation | None  # None for a single phase

    @property
    def liquid_share(self) -> float:
        """The part of the volume that is liquid, or liquid-like."""
        if self.saturation is None:
            return 1 - self.quality
        return min(max((1 - self.quality) / (self.saturation.liquid.density * self.v), 0.0), 1.0)


def two_phase_energy(saturation: Saturation, v: float) -> tuple[float, float]:
    """u by the lever rule, and its derivative by T at constant v."""
    _, _, _, liquid, vapour = saturation
    v_l, v_v = 1 / liquid.density, 1 / vapour.density
    quality, du_dv = (v - v_l) / (v_v - v_l), (vapour.u - liquid.u) / (v_v - v_l)
    capacity = (1 - quality) * (liquid.du_dT + du_dv * liquid.ddensity_dT * v_l**2)
    capacity += quality * (vapour.du_dT + du_dv * vapour.ddensity_dT * v_v**2)
    return liquid.u + du_dv * (v - v_l), capacity


class Medium:
    """A working copy of the user's fluid, with the phases that its closure has."""

    def __init__(self, fluid: Fluid | Solution, pressurant: Pressurant | None = None) -> None:
        if not isinstance(fluid, Fluid | Solution):
            raise InputError(f"Expected a nonideal.Fluid, such as Fluid('N2O'), not {fluid!r}.")
        working: Any = fluid.copy()
        self.fluid = working
        self.fluid.basis = "mass"
        self.pressurant = pressurant or Pressurant()
        self.coldest: Saturation | None = None  # the lower end of the dome, if the closure has one
        self.no_liquid = "A Solution is a gas. Use a Fluid for a liquid."
        self.has_single_phase = True
        if isinstance(fluid, Fluid):
            self.fluid.branch = "stable"
            self.T_critical, self.P_critical = fluid.critical_temperature, fluid.critical_pressure
            self.has_single_phase = fluid.max_temp != self.T_critical
            try:
                self.coldest = self.fluid.saturation(T=fluid.min_temp * (1 + 1e-9))
            except StateError as error:
                self.no_liquid = str(error)
        self._guess, self._was_saturated = fluid.T, True
        self._boiling: dict[float, Saturation] = {}
        self._convection = (0.0, 0.0), (0.0, 0.0, 0.0)

    @cached_property
    def _critical_entropy(self) -> float:
        _, _, _, liquid, vapour = self.saturation(self.T_critical)
        return (liquid.s + vapour.s) / 2

    def boiling(self, P: float) -> Saturation:
        """Saturation at this pressure, or at the nearer end of the dome."""
        if known := self._boiling.get(P):
            return known
        assert self.coldest
        if len(self._boiling) > _MOST_CACHED:
            self._boiling.clear()
        within = min(max(P, self.coldest.P), self.P_critical * (1 - 1e-7))
        self._boiling[P] = saturation = self.fluid.saturation(P=within)
        return saturation

    def saturation(self, T: float) -> Saturation:
        """Saturation at this temperature, or at the nearer end of the dome."""
        assert self.coldest
        return self.fluid.saturation(T=min(max(T, self.coldest.T), self.T_critical * (1 - 1e-8)))

    def energy(self, zone: Zone) -> float:
        """Internal energy of fluid and pressurant, J per kg of fluid."""
        return zone.u + zone.pressurant * self.pressurant.cv * zone.T

    def convection_properties(self, zone: Zone) -> tuple[float, float, float]:
        """The viscosity, conductivity and β/(να) of a zone's gas. A Jacobian repeats one state."""
        if self._convection[0] != (zone.T, zone.v):
            gas = self.fluid
            if zone.saturation:
                gas.TQ = zone.T, 1.0
            else:
                gas.TD = zone.T, 1 / zone.v
            viscosity, conductivity = gas.viscosity, gas.thermal_conductivity
            buoyancy = (
                abs(gas.thermal_expansion_coeff) * gas.density**2 * gas.cp_mass / (viscosity * conductivity)
            )
            self._convection = (zone.T, zone.v), (viscosity, conductivity, buoyancy)
        return self._convection[1]

    def present(self, pressurant: float = 0.0) -> Zone:
        """The zone in the working fluid's present state."""
        fluid = self.fluid
        T, P, v, quality = fluid.T, fluid.P, fluid.v, fluid.Q if self.coldest else 1.0
        if 0 < quality < 1 or not self.has_single_phase:
            return self._mixed(self.saturation(T), v, pressurant)
        if self.coldest and self.T_critical <= T:  # liquid-like if it would boil, not condense, as it expands
            quality = float(fluid.s > self._critical_entropy)
        return Zone(T, P + pressurant * self.pressurant.R * T / v, P, v, fluid.u, pressurant, quality, None)

    def settle(self, v: float, energy: float, pressurant: float = 0.0) -> Zone:
        """The zone with this volume and energy, in whichever phases are stable."""
        if self.coldest and (self._was_saturated or not self.has_single_phase):
            zone = self.settle_saturated(v, energy, pressurant)
            solved = zone.T < self.T_critical * (1 - 1e-6)
            if (solved and 0 <= zone.quality <= 1) or not self.has_single_phase:
                return zone
        if pressurant:
            self._heat_to(v, energy, pressurant)
        else:
            self.fluid.UV = energy, v
        zone = self.present(pressurant)
        self._guess, self._was_saturated = zone.T, zone.saturation is not None
        return zone

    def settle_saturated(self, v: float, energy: float, pressurant: float = 0.0) -> Zone:
        """The same for liquid with vapour. The lever rule goes on smoothly past the edges of the dome."""
        assert self.coldest
        T, gas_capacity = self._guess, pressurant * self.pressurant.cv
        for _ in range(_MOST_ITERATIONS):
            saturation = self.saturation(T)
            T, (u, capacity) = saturation.T, two_phase_energy(saturation, v)
            step = (energy - u - gas_capacity * T) / (abs(capacity) + gas_capacity)
            step = max(min(step, 0.05 * T, 0.9 * (self.T_critical - T)), -0.1 * T, self.coldest.T - T)
            if abs(step) < _TOLERANCE * T or (step > 0 and self.T_critical * (1 - 2e-8) < T):
                break
            T += step
        self._guess = T
        return self._mixed(saturation, v, pressurant)

    def _mixed(self, saturation: Saturation, v: float, pressurant: float) -> Zone:
        T, P, _, liquid, vapour = saturation
        quality = (v - liquid.v) / (vapour.v - liquid.v)
        gas_pressure = pressurant * self.pressurant.R * T * vapour.density / max(quality, 1e-12)
        u = liquid.u + quality * (vapour.u - liquid.u)
        return Zone(T, P + gas_pressure, P, v, u, pressurant, quality, saturation)

    def _heat_to(self, v: float, energy: float, pressurant: float) -> None:
        """Newton's method in T, with bisection because the heat capacity jumps at the edge of the dome."""
        fluid, gas_capacity = self.fluid, pressurant * self.pressurant.cv
        T, low, high = self._guess, 0.0, math.inf
        for _ in range(_MOST_ITERATIONS):
            fluid.TD = T, 1 / v
            step = (energy - fluid.u - gas_capacity * T) / (fluid.cv_mass + gas_capacity)
            if abs(step) < _TOLERANCE * T:
                return
            low, high = (T, high) if step > 0 else (low, T)
            T = T + step if low < T + step < high else (low + high) / 2
        raise StateError(f"Found no temperature for {fluid.name} with its pressurant at {1 / v:.6g} kg/m³.")
