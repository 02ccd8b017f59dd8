"""A pure substance under one closure: all that its `Fluid`s share, built once."""

import functools
import importlib
import math
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from nonideal.errors import InputError, suggestion
from nonideal.models.closure import Closure, ValidRange, canonical
from nonideal.models.registry import closure_names, find_closure, full_name
from nonideal.models.residual import Residual
from nonideal.phases.gas_limit import gas_limit
from nonideal.phases.state_pairs import liquid_closures
from nonideal.species import catalogue
from nonideal.species.catalogue import KnownFluid
from nonideal.species.parameters import Parameters, resolve
from nonideal.thermo.dome import Dome, trace_dome
from nonideal.thermo.ideal_gas import IdealGas
from nonideal.thermo.mixture import Mixture

if TYPE_CHECKING:
    from nonideal.correlations import HeatCapacity

REFERENCE, ESDU = "coolprop", "esdu"
WITHOUT_REFERENCE = "peng-robinson"  # the default for a fluid that CoolProp lacks


@dataclass(frozen=True)
class Substance:
    """Never changed, so any number of fluids and threads may share one."""

    known: KnownFluid
    eos: str
    source: str | None
    heat_capacity: "str | HeatCapacity | None"  # as the user chose it
    parameters: Parameters
    residual: Residual
    ideal_gas: IdealGas
    dome: Dome
    T_triple: float | None
    valid_range: ValidRange
    cp_range: tuple[float, float]
    origin: str

    @property
    def name(self) -> str:
        return self.known.name

    @property
    def is_blend(self) -> bool:
        """Whether this is a mixture, such as air, that is treated as one substance."""
        return bool(self.known.identity.get("pseudo-pure"))


def _coolprop_fluids() -> Any:
    return importlib.import_module("nonideal.species.coolprop_fluids")


@functools.cache
def _catalogue_names() -> tuple[dict[str, KnownFluid], dict[str, KnownFluid]]:
    """The catalogue by each name in lower case, and by each without its punctuation."""
    fluids = list(catalogue.known_fluids().values())[::-1]  # the first in the file wins
    exact = {name.lower(): fluid for fluid in fluids for name in fluid.names}
    return exact, {catalogue.plain(name): fluid for name, fluid in exact.items()}


def _by_formula(name: str) -> KnownFluid | None:
    for fluid in catalogue.known_fluids().values():
        if catalogue.is_bare_formula(name, catalogue.formula_of(fluid.species.composition)):
            return catalogue.identify(name, fluid.species.composition)
    return None


def find_fluid(name: str) -> KnownFluid:
    """The fluid with this name, formula or CAS number: from the catalogue, or else from CoolProp."""
    if not isinstance(name, str) or not name.strip():
        raise InputError(f"A fluid is given by its name, formula or CAS number, not {name!r}.")
    exact, plain = _catalogue_names()
    known = exact.get(name.strip().lower()) or plain.get(catalogue.plain(name)) or _by_formula(name)
    known = known or _coolprop_fluids().find_fluid(name.strip())
    if known is None:
        ours = [alias for fluid in catalogue.known_fluids().values() for alias in fluid.names]
        raise InputError(
            f"Unknown fluid {name!r}.{suggestion(name, [*_coolprop_fluids().fluid_names(), *ours])}"
        )
    return known


def closures_with_liquid(known: KnownFluid) -> list[str]:
    """The values of `eos=` under which this fluid has a liquid."""
    names = [name for name in liquid_closures() if name != REFERENCE or REFERENCE in known.identity]
    return [*names, ESDU] if known.name == "N2O" else names


def _closure_of_source(known: KnownFluid, source: str) -> str:
    by_source: dict[str, list[str]] = {}
    for name in closure_names():
        for one in find_closure(name).sources:
            by_source.setdefault(one, []).append(name)
    if source not in by_source:
        raise InputError(
            f"Unknown source {source!r}.{suggestion(source, by_source)} "
            f"The sources are {', '.join(by_source)}."
        )
    covered = {name: catalogue.parameter_set(source, name)["species"] for name in by_source[source]}
    choices = [name for name, species in covered.items() if known.name in species]
    if not choices:
        species = dict.fromkeys(name for names in covered.values() for name in names)
        raise InputError(f"{source} has no constants for {known.name}, only for {', '.join(species)}.")
    if len(choices) > 1:
        raise InputError(
            f"{source} has several closures for {known.name}. Choose eos= from {', '.join(choices)}."
        )
    return choices[0]


