"""`performance`: the ideal rocket, with an equilibrium chamber of infinite area (NASA RP-1311, chapter 6)."""

import functools
from dataclasses import dataclass, field

from nonideal.data_files import DATA_DIRECTORY
from nonideal.errors import InputError, warn_caller
from nonideal.models.closure import Closure
from nonideal.models.registry import find_closure
from nonideal.phases.arguments import finite, positive
from nonideal.phases.equilibrium import equilibrate_at
from nonideal.phases.solution import DEFAULT_CLOSURE, Solution
from nonideal.phases.stability import Stability, warn_if_unstable
from nonideal.rocket.checks import choice
from nonideal.rocket.exhaust_checks import carbon_activity, warn_beyond_data, warn_of_carbon
from nonideal.rocket.expansion import EXPANSIONS, FROZEN, FROZEN_AT_THROAT, Station, expand
from nonideal.rocket.propellants import Propellant, mix

STANDARD_GRAVITY = 9.80665  # m/s²
SEPARATION_RATIO = 0.4  # wall over ambient pressure at which the jet leaves the wall: Summerfield's rule
_DEFAULT_AREA_RATIO = 25.0


@dataclass(frozen=True)
class Performance:
    """An ideal rocket. The ambient figures are for a nozzle that flows full, and warn if it would not."""

    chamber: Station = field(repr=False)
    throat: Station = field(repr=False)
    exit: Station = field(repr=False)
    expansion: str  # "equilibrium", "frozen" or "frozen-at-throat"
    ambient_pressure: float  # Pa
    carbon_activity: float  # graphite's, the highest where the gas is in equilibrium; above 1 it would form
    exhaust_stability: Stability = field(repr=False)  # false if a liquid would condense by the exit

    def __repr__(self) -> str:
        return (
            f"<nonideal.rocket.Performance: {self.chamber_temperature:.1f} K, c* = {self.c_star:.1f} m/s, "
            f"vacuum Isp = {self.isp_vacuum:.1f} s at area ratio {self.area_ratio:.4g}, {self.expansion}>"
        )

    @property
    def chamber_temperature(self) -> float:
        """Chamber temperature, K."""
        return self.chamber.T

    @property
    def c_star(self) -> float:
        """Characteristic velocity, m/s: chamber pressure times throat area over mass flow."""
        return self.chamber.P / self.throat.mass_flux

    @property
    def area_ratio(self) -> float:
        """Exit area over throat area."""
        return self.throat.mass_flux / self.exit.mass_flux

    @property
    def isp_vacuum(self) -> float:
        """Specific impulse in vacuum, s."""
        return (self.exit.velocity + self.exit.P / self.exit.mass_flux) / STANDARD_GRAVITY

    @property
    def isp_matched(self) -> float:
        """Specific impulse where the ambient pressure equals the exit's, s. This is CEA's "Isp"."""
        return self.exit.velocity / STANDARD_GRAVITY

    @property
    def isp_ambient(self) -> float:
        """Specific impulse at the ambient pressure, s."""
        if self.flow_separates:
            warn_caller(
                f"The nozzle's exit pressure is under {SEPARATION_RATIO:g} of the ambient "
                f"{self.ambient_pressure:.6g} Pa, so the flow would separate. The ambient Isp and thrust "
                "coefficient are for a nozzle that flows full, and are too low."
            )
        return self.isp_vacuum - self.ambient_pressure / self.exit.mass_flux / STANDARD_GRAVITY

    @property
    def thrust_coefficient(self) -> float:
        """Thrust at the ambient pressure, over chamber pressure times throat area."""
        return self.isp_ambient * STANDARD_GRAVITY / self.c_star

    @property
    def thrust_coefficient_vacuum(self) -> float:
        """Thrust in vacuum, over chamber pressure times throat area."""
        return self.isp_vacuum * STANDARD_GRAVITY / self.c_star

    @property
    def flow_separates(self) -> bool:
        """Whether the exit pressure is under 0.4 of the ambient."""
        return self.exit.P < SEPARATION_RATIO * self.ambient_pressure


