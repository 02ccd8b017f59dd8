"""Each species as the multi-fluid model sees it: its own equation, or corresponding states."""

import math
from typing import NamedTuple

import numpy as np
from cantera import gas_constant

from nonideal.models.closure import Component, CriticalPoint
from nonideal.models.reference.identification import equation_of
from nonideal.models.reference.library import Equation, library

# In order of acentric factor. Their equations stay sound far above their stated temperatures.
REFERENCE_FLUIDS = ("Argon", "n-Propane", "n-Dodecane", "MethylStearate")
_STRAY = 0.2  # in αʳ from the nearest reference fluid, which is about the error in ln φ at 400 bar


class Member(NamedTuple):
    """αʳ of `first`, moved by share + x² own_share towards that of `second`."""

    own: Equation | None
    first: Equation
    second: Equation
    T_reducing: float  # K
    V_reducing: float  # m³/kmol
    share: float = 0.0
    own_share: float = 0.0

    def delta_limits(self) -> tuple[float, float]:
        """The reduced densities below which roots are sought, above and below the reducing temperature."""
        shares = (1 - self.share - self.own_share, self.first), (self.share + self.own_share, self.second)
        hot = sum(share * one.rho_max / one.rho_reducing for share, one in shares)
        cold = sum(share * one.rho_max_liquid / one.rho_reducing for share, one in shares)
        return max(1.1 * hot, 1.1 * cold, 3.2), max(1.1 * cold, 3.2)


def _references_around(omega: float) -> tuple[Equation, Equation, float]:
    """The reference fluids on either side of an acentric factor, and the share of the second."""
    references = [library().equations[name] for name in REFERENCE_FLUIDS]
    place = float(np.interp(omega, [one.acentric_factor for one in references], range(len(references))))
    return references[math.floor(place)], references[math.ceil(place)], place % 1


def _corresponding(point: CriticalPoint) -> Member:
    """Interpolate in ω between two reference fluids. The result has the species' Tc and pc."""
    first, second, share = _references_around(point.omega)
    Z1, Z2 = (one.P_critical / (one.rho_reducing * one.R * one.T_reducing) for one in (first, second))
    volume = (Z1 + share * (Z2 - Z1)) * gas_constant * point.Tc / point.Pc
    return Member(None, first, second, point.Tc, volume, share)


def member_of(component: Component) -> Member:
    """The species' part in the model."""
    own = equation_of(component)
    if own is None:
        return _corresponding(component.critical)
    return Member(own, own, own, own.T_reducing, 1e3 / own.rho_reducing)


def safe_when_dilute(member: Member) -> Member:
    """An equation that strays at a flame's τ gives way to a reference fluid's as its species thins out."""
    if member.own is None:
        return member
    first, second, share = _references_around(member.own.acentric_factor)
    nearest = first if share < 0.5 else second
    if np.abs(np.subtract(member.own.hot_alphar, nearest.hot_alphar)).max() <= _STRAY:
        return member
    return member._replace(first=nearest, own_share=1.0)
