"""The cost of `virial` beside `frolov`: one state, arrays of states, and a reactor."""

import warnings

import cantera as ct
import numpy as np
from harness import Row, best_times

import nonideal as ni

MIXTURE = "CH4:1, O2:2, N2:7.52"
STATES = 100_000


def run() -> list[Row]:
    gases = [ni.Solution("gri30.yaml", eos=eos) for eos in ("virial", "frolov")]
    random = np.random.default_rng(0)
    T, P = random.uniform(400, 2500, STATES), random.uniform(1e5, 15e6, STATES)
    Y = random.dirichlet(np.ones(gases[0].n_species), STATES // 10)
    properties = ["density", "enthalpy_mass", "cp_mass"]

    def one_at_a_time(gas: ni.Solution) -> None:
        gas.TPX = 900, 1e7, MIXTURE
        for state in zip(T[:10_000].tolist(), P.tolist(), strict=False):
            gas.TP = state

    def one_composition(gas: ni.Solution) -> None:
        gas.TPX = 900, 1e7, MIXTURE
        gas.evaluate(properties, T=T, P=P, threads=1)

    def many_compositions(gas: ni.Solution) -> None:
        gas.evaluate(properties, T=T[: len(Y)] + 400, P=P[: len(Y)], Y=Y, threads=1)

    def ignition(gas: ni.Solution) -> None:
        gas.TPX = 1200, 50e5, MIXTURE
        ct.ReactorNet([ni.Reactor(gas)]).advance(3e-3)

    tasks = [
        ("virial, gri30: set T and P", one_at_a_time, 10_000, "≤ 2"),
        ("virial, gri30: a state of an array", one_composition, STATES, "≤ 2"),
        ("virial, gri30: a state with its own composition", many_compositions, len(Y), "≤ 2"),
        ("virial, gri30: ignition in a reactor", ignition, 1, "≤ 1.1"),
    ]
    rows = []
    with warnings.catch_warnings(action="ignore", category=ni.RangeWarning):
        for name, task, count, target in tasks:
            ours, peer = best_times(*(lambda gas=gas, task=task: task(gas) for gas in gases), repeats=7)
            rows.append(Row(name, ours / count, "frolov", peer / count, target))
    return rows
