"""The saturated states of N2O from ESDU 91022, as series that the kernels evaluate."""

import math
import warnings
from collections.abc import Callable

import cantera as ct
import numpy as np
from numpy.polynomial import Chebyshev

from nonideal.correlations import esdu
from nonideal.correlations._esdu_equation import fit_of
from nonideal.errors import RangeWarning
from nonideal.thermo import fluid_structs as f
from nonideal.thermo.dome import Array, Dome, tabulate

_DEGREE = 39
_T_REFERENCE = 298.15  # where ESDU's ideal gas has no enthalpy


def esdu_dome(thermo: ct.SpeciesThermo) -> Dome:
    """ESDU's curves, with enthalpy and entropy on the reference of this ideal gas."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)  # a Fluid warns when such a value is used
        return _build(thermo)


def _build(thermo: ct.SpeciesThermo) -> Dome:
    Tc, Pc, density_c, weight, T_low, _ = esdu.constants()
    # Every equation is smooth in y = (1 − T/Tc)^(1/6), so a series in y repeats it to round-off.
    domain = [0, (1 - T_low / Tc) ** (1 / 6)]
    T = Tc * (1 - (domain[1] * (1 - np.cos(np.linspace(0, np.pi, 200))) / 2) ** 6)
    T = np.append(T[Tc - T > 1e-6], Tc)
    tau = 1 - T / Tc
    y, inner = tau ** (1 / 6), slice(None, -1)

    def fitted(values: Array, where: slice = slice(None)) -> Chebyshev:
        return Chebyshev.fit(y[where], values, _DEGREE, domain)

    def heat_capacity(equation: Callable[[Array], Array]) -> Chebyshev:
        return fitted(weight * equation(T[inner]) * tau[inner], inner)

    P = esdu.vapour_pressure(T)
    rho_liquid, rho_vapour = esdu.liquid_density(T) / weight, esdu.vapour_density(T) / weight
    h_liquid, h_vapour = weight * esdu.liquid_enthalpy(T), weight * esdu.vapour_enthalpy(T)
    log_P, liquid_enthalpy = fitted(np.log(P)), fitted(h_liquid)

    # ESDU has no entropy. The liquid's follows from T ds = dh − dp/ρ along the curve, and the vapour's is L/T
    # more. The constant comes from the vapour at the triple point, a gas so thin that ln φ = Z − 1.
    rise = fitted((liquid_enthalpy.deriv()(y) - P * log_P.deriv()(y) / rho_liquid) / T).integ()
    P_low, R = esdu.vapour_pressure(T_low), ct.gas_constant
    Z = P_low * weight / (esdu.vapour_density(T_low) * R * T_low)
    s_low = thermo.s(T_low) - R * (math.log(P_low / thermo.reference_pressure) + Z - 1)
    s_low += weight * (esdu.liquid_enthalpy(T_low) - esdu.ideal_gas_enthalpy(T_low)) / T_low
    s_liquid = rise(y) - rise(domain[1]) + s_low

    h_offset = thermo.h(_T_REFERENCE)
    series = [
        log_P,
        fitted(_log_pressure_slope(T)),
        fitted(np.log(rho_liquid)),
        liquid_enthalpy + h_offset,
        fitted(s_liquid),
        heat_capacity(esdu.liquid_heat_capacity),
        fitted(np.log(rho_vapour)),
        fitted(h_vapour) + h_offset,
        fitted(s_liquid + (h_vapour - h_liquid) / T),
        heat_capacity(esdu.vapour_heat_capacity),
    ]
    curves = {
        f.LOG_P: lambda T: np.log(esdu.vapour_pressure(T)),
        f.RHO_LIQUID: lambda T: esdu.liquid_density(T) / weight,
        f.LOG_RHO_VAPOUR: lambda T: np.log(esdu.vapour_density(T) / weight),
    }
    coefficients = np.array([one.coef for one in series], dtype=float)
    return Dome(f.SATURATION_ONLY, Tc, Pc, density_c / weight, tabulate(Tc, T_low, curves), coefficients)


def _log_pressure_slope(T: Array) -> Array:
    """d ln p/dT of Eq. 4.1. Differentiating its series would divide round-off by y⁵."""
    fit = fit_of("vapour_pressure", "Pa")
    tau = 1 - T / fit.Tc
    by_tau = sum(b * n * tau ** (n - 1) for b, n in zip(fit.b, (1, 1.5, 2.5, 5), strict=True))
    return np.asarray(-(by_tau + np.log(esdu.vapour_pressure(T) / fit.pc)) / T)
