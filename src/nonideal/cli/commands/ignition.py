"""`nonideal ignition`: delay against temperature and pressure under several closures."""

import functools
import math
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer
from matplotlib.figure import Figure

from nonideal import sweep
from nonideal.cli.console import print_note, print_problem, print_table, progress_bar
from nonideal.cli.options import CaseFile, Closures, OutDirectory, blame, parse_closures
from nonideal.cli.plots import add_legend, base_closure, closure_style, new_figure, plain_log_ticks
from nonideal.cli.results import ResultFolder
from nonideal.ignition.case import IgnitionCase, dodecane_case
from nonideal.ignition.delay import check_settings, ignition_point
from nonideal.ignition.measured import Measurement, read_measurements
from nonideal.phases.solution import Solution

DEFAULT_CLOSURES = "ideal,virial,peng-robinson"
STORE_NAME = "points.jsonl"
SOME_FAILED, INTERRUPTED = 1, 130

Rows = dict[str, list[dict[str, Any]]]  # by closure, a row for each state

_MARKERS = "os^Dv<>"
_HEADERS = {
    "T": "temperature [K]",
    "P": "pressure [Pa]",
    "delay": "delay [s]",
    "measured_delay": "measured delay [s]",
    "Z": "Z [-]",
    "saturation_ratio": "saturation ratio [-]",
    "error": "error",
}


def command(
    case: CaseFile = None,
    eos: Closures = DEFAULT_CLOSURES,
    out: OutDirectory = None,
    measured: Annotated[
        Path | None, typer.Option(metavar="CSV", help="Measured delays, to compute as well and to plot.")
    ] = None,
    workers: Annotated[
        int | None, typer.Option(metavar="N", help="The number of processes.  [default: one for each core]")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask scheduler.")
    ] = None,
    resume: Annotated[
        bool,
        typer.Option("--resume", help="Reuse the unchanged points of an earlier run in the same folder."),
    ] = False,
) -> None:
    """Compute ignition delays under several closures. The built-in case is n-dodecane in air."""
    closures = parse_closures(eos)
    study = IgnitionCase.from_file(case) if case else dodecane_case()
    measured_file = measured or study.measured
    shots = read_measurements(measured_file) if measured_file else []
    folder = ResultFolder("ignition", out, inputs=[case, study.mechanism, measured_file])
    with blame(case or "The built-in case"):
        for closure in closures:  # bad input is refused here, not once for each point
            gas = Solution(study.mechanism, study.phase, eos=closure)
        check_settings(gas, study.criterion, study.reactor, study.end_time)
        mixture = study.mixture(gas)
    for shot in shots:
        with blame(f"{measured_file}, line {shot.line}"):
            gas._mole_fractions(shot.X or mixture, "X")

    states = sweep.grid(P=study.pressures, T=study.temperatures, X=[mixture])
    on_grid = len(states)
    states += [{"P": shot.P, "T": shot.T, "X": shot.X or mixture} for shot in shots]
    store = folder.path / STORE_NAME
    try:
        with progress_bar("Ignition") as progress:
            outcomes = sweep.run(
                _point_function(study),
                [{"eos": closure, **state} for closure in closures for state in states],
                workers=workers,
                scheduler=scheduler,
                store=store,
                resume=resume,
                progress=progress,
            )
    except sweep.Interrupted as stop:
        print_problem("Warning", f"{stop} They are kept in {store}; add --resume to go on.")
        raise typer.Exit(INTERRUPTED) from None

    rows = {
        name: [_row(outcome) for outcome in outcomes if outcome.inputs["eos"] == name] for name in closures
    }
    curves = {name: own[:on_grid] for name, own in rows.items()}
    checks = {
        name: [{**row, "measured_delay": shot.delay} for row, shot in zip(own[on_grid:], shots, strict=True)]
        for name, own in rows.items()
    }
    title = f"{case.name if case else 'n-Dodecane in air'}: {Path(study.mechanism).name}"
    _print_delays(title, curves, study.end_time)
    if shots:
        _print_agreement(checks)
    if reused := sum(outcome.reused for outcome in outcomes):
        print_note(f"Reused {reused} of {len(outcomes)} points.")
    _write_tables(folder, study, curves, checks)
    folder.write_plot(_plot(title, curves, shots, checks))
    folder.announce()
    if any(outcome.error for outcome in outcomes):
        raise typer.Exit(SOME_FAILED)


def _point_function(study: IgnitionCase) -> Any:
    path = Path(study.mechanism)
    mechanism = (
        str(path.resolve()) if path.is_file() else study.mechanism
    )  # a worker may be in another folder
    settings = study.model_dump(include={"phase", "criterion", "reactor", "end_time"})
    return functools.partial(ignition_point, mechanism, **settings)


def _row(outcome: sweep.Outcome) -> dict[str, Any]:
    value = outcome.value or dict.fromkeys(["delay", "Z", "stable", "saturation_ratio"])
    return {"T": outcome.inputs["T"], "P": outcome.inputs["P"], **value, "error": outcome.error}


def _column(rows: list[dict[str, Any]], key: str) -> Any:
    return np.array([row[key] for row in rows], dtype=float)  # None becomes NaN


