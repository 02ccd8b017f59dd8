"""The factors f(τ) and g(δ) that terms share, with their scaled derivatives."""

import math

from nonideal.compiled.numba_support import Pointer, kernel, offset
from nonideal.models.reference import layout as at


@kernel
def row_at(a: Pointer, slot: float) -> Pointer:
    """The row that a table refers to."""
    return offset(a, int(slot))


@kernel
def exponential_jet(value: float, u1: float, u2: float, u3: float) -> tuple[float, float, float, float]:
    """A function and three derivatives, from its value and the derivatives of its logarithm."""
    return value, value * u1, value * (u1 * u1 + u2), value * (u1 * (u1 * u1 + 3 * u2) + u3)


@kernel
def update_tau_factors(a: Pointer, tau: float) -> None:
    """Evaluate every f(τ)."""
    log_tau = math.log(tau)
    for start in range(int(a[at.TAU_FACTORS]), int(a[at.ENVELOPES]), at.TAU_SIZE):
        f = offset(a, start)
        t = f[at.TAU_T]
        u, u1, u2, u3 = t * log_tau, t, -t, 2 * t  # ln f, and its scaled derivatives by τ
        if f[at.TAU_C] != 0.0:
            m = f[at.TAU_M]
            v = -f[at.TAU_C] * math.exp(m * log_tau)
            u, u1, u2, u3 = u + v, u1 + m * v, u2 + m * (m - 1) * v, u3 + m * (m - 1) * (m - 2) * v
        gap, beta = tau - f[at.TAU_GAMMA], f[at.TAU_BETA]
        if beta != 0.0:
            u, u1, u2 = u - beta * gap * gap, u1 - 2 * beta * gap * tau, u2 - 2 * beta * tau * tau
        if f[at.TAU_B] != 0.0:
            beta = f[at.TAU_BETA_B]
            v = 1 / (f[at.TAU_B] + beta * gap * gap)
            q1, q2 = 2 * beta * gap * tau * v, 2 * beta * tau * tau * v
            u, u1, u2, u3 = u + v, u1 - v * q1, u2 + v * (2 * q1 * q1 - q2), u3 + 6 * v * q1 * (q2 - q1 * q1)
        value = math.exp(u) if u > -600.0 else 0.0  # subnormal numbers are slow
        f[0], f[1], f[2], f[3] = exponential_jet(value, -u1, u2 + 2 * u1, -(u3 + 6 * (u2 + u1)))


@kernel
def _power(a: Pointer, exponent: float) -> float:
    whole = int(exponent)
    if whole == exponent and 0 <= whole < at.POWER_COUNT:
        return a[at.POWERS + whole]
    return math.pow(a[at.POWERS + 1], exponent)


@kernel
def update_envelopes(a: Pointer, delta: float) -> None:
    """Evaluate what `delta_factor` needs."""
    power = 1.0
    for k in range(at.POWER_COUNT):
        a[at.POWERS + k] = power
        power *= delta
    for start in range(int(a[at.ENVELOPES]), int(a[at.DELTA_FACTORS]), at.ENVELOPE_SIZE):
        e = offset(a, start)
        m, eta, beta = e[at.ENVELOPE_L], e[at.ENVELOPE_ETA], e[at.ENVELOPE_BETA]
        v, gap = -e[at.ENVELOPE_C] * _power(a, m), delta - e[at.ENVELOPE_EPSILON]
        u = v - eta * gap * gap - beta * (delta - e[at.ENVELOPE_GAMMA])
        e[0] = 0.0 if u < -600.0 else math.exp(u)
        e[1] = m * v - (2 * eta * gap + beta) * delta
        e[2] = m * (m - 1) * v - 2 * eta * delta * delta
        e[3] = m * (m - 1) * (m - 2) * v


@kernel
def delta_factor(a: Pointer, g: Pointer) -> tuple[float, float, float, float]:
    """g(δ) and its scaled derivatives."""
    d, e = g[at.DELTA_D], row_at(a, g[at.DELTA_ENVELOPE])
    return exponential_jet(_power(a, d) * e[0], d + e[1], e[2] - d, e[3] + 2 * d)
