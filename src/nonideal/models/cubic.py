"""Redlich-Kwong, Soave and Peng-Robinson: p = RT/(v − b) − a/((v + δ₁b)(v + δ₂b)).

Mixing is van der Waals' one-fluid rule: b = Σ xᵢbᵢ and a = ΣΣ xᵢxⱼ (1 − kᵢⱼ) √(aᵢaⱼ).
"""

import math
from collections.abc import Callable, Mapping
from typing import Any

from cantera import gas_constant as R

from nonideal.errors import InputError
from nonideal.expressions import Expr, Value, exp, log, sqrt, where
from nonideal.models.closure import Closure, Component, Numbers
from nonideal.models.entry_checks import check_positive
from nonideal.models.smoothing import rounded_abs
from nonideal.models.tracing import Mix, Row

# a = Ωa (RTc)²/pc and b = Ωb RTc/pc put the critical point at (Tc, pc).
RK_OMEGA_A, RK_OMEGA_B = 1 / (9 * (2 ** (1 / 3) - 1)), (2 ** (1 / 3) - 1) / 3
PR_OMEGA_A, PR_OMEGA_B = 0.45723552892138218938, 0.077796073903888455972

# Half-widths of the rounded bands: in √α around its zero, and in 1 − T/Tc for Aznar's α.
SOAVE_BAND = 1e-7
AZNAR_BAND = 2e-3
SOAVE_SMOOTHING = {"band": 0.05}


def cubic_alphar(T: Expr, rho: Expr, a: Expr, b: Expr, delta1: Value, delta2: Value) -> Expr:
    """αʳ of the general cubic with δ₁ ≠ δ₂."""
    attraction = a / (R * T * b * (delta1 - delta2))
    return -log(1 - b * rho) - attraction * log((1 + delta1 * b * rho) / (1 + delta2 * b * rho))


def covolume_limit(T: Expr, mix: Mix) -> Expr:
    """1/b."""
    return 1 / mix.mean(mix.b)


def one_fluid_attraction(mix: Mix, root_a: Callable[[Row], Expr]) -> Expr:
    """ΣΣ xᵢxⱼ (1 − kᵢⱼ) √aᵢ √aⱼ, in O(N)."""
    return mix.mean(root_a(mix)) ** 2 - mix.listed_pairs(lambda i, j, pair: pair.kij * root_a(i) * root_a(j))


def _redlich_kwong(T: Expr, rho: Expr, mix: Mix) -> Expr:
    # As in Cantera, a = a₀ + a₁T with cross terms √(a₀ᵢa₀ⱼ) + T √(a₁ᵢa₁ⱼ).
    a0 = mix.mean(sqrt(mix.a0)) ** 2 + mix.listed_pairs(lambda i, j, pair: pair.extra_a0)
    a1 = mix.mean(sqrt(abs(mix.a1))) ** 2 + mix.like_pairs(mix.a1 - abs(mix.a1))
    a1 += mix.listed_pairs(lambda i, j, pair: pair.extra_a1)
    return cubic_alphar(T, rho, (a0 + a1 * T) / sqrt(T), mix.mean(mix.b), 1.0, 0.0)


def _soave_attraction(T: Expr, mix: Mix) -> Expr:
    def root_alpha(s: Row) -> Expr:
        soave = 1 + s.kappa - s.kappa / sqrt(s.T_alpha) * sqrt(T)
        cold = 1 - T / s.T_alpha
        aznar = s.aznar_m * cold * rounded_abs(cold, AZNAR_BAND) ** (s.aznar_gamma - 1)
        return where(s.aznar_gamma > 0, exp((aznar + s.aznar_n * (s.T_alpha / T - 1)) / 2), soave)

    def root_a(s: Row) -> Expr:
        # Soave's √α changes sign at about 10 Tc. Unrounded, the kink of |√α| would make the energy jump.
        return sqrt(s.a) * rounded_abs(root_alpha(s), s.band)

    return one_fluid_attraction(mix, root_a) + mix.like_pairs(mix.a * root_alpha(mix) ** 2 - root_a(mix) ** 2)


def _soave(T: Expr, rho: Expr, mix: Mix) -> Expr:
    return cubic_alphar(T, rho, _soave_attraction(T, mix), mix.mean(mix.b), 1.0, 0.0)


def _peng_robinson(T: Expr, rho: Expr, mix: Mix) -> Expr:
    return cubic_alphar(T, rho, _soave_attraction(T, mix), mix.mean(mix.b), 1 + sqrt(2), 1 - sqrt(2))


def _linear_in_T(a: Any) -> tuple[float, float]:
    return (a[0], a[1]) if isinstance(a, list) else (a, 0.0)


def _check_pair_of_constants(component: Component, a: float, b: float) -> None:
    if ("a" in component.entry) != ("b" in component.entry):
        raise InputError(f"The entry for {component.name} must have both a and b, or neither.")
    if a < 0 or b < 0:
        raise InputError(f"a and b of {component.name} must not be negative.")


