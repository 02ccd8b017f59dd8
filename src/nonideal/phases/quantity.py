"""`Quantity`: an amount of a phase, after `cantera.Quantity`."""

import math
from typing import TYPE_CHECKING, Any

from nonideal.errors import InputError
from nonideal.phases.arguments import positive
from nonideal.phases.properties import check_phase
from nonideal.phases.solution import Solution

if TYPE_CHECKING:
    from nonideal.phases.fluid import Fluid

__all__ = ["Quantity"]

_CONSTANTS = ("TP", "TV", "HP", "SP", "SV", "UV")
_PRESSURE_TOLERANCE = 1e-7


class Quantity:
    """An amount of a `Solution` or a `Fluid`, with all of its properties and a state of its own.

    `a + b` mixes two without reaction or loss of heat, and `2 * a` scales one.

    Args:
        phase: The phase to copy, in its present state.
        mass: In kg; 1 by default.
        moles: In kmol, in place of the mass.
        constant: What mixing conserves: "UV" for joined vessels, "HP" for streams. It is also the default
            for `equilibrate`.
    """

    __slots__ = ("_constant", "_mass", "_phase")

    def __init__(
        self,
        phase: "Solution | Fluid",
        mass: float | None = None,
        moles: float | None = None,
        constant: str = "UV",
    ) -> None:
        check_phase("Quantity", phase)
        if mass is not None and moles is not None:
            raise InputError("Give mass or moles, not both.")
        self._phase: Any = phase.copy()
        self._phase._warned = phase._warned
        self.constant = constant
        if moles is None:
            self.mass = 1.0 if mass is None else mass
        else:
            self.moles = moles

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self._phase, name)

    def __setattr__(self, name: str, value: Any) -> None:
        if hasattr(type(self), name):
            object.__setattr__(self, name, value)
        else:
            setattr(self._phase, name, value)

    def __dir__(self) -> list[str]:
        return sorted({name for name in [*dir(type(self)), *dir(self._phase)] if not name.startswith("_")})

    def __repr__(self) -> str:
        return f"<nonideal.Quantity: {self.mass:.6g} kg of {self._phase!r}>"

    def copy(self) -> "Quantity":
        """An independent Quantity of the same amount and state."""
        return type(self)(self._phase, mass=self.mass, constant=self.constant)

    __copy__ = copy

    @property
    def phase(self) -> Any:
        """The phase that holds this Quantity's state."""
        return self._phase

    @property
    def constant(self) -> str:
        """The pair that mixing and `equilibrate` hold fixed."""
        return self._constant

    @constant.setter
    def constant(self, pair: str) -> None:
        if pair not in _CONSTANTS:
            raise InputError(f"constant must be one of {', '.join(_CONSTANTS)}, not {pair!r}.")
        self._constant = pair

    @property
    def mass(self) -> float:
        """Mass, kg. It stays the same when the composition changes."""
        return self._mass

    @mass.setter
    def mass(self, value: float) -> None:
        self._mass = positive("mass", value, or_zero=True)

    @property
    def moles(self) -> float:
        """Amount of substance, kmol."""
        return self._mass / self._phase.mean_molecular_weight

    @moles.setter
    def moles(self, value: float) -> None:
        self._mass = positive("moles", value, or_zero=True) * self._phase.mean_molecular_weight

    @property
    def volume(self) -> float:
        """Volume, m³."""
        return self._mass * self._phase.volume_mass

    @property
    def int_energy(self) -> float:
        """Internal energy, J."""
        return self._mass * self._phase.int_energy_mass

    @property
    def enthalpy(self) -> float:
        """Enthalpy, J."""
        return self._mass * self._phase.enthalpy_mass

    @property
    def entropy(self) -> float:
        """Entropy, J/K."""
        return self._mass * self._phase.entropy_mass

    @property
    def gibbs(self) -> float:
        """Gibbs energy, J."""
        return self._mass * self._phase.gibbs_mass

    V, U, H, S, G = volume, int_energy, enthalpy, entropy, gibbs

    def equilibrate(self, XY: str | None = None, *args: Any, **options: Any) -> None:
        """Go to chemical equilibrium, by default with the pair `constant` fixed."""
        self._phase.equilibrate(XY or self._constant, *args, **options)

    def __imul__(self, factor: float) -> "Quantity":
        self.mass = self._mass * positive("A Quantity's factor", factor, or_zero=True)
        return self

    def __mul__(self, factor: float) -> "Quantity":
        return self.copy().__imul__(factor)

    __rmul__ = __mul__

    def __iadd__(self, other: "Quantity") -> "Quantity":
        if not isinstance(other, Quantity):
            return NotImplemented
        self._check_mixable(other)
        mass = self._mass + other._mass
        if mass == 0:
            return self
        units = mass if self.basis == "mass" else self.moles + other.moles
        if self._constant == "UV":
            state = [(self.U + other.U) / units, (self.V + other.V) / units]
        else:
            state = [(self.H + other.H) / units, self.P]
        if isinstance(self._phase, Solution):
            setattr(self._phase, f"{self._constant}Y", [*state, self._mass * self.Y + other._mass * other.Y])
        else:
            setattr(self._phase, self._constant, state)
        self._mass = mass
        return self

    def __add__(self, other: "Quantity") -> "Quantity":
        return self.copy().__iadd__(other)

    def __radd__(self, start: int) -> "Quantity":
        """For `sum`, which starts from 0."""
        return self.copy() if start == 0 else NotImplemented

    def _check_mixable(self, other: "Quantity") -> None:
        if self._constant != other._constant or self._constant not in ("HP", "UV"):
            raise InputError(
                f"To be mixed, both need constant='HP' or both 'UV', "
                f"not {self._constant!r} and {other._constant!r}."
            )
        if self.eos != other.eos:
            raise InputError(f"Cannot mix Quantities under different closures, {self.eos} and {other.eos}.")
        if _identity(self._phase) != _identity(other._phase):
            raise InputError(
                "Cannot mix Quantities whose phases have different species, constants or mixing rules."
            )
        if self._constant == "HP" and not math.isclose(self.P, other.P, rel_tol=_PRESSURE_TOLERANCE):
            raise InputError(
                f"Mixing at constant HP needs equal pressures, not {self.P:.9g} and {other.P:.9g} Pa. "
                "Throttle one stream first: stream.HP = None, P."
            )


def _identity(phase: Any) -> tuple[Any, ...]:
    """What two phases must share for their energies to add."""
    if not isinstance(phase, Solution):
        return phase.name, phase._substance.source, phase._substance.heat_capacity
    return phase.mixing, phase._parameters.components, phase._parameters.pairs
