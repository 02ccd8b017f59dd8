"""One look for every plot. Figures are made without pyplot, so no display is needed."""

from collections.abc import Collection
from typing import Any

from matplotlib import ticker
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

# Okabe and Ito's palette, which stays distinct under colour blindness.
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"]
_DASHES = ["-", "-.", ":"]


def new_figure(title: str, rows: int = 1, columns: int = 1, **options: Any) -> tuple[Figure, list[Any]]:
    """A figure and its axes, row by row. `options` go to `Figure.subplots`."""
    layout = ConstrainedLayoutEngine(h_pad=0.08, w_pad=0.08)
    figure = Figure(figsize=(1.0 + 4.4 * columns, 1.0 + 3.2 * rows), layout=layout)
    figure.suptitle(title, fontweight="bold", parse_math=False)
    panels = list(figure.subplots(rows, columns, squeeze=False, **options).flat)
    for axes in panels:
        axes.set_prop_cycle(color=COLOURS)
        axes.grid(color="0.9", linewidth=0.8)
        axes.set_axisbelow(True)
        axes.spines[["top", "right"]].set_visible(False)
    return figure, panels


def base_closure(closures: Collection[str]) -> str:
    """The closure from which differences are taken: the ideal gas, or else the first."""
    return "ideal" if "ideal" in closures else next(iter(closures))


def closure_style(closure: str, closures: list[str]) -> dict[str, Any]:
    """Keywords for `axes.plot` that give a closure its label and the same line in every panel."""
    if closure == "ideal":
        return {"label": closure, "color": "0.25", "linestyle": "--", "linewidth": 1.2, "zorder": 3}
    lap, colour = divmod([name for name in closures if name != "ideal"].index(closure), len(COLOURS))
    dash = _DASHES[lap % len(_DASHES)]
    return {"label": closure, "color": COLOURS[colour], "linestyle": dash, "linewidth": 1.5}


def add_legend(figure: Figure) -> None:
    """One legend under the panels, with each label once."""
    handles: dict[str, Any] = {}
    for axes in figure.axes:
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
            handles.setdefault(label, handle)
    figure.legend(
        handles.values(), handles, loc="outside lower center", ncols=min(len(handles), 5), frameon=False
    )


def plain_log_ticks(axes: Any) -> None:
    """Label logarithmic axes that span a few decades with 1, 2, 5, 10 rather than powers of ten."""
    for axis in (axes.xaxis, axes.yaxis):
        if axis.get_scale() == "log":
            axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
            axis.set_major_formatter("{x:g}")
            axis.set_minor_formatter(ticker.NullFormatter())
