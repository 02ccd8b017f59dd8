"""How does the real-gas rise in a diesel's peak pressure depend on boost and compression ratio?

Runs motored cycles on every core. Finished cases are kept in engine_sweep.jsonl, so a second run, or one
with a longer list of boosts, computes only what is new. Add scheduler="tcp://..." to use a Dask cluster.
"""

import numpy as np

from nonideal import sweep
from nonideal.engine import EngineCase, diesel_case, simulate

CLOSURES, RATIOS, BOOSTS = ["ideal", "virial"], [14, 20], [1e5, 2e5, 3e5]


def peak_pressure(eos, ratio, boost):
    settings = diesel_case().model_dump()
    settings |= {"cycle": "closed", "injection": None, "combustion": {"model": "none"}}
    settings |= {"mechanism": "h2o2.yaml", "phase": None}  # enough for air
    settings["geometry"]["compression_ratio"] = ratio
    settings["intake"]["pressure"] = boost
    return simulate(EngineCase(**settings), eos).summary.peak_pressure


if __name__ == "__main__":  # the workers import this file
    import matplotlib.pyplot as plt

    points = sweep.grid(eos=CLOSURES, ratio=RATIOS, boost=BOOSTS)
    outcomes = sweep.run(peak_pressure, points, store="engine_sweep.jsonl")
    print(f"{len(outcomes)} cases, of which {sum(outcome.reused for outcome in outcomes)} were reused")
    ideal, real = np.reshape([outcome.value for outcome in outcomes], (len(CLOSURES), len(RATIOS), -1))

    figure, axes = plt.subplots(layout="constrained")
    for ratio, rise in zip(RATIOS, real / ideal - 1, strict=True):
        axes.plot(np.array(BOOSTS) / 1e5, 100 * rise, "o-", label=f"{ratio}:1")
    axes.set(xlabel="Intake pressure [bar]", ylabel="Motored peak pressure over the ideal gas's [%]")
    axes.legend(title="Compression ratio", frameon=False)
    figure.savefig("engine_sweep.png", dpi=150)
