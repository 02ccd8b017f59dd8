"""Harmens and Knapp: p = RT/(v − b) − aα/(v² + cbv − (c − 1)b²).

√α = 1 + A(1 − √Tr) − B(1 − 1/Tr) at every temperature. Mixing is as in `cubic`, with c = Σ xᵢcᵢ.
"""

import math

from cantera import gas_constant as R

from nonideal.errors import InputError
from nonideal.expressions import Expr, sqrt
from nonideal.models.closure import Closure, Component, Numbers, ValidRange
from nonideal.models.cubic import (
    SOAVE_BAND,
    SOAVE_SMOOTHING,
    covolume_limit,
    cubic_alphar,
    one_fluid_attraction,
)
from nonideal.models.entry_checks import has_own
from nonideal.models.smoothing import rounded_abs
from nonideal.models.tracing import Mix, Row

_LEAST_C = 2 * math.sqrt(2) - 2  # below this the denominator has no real roots


def _harmens_knapp(T: Expr, rho: Expr, mix: Mix) -> Expr:
    def root_a(s: Row) -> Expr:
        root_alpha = 1 + s.A - s.B - s.A / sqrt(s.T_alpha) * sqrt(T) + s.B * s.T_alpha / T
        return sqrt(s.a) * root_alpha

    def rounded_root_a(s: Row) -> Expr:
        return rounded_abs(root_a(s), s.band * sqrt(s.a))

    a = one_fluid_attraction(mix, rounded_root_a) + mix.like_pairs(
        root_a(mix) ** 2 - rounded_root_a(mix) ** 2
    )
    c = mix.mean(mix.c)
    spread = sqrt(c**2 + 4 * (c - 1))
    return cubic_alphar(T, rho, a, mix.mean(mix.b), (c + spread) / 2, (c - spread) / 2)


def _generalised(component: Component) -> dict[str, float]:
    """Harmens and Knapp's correlation in ω, as transcribed in pychemqt's documentation."""
    Tc, Pc, _, omega = component.critical
    omega = min(max(omega, 0.0), 1.0)  # its polynomials turn back outside this span
    zeta = 0.3211 - 0.08 * omega + 0.0384 * omega**2
    omega_b = zeta * (0.10770 + 0.76405 * zeta - 1.24282 * zeta**2 + 0.96210 * zeta**3)
    omega_a = 1 - 3 * zeta + 3 * zeta**2 + omega_b * (3 - 6 * zeta + omega_b)
    if omega <= 0.2:
        A, B = 0.5 + 0.27767 * omega + 2.17225 * omega**2, -0.022 + 0.338 * omega - 0.845 * omega**2
    else:
        A, B = 0.41311 + 1.14657 * omega, 0.0118
    a, b, c = omega_a * (R * Tc) ** 2 / Pc, omega_b * R * Tc / Pc, 1 + (1 - 3 * zeta) / omega_b
    return {"a": a, "b": b, "c": c, "A": A, "B": B}


def _constants(component: Component) -> Numbers:
    entry, numbers = component.entry, _generalised(component)
    if has_own(component, ["a", "b", "c"], positive=["a", "b", "alpha-temperature"]):
        numbers |= {key: entry[key] for key in ("a", "b", "c")}
    if numbers["c"] <= _LEAST_C:
        raise InputError(f"c of {component.name} must be above {_LEAST_C:.3f}.")
    if "alpha" in entry:
        numbers["A"], numbers["B"] = entry["alpha"]
    return numbers | {"T_alpha": entry.get("alpha-temperature", component.critical.Tc), "band": SOAVE_BAND}


HARMENS_KNAPP = Closure(
    name="harmens-knapp",
    citation="Harmens and Knapp (1980), doi:10.1021/i160075a010",
    alphar=_harmens_knapp,
    max_density=covolume_limit,
    valid_range=ValidRange(T_max=3500.0, P_max=30e6),
    units={"a": "Pa*m^6/kmol^2", "b": "m^3/kmol", "c": "", "alpha": "", "alpha-temperature": "K"},
    constants=_constants,
    fallback="a, b, c and alpha by corresponding states",
    pair_units={"kij": ""},
    smoothing=SOAVE_SMOOTHING,
    sources=["zakirov-2005"],
)
