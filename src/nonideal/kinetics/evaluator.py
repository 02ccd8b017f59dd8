"""Python's handle on the rate kernels."""

import math
import threading
from ctypes import addressof, c_double
from typing import Any

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from nonideal.compiled.calling import Doubles, Integers, doubles, integers, load_kernel
from nonideal.errors import StateError
from nonideal.expressions.vector_math import padded
from nonideal.kinetics import simd, structs
from nonideal.kinetics.borrowed import BorrowedRates
from nonideal.kinetics.structs import RateData
from nonideal.kinetics.tables import RateTables
from nonideal.thermo.mixture import Mixture
from nonideal.thermo.structs import MixtureData


class RateEvaluator:
    """Owns the memory that the rate kernels work in. Use one for each thread."""

    def __init__(
        self, tables: RateTables, multipliers: NDArray[np.float64], phase: ct.Solution, lock: threading.RLock
    ) -> None:
        counts = tables.counts
        self.results = np.full((structs.RESULT_ROWS, counts["n_reactions"]), math.nan)
        self.results[structs.REVERSE] = 0.0  # only the reversible reactions are ever written
        self.net_production = np.zeros(phase.n_species)
        self._borrowed_constants = np.zeros(counts["n_borrowed"])
        self.borrowed = BorrowedRates(phase, tables) if counts["n_borrowed"] else None
        self._lock = lock
        sizes = {
            "terms_padded": padded(counts["n_terms"] + counts["n_reversible"] + 1),
            "activities_padded": padded(phase.n_species + 1),
            "falloff_rows": tables.falloff_table.shape[1],
        }
        arrays: dict[str, NDArray[Any]] = tables.arrays | {
            "multipliers": multipliers,
            "borrowed_constants": self._borrowed_constants,
            "terms": np.zeros(sizes["terms_padded"]),
            "falloff_table": tables.falloff_table.copy(),
            "T": np.full(1, math.nan),
            "activities": np.zeros(sizes["activities_padded"] + counts["n_general"]),
            "results": self.results,
            "net_production": self.net_production,
        }
        self.data = RateData(**counts, **sizes, **simd.addresses())
        for name, kind, *_ in RateData._fields_:
            if kind is Doubles:
                setattr(self.data, name, doubles(np.asarray(arrays.get(name, []), np.float64)))
            elif kind is Integers:
                setattr(self.data, name, integers(np.asarray(arrays.get(name, []), np.int64)))
        self.address = addressof(self.data)

    def borrow(self, mixture: Mixture) -> None:
        """Get the rate constants that the kernels do not compute."""
        if self.borrowed:
            with self._lock:
                self.borrowed.evaluate(mixture, self._borrowed_constants)

    def update(self, mixture: Mixture) -> None:
        """Fill `results` and `net_production` for the mixture's state."""
        state = mixture.state
        self.borrow(mixture)
        mixture.species_properties(state.T, state.rho)
        module = "nonideal.kinetics.kernels.rates"
        update = load_kernel(
            module, "update_rates", None, RateData, MixtureData, c_double, c_double, c_double
        )
        update(self.address, mixture.address, state.T, state.rho, state.P)
        if not math.isfinite(self.net_production.sum()):
            raise StateError(
                f"Some reaction rates are not finite at T = {state.T:g} K and P = {state.P:g} Pa."
            )
