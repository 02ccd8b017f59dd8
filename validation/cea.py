"""Rocket performance under the ideal gas against NASA CEA.

python validation/cea.py [DATA] [--plots docs/images]

The grid needs the `cea` package. DATA holds rocket-cea-rp1311/, with CEA's printed examples.
"""

import argparse
import importlib
import itertools
import re
import sys
import warnings
from pathlib import Path

import numpy as np

import nonideal as ni
from nonideal.cli.plots import COLOURS, add_legend, new_figure
from nonideal.rocket import propellant_performance
from nonideal.rocket.chamber import STANDARD_GRAVITY

# This script has the package's name, and would import itself.
sys.path = [folder for folder in sys.path if Path(folder).resolve() != Path(__file__).resolve().parent]
cea = importlib.import_module("cea")

# Our names, CEA's names, and the range of O/F.
PAIRS = {
    ("LOX", "LH2"): ("O2(L)", "H2(L)", 3.0, 9.0),
    ("LOX", "methane"): ("O2(L)", "CH4(L)", 2.2, 4.6),
    ("LOX", "RP-1"): ("O2(L)", "RP-1", 1.8, 3.6),
    ("N2O(g)", "paraffin-CEA"): ("N2O", "Paraffin", 3.0, 12.0),
}
FROZEN_AT = {"equilibrium": None, "frozen": 1, "frozen-at-throat": 2}
PRESSURES, AREA_RATIOS = (20e5, 70e5, 300e5), (5.0, 40.0)
LABELS = ["Chamber temperature", "c*", "Vacuum Isp"]


def reference(names, of_ratio, P, area_ratio, expansion):
    """CEA with its own reactant enthalpies and all its products, condensed ones too."""
    reactants = cea.Mixture(names)
    solver = cea.RocketSolver(cea.Mixture(names, products_from_reactants=True), reactants=reactants)
    solution, weights = cea.RocketSolution(solver), np.array([of_ratio, 1.0]) / (1 + of_ratio)
    stored = np.array([{"O2(L)": 90.17, "H2(L)": 20.27, "CH4(L)": 111.643}.get(n, 298.15) for n in names])
    enthalpy = reactants.calc_property(cea.ENTHALPY, weights, stored) / cea.R
    solver.solve(solution, weights, P / 1e5, supar=[area_ratio], hc=enthalpy, n_frz=FROZEN_AT[expansion])
    if not solution.converged or abs(solution.ae_at[-1] / area_ratio - 1) > 1e-3:
        return np.full(3, np.nan)
    return np.array([solution.T[0], solution.c_star[-1], solution.Isp_vacuum[-1] / STANDARD_GRAVITY])


def error(pair, *point):
    """The three errors in %, and whether we warn of carbon."""
    of_ratio, P, area_ratio, expansion = point
    ours = propellant_performance(*pair, of_ratio, P, area_ratio, expansion, eos="ideal")
    values = np.array([ours.chamber_temperature, ours.c_star, ours.isp_vacuum])
    return 100 * (values / reference(list(PAIRS[pair][:2]), *point) - 1), ours.carbon_activity > 1


def grid() -> None:
    print("Largest |error| in %: chamber temperature, c*, vacuum Isp")
    for pair, (_, _, low, high) in PAIRS.items():
        points = itertools.product(np.linspace(low, high, 7), PRESSURES, AREA_RATIOS, FROZEN_AT)
        errors, sooty = map(np.array, zip(*(error(pair, *point) for point in points), strict=True))
        solved = ~np.isnan(errors[:, 0])
        for label, chosen in [("no carbon", solved & ~sooty), ("carbon warning", solved & sooty)]:
            if chosen.any():
                print(
                    f"  {'/'.join(pair)}, {label}, {chosen.sum()} points:",
                    abs(errors[chosen]).max(0).round(3),
                )
        if not solved.all():
            print(f"    CEA gave no answer at {(~solved).sum()} points")


def printed(path: Path, frozen: bool) -> dict[float, np.ndarray]:
    """Chamber temperature, c* and vacuum Isp for each whole area ratio in a CEA listing."""
    found = {}
    for page in path.read_text().split("THEORETICAL ROCKET PERFORMANCE ASSUMING ")[1:]:
        if page.startswith("FROZEN") == frozen:
            rows = (
                re.search(rf"^ {name}(.*)", page, re.M)
                for name in ("T, K", "Ae/At", "CSTAR, M/SEC", "Ivac, M/SEC")
            )
            T, *columns = (list(map(float, row[1].split())) for row in rows)
            for area_ratio, c_star, exhaust in zip(*columns, strict=True):
                if area_ratio > 1 and area_ratio.is_integer():
                    found[area_ratio] = np.array([T[0], c_star, exhaust / STANDARD_GRAVITY])
    return found


def examples(folder: Path) -> None:
    for file, expansion, case in [
        ("example8.out", "equilibrium", ("LOX", "LH2", 5.55157, 53.3172e5)),
        ("example12.out", "equilibrium", ("N2O4", "MMH", 2.5, 68.947e5)),
        ("example12.out", "frozen-at-throat", ("N2O4", "MMH", 2.5, 68.947e5)),
    ]:
        listed, errors = printed(folder / file, expansion != "equilibrium"), []
        for area_ratio, values in listed.items():
            ours = propellant_performance(*case, area_ratio, expansion, eos="ideal")
            errors.append(100 * abs([ours.chamber_temperature, ours.c_star, ours.isp_vacuum] / values - 1))
        print(
            f"  {file}, {expansion}, area ratios {min(listed):g} to {max(listed):g}:",
            np.max(errors, 0).round(3),
        )


def plot(folder: Path) -> None:
    figure, panels = new_figure(
        "Difference from NASA CEA: ideal gas, 70 bar, area ratio 40, equilibrium", 1, 3
    )
    for colour, (pair, (_, _, low, high)) in zip(COLOURS, PAIRS.items(), strict=False):
        ratios = np.linspace(low, high, 19)
        errors, sooty = map(
            np.array, zip(*(error(pair, r, 70e5, 40.0, "equilibrium") for r in ratios), strict=True)
        )
        for axes, label, column in zip(panels, LABELS, errors.T, strict=True):
            axes.plot(ratios, column, color=colour, label="/".join(pair))
            axes.plot(ratios[sooty], column[sooty], "kx", label="carbon warning")
            axes.set(xlabel="O/F by mass", ylabel=f"{label} [%]")
    add_legend(figure)
    figure.savefig(folder / "rocket-cea.png", dpi=70)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, nargs="?")
    parser.add_argument("--plots", type=Path)
    arguments = parser.parse_args()
    warnings.simplefilter("ignore", ni.RangeWarning)
    grid()
    if arguments.data:
        examples(arguments.data / "rocket-cea-rp1311")
    if arguments.plots:
        plot(arguments.plots)
