"""The fit of one unlike pair to CoolProp's mixture model."""

from collections.abc import Callable, Mapping
from types import SimpleNamespace
from typing import Any, NamedTuple

import numpy as np
from cantera import gas_constant as R
from CoolProp import CoolProp

from nonideal.fitting.minimax import Array, Rows, at_least, close_to, solve, stack
from nonideal.fitting.reference import ReferenceFluid, mixture_state, sample
from nonideal.fitting.series import Derivatives, differentiate
from nonideal.models import virial_mixing as rules
from nonideal.models.virial_series import (
    HIGHER,
    MAX_REDUCED_DENSITY,
    PAIR_TERMS,
    SECOND,
    higher_terms,
    second_terms,
)

_MOLE_FRACTIONS = (0.001, 0.01, 0.03, 0.08, 0.15, 0.25, 0.5, 0.75, 0.85, 0.92, 0.97, 0.99, 0.999)
_TEMPERATURES = (
    200,
    225,
    250,
    275,
    300,
    340,
    400,
    470,
    550,
    650,
    750,
    900,
    1100,
    1400,
    1800,
    2400,
    3000,
    6000,
)
_REDUCED_DENSITIES = (0.002, 0.02, 0.05, 0.1, 0.17, 0.25, 0.35, 0.5, 0.65, 0.8, 1.0, 1.2, 1.4, 1.6, 2.0)
_DENSITY_EXPONENTS = np.array([1, *(d for d, _ in HIGHER), *[1] * len(SECOND), *(d for d, _ in PAIR_TERMS)])
_KNOWN = 1 + len(HIGHER)  # the leading columns, which the pure fits and the rules fix


class Fitted(NamedTuple):
    """A fluid and its coefficients."""

    fluid: ReferenceFluid
    coefficients: Array

    @property
    def constants(self) -> dict[str, float]:
        fluid = self.fluid
        own = rules.species_constants(fluid.Tc, fluid.Vc, list(self.coefficients), fluid.Vc, fluid.omega)
        return {"Tc": fluid.Tc, "Pc": fluid.Pc, "Vc": fluid.Vc, **own}


class _Binary(SimpleNamespace):
    """The numerical twin of `Mix`, for two species whose pair is not listed."""

    def __init__(self, first: Mapping[str, float], second: Mapping[str, float], x: float) -> None:
        super().__init__(
            x=np.array([x, 1 - x]), **{key: np.array([first[key], second[key]]) for key in first}
        )

    def mean(self, values: Array) -> float:
        return float(self.x @ values)

    def like_pairs(self, values: Array) -> float:
        return float(self.x**2 @ values)

    def listed_pairs(self, per_pair: Callable[..., Any]) -> float:
        return 0.0


def _series(blend: rules.Blend, x: float, T: Array, density: Array) -> tuple[Derivatives, Derivatives]:
    """The mixture without a listed pair, and the pair's terms that can be added to it."""

    def terms(T: Array) -> Array:
        higher = higher_terms(density * blend.volume, blend.temperature / T, np.where)
        known = [density * blend.second_coefficient(T, np.where)]
        known += [n * term for n, term in zip(blend.higher, higher, strict=True)]
        free = [density * term for term in second_terms(T, np.where)]
        free += [higher[HIGHER.index(term)] for term in PAIR_TERMS]
        return np.column_stack(known + [2 * x * (1 - x) * term for term in free])

    columns = differentiate(terms, T, _DENSITY_EXPONENTS)
    return (
        Derivatives(*(field[:, :_KNOWN].sum(axis=1) for field in columns)),
        Derivatives(*(field[:, _KNOWN:] for field in columns)),
    )


def _coldest_trusted(fluids: list[ReferenceFluid]) -> float:
    """Where CoolProp only estimates a pair, a cold vapour's equation runs wild in the other gas."""
    return max(190.0, *(fluid.Tc for fluid in fluids)) if is_estimate(*fluids) else 190.0


