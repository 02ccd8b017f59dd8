"""Cantera's critical-properties.yaml, searched by composition."""

import functools
import re
import statistics
from pathlib import Path
from typing import NamedTuple

import cantera as ct

from nonideal.species.catalogue import Formula, formula_of, is_bare_formula, plain
from nonideal.species.entries import CRITICAL_UNITS

TABLE_FILE = "critical-properties.yaml"


class _Row(NamedTuple):
    name: str
    description: str
    values: dict[str, float]


@functools.cache
def _rows() -> dict[Formula, list[_Row]]:
    paths = (Path(folder, TABLE_FILE) for folder in ct.get_data_directories())
    text = next((path.read_text(encoding="utf-8") for path in paths if path.is_file()), "")
    rows: dict[Formula, list[_Row]] = {}
    # The file is a flat list of numbers in SI units. A YAML parser would add 0.2 s to every start.
    for block in text.split("\n- name: ")[1:]:
        name, _, rest = block.partition("\n")
        fields = dict(re.findall(r"^ +([a-z-]+): (.+)$", rest, re.MULTILINE))
        composition: dict[str, float] = {}
        for element, count in re.findall(r"(CL|BR|[A-Z])(\d*)", name.split("-")[0]):
            composition[element] = composition.get(element, 0) + int(count or 1)
        values = {key: float(fields[key]) for key in CRITICAL_UNITS if key in fields}
        # Volumes above 1 m³/kmol have lost their first digit in this table.
        RT_over_P = ct.gas_constant * values["critical-temperature"] / values["critical-pressure"]
        if not 0.15 < values.get("critical-molar-volume", 0.0) / RT_over_P < 0.4:
            values.pop("critical-molar-volume", None)
        rows.setdefault(formula_of(composition), []).append(
            _Row(name, fields.get("descriptive-name", ""), values)
        )
    return rows


def by_exact_name(name: str, formula: Formula) -> tuple[dict[str, float], str] | None:
    """What Cantera's own cubic phases would use, and a note of its origin."""
    for row in _rows().get(formula, []):
        if row.name == name.upper():
            return row.values, f"Cantera's {TABLE_FILE} ({row.description})"
    return None


def by_composition(name: str, formula: Formula) -> tuple[dict[str, float], str] | None:
    """The isomer that the name points to, or else the median of all isomers."""
    isomers = _rows().get(formula, [])
    for row in isomers:
        named = plain(name) in map(plain, re.split("[()]", row.description))
        if named or len(isomers) == 1 or ("-" not in row.name and is_bare_formula(name, formula)):
            return row.values, f"Cantera's {TABLE_FILE} ({row.description})"
    if not isomers:
        return None
    shared = [key for key in CRITICAL_UNITS if all(key in row.values for row in isomers)]
    values = {key: statistics.median(row.values[key] for row in isomers) for key in shared}
    return values, f"estimated as the median of {len(isomers)} isomers in Cantera's {TABLE_FILE}"
