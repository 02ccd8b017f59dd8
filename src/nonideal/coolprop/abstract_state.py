"""`AbstractState`: CoolProp's low-level interface."""

import functools
import re
from collections.abc import Callable, Sequence
from typing import Any

import CoolProp.CoolProp as CP
import numpy as np

from nonideal.coolprop import outputs
from nonideal.coolprop.material import Material, our_closure, split_fluid_string
from nonideal.errors import InputError, StateError, UnsupportedError

_BY_AMOUNT = {name: name.capitalize() for name in ("h", "s", "u", "cp", "cv", "cp0", "helmholtz")}
_BY_AMOUNT |= {"rho": "D", "gibbs": "G"}

# Methods that return one output, and its key.
_METHODS = {
    "T": "T",
    "p": "P",
    "Q": "Q",
    **{f"{method}{per}": f"{key}{per}" for method, key in _BY_AMOUNT.items() for per in ("mass", "molar")},
    **{f"{x}{per}_idealgas": f"{x.upper()}{per}_idealgas" for x in "hsu" for per in ("mass", "molar")},
    "hmolar_residual": "Hmolar_residual",
    "smolar_residual": "Smolar_residual",
    "gibbsmolar_residual": "Gmolar_residual",
    "speed_sound": "speed_of_sound",
    "compressibility_factor": "Z",
    "acentric_factor": "acentric",
    "Ttriple": "T_triple",
    "Tmin": "T_min",
    "Tmax": "T_max",
    "pmax": "P_max",
    **{
        name: name
        for name in """alphar isothermal_compressibility isobaric_expansion_coefficient viscosity
        conductivity surface_tension Prandtl molar_mass gas_constant T_critical p_critical rhomass_critical
        rhomolar_critical p_triple""".split()  # noqa: SIM905
    },
}


@functools.cache
def _keys_of(pair: Any) -> list[str]:
    """("Hmass", "P") for `HmassP_INPUTS`."""
    try:
        keys = re.findall("[A-Z](?:mass|molar)?", CP.input_pairs(pair).name.removesuffix("_INPUTS"))
    except (ValueError, TypeError):
        keys = []
    if len(keys) != 2:
        raise InputError(f"{pair!r} is not one of CoolProp's input pairs, such as PT_INPUTS.")
    return keys


class AbstractState:
    """CoolProp's `AbstractState(backend, fluid)`. For CoolProp's backends, it is CoolProp's own object."""

    def __new__(cls, backend: str, fluid: str) -> Any:
        return super().__new__(cls) if our_closure(backend) else CP.AbstractState(backend, fluid)

    def __init__(self, backend: str, fluid: str) -> None:
        names, fractions = split_fluid_string(fluid)
        self._material = Material(str(our_closure(backend)), names)
        self._has_state = False
        if fractions:
            self.set_mole_fractions(fractions)

    def __getattr__(self, name: str) -> Callable[[], float]:
        if name in _METHODS:
            return functools.partial(self.keyed_output, _METHODS[name])
        if hasattr(CP.AbstractState, name) and not name.startswith("_"):
            raise UnsupportedError(
                f"nonideal's closures have no AbstractState.{name}. Use the HEOS backend for it."
            )
        raise AttributeError(f"AbstractState has no attribute {name!r}.")

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *_METHODS]

    def _phase(self) -> Any:
        if not self._has_state:
            raise StateError("Call update before asking for a property of the state.")
        return self._material.phase

    def update(self, pair: Any, value1: float, value2: float) -> None:
        """Set the state from an input pair such as `PT_INPUTS`."""
        key1, key2 = _keys_of(pair)
        try:  # a phase's setter would take None to mean the present value
            a, b = float(value1), float(value2)
        except (TypeError, ValueError):
            raise InputError(f"The inputs must be two numbers, not {value1!r} and {value2!r}.") from None
        self._material.update(key1, a, key2, b)
        self._has_state = True

    def keyed_output(self, key: Any) -> float:
        """The output for a key such as `iDmass`."""
        if self._material.x is None:
            raise InputError("Set the mixture's mole fractions first.")
        phase = self._material.phase if self._has_state or outputs.is_constant(key) else self._phase()
        return float(outputs.find_output(key)[0](self._material, phase))

    trivial_keyed_output = keyed_output

    def _saturated_output(self, key: Any, Q: float) -> float:
        if self.phase() != CP.iphase_twophase:
            raise StateError("The state is not in the two-phase region.")
        saturated = self._phase().copy()
        saturated.TQ = saturated.T, Q
        return float(outputs.find_output(key)[0](self._material, saturated))

    def saturated_liquid_keyed_output(self, key: Any) -> float:
        """An output for the liquid of a two-phase state."""
        return self._saturated_output(key, 0.0)

    def saturated_vapor_keyed_output(self, key: Any) -> float:
        """An output for the vapour of a two-phase state."""
        return self._saturated_output(key, 1.0)

    def first_partial_deriv(self, of: Any, by: Any, constant: Any) -> float:
        """(∂of/∂by) at `constant`."""
        return float(outputs.partial_derivative(of, by, constant)(self._material, self._phase()))

    def first_saturation_deriv(self, of: Any, by: Any) -> float:
        """d(of)/d(by) along the saturation line."""
        return float(outputs.saturation_derivative(of, by)(self._material, self._phase()))

    def phase(self) -> Any:
        """The phase, such as `iphase_gas`."""
        self._phase()
        return outputs.phase_of(self._material)

    def specify_phase(self, phase: Any) -> None:
        """Take the root of this phase in later updates, even where it is metastable."""
        self._material.impose(phase)

    def unspecify_phase(self) -> None:
        """Take the stable root in later updates."""
        self._material.impose(CP.iphase_not_imposed)

    def fugacity_coefficient(self, i: int) -> float:
        """The fugacity coefficient of component i."""
        return float(self._phase().fugacity_coefficients[i])

    def fugacity(self, i: int) -> float:
        """The fugacity of component i, Pa."""
        return float(self.fugacity_coefficient(i) * self.get_mole_fractions()[i] * self._phase().P)

    def set_mole_fractions(self, fractions: Sequence[float]) -> None:
        """Set the composition. The state must then be set again."""
        self._material.set_mole_fractions(fractions)
        self._has_state = False

    def set_mass_fractions(self, fractions: Sequence[float]) -> None:
        """Set the composition by mass. The state must then be set again."""
        if len(fractions) != len(self._material.names):
            raise InputError(f"{len(self._material.names)} fractions are needed, not {len(fractions)}.")
        moles = np.array(fractions, float) / self._material.molar_masses
        self.set_mole_fractions(moles / moles.sum() * sum(fractions))

    def get_mole_fractions(self) -> list[float]:
        """The composition."""
        return [] if self._material.x is None else list(self._material.x.tolist())

    def get_mass_fractions(self) -> list[float]:
        """The composition by mass."""
        material = self._material
        return (
            [] if material.x is None else (material.x * material.molar_masses / material.molar_mass).tolist()
        )

    def fluid_names(self) -> list[str]:
        """The components' names."""
        return list(self._material.names)

    def name(self) -> str:
        """The fluid's name."""
        return "&".join(self._material.names)

    def backend_name(self) -> str:
        """The closure's name in capitals."""
        return str(self._material.phase.eos).upper()
