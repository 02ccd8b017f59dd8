"""The table of commands, and the one place where errors become messages."""

import io
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module, metadata
from pathlib import Path
from typing import Annotated, Any

import cantera as ct
import typer

from nonideal.cli.console import print_problem
from nonideal.errors import NonidealError

COMMANDS = {
    "engine": "Run a four-stroke engine cycle under several closures.",
    "ignition": "Compute ignition delays under several closures.",
    "blowdown": "Empty a tank of liquid, or discharge or fill a gas vessel.",
    "motor": "Fire a hybrid rocket motor.",
    "rocket": "Compute a rocket's chamber state and specific impulse.",
    "props": "Print one state of a pure fluid under several closures.",
    "compare": "Map each closure's error against CoolProp.",
    "table": "Tabulate properties on a grid, or at the states in a CSV file.",
    "export": "Write a mechanism with its real-gas constants filled in.",
    "models": "List the closures.",
    "fit": "Fit the virial closure to a fluid or to p-v-T data.",
}
BAD_INPUT = 2


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command line, and return the exit status."""
    arguments = list(sys.argv[1:] if arguments is None else arguments) or ["--help"]
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # not every terminal has "°" or a user's letters
    with warnings.catch_warnings():
        warnings.showwarning = _WarningPrinter()
        try:
            _build_app(arguments)(arguments, prog_name="nonideal")
        except SystemExit as stop:
            return int(stop.code or 0)
        except (NonidealError, OSError, ct.CanteraError) as error:
            print_problem("Error", _describe(error))
            return BAD_INPUT
    return 0


def _build_app(arguments: list[str]) -> typer.Typer:
    """The application, with only the command that was asked for imported."""
    app = typer.Typer(
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,  # help texts have units in square brackets
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )
    app.callback()(_options)
    chosen = next((argument for argument in arguments if argument in COMMANDS), None)
    for name, summary in COMMANDS.items():
        command = import_module(f"nonideal.cli.commands.{name}").command if name == chosen else lambda: None
        app.command(name, short_help=summary)(command)
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"nonideal {metadata.version('nonideal')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
    closures: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE.py", help="Run a file that registers your own closures."),
    ] = None,
) -> None:
    """Real-gas thermodynamics for Cantera and CoolProp users."""
    for path in closures or []:
        import_module("nonideal.models.user").load_closures(path)


def _describe(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}."
    # Cantera frames its messages with rows of asterisks.
    return "\n".join(line for line in str(error).splitlines() if line.strip("* "))


class _WarningPrinter:
    """Prints each distinct warning once, on one line."""

    def __init__(self) -> None:
        self._shown: set[str] = set()

    def __call__(self, message: Warning | str, *_: Any, **__: Any) -> None:
        text = " ".join(str(message).split())
        if text not in self._shown:
            self._shown.add(text)
            print_problem("Warning", text)
