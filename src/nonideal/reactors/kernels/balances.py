"""Mass and energy balances of a well-stirred real gas, with temperature as the state."""

import math

from nonideal.compiled.numba_support import kernel, offset
from nonideal.kinetics.kernels.rates import update_rates
from nonideal.kinetics.structs import RateData
from nonideal.models import residual as r
from nonideal.reactors.structs import VesselData
from nonideal.thermo import structs as c
from nonideal.thermo.kernels.density import density_root
from nonideal.thermo.kernels.properties import load_point, point_at, store_point, update_composition
from nonideal.thermo.kernels.species import update_potentials
from nonideal.thermo.structs import MixtureData


@kernel
def take_state(v: VesselData, m: MixtureData) -> int:
    """Set the mixture from `v.y`. Its entropy lacks the mixing term, which no balance needs."""
    T, amounts, x = v.y[0], offset(v.y, 1 if v.constant_pressure else 2), m.species
    total = 0.0
    for k in range(m.n_species):
        total += amounts[k]
    inverse = 1 / total
    for k in range(m.n_species):
        x[k] = amounts[k] * inverse
    update_composition(m)
    m.mixing_entropy = 0.0
    if not (total > 0.0 and T > 0.0):
        return c.BAD_INPUT
    # Stay on one branch: a jump to the other would not conserve energy.
    rho = density_root(m, T, v.P, v.branch) if v.constant_pressure else total / v.y[1]
    if math.isnan(rho):
        return c.NO_ROOT
    point = point_at(m, T, rho)
    if not (0.0 < rho < m.slots[r.MAX_DENSITY] and point.P > 0.0 and point.dP_drho > 0.0):
        return c.UNSTABLE
    if not point.cv > 0.0:
        return c.NEGATIVE_CV
    store_point(point, m.state)
    v.moles = total * v.scale
    v.volume = v.moles / rho
    return c.OK


@kernel
def rates_of_change(v: VesselData, m: MixtureData, k: RateData, reacting: int) -> None:
    """Fill `v.rates` and `v.heat_capacity` for the state of the last `take_state`."""
    point, n = load_point(m.state), m.n_species
    T, rho, dP_dT = point.T, point.rho, point.dP_dT
    update_potentials(m)
    if reacting:
        update_rates(k, m, T, rho, point.P)
    h0, mu_T, mu_D = (
        offset(m.per_species, c.H0 * n),
        offset(m.per_species, c.MU_T * n),
        offset(m.per_species, c.MU_D * n),
    )
    outflow = v.outflow / m.molecular_weight
    # A species brings ∂U/∂nₖ at constant T and V, or at constant pressure that plus T (∂p/∂T) v̄ₖ.
    swelling = T * dP_dT / (rho * point.dP_drho) if v.constant_pressure else 0.0
    volume, x, inflow, production = v.volume, m.species, v.inflow, k.net_production
    out, per_scale = offset(v.rates, 1 if v.constant_pressure else 2), 1 / v.scale
    absorbed = 0.0
    for j in range(n):
        change = inflow[j] - outflow * x[j] + (volume * production[j] if reacting else 0.0)
        out[j] = change * per_scale
        absorbed += change * (h0[j] - 1 - mu_T[j] + swelling * (1 + mu_D[j]))
    v.rates[0] = v.heating - outflow * point.h - m.R * T * absorbed
    if v.constant_pressure:
        v.heat_capacity = v.moles * point.cp
    else:
        v.heat_capacity = v.moles * point.cv
        v.rates[0] -= T * dP_dT * v.expansion  # p dV, and ∂U/∂V = T ∂p/∂T − p
        v.rates[1] = v.expansion * per_scale
