"""Print the table of docs/performance.md: python benchmarks/run.py [--write] [TOPIC ...]"""

import importlib
import os
import sys
import warnings
from pathlib import Path

FOLDER = Path(__file__).parent
PAGE = FOLDER.parent / "docs" / "performance.md"
HEADING = "## Measurements\n"
_PREFIXES = [(1e6, "M"), (1e3, "k"), (1.0, ""), (1e-3, "m"), (1e-6, "µ"), (1e-9, "n")]


def _amount(value, unit):
    scale, prefix = next((pair for pair in _PREFIXES if value >= pair[0]), _PREFIXES[-1])
    return f"{value / scale:.3g} {prefix}{unit}" if unit in ("s", "B") else f"{value:.3g} {unit}"


def _line(row):
    ratio = row.ours / row.peer
    relation = f"1/{1 / ratio:,.{0 if ratio < 0.1 else 1}f}" if ratio < 0.5 else f"{ratio:.2f}"
    cells = [
        row.task,
        _amount(row.ours, row.unit),
        row.peer_name,
        _amount(row.peer, row.unit),
        relation,
        row.target,
    ]
    return f"| {' | '.join(cells)} |"


def main(arguments):
    os.environ.setdefault("OMP_NUM_THREADS", "1")
    warnings.simplefilter("ignore")
    topics = [name for name in arguments if name != "--write"]
    everything = sorted({path.stem for path in FOLDER.glob("*.py")} - {"run", "harness"})
    lines = ["| task | nonideal | peer | peer's cost | ratio | target |", "|---|--:|---|--:|--:|---|"]
    print(*lines, sep="\n")
    for topic in topics or everything:
        for row in importlib.import_module(topic).run():
            lines.append(_line(row))
            print(lines[-1], flush=True)
    if "--write" in arguments and not topics:
        introduction = PAGE.read_text(encoding="utf-8").partition(HEADING)[0]
        PAGE.write_text("\n".join([introduction + HEADING, *lines, ""]), encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1:])
