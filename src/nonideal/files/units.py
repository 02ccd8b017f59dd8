"""Units as engineers type them, turned into a scale and an offset to SI with kmol."""

import re
from functools import cache
from typing import Any

from nonideal.errors import InputError, suggestion

__all__ = ["STANDARD_ATMOSPHERE", "conversion"]

STANDARD_ATMOSPHERE = 101325.0  # Pa; the zero of gauge pressures

# Tried in any letter case when the unit as typed is unknown or measures something else.
_USUAL = (
    "m cm mm um in ft L mL cc gal kg g mg lb s ms us min h K degC degF degR Pa hPa kPa MPa GPa bar mbar kbar "
    "atm psi ksi torr mmHg inHg J kJ MJ cal kcal Btu W kW hp N kN lbf kgf mol kmol deg rad rpm rps Hz"
)
_SPELLINGS = {unit.lower(): unit for unit in _USUAL.split()} | {
    "c": "degC",
    "f": "degF",
    "r": "degR",
    "degk": "K",
    "lbm": "lb",
    "rev": "revolution",
}
_WHOLE_SPELLINGS = {"1/min": "rpm", "r/min": "rpm", "min^-1": "rpm", "/min": "rpm", '"': "in"}
_GAUGE_OR_ABSOLUTE = re.compile(r"(psi|m?bar|[hkm]?pa)[ _-]?\(?(g|gauge|a|abs|absolute)\)?", re.IGNORECASE)
# Mega, as written; but people mean milli, and a spreadsheet's title case turns "ms" into "Ms".
_MEGA_OR_MILLI = re.compile(r"\bM(m|s|g|[lL]|bar)\b")
_WORD = re.compile(r"[A-Za-z_]+")
# Names, products, quotients and one-digit powers: pint is never handed arithmetic.
_EXPRESSION = re.compile(r"(?:1(?=/)|[A-Za-z_%)]++(?:\^-?\d(?![\d^]))?|[*/( ])+")
_LONGEST_UNIT = 60


@cache
def conversion(unit: str, target: str) -> tuple[float, float]:
    """`scale` and `offset` such that a value in `unit` is `value * scale + offset` in `target`."""
    text, offset = _tidy(unit), 0.0
    if pressure := _GAUGE_OR_ABSOLUTE.fullmatch(text):
        text = pressure[1]
        offset = STANDARD_ATMOSPHERE if pressure[2][0] in "gG" else 0.0
        if offset and text == "mPa":  # would pass every range check as one atmosphere
            raise InputError(f"{unit!r} is ambiguous: m stands for milli. For mega, write MPag.")
    if found := _MEGA_OR_MILLI.search(text):
        raise InputError(f"{found[0]!r} is ambiguous: M stands for mega. For milli, write m{found[1]}.")
    respelled = _WORD.sub(lambda word: _SPELLINGS.get(word[0].lower(), word[0]), text)
    candidates = [text, respelled, text.lower(), _WHOLE_SPELLINGS.get(text.lower(), "")]
    known = [parsed for candidate in candidates if (parsed := _parse(candidate)) is not None]
    if not known:
        raise InputError(f"{unit!r} is not a known unit.{suggestion(text, _USUAL.split())}")
    registry = _registry()
    for parsed in known:
        # Root units keep the radian, so that 50 Hz is not taken for 50 rad/s.
        if registry.get_root_units(parsed)[1] == registry.get_root_units(target)[1]:
            zero = registry.Quantity(0.0, parsed)
            step = registry.Quantity(1.0, parsed) - zero
            return float(step.m_as(target)), float(zero.m_as(target)) + offset
    raise InputError(f"{unit!r} cannot be converted to {target or 'a plain number'}.")


def _tidy(unit: str) -> str:
    text = unit.strip().replace("℃", "°C").replace("℉", "°F").replace("**", "^")
    text = text.translate(str.maketrans("º˚µμ·⋅×²³¹⁻−\u212a", "°°uu***231--K"))
    text = re.sub(r"(?:°|\bdeg(?:rees?)?)[ _]?([CFRK])\b", r"deg\1", text, flags=re.IGNORECASE)
    text = re.sub(r"(?<=[A-Za-z])(-?\d)(?![A-Za-z])", r"^\1", text.replace("°", "deg"))
    text = re.sub(r"(?<=[A-Za-z\d])[-.](?=[A-Za-z])", " ", text)
    # "J/kg K" means J/(kg K) to an engineer.
    return re.sub(r"/ ?([\w^]+(?: [\w^]+)+)$", r"/(\1)", " ".join(text.split()))


def _parse(text: str) -> Any:
    if len(text) > _LONGEST_UNIT or not _EXPRESSION.fullmatch(text):
        return None
    try:
        return _registry().parse_units(text)
    except Exception:  # pint lets its tokenizer's and evaluator's assorted errors through
        return None


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
