"""Which of CoolProp's fluids a name or a mechanism's species is."""

import functools
import math
import re
from collections.abc import Mapping

import cantera as ct

from nonideal.models.closure import Component
from nonideal.models.reference.library import Equation, library

# How mechanisms and Cantera's nasa_gas.yaml spell isomers that CoolProp knows by other names.
_SPELLINGS = {
    "1-Butene": ["C4H8-1", "1-C4H8", "C4H8,1-butene"],
    "IsoButene": ["iC4H8", "iXC4H8", "isobutylene", "C4H8,isobutene"],
    "cis-2-Butene": ["cC4H8-2", "C4H8,cis2-buten"],
    "trans-2-Butene": ["C4H8-2", "2-C4H8", "C4H8,tr2-butene"],
    "Propyne": ["pC3H4", "C3H4-p", "pXC3H4", "CH3CCH", "C3H4,propyne"],
    "CycloPropane": ["cC3H6", "C3H6,cyclo-"],
    "Isopentane": ["iC5H12", "C5H12,i-pentane"],
    "Neopentane": ["neoC5H12", "CH3C(CH3)2CH3"],
    "Cyclopentane": ["cC5H10", "CPT", "C5H10,cyclo-"],
    "Isohexane": ["iC6H14", "iC6"],
    "CycloHexane": ["cC6H12", "CHX", "cyC6H12", "C6H12,cyclo-"],
    "EthylBenzene": ["C6H5C2H5", "A1C2H5", "C8H10,ethylbenz"],
    "Acetone": ["CH3COCH3", "C3H6O,acetone"],
    "EthyleneOxide": ["C2H4O1-2", "cC2H4O", "oxirane", "C2H4O,ethylen-o"],
    "DiethylEther": ["C2H5OC2H5", "DEE"],
    "DimethylCarbonate": ["CH3OCOOCH3", "DMC"],
}


def _plain(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower())


def _names(equation: Equation) -> list[str]:
    return [equation.name, *equation.aliases, equation.CAS]


@functools.cache
def _by_name() -> dict[str, Equation]:
    equations = library().equations.values()
    aliases = {name.lower(): equation for equation in equations for name in _names(equation)}
    return aliases | {equation.name.lower(): equation for equation in equations}


def find_equation(name: str) -> Equation | None:
    """The fluid with this CoolProp name, alias or CAS number, in any letter case."""
    return _by_name().get(name.strip().lower())


@functools.cache
def _formula_weights() -> list[tuple[float, Equation]]:
    return [
        (ct.Species(equation.name, dict(equation.composition)).molecular_weight, equation)
        for equation in library().equations.values()
        if equation.composition
    ]


def _has_no_isomers(composition: Mapping[str, int]) -> bool:
    carbons, others = composition.get("C", 0), [n for atom, n in composition.items() if atom != "C"]
    if carbons == 2 and not composition.keys() & {"O", "N", "S"}:
        return sum(others) - max(others) <= 1  # as in C2F6 and C2H3Cl, but not in C2H4Cl2
    return carbons <= 1


def identify(name: str, molecular_weight: float) -> Equation | None:
    """The fluid with a species' composition, and with its name where that composition has isomers.

    Compositions are compared by Cantera's molecular weight, which to twelve digits no two of them share.
    """
    same = [
        one for weight, one in _formula_weights() if math.isclose(weight, molecular_weight, rel_tol=1e-12)
    ]
    for equation in same:
        if _plain(name) in map(_plain, [*_names(equation), *_SPELLINGS.get(equation.name, [])]):
            return equation
    plain_forms = [one for one in same if not one.name.startswith(("Ortho", "Para"))]
    return plain_forms[0] if len(plain_forms) == 1 and _has_no_isomers(plain_forms[0].composition) else None


def equation_of(component: Component) -> Equation | None:
    """A species' reference equation, if CoolProp has one."""
    if "coolprop" in component.identity:
        return find_equation(component.identity["coolprop"])
    if component.identity:
        return find_equation(component.identity.get("CAS", ""))
    return identify(component.name, component.molecular_weight)
