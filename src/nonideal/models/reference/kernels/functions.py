"""The functions of models/residual.py for the multi-fluid model."""

from nonideal.compiled.numba_support import Pointer, kernel, offset
from nonideal.models import residual as r
from nonideal.models.reference import layout as at
from nonideal.models.reference.kernels.factors import (
    delta_factor,
    row_at,
    update_envelopes,
    update_tau_factors,
)
from nonideal.models.reference.kernels.jets import ZERO, Jet, outer, plus
from nonideal.models.reference.kernels.reducing import moment, update_reducing, update_reducing_slopes
from nonideal.models.reference.kernels.singular import singular_term


@kernel
def on_composition(a: Pointer, species: Pointer, n: int, pairs: Pointer, n_pairs: int) -> None:
    """The reducing functions, and the weight of each function."""
    for start in range(int(a[at.FUNCTIONS]), int(a[at.END]), at.FUNCTION_SIZE):
        a[start + at.FUNCTION_WEIGHT] = 0.0
    for k in range(n):
        x = species[k]
        share = species[at.SHARE * n + k] + x * x * species[at.OWN_SHARE * n + k]
        row_at(a, species[at.FIRST_FUNCTION * n + k])[at.FUNCTION_WEIGHT] += x * (1 - share)
        row_at(a, species[at.SECOND_FUNCTION * n + k])[at.FUNCTION_WEIGHT] += x * share
    for i in range(n_pairs):
        weight = pairs[i] * pairs[n_pairs + i] * pairs[at.PAIR_F * n_pairs + i]
        row_at(a, pairs[at.PAIR_FUNCTION * n_pairs + i])[at.FUNCTION_WEIGHT] += weight
    update_reducing(a, species, n, pairs, n_pairs)
    a[at.HOT_LIMIT], a[at.COLD_LIMIT] = moment(species, n, at.HOT_DELTA), moment(species, n, at.COLD_DELTA)


@kernel
def on_temperature(a: Pointer, species: Pointer, n: int, pairs: Pointer, n_pairs: int) -> None:
    """Nothing depends on T alone, since τ depends on the composition."""


@kernel
def on_isotherm(a: Pointer, species: Pointer, n: int, pairs: Pointer, n_pairs: int) -> None:
    """Gather all terms into one coefficient for each g(δ)."""
    update_tau_factors(a, a[at.T_REDUCING] / a[r.T])
    for start in range(int(a[at.DELTA_FACTORS]), int(a[at.TERMS]), at.DELTA_SIZE):
        for order in range(4):
            a[start + at.DELTA_COEFFICIENT + order] = 0.0
    for start in range(int(a[at.FUNCTIONS]), int(a[at.END]), at.FUNCTION_SIZE):
        function = offset(a, start)
        weight = function[at.FUNCTION_WEIGHT]
        if weight != 0.0:
            for term in range(int(function[at.FUNCTION_START]), int(function[at.FUNCTION_END]), at.TERM_SIZE):
                w, f = weight * a[term + at.TERM_N], row_at(a, a[term + at.TERM_TAU])
                c = offset(row_at(a, a[term + at.TERM_DELTA]), at.DELTA_COEFFICIENT)
                c[0], c[1], c[2], c[3] = c[0] + w * f[0], c[1] + w * f[1], c[2] + w * f[2], c[3] + w * f[3]
    # A cold isotherm can have false loops at the densities that only a hot fluid reaches unfrozen.
    limit = a[at.HOT_LIMIT] if a[r.T] > a[at.T_REDUCING] else a[at.COLD_LIMIT]
    a[r.MAX_DENSITY] = limit / a[at.V_REDUCING]


@kernel
def _singular_part(a: Pointer) -> Jet:
    tau, delta, total = a[at.T_REDUCING] / a[r.T], a[r.RHO] * a[at.V_REDUCING], ZERO
    for start in range(int(a[at.SINGULAR_TERMS]), int(a[at.FUNCTIONS]), at.SINGULAR_SIZE):
        weight = row_at(a, a[start + at.SINGULAR_FUNCTION])[at.FUNCTION_WEIGHT]
        if weight != 0.0:
            total = plus(total, weight, singular_term(offset(a, start + at.SINGULAR_CONSTANTS), tau, delta))
    return total


@kernel
def pressure(a: Pointer, species: Pointer, n: int, pairs: Pointer, n_pairs: int) -> None:
    """ALPHA_D and ALPHA_DD."""
    update_envelopes(a, a[r.RHO] * a[at.V_REDUCING])
    singular = _singular_part(a)
    first, second = singular[2], singular[5]
    for start in range(int(a[at.DELTA_FACTORS]), int(a[at.TERMS]), at.DELTA_SIZE):
        coefficient = a[start + at.DELTA_COEFFICIENT]
        if coefficient != 0.0:
            g = delta_factor(a, offset(a, start))
            first, second = first + coefficient * g[1], second + coefficient * g[2]
    a[r.ALPHA_D], a[r.ALPHA_DD] = first, second


