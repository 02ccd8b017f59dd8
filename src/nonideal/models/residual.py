"""The contract between a compiled closure and the solvers, which know nothing else about it.

A closure is a set of C functions that share one signature,

    void f(double *slots, double *species, int64 species_rows, double *pairs, int64 pair_rows)

and exchange numbers through the slots and table columns named here. What follows those is the closure's own.
Derivatives of αʳ are scaled: ALPHA_TD is Tρ ∂²αʳ/∂T∂ρ, ALPHA_DD is ρ² ∂²αʳ/∂ρ², and so on.
"""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

# Slots. T (K) and RHO (kmol/m³) are inputs.
T, RHO, MAX_DENSITY = 0, 1, 2
ALPHA, ALPHA_T, ALPHA_D, ALPHA_TT, ALPHA_TD, ALPHA_DD = 3, 4, 5, 6, 7, 8
ALPHA_TTD, ALPHA_TDD, ALPHA_DDD = 9, 10, 11
SHARED_SLOTS = 12

# Column 0 of the species table is the mole fraction, an input. Columns 1 to 6 are the derivatives of
# ALPHA ... ALPHA_DD by that mole fraction, with all others held fixed.
SHARED_SPECIES_COLUMNS = 7

# Columns 0 and 1 of the pair table are the mole fractions of the pair's two species. Columns 2 to 7 and
# 8 to 13 are the pair's share of the six derivatives by the first and by the second.
SHARED_PAIR_COLUMNS = 14


class Functions(NamedTuple):
    """Addresses of a closure's functions, in the order in which they build on each other."""

    on_composition: int  # after the mole fractions changed
    on_temperature: int  # after T changed; must not read the mole fractions
    on_isotherm: int  # after either; sets MAX_DENSITY
    pressure: int  # sets ALPHA_D and ALPHA_DD at RHO
    helmholtz: int  # sets ALPHA ... ALPHA_DD at RHO
    gradient: int  # sets the composition derivatives of ALPHA, ALPHA_T and ALPHA_D at RHO
    full_gradient: int  # sets those of all six, and ALPHA_TTD, ALPHA_TDD and ALPHA_DDD


def _aligned(table: NDArray[np.float64]) -> NDArray[np.float64]:
    """A copy that starts on a cache line, so that no SIMD load straddles two."""
    room = np.empty(table.size + 8)
    start = -room.ctypes.data % 64 // 8
    copy = room[start : start + table.size].reshape(table.shape)
    copy[:] = table
    return copy


@dataclass(frozen=True)
class Residual:
    """A closure compiled for one list of species, with its working memory. Tables are (columns, rows)."""

    functions: Functions
    has_liquid: bool
    slots: NDArray[np.float64]
    species: NDArray[np.float64]
    pairs: NDArray[np.float64] = field(default_factory=lambda: np.zeros((SHARED_PAIR_COLUMNS, 0)))
    pair_species: NDArray[np.int64] = field(default_factory=lambda: np.zeros((0, 2), np.int64))

    def copy(self) -> "Residual":
        """The same closure with working memory of its own."""
        return replace(
            self, slots=self.slots.copy(), species=_aligned(self.species), pairs=_aligned(self.pairs)
        )
