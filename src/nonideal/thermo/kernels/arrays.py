"""Many single-phase states in one call."""

from nonideal.compiled.numba_support import Pointer, kernel
from nonideal.thermo import structs as c
from nonideal.thermo.kernels.flash import solve_state
from nonideal.thermo.kernels.properties import POINT_SIZE, set_composition
from nonideal.thermo.structs import MixtureData


@kernel
def solve_states(m: MixtureData, pair: int, n: int, table: Pointer, x: Pointer, x_per_state: int) -> None:
    """`table` has rows of n values: the pair's two, which are read; then the status and a `Point`."""
    for i in range(n):
        if x_per_state:
            for k in range(m.n_species):
                m.species[k] = x[i * m.n_species + k]
            set_composition(m)
        status, point = solve_state(m, pair, table[i], table[n + i], c.STABLE)
        table[2 * n + i] = status
        for j in range(POINT_SIZE):
            table[(3 + j) * n + i] = point[j]
