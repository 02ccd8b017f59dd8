"""Chemical equilibrium of one phase: element balances, inside a loop on fugacities, inside a search for T."""

import math

from nonideal.compiled.numba_support import kernel
from nonideal.models import residual as r
from nonideal.thermo import structs as c
from nonideal.thermo.equilibrium_structs import INFEASIBLE, NOT_CONVERGED, Balance
from nonideal.thermo.kernels.density import density_root
from nonideal.thermo.kernels.element_balance import meet_balances, response
from nonideal.thermo.kernels.flash import check_point
from nonideal.thermo.kernels.ideal_gas import update_species_ideal_gas
from nonideal.thermo.kernels.properties import NO_POINT, point_at, set_composition, store_point
from nonideal.thermo.kernels.species import update_potentials
from nonideal.thermo.structs import MixtureData, Point

_TOLERANCE = 1e-11  # on potentials over RT, and on ln T
_T_STARTS = (2500.0, 1200.0, 4000.0, 600.0, 300.0, 100.0)
_LARGEST_JOINT = 1e-3  # of T: what a jump between two pieces of the species' polynomials may amount to


@kernel
def _total(w: Balance) -> float:
    total = 0.0
    for k in range(w.n_species):
        total += w.n[k]
    return total


@kernel
def _mole_response(w: Balance) -> float:
    """1 − ∂ln N/∂ln V at constant T, which is 1 if nothing dissociates."""
    for k in range(w.n_species):
        w.scratch[k] = 1.0
    return 1 - response(w, w.scratch)[0] / _total(w)


@kernel
def _relax_residuals(m: MixtureData, w: Balance, log_Z: float, relaxation: float) -> tuple[float, float]:
    """Move `residual` towards the closure's values. Returns the mismatch and Aitken's new relaxation factor.

    A factor of 0 starts afresh.
    """
    mismatch = along = squared = 0.0
    for k in range(w.n_species):
        correction = m.per_species[c.MU * w.n_species + k] - log_Z - w.residual[k]
        change = correction - w.correction[k]
        along += w.n[k] * w.correction[k] * change
        squared += w.n[k] * change * change
        w.correction[k] = correction
        if w.n[k] > 0.0:
            mismatch = max(mismatch, abs(correction) / (1 + abs(w.residual[k])))
    relaxation = min(max(-relaxation * along / squared, 0.02), 2.0) if relaxation and along < 0.0 else 1.0
    for k in range(w.n_species):
        w.residual[k] += relaxation * w.correction[k]
    return mismatch, relaxation


@kernel
def _at_temperature(
    m: MixtureData, w: Balance, T: float, at_pressure: bool, held: float
) -> tuple[int, Point]:
    """Equilibrium at T and a pressure or a mass density."""
    count, rows, RT = w.n_species, m.per_species, m.R * T
    log_moles, relaxation, retreats = math.log(_total(w)), 0.0, 0
    for _ in range(300):
        update_species_ideal_gas(m, T)
        shift = math.log(held / m.P_reference) + (-log_moles if at_pressure else math.log(RT / w.mass))
        for k in range(count):
            w.potentials[k] = rows[c.H0 * count + k] - rows[c.S0 * count + k] + w.residual[k] + shift
        status = meet_balances(w)
        if status != c.OK:
            return status, NO_POINT
        moles = _total(w)
        excess = math.log(moles) - log_moles if at_pressure else 0.0
        if at_pressure:
            log_moles += min(max(excess / _mole_response(w), -0.5), 0.5)
            if abs(excess) > 0.01:
                continue
        for k in range(count):
            m.species[k] = w.n[k] / moles
        set_composition(m)
        rho = density_root(m, T, held, c.STABLE) if at_pressure else held / m.molecular_weight
        point = point_at(m, T, rho)
        if not (rho < m.slots[r.MAX_DENSITY] and math.isfinite(point.s)):
            if relaxation == 0.0 or retreats == 10:
                return (c.NO_ROOT if at_pressure else c.UNSTABLE), point
            relaxation, retreats = relaxation / 2, retreats + 1
            for k in range(count):
                w.residual[k] -= relaxation * w.correction[k]
            continue
        update_potentials(m)
        log_Z = math.log(held / (rho * RT)) if at_pressure else 0.0
        mismatch, relaxation = _relax_residuals(m, w, log_Z, relaxation)
        if max(mismatch, abs(excess)) < _TOLERANCE:
            return (c.OK if point.cv > 0.0 else c.NEGATIVE_CV), point
    return NOT_CONVERGED, NO_POINT


