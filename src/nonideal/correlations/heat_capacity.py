"""One form for every ideal-gas heat capacity, with its enthalpy and entropy in closed form."""

from dataclasses import dataclass

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike

from nonideal.correlations._ranges import Array, Values, refuse_unless, temperatures, unwrapped, warn_outside
from nonideal.errors import InputError, StateError

__all__ = ["HeatCapacity"]


def einstein_function(x: Array) -> Array:
    """x² eˣ/(eˣ − 1)², written so that it cannot overflow."""
    return (x * np.exp(-x / 2) / np.expm1(-x)) ** 2


@dataclass(frozen=True)
class HeatCapacity:
    """cp/R = Σ c·T^t + Σ n·(θ/T)²·e^(θ/T)/(e^(θ/T) − 1)², valid from T_min to T_max [K].

    `powers` holds the pairs (c, t) and `einstein` the pairs (n, θ). The methods take a number or an
    array. They warn outside the range, and raise StateError where cp is not above R.
    """

    powers: tuple[tuple[float, float], ...]
    einstein: tuple[tuple[float, float], ...]
    T_min: float
    T_max: float
    label: str = "The ideal-gas heat capacity"

    def __post_init__(self) -> None:
        for field in ("powers", "einstein"):
            try:
                pairs = tuple((float(a), float(b)) for a, b in getattr(self, field))
            except (TypeError, ValueError):
                raise InputError(f"{field} must hold pairs of numbers: {getattr(self, field)!r}.") from None
            if not np.isfinite(pairs).all():
                raise InputError(f"{field} must be finite: {pairs}.")
            object.__setattr__(self, field, pairs)
        if any(theta <= 0 for _, theta in self.einstein):
            raise InputError(f"Each Einstein temperature must be positive: {self.einstein}.")
        if not 0 <= self.T_min < self.T_max:
            raise InputError(f"The range needs 0 <= T_min < T_max, not {self.T_min} and {self.T_max}.")

    def cp(self, T: ArrayLike) -> Values:
        """Isobaric heat capacity [J/kmol/K]."""
        return unwrapped(ct.gas_constant * self._checked(T)[1])

    def h(self, T: ArrayLike, T_ref: float = 298.15) -> Values:
        """Enthalpy [J/kmol] above that at T_ref, which may be 0 K if the integral converges there."""
        if T_ref == 0 and any(t <= -1 for _, t in self.powers):
            raise StateError(f"{self.label} cannot be integrated from 0 K: give a positive T_ref.")
        zero = 0.0 if T_ref == 0 else self._h_over_R(temperatures(T_ref, self.label))
        return unwrapped(ct.gas_constant * (self._h_over_R(self._checked(T)[0]) - zero))

    def s(self, T: ArrayLike, T_ref: float = 298.15) -> Values:
        """Entropy [J/kmol/K] above that at T_ref and the same pressure."""
        zero = self._s_over_R(temperatures(T_ref, self.label))
        return unwrapped(ct.gas_constant * (self._s_over_R(self._checked(T)[0]) - zero))

    def _checked(self, T: ArrayLike) -> tuple[Array, Array]:
        """The temperatures as an array, and cp/R."""
        T = temperatures(T, self.label)
        cp = np.zeros_like(T)
        with np.errstate(all="ignore"):
            for c, t in self.powers:
                cp += c * T**t
            for n, theta in self.einstein:
                cp += n * einstein_function(theta / T)
            refuse_unless((cp > 1) & np.isfinite(cp * T), T, self.label, "its cv is not a positive number")
        warn_outside(T, self.T_min, self.T_max, self.label)
        return T, cp

    def _h_over_R(self, T: Array) -> Array:
        h = np.zeros_like(T)
        for c, t in self.powers:
            h += c * (np.log(T) if t == -1 else T ** (t + 1) / (t + 1))
        for n, theta in self.einstein:
            h -= n * theta * np.exp(-theta / T) / np.expm1(-theta / T)
        return h

    def _s_over_R(self, T: Array) -> Array:
        s = np.zeros_like(T)
        for c, t in self.powers:
            s += c * (np.log(T) if t == 0 else T**t / t)
        for n, theta in self.einstein:
            x = theta / T
            unexcited = -np.expm1(-x)
            s += n * (x * np.exp(-x) / unexcited - np.log(unexcited))
        return s
