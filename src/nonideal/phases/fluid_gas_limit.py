"""How far a gas-only closure may go: an estimate of the real substance's vapour pressure."""

import math

import cantera as ct
import numpy as np

from nonideal.models.closure import CriticalPoint
from nonideal.thermo import fluid_structs as f
from nonideal.thermo.dome import Array, Dome, tabulate

# Ambrose and Walton (1989): Tr ln(p/pc) is a quadratic in ω, whose coefficients are sums of powers of 1 − Tr.
_POWERS = np.array([1, 1.5, 2.5, 5])
_AMBROSE_WALTON = np.array(
    [
        [-5.97616, 1.29874, -0.60394, -1.06841],
        [-5.03365, 1.11505, -5.41217, -7.46628],
        [-0.64771, 2.41539, -4.26979, 3.25259],
    ]
)
_ALLOWANCE = 1.03  # so that the estimate's error does not refuse a saturated vapour
_LOWEST_TR = 0.05


def gas_limit(critical: CriticalPoint, T_boiling: float | None) -> Dome:
    """The highest pressure of the gas at each temperature below the critical one."""
    Tc, Pc, Vc, omega = critical

    def log_pressure(T: Array) -> Array:
        terms = (1 - T / Tc)[:, None] ** _POWERS
        return np.asarray(math.log(Pc) + terms @ (omega ** np.arange(3) @ _AMBROSE_WALTON) * Tc / T)

    def bend(T: Array) -> Array:
        """Zero where Tc and ω already fix the curve."""
        return (1 - T / Tc) * (0.7 - T / Tc) * Tc / T

    correction = 0.0
    if T_boiling and T_boiling < 0.68 * Tc:
        boiling = np.array([T_boiling])
        correction = float(((math.log(ct.one_atm) - log_pressure(boiling)) / bend(boiling))[0])
    curves = {f.LOG_P: lambda T: log_pressure(T) + correction * bend(T) + math.log(_ALLOWANCE)}
    return Dome(f.GAS_ONLY, Tc, Pc, 1 / Vc, tabulate(Tc, _LOWEST_TR * Tc, curves))
