"""Fitted constants as YAML that both Cantera and the closure read."""

import io
from collections.abc import Iterable, Mapping
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.scalarstring import walk_tree

from nonideal.files.output import one_line
from nonideal.models.virial_series import VERSION


def flow_list(values: Iterable[Any]) -> CommentedSeq:
    """A list in brackets. Nine digits survive the cancellation between terms."""
    items = CommentedSeq(value if isinstance(value, str) else float(f"{value:.9g}") for value in values)
    items.fa.set_flow_style()
    return items


def commented(entry: Mapping[str, Any], note: str) -> CommentedMap:
    """The entry with a comment after its first value."""
    result = CommentedMap(entry)
    result.fa.set_block_style()
    result.yaml_add_eol_comment(one_line(note), next(iter(entry)), column=0)
    return result


def species_entry(T: float, volume: float, coefficients: Iterable[float], note: str) -> CommentedMap:
    """One species of a `real-gas` block."""
    entry = {
        "version": VERSION,
        "reducing-temperature": f"{T:.9g} K",
        "reducing-volume": f"{volume:.9g} m^3/kmol",
        "coefficients": flow_list(coefficients),
    }
    return commented(entry, note)


def to_yaml(document: dict[str, Any]) -> str:
    """The text of a file, with innermost lists and mappings in brackets as Cantera writes them."""
    walk_tree(document)  # text of several lines becomes a literal block
    writer, text = YAML(), io.StringIO()
    writer.width, writer.default_flow_style = 100, None
    writer.dump(document, text)
    return "".join(line.rstrip() + "\n" for line in text.getvalue().splitlines())
