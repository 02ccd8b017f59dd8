"""Each species as the multi-fluid model sees it: its own equation, or corresponding states."""

from typing import NamedTuple

import numpy as np
from cantera import gas_constant

from nonideal.models.closure import Component, CriticalPoint
from nonideal.models.reference.identification import equation_of
from nonideal.models.reference.library import Equation, library

# In order of acentric factor. Their equations stay sound far above their stated temperatures.
REFERENCE_FLUIDS = ("Argon", "n-Propane", "n-Dodecane", "MethylStearate")


class Member(NamedTuple):
    """αʳ = (1 − share) αʳ(first) + share αʳ(second), at τ = T_reducing/T and δ = ρ V_reducing."""

    first: Equation
    second: Equation
    share: float
    T_reducing: float  # K
    V_reducing: float  # m³/kmol
    estimated: bool

    @property
    def delta_max(self) -> float:
        """The reduced density below which roots are sought."""
        first, second = (one.rho_max / one.rho_reducing for one in (self.first, self.second))
        return max(1.1 * (first + self.share * (second - first)), 3.2)


def _corresponding(point: CriticalPoint) -> Member:
    """Interpolate in ω between two reference fluids. The result has the species' Tc and pc."""
    references = [library().equations[name] for name in REFERENCE_FLUIDS]
    place = float(np.interp(point.omega, [one.acentric_factor for one in references], range(len(references))))
    first, second, share = references[int(place)], references[int(np.ceil(place))], place % 1
    Z1, Z2 = (one.P_critical / (one.rho_reducing * one.R * one.T_reducing) for one in (first, second))
    volume = (Z1 + share * (Z2 - Z1)) * gas_constant * point.Tc / point.Pc
    return Member(first, second, share, point.Tc, volume, True)


def member_of(component: Component) -> Member:
    """The species' part in the model."""
    own = equation_of(component)
    if own is None:
        return _corresponding(component.critical)
    return Member(own, own, 0.0, own.T_reducing, 1e3 / own.rho_reducing, False)
