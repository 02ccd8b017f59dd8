"""What a call of `evaluate` asks for: state variables, properties, and the chunks they are solved in."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError, suggestion
from nonideal.models.closure import ValidRange
from nonideal.phases.properties import BulkProperties
from nonideal.species.parameters import Parameters
from nonideal.thermo.mixture import Mixture

Indices = NDArray[np.intp]
Array = NDArray[np.float64]

CHUNK = 4096
BULK_PROPERTIES = tuple(
    name
    for name, member in vars(BulkProperties).items()
    if isinstance(member, property) and name != "basis" and not name.startswith("_")
)

# A state variable's letter, and whether it is per kg (True), per kmol (False) or on the phase's basis (None).
_VARIABLES: dict[str, tuple[str, bool | None]] = {
    **{letter: (letter, None) for letter in "TPQDVHUS"},
    **{name: (name.upper(), None) for name in "vhus"},
    "density": ("D", None),
    **{
        f"{name}_{amount}": (letter, amount == "mass")
        for name, letter in zip(
            ("density", "volume", "enthalpy", "int_energy", "entropy"), "DVHUS", strict=True
        )
        for amount in ("mass", "mole")
    },
}


class PointView(BulkProperties):
    """The bulk properties of a `Point` whose fields are arrays or formulas."""

    __slots__ = ()

    def __init__(self, point: Any, weight: Any, phase: BulkProperties) -> None:
        self._state, self._weight, self._R, self._per_basis = point, weight, phase._R, phase.basis


@dataclass(frozen=True)
class Given:
    """One state variable, as the caller gave it. A volume has the letter D, and `is_volume`."""

    name: str
    letter: str
    is_volume: bool
    per_kg: bool
    values: Array

    def molar(self, values: Any, weight: Any) -> Any:
        """Values of this variable as the kernels take them: per kmol, and a volume as a density."""
        if self.is_volume:
            values = 1 / values
        if not self.per_kg or self.letter in "TPQ":
            return values
        return values / weight if self.letter == "D" else values * weight


def _as_numbers(name: str, values: Any) -> Array:
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a number or an array of numbers.") from None


def read_pair(state: Mapping[str, Any], pairs: Sequence[str], basis: str) -> tuple[str, Given, Given]:
    """Which of `pairs` (with D for density or volume) the keywords give, and its two variables."""
    given = {}
    for name, values in state.items():
        if name not in _VARIABLES:
            raise InputError(f"{name!r} is not a state variable.{suggestion(name, _VARIABLES)}")
        letter, per_kg = _VARIABLES[name]
        per_kg = basis == "mass" if per_kg is None else per_kg
        variable = Given(name, letter.replace("V", "D"), letter == "V", per_kg, _as_numbers(name, values))
        given[variable.letter] = variable
    for pair in pairs:
        if len(state) == 2 and set(pair) == given.keys():
            return pair, given[pair[0]], given[pair[1]]
    raise InputError(
        f"Cannot find states from {' and '.join(state) or 'nothing'}. "
        f"Give one of the pairs {', '.join(pairs)}, where D is a density or a volume."
    )


class Chunk(NamedTuple):
    """Consecutive states: their position, their two variables, and where their properties go."""

    where: slice
    first: Array
    second: Array
    out: dict[str, Array]


Solver = Callable[[Chunk], Indices]  # fills a chunk, and returns where in it states failed


class States(ABC):
    """The states that a call of `evaluate` asks for, and how their kind of phase solves them."""

    phase: BulkProperties
    parameters: Parameters
    mixture: Mixture  # with the composition, unless there are `rows`
    pair_code: int
    first: Given
    second: Given
    rows: Array | None = None  # each state's amounts of the species
    row_kind = "X"
    shape: tuple[int, ...]
    property_shapes: Mapping[str, tuple[int, ...]]  # the extra axes of each property on offer
    validated: ValidRange
    one_phase_above = 0.0  # K; colder states need `solve`
    extremes: list[tuple[float, float, float, float]]

    @abstractmethod
    def solve(self, mixture: Mixture, chunk: Chunk, chosen: Any) -> Indices:
        """Fill the chosen places of a chunk, and return which of those states failed."""

    @abstractmethod
    def explain(self, index: int, first: float, second: float, names: Sequence[str]) -> None:
        """Raise the error that the phase itself gives for this state."""

    @abstractmethod
    def warn_outside(self, T_low: float, T_high: float, P: float, reduced_density: float) -> None:
        """Warn of those extremes that lie outside the validated range."""

    def note_extremes(self, T: Array, P: Array, reduced_density: Array) -> None:
        if len(T):
            self.extremes.append((T.min(), T.max(), P.max(), reduced_density.max()))

    def describe(self, first: float, second: float) -> str:
        return f"{self.first.name} = {first:.8g} and {self.second.name} = {second:.8g}"


def common_shape(*shapes: tuple[int, ...]) -> tuple[int, ...]:
    """The shape that arrays of states broadcast to."""
    try:
        return np.broadcast_shapes(*shapes)
    except ValueError:
        raise InputError(
            f"Arrays of states with the shapes {', '.join(map(str, shapes))} do not broadcast."
        ) from None
