"""How far a gas-only closure may go: an estimate of the real substance's vapour pressure."""

import functools
import math
from collections.abc import Callable
from typing import Any

import cantera as ct
import numpy as np

from nonideal.models.closure import Component, CriticalPoint
from nonideal.species.catalogue import known_fluids
from nonideal.thermo import fluid_structs as f
from nonideal.thermo.dome import Dome, tabulate

# Ambrose and Walton (1989): Tr ln(p/pc) is a quadratic in ω, whose coefficients are sums of powers of 1 − Tr.
_POWERS = (1, 1.5, 2.5, 5)
_AMBROSE_WALTON = np.array(
    [
        [-5.97616, 1.29874, -0.60394, -1.06841],
        [-5.03365, 1.11505, -5.41217, -7.46628],
        [-0.64771, 2.41539, -4.26979, 3.25259],
    ]
)
_ALLOWANCE = 1.03  # so that the estimate's error does not refuse a saturated vapour
_LOWEST_TR = 0.05


def _highest_log_pressure(critical: CriticalPoint, T_boiling: float | None) -> Callable[[Any], Any]:
    """ln of the gas's highest pressure, for a temperature or an array of them below the critical one."""
    Tc, Pc, _, omega = critical
    terms = list(zip((omega ** np.arange(3) @ _AMBROSE_WALTON).tolist(), _POWERS, strict=True))

    def log_pressure(T: Any) -> Any:
        return math.log(Pc) + sum(factor * (1 - T / Tc) ** power for factor, power in terms) * Tc / T

    def bend(T: Any) -> Any:
        """Zero where Tc and ω already fix the curve."""
        return (1 - T / Tc) * (0.7 - T / Tc) * Tc / T

    correction = 0.0
    if T_boiling and T_boiling < 0.68 * Tc:
        correction = (math.log(ct.one_atm) - log_pressure(T_boiling)) / bend(T_boiling)
    return lambda T: log_pressure(T) + correction * bend(T) + math.log(_ALLOWANCE)


def gas_limit(critical: CriticalPoint, T_boiling: float | None) -> Dome:
    """The highest pressure of the gas at each temperature below the critical one."""
    Tc, Pc, Vc, _ = critical
    curves = {f.LOG_P: _highest_log_pressure(critical, T_boiling)}
    return Dome(f.GAS_ONLY, Tc, Pc, 1 / Vc, tabulate(Tc, _LOWEST_TR * Tc, curves))


def would_condense(component: Component, T: Any, P: Any) -> Any:
    """Whether the pure species is above its vapour pressure, at temperatures below its critical one."""
    return np.log(P) > _limit_of_species(component.critical, component.identity.get("CAS"))(T)


@functools.lru_cache(maxsize=256)
def _limit_of_species(critical: CriticalPoint, CAS: str | None) -> Callable[[Any], Any]:
    known = next((one for one in known_fluids().values() if CAS and one.identity.get("CAS") == CAS), None)
    return _highest_log_pressure(critical, known.temperature_of("boiling-point") if known else None)
