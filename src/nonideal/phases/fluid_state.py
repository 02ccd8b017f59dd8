"""The state of a `Fluid`: the pairs that set it, and its saturation curve."""

import math
import struct
from collections.abc import Callable, Sequence
from ctypes import addressof, c_double, c_int64
from typing import Any

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from nonideal.compiled.calling import load_kernel
from nonideal.errors import InputError, StateError, suggestion
from nonideal.phases.fluid_errors import fluid_error, liquid_advice
from nonideal.phases.fluid_saturation import SaturatedPhase, Saturation
from nonideal.phases.properties import BulkProperties
from nonideal.phases.ranges import range_breaches
from nonideal.phases.state_pairs import PAIR_CODES, VARIABLES, describe, meanings, to_molar
from nonideal.phases.substance import Substance
from nonideal.thermo import fluid_structs as f
from nonideal.thermo import structs as c
from nonideal.thermo.mixture import Mixture, mixture_kernel

FLASH = mixture_kernel(
    "fluid_flash", "flash_fluid", c_int64, f.FluidData, c_int64, c_double, c_double, c_int64
)
REPORT_SATURATION = mixture_kernel("saturation", "report_saturation", c_int64, f.FluidData, c_int64, c_double)

# Each pair's code, and whether the kernel takes its values in the other order.
FLUID_PAIRS = {
    **{name: (code, False) for name, code in PAIR_CODES.items()},
    "TQ": (f.TQ, False),
    "PQ": (f.PQ, False),
    "UP": (f.UP, False),
    "TH": (f.TH, False),
    "TV": (c.TD, False),
    "PV": (c.DP, True),
    "VH": (f.HD, True),
    "ST": (f.TS, True),
}
BRANCHES = {"stable": c.STABLE, "vapour": c.GAS, "liquid": c.LIQUID}
_BRANCH_SPELLINGS = {"vapor": "vapour", "gas": "vapour"}

_HEAD = struct.Struct("3d").unpack_from
_PHASE = struct.Struct(f"{f.REPORTED_PER_PHASE}d")
_LIQUID_AT, _VAPOUR_AT = 24, 24 + _PHASE.size


def _getter(name: str) -> Callable[[Any], tuple[float, ...]]:
    attributes = [VARIABLES[letter].attribute for letter in name]
    return lambda self: tuple([getattr(self, attribute) for attribute in attributes])


def _with_quality(name: str) -> Any:
    return property(_getter(name), doc=f"Get {meanings(name)}.")


def _pair(name: str) -> Any:
    def put(self: "FluidState", values: Sequence[float | None]) -> None:
        try:
            a, b = values
        except (TypeError, ValueError):
            raise InputError(f"{name} takes 2 values, not {values!r}.") from None
        self._set(name, a, b, self._branch)

    return property(_getter(name), put, doc=f"Get or set {meanings(name)}. None keeps a value as it is.")


