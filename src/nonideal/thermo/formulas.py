"""Thermodynamic identities as plain arithmetic, which serves both the kernels and traced array programs."""

from typing import Any

from nonideal.thermo.structs import Point


def nasa9(a: Any, T: Any, inverse: Any, log_T: Any) -> tuple[Any, Any, Any]:
    """cp/R, h/RT and s/R from nine NASA coefficients."""
    cp = (a[0] * inverse + a[1]) * inverse + a[2] + T * (a[3] + T * (a[4] + T * (a[5] + T * a[6])))
    h = a[2] + T * (a[3] * 0.5 + T * (a[4] * (1 / 3) + T * (a[5] * 0.25 + T * a[6] * 0.2)))
    s = T * (a[3] + T * (a[4] * 0.5 + T * (a[5] * (1 / 3) + T * a[6] * 0.25)))
    h += (a[1] * log_T + a[7] - a[0] * inverse) * inverse
    s += a[2] * log_T + a[8] - (0.5 * a[0] * inverse + a[1]) * inverse
    return cp, h, s


def point_from(T: Any, rho: Any, R: Any, ideal: tuple[Any, Any, Any], alphas: tuple[Any, ...]) -> Point:
    """All properties, from ideal-gas cp/R, h/RT and s/R at T and ρ, and the six scaled derivatives of αʳ."""
    cp0, h0, s0 = ideal
    alpha, alpha_T, alpha_D, alpha_TT, alpha_TD, alpha_DD = alphas
    RT, Z = R * T, 1 + alpha_D
    stiffness, heating = Z + alpha_D + alpha_DD, Z + alpha_TD
    u_residual, cv_residual = -RT * alpha_T, -R * (2 * alpha_T + alpha_TT)
    u, s, cv = RT * (h0 - 1) + u_residual, R * (s0 - alpha - alpha_T), R * (cp0 - 1) + cv_residual
    cp = cv + R * heating * heating / stiffness
    P, h, dP_dT, dP_drho = rho * RT * Z, u + RT * Z, rho * R * heating, RT * stiffness
    return Point(T, rho, P, u, h, s, cv, cp, dP_dT, dP_drho, alpha, u_residual, cv_residual)
