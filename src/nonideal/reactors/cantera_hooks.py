"""Our reactors as Cantera's. All reliance on the internals of Cantera 3.2's reactors is in this file.

Cantera's side of a reactor holds an ideal gas, the stand-in. For each state Cantera calls update_state, which
sets the stand-in and calls update_connected, which saves its T, P and Y for walls and flow devices; then it
calls eval. Before update_connected we compute the real state from the stand-in's and give the stand-in the
real pressure, and we replace eval. The stand-in also gives the preconditioner its ideal-gas Jacobian.
"""

import math
import numbers
from collections.abc import Callable
from typing import Any, ClassVar

import cantera as ct
import numpy as np

from nonideal.errors import InputError, UnsupportedError
from nonideal.phases.gas_state import Array
from nonideal.phases.solution import Solution
from nonideal.reactors.inlet import Inlet
from nonideal.reactors.vessel import Vessel

_cantera_phase = ct.ReactorBase.phase.__get__
_cantera_volume = vars(ct.ReactorBase)["volume"].__get__
_set_cantera_energy = vars(ct.Reactor)["energy_enabled"].__set__


def _check_volume(volume: Any) -> float:
    if not (isinstance(volume, numbers.Real) and 0 < float(volume) < math.inf):
        raise InputError(f"A reactor's volume must be a positive number of m³, not {volume!r}.")
    return float(volume)


