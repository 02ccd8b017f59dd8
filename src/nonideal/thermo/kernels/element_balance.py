"""The amounts that meet the element balances when each species' potential is a constant plus ln n.

This is the minimum of a convex function of the element potentials λ, Σ nₖ(λ) − b·λ, and every move goes down
it, so no first guess is needed. The balances are written for the most abundant independent species. A trace
species then never shares a sum with a major one, and stays accurate in a cold stoichiometric mixture.
"""

import math

from nonideal.compiled.numba_support import Pointer, kernel, offset
from nonideal.thermo.equilibrium_structs import INFEASIBLE, NOT_CONVERGED, Balance
from nonideal.thermo.structs import OK

_ZERO = 1e-9  # a stoichiometric coefficient below this is round-off
_LAST_STEP = 1e-7  # Newton's step in ln n; it is still taken, which leaves an error of its square


@kernel
def _row(w: Balance, j: int) -> Pointer:
    return offset(w.tableau, j * (w.n_species + 1))


@kernel
def _pivot(w: Balance, j: int, species: int) -> None:
    """Make a species the component of row j."""
    size, own = w.n_species + 1, _row(w, j)
    best = j
    for i in range(j, w.n_elements):  # the smallest amount spoils the others least
        if _row(w, i)[species] != 0.0 and (
            _row(w, best)[species] == 0.0 or w.round_off[i] < w.round_off[best]
        ):
            best = i
    other, pivot = _row(w, best), _row(w, best)[species]
    for k in range(size):
        other[k], own[k] = own[k], other[k] / pivot
    w.round_off[best], w.round_off[j] = w.round_off[j], w.round_off[best] / abs(pivot)
    for i in range(w.n_elements):
        row = _row(w, i)
        factor = row[species]
        if i != j and factor != 0.0:
            for k in range(size - 1):
                value = row[k] - factor * own[k]
                row[k] = value if abs(value) > _ZERO else 0.0
            row[size - 1] -= factor * own[size - 1]
            w.round_off[i] += abs(factor) * w.round_off[j]
    w.components[j] = species


@kernel
def _choose_components(w: Balance) -> None:
    count = w.n_species
    for i in range(w.n_elements * (count + 1)):
        w.tableau[i] = w.formulas[i]
    for j in range(w.n_elements):
        w.round_off[j] = abs(_row(w, j)[count])
    w.rank = 0
    for j in range(w.n_elements):
        species, most = -1, -math.inf
        for i in range(j, w.n_elements):
            row = _row(w, i)
            for k in range(count):
                if w.log_n[k] > most and row[k] != 0.0:
                    species, most = k, w.log_n[k]
        if species < 0:
            break
        _pivot(w, j, species)
        w.rank = j + 1
    for j in range(w.n_elements):
        if abs(_row(w, j)[count]) < 1e-15 * w.round_off[j]:
            _row(w, j)[count] = 0.0


@kernel
def _follow_components(w: Balance) -> None:
    """Put every species in equilibrium with the components."""
    for j in range(w.rank):
        w.step[j] = w.log_n[w.components[j]] + w.potentials[w.components[j]]
    for k in range(w.n_species):
        if w.log_n[k] > -math.inf:
            total = -w.potentials[k]
            for j in range(w.rank):
                total += _row(w, j)[k] * w.step[j]
            w.log_n[k] = total


@kernel
def _side(w: Balance, row: Pointer, sign: float, shift: float) -> tuple[float, float]:
    """The logarithm of the terms of one sign in a balance, and its slope, if the component's ln n shifts."""
    amount = -sign * row[w.n_species]
    top = math.log(amount) if amount > 0.0 else -math.inf
    for k in range(w.n_species):
        if sign * row[k] > 0.0:
            top = max(top, w.log_n[k] + row[k] * shift)
    if top == -math.inf:
        return top, 0.0
    total, slope = (math.exp(math.log(amount) - top) if amount > 0.0 else 0.0), 0.0
    for k in range(w.n_species):
        exponent = w.log_n[k] + row[k] * shift - top
        if sign * row[k] > 0.0 and exponent > -20.0:
            term = sign * row[k] * math.exp(exponent)
            total += term
            slope += row[k] * term
    return top + math.log(total), slope / total


@kernel
def _meet_one_balance(w: Balance, row: Pointer) -> None:
    """Move one component until its balance roughly holds. In logarithms this is nearly linear."""
    shift, low, high = 0.0, -math.inf, math.inf
    for _ in range(60):
        (left, left_slope), (right, right_slope) = _side(w, row, 1.0, shift), _side(w, row, -1.0, shift)
        if right == -math.inf:  # nothing can make up for these species, so there are none
            for k in range(w.n_species):
                if row[k] > 0.0:
                    w.log_n[k] = -math.inf
            return
        if left == -math.inf or abs(left - right) < 0.01:
            break
        low, high = (shift, high) if left < right else (low, shift)
        shift += (right - left) / max(left_slope - right_slope, 1e-3)
        if not low < shift < high:
            shift = 0.5 * (low + high)
    for k in range(w.n_species):
        w.log_n[k] += row[k] * shift


