"""The fit of one species to measured p-v-T points."""

from typing import NamedTuple

import numpy as np
from cantera import gas_constant as R
from numpy.typing import NDArray

from nonideal.errors import InputError
from nonideal.fitting.minimax import Array, close_to, stack
from nonideal.fitting.pure import prior_rows, solve_stable
from nonideal.fitting.series import Derivatives, pure_series
from nonideal.models.virial_series import MAX_REDUCED_DENSITY

MIN_POINTS = 5
_FOLDS = 5
_PRIOR_TOLERANCE = 0.3  # for each of its thousand rows, which together hold the surface to a few per cent


class Points(NamedTuple):
    """Measured states."""

    T: Array  # K
    P: Array  # Pa
    density: Array  # kmol/m³

    @property
    def Z(self) -> Array:
        return self.P / (self.density * R * self.T)

    def subset(self, chosen: NDArray[np.bool_]) -> "Points":
        return Points(*(column[chosen] for column in self))


class Surface(NamedTuple):
    """A species' reducing point (K, m³/kmol) and coefficients."""

    temperature: float
    volume: float
    coefficients: Array

    def series(self, points: Points) -> Derivatives:
        return pure_series(points.T, points.density * self.volume, self.temperature)

    def density_errors(self, points: Points) -> Array:
        """The relative error in density at each point's T and p, to first order."""
        model = self.series(points).times(self.coefficients)
        return (points.Z - 1 - model.a01) / np.maximum(model.stiffness, 1e-3)


def check_points(points: Points, prior: Surface) -> None:
    """Refuse points that a gas-only series cannot fit. They are counted from 1, in the order given."""
    if len(points.T) < MIN_POINTS:
        raise InputError(f"a fit needs at least {MIN_POINTS} points, but there are {len(points.T)}.")
    delta = points.density * prior.volume
    expected = 1 + prior.series(points).times(prior.coefficients).a01
    faults = [
        ((prior.temperature > points.T) & (delta > 1), "is a liquid, and virial describes only gases"),
        (delta > MAX_REDUCED_DENSITY, f"is over {MAX_REDUCED_DENSITY:g} times the critical density"),
        (
            np.abs(points.Z - expected) > 0.5 * np.maximum(1, expected),
            "is far from any gas with this critical point. Check the units and the species",
        ),
    ]
    for faulty, cause in faults:
        if faulty.any():
            k = int(faulty.argmax())
            raise InputError(
                f"point {k + 1} ({points.T[k]:g} K, {points.P[k]:g} Pa, Z = {points.Z[k]:.3g}) {cause}."
            )


def fit_points(points: Points, prior: Surface, uncertainty: float) -> Surface:
    """Least squares in density, whose relative `uncertainty` decides how far the points outweigh `prior`.

    The prior also supplies what p-v-T points cannot: the surface outside their range, and most of cv.
    """
    series = prior.series(points)
    stiffness = np.maximum(series.times(prior.coefficients).stiffness, 0.15)
    rows = [
        close_to(series.a01, points.Z - 1, uncertainty * stiffness),
        prior_rows(prior.coefficients, prior.temperature, _PRIOR_TOLERANCE),
    ]
    return prior._replace(coefficients=solve_stable(stack(rows), prior.temperature, power=2))


def cross_validated_errors(points: Points, prior: Surface, uncertainty: float) -> Array:
    """Each point's error in density under a fit that left out a fifth of the points, itself among them."""
    fold = np.random.default_rng(0).permutation(len(points.T)) % _FOLDS
    errors = np.empty(len(fold))
    for k in range(_FOLDS):
        surface = fit_points(points.subset(fold != k), prior, uncertainty)
        errors[fold == k] = surface.density_errors(points.subset(fold == k))
    return errors
