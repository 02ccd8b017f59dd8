"""Safe YAML that remembers line numbers.

Scalars stay text, and the schema decides what they mean. So `NO` is not false, `280:30` is not a number in
base 60, and no tag ever builds an object.
"""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from nonideal.errors import InputError
from nonideal.files.text import read_text
from nonideal.files.yaml_limits import check_limits, syntax_errors

__all__ = ["MAX_DOCUMENT_BYTES", "Document", "normal_key", "parse_yaml", "read_yaml"]

MAX_DOCUMENT_BYTES = 1_000_000

_TAG = "tag:yaml.org,2002:"
_PLAIN_TAGS = {_TAG + name for name in ["str", "int", "float", "bool", "null", "timestamp", "map", "seq"]}

KeyPath = tuple[str | int, ...]


@dataclass
class Document:
    """Dicts, lists, strings and None, with the line on which each was written."""

    origin: str
    data: Any = None
    lines: dict[KeyPath, int] = field(default_factory=dict)

    def locate(self, keys: Sequence[str | int]) -> str:
        """The file and line of the value under these keys, or of its nearest parent that is in the file."""
        path = tuple(normal_key(key) if isinstance(key, str) else key for key in keys)
        while path and path not in self.lines:
            path = path[:-1]
        return f"{self.origin}, line {self.lines[path]}" if path else self.origin


def normal_key(key: str) -> str:
    """A key in lower case with hyphens: `Compression_Ratio` and `compression ratio` are one key."""
    return "-".join(key.lower().replace("_", " ").split())


def read_yaml(path: str | os.PathLike[str]) -> Document:
    """The YAML document in a file."""
    return parse_yaml(read_text(path, max_bytes=MAX_DOCUMENT_BYTES), str(path))


def parse_yaml(text: str, origin: str) -> Document:
    """The YAML document in a string. `origin` names it in messages."""
    text = text.replace("\xa0", " ")  # pasted from a web page
    check_limits(text, origin)
    with syntax_errors(text, origin):
        roots = [root for root in YAML(typ="safe", pure=True).compose_all(text) if root.tag != _TAG + "null"]
    if len(roots) > 1:
        raise InputError(
            f"{origin}, line {roots[1].start_mark.line + 1}: a second document; keep one a file."
        )
    document = Document(origin)
    if roots:
        document.data = _convert(roots[0], (), document)
    return document


def _convert(node: Node, path: KeyPath, document: Document) -> Any:
    if node.tag not in _PLAIN_TAGS:
        raise _error(node, document, f"the tag {node.tag!r} is not allowed")
    if isinstance(node, MappingNode):
        return _convert_mapping(node, path, document)
    if isinstance(node, SequenceNode):
        for index, item in enumerate(node.value):
            document.lines[(*path, index)] = item.start_mark.line + 1
        return [_convert(item, (*path, index), document) for index, item in enumerate(node.value)]
    return None if node.tag == _TAG + "null" else node.value.strip()


def _convert_mapping(node: MappingNode, path: KeyPath, document: Document) -> dict[str, Any]:
    merged: dict[str, Any] = {}
    for key, value in node.value:
        if key.tag == _TAG + "merge":
            for source in reversed(value.value) if isinstance(value, SequenceNode) else [value]:
                if not isinstance(source, MappingNode):
                    raise _error(key, document, "'<<' takes a mapping")
                merged |= _convert_mapping(source, path, document)
    own: dict[str, Any] = {}
    for key, value in node.value:
        if not isinstance(key, ScalarNode):
            raise _error(key, document, "a key must be plain text")
        if key.value in own:
            raise _error(key, document, f"{key.value!r} is given twice")
        if key.tag != _TAG + "merge":
            inner = (*path, normal_key(key.value))
            document.lines[inner] = key.start_mark.line + 1
            own[key.value] = _convert(value, inner, document)
    return merged | own


def _error(node: Node, document: Document, problem: str) -> InputError:
    return InputError(f"{document.origin}, line {node.start_mark.line + 1}: {problem}.")
