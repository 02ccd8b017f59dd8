"""The real-gas constants in a species' own YAML."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import cantera as ct

from nonideal.errors import InputError
from nonideal.models.cubic import PENG_ROBINSON, REDLICH_KWONG
from nonideal.models.registry import full_name
from nonideal.species.entries import cantera_message

NATIVE_MODELS = {"redlich-kwong": "Redlich-Kwong", "peng-robinson": "Peng-Robinson"}
_A_UNITS = {closure.name: closure.units["a"].split(", ") for closure in (REDLICH_KWONG, PENG_ROBINSON)}


@dataclass
class OwnData:
    """A species' `equation-of-state` entries by closure, and its `critical-parameters`, not yet converted."""

    entries: dict[str, dict[str, Any]]
    critical: dict[str, Any]


def _as_written(species: ct.Species, data: Mapping[str, Any]) -> OwnData:
    listed = data.get("equation-of-state", [])
    entries = {}
    for entry in listed if isinstance(listed, list) else [listed]:
        if not isinstance(entry, Mapping) or not isinstance(entry.get("model"), str):
            raise InputError(f"Each equation-of-state entry of {species.name} needs a model.")
        if not isinstance(entry.get("binary-a", {}), Mapping):
            raise InputError(f"binary-a of {species.name} must map the other species' names to their a.")
        entries[full_name(entry["model"])] = {
            key: entry[key] for key in entry if key not in ("model", "units")
        }
    critical = data.get("critical-parameters", {})
    if not isinstance(critical, Mapping):
        raise InputError(f"The critical-parameters of {species.name} must be a mapping.")
    return OwnData(entries, {key: value for key, value in critical.items() if key != "units"})


def _lacks_unit(value: Any) -> bool:
    if isinstance(value, Mapping | list):
        return any(map(_lacks_unit, value.values() if isinstance(value, Mapping) else value))
    return isinstance(value, int | float) and value != 0


def _with_units(value: Any, units: list[str]) -> Any:
    if isinstance(value, Mapping):
        return {key: _with_units(item, units) for key, item in value.items()}
    if isinstance(value, list):
        return [f"{item!r} {unit}" for item, unit in zip(value, units, strict=False)]
    return f"{value!r} {units[0]}"


def _placeholder(name: str, P_reference: float) -> ct.Species:
    species = ct.Species(name, {"H": 1})
    species.thermo = ct.ConstantCp(1.0, 1e4, P_reference, [300.0, 0.0, 0.0, 3e4])
    critical = {"critical-temperature": 100.0, "critical-pressure": 1e6, "acentric-factor": 0.0}
    species.update_user_data({"critical-parameters": critical})
    return species


def _as_cantera_reads(closure: str, species: list[ct.Species], partners: set[str]) -> list[Mapping[str, Any]]:
    """Input data in SI units. Only a native phase of the model knows the `units` that bare numbers are in."""
    absent = partners - {one.name for one in species}
    fillers = [_placeholder(name, species[0].thermo.reference_pressure) for name in sorted(absent)]
    try:
        phase = ct.ThermoPhase(thermo=NATIVE_MODELS[closure], species=[*species, *fillers])
    except ct.CanteraError as error:
        raise InputError(f"Cantera cannot read the {closure} constants: {cantera_message(error)}") from None
    return [phase.species(k).input_data for k in range(len(species))]


def read_own_data(species: Sequence[ct.Species]) -> list[OwnData]:
    """Each species' own data, with units added where Cantera's format allows bare numbers."""
    own = [_as_written(one, one.input_data) for one in species]
    for closure, a_units in _A_UNITS.items():
        units = {"a": a_units, "b": ["m^3/kmol"], "binary-a": a_units}
        chosen = [
            k
            for k, data in enumerate(own)
            if any(_lacks_unit(data.entries.get(closure, {}).get(key)) for key in units)
            or _lacks_critical_units(data, closure)
        ]
        if not chosen:
            continue
        partners = set(
            itertools.chain(*(own[k].entries.get(closure, {}).get("binary-a", ()) for k in chosen))
        )
        for k, data in zip(
            chosen, _as_cantera_reads(closure, [species[k] for k in chosen], partners), strict=True
        ):
            converted = _as_written(species[k], data)
            if _lacks_critical_units(own[k], closure):
                for key, unit in (("critical-temperature", "K"), ("critical-pressure", "Pa")):
                    own[k].critical[key] = _with_units(converted.critical[key], [unit])
            entry = own[k].entries.get(closure, {})
            if "a" in entry and "b" not in entry:
                raise InputError(f"The {closure} entry of {species[k].name} has a but no b.")
            for key in units.keys() & entry.keys():
                entry[key] = _with_units(converted.entries[closure][key], units[key])
    for unread in filter(_lacks_critical_units, own):
        if unread.entries.keys() & NATIVE_MODELS.keys():  # Cantera read a and b instead, and so do we
            unread.critical = {
                key: unread.critical[key] for key in unread.critical.keys() & {"acentric-factor"}
            }
    return own


def _lacks_critical_units(data: OwnData, readable_by: str | None = None) -> bool:
    if readable_by and "a" in data.entries.get(readable_by, {}):
        return False
    if readable_by == "peng-robinson" and "acentric-factor" not in data.critical:
        return False
    return any(_lacks_unit(data.critical.get(key)) for key in ("critical-temperature", "critical-pressure"))


def spell_out_units(originals: Sequence[ct.Species], species: Sequence[ct.Species]) -> None:
    """Give `species` the constants of `originals` with their units, which a copy or a pickle would lose."""
    for original, target, own in zip(originals, species, read_own_data(originals), strict=True):
        if own != _as_written(original, original.input_data):
            entries = [
                {"model": NATIVE_MODELS.get(name, name), **entry} for name, entry in own.entries.items()
            ]
            data = {"equation-of-state": entries, "critical-parameters": own.critical}
            target.update_user_data({key: value for key, value in data.items() if key in original.input_data})
