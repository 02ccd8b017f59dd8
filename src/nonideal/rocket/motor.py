"""`hybrid_burn`: a tank, injector, grain, chamber and nozzle, solved together.

The chamber is quasi-steady: its pressure is that at which the nozzle passes what the injector and the
grain supply. It is the tank's `Load`, with the port's diameter as its one variable.
"""

import functools
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from nonideal.errors import InputError, warn_caller
from nonideal.phases.arguments import positive
from nonideal.rocket.chamber import burn, product_gas
from nonideal.rocket.chamber_table import OF_RANGE, ChamberTable
from nonideal.rocket.checks import choice
from nonideal.rocket.draining import Blowdown, blowdown
from nonideal.rocket.expansion import EXPANSIONS
from nonideal.rocket.injector import Injector
from nonideal.rocket.load import Feed, Response
from nonideal.rocket.motor_parts import Grain, Nozzle, checked_efficiency
from nonideal.rocket.motor_result import HybridBurn
from nonideal.rocket.propellants import Propellant, mix
from nonideal.rocket.tank import Tank
from nonideal.rocket.tank_equations import LOAD

BURNT_THROUGH, UNCHOKED = "grain burnt through", "nozzle unchoked"
_LEAST_INJECTOR_DROP = 0.2  # of the chamber's pressure: the customary margin against feed-coupled oscillation
_NOTABLE_IMPULSE = 0.05  # of the total; the end of every vapour tail is rich
_TOLERANCE = 1e-10  # in the chamber's pressure, relative


class _Record(NamedTuple):
    thrust: float
    chamber_temperature: float
    c_star: float
    fuel_flow: float
    oxidizer_enthalpy: float
    log_carbon_activity: float


class _Chamber:
    def __init__(
        self, grain: Grain, nozzle: Nozzle, table: ChamberTable, efficiency: float, ambient: float
    ) -> None:
        self._grain, self._nozzle, self._table = grain, nozzle, table
        self._efficiency, self._ambient = efficiency, ambient
        self._pressure_ratio = 0.6  # chamber over tank
        self.initial = [grain.port_diameter]

    def respond(self, t: float, state: Sequence[float], feed: Feed) -> Response:
        grain, nozzle, port = self._grain, self._nozzle, state[0]
        port_area, burning = math.pi / 4 * port**2, grain.density * math.pi * port * grain.length

        @functools.cache
        def flows(P: float) -> tuple[float, float, float]:
            """Oxidiser, fuel and their ratio."""
            oxidizer = feed.mass_flow(P)
            fuel = burning * grain.regression_rate(oxidizer / port_area)
            return oxidizer, fuel, oxidizer / fuel if fuel else 0.0

        @functools.cache
        def shortfall(P: float) -> float:
            """The pressure that the flow at P would hold, less P."""
            oxidizer, fuel, ratio = flows(P)
            c_star = self._table(ratio, P, feed.enthalpy_mass).c_star if oxidizer else 0.0
            return (oxidizer + fuel) * self._efficiency * c_star / nozzle.throat_area - P

        # The last answer is only a start. A wide bracket would call for nodes that the burn never needs.
        near = far = self._pressure_ratio * feed.P
        step = math.copysign(0.8 * abs(shortfall(near)) + _TOLERANCE * near, shortfall(near))
        while shortfall(far) * step > 0:
            near, far = far, min(max(far + step, far / 2), (far + feed.P) / 2 + _TOLERANCE * feed.P)
        P = brentq(shortfall, near, far, rtol=_TOLERANCE) if far != near else far
        self._pressure_ratio = P / feed.P

        _, fuel, ratio = flows(P)
        entry = self._table(ratio, P, feed.enthalpy_mass)
        coefficient = nozzle.efficiency * self._table.thrust_coefficient(entry, self._ambient / P)
        record = _Record(
            coefficient * P * nozzle.throat_area,
            entry.T,
            self._efficiency * entry.c_star,
            fuel,
            feed.enthalpy_mass,
            entry.log_carbon_activity,
        )
        margin = min(1 - port / grain.outer_diameter, 1 - self._ambient / (entry.throat_pressure * P))
        return Response(P, [2 * fuel / burning], margin, record)


