"""CoolProp's fluids as catalogue entries, with their ideal-gas parts and limits. Units are SI, per kmol."""

import functools
import itertools
import math
from typing import Any, NamedTuple

import cantera as ct
import numpy as np

from nonideal.errors import InputError
from nonideal.models.reference.ideal_part import Term, heat_capacity_terms, integrals
from nonideal.models.reference.identification import find_equation, identify
from nonideal.models.reference.library import Equation, library
from nonideal.species.catalogue import KnownFluid, formula_of, known_fluids
from nonideal.thermo.ideal_gas import IdealGas

__all__ = ["Limits", "Offsets", "find_fluid", "fluid_names", "ideal_gas", "limits", "reference_offsets"]

_T_STANDARD = 298.15
_NASA9_POWERS = range(-2, 5)


class Limits(NamedTuple):
    """Where CoolProp holds a fluid's equation to be valid: K and Pa."""

    T_min: float
    T_max: float
    P_max: float


class Offsets(NamedTuple):
    """Our h (J/kmol) and s (J/kmol/K) less those on CoolProp's default reference state."""

    enthalpy: float
    entropy: float


class _Blend(ct.Species):
    """A fluid without a formula, such as air, which Cantera would give no mass."""

    @property
    def molecular_weight(self) -> float:
        return 1e3 * library().equations[self.name].molar_mass


def fluid_names() -> list[str]:
    """CoolProp's names of all its pure and pseudo-pure fluids."""
    return list(library().equations)


def find_fluid(name: str) -> KnownFluid | None:
    """The fluid with this CoolProp name, alias or CAS number: the catalogue's entry, or one like it."""
    equation = find_equation(name)
    return None if equation is None else _in_catalogue(equation.name) or _entry(equation.name)


def limits(known: KnownFluid) -> Limits:
    """The stated range of a fluid's reference equation."""
    equation = _equation(known)
    return Limits(equation.T_min, equation.T_max, equation.P_max)


def reference_offsets(known: KnownFluid) -> Offsets:
    """What `ideal_gas` adds to CoolProp's h and s; zero for a fluid that Cantera has no data for."""
    return _offsets(_equation(known).name)


def ideal_gas(known: KnownFluid) -> IdealGas:
    """CoolProp's ideal gas, with Cantera's h and s at 298.15 K where Cantera has the species."""
    equation = _equation(known)
    terms, R = heat_capacity_terms(equation), 1e3 * equation.R
    piece = np.array([math.inf, *[0.0] * 7, *_integration_constants(equation, _offsets(equation.name))])
    others: list[Term] = []
    for n, t, d in terms:
        if d == 0 and t in _NASA9_POWERS:
            piece[1 + _NASA9_POWERS.index(int(t))] += n
        else:
            others.append((n, t, d))
    weights, first_piece = np.array([1e3 * equation.molar_mass]), np.array([0, 1], np.int64)
    return IdealGas(weights, first_piece, piece[None], ct.one_atm, R, np.array(others, float).reshape(-1, 3))


def _equation(known: KnownFluid) -> Equation:
    equation = find_equation(known.identity.get("coolprop", ""))
    if equation is None:
        raise InputError(f"CoolProp {library().version} has no equation for {known.name}.")
    return equation


def _in_catalogue(name: str) -> KnownFluid | None:
    return next((one for one in known_fluids().values() if one.identity.get("coolprop") == name), None)


@functools.cache
def _nasa_species() -> list[ct.Species]:
    return list(ct.Species.list_from_file("nasa_gas.yaml"))


def _cantera_species(equation: Equation) -> ct.Species | None:
    if known := _in_catalogue(equation.name):
        return known.species
    formula = formula_of(equation.composition)
    isomers = (one for one in _nasa_species() if formula and formula_of(one.composition) == formula)
    return next((one for one in isomers if identify(one.name, one.molecular_weight) is equation), None)


def _integration_constants(equation: Equation, offsets: Offsets) -> tuple[float, float]:
    """What to add to the h/R and s/R of `integrals`, for entropy at one atmosphere."""
    T, P, h, s = equation.anchor
    _, bare_h, bare_s = integrals(heat_capacity_terms(equation), T)
    R = 1e3 * equation.R
    return h * T - bare_h + offsets.enthalpy / R, s + math.log(P / ct.one_atm) - bare_s + offsets.entropy / R


@functools.cache
def _offsets(name: str) -> Offsets:
    equation = library().equations[name]
    species = _cantera_species(equation)
    if species is None:
        return Offsets(0.0, 0.0)
    thermo, R = species.thermo, 1e3 * equation.R
    _, h, s = integrals(heat_capacity_terms(equation), _T_STANDARD)
    h_constant, s_constant = _integration_constants(equation, Offsets(0.0, 0.0))
    s -= math.log(thermo.reference_pressure / ct.one_atm)
    return Offsets(thermo.h(_T_STANDARD) - R * (h + h_constant), thermo.s(_T_STANDARD) - R * (s + s_constant))


def _fitted_thermo(equation: Equation) -> ct.SpeciesThermo:
    """NASA-9 pieces that follow `ideal_gas`, for code that needs a Cantera species."""
    terms, scale = heat_capacity_terms(equation), 1e3 * equation.R / ct.gas_constant
    constants = _integration_constants(equation, _offsets(equation.name))
    low, high = 0.8 * equation.T_min, max(1.5 * equation.T_max, 1000.0)
    joints = np.geomspace(low, high, 1 + math.ceil(math.log(high / low, 1.6)))
    powers, coefficients = np.array(_NASA9_POWERS), [len(joints) - 1.0]
    for low, high in itertools.pairwise(joints):
        T = low + (high - low) * (1 - np.cos(np.linspace(0, math.pi, 15))) / 2
        cp = [integrals(terms, one)[0] for one in T]
        a = np.linalg.lstsq((T[:, None] / high) ** powers, cp, rcond=None)[0] / high**powers
        fitted = integrals([(n, t, 0.0) for n, t in zip(a, powers.astype(float), strict=True)], low)
        b = np.subtract(integrals(terms, low), fitted)[1:] + constants
        coefficients += [low, high, *(scale * a), *(scale * b)]
    return ct.Nasa9PolyMultiTempRegion(joints[0], joints[-1], ct.one_atm, coefficients)


@functools.cache
def _entry(name: str) -> KnownFluid:
    equation = library().equations[name]
    species = (ct.Species if equation.composition else _Blend)(name, dict(equation.composition))
    species.thermo = _fitted_thermo(equation)
    identity = {"names": [name, *equation.aliases], "CAS": equation.CAS, "coolprop": name}
    data: dict[str, Any] = {
        "name": name,
        "composition": dict(equation.composition),
        "identity": identity | ({"pseudo-pure": True} if equation.pseudo_pure else {}),
        "critical-parameters": {
            "critical-temperature": f"{equation.T_critical!r} K",
            "critical-pressure": f"{equation.P_critical!r} Pa",
            "critical-molar-volume": f"{1e3 / equation.rho_critical!r} m^3/kmol",
            "acentric-factor": equation.acentric_factor,
            "source": f"CoolProp {library().version} ({equation.reference})",
        },
        "triple-point-temperature": f"{equation.T_triple!r} K",
    }
    if equation.T_boiling is not None:
        data["boiling-point-temperature"] = f"{equation.T_boiling!r} K"
    return KnownFluid(species, data)