@kernel
def _mixture_jet(a: Pointer) -> Jet:
    """The mixture's αʳ. Leaves each g(δ) in its row."""
    update_envelopes(a, a[r.RHO] * a[at.V_REDUCING])
    total = _singular_part(a)
    for start in range(int(a[at.DELTA_FACTORS]), int(a[at.TERMS]), at.DELTA_SIZE):
        row, c = offset(a, start), offset(a, start + at.DELTA_COEFFICIENT)
        g = delta_factor(a, row)
        row[0], row[1], row[2], row[3] = g
        total = plus(total, 1.0, outer((c[0], c[1], c[2], c[3]), g))
    return total


@kernel
def helmholtz(a: Pointer, species: Pointer, n: int, pairs: Pointer, n_pairs: int) -> None:
    """ALPHA ... ALPHA_DD."""
    total = _mixture_jet(a)
    a[r.ALPHA], a[r.ALPHA_T], a[r.ALPHA_D], a[r.ALPHA_TT], a[r.ALPHA_TD], a[r.ALPHA_DD] = total[:6]


@kernel
def _update_functions(a: Pointer) -> None:
    """Each function on its own, after `_mixture_jet`."""
    for start in range(int(a[at.FUNCTIONS]), int(a[at.END]), at.FUNCTION_SIZE):
        function, total = offset(a, start), ZERO
        for term in range(int(function[at.FUNCTION_START]), int(function[at.FUNCTION_END]), at.TERM_SIZE):
            f, g = row_at(a, a[term + at.TERM_TAU]), row_at(a, a[term + at.TERM_DELTA])
            total = plus(total, a[term + at.TERM_N], outer((f[0], f[1], f[2], 0.0), (g[0], g[1], g[2], 0.0)))
        function[0], function[1], function[2], function[3], function[4], function[5] = total[:6]
    tau, delta = a[at.T_REDUCING] / a[r.T], a[r.RHO] * a[at.V_REDUCING]
    for start in range(int(a[at.SINGULAR_TERMS]), int(a[at.FUNCTIONS]), at.SINGULAR_SIZE):
        function = row_at(a, a[start + at.SINGULAR_FUNCTION])
        total = singular_term(offset(a, start + at.SINGULAR_CONSTANTS), tau, delta)
        for order in range(6):
            function[order] += total[order]


@kernel
def _fill_gradient(a: Pointer, species: Pointer, n: int, pairs: Pointer, n_pairs: int, orders: int) -> None:
    """A mole fraction acts through the weights of the functions, and through Tr and Vr."""
    _, T, D, TT, TD, DD, TTD, TDD, DDD, TTT = _mixture_jet(a)
    a[r.ALPHA_TTD], a[r.ALPHA_TDD], a[r.ALPHA_DDD] = TTD, TDD, DDD
    _update_functions(a)
    by_log_T = T, T + TT, TD, 2 * TT + TTT, TD + TTD, TDD
    by_log_rho = D, TD, D + DD, TTD, TD + TDD, 2 * DD + DDD
    update_reducing_slopes(a, species, n)
    T_block, V_block = offset(pairs, at.PAIR_T * n_pairs), offset(pairs, at.PAIR_V * n_pairs)
    for order in range(orders):
        by_Tr, by_Vr = -by_log_T[order] / a[at.T_REDUCING], by_log_rho[order] / a[at.V_REDUCING]
        for k in range(n):
            share = species[at.SHARE * n + k] + 3 * species[k] ** 2 * species[at.OWN_SHARE * n + k]
            species[(1 + order) * n + k] = (
                (1 - share) * row_at(a, species[at.FIRST_FUNCTION * n + k])[order]
                + share * row_at(a, species[at.SECOND_FUNCTION * n + k])[order]
                + by_Tr * species[at.T_SLOPE * n + k]
                + by_Vr * species[at.V_SLOPE * n + k]
            )
        for i in range(n_pairs):
            function = row_at(a, pairs[at.PAIR_FUNCTION * n_pairs + i])
            departure = pairs[at.PAIR_F * n_pairs + i] * function[order]
            first, second = at.BY_FIRST * n_pairs + i, at.BY_SECOND * n_pairs + i
            pairs[(2 + order) * n_pairs + i] = (
                pairs[n_pairs + i] * departure + by_Tr * T_block[first] + by_Vr * V_block[first]
            )
            pairs[(8 + order) * n_pairs + i] = (
                pairs[i] * departure + by_Tr * T_block[second] + by_Vr * V_block[second]
            )


@kernel
def gradient(a: Pointer, species: Pointer, n: int, pairs: Pointer, n_pairs: int) -> None:
    """The composition derivatives of ALPHA, ALPHA_T and ALPHA_D."""
    _fill_gradient(a, species, n, pairs, n_pairs, 3)


@kernel
def full_gradient(a: Pointer, species: Pointer, n: int, pairs: Pointer, n_pairs: int) -> None:
    """Those of all six, and the third derivatives."""
    _fill_gradient(a, species, n, pairs, n_pairs, 6)
