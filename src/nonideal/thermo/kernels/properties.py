"""Every property of a phase, from αʳ and the ideal gas."""

import math

from nonideal.compiled.numba_support import Pointer, call, dot, kernel
from nonideal.models import residual as r
from nonideal.thermo.formulas import point_from
from nonideal.thermo.kernels.ideal_gas import mixture_ideal_gas
from nonideal.thermo.structs import MixtureData, Point

NO_POINT = Point(*[math.nan] * len(Point._fields))
POINT_SIZE = len(Point._fields)
_point_from = kernel(point_from)


@kernel
def run(m: MixtureData, function: int) -> None:
    """Call one of the closure's functions."""
    call(function, (m.slots, m.species, m.species_rows, m.pairs, m.pair_rows))


@kernel
def update_composition(m: MixtureData) -> None:
    """Take up new mole fractions in `m.species`, except for the entropy of mixing."""
    m.molecular_weight = dot(m.species, m.molecular_weights, m.n_species)
    for i in range(m.n_pairs):
        m.pairs[i] = m.species[m.pair_species[2 * i]]
        m.pairs[m.pair_rows + i] = m.species[m.pair_species[2 * i + 1]]
    run(m, m.on_composition)
    m.T_isotherm = m.blend_high = math.nan


@kernel
def set_composition(m: MixtureData) -> None:
    """Take up new mole fractions in `m.species`."""
    update_composition(m)
    entropy = 0.0
    for k in range(m.n_species):
        if m.species[k] > 0.0:
            entropy -= m.species[k] * math.log(m.species[k])
    m.mixing_entropy = entropy


@kernel
def set_temperature(m: MixtureData, T: float) -> None:
    """Prepare the closure for one isotherm."""
    if m.T_closure != T:
        m.T_closure = m.slots[r.T] = T
        run(m, m.on_temperature)
    if m.T_isotherm != T:
        m.T_isotherm = T
        run(m, m.on_isotherm)


@kernel
def pressure_at(m: MixtureData, rho: float) -> tuple[float, float]:
    """p and ∂p/∂ρ on the prepared isotherm."""
    a = m.slots
    a[r.RHO] = rho
    run(m, m.pressure)
    RT = m.R * a[r.T]
    return rho * RT * (1 + a[r.ALPHA_D]), RT * (1 + 2 * a[r.ALPHA_D] + a[r.ALPHA_DD])


@kernel
def point_with(m: MixtureData, T: float, rho: float, ideal: tuple[float, float, float]) -> Point:
    """As `point_at`, given what `mixture_ideal_gas` returns."""
    set_temperature(m, T)
    a = m.slots
    a[r.RHO] = rho
    run(m, m.helmholtz)
    cp0, h0, s0 = ideal
    s0 += m.mixing_entropy - math.log(rho * m.R * T / m.P_reference)
    alphas = a[r.ALPHA], a[r.ALPHA_T], a[r.ALPHA_D], a[r.ALPHA_TT], a[r.ALPHA_TD], a[r.ALPHA_DD]
    return _point_from(T, rho, m.R, (cp0, h0, s0), alphas)


@kernel
def point_at(m: MixtureData, T: float, rho: float) -> Point:
    """The properties at T and ρ, whether or not that state is stable."""
    return point_with(m, T, rho, mixture_ideal_gas(m, T))


@kernel
def store_point(point: Point, out: Pointer) -> None:
    """Write a point where Python reads it as a `StoredPoint`."""
    for i in range(POINT_SIZE):
        out[i] = point[i]


@kernel
def load_point(a: Pointer) -> Point:
    """The point that `store_point` wrote."""
    return Point(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12])


@kernel
def store_unchecked(m: MixtureData, T: float, rho: float, out: Pointer) -> None:
    """Write the properties at T and ρ, whether or not that state is stable."""
    store_point(point_at(m, T, rho), out)
