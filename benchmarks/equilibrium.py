"""Chemical equilibrium, beside Cantera's."""

import cantera as ct
from harness import Row, best_times

import nonideal as ni

CALLS = 50


def _flames(gas, **options):
    def task():
        for _ in range(CALLS):
            gas.TPX = 700, 100e5, "CH4:1, O2:2, N2:7.52"
            gas.equilibrate("HP", **options)

    task()
    return task


def run() -> list[Row]:
    gas = ni.Solution("gri30.yaml", eos="redlich-kwong")
    native, ideal = ct.Solution(yaml=gas.write_yaml()), ct.Solution("gri30.yaml")
    ours, *peers = best_times(_flames(gas), _flames(native, solver="gibbs"), _flames(ideal))
    task = "equilibrate('HP'), gri30, Redlich-Kwong"
    names = ["Cantera, Redlich-Kwong", "Cantera, ideal gas"]
    return [Row(task, ours / CALLS, name, peer / CALLS) for name, peer in zip(names, peers, strict=True)]