def _print_delays(title: str, curves: Rows, end_time: float) -> None:
    def cell(row: dict[str, Any], base: dict[str, Any]) -> str:
        if row["error"]:
            return "failed"
        text = "none" if row["delay"] is None else f"{row['delay'] * 1e3:#.4g}"
        if row is not base and row["delay"] and base["delay"]:
            text += f" ({row['delay'] / base['delay'] - 1:+.1%})"
        return text if row["stable"] else f"{text} *"

    base_rows = curves[base_closure(curves)]
    lines = [
        [f"{base['P'] / 1e5:.5g}", f"{base['T']:.1f}", *(cell(own[i], base) for own in curves.values())]
        for i, base in enumerate(base_rows)
    ]
    print_table(title, ["p [bar]", "T [K]", *(f"{name} [ms]" for name in curves)], lines, left=0)
    cells = [text for line in lines for text in line]
    if any(text.startswith("none") for text in cells):
        print_note(f"none: no ignition within {end_time:g} s (see end-time).")
    if any(text.endswith("*") for text in cells):
        print_note("*: the unburnt mixture is supersaturated, and would condense.")


def _agreement(rows: list[dict[str, Any]]) -> dict[str, Any]:
    """Computed over measured delay, for the shots that ignite: the geometric mean and the extremes."""
    ratios = [row["delay"] / row["measured_delay"] for row in rows if row["delay"]]
    mean = math.exp(np.log(ratios).mean()) if ratios else math.nan
    lowest, highest = min(ratios, default=math.nan), max(ratios, default=math.nan)
    return {"ignited": len(ratios), "mean_ratio": mean, "lowest_ratio": lowest, "highest_ratio": highest}


def _print_agreement(checks: Rows) -> None:
    lines = []
    for name, rows in checks.items():
        count, *ratios = _agreement(rows).values()
        lines.append(
            [name, f"{count} of {len(rows)}", *(f"{ratio:.3f}" if count else "-" for ratio in ratios)]
        )
    print_table("Computed over measured delay", ["", "ignited", "geometric mean", "lowest", "highest"], lines)
    print_note(
        "These ratios test the mechanism and the closure together; the mechanism usually matters more."
    )


def _write_tables(folder: ResultFolder, study: IgnitionCase, curves: Rows, checks: Rows) -> None:
    summary: dict[str, dict[str, Any]] = {name: {"points": rows} for name, rows in curves.items()}
    for name, rows in checks.items():
        if rows:
            summary[name]["measured"] = {**_agreement(rows), "points": rows}
    folder.write_summary(summary, case=study.model_dump())
    for name, rows in [
        *curves.items(),
        *((f"{name}-measured", rows) for name, rows in checks.items() if rows),
    ]:
        folder.write_trace(
            name, {text: [row[key] for row in rows] for key, text in _HEADERS.items() if key in rows[0]}
        )


def _plot(title: str, curves: Rows, shots: list[Measurement], checks: Rows) -> Figure:
    """The delays, their differences from the ideal gas, and how the measured shots compare."""
    figure, panels = new_figure(title, 1, 3 if shots else 2)
    delays, differences = panels[:2]
    base = curves[base_closure(curves)]
    T, P = _column(base, "T"), _column(base, "P")
    by_pressure = len(set(T)) == 1 and len(set(P)) > 1  # one temperature makes no Arrhenius plot
    x, groups = (P / 1e5, T) if by_pressure else (1000 / T, P)
    for index, group in enumerate(np.unique(groups)):
        marker, chosen = {"marker": _MARKERS[index % len(_MARKERS)], "markersize": 4}, groups == group
        for name, rows in curves.items():
            style, delay = {**closure_style(name, list(curves)), **marker}, _column(rows, "delay")[chosen]
            if index == 0:
                delays.plot([], [], **closure_style(name, list(curves)))
            delays.plot(x[chosen], delay * 1e3, **{**style, "label": None})
            change = 100 * (delay / _column(base, "delay")[chosen] - 1)
            differences.plot(x[chosen], change, **{**style, "label": None})
        label = f"{group:g} K" if by_pressure else f"{group / 1e5:.4g} bar"
        differences.plot([], [], linestyle="", color="0.25", label=label, **marker)
    if shots:
        where = [shot.P / 1e5 if by_pressure else 1000 / shot.T for shot in shots]
        delays.plot(where, [shot.delay * 1e3 for shot in shots], "kx", markersize=5, label="measured")
        for name, rows in checks.items():
            style = {**closure_style(name, list(curves)), "linestyle": "", "label": None, "marker": "x"}
            panels[2].plot(where, _column(rows, "delay") / _column(rows, "measured_delay"), **style)
        panels[2].axhline(1, color="0.6", linewidth=1)
        panels[2].set(ylabel="Computed / measured", ylim=(0, None))
    if any(np.isfinite(line.get_ydata()).any() for line in delays.lines):
        delays.set(yscale="log")
        low, high = delays.get_ylim()
        if high < 1e4 * low:
            plain_log_ticks(delays)
    delays.set(ylabel="Ignition delay [ms]")
    differences.set(ylabel=f"Difference from {base_closure(curves)} [%]")
    for axes in panels:
        axes.set(xlabel="Pressure [bar]" if by_pressure else "1000 / T [1/K]")
        axes.locator_params(axis="x", nbins=6)
    add_legend(figure)
    return figure
