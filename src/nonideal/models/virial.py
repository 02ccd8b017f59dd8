"""A short Helmholtz series fitted to reference equations: the default closure for mixtures."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import cantera as ct

from nonideal.data_files import DATA_DIRECTORY
from nonideal.errors import InputError
from nonideal.expressions import Expr, where
from nonideal.models import virial_mixing as rules
from nonideal.models.closure import Closure, Component, CriticalPoint, Numbers, ValidRange
from nonideal.models.tracing import Mix
from nonideal.models.virial_series import MAX_REDUCED_DENSITY, PAIR_TERMS, SECOND, TERMS, VERSION


def _alphar(T: Expr, rho: Expr, mix: Mix) -> Expr:
    return rules.blend(mix).alphar(T, rho, where)


def _max_density(T: Expr, mix: Mix) -> Expr:
    """Below the critical temperature, a bound on −Bρ that is past saturation but short of a false root."""
    blend = rules.blend(mix)
    attraction = -blend.second_coefficient(T, where)
    bound = 0.25 + 0.75 * (T / blend.temperature) ** 8
    vapour = bound / where(attraction > blend.volume, attraction, blend.volume)
    return where(blend.temperature > T, vapour, MAX_REDUCED_DENSITY / blend.volume)


@cache
def _corresponding_states() -> Mapping[str, list[float]]:
    phase = ct.ThermoPhase(str(DATA_DIRECTORY / "virial.yaml"), "corresponding-states")
    data: Mapping[str, Any] = phase.input_data
    return dict(data["coefficients"])


def estimated_volume(Tc: float, Pc: float, omega: float) -> float:
    """Vc from Pitzer's Zc, m³/kmol. It reduces species with no fit, as Pc is better known than Vc."""
    return (0.291 - 0.08 * rules.clipped_omega(omega)) * ct.gas_constant * Tc / Pc


def estimated_entry(critical: CriticalPoint) -> dict[str, Any]:
    """A species' constants by corresponding states."""
    Tc, Pc, _, omega = critical
    table, shape = _corresponding_states(), rules.clipped_omega(omega)
    return {
        "reducing-temperature": Tc,
        "reducing-volume": estimated_volume(Tc, Pc, omega),
        "coefficients": [n0 + shape * n1 for n0, n1 in zip(table["simple"], table["acentric"], strict=True)],
    }


def _series(entry: Mapping[str, Any], key: str, length: int, owner: str) -> Sequence[float]:
    if entry.get("version", VERSION) != VERSION:
        raise InputError(
            f"The virial constants of {owner} have version {entry['version']}, but this release of nonideal "
            f"reads version {VERSION}."
        )
    values = entry[key]
    if not hasattr(values, "__len__") or len(values) != length or not all(map(math.isfinite, values)):
        raise InputError(f"The virial {key} of {owner} must be a list of {length} finite numbers.")
    return list(values)


def _constants(component: Component) -> Numbers:
    entry = component.entry if "coefficients" in component.entry else estimated_entry(component.critical)
    T, V = entry["reducing-temperature"], entry["reducing-volume"]
    if not (T > 0 and V > 0):
        raise InputError(
            f"The reducing-temperature and reducing-volume of {component.name} must be positive."
        )
    coefficients = _series(entry, "coefficients", len(TERMS), component.name)
    return rules.species_constants(T, V, coefficients, component.critical.Vc, component.critical.omega)


def _pair_constants(first: Numbers, second: Numbers, entry: Mapping[str, Any]) -> Numbers:
    if "kij" in entry and ("B-coefficients" in entry or not entry["kij"] < 1):
        raise InputError("A virial pair takes either a kij below 1 or B-coefficients.")
    own_second, corrections = (
        _series(entry, key, len(terms), "a pair") if key in entry else None
        for key, terms in (("B-coefficients", SECOND), ("corrections", PAIR_TERMS))
    )
    if own_second is not None:
        if "B-scale" not in entry:
            raise InputError("A virial pair's B-coefficients need a B-scale, such as '1 m^3/kmol'.")
        own_second = [entry["B-scale"] * b for b in own_second]
    return rules.pair_constants(own_second, corrections, entry.get("kij", 0.0))


VIRIAL = Closure(
    name="virial",
    citation="Fitted to the reference equations of CoolProp 8.1; see docs/virial.md",
    alphar=_alphar,
    max_density=_max_density,
    has_liquid=False,
    valid_range=ValidRange(T_min=200.0, T_max=6000.0, P_max=100e6, reduced_density_max=0.5),
    any_density_above=1.3,
    units={"version": "", "reducing-temperature": "K", "reducing-volume": "m^3/kmol", "coefficients": ""},
    required=["reducing-temperature", "reducing-volume", "coefficients"],
    constants=_constants,
    pair_units={"version": "", "kij": "", "B-scale": "m^3/kmol", "B-coefficients": "", "corrections": ""},
    pair_constants=_pair_constants,
    sources=["virial"],
    default_sources=["virial"],
)