def find_substance(
    name: str, eos: str | None, source: str | None, heat_capacity: "str | HeatCapacity | None"
) -> Substance:
    """The substance for the arguments of `Fluid`."""
    known = find_fluid(name)
    source = None if source is None else canonical(str(source))
    if eos is None and source is None:
        eos = REFERENCE if REFERENCE in known.identity else WITHOUT_REFERENCE
    elif eos is None:
        eos = _closure_of_source(known, str(source))
    if isinstance(eos, str) and full_name(eos) == ESDU:
        if known.name != "N2O":
            raise InputError(f"esdu describes N2O only. For {known.name} use {_alternatives(known)}.")
        if source is not None or heat_capacity is not None:
            raise InputError("esdu is a set of fixed correlations, and takes neither source= nor ideal_gas=.")
        return _esdu_substance()
    closure = find_closure(eos)
    if closure.name == REFERENCE and REFERENCE not in known.identity:
        raise InputError(f"CoolProp has no equation for {known.name}. Use {_alternatives(known)}.")
    if (
        isinstance(heat_capacity, str)
        and heat_capacity != REFERENCE
        and known.name not in catalogue.known_fluids()
    ):
        raise InputError(f"No ideal_gas= by name has constants for {known.name}. Give a HeatCapacity.")
    if heat_capacity is not None and not isinstance(heat_capacity, str):
        from nonideal.correlations import HeatCapacity

        if not isinstance(heat_capacity, HeatCapacity):
            raise InputError(f"ideal_gas must be a name or a HeatCapacity, not {heat_capacity!r}.")
    return _substance(known.name, closure, source, heat_capacity)


def _alternatives(known: KnownFluid) -> str:
    return f"one of {', '.join(closures_with_liquid(known))}"


@functools.lru_cache(maxsize=512)
def _substance(
    name: str, closure: Closure, source: str | None, heat_capacity: "str | HeatCapacity | None"
) -> Substance:
    known = find_fluid(name)
    parameters = resolve([known.species], closure, source=source, known=[known])
    if REFERENCE in (closure.name, heat_capacity) or known is not catalogue.known_fluids().get(name):
        ideal_gas = _coolprop_fluids().ideal_gas(known)
    else:
        ideal_gas = IdealGas.from_species([known.species])
    cp_range = 0.0, math.inf
    if heat_capacity is not None and heat_capacity != REFERENCE:
        from nonideal.correlations import ideal_gas_heat_capacity
        from nonideal.phases.fluid_ideal_gas import with_heat_capacity

        cp = ideal_gas_heat_capacity(name, heat_capacity) if isinstance(heat_capacity, str) else heat_capacity
        ideal_gas, cp_range = with_heat_capacity(ideal_gas, known.species.thermo, cp), (cp.T_min, cp.T_max)
    residual, critical = parameters.compile(), parameters.components[0].critical
    T_triple = known.temperature_of("triple-point")
    valid_range, dome = closure.valid_range, None
    if closure.name == REFERENCE:
        limits = _coolprop_fluids().limits(known)
        valid_range = ValidRange(limits.T_min, limits.T_max, limits.P_max)
    if closure.has_liquid:
        T_freezing = T_triple or 0.4 * critical.Tc
        dome = trace_dome(Mixture(residual, ideal_gas), critical.Tc, 1 / critical.Vc, T_freezing)
    return Substance(
        known=known,
        eos=closure.name,
        source=source,
        heat_capacity=heat_capacity,
        parameters=parameters,
        residual=residual,
        ideal_gas=ideal_gas,
        dome=dome or gas_limit(critical, known.temperature_of("boiling-point")),
        T_triple=T_triple,
        valid_range=valid_range,
        cp_range=cp_range,
        origin=parameters.sources[known.name],
    )


@functools.cache
def _esdu_substance() -> Substance:
    """The ideal closure supplies the ideal gas from which departures are measured, and nothing else."""
    from nonideal.correlations import esdu
    from nonideal.phases.esdu_dome import esdu_dome

    ideal, constants = _substance("N2O", find_closure("ideal"), None, "esdu"), esdu.constants()
    return replace(
        ideal,
        eos=ESDU,
        heat_capacity=None,
        ideal_gas=replace(ideal.ideal_gas, molecular_weights=np.array([constants.molecular_weight])),
        dome=esdu_dome(ideal.known.species.thermo),
        T_triple=constants.melting_point_temperature,
        valid_range=ValidRange(*esdu.temperature_range("liquid_enthalpy")),
        origin="nonideal's esdu-91022.yaml (ESDU 91022)",
    )
