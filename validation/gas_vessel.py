"""Gas vessels, ideal beside real, against the discharges and fills that the HydDown project collected.

python validation/gas_vessel.py DATA/gas-vessel-blowdown [--plots docs/images]

Nothing is fitted here: walls, orifices and flows are those of the case files.
"""

import argparse
import math
from pathlib import Path
from typing import Any

import cantera as ct
import numpy as np
from ruamel.yaml import YAML

import nonideal as ni
from nonideal.cli.plots import add_legend, closure_style, new_figure
from nonideal.rocket import GasVessel, Injector, Layer, VesselRun, Wall

CLOSURES = ["ideal", "peng-robinson", "coolprop"]
PLOTTED = ["N2_Exp_I1", "kit_composite", "dickens_typeIII"]
Case = dict[str, Any]


def make_gas(name: str, eos: str) -> ni.Fluid | ni.Solution:
    if "&" not in name:
        return ni.Fluid(name, eos=eos)
    species = [
        species for species in ct.Species.list_from_file("fluids.yaml") if species.name in ("CH4", "C2H6")
    ]
    mixture = ct.Solution(thermo="ideal-gas", species=species)
    mixture.TPX = 300, ct.one_atm, "CH4:0.91, C2H6:0.09"
    return ni.Solution(mixture, eos=eos)


def make_wall(case: Case) -> Wall:
    vessel, heat = case["vessel"], case["heat_transfer"]
    keys = ["thickness", "density", "heat_capacity", "thermal_conductivity"]
    return Wall(
        *map(vessel.get, keys),
        liner=Layer(*(vessel[f"liner_{key}"] for key in keys)) if "liner_thickness" in vessel else None,
        outer_coefficient=heat["h_outer"],
        ambient_temperature=heat["temp_ambient"],
    )


def simulate(case: Case, eos: str) -> VesselRun:
    shape, start, valve = case["vessel"], case["initial"], case["valve"]
    vessel = GasVessel(
        make_gas(start["fluid"], eos),
        math.pi / 4 * shape["diameter"] ** 2 * shape["length"],
        T=start["temperature"],
        P=start["pressure"],
        diameter=shape["diameter"],
        wall=make_wall(case),
        horizontal=shape["orientation"] == "horizontal",
    )
    flow: Any = lambda t: np.interp(t, valve["time"], valve["mdot"])  # noqa: E731
    if valve["type"] == "orifice":
        flow = Injector.from_holes(valve["diameter"], valve["discharge_coef"])
    duration = case["calculation"]["end_time"]
    if valve["flow"] == "discharge":
        return vessel.discharge(flow, valve["back_pressure"], duration=duration)
    # A given flow sets the pressure, so the supply, which then gives only the enthalpy, must stay above it.
    pressure = measured_pressure(case)
    return vessel.fill(
        flow,
        max(valve["back_pressure"], 0 if pressure is None else 1.2 * pressure[1].max()),
        final_pressure=valve.get("end_pressure"),
        duration=duration,
        inlet_diameter=case["heat_transfer"].get("D_throat", shape["diameter"]),
    )


def measured_pressure(case: Case) -> np.ndarray | None:
    trace = case["validation"].get("pressure")
    return np.array([trace["time"], np.multiply(trace["pres"], 1e5)]) if trace else None


def measured_temperature(case: Case) -> np.ndarray:
    """The mean gas temperature; where there is none, halfway between the high and the low sensor."""
    traces = case["validation"]["temperature"]
    if "gas_mean" in traces:
        return np.array([traces["gas_mean"]["time"], traces["gas_mean"]["temp"]])
    high, low = traces["gas_high"], traces["gas_low"]
    return np.array([high["time"], (high["temp"] + np.interp(high["time"], low["time"], low["temp"])) / 2])


def mean_error(run: VesselRun, values: np.ndarray, measured: np.ndarray) -> float:
    t, wanted = measured[:, measured[0] <= run.t[-1]]
    return abs(np.interp(t, run.t, values) - wanted).mean()


def report(name: str, case: Case, runs: dict[str, VesselRun]) -> None:
    pressure, temperature = measured_pressure(case), measured_temperature(case)
    cells = []
    for eos in CLOSURES:
        known = eos in runs and pressure is not None
        cells.append(
            f"{100 * mean_error(runs[eos], runs[eos].P, pressure) / pressure[1].max():.1f}" if known else "-"
        )
    cells += [
        f"{mean_error(runs[eos], runs[eos].T, temperature):.1f}" if eos in runs else "-" for eos in CLOSURES
    ]
    cells.append(f"{100 * (runs['ideal'].mass.max() / list(runs.values())[-1].mass.max() - 1):+.0f}")
    print(f"{name:32}", *(f"{cell:>6}" for cell in cells))


def plot(results: dict[str, tuple[Case, dict[str, VesselRun]]], folder: Path) -> None:
    figure, panels = new_figure("Gas vessels", 2, 3, sharex="col")
    for name, above, below in zip(PLOTTED, panels[:3], panels[3:], strict=True):
        case, runs = results[name]
        t, P = measured_pressure(case)
        above.plot(t, P / 1e5, "k.", label="measured")
        below.plot(*measured_temperature(case), "k.")
        for eos, run in runs.items():
            above.plot(run.t, run.P / 1e5, **closure_style(eos, CLOSURES))
            below.plot(run.t, run.T, **closure_style(eos, CLOSURES))
        above.set(
            title=f"{case['initial']['fluid']} {case['valve']['flow']} ({name})", ylabel="Pressure [bar]"
        )
        below.set(xlabel="Time [s]", ylabel="Gas temperature [K]")
    add_legend(figure)
    figure.savefig(folder / "gas-vessel.png", dpi=65)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--plots", type=Path, help="the folder for the plot")
    arguments = parser.parse_args()
    print(f"Mean error under {', '.join(CLOSURES)}: in P, % of the highest, then in T, K.")
    print("Last: the ideal gas's excess of mass in the full vessel, %.")
    results = {}
    for path in sorted(arguments.folder.glob("*.yml")):
        case = YAML(typ="safe").load(path)
        closures = CLOSURES[:2] if "&" in case["initial"]["fluid"] else CLOSURES
        results[path.stem] = case, {eos: simulate(case, eos) for eos in closures}
        report(path.stem, *results[path.stem])
    if arguments.plots:
        plot(results, arguments.plots)


if __name__ == "__main__":
    main()
