"""CoolProp's ideal-gas Helmholtz energy, recast as a heat capacity."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from nonideal.errors import InputError
from nonideal.models.reference.library import Equation

Term = tuple[float, float, float]  # a row of `IdealGas.terms`


def _mode(n: float, theta: float, c: float, d: float) -> Term:
    """n ln(c + d exp(θ/T)), less a part that adds nothing to cp."""
    return (n, -theta, d / c) if theta < 0 else (n, theta, c / d)


def _group_terms(group: Mapping[str, Any], Tr: float) -> Iterator[Term]:
    """A group's share of cv/R. Some are written for a Tc that is not quite the reducing temperature."""

    def rows(*keys: str) -> Iterator[tuple[float, ...]]:
        return zip(*(group[key] for key in keys), strict=True)

    match group["type"].removeprefix("IdealGasHelmholtz"):
        case "Lead" | "EnthalpyEntropyOffset":
            pass
        case "LogTau":
            yield group["a"], 0.0, 0.0
        case "CP0Constant":
            yield group["cp_over_R"], 0.0, 0.0
        case "Power":
            yield from ((-n * t * (t - 1) * Tr**t, -t, 0.0) for n, t in rows("n", "t"))
        case "CP0PolyT":
            yield from ((c * (group["Tc"] / Tr) ** t, t, 0.0) for c, t in rows("c", "t"))
        case "PlanckEinstein":
            yield from (_mode(n, -t * Tr, 1, -1) for n, t in rows("n", "t"))
        case "PlanckEinsteinFunctionT":
            yield from (_mode(n, -v * Tr / group["Tcrit"], 1, -1) for n, v in rows("n", "v"))
        case "PlanckEinsteinGeneralized":
            yield from (_mode(n, t * Tr, c, d) for n, t, c, d in rows("n", "t", "c", "d"))
        case "CP0AlyLee":
            constant, sinh, sinh_T, cosh, cosh_T = group["c"]
            yield constant, 0.0, 0.0
            yield _mode(sinh, -2 * sinh_T * Tr / group["Tc"], 1, -1)
            yield _mode(-cosh, -2 * cosh_T * Tr / group["Tc"], 1, 1)
        case _:
            raise InputError(f"This release of nonideal cannot evaluate CoolProp's {group['type']} terms.")


def heat_capacity_terms(equation: Equation) -> list[Term]:
    """The terms of the ideal gas's cp/R."""
    terms = [term for group in equation.alpha0 for term in _group_terms(group, equation.T_reducing)]
    return [(1.0, 0.0, 0.0), *(term for term in terms if term[0])]


def integrals(terms: list[Term], T: float) -> tuple[float, float, float]:
    """cp/R, h/R and s/R of these terms, with the integration constants of the kernels."""
    cp = h = s = 0.0
    for n, t, d in terms:
        if d == 0:
            term = n * T**t
            cp += term
            h += term * T * (math.log(T) if t == -1 else 1 / (t + 1))
            s += term * (math.log(T) if t == 0 else 1 / t)
        else:
            e = d * math.exp(-t / T)
            energy = -n * t * e / (1 + e)
            cp += energy * t / (T * T * (1 + e))
            h += energy
            s += energy / T - n * math.log1p(e)
    return cp, h, s
