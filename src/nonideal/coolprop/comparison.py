"""`compare`: how far closures lie from CoolProp over a range of T and p."""

import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike, NDArray

from nonideal.coolprop.material import solution_of
from nonideal.coolprop.reference_grid import Reference, read_substance, reference_grid, saturation_curve
from nonideal.errors import InputError, RangeWarning
from nonideal.phases.fluid import Fluid
from nonideal.phases.gas_state import Array

DEFAULT_CLOSURES = ("ideal", "peng-robinson", "frolov", "virial")
MAX_POINTS = 1_000_000
PROPERTIES = {
    "density": "density",
    "residual_enthalpy": "residual enthalpy / RT",
    "cp": "cp",
    "sound_speed": "sound speed",
    "saturation_pressure": "saturation pressure",
}


@dataclass(frozen=True)
class Deviation:
    """Deviations of one property in per cent: the mean of their sizes, the worst, and where that lies."""

    mean: float
    worst: float
    T: float
    P: float
    points: int


@dataclass(frozen=True)
class ClosureComparison:
    """One closure against CoolProp.

    Attributes:
        maps: Each property's deviation in per cent on the grid; NaN where either side has no state.
        deviations: Their statistics inside CoolProp's range. None if there is no point to compare.
        no_root: Where CoolProp has a state on the grid and the closure has none.
        no_saturation: How many of the saturation temperatures the closure has no vapour pressure for.
    """

    maps: dict[str, Array]
    deviations: dict[str, Deviation | None]
    no_root: NDArray[np.bool_]
    no_saturation: int


@dataclass(frozen=True)
class Comparison:
    """The result of `compare`. Grids have T (K) along the first axis and P (Pa) along the second.

    Attributes:
        closures: The results by closure, best first: by mean density error where all of them have a root.
        outside_range: Where CoolProp extrapolates or has no single phase. Statistics leave these points out.
        saturation_T: Temperatures on CoolProp's saturation curve in the range, with `saturation_P`.
    """

    substance: str
    T: Array
    P: Array
    closures: dict[str, ClosureComparison]
    outside_range: NDArray[np.bool_]
    saturation_T: Array
    saturation_P: Array
    note: str

    @property
    def ranking(self) -> list[str]:
        """The closures, best first."""
        return list(self.closures)

    def __getitem__(self, closure: str) -> ClosureComparison:
        return self.closures[closure]

    def __str__(self) -> str:
        size, outside = self.outside_range.size, self.outside_range.sum()
        lines = [
            f"{self.substance}: mean / worst deviation from CoolProp, %. "
            f"{outside} of {size} points lie outside its range."
        ]
        for name, result in self.closures.items():
            figures = [
                f"{PROPERTIES[key]} {d.mean:.2g} / {d.worst:+.2g}"
                for key, d in result.deviations.items()
                if d
            ]
            lines.append(f"  {name}: {', '.join(figures)}; no root at {result.no_root.sum()} points")
        return "\n".join([*lines, self.note]).strip()


def _axis(name: str, values: ArrayLike, spacing: Any, points: int) -> Array:
    try:
        axis = np.atleast_1d(np.asarray(values, dtype=float))
    except (TypeError, ValueError):
        axis = np.zeros(0)
    if axis.ndim > 1 or not (len(axis) and (axis > 0).all() and np.isfinite(axis).all()):
        raise InputError(
            f"{name} must be a range (low, high) or a list of values, all positive, in SI units."
        )
    return np.unique(spacing(*axis, points) if isinstance(values, tuple) and len(axis) == 2 else axis)


def _statistics(deviation: Array, T: Array, P: Array) -> Deviation | None:
    T, P = np.broadcast_arrays(T, P)
    size = np.abs(deviation)
    if np.isnan(size).all():
        return None
    worst = np.unravel_index(np.nanargmax(size), size.shape)
    where = float(T[worst]), float(P[worst])
    return Deviation(float(np.nanmean(size)), float(deviation[worst]), *where, int(np.isfinite(size).sum()))


