"""The contents of a reactor and their balances, apart from Cantera's machinery."""

from collections.abc import Callable
from ctypes import c_int64
from weakref import WeakKeyDictionary

import numpy as np

from nonideal.compiled.calling import bind_kernel, doubles
from nonideal.errors import StateError
from nonideal.models.residual import Residual
from nonideal.phases.gas_state import Array
from nonideal.phases.solution import Solution
from nonideal.reactors.structs import VesselData
from nonideal.species.parameters import Parameters
from nonideal.thermo import structs as c
from nonideal.thermo.mixture import Mixture

_KERNELS = "nonideal.reactors.kernels.balances"
_SMOOTHED: WeakKeyDictionary[Parameters, Residual] = WeakKeyDictionary()


def _smoothed_mixture(gas: Solution) -> Mixture | None:
    parameters = gas._parameters
    if not parameters.closure.smoothing or gas.n_species == 1:
        return None
    if parameters not in _SMOOTHED:
        _SMOOTHED[parameters] = parameters.compile(parameters.closure.smoothing)
    return Mixture(_SMOOTHED[parameters], gas._mixture.ideal_gas)


class Vessel:
    """A volume of real gas. The state vector is that of Cantera's mole reactors, per m³ of starting volume.

    That scaling gives the integrator's absolute tolerance the same meaning in a vessel of any size.

    Under some closures the energy all but jumps at certain temperatures, and an integrator of T would step
    over that energy. The first variable is then the temperature of the guide, a smoothed version of the
    closure, and the real state is the one with the guide's energy. The two are equal except near a jump, and
    there within a few kelvin. A closed vessel that only passes the jumps also reacts as the guide does, which
    spares the integrator their kinks. One that starts near a jump, and may linger, reacts in its real state.
    """

    def __init__(self, gas: Solution, constant_pressure: bool) -> None:
        self.gas = gas
        self._real, self._smoothed = gas._mixture.copy(), _smoothed_mixture(gas)
        self.kinetics = gas._new_evaluator()
        self.first_species = 1 if constant_pressure else 2
        self.state, self.rates = np.zeros(2 + gas.n_species), np.zeros(self.first_species + gas.n_species)
        self.inflow = np.zeros(gas.n_species)
        pointers = {name: doubles(getattr(self, name)) for name in ("state", "rates", "inflow")}
        self.data = VesselData(**pointers, constant_pressure=constant_pressure)

    def fill(self, volume: float, isothermal: bool) -> None:
        """Hold this volume of `gas` in its present state."""
        source, data = self.gas._mixture, self.data
        state = source.state
        self.state[:], data.nominal_volume = self.gas.state, 1.0
        data.scale, data.P, data.branch = volume, state.P, c.GAS
        if data.constant_pressure:
            self._real.set_composition(source.x)
            if (
                self._real.flash(c.TP, state.T, state.P, c.GAS)
                or abs(self._real.state.rho / state.rho - 1) > 1e-6
            ):
                data.branch = c.LIQUID
        self._guide = self._real if isothermal else self._smoothed or self._real
        self._take_state = bind_kernel(_KERNELS, "take_state", c_int64, data, self._guide.data)
        self._match_energy: Callable[[], int] | None = None
        self._act_as(self._guide)
        self.take_state()
        if self._guide is self._real:
            return
        real, smooth = (one.species_properties(state.T, state.rho)[c.MU] for one in (source, self._guide))
        if np.abs(real - smooth).max() > 1e-10:
            self.act_in_real_state()
            energy = (c.HP, state.h, state.P) if data.constant_pressure else (c.UD, state.u, state.rho)
            if self._guide.flash(*energy):
                raise self._no_state()
            self.state[0] = self._guide.state.T
        self.take_state()

    def act_in_real_state(self) -> None:
        """React, push and flow as the real state does, not as the guide."""
        if self._acting is not self._real:
            self._act_as(self._real)

    def _act_as(self, acting: Mixture) -> None:
        self._acting, self.data.has_own_guide = acting, acting is not self._guide
        structs = self.data, acting.data, self._guide.data, self.kinetics.data
        self._rates_of_change = bind_kernel(_KERNELS, "rates_of_change", None, *structs)

    def take_state(self) -> None:
        """Follow a change of `state`."""
        self._published: tuple[float, float, float] | None = None
        self._is_matched = self._guide is self._real
        if self._take_state():
            raise self._no_state()

    @property
    def mixture(self) -> Mixture:
        """The real state. Its entropy lacks the mixing term."""
        if not self._is_matched:
            if self._match_energy is None:
                structs = self.data, self._real.data, self._guide.data
                self._match_energy = bind_kernel(_KERNELS, "match_energy", c_int64, *structs)
            if self._match_energy():
                raise self._no_state()
            self._is_matched = True
        return self._real

    def _no_state(self) -> StateError:
        # ASCII only: Cantera cannot pass other messages through its integrator.
        where = f"P = {self.data.P:.6g} Pa" if self.data.constant_pressure else f"{self.state[1]:.6g} kg/m^3"
        return StateError(
            f"Under {self.gas.eos} the reactor's contents are no stable single phase at "
            f"T = {self.state[0]:.6g} K and {where}. They may be condensing, or have left the range of the "
            "equation or the species data."
        )

    def state_vector(self) -> Array:
        """Cantera's: T, then the volume unless the pressure is constant, then the moles."""
        T, volume = self.state[0], self.data.nominal_volume
        moles = self.state[1] * volume * self.state[2:] / self._real.ideal_gas.molecular_weights
        return np.concatenate([[T, volume][: self.first_species], moles])

    def update_rates(self, reacting: bool) -> None:
        """Fill `rates` and `data.heat_capacity`, from the exchange terms in `data` and `inflow`."""
        acting = self._acting if self._acting is self._guide else self.mixture
        if reacting and self.kinetics.borrowed:
            self.kinetics.borrow(acting)
        self.data.reacting = reacting
        self._rates_of_change()

    def publish(self) -> Solution:
        """Bring `gas` to the vessel's state."""
        state = self.gas._state
        if self._published != (state.T, state.rho, state.s):  # the vessel moved on, or the user changed `gas`
            self.gas._adopt(self.mixture)
            state.s += self.gas._R * self.gas._mixture.data.mixing_entropy
            self._published = state.T, state.rho, state.s
        return self.gas

    @property
    def volume(self) -> float:
        return float(self.data.moles / self.mixture.state.rho)

    @property
    def mass(self) -> float:
        return float(self.data.moles / self.data.moles_per_kg)

    @property
    def enthalpy_mass(self) -> float:
        return float(self.mixture.state.h / self.mixture.data.molecular_weight)

    @property
    def Y(self) -> Array:
        mixture = self.mixture
        return mixture.x * mixture.ideal_gas.molecular_weights / mixture.data.molecular_weight
