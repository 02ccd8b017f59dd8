"""Numbers as people type them: `1e5`, `1.0E+5`, `1,5`, `1 000`, `−40`."""

import math
import re

from nonideal.errors import InputError

__all__ = ["decimal_mark", "parse_number", "split_number"]

_LOOK_ALIKES = str.maketrans("−–\xa0\u202f\u2009’", "--   '")
_LEADING_NUMBER = re.compile(r"[+-]?[.,]?\d(?:[\d.,]|[ '_](?=\d{3}(?!\d)))*(?:[eE][+-]?\d+)?", re.ASCII)
_EITHER_MARK = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_NUMBER_WITH = {
    mark: re.compile(
        rf"[+-]?(?:\d*|[1-9]\d{{0,2}}(?:[{group} '_]\d{{3}})+)(?:[{mark}]\d*)?(?:[eE][+-]?\d+)?", re.ASCII
    )
    for mark, group in [(".", ","), (",", ".")]
}


def split_number(text: str) -> tuple[str, str]:
    """The number at the start of the text ("" if there is none), and what follows it."""
    text = text.translate(_LOOK_ALIKES).strip()
    found = _LEADING_NUMBER.match(text)
    return (found[0], text[found.end() :].strip()) if found else ("", text)


def decimal_mark(number: str) -> str | None:
    """The decimal mark that this spelling proves, "." or ",". `12` and `1,234` prove none."""
    fitting = [mark for mark, pattern in _NUMBER_WITH.items() if pattern.fullmatch(number)]
    return fitting[0] if len(fitting) == 1 else None


def parse_number(text: str, decimal: str | None = None) -> float:
    """A finite number. Without a `decimal` mark, `1,5` is 1.5, `1.234` is 1.234, `1,234` is refused."""
    number, rest = split_number(text)
    if decimal is None and "," in number and _EITHER_MARK.fullmatch(number):
        raise InputError(
            f"{number!r} is ambiguous: write {number.replace(',', '')} or {number.replace(',', '.')}."
        )
    mark = decimal or decimal_mark(number) or "."
    if not number or rest or not _NUMBER_WITH[mark].fullmatch(number):
        detail = f" with the decimal mark {mark!r}" if decimal and number and not rest else ""
        raise InputError(f"{text.strip()!r} is not a number{detail}.")
    value = float(re.sub(rf"[^\deE+{mark}-]", "", number).replace(",", "."))
    if not math.isfinite(value):
        raise InputError(f"{text.strip()!r} is too large.")
    return value
