"""Jets: a function of T and ρ with its scaled derivatives, as (α, T, D, TT, TD, DD, TTD, TDD, DDD, TTT)."""

from nonideal.compiled.numba_support import kernel

Jet = tuple[float, float, float, float, float, float, float, float, float, float]
Series = tuple[float, float, float, float]  # the same for a function of one variable

ZERO = (0.0,) * 10


@kernel
def outer(f: Series, g: Series) -> Jet:
    """f(T) g(ρ)."""
    (f0, f1, f2, f3), (g0, g1, g2, g3) = f, g
    return f0 * g0, f1 * g0, f0 * g1, f2 * g0, f1 * g1, f0 * g2, f2 * g1, f1 * g2, f0 * g3, f3 * g0


@kernel
def plus(p: Jet, w: float, q: Jet) -> Jet:
    """p + w q."""
    return (
        p[0] + w * q[0],
        p[1] + w * q[1],
        p[2] + w * q[2],
        p[3] + w * q[3],
        p[4] + w * q[4],
        p[5] + w * q[5],
        p[6] + w * q[6],
        p[7] + w * q[7],
        p[8] + w * q[8],
        p[9] + w * q[9],
    )


@kernel
def times(first: Jet, second: Jet) -> Jet:
    """The product, by Leibniz's rule."""
    p, pT, pD, pTT, pTD, pDD, pTTD, pTDD, pDDD, pTTT = first
    q, qT, qD, qTT, qTD, qDD, qTTD, qTDD, qDDD, qTTT = second
    return (
        p * q,
        pT * q + p * qT,
        pD * q + p * qD,
        pTT * q + 2 * pT * qT + p * qTT,
        pTD * q + pT * qD + pD * qT + p * qTD,
        pDD * q + 2 * pD * qD + p * qDD,
        pTTD * q + pTT * qD + 2 * (pTD * qT + pT * qTD) + pD * qTT + p * qTTD,
        pTDD * q + pDD * qT + 2 * (pTD * qD + pD * qTD) + pT * qDD + p * qTDD,
        pDDD * q + 3 * (pDD * qD + pD * qDD) + p * qDDD,
        pTTT * q + 3 * (pTT * qT + pT * qTT) + p * qTTT,
    )


@kernel
def composed(f: Series, inner: Jet) -> Jet:
    """f(inner), given the plain derivatives of f at the value of `inner`."""
    f0, f1, f2, f3 = f
    _, T, D, TT, TD, DD, TTD, TDD, DDD, TTT = inner
    return (
        f0,
        f1 * T,
        f1 * D,
        f2 * T * T + f1 * TT,
        f2 * T * D + f1 * TD,
        f2 * D * D + f1 * DD,
        f3 * T * T * D + f2 * (TT * D + 2 * T * TD) + f1 * TTD,
        f3 * T * D * D + f2 * (DD * T + 2 * D * TD) + f1 * TDD,
        f3 * D * D * D + 3 * f2 * D * DD + f1 * DDD,
        f3 * T * T * T + 3 * f2 * T * TT + f1 * TTT,
    )