def performance(
    gas: Solution,
    area_ratio: float | None = None,
    expansion: str = "equilibrium",
    *,
    enthalpy: float | None = None,
    ambient_pressure: float = 101325.0,
    exit_pressure: float | None = None,
) -> Performance:
    """Burn reactants at constant pressure and expand them through a nozzle.

    Args:
        gas: The reactants at the chamber pressure. It stays as it is, and its species are the products.
        area_ratio: Exit area over throat area; 25 by default.
        expansion: "equilibrium" (or "shifting"); "frozen", with the chamber's composition all the way; or
            "frozen-at-throat", in equilibrium up to the throat.
        enthalpy: J/kg, in place of the gas's own, for reactants that are stored as liquids or solids.
        ambient_pressure: Pa, for `isp_ambient` and `thrust_coefficient`.
        exit_pressure: Pa, in place of the area ratio.
    """
    if not isinstance(gas, Solution):
        raise InputError(
            f"performance takes a nonideal.Solution, not {gas!r}. For propellants by name, use "
            "propellant_performance."
        )
    enthalpy = gas.enthalpy_mass if enthalpy is None else finite("enthalpy", enthalpy, "J/kg")
    products = gas.copy()
    products.basis = "mass"
    equilibrate_at(products, "HP", enthalpy, gas.P)
    return _through_nozzle(products, area_ratio, expansion, ambient_pressure, exit_pressure)


def propellant_performance(
    oxidizer: str | Propellant,
    fuel: str | Propellant,
    of_ratio: float,
    chamber_pressure: float,
    area_ratio: float | None = None,
    expansion: str = "equilibrium",
    *,
    eos: str | None = None,
    ambient_pressure: float = 101325.0,
    exit_pressure: float | None = None,
) -> Performance:
    """`performance` for stored propellants, with the products of rocket-products.yaml.

    Args:
        oxidizer: A name such as "LOX" or "N2O", or a `Propellant`.
        fuel: The same.
        of_ratio: Oxidiser over fuel, by mass. With 0 the fuel alone is a monopropellant.
        chamber_pressure: Pa.
        eos: The products' closure; "virial" by default.
    """
    of_ratio = positive("of_ratio", of_ratio, or_zero=True)
    reactants = mix([(Propellant.named(oxidizer), of_ratio), (Propellant.named(fuel), 1.0)])
    products = product_gas(eos)
    burn(products, reactants, positive("chamber_pressure", chamber_pressure, "Pa"))
    return _through_nozzle(products, area_ratio, expansion, ambient_pressure, exit_pressure)


def product_gas(eos: str | None) -> Solution:
    """A fresh mixture of the products' species."""
    return _product_gas(find_closure(DEFAULT_CLOSURE if eos is None else eos)).copy()


def burn(gas: Solution, reactants: Propellant, P: float) -> None:
    """Make the gas the reactants' products in equilibrium, with no loss of heat."""
    foreign = [
        name for name, amount in reactants.elements.items() if amount and name not in gas.element_names
    ]
    if foreign:
        raise InputError(
            f"The propellants hold {' and '.join(foreign)}, but the products are gases of "
            f"{', '.join(gas.element_names)} only."
        )
    equilibrate_at(gas, "HP", reactants.enthalpy, P, elements=reactants.elements)


def checked_area_ratio(area_ratio: float) -> float:
    """The area ratio as a float, if a nozzle can have it."""
    if positive("area_ratio", area_ratio) < 1:
        raise InputError(
            f"area_ratio is the exit's area over the throat's, so at least 1; not {area_ratio!r}."
        )
    return float(area_ratio)


@functools.lru_cache(maxsize=32)
def _product_gas(closure: Closure) -> Solution:
    return Solution(DATA_DIRECTORY / "rocket-products.yaml", eos=closure.name)


def _through_nozzle(
    gas: Solution,
    area_ratio: float | None,
    expansion: str,
    ambient_pressure: float,
    exit_pressure: float | None,
) -> Performance:
    expansion = choice("expansion", expansion, EXPANSIONS)
    ambient_pressure = positive("ambient_pressure", ambient_pressure, "Pa", or_zero=True)
    if exit_pressure is not None:
        exit_pressure = positive("exit_pressure", exit_pressure, "Pa")
        if area_ratio is not None:
            raise InputError("Give either area_ratio or exit_pressure: the other follows.")
    area_ratio = _DEFAULT_AREA_RATIO if area_ratio is None else checked_area_ratio(area_ratio)
    chamber, _, last = stations = expand(gas, expansion, area_ratio, exit_pressure)
    gas.TDX = last.T, last.density, last.X
    stability = warn_if_unstable(gas, "The exhaust")
    warn_beyond_data(gas, {"chamber": chamber, "exit": last})
    in_equilibrium = ["chamber", "throat", "exit"][: {FROZEN: 1, FROZEN_AT_THROAT: 2}.get(expansion)]
    activities = {
        place: carbon_activity(gas, at) for place, at in zip(in_equilibrium, stations, strict=False)
    }
    warn_of_carbon(activities)
    return Performance(*stations, expansion, ambient_pressure, max(activities.values()), stability)
