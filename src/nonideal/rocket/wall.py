"""A vessel's wall as a store of heat, and the convection between it and a gas."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass

from nonideal.errors import InputError
from nonideal.phases.arguments import positive
from nonideal.rocket.medium import Medium, Zone

_GRAVITY = 9.80665
_CELLS = 8  # in a conducting layer
_CELL_GROWTH = 1.6  # finest at the inside, where a fast transient leaves a thin thermal layer


@dataclass(frozen=True)
class Layer:
    """A layer of solid; aluminium unless told otherwise.

    Args:
        thickness: m.
        density: kg/m³.
        heat_capacity: J/(kg K).
        conductivity: W/(m K). Without it the layer has one temperature, which suits a thin metal.
    """

    thickness: float
    density: float = 2700.0
    heat_capacity: float = 900.0
    conductivity: float | None = None

    def __post_init__(self) -> None:
        positive("thickness", self.thickness, "m")
        positive("density", self.density, "kg/m³")
        positive("heat_capacity", self.heat_capacity, "J/(kg K)")
        if self.conductivity is not None:
            positive("conductivity", self.conductivity, "W/(m K)")


@dataclass(frozen=True)
class Wall(Layer):
    """A wall that starts at the temperature of the contents. Coefficients are in W/(m² K).

    Args:
        liner: A further layer on the inside.
        wet_coefficient: Inside a tank, while it holds liquid. By default the value fitted to N2O tanks.
        gas_coefficient: Inside, against gas. By default from convection correlations.
        outer_coefficient: Outside.
        ambient_temperature: K. By default the initial temperature.
    """

    _: KW_ONLY
    liner: Layer | None = None
    wet_coefficient: float = 520.0
    gas_coefficient: float | None = None
    outer_coefficient: float = 0.0
    ambient_temperature: float | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("wet_coefficient", "gas_coefficient", "outer_coefficient"):
            if name != "gas_coefficient" or self.gas_coefficient is not None:
                positive(name, getattr(self, name), "W/(m² K)", or_zero=True)
        if self.ambient_temperature is not None:
            positive("ambient_temperature", self.ambient_temperature, "K")
        if not isinstance(self.liner, Layer | None):
            raise InputError(f"liner must be a Layer, not {self.liner!r}.")


@dataclass(frozen=True)
class Cylinder:
    """The inside of a vessel, with flat ends."""

    volume: float
    diameter: float

    @classmethod
    def of(cls, volume: float, diameter: float | None) -> "Cylinder":
        """With checks. Without a diameter, the cylinder is six diameters long."""
        volume = positive("volume", volume, "m³")
        if diameter is None:
            return cls(volume, (4 * volume / (6 * math.pi)) ** (1 / 3))
        shape = cls(volume, positive("diameter", diameter, "m"))
        if not 1e-2 < shape.length / shape.diameter < 1e4:
            raise InputError(
                f"A volume of {volume:g} m³ and a diameter of {diameter:g} m make a vessel "
                f"{shape.length:.3g} m long. Check the units."
            )
        return shape

    @property
    def length(self) -> float:
        """Length, m."""
        return self.volume / (math.pi / 4 * self.diameter**2)

    def area(self, depth: float = 0.0) -> float:
        """Area of the surface at this depth in the wall, m²."""
        diameter = self.diameter + 2 * depth
        return math.pi * diameter * (self.length + 2 * depth + diameter / 2)


class WallNodes:
    """Conduction through a wall, between nodes of which the first and last lie on its surfaces."""

    def __init__(self, wall: Wall, shape: Cylinder, T: float) -> None:
        self._capacities, self._conductances, depth = [0.0], [], 0.0
        for layer in filter(None, [wall.liner, wall]):
            shares = [_CELL_GROWTH**cell for cell in range(_CELLS if layer.conductivity else 1)]
            for share in shares:
                width = layer.thickness * share / sum(shares)
                area = shape.area(depth + width / 2)
                capacity = layer.density * layer.heat_capacity * area * width
                depth += width
                if layer.conductivity:
                    self._capacities[-1] += capacity / 2
                    self._capacities.append(capacity / 2)
                    self._conductances.append(layer.conductivity * area / width)
                else:
                    self._capacities[-1] += capacity
        self._outer = wall.outer_coefficient * shape.area(depth)
        self._ambient = wall.ambient_temperature or T
        self.initial = [T] * len(self._capacities)

    def rates(self, T: Sequence[float], heat: float) -> list[float]:
        """dT/dt of each node, when the inner surface gives up `heat`, W."""
        inward = [heat, *(G * (T[i + 1] - T[i]) for i, G in enumerate(self._conductances))]
        inward.append(self._outer * (self._ambient - T[-1]))
        return [(inward[i + 1] - inward[i]) / capacity for i, capacity in enumerate(self._capacities)]


def gas_coefficient(
    wall: Wall, medium: Medium, zone: Zone, T_wall: float, height: float, jet: float = 0.0
) -> float:
    """W/(m² K) between a wall and a gas. `jet` is an inflow over its diameter, kg/(m s).

    Free convection has Nu = 0.13 Ra^⅓ if turbulent and 0.59 Ra^¼ if laminar; a jet adds 0.56 Re^0.67.
    """
    if wall.gas_coefficient is not None:
        return wall.gas_coefficient
    viscosity, conductivity, buoyancy = medium.convection_properties(zone)
    rayleigh = _GRAVITY * buoyancy * abs(T_wall - zone.T) * height**3
    free = max(0.13 * rayleigh ** (1 / 3), 0.59 * rayleigh**0.25)
    return (free + 0.56 * (4 * jet / (math.pi * viscosity)) ** 0.67) * conductivity / height
