"""The fit of one species, or of a family that is linear in the acentric factor, to reference equations."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from nonideal.errors import InputError
from nonideal.fitting.minimax import Array, Rows, at_least, close_to, solve, stack
from nonideal.fitting.reference import ReferenceFluid, sample
from nonideal.fitting.series import DENSITY_EXPONENTS, pure_series
from nonideal.models.virial_series import MAX_REDUCED_DENSITY

IGNORED = np.inf


@dataclass(frozen=True)
class Goal:
    """The relative errors to aim for."""

    density: float = 2e-3  # in the main domain: 200-3000 K, to 30 MPa and half the critical density
    cp: float = 2e-2
    near_critical: bool = False  # whether they also hold between 0.95 and 1.1 Tc
    compressed: float = 1e-2  # density above 1.25 Tc, to 30 MPa at any density
    stored: float = 1e-2  # the same, to 100 MPa
    max_temperature: float = np.inf  # K: where the reference equation stops being believable


_PERMANENT_GAS = Goal(density=3e-4, cp=7e-3, near_critical=True, compressed=1e-3, stored=5e-3)
_GOALS = {
    **dict.fromkeys(["Argon", "CarbonMonoxide"], _PERMANENT_GAS),
    "Oxygen": replace(_PERMANENT_GAS, density=2e-4, stored=6e-3),
    "Nitrogen": replace(_PERMANENT_GAS, compressed=3e-4, stored=1.3e-3),  # for air
    "Methane": replace(_PERMANENT_GAS, compressed=4e-4),  # for natural gas
    **dict.fromkeys(["Hydrogen", "Helium"], replace(_PERMANENT_GAS, stored=1.5e-3)),
    # No power series follows methanol's association, and past its stated limit its B falls with T.
    "Methanol": Goal(density=6e-3, cp=0.3, compressed=0.05, stored=0.05, max_temperature=620.0),
}


def goal_for(fluid: ReferenceFluid) -> Goal:
    """What the fit of this fluid aims for."""
    return _GOALS.get(fluid.name, Goal())


def reference_rows(fluid: ReferenceFluid, goal: Goal, volume: float | None = None) -> Rows:
    """Density, cp, enthalpy and cv over the grid, each with a tolerance for its region.

    States far outside the domain count a little, because in a mixture a species is evaluated at the
    reduced state of its host.
    """
    T, density, P, ideal_cv, exact = fluid.grid
    delta, Tr = density * fluid.Vc, T / fluid.Tc
    series = pure_series(T, density * (volume or fluid.Vc), fluid.Tc)

    thin = delta <= 0.5001
    engineering = (T >= 200) & (T <= 3000)
    main = engineering & thin & (P <= 33e6)
    near_critical = (Tr > 0.95) & (Tr < 1.1) & (not goal.near_critical)
    warm = engineering & (Tr > 1.24)
    remote = (P > 110e6) | ((T < 50) & ~thin)
    regions = [  # the first that holds decides: where, density, cp
        ((goal.max_temperature < T) | (exact.stiffness <= 0), IGNORED, IGNORED),
        (main & near_critical, 5 * goal.density, max(0.12, goal.cp)),
        (main, goal.density, goal.cp),
        (P > 400e6, 0.3, IGNORED),
        (remote, 0.1, IGNORED),
        (T < 50, 0.03, 0.3),
        (warm & (P <= 33e6), goal.compressed, min(0.05, 2 * goal.cp)),
        (warm, goal.stored, 0.05),
        (thin & ~near_critical & (Tr < 0.95), 0.005, 0.05),
        (thin, 0.008, 0.1),
        (Tr > 1.3, 0.01, 0.05),
        (exact.stiffness > 0.15, 0.04, 0.4),
    ]
    where, density_goals, cp_goals = zip(*regions, strict=True)
    density_goal, cp_goal = np.select(where, density_goals, 0.04), np.select(where, cp_goals, IGNORED)
    density_goal = np.maximum(density_goal, goal.density)
    cp_goal = np.maximum(cp_goal, goal.cp)
    # Thin gas should be better than the worst case allows, since that is where most states lie.
    density_goal = density_goal * np.minimum(1, 0.2 + 8 * np.maximum(delta, np.abs(exact.a01)))
    # Near the critical point, density is ill-conditioned: bound the error in pressure there instead.
    stiffness = np.maximum(exact.stiffness, np.where(main, 1e-3, 0.15))
    cv = np.abs(ideal_cv - exact.a20)
    cv_goal = np.where(np.isinf(density_goal), IGNORED, np.where(remote, 4, np.minimum(2 * cp_goal, 0.6)))
    enthalpy_goal = np.where(remote, IGNORED, density_goal * max(6, goal.cp / 0.01))
    return stack(
        [
            close_to(series.a01, exact.a01, density_goal * stiffness),
            close_to(exact.cp_response(series), exact.cp_response(exact), cp_goal * abs(exact.cp(ideal_cv))),
            close_to(series.a10 + series.a01, exact.a10 + exact.a01, enthalpy_goal),
            close_to(series.a20, exact.a20, cv_goal * cv),
            _cold_second_coefficient_rows(fluid, volume or fluid.Vc, goal),
        ]
    )


def _cold_second_coefficient_rows(fluid: ReferenceFluid, volume: float, goal: Goal) -> Rows:
    """B of the cold vapour, whose own pressure is too low to fix it, but which a compressed mixture feels."""
    T = np.linspace(max(fluid.triple_point, 0.4 * fluid.Tc), 0.9 * fluid.Tc, 12)
    density = 1e-9
    exact = sample(fluid.state, [(value, density) for value in T]).residual.a00
    tolerance = (0.05 + goal.density * 10) * (fluid.Tc / T) ** 2 * np.abs(exact)
    return close_to(pure_series(T, density * volume, fluid.Tc).a00, exact, tolerance)


def stability_rows(Tc: float) -> Rows:
    """What keeps the series physical where no data hold it."""
    # Above Tc, pressure rises with density and cv stays near or above the ideal gas's.
    tau = np.r_[0.001, 0.01, 0.05:0.91:0.05, 0.93, 0.96, 0.98, 0.99, 1][:, None]
    delta = np.r_[0.5:1.6:0.05, 1.6 : MAX_REDUCED_DENSITY + 0.1 : 0.15]
    hot = pure_series(Tc / tau, delta, Tc)
    packed = np.tile(np.maximum(delta - 1.5, 0), len(tau))
    rows = [
        at_least(2 * hot.a01 + hot.a02, -0.985 + 0.3 * packed, 0.006 + 0.1 * packed),
        at_least(-hot.a20, -0.35, 0.3),
    ]

    # Below Tc, B keeps falling with 1/T, and its curvature does not eat up cv.
    second = DENSITY_EXPONENTS == 1
    if Tc > 50:
        T = np.geomspace(Tc, 45, 40)
        cold = pure_series(T, 1.0, Tc)
        size = (Tc / T) ** 2
        rows += [at_least(-cold.a10 * second, size, 0.2 * size), at_least(-cold.a20 * second, -size, size)]

    # In supersaturated vapour, the higher terms stay small beside B and leave cv positive.
    tau = np.r_[1.2:2.4:0.1, 2.6, 3, 4]
    delta = 0.25 / (tau**3 + 0.1 * tau**8)
    vapour = pure_series(Tc / tau, delta, Tc)
    rows += [close_to(vapour.a01 * ~second, 0, 0.3), at_least(-vapour.a20, 0, 0.3)]
    # Large coefficients that cancel would not cancel in a mixture.
    rows.append(close_to(np.eye(len(second)), 0, 20.0))
    return stack(rows)


def solve_stable(rows: Rows, Tc: float, power: int) -> Array:
    """Solve, weighting the stability conditions more until p rises with density everywhere above Tc."""
    matrix, target, one_sided = stability_rows(Tc)
    check = pure_series(Tc / np.linspace(0.02, 1, 50)[:, None], np.linspace(0, MAX_REDUCED_DENSITY, 200), Tc)
    for weight in 4.0 ** np.arange(5):
        coefficients = solve(stack([rows, Rows(weight * matrix, weight * target, one_sided)]), power)
        if check.times(coefficients).stiffness.min() > 0:
            return coefficients
    raise InputError("No mechanically stable series fits these data. Check them and the critical point.")


def prior_rows(prior: Array, Tc: float, tolerance: float, min_temperature: float = 0.0) -> Rows:
    """Rows that hold a fit near the surface with coefficients `prior`, to `tolerance` in Z per unit δ."""
    tau = np.r_[0.002, 0.02, 0.05:1.01:0.05][:, None]
    T, delta = (grid.ravel() for grid in np.broadcast_arrays(Tc / tau, np.r_[0.05, 0.2:3.01:0.2]))
    cold = np.r_[1.05:2.5:0.1]
    for fraction in (0.1, 0.5, 1):
        T, delta = np.r_[T, Tc / cold], np.r_[delta, fraction * 0.35 / (cold**3 + 0.1 * cold**8)]
    T, delta = T[min_temperature <= T], delta[min_temperature <= T]
    series = pure_series(T, delta, Tc)
    surface = series.times(prior)
    scale = tolerance * np.maximum(delta + delta**4 / 2, np.abs(surface.a01))
    return stack(
        [
            close_to(series.a01, surface.a01, scale),
            close_to(series.a10, surface.a10, 3 * scale),
            close_to(series.a20, surface.a20, 15 * scale),
        ]
    )


def fit_fluid(fluid: ReferenceFluid, goal: Goal, prior: Array | None = None) -> Array:
    """The coefficients of one fluid, reduced by its critical point.

    `prior` takes over well above `goal.max_temperature`.
    """
    rows = [reference_rows(fluid, goal)]
    if prior is not None and np.isfinite(goal.max_temperature):
        rows.append(prior_rows(prior, fluid.Tc, 0.3, 1.5 * goal.max_temperature))
    return solve_stable(stack(rows), fluid.Tc, power=16)


def fit_family(members: Sequence[tuple[ReferenceFluid, float]], omega_range: tuple[float, float]) -> Array:
    """Coefficients n₀ and n₁, as two rows, such that n₀ + ω n₁ suits each (fluid, reducing volume).

    The stability conditions are linear in n, so they need holding only at the ends of `omega_range`.
    """

    def at(omega: float, rows: Rows, weight: float = 1.0) -> Rows:
        return Rows(weight * np.c_[rows.matrix, omega * rows.matrix], weight * rows.target, rows.one_sided)

    goal = Goal(density=0.005, cp=0.05)
    rows = [at(fluid.omega, reference_rows(fluid, goal, volume)) for fluid, volume in members]
    # Tc enters only through the continuation of B below 200 K.
    rows += [
        at(omega, stability_rows(Tc), 3.0) for omega in omega_range for Tc in (10.0, 100.0, 400.0, 1000.0)
    ]
    return solve(stack(rows), power=4).reshape(2, -1)


def unseen_errors(
    fluid: ReferenceFluid, coefficients: Array, count: int = 2000
) -> dict[str, tuple[float, float]]:
    """The worst relative errors in density (to first order) and cp at random states, by region."""
    random = np.random.default_rng(0)
    coldest = max(200.0, fluid.triple_point)
    hottest = np.tile([3000.0, max(300.0, 1.5 * fluid.Tc)], count // 2)
    states = []
    for temperature in coldest * (hottest / coldest) ** random.random(len(hottest)):
        densest = min(
            fluid.saturated_vapour(temperature)[1] if fluid.Tc > temperature else np.inf, 0.5 / fluid.Vc
        )
        states.append((temperature, densest * min(1.0, random.uniform(0.01, 1.3))))
    T, density, P, ideal_cv, exact = sample(fluid.state, states)
    model = pure_series(T, density * fluid.Vc, fluid.Tc).times(coefficients)
    errors = np.abs([(model.a01 - exact.a01) / exact.stiffness, model.cp(ideal_cv) / exact.cp(ideal_cv) - 1])
    inside = (P <= 30e6) & (goal_for(fluid).max_temperature >= T)
    band = (0.95 * fluid.Tc < T) & (1.1 * fluid.Tc > T)
    regions = {"away from Tc": inside & ~band, "0.95 to 1.1 Tc": inside & band}
    return {name: tuple(errors[:, chosen].max(axis=1)) for name, chosen in regions.items() if chosen.any()}
