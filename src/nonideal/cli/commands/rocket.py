"""`nonideal rocket`: the ideal rocket under several closures, at one O/F and over a sweep."""

import warnings
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from nonideal.cli.console import Line, print_note, print_problem, print_side_by_side, progress_bar
from nonideal.cli.options import CaseFile, Closures, OutDirectory, blame, parse_closures
from nonideal.cli.plots import add_legend, base_closure, closure_style, new_figure
from nonideal.cli.results import ResultFolder
from nonideal.errors import RangeWarning, StateError
from nonideal.rocket import Performance, Propellant
from nonideal.rocket.expansion import FROZEN, SHIFTING
from nonideal.rocket.performance_case import RocketCase, methalox_case

DEFAULT_CLOSURES = "ideal,virial,peng-robinson"

_LINES = [
    Line("chamber_temperature", "Chamber temperature", "K", format=".1f"),
    Line("chamber_molecular_weight", "  molecular weight", "kg/kmol", format=".3f"),
    Line("chamber_gamma", "  frozen cp/cv", format=".4f"),
    Line("chamber_Z", "  Z", format=".4f"),
    Line("throat_pressure", "Throat pressure", "bar", 1e-5, "#.5g"),
    Line("throat_temperature", "  temperature", "K", format=".1f"),
    Line("exit_pressure", "Exit pressure", "bar", 1e-5, "#.4g"),
    Line("exit_temperature", "  temperature", "K", format=".1f"),
    Line("area_ratio", "  area ratio", format=".2f"),
    Line("c_star", "c*", "m/s", format=".1f"),
    Line("thrust_coefficient_vacuum", "Thrust coefficient, vacuum", format=".4f"),
    Line("thrust_coefficient", "  ambient", format=".4f"),
    Line("isp_vacuum", "Isp, vacuum", "s", format=".2f"),
    Line("isp_ambient", "  ambient", "s", format=".2f"),
    Line("isp_vacuum_frozen", "  vacuum, frozen in the chamber", "s", format=".2f"),
    Line("isp_vacuum_equilibrium", "  vacuum, in equilibrium", "s", format=".2f"),
    Line("best_of_ratio", "Best O/F of the sweep", format=".3g"),
    Line("best_isp_vacuum", "  Isp, vacuum", "s", format=".2f"),
]
_COLUMNS = {
    "chamber_temperature": "chamber temperature [K]",
    "chamber_molecular_weight": "chamber molecular weight [kg/kmol]",
    "c_star": "c* [m/s]",
    "isp_vacuum": "vacuum Isp [s]",
    "isp_ambient": "ambient Isp [s]",
    "thrust_coefficient_vacuum": "vacuum thrust coefficient [-]",
    "thrust_coefficient": "ambient thrust coefficient [-]",
    "exit_pressure": "exit pressure [Pa]",
    "exit_temperature": "exit temperature [K]",
    "carbon_activity": "graphite activity [-]",
    "exhaust_saturation_ratio": "exhaust saturation ratio [-]",
}
_Sweep = dict[str, np.ndarray]


def command(case: CaseFile = None, eos: Closures = DEFAULT_CLOSURES, out: OutDirectory = None) -> None:
    """Compute a rocket's chamber state and specific impulse. The built-in case burns LOX and methane."""
    closures = parse_closures(eos)
    setup = RocketCase.from_file(case) if case else methalox_case()
    folder = ResultFolder("rocket", out, inputs=[case])
    ratios = _ratios(setup)
    summaries, sweeps = {}, {}
    for closure in closures:
        with blame(case or "The built-in case"):
            result = setup.run(closure)
            sweeps[closure] = sweep = _sweep(setup, closure, ratios)
        other = FROZEN if setup.expansion == SHIFTING else SHIFTING
        summaries[closure] = summary = _summary(result)
        summary[f"isp_vacuum_{other}"] = _try(setup, closure, setup.of_ratio, other).get("isp_vacuum")
        if not np.isnan(sweep["isp_vacuum"]).all():
            best = np.nanargmax(sweep["isp_vacuum"])
            summary |= {"best_of_ratio": ratios[best], "best_isp_vacuum": sweep["isp_vacuum"][best]}
        summary["chamber_mole_fractions"] = result.chamber.mole_fraction_dict()
        summary["exit_mole_fractions"] = result.exit.mole_fraction_dict()

    oxidizer, fuel = setup.oxidizer.build(), setup.fuel.build()
    title = f"{oxidizer.name} and {fuel.name} at {setup.chamber_pressure / 1e5:.4g} bar, {setup.expansion}"
    print_side_by_side(f"{title}, O/F {setup.of_ratio:g}", _LINES, summaries)
    print_note(f"Stored as: {_stored(oxidizer)}; {_stored(fuel)}.")
    _warn_of_sweep(ratios, sweeps)
    folder.write_summary(summaries, case=setup.model_dump())
    for closure, sweep in sweeps.items():
        folder.write_trace(closure, {"O/F [-]": ratios} | {_COLUMNS[key]: sweep[key] for key in _COLUMNS})
    folder.write_plot(_plot(title, setup.of_ratio, ratios, sweeps))
    folder.announce()


