"""What stands upstream of an orifice, and how it expands at constant entropy."""

import math
from collections.abc import Callable
from typing import NamedTuple

from nonideal.phases.fluid_saturation import Saturation
from nonideal.rocket.medium import Medium, Zone


class Inlet(NamedTuple):
    """A fluid at rest, as the injector models need it."""

    P: float
    density: float
    liquid_share: float  # of the volume
    vapour_pressure: float  # at most P
    equilibrium_flux: Callable[[float], float]  # kg/(m² s) at a throat pressure
    lowest_pressure: float  # below this the expansion would freeze


def zone_inlet(medium: Medium, zone: Zone) -> Inlet:
    """The contents of a zone, drawn as they are."""
    if zone.pressurant:
        return _polytropic_inlet(medium, zone)
    if zone.saturation:
        return saturated_inlet(medium, zone.saturation, min(zone.quality, 1.0))
    fluid = medium.fluid
    fluid.TD = zone.T, 1 / zone.v
    h, s = fluid.h, fluid.s

    def flux(P: float) -> float:
        fluid.SP = s, P
        return fluid.density * math.sqrt(2 * max(h - fluid.h, 0.0))

    vapour_pressure = min(medium.saturation(zone.T).P, zone.P) if zone.liquid_share else zone.P
    lowest = medium.coldest.P if medium.coldest and s < medium.coldest.vapour.s else 0.0
    return Inlet(zone.P, 1 / zone.v, zone.liquid_share, vapour_pressure, flux, lowest)


def saturated_inlet(medium: Medium, saturation: Saturation, quality: float) -> Inlet:
    """Saturated liquid, saturated vapour, or a mixture of them."""
    assert medium.coldest
    _, P, _, liquid, vapour = saturation
    v = liquid.v + quality * (vapour.v - liquid.v)
    share = (1 - quality) * liquid.v / v
    return Inlet(P, 1 / v, share, P, _flashing(medium, saturation, quality, 0.0), medium.coldest.P)


def liquid_inlet(medium: Medium, own: Saturation, P: float) -> Inlet:
    """A tank's liquid, which has the density of saturation at its `own` temperature under any pressure."""
    assert medium.coldest
    liquid = own.liquid
    if own.P >= P:  # superheated: in equilibrium it would already have flashed a little
        start = medium.boiling(P)
        quality = max((liquid.u + P * liquid.v - start.liquid.h) / start.latent_heat, 0.0)
        return Inlet(P, liquid.density, 1.0, P, _flashing(medium, start, quality, 0.0), medium.coldest.P)
    flashing = _flashing(medium, own, 0.0, (P - own.P) * liquid.v)

    def flux(throat: float) -> float:
        return flashing(throat) if throat < own.P else math.sqrt(2 * liquid.density * (P - throat))

    return Inlet(P, liquid.density, 1.0, own.P, flux, medium.coldest.P)


def _flashing(medium: Medium, start: Saturation, quality: float, kinetic: float) -> Callable[[float], float]:
    """The equilibrium flux of a saturated stream that starts with this kinetic energy, J/kg."""
    fluid = medium.fluid
    total = start.liquid.h + quality * start.latent_heat + kinetic
    s = start.liquid.s + quality * (start.vapour.s - start.liquid.s)

    def flux(P: float) -> float:
        if start.P <= P:
            return math.sqrt(2 * kinetic) * start.liquid.density
        _, _, _, liquid, vapour = medium.boiling(P)
        x = (s - liquid.s) / (vapour.s - liquid.s)
        if x > 1 and medium.has_single_phase:  # the vapour of a heavy molecule dries as it expands
            fluid.SP = s, P
            h, v = fluid.h, fluid.v
        else:
            h, v = liquid.h + x * (vapour.h - liquid.h), (1 - x) / liquid.density + x / vapour.density
        return math.sqrt(2 * max(total - h, 0.0)) / v

    return flux


def _polytropic_inlet(medium: Medium, zone: Zone) -> Inlet:
    """Vapour with pressurant, as p vⁿ = constant with the mixture's isentropic exponent at the inlet."""
    growth = 1e-4
    work = zone.P * zone.v * growth
    after = medium.settle(zone.v * (1 + growth), medium.energy(zone) - work, zone.pressurant)
    n = max(math.log(zone.P / after.P) / math.log1p(growth), 0.05)
    power, density = 1 - 1 / n or 1e-12, (1 + zone.pressurant) / zone.v

    def flux(P: float) -> float:
        log_ratio = math.log(min(P / zone.P, 1.0))
        return math.exp(log_ratio / n) * math.sqrt(
            -2 * zone.P * density * math.expm1(power * log_ratio) / power
        )

    return Inlet(zone.P, density, 0.0, zone.P, flux, 0.0)
