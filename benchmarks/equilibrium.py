"""Chemical equilibrium of a real gas, beside Cantera's for the ideal gas."""

import cantera as ct
from harness import Row, best_times

import nonideal as ni

CALLS = 50


def _flames(gas):
    def task():
        for _ in range(CALLS):
            gas.TPX = 700, 100e5, "CH4:1, O2:2, N2:7.52"
            gas.equilibrate("HP")

    task()
    return task


def run() -> list[Row]:
    gases = {eos: ni.Solution("gri30.yaml", eos=eos) for eos in ("virial", "peng-robinson")}
    peer, *times = best_times(_flames(ct.Solution("gri30.yaml")), *map(_flames, gases.values()))
    return [
        Row(f"equilibrate('HP'), gri30, {eos}", ours / CALLS, "Cantera, ideal gas", peer / CALLS)
        for eos, ours in zip(gases, times, strict=True)
    ]
