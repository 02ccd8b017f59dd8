"""`nonideal models`: the closures, and what each is good for."""

import math
from typing import Annotated

import typer

from nonideal.cli.console import print_note
from nonideal.cli.options import fluid_closure
from nonideal.correlations import esdu
from nonideal.models.closure import Closure, ValidRange
from nonideal.models.registry import closure_names, find_closure
from nonideal.phases.substance import ESDU
from nonideal.species.catalogue import parameter_set

_LONGEST_LIST = 20


def command(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[CLOSURE]...", help="Show only these.")
    ] = None,
) -> None:
    """List each closure with its phases, species, range and citation."""
    asked = map(fluid_closure, names or [*closure_names(), ESDU])
    entries = dict(_esdu() if name == ESDU else _describe(find_closure(name)) for name in asked)
    for name, facts in entries.items():
        print_note(name)
        for label, text in facts:
            print_note(f"  {label:<10}{text}")
        print_note("")


Entry = tuple[str, list[tuple[str, str]]]


def _describe(closure: Closure) -> Entry:
    facts = [("phases", "gas and liquid" if closure.has_liquid else "gas")]
    facts += [("species", _species_of(closure, source)) for source in closure.default_sources]
    facts.append(("species", f"{'any other' if closure.default_sources else 'any'}: {closure.fallback}"))
    optional = [source for source in closure.sources if source not in closure.default_sources]
    facts += [("source=", _species_of(closure, source)) for source in optional]
    if closure.mixing_rules:
        facts.append(("mixing=", ", ".join(closure.mixing_rules)))
    facts += [("range", _range_text(closure.valid_range)), ("citation", closure.citation)]
    return closure.name, facts


def _species_of(closure: Closure, source: str) -> str:
    species = list(parameter_set(source, closure.name)["species"])
    return f"{source}: {', '.join(species) if len(species) <= _LONGEST_LIST else f'{len(species)} species'}"


def _range_text(limits: ValidRange) -> str:
    parts = []
    if limits.T_max < math.inf:
        parts.append(
            f"{limits.T_min:g} to {limits.T_max:g} K" if limits.T_min else f"up to {limits.T_max:g} K"
        )
    elif limits.T_min:
        parts.append(f"from {limits.T_min:g} K")
    if limits.P_max < math.inf:
        parts.append(f"up to {limits.P_max / 1e6:g} MPa")
    if limits.reduced_density_max < math.inf:
        parts.append(f"up to {limits.reduced_density_max:g} times the critical density")
    return ", ".join(parts) or "no limit set"


def _esdu() -> Entry:
    limits = esdu.constants()
    return ESDU, [
        ("phases", "saturated liquid and vapour, in Fluid only"),
        ("species", "N2O"),
        ("range", f"{limits.melting_point_temperature:g} to {limits.critical_temperature:g} K"),
        ("citation", "ESDU 91022, Thermophysical properties of nitrous oxide"),
    ]
