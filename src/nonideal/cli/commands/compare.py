"""`nonideal compare`: closures against CoolProp, as tables and error maps."""

from dataclasses import asdict
from typing import Annotated, Any

import numpy as np
import typer
from matplotlib import colors, patches
from matplotlib.figure import Figure

from nonideal.cli.console import print_note, print_table
from nonideal.cli.options import Closures, OutDirectory, blame, fluid_closure, mixture_closure, parse_closures
from nonideal.cli.plots import new_figure
from nonideal.cli.results import ResultFolder
from nonideal.coolprop.comparison import DEFAULT_CLOSURES, PROPERTIES, Comparison, compare
from nonideal.files import quantities as q

_DEFAULT_EOS = ",".join(DEFAULT_CLOSURES)
_NO_STATE = "0.75"


def command(
    substance: Annotated[str, typer.Argument(help="A fluid, or mole fractions such as 'N2:0.79, O2:0.21'.")],
    eos: Closures = _DEFAULT_EOS,
    T: Annotated[str, typer.Option("--T", metavar="LOW:HIGH[:POINTS]", help="In K by default.")] = "280:3000",
    P: Annotated[str, typer.Option("--P", metavar="LOW:HIGH[:POINTS]", help="With a unit.")] = "0.05:20 MPa",
    out: OutDirectory = None,
) -> None:
    """Rank closures by their deviation from CoolProp, and map it over temperature and pressure."""
    closures = parse_closures(eos, mixture_closure if ":" in substance else fluid_closure)
    with blame("--T"):
        temperatures = _axis(q.parse_range(T, q.TEMPERATURE, default_unit="K"), np.geomspace)
    with blame("--P"):
        pressures = _axis(q.parse_range(P, q.PRESSURE), np.linspace)
    folder = ResultFolder("compare", out)
    result = compare(substance, closures, T=temperatures, P=pressures)
    _print(result)
    summaries = {
        name: {
            "rank": rank,
            "no_root_points": one.no_root.sum(),
            "no_saturation_points": one.no_saturation,
            **{key: deviation and asdict(deviation) for key, deviation in one.deviations.items()},
        }
        for rank, (name, one) in enumerate(result.closures.items(), start=1)
    }
    counts = {"points": result.outside_range.size, "outside_range_points": result.outside_range.sum()}
    folder.write_summary(
        summaries, substance=result.substance, deviation_unit="%", note=result.note, **counts
    )
    grid_T, grid_P = np.meshgrid(result.T, result.P, indexing="ij")
    for name, one in result.closures.items():
        columns = {
            "T [K]": grid_T,
            "P [Pa]": grid_P,
            "outside CoolProp's range [-]": 1 * result.outside_range,
        }
        columns |= {f"{PROPERTIES[key]} [%]": values for key, values in one.maps.items()}
        folder.write_trace(name, {header: values.ravel() for header, values in columns.items()})
    folder.write_plot(_plot(result))
    folder.announce()


def _axis(span: q.Range, spacing: Any) -> Any:
    return spacing(span.low, span.high, span.count) if span.count else (span.low, span.high)


def _print(result: Comparison) -> None:
    rows = []
    for rank, (name, one) in enumerate(result.closures.items(), start=1):
        label = f"{rank}. {name}"
        for key, d in one.deviations.items():
            missing = one.no_saturation if key == "saturation_pressure" else one.no_root.sum()
            if d or missing:
                figures = (
                    [f"{d.mean:.3f}", f"{d.worst:+.3f}", f"{d.T:.0f}", f"{d.P / 1e6:.3g}"] if d else ["-"] * 4
                )
                rows.append([label, PROPERTIES[key], *figures, str(missing)])
                label = ""
    header = ["Closure", "Property", "Mean %", "Worst %", "at K", "at MPa", "No root"]
    print_table(f"{result.substance}: deviation from CoolProp", header, rows, left=2)
    print_note(
        f"{result.outside_range.sum():,} of {result.outside_range.size:,} points lie outside CoolProp's "
        "range or in two phases. The maps show them; the figures leave them out."
    )
    if result.note:
        print_note(result.note)


def _plot(result: Comparison) -> Figure:
    """A row for each closure and a column for each property, on one colour scale."""
    keys = list(next(iter(result.closures.values())).maps)
    title = f"{result.substance}: deviation from CoolProp"
    figure, panels = new_figure(title, len(result.closures), len(keys), sharex=True, sharey=True)
    figure.set_size_inches(15, 1.6 + 2.5 * len(result.closures))
    scale = colors.SymLogNorm(0.01, linscale=0.5, vmin=-30, vmax=30)
    T, P = result.T, result.P / 1e6
    cells = [(name, key) for name in result.closures for key in keys]
    for axes, (name, key) in zip(panels, cells, strict=True):
        one = result.closures[name]
        axes.set_facecolor(_NO_STATE)
        axes.grid(False)
        mesh = axes.pcolormesh(T, P, one.maps[key].T, cmap="RdBu_r", norm=scale, shading="nearest")
        if result.outside_range.any() and min(len(T), len(P)) > 1:
            axes.contourf(T, P, 1.0 * result.outside_range.T, [0.5, 1.5], colors="none", hatches=["//"])
        axes.plot(result.saturation_T, result.saturation_P / 1e6, "k", linewidth=2)
        if worst := one.deviations[key]:
            axes.plot(worst.T, worst.P / 1e6, "o", color="gold", markeredgecolor="k", clip_on=False, zorder=5)
        axes.set(title=f"{name}: {PROPERTIES[key]}", xscale="log", xlabel="T [K]", ylabel="p [MPa]")
        axes.set(xlim=(T[0], T[-1]), ylim=(P[0], P[-1]), xticks=(ticks := _round_ticks(T)), xticklabels=ticks)
        axes.minorticks_off()
        axes.label_outer()
    levels = [-10, -1, -0.1, 0, 0.1, 1, 10]
    figure.colorbar(
        mesh, ax=panels, label="Deviation [%]", extend="both", ticks=levels, format="%g", aspect=40
    )
    handles = [
        patches.Patch(facecolor="w", hatch="//", edgecolor="k", label="outside CoolProp's range"),
        patches.Patch(facecolor=_NO_STATE, label="no root, or no reference"),
        panels[0].plot([], [], "k", linewidth=2, label="saturation")[0],
        panels[0].plot([], [], "o", color="gold", markeredgecolor="k", label="worst point")[0],
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=4, frameon=False)
    return figure


def _round_ticks(T: Any) -> list[int]:
    ticks = {int(float(f"{value:.2g}")) for value in np.geomspace(T[0], T[-1], 5)}
    return sorted(tick for tick in ticks if T[0] <= tick <= T[-1])
