"""Derivatives by composition: chemical potentials and what partial molar properties need."""

from nonideal.compiled.numba_support import Pointer, dot, kernel, offset
from nonideal.models import residual as r
from nonideal.thermo.kernels.ideal_gas import update_species_ideal_gas
from nonideal.thermo.kernels.properties import point_at, run, update_composition
from nonideal.thermo.structs import CP_RESIDUAL, MU, MU_D, MU_T, MixtureData


@kernel
def _by_moles(m: MixtureData, order: int) -> Pointer:
    """Turn a column of ∂y/∂xₖ into n ∂y/∂nₖ at constant T and ρ, in place."""
    column = offset(m.species, (1 + order) * m.species_rows)
    for i in range(m.n_pairs):
        column[m.pair_species[2 * i]] += m.pairs[(2 + order) * m.pair_rows + i]
        column[m.pair_species[2 * i + 1]] += m.pairs[(8 + order) * m.pair_rows + i]
    mean = dot(m.species, column, m.n_species)
    for k in range(m.n_species):
        column[k] -= mean
    return column


@kernel
def _fill_potentials(m: MixtureData) -> None:
    a, n, out = m.slots, m.n_species, m.per_species
    alpha, alpha_T, alpha_D = _by_moles(m, 0), _by_moles(m, 1), _by_moles(m, 2)
    mu, mu_T, mu_D = a[r.ALPHA] + a[r.ALPHA_D], a[r.ALPHA_T] + a[r.ALPHA_TD], 2 * a[r.ALPHA_D] + a[r.ALPHA_DD]
    for k in range(n):
        out[MU * n + k] = mu + alpha[k]
        out[MU_T * n + k] = mu_T + alpha_T[k]
        out[MU_D * n + k] = mu_D + alpha_D[k]


@kernel
def update_potentials(m: MixtureData) -> None:
    """Fill the rows CP0 to MU_D for the state of the last `point_at`."""
    update_species_ideal_gas(m, m.slots[r.T])
    run(m, m.gradient)
    _fill_potentials(m)


@kernel
def species_properties(m: MixtureData, T: float, rho: float) -> None:
    """Fill the rows CP0 to MU_D."""
    point_at(m, T, rho)
    update_potentials(m)


@kernel
def species_heat_capacities(m: MixtureData, T: float, rho: float) -> None:
    """Fill all rows, and the slots of the third derivatives."""
    point = point_at(m, T, rho)
    update_species_ideal_gas(m, T)
    run(m, m.full_gradient)
    _fill_potentials(m)
    a, n, rows = m.slots, m.n_species, m.species_rows
    T1, D1 = offset(m.species, 2 * rows), offset(m.species, 3 * rows)
    TT, TD, DD = _by_moles(m, 3), _by_moles(m, 4), _by_moles(m, 5)
    # cp/R = cp°/R − 1 − 2αT − αTT + heating²/stiffness. The last three change with x, and with ln ρ:
    stiffness, heating = 1 + 2 * a[r.ALPHA_D] + a[r.ALPHA_DD], 1 + a[r.ALPHA_D] + a[r.ALPHA_TD]
    ratio = heating / stiffness
    by_density = (
        -(2 * a[r.ALPHA_TD] + a[r.ALPHA_TTD])
        + 2 * ratio * (a[r.ALPHA_D] + a[r.ALPHA_DD] + a[r.ALPHA_TD] + a[r.ALPHA_TDD])
        - ratio * ratio * (2 * a[r.ALPHA_D] + 4 * a[r.ALPHA_DD] + a[r.ALPHA_DDD])
    )
    mixture = point.cv_residual / m.R - 1 + heating * ratio
    for k in range(n):
        by_moles = -(2 * T1[k] + TT[k]) + 2 * ratio * (D1[k] + TD[k]) - ratio * ratio * (2 * D1[k] + DD[k])
        densification = 1 - (1 + m.per_species[MU_D * n + k]) / stiffness  # n ∂ln ρ/∂nₖ at constant T and p
        m.per_species[CP_RESIDUAL * n + k] = m.R * (mixture + by_moles + by_density * densification)


@kernel
def potentials_of_states(m: MixtureData, n: int, T: Pointer, rho: Pointer, x: Pointer) -> None:
    """Replace each of the n rows of mole fractions in `x` with that state's MU."""
    for i in range(n):
        row = offset(x, i * m.n_species)
        for k in range(m.n_species):
            m.species[k] = row[k]
        update_composition(m)
        species_properties(m, T[i], rho[i])
        for k in range(m.n_species):
            row[k] = m.per_species[MU * m.n_species + k]
