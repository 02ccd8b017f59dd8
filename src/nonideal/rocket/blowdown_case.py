"""What a blowdown case file holds. Values are in SI units."""

import math
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from nonideal.files import quantities
from nonideal.files.case import (
    Area,
    Case,
    Density,
    Fraction,
    KeyedError,
    Length,
    Mass,
    MassFlow,
    Pressure,
    Section,
    Temperature,
    Time,
    Volume,
    measured,
)
from nonideal.files.quantities import Kind
from nonideal.phases.fluid import Fluid
from nonideal.phases.substance import find_fluid
from nonideal.rocket.checks import choice
from nonideal.rocket.draining import DRAWS, Blowdown, blowdown
from nonideal.rocket.injector import INJECTOR_MODELS, Injector
from nonideal.rocket.tank import Tank
from nonideal.rocket.vessel import GasVessel, VesselRun
from nonideal.rocket.wall import Layer, Wall

_HeatCapacity = Annotated[float, measured(Kind("heat capacity", "J/(kg*K)", "900 J/(kg K)", 10, 1e5))]
_Conductivity = Annotated[float, measured(Kind("conductivity", "W/(m*K)", "0.5 W/(m K)", 1e-4, 1e4))]
_Coefficient = Annotated[float, measured(Kind("coefficient", "W/(m^2*K)", "8 W/(m^2 K)", 0, 1e6))]
_BackPressure = Annotated[float, measured(quantities.PRESSURE.within(0, 1e10))]


def _known_fluid(name: str) -> str:
    find_fluid(name)
    return name


FluidName = Annotated[str, AfterValidator(_known_fluid)]


class LayerSection(Section):
    """A layer of solid; aluminium unless told otherwise."""

    thickness: Length
    density: Density = Layer.density
    heat_capacity: _HeatCapacity = Layer.heat_capacity
    conductivity: _Conductivity | None = None


class WallSection(LayerSection):
    """A wall, with the keys of `Wall`."""

    liner: LayerSection | None = None
    wet_coefficient: _Coefficient = Wall.wet_coefficient
    gas_coefficient: _Coefficient | None = None
    outer_coefficient: _Coefficient = Wall.outer_coefficient
    ambient_temperature: Temperature | None = None

    def build(self) -> Wall:
        """The wall."""
        liner = Layer(**self.liner.model_dump()) if self.liner else None
        return Wall(**self.model_dump(exclude={"liner"}), liner=liner)


class TankSection(Section):
    """A tank of liquid, and the model that drains it."""

    volume: Volume
    diameter: Length | None = None
    mass: Mass | None = None
    fill: Fraction | None = None
    temperature: Temperature | None = None
    pressure: Pressure | None = None
    pressurant: FluidName | None = None
    wall: WallSection | None = None
    model: Literal["two-temperature", "equilibrium"] = "two-temperature"
    draw: Annotated[str, BeforeValidator(lambda word: choice("it", word, DRAWS))] = "liquid"

    @model_validator(mode="after")
    def _check_state(self) -> Self:
        if (self.mass is None) == (self.fill is None):
            raise KeyedError("mass", "give either mass or fill.")
        given = (self.temperature is not None) + (self.pressure is not None)
        if self.pressurant is None and given != 1:
            raise KeyedError("pressure", "give either temperature or pressure; both only with a pressurant.")
        if self.pressurant is not None and given != 2:
            raise KeyedError("pressurant", "needs both the temperature and the total pressure.")
        return self

    def build(self, fluid: Fluid) -> Tank:
        """The tank, holding this fluid."""
        return Tank(
            fluid,
            self.volume,
            self.mass,
            fill=self.fill,
            T=self.temperature,
            P=self.pressure,
            diameter=self.diameter,
            wall=self.wall.build() if self.wall else None,
            pressurant=self.pressurant,
        )


class VesselSection(Section):
    """A vessel of gas."""

    volume: Volume
    diameter: Length | None = None
    temperature: Temperature
    pressure: Pressure
    orientation: Literal["vertical", "horizontal"] = "vertical"
    wall: WallSection | None = None

    def build(self, gas: Fluid) -> GasVessel:
        """The vessel, holding this gas."""
        return GasVessel(
            gas,
            self.volume,
            T=self.temperature,
            P=self.pressure,
            diameter=self.diameter,
            wall=self.wall.build() if self.wall else None,
            horizontal=self.orientation == "horizontal",
        )


