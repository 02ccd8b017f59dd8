"""What defines a closure."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError, suggestion
from nonideal.expressions import Expr
from nonideal.models.residual import Residual
from nonideal.models.staging import compile_residual
from nonideal.models.tracing import Constants, DensityLimit, Formula, Helmholtz, Mix, trace

NEARLY_PURE = 0.99  # from this mole fraction up, a mixture has its main species' limits


class CriticalPoint(NamedTuple):
    """A species' critical constants (K, Pa, m³/kmol) and acentric factor."""

    Tc: float
    Pc: float
    Vc: float
    omega: float


class Component(NamedTuple):
    """A species as a closure is told of it."""

    name: str
    critical: CriticalPoint
    molecular_weight: float
    identity: Mapping[str, Any]  # the catalogue's `identity` entry; empty if the species is not in it
    entry: Mapping[str, Any]  # the closure's own constants in SI units; empty if there are none


class ValidRange(NamedTuple):
    """Where a closure was validated: K, Pa, and density over the mixture's 1/ΣxVc."""

    T_min: float = 0.0
    T_max: float = math.inf
    P_max: float = math.inf
    reduced_density_max: float = math.inf


Numbers = Mapping[str, float]


def four_critical_densities(T: Expr, mix: Mix) -> Expr:
    """A density that no liquid reaches at ordinary pressures."""
    return 4 / mix.mean(mix.Vc)


@dataclass(frozen=True, kw_only=True, eq=False)
class Closure:
    """An equation of state, as its residual Helmholtz energy αʳ = aʳ/RT."""

    name: str
    citation: str
    alphar: Helmholtz | Mapping[str, Helmholtz]
    """αʳ(T, rho, mix) with rho in kmol/m³; or one for each mixing rule, the default first."""
    max_density: DensityLimit = four_critical_densities
    """Roots are sought below this, kmol/m³: the co-volume limit, or at least three critical densities."""
    has_liquid: bool = True
    valid_range: ValidRange = field(default_factory=ValidRange)
    any_density_above: float = math.inf
    """Above this T/ΣxTc, the density limit of `valid_range` does not apply."""

    units: Mapping[str, str] = field(default_factory=dict)
    """The keys that a species' YAML entry may have, with their SI units ("" for none)."""
    required: Sequence[str] = ()
    """The keys that an entry must have."""
    constants: Callable[[Component], Numbers] = lambda component: {}
    """The attributes of `mix` for one species, from its entry or its critical point. Absent ones are 0."""
    constant_names: Sequence[str] = ()
    """Attributes of `mix` that `constants` may leave out for every species."""
    fallback: str = "corresponding states"
    """For `species_sources`: how a species without an entry gets its constants."""

    pair_units: Mapping[str, str] = field(default_factory=dict)
    pair_constants: Callable[[Numbers, Numbers, Mapping[str, Any]], Numbers] = lambda first, second, entry: (
        entry
    )
    """The attributes of `pair` in `mix.listed_pairs`, from both species' constants and the pair's entry."""

    smoothing: Numbers = field(default_factory=dict)
    """For a closure whose energy all but jumps at some T: constants that spread the jump (see `Vessel`)."""

    sources: Sequence[str] = ()
    """Shipped parameter sets that `source=` can ask for."""
    default_sources: Sequence[str] = ()
    """Those that are used without being asked for."""

    @property
    def mixing_rules(self) -> list[str]:
        """The choices for `mixing=`, the default first; empty if there is no choice."""
        return list(self.alphar) if isinstance(self.alphar, Mapping) else []

    def mixing_rule(self, asked: str | None) -> str | None:
        """The proper name of the rule asked for, or the default."""
        if asked is None:
            return next(iter(self.mixing_rules), None)
        rule = canonical(str(asked))
        if rule not in self.mixing_rules:
            choices = ", ".join(self.mixing_rules)
            raise InputError(
                f"{self.name} has no mixing rule {asked!r}.{suggestion(rule, self.mixing_rules)} "
                + (f"Its rules are {choices}." if choices else "It has a single rule: leave mixing out.")
            )
        return rule

    def formula(self, constants: Constants, mixing: str | None) -> Formula | None:
        """The traced formula; None for a closure whose functions are written by hand."""
        alphar = self.alphar[str(mixing)] if isinstance(self.alphar, Mapping) else self.alphar
        return trace(alphar, self.max_density, constants)

    def residual(self, components: Sequence[Component], constants: Constants, mixing: str | None) -> Residual:
        """The closure compiled for these species."""
        formula = self.formula(constants, mixing)
        assert formula is not None
        return compile_residual(formula, constants, self.has_liquid)

    def range_at(self, components: Sequence[Component], x: NDArray[np.float64]) -> ValidRange:
        """The validated range at these mole fractions."""
        return self.valid_range

    def counted_density(self, T: Any, rho: Any, Tc: Any, Vc: Any) -> Any:
        """ρVc where `valid_range` limits it, and otherwise 0. For numbers, arrays or formulas."""
        return rho * Vc * (T < self.any_density_above * Tc)

    def describe(self, component: Component, origin: str) -> str:
        """The line in `species_sources`, given where the species' entry or critical point came from."""
        return origin if component.entry else f"{self.fallback}; critical point: {origin}"

    def describe_all(self, components: Sequence[Component], origins: Sequence[str]) -> list[str]:
        """Every species' line, for a closure whose estimates depend on which species are together."""
        return [self.describe(one, origin) for one, origin in zip(components, origins, strict=True)]

    def __reduce__(self) -> tuple[Any, ...]:
        from nonideal.models.registry import find_closure

        return find_closure, (self.name,)


def canonical(name: str) -> str:
    """A closure's, rule's or source's name in lower case with hyphens."""
    return name.strip().lower().replace("_", "-").replace(" ", "-")
