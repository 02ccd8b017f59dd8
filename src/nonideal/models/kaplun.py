"""Kaplun and Meshalkin: p = (RT/v)(1 + c/(v − b)) − a/v² (Eq. 14), and its case c = 2b (Eq. 7).

Entries are per unit mass, as in the paper. Mixing is as in `cubic`, with c = Σ xᵢcᵢ.
"""

import math

from cantera import gas_constant as R

from nonideal.expressions import Expr, Value, log
from nonideal.models.closure import Closure, Component, Numbers, ValidRange
from nonideal.models.cubic import covolume_limit
from nonideal.models.entry_checks import has_own
from nonideal.models.printed_sets import BorrowingClosure, PrintedSets
from nonideal.models.tracing import Mix
from nonideal.models.van_der_waals import constant_attraction

_CITATION = "Kaplun and Meshalkin"
_UNITS = {"a": "Pa*m^6/kg^2", "b": "m^3/kg", "c": "m^3/kg"}
# Ammonia is too polar to stand for another species.
_PRINTED = PrintedSets("kaplun-3", dict.fromkeys(["Ar", "CH4", "O2", "C3H8", "CO2"], "kaplun.yaml"), _UNITS)


def _alphar(T: Expr, rho: Expr, mix: Mix, c_over_b: Value) -> Expr:
    return -c_over_b * log(1 - mix.mean(mix.b) * rho) - constant_attraction(mix) / (R * T) * rho


def _molar(per_mass: Numbers, component: Component) -> Numbers:
    M = component.molecular_weight
    return {key: per_mass[key] * (M**2 if key == "a" else M) for key in _UNITS if key in per_mass}


def _two_constants(component: Component) -> Numbers:
    if has_own(component, ["a", "b"], positive=["a", "b"]):
        return _molar(component.entry, component)
    Tc, Pc, _, _ = component.critical
    return {"a": (R * Tc) ** 2 / (2 * Pc), "b": (3 * math.sqrt(3) - 5) / 2 * R * Tc / Pc}


def _three_constants(component: Component) -> Numbers:
    own = has_own(component, list(_UNITS), positive=list(_UNITS))
    return _molar(component.entry if own else _PRINTED.scaled_to(component), component)


KAPLUN_2 = Closure(
    name="kaplun-2",
    citation=f"{_CITATION}, Eq. 7",
    alphar=lambda T, rho, mix: _alphar(T, rho, mix, 2.0),
    max_density=covolume_limit,
    valid_range=ValidRange(T_max=1000.0, P_max=100e6),
    units={key: _UNITS[key] for key in ("a", "b")},
    constants=_two_constants,
    fallback="a and b by corresponding states",
    pair_units={"kij": ""},
    sources=["kaplun"],
)
KAPLUN_3 = BorrowingClosure(
    name="kaplun-3",
    citation=f"{_CITATION}, Eq. 14",
    alphar=lambda T, rho, mix: _alphar(T, rho, mix, mix.mean(mix.c) / mix.mean(mix.b)),
    max_density=covolume_limit,
    valid_range=ValidRange(T_max=1000.0, P_max=100e6),
    units=_UNITS,
    constants=_three_constants,
    printed=_PRINTED,
    pair_units={"kij": ""},
    sources=["kaplun"],
    default_sources=["kaplun"],
)
