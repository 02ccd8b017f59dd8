"""Liquid and vapour of a pure fluid at equal pressure and fugacity."""

import math

from nonideal.compiled.numba_support import Pointer, kernel, offset
from nonideal.models import residual as r
from nonideal.thermo import fluid_structs as f
from nonideal.thermo import structs as c
from nonideal.thermo.fluid_structs import Coexistence, FluidData, Side
from nonideal.thermo.kernels.dome_series import correlated_saturation
from nonideal.thermo.kernels.dome_table import tabulated, tabulated_temperature
from nonideal.thermo.kernels.properties import point_at, run, set_temperature
from nonideal.thermo.structs import MixtureData, Point

ROUNDING = 1e-12  # a limit that was converted or recomputed still counts as reached


@kernel
def reduced_state(m: MixtureData, rho: float) -> tuple[float, float, float]:
    """p/RT, its derivative by ρ, and ln(f/RT) on the prepared isotherm."""
    a = m.slots
    a[r.RHO] = rho
    run(m, m.helmholtz)
    Z = 1 + a[r.ALPHA_D]
    return rho * Z, Z + a[r.ALPHA_D] + a[r.ALPHA_DD], a[r.ALPHA] + a[r.ALPHA_D] + math.log(rho)


@kernel
def equalise(m: MixtureData, T: float, liquid: float, vapour: float) -> tuple[float, float]:
    """The coexisting densities by Newton's method from good guesses, or NaN.

    The vapour moves in ln ρ, which keeps full precision however low the pressure.
    """
    set_temperature(m, T)
    for attempt in range(12):
        p_liquid, slope_liquid, g_liquid = reduced_state(m, liquid)
        p_vapour, slope_vapour, g_vapour = reduced_state(m, vapour)
        gap = 1 - vapour / liquid
        if not (slope_liquid > 0.0 and slope_vapour > 0.0 and gap > 0.0):
            break
        rise = (g_liquid - g_vapour + (p_vapour - p_liquid) / liquid) / gap  # of p/RT, over the vapour's ρ
        liquid_step = (p_vapour - p_liquid + rise * vapour) / (slope_liquid * liquid)
        vapour_step = rise / slope_vapour
        liquid, vapour = liquid * (1 + liquid_step), vapour * math.exp(vapour_step)
        # A step leaves an error of its square. Near the critical point, steps end in round-off instead.
        noise = min(1e-13 / gap**3, 1e-3 * gap) if attempt < 8 else 1e-3 * gap
        if max(abs(liquid_step), abs(vapour_step)) < 1e-8 * gap + noise:
            return liquid, vapour
    return math.nan, math.nan


@kernel
def at_pressure(point: Point, P: float) -> Point:
    """The point with a pressure that is known better than its density can tell."""
    return Point(point.T, point.rho, P, point.u, point.u + P / point.rho, *point[5:])


@kernel
def _side(point: Point, dP_dT: float) -> Side:
    drho_dT = (dP_dT - point.dP_dT) / point.dP_drho
    dv_dT = -drho_dT / point.rho / point.rho
    ds_dT = point.cv / point.T + point.dP_dT * dv_dT
    return Side(point, drho_dT, point.T * ds_dT - point.P * dv_dT, ds_dT)


@kernel
def coexistence(m: MixtureData, T: float, rho_liquid: float, rho_vapour: float) -> Coexistence:
    """Both phases, from their densities."""
    vapour = point_at(m, T, rho_vapour)
    liquid = at_pressure(point_at(m, T, rho_liquid), vapour.P)
    dP_dT = (vapour.s - liquid.s) / (1 / rho_vapour - 1 / rho_liquid)  # Clapeyron
    return Coexistence(_side(liquid, dP_dT), _side(vapour, dP_dT), dP_dT)


@kernel
def saturation_at_temperature(m: MixtureData, d: FluidData, T: float) -> Coexistence:
    """Both phases at T_low <= T <= Tc."""
    if d.kind == f.SATURATION_ONLY:
        return correlated_saturation(m, d, T)
    _, liquid, log_vapour = tabulated(d, T)
    vapour = math.exp(log_vapour)
    if T < d.nodes[f.NODE_SIZE + f.NODE_T]:
        liquid, vapour = equalise(m, T, liquid, vapour)
    else:
        set_temperature(m, T)
        for _ in range(60):  # a flatter curve than the table's parabola would leave a phase unstable
            if reduced_state(m, liquid)[1] > 0.0 and reduced_state(m, vapour)[1] > 0.0:
                break
            liquid, vapour = liquid + 0.1 * (liquid - vapour), vapour - 0.1 * (liquid - vapour)
    return coexistence(m, T, liquid, vapour)