def _deviation_maps(phase: Any, state: dict[str, Any], reference: Reference) -> dict[str, Array]:
    names = ["density_mole", "enthalpy_departure_mole", "cp_departure_mole", "cv_departure_mole"]
    out = phase.evaluate([*names, "isothermal_compressibility"], on_error="nan", **state)
    # Both sides get CoolProp's ideal-gas cp, so that only the closure is compared.
    cp = reference.cp_ideal + out["cp_departure_mole"]
    cv = reference.cp_ideal - phase._R + out["cv_departure_mole"]
    ours = cp / (cv * out["density_mole"] * out["isothermal_compressibility"])
    theirs = reference.cp / (reference.cv * reference.density * reference.compressibility)
    ratios = {
        "density": out["density_mole"] / reference.density - 1,
        "residual_enthalpy": (out["enthalpy_departure_mole"] - reference.residual_enthalpy)
        / (ct.gas_constant * state["T"]),
        "cp": cp / reference.cp - 1,
        "sound_speed": np.sqrt(ours / theirs) - 1,
    }
    return {name: 100 * values for name, values in ratios.items()}


def compare(
    substance: str | Mapping[str, float],
    eos: str | Sequence[str] = DEFAULT_CLOSURES,
    *,
    T: ArrayLike = (280.0, 3000.0),
    P: ArrayLike = (5e4, 2e7),
) -> Comparison:
    """Compare closures with CoolProp.

    Args:
        substance: A fluid's name, or mole fractions such as "N2:0.79, O2:0.21".
        eos: The closures, as a list or as "A,B".
        T: A tuple (low, high) in K, which gets 60 points evenly spaced in ln T; or a list or array of values.
        P: A tuple (low, high) in Pa, which gets 40 evenly spaced points; or a list or array of values.
    """
    fluids, x = read_substance(substance)
    T, P = _axis("T", T, np.geomspace, 60), _axis("P", P, np.linspace, 40)
    if len(T) * len(P) > MAX_POINTS:
        raise InputError(
            f"A grid of {len(T):,} × {len(P):,} points is larger than the limit of {MAX_POINTS:,}."
        )
    is_pure = len(fluids) == 1
    names = [name.strip() for name in eos.split(",")] if isinstance(eos, str) else list(eos)
    if not names:
        raise InputError("Name at least one closure to compare.")
    phases = [Fluid(fluids[0].name, eos=name) if is_pure else solution_of(fluids, name) for name in names]
    reference = reference_grid(fluids, x, T, P)
    T_sat = P_sat = np.zeros(0)
    if is_pure and not fluids[0].identity.get("pseudo-pure"):
        T_sat, P_sat = saturation_curve(fluids[0].identity["coolprop"], T[0], T[-1], 40)

    results = {}
    state = {"T": T[:, None], "P": P} | ({} if is_pure else {"X": x})
    with warnings.catch_warnings(), np.errstate(invalid="ignore"):
        warnings.simplefilter("ignore", RangeWarning)  # the comparison is what tells the range
        for phase in phases:
            maps = _deviation_maps(phase, state, reference)
            inside = {name: np.where(reference.in_range, values, math.nan) for name, values in maps.items()}
            deviations = {name: _statistics(values, T[:, None], P) for name, values in inside.items()}
            vapour_pressures = phase.evaluate("P", T=T_sat, Q=1.0, on_error="nan")["P"] if is_pure else P_sat
            deviations["saturation_pressure"] = _statistics(
                100 * (vapour_pressures / P_sat - 1), T_sat, P_sat
            )
            no_root = np.isnan(maps["density"]) & np.isfinite(reference.density)
            results[phase.eos] = ClosureComparison(
                maps, deviations, no_root, int(np.isnan(vapour_pressures).sum())
            )

    label = (
        fluids[0].name
        if is_pure
        else ", ".join(f"{f.name}:{share:.4g}" for f, share in zip(fluids, x, strict=True))
    )
    return Comparison(
        label, T, P, _ranked(results, reference), ~reference.in_range, T_sat, P_sat, reference.note
    )


def _ranked(results: dict[str, ClosureComparison], reference: Reference) -> dict[str, ClosureComparison]:
    solvers = [result for result in results.values() if result.deviations["density"]]
    shared = reference.in_range & ~np.any([result.no_root for result in solvers], axis=0)

    def score(name: str) -> float:
        density = results[name].deviations["density"]
        if density is None:
            return math.inf
        return float(np.abs(results[name].maps["density"][shared]).mean()) if shared.any() else density.mean

    return {name: results[name] for name in sorted(results, key=score)}
