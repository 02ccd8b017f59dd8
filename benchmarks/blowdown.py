"""A whole N2O blowdown, beside the script one would write with CoolProp's low-level interface and SciPy."""

import math

from CoolProp import CoolProp as CP
from harness import Row, best_times
from scipy.integrate import solve_ivp
from scipy.optimize import minimize_scalar

import nonideal as ni

VOLUME, MASS, T, CDA, BACK_PRESSURE = 0.01, 6.0, 293.15, 2.5e-5, 101325.0
CLOSURES = ["coolprop", "esdu", "peng-robinson", "soave-redlich-kwong", "benedict-webb-rubin"]


def coolprop_blowdown() -> None:
    """An adiabatic equilibrium tank, with Dyer's flux for the liquid and choked flow for the tail."""
    state = CP.AbstractState("HEOS", "N2O")

    def rates(t: float, y: list[float], liquid: bool) -> list[float]:
        state.update(CP.DmassUmass_INPUTS, y[0] / VOLUME, y[1] / y[0])
        P = state.p()
        if liquid:
            state.update(CP.PQ_INPUTS, P, 0)
        density, h, s = state.rhomass(), state.hmass(), state.smass()

        def flux(throat: float) -> float:
            state.update(CP.PSmass_INPUTS, throat, s)
            flashing = state.rhomass() * math.sqrt(2 * max(h - state.hmass(), 0))
            return (flashing + math.sqrt(2 * density * (P - throat))) / 2 if liquid else flashing

        bounds = min(BACK_PRESSURE, P), P
        mdot = -CDA * minimize_scalar(lambda p: -flux(p), bounds=bounds, options={"xatol": 1e-3 * P}).fun
        return [-mdot, -mdot * h]

    def end(t: float, y: list[float], liquid: bool) -> float:
        state.update(CP.DmassUmass_INPUTS, y[0] / VOLUME, y[1] / y[0])
        return (0.999 - state.Q() if state.Q() > 0 else -1) if liquid else state.p() - 1.01 * BACK_PRESSURE

    end.terminal = True
    state.update(CP.DmassT_INPUTS, MASS / VOLUME, T)
    y = [MASS, MASS * state.umass()]
    for liquid in (True, False):
        y = solve_ivp(rates, (0, 100), y, "LSODA", events=end, args=(liquid,), rtol=1e-6, max_step=0.2).y[
            :, -1
        ]


def run() -> list[Row]:
    def ours(eos: str, model: str) -> None:
        tank = ni.rocket.Tank(ni.Fluid("N2O", eos=eos), VOLUME, MASS, T=T, diameter=0.12)
        ni.rocket.blowdown(tank, ni.rocket.Injector(CDA), BACK_PRESSURE, model=model)

    cases = [("coolprop", "equilibrium"), *((eos, "two-temperature") for eos in CLOSURES)]
    peer, *times = best_times(coolprop_blowdown, *(lambda case=case: ours(*case) for case in cases))
    return [
        Row(f"N2O blowdown, {model}, {eos}", time, "CoolProp and SciPy, equilibrium", peer, "under 0.2 s")
        for (eos, model), time in zip(cases, times, strict=True)
    ]
