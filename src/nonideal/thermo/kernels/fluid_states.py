"""A pure fluid at a given temperature and pressure or density. A missing state is NaN."""

import math

from nonideal.compiled.numba_support import kernel
from nonideal.models import residual as r
from nonideal.thermo import fluid_structs as f
from nonideal.thermo import structs as c
from nonideal.thermo.fluid_structs import FluidData
from nonideal.thermo.kernels.density import follow_branch, gas_root
from nonideal.thermo.kernels.dome_table import tabulated
from nonideal.thermo.kernels.properties import NO_POINT, point_at, pressure_at, set_temperature
from nonideal.thermo.kernels.saturation import at_pressure, mixed, saturation_at_temperature
from nonideal.thermo.structs import MixtureData, Point

TABLE_MARGIN = 1e-3  # closer than this to the tabulated saturation curve, the exact one decides


@kernel
def has_two_phases(d: FluidData, T: float) -> bool:
    """Whether this isotherm has a liquid and a vapour."""
    return d.kind != f.GAS_ONLY and T < d.Tc


@kernel
def single_phase_quality(d: FluidData, rho: float) -> float:
    """Cantera's convention: 0 above the critical density, and 1 below."""
    return 0.0 if d.kind != f.GAS_ONLY and rho > d.rho_c else 1.0


@kernel
def _is_joined(m: MixtureData, saturated: float, metastable: float) -> bool:
    """Whether the isotherm only flattens between two densities, as it does on the way to a spinodal.

    A reference equation can steepen again into an inner loop, with or without a spinodal before it.
    """
    before = math.inf
    for i in range(1, 13):
        slope = pressure_at(m, saturated + (metastable - saturated) * i / 12)[1]
        if not 0.0 < slope < before * (1 + 1e-9):
            return False
        before = slope
    return True


@kernel
def branch_density(m: MixtureData, d: FluidData, T: float, P: float, branch: int) -> float:
    """The root on the GAS or the LIQUID branch, stable or not. Above Tc the two are one."""
    set_temperature(m, T)
    if not has_two_phases(d, T):
        return gas_root(m, P)
    _, saturated, log_vapour = tabulated(d, T)
    if branch == c.LIQUID:
        p, slope = pressure_at(m, saturated)
        rho = follow_branch(m, P, saturated, p, slope)
        metastable = rho < saturated * (1 - TABLE_MARGIN)
    else:
        saturated, rho = math.exp(log_vapour), gas_root(m, P)
        metastable = rho > saturated * (1 + TABLE_MARGIN)
    if (rho > d.rho_c) != (branch == c.LIQUID) or (metastable and not _is_joined(m, saturated, rho)):
        return math.nan
    return rho


@kernel
def stable_branch(m: MixtureData, d: FluidData, T: float, P: float) -> int:
    """GAS or LIQUID; STABLE on the saturation line, where both are."""
    if not has_two_phases(d, T):
        return c.GAS
    excess = math.log(P) - tabulated(d, T)[0]
    if abs(excess) < TABLE_MARGIN:
        excess = P / saturation_at_temperature(m, d, T).vapour.point.P - 1
    return c.STABLE if abs(excess) < 1e-11 else c.LIQUID if excess > 0.0 else c.GAS


@kernel
def is_on_branch(m: MixtureData, d: FluidData, point: Point, branch: int) -> bool:
    """Whether a point that was reached by its density is joined to the gas or the saturated liquid."""
    return abs(branch_density(m, d, point.T, point.P, branch) - point.rho) < 1e-4 * point.rho


@kernel
def _checked(m: MixtureData, d: FluidData, point: Point, branch: int, doubtful: bool) -> Point:
    # At the critical point itself, round-off can leave the slope just below zero.
    plausible = (
        point.rho < m.slots[r.MAX_DENSITY] and point.P > 0.0 and point.dP_drho > -1e-12 * m.R * point.T
    )
    return point if plausible and (not doubtful or is_on_branch(m, d, point, branch)) else NO_POINT


@kernel
def state_at_density(m: MixtureData, d: FluidData, T: float, rho: float, branch: int) -> tuple[Point, float]:
    """The point and its vapour fraction, for T >= T_low. That of a saturation-only model may leave [0, 1]."""
    Q = single_phase_quality(d, rho)
    if d.kind != f.SATURATION_ONLY and not has_two_phases(d, T):
        doubtful = rho > (0.0 if d.kind == f.GAS_ONLY else 2 * d.rho_c)
        return _checked(m, d, point_at(m, T, rho), c.GAS, doubtful), Q
    side = c.GAS if Q == 1.0 else c.LIQUID
    _, liquid, log_vapour = tabulated(d, T)
    near_dome = math.exp(log_vapour - TABLE_MARGIN) < rho < liquid * (1 + TABLE_MARGIN)
    if branch != c.STABLE:
        if branch != side:
            return NO_POINT, Q
        return _checked(m, d, point_at(m, T, rho), side, near_dome or rho > 1.1 * liquid), Q
    lowest_P = 0.0
    if near_dome or d.kind == f.SATURATION_ONLY:
        both = saturation_at_temperature(m, d, T)
        v_liquid, v_vapour = 1 / both.liquid.point.rho, 1 / both.vapour.point.rho
        lever = (1 / rho - v_liquid) / (v_vapour - v_liquid)
        if not (lever <= 0.0 or lever >= 1.0) or d.kind == f.SATURATION_ONLY:
            return mixed(m, both, lever), lever
        lowest_P = both.vapour.point.P if side == c.LIQUID else 0.0
    point = point_at(m, T, rho)
    if point.P < lowest_P:  # round-off in a liquid can exceed its vapour pressure
        point = at_pressure(point, lowest_P)
    return _checked(m, d, point, side, rho > 1.1 * liquid and rho > 2 * d.rho_c), Q