def hybrid_burn(
    tank: Tank,
    injector: Injector,
    grain: Grain,
    nozzle: Nozzle,
    *,
    c_star_efficiency: float = 1.0,
    ambient_pressure: float = 101325.0,
    expansion: str = "equilibrium",
    chamber_eos: str | None = None,
    tank_model: str = "two-temperature",
    draw: str = "liquid",
    duration: float | None = None,
) -> HybridBurn:
    """Fire a hybrid motor, until its nozzle unchokes, its grain burns through or its tank is spent.

    Args:
        tank: The oxidiser, under its fluid's closure. A pressurant is left out of the flame.
        injector: The only resistance between tank and chamber.
        grain: The fuel.
        nozzle: The nozzle.
        c_star_efficiency: The characteristic velocity over its ideal value.
        ambient_pressure: Pa.
        expansion: As for `performance`.
        chamber_eos: The products' closure; "virial" by default.
        tank_model: As `model` for `blowdown`.
        draw: "liquid" or "vapour".
        duration: When the valve closes, s.
    """
    for part, kind in [(tank, Tank), (injector, Injector), (grain, Grain), (nozzle, Nozzle)]:
        if not isinstance(part, kind):
            raise InputError(f"Expected a nonideal.rocket.{kind.__name__}, not {part!r}.")
    oxidizer = Propellant.from_fluid(tank.fluid)
    if oxidizer.oxygen_demand >= 0:
        raise InputError(f"The tank holds {oxidizer.name}, which is no oxidiser.")
    if nozzle.throat_diameter > grain.port_diameter:
        raise InputError(
            f"The grain's port, {grain.port_diameter:g} m, is narrower than the nozzle's throat, "
            f"{nozzle.throat_diameter:g} m, so the flow would choke in the port."
        )
    ambient = positive("ambient_pressure", ambient_pressure, "Pa", or_zero=True)
    efficiency = checked_efficiency("c_star_efficiency", c_star_efficiency)
    expansion = choice("expansion", expansion, EXPANSIONS)
    table = ChamberTable(oxidizer, grain.fuel, nozzle.area_ratio, expansion, chamber_eos)
    chamber = _Chamber(grain, nozzle, table, efficiency, ambient)
    run = blowdown(tank, injector, chamber, model=tank_model, draw=draw, duration=duration)
    if len(run.t) < 2:
        raise InputError(
            f"The chamber reaches only {run.back_pressure[0]:.4g} Pa, too little to choke the nozzle against "
            f"{ambient:.6g} Pa. The injector is too small or the throat too large."
        )
    records = _Record(*np.array(run.load_records).T)
    result = _collect(run, records, tank, grain, table.eos)
    _warn(result, records, oxidizer)
    return result


def _collect(run: Blowdown, records: _Record, tank: Tank, grain: Grain, chamber_eos: str) -> HybridBurn:
    port, ended_by = run.load_state[:, 0], run.ended_by
    if ended_by == LOAD:
        ended_by = BURNT_THROUGH if port[-1] >= grain.outer_diameter else UNCHOKED
    return HybridBurn(
        t=run.t,
        thrust=np.asarray(records.thrust),
        chamber_pressure=run.back_pressure,
        chamber_temperature=np.asarray(records.chamber_temperature),
        c_star=np.asarray(records.c_star),
        oxidizer_flow=run.mdot,
        fuel_flow=np.asarray(records.fuel_flow),
        port_diameter=port,
        blowdown=run,
        tank=tank,
        grain=grain,
        chamber_eos=chamber_eos,
        ended_by=ended_by,
    )


def _warn(result: HybridBurn, records: _Record, oxidizer: Propellant) -> None:
    def impulse_share(where: np.ndarray) -> float:
        return float(np.trapezoid(result.thrust * where, result.t)) / result.total_impulse

    if (drop := result.injector_drop.min()) < _LEAST_INJECTOR_DROP:
        warn_caller(
            f"The injector's pressure drop falls to {100 * drop:.1f} % of the chamber pressure, at "
            f"{result.t[result.injector_drop.argmin()]:.2f} s. Below {100 * _LEAST_INJECTOR_DROP:.0f} % "
            "the feed can oscillate with the chamber. Use a smaller injector or a larger throat."
        )
    if result.ended_by == BURNT_THROUGH:
        warn_caller(
            f"The grain burns through at {result.t[-1]:.2f} s, with {result.blowdown.mass[-1]:.3g} kg of "
            "oxidiser left. The run ends there."
        )
    if (share := impulse_share(np.asarray(records.log_carbon_activity) > 0)) > _NOTABLE_IMPULSE:
        warn_caller(
            f"Condensed carbon would form in the chamber during {100 * share:.0f} % of the impulse: the "
            "motor runs too rich. The results are for the gas alone."
        )
    if impulse_share((result.of_ratio < OF_RANGE[0]) | (result.of_ratio > OF_RANGE[1])) > _NOTABLE_IMPULSE:
        warn_caller(f"O/F leaves the range {OF_RANGE[0]:g} to {OF_RANGE[1]:g}, and c* is held at its edge.")
    # The closure warns for itself if the hottest chamber lies outside its range.
    k = int(result.chamber_temperature.argmax())
    drawn = replace(oxidizer, enthalpy=np.asarray(records.oxidizer_enthalpy)[k])
    reactants = mix([(drawn, result.oxidizer_flow[k]), (result.grain.fuel, result.fuel_flow[k])])
    burn(product_gas(result.chamber_eos), reactants, result.chamber_pressure[k])