def _redlich_kwong_constants(component: Component) -> Numbers:
    Tc, Pc, _, _ = component.critical
    a0, a1 = _linear_in_T(component.entry.get("a", RK_OMEGA_A * R**2 * Tc**2.5 / Pc))
    b = component.entry.get("b", RK_OMEGA_B * R * Tc / Pc)
    _check_pair_of_constants(component, a0, b)
    return {"a0": a0, "a1": a1, "b": b}


def _redlich_kwong_pair(first: Numbers, second: Numbers, entry: Mapping[str, Any]) -> Numbers:
    usual0, usual1 = math.sqrt(first["a0"] * second["a0"]), math.sqrt(abs(first["a1"] * second["a1"]))
    if "a" in entry:
        a0, a1 = _linear_in_T(entry["a"])
        return {"extra_a0": a0 - usual0, "extra_a1": a1 - usual1}
    return {"extra_a0": -entry["kij"] * usual0, "extra_a1": -entry["kij"] * usual1}


def _soave_constants(
    omega_a: float, omega_b: float, kappa: Callable[[float], float]
) -> Callable[[Component], Numbers]:
    def constants(component: Component) -> Numbers:
        Tc, Pc, _, omega = component.critical
        entry = component.entry
        a, b = entry.get("a", omega_a * (R * Tc) ** 2 / Pc), entry.get("b", omega_b * R * Tc / Pc)
        _check_pair_of_constants(component, a, b)
        m, n, gamma = entry.get("aznar-alpha", (0.0, 0.0, 0.0))
        if "aznar-alpha" in entry and gamma <= 0:
            raise InputError(f"The last number in the aznar-alpha of {component.name} must be positive.")
        check_positive(component, ["alpha-temperature"])
        # As in Cantera, α is 1 at the critical temperature that a and b imply.
        T_alpha = entry.get("alpha-temperature", a * omega_b / (b * omega_a * R))
        numbers = {"a": a, "b": b, "kappa": kappa(omega), "T_alpha": T_alpha, "band": SOAVE_BAND}
        return numbers | {"aznar_m": m, "aznar_n": n, "aznar_gamma": gamma}

    return constants


def _soave_pair(first: Numbers, second: Numbers, entry: Mapping[str, Any]) -> Numbers:
    return {"kij": 1 - entry["a"] / math.sqrt(first["a"] * second["a"]) if "a" in entry else entry["kij"]}


def _peng_robinson_kappa(omega: float) -> float:
    if omega <= 0.491:
        return 0.37464 + 1.54226 * omega - 0.26992 * omega**2
    # Cantera's coefficients, so that a file gives the same numbers in both. See docs/models.md.
    return 0.374642 + 1.487503 * omega - 0.164423 * omega**2 + 0.016666 * omega**3


_SOAVE_UNITS = {"a": "Pa*m^6/kmol^2", "b": "m^3/kmol", "aznar-alpha": "", "alpha-temperature": "K"}
_RK_A_UNITS = "Pa*m^6/kmol^2*K^0.5, Pa*m^6/kmol^2/K^0.5"

REDLICH_KWONG = Closure(
    name="redlich-kwong",
    citation="Redlich and Kwong (1949)",
    alphar=_redlich_kwong,
    max_density=covolume_limit,
    units={"a": _RK_A_UNITS, "b": "m^3/kmol"},
    constants=_redlich_kwong_constants,
    fallback="a and b by corresponding states",
    pair_units={"kij": "", "a": _RK_A_UNITS},
    pair_constants=_redlich_kwong_pair,
)
SOAVE_REDLICH_KWONG = Closure(
    name="soave-redlich-kwong",
    citation="Soave (1972)",
    alphar=_soave,
    max_density=covolume_limit,
    units=_SOAVE_UNITS,
    constants=_soave_constants(RK_OMEGA_A, RK_OMEGA_B, lambda w: 0.480 + 1.574 * w - 0.176 * w**2),
    fallback="a and b by corresponding states",
    pair_units={"kij": "", "a": _SOAVE_UNITS["a"]},
    pair_constants=_soave_pair,
    smoothing=SOAVE_SMOOTHING,
)
PENG_ROBINSON = Closure(
    name="peng-robinson",
    citation="Peng and Robinson (1976)",
    alphar=_peng_robinson,
    max_density=covolume_limit,
    units=_SOAVE_UNITS,
    constants=_soave_constants(PR_OMEGA_A, PR_OMEGA_B, _peng_robinson_kappa),
    fallback="a and b by corresponding states",
    pair_units={"kij": "", "a": _SOAVE_UNITS["a"]},
    pair_constants=_soave_pair,
    smoothing=SOAVE_SMOOTHING,
    sources=["zakirov-2005"],
)
