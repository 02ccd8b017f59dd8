"""Arguments that several commands share.

def command(case: CaseFile = None, eos: Closures = "ideal,frolov", out: OutDirectory = None) -> None:
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from nonideal.errors import InputError
from nonideal.models.registry import find_closure

CaseFile = Annotated[
    Path | None, typer.Argument(help="A YAML case file. Without one, a built-in example runs.")
]
Closures = Annotated[str, typer.Option("--eos", metavar="A,B,...", help="The closures to compare.")]
OutDirectory = Annotated[
    Path | None,
    typer.Option("--out", metavar="DIR", help="The folder for the results.  [default: results/<command>]"),
]


def parse_closures(text: str) -> list[str]:
    """The full names of the closures in `--eos`, each once, in order. An unknown one is refused."""
    names = [find_closure(name).name for name in re.findall(r"[^\s,;]+", text)]
    if not names:
        raise InputError("--eos needs at least one closure, as in --eos ideal,peng-robinson.")
    return list(dict.fromkeys(names))


@contextmanager
def blame(source: object) -> Iterator[None]:
    """Name the option or the file that an InputError in the block comes from: `with blame("--T"): ...`."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{source}: {error}") from None
