"""Arguments that several commands share.

def command(case: CaseFile = None, eos: Closures = "ideal,frolov", out: OutDirectory = None) -> None:
"""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from nonideal.errors import InputError, suggestion
from nonideal.models.registry import closure_names, find_closure, full_name
from nonideal.phases.substance import ESDU

CaseFile = Annotated[
    Path | None, typer.Argument(help="A YAML case file. Without one, a built-in example runs.")
]
Closures = Annotated[str, typer.Option("--eos", metavar="A,B,...", help="The closures to compare.")]
OutDirectory = Annotated[
    Path | None,
    typer.Option("--out", metavar="DIR", help="The folder for the results.  [default: results/<command>]"),
]


def mixture_closure(word: str) -> str:
    """The full name of a closure that a mixture can have."""
    if full_name(word) == ESDU:
        raise InputError("esdu describes saturated N2O alone, and this needs a closure for mixtures.")
    return find_closure(word).name


def fluid_closure(word: str) -> str:
    """The full name of a closure that a pure fluid can have: any of a mixture's, or esdu."""
    names = [*closure_names(), ESDU]
    if (name := full_name(word)) not in names:
        hint = suggestion(name, names)
        raise InputError(f"Unknown closure {word!r}.{hint} The closures are {', '.join(names)}.")
    return name


def parse_closures(text: str, read: Callable[[str], str] = mixture_closure) -> list[str]:
    """The words of `--eos` as `read` spells them, each once, in order."""
    with blame("--eos"):
        names = [read(word) for word in re.findall(r"[^\s,;]+", text)]
    if not names:
        raise InputError("--eos needs at least one closure, as in --eos peng-robinson.")
    return list(dict.fromkeys(names))


def parse_closure(text: str | None, read: Callable[[str], str] = mixture_closure) -> str | None:
    """The `--eos` of a command that takes one closure, if it was given."""
    if text is None:
        return None
    first, *others = parse_closures(text, read)
    if others:
        raise InputError(f"--eos: this command takes one closure, not {1 + len(others)}.")
    return first


def expand_home(path: Path) -> Path:
    """The path with a leading "~" spelled out, which not every shell does."""
    try:
        return path.expanduser()
    except RuntimeError:
        raise InputError(f"{path}: there is no home folder {path.parts[0]}. Your own is ~/.") from None


@contextmanager
def blame(source: object) -> Iterator[None]:
    """Name the option or the file that an InputError in the block comes from: `with blame("--T"): ...`."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{source}: {error}") from None
