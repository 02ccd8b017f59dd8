"""The closure with which a mixture's phase stability is tested."""

import functools
import math
import weakref
from typing import TYPE_CHECKING

import cantera as ct
import numpy as np

from nonideal.errors import InputError
from nonideal.models import cubic
from nonideal.models.closure import Closure, Component
from nonideal.models.registry import find_closure
from nonideal.phases.state_pairs import liquid_closures
from nonideal.species import catalogue
from nonideal.species.parameters import Parameters, resolve
from nonideal.thermo import structs as c
from nonideal.thermo.ideal_gas import IdealGas
from nonideal.thermo.mixture import Mixture

if TYPE_CHECKING:
    from nonideal.phases.solution import Solution

_FITTED_TO_VAPOUR_PRESSURE = (cubic.PENG_ROBINSON, cubic.SOAVE_REDLICH_KWONG)
_prepared: "weakref.WeakKeyDictionary[Parameters, dict[str | None, tuple[Mixture, Parameters | None]]]" = (
    weakref.WeakKeyDictionary()
)


def testing_mixture(gas: "Solution", eos: str | None) -> tuple[Mixture, Parameters]:
    """A scratch mixture of the same species under a closure that has a liquid, and its parameters."""
    own = gas._parameters
    known = _prepared.setdefault(own, {})
    if eos not in known:
        other = _other_parameters(gas, None if eos is None else find_closure(eos))
        known[eos] = _mixture(other or own), other
    mixture, other = known[eos]
    return mixture.copy(), other or own


def _other_parameters(gas: "Solution", closure: Closure | None) -> Parameters | None:
    """None if the mixture's own closure will do."""
    own, species = gas._parameters, gas._mechanism.ideal.species()
    if closure is None:
        if own.closure in _FITTED_TO_VAPOUR_PRESSURE:
            return None
        entries = {one.name: _critical_entry(one) for one in own.components}
        return resolve(species, cubic.PENG_ROBINSON, block={"species": entries})
    if not closure.has_liquid:
        raise InputError(
            f"{closure.name} has no liquid to test with. These have: {', '.join(liquid_closures())}."
        )
    return None if closure is own.closure else resolve(species, closure)


def _mixture(parameters: Parameters) -> Mixture:
    # Fugacities do not involve cp°. A constant one keeps extrapolated polynomials from failing a cold flash.
    count = len(parameters.components)
    pieces = np.tile([math.inf, 0, 0, 1000, 0, 0, 0, 0, 0, 0], (count, 1))
    weights = parameters.constants.species["molecular_weight"].copy()
    return Mixture(parameters.compile(), IdealGas(weights, np.arange(count + 1), pieces))


def _critical_entry(component: Component) -> dict[str, str | float]:
    Tc, Pc, _, omega = component.critical
    for fluid in catalogue.known_fluids().values():
        if fluid.identity == component.identity:
            omega = _omega_for_boiling_point(fluid.name, Tc, Pc, omega)
    return _entry(Tc, Pc, omega)


def _entry(Tc: float, Pc: float, omega: float) -> dict[str, str | float]:
    return {"critical-temperature": f"{Tc!r} K", "critical-pressure": f"{Pc!r} Pa", "acentric-factor": omega}


@functools.cache
def _omega_for_boiling_point(name: str, Tc: float, Pc: float, omega: float) -> float:
    """The ω with which Peng-Robinson boils at the measured point. It matters most for water."""
    fluid = catalogue.known_fluids()[name]
    T_boil = fluid.temperature_of("boiling-point")
    if T_boil is None:
        return omega

    def gibbs_of_boiling(trial: float) -> float:
        entry = _entry(Tc, Pc, trial)
        mixture = _mixture(resolve([fluid.species], cubic.PENG_ROBINSON, block={"species": {name: entry}}))
        liquid, vapour = (
            math.nan
            if mixture.flash(c.TP, T_boil, ct.one_atm, branch)
            else mixture.log_fugacity_coefficients()[0]
            for branch in (c.LIQUID, c.GAS)
        )
        return float(vapour - liquid)

    here, near = gibbs_of_boiling(omega), gibbs_of_boiling(omega + 1e-4)  # very nearly linear in ω
    change = 1e-4 * here / (here - near) if here != near else math.nan
    return omega + change if abs(change) < 0.05 else omega
