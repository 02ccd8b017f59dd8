"""Rate constants and mass action, with Cantera's definitions."""

import math

from nonideal.compiled.numba_support import Pointer, call, kernel, offset
from nonideal.kinetics import structs as c
from nonideal.kinetics.structs import RateData
from nonideal.thermo.structs import H0, MU, S0, MixtureData

_LOG_HUGE = math.log(1e300)


@kernel
def _run(k: RateData, function: int, table: Pointer, rows: int) -> None:
    call(function, (k.T, table, rows, k.A, 0))  # these functions have no second table


@kernel
def _add_product(n: int, row: Pointer, column: Pointer, value: Pointer, x: Pointer, out: Pointer) -> None:
    """Add the product of a sparse matrix and x to `out`."""
    for i in range(n):
        at, by = offset(column, c.GROUP * i), offset(value, c.GROUP * i)
        out[row[i]] += (by[0] * x[at[0]] + by[1] * x[at[1]]) + (by[2] * x[at[2]] + by[3] * x[at[3]])


@kernel
def _update_temperature_terms(k: RateData, m: MixtureData, T: float) -> None:
    k.T[0] = T
    terms, n, log_T, inverse = k.terms, k.n_terms, math.log(T), 1 / T
    A, b, E = k.A, k.b, k.E
    for i in range(n):
        terms[i] = b[i] * log_T - E[i] * inverse
    gibbs, log_standard = k.activities, math.log(m.P_reference * inverse / m.R)
    h, s = offset(m.per_species, H0 * m.n_species), offset(m.per_species, S0 * m.n_species)
    for j in range(m.n_species):
        gibbs[j] = h[j] - s[j] - log_standard
    exponents = offset(terms, n)
    for i in range(k.terms_padded - n):
        exponents[i] = 0.0
    _add_product(k.n_change, k.change_row, k.change_column, k.change, gibbs, exponents)
    for i in range(k.n_reversible):
        exponents[i] = min(exponents[i], _LOG_HUGE)
    _run(k, k.exponentiate, terms, k.terms_padded)
    for i in range(n):
        terms[i] *= A[i]
    table, rows = k.falloff_table, k.falloff_rows
    for i in range(k.n_falloff):
        table[c.HIGH * rows + i], table[c.LOW * rows + i] = terms[k.falloff[i]], terms[k.low_term[i]]
    _run(k, k.fill_centres, table, rows)


@kernel
def _update_third_bodies(k: RateData, x: Pointer, rho: float, out: Pointer) -> None:
    reactions, default = k.third_body, k.default_efficiency
    for i in range(k.n_third_body):
        out[reactions[i]] = default[i]
    _add_product(k.n_efficiency, k.efficiency_row, k.efficiency_column, k.efficiency, x, out)
    for i in range(k.n_third_body):
        out[reactions[i]] *= rho


@kernel
def _apply_falloff(k: RateData, third_bodies: Pointer, constants: Pointer) -> None:
    table, rows, reactions = k.falloff_table, k.falloff_rows, k.falloff
    for i in range(k.n_falloff):
        table[c.COLLIDERS * rows + i] = third_bodies[reactions[i]]
    _run(k, k.fill_falloff, table, rows)
    for i in range(k.n_falloff):
        constants[reactions[i]] = table[c.CONSTANT * rows + i]


@kernel
def _level_constant(k: RateData, level: int) -> float:
    total = c.TINY
    for j in range(k.level_term_start[level], k.level_term_start[level + 1]):
        total += k.terms[j]
    return total


@kernel
def _apply_plog(k: RateData, log_P: float, constants: Pointer) -> None:
    levels = k.level_log_P
    for i in range(k.n_plog):
        level, last = k.level_start[i], k.level_start[i + 1] - 1
        while level < last and levels[level + 1] <= log_P:
            level += 1
        constant = _level_constant(k, level)
        if level < last and log_P > levels[level]:
            share = (log_P - levels[level]) / (levels[level + 1] - levels[level])
            constant *= math.exp(share * math.log(_level_constant(k, level + 1) / constant))
        constants[k.plog[i]] = constant


@kernel
def _update_activities(k: RateData, m: MixtureData, rho: float) -> None:
    n, x, activities = m.n_species, m.species, k.activities
    potentials = offset(m.per_species, MU * n)
    for j in range(n):
        activities[j] = potentials[j]
    _run(k, k.exponentiate, activities, k.activities_padded)
    for j in range(n):
        activities[j] *= rho * x[j]
    activities[n] = 1.0
    for i in range(k.n_general):
        product = 1.0
        for j in range(k.order_start[i], k.order_start[i + 1]):
            activity = activities[k.order_species[j]]
            product *= math.exp(k.order[j] * math.log(activity)) if activity > 0.0 else 0.0
        activities[n + 1 + i] = product


@kernel
def _mass_action(side: Pointer, activities: Pointer) -> float:
    a, b, third = activities[side[0]], activities[side[1]], activities[side[2]]
    # Two slightly negative concentrations must not make a positive rate.
    return a * b * third if max(min(a, b), min(max(a, b), third)) >= 0.0 else 0.0


@kernel
def _update_progress(k: RateData, constants: Pointer, third_bodies: Pointer) -> None:
    n, sides, activities, multipliers = k.n_reactions, k.sides, k.activities, k.multipliers
    forward, reverse = offset(k.results, c.FORWARD * n), offset(k.results, c.REVERSE * n)
    net, reversible, inverse_Kc = offset(k.results, c.NET * n), k.reversible, offset(k.terms, k.n_terms)
    for i in range(n):
        constants[i] *= multipliers[i]
        forward[i] = constants[i]
    for i in range(k.n_third_body):
        if k.third_body_is_reactant[i]:
            forward[k.third_body[i]] *= third_bodies[k.third_body[i]]
    for i in range(k.n_reversible):
        j = reversible[i]
        reverse[j] = forward[j] * inverse_Kc[i] * _mass_action(offset(sides, 3 * (n + i)), activities)
    for i in range(n):
        rate = forward[i] * _mass_action(offset(sides, 3 * i), activities)
        forward[i], net[i] = rate, rate - reverse[i]


@kernel
def update_rates(k: RateData, m: MixtureData, T: float, rho: float, P: float) -> None:
    """Fill `results` and `net_production`. The rows H0, S0 and MU of `m` must be those of this state."""
    if k.T[0] != T:
        _update_temperature_terms(k, m, T)
    _update_activities(k, m, rho)
    n, terms, out = k.n_reactions, k.terms, k.net_production
    constants, third_bodies = offset(k.results, c.FORWARD_CONSTANT * n), offset(k.results, c.THIRD_BODY * n)
    for i in range(n):
        constants[i] = terms[i]
    _update_third_bodies(k, m.species, rho, third_bodies)  # collisions go by real concentrations,
    _apply_falloff(k, third_bodies, constants)
    _apply_plog(k, math.log(P), constants)  # and PLOG by the real pressure
    for i in range(k.n_borrowed):
        constants[k.borrowed[i]] = k.borrowed_constants[i]
    _update_progress(k, constants, third_bodies)
    for j in range(m.n_species):
        out[j] = 0.0
    net = offset(k.results, c.NET * n)
    _add_product(k.n_production, k.production_row, k.production_column, k.production, net, out)
