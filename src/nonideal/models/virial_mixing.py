"""The `virial` closure's mixing rules, as sums over species that do not depend on temperature.

B is quadratic in composition, as it must be. The higher terms are those of one fluid, whose coefficients are
means and whose reducing point follows van der Waals' rule. `mix` is a traced `Mix` or its twin in the fit.
"""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from cantera import gas_constant as R

from nonideal.models import tsonopoulos
from nonideal.models.virial_series import (
    COLD,
    HIGHER,
    PAIR_TERMS,
    SECOND,
    Value,
    Where,
    higher_terms,
    second_terms,
)

OMEGA_RANGE = (0.0, 1.0)  # corresponding states clip the acentric factor to this
_SIZE_RANGE = (0.057, 1.05)  # Vc, m³/kmol, over which `_size_factors` falls monotonically
_STEEP = [t for t in tsonopoulos.SERIES if t > 1]


class Blend(NamedTuple):
    """The one fluid that stands for a mixture."""

    volume: Value  # m³/kmol
    temperature: Value  # K
    second: list[Value]  # m³/kmol, the coefficients of `second_terms`
    higher: list[Value]

    def second_coefficient(self, T: Value, where: Where) -> Value:
        """B, m³/kmol."""
        return sum(b * term for b, term in zip(self.second, second_terms(T, where), strict=True))

    def alphar(self, T: Value, rho: Value, where: Where) -> Value:
        """αʳ at a molar density in kmol/m³."""
        terms = higher_terms(rho * self.volume, self.temperature / T, where)
        higher = sum(n * term for n, term in zip(self.higher, terms, strict=True))
        return rho * self.second_coefficient(T, where) + higher


def clipped_omega(omega: float) -> float:
    """The acentric factor as corresponding states use it."""
    return min(max(omega, OMEGA_RANGE[0]), OMEGA_RANGE[1])


def _size_factors(Vc: float) -> dict[str, float]:
    """What makes the Chueh-Prausnitz rule separable.

    That rule weakens term t of an unlike pair by r¹⁻ᵗ, r = Vcᵢⱼ/√(VcᵢVcⱼ). With Δ = ln(Vcᵢ/Vcⱼ), this agrees
    to second order with (1 + cos kΔ)/2, k² = (t − 1)/6, which splits into products of one-species factors.
    """
    size = math.log(min(max(Vc, _SIZE_RANGE[0]), _SIZE_RANGE[1]))
    angles = {t: size * math.sqrt((t - 1) / 6) for t in _STEEP}
    return {f"{f.__name__}_{t}": f(angle) for t, angle in angles.items() for f in (math.cos, math.sin)}


def species_constants(
    T_reducing: float, V_reducing: float, coefficients: Sequence[float], Vc: float, omega: float
) -> dict[str, float]:
    """The attributes of `mix` that these rules read, beside the critical point."""
    second = zip(SECOND, coefficients, strict=False)
    return {
        "T_reducing": T_reducing,
        "V_reducing": V_reducing,
        "shape": clipped_omega(omega),
        **_size_factors(Vc),
        **{f"B_{k}": n * V_reducing * (T_reducing / COLD) ** t for k, (t, n) in enumerate(second)},
        **{f"n_{k}": n for k, n in enumerate(coefficients[len(SECOND) :])},
    }


def pair_constants(
    second: Sequence[float] | None, higher: Sequence[float] | None, kij: float
) -> Mapping[str, float]:
    """A listed pair's attributes: its own B if it has one, or else the rule's with Tcᵢⱼ lowered by kᵢⱼ."""
    return {
        "estimated": float(second is None),
        "kij": kij,
        **{f"B_{k}": b for k, b in enumerate([0.0] * len(SECOND) if second is None else second)},
        **{f"n_{k}": n for k, n in enumerate([0.0] * len(PAIR_TERMS) if higher is None else higher)},
    }


def _separated(t: float, s: Any) -> list[tuple[float, Value, Value]]:
    """Term t of Tsonopoulos' Bᵢⱼ as Σ weight · f(i) g(j), before making it symmetric in i and j."""
    if t not in tsonopoulos.SERIES:
        return []
    f0, f1 = tsonopoulos.SERIES[int(t)]
    root = (R * s.Tc / s.Pc) ** 0.5 * (s.Tc / COLD) ** (t / 2)
    if t == 1:
        return [(f0, root, root)]
    shape = f0 + f1 * s.shape
    if t == 0:  # r = (∛Vcᵢ + ∛Vcⱼ)³ / 8√(VcᵢVcⱼ), expanded
        factors = [root * s.Vc ** (p / 3 - 0.5) for p in range(4)]
        return [(weight / 8, shape * factors[p], factors[3 - p]) for p, weight in enumerate((1, 3, 3, 1))]
    factors = [root, root * getattr(s, f"cos_{t}"), root * getattr(s, f"sin_{t}")]
    return [(0.5, shape * factor, factor) for factor in factors]


def estimated_cross(t: float, i: Any, j: Any) -> Value:
    """Term t of Bᵢⱼ by corresponding states, m³/kmol."""
    products = zip(_separated(t, i), _separated(t, j), strict=True)
    return sum(weight * (fi * gj + fj * gi) / 2 for (weight, fi, gi), (_, fj, gj) in products)


def _listed_second(k: int, i: Any, j: Any, pair: Any) -> Value:
    t = SECOND[k]
    return getattr(pair, f"B_{k}") + (pair.estimated * (1 - pair.kij) ** t - 1) * estimated_cross(t, i, j)


def _listed_higher(k: int, i: Any, j: Any, pair: Any) -> Value:
    return getattr(pair, f"n_{k}")


def blend(mix: Any) -> Blend:
    """Apply the rules."""
    second = [
        sum(weight * mix.mean(f) * mix.mean(g) for weight, f, g in _separated(t, mix))
        + mix.like_pairs(getattr(mix, f"B_{k}") - estimated_cross(t, mix, mix))
        + mix.listed_pairs(partial(_listed_second, k))
        for k, t in enumerate(SECOND)
    ]
    higher = [mix.mean(getattr(mix, f"n_{k}")) for k in range(len(HIGHER))]
    for k, term in enumerate(PAIR_TERMS):
        higher[HIGHER.index(term)] += mix.listed_pairs(partial(_listed_higher, k))

    size = mix.V_reducing ** (1 / 3)
    volume = (mix.mean(mix.V_reducing) + 3 * mix.mean(size**2) * mix.mean(size)) / 4
    temperature = mix.mean((mix.T_reducing * mix.V_reducing) ** 0.5) ** 2 / volume
    return Blend(volume, temperature, second, higher)
