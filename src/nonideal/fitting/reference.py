"""States of CoolProp's reference equations, in the form that the fits need."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from CoolProp import CoolProp

from nonideal.errors import InputError, suggestion
from nonideal.fitting.minimax import Array
from nonideal.fitting.series import Derivatives


class Sample(NamedTuple):
    """States of a reference equation."""

    T: Array  # K
    density: Array  # kmol/m³
    P: Array  # Pa
    ideal_cv: Array  # cv/R
    residual: Derivatives


def sample(state: CoolProp.AbstractState, states: Iterable[tuple[float, float]]) -> Sample:
    """The homogeneous fluid at each (T, molar density)."""
    state.specify_phase(CoolProp.iphase_gas)
    rows = []
    for T, density in states:
        state.update(CoolProp.DmolarT_INPUTS, 1e3 * density, T)
        delta, tau = state.delta(), state.tau()
        rows.append(
            (
                *(T, density, state.p(), state.cp0molar() / state.gas_constant() - 1),
                state.alphar(),
                delta * state.dalphar_dDelta(),
                delta**2 * state.d2alphar_dDelta2(),
                tau * state.dalphar_dTau(),
                delta * tau * state.d2alphar_dDelta_dTau(),
                tau**2 * state.d2alphar_dTau2(),
            )
        )
    state.unspecify_phase()
    temperature, rho, P, ideal_cv, *residual = np.array(rows).T
    # Ideal-gas polynomials run wild far above their range, and here only set the scale of a tolerance.
    return Sample(temperature, rho, P, np.clip(ideal_cv, 1.5, 200), Derivatives(*residual))


def mixture_state(fluids: Sequence["ReferenceFluid"], x: Sequence[float]) -> CoolProp.AbstractState:
    """CoolProp's mixture model at mole fractions `x`."""
    state = CoolProp.AbstractState("HEOS", "&".join(fluid.name for fluid in fluids))
    state.set_mole_fractions(list(x))
    return state


class ReferenceFluid:
    """One pure fluid of CoolProp."""

    def __init__(self, name: str) -> None:
        try:
            self.state = CoolProp.AbstractState("HEOS", name)
            (self.name,) = self.state.fluid_names()
        except ValueError:
            known = CoolProp.get_global_param_string("FluidsList").split(",")
            raise InputError(f"CoolProp has no pure fluid {name!r}.{suggestion(name, known)}") from None
        self.Tc: float = self.state.T_critical()
        self.Pc: float = self.state.p_critical()
        self.Vc: float = 1e3 / self.state.rhomolar_critical()
        self.omega: float = self.state.acentric_factor()
        self.triple_point: float = self.state.Ttriple()
        self.max_temperature: float = self.state.Tmax()

    @property
    def source(self) -> str:
        """CoolProp's key for the paper that gives the equation."""
        return str(self.state.fluid_param_string("BibTeX-EOS"))

    def saturated_vapour(self, T: float) -> tuple[float, float]:
        """Pressure (Pa) and density (kmol/m³). Below the triple point, ln p is extended linearly in 1/T."""
        if self.triple_point > T:
            T0, T1 = self.triple_point, 1.02 * self.triple_point
            (P0, density), (P1, _) = self.saturated_vapour(T0), self.saturated_vapour(T1)
            P = P0 * (P1 / P0) ** ((1 / T - 1 / T0) / (1 / T1 - 1 / T0))
            return P, density * P / P0 * T0 / T
        self.state.update(CoolProp.QT_INPUTS, 1, T)
        return self.state.p(), self.state.rhomolar() / 1e3

    @cached_property
    def grid(self) -> Sample:
        """The states to fit: vapour up to saturation, and the supercritical fluid to 6000 K and 3ρc."""
        coldest = max(0.85 * self.triple_point, 0.38 * self.Tc)
        near_critical = [0.97, 0.99, 1.001, 1.02, 1.05, 1.075, 1.101, 1.15, 1.2, 1.25, 1.32]
        temperatures = np.r_[
            np.linspace(coldest, 0.949 * self.Tc, 14),
            self.Tc * np.array(near_critical),
            np.geomspace(1.4 * self.Tc, 6000, 24),
            max(200, coldest),
            3000,
        ]
        supercritical = np.r_[0.01, 0.025, 0.05:0.501:0.05, 0.6, 0.7:1.31:0.15, 1.5:2.51:0.2, 2.75, 3]
        of_saturation = np.array([0.1, 0.25, 0.4, 0.55, 0.7, 0.8, 0.9, 1])
        states = []
        for T in np.unique(temperatures):
            densities = (
                of_saturation * self.saturated_vapour(T)[1] if self.Tc > T else supercritical / self.Vc
            )
            states += [(T, density) for density in densities]
        return sample(self.state, states)