def _gas_states(fluids: list[ReferenceFluid], x: float, blend: rules.Blend) -> list[tuple[float, float]]:
    """States to 100 MPa that are clear of the mixture's critical region and not far inside its dew line."""
    coldest = _coldest_trusted(fluids)
    states: list[tuple[float, float]] = []
    for T in (T for T in _TEMPERATURES if T >= coldest):
        # Compressed gas holds many times more vapour than Raoult's law says, unless that is water.
        dew_pressures = [
            (2 if fluid.name == "Water" else 50) * fluid.saturated_vapour(T)[0] / share
            for fluid, share in zip(fluids, (x, 1 - x), strict=True)
            if fluid.Tc > T
        ]
        highest = min([100e6, *dew_pressures])
        densest = 2 if 1.18 * blend.temperature < T else 0.25 * min(1, T / blend.temperature) ** 8
        densities = [delta / blend.volume for delta in _REDUCED_DENSITIES if delta <= densest]
        states += [(T, density) for density in densities if density * R * T <= 2 * highest]
    return states


def _is_common(fluids: list[ReferenceFluid], x: float) -> bool:
    """Whether a composition is of the kind met in fuel gas and exhaust: little vapour, less if heavy."""
    limits = [
        1 if fluid.Tc < 200 else 0.25 if fluid.Vc < 0.1 else 0.16 if fluid.Vc < 0.15 else 0.04
        for fluid in fluids
    ]
    return x <= limits[0] and 1 - x <= limits[1]


def _bulk(fluids: list[ReferenceFluid]) -> float:
    """How much less uncommon compositions count: with large molecules CoolProp's B is far from quadratic."""
    return max(1.0, *(fluid.Vc / 0.1 for fluid in fluids)) ** 2


def _rows_at(first: Fitted, second: Fitted, x: float) -> Rows:
    def blend_at(x: float) -> rules.Blend:
        return rules.blend(_Binary(first.constants, second.constants, x))

    fluids, blend = [first.fluid, second.fluid], blend_at(x)
    state = mixture_state(fluids, [x, 1 - x])
    states = _gas_states(fluids, x, blend)
    T, density, P, ideal_cv, exact = sample(state, states)
    known, free = _series(blend, x, T, density)

    # dαʳ/dx is the difference between the two species' ln φ.
    step = 1e-5
    exact_slope, known_slope, free_slope = np.zeros_like(T), np.zeros_like(T), np.zeros_like(free.a00)
    for sign in (-1, 1):
        shifted = x + sign * step
        state.set_mole_fractions([shifted, 1 - shifted])
        exact_slope += sign * sample(state, states).residual.a00 / (2 * step)
        known_shifted, free_shifted = _series(blend_at(shifted), shifted, T, density)
        known_slope += sign * known_shifted.a00 / (2 * step)
        free_slope += sign * free_shifted.a00 / (2 * step)

    # Tolerances widen with the strength of attraction, and outside 250-2500 K and 20 MPa.
    attraction = np.maximum(-exact.a00, 0)
    looseness = 0.5 + 2 * attraction if _is_common(fluids, x) else (2 + 20 * attraction) * _bulk(fluids)
    looseness *= min(1, 0.5 + 5 * min(x, 1 - x))  # the errors of many minor species add up
    looseness *= np.minimum(1, 0.2 + 5 * density * blend.volume)
    looseness *= np.clip(P / 22e6, 1, None) ** 2 * np.where((T < 250) | (T > 2500), 4, 1)
    looseness[(exact.stiffness < 0.3) | (P > 120e6)] = np.inf
    trace = 10 if min(x, 1 - x) < 0.005 else 1  # its density shows only the error of the host's own fit
    cp = np.abs(exact.cp(ideal_cv))
    rows = [
        close_to(free.a01, exact.a01 - known.a01, 1e-3 * looseness * np.abs(exact.stiffness) * trace),
        close_to(free_slope, exact_slope - known_slope, 0.06 * looseness),
        close_to(
            exact.cp_response(free),
            exact.cp_response(exact) - exact.cp_response(known),
            0.04 * cp * looseness,
        ),
    ]

    return stack([*rows, _restraint_rows(fluids, blend, x)])


