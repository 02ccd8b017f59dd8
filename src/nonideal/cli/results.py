"""The folder in which a command leaves its summary, traces and plot."""

import os
import re
from collections.abc import Iterable, Mapping
from importlib import metadata
from pathlib import Path
from typing import TYPE_CHECKING, Any

from nonideal.cli.console import print_note
from nonideal.cli.options import expand_home
from nonideal.errors import InputError
from nonideal.files import output

if TYPE_CHECKING:
    from matplotlib.figure import Figure

SUMMARY_FORMAT = 1


class ResultFolder:
    """Make one before the run, so that a bad `--out` is refused at once. Nothing is created until written."""

    def __init__(self, command: str, out: Path | None, inputs: output.Inputs = ()) -> None:
        self.path = expand_home(out) if out else Path("results", command)
        self._command = command
        self._inputs = list(inputs)
        self._written: list[str] = []
        existing = next(folder for folder in [self.path, *self.path.parents] if folder.exists())
        if not existing.is_dir():
            raise InputError(f"Cannot write results in {self.path}: {existing} is a file, not a folder.")
        if not os.access(existing, os.W_OK | os.X_OK):
            raise InputError(f"Cannot write results in {self.path}: no permission. Choose another --out.")
        output.check_target(self.path / "summary.json", self._inputs)

    def write_summary(self, results: Mapping[str, Any], **more: Any) -> None:
        """Write summary.json: `results` by closure, in SI units, and further entries such as `case=`."""
        heading = {
            "format": SUMMARY_FORMAT,
            "command": self._command,
            "version": metadata.version("nonideal"),
        }
        output.write_json(
            self._file("summary.json"), {**heading, **more, "results": results}, inputs=self._inputs
        )

    def write_trace(self, name: str, columns: Mapping[str, Iterable[Any]]) -> None:
        """Write <name>.csv. Headers carry their units, as in "pressure [Pa]"."""
        output.write_csv(self._file(f"{name}.csv"), columns, inputs=self._inputs)

    def write_plot(self, figure: "Figure", name: str | None = None) -> None:
        """Write <name>.png, by default named after the command."""
        output.write_figure(self._file(f"{name or self._command}.png"), figure, inputs=self._inputs)

    def write_text(self, file_name: str, text: str) -> None:
        """Write any other text file."""
        output.write_text(self._file(file_name), text, inputs=self._inputs)

    def announce(self) -> None:
        """Tell the user what was written."""
        print_note(f"Wrote {', '.join(self._written)} in {self.path}")

    def _file(self, name: str) -> Path:
        name = re.sub(r"[^\w.+-]", "_", name)  # it may hold a species' name
        self._written.append(name)
        return self.path / name