def _ratios(setup: RocketCase) -> np.ndarray:
    if setup.sweep:
        return np.linspace(setup.sweep.lowest, setup.sweep.highest, setup.sweep.points)
    return np.linspace(0.6 * setup.of_ratio, 1.4 * setup.of_ratio or 1.0, 21)


def _summary(result: Performance) -> dict[str, Any]:
    own = "area_ratio c_star isp_vacuum isp_ambient thrust_coefficient_vacuum thrust_coefficient"
    summary = {name: getattr(result, name) for name in own.split()}
    for place in ("chamber", "throat", "exit"):
        station = getattr(result, place)
        summary |= {f"{place}_temperature": station.T, f"{place}_pressure": station.P}
    return summary | {
        "chamber_molecular_weight": result.chamber.mean_molecular_weight,
        "chamber_gamma": result.chamber.gamma,
        "chamber_Z": result.chamber.Z,
        "carbon_activity": result.carbon_activity,
        "flow_separates": result.flow_separates,
        "exhaust_saturation_ratio": result.exhaust_stability.saturation_ratio,
    }


def _try(setup: RocketCase, closure: str, ratio: float, expansion: str | None = None) -> dict[str, Any]:
    """The summary of a point beside the case's own, without its warnings. Empty if there is no such state."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)
        try:
            return _summary(setup.run(closure, ratio, expansion))
        except StateError:
            return {}


def _sweep(setup: RocketCase, closure: str, ratios: np.ndarray) -> _Sweep:
    rows = []
    with progress_bar(closure) as progress:
        for ratio in ratios:
            rows.append(_try(setup, closure, ratio))
            progress(len(rows) / len(ratios))
    return {key: np.array([row.get(key, np.nan) for row in rows]) for key in _COLUMNS}


def _warn_of_sweep(ratios: np.ndarray, sweeps: dict[str, _Sweep]) -> None:
    """One warning for each cause, in place of one for each point."""
    tests = {
        "condensed carbon would form, and is left out,": lambda sweep: sweep["carbon_activity"] > 1,
        "the exhaust would condense": lambda sweep: sweep["exhaust_saturation_ratio"] > 1,
        "a closure has no gas state, and its cells are empty,": lambda sweep: np.isnan(sweep["c_star"]),
    }
    for cause, test in tests.items():
        found = ratios[np.any([test(sweep) for sweep in sweeps.values()], axis=0)]
        if found.size:
            where = f"{found[0]:.3g}" + (f" to {found[-1]:.3g}" if found.size > 1 else "")
            print_problem("Warning", f"In the sweep, {cause} at O/F {where}.")


def _stored(propellant: Propellant) -> str:
    at = f" at {propellant.temperature:g} K" if propellant.temperature else ""
    return f"{propellant.name}{at}, {propellant.enthalpy / 1e3:.1f} kJ/kg"


def _plot(title: str, design: float, ratios: np.ndarray, sweeps: dict[str, _Sweep]) -> Figure:
    """Above: the figures. Below: their differences from the ideal gas."""
    base_name = base_closure(sweeps)
    figure, panels = new_figure(title, min(len(sweeps), 2), 3, sharex=True)
    labels = {
        "chamber_temperature": "Chamber temperature [K]",
        "c_star": "c* [m/s]",
        "isp_vacuum": "Vacuum Isp [s]",
    }
    for column, (key, label) in enumerate(labels.items()):
        panels[column].set(ylabel=label)
        for closure, sweep in sweeps.items():
            style = closure_style(closure, list(sweeps))
            panels[column].plot(ratios, sweep[key], **style)
            for below in panels[3 + column :: 3]:
                below.plot(ratios, 100 * (sweep[key] / sweeps[base_name][key] - 1), **style)
                below.set(ylabel=f"Difference from {base_name} [%]")
    for axes in panels:
        axes.axvline(design, color="0.7", linewidth=0.8)
    for axes in panels[-3:]:
        axes.set(xlabel="O/F by mass")
    add_legend(figure)
    return figure
