"""Density from temperature and pressure.

The gas root is reached by climbing the isotherm from zero density, the liquid root by descending it from the
closure's limit, and neither walk crosses a stretch where ∂p/∂ρ <= 0. So a root is never a false one, and
never depends on an earlier state. A missing root is NaN.
"""

import math

from nonideal.compiled.numba_support import kernel
from nonideal.models import residual as r
from nonideal.thermo.kernels.properties import pressure_at, run, set_temperature
from nonideal.thermo.structs import GAS, STABLE, MixtureData

_TOLERANCE = 1e-10  # on the last Newton step, which is still taken
_LONGEST_STRIDE = 0.1  # of the closure's density limit


@kernel
def _refine(m: MixtureData, P: float, low: float, high: float, rho: float, p: float, slope: float) -> float:
    """Newton's method inside a bracket, from its end `rho`."""
    for _ in range(100):
        step = (P - p) / slope
        if slope > 0.0 and abs(step) <= _TOLERANCE * rho:
            return rho + step
        if high - low <= 1e-15 * high:
            break
        rho = rho + step if low < rho + step < high else 0.5 * (low + high)
        p, slope = pressure_at(m, rho)
        low, high = (rho, high) if p < P else (low, rho)
    return rho


@kernel
def follow_branch(m: MixtureData, P: float, rho: float, p: float, slope: float) -> float:
    limit = m.slots[r.MAX_DENSITY]
    wall = limit if p < P else 0.0
    wall_is_unstable = False
    stride = _LONGEST_STRIDE * limit
    for _ in range(300):
        step = (P - p) / slope
        if abs(step) <= _TOLERANCE * rho:
            return rho + step
        room = abs(wall - rho)
        # Close to a spinodal the isotherm only flattens, so a Newton step far past it rules a root out.
        if min(room, stride) <= 1e-13 * rho or (
            wall_is_unstable and room < 0.02 * rho and abs(step) > 4 * room
        ):
            break
        step = math.copysign(min(abs(step), stride, 0.5 * room), step)
        next_p, next_slope = pressure_at(m, rho + step)
        if not (next_slope > 0.0 and math.isfinite(next_p)):
            wall, wall_is_unstable = rho + step, next_slope <= 0.0
        elif abs(step) > 1e-4 * rho and 2.5 * (next_p - p) / step < max(slope, next_slope):
            stride = 0.5 * abs(step)  # these slopes leave room for a loop in between (Fritsch and Carlson)
        elif (next_p < P) != (p < P):
            return _refine(m, P, min(rho, rho + step), max(rho, rho + step), rho + step, next_p, next_slope)
        else:
            rho, p, slope = rho + step, next_p, next_slope
            stride = min(2 * stride, _LONGEST_STRIDE * limit)
    return math.nan


@kernel
def gas_root(m: MixtureData, P: float) -> float:
    """The root on the branch that starts at zero density, on the prepared isotherm."""
    return follow_branch(m, P, 0.0, 0.0, m.R * m.slots[r.T])


@kernel
def liquid_root(m: MixtureData, P: float) -> float:
    """The root on the densest stable branch of the prepared isotherm."""
    rho = 0.98 * m.slots[r.MAX_DENSITY]
    for _ in range(24):  # some equations turn over, or are undefined, short of their limit
        p, slope = pressure_at(m, rho)
        if slope > 0.0 and math.isfinite(p):
            return follow_branch(m, P, rho, p, slope)
        rho *= 0.95
    return math.nan


@kernel
def may_have_loop(m: MixtureData) -> bool:
    """False if attraction is too weak for a van der Waals loop: B ρmax is below −3 at any critical point."""
    limit = m.slots[r.MAX_DENSITY]
    pressure_at(m, 1e-6 * limit)
    # A fitted B can turn positive in the cold, as oxygen's does near its triple point. Its loop is then wide.
    return not (m.slots[r.ALPHA_D] > -2e-6 and pressure_at(m, _LONGEST_STRIDE * limit)[1] > 0.0)


@kernel
def _reduced_gibbs(m: MixtureData, P: float, rho: float) -> float:
    m.slots[r.RHO] = rho
    run(m, m.helmholtz)
    return m.slots[r.ALPHA] + math.log(rho) + P / (rho * m.R * m.slots[r.T])


@kernel
def density_root(m: MixtureData, T: float, P: float, branch: int) -> float:
    """The GAS root, the LIQUID root, or the STABLE one, which has the lower Gibbs energy."""
    set_temperature(m, T)
    if not m.has_liquid:
        return gas_root(m, P) if branch in (GAS, STABLE) else math.nan
    if branch == GAS or not may_have_loop(m):
        return gas_root(m, P)
    liquid = liquid_root(m, P)
    if branch != STABLE:
        return liquid
    gas = gas_root(m, P)
    if math.isnan(gas) or math.isnan(liquid) or abs(liquid - gas) < 1e-7 * gas:
        return liquid if math.isnan(gas) else gas
    return gas if _reduced_gibbs(m, P, gas) <= _reduced_gibbs(m, P, liquid) else liquid


@kernel
def is_true_root(m: MixtureData, rho: float, P: float) -> bool:
    """Whether a density lies on the gas or the liquid branch of the prepared isotherm."""
    limit = m.slots[r.MAX_DENSITY]
    if rho < _LONGEST_STRIDE * limit and not may_have_loop(m):
        return True
    if abs(gas_root(m, P) - rho) < 1e-4 * rho:
        return True
    return m.has_liquid != 0 and abs(liquid_root(m, P) - rho) < 1e-4 * rho