@kernel
def _heat_capacity(m: MixtureData, w: Balance, point: Point, at_pressure: bool) -> float:
    """cp or cv with the heat of the shifting reactions, as if fugacity coefficients ignored composition."""
    count, rows = w.n_species, m.per_species
    mole_response = _mole_response(w)
    expansion = point.T * point.dP_dT / (point.rho * point.dP_drho) if at_pressure else 0.0
    for k in range(count):
        energy = rows[c.H0 * count + k] - 1 - rows[c.MU_T * count + k]
        w.scratch[k] = energy + expansion * (1 + rows[c.MU_D * count + k])
    moles, heat = response(w, w.scratch)
    total = _total(w)
    if at_pressure:
        return point.cp + m.R * (heat / total + (moles / total) ** 2 / mole_response)
    return point.cv + m.R * heat / total


@kernel
def _start_afresh(w: Balance) -> None:
    """Forget all but which species can form."""
    w.rank = 0
    for k in range(w.n_species):
        w.residual[k], w.n[k] = 0.0, 0.5 / w.n_species


@kernel
def _search_temperature(
    m: MixtureData, w: Balance, pair: int, a: float, b: float, T: float
) -> tuple[int, Point]:
    """Newton's method in a bracket. A temperature with no state closes the bracket on its side."""
    at_pressure = pair in (c.HP, c.SP)
    low, high, last_good, last_move = c.T_MIN, c.T_MAX, math.nan, math.inf
    for _ in range(200):
        status, point = _at_temperature(m, w, T, at_pressure, b)
        step = math.nan
        if status == c.OK:
            value = point.s if pair in (c.SP, c.SD) else point.h if at_pressure else point.u
            step = (a * m.molecular_weight - value) / _heat_capacity(m, w, point, at_pressure)
            if pair in (c.SP, c.SD):
                step = T * math.expm1(min(step, 1.0))
            if abs(step) < _TOLERANCE * T:
                return status, point
            last_good = T
        elif math.isnan(last_good):
            return (status if status == INFEASIBLE else NOT_CONVERGED), point
        else:
            _start_afresh(w)
        low, high = (T, high) if step > 0.0 or T < last_good else (low, T)
        if high - low < _TOLERANCE * T:
            return (c.OK if abs(step) < _LARGEST_JOINT * T else c.NO_SOLUTION), point
        move = min(max(step, -0.5 * T), 0.3 * T)
        is_slow = abs(move) > 0.7 * last_move and low > c.T_MIN and high < c.T_MAX
        if math.isnan(step) or is_slow or not low < T + move < high:
            move = 0.5 * (low + high) - T
        T, last_move = T + move, abs(move)
    return NOT_CONVERGED, NO_POINT


@kernel
def equilibrate(m: MixtureData, w: Balance, pair: int, a: float, b: float) -> int:
    """Solve for a pair whose values are per kg. The composition is overwritten, and on success the state."""
    status, point = NOT_CONVERGED, NO_POINT
    for T in _T_STARTS:
        _start_afresh(w)
        if pair in (c.TP, c.TD):
            status, point = _at_temperature(m, w, a, pair == c.TP, b)
            break
        status, point = _search_temperature(m, w, pair, a, b, T)
        if status != NOT_CONVERGED:
            break
    if status != c.OK:
        return status
    if pair in (c.TP, c.HP, c.SP):
        point = Point(point.T, point.rho, b, *point[3:])
    elif check_point(m, point) != c.OK:
        return c.UNSTABLE
    store_point(point, m.state)
    return status
