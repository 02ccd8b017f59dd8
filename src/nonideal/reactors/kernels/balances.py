"""Mass and energy balances of a well-stirred real gas, with temperature as the state."""

from nonideal.compiled.numba_support import dot, kernel, offset
from nonideal.kinetics.kernels.rates import update_rates
from nonideal.kinetics.structs import RateData
from nonideal.models import residual as r
from nonideal.reactors.structs import VesselData
from nonideal.thermo import structs as c
from nonideal.thermo.kernels.density import density_root
from nonideal.thermo.kernels.flash import solve_temperature
from nonideal.thermo.kernels.ideal_gas import update_species_ideal_gas
from nonideal.thermo.kernels.properties import load_point, point_with, store_point, update_composition
from nonideal.thermo.kernels.species import update_potentials
from nonideal.thermo.structs import MixtureData, Point

_NEGLIGIBLE = 1e-10  # an energy, over RT


@kernel
def _point_for(v: VesselData, m: MixtureData) -> Point:
    """The state at the temperature state[0]. Its entropy lacks the mixing term, which no balance needs."""
    T, Y, x, weights, per_kg = v.state[0], offset(v.state, 2), m.species, m.molecular_weights, v.moles_per_kg
    for k in range(m.n_species):
        x[k] = Y[k] / (per_kg * weights[k])
    update_composition(m)
    m.mixing_entropy = 0.0
    # Stay on one branch: a jump to the other would not conserve energy.
    rho = density_root(m, T, v.P, v.branch) if v.constant_pressure else v.state[1] * per_kg
    update_species_ideal_gas(m, T)  # the rates need each species' values anyway
    n, rows = m.n_species, m.per_species
    cp, h, s = offset(rows, c.CP0 * n), offset(rows, c.H0 * n), offset(rows, c.S0 * n)
    return point_with(m, T, rho, (dot(x, cp, n), dot(x, h, n), dot(x, s, n)))


@kernel
def _accept(m: MixtureData, point: Point) -> int:
    if not (0.0 < point.rho < m.slots[r.MAX_DENSITY] and point.P > 0.0 and point.dP_drho > 0.0):
        return c.UNSTABLE
    if not point.cv > 0.0:
        return c.NEGATIVE_CV
    store_point(point, m.state)
    return c.OK


@kernel
def take_state(v: VesselData, guide: MixtureData) -> int:
    """Set the guide from `v.state`. Without smoothing, the guide is the real mixture."""
    Y, weights, per_kg = offset(v.state, 2), guide.molecular_weights, 0.0
    for k in range(guide.n_species):
        per_kg += Y[k] / weights[k]
    if not (per_kg > 0.0 and v.state[0] > 0.0):
        return c.BAD_INPUT
    v.moles_per_kg, v.moles = per_kg, v.state[1] * v.nominal_volume * v.scale * per_kg
    return _accept(guide, _point_for(v, guide))


@kernel
def match_energy(v: VesselData, m: MixtureData, guide: MixtureData) -> int:
    """Set the real mixture to the state that has the guide's energy."""
    smooth, point = load_point(guide.state), _point_for(v, m)
    pair, energy, fixed = (c.HP, smooth.h, v.P) if v.constant_pressure else (c.UD, smooth.u, smooth.rho)
    if abs(energy - (point.h if v.constant_pressure else point.u)) > _NEGLIGIBLE * m.R * point.T:
        found, point = solve_temperature(m, (pair, energy, fixed, v.branch), point.T, c.T_MIN, c.T_MAX, 1.1)
        if not found:
            return c.NO_SOLUTION
    return _accept(m, point)


@kernel
def rates_of_change(v: VesselData, m: MixtureData, guide: MixtureData, k: RateData) -> None:
    """Fill `v.rates` and `v.heat_capacity`. `m` reacts, does work and flows out; it may be the guide."""
    real, point, n = load_point(m.state), load_point(guide.state), m.n_species
    reacting = v.reacting
    update_potentials(guide)
    if reacting:
        if v.has_own_guide:
            update_potentials(m)
        update_rates(k, m, real.T, real.rho, real.P)
    rows = guide.per_species
    h0, mu_T, mu_D = offset(rows, c.H0 * n), offset(rows, c.MU_T * n), offset(rows, c.MU_D * n)
    outflow = v.outflow / m.molecular_weight
    # A species brings ∂U/∂nₖ at constant T and V, or at constant pressure that plus T (∂p/∂T) v̄ₖ.
    swelling = point.T * point.dP_dT / (point.rho * point.dP_drho) if v.constant_pressure else 0.0
    volume, x, inflow, production = v.moles / real.rho, m.species, v.inflow, k.net_production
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
