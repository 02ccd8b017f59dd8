"""Rate constants and mass action, with Cantera's definitions."""

import math

from nonideal.compiled.numba_support import Pointer, call, kernel, offset
from nonideal.kinetics import structs as c
from nonideal.kinetics.structs import RateData
from nonideal.thermo.structs import H0, MU, S0, MixtureData

_TINY = 1e-300
_LOG_HUGE = math.log(1e300)
_LN10 = math.log(10.0)


@kernel
def _exponentiate(k: RateData, column: Pointer, rows: int) -> None:
    call(k.exponentiate, (k.A, column, rows, k.b, rows))  # only the second and third arguments are used


@kernel
def _update_temperature_terms(k: RateData, m: MixtureData, T: float) -> None:
    k.T = T
    terms, n, log_T, inverse = k.terms, k.n_terms, math.log(T), 1 / T
    A, b, E = k.A, k.b, k.E
    for i in range(n):
        terms[i] = b[i] * log_T - E[i] * inverse
    gibbs, log_standard = k.activities, math.log(m.P_reference * inverse / m.R)
    h, s = offset(m.per_species, H0 * m.n_species), offset(m.per_species, S0 * m.n_species)
    for j in range(m.n_species):
        gibbs[j] = h[j] - s[j] - log_standard
    exponents, species, reaction, change = offset(terms, n), k.change_species, k.change_reaction, k.change
    for i in range(k.n_reversible):
        exponents[i] = 0.0
    for i in range(k.n_change):
        exponents[reaction[i]] += change[i] * gibbs[species[i]]
    for i in range(k.n_reversible):
        exponents[i] = min(exponents[i], _LOG_HUGE)
    _exponentiate(k, terms, k.terms_padded)
    for i in range(n):
        terms[i] *= A[i]
    for i in range(k.n_falloff):
        if k.falloff[i * c.FALLOFF_SIZE + c.FALLOFF_IS_TROE]:
            troe = offset(k.troe, 4 * i)
            centre = (1 - troe[0]) * math.exp(-T * troe[1]) + troe[0] * math.exp(-T * troe[2])
            if troe[3] != 0.0:
                centre += math.exp(-troe[3] * inverse)
            k.log_F_centre[i] = math.log(max(centre, _TINY)) / _LN10


@kernel
def _update_third_bodies(k: RateData, x: Pointer, rho: float, out: Pointer) -> None:
    start, species, efficiency = k.efficiency_start, k.efficiency_species, k.efficiency
    for i in range(k.n_third_body):
        total = k.default_efficiency[i]
        for j in range(start[i], start[i + 1]):
            total += efficiency[j] * x[species[j]]
        out[k.third_body[i]] = rho * total


@kernel
def _apply_falloff(k: RateData, third_bodies: Pointer, constants: Pointer) -> None:
    for i in range(k.n_falloff):
        row = offset(k.falloff, i * c.FALLOFF_SIZE)
        reaction = row[c.FALLOFF_REACTION]
        high, low = k.terms[reaction], k.terms[row[c.FALLOFF_LOW_TERM]]
        reduced = third_bodies[reaction] * low / (high + _TINY)
        broadening = 1.0
        if row[c.FALLOFF_IS_TROE]:
            centre = k.log_F_centre[i]
            shifted = math.log(max(reduced, _TINY)) * (1 / _LN10) - 0.4 - 0.67 * centre
            width = (0.75 - 1.27 * centre - 0.14 * shifted) ** 2
            broadening = math.exp(_LN10 * centre * width / (width + shifted * shifted))
        limit = low if row[c.FALLOFF_IS_ACTIVATED] else high * reduced
        constants[reaction] = limit * broadening / (1 + reduced)


@kernel
def _level_constant(k: RateData, level: int) -> float:
    total = _TINY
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
def _mass_action(k: RateData, rates: Pointer) -> None:
    """Multiply the rate of each of `sides` by its activity concentrations."""
    sides, activities = k.sides, k.activities
    for i in range(k.n_reactions + k.n_reversible):
        a, b, third = activities[sides[3 * i]], activities[sides[3 * i + 1]], activities[sides[3 * i + 2]]
        # Two slightly negative concentrations must not make a positive rate.
        rates[i] *= a * b * third if max(min(a, b), min(max(a, b), third)) >= 0.0 else 0.0
    for i in range(k.n_general):
        for j in range(k.order_start[i], k.order_start[i + 1]):
            activity = activities[k.order_species[j]]
            rates[k.general[i]] *= math.exp(k.order[j] * math.log(activity)) if activity > 0.0 else 0.0


@kernel
def update_rates(k: RateData, m: MixtureData, T: float, rho: float, P: float) -> None:
    """Fill `results` and `net_production`. The rows H0, S0 and MU of `m` must be those of this state."""
    if k.T != T:
        _update_temperature_terms(k, m, T)
    n, n_species, x, activities = k.n_reactions, m.n_species, m.species, k.activities
    potentials = offset(m.per_species, MU * n_species)
    for j in range(n_species):
        activities[j] = potentials[j]
    _exponentiate(k, activities, k.activities_padded)
    for j in range(n_species):
        activities[j] *= rho * x[j]
    activities[n_species] = 1.0

    constants, third_bodies = offset(k.results, c.FORWARD_CONSTANT * n), offset(k.results, c.THIRD_BODY * n)
    forward, reverse, net = (
        offset(k.results, c.FORWARD * n),
        offset(k.results, c.REVERSE * n),
        offset(k.results, c.NET * n),
    )
    terms, multipliers = k.terms, k.multipliers
    for i in range(n):
        constants[i] = terms[i]
    _update_third_bodies(k, x, rho, third_bodies)  # collisions go by real concentrations,
    _apply_falloff(k, third_bodies, constants)
    _apply_plog(k, math.log(P), constants)  # and PLOG by the real pressure
    for i in range(k.n_borrowed):
        constants[k.borrowed[i]] = k.borrowed_constants[i]
    rates, reversible, inverse_Kc = k.side_rates, k.reversible, offset(terms, k.n_terms)
    for i in range(n):
        constants[i] *= multipliers[i]
        rates[i] = constants[i]
    for i in range(k.n_third_body):
        if k.third_body_is_reactant[i]:
            rates[k.third_body[i]] *= third_bodies[k.third_body[i]]
    for i in range(k.n_reversible):
        rates[n + i] = rates[reversible[i]] * inverse_Kc[i]
    _mass_action(k, rates)
    for i in range(n):
        forward[i] = net[i] = rates[i]
    for i in range(k.n_reversible):
        reverse[reversible[i]] = rates[n + i]
        net[reversible[i]] -= rates[n + i]
    species, reaction, amount, out = (
        k.production_species,
        k.production_reaction,
        k.production,
        k.net_production,
    )
    for j in range(n_species):
        out[j] = 0.0
    for i in range(k.n_production):
        out[species[i]] += amount[i] * net[reaction[i]]
