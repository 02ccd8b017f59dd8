"""A closure's resolved constants as YAML entries. Each value carries its unit and all its digits."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from nonideal.models.closure import Component
from nonideal.species.entries import CRITICAL_UNITS
from nonideal.species.own_data import NATIVE_MODELS
from nonideal.species.parameters import FORMAT_VERSION, Parameters


def critical_parameters(component: Component) -> dict[str, Any]:
    """A species' `critical-parameters`."""
    keys = ("critical-temperature", "critical-pressure", "critical-molar-volume", "acentric-factor")
    return _entry(dict(zip(keys, component.critical, strict=True)), CRITICAL_UNITS)


def real_gas_block(parameters: Parameters) -> dict[str, Any]:
    """A phase's `real-gas` block. A species with no entry follows from its `critical-parameters`."""
    closure, components = parameters.closure, parameters.components
    units = {**closure.units, **CRITICAL_UNITS}
    block = {
        "format": FORMAT_VERSION,
        "closure": closure.name,
        "mixing": parameters.mixing,
        "species": {one.name: _entry(one.entry, units) for one in components if one.entry},
        "pairs": [
            {"species": [components[i].name, components[j].name], **_entry(entry, closure.pair_units)}
            for (i, j), entry in parameters.pairs.items()
        ],
    }
    return {key: value for key, value in block.items() if value}


def native_entries(parameters: Parameters) -> list[dict[str, Any]]:
    """Each species' `equation-of-state` entry for Cantera's Redlich-Kwong or Peng-Robinson phase."""
    closure, columns = parameters.closure, parameters.constants.species
    entries = []
    for k in range(len(parameters.components)):
        if "kappa" in columns:
            values = {"a": columns["a"][k], "b": columns["b"][k], "acentric-factor": columns["omega"][k]}
        else:
            values = {"a": _linear_in_T(columns["a0"][k], columns["a1"][k]), "b": columns["b"][k]}
        entries.append(
            {"model": NATIVE_MODELS[closure.name], **_entry(values, {**closure.units, **CRITICAL_UNITS})}
        )
    cross_terms = _soave_cross_terms if "kappa" in columns else _redlich_kwong_cross_terms
    for (i, j), a in cross_terms(parameters).items():
        for own, partner in ((i, j), (j, i)):  # on both, or Cantera may overwrite it with the usual rule
            listed = entries[own].setdefault("binary-a", {})
            listed[parameters.components[partner].name] = _quantity(a, closure.pair_units["a"])
    return entries


def _soave_cross_terms(parameters: Parameters) -> dict[tuple[int, int], Any]:
    a, pairs = parameters.constants.species["a"], parameters.constants.pairs
    return {
        (i, j): (1 - pairs["kij"][n]) * math.sqrt(a[i] * a[j]) for n, (i, j) in enumerate(parameters.pairs)
    }


def _redlich_kwong_cross_terms(parameters: Parameters) -> dict[tuple[int, int], Any]:
    species, pairs = parameters.constants.species, parameters.constants.pairs
    a0, a1 = species["a0"], species["a1"]
    # Cantera's own rule, √(a₁ᵢa₁ⱼ), is NaN for slopes of opposite sign.
    extras = {
        (min(i, j), max(i, j)): (0.0, 0.0)
        for i in np.flatnonzero(a1 < 0).tolist()
        for j in np.flatnonzero(a1 > 0).tolist()
    }
    extras |= {pair: (pairs["extra_a0"][n], pairs["extra_a1"][n]) for n, pair in enumerate(parameters.pairs)}
    return {
        (i, j): _linear_in_T(math.sqrt(a0[i] * a0[j]) + extra0, math.sqrt(abs(a1[i] * a1[j])) + extra1)
        for (i, j), (extra0, extra1) in extras.items()
    }


def _linear_in_T(a0: float, a1: float) -> float | list[float]:
    return [a0, a1] if a1 else a0


def _entry(values: Mapping[str, Any], units: Mapping[str, str]) -> dict[str, Any]:
    return {key: _quantity(value, units[key]) for key, value in values.items()}


def _quantity(value: Any, units: str) -> Any:
    """The inverse of `species.entries.read_entry` for one value or list."""
    each = [unit.strip() for unit in units.split(",")]
    if isinstance(value, list):
        return [_quantity(item, each[i % len(each)]) for i, item in enumerate(value)]
    return f"{float(value)!r} {each[0]}" if each[0] else float(value)
