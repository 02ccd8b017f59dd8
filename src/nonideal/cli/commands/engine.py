"""`nonideal engine`: one engine cycle under several closures, side by side."""

from dataclasses import asdict
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from nonideal.cli.console import Line, print_note, print_side_by_side
from nonideal.cli.options import CaseFile, Closures, OutDirectory, blame, parse_closures
from nonideal.cli.parallel import for_each_closure
from nonideal.cli.plots import add_legend, base_closure, closure_style, new_figure, plain_log_ticks
from nonideal.cli.results import ResultFolder
from nonideal.engine import EngineCase, EngineResult, diesel_case, simulate

DEFAULT_CLOSURES = "ideal,frolov,peng-robinson,virial"

_LINES = [
    Line("peak_pressure", "Peak pressure", "MPa", 1e-6, ".2f"),
    Line("peak_pressure_angle", "  at", "deg", format=".1f"),
    Line("peak_temperature", "Peak temperature", "K", format=".1f"),
    Line("ignition_angle", "Ignition", "deg", format=".2f"),
    Line("ca50", "CA50", "deg", format=".2f"),
    Line("imep", "IMEP", "bar", 1e-5, ".2f"),
    Line("efficiency", "Indicated efficiency", "%", 100, ".2f"),
    Line("min_Z", "Minimum Z", format=".4f"),
    Line("max_Z", "Maximum Z", format=".4f"),
    Line("trapped_mass", "Trapped mass", "mg", 1e6, ".1f"),
    Line("fuel_energy", "Fuel energy", "J", format="z.1f"),
    Line("heat_released", "Heat released", "J", format="z.1f"),
    Line("work", "Work", "J", format="z.1f"),
    Line("wall_heat", "Heat to walls", "J", format="z.1f"),
    Line("energy_balance_error", "Energy balance error", format=".0e"),
    Line("cycles", "Cycles", format=".0f"),
]
_SHOWN_ANGLES = (-60, 90)
_ANGLE_LABEL = "Crank angle [deg after TDC]"


def command(case: CaseFile = None, eos: Closures = DEFAULT_CLOSURES, out: OutDirectory = None) -> None:
    """Run a four-stroke engine cycle under several closures. The built-in case is a boosted diesel."""
    closures = parse_closures(eos)
    engine = EngineCase.from_file(case) if case else diesel_case()
    folder = ResultFolder("engine", out, inputs=[case, engine.mechanism])
    with blame(case or "The built-in case"):
        results = for_each_closure(simulate, engine, closures)

    name = case.name if case else "Boosted diesel"
    title = f"{name}: {engine.speed:g} rpm, {Path(engine.mechanism).name}"
    summaries = {closure: asdict(result.summary) for closure, result in results.items()}
    print_side_by_side(title, _LINES, summaries)
    for closure, result in results.items():
        burns = engine.combustion.model != "none" and result.summary.efficiency is not None
        if burns and result.summary.ca50 is None:
            print_note(f"The charge does not ignite under {closure}.")
    folder.write_summary(summaries, case=engine.model_dump())
    for closure, result in results.items():
        folder.write_trace(closure, _columns(result))
    folder.write_plot(_plot(title, results))
    folder.announce()


def _columns(result: EngineResult) -> dict:
    return {
        "crank angle [deg]": result.angle,
        "volume [m^3]": result.volume,
        "pressure [Pa]": result.P,
        "temperature [K]": result.T,
        "Z [-]": result.Z,
        "mass [kg]": result.mass,
        "entropy [J/(kg K)]": result.entropy_mass,
        "heat released [J]": result.heat_released,
    }


def _plot(title: str, results: dict[str, EngineResult]) -> Figure:
    """Above: p, T and p-V. Below: the differences in p and T from the ideal gas, and Z."""
    figure, panels = new_figure(title, 2, 3)
    pressure, temperature, loop, pressure_change, temperature_change, compressibility = panels
    base_name = base_closure(results)
    base = results[base_name]
    shown = (base.angle >= _SHOWN_ANGLES[0]) & (base.angle <= _SHOWN_ANGLES[1])
    for closure, result in results.items():
        style = closure_style(closure, list(results))
        loop.loglog(result.volume * 1e6, result.P / 1e6, **style)
        for axes, values in [
            (pressure, result.P / 1e6),
            (temperature, result.T),
            (pressure_change, 100 * (result.P / base.P - 1)),
            (temperature_change, result.T - base.T),
            (compressibility, result.Z),
        ]:
            axes.plot(result.angle[shown], values[shown], **style)
            axes.set(xlabel=_ANGLE_LABEL, xlim=_SHOWN_ANGLES, xticks=range(-60, 91, 30))
    pressure.set(ylabel="Pressure [MPa]", ylim=(0, None))
    temperature.set(ylabel="Temperature [K]")
    loop.set(xlabel="Volume [cm³]", ylabel="Pressure [MPa]")
    plain_log_ticks(loop)
    pressure_change.set(ylabel=f"Pressure difference from {base_name} [%]")
    temperature_change.set(ylabel=f"Temperature difference from {base_name} [K]")
    for axes in (pressure_change, temperature_change):
        _clip_spikes(axes)
    compressibility.set(ylabel="Compressibility factor Z")
    add_legend(figure)
    return figure


def _clip_spikes(axes: Axes) -> None:
    """A small shift of ignition makes a tall, narrow spike in a difference, which would flatten the rest."""
    curves = np.array([line.get_ydata() for line in axes.lines])
    low, high = np.percentile(curves, 5, axis=1).min(), np.percentile(curves, 92, axis=1).max()
    span = high - low
    if np.ptp(curves) > 2.5 * span > 0:
        axes.set_ylim(low - 0.15 * span, high + 0.5 * span)
        note = f"off scale at ignition: {curves.flat[np.abs(curves).argmax()]:+.0f}"
        axes.text(0.99, 0.98, note, transform=axes.transAxes, ha="right", va="top", color="0.4", size=9)
