"""Rate constants of the rarer types, which Cantera evaluates for us."""

from typing import Any

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from nonideal.errors import NonidealError
from nonideal.kinetics.tables import RateTables
from nonideal.thermo.mixture import Mixture

_BY_PRESSURE = ("Chebyshev", "linear-Burke")


class BorrowedRates:
    """An ideal gas cannot have both the real density and pressure, so each type gets the one it uses."""

    def __init__(self, phase: ct.Solution, tables: RateTables) -> None:
        self._phase = phase
        self._reactions = tables.arrays["borrowed"]
        types = np.array(tables.borrowed_types)
        self._by_pressure = np.isin(types, _BY_PRESSURE)
        self._by_enthalpy = np.flatnonzero(types == "Blowers-Masel")
        self._unknown = ~np.isin(types, [*_BY_PRESSURE, "Blowers-Masel", "falloff", "chemically-activated"])
        self._needs_density = not np.isin(types, [*_BY_PRESSURE, "Blowers-Masel"]).all()
        self._enthalpy_rates: list[Any] = [phase.reaction(i).rate for i in self._reactions[self._by_enthalpy]]
        if self._enthalpy_rates:
            change = phase.product_stoich_coeffs - phase.reactant_stoich_coeffs
            self._change = change[:, self._reactions[self._by_enthalpy]]

    def evaluate(self, mixture: Mixture, out: NDArray[np.float64]) -> None:
        """Write the constants at the mixture's state. The caller holds the phase's lock."""
        state, phase = mixture.state, self._phase
        phase.set_unnormalized_mole_fractions(mixture.x)
        if self._needs_density:
            phase.TD = state.T, state.rho * phase.mean_molecular_weight
            out[:] = phase.forward_rate_constants[self._reactions]
        if self._by_pressure.any() or self._unknown.any():
            phase.TP = state.T, state.P
            at_pressure = phase.forward_rate_constants[self._reactions]
            ambiguous = self._unknown & (abs(out - at_pressure) > 1e-10 * abs(out))
            if ambiguous.any():
                equation = phase.reaction(self._reactions[ambiguous][0]).equation
                raise NonidealError(
                    f"The custom rate of '{equation}' depends on pressure or density, and would see only an "
                    "ideal gas. Write it as a PLOG or falloff rate."
                )
            out[self._by_pressure] = at_pressure[self._by_pressure]
        if self._enthalpy_rates:
            changes = mixture.partial_molar_enthalpies() @ self._change
            for i, rate, change in zip(self._by_enthalpy, self._enthalpy_rates, changes, strict=True):
                rate.delta_enthalpy = change
                out[i] = rate(state.T)
