"""Benedict, Webb and Rubin's equation with Starling's three further constants D₀, E₀ and d (Frolov's Eq. 6):

p = ρRT + (B₀RT − A₀ − C₀/T² + D₀/T³ − E₀/T⁴)ρ² + (bRT − a − d/T)ρ³ + α(a + d/T)ρ⁶
    + (cρ³/T²)(1 + γρ²) exp(−γρ²)

The mixing rules and the correlation in ω are Han and Starling's, as transcribed in pychemqt.
"""

import math

import numpy as np
from cantera import gas_constant as R

from nonideal.expressions import Expr, exp
from nonideal.models.closure import Closure, Component, Numbers, ValidRange
from nonideal.models.entry_checks import has_own
from nonideal.models.printed_sets import BorrowingClosure, PrintedSets
from nonideal.models.tracing import Mix

_EIGHT_UNITS = {
    "A0": "Pa*m^6/kmol^2",
    "B0": "m^3/kmol",
    "C0": "Pa*m^6*K^2/kmol^2",
    "a": "Pa*m^9/kmol^3",
    "b": "m^6/kmol^2",
    "c": "Pa*m^9*K^2/kmol^3",
    "alpha": "m^9/kmol^3",
    "gamma": "m^6/kmol^2",
}
_ELEVEN_UNITS = _EIGHT_UNITS | {"D0": "Pa*m^6*K^3/kmol^2", "E0": "Pa*m^6*K^4/kmol^2", "d": "Pa*m^9*K/kmol^3"}
_PRINTED = PrintedSets(
    "benedict-webb-rubin", {"N2": "nitrogen.yaml", "N2O": "nitrous-oxide.yaml"}, _EIGHT_UNITS
)

# The constants that mix as square roots, each with the power of 1 − kᵢⱼ in its cross term; and as cube roots.
_SQUARES = {"A0": 1, "C0": 3, "D0": 4, "E0": 5, "gamma": 0}
_CUBES = ("a", "b", "c", "d", "alpha")

# name: (A, B, m, n) in constant = (A + Bω) Vcᵐ, times RTcⁿ where n is not zero.
_HAN_STARLING = {
    "B0": (0.443690, 0.115449, 1, 0),
    "A0": (1.28438, -0.920731, 1, 1),
    "C0": (0.356306, 1.70871, 1, 3),
    "gamma": (0.544979, -0.270896, 2, 0),
    "b": (0.528629, 0.349261, 2, 0),
    "a": (0.484011, 0.754130, 2, 1),
    "alpha": (0.0705233, -0.044448, 3, 0),
    "c": (0.504087, 1.32245, 2, 3),
    "D0": (0.0307452, 0.179433, 1, 4),
    "d": (0.0732828, 0.463492, 2, 2),
    "E0": (0.006450, -0.022143, 1, 5),
}
_OMEGA_SPAN = (0.0, 0.6)


def _mixed_as_square(mix: Mix, name: str) -> Expr:
    root = f"root_{name}"
    listed = mix.listed_pairs(
        lambda i, j, pair: ((1 - pair.kij) ** _SQUARES[name] - 1) * getattr(i, root) * getattr(j, root)
    )
    return mix.mean(getattr(mix, root)) ** 2 + listed + mix.like_pairs(getattr(mix, f"negative_{name}"))


def _alphar(T: Expr, rho: Expr, mix: Mix) -> Expr:
    A0, C0, D0, E0, gamma = (_mixed_as_square(mix, name) for name in _SQUARES)
    a, b, c, d, alpha = (mix.mean(getattr(mix, f"root_{name}")) ** 3 for name in _CUBES)
    second = mix.mean(mix.B0) - (A0 + C0 / T**2 - D0 / T**3 + E0 / T**4) / (R * T)
    attraction = (a + d / T) / (R * T)
    bell = 1 - (1 + gamma / 2 * rho**2) * exp(-gamma * rho**2)
    return (
        second * rho
        + (b - attraction) / 2 * rho**2
        + alpha * attraction / 5 * rho**5
        + c / (R * T**3 * gamma) * bell
    )


def _roots(constants: Numbers) -> Numbers:
    """What the mixing rules sum. A negative constant has no square root, and so no cross terms."""
    numbers = {"B0": constants["B0"]}
    for name in _SQUARES:
        value = constants.get(name, 0.0)
        numbers |= {f"root_{name}": math.sqrt(max(value, 0.0)), f"negative_{name}": min(value, 0.0)}
    return numbers | {f"root_{name}": np.cbrt(constants.get(name, 0.0)) for name in _CUBES}


def _han_starling(component: Component) -> Numbers:
    Tc, _, Vc, omega = component.critical
    omega = min(max(omega, _OMEGA_SPAN[0]), _OMEGA_SPAN[1])
    return {
        name: (A + B * omega * (math.exp(-3.8 * omega) if name == "E0" else 1))
        * Vc**m
        * (R * Tc**n if n else 1)
        for name, (A, B, m, n) in _HAN_STARLING.items()
    }


def _eight_constants(component: Component) -> Numbers:
    own = has_own(component, list(_EIGHT_UNITS), positive=["gamma"])
    return _roots(component.entry if own else _PRINTED.scaled_to(component))


def _eleven_constants(component: Component) -> Numbers:
    own = has_own(component, list(_ELEVEN_UNITS), positive=["gamma"])
    return _roots(component.entry if own else _han_starling(component))


BENEDICT_WEBB_RUBIN = BorrowingClosure(
    name="benedict-webb-rubin",
    citation="Benedict, Webb and Rubin, as in Zakirov (2005) and Tarish (2017)",
    alphar=_alphar,
    valid_range=ValidRange(T_max=3500.0, P_max=30e6, reduced_density_max=2.0),
    units=_EIGHT_UNITS,
    constants=_eight_constants,
    printed=_PRINTED,
    pair_units={"kij": ""},
    sources=["zakirov-2005", "tarish-2017"],
    default_sources=["zakirov-2005", "tarish-2017"],
)
STARLING = Closure(
    name="starling",
    citation="Starling and Kwok (1971), as in Frolov, Kuznetsov and Krueger (2009)",
    alphar=_alphar,
    valid_range=ValidRange(T_max=3500.0, P_max=30e6, reduced_density_max=2.8),
    units=_ELEVEN_UNITS,
    constants=_eleven_constants,
    fallback="Han and Starling's corresponding states",
    pair_units={"kij": ""},
    sources=["frolov-2009"],
    default_sources=["frolov-2009"],
)
