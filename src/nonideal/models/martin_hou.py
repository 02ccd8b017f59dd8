"""Martin and Hou: p = RT/(v − b) + Σₙ (Aₙ + BₙT + Cₙ exp(−kT/Tc))/(v − b)ⁿ, n = 2 to 5 (Tarish's Eq. 6).

A mixture is one fluid with Vc = Σ xᵢVcᵢ and TcVc = ΣΣ xᵢxⱼ (1 − kᵢⱼ) √(TcᵢVcᵢTcⱼVcⱼ), whose constants, in
units of its Tc and Vc, are the mole-fraction means of the species'.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from cantera import gas_constant as R

from nonideal.errors import InputError
from nonideal.expressions import Expr, exp, log, sqrt
from nonideal.models.closure import Closure, Component, CriticalPoint, Numbers, ValidRange
from nonideal.models.cubic import one_fluid_attraction
from nonideal.models.entry_checks import has_own
from nonideal.models.tracing import Mix

_ORDERS = (2, 3, 4, 5)
_K = 5.475
_ZC_SPAN = (0.2, 0.33)  # the recipe's b is negative below 0.17, and above half of Vc from 0.41


class MartinHouConstants(NamedTuple):
    """b, and Aₙ, Bₙ and Cₙ for n = 2 to 5, in Pa, m³/kmol and K."""

    b: float
    A: Sequence[float]
    B: Sequence[float]
    C: Sequence[float]


def _martin_hou(T: Expr, rho: Expr, mix: Mix) -> Expr:
    Vc = mix.mean(mix.Vc)
    Tr = T * Vc / one_fluid_attraction(mix, lambda species: sqrt(species.Tc * species.Vc))
    free = 1 - mix.mean(mix.b) * Vc * rho
    cold = exp(-mix.mean(mix.k) * Tr)
    alphar = -log(free)
    for n in _ORDERS:
        A, B, C = (mix.mean(getattr(mix, f"{letter}{n}")) for letter in "ABC")
        alphar += ((A + C * cold) / Tr + B) / (n - 1) * (Vc * rho / free) ** (n - 1)
    return alphar


def _max_density(T: Expr, mix: Mix) -> Expr:
    return 1 / (mix.mean(mix.b) * mix.mean(mix.Vc))


def derive_constants(critical: CriticalPoint, T1: float, p1: float, k: float = _K) -> MartinHouConstants:
    """The constants from the critical point and the vapour pressure p1 at T1. See docs/models.md."""
    Tc, pc, vc, _ = critical
    Zc = min(max(pc * vc / (R * Tc), _ZC_SPAN[0]), _ZC_SPAN[1])
    vc = Zc * R * Tc / pc
    b = vc * (1 - (20.533 - 31.883 * Zc) / 15)
    w, RTc = vc - b, R * Tc
    # Each numerator at Tc, from p = pc and three vanishing derivatives by v.
    f2, f3 = 9 * pc * w**2 - 3.8 * RTc * w, 5.4 * RTc * w**2 - 17 * pc * w**3
    f4, f5 = 12 * pc * w**4 - 3.4 * RTc * w**3, 0.8 * RTc * w**4 - 3 * pc * w**5

    # The second virial coefficient is zero at the Boyle temperature, and points at the critical Z at T′.
    T_boyle = max(9.654291 + 2.505308 * Tc - 6.492324e-4 * Tc**2, 1.5 * Tc)
    T_prime = Tc * (0.9869 - 0.6751 * Zc)
    A2, B2, C2 = np.linalg.solve(
        [[1.0, T, math.exp(-k * T / Tc)] for T in (Tc, T_boyle, T_prime)],
        [f2, -b * R * T_boyle, -b * R * T_prime - (R * T_prime) ** 2 * (1 - Zc) / pc],
    ).tolist()

    # The isochores at vc and vc/2 are straight, and the first continues the vapour-pressure curve.
    u = vc / 2 - b
    C3 = C2 * (w**3 - u**3) / (u**2 - w**2)
    C5 = -C2 * w**3 - C3 * w**2
    t = T1 / Tc
    psi = -35 + 36 / t + 42 * math.log(t) - t**6
    slope = pc / Tc * (0.315 * psi - math.log(p1 / pc)) / (0.0838 * psi - math.log(t))
    B5 = (f5 - C5 * math.exp(-k)) / Tc
    B3 = slope * w**3 - R * w**2 - B2 * w - B5 / w**2
    A3 = f3 - B3 * Tc - C3 * math.exp(-k)
    return MartinHouConstants(b, (A2, A3, f4, 0.0), (B2, B3, 0.0, B5), (C2, C3, 0.0, C5))


def _constants(component: Component) -> Numbers:
    Tc, Pc, Vc, omega = component.critical
    entry = component.entry
    k = entry.get("k", _K)
    if has_own(component, MartinHouConstants._fields, positive=["b", "k"]):
        constants = MartinHouConstants(*(entry[key] for key in MartinHouConstants._fields))
    else:
        T1, p1 = entry.get("vapour-pressure", (0.7 * Tc, Pc * 10 ** (-1 - omega)))  # the definition of ω
        if not (0 < T1 < Tc and 0 < p1 < Pc):
            raise InputError(f"The vapour-pressure of {component.name} must lie below its critical point.")
        constants = derive_constants(component.critical, T1, p1, k)
    numbers = {"b": constants.b / Vc, "k": k}
    for n, A, B, C in zip(_ORDERS, constants.A, constants.B, constants.C, strict=True):
        scale = R * Tc * Vc ** (n - 1)
        numbers |= {f"A{n}": A / scale, f"B{n}": B * Tc / scale, f"C{n}": C / scale}
    return numbers


def _series_units(suffix: str = "") -> str:
    return ", ".join(f"Pa*m^{3 * n}/kmol^{n}{suffix}" for n in _ORDERS)


MARTIN_HOU = Closure(
    name="martin-hou",
    citation="Martin and Hou, as in Tarish (2017); constants derived",
    alphar=_martin_hou,
    max_density=_max_density,
    has_liquid=False,
    valid_range=ValidRange(T_max=3500.0, P_max=30e6, reduced_density_max=1.5),
    units={
        "vapour-pressure": "K, Pa",
        "k": "",
        "b": "m^3/kmol",
        "A": _series_units(),
        "B": _series_units("/K"),
        "C": _series_units(),
    },
    constants=_constants,
    fallback="derived by corresponding states",
    pair_units={"kij": ""},
    sources=["tarish-2017"],
)
