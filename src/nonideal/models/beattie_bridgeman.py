"""Beattie and Bridgeman: p = (RT/v²)(1 − c/(vT³))(v + B₀(1 − b/v)) − A₀(1 − a/v)/v² (Tarish's Eq. 4).

A₀ mixes as the a of `cubic`, and the other four constants linearly.
"""

from cantera import gas_constant as R

from nonideal.expressions import Expr, sqrt
from nonideal.models.closure import Component, Numbers, ValidRange
from nonideal.models.cubic import one_fluid_attraction
from nonideal.models.entry_checks import has_own
from nonideal.models.printed_sets import BorrowingClosure, PrintedSets
from nonideal.models.tracing import Mix

_UNITS = {"A0": "Pa*m^6/kmol^2", "a": "m^3/kmol", "B0": "m^3/kmol", "b": "m^3/kmol", "c": "m^3*K^3/kmol"}
_PRINTED = PrintedSets("beattie-bridgeman", {"N2": "nitrogen.yaml"}, _UNITS)


def _beattie_bridgeman(T: Expr, rho: Expr, mix: Mix) -> Expr:
    attraction = one_fluid_attraction(mix, lambda species: sqrt(species.A0)) / (R * T)
    a, B0, b, cold = mix.mean(mix.a), mix.mean(mix.B0), mix.mean(mix.b), mix.mean(mix.c) / T**3
    # Multiplied out, the equation is Z = 1 + Bρ + Cρ² + Dρ³.
    B, C, D = B0 - attraction - cold, attraction * a - B0 * (b + cold), B0 * b * cold
    return B * rho + C / 2 * rho**2 + D / 3 * rho**3


def _constants(component: Component) -> Numbers:
    if has_own(component, list(_UNITS), positive=["A0"]):
        return {key: component.entry[key] for key in _UNITS}
    return _PRINTED.scaled_to(component)


BEATTIE_BRIDGEMAN = BorrowingClosure(
    name="beattie-bridgeman",
    citation="Beattie and Bridgeman, as in Tarish (2017)",
    alphar=_beattie_bridgeman,
    has_liquid=False,
    valid_range=ValidRange(T_max=3500.0, P_max=30e6, reduced_density_max=0.5),
    units=_UNITS,
    constants=_constants,
    printed=_PRINTED,
    pair_units={"kij": ""},
    sources=["tarish-2017"],
    default_sources=["tarish-2017"],
)
