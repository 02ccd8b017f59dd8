"""What a case file for `nonideal motor` holds. Values are in SI units."""

from pathlib import Path
from typing import Annotated, Self

from pydantic import AfterValidator, model_validator

from nonideal.files import quantities
from nonideal.files.case import Density, Length, Mass, Section, Time, measured
from nonideal.files.quantities import Kind
from nonideal.phases.fluid import Fluid
from nonideal.rocket.blowdown_case import FluidName, InjectorSection, TankSection
from nonideal.rocket.motor import hybrid_burn
from nonideal.rocket.motor_parts import Grain, Nozzle
from nonideal.rocket.motor_result import HybridBurn
from nonideal.rocket.performance_case import (
    AmbientPressure,
    AreaRatio,
    Expansion,
    OxidizerCase,
    PropellantSection,
)
from nonideal.rocket.rasp import header_field
from nonideal.thermo.equilibrium import expect_equilibrium

_Efficiency = Annotated[float, measured(quantities.FRACTION.within(0.1, 1))]
_Text = Annotated[str, AfterValidator(lambda text: header_field("It", text) and text)]


class RegressionSection(Section):
    """dr/dt = rate (G / at_flux)^exponent. The flux says which units a published coefficient is for."""

    rate: Annotated[float, measured(quantities.VELOCITY.within(1e-9, 1))]
    at_flux: Annotated[float, measured(Kind("mass flux", "kg/(m^2*s)", "1 g/(cm^2 s)", 1e-3, 1e5))]
    exponent: Annotated[float, measured(quantities.NUMBER.within(0.01, 1))]


class GrainSection(Section):
    """A tube of fuel."""

    fuel: PropellantSection
    length: Length
    port_diameter: Length
    outer_diameter: Length
    density: Density | None = None
    regression: RegressionSection

    @model_validator(mode="after")
    def _check(self) -> Self:
        self.build()
        return self

    def build(self) -> Grain:
        """The grain."""
        law, sizes = self.regression, (self.length, self.port_diameter, self.outer_diameter)
        a = law.rate / law.at_flux**law.exponent
        return Grain(self.fuel.build(), *sizes, a=a, n=law.exponent, density=self.density)


class ChamberSection(Section):
    """The combustion."""

    c_star_efficiency: _Efficiency = 1.0


class NozzleSection(Section):
    """The nozzle."""

    throat_diameter: Length
    area_ratio: AreaRatio
    efficiency: _Efficiency = 1.0
    expansion: Expansion = "equilibrium"


class EngSection(Section):
    """The header of the .eng file, with the keys of `HybridBurn.eng_text`."""

    name: _Text | None = None
    manufacturer: _Text = "nonideal"
    dry_mass: Mass | None = None
    diameter: Length | None = None
    length: Length | None = None


class MotorCase(OxidizerCase):
    """A hybrid motor on a test stand."""

    oxidizer: FluidName = "N2O"
    tank: TankSection
    injector: InjectorSection
    grain: GrainSection
    chamber: ChamberSection = ChamberSection()
    nozzle: NozzleSection
    ambient_pressure: AmbientPressure = 101325.0
    duration: Time | None = None
    eng: EngSection = EngSection()

    @model_validator(mode="after")
    def _check_injector(self) -> Self:
        self.injector.check_fits(self.tank)
        return self

    def run(self, tank_eos: str | None = None, chamber_eos: str | None = None) -> HybridBurn:
        """Fire the motor."""
        expect_equilibrium()
        return hybrid_burn(
            self.tank.build(Fluid(self.oxidizer, eos=tank_eos)),
            self.injector.build(),
            self.grain.build(),
            Nozzle(**self.nozzle.model_dump(exclude={"expansion"})),
            c_star_efficiency=self.chamber.c_star_efficiency,
            ambient_pressure=self.ambient_pressure,
            expansion=self.nozzle.expansion,
            chamber_eos=chamber_eos,
            tank_model=self.tank.model,
            draw=self.tank.draw,
            duration=self.duration,
        )


def paraffin_case() -> MotorCase:
    """The built-in case: a 2 kN motor on nitrous oxide and paraffin."""
    return MotorCase.from_file(Path(__file__).with_name("motor.yaml"))
