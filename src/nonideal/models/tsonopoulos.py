"""Second virial coefficients by corresponding states: B = (Vc/Zc)(f₀ + ωf₁), Frolov's Eqs. 7-9.

For an unlike pair, Tc and Zc are geometric means, ∛Vc and ω arithmetic means.
"""

from cantera import gas_constant as R

from nonideal.expressions import Expr, Value, sqrt
from nonideal.expressions.graph import ZERO
from nonideal.models.tracing import Mix, Row

# n: the coefficients of τ⁻ⁿ in f₀ and f₁. Tsonopoulos has 0.1445; Frolov's tables need 0.14445.
SERIES = {
    0: (0.14445, 0.0637),
    1: (-0.33, 0.0),
    2: (-0.1385, 0.331),
    3: (-0.0121, -0.423),
    8: (-0.000607, -0.008),
}


def _second_virial(T: Expr, Tc: Value, volume: Value, omega: Value) -> Expr:
    return sum((volume * (f0 + omega * f1) * Tc**n * T**-n for n, (f0, f1) in SERIES.items()), ZERO)


def _critical_compressibility(s: Row) -> Expr:
    return s.Pc * s.Vc / (R * s.Tc)


def pure_virial(T: Expr, s: Row) -> Expr:
    """Bᵢᵢ, m³/kmol."""
    return _second_virial(T, s.Tc, R * s.Tc / s.Pc, s.omega)


def cross_virial(T: Expr, i: Row, j: Row, kij: Value = 0.0) -> Expr:
    """Bᵢⱼ, m³/kmol, with the pair's Tc lowered by the fraction kᵢⱼ."""
    Vc = ((i.Vc ** (1 / 3) + j.Vc ** (1 / 3)) / 2) ** 3
    Zc = sqrt(_critical_compressibility(i) * _critical_compressibility(j))
    return _second_virial(T, sqrt(i.Tc * j.Tc) * (1 - kij), Vc / Zc, (i.omega + j.omega) / 2)


def mixture_virial(T: Expr, mix: Mix) -> Expr:
    """ΣΣ xᵢxⱼBᵢⱼ in O(N): expanding (∛Vcᵢ + ∛Vcⱼ)³ turns each term into products of means."""
    size = mix.Vc ** (1 / 3)
    B = ZERO
    for n, (f0, f1) in SERIES.items():
        weight = mix.Tc ** (n / 2) / sqrt(_critical_compressibility(mix))
        # The sum is symmetric, so ωᵢ can stand for (ωᵢ + ωⱼ)/2.
        shaped = weight * (f0 + f1 * mix.omega) if f1 else weight
        pairs = sum(
            binomial * mix.mean(shaped * size**p) * mix.mean(weight * size ** (3 - p))
            for p, binomial in enumerate((1, 3, 3, 1))
        )
        B += pairs * ((1 if f1 else f0) / 8) * T**-n
    return B
