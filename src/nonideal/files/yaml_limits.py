"""Limits on YAML's size, nesting and alias expansion, checked before any parser builds the document."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from nonideal.errors import InputError
from nonideal.files.text import MAX_FILE_BYTES

__all__ = ["MAX_ALIAS_EXPANSION", "MAX_DEPTH", "check_limits", "syntax_errors"]

MAX_DEPTH = 100
MAX_ALIAS_EXPANSION = 1_000_000  # values that aliases add to the document

# A quick screen for text that cannot break a limit. It errs only towards the exact, slow check.
_PLAIN_COLUMNS = 40
_PLAIN_BRACKETS = 8
_ANCHOR = re.compile(r"&([^\s,\[\]{}]+)")
_ALIAS = re.compile(r"\*([^\s,\[\]{}]+)")
_FAR_INDENT = re.compile(rf"\n[ \t?:-]{{{_PLAIN_COLUMNS}}}(?:[^\n]*[:?-](?:\s|$)|(?<=[:?-])|(?<=[:?-] ))")
# A bracket pair, unless its closing bracket could be inside a quoted string, a comment or a tag.
_CLOSED_BRACKETS = re.compile(
    r"""[\[{](?:[^\[\]{}"'#!]++|(?<=[\s,\[{])(?:"[^\[\]{}"'#\\]*+"|'[^\[\]{}"'#]*+'))*+[\]}]"""
)


def check_limits(text: str, origin: str) -> None:
    """Raise InputError if the text is too long, too deeply nested, or swells too much through aliases."""
    if len(text) > MAX_FILE_BYTES:
        raise InputError(f"{origin} is larger than the limit of {MAX_FILE_BYTES / 1e6:g} MB.")
    if _may_have_alias(text) or _may_be_deep(text):
        with syntax_errors(text, origin):
            _check_events(text, origin)


@contextmanager
def syntax_errors(text: str, origin: str) -> Iterator[None]:
    """Turn the YAML parser's errors into an InputError that names the file and the line."""
    from ruamel.yaml.error import YAMLError

    try:
        yield
    except YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        if mark is None:
            raise InputError(f"{origin}: not valid YAML: {str(error).splitlines()[0]}.") from None
        problem = getattr(error, "problem", "")
        if "\t" in "".join(text.split("\n")[mark.line : mark.line + 1]):
            problem = "it has a tab; YAML takes spaces"
        raise InputError(f"{origin}, line {mark.line + 1}: not valid YAML: {problem}.") from None
    except AssertionError as error:  # how the parser refuses an unknown %YAML version
        raise InputError(f"{origin}: not valid YAML: {error}.") from None


def _may_have_alias(text: str) -> bool:
    anchors = set(_ANCHOR.findall(text))
    return bool(anchors) and not anchors.isdisjoint(_ALIAS.findall(text))


def _may_be_deep(text: str) -> bool:
    if _FAR_INDENT.search("\n" + text):
        return True
    for _ in range(_PLAIN_BRACKETS):
        text, removed = _CLOSED_BRACKETS.subn("", text)
        if not removed:
            break
    return text.count("[") + text.count("{") > _PLAIN_BRACKETS


def _check_events(text: str, origin: str) -> None:
    """Walk the parser's events, counting what each alias would add without expanding it."""
    from ruamel.yaml import YAML, events

    anchored: dict[str, tuple[int, int]] = {}  # the size and height of each anchored value
    parents: list[tuple[str | None, int, int]] = []  # anchor, values before it, deepest level before it
    values = added = deepest = 0
    for event in YAML(typ="safe", pure=True).parse(text):
        problem = ""
        if isinstance(event, events.AliasEvent):
            size, height = anchored.get(event.anchor, (1, 0))
            values, added, deepest = values + size, added + size, max(deepest, len(parents) + height)
            if any(anchor == event.anchor for anchor, _, _ in parents):
                problem = f"the alias *{event.anchor} contains itself"
        elif isinstance(event, events.ScalarEvent):
            values += 1
            if event.anchor:
                anchored[event.anchor] = (1 + len(event.value) // 100, 0)  # long text weighs as many values
        elif isinstance(event, events.CollectionStartEvent):
            parents.append((event.anchor, values, deepest))
            values, deepest = values + 1, len(parents)
        elif isinstance(event, events.CollectionEndEvent):
            anchor, values_before, deepest_before = parents.pop()
            if anchor:
                anchored[anchor] = (values - values_before, deepest - len(parents))
            deepest = max(deepest, deepest_before)
        if deepest > MAX_DEPTH:
            problem = f"nested deeper than the limit of {MAX_DEPTH} levels"
        if added > MAX_ALIAS_EXPANSION:
            problem = f"aliases expand to more than the limit of {MAX_ALIAS_EXPANSION:,} values"
        if problem:
            raise InputError(f"{origin}, line {event.start_mark.line + 1}: {problem}.")
