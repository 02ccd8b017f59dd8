"""A critical point for every species, from the best source that has one."""

from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from typing import Any

import cantera as ct
from cantera import gas_constant as R

from nonideal.errors import InputError
from nonideal.models import cubic
from nonideal.models.closure import CriticalPoint, canonical
from nonideal.species import cantera_table, estimates
from nonideal.species.catalogue import CATALOGUE_FILE, KnownFluid, formula_of
from nonideal.species.entries import CRITICAL_UNITS, read_entry
from nonideal.species.own_data import OwnData

Candidate = tuple[Mapping[str, float], str]  # values by YAML key, and their origin

_TC, _PC, _VC, _OMEGA = (
    "critical-temperature",
    "critical-pressure",
    "critical-molar-volume",
    "acentric-factor",
)


def _own_critical_parameters(name: str, written: Mapping[str, Any]) -> dict[str, float]:
    for key in written:  # Cantera allows any other keys, so only an evident slip is refused
        if key not in CRITICAL_UNITS and (meant := get_close_matches(canonical(key), CRITICAL_UNITS, 1, 0.9)):
            raise InputError(f"Unknown key {key!r} in the critical-parameters of {name}. Write {meant[0]}.")
    entry = {key: value for key, value in written.items() if key in CRITICAL_UNITS}
    if isinstance(entry.get(_VC), int | float):
        entry[_VC] = f"{entry[_VC]} m^3/kmol"  # Cantera's convention; a wrong guess fails the check of Zc
    values = read_entry(entry, CRITICAL_UNITS, f"the critical-parameters of {name}")
    if values.keys() - {_OMEGA} and not {_TC, _PC} <= values.keys():
        raise InputError(f"The critical-parameters of {name} need both {_TC} and {_PC}.")
    return values


def _implied_by_cubics(name: str, own: OwnData) -> Iterator[Candidate]:
    for closure, omega_a, omega_b, power in (
        (cubic.PENG_ROBINSON, cubic.PR_OMEGA_A, cubic.PR_OMEGA_B, 1.0),
        (cubic.REDLICH_KWONG, cubic.RK_OMEGA_A, cubic.RK_OMEGA_B, 1.5),
    ):
        written = own.entries.get(closure.name, {})
        if "a" in written and "b" in written:
            entry = {key: written[key] for key in ("a", "b", _OMEGA) if key in written}
            values = read_entry(entry, {**closure.units, _OMEGA: ""}, f"the {closure.name} entry of {name}")
            a, b = values.pop("a"), values.pop("b")
            a, slope = a if isinstance(a, list) and len(a) == 2 else (a, 0.0)
            if isinstance(a, list) or isinstance(b, list):
                raise InputError(f"a and b in the {closure.name} entry of {name} must be single numbers.")
            if a > 0 and b > 0 and not slope:  # a fit of a(T) need not hold at the critical point
                Tc = (a * omega_b / (b * omega_a * R)) ** (1 / power)
                yield values | {_TC: Tc, _PC: omega_b * R * Tc / b}, f"the mechanism's {closure.name} a and b"


def _candidates(
    species: ct.Species, own: OwnData, known: KnownFluid | None, native: bool
) -> Iterator[Candidate]:
    formula = formula_of(species.composition)
    credit = f" ({' '.join(str(own.critical['source']).split())})" if "source" in own.critical else ""
    yield _own_critical_parameters(species.name, own.critical), f"the mechanism's critical-parameters{credit}"
    if native and (as_in_cantera := cantera_table.by_exact_name(species.name, formula)):
        yield as_in_cantera
    yield from _implied_by_cubics(species.name, own)
    if known:
        yield known.critical, f"nonideal's {CATALOGUE_FILE} ({known.identity['names'][0]})"
    if tabulated := cantera_table.by_composition(species.name, formula):
        yield tabulated
    if lennard_jones := estimates.from_lennard_jones(species.transport):
        yield lennard_jones, "estimated from Lennard-Jones data"
    yield estimates.from_composition(species.composition), "estimated from composition"


def find_critical_point(
    species: ct.Species, own: OwnData, known: KnownFluid | None, native: bool
) -> tuple[CriticalPoint, str]:
    """The critical point and its origin. A `native` cubic phase keeps the constants that Cantera gives it."""
    size: Mapping[str, float] = {}
    omega = omega_origin = Zc = None
    origin = ""
    for values, source in _candidates(species, own, known, native):
        if any(isinstance(value, list) for value in values.values()):
            raise InputError(f"The critical constants of {species.name} must be single numbers ({source}).")
        if any(value <= 0 for key, value in values.items() if key != _OMEGA):
            raise InputError(f"The critical constants of {species.name} must be positive ({source}).")
        if not size and _TC in values:
            size, origin = values, source
        if omega is None and _OMEGA in values:
            omega, omega_origin = values[_OMEGA], source
        if size and Zc is None and _PC in values and (volume := _volume(values)):
            Zc = values[_PC] * volume / (R * values[_TC])
        if size and omega is not None and (Zc is not None or _PC not in values):
            break
    assert omega is not None  # the last candidate has everything
    Zc = estimates.critical_compressibility(omega) if Zc is None else Zc
    Tc = size[_TC]
    Pc = size.get(_PC) or Zc * R * Tc / size[_VC]
    point = checked(CriticalPoint(Tc, Pc, Zc * R * Tc / Pc, omega), species.name)
    return point, origin if omega_origin == origin else f"{origin} (acentric factor: {omega_origin})"


def _volume(values: Mapping[str, float]) -> float | None:
    return 1 / values["critical-molar-density"] if "critical-molar-density" in values else values.get(_VC)


def overridden(point: CriticalPoint, entry: Mapping[str, Any], name: str) -> CriticalPoint:
    """The critical point with the values that a closure's entry gives. Zc is kept unless Vc is given."""
    if any(
        not isinstance(entry[key], float) or (entry[key] <= 0 and key != _OMEGA)
        for key in entry
        if key in CRITICAL_UNITS
    ):
        raise InputError(f"The critical constants of {name} must be single positive numbers.")
    Tc, Pc = entry.get(_TC, point.Tc), entry.get(_PC, point.Pc)
    Vc = _volume(entry) or point.Vc * (Tc / point.Tc) * (point.Pc / Pc)
    return checked(CriticalPoint(Tc, Pc, Vc, entry.get(_OMEGA, point.omega)), name)


def checked(point: CriticalPoint, name: str) -> CriticalPoint:
    """Refuse constants that no substance has, which usually means a wrong unit."""
    Zc = point.Pc * point.Vc / (R * point.Tc)
    if not (0.1 < Zc < 0.6 and -1 < point.omega < 3 and 1 < point.Tc < 2e4 and 1e3 < point.Pc < 1e10):
        raise InputError(
            f"The critical constants of {name} are not plausible: Tc = {point.Tc:.6g} K, "
            f"pc = {point.Pc:.6g} Pa, Zc = {Zc:.3g}, acentric factor {point.omega:.3g}. Check their units."
        )
    return point
