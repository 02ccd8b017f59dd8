"""Viscosity and thermal conductivity of a `Solution`: the mechanism's dilute gas, and what density adds."""

from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

import numpy as np
from cantera import gas_constant as R

from nonideal.errors import StateError
from nonideal.phases.mechanism import Mechanism
from nonideal.species.parameters import Parameters
from nonideal.transport import dense_fluid
from nonideal.transport.dilute_mixture import Array, DiluteMixture
from nonideal.transport.molecules import collision_data, is_normal_liquid

if TYPE_CHECKING:
    from nonideal.phases.solution import Solution

__all__ = ["thermal_conductivity", "transport_at", "transport_sources", "viscosity"]

_VALUES_AT_ONCE = 200_000  # states times species, to bound the temporaries
_EXTRAPOLATION_TOLERANCE = 0.05


class _Model:
    """What the transport properties need of a mechanism. It must not refer to the `Mechanism`, its key."""

    def __init__(self, mechanism: Mechanism, parameters: Parameters) -> None:
        ideal, lock, species = mechanism.ideal, mechanism.lock, mechanism.ideal.species()

        def heat_capacities(T: float) -> Array:
            with lock:
                ideal.TP = T, None
                return ideal.standard_cp_R

        critical = [component.critical for component in parameters.components]
        data, origins = zip(*map(collision_data, species, critical), strict=True)
        self.sources = dict(zip(ideal.species_names, origins, strict=True))
        self.dilute = DiluteMixture(
            species, data, ideal.molecular_weights, (ideal.min_temp, ideal.max_temp), heat_capacities
        )
        Tc, Pc, Vc, _ = np.transpose(critical)
        normal = list(map(is_normal_liquid, (one.composition for one in species), critical))
        # All of these are averaged by mole, as in the rule of Prausnitz and Gunn.
        self.constants = np.column_stack([Tc, Vc, Pc * Vc / (R * Tc), ideal.molecular_weights, normal])


_MODELS: WeakKeyDictionary[Mechanism, _Model] = WeakKeyDictionary()


def _model(gas: "Solution") -> _Model:
    mechanism = gas._mechanism
    with mechanism.lock:
        if mechanism not in _MODELS:
            _MODELS[mechanism] = _Model(mechanism, gas._parameters)
        return _MODELS[mechanism]


def viscosity(gas: "Solution") -> float:
    """Dynamic viscosity, Pa s."""
    return float(_values(gas, "viscosity", np.array([gas.T]), gas.density_mole, gas.X[None])[0])


def thermal_conductivity(gas: "Solution") -> float:
    """Thermal conductivity, W/(m K)."""
    return float(_values(gas, "thermal_conductivity", np.array([gas.T]), gas.density_mole, gas.X[None])[0])


def transport_sources(gas: "Solution") -> dict[str, str]:
    """Where each species' Lennard-Jones parameters came from. Estimates have the word "estimated"."""
    return dict(_model(gas).sources)


def transport_at(gas: "Solution", name: str, T: Array, density_mole: Array, X: Array) -> Array:
    """The property called `name` for a list of states, each with its row of mole fractions."""
    values, step = np.empty(len(T)), max(_VALUES_AT_ONCE // gas.n_species, 1)
    for start in range(0, len(T), step):
        part = slice(start, start + step)
        values[part] = _values(gas, name, T[part], density_mole[part], X[part])
    return values


def _values(gas: "Solution", name: str, T: Array, density_mole: Array | float, x: Array) -> Array:
    model = _model(gas)
    if gas.eos == "ideal":
        return _as_in_cantera(gas, model.dilute, name, T, x)
    *constants, normal = (x @ model.constants).T
    scales = dense_fluid.Scales(*constants)
    reduced = density_mole * scales.Vc
    if (densest := reduced.max()) > 1:
        dense_fluid.check_applies(name, T, reduced, scales, normal > 0.5)
    if densest > dense_fluid.LIQUID_LIKE:
        gas._warn_once(
            "transport",
            f"At {densest:.3g} times the critical density, viscosity and thermal conductivity magnify any "
            f"error in the density from {gas.eos}, and can be wrong by a factor of two. "
            "Fluid is better for a pure liquid.",
        )
    return getattr(model.dilute, name)(T, x) + dense_fluid.EXCESS[name](reduced, scales)


def _as_in_cantera(gas: "Solution", dilute: DiluteMixture, name: str, T: Array, x: Array) -> Array:
    """The bare polynomials, even outside their range."""
    values: Array = getattr(dilute, name)(T, x, continued=False)
    if dilute.is_fitted(T).all():
        return values
    error = np.abs(values / getattr(dilute, name)(T, x) - 1)
    worst = np.argmax(error)
    message = (
        f"At {T[worst]:.6g} K Cantera's fit of {name.replace('_', ' ')} is outside its range "
        f"({gas.min_temp:g} to {gas.max_temp:g} K) and {error[worst]:.0%} from kinetic theory, "
        "which the other closures follow there."
    )
    if not (values > 0).all():
        raise StateError(message)
    if error[worst] > _EXTRAPOLATION_TOLERANCE:
        gas._warn_once("transport", message)
    return values
