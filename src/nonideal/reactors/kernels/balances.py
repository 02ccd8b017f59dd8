"""Mass and energy balances of a well-stirred real gas, with temperature as the state."""

from nonideal.compiled.numba_support import Pointer, kernel, offset
from nonideal.kinetics.kernels.rates import update_rates
from nonideal.kinetics.structs import RateData
from nonideal.models import residual as r
from nonideal.reactors.structs import VesselData
from nonideal.thermo import structs as c
from nonideal.thermo.kernels.density import density_root
from nonideal.thermo.kernels.flash import solve_temperature
from nonideal.thermo.kernels.properties import load_point, point_at, store_point, update_composition
from nonideal.thermo.kernels.species import update_potentials
from nonideal.thermo.structs import MixtureData, Point

_NEGLIGIBLE = 1e-10  # an energy, over RT


@kernel
def _point_for(v: VesselData, m: MixtureData, amounts: Pointer, total: float) -> Point:
    """The state at the temperature y[0]. Its entropy lacks the mixing term, which no balance needs."""
    x, inverse = m.species, 1 / total
    for k in range(m.n_species):
        x[k] = amounts[k] * inverse
    update_composition(m)
    m.mixing_entropy = 0.0
    # Stay on one branch: a jump to the other would not conserve energy.
    return point_at(
        m, v.y[0], density_root(m, v.y[0], v.P, v.branch) if v.constant_pressure else total / v.y[1]
    )


@kernel
def take_state(v: VesselData, m: MixtureData, guide: MixtureData) -> int:
    """Set the mixture, and the guide if there is one, from `v.y`."""
    amounts, total = offset(v.y, 1 if v.constant_pressure else 2), 0.0
    for k in range(m.n_species):
        total += amounts[k]
    if not (total > 0.0 and v.y[0] > 0.0):
        return c.BAD_INPUT
    point = _point_for(v, m, amounts, total)
    if v.guided:
        smooth = _point_for(v, guide, amounts, total)
        store_point(smooth, guide.state)
        pair, energy, fixed = (c.HP, smooth.h, v.P) if v.constant_pressure else (c.UD, smooth.u, smooth.rho)
        if abs(energy - (point.h if v.constant_pressure else point.u)) > _NEGLIGIBLE * m.R * point.T:
            found, point = solve_temperature(
                m, (pair, energy, fixed, v.branch), point.T, c.T_MIN, c.T_MAX, 1.1
            )
            if not found:
                return c.NO_SOLUTION
    if not (0.0 < point.rho < m.slots[r.MAX_DENSITY] and point.P > 0.0 and point.dP_drho > 0.0):
        return c.UNSTABLE
    if not point.cv > 0.0:
        return c.NEGATIVE_CV
    store_point(point, m.state)
    v.moles = total * v.scale
    v.volume = v.moles / point.rho
    return c.OK


@kernel
def rates_of_change(v: VesselData, m: MixtureData, guide: MixtureData, k: RateData, reacting: int) -> None:
    """Fill `v.rates` and `v.heat_capacity` for the state of the last `take_state`. `guide` may be `m`."""
    real, point, n = load_point(m.state), load_point(guide.state), m.n_species
    update_potentials(guide)
    if reacting:
        if v.guided:
            update_potentials(m)
        update_rates(k, m, real.T, real.rho, real.P)
    rows = guide.per_species
    h0, mu_T, mu_D = offset(rows, c.H0 * n), offset(rows, c.MU_T * n), offset(rows, c.MU_D * n)
    outflow = v.outflow / m.molecular_weight
    # A species brings ∂U/∂nₖ at constant T and V, or at constant pressure that plus T (∂p/∂T) v̄ₖ.
    swelling = point.T * point.dP_dT / (point.rho * point.dP_drho) if v.constant_pressure else 0.0
    volume, x, inflow, production = v.volume, m.species, v.inflow, k.net_production
    out, per_scale = offset(v.rates, 1 if v.constant_pressure else 2), 1 / v.scale
    absorbed = 0.0
    for j in range(n):
        change = inflow[j] - outflow * x[j] + (volume * production[j] if reacting else 0.0)
        out[j] = change * per_scale
        absorbed += change * (h0[j] - 1 - mu_T[j] + swelling * (1 + mu_D[j]))
    v.rates[0] = v.heating - outflow * real.h - m.R * point.T * absorbed
    if v.constant_pressure:
        v.heat_capacity = v.moles * point.cp
    else:
        v.heat_capacity = v.moles * point.cv
        v.rates[0] -= (
            real.P + point.T * point.dP_dT - point.P
        ) * v.expansion  # p dV, and ∂U/∂V = T ∂p/∂T − p
        v.rates[1] = v.expansion * per_scale
