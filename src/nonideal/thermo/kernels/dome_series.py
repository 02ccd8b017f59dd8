"""Saturated states of a model that consists of correlations along the saturation curve."""

import math

from nonideal.compiled.numba_support import kernel, offset
from nonideal.thermo import fluid_structs as f
from nonideal.thermo.fluid_structs import Coexistence, FluidData, Side
from nonideal.thermo.kernels.ideal_gas import mixture_ideal_gas
from nonideal.thermo.structs import MixtureData, Point


@kernel
def _series(d: FluidData, row: int, z: float, dz_dT: float) -> tuple[float, float]:
    """A Chebyshev series and its derivative by T, by Clenshaw's recurrence."""
    a = offset(d.series, row * d.series_length)
    b1 = b2 = slope1 = slope2 = 0.0
    for k in range(d.series_length - 1, 0, -1):
        slope1, slope2 = 2 * z * slope1 + (2 * b1 - slope2), slope1
        b1, b2 = 2 * z * b1 + (a[k] - b2), b1
    return a[0] + z * b1 - b2, (b1 + z * slope1 - slope2) * dz_dT


@kernel
def _side(
    m: MixtureData, d: FluidData, row: int, T: float, P: float, dP_dT: float, z: float, dz_dT: float
) -> Side:
    log_rho, expansion = _series(d, row, z, dz_dT)
    h, dh_dT = _series(d, row + 1, z, dz_dT)
    s, ds_dT = _series(d, row + 2, z, dz_dT)
    cp = _series(d, row + 3, z, dz_dT)[0] / (1 - T / d.Tc) if T < d.Tc else math.inf
    rho, RT = math.exp(log_rho), m.R * T
    u = h - P / rho
    _, h0, s0 = mixture_ideal_gas(m, T)
    u_residual = u - RT * (h0 - 1)
    alpha = u_residual / RT - s / m.R + s0 - math.log(rho * RT / m.P_reference)
    point = Point(T, rho, P, u, h, s, math.nan, cp, math.nan, math.nan, alpha, u_residual, math.nan)
    return Side(point, rho * expansion, dh_dT - (dP_dT - P * expansion) / rho, ds_dT)


@kernel
def correlated_saturation(m: MixtureData, d: FluidData, T: float) -> Coexistence:
    """Both phases at T_low <= T <= Tc. They have no cv and no derivatives of pressure."""
    tau = max(1 - T / d.Tc, 1e-18)
    y = (tau / (1 - d.T_low / d.Tc)) ** (1 / 6)
    z, dz_dT = 2 * y - 1, -y / (3 * tau * d.Tc)
    P = math.exp(_series(d, f.SERIES_LOG_P, z, dz_dT)[0])
    dP_dT = P * _series(d, f.SERIES_LOG_P_SLOPE, z, dz_dT)[0]
    liquid = _side(m, d, f.SERIES_LIQUID, T, P, dP_dT, z, dz_dT)
    return Coexistence(liquid, _side(m, d, f.SERIES_VAPOUR, T, P, dP_dT, z, dz_dT), dP_dT)
