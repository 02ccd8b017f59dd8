"""The state of a `Solution`: its composition, and the pairs that set it."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike, NDArray

from nonideal.errors import InputError, StateError, suggestion
from nonideal.phases.arguments import finite
from nonideal.phases.gas_range import GasRange
from nonideal.phases.mechanism import Mechanism
from nonideal.phases.state_pairs import PAIR_CODES, VARIABLES, describe, flash_error, meanings, to_molar
from nonideal.species.entries import cantera_message
from nonideal.species.parameters import Parameters
from nonideal.thermo.mixture import Mixture
from nonideal.thermo.structs import OK, STABLE, UNSTABLE

Composition = str | Mapping[str, float] | ArrayLike
Array = NDArray[np.float64]

# A solver's round-off can leave fractions slightly negative. They are taken as zero, as in Cantera.
NEGATIVE_FRACTION_LIMIT = -1e-3
_COMPOSITION_ITEM = re.compile(r"([^\s:]+)\s*:\s*([^\s,;:]+)\s*[,;]?")


def _state_property(name: str) -> Any:
    """The property for a pair such as TP, or for a pair and a composition such as TPX."""
    pair, fractions = name[:2], name[2:]
    attributes = [*(VARIABLES[letter].attribute for letter in pair), *fractions]

    def get(self: "GasState") -> tuple[Any, ...]:
        return tuple(getattr(self, attribute) for attribute in attributes)

    def put(self: "GasState", values: Sequence[Any]) -> None:
        try:
            a, b, *rest = values
        except (TypeError, ValueError):
            rest = [None] * 2
        if len(rest) != len(fractions):
            raise InputError(f"{name} takes {len(name)} values, not {values!r}.")
        if rest and rest[0] is not None:
            self._set(pair, a, b, self._mole_fractions(rest[0], fractions))
        else:
            self._set(pair, a, b)

    composition = {"": "", "X": ", mole fractions", "Y": ", mass fractions"}[fractions]
    return property(get, put, doc=f"Get or set {meanings(pair)}{composition}. None keeps a value as it is.")


class GasState(GasRange):
    """Composition and state setters. A setter that fails leaves the state as it was."""

    __slots__ = ("_mechanism",)
    _mechanism: Mechanism

    TP, TPX, TPY = map(_state_property, ("TP", "TPX", "TPY"))
    TD, TDX, TDY = map(_state_property, ("TD", "TDX", "TDY"))
    DP, DPX, DPY = map(_state_property, ("DP", "DPX", "DPY"))
    HP, HPX, HPY = map(_state_property, ("HP", "HPX", "HPY"))
    SP, SPX, SPY = map(_state_property, ("SP", "SPX", "SPY"))
    SV, SVX, SVY = map(_state_property, ("SV", "SVX", "SVY"))
    UV, UVX, UVY = map(_state_property, ("UV", "UVX", "UVY"))
    SH, SHX, SHY = map(_state_property, ("SH", "SHX", "SHY"))

    def _attach(self, mechanism: Mechanism, parameters: Parameters, mixture: Mixture) -> None:
        self._mechanism, self._parameters, self._mixture = mechanism, parameters, mixture
        self._state, self._R, self._per_basis, self._warned = (
            mixture.state,
            mixture.ideal_gas.R,
            "mass",
            set(),
        )
        self._critical_volumes = parameters.constants.species["Vc"]
        self._composition_changed()

    def _set(self, pair: str, a: Any, b: Any, x: Array | None = None, branch: int = STABLE) -> None:
        """Set a state pair on the present basis, and perhaps the mole fractions."""
        if a is None:
            a = getattr(self, VARIABLES[pair[0]].attribute)
        if b is None:
            b = getattr(self, VARIABLES[pair[1]].attribute)
        mixture = self._mixture
        per_kmol = 1.0
        if self._per_basis == "mass":
            per_kmol = self._weight if x is None else float(x @ mixture.ideal_gas.molecular_weights)
        first, second = to_molar(pair[0], a, per_kmol), to_molar(pair[1], b, per_kmol)
        flash = mixture.flash_kernel
        if x is not None:
            previous = mixture.x.copy()
            mixture.set_composition(x)
        status = flash(mixture.address, PAIR_CODES[pair], first, second, branch)
        if status == UNSTABLE and pair == "TD":
            status = self._take_unstable_vapour(first, second)
        if status:
            substance = self._describe_composition()
            if x is not None:
                mixture.set_composition(previous)
            raise flash_error(
                status, describe(pair, (a, b), self._per_basis), self._parameters.closure, substance
            )
        if x is not None:
            self._composition_changed()
        self._check_range()

    def _take_unstable_vapour(self, T: float, rho: float) -> int:
        """Frolov's tables follow isochores past the vapour's spinodal, where p is defined. So can TD."""
        mixture, closure = self._mixture, self._parameters.closure
        point = mixture.point_at(T, rho)
        is_vapour_like = rho * (mixture.x @ self._critical_volumes) < 1 and point.P > 0 and point.cv > 0
        if closure.has_liquid or not is_vapour_like or point.dP_drho > 0:
            return UNSTABLE
        self._warn_once(
            "unstable",
            f"Under {closure.name} the state at T = {T:.6g} K is mechanically unstable: the real "
            "substance would condense. It has a pressure, but no cp or speed of sound.",
        )
        mixture.state_values[:] = point
        return OK

    def _check_stable(self) -> None:
        if self._state.dP_drho <= 0:
            raise StateError("This mechanically unstable state has no derivatives at constant pressure.")

    def _adopt(self, mixture: Mixture) -> None:
        """Take over the composition and state of another mixture of the same species and closure."""
        self._mixture.set_composition(mixture.x)
        self._mixture.state_values[:] = mixture.state_values
        self._composition_changed()
        self._check_range()

    def _describe_composition(self, x: Array | None = None) -> str:
        x, names = self._mixture.x if x is None else x, self._mechanism.ideal.species_names
        major = [k for k in np.argsort(-x)[:4] if x[k] > 1e-3]
        return (
            f"pure {names[major[0]]}" if x.max() == 1 else ", ".join(f"{names[k]}:{x[k]:.3g}" for k in major)
        )

    def _mole_fractions(self, composition: Composition, kind: str) -> Array:
        """Normalised mole fractions from mole (X) or mass (Y) fractions in any of Cantera's forms."""
        amounts = self._amounts(composition)
        total = amounts.sum()
        if not 0 < total < math.inf:
            raise InputError("A composition needs finite amounts, and at least one above zero.")
        if (least := amounts.min()) < 0:
            if least < NEGATIVE_FRACTION_LIMIT * total:
                name = self._mechanism.ideal.species_name(int(amounts.argmin()))
                raise InputError(f"The amount of {name} is negative: {least:g}.")
            amounts = np.maximum(amounts, 0.0)
        if kind == "Y":
            amounts = amounts / self._mixture.ideal_gas.molecular_weights
        return amounts / amounts.sum()

    def _amounts(self, composition: Any) -> Array:
        n_species = len(self._mixture.x)
        try:
            if isinstance(composition, str):
                composition = parse_composition(composition)
            if not isinstance(composition, Mapping):
                amounts = np.asarray(composition, dtype=float).ravel()
            else:
                amounts = np.zeros(n_species)
                for name, amount in composition.items():
                    amounts[self.species_index(name)] += float(amount)
        except InputError:
            raise
        except (TypeError, ValueError):
            raise InputError(
                f"Cannot read the composition {composition!r}. Write it like 'CH4:1, O2:2', "
                "or give a dict or an array."
            ) from None
        if len(amounts) != n_species:
            raise InputError(f"The composition has {len(amounts)} values, but there are {n_species} species.")
        return amounts

    def species_index(self, species: str | int) -> int:
        """The index of a species, by its name (in any letter case, if that is unambiguous) or index."""
        ideal = self._mechanism.ideal
        try:
            return ideal.species_index(species)
        except (ct.CanteraError, ValueError, TypeError):
            hint = suggestion(str(species), ideal.species_names)
            raise InputError(f"No species {species!r} in {self._mechanism.source}.{hint}") from None

    @property
    def X(self) -> Array:
        """Mole fractions. As in Cantera, setting them keeps the temperature and the mass density."""
        return self._mixture.x.copy()

    @X.setter
    def X(self, composition: Composition) -> None:
        self._set_by_mass_density(self.T, self.density_mass, self._mole_fractions(composition, "X"))

    @property
    def Y(self) -> Array:
        """Mass fractions. As in Cantera, setting them keeps the temperature and the mass density."""
        return self._mixture.x * self._mixture.ideal_gas.molecular_weights / self._weight

    @Y.setter
    def Y(self, composition: Composition) -> None:
        self._set_by_mass_density(self.T, self.density_mass, self._mole_fractions(composition, "Y"))

    def _set_by_mass_density(self, T: float, density: float, x: Array) -> None:
        per_unit = 1.0 if self._per_basis == "mass" else float(x @ self._mixture.ideal_gas.molecular_weights)
        self._set("TD", T, density / per_unit, x)

    def set_unnormalized_mole_fractions(self, X: ArrayLike) -> None:
        """Set X for an ODE solver at this T and mass density: negative values stay, the sum becomes 1."""
        amounts = self._amounts(X)
        if not 0 < amounts.sum() < math.inf:
            raise InputError("A composition needs finite amounts, and at least one above zero.")
        self._set_by_mass_density(self.T, self.density_mass, amounts / amounts.sum())

    def set_unnormalized_mass_fractions(self, Y: ArrayLike) -> None:
        """As `set_unnormalized_mole_fractions`, by mass."""
        self.set_unnormalized_mole_fractions(self._amounts(Y) / self._mixture.ideal_gas.molecular_weights)

    @property
    def case_sensitive_species_names(self) -> bool:
        """Whether a species' name must match in letter case. Copies of a Solution share this setting."""
        return self._mechanism.ideal.case_sensitive_species_names

    @case_sensitive_species_names.setter
    def case_sensitive_species_names(self, value: bool) -> None:
        self._mechanism.ideal.case_sensitive_species_names = value

    @property
    def concentrations(self) -> Array:
        """Concentrations, kmol/m³. Setting them keeps the temperature."""
        return self._mixture.x * self._state.rho

    @concentrations.setter
    def concentrations(self, values: ArrayLike) -> None:
        amounts = self._amounts(values)
        density = float(amounts @ self._mixture.ideal_gas.molecular_weights)
        self._set_by_mass_density(self.T, density, self._mole_fractions(amounts, "X"))

    @property
    def state(self) -> Array:
        """Temperature (K), density (kg/m³) and mass fractions in one array, to save and restore a state."""
        return np.concatenate([[self.T, self.density_mass], self.Y])

    @state.setter
    def state(self, values: Sequence[float] | Array) -> None:
        try:
            T, density, Y = float(values[0]), float(values[1]), values[2:]
        except (TypeError, ValueError, LookupError):
            raise InputError(
                f"state takes a temperature, a density and the mass fractions, not {values!r:.80}."
            ) from None
        self._set_by_mass_density(T, density, self._mole_fractions(Y, "Y"))

    @contextmanager
    def _as_ideal_gas(self) -> Iterator[ct.Solution]:
        """Cantera's ideal gas at this T, P and composition, for what does not depend on the closure."""
        with self._mechanism.lock:
            ideal = self._mechanism.ideal
            ideal.TPX = self.T, self.P, self._mixture.x
            try:
                yield ideal
            except (ct.CanteraError, ValueError) as error:
                raise InputError(cantera_message(error)) from None

    def _mix(
        self, method: str, share: float, fuel: Composition, oxidizer: Composition, basis: str, **dilution: Any
    ) -> None:
        for stream in (fuel, oxidizer):
            self._mole_fractions(stream, "X")  # Cantera would take negative amounts
        with self._as_ideal_gas() as ideal:
            try:
                getattr(ideal, method)(share, fuel, oxidizer, basis, **dilution)
            except ct.CanteraError as error:
                if not re.search(r"\bnan\b", str(error)):
                    raise
                raise InputError(
                    "These streams have no stoichiometric ratio: the oxidiser has no spare oxygen."
                ) from None
            x = ideal.X
        self._set("TP", self.T, self.P, self._mole_fractions(x, "X"))

    def set_equivalence_ratio(
        self, phi: float, fuel: Composition, oxidizer: Composition, basis: str = "mole", **dilution: Any
    ) -> None:
        """Mix fuel and oxidiser at this T and P. Takes Cantera's `diluent` and `fraction` too."""
        self._mix("set_equivalence_ratio", _a_number("phi", phi), fuel, oxidizer, basis, **dilution)

    def set_mixture_fraction(
        self, mixture_fraction: float, fuel: Composition, oxidizer: Composition, basis: str = "mole"
    ) -> None:
        """Mix fuel and oxidiser at this T and P, by kg of fuel for each kg of mixture."""
        self._mix(
            "set_mixture_fraction", _a_number("mixture_fraction", mixture_fraction), fuel, oxidizer, basis
        )


def _a_number(name: str, value: Any) -> float:
    """Cantera takes NaN here and then complains of the density. It also takes an array of one value."""
    return finite(name, value.item() if isinstance(value, np.ndarray) and value.size == 1 else value)


def parse_composition(text: str) -> dict[str, float]:
    """Read "CH4:1, O2:2". Names may hold commas (C4H6-1,3), and a lone name stands for the pure species."""
    if ":" not in text:
        return {text.strip(): 1.0}
    amounts = {name: float(number) for name, number in _COMPOSITION_ITEM.findall(text)}
    if _COMPOSITION_ITEM.sub("", text).strip():
        raise ValueError(text)
    if len(amounts) < text.count(":"):
        raise InputError(f"A species appears twice in the composition {text!r}.")
    return amounts


def forwarded_at_composition(name: str) -> Callable[..., Any]:
    """A method of Cantera's that depends on the composition alone."""

    def method(self: GasState, *args: Any, **kwargs: Any) -> Any:
        with self._as_ideal_gas() as ideal:
            return getattr(ideal, name)(*args, **kwargs)

    method.__name__, method.__doc__ = name, getattr(ct.Solution, name).__doc__
    return method
