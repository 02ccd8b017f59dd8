"""`SolutionArray` and transport beside Cantera's, on the 100-species mechanism and on gri30."""

import cantera as ct
import numpy as np
from harness import Row, best_times

import nonideal as ni

STATES = 2000


def _arrays(module, file, composition):
    gas = module.Solution(file)
    gas.TPX = 900, 8e6, composition
    states, T = module.SolutionArray(gas, STATES), np.linspace(700, 2000, STATES)
    states.TP = T, 8e6

    def record():
        history, state = module.SolutionArray(gas, extra=["t"]), gas.state
        for t in T:
            history.append(state, t=t)

    def tabulate():
        states.TP = T, 8e6
        return states.density, states.enthalpy_mass, states.cp_mass

    return record, tabulate, lambda: states.viscosity


def run() -> list[Row]:
    ours, peer = (
        _arrays(module, "nDodecane_Reitz.yaml", "c12h26:1, o2:18.5, n2:69.6") for module in (ni, ct)
    )
    tasks = [
        ("append a state, 100 species", ours[0], "Cantera, Redlich-Kwong", peer[0]),
        ("set TP and read three properties, 100 species", ours[1], "Cantera, Redlich-Kwong", peer[1]),
    ]
    ours, peer = (_arrays(module, "gri30.yaml", "CH4:1, O2:2, N2:7.52") for module in (ni, ct))
    tasks.append(("viscosity, 53 species", ours[2], "Cantera, dilute gas", peer[2]))
    rows = []
    for name, our_task, peer_name, peer_task in tasks:
        our_time, peer_time = best_times(our_task, peer_task)
        rows.append(Row(f"SolutionArray: {name}", our_time / STATES, peer_name, peer_time / STATES))
    return rows
