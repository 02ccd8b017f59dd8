"""Assemble a closure's constants for a list of species."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import cantera as ct
import numpy as np

from nonideal.errors import InputError, suggestion
from nonideal.expressions.graph import PAIR
from nonideal.models.closure import Closure, Component, Numbers, canonical
from nonideal.models.registry import full_name
from nonideal.models.residual import Residual
from nonideal.models.tracing import Columns, Constants
from nonideal.species import catalogue
from nonideal.species.critical import find_critical_point, overridden
from nonideal.species.entries import CRITICAL_UNITS, check_keys, read_entry
from nonideal.species.own_data import OwnData, read_own_data

FORMAT_VERSION = 1
BLOCK_KEYS = ("format", "closure", "mixing", "source", "species", "pairs")

Pairs = dict[tuple[int, int], Mapping[str, Any]]


@dataclass(frozen=True, eq=False)
class Parameters:
    """A closure, and all that it needs to know about a list of species."""

    closure: Closure
    mixing: str | None
    components: tuple[Component, ...]
    pairs: Pairs  # entries in SI units, by the indices of both species
    sources: Mapping[str, str]
    constants: Constants

    def compile(self, overrides: Numbers | None = None) -> Residual:
        """The compiled closure, perhaps with some constants set to one value for all species."""
        columns = {name: np.full(len(self.components), value) for name, value in (overrides or {}).items()}
        constants = replace(self.constants, species={**self.constants.species, **columns})
        return self.closure.residual(self.components, constants, self.mixing)


def check_block(block: Any) -> None:
    """Refuse a malformed `real-gas` block."""
    check_keys(block, BLOCK_KEYS, "the real-gas block")
    if block.get("format", FORMAT_VERSION) != FORMAT_VERSION:
        raise InputError(
            f"The real-gas block has format {block['format']!r}; this release reads {FORMAT_VERSION}."
        )
    for key, kind, what in (
        ("closure", str, "a name"),
        ("species", Mapping, "a mapping"),
        ("pairs", list, "a list"),
    ):
        if key in block and not isinstance(block[key], kind):
            raise InputError(f"{key} in the real-gas block must be {what}, not {block[key]!r}.")


def resolve(
    species: Sequence[ct.Species],
    closure: Closure,
    *,
    mixing: str | None = None,
    source: str | None = None,
    block: Mapping[str, Any] | None = None,
    native: bool = False,
    known: Sequence[catalogue.KnownFluid | None] | None = None,
) -> Parameters:
    """Find every species' constants, in the order that docs/yaml.md gives.

    `block` is the phase's `real-gas` block, and `native` says that the phase is Cantera's own version of this
    closure. `known` names the fluid that each species is; by default they are identified in the catalogue.
    """
    if not block or full_name(block.get("closure", closure.name)) != closure.name:
        block = {}  # its constants belong to another closure
    mixing = closure.mixing_rule(block.get("mixing") if mixing is None else mixing)
    names = [one.name for one in species]
    own = read_own_data(species)
    known = known or [catalogue.identify(one.name, one.composition) for one in species]

    # Later layers override earlier ones.
    written: dict[int, tuple[Any, str]] = {}
    pairs: Pairs = {}

    def add_shipped(name: str) -> bool:
        shipped = catalogue.parameter_set(name, closure.name)
        found = {k: fluid.name for k, fluid in enumerate(known) if fluid and fluid.name in shipped["species"]}
        origin = f"nonideal's {catalogue.SOURCE_FILES[name]}"
        written.update(
            {k: (shipped["species"][fluid], f"{origin} ({name}, {fluid})") for k, fluid in found.items()}
        )
        for (first, second), entry in _listed_pairs(shipped, closure):
            matches = [(i, j) for i in found if found[i] == first for j in found if found[j] == second]
            pairs.update({(min(match), max(match)): entry for match in matches})
        return bool(found)

    for name in closure.default_sources:
        add_shipped(name)
    for k, data in enumerate(own):
        entry = dict(data.entries.get(closure.name, {}))
        for partner, a in entry.pop("binary-a", {}).items():
            _add_pair(pairs, names, names[k], partner, read_entry({"a": a}, closure.pair_units, "binary-a"))
        if entry:
            written[k] = entry, f"the mechanism's {closure.name} entry"
    if "source" in block and source is None:
        add_shipped(_known_source(block["source"], closure))
    for name, entry in block.get("species", {}).items():
        written[_index(names, name)] = entry, "the phase's real-gas block"
    for (first, second), entry in _listed_pairs(block, closure):
        _add_pair(pairs, names, first, second, entry)
    if source is not None and not add_shipped(source := _known_source(source, closure)):
        covered = ", ".join(catalogue.parameter_set(source, closure.name)["species"])
        raise InputError(f"{source} has {closure.name} constants for {covered} only.")

    components, origins = zip(
        *(
            _component(one, closure, own[k], known[k], written.get(k), native)
            for k, one in enumerate(species)
        ),
        strict=True,
    )
    sources = dict(zip(names, closure.describe_all(components, origins), strict=True))
    return Parameters(
        closure, mixing, components, pairs, sources, _tabulate(closure, mixing, components, pairs)
    )


def _known_source(source: Any, closure: Closure) -> str:
    name = canonical(str(source))
    if name not in closure.sources:
        offer = (
            f"Its sources are {', '.join(closure.sources)}."
            if closure.sources
            else "It has no printed constants."
        )
        raise InputError(
            f"{closure.name} has no source {source!r}.{suggestion(name, closure.sources)} {offer}"
        )
    return name


def _index(names: list[str], name: Any) -> int:
    matches = [k for k, other in enumerate(names) if other.lower() == str(name).lower()]
    if name not in names and len(matches) != 1:
        raise InputError(
            f"Real-gas constants are given for {name!r}, which is not a species of the phase."
            + suggestion(str(name), names)
        )
    return names.index(name) if name in names else matches[0]


def _listed_pairs(block: Mapping[str, Any], closure: Closure) -> Iterator[tuple[list[str], dict[str, Any]]]:
    seen = set()
    for pair in block.get("pairs", []):
        members = pair.get("species") if isinstance(pair, Mapping) else None
        if not isinstance(members, list) or len(members) != 2:
            raise InputError(f"Each pair in the real-gas block needs 'species: [A, B]', unlike {pair!r}.")
        if not closure.pair_units:
            raise InputError(f"{closure.name} takes no constants for pairs of species.")
        where = f"the pair {members[0]}-{members[1]}"
        if (both := frozenset(map(str, members))) in seen:
            raise InputError(f"The real-gas block lists {where} more than once. Keep one.")
        seen.add(both)
        entry = read_entry({key: pair[key] for key in pair if key != "species"}, closure.pair_units, where)
        if not entry:
            raise InputError(f"Give one of {', '.join(closure.pair_units)} for {where}.")
        if "a" in entry and "kij" in entry:
            raise InputError(f"Give a or kij for {where}, not both.")
        if not (isinstance(kij := entry.get("kij", 0.0), float) and -1 <= kij <= 1):
            raise InputError(f"kij of {where} must be a number between -1 and 1, not {kij}.")
        yield members, entry


def _add_pair(pairs: Pairs, names: list[str], first: str, second: str, entry: Mapping[str, Any]) -> None:
    i, j = sorted([_index(names, first), _index(names, second)])
    if i == j:
        raise InputError(f"A pair needs two different species, not {first} twice.")
    pairs[i, j] = entry


def _component(
    species: ct.Species,
    closure: Closure,
    own: OwnData,
    known: catalogue.KnownFluid | None,
    written: tuple[Any, str] | None,
    native: bool,
) -> tuple[Component, str]:
    point, origin = find_critical_point(species, own, known, native)
    entry: dict[str, Any] = {}
    if written:
        where = f"the {closure.name} entry of {species.name}"
        entry = read_entry(written[0], {**closure.units, **CRITICAL_UNITS}, where)
        point = overridden(point, entry, species.name)
        missing = [key for key in closure.required if key not in entry]
        if missing and entry.keys() - CRITICAL_UNITS.keys():
            raise InputError(f"{', '.join(missing)} missing from {where}.")
        origin = written[1]
    identity = dict(known.identity) if known else {}
    return Component(species.name, point, species.molecular_weight, identity, entry), origin


def _columns(rows: Sequence[Numbers], always: Iterable[str] = ()) -> Columns:
    names = dict.fromkeys([*always, *(name for row in rows for name in row)])
    return {name: np.array([row.get(name, 0.0) for row in rows], dtype=float) for name in names}


def _numbers(where: str, constants: Callable[..., Numbers], *arguments: Any) -> Numbers:
    try:
        return {name: float(value) for name, value in constants(*arguments).items()}
    except InputError:
        raise
    except (TypeError, ValueError, ZeroDivisionError, OverflowError) as error:
        raise InputError(f"{where} has a value of the wrong kind, length or size: {error}") from None


def _species_row(closure: Closure, component: Component) -> Numbers:
    numbers = _numbers(f"The {closure.name} entry of {component.name}", closure.constants, component)
    return {**component.critical._asdict(), "molecular_weight": component.molecular_weight, **numbers}


def _tabulate(
    closure: Closure, mixing: str | None, components: Sequence[Component], pairs: Pairs
) -> Constants:
    rows = [_species_row(closure, component) for component in components]
    pair_rows = []
    for (i, j), entry in pairs.items():
        where = f"The pair {components[i].name}-{components[j].name}"
        pair_rows.append(_numbers(where, closure.pair_constants, rows[i], rows[j], entry))
    members = np.array(list(pairs), dtype=np.int64).reshape(-1, 2)
    constants = Constants(
        _columns(rows, closure.constant_names), _columns(pair_rows, closure.pair_units), members
    )
    if mixing and any(column.any() for column in constants.pairs.values()):
        formula = closure.formula(constants, mixing)
        if formula and not any(column.depends & PAIR for column in formula.inputs):
            raise InputError(
                f"The {mixing} mixing rule of {closure.name} takes no constants for pairs of species."
            )
    return constants
