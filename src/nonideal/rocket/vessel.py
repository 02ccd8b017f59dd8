"""A vessel of compressed gas, discharged or filled, with heat from its wall."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError, StateError
from nonideal.phases.arguments import positive
from nonideal.phases.fluid import Fluid
from nonideal.phases.solution import Solution
from nonideal.rocket.injector import END_PRESSURE_RATIO, Characteristic, Injector
from nonideal.rocket.inlet import zone_inlet
from nonideal.rocket.marching import Instant, march
from nonideal.rocket.medium import Medium, Zone
from nonideal.rocket.wall import Cylinder, Wall, WallNodes, gas_coefficient

Array = NDArray[np.float64]
# An orifice, or a given mass flow in kg/s: a number or a function of time.
Valve = Injector | float | Callable[[float], float]
# From the time and the contents: the inflow (kg/s), its enthalpy (J/kg), and the margins that end the run.
_Port = Callable[[float, Zone], tuple[float, float, dict[str, float]]]

_SAMPLES = 100  # in the time that the initial flow would take to move the mass


@dataclass(frozen=True)
class VesselRun:
    """A gas vessel's history, at rising times."""

    t: Array = field(repr=False)  # s
    P: Array = field(repr=False)  # Pa
    T: Array = field(repr=False)  # K
    T_wall: Array = field(repr=False)  # K, of the inner surface
    T_outer_wall: Array = field(repr=False)  # K
    mdot: Array = field(repr=False)  # kg/s, positive both when filling and when discharging
    mass: Array = field(repr=False)  # kg
    wall_heat: Array = field(repr=False)  # J so far, into the gas
    ended_by: (
        str  # "back pressure", "triple point", "empty", "supply pressure", "final pressure", "time limit"
    )
    energy_balance_error: float  # the worst, over the highest pressure times the volume


