"""Regenerate the tables in docs/accuracy.md: python validation/accuracy.py"""

from pathlib import Path

import numpy as np

import nonideal as ni
from nonideal.coolprop.comparison import PROPERTIES
from nonideal.models.registry import closure_names

PAGE = Path(__file__).parents[1] / "docs" / "accuracy.md"
HEADING = "## Deviations from CoolProp\n"
POINTS = 24, 12
CASES = [
    ("Nitrogen", "N2", (280, 2000), (0.05, 20)),
    ("Hydrogen", "H2", (280, 1000), (0.05, 20)),
    ("Air", "N2:0.79, O2:0.21", (280, 2000), (0.05, 20)),
    ("Burned gas", "N2:0.73, CO2:0.125, H2O:0.135, O2:0.01", (700, 2000), (0.05, 20)),
    ("Carbon dioxide above its critical temperature", "CO2", (400, 2000), (0.05, 20)),
    ("Nitrous oxide, liquid and gas", "N2O", (230, 520), (0.05, 10)),
]


def _figure(percent):
    return f"{float(f'{abs(percent):.2g}'):g}" if abs(percent) >= 0.01 else f"{abs(percent):.3f}"


def _section(title, substance, T, P):
    result = ni.compare(
        substance, closure_names(), T=np.geomspace(*T, POINTS[0]), P=1e6 * np.linspace(*P, POINTS[1])
    )
    keys = list(PROPERTIES)[: 5 if len(result.saturation_T) else 4]
    lines = [
        f"### {title}\n",
        f'`nonideal compare "{substance}" --T {T[0]}:{T[1]}:{POINTS[0]} --P "{P[0]}:{P[1]}:{POINTS[1]} MPa"`',
        f"({result.outside_range.sum()} of {result.outside_range.size} points outside CoolProp's range)\n",
        f"| closure | {' | '.join(PROPERTIES[key] for key in keys)} | no root |",
        f"|---|{'--:|' * (len(keys) + 1)}",
    ]
    for name, one in result.closures.items():
        cells = [
            f"{_figure(d.mean)} / {_figure(d.worst)}" if d else "-" for d in map(one.deviations.get, keys)
        ]
        lines.append(f"| `{name}` | {' | '.join(cells)} | {one.no_root.sum()} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    introduction = PAGE.read_text(encoding="utf-8").partition(HEADING)[0]
    PAGE.write_text(
        "\n".join([introduction + HEADING, *(_section(*case) for case in CASES)]), encoding="utf-8"
    )
    print(f"Wrote {PAGE}")
