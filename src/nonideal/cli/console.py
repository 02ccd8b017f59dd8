"""What commands print: tables and notes to standard output, progress and problems to standard error."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from rich import box
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn
from rich.table import Table
from rich.text import Text

# Without markup, "[bar]" and users' text print as they are.
_OUTPUT = Console(markup=False, highlight=False, emoji=False)
_MESSAGES = Console(markup=False, highlight=False, emoji=False, stderr=True)
_ABSENT = "-"
_UNLIMITED_WIDTH = 10_000


@dataclass(frozen=True)
class Line:
    """One line of a side-by-side table: the summary's `key`, shown as `value * scale` in `unit`."""

    key: str
    label: str
    unit: str = ""
    scale: float = 1.0
    format: str = ".5g"

    def show(self, value: Any) -> str:
        """The value as it appears in the table."""
        if isinstance(value, str):
            return value
        return _ABSENT if value is None or math.isnan(value) else format(value * self.scale, self.format)


def print_note(text: str) -> None:
    """Print a line of ordinary output."""
    _OUTPUT.print(text, soft_wrap=True)


def print_problem(label: str, text: str) -> None:
    """Print an "Error" or a "Warning"."""
    style = "bold red" if label == "Error" else "yellow"
    _MESSAGES.print(Text.assemble((f"{label}: ", style), text), soft_wrap=True)


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]], *, left: int = 1) -> None:
    """Print a table whose first `left` columns are text and whose others are numbers."""
    table = Table(title=title or None, title_justify="left", title_style="bold", box=box.SIMPLE_HEAD)
    for index, name in enumerate(header):
        table.add_column(name, justify="left" if index < left else "right", overflow="fold")
    for row in rows:
        table.add_row(*row)
    if left < len(header):
        # Squeezing a table into a narrow terminal would break its numbers across lines.
        table.width = _OUTPUT.measure(table, options=_OUTPUT.options.update_width(_UNLIMITED_WIDTH)).maximum
    _OUTPUT.print(table, crop=False)


def print_side_by_side(title: str, lines: Iterable[Line], results: Mapping[str, Mapping[str, Any]]) -> None:
    """Print a column for each closure's summary. A line that no closure has a value for is left out."""
    rows = [
        [line.label, line.unit, *(line.show(summary.get(line.key)) for summary in results.values())]
        for line in lines
        if any(summary.get(line.key) is not None for summary in results.values())
    ]
    print_table(title, ["", "", *results], rows, left=2)


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[float], None]]:
    """Show a bar on a terminal, and give a function that takes the fraction done."""
    columns = [TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()]
    with Progress(
        *columns, TimeElapsedColumn(), console=_MESSAGES, transient=True, disable=not _MESSAGES.is_terminal
    ) as progress:
        task = progress.add_task(label, total=1.0)
        yield lambda fraction: progress.update(task, completed=fraction)
