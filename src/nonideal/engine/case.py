"""What an engine case file holds. Values are in SI units, except angles (degrees) and speed (rpm)."""

import math
from pathlib import Path
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from nonideal.engine.geometry import Duration, Geometry, crank_angle
from nonideal.engine.valves import ExhaustValves, IntakeValves
from nonideal.files import quantities
from nonideal.files.case import Case, Composition, FileName, KeyedError, Mass, Section, measured

_Pressure = Annotated[float, measured(quantities.PRESSURE.within(1e3, 1e7))]
_Temperature = Annotated[float, measured(quantities.TEMPERATURE.within(150, 1500))]
_Timing = Annotated[float, crank_angle(0, -180, 180)]


class Intake(Section):
    """The intake manifold. With `fuel`, the charge is premixed and `composition` is the oxidiser."""

    pressure: _Pressure
    temperature: _Temperature
    composition: Composition = Field(default={"O2": 1.0, "N2": 3.76})
    fuel: Composition | None = None
    equivalence_ratio: Annotated[float, measured(quantities.NUMBER.within(0.01, 10))] | None = None
    valves: IntakeValves | None = None

    @model_validator(mode="after")
    def _check_fuel(self) -> Self:
        if (self.fuel is None) != (self.equivalence_ratio is None):
            raise KeyedError("fuel", "a premixed charge needs both fuel and equivalence-ratio.")
        return self


class Exhaust(Section):
    """The exhaust manifold."""

    pressure: _Pressure
    valves: ExhaustValves


class Injection(Section):
    """Direct injection at a constant rate. The fuel evaporates and mixes at once."""

    fuel: Composition
    mass: Mass
    start: _Timing
    duration: Duration
    temperature: _Temperature
    heat_of_vaporization: Annotated[float, measured(quantities.SPECIFIC_ENERGY.within(0, 5e6))]

    @property
    def end(self) -> float:
        """Crank angle at which injection stops [deg]."""
        return self.start + self.duration


class Wiebe(Section):
    """A prescribed burn, 1 - exp(-a x^(m+1)), scaled to be complete at the end of its duration."""

    start: _Timing
    duration: Duration
    a: Annotated[float, measured(quantities.NUMBER.within(0.1, 50))] = 5.0
    m: Annotated[float, measured(quantities.NUMBER.within(0, 10))] = 2.0

    @property
    def end(self) -> float:
        """Crank angle at which the burn is complete [deg]."""
        return self.start + self.duration

    def burned(self, angle: float) -> float:
        """Burned fraction of the charge."""
        x = min(max((angle - self.start) / self.duration, 0.0), 1.0)
        return math.expm1(-self.a * x ** (self.m + 1)) / math.expm1(-self.a)

    def rate(self, angle: float) -> float:
        """Burn rate [1/deg], continued smoothly past the end, where the solver may look."""
        x = max((angle - self.start) / self.duration, 0.0)
        slope = self.a * (self.m + 1) * x**self.m * math.exp(-self.a * x ** (self.m + 1))
        return slope / (-math.expm1(-self.a) * self.duration)


class Combustion(Section):
    """How the charge burns: by the mechanism's reactions, along a Wiebe curve, or not at all."""

    model: Literal["chemistry", "wiebe", "none"] = "chemistry"
    wiebe: Wiebe | None = None

    @model_validator(mode="after")
    def _check_curve(self) -> Self:
        if self.model == "wiebe" and self.wiebe is None:
            raise KeyedError("model", "this model needs a 'wiebe' key with start and duration.")
        if self.wiebe is not None and "model" not in self.model_fields_set:
            raise KeyedError("wiebe", "add 'model: wiebe' to use this curve.")
        return self


class Walls(Section):
    """Heat transfer to the head, piston and liner."""

    model: Literal["woschni", "adiabatic"] = "woschni"
    temperature: _Temperature = 450.0
    multiplier: Annotated[float, measured(quantities.NUMBER.within(0, 20))] = 1.0


class Solver(Section):
    """Numerical settings."""

    tolerance: Annotated[float, measured(quantities.NUMBER.within(1e-12, 1e-4))] = 1e-8
    cycle_tolerance: Annotated[float, measured(quantities.NUMBER.within(1e-8, 1))] = 2e-4
    freeze_below: _Temperature = 550.0
    max_cycles: Annotated[int, Field(ge=2, le=200)] = 30


class EngineCase(Case):
    """One cylinder at one operating point."""

    mechanism: FileName
    phase: str | None = None
    speed: Annotated[float, measured(quantities.ROTATIONAL_SPEED.within(10, 3e4))]
    cycle: Literal["full", "closed"] = "full"
    geometry: Geometry
    intake: Intake
    exhaust: Exhaust | None = None
    injection: Injection | None = None
    combustion: Combustion = Combustion()
    walls: Walls = Walls()
    solver: Solver = Solver()

    @property
    def degrees_per_second(self) -> float:
        """Crank speed [deg/s]."""
        return 6 * self.speed

    @property
    def closed_period(self) -> tuple[float, float]:
        """The crank angles between which no valve is open [deg]."""
        if self.cycle == "full" and self.intake.valves and self.exhaust:
            return self.intake.valves.closes, self.exhaust.valves.opens
        return -180.0, 180.0

    @property
    def prescribed_burn(self) -> Wiebe | None:
        """The Wiebe curve, if it is in use."""
        return self.combustion.wiebe if self.combustion.model == "wiebe" else None

    @model_validator(mode="after")
    def _check_valve_sizes(self) -> Self:
        for key, manifold in [("intake", self.intake), ("exhaust", self.exhaust)]:
            valves = manifold.valves if manifold else None
            if valves and valves.count * valves.diameter**2 > self.geometry.bore**2:
                raise KeyedError(key, "its valves do not fit in the bore. Check their diameter.")
        return self

    @model_validator(mode="after")
    def _check_timing(self) -> Self:
        if self.cycle == "full" and not (self.intake.valves and self.exhaust):
            raise KeyedError(
                "cycle", "a full cycle needs intake.valves and exhaust; or write 'cycle: closed'."
            )
        first, last = self.closed_period
        burn, spray = self.prescribed_burn, self.injection
        for key, event in [("injection", spray), ("combustion", burn)]:
            if event and not first <= event.start < event.end <= last:
                raise KeyedError(key, f"must lie in the closed period, from {first:g} to {last:g} deg.")
        if burn and spray:
            for angle in np.linspace(burn.start, burn.end, 200):
                if burn.burned(angle) > max((angle - spray.start) / spray.duration, 0.0) + 1e-9:
                    raise KeyedError("combustion", f"at {angle:.1f} deg the burn is ahead of the injection.")
        return self


def diesel_case() -> EngineCase:
    """The built-in case: a boosted car diesel on Cantera's n-dodecane mechanism."""
    return EngineCase.from_file(Path(__file__).with_name("diesel.yaml"))
