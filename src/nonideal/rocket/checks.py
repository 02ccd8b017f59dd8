"""The words by which users choose a model of a tank, injector or nozzle."""

from collections.abc import Mapping
from typing import Any

from nonideal.errors import InputError, suggestion
from nonideal.models.closure import canonical


def choice(name: str, value: Any, spellings: Mapping[str, str]) -> str:
    """The choice that a word spells, in any letter case. `spellings` maps each word to its choice."""
    word = canonical(str(value))
    if word not in spellings:
        choices = ", ".join(map(repr, dict.fromkeys(spellings.values())))
        raise InputError(f"{name} must be one of {choices}, not {value!r}.{suggestion(word, spellings)}")
    return spellings[word]
