"""A fluid or mixture under one of our closures, with CoolProp's molar masses and reference state."""

import functools
from collections.abc import Sequence
from typing import Any, NamedTuple

import cantera as ct
import CoolProp.CoolProp as CP
import numpy as np

from nonideal.errors import InputError, StateError
from nonideal.models.closure import Closure
from nonideal.models.registry import closure_names, find_closure, full_name
from nonideal.phases.fluid import Fluid
from nonideal.phases.gas_state import Array
from nonideal.phases.solution import Solution
from nonideal.phases.substance import ESDU, find_fluid
from nonideal.species.catalogue import KnownFluid, known_fluids
from nonideal.thermo import structs as c

_T_STANDARD, _DILUTE = 298.15, 1e-6  # K and kmol/m³: where the ideal gases are compared
_PAIRS = ("TP", "TD", "TQ", "PQ", "HP", "SP", "UV", "SV", "DP", "UP", "VH", "TH", "SH", "ST")
_NO_TWO_PHASE_MIXTURES = "Our closures have no two-phase states of mixtures. Use CoolProp's HEOS backend."


def our_closure(backend: str) -> str | None:
    """The closure that a backend name stands for, or None if the name is for CoolProp to deal with."""
    if backend.upper() in ("PR", "SRK") or backend == "Peng-Robinson":
        return None
    name = full_name(backend)
    return name if name in (*closure_names(), ESDU) else None


def solution_of(fluids: Sequence[KnownFluid], eos: str) -> Solution:
    """A Solution of known fluids."""
    if len({fluid.name for fluid in fluids}) < len(fluids):
        raise InputError("A mixture cannot list a fluid twice.")
    species = []
    for fluid in fluids:
        if fluid.identity.get("pseudo-pure"):
            raise InputError(f"{fluid.name} is a blend treated as one fluid. List its components instead.")
        if fluid is known_fluids().get(fluid.name):
            species.append(fluid.species)
        else:
            species.append(ct.Species(fluid.name, fluid.species.composition))
            species[-1].thermo = fluid.species.thermo
            species[-1].update_user_data({"critical-parameters": dict(fluid.data["critical-parameters"])})
    return Solution(species=species, eos=eos)


class _Template(NamedTuple):
    phase: Fluid | Solution
    names: list[str]  # CoolProp's, where it has the fluid
    molar_masses: Array  # kg/mol
    offsets: Array  # rows h and s: CoolProp's less ours, J/mol and J/(mol K)


def closure_key(eos: str) -> Closure | str:
    """What to cache by in place of the name, which a user may register again for another formula."""
    return eos if eos == ESDU else find_closure(eos)


@functools.lru_cache(maxsize=128)
def _template(closure: Closure | str, names: tuple[str, ...]) -> _Template:
    eos = closure if isinstance(closure, str) else closure.name
    fluids = [find_fluid(name) for name in names]
    references = [fluid.identity.get("coolprop") for fluid in fluids]
    phase: Fluid | Solution
    if len(fluids) > 1:
        phase = solution_of(fluids, eos)
    else:
        phase = Fluid(names[0], eos=eos, ideal_gas="coolprop" if references[0] and eos != ESDU else None)
    phase.basis = "molar"
    masses, offsets = phase.molecular_weights / 1e3, np.zeros((2, len(fluids)))
    R, mixture = phase._R, phase._mixture.copy()
    rows = mixture.species_properties(_T_STANDARD, _DILUTE)
    h = R * _T_STANDARD * rows[c.H0]
    s = R * (rows[c.S0] - np.log(_DILUTE * R * _T_STANDARD / mixture.ideal_gas.P_reference))
    for k, name in enumerate(references):
        if name:
            state = CP.AbstractState("HEOS", name)
            state.specify_phase(CP.iphase_gas)
            state.update(CP.DmolarT_INPUTS, 1e3 * _DILUTE, _T_STANDARD)
            masses[k] = state.molar_mass()
            offsets[:, k] = state.hmolar_idealgas() - h[k] / 1e3, state.smolar_idealgas() - s[k] / 1e3
    return _Template(
        phase, [name or fluid.name for name, fluid in zip(references, fluids, strict=True)], masses, offsets
    )


def forget_reference_states() -> None:
    """Read CoolProp's reference states again when they are next needed."""
    _template.cache_clear()


