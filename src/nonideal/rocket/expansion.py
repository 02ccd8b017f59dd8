"""Isentropic flow from a chamber at rest to the throat and the exit, in one dimension."""

import functools
import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from nonideal.errors import InputError, StateError
from nonideal.phases.equilibrium import equilibrate_at
from nonideal.phases.solution import Solution
from nonideal.rocket.choking import greatest_flux

SHIFTING, FROZEN, FROZEN_AT_THROAT = "equilibrium", "frozen", "frozen-at-throat"
EXPANSIONS = {
    SHIFTING: SHIFTING,
    "shifting": SHIFTING,
    FROZEN: FROZEN,
    "frozen-at-chamber": FROZEN,
    FROZEN_AT_THROAT: FROZEN_AT_THROAT,
}
_LOWEST_THROAT = 0.02  # of the chamber's pressure
_USUAL_THROAT, _THROAT_SPAN = -0.57, 0.02  # in ln P: exponents from 1.12 to 1.27 choke within 0.03 of this


@dataclass(frozen=True, eq=False)
class Station:
    """The gas at one cross-section."""

    T: float  # K
    P: float  # Pa
    density: float  # kg/m³
    velocity: float  # m/s
    enthalpy_mass: float  # J/kg
    mean_molecular_weight: float  # kg/kmol
    Z: float
    gamma: float  # cp/cv at fixed composition
    X: NDArray[np.float64] = field(repr=False)
    species_names: list[str] = field(repr=False)

    @classmethod
    def of(cls, gas: Solution, velocity: float) -> "Station":
        """A record of the gas's present state."""
        bulk = gas.enthalpy_mass, gas.mean_molecular_weight, gas.Z, gas.cp_mass / gas.cv_mass
        return cls(gas.T, gas.P, gas.density_mass, velocity, *bulk, gas.X, gas.species_names)

    @property
    def mass_flux(self) -> float:
        """Mass flux, kg/(m² s)."""
        return self.density * self.velocity

    def mole_fraction_dict(self, threshold: float = 1e-6) -> dict[str, float]:
        """Mole fractions above the threshold, the largest first."""
        return {self.species_names[k]: float(self.X[k]) for k in np.argsort(-self.X) if self.X[k] > threshold}


def expand(
    gas: Solution, expansion: str, area_ratio: float, exit_pressure: float | None = None
) -> tuple[Station, Station, Station]:
    """The chamber, throat and exit. `gas` holds the chamber's products, per kg, and serves as scratch space.

    The throat is where the mass flux is greatest, which needs no equilibrium speed of sound.
    """
    chamber, entropy = Station.of(gas, 0.0), gas.entropy_mass
    frozen = chamber if expansion == FROZEN else None

    @functools.cache
    def station(P: float) -> Station:
        try:
            if frozen:
                gas.SPX = entropy, P, frozen.X
            else:
                equilibrate_at(gas, "SP", entropy, P, X=chamber.X)
        except StateError as error:
            raise StateError(f"The nozzle's gas cannot expand to {P:.4g} Pa as one phase. {error}") from None
        return Station.of(gas, math.sqrt(2 * max(chamber.enthalpy_mass - gas.enthalpy_mass, 0.0)))

    throat = station(chamber.P * _throat_ratio(lambda ratio: station(ratio * chamber.P).mass_flux))
    if expansion == FROZEN_AT_THROAT:
        frozen = throat
        station.cache_clear()
    if exit_pressure is not None:
        if exit_pressure > throat.P:
            raise InputError(
                f"exit_pressure must be below the throat's {throat.P:.6g} Pa, not {exit_pressure:.6g} Pa."
            )
        return chamber, throat, station(exit_pressure)

    def beyond(drop: float) -> Station:
        """Where ln P is this much below the throat's."""
        return station(throat.P * math.exp(-drop)) if drop else throat

    def shortfall(drop: float) -> float:
        return math.log(area_ratio * (beyond(drop).mass_flux / throat.mass_flux))

    # Short steps, because far past the exit the gas may be too cold to have a state.
    near = far = 0.0
    while shortfall(far) > 0:
        near, far = far, far + 1.15 * shortfall(far) + (0.15 if far else 0.8)
    return chamber, throat, beyond(brentq(shortfall, near, far, xtol=1e-6) if far else 0.0)


def _throat_ratio(flux: Callable[[float], float]) -> float:
    """The pressure over the chamber's at which the flux peaks. For a flame, one parabola finds it."""
    left, middle, right = (flux(math.exp(_USUAL_THROAT + side * _THROAT_SPAN)) for side in (-1, 0, 1))
    slope, curvature = (right - left) / 2, right - 2 * middle + left
    if abs(slope) < -1.5 * curvature:
        return math.exp(_USUAL_THROAT - _THROAT_SPAN * slope / curvature)
    ratio, _ = greatest_flux(lambda ratio: flux(ratio) if ratio < 1 else 0.0, _LOWEST_THROAT, 1.0)
    if ratio <= _LOWEST_THROAT:
        raise StateError("The flow does not choke: the chamber holds a liquid rather than a gas.")
    return ratio
