"""How fast a tank's superheated liquid evaporates."""

from dataclasses import dataclass

from nonideal.phases.arguments import positive
from nonideal.rocket.wall import Wall

# The wall of a two-temperature tank that was given none. It passes heat only while wet.
TYPICAL_WALL = Wall(thickness=0.006, gas_coefficient=0.0)
_FLASH_RATE = 1.0  # 1/s, at the nucleation limit
_FLASH_STEEPNESS = 8


@dataclass(frozen=True)
class Evaporation:
    """The two-temperature model's constants. The defaults come from four N2O tanks of 0.18 to 35 L.

    Args:
        diffusivity: m²/s. Turbulence carries the liquid's superheat up a tank of height H in H²/diffusivity.
        nucleation_limit: The superheat at which the bulk flashes, as a part of Tc − T_sat(P).
    """

    diffusivity: float = 0.5
    nucleation_limit: float = 0.4

    def __post_init__(self) -> None:
        positive("diffusivity", self.diffusivity, "m²/s")
        positive("nucleation_limit", self.nucleation_limit)

    def cooling_rate(self, superheat: float, below_critical: float, height: float) -> float:
        """K/s by which evaporation cools the liquid. `below_critical` is Tc − T_sat(P)."""
        nearness = superheat / (self.nucleation_limit * below_critical) if superheat > 0 else 0.0
        return superheat * (self.diffusivity / height**2 + _FLASH_RATE * nearness**_FLASH_STEEPNESS)