def _restraint_rows(fluids: list[ReferenceFluid], blend: rules.Blend, x: float) -> Rows:
    """Keep the corrections small, so that they carry over to other hosts, and the mixture stable."""
    taus = np.r_[0.01, 0.1:0.81:0.1, 0.85, 0.9, 0.94, 0.97, 1]
    grid = np.broadcast_arrays(taus[:, None], np.r_[0.2 : MAX_REDUCED_DENSITY + 0.1 : 0.15])
    tau, delta = (values.ravel() for values in grid)
    T = blend.temperature / tau
    known, free = _series(blend, x, T, delta / blend.volume)
    higher = free.a01 * (_DENSITY_EXPONENTS[_KNOWN:] > 1) / (2 * x * (1 - x))
    # Below either critical temperature a real mixture may split in two, so there only do no harm.
    supercritical = max(fluid.Tc for fluid in fluids) < T
    slack = np.where(supercritical | ((tau <= 0.8) & (known.stiffness > 0.2)), 1, np.inf)
    least_stiffness = 0.5 * np.minimum(known.stiffness, 0.2)
    return stack(
        [
            close_to(higher, 0, 3 * (delta**2 + delta**4)),
            at_least(2 * free.a01 + free.a02, least_stiffness - known.stiffness, 0.03 * slack),
            at_least(-free.a20, np.minimum(known.a20 - 0.3, 0), 0.2 * slack),
        ]
    )


def _air_rows(nitrogen: Fitted, oxygen: Fitted) -> Rows:
    """Densities from the equation fitted to air itself, with its argon taken as oxygen.

    It differs from the mixture model by up to 0.14 %, and these rows put the pair between the two.
    """
    x = 0.7812
    blend = rules.blend(_Binary(nitrogen.constants, oxygen.constants, x))
    states = _gas_states([nitrogen.fluid, oxygen.fluid], x, blend)
    T, density, P, _, exact = sample(CoolProp.AbstractState("HEOS", "Air"), states)
    known, free = _series(blend, x, T, density)
    tolerance = np.where((P < 25e6) & (T <= 2400), 2e-4 * exact.stiffness, np.inf)
    return close_to(free.a01, exact.a01 - known.a01, tolerance)


def fit_pair(first: Fitted, second: Fitted) -> tuple[Array, Array]:
    """The coefficients of Bᵢⱼ (m³/kmol), and the pair's corrections to the higher terms."""
    i, j = SimpleNamespace(**first.constants), SimpleNamespace(**second.constants)
    estimate = np.array([rules.estimated_cross(t, i, j) for t in SECOND], float)
    rows = [_rows_at(first, second, x) for x in _MOLE_FRACTIONS]
    if (first.fluid.name, second.fluid.name) == ("Nitrogen", "Oxygen"):
        rows.append(_air_rows(first, second))

    # Where the mixture model says nothing, as in cold gas, stay near corresponding states.
    T = np.geomspace(45, 6000, 50)
    second_only = differentiate(lambda T: np.column_stack(second_terms(T, np.where)), T, np.ones(len(SECOND)))
    scale = np.abs(second_only.a00 @ estimate) + (i.Vc + j.Vc) / 4
    unknown = _coldest_trusted([first.fluid, second.fluid]) > 1.1 * T
    padding = np.zeros((len(T), len(PAIR_TERMS)))
    rows += [
        close_to(np.c_[second_only.a00, padding], 0, np.where(unknown, 0.03, 0.5) * scale),
        at_least(-np.c_[second_only.a00, padding], -0.2 * scale, np.where(T < 250, 0.003, np.inf) * scale),
        close_to(np.c_[second_only.a20, padding], 0, 5 * scale),
        close_to(np.eye(len(SECOND) + len(PAIR_TERMS))[len(SECOND) :], 0, 0.5),
    ]
    correction = solve(stack(rows), power=2)
    return estimate + correction[: len(SECOND)], correction[len(SECOND) :]


def is_estimate(first: ReferenceFluid, second: ReferenceFluid) -> bool:
    """Whether CoolProp's model of this pair is a bare combining rule, fitted to no mixture data."""
    state = mixture_state([first, second], [0.5, 0.5])
    return all(state.get_binary_interaction_double(0, 1, key) == 1 for key in ("gammaT", "gammaV"))


def pair_source(first: ReferenceFluid, second: ReferenceFluid) -> str:
    """CoolProp's key for the paper that gives the pair's parameters."""
    numbers = [fluid.state.fluid_param_string("CAS") for fluid in (first, second)]
    try:
        return str(CoolProp.get_mixture_binary_pair_data(*numbers, "BibTeX"))
    except ValueError:  # CoolProp stores each pair in one order only
        return str(CoolProp.get_mixture_binary_pair_data(*reversed(numbers), "BibTeX"))
