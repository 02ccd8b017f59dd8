"""A hybrid motor's fuel grain and nozzle."""

import math
from dataclasses import KW_ONLY, dataclass

from nonideal.errors import InputError
from nonideal.phases.arguments import positive
from nonideal.rocket.chamber import checked_area_ratio
from nonideal.rocket.propellants import Propellant

_TYPICAL_FLUX = 300.0  # kg/(m² s)
_FASTEST_REGRESSION = 0.03  # m/s at that flux; several times that of any wax


class Grain:
    """A tube of solid fuel that burns outward from one round port, at dr/dt = a Gⁿ.

    Args:
        fuel: A name such as "paraffin", "HTPB" or "HDPE", or a `Propellant`.
        length: m.
        port_diameter: At the start, m.
        outer_diameter: m.
        a: The regression rate in m/s where the oxidiser's mass flux G is 1 kg/(m² s).
        n: The exponent.
        density: kg/m³; by default the fuel's.
    """

    def __init__(
        self,
        fuel: str | Propellant,
        length: float,
        port_diameter: float,
        outer_diameter: float,
        *,
        a: float,
        n: float,
        density: float | None = None,
    ) -> None:
        self.fuel = Propellant.named(fuel)
        if self.fuel.oxygen_demand <= 0:
            raise InputError(f"A grain is made of fuel, and {self.fuel.name} does not burn.")
        if density is None and self.fuel.density is None:
            raise InputError(f"The grain needs a density, since {self.fuel.name} comes with none.")
        self.density = positive("density", self.fuel.density if density is None else density, "kg/m³")
        self.length = positive("length", length, "m")
        self.port_diameter = positive("port_diameter", port_diameter, "m")
        self.outer_diameter = positive("outer_diameter", outer_diameter, "m")
        self.a, self.n = positive("a", a, "m/s"), positive("n", n)
        if self.outer_diameter <= self.port_diameter:
            raise InputError(
                f"The outer diameter, {outer_diameter:g} m, must exceed the port's, {port_diameter:g} m."
            )
        if self.n > 1:
            raise InputError(f"The regression exponent must be at most 1, not {n!r}.")
        if (rate := self.regression_rate(_TYPICAL_FLUX)) > _FASTEST_REGRESSION:
            raise InputError(
                f"This regression law gives {1e3 * rate:.4g} mm/s at {_TYPICAL_FLUX:g} kg/(m² s), where "
                "fuels reach a few mm/s. Check the units of its rate and of the mass flux."
            )

    def __repr__(self) -> str:
        return f"<nonideal.rocket.Grain: {self.mass:.4g} kg of {self.fuel.name}>"

    @property
    def mass(self) -> float:
        """Initial mass, kg."""
        return self.mass_burned(self.outer_diameter)

    def mass_burned(self, port_diameter: float) -> float:
        """Fuel that is gone when the port has this diameter, kg."""
        return self.density * self.length * math.pi / 4 * (port_diameter**2 - self.port_diameter**2)

    def regression_rate(self, oxidizer_flux: float) -> float:
        """Growth of the port's radius, m/s, at a mass flux in kg/(m² s)."""
        return self.a * math.pow(oxidizer_flux, self.n)


@dataclass(frozen=True)
class Nozzle:
    """A converging-diverging nozzle that does not erode.

    Args:
        throat_diameter: m.
        area_ratio: Exit area over throat area.
        efficiency: The thrust coefficient over its ideal value, for divergence and friction.
    """

    throat_diameter: float
    area_ratio: float
    _: KW_ONLY
    efficiency: float = 1.0

    def __post_init__(self) -> None:
        positive("throat_diameter", self.throat_diameter, "m")
        checked_area_ratio(self.area_ratio)
        checked_efficiency("The nozzle's efficiency", self.efficiency)

    @property
    def throat_area(self) -> float:
        """Throat area, m²."""
        return math.pi / 4 * self.throat_diameter**2


def checked_efficiency(name: str, value: float) -> float:
    """The efficiency as a float, if it is a fraction."""
    if positive(name, value) > 1:
        raise InputError(f"{name} is a fraction, at most 1; not {value!r}.")
    return float(value)