class Material:
    """One state, with CoolProp's units at the boundary. `phase` is on the molar basis, per kmol."""

    def __init__(self, eos: str, names: Sequence[str]) -> None:
        self._template = _template(closure_key(eos), tuple(names))
        self.phase: Any = self._template.phase.copy()
        self.names = self._template.names
        self.is_pure = len(names) == 1
        self.imposed = CP.iphase_not_imposed
        self.given_quality = False  # whether Q was an input of the present state
        self.x: Array | None = None
        if self.is_pure:
            self.set_mole_fractions([1.0])

    @property
    def molar_masses(self) -> Array:
        """Each component's molar mass, kg/mol."""
        return self._template.molar_masses

    def set_mole_fractions(self, fractions: Sequence[float] | Array) -> None:
        x = np.array(fractions, dtype=float)
        if x.shape != (len(self.names),) or not (x.min() >= 0 and abs(x.sum() - 1) < 1e-4):
            mixture = " & ".join(self.names)
            raise InputError(
                f"{mixture} needs {len(self.names)} fractions that add up to 1, not {x.tolist()}."
            )
        self.x = x / x.sum()
        self.molar_mass = float(self.x @ self.molar_masses)
        self.h_offset, self.s_offset = (self._template.offsets @ self.x).tolist()

    def impose(self, phase: Any) -> None:
        """Take the root of this phase, even where it is metastable."""
        try:
            imposed = CP.phases(phase)
        except ValueError:
            raise InputError(f"{phase!r} is not one of CoolProp's phases, such as iphase_gas.") from None
        if imposed == CP.iphase_twophase and not self.is_pure:
            raise InputError(_NO_TWO_PHASE_MIXTURES)
        self.imposed = imposed

    @property
    def branch(self) -> int:
        gas, liquid = (
            (CP.iphase_gas, CP.iphase_supercritical_gas),
            (CP.iphase_liquid, CP.iphase_supercritical_liquid),
        )
        return c.GAS if self.imposed in gas else c.LIQUID if self.imposed in liquid else c.STABLE

    def variable(self, key: str, value: Any) -> tuple[str, Any]:
        """An input as our letter and its value per kmol. `key` is CoolProp's short name."""
        if self.x is None:
            raise InputError("Set the mixture's mole fractions first.")
        letter, per = key[0], key[1:]
        if key not in ("T", "P", "Q", "Qmass") and not (letter in "DHSU" and per in ("mass", "molar")):
            raise InputError(f"{key} cannot be an input. The inputs are T, P, Q, D, H, S and U.")
        if letter == "Q" and not self.is_pure:
            raise InputError(_NO_TWO_PHASE_MIXTURES)
        if letter in "TPQ":
            return letter, value
        mass = self.molar_mass if per == "mass" else 1.0
        if letter == "D":
            return letter, value / (1e3 * mass)
        return letter, 1e3 * (value * mass - (self.s_offset if letter == "S" else self.h_offset))

    def update(self, key1: str, value1: float, key2: str, value2: float) -> None:
        """Set the state; if that fails, it stays as it was."""
        given = dict([self.variable(key1, value1), self.variable(key2, value2)])
        if "D" in given:
            given["V"] = 1 / given["D"] if given["D"] else 0.0
        pair = next((pair for pair in _PAIRS if set(pair) <= given.keys()), None)
        if pair is None or not hasattr(type(self.phase), pair):
            raise InputError(f"{key1} and {key2} are not a pair of inputs that nonideal supports here.")
        if self.is_pure:
            self.phase._set(pair, given[pair[0]], given[pair[1]], self.branch)
            self.given_quality = "Q" in given
            return
        before = self.phase._mixture.copy() if self.may_split() else None
        self.phase._set(pair, given[pair[0]], given[pair[1]], self.x, self.branch)
        if before and not (stability := self.phase.phase_stability()):
            self.phase._adopt(before)
            raise StateError(
                f"The mixture is {stability}, and our closures have no two-phase states of mixtures. "
                "Impose a phase to get the metastable one."
            )

    def may_split(self) -> bool:
        """Whether states need a test for a second phase, as CoolProp makes unless a phase is imposed."""
        return not self.is_pure and self.imposed == CP.iphase_not_imposed


def split_fluid_string(text: str) -> tuple[list[str], list[float]]:
    """The names and mole fractions in "Nitrogen[0.79]&Oxygen[0.21]" or in a predefined mixture, "Air.mix"."""
    try:
        if text.lower().endswith(".mix"):
            state = CP.AbstractState("HEOS", text)
            return list(state.fluid_names()), list(state.get_mole_fractions())
        names, fractions = CP.extract_fractions(text) if "[" in text else (text.split("&"), [])
    except ValueError as error:
        raise InputError(f"Cannot read the fluid {text!r}: {error}") from None
    return list(names), list(fractions)
