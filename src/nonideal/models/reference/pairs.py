"""Binary pairs: CoolProp's where it has them, and an estimate that factors into moments for the rest."""

import functools
import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from nonideal.data_files import DATA_DIRECTORY
from nonideal.models.reference.library import Terms, library
from nonideal.models.reference.members import Member

DEPARTURE_FILE = "departure-functions.yaml"


class Pair(NamedTuple):
    """Two species, and their constants in the reducing functions of Kunz and Wagner (2012)."""

    i: int
    j: int
    beta_T: float
    cross_T: float  # γ times the geometric mean, K
    beta_V: float
    cross_V: float  # γ times the cube-root mean, m³/kmol
    F: float
    function: str  # empty if there is no departure function


@functools.cache
def departure_functions() -> dict[str, Terms]:
    """The terms of each departure function, by CoolProp's names for it."""
    phase: Mapping[str, Any] = ct.ThermoPhase(str(DATA_DIRECTORY / DEPARTURE_FILE)).input_data
    return {name: one["terms"] for one in phase["departure-functions"] for name in one["names"]}


def without_offset(function: Terms) -> Terms:
    """A departure function less its value at zero density, which is not zero for CO2 with water."""
    powers = [group for group in function if group["type"] == "Power"]
    terms = [term for group in powers for term in zip(group["n"], group["d"], group["t"], strict=True)]
    offsets = [{"type": "Power", "n": [-n], "d": [0], "t": [t], "l": [0]} for n, d, t in terms if d == 0]
    return [*function, *offsets]


def _pair(i: int, j: int, first: Member, second: Member, data: Mapping[str, Any]) -> Pair:
    temperatures, volumes = (first.T_reducing, second.T_reducing), (first.V_reducing, second.V_reducing)
    departure = data["F"], data["function"] if data["F"] else ""
    if "xi" in data:  # Lemmon's form, in K and m³/mol
        cross_T, cross_V = (sum(temperatures) + data["xi"]) / 2, (sum(volumes) + 1e3 * data["zeta"]) / 2
        return Pair(i, j, 1.0, cross_T, 1.0, cross_V, *departure)
    cross_T = data["gammaT"] * math.sqrt(math.prod(temperatures))
    cross_V = data["gammaV"] * float(np.cbrt(volumes).mean()) ** 3
    return Pair(i, j, data["betaT"], cross_T, data["betaV"], cross_V, *departure)


def _unlike_fluids(members: Sequence[Member]) -> Iterator[tuple[tuple[int, int], tuple[str, str]]]:
    """Each two species with different equations of their own, in both orders: their indices and fluids."""
    names = {k: member.own.name for k, member in enumerate(members) if member.own}
    return (
        ((i, j), (names[i], names[j])) for i, j in itertools.permutations(names, 2) if names[i] != names[j]
    )


def listed_pairs(members: Sequence[Member]) -> list[Pair]:
    """The pairs that CoolProp has. One whose departure function is newer than our file counts as missing."""
    found = {}
    for (i, j), fluids in _unlike_fluids(members):
        data = library().pairs.get(fluids)
        if data and (not data["F"] or data["function"] in departure_functions()):
            found[frozenset((i, j))] = _pair(i, j, members[i], members[j], data)
    return list(found.values())


def missing_partners(members: Sequence[Member], pairs: Sequence[Pair]) -> dict[int, list[int]]:
    """For each of CoolProp's fluids that lacks pairs with others of them, those others."""
    listed = {frozenset((pair.i, pair.j)) for pair in pairs}
    missing: dict[int, list[int]] = {}
    for (i, j), _ in _unlike_fluids(members):
        if frozenset((i, j)) not in listed:
            missing.setdefault(i, []).append(j)
    return missing


def estimate_factors(members: Sequence[Member]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The estimated Tr and Vr, each as rows p, q, p, q, ... of a sum of products (Σ xᵢ pᵢ)(Σ xᵢ qᵢ).

    Vr = ΣΣ xᵢxⱼ Vᵢⱼ and Tr = ΣΣ xᵢxⱼ [Tᵢ + (Tᵢⱼ − Tᵢ) Vᵢⱼ/Vᵢ], with Lorentz and Berthelot's Vᵢⱼ and Tᵢⱼ. The
    bracket is what van der Waals one-fluid mixing gives for a trace of j in i. The plain Tᵢⱼ would leave a
    large molecule among small ones with a third of its attraction.
    """
    T = np.array([member.T_reducing for member in members])
    V = np.array([member.V_reducing for member in members])
    root, v, one = np.sqrt(T), np.cbrt(V), np.ones_like(T)
    for_T = [T, one]
    for k in range(4):
        p, q = math.comb(3, k) / 8 * v**k / V, v ** (3 - k)  # Σ p q = Vᵢⱼ/Vᵢ
        for_T += [p * root, q * root, -p * T, q]
    return np.array(for_T), np.array([V / 4, one, 0.75 * v, v * v])


def estimated_cross(factors: NDArray[np.float64], i: int, j: int) -> float:
    """The cross value that `estimate_factors` implies for two species."""
    p, q = factors[::2], factors[1::2]
    return float(p[:, i] @ q[:, j] + p[:, j] @ q[:, i]) / 2