class GasVessel:
    """A cylinder of well-mixed gas. Runs start from its initial state, and leave it as it is.

    Args:
        gas: A `Fluid`, or a `Solution` whose present composition stays fixed.
        volume: m³.
        T: K.
        P: Pa.
        diameter: Inside, m. By default the vessel is six diameters long.
        wall: Without one, the vessel is adiabatic.
        horizontal: Whether it lies on its side, which makes the diameter the height for convection.
    """

    def __init__(
        self,
        gas: Fluid | Solution,
        volume: float,
        *,
        T: float,
        P: float,
        diameter: float | None = None,
        wall: Wall | None = None,
        horizontal: bool = False,
    ) -> None:
        if not isinstance(wall, Wall | None):
            raise InputError(f"wall must be a Wall, not {wall!r}.")
        self._shape, self._wall = Cylinder.of(volume, diameter), wall
        self._height = self._shape.diameter if horizontal else self._shape.length
        self._gas = _as_gas(gas, positive("T", T, "K"), positive("P", P, "Pa")).fluid

    @property
    def mass(self) -> float:
        """Initial mass, kg."""
        return self._gas.density * self._shape.volume

    def discharge(
        self, valve: Valve, back_pressure: float = 101325.0, *, duration: float | None = None
    ) -> VesselRun:
        """Let gas out until the vessel is within 1 % of the back pressure (Pa), or for a duration (s).

        `valve` is an `Injector`, or a mass flow in kg/s as a number or a function of time.
        """
        end_pressure = END_PRESSURE_RATIO * positive("back_pressure", back_pressure, "Pa", or_zero=True)
        if end_pressure >= self._gas.P:
            raise InputError(
                f"Nothing flows: the vessel's {self._gas.P:.6g} Pa must be over 1 % above the back pressure."
            )
        medium, least_density = Medium(self._gas), 1e-5 * self._gas.density

        def port(t: float, zone: Zone) -> tuple[float, float, dict[str, float]]:
            margins = {"back pressure": 1 - end_pressure / zone.P, "empty": 1 - least_density * zone.v}
            if medium.coldest:
                margins["triple point"] = zone.T / medium.coldest.T - 1.01
            if isinstance(valve, Injector):
                mdot = Characteristic(valve, zone_inlet(medium, zone))(back_pressure)
            else:
                mdot = _given_flow(valve, t)
            return -mdot, zone.u + zone.P * zone.v, margins

        return self._run(medium, port, self.mass, duration, inlet_diameter=None)

    def fill(
        self,
        valve: Valve,
        supply_pressure: float,
        *,
        supply_temperature: float | None = None,
        final_pressure: float | None = None,
        duration: float | None = None,
        inlet_diameter: float | None = None,
    ) -> VesselRun:
        """Let gas in from a steady supply, until the vessel is within 1 % of its pressure.

        Args:
            valve: An `Injector`, or a mass flow in kg/s as a number or a function of time.
            supply_pressure: Pa.
            supply_temperature: K. By default the vessel's initial temperature.
            final_pressure: An earlier end, Pa.
            duration: An earlier end, s.
            inlet_diameter: Of the jet that stirs the gas, m. Without it, convection is free only.
        """
        T = (
            self._gas.T
            if supply_temperature is None
            else positive("supply_temperature", supply_temperature, "K")
        )
        supply = _as_gas(self._gas, T, positive("supply_pressure", supply_pressure, "Pa"))
        ends = {"supply pressure": supply_pressure / END_PRESSURE_RATIO}
        if final_pressure is not None:
            ends["final pressure"] = positive("final_pressure", final_pressure, "Pa")
        for name, P in ends.items():
            if P <= self._gas.P:
                margin = "over 1 % " if name == "supply pressure" else ""
                raise InputError(
                    f"Nothing flows: the {name} must be {margin}above the vessel's {self._gas.P:.6g} Pa."
                )
        if inlet_diameter is not None:
            positive("inlet_diameter", inlet_diameter, "m")
        enthalpy, most = supply.fluid.h, supply.fluid.density * self._shape.volume
        orifice = (
            Characteristic(valve, zone_inlet(supply, supply.present()))
            if isinstance(valve, Injector)
            else None
        )

        def port(t: float, zone: Zone) -> tuple[float, float, dict[str, float]]:
            mdot = orifice(zone.P) if orifice else _given_flow(valve, t)
            return mdot, enthalpy, {name: 1 - zone.P / P for name, P in ends.items()}

        return self._run(Medium(self._gas), port, most, duration, inlet_diameter)

    def _run(
        self, medium: Medium, port: _Port, moved: float, duration: float | None, inlet_diameter: float | None
    ) -> VesselRun:
        """Integrate mass, energy above the initial u, enthalpy let in, heat, and the wall's nodes."""
        wall, volume, area, start = self._wall, self._shape.volume, self._shape.area(), medium.present()
        nodes, least = WallNodes(wall, self._shape, start.T) if wall else None, 1e-7 * self.mass

        def equations(t: float, y: list[float]) -> Instant:
            mass = max(y[0], least)  # a trial step may overshoot
            zone = medium.settle(volume / mass, start.u + y[1] / mass)
            inflow, enthalpy, margins = port(t, zone)
            heat, wall_rates = 0.0, []
            if wall and nodes:
                jet = inflow / inlet_diameter if inlet_diameter else 0.0
                heat = gas_coefficient(wall, medium, zone, y[4], self._height, jet) * area * (y[4] - zone.T)
                wall_rates = nodes.rates(y[4:], heat)
            carried = inflow * (enthalpy - start.u)
            return Instant(t, y, [inflow, carried + heat, carried, heat, *wall_rates], margins, zone)

        y = [self.mass, 0.0, 0.0, 0.0, *(nodes.initial if nodes else [])]
        flow = abs(equations(0.0, y).rates[0])
        if duration is None and not flow:
            raise InputError("Nothing flows at t = 0, so the run needs a duration.")
        end = 1e4 * moved / flow if duration is None else positive("duration", duration, "s")
        spacing = min(end, moved / flow if flow else end) / _SAMPLES
        scales = [1e-3 * self.mass, *[1e-3 * start.P * volume] * 3, *y[4:]]
        # A given flow may pause and resume, which a long step would miss.
        instants, cause = march(equations, 0.0, y, end, scales, spacing, longest_step=end / _SAMPLES)

        mass, _, carried, heat, *T_wall = np.array([instant.y for instant in instants]).T
        T, P, u = np.array([(now.record.T, now.record.P, now.record.u) for now in instants]).T
        T_wall = T_wall or [np.full_like(T, start.T)]
        return VesselRun(
            t=np.array([instant.t for instant in instants]),
            P=P,
            T=T,
            T_wall=T_wall[0],
            T_outer_wall=T_wall[-1],
            mdot=np.abs([instant.rates[0] for instant in instants]),
            mass=mass,
            wall_heat=heat,
            ended_by=cause,
            energy_balance_error=float(abs(mass * (u - start.u) - carried - heat).max() / (P.max() * volume)),
        )


def _as_gas(gas: Fluid | Solution, T: float, P: float) -> Medium:
    medium = Medium(gas)
    medium.fluid.TP = T, P
    if medium.coldest and medium.T_critical > T and medium.fluid.Q == 0:
        raise StateError(f"{gas.name} is a liquid at {T:.5g} K and {P:.6g} Pa. For a liquid, use Tank.")
    return medium


def _given_flow(valve: object, t: float) -> float:
    return positive("The valve's mass flow", valve(t) if callable(valve) else valve, "kg/s", or_zero=True)