class InjectorSection(Section):
    """An injector, by its CdA or by its holes."""

    cda: Area | None = None
    diameter: Length | None = None
    cd: Annotated[float, measured(quantities.NUMBER.within(1e-3, 1))] | None = None
    count: Annotated[int, measured(quantities.NUMBER.within(1, 1e5))] = 1
    model: Annotated[str, BeforeValidator(lambda word: choice("it", word, INJECTOR_MODELS))] = "dyer"

    @model_validator(mode="after")
    def _check_size(self) -> Self:
        holes = (self.diameter is not None) + (self.cd is not None)
        if holes != (2 if self.cda is None else 0) or (self.cda is not None and self.count != 1):
            raise KeyedError("cda", "give either cda, or diameter and cd with an optional count.")
        return self

    def check_fits(self, vessel: TankSection | VesselSection) -> None:
        """Refuse an opening that is as wide as the vessel, which means a wrong unit."""
        width = vessel.diameter or vessel.volume ** (1 / 3)
        if self.build().cda > math.pi / 4 * width**2:
            raise KeyedError("injector", "is wider than the vessel that it serves. Check the units.")

    def build(self) -> Injector:
        """The injector."""
        if self.diameter and self.cd:
            return Injector.from_holes(self.diameter, self.cd, self.count, self.model)
        return Injector(self.cda or 0.0, self.model)


class SupplySection(Section):
    """The steady source from which a vessel is filled."""

    pressure: Pressure
    temperature: Temperature | None = None
    final_pressure: Pressure | None = None
    inlet_diameter: Length | None = None


class BlowdownCase(Case):
    """A tank that drains, or a gas vessel that discharges or, given a supply, fills."""

    fluid: FluidName = "N2O"
    tank: TankSection | None = None
    vessel: VesselSection | None = None
    injector: InjectorSection | None = None
    mass_flow: MassFlow | None = None
    supply: SupplySection | None = None
    back_pressure: _BackPressure = 101325.0
    duration: Time | None = None

    @model_validator(mode="after")
    def _check_parts(self) -> Self:
        if (self.tank is None) == (self.vessel is None):
            raise KeyedError("tank", "give either a tank, for a liquid, or a vessel, for a gas.")
        for key in ("supply", "mass_flow"):
            if self.tank and getattr(self, key) is not None:
                raise KeyedError(key, "goes with a vessel, not with a tank.")
        if self.supply and self.back_pressure != type(self).model_fields["back_pressure"].default:
            raise KeyedError(
                "back-pressure", "plays no part in filling. To stop sooner, give supply.final-pressure."
            )
        if (self.injector is None) == (self.mass_flow is None):
            raise KeyedError("injector", "give an injector or, for a vessel, a mass-flow instead.")
        if self.injector and (vessel := self.tank or self.vessel):
            self.injector.check_fits(vessel)
        return self

    def run(self, eos: str | None = None) -> Blowdown | VesselRun:
        """Run the case under a closure."""
        fluid = Fluid(self.fluid, eos=eos)
        if self.tank and self.injector:
            return blowdown(
                self.tank.build(fluid),
                self.injector.build(),
                self.back_pressure,
                model=self.tank.model,
                draw=self.tank.draw,
                duration=self.duration,
            )
        assert self.vessel
        vessel, valve = (
            self.vessel.build(fluid),
            self.injector.build() if self.injector else self.mass_flow or 0.0,
        )
        if self.supply is None:
            return vessel.discharge(valve, self.back_pressure, duration=self.duration)
        return vessel.fill(
            valve,
            self.supply.pressure,
            supply_temperature=self.supply.temperature,
            final_pressure=self.supply.final_pressure,
            duration=self.duration,
            inlet_diameter=self.supply.inlet_diameter,
        )


def nitrous_case() -> BlowdownCase:
    """The built-in case: a 10 L nitrous oxide tank in a cold-flow test."""
    return BlowdownCase.from_file(Path(__file__).with_name("blowdown.yaml"))
