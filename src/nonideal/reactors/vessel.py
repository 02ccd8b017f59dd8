"""The contents of a reactor and their balances, apart from Cantera's machinery."""

from ctypes import addressof, c_int64
from weakref import WeakKeyDictionary

import numpy as np

from nonideal.compiled.calling import doubles, load_kernel
from nonideal.errors import StateError
from nonideal.kinetics.structs import RateData
from nonideal.models.residual import Residual
from nonideal.phases.gas_state import Array
from nonideal.phases.solution import Solution
from nonideal.reactors.structs import VesselData
from nonideal.species.parameters import Parameters
from nonideal.thermo import structs as c
from nonideal.thermo.mixture import Mixture
from nonideal.thermo.structs import MixtureData

_KERNELS = "nonideal.reactors.kernels.balances"
_SMOOTHED: WeakKeyDictionary[Parameters, Residual] = WeakKeyDictionary()


def _guide_for(gas: Solution) -> Mixture | None:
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
    over that energy. The first variable is then the temperature at which the guide, a smoothed version of the
    closure, has the same energy. It is T itself except near a jump, and there within a few kelvin.
    """

    def __init__(self, gas: Solution, constant_pressure: bool) -> None:
        self.gas = gas
        self.mixture = gas._mixture.copy()
        self._guide = _guide_for(gas)
        self.kinetics = gas._new_evaluator()
        self.first_species = 1 if constant_pressure else 2
        self.y, self.rates = np.zeros((2, self.first_species + gas.n_species))
        self.inflow = np.zeros(gas.n_species)
        self.data = VesselData(
            y=doubles(self.y),
            rates=doubles(self.rates),
            inflow=doubles(self.inflow),
            constant_pressure=constant_pressure,
        )
        structs = VesselData, MixtureData, MixtureData
        self._take_state = load_kernel(_KERNELS, "take_state", c_int64, *structs)
        self._rates_of_change = load_kernel(_KERNELS, "rates_of_change", None, *structs, RateData, c_int64)

    def fill(self, volume: float, isothermal: bool) -> None:
        """Hold this volume of `gas` in its present state."""
        source, data = self.gas._mixture, self.data
        state = source.state
        self.y[: self.first_species] = [state.T, 1.0][: self.first_species]
        self.y[self.first_species :] = source.x * state.rho
        data.scale, data.P, data.branch = volume, state.P, c.GAS
        if data.constant_pressure:
            self.mixture.set_composition(source.x)
            if (
                self.mixture.flash(c.TP, state.T, state.P, c.GAS)
                or abs(self.mixture.state.rho / state.rho - 1) > 1e-6
            ):
                data.branch = c.LIQUID
        guide = None if isothermal else self._guide
        data.guided = guide is not None
        self._addresses = addressof(data), self.mixture.address, (guide or self.mixture).address
        self.take_state()
        if guide and self.mixture.state.T != state.T:
            pair = (c.HP, state.h, state.P) if data.constant_pressure else (c.UD, state.u, state.rho)
            guide.flash(*pair)
            self.y[0] = guide.state.T
            self.take_state()

    def take_state(self) -> None:
        """Follow a change of `y`."""
        self._published: tuple[float, float, float] | None = None
        if self._take_state(*self._addresses):
            # ASCII only: Cantera cannot pass other messages through its integrator.
            where = (
                f"P = {self.data.P:.6g} Pa"
                if self.data.constant_pressure
                else f"{self._concentration():.6g} kmol/m^3"
            )
            raise StateError(
                f"Under {self.gas.eos} the reactor's contents are no stable single phase at "
                f"T = {self.y[0]:.6g} K and {where}. They may be condensing, or have left the range of the "
                "equation or the species data."
            )

    def _concentration(self) -> float:
        return float(self.y[2:].sum() / self.y[1])

    def update_rates(self, reacting: bool) -> None:
        """Fill `rates` and `data.heat_capacity`, from the exchange terms in `data` and `inflow`."""
        if reacting and self.kinetics.borrowed:
            self.kinetics.borrow(self.mixture)
        self._rates_of_change(*self._addresses, self.kinetics.address, reacting)

    def publish(self) -> Solution:
        """Bring `gas` to the vessel's state."""
        state = self.gas._state
        if self._published != (state.T, state.rho, state.s):  # the vessel moved on, or the user changed `gas`
            self.gas._adopt(self.mixture)
            state.s += self.gas._R * self.gas._mixture.data.mixing_entropy
            self._published = state.T, state.rho, state.s
        return self.gas

    @property
    def mass(self) -> float:
        return float(self.data.moles * self.mixture.data.molecular_weight)

    @property
    def enthalpy_mass(self) -> float:
        return float(self.mixture.state.h / self.mixture.data.molecular_weight)

    @property
    def Y(self) -> Array:
        mixture = self.mixture
        return mixture.x * mixture.ideal_gas.molecular_weights / mixture.data.molecular_weight
