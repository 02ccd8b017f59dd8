"""Rocket performance beside Cantera's equilibrium solver, and a hybrid burn beside its tank alone."""

import cantera as ct
import numpy as np
from harness import Row, best_times
from scipy.optimize import brentq, minimize_scalar

import nonideal as ni
from nonideal.rocket.motor_case import paraffin_case

STATE = 300, 100e5, "CH4:1, O2:1.7"


def _cantera_isp(gas: ct.Solution, area_ratio: float = 25) -> float:
    """The same problem as a Cantera user would script it."""
    gas.TPX = STATE
    gas.equilibrate("HP")
    h, s, P = gas.h, gas.s, gas.P

    def flux(log_ratio: float) -> float:
        gas.SP = s, P * np.exp(log_ratio)
        gas.equilibrate("SP")
        return gas.density * np.sqrt(2 * (h - gas.h))

    throat = minimize_scalar(lambda x: -flux(x), bounds=(-1, -0.3), method="bounded", options={"xatol": 1e-4})
    G = flux(brentq(lambda x: flux(x) * area_ratio + throat.fun, -7, throat.x, xtol=1e-8))
    return (G / gas.density + gas.P / G) / 9.80665


def run() -> list[Row]:
    gas, ideal = ni.Solution("rocket-products.yaml"), ct.Solution("rocket-products.yaml")
    gas.TPX = STATE
    ours, peer = best_times(lambda: ni.rocket.performance(gas), lambda: _cantera_isp(ideal))
    rows = [Row("Rocket performance, CH4/O2, virial", ours, "Cantera script, ideal gas", peer)]

    case = paraffin_case()
    tank, injector = case.tank.build(ni.Fluid("N2O")), case.injector.build()
    default, reference, cold_flow = best_times(
        case.run,
        lambda: case.run("coolprop", "coolprop"),
        lambda: ni.rocket.blowdown(tank, injector),
        repeats=2,
    )
    for chamber, seconds in [("virial", default), ("coolprop", reference)]:
        rows.append(
            Row(f"Hybrid burn, {chamber} chamber", seconds, "its tank in cold flow", cold_flow, "under 3 s")
        )
    return rows
