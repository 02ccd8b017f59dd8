"""Put the file and line before an error in a mechanism's real-gas data.

Cantera's parser keeps no line numbers for us. So, once there is an error, the text is parsed again and
searched for the entry that the message names.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from nonideal.errors import InputError
from nonideal.files.yaml_reader import KeyPath, parse_yaml
from nonideal.models.registry import full_name

_SECTION = re.compile(r"^[A-Za-z].*?(?=^[A-Za-z]|\Z)", re.MULTILINE | re.DOTALL)
_NEEDED = re.compile(r"^phases|equation-of-state|critical-parameters|&\w")

# An entry, and the places in the message at which it and its parents are named.
_Named = tuple[KeyPath, list[int]]


def locate(message: str, text: str, origin: str, phase: str | None) -> str:
    """The file and line of the entry that the message is about; the file alone if it is not in this text."""
    # Parsing a whole mechanism in Python takes seconds.
    text = _SECTION.sub(lambda part: part[0] if _NEEDED.search(part[0]) else "\n" * part[0].count("\n"), text)
    try:
        document = parse_yaml(text, origin)
    except InputError:
        return origin
    cause = message.split(". ")[0]  # what follows lists the right choices
    named = [entry for entry in _entries(document.data, phase, cause) if entry[1]]
    if not named:
        return origin
    # A message begins with its subject, which settles a tie.
    keys, _ = max(named, key=lambda entry: (len(entry[1]), -entry[1][-1]))
    return document.locate(keys)


def _entries(data: Any, phase: str | None, cause: str) -> Iterator[_Named]:
    for index, entry in _mappings(data, "phases"):
        if entry.get("name") == phase or (not phase and index == 0):
            for key in entry:
                if key == "real-gas" or repr(key) in cause:
                    yield from _walk(entry[key], ("phases", index, key), _mention(key, cause), cause)
    for index, species in _mappings(data, "species"):
        if places := _mention(species.get("name"), cause):
            for key in ("equation-of-state", "critical-parameters"):
                if key in species:
                    yield from _walk(species[key], ("species", index, key), places, cause)


def _mappings(data: Any, key: str) -> list[tuple[int, Mapping[str, Any]]]:
    listed = data.get(key) if isinstance(data, dict) else None
    return (
        [item for item in enumerate(listed) if isinstance(item[1], dict)] if isinstance(listed, list) else []
    )


def _walk(value: Any, keys: KeyPath, places: list[int], cause: str) -> Iterator[_Named]:
    if isinstance(value, str) and repr(value) in cause:
        places = [*places, cause.index(repr(value))]
    if isinstance(value, dict):
        model = str(value.get("model", ""))
        if full_name(model) not in cause and repr(model) not in cause:
            return  # another closure's entry
        if isinstance(pair := value.get("species"), list):
            places = places + _mention("-".join(map(str, pair)), cause)
    yield keys, places
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _walk(item, (*keys, key), places + _mention(key, cause), cause)
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from _walk(item, (*keys, index), places, cause)


def _mention(word: Any, cause: str) -> list[int]:
    """Where the message first has this word, if it does."""
    found = re.search(rf"(?<![\w-]){re.escape(str(word))}(?![\w-])", cause)
    return [found.start()] if found else []
