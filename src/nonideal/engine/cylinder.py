"""The cylinder as a reactor network, over a stretch of crank angle in which nothing switches on or off."""

import math
from collections.abc import Callable
from typing import NamedTuple

import cantera as ct

from nonideal.engine.case import EngineCase, Wiebe
from nonideal.engine.fuel import Array, InjectedFuel
from nonideal.engine.heat_transfer import WallHeat
from nonideal.engine.valves import Valves, mass_flux
from nonideal.errors import StateError
from nonideal.phases.solution import Solution
from nonideal.reactors import Reactor, Reservoir
from nonideal.sweep.executors import insistent_interrupt

# The reactor's amounts are in kmol/m³, of order one.
_ABSOLUTE_PER_RELATIVE_TOLERANCE = 1e-4


class Sample(NamedTuple):
    """The cylinder at one crank angle. Rates are per degree, and flows count into the cylinder."""

    angle: float
    volume: float
    P: float
    T: float
    Z: float
    mass: float
    entropy_mass: float
    energy: float
    heating_value: float  # of the contents [J]
    work_rate: float
    heat_loss_rate: float
    enthalpy_flow: float
    intake_heating_flow: float  # heating value through the intake valves


class _Stream(NamedTuple):
    mass_flow: Callable[[float], float]  # kg/s at a crank angle
    source: Solution | InjectedFuel | None  # None for a flow out of the cylinder
    is_intake: bool = False


class Cylinder:
    """A reactor with a piston and walls. Add what is active in the stretch, then `run` it once."""

    def __init__(self, case: EngineCase, gas: Solution, start: float, wall_heat: WallHeat) -> None:
        self._case, self._start, self._wall_heat = case, start, wall_heat
        self._speed = case.degrees_per_second
        self._streams: list[_Stream] = []
        self._valves_open = False
        self.reactor = Reactor(gas, volume=case.geometry.volume(start))
        self.reactor.chemistry_enabled = False
        self._reacts_above = math.inf
        piston = ct.Wall(self.reactor, Reservoir(gas), A=1.0)
        piston.velocity = lambda t: case.geometry.volume_slope(self._angle(t)) * self._speed
        piston.heat_flux = lambda t: self._heat_loss(self._angle(t))

    @property
    def gas(self) -> Solution:
        """The contents in their present state."""
        return self.reactor.phase

    def add_chemistry(self) -> None:
        """Let the reactions act once the gas is warm. Cold, they do nothing but upset the solver."""
        self._reacts_above = self._case.solver.freeze_below

    def add_injector(self, fuel: InjectedFuel, mass_per_degree: float) -> None:
        """Inject fuel at a constant rate."""
        mass_flow = mass_per_degree * self._speed
        ct.MassFlowController(Reservoir(fuel), self.reactor, mdot=mass_flow)
        self._streams.append(_Stream(lambda _: mass_flow, fuel))

    def add_port(self, manifold: Solution, valves: Valves, *, is_intake: bool) -> None:
        """Let gas pass the valves in either direction."""

        def entering(angle: float) -> float:
            area = valves.flow_area(angle)
            return area * mass_flux(manifold, self.reactor.P) if area else 0.0

        def leaving(angle: float) -> float:
            area = valves.flow_area(angle)
            return area * mass_flux(self.gas, manifold.P) if area else 0.0

        reservoir = Reservoir(manifold)
        ct.MassFlowController(reservoir, self.reactor, mdot=lambda t: entering(self._angle(t)))
        ct.MassFlowController(self.reactor, reservoir, mdot=lambda t: leaving(self._angle(t)))
        self._streams += [
            _Stream(entering, manifold, is_intake),
            _Stream(leaving, None, is_intake),
        ]
        self._valves_open = True

    def add_burn(self, curve: Wiebe, mole_changes: Array) -> None:
        """Change the species' amounts along the curve; `mole_changes` [kmol] are for the whole burn."""
        self.reactor.species_source = lambda t: mole_changes * (curve.rate(self._angle(t)) * self._speed)

    def run(
        self, angles: Array, tolerance: float, heating_values: Array, progress: Callable[[float], None]
    ) -> list[Sample]:
        """Advance through the angles, of which the first is the start."""
        network = ct.ReactorNet([self.reactor])
        network.rtol = tolerance
        network.atol = network.rtol * _ABSOLUTE_PER_RELATIVE_TOLERANCE
        # A nearly idle solver could otherwise step over a valve's opening.
        network.max_time_step = 5 / self._speed
        samples = [self._sample(self._start, heating_values)]
        for angle in angles[1:].tolist():
            if self._reacts_above < samples[-1].T and not self.reactor.chemistry_enabled:
                self.reactor.chemistry_enabled = True
                network.reinitialize()
            try:
                with insistent_interrupt():
                    network.advance((angle - self._start) / self._speed)
            except (ct.CanteraError, StateError) as error:
                cause = " ".join(str(error).replace("*", "").split())
                raise StateError(f"The cycle cannot be followed past {angle:.1f} deg: {cause}") from error
            samples.append(self._sample(angle, heating_values))
            progress(angle)
        return samples

    def _angle(self, t: float) -> float:
        return self._start + t * self._speed

    def _heat_loss(self, angle: float) -> float:
        reactor, volume = self.reactor, self._case.geometry.volume(angle)
        return self._wall_heat.rate(reactor.T, reactor.P, volume, valves_open=self._valves_open)

    def _sample(self, angle: float, heating_values: Array) -> Sample:
        gas, mass = self.gas, self.reactor.mass
        enthalpy_flow = intake_heating_flow = 0.0
        for mass_flow, source, is_intake in self._streams:
            flow = mass_flow(angle) / self._speed * (1 if source else -1)
            enthalpy_flow += flow * (source or gas).enthalpy_mass
            if is_intake and flow:
                intake_heating_flow += flow * float(heating_values @ (source or gas).Y)
        return Sample(
            angle=angle,
            volume=self.reactor.volume,
            P=gas.P,
            T=gas.T,
            Z=gas.Z,
            mass=mass,
            entropy_mass=gas.entropy_mass,
            energy=mass * gas.int_energy_mass,
            heating_value=mass * float(heating_values @ gas.Y),
            work_rate=gas.P * self._case.geometry.volume_slope(angle),
            heat_loss_rate=self._heat_loss(angle) / self._speed,
            enthalpy_flow=enthalpy_flow,
            intake_heating_flow=intake_heating_flow,
        )
