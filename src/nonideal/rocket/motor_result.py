"""The history of a hybrid motor's burn, and the figures that follow from it."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from nonideal.files import output
from nonideal.phases.arguments import positive
from nonideal.rocket.chamber import STANDARD_GRAVITY
from nonideal.rocket.draining import Blowdown
from nonideal.rocket.motor_parts import Grain
from nonideal.rocket.rasp import eng_text, impulse_class
from nonideal.rocket.tank import Tank

Array = NDArray[np.float64]

_BURNING = 0.05  # of the peak thrust


@dataclass(frozen=True, eq=False)
class HybridBurn:
    """A motor's traces, at rising times."""

    t: Array = field(repr=False)  # s
    thrust: Array = field(repr=False)  # N
    chamber_pressure: Array = field(repr=False)  # Pa
    chamber_temperature: Array = field(repr=False)  # K, of complete combustion
    c_star: Array = field(repr=False)  # m/s, with its efficiency
    oxidizer_flow: Array = field(repr=False)  # kg/s
    fuel_flow: Array = field(repr=False)  # kg/s
    port_diameter: Array = field(repr=False)  # m
    blowdown: Blowdown = field(repr=False)  # the tank's traces, at the same times
    tank: Tank
    grain: Grain
    chamber_eos: str
    ended_by: str  # "nozzle unchoked", "grain burnt through", or as for a blowdown

    @property
    def of_ratio(self) -> Array:
        """Oxidiser over fuel, by mass."""
        return self.oxidizer_flow / self.fuel_flow

    @property
    def oxidizer_flux(self) -> Array:
        """The oxidiser's mass flux in the port, kg/(m² s)."""
        return self.oxidizer_flow / (math.pi / 4 * self.port_diameter**2)

    @property
    def injector_drop(self) -> Array:
        """The injector's pressure drop over the chamber pressure."""
        return self.blowdown.P / self.chamber_pressure - 1

    @property
    def total_impulse(self) -> float:
        """Total impulse, N s."""
        return float(np.trapezoid(self.thrust, self.t))

    @property
    def burn_time(self) -> float:
        """Burn time, s: until the thrust falls to 5 % of its peak, or the run ends."""
        level = _BURNING * self.thrust.max()
        last = np.flatnonzero(self.thrust >= level)[-1]
        return float(np.interp(-level, -self.thrust[last : last + 2], self.t[last : last + 2]))

    @property
    def mean_thrust(self) -> float:
        """Mean thrust, N: the total impulse over the burn time."""
        return self.total_impulse / self.burn_time

    @property
    def oxidizer_used(self) -> float:
        """Oxidiser that has left the tank, kg."""
        return float(self.blowdown.mass[0] - self.blowdown.mass[-1])

    @property
    def fuel_used(self) -> float:
        """Fuel that has burned, kg."""
        return self.grain.mass_burned(float(self.port_diameter[-1]))

    @property
    def isp(self) -> float:
        """Delivered specific impulse, s."""
        return self.total_impulse / (STANDARD_GRAVITY * (self.oxidizer_used + self.fuel_used))

    @property
    def designation(self) -> str:
        """The impulse class and the mean thrust in N, as in "N1800"."""
        return f"{impulse_class(self.total_impulse)}{self.mean_thrust:.0f}"

    def eng_text(
        self,
        *,
        name: str | None = None,
        manufacturer: str = "nonideal",
        dry_mass: float | None = None,
        diameter: float | None = None,
        length: float | None = None,
    ) -> str:
        """The thrust curve as a RASP file, for a flight simulator.

        Args:
            name: By default the designation.
            manufacturer: Any text.
            dry_mass: The motor without oxidiser and grain, kg. By default it is left out.
            diameter: m. By default the wider of tank and grain.
            length: m. By default the tank's and the grain's together.
        """
        tank, grain = self.tank, self.grain
        comments = [
            f"Simulated by nonideal: {tank.fluid.name} and {grain.fuel.name}, {self.total_impulse:.0f} N s.",
            f"Closures: {tank.fluid.eos} in the tank, {self.chamber_eos} in the chamber.",
        ]
        if dry_mass is None:
            comments.append("The total mass has no hardware in it: add that to the rocket.")
        if diameter is None:
            diameter = max(tank.diameter, grain.outer_diameter)
        if length is None:
            length = tank.volume / (math.pi / 4 * tank.diameter**2) + grain.length
        hardware = 0.0 if dry_mass is None else positive("dry_mass", dry_mass, "kg", or_zero=True)
        return eng_text(
            self.t,
            self.thrust,
            name=self.designation if name is None else name,
            manufacturer=manufacturer,
            diameter=positive("diameter", diameter, "m"),
            length=positive("length", length, "m"),
            propellant_mass=self.oxidizer_used + self.fuel_used,
            total_mass=hardware + tank.mass + tank.pressurant_mass + grain.mass,
            comments=comments,
        )

    def write_eng(self, path: output.PathLike, **options: Any) -> None:
        """Write a RASP .eng file, with the options of `eng_text`."""
        output.write_text(path, self.eng_text(**options))
