"""Flow through an orifice: liquid, flashing liquid, vapour or gas."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from nonideal.errors import InputError
from nonideal.phases.arguments import positive
from nonideal.phases.fluid import Fluid
from nonideal.phases.solution import Solution
from nonideal.rocket.checks import choice
from nonideal.rocket.choking import greatest_flux
from nonideal.rocket.inlet import Inlet, zone_inlet
from nonideal.rocket.medium import Medium

END_PRESSURE_RATIO = 1.01  # across an orifice, at which a run ends
INJECTOR_MODELS = {
    "dyer": "dyer",
    "nhne": "dyer",
    "equilibrium": "equilibrium",
    "homogeneous-equilibrium": "equilibrium",
    "hem": "equilibrium",
    "incompressible": "incompressible",
    "spi": "incompressible",
}


class InjectorFlow(NamedTuple):
    """The flow through an injector."""

    mass_flow: float  # kg/s
    mass_flux: float  # kg/(m² s) of CdA
    throat_pressure: float  # Pa: the back pressure, unless choked
    choked: bool


@dataclass(frozen=True)
class Injector:
    """An orifice, or several side by side.

    Args:
        cda: Discharge coefficient times total area, m².
        model: For a liquid: "incompressible" (Bernoulli), "equilibrium" (homogeneous and isentropic, with
            choking) or "dyer", a blend of the two. A vapour or gas expands as a real gas under all three.
    """

    cda: float
    model: str = "dyer"

    def __post_init__(self) -> None:
        object.__setattr__(self, "cda", positive("cda", self.cda, "m²"))
        object.__setattr__(self, "model", choice("The injector's model", self.model, INJECTOR_MODELS))

    @classmethod
    def from_holes(cls, diameter: float, cd: float, count: int = 1, model: str = "dyer") -> "Injector":
        """`count` round holes of one diameter (m) and discharge coefficient."""
        if positive("count", count) % 1 or positive("cd", cd) > 1:
            raise InputError(f"count must be a whole number and cd at most 1, not {count!r} and {cd!r}.")
        return cls(cd * count * math.pi / 4 * positive("diameter", diameter, "m") ** 2, model)

    def flow(self, upstream: Fluid | Solution, back_pressure: float) -> InjectorFlow:
        """The flow from a fluid at rest in its present state, which stays as it is. None flows backwards."""
        back_pressure = positive("back_pressure", back_pressure, "Pa", or_zero=True)
        medium = Medium(upstream)
        throat, flux = Characteristic(self, zone_inlet(medium, medium.present())).throat(back_pressure)
        return InjectorFlow(self.cda * flux, flux, throat, throat > back_pressure)

    def mass_flow(self, upstream: Fluid | Solution, back_pressure: float) -> float:
        """Mass flow, kg/s."""
        return self.flow(upstream, back_pressure).mass_flow

    def mass_flux(self, upstream: Fluid | Solution, back_pressure: float) -> float:
        """Mass flow over CdA, kg/(m² s)."""
        return self.flow(upstream, back_pressure).mass_flux


class Characteristic:
    """An injector's flow against back pressure, for one inlet. It remembers where the flow chokes.

    `choking_ratio` is a guess of the throat's pressure over the inlet's, and is updated once that is known.
    """

    def __init__(self, injector: Injector, inlet: Inlet, choking_ratio: float = 0.0) -> None:
        self.choking_ratio = choking_ratio
        self._cda, self._model, self._inlet = injector.cda, injector.model, inlet
        self._choke = (-1.0, 0.0)

    def __call__(self, back_pressure: float) -> float:
        """Mass flow, kg/s."""
        return self._cda * self.throat(back_pressure)[1]

    def throat(self, back_pressure: float) -> tuple[float, float]:
        """The throat's pressure and mass flux."""
        inlet = self._inlet
        if back_pressure >= inlet.P:
            return back_pressure, 0.0
        if back_pressure <= self._choke[0]:
            return self._choke
        liquid = inlet.liquid_share == 1
        flashes_below = inlet.vapour_pressure if liquid and self._model == "dyer" else inlet.P
        if (liquid and self._model == "incompressible") or back_pressure >= flashes_below:
            return back_pressure, self._bernoulli(back_pressure)
        low = min(max(back_pressure, inlet.lowest_pressure, 1e-6 * flashes_below), flashes_below)
        blended = inlet.liquid_share and self._model != "equilibrium"
        flux = self._blend if blended else inlet.equilibrium_flux
        found = greatest_flux(flux, low, flashes_below, self.choking_ratio * inlet.P)
        if back_pressure < found[0] < flashes_below:  # the blend may dip just below the vapour pressure
            self._choke, self.choking_ratio = found, found[0] / inlet.P
        return found

    def _bernoulli(self, P: float) -> float:
        return math.sqrt(2 * self._inlet.density * max(self._inlet.P - P, 0.0))

    def _blend(self, P: float) -> float:
        """Dyer's weights, with both fluxes at one throat pressure. Vapour at the inlet ends the delay."""
        inlet = self._inlet
        weight = inlet.liquid_share
        if self._model == "dyer" and inlet.P > P:
            weight /= 1 + math.sqrt(max(inlet.vapour_pressure - P, 0.0) / (inlet.P - P))  # κ/(1 + κ)
        frozen = weight * self._bernoulli(P)
        return frozen if weight == 1 else frozen + (1 - weight) * inlet.equilibrium_flux(P)
