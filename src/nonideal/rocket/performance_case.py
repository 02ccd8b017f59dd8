"""What a case file for `nonideal rocket` holds. Values are in SI units."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from nonideal.errors import InputError
from nonideal.files import quantities
from nonideal.files.case import Case, Density, KeyedError, Pressure, Section, SpecificEnergy, measured
from nonideal.files.quantities import Kind
from nonideal.files.yaml_reader import normal_key
from nonideal.rocket.chamber import Performance, propellant_performance
from nonideal.rocket.checks import choice
from nonideal.rocket.expansion import EXPANSIONS
from nonideal.rocket.propellants import Propellant, formula_weight, mix, parse_formula

AreaRatio = Annotated[float, measured(quantities.NUMBER.within(1, 1e4))]
AmbientPressure = Annotated[float, measured(quantities.PRESSURE.within(0, 1e8))]
Expansion = Annotated[str, BeforeValidator(lambda word: choice("it", word, EXPANSIONS))]
_Ratio = Annotated[float, measured(quantities.NUMBER.within(0, 1000))]
_MolarEnergy = Annotated[float, measured(Kind("heat of formation", "J/kmol", "-968 kJ/mol", -1e12, 1e12))]


class PropellantSection(Section):
    """A propellant by name, by formula, or as a blend. A bare word is a name."""

    name: str | None = None
    formula: str | None = None
    heat_of_formation: _MolarEnergy | None = None
    enthalpy: SpecificEnergy | None = None
    density: Density | None = None
    blend: list["PropellantSection"] | None = None
    share: Annotated[float, measured(quantities.NUMBER.within(0, 1e9))] | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_word(cls, data: Any) -> Any:
        return {"name": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _check(self) -> Self:
        energies = (self.heat_of_formation is not None) + (self.enthalpy is not None)
        if self.blend is not None and (self.formula is not None or energies):
            raise KeyedError("blend", "takes its formula and enthalpy from its parts.")
        if self.blend is not None and any(part.share is None for part in self.blend):
            raise KeyedError("blend", "each part needs its share of the mass.")
        if energies > 1 or (self.formula is not None and not energies):
            raise KeyedError("formula", "give either heat-of-formation, per mole, or enthalpy, per mass.")
        if self.heat_of_formation is not None and self.formula is None:
            raise KeyedError("heat-of-formation", "needs the formula that it refers to.")
        self.build()
        return self

    def build(self) -> Propellant:
        """The propellant."""
        if self.blend is not None:
            base = mix([(part.build(), part.share or 0.0) for part in self.blend], self.name)
        elif self.formula is not None:
            weight = formula_weight(parse_formula(self.formula))
            molar = self.heat_of_formation if self.enthalpy is None else self.enthalpy * weight
            base = Propellant.from_formula(self.formula, molar or 0.0, name=self.name)
        elif self.name is not None:
            base = Propellant.named(self.name)
        else:
            raise InputError("give a name, a formula or a blend.")
        if self.enthalpy is not None:
            base = replace(base, enthalpy=self.enthalpy, temperature=None)
        return replace(base, density=self.density or base.density)


class OxidizerCase(Case):
    """A case in which the key `oxidizer` may be spelled `oxidiser`."""

    @model_validator(mode="before")
    @classmethod
    def _respell(cls, data: Any) -> Any:
        if not isinstance(data, dict) or "oxidizer" in map(normal_key, data):
            return data
        return {"oxidizer" if normal_key(key) == "oxidiser" else key: value for key, value in data.items()}


class SweepSection(Section):
    """The O/F ratios of the plot."""

    lowest: _Ratio
    highest: _Ratio
    points: Annotated[int, measured(quantities.NUMBER.within(2, 1000))] = 21

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        if self.lowest >= self.highest:
            raise KeyedError("highest", "must be above lowest.")
        return self


class RocketCase(OxidizerCase):
    """Two propellants, a chamber pressure and a nozzle."""

    oxidizer: PropellantSection
    fuel: PropellantSection
    of_ratio: _Ratio
    chamber_pressure: Pressure
    area_ratio: AreaRatio | None = None
    exit_pressure: Pressure | None = None
    ambient_pressure: AmbientPressure = 101325.0
    expansion: Expansion = "equilibrium"
    sweep: SweepSection | None = None

    @model_validator(mode="after")
    def _check_nozzle(self) -> Self:
        if (self.area_ratio is None) == (self.exit_pressure is None):
            raise KeyedError("area-ratio", "give either area-ratio or exit-pressure.")
        return self

    def run(
        self, eos: str | None, of_ratio: float | None = None, expansion: str | None = None
    ) -> Performance:
        """The performance under a closure, perhaps at another O/F or with another expansion."""
        nozzle: dict[str, Any] = self.model_dump(include={"area_ratio", "exit_pressure"}, exclude_none=True)
        return propellant_performance(
            self.oxidizer.build(),
            self.fuel.build(),
            self.of_ratio if of_ratio is None else of_ratio,
            self.chamber_pressure,
            expansion=expansion or self.expansion,
            eos=eos,
            ambient_pressure=self.ambient_pressure,
            **nozzle,
        )


def methalox_case() -> RocketCase:
    """The built-in case: a staged-combustion engine on liquid oxygen and methane."""
    return RocketCase.from_file(Path(__file__).with_name("performance.yaml"))