@kernel
def saturation_at_pressure(m: MixtureData, d: FluidData, P: float) -> Coexistence:
    """Both phases at P_low <= P <= Pc."""
    T = tabulated_temperature(d, P)
    for _ in range(8):
        both = saturation_at_temperature(m, d, T)
        reached = both.vapour.point.P
        following = min(max(T + math.log(P / reached) * reached / both.dP_dT, d.T_low), d.Tc)
        if not abs(following - T) > 2e-15 * T:
            break
        T = following
    liquid, vapour = both.liquid, both.vapour
    return Coexistence(
        Side(at_pressure(liquid.point, P), *liquid[1:]),
        Side(at_pressure(vapour.point, P), *vapour[1:]),
        both[2],
    )


@kernel
def saturation_status(d: FluidData, by_pressure: bool, value: float) -> int:
    """OK if the saturation curve reaches this temperature or pressure."""
    low, high = (d.P_low, d.Pc) if by_pressure else (d.T_low, d.Tc)
    if not 0.0 < value < math.inf:
        return c.BAD_INPUT
    if d.kind == f.GAS_ONLY:
        return f.NO_LIQUID
    if value > high * (1 + ROUNDING):
        return f.ABOVE_CRITICAL
    return f.TOO_COLD if value < low * (1 - ROUNDING) else c.OK


@kernel
def saturation_at(m: MixtureData, d: FluidData, by_pressure: bool, value: float) -> Coexistence:
    """Both phases at a temperature or pressure whose `saturation_status` is OK."""
    if by_pressure:
        return saturation_at_pressure(m, d, min(value, d.Pc))
    return saturation_at_temperature(m, d, min(value, d.Tc))


@kernel
def mixed(m: MixtureData, both: Coexistence, Q: float) -> Point:
    """The two phases as one point, with the cv and dP_dT of the mixture in equilibrium. Its cp is NaN."""
    a, b = both.liquid.point, both.vapour.point
    T, P, L = a.T, a.P, 1 - Q
    v, u, s = L / a.rho + Q / b.rho, L * a.u + Q * b.u, L * a.s + Q * b.s
    shrinkage = L * both.liquid.drho_dT / a.rho / a.rho + Q * both.vapour.drho_dT / b.rho / b.rho
    dQ_dT = shrinkage / (1 / b.rho - 1 / a.rho)
    cv = L * both.liquid.du_dT + Q * both.vapour.du_dT + (b.u - a.u) * dQ_dT
    if a.cv <= 0.0 or b.cv <= 0.0:
        cv = min(a.cv, b.cv)  # a mixture with an unstable phase is unstable
    alpha = L * (a.alpha + math.log(a.rho * v)) + Q * (b.alpha + math.log(b.rho * v))
    u_residual, cv_residual = L * a.u_residual + Q * b.u_residual, cv - b.cv + b.cv_residual
    return Point(T, 1 / v, P, u, u + P * v, s, cv, math.nan, both.dP_dT, 0.0, alpha, u_residual, cv_residual)


@kernel
def _report_side(side: Side, dP_dT: float, weight: float, out: Pointer) -> None:
    p = side.point
    dh_dT = side.du_dT + (dP_dT - p.P * side.drho_dT / p.rho) / p.rho
    out[0], out[1], out[2], out[3] = p.rho * weight, p.u / weight, p.h / weight, p.s / weight
    out[4], out[5], out[6] = side.drho_dT * weight, side.du_dT / weight, dh_dT / weight
    out[7], out[8], out[9] = side.ds_dT / weight, p.cp / weight, p.cv / weight
    out[10], out[11] = p.dP_dT / (p.rho * p.dP_drho), 1 / (p.rho * p.dP_drho)


@kernel
def report_saturation(m: MixtureData, d: FluidData, by_pressure: int, value: float) -> int:
    """Fill `d.reported` with T, P, dP/dT and the fields of two `SaturatedPhase`s, per kg."""
    status = saturation_status(d, by_pressure != 0, value)
    if status != c.OK:
        return status
    both, out = saturation_at(m, d, by_pressure != 0, value), d.reported
    out[0], out[1], out[2] = both.vapour.point.T, both.vapour.point.P, both.dP_dT
    _report_side(both.liquid, both.dP_dT, m.molecular_weight, offset(out, 3))
    _report_side(both.vapour, both.dP_dT, m.molecular_weight, offset(out, 3 + f.REPORTED_PER_PHASE))
    return c.OK if math.isfinite(both.dP_dT) else c.NO_SOLUTION
