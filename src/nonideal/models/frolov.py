"""Frolov, Kuznetsov and Krueger's virial equation, Z = 1 + Bρ + (bρ)² + (bρ)³ (Eqs. 10 and 325)."""

from collections.abc import Callable

from cantera import gas_constant as R

from nonideal.errors import InputError
from nonideal.expressions import Expr, exp, sqrt
from nonideal.expressions.graph import ZERO
from nonideal.models import tsonopoulos
from nonideal.models.closure import Closure, Component, Numbers, ValidRange
from nonideal.models.entry_checks import check_positive
from nonideal.models.smoothing import continued_below, rounded_abs
from nonideal.models.tracing import Helmholtz, Mix

# B's terms in T⁻ⁿ, over all of the paper's species, and the name of each coefficient.
_B_TERMS = {n: f"B_{n}".replace(".", "_") for n in (0, 0.5, 1, 2, 3, 4, 5, 6, 8)}

# Eq. 15: λ = Σ coefficient τ^exponent, the second term times ρ/ρc.
_LAMBDA_DILUTE, _LAMBDA_DENSE = (0.19381, -0.587), (-0.03734, -0.1753)

GEOMETRIC_BAND = 0.02  # √|b − B| is rounded where |b − B| is below this share of b


def _pure_virial(T: Expr, mix: Mix) -> Expr:
    series = sum((getattr(mix, name) * T**-n for n, name in _B_TERMS.items()), ZERO)
    factor = mix.s_constant + mix.s_cold * exp(-mix.s_decay * T)  # Eqs. 232 and 277
    psi = mix.dip_sharpness * (T - mix.dip_T) ** 2
    dip = mix.dip_wide * exp(-0.6 * psi) + mix.dip_narrow * exp(-psi)  # Eq. 155
    return continued_below(series * factor - dip, T, mix.T_low)


def _dilute_covolume(T: Expr, mix: Mix) -> Expr:
    return mix.b_constant + mix.b_dilute * T ** _LAMBDA_DILUTE[1]


def _attraction_root(T: Expr, mix: Mix, B: Expr) -> Expr:
    """√|b − B| of Eq. 322, with b at zero density."""
    b = _dilute_covolume(T, mix)
    return sqrt(rounded_abs(b - B, GEOMETRIC_BAND * b))


def _corresponding_states(T: Expr, mix: Mix, B: Expr) -> Expr:
    cross = tsonopoulos.cross_virial
    fitted = mix.like_pairs(B - tsonopoulos.pure_virial(T, mix))
    listed = mix.listed_pairs(lambda i, j, pair: cross(T, i, j, pair.kij) - cross(T, i, j))
    return tsonopoulos.mixture_virial(T, mix) + fitted + listed


def _linear(T: Expr, mix: Mix, B: Expr) -> Expr:
    return mix.mean(B)  # Eq. 326


def _geometric(T: Expr, mix: Mix, B: Expr) -> Expr:
    root = _attraction_root(T, mix, B)
    return mix.like_pairs(B + root**2) - mix.mean(root) ** 2  # Eqs. 313 and 322


def _geometric_corrected(T: Expr, mix: Mix, B: Expr) -> Expr:
    # Eq. 318 drops (bᵢ + bₖ)/2 from the unlike pairs; this puts it back.
    b = _dilute_covolume(T, mix)
    return _geometric(T, mix, B) + mix.mean(b) - mix.like_pairs(b)


def _with_rule(mixture_virial: Callable[[Expr, Mix, Expr], Expr]) -> Helmholtz:
    def alphar(T: Expr, rho: Expr, mix: Mix) -> Expr:
        B = mixture_virial(T, mix, _pure_virial(T, mix))
        # b = a + dρ (Eqs. 16 and 326), and Eq. 22 expands Z in powers of ρ.
        a = mix.mean(mix.b_constant) + mix.mean(mix.b_dilute) * T ** _LAMBDA_DILUTE[1]
        d = mix.mean(mix.b_dense) * T ** _LAMBDA_DENSE[1]
        coefficients = [B, a**2, a**3 + 2 * a * d, 3 * a**2 * d + d**2, 3 * a * d**2, d**3]
        return sum((c / n * rho**n for n, c in enumerate(coefficients, start=1)), ZERO)

    return alphar


def _constants(component: Component) -> Numbers:
    Tc, Pc, Vc, omega = component.critical
    entry = component.entry
    check_positive(component, ["B-temperature"])
    if entry.get("lambda", 0.0) < 0:
        raise InputError(f"lambda of {component.name} must not be negative.")
    if "B-exponents" in entry and "B-coefficients" not in entry:
        raise InputError(f"{component.name} has B-exponents but no B-coefficients.")
    volume = R * Tc / Pc
    numbers = {"T_low": entry.get("minimum-temperature", min(280.0, Tc / 2))}
    if "lambda" in entry:
        numbers["b_constant"] = entry["lambda"] * volume  # Eq. 11
    else:
        numbers["b_dilute"] = _LAMBDA_DILUTE[0] * Tc ** -_LAMBDA_DILUTE[1] * volume
        numbers["b_dense"] = _LAMBDA_DENSE[0] * Tc ** -_LAMBDA_DENSE[1] * volume * Vc

    series: dict[float, float] = {n: f0 + omega * f1 for n, (f0, f1) in tsonopoulos.SERIES.items()}
    if "B-coefficients" in entry:
        exponents = entry.get("B-exponents", list(series))
        if len(exponents) != len(entry["B-coefficients"]) or not set(exponents) <= set(_B_TERMS):
            raise InputError(
                f"{component.name} needs one of the B-exponents {list(_B_TERMS)} for each B-coefficient."
            )
        series = dict(zip(exponents, entry["B-coefficients"], strict=True))
        if len(series) < len(exponents):
            raise InputError(f"The B-exponents of {component.name} must all differ.")
    scale, T_reducing = entry.get("B-scale", volume), entry.get("B-temperature", Tc)
    numbers |= {_B_TERMS[n]: scale * coefficient * T_reducing**n for n, coefficient in series.items()}
    numbers |= zip(("s_constant", "s_cold", "s_decay"), entry.get("B-factor", (1, 0, 0)), strict=True)
    numbers |= zip(
        ("dip_wide", "dip_narrow", "dip_T", "dip_sharpness"), entry.get("B-dip", (0,) * 4), strict=True
    )
    return numbers


FROLOV = Closure(
    name="frolov",
    citation="Frolov, Kuznetsov and Krueger (2009), doi:10.1134/S1990793109080090",
    alphar={
        "corresponding-states": _with_rule(_corresponding_states),
        "linear": _with_rule(_linear),
        "geometric": _with_rule(_geometric),
        "geometric-corrected": _with_rule(_geometric_corrected),
    },
    has_liquid=False,
    valid_range=ValidRange(T_min=280.0, T_max=3000.0, P_max=20e6, reduced_density_max=0.4),
    units={
        "lambda": "",
        "B-coefficients": "",
        "B-exponents": "",
        "B-scale": "m^3/kmol",
        "B-temperature": "K",
        "B-factor": ", , 1/K",
        "B-dip": "m^3/kmol, m^3/kmol, K, 1/K^2",
        "minimum-temperature": "K",
    },
    constants=_constants,
    constant_names=[*_B_TERMS.values(), "b_constant", "b_dilute", "b_dense"],
    pair_units={"kij": ""},
    sources=["frolov-2009"],
    default_sources=["frolov-2009"],
)
