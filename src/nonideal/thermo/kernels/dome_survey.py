"""The steps from which `thermo.dome` finds a critical point and traces a saturation curve."""

import math

from nonideal.compiled.numba_support import Pointer, kernel
from nonideal.models import residual as r
from nonideal.thermo import fluid_structs as f
from nonideal.thermo.kernels.density import gas_root, liquid_root
from nonideal.thermo.kernels.properties import pressure_at, set_temperature
from nonideal.thermo.kernels.saturation import coexistence, equalise, reduced_state
from nonideal.thermo.structs import NEGATIVE_CV, NO_SOLUTION, OK, MixtureData

_SAMPLES = 48


@kernel
def flattest_point(m: MixtureData, T: float, low: float, high: float, out: Pointer) -> None:
    """Write the least inner minimum of (∂p/∂ρ)/RT between two densities, with its ρ and p."""
    set_temperature(m, T)
    spacing = (min(high, 0.9 * m.slots[r.MAX_DENSITY]) - low) / _SAMPLES
    out[0], out[1], out[2] = 1.0, math.nan, math.nan
    before, here = pressure_at(m, low)[1], pressure_at(m, low + spacing)[1]
    for i in range(1, _SAMPLES):
        after = pressure_at(m, low + (i + 1) * spacing)[1]
        if here < before and here <= after:
            left, right = low + (i - 1) * spacing, low + (i + 1) * spacing
            for _ in range(26):
                rho = 0.5 * (left + right)
                rising = pressure_at(m, rho * (1 + 2e-5))[1] > pressure_at(m, rho * (1 - 2e-5))[1]
                left, right = (left, rho) if rising else (rho, right)
            P, slope = pressure_at(m, rho)
            if slope / (m.R * T) < out[0]:
                out[0], out[1], out[2] = slope / (m.R * T), rho, P
        before, here = here, after


@kernel
def _outer_densities(m: MixtureData, T: float, Pc: float) -> tuple[float, float]:
    """Rough coexisting densities with no guess, on the two outermost branches of an isotherm."""
    set_temperature(m, T)
    low, high = 0.0, Pc
    for _ in range(60):
        P = 0.5 * (low + high)
        liquid, vapour = liquid_root(m, P), gas_root(m, P)
        excess = reduced_state(m, vapour)[2] - reduced_state(m, liquid)[2]
        if abs(excess) < 1e-3 and liquid > 1.01 * vapour:
            return liquid, vapour
        low, high = (low, P) if math.isnan(vapour) or excess > 0.0 else (P, high)
    return math.nan, math.nan


@kernel
def solve_node(m: MixtureData, Tc: float, Pc: float, row: Pointer) -> int:
    """Complete a row of the table from its x and guessed densities (NaN for none), and return a status."""
    x = row[f.NODE_X]
    T, dT_dx = Tc * (1 - x * x), -2 * Tc * x
    liquid, vapour = row[f.RHO_LIQUID], math.exp(row[f.LOG_RHO_VAPOUR])
    if math.isnan(liquid):
        liquid, vapour = _outer_densities(m, T, Pc)
    liquid, vapour = equalise(m, T, liquid, vapour)
    both = coexistence(m, T, liquid, vapour)
    P = both.vapour.point.P
    row[f.NODE_T] = T
    row[f.LOG_P], row[f.LOG_P + 1] = math.log(P), both.dP_dT / P * dT_dx
    row[f.RHO_LIQUID], row[f.RHO_LIQUID + 1] = liquid, both.liquid.drho_dT * dT_dx
    row[f.LOG_RHO_VAPOUR], row[f.LOG_RHO_VAPOUR + 1] = math.log(vapour), both.vapour.drho_dT / vapour * dT_dx
    if not (P > 0.0 and both.dP_dT > 0.0 and liquid < m.slots[r.MAX_DENSITY]):
        return NO_SOLUTION
    return OK if both.liquid.point.cv > 0.0 and both.vapour.point.cv > 0.0 else NEGATIVE_CV
