"""Chamber and nozzle figures over O/F, pressure and the oxidiser's enthalpy, computed when first needed."""

import itertools
import math
import operator
import warnings
from dataclasses import replace
from typing import NamedTuple

from nonideal.errors import RangeWarning
from nonideal.rocket.chamber import SEPARATION_RATIO, burn, product_gas
from nonideal.rocket.exhaust_checks import carbon_activity
from nonideal.rocket.expansion import expand
from nonideal.rocket.propellants import Propellant, mix

# The lattice. Its cells keep c* within 0.2 %.
_OF_STEP, _PRESSURE_STEP = 0.22, 1.5  # in ln O/F and ln P
_PRESSURE_NODE = 60e5  # Pa
_ENTHALPY_STEP, _ENTHALPY_MARGIN = 600e3, 250e3  # J/kg: one cell spans a tank's liquid and its vapour
OF_RANGE = 1.0, 1000.0  # much richer, a wax has no products that are all gas
_LOWEST_PRESSURE = 100.0  # Pa


class Entry(NamedTuple):
    """The ideal rocket at one operating point. Velocities are over c*, and pressures over the chamber's."""

    c_star: float
    T: float
    throat_pressure: float
    exit_pressure: float
    exit_velocity: float
    exponent: float  # of p/ρⁿ = constant through the throat and the exit
    log_carbon_activity: float  # in the chamber


class ChamberTable:
    """Interpolation on a fixed lattice: a Catmull-Rom cubic in O/F, over which c* peaks, and else linear."""

    def __init__(
        self, oxidizer: Propellant, fuel: Propellant, area_ratio: float, expansion: str, eos: str | None
    ) -> None:
        self._oxidizer, self._fuel, self._area_ratio, self._expansion = oxidizer, fuel, area_ratio, expansion
        self._gas = product_gas(eos)
        self._lowest_enthalpy = oxidizer.enthalpy - _ENTHALPY_MARGIN
        self._cells: dict[tuple[int, ...], list[tuple[float, ...]]] = {}
        self._nodes: dict[tuple[int, ...], Entry] = {}
        self.eos = self._gas.eos

    def __call__(self, of_ratio: float, P: float, enthalpy: float) -> Entry:
        """The entry for this O/F, chamber pressure and oxidiser enthalpy (J/kg)."""
        places = (
            math.log(min(max(of_ratio, OF_RANGE[0]), OF_RANGE[1])) / _OF_STEP,
            math.log(max(P, _LOWEST_PRESSURE) / _PRESSURE_NODE) / _PRESSURE_STEP,
            (enthalpy - self._lowest_enthalpy) / _ENTHALPY_STEP,
        )
        cell = tuple(map(math.floor, places))
        if cell not in self._cells:
            corners = itertools.product(
                range(cell[0] - 1, cell[0] + 3), *((low, low + 1) for low in cell[1:])
            )
            self._cells[cell] = list(zip(*map(self._node, corners), strict=True))
        x, y, z = (place - low for place, low in zip(places, cell, strict=True))
        bend = x * (1 - x) / 2
        cubic = -bend * (1 - x), 1 - x + bend * (2 - 3 * x), x + bend * (3 * x - 1), -bend * x
        weights = [a * b * c for a in cubic for b in (1 - y, y) for c in (1 - z, z)]
        return Entry(*(sum(map(operator.mul, weights, column)) for column in self._cells[cell]))

    def thrust_coefficient(self, entry: Entry, ambient: float) -> float:
        """Thrust over chamber pressure and throat area. `ambient` is over the chamber's pressure.

        An overexpanded jet leaves the wall, and the rest of the nozzle then adds no force.
        """
        p, u, area = entry.exit_pressure, entry.exit_velocity, self._area_ratio
        parting = min(SEPARATION_RATIO * ambient, entry.throat_pressure)
        if parting > p:
            n, volume = entry.exponent, area * u  # 1/ρ, by continuity
            parting_volume = volume * (p / parting) ** (1 / n)
            u = math.sqrt(u**2 - 2 * n / (n - 1) * (parting * parting_volume - p * volume))
            p, area = parting, parting_volume / u
        return u + (p - ambient) * area

    def _node(self, index: tuple[int, ...]) -> Entry:
        if index not in self._nodes:
            oxidizer = replace(self._oxidizer, enthalpy=self._lowest_enthalpy + index[2] * _ENTHALPY_STEP)
            reactants = mix([(oxidizer, math.exp(index[0] * _OF_STEP)), (self._fuel, 1.0)])
            with warnings.catch_warnings():  # nodes lie beyond the states that the burn passes through
                warnings.simplefilter("ignore", RangeWarning)
                self._nodes[index] = self._solve(
                    reactants, _PRESSURE_NODE * math.exp(index[1] * _PRESSURE_STEP)
                )
        return self._nodes[index]

    def _solve(self, reactants: Propellant, P: float) -> Entry:
        burn(self._gas, reactants, P)
        chamber, throat, last = expand(self._gas, self._expansion, self._area_ratio)
        c_star, near = P / throat.mass_flux, throat if last.P < throat.P else chamber
        return Entry(
            c_star,
            chamber.T,
            throat.P / P,
            last.P / P,
            last.velocity / c_star,
            math.log(near.P / last.P) / math.log(near.density / last.density),
            math.log(max(carbon_activity(self._gas, chamber), 1e-30)),
        )
