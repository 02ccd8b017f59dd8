"""The injector models against the N2O mass flows of Waxman et al., AIAA 2013-3636.

python validation/injector.py DATA/n2o-injector-flow [--plots docs/images]
"""

import argparse
import math
from pathlib import Path

import numpy as np

import nonideal as ni
from nonideal.cli.plots import COLOURS, add_legend, new_figure
from nonideal.rocket import Injector

PSI, ATMOSPHERE = 6894.757293, 101325.0
DIAMETER, CD = 1.5e-3, 0.77
LEAST_DROP = 30  # psi; below this the error of reading the plot dominates
MODELS = ["incompressible", "equilibrium", "dyer"]


def inlet(row: np.void, eos: str) -> ni.Fluid:
    """The temperature follows from the supercharge, which is given more finely than T1."""
    fluid = ni.Fluid("N2O", eos=eos)
    P = row["P1_psig"] * PSI + ATMOSPHERE
    fluid.TP = ni.Fluid("N2O").saturation(P=P - row["supercharge_psi"] * PSI).T, P
    return fluid


def flows(fluid: ni.Fluid, drop: float) -> dict[str, float]:
    """Mass flow by each model, and by the two other conventions for Dyer's blend."""
    back = fluid.P - drop
    found = {model: Injector.from_holes(DIAMETER, CD, model=model).mass_flow(fluid, back) for model in MODELS}
    outlet = fluid.copy()
    outlet.SP = fluid.s, back
    unchoked = Injector.from_holes(DIAMETER, CD).cda * outlet.density * math.sqrt(2 * (fluid.h - outlet.h))
    weight = 1 / (1 + math.sqrt(max(fluid.P_sat - back, 0) / drop))
    for name, part in [
        ("dyer, never choked", unchoked),
        ("dyer, choked equilibrium part", found["equilibrium"]),
    ]:
        found[name] = weight * found["incompressible"] + (1 - weight) * part
    return found


def report(points: np.ndarray, eos: str) -> None:
    predicted = [flows(inlet(row, eos), row["dP_psi"] * PSI) for row in points]
    kept, flashing = points["dP_psi"] >= LEAST_DROP, points["dP_psi"] > points["supercharge_psi"]
    print(f"\n{eos}: mean error, %, of all {len(points)} points, {kept.sum()} above {LEAST_DROP} psi,")
    print(f"and the {flashing.sum()} that flash; then the bias and the worst of those")
    for model in predicted[0]:
        error = 100 * (np.array([flow[model] for flow in predicted]) / points["mass_flow_kg_s"] - 1)
        means = [abs(error).mean(), abs(error[kept]).mean(), abs(error[flashing]).mean()]
        figures = [*means, error[flashing].mean(), abs(error[flashing]).max()]
        print(f"  {model:30}", *(f"{figure:6.1f}" for figure in figures))


def report_critical(points: np.ndarray, critical: np.ndarray) -> None:
    """Each critical flow is compared at the end of the curve with the same supercharge."""
    errors: dict[str, list[float]] = {}
    for supercharge, measured in critical:
        curve = points[abs(points["supercharge_psi"] - supercharge) < 2]
        for model, flow in flows(inlet(curve[0], "coolprop"), curve["dP_psi"].max() * PSI).items():
            errors.setdefault(model, []).append(100 * abs(flow / measured - 1))
    print(f"\ncoolprop: mean error in % of the {len(critical)} critical flows")
    for model, error in errors.items():
        print(f"  {model:30} {np.mean(error):6.1f}")


def plot(points: np.ndarray, folder: Path) -> None:
    figure, panels = new_figure("N2O through a 1.5 mm orifice", 1, 3, sharey=True)
    for axes, supercharge in zip(panels, [41, 169, 371], strict=True):
        curve = points[points["supercharge_psi"] == supercharge]
        fluid, drops = inlet(curve[0], "coolprop"), np.linspace(1e3, 1.1 * PSI * curve["dP_psi"].max(), 80)
        lines = [flows(fluid, drop) for drop in drops]
        for model, colour in zip(MODELS, COLOURS, strict=False):
            axes.plot(drops / 1e5, [1e3 * line[model] for line in lines], color=colour, label=model)
        axes.plot(curve["dP_psi"] * PSI / 1e5, 1e3 * curve["mass_flow_kg_s"], "k.", label="Waxman et al.")
        axes.set(
            title=f"{supercharge * PSI / 1e5:.1f} bar above the vapour pressure", xlabel="Pressure drop [bar]"
        )
    panels[0].set(ylabel="Mass flow [g/s]")
    add_legend(figure)
    figure.savefig(folder / "injector.png", dpi=65)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--plots", type=Path, help="the folder for the plot")
    arguments = parser.parse_args()
    points = np.genfromtxt(arguments.folder / "mass_flow.csv", delimiter=",", names=True)
    for eos in ["coolprop", "peng-robinson"]:
        report(points, eos)
    report_critical(points, np.loadtxt(arguments.folder / "critical_flow.csv", delimiter=",", skiprows=1))
    if arguments.plots:
        plot(points, arguments.plots)


if __name__ == "__main__":
    main()
