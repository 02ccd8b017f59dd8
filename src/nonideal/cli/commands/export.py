"""`nonideal export`: a mechanism with every species' real-gas constants filled in."""

import textwrap
from pathlib import Path
from typing import Annotated

import typer

from nonideal.cli.console import print_note
from nonideal.cli.options import expand_home, parse_closure
from nonideal.errors import InputError
from nonideal.phases.export import is_native
from nonideal.phases.solution import Solution


def command(
    mechanism: Annotated[str, typer.Argument(help="A Cantera mechanism, by path or by name, as gri30.yaml.")],
    target: Annotated[
        Path | None, typer.Argument(help="The file to write.  [default: <mechanism>-<closure>.yaml]")
    ] = None,
    eos: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The closure.  [default: the file's, or else peng-robinson]"),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="PATH", help="The file to write, or its folder.")
    ] = None,
    phase: Annotated[
        str | None, typer.Option(metavar="NAME", help="The phase.  [default: the first]")
    ] = None,
    mixing: Annotated[str | None, typer.Option(metavar="RULE", help="The closure's mixing rule.")] = None,
    source: Annotated[str | None, typer.Option(metavar="PAPER", help="A paper's printed constants.")] = None,
) -> None:
    """Write a mechanism with its real-gas constants. Plain Cantera runs redlich-kwong and peng-robinson."""
    if target and out:
        raise InputError("Name the file to write once: as the second argument or with --out.")
    eos = parse_closure(eos)
    if eos is None:
        declared = Solution(mechanism, phase, eos="ideal")._mechanism
        eos = declared.block.get("closure") or declared.native_closure or "peng-robinson"
    gas = Solution(mechanism, phase, eos=eos, mixing=mixing, source=source)
    path = expand_home(target or out or Path())
    if path.is_dir() or (not path.suffix and not path.exists()):
        path /= f"{Path(mechanism).stem}-{gas.eos}.yaml"
    gas.write_yaml(path)

    print_note(f"Wrote {path}: {gas.n_species} species and {gas.n_reactions} reactions under {gas.eos}.")
    if estimated := [name for name, origin in gas.species_sources.items() if "estimated" in origin]:
        names = textwrap.shorten(", ".join(estimated), 70, placeholder=" ...")
        print_note(
            f"Constants of {len(estimated)} species are estimated ({names}); the file gives each origin."
        )
    if is_native(gas) or gas.eos == "ideal":
        print_note("Plain Cantera runs this file.")
    else:
        print_note("Load it with nonideal.Solution. Plain Cantera would take it for an ideal gas.")
