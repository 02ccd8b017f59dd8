"""The hybrid motor against two static firings of N2O and paraffin.

python validation/motor.py DATA [--plots docs/images]

DATA holds n2o-hybrid-static-fire/.
"""

import argparse
import csv
from pathlib import Path

import numpy as np
from scipy.optimize import newton

import nonideal as ni
from nonideal.cli.plots import COLOURS, add_legend, new_figure
from nonideal.rocket import Grain, HybridBurn, Injector, Nozzle, Tank, hybrid_burn, propellant_performance

# Assumed for both: the built-in case's regression law and efficiencies.
REGRESSION = {"a": 0.155e-3, "n": 0.5}
EFFICIENCY = 0.95
OUTER_DIAMETER = 0.2  # m: thick enough not to burn through
# Run-out is not listed. These are the knees of the tank pressure traces, s.
RUNOUT = {"boundless": 9.9, "deliverance-2": 5.5}
QUANTITIES = ["tank_pressure_Pa", "chamber_pressure_Pa", "thrust_N"]


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def fire(row: dict[str, str], opening: float = 1.0) -> HybridBurn:
    """`opening` multiplies the listed CdA."""
    size = {key: float(value) for key, value in row.items() if key != "case"}
    tank = Tank(
        ni.Fluid("N2O"), size["tank_volume_m3"], size["initial_mass_kg"], P=size["initial_pressure_Pa"]
    )
    holes = size["orifice_diameter_m"], opening * size["Cd_incompressible"], int(size["orifices"])
    tube = size["grain_length_m"], size["port_diameter_m"], OUTER_DIAMETER
    return hybrid_burn(
        tank,
        Injector.from_holes(*holes, model="incompressible"),
        Grain("paraffin", *tube, density=size["fuel_density_kg_m3"], **REGRESSION),
        Nozzle(size["throat_diameter_m"], size["area_ratio"], efficiency=EFFICIENCY),
        c_star_efficiency=EFFICIENCY,
    )


def match_runout(row: dict[str, str]) -> float:
    """The factor on CdA that gives the measured run-out."""
    return newton(
        lambda x: RUNOUT[row["case"]] / fire(row, x).blowdown.liquid_runout - 1, 1.0, x1=1.3, tol=0.01
    )


def report(burn: HybridBurn, traces: dict[str, np.ndarray], runout: float) -> None:
    """Errors of the means from 1 s to 80 % of the measured run-out, and of the whole impulse."""
    window = np.linspace(1.0, 0.8 * runout, 500)
    for quantity, ours in zip(QUANTITIES, [burn.blowdown.P, burn.chamber_pressure, burn.thrust], strict=True):
        ratio = np.interp(window, burn.t, ours).mean() / np.interp(window, *traces[quantity]).mean()
        print(f"    {quantity}: {ratio - 1:+.1%}")
    t, thrust = traces["thrust_N"]
    ratio = burn.total_impulse / np.trapezoid(thrust, t)
    print(
        f"    total impulse: {ratio - 1:+.1%}; run-out {burn.blowdown.liquid_runout:.2f} s against {runout} s"
    )
    print(f"    Isp {burn.isp:.0f} s; the measured impulse over the same mass is {burn.isp / ratio:.0f} s")


def main(data: Path, plots: Path | None) -> None:
    folder = data / "n2o-hybrid-static-fire"
    points = read_rows(folder / "traces.csv")
    figure, panels = new_figure("Two static firings", 2, 2)
    for index, row in enumerate(read_rows(folder / "cases.csv")):
        name, traces, pressure, thrust = row["case"], {}, panels[index], panels[2 + index]
        for quantity, axes, scale in zip(
            QUANTITIES, [pressure, pressure, thrust], [1e-5, 1e-5, 1e-3], strict=True
        ):
            rows = [point for point in points if (point["case"], point["quantity"]) == (name, quantity)]
            t, values = traces[quantity] = np.array(
                sorted((float(p["time_s"]), float(p["value"])) for p in rows)
            ).T
            axes.plot(t, values * scale, ".", color="0.3", markersize=3, label="measured")
        early = np.interp(2.0, *traces["chamber_pressure_Pa"])
        ideal = propellant_performance("N2O", "paraffin", 7, early, float(row["area_ratio"]))
        print(
            f"{name}: ideal Isp {ideal.isp_ambient:.0f} s at O/F 7 and the chamber pressure measured at 2 s"
        )
        openings = {"CdA as listed": 1.0, "CdA matched to run-out": match_runout(row)}
        for colour, (label, opening) in zip(COLOURS, openings.items(), strict=False):
            burn = fire(row, opening)
            print(f"  {label} (× {opening:.2f})")
            report(burn, traces, RUNOUT[name])
            pressure.plot(burn.t, np.array([burn.blowdown.P, burn.chamber_pressure]).T / 1e5, color=colour)
            thrust.plot(burn.t, burn.thrust / 1e3, color=colour, label=label)
        pressure.set(title=name, ylabel="Tank and chamber pressure [bar]")
        thrust.set(xlabel="Time [s]", ylabel="Thrust [kN]")
    if plots:
        add_legend(figure)
        figure.savefig(plots / "motor-firings.png", dpi=80)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--plots", type=Path)
    main(**vars(parser.parse_args()))
