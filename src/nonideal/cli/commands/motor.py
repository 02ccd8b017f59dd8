"""`nonideal motor`: a hybrid motor's burn under several closures, side by side."""

from typing import Annotated, Any

import typer
from matplotlib.figure import Figure

from nonideal.cli.console import Line, print_side_by_side
from nonideal.cli.options import CaseFile, OutDirectory, blame, fluid_closure, mixture_closure, parse_closures
from nonideal.cli.plots import add_legend, closure_style, new_figure
from nonideal.cli.results import ResultFolder
from nonideal.models.registry import closure_names, find_closure
from nonideal.rocket import HybridBurn
from nonideal.rocket.motor_case import MotorCase, paraffin_case

DEFAULT_CLOSURES = "ideal,coolprop,peng-robinson"

_Closures = Annotated[
    str,
    typer.Option(
        "--eos",
        metavar="A,B,...",
        help="The closures to compare. Each serves both tank and chamber if it can: one with no liquid "
        "leaves the tank to coolprop, and one with no mixtures leaves the chamber to virial. "
        "TANK+CHAMBER sets both.",
    ),
]
_LINES = [
    Line("tank_eos", "Tank's closure"),
    Line("chamber_eos", "Chamber's closure"),
    Line("designation", "Designation"),
    Line("total_impulse", "Total impulse", "N s", format=".0f"),
    Line("peak_thrust", "Peak thrust", "N", format=".1f"),
    Line("mean_thrust", "Mean thrust", "N", format=".1f"),
    Line("isp", "Delivered Isp", "s", format=".1f"),
    Line("burn_time", "Burn time", "s", format=".2f"),
    Line("liquid_runout", "Liquid run-out", "s", format=".2f"),
    Line("initial_tank_pressure", "Initial tank pressure", "bar", 1e-5, ".2f"),
    Line("peak_chamber_pressure", "Peak chamber pressure", "bar", 1e-5, ".2f"),
    Line("min_injector_drop", "Least injector drop", "% of Pc", 100, ".1f"),
    Line("peak_oxidizer_flux", "Peak oxidiser flux", "kg/(m² s)", format=".0f"),
    Line("oxidizer_used", "Oxidiser used", "kg", format="#.4g"),
    Line("fuel_used", "Fuel used", "kg", format="#.4g"),
    Line("of_ratio", "Overall O/F", format=".2f"),
    Line("final_port_diameter", "Final port diameter", "mm", 1e3, ".1f"),
    Line("ended_by", "Ended by"),
]


def command(case: CaseFile = None, eos: _Closures = DEFAULT_CLOSURES, out: OutDirectory = None) -> None:
    """Fire a hybrid motor, and write its .eng file. The built-in case burns N2O and paraffin."""
    labels = parse_closures(eos, _label)
    setup = MotorCase.from_file(case) if case else paraffin_case()
    folder = ResultFolder("motor", out, inputs=[case])
    with blame(case or "The built-in case"):
        burns = {label: setup.run(*_tank_and_chamber(label)) for label in labels}

    grain = next(iter(burns.values())).grain
    title = f"{case.name if case else 'Hybrid motor'}: {setup.oxidizer} and {grain.fuel.name}"
    summaries = {label: _summary(burn) for label, burn in burns.items()}
    print_side_by_side(title, _LINES, summaries)
    folder.write_summary(summaries, case=setup.model_dump())
    for label, burn in burns.items():
        folder.write_trace(label, _columns(burn))
        folder.write_text(f"{label}.eng", burn.eng_text(**setup.eng.model_dump()))
    folder.write_plot(_plot(title, burns))
    folder.announce()


def _label(word: str) -> str:
    tank, plus, chamber = word.partition("+")
    return fluid_closure(tank) + (f"+{mixture_closure(chamber)}" if plus else "")


def _tank_and_chamber(label: str) -> tuple[str | None, str | None]:
    """The two closures of a column. None is the default."""
    name, plus, chamber = label.partition("+")
    if plus:
        return name, chamber
    if name not in closure_names():
        return name, None
    return name if find_closure(name).has_liquid else None, name


def _summary(burn: HybridBurn) -> dict[str, Any]:
    own = "chamber_eos designation total_impulse mean_thrust isp burn_time oxidizer_used fuel_used ended_by"
    return {name: getattr(burn, name) for name in own.split()} | {
        "tank_eos": burn.tank.fluid.eos,
        "peak_thrust": burn.thrust.max(),
        "liquid_runout": burn.blowdown.liquid_runout,
        "initial_tank_pressure": burn.tank.P,
        "peak_chamber_pressure": burn.chamber_pressure.max(),
        "min_injector_drop": burn.injector_drop.min(),
        "peak_oxidizer_flux": burn.oxidizer_flux.max(),
        "of_ratio": burn.oxidizer_used / burn.fuel_used,
        "final_port_diameter": burn.port_diameter[-1],
    }


def _columns(burn: HybridBurn) -> dict[str, Any]:
    return {
        "time [s]": burn.t,
        "thrust [N]": burn.thrust,
        "chamber pressure [Pa]": burn.chamber_pressure,
        "chamber temperature [K]": burn.chamber_temperature,
        "c* [m/s]": burn.c_star,
        "tank pressure [Pa]": burn.blowdown.P,
        "tank temperature [K]": burn.blowdown.T,
        "oxidiser mass [kg]": burn.blowdown.mass,
        "oxidiser flow [kg/s]": burn.oxidizer_flow,
        "fuel flow [kg/s]": burn.fuel_flow,
        "O/F [-]": burn.of_ratio,
        "oxidiser flux [kg/(m^2 s)]": burn.oxidizer_flux,
        "port diameter [m]": burn.port_diameter,
    }


def _plot(title: str, burns: dict[str, HybridBurn]) -> Figure:
    figure, panels = new_figure(title, 2, 3, sharex=True)
    for label, burn in burns.items():
        curves = {
            "Thrust [N]": [burn.thrust],
            "Tank and chamber pressure [bar]": [burn.blowdown.P / 1e5, burn.chamber_pressure / 1e5],
            "Injector drop [% of chamber pressure]": [100 * burn.injector_drop],
            "Oxidiser and fuel flow [kg/s]": [burn.oxidizer_flow, burn.fuel_flow],
            "O/F by mass": [burn.of_ratio],
            "Port diameter [mm]": [1e3 * burn.port_diameter],
        }
        for axes, (name, traces) in zip(panels, curves.items(), strict=True):
            for values in traces:
                axes.plot(burn.t, values, **closure_style(label, list(burns)))
            axes.set(ylabel=name)
    for axes in panels[:5]:
        axes.set(ylim=(0, None))
    for axes in panels[3:]:
        axes.set(xlabel="Time [s]")
    add_legend(figure)
    return figure
