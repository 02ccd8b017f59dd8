"""Poppet valves, and compressible flow through them."""

import math
from typing import TYPE_CHECKING, Annotated

from pydantic import Field

from nonideal.engine.geometry import CYCLE, PartLength, crank_angle
from nonideal.files.case import Fraction, Section

if TYPE_CHECKING:
    from nonideal.phases.solution import Solution

# Near this relative pressure drop the square-root law turns linear; an infinite slope stalls the solver.
_LINEAR_DROP = 1e-4


class Valves(Section):
    """Identical valves that open together, with a sin² lift curve."""

    opens: float
    closes: float
    diameter: PartLength
    lift: PartLength
    count: Annotated[int, Field(ge=1, le=8)] = 1
    discharge_coefficient: Fraction = 0.7

    def flow_area(self, angle: float) -> float:
        """Effective area [m²]: the curtain's, or the port's where that is smaller."""
        fraction = (angle - self.opens) % CYCLE / ((self.closes - self.opens) % CYCLE)
        lift = self.lift * math.sin(math.pi * fraction) ** 2 if fraction < 1 else 0.0
        curtain = math.pi * self.diameter * min(lift, self.diameter / 4)
        return self.count * self.discharge_coefficient * curtain


class IntakeValves(Valves):
    opens: Annotated[float, crank_angle(360, 270, 450)]
    closes: Annotated[float, crank_angle(-180, -270, -60)]


class ExhaustValves(Valves):
    opens: Annotated[float, crank_angle(180, 90, 270)]
    closes: Annotated[float, crank_angle(360, 270, 450)]


def mass_flux(upstream: "Solution", back_pressure: float) -> float:
    """Isentropic nozzle flow [kg/(m² s)], with the gas's own density and isentropic exponent."""
    pressure = upstream.P
    drop = 1 - back_pressure / pressure
    if drop <= 0:
        return 0.0
    density = upstream.density
    k = density * upstream.sound_speed**2 / pressure
    ratio = max(1 - drop, (2 / (k + 1)) ** (k / (k - 1)))
    squared = 2 * k / (k - 1) * density * pressure * ratio ** (2 / k) * (1 - ratio ** ((k - 1) / k))
    return math.sqrt(squared * drop / math.hypot(drop, _LINEAR_DROP))