class _RealGasReactor:
    """What the constant-volume and the constant-pressure reactor share. `self` is also a Cantera reactor."""

    _constant_pressure: ClassVar[bool]
    _vessel: Vessel
    _species_source: Callable[[float], Array] | None = None

    def __new__(cls, phase: Solution, *args: Any, name: str = "(none)", **kwargs: Any) -> Any:
        if not isinstance(phase, Solution):
            raise InputError(
                f"nonideal.{cls.__name__} needs a nonideal.Solution, not {type(phase).__name__}. "
                "nonideal.Solution(cantera_solution, eos=...) converts Cantera's."
            )
        cantera_base: Any = super()
        with phase._as_ideal_gas() as ideal:
            return cantera_base.__new__(cls, ideal, name=name, clone=True)

    def __init__(
        self: Any,
        phase: Solution,
        *,
        clone: bool | None = True,
        volume: float = 1.0,
        energy: str = "on",
        **options: Any,
    ):
        self._shares_phase = clone is False
        self._vessel = Vessel(phase if self._shares_phase else phase.copy(), self._constant_pressure)
        self._data = self._vessel.data
        self._state, self._rates = memoryview(self._vessel.state), memoryview(self._vessel.rates)
        self._state_Y = self._state[2:]
        self._feeds: list[Inlet] | None = None
        self._sensitive: list[int] = []
        self._is_connected = self._is_initializing = False
        if energy not in ("on", "off"):
            raise InputError(f"energy must be 'on' or 'off', not {energy!r}.")
        cantera_base: Any = super()
        cantera_base.__init__(phase._mechanism.ideal, clone=True, **options)
        self._stand_in = _cantera_phase(self)
        self._restart(_check_volume(volume), energy == "on")

    @property
    def phase(self) -> Solution:
        """The contents in their present state. After changing them, call `syncState`."""
        return self._vessel.publish()

    thermo = kinetics = phase

    @property
    def T(self: Any) -> float:
        """Temperature, K."""
        return float(self._vessel.mixture.state.T)

    @property
    def P(self) -> float:
        """Pressure, Pa. Quicker than `phase.P`, for use in the functions of walls and flow devices."""
        return float(self._vessel.mixture.state.P)

    @property
    def density(self: Any) -> float:
        """Density, kg/m³."""
        return float(self.mass / self.volume)

    @property
    def mass(self: Any) -> float:
        """Mass of the contents, kg."""
        return float(self._vessel.mass)

    @property
    def Y(self: Any) -> Array:
        """Mass fractions."""
        return np.asarray(self._vessel.Y)

    @property
    def volume(self: Any) -> float:
        """Volume, m³. Setting it keeps the state and changes the mass."""
        return float(self._vessel.volume)

    @volume.setter
    def volume(self: Any, value: float) -> None:
        volume = _check_volume(value)
        self._vessel.publish()
        self._restart(volume, self._solves_energy)

    @property
    def energy_enabled(self: Any) -> bool:
        """Whether the energy balance is solved. If not, the temperature stays as it is."""
        return bool(self._solves_energy)

    @energy_enabled.setter
    def energy_enabled(self: Any, value: bool) -> None:
        self._vessel.publish()
        self._restart(self.volume, bool(value))

    @property
    def species_source(self) -> Callable[[float], Array] | None:
        """A function of time: kmol/s of each species to make or consume in place, as a reaction would."""
        return self._species_source

    @species_source.setter
    def species_source(self: Any, source: Callable[[float], Array] | None) -> None:
        if not (source is None or callable(source)):
            raise InputError(f"species_source must be a function of time or None, not {source!r}.")
        self._species_source = source
        self._vessel.inflow.fill(0.0)
        self._vessel.publish()
        self._restart(self.volume, self._solves_energy)  # the integrator cannot step over the change

    def syncState(self: Any) -> None:
        """Take the state of `phase`, keeping the volume."""
        self._restart(self.volume, self._solves_energy)

    def _restart(self: Any, volume: float, energy_enabled: bool) -> None:
        """Fill the vessel from `phase`, let Cantera save its T, P and Y, and restart the integrator."""
        self._vessel.fill(volume, isothermal=not energy_enabled)
        self._solves_energy = energy_enabled
        _set_cantera_energy(self, energy_enabled)
        state = self._vessel.mixture.state
        self._stand_in.TPX = (
            state.T,
            self._data.P if self._constant_pressure else state.P,
            self._vessel.mixture.x,
        )
        ct.ReactorBase.syncState(self)

    def insert(self, solution: Any) -> None:
        raise UnsupportedError(
            "A reactor's contents cannot be replaced. Set reactor.phase and call syncState()."
        )

    def add_sensitivity_reaction(self: Any, m: int) -> None:
        """Compute sensitivities to the rate of reaction `m`. The reactor must be in a network."""
        ct.ReactorBase.add_sensitivity_reaction(self, self._vessel.gas._reaction_index(m))
        self._sensitive = sorted({*self._sensitive, int(m)})

    def add_sensitivity_species_enthalpy(self, k: Any) -> None:
        raise UnsupportedError(
            "Real-gas reactors have sensitivities to reaction rates, but not to enthalpies."
        )

    # Cantera calls these when a connection is made, which may be after the network has started.

    def _add_wall(self: Any, wall: Any) -> None:
        self.walls.append(wall)
        self._is_connected = True

    def _add_inlet(self: Any, device: Any) -> None:
        self.inlets.append(device)
        self._is_connected, self._feeds = True, None

    def _add_outlet(self: Any, device: Any) -> None:
        self.outlets.append(device)
        self._is_connected, self._feeds = True, None

    def _checked_feeds(self: Any) -> list[Inlet]:
        """The inlets. Flow devices are checked here, because one is incomplete while it is being added."""
        if self._feeds is None:
            for device in self.outlets:
                if not isinstance(device.downstream, _RealGasReactor | ct.Reservoir):
                    raise InputError(
                        f"A real-gas reactor cannot feed a Cantera {device.downstream.type}, which would get "
                        "the ideal-gas enthalpy. Make it a nonideal.Reactor too, with eos='ideal' if need be."
                    )
            gas = self._vessel.gas
            self._feeds = [Inlet(device, _upstream_species(device.upstream), gas) for device in self.inlets]
        return list(self._feeds)

    def before_initialize(self: Any, t0: float) -> None:
        if self.surfaces:
            raise InputError(
                "A real-gas reactor cannot have a ReactorSurface, which would see an ideal gas. Export the "
                "mechanism with write_yaml and use a Cantera reactor on that file."
            )
        for feed in self._checked_feeds():  # an error reads better here than from inside the integrator
            feed.moles_per_kg(feed.device.upstream.Y)
        self._vessel.inflow.fill(0.0)
        self._is_initializing = True
        gas = self._vessel.gas
        for i in range(gas.n_reactions):
            self._stand_in.set_multiplier(1.0 if i in self._sensitive else gas._multipliers[i], i)

    def replace_get_state(self: Any, y: Any) -> None:
        np.asarray(y)[:] = self._vessel.state_vector()

    def before_update_connected(self: Any, update_pressure: bool) -> None:
        # A hook on update_state would get the state vector itself, but wrapping it costs more than this.
        vessel = self._vessel
        if self._is_initializing:  # the stand-in then has the state that we gave it, not an integrator's
            self._is_initializing = False
        else:
            state = self._state
            state[0], state[1] = self._stand_in.TD
            self._state_Y[:] = self._stand_in.Y
            self._data.nominal_volume = _cantera_volume(self)
            vessel.take_state()
            if self._shares_phase:
                vessel.publish()
        if self._is_connected:
            real = vessel.mixture.state
            self._stand_in.TP = real.T, real.P

    def replace_eval(self: Any, t: float, LHS: Any, RHS: Any) -> None:
        """Set LHS dy/dt = RHS. The first row is the energy balance, in J/K and W."""
        if self._is_connected or self._species_source:
            self._gather_exchange(t)
        if self._sensitive:
            self._update_perturbed_rates()
        else:
            self._vessel.update_rates(self.chemistry_enabled)
        memoryview(RHS)[:] = self._rates
        if self._solves_energy:
            LHS[0] = self._data.heat_capacity
        else:
            RHS[0] = 0.0

    def _update_perturbed_rates(self: Any) -> None:
        """Cantera applies sensitivity parameters to the stand-in's multipliers during eval."""
        multipliers, reactions = self._vessel.gas._multipliers, self._sensitive
        nominal = multipliers[reactions]
        multipliers[reactions] *= list(map(self._stand_in.multiplier, reactions))
        try:
            self._vessel.update_rates(self.chemistry_enabled)
        finally:
            multipliers[reactions] = nominal

    def _gather_exchange(self: Any, t: float) -> None:
        if self._is_connected:
            self._vessel.act_in_real_state()
        heating = expansion = 0.0
        for wall in self.walls:
            side = 1.0 if wall.left_reactor is self else -1.0
            expansion += side * wall.expansion_rate
            heating -= side * wall.heat_rate
        self.expansion_rate, self.heat_rate = expansion, heating
        inflow = self._vessel.inflow
        inflow[:] = self._species_source(t) if self._species_source else 0.0
        for feed in self._checked_feeds():
            if mass_flow := feed.device.mass_flow_rate:
                upstream = feed.device.upstream
                contents = (
                    upstream._vessel if isinstance(upstream, _RealGasReactor) else _cantera_phase(upstream)
                )
                heating += mass_flow * contents.enthalpy_mass
                inflow += mass_flow * feed.moles_per_kg(contents.Y)
        data = self._data
        data.heating, data.expansion = heating, expansion
        data.outflow = sum([device.mass_flow_rate for device in self.outlets])


