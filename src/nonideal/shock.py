"""The states behind the incident and the reflected shock of a shock tube, in a real gas.

    tube = shock_tube(gas, speed=1000.0)            # gas is in the fill state
    tube.reflected.T, tube.reflected.P              # a Solution, ready for a reactor
    tube = shock_tube_for(gas, T=1100.0, P=100e5)   # the speed and fill pressure that give this state

The composition is frozen across both shocks, and the gas is in vibrational equilibrium.
"""

from collections.abc import Callable
from dataclasses import dataclass

from nonideal.errors import InputError, StateError
from nonideal.phases.arguments import positive
from nonideal.phases.solution import Solution
from nonideal.phases.stability import Stability, warn_if_unstable
from nonideal.thermo import structs as c

__all__ = ["ShockTube", "shock_tube", "shock_tube_for"]

_WEAKEST_MACH = 1.0001


@dataclass(frozen=True, eq=False)
class ShockTube:
    """Three independent `Solution`s, and speeds in m/s relative to the tube.

    Attributes:
        initial: The gas at rest ahead of the incident shock (state 1).
        incident: Behind the incident shock (state 2).
        reflected: At rest behind the reflected shock (state 5).
        speed: Of the incident shock.
        mach: That speed over the speed of sound in state 1.
        gas_speed: Of the gas in state 2.
        reflected_speed: Of the reflected shock, away from the end wall.
        stability: The stability test of "initial", "incident" and "reflected".
    """

    initial: Solution
    incident: Solution
    reflected: Solution
    speed: float
    mach: float
    gas_speed: float
    reflected_speed: float
    stability: dict[str, Stability]


def shock_tube(gas: Solution, speed: float | None = None, *, mach: float | None = None) -> ShockTube:
    """The states that a shock of this speed (m/s) or Mach number leaves in `gas`, which is not changed."""
    _check_gas(gas)
    if (speed is None) == (mach is None):
        raise InputError("Give the shock's speed or its Mach number, but not both.")
    speed = positive("speed", speed, "m/s") if mach is None else positive("mach", mach) * gas.sound_speed
    if speed < _WEAKEST_MACH * gas.sound_speed:
        raise InputError(
            f"A shock must be faster than sound: {speed:.6g} m/s is Mach {speed / gas.sound_speed:.5g} here."
        )
    initial, incident, reflected = gas.copy(), gas.copy(), gas.copy()
    gas_speed, reflected_speed = _solve(initial, incident, reflected, speed)
    states = {"initial": initial, "incident": incident, "reflected": reflected}
    for state in states.values():
        state._check_range()
    stability = {name: warn_if_unstable(state, f"The {name} state") for name, state in states.items()}
    mach = speed / gas.sound_speed
    return ShockTube(initial, incident, reflected, speed, mach, gas_speed, reflected_speed, stability)


def shock_tube_for(gas: Solution, T: float, P: float) -> ShockTube:
    """The shot that reaches T (K) and P (Pa) behind the reflected shock, from the temperature of `gas`."""
    _check_gas(gas)
    T, P = positive("T", T, "K"), positive("P", P, "Pa")
    if T <= 1.001 * gas.T:
        raise InputError(f"A shock heats the gas: T = {T:g} K must be above the fill's {gas.T:g} K.")
    initial, incident, reflected = gas.copy(), gas.copy(), gas.copy()

    def excess_temperature(mach: float) -> float:
        _solve(initial, incident, reflected, mach * initial.sound_speed)
        return reflected.T - T

    # The pressure ratio hardly depends on the fill pressure. Starting thin keeps a vapour from condensing.
    fill = 1e-6 * P
    for _ in range(100):
        if initial._mixture.flash(c.TP, gas.T, fill, c.GAS):
            break
        mach = _root_above(excess_temperature, _WEAKEST_MACH, 1.5)
        excess_temperature(mach)
        if abs(reflected.P / P - 1) < 1e-10:
            return shock_tube(initial, mach=mach)
        fill *= P / reflected.P
    raise StateError(f"Under {gas.eos}, no fill of gas at {gas.T:g} K reaches {T:g} K and {P:g} Pa.")


def _solve(initial: Solution, incident: Solution, reflected: Solution, speed: float) -> tuple[float, float]:
    """Set both shocked states. Returns the speeds of the gas and of the reflected shock."""
    from scipy.optimize import brentq  # slow to import

    def incident_mismatch(gas_speed: float) -> float:
        if gas_speed == 0:  # the limit of a sound wave
            return (speed / initial.sound_speed) ** 2 - 1
        return _mass_mismatch(initial, incident, speed, gas_speed)

    gas_speed = brentq(incident_mismatch, 0.0, speed, xtol=1e-13 * speed)
    incident_mismatch(gas_speed)

    def reflected_mismatch(inflow: float) -> float:
        return _mass_mismatch(incident, reflected, inflow, gas_speed)

    inflow = _root_above(reflected_mismatch, gas_speed, gas_speed + incident.sound_speed)
    reflected_mismatch(inflow)
    return gas_speed, inflow - gas_speed


def _mass_mismatch(ahead: Solution, behind: Solution, inflow: float, slowing: float) -> float:
    """Set the state that conserves momentum and energy, and return 0 if it also conserves mass.

    The gas enters the shock at the speed `inflow` and loses `slowing` of it.
    """
    P = ahead.P + ahead.density_mass * inflow * slowing
    h = ahead.enthalpy_mole + ahead.mean_molecular_weight * slowing * (inflow - slowing / 2)
    if behind._mixture.flash(c.HP, h, P):  # not the setter, which would warn about trial states
        raise StateError(
            f"Under {ahead.eos} there is no single-phase state behind this shock, near {P:.4g} Pa. The gas "
            "may condense, or be too hot for its species' data."
        )
    return (1 - ahead.density_mass / behind.density_mass) * inflow / slowing - 1


def _root_above(function: Callable[[float], float], low: float, high: float) -> float:
    """The root of a function that is negative at `low`. `high` is raised until it brackets one."""
    from scipy.optimize import brentq

    while function(high) < 0:
        low, high = high, 1.2 * high
    return float(brentq(function, low, high, xtol=1e-13 * high))


def _check_gas(gas: object) -> None:
    if not isinstance(gas, Solution):
        raise InputError(f"A shock tube needs a nonideal.Solution, not {type(gas).__name__}.")
