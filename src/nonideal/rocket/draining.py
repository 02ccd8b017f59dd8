"""`blowdown`: a tank emptied through an injector.

The back pressure may be a number, a function of time, or a `Load`: an object with variables of its own, which
are integrated together with the tank's. A chamber whose pressure depends on the flow is a load:

    class Chamber:
        initial = [0.03]                                    # the port's radius

        def respond(self, t, state, feed):
            P = brentq(lambda P: P * throat / c_star - feed.mass_flow(P) - fuel_flow(...), 0, feed.P)
            return Response(P, rates=[regression], margin=1 - state[0] / outer_radius, record=thrust)

    run = blowdown(tank, injector, Chamber())               # run.load_state, run.load_records

`Feed` and `Response` are in `load`. The run ends when the margin reaches zero, or as any blowdown does.
"""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError, StateError
from nonideal.phases.arguments import positive
from nonideal.rocket import tank_equations as eq
from nonideal.rocket.checks import choice
from nonideal.rocket.evaporation import TYPICAL_WALL, Evaporation
from nonideal.rocket.injector import Injector
from nonideal.rocket.load import GivenPressure, Load
from nonideal.rocket.marching import Instant, march
from nonideal.rocket.tank import Tank

Array = NDArray[np.float64]

TANK_MODELS = {"two-temperature": "two-temperature", "equilibrium": "equilibrium"}
DRAWS = {"liquid": "liquid", "vapour": "vapour", "vapor": "vapour", "gas": "vapour"}
_MOST_FORMS = 30
_SAMPLES = 100  # in the time that the initial flow would take to empty the tank


@dataclass(frozen=True)
class Blowdown:
    """A tank's history, at rising times. Masses and flows are the fluid's, without the pressurant."""

    t: Array = field(repr=False)  # s
    P: Array = field(repr=False)  # Pa
    T: Array = field(repr=False)  # K, of the liquid while there is any
    T_vapour: Array = field(repr=False)  # K
    T_wall: Array = field(repr=False)  # K, of the inner surface
    mdot: Array = field(repr=False)  # kg/s
    mass: Array = field(repr=False)  # kg
    liquid_mass: Array = field(repr=False)  # kg, not counting mist
    pressurant_mass: Array = field(repr=False)  # kg
    back_pressure: Array = field(repr=False)  # Pa
    int_energy: Array = field(repr=False)  # J, of all the contents
    enthalpy_out: Array = field(repr=False)  # J so far
    wall_heat: Array = field(repr=False)  # J so far, into the contents
    load_state: Array = field(repr=False)  # a row for each time
    load_records: list = field(repr=False)
    liquid_runout: float | None  # s; None if the run ends with liquid left, or never had any
    ended_by: str  # "back pressure", "triple point", "empty", "time limit" or "load"
    mass_balance_error: float  # the worst, over the initial mass
    energy_balance_error: float  # the worst, over the initial pressure times the volume


def blowdown(
    tank: Tank,
    injector: Injector,
    back_pressure: float | Callable[[float], float] | Load = 101325.0,
    *,
    model: str = "two-temperature",
    draw: str = "liquid",
    duration: float | None = None,
    evaporation: Evaporation | None = None,
) -> Blowdown:
    """Empty a tank, through run-out and the vapour tail, until it is within 1 % of the back pressure.

    Args:
        tank: The tank, which stays as it is.
        injector: The only resistance to the flow.
        back_pressure: Pa, a function of time that gives Pa, or a `Load`.
        model: "two-temperature", in which evaporation lags, or "equilibrium".
        draw: "liquid" from the bottom, or "vapour" from the top.
        duration: An earlier end, s.
        evaporation: Other constants for the two-temperature model.
    """
    if not isinstance(tank, Tank) or not isinstance(injector, Injector):
        raise InputError(f"blowdown takes a Tank and an Injector, not {tank!r} and {injector!r}.")
    lags = choice("The tank's model", model, TANK_MODELS) == "two-temperature"
    if evaporation is not None and not (lags and isinstance(evaporation, Evaporation)):
        raise InputError("evaporation must be an Evaporation, and goes with the two-temperature model only.")
    equations = eq.TankEquations(
        tank,
        injector,
        back_pressure if isinstance(back_pressure, Load) else GivenPressure(back_pressure),
        wall=tank.wall or (TYPICAL_WALL if lags else None),
        evaporation=(evaporation or Evaporation()) if lags else None,
        draws_liquid=choice("draw", draw, DRAWS) == "liquid",
    )
    t, y = 0.0, equations.initial
    first = equations(t, y)
    if first.margins[eq.EQUALISED] <= 0:
        raise InputError(
            f"Nothing flows: the tank's {tank.P:.6g} Pa must be over 1 % above the back pressure, "
            f"{first.record.back_pressure:.6g} Pa."
        )
    if first.margins[eq.FROZEN] <= 0:
        raise InputError(
            f"The tank starts at its fluid's triple point, {tank.T:.5g} K, and would freeze at once."
        )
    emptying = tank.mass / first.record.mdot
    end = 1e6 * emptying if duration is None else positive("duration", duration, "s")
    # A long step could pass over a brief change in a back pressure that is given against time.
    longest_step = min(emptying, end) / 20 if callable(back_pressure) else end
    spacing = min(emptying, end) / _SAMPLES

    instants: list[Instant] = []
    runout = None
    for _ in range(_MOST_FORMS):
        part, cause = march(equations, t, y, end, equations.scales(y), spacing, longest_step)
        if instants and len(part) > 1:
            # The flow may jump where the form changes. Both sides are kept, a moment apart.
            instants.append(part[0]._replace(t=t + 1e-6 * (part[1].t - t)))
        instants += part[1:] if instants else part
        if cause not in (eq.RUN_OUT, eq.MIXED, eq.SETTLED, eq.LAGGING):
            return _collect(tank, equations, instants, runout, cause)
        t, y = part[-1].t, equations.change_form(cause, part[-1])
        if cause == eq.RUN_OUT and t > 0:
            runout = t
    raise StateError(f"The tank keeps passing between one phase and two, at t = {t:.6g} s.")


def _collect(
    tank: Tank, equations: eq.TankEquations, instants: list[Instant], runout: float | None, cause: str
) -> Blowdown:
    instants = [
        now
        for before, now in zip([None, *instants], instants, strict=False)
        if not before or now.t > before.t
    ]
    samples = {name: [getattr(instant.record, name) for instant in instants] for name in eq.Sample._fields}
    zones, records = samples.pop("zone"), samples.pop("load_record")
    driest = max(zones, key=lambda zone: zone.quality)
    if not equations.medium.has_single_phase and driest.quality > 1.001:
        equations.medium.fluid.TD = driest.T, 1 / driest.v  # raises: the closure has no superheated vapour
    traces = {name: np.array(values, dtype=float) for name, values in samples.items()}
    y = np.array([instant.y for instant in instants]).T
    enthalpy_out = y[eq.ENERGY_OUT] + equations.datum * y[eq.MASS_OUT]
    energy_error = traces["int_energy"] + enthalpy_out - y[eq.HEAT] - equations.datum * tank.mass
    return Blowdown(
        t=np.array([instant.t for instant in instants]),
        **traces,
        enthalpy_out=enthalpy_out,
        wall_heat=y[eq.HEAT],
        load_records=records,
        liquid_runout=runout,
        ended_by=cause,
        mass_balance_error=float(abs(traces["mass"] + y[eq.MASS_OUT] - tank.mass).max() / tank.mass),
        energy_balance_error=float(abs(energy_error).max() / (tank.P * tank.volume)),
    )