@kernel
def _relative_amount(w: Balance, k: int, component: int) -> float:
    if w.n[component] > 1e-250:
        return w.n[k] / w.n[component]
    return math.exp(w.log_n[k] - w.log_n[component])


@kernel
def _linearise(w: Balance) -> None:
    """Factorise the Hessian, and put each balance's shortfall in `step`."""
    rank, matrix = w.rank, w.hessian
    for k in range(w.n_species):
        w.n[k] = math.exp(w.log_n[k])
    for j in range(rank):
        row, component = _row(w, j), w.components[j]
        shortfall = row[w.n_species] / w.n[component] if row[w.n_species] != 0.0 else 0.0
        for i in range(rank):
            matrix[j * rank + i] = 0.0
        for k in range(w.n_species):
            if row[k] != 0.0:
                term = row[k] * _relative_amount(w, k, component)
                shortfall -= term
                for i in range(rank):
                    matrix[j * rank + i] += term * _row(w, i)[k]
        w.step[j] = shortfall
    for j in range(rank):  # positive definite but for the scale of its rows, so no pivoting
        for i in range(j + 1, rank):
            matrix[i * rank + j] /= matrix[j * rank + j]
            for column in range(j + 1, rank):
                matrix[i * rank + column] -= matrix[i * rank + j] * matrix[j * rank + column]


@kernel
def _solve_for_step(w: Balance) -> None:
    rank, step = w.rank, w.step
    for j in range(rank):
        for i in range(j):
            step[j] -= w.hessian[j * rank + i] * step[i]
    for j in range(rank - 1, -1, -1):
        for i in range(j + 1, rank):
            step[j] -= w.hessian[j * rank + i] * step[i]
        step[j] /= w.hessian[j * rank + j]


@kernel
def _newton_step(w: Balance, smallest: float) -> float:
    """Take a step, and return the full step's size for the components whose ln n is above `smallest`."""
    _linearise(w)
    _solve_for_step(w)
    size = 0.0
    for j in range(w.rank):
        if not abs(w.step[j]) < 1e6:
            return math.inf
        if w.log_n[w.components[j]] > smallest or _row(w, j)[w.n_species] != 0.0:
            size = max(size, abs(w.step[j]))
    growth = 1.0  # the step is downhill so long as no species that counts grows more than e-fold
    for k in range(w.n_species):
        change, least = 0.0, math.inf
        for j in range(w.rank):
            if _row(w, j)[k] != 0.0:
                change += _row(w, j)[k] * w.step[j]
                least = min(least, w.log_n[w.components[j]])
        w.scratch[k] = change
        if w.log_n[k] + change > least - 12.0:
            growth = max(growth, change)
    for k in range(w.n_species):
        w.log_n[k] += w.scratch[k] / growth
    return size


@kernel
def meet_balances(w: Balance) -> int:
    """Solve for `log_n` and `n` at the present potentials, from the components' present amounts."""
    for iteration in range(400):
        if iteration == 0:
            _follow_components(w)
        _choose_components(w)
        for j in range(w.rank, w.n_elements):
            if abs(_row(w, j)[w.n_species]) > 1e-10 * w.round_off[j]:
                return INFEASIBLE
        # Species that the balances rule out only jointly fall for ever: in the end, stop waiting for them.
        size = _newton_step(w, -math.inf if iteration < 100 else -70.0)
        if size < _LAST_STEP:
            for k in range(w.n_species):
                w.n[k] *= 1 + w.scratch[k]
            return OK
        if size > 0.3:
            for j in range(w.rank):
                _meet_one_balance(w, _row(w, j))
    return NOT_CONVERGED


@kernel
def response(w: Balance, fall: Pointer) -> tuple[float, float]:
    """Σ δnₖ and Σ fallₖ δnₖ, to first order, if each potential drops by fallₖ and the balances still hold."""
    for j in range(w.rank):
        row, total = _row(w, j), 0.0
        for k in range(w.n_species):
            if row[k] != 0.0:
                total += row[k] * _relative_amount(w, k, w.components[j]) * fall[k]
        w.step[j] = total
    _solve_for_step(w)
    moles = weighted = 0.0
    for k in range(w.n_species):
        change = fall[k]
        for j in range(w.rank):
            change -= _row(w, j)[k] * w.step[j]
        moles += w.n[k] * change
        weighted += w.n[k] * change * change
    return moles, weighted
