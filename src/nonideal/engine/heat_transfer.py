"""Heat loss to the walls by Woschni's correlation (SAE 670931), in the SI form given in docs/engine.md."""

import math
from typing import TYPE_CHECKING

import numpy as np

from nonideal.engine.case import EngineCase

if TYPE_CHECKING:
    from nonideal.phases.solution import Solution

_SCALE = 3.26  # for bore in m, pressure in kPa, temperature in K and gas speed in m/s
_C1_CLOSED = 2.28
_C1_GAS_EXCHANGE = 6.18
_C2 = 3.24e-3  # m/(s K)
_ISENTROPE_DEGREE = 5


class WallHeat:
    """The heat loss in one cycle. `trapped` is the gas at the start of compression, and is left as it was."""

    def __init__(self, case: EngineCase, trapped: "Solution") -> None:
        geometry = self._geometry = case.geometry
        volume = geometry.volume(case.closed_period[0])
        multiplier = case.walls.multiplier if case.walls.model == "woschni" else 0.0
        self._scale = multiplier * _SCALE * geometry.bore**-0.2
        self._wall_temperature = case.walls.temperature
        self._piston_speed = 2 * geometry.stroke * case.speed / 60
        self._speed_per_pascal = _C2 * geometry.displacement * trapped.T / (trapped.P * volume)
        self._isentrope = _fit_isentrope(trapped, volume, geometry.volume(0), geometry.volume(180))

    def rate(self, T: float, P: float, volume: float, *, valves_open: bool) -> float:
        """Heat flow from the gas to the walls [W]."""
        if valves_open:
            speed = _C1_GAS_EXCHANGE * self._piston_speed
        else:
            rise = max(P - self._motored_pressure(volume), 0.0)
            speed = _C1_CLOSED * self._piston_speed + self._speed_per_pascal * rise
        coefficient = self._scale * (P / 1e3 * speed) ** 0.8 * T**-0.55
        return coefficient * self._geometry.wall_area(volume) * (T - self._wall_temperature)

    def _motored_pressure(self, volume: float) -> float:
        log_volume, log_pressure = math.log(volume), 0.0
        for coefficient in self._isentrope:
            log_pressure = log_pressure * log_volume + coefficient
        return math.exp(log_pressure)


def _fit_isentrope(gas: "Solution", volume: float, smallest: float, largest: float) -> list[float]:
    """ln p as a polynomial in ln V.

    The usual fixed polytropic exponent would count a real gas's higher compression pressure as combustion.
    """
    state, entropy, mass = gas.TD, gas.entropy_mass, gas.density * volume
    volumes, pressures = np.geomspace(smallest, largest, 2 * _ISENTROPE_DEGREE), []
    for each in volumes:
        gas.SV = entropy, each / mass
        pressures.append(gas.P)
    gas.TD = state
    fit = np.polynomial.Polynomial.fit(np.log(volumes), np.log(pressures), _ISENTROPE_DEGREE)
    return fit.convert().coef[::-1].tolist()
