"""αʳ and its derivatives as linear functions of the coefficients, and the properties made from them."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from nonideal.fitting.minimax import Array
from nonideal.models.virial_series import COLD, SECOND, TERMS, higher_terms, second_terms

DENSITY_EXPONENTS = np.array([d for d, _ in TERMS])


class Derivatives(NamedTuple):
    """aᵢⱼ = τⁱ δʲ ∂ⁱ⁺ʲαʳ/∂τⁱ∂δʲ: one row a state, and for the series one column a term."""

    a00: Array
    a01: Array
    a02: Array
    a10: Array
    a11: Array
    a20: Array

    def times(self, coefficients: Array) -> "Derivatives":
        """The series summed with `coefficients`."""
        return Derivatives(*(field @ coefficients for field in self))

    @property
    def stiffness(self) -> Array:
        """(∂p/∂ρ)/RT."""
        return 1 + 2 * self.a01 + self.a02

    @property
    def heating(self) -> Array:
        """(∂p/∂T)/ρR."""
        return 1 + self.a01 - self.a11

    def cp(self, ideal_cv: Array) -> Array:
        """cp/R, given the ideal gas's cv/R."""
        return ideal_cv - self.a20 + self.heating**2 / self.stiffness

    def cp_response(self, change: "Derivatives") -> Array:
        """The first-order change in cp/R at these states when `change` is added to the derivatives."""
        ratio = self.heating / self.stiffness
        return (
            -change.a20.T
            + 2 * ratio * (change.a01 - change.a11).T
            - ratio**2 * (2 * change.a01 + change.a02).T
        ).T


def differentiate(terms: Callable[[Array], Array], T: Array, density_exponents: Array) -> Derivatives:
    """The derivatives of terms that are powers of density. Those in 1/T are central differences."""
    step = 1e-4
    warm, middle, cold = (terms(T / (1 + k * step)) for k in (-1, 0, 1))
    slope = (cold - warm) / (2 * step)
    d = density_exponents
    return Derivatives(
        middle, d * middle, d * (d - 1) * middle, slope, d * slope, (cold - 2 * middle + warm) / step**2
    )


def pure_series(T: ArrayLike, delta: ArrayLike, reducing_temperature: float) -> Derivatives:
    """Every term of a pure species at each (T, δ)."""
    temperature, reduced = np.broadcast_arrays(np.asarray(T, float), np.asarray(delta, float))
    reduced = reduced.ravel()

    def terms(T: Array) -> Array:
        second = [
            reduced * (reducing_temperature / COLD) ** t * term
            for t, term in zip(SECOND, second_terms(T, np.where), strict=True)
        ]
        return np.column_stack(second + higher_terms(reduced, reducing_temperature / T, np.where))

    return differentiate(terms, temperature.ravel(), DENSITY_EXPONENTS)
