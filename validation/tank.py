"""The tank models against four N2O drains and the tank pressures of two static firings.

python validation/tank.py DATA [--fit] [--plots docs/images]

DATA holds n2o-tank-blowdown/ and n2o-hybrid-static-fire/. --fit refits the two-temperature model's two
constants, to all four drains and to each three of them.
"""

import argparse
import csv
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy.optimize import least_squares

import nonideal as ni
from nonideal.cli.plots import COLOURS, add_legend, new_figure
from nonideal.rocket import Blowdown, Evaporation, Injector, Tank, blowdown
from nonideal.rocket.evaporation import TYPICAL_WALL

MODELS = ["equilibrium", "two-temperature"]
CLOSURES = ["coolprop", "esdu", "peng-robinson"]
# The firings' run-out is not listed. These are the knees of their tank pressure traces, s.
KNEES = {"boundless": 9.9, "deliverance-2": 5.5}


@dataclass(frozen=True)
class Drain:
    name: str
    tank: dict[str, float]
    injector: Injector
    back_pressure: float | Callable[[float], float]
    runout: float
    t: np.ndarray
    P: np.ndarray

    def run(self, model: str = "two-temperature", eos: str = "coolprop") -> Blowdown:
        tank = Tank(ni.Fluid("N2O", eos=eos), **self.tank)
        return blowdown(tank, self.injector, self.back_pressure, model=model)

    def run_with(self, diffusivity: float, wet_coefficient: float) -> Blowdown:
        tank = Tank(ni.Fluid("N2O"), **self.tank, wall=replace(TYPICAL_WALL, wet_coefficient=wet_coefficient))
        return blowdown(
            tank, self.injector, evaporation=Evaporation(diffusivity), duration=1.01 * self.runout
        )

    def errors(self, run: Blowdown) -> np.ndarray:
        """Relative error at each measured point from the start to the measured run-out."""
        used = (self.t >= 0) & (self.t <= self.runout)
        return np.interp(self.t[used], run.t, run.P) / self.P[used] - 1

    def mean_error(self, run: Blowdown) -> float:
        return 100 * abs(self.errors(run)).mean()


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def trace(rows: list[dict[str, str]], column: str, **match: str) -> np.ndarray:
    kept = [row for row in rows if match.items() <= row.items()]
    return np.array(sorted((float(row["time_s"]), float(row[column])) for row in kept)).T


def read_tank(row: dict[str, str]) -> dict[str, float]:
    columns = {
        "volume": "tank_volume_m3",
        "mass": "initial_mass_kg",
        "P": "initial_pressure_Pa",
        "diameter": "tank_diameter_m",
    }
    return {name: float(row[column]) for name, column in columns.items() if column in row}


def read_drains(folder: Path) -> list[Drain]:
    points = read_rows(folder / "pressure.csv")
    return [
        Drain(
            row["case"],
            read_tank(row),
            Injector(float(row["fitted_CdA_m2"])),
            101325.0,
            float(row["liquid_runout_s"]),
            *trace(points, "tank_pressure_Pa", case=row["case"]),
        )
        for row in read_rows(folder / "cases.csv")
    ]


def read_firing(row: dict[str, str], points: list[dict[str, str]]) -> Drain:
    """The measured chamber pressure, plus the feed line's drop, is the back pressure."""
    name = row["case"]
    times, chamber = trace(points, "value", case=name, quantity="chamber_pressure_Pa")
    back = np.maximum(chamber + float(row["feed_drop_Pa"]), 101325.0)
    holes = float(row["orifice_diameter_m"]), float(row["Cd_incompressible"]), int(row["orifices"])
    return Drain(
        name,
        read_tank(row),
        Injector.from_holes(*holes, model="incompressible"),
        lambda t: np.interp(t, times, back),
        KNEES[name],
        *trace(points, "value", case=name, quantity="tank_pressure_Pa"),
    )


def report(drains: list[Drain], eos: str) -> None:
    print(f"\n{eos}: mean pressure error and run-out error in %, under {' and '.join(MODELS)}")
    table = []
    for drain in drains:
        runs = [drain.run(model, eos) for model in MODELS]
        late = [100 * ((run.liquid_runout or np.nan) / drain.runout - 1) for run in runs]
        table.append([*map(drain.mean_error, runs), *late])
        print(f"  {drain.name:15}", *(f"{figure:6.1f}" for figure in table[-1]))
    print(f"  {'mean':15}", *(f"{figure:6.1f}" for figure in np.abs(table).mean(axis=0)))


def fit(drains: list[Drain]) -> np.ndarray:
    """The constants with the least sum of squared relative errors, each drain weighing the same."""

    def residuals(logs: np.ndarray) -> np.ndarray:
        errors = [drain.errors(drain.run_with(*np.exp(logs))) for drain in drains]
        return np.concatenate([error / np.sqrt(len(error)) for error in errors])

    # The bounds matter only when the one tank that feels its wall is left out.
    bounds = np.log([[0.01, 10.0], [100.0, 1e4]])
    return np.exp(least_squares(residuals, np.log([0.3, 300.0]), bounds=bounds, diff_step=1e-3, ftol=1e-4).x)


def report_fit(drains: list[Drain]) -> None:
    print("\nFitted to all: diffusivity {:.3f} m²/s, wet coefficient {:.0f} W/(m² K)".format(*fit(drains)))
    errors = []
    for drain in drains:
        constants = fit([other for other in drains if other is not drain])
        errors.append(drain.mean_error(drain.run_with(*constants)))
        print(
            f"  without {drain.name:15} {constants[0]:.3f} {constants[1]:5.0f}: its error {errors[-1]:.1f} %"
        )
    print(f"  mean leave-one-out error {np.mean(errors):.1f} %")


def plot(drains: list[Drain], folder: Path) -> None:
    figure, panels = new_figure("N2O tank pressure", 2, 3)
    for drain, axes in zip(drains, panels, strict=True):
        axes.plot(drain.t, drain.P / 1e5, "k.", markersize=4, label="measured")
        for model, colour in zip(MODELS, COLOURS[1::-1], strict=True):
            run = drain.run(model)
            axes.plot(run.t, run.P / 1e5, color=colour, label=model)
        axes.set(
            title=f"{drain.name}, {drain.tank['volume'] * 1e3:.3g} L",
            xlabel="Time [s]",
            ylabel="Pressure [bar]",
        )
        axes.set(xlim=(0, 1.25 * drain.runout), ylim=(15, 56))
    add_legend(figure)
    figure.savefig(folder / "tank.png", dpi=65)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--fit", action="store_true")
    parser.add_argument("--plots", type=Path, help="the folder for the plot")
    arguments = parser.parse_args()
    drains, fired = (
        read_drains(arguments.folder / "n2o-tank-blowdown"),
        arguments.folder / "n2o-hybrid-static-fire",
    )
    firings = [read_firing(row, read_rows(fired / "traces.csv")) for row in read_rows(fired / "cases.csv")]
    for eos in CLOSURES:
        report(drains, eos)
    report(firings, "coolprop")
    if arguments.fit:
        report_fit(drains)
    if arguments.plots:
        plot(drains + firings, arguments.plots)


if __name__ == "__main__":
    main()
