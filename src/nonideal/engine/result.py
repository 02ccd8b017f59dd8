"""A cycle's traces, and the figures that engineers quote from them."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from nonideal.engine.case import EngineCase
from nonideal.engine.fuel import Array

if TYPE_CHECKING:
    from nonideal.engine.cylinder import Sample

_IGNITION_FRACTION = 0.02  # of the heat that the cycle releases
_MISFIRE_BELOW = 0.1  # of the fuel's heating value


@dataclass(frozen=True)
class EngineSummary:
    """One cycle's figures, in SI units and degrees after top dead centre. None means that nothing burned."""

    peak_pressure: float
    peak_pressure_angle: float
    peak_temperature: float
    ignition_angle: float | None
    ca50: float | None
    imep: float
    efficiency: float | None
    min_Z: float
    max_Z: float
    trapped_mass: float
    fuel_energy: float
    heat_released: float
    work: float
    wall_heat: float
    energy_balance_error: float
    cycles: int


@dataclass(frozen=True, eq=False)
class EngineResult:
    """The last cycle, from the start of compression: arrays in SI units against `angle` in degrees."""

    summary: EngineSummary
    angle: Array
    volume: Array
    P: Array
    T: Array
    Z: Array
    mass: Array
    entropy_mass: Array
    heat_released: Array


def analyse(
    case: EngineCase,
    stretches: list[list["Sample"]],
    cycles: int,
    injected_heating_value: float,
) -> EngineResult:
    """Reduce a cycle's samples. The heating value [J] is that of all the injected fuel, as vapour."""
    from scipy.integrate import simpson

    def integral(rate: str) -> float:
        # Stretch by stretch, because rates jump at the joints.
        return float(sum(simpson(_column(part, rate), x=_column(part, "angle")) for part in stretches))

    first, last = stretches[0][0], stretches[-1][-1]
    samples = [first, *(sample for stretch in stretches for sample in stretch[1:])]
    angle, P, T, Z = (_column(samples, name) for name in ["angle", "P", "T", "Z"])
    released = _heat_released(case, angle, _column(samples, "heating_value"), injected_heating_value)

    premixed = integral("intake_heating_flow") if case.cycle == "full" else first.heating_value
    fuel_energy = premixed + injected_heating_value
    if case.injection:
        fuel_energy -= case.injection.mass * case.injection.heat_of_vaporization
    has_fuel = fuel_energy > 1.0 * first.mass  # more than rounding error: 1 J/kg
    fired = has_fuel and released[-1] > _MISFIRE_BELOW * fuel_energy

    work, wall_heat = integral("work_rate"), integral("heat_loss_rate")
    imbalance = last.energy - first.energy + work + wall_heat - integral("enthalpy_flow")
    moved = float(np.trapezoid(np.abs(_column(samples, "work_rate")), angle))
    summary = EngineSummary(
        peak_pressure=float(P.max()),
        peak_pressure_angle=float(angle[P.argmax()]),
        peak_temperature=float(T.max()),
        ignition_angle=_angle_of(_IGNITION_FRACTION, angle, released) if fired else None,
        ca50=_angle_of(0.5, angle, released) if fired else None,
        imep=work / case.geometry.displacement,
        efficiency=work / fuel_energy if has_fuel else None,
        min_Z=float(Z.min()),
        max_Z=float(Z.max()),
        trapped_mass=first.mass,
        fuel_energy=fuel_energy,
        heat_released=float(released[-1]),
        work=work,
        wall_heat=wall_heat,
        energy_balance_error=imbalance / max(fuel_energy, moved),
        cycles=cycles,
    )
    volume, mass, entropy = (_column(samples, name) for name in ["volume", "mass", "entropy_mass"])
    return EngineResult(summary, angle, volume, P, T, Z, mass, entropy, released)


def _column(samples: list["Sample"], name: str) -> Array:
    return np.array([getattr(sample, name) for sample in samples])


def _heat_released(case: EngineCase, angle: Array, unburned: Array, injected: float) -> Array:
    """The heating value supplied less that which remains; constant once the exhaust opens."""
    released = unburned[0] - unburned
    if case.injection:
        released += np.interp(angle, [case.injection.start, case.injection.end], [0.0, injected])
    closed = angle <= case.closed_period[1]
    return np.where(closed, released, released[closed][-1])


def _angle_of(fraction: float, angle: Array, released: Array) -> float:
    """The angle at which this fraction of the heat has first been released."""
    level = fraction * released[-1]
    after = int(np.argmax(released >= level))
    return float(np.interp(level, released[after - 1 : after + 1], angle[after - 1 : after + 1]))
