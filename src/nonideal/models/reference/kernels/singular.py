"""The non-analytic terms of water and carbon dioxide: n Δᵇ δ ψ, with

Δ = θ² + B |δ − 1|²ᵃ,  θ = 1 − τ + A |δ − 1|^(1/β),  ψ = exp(−C (δ − 1)² − D (τ − 1)²).
"""

import math

from nonideal.compiled.numba_support import Pointer, kernel
from nonideal.models.reference.kernels.factors import exponential_jet
from nonideal.models.reference.kernels.jets import ZERO, Jet, Series, composed, outer, plus, times

_NEAREST = 2.220446049250313e-15  # to the critical point, where cv is infinite; CoolProp's choice
_NEGLIGIBLE = -55.0  # ln ψ
_ONE = (1.0, 0.0, 0.0, 0.0)


@kernel
def _power(x: float, k: float, scale: float) -> Series:
    """|x|ᵏ, and its nth derivatives times scaleⁿ."""
    value, step = math.pow(abs(x), k), scale / x
    first = value * k * step
    second = first * (k - 1) * step
    return value, first, second, second * (k - 2) * step


@kernel
def singular_term(constants: Pointer, tau: float, delta: float) -> Jet:
    """The term whose n, a, b, β, A, B, C and D these are."""
    n, a, b, beta = constants[0], constants[1], constants[2], constants[3]
    A, B, C, D = constants[4], constants[5], constants[6], constants[7]
    t = tau - 1 if abs(tau - 1) >= _NEAREST else _NEAREST
    d = delta - 1 if abs(delta - 1) >= _NEAREST else _NEAREST
    log_psi = -C * d * d - D * t * t
    if log_psi < _NEGLIGIBLE:
        return ZERO
    theta = plus(outer((-t, tau, -2 * tau, 6 * tau), _ONE), A, outer(_ONE, _power(d, 1 / beta, delta)))
    distance = plus(times(theta, theta), B, outer(_ONE, _power(d, 2 * a, delta)))
    u1, u2 = -2 * D * t * tau, -2 * D * tau * tau
    bell = outer(
        exponential_jet(n * math.exp(log_psi), -u1, u2 + 2 * u1, -6 * (u2 + u1)),
        exponential_jet(delta, 1 - 2 * C * d * delta, -1 - 2 * C * delta * delta, 2.0),
    )
    return times(composed(_power(distance[0], b, 1.0), distance), bell)
