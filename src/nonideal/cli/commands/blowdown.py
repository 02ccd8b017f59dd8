"""`nonideal blowdown`: a tank or a gas vessel under several closures, side by side."""

from typing import Annotated, Any

import numpy as np
import typer
from matplotlib.figure import Figure

from nonideal.cli.console import Line, print_side_by_side
from nonideal.cli.options import CaseFile, OutDirectory, blame, fluid_closure, parse_closures
from nonideal.cli.plots import add_legend, closure_style, new_figure
from nonideal.cli.results import ResultFolder
from nonideal.rocket import Blowdown, VesselRun
from nonideal.rocket.blowdown_case import BlowdownCase, nitrous_case

TANK_CLOSURES = "coolprop,peng-robinson"
VESSEL_CLOSURES = "ideal,coolprop,peng-robinson"

_Closures = Annotated[
    str | None,
    typer.Option(
        "--eos",
        metavar="A,B,...",
        help=f"The closures to compare.  [default: {TANK_CLOSURES}; for a gas vessel, {VESSEL_CLOSURES}]",
    ),
]
_LINES = [
    Line("initial_pressure", "Initial pressure", "bar", 1e-5, ".2f"),
    Line("initial_temperature", "Initial temperature", "K", format=".2f"),
    Line("initial_mass", "Initial mass", "kg", format="#.4g"),
    Line("initial_mass_flow", "Initial mass flow", "kg/s", format="#.4g"),
    Line("liquid_runout", "Liquid run-out", "s", format="#.4g"),
    Line("runout_pressure", "  pressure", "bar", 1e-5, ".2f"),
    Line("runout_temperature", "  temperature", "K", format=".2f"),
    Line("runout_mass", "  mass left", "kg", format="#.4g"),
    Line("mean_liquid_mass_flow", "  mean mass flow until then", "kg/s", format="#.4g"),
    Line("duration", "End", "s", format="#.4g"),
    Line("ended_by", "  reached"),
    Line("final_pressure", "  pressure", "bar", 1e-5, ".2f"),
    Line("final_mass", "  mass", "kg", format="#.4g"),
    Line("min_temperature", "Lowest temperature", "K", format=".1f"),
    Line("max_temperature", "Highest temperature", "K", format=".1f"),
    Line("wall_heat", "Heat from the wall", "kJ", 1e-3, "z.1f"),
    Line("energy_balance_error", "Energy balance error", format=".0e"),
]
_COLUMNS = {
    "t": "time [s]",
    "P": "pressure [Pa]",
    "T": "temperature [K]",
    "T_vapour": "vapour temperature [K]",
    "T_wall": "wall temperature [K]",
    "mdot": "mass flow [kg/s]",
    "mass": "mass [kg]",
    "liquid_mass": "liquid mass [kg]",
    "pressurant_mass": "pressurant mass [kg]",
    "wall_heat": "heat from the wall [J]",
}


def command(case: CaseFile = None, eos: _Closures = None, out: OutDirectory = None) -> None:
    """Empty a tank of liquid, or discharge or fill a gas vessel. The built-in case is a 10 L N2O tank."""
    setup = BlowdownCase.from_file(case) if case else nitrous_case()
    folder = ResultFolder("blowdown", out, inputs=[case])
    if eos is None:
        eos = TANK_CLOSURES if setup.tank else VESSEL_CLOSURES
    closures = parse_closures(eos, fluid_closure)
    with blame(case or "The built-in case"):
        runs = {closure: setup.run(closure) for closure in closures}

    kind = f"{setup.tank.model} tank" if setup.tank else "gas vessel"
    title = f"{case.name if case else 'Cold flow'}: {setup.fluid}, {kind}"
    summaries = {closure: _summary(run) for closure, run in runs.items()}
    print_side_by_side(title, _LINES, summaries)
    folder.write_summary(summaries, case=setup.model_dump())
    for closure, run in runs.items():
        columns = {header: getattr(run, name) for name, header in _COLUMNS.items() if hasattr(run, name)}
        folder.write_trace(closure, columns)
    folder.write_plot(_plot(title, runs))
    folder.announce()


def _summary(run: Blowdown | VesselRun) -> dict[str, Any]:
    summary = {
        "initial_pressure": run.P[0],
        "initial_temperature": run.T[0],
        "initial_mass": run.mass[0],
        "initial_mass_flow": run.mdot[0],
        "duration": run.t[-1],
        "ended_by": run.ended_by,
        "final_pressure": run.P[-1],
        "final_mass": run.mass[-1],
        "min_temperature": run.T.min(),
        "max_temperature": run.T.max(),
        "wall_heat": run.wall_heat[-1],
        "energy_balance_error": run.energy_balance_error,
    }
    if isinstance(run, Blowdown):
        summary |= {"liquid_runout": run.liquid_runout, "mass_balance_error": run.mass_balance_error}
        if run.liquid_runout:
            P, T, mass = (np.interp(run.liquid_runout, run.t, trace) for trace in (run.P, run.T, run.mass))
            summary |= {"runout_pressure": P, "runout_temperature": T, "runout_mass": mass}
            summary["mean_liquid_mass_flow"] = (run.mass[0] - mass) / run.liquid_runout
    return summary


def _plot(title: str, runs: dict[str, Blowdown | VesselRun]) -> Figure:
    figure, panels = new_figure(title, 2, 2, sharex=True)
    labels = ["Pressure [bar]", "Temperature [K]", "Mass flow [kg/s]", "Mass [kg]"]
    for closure, run in runs.items():
        for axes, label, values in zip(panels, labels, [run.P / 1e5, run.T, run.mdot, run.mass], strict=True):
            axes.plot(run.t, values, **closure_style(closure, list(runs)))
            axes.set(ylabel=label)
    for axes in panels[2:]:
        axes.set(xlabel="Time [s]", ylim=(0, None))
    add_legend(figure)
    return figure
