"""Whether the state of a `Solution` lies where its closure was validated."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from nonideal.models.closure import NEARLY_PURE, Component, ValidRange
from nonideal.phases.gas_limit import would_condense
from nonideal.phases.properties import BulkProperties
from nonideal.phases.ranges import range_breaches
from nonideal.species.parameters import Parameters
from nonideal.thermo.mixture import Mixture


class GasRange(BulkProperties):
    """Keeps the limits for the present composition, so that a setter's check is a few comparisons."""

    __slots__ = ("_critical_volumes", "_mixture", "_parameters", "_validated", "_vapour")
    _parameters: Parameters
    _mixture: Mixture
    _critical_volumes: NDArray[np.float64]
    _validated: tuple[float, float, float, float]  # T from, T to, highest P, highest molar density
    _vapour: Component | None

    def _composition_changed(self) -> None:
        self._weight = self._mixture.data.molecular_weight
        T_min, T_max, P_max, reduced = self._valid_range(self._mixture.x)
        density = reduced / (self._mixture.x @ self._critical_volumes) if reduced < math.inf else reduced
        self._vapour = self._lone_vapour(self._mixture.x)
        self._validated = T_min, T_max, P_max, float(density)

    def _valid_range(self, x: NDArray[np.float64]) -> ValidRange:
        return self._parameters.closure.range_at(self._parameters.components, x)

    def _lone_vapour(self, x: NDArray[np.float64]) -> Component | None:
        """The species that is all but pure, if the closure would not notice that it condenses."""
        closure = self._parameters.closure
        if closure.has_liquid or closure.name == "ideal":
            return None
        k = int(x.argmax())
        return self._parameters.components[k] if x[k] >= NEARLY_PURE else None

    def _check_range(self) -> None:
        state = self._state
        T_min, T_max, P_max, rho_max = self._validated
        if not (T_min <= state.T <= T_max and P_max >= state.P and state.rho <= rho_max):
            density = self._counted_density(state.T, state.rho, self._mixture.x)
            self._warn_outside_range(self._valid_range(self._mixture.x), state.T, state.T, state.P, density)
        vapour = self._vapour
        if vapour and vapour.critical.Tc > state.T and would_condense(vapour, state.T, state.P):
            self._warn_supersaturated(vapour, state.T, state.P)

    def _warn_supersaturated(self, vapour: Component, T: float, P: float) -> None:
        self._warn_once(
            "supersaturated",
            f"At {T:.6g} K and {P / 1e6:.6g} MPa, {vapour.name} is above its estimated vapour pressure and "
            f"would condense. {self._parameters.closure.name} describes gases only, so this is the "
            "supersaturated vapour. For the liquid use a closure that has one, such as peng-robinson.",
        )

    def _counted_density(self, T: Any, rho: Any, x: NDArray[np.float64]) -> Any:
        columns = self._parameters.constants.species
        return self._parameters.closure.counted_density(T, rho, x @ columns["Tc"], x @ columns["Vc"])

    def _warn_outside_range(
        self, limits: ValidRange, T_low: float, T_high: float, P: float, reduced_density: float
    ) -> None:
        breaches = range_breaches(self._parameters.closure.name, limits, T_low, T_high, P, reduced_density)
        for cause, message in breaches.items():
            self._warn_once(cause, message)