def _upstream_species(reactor: Any) -> Any:
    return reactor._vessel.gas if isinstance(reactor, _RealGasReactor) else _cantera_phase(reactor)


class Reactor(_RealGasReactor, ct.ExtensibleIdealGasMoleReactor):  # type: ignore[misc]
    """A well-stirred real gas whose volume changes only through walls.

    It works on its own copy of `phase`; with `clone=False` it keeps `phase` itself up to date. Other
    arguments are Cantera's: `name`, `energy`, `volume`.
    """

    _constant_pressure = False


class ConstPressureReactor(_RealGasReactor, ct.ExtensibleIdealGasConstPressureMoleReactor):  # type: ignore[misc]
    """A well-stirred real gas at constant pressure. The arguments are those of `Reactor`."""

    _constant_pressure = True


class Reservoir(ct.Reservoir):
    """A source or sink in a fixed real state: that of a `Solution` or a `Fluid` when the reservoir is made.

    Its stand-in has the real T, P and enthalpy, so it can also feed Cantera's own reactors.
    """

    def __new__(cls, phase: Any, *args: Any, name: str = "(none)", **kwargs: Any) -> Any:
        if not all(hasattr(phase, needed) for needed in ("T", "P", "Y", "enthalpy_mass", "species_names")):
            raise InputError(f"A Reservoir needs a Solution or a Fluid, not {type(phase).__name__}.")
        species = []
        for k, species_name in enumerate(phase.species_names):
            species.append(
                ct.Species(
                    species_name, phase.species(k).composition if hasattr(phase, "species") else {"H": 1}
                )
            )
            species[-1].thermo = ct.ConstantCp(1.0, 1e4, ct.one_atm, [300.0, 0.0, 0.0, 3e4])
        stand_in = ct.Solution(thermo="ideal-gas", species=species)
        return super().__new__(cls, stand_in, name=name, clone=False)  # type: ignore[call-arg]

    def __init__(self, phase: Any, *, clone: bool | None = True, **options: Any) -> None:
        super().__init__(None, **options)
        self._contents = phase.copy() if clone is not False and hasattr(phase, "copy") else phase
        self.syncState()

    def syncState(self) -> None:
        """Take the state of `phase`."""
        contents, stand_in = self._contents, _cantera_phase(self)
        stand_in.TPY = contents.T, contents.P, contents.Y
        # Shift the main species' enthalpy until the stand-in's equals the real one.
        main = int(np.argmax(stand_in.X))
        species = stand_in.species(main)
        shift = (
            (contents.enthalpy_mass - stand_in.enthalpy_mass)
            * stand_in.mean_molecular_weight
            / stand_in.X[main]
        )
        species.thermo = ct.ConstantCp(
            1.0, 1e4, ct.one_atm, species.thermo.coeffs + np.array([0, shift, 0, 0])
        )
        stand_in.modify_species(main, species)
        super().syncState()
        self._synced = getattr(contents, "state", None)

    @property
    def phase(self) -> Any:
        """The contents. After changing them, call `syncState`."""
        if self._synced is not None and not np.array_equal(self._contents.state, self._synced):
            self._contents.state = self._synced
        return self._contents

    thermo = phase