class FluidState(BulkProperties):
    """State setters. One that fails leaves the state as it was."""

    __slots__ = (
        "_addresses",
        "_branch",
        "_data",
        "_flash",
        "_mixture",
        "_report",
        "_reported",
        "_substance",
        "_validated",
    )
    _cantera_twin = ct.PureFluid

    TP, TD, TQ, PQ, HP, SP, UV, SV = map(_pair, ("TP", "TD", "TQ", "PQ", "HP", "SP", "UV", "SV"))
    DP, TV, PV, UP, VH, TH, SH, ST = map(_pair, ("DP", "TV", "PV", "UP", "VH", "TH", "SH", "ST"))
    TDQ, UVQ, DPQ, HPQ, SPQ, SVQ = map(_with_quality, ("TDQ", "UVQ", "DPQ", "HPQ", "SPQ", "SVQ"))

    def _attach(self, substance: Substance) -> None:
        self._substance = substance
        self._mixture = mixture = Mixture(substance.residual, substance.ideal_gas)
        self._data = substance.dome.new_data()
        self._data.reported = self._reported = (c_double * f.REPORTED)()
        self._addresses = mixture.address, addressof(self._data)
        self._state, self._R, self._weight = mixture.state, mixture.ideal_gas.R, mixture.data.molecular_weight
        self._per_basis, self._branch, self._warned = "mass", c.STABLE, set()
        self._flash, self._report = load_kernel(*FLASH), load_kernel(*REPORT_SATURATION)
        T_min, T_max, P_max, reduced_density = substance.valid_range
        dome = substance.dome
        T_min = max(T_min, dome.Tc if substance.is_blend else dome.T_heatable)
        self._validated = (
            max(T_min, substance.T_triple or 0.0, substance.cp_range[0]) * (1 - 1e-9),
            min(T_max, substance.cp_range[1]) * (1 + 1e-9),
            P_max,
            reduced_density / substance.parameters.components[0].critical.Vc,
        )

    def _set(self, pair: str, a: Any, b: Any, branch: int) -> None:
        """Set a state pair on the present basis."""
        if a is None:
            a = getattr(self, VARIABLES[pair[0]].attribute)
        if b is None:
            b = getattr(self, VARIABLES[pair[1]].attribute)
        per_kmol = self._weight if self._per_basis == "mass" else 1.0
        first, second = to_molar(pair[0], a, per_kmol), to_molar(pair[1], b, per_kmol)
        code, swapped = FLUID_PAIRS[pair]
        if swapped:
            first, second = second, first
        mixture, data = self._addresses
        if status := self._flash(mixture, data, code, first, second, branch):
            asked = describe(pair, (a, b), self._per_basis)
            raise fluid_error(status, asked, self._substance, c.STABLE if "Q" in pair else branch)
        state = self._state
        T_min, T_max, P_max, rho_max = self._validated
        if not (T_min <= state.T <= T_max and P_max >= state.P and state.rho <= rho_max):
            self._warn_outside(state.T, state.P, state.rho)

    def _warn_outside(self, T: float, P: float, rho: float) -> None:
        """Warn of each limit that a state has passed, once."""
        substance, (T_low, T_high, _, _) = self._substance, self._validated
        Tc, _, Vc, _ = substance.parameters.components[0].critical
        density = substance.parameters.closure.counted_density(T, rho, Tc, Vc)
        breaches = range_breaches(substance.eos, substance.valid_range, T, T, P, density)
        outside_T = breaches.pop("T", None)
        if not T_low <= T <= T_high:
            cp_min, cp_max = substance.cp_range
            if substance.T_triple and substance.T_triple * (1 - 1e-9) > T:
                self._warn_once(
                    "triple point",
                    f"T = {T:.6g} K is below the triple point of {substance.name}, {substance.T_triple:g} K. "
                    "There is no model of the solid: this state may be supercooled.",
                )
            elif substance.dome.T_low < substance.dome.T_heatable > T:
                self._warn_once(
                    "cv",
                    f"Below about {substance.dome.T_heatable:.4g} K, {substance.eos} gives a saturated "
                    f"phase of {substance.name} a negative heat capacity. Only its thin gas is of use there.",
                )
            elif outside_T:
                self._warn_once("T", outside_T)
            if substance.is_blend and T < substance.dome.Tc:
                self._warn_once(
                    "blend",
                    f"{substance.name} is a mixture. Below {substance.dome.Tc:.5g} K it is taken to boil "
                    "as one substance, with a single line in place of its bubble and dew lines.",
                )
            if not cp_min <= T <= cp_max:
                self._warn_once(
                    "cp",
                    f"T = {T:.6g} K is outside the range of the ideal-gas cp ({cp_min:g} to {cp_max:g} K).",
                )
        for cause, message in breaches.items():
            self._warn_once(cause, message)

    @property
    def branch(self) -> str:
        """The root that setters take: "stable", or "vapour" or "liquid" even where that is metastable."""
        return next(name for name, code in BRANCHES.items() if code == self._branch)

    @branch.setter
    def branch(self, value: str) -> None:
        name = _BRANCH_SPELLINGS.get(str(value).lower(), str(value).lower())
        if name not in BRANCHES:
            raise InputError(
                f"branch must be 'stable', 'vapour' or 'liquid', not {value!r}.{suggestion(name, BRANCHES)}"
            )
        if name == "liquid" and self._data.kind == f.GAS_ONLY:
            raise StateError(liquid_advice(self._substance))
        if name != "stable" and self._data.kind == f.SATURATION_ONLY:
            raise StateError(f"{self._substance.eos} describes saturated states only, so none is metastable.")
        self._branch = BRANCHES[name]

    @property
    def Q(self) -> float:
        """Vapour fraction by mass. A single phase has 0 if denser than at the critical point, and else 1."""
        return self._data.Q

    @Q.setter
    def Q(self, value: float) -> None:
        if abs(self.P / self.P_sat - 1) > 1e-4:
            raise StateError("Q can be set only on the saturation line. Set TQ or PQ instead.")
        self._set("TQ", self.T, value, c.STABLE)

    @property
    def TPQ(self) -> tuple[float, float, float]:
        """Get or set temperature (K), pressure (Pa) and vapour fraction, which must agree."""
        return self.T, self.P, self.Q

    @TPQ.setter
    def TPQ(self, values: Sequence[float | None]) -> None:
        try:
            given = list(zip("TPQ", values, self.TPQ, strict=True))
        except (TypeError, ValueError):
            raise InputError(f"TPQ takes 3 values, not {values!r}.") from None
        T, P, Q = (now if value is None else to_molar(letter, value, 1.0) for letter, value, now in given)
        if not 0 <= Q <= 1:
            raise fluid_error(f.BAD_QUALITY, f"vapour fraction {Q:g}", self._substance)
        single_phase = Q in (0, 1)
        if self._data.kind != f.GAS_ONLY and self._data.Tc > T:
            P_sat = self.saturation(T=T).P
            if abs(P / P_sat - 1) < 1e-6:
                return self._set("TQ", T, Q, c.STABLE)
            single_phase = Q == (0 if P_sat < P else 1) or Q == {c.GAS: 1, c.LIQUID: 0}.get(self._branch)
        if not single_phase:
            raise StateError(
                f"A vapour fraction of {Q:g} does not go with {describe('TP', (T, P), 'mass')}. "
                "Set TP, TQ or PQ instead."
            )
        return self._set("TP", T, P, self._branch)

    @property
    def state(self) -> NDArray[np.float64]:
        """Temperature (K) and density (kg/m³), to restore a state on the same branch."""
        return np.array([self.T, self.density_mass])

    @state.setter
    def state(self, values: Sequence[float] | NDArray[np.float64]) -> None:
        if np.shape(values) != (2,):
            raise InputError(f"state takes a temperature and a density, not {values!r}.")
        density = to_molar("D", values[1], self._weight / self._units_per_kmol)
        self._set("TD", values[0], density, self._branch)

    def saturation(self, T: float | None = None, P: float | None = None) -> Saturation:
        """Both saturated phases, per kg, at T (K) or at P (Pa). The state stays as it is."""
        if (T is None) == (P is None):
            raise InputError("saturation takes either T or P.")
        letter = "T" if P is None else "P"
        value = to_molar(letter, T if P is None else P, 1.0)
        mixture, data = self._addresses
        if status := self._report(mixture, data, T is None, value):
            if status == f.NO_LIQUID:
                raise StateError(f"There is no saturation curve: {liquid_advice(self._substance)}")
            asked = f"both phases at {value:.8g} {VARIABLES[letter].unit}"
            raise fluid_error(status, asked, self._substance)
        reported, new = self._reported, tuple.__new__
        head = _HEAD(reported)
        liquid, vapour = _PHASE.unpack_from(reported, _LIQUID_AT), _PHASE.unpack_from(reported, _VAPOUR_AT)
        if not self._validated[0] <= head[0] <= self._validated[1]:
            self._warn_outside(head[0], 0.0, 0.0)
        if math.isnan(liquid[-1]):
            liquid, vapour = (*liquid[:-3], None, None, None), (*vapour[:-3], None, None, None)
        return new(Saturation, (*head, new(SaturatedPhase, liquid), new(SaturatedPhase, vapour)))

    @property
    def P_sat(self) -> float:
        """Saturation pressure at the present temperature, Pa."""
        return self.saturation(T=self._state.T).P

    @property
    def T_sat(self) -> float:
        """Saturation temperature at the present pressure, K."""
        return self.saturation(P=self._state.P).T
