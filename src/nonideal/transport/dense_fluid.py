"""What density adds to the dilute gas's viscosity and conductivity, and liquids by corresponding states.

Arguments are floats or arrays. `r` is the density over the critical density.
"""

from typing import Any, NamedTuple

import numpy as np
from cantera import gas_constant as R
from cantera import one_atm

from nonideal.errors import StateError

# Limits of the reduced density. Above the first, an error in density is multiplied by three or more.
LIQUID_LIKE, DENSEST = 2.0, 3.4
_COLDEST_VISCOSITY = 0.43  # times Tc; a colder liquid's viscosity does not follow from its density
NORMAL_LIQUIDS = "hydrocarbons and liquids like N2, O2 and CO2"


class Scales(NamedTuple):
    """The constants that reduce a fluid's or a mixture's transport properties."""

    Tc: Any  # K
    Vc: Any  # m³/kmol
    Zc: Any
    weight: Any  # kg/kmol

    @property
    def Pc(self) -> Any:
        return self.Zc * R * self.Tc / self.Vc


def excess_viscosity(r: Any, fluid: Scales) -> Any:
    """Jossi, Stiel and Thodos (1962), Pa s. It is shifted to vanish at zero density."""
    series = 0.1023 + r * (0.023364 + r * (0.058533 + r * (-0.040758 + r * 0.0093724)))
    xi = fluid.Tc ** (1 / 6) / (fluid.weight**0.5 * (fluid.Pc / one_atm) ** (2 / 3))
    return 1e-3 * (series**4 - 0.1023**4) / xi


def excess_thermal_conductivity(r: Any, fluid: Scales) -> Any:
    """Stiel and Thodos (1964), W/(m K). Its three pieces are shifted to meet, by 0.3 % at most."""
    pieces = (
        1.22e-2 * np.expm1(0.535 * np.minimum(r, 0.5))
        + 1.14e-2 * (np.exp(0.67 * np.minimum(np.maximum(r, 0.5), 2.0)) - np.exp(0.67 * 0.5))
        + 2.60e-3 * (np.exp(1.155 * np.maximum(r, 2.0)) - np.exp(1.155 * 2.0))
    )
    gamma = 210 * (fluid.Tc * fluid.weight**3 / (fluid.Pc / 1e5) ** 4) ** (1 / 6)
    return pieces / (gamma * fluid.Zc**5)


EXCESS = {"viscosity": excess_viscosity, "thermal_conductivity": excess_thermal_conductivity}


def saturated_liquid_density(T: Any, fluid: Scales) -> Any:
    """The reduced density of the saturated liquid, by Rackett (1970)."""
    return fluid.Zc ** -((1 - T / fluid.Tc) ** (2 / 7))


def surface_tension(T: float, Tc: float, Pc: float, omega: float) -> float:
    """Pitzer's corresponding-states equation, N/m."""
    shape = (1.86 + 1.18 * omega) / 19.05 * ((3.75 + 0.91 * omega) / (0.291 - 0.08 * omega)) ** (2 / 3)
    return 1e-3 * (Pc / 1e5) ** (2 / 3) * Tc ** (1 / 3) * shape * max(1 - T / Tc, 0.0) ** (11 / 9)


def check_applies(name: str, T: Any, r: Any, fluid: Scales, normal: Any) -> None:
    """Refuse the states in which the correction is wrong by a factor. `normal` is from `is_normal_liquid`."""
    liquid = (r > 1) & (fluid.Tc > T)
    too_cold = liquid & (name == "viscosity") & (_COLDEST_VISCOSITY * fluid.Tc > T)
    for refused, limit in (
        (liquid & np.logical_not(normal), f"holds in a liquid only for {NORMAL_LIQUIDS}"),
        (too_cold, f"fails in a liquid below {_COLDEST_VISCOSITY:g} times the critical temperature"),
        (r > DENSEST, f"ends at {DENSEST:g} times"),
    ):
        if np.any(refused):
            first = np.argmax(refused)
            raise StateError(
                f"No {name.replace('_', ' ')} at {np.ravel(T)[first]:.6g} K and {np.ravel(r)[first]:.3g} "
                f"times the critical density: the density correction {limit}. Where CoolProp has a model "
                'for a pure fluid, Fluid(name, eos="coolprop") uses it.'
            )
