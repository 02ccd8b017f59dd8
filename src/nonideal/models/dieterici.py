"""Dieterici: p = RT exp(−a/(RTv))/(v − b). Mixing is as in `cubic`."""

import math

from cantera import gas_constant as R
from numpy.polynomial.legendre import leggauss

from nonideal.expressions import Expr, exp, log
from nonideal.models.closure import Closure
from nonideal.models.cubic import covolume_limit
from nonideal.models.tracing import Mix
from nonideal.models.van_der_waals import QUALITATIVE_RANGE, constant_attraction, from_critical_point

_NODES = 14  # enough for 1e-10 in p, in gas and liquid


def _dieterici(T: Expr, rho: Expr, mix: Mix) -> Expr:
    """αʳ = ∫₀¹ (Z(tρ) − 1)/t dt, which has no elementary form.

    The pole at v = b is integrated exactly. What is left is an entire function of t, on which Gauss-Legendre
    quadrature converges faster than any power.
    """
    b = mix.mean(mix.b)
    packing, strength = b * rho, constant_attraction(mix) / (R * T * b)
    residue = exp(-strength)
    alphar = -residue * log(1 - packing)
    for node, weight in zip(*leggauss(_NODES), strict=True):
        t = float(node + 1) / 2
        without_pole = (exp(-t * (strength * packing)) - t * (residue * packing)) / (1 - t * packing)
        alphar += float(weight) / (2 * t) * (without_pole - 1)
    return alphar


DIETERICI = Closure(
    name="dieterici",
    citation="Dieterici, as in Zakirov (2005)",
    alphar=_dieterici,
    max_density=covolume_limit,
    valid_range=QUALITATIVE_RANGE,
    units={"a": "Pa*m^6/kmol^2", "b": "m^3/kmol"},
    constants=from_critical_point(4 / math.e**2, 1 / math.e**2),
    fallback="a and b by corresponding states",
    pair_units={"kij": ""},
    sources=["zakirov-2005"],
)
