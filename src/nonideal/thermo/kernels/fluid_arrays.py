"""Many states of a pure fluid in one call."""

from nonideal.compiled.numba_support import Pointer, kernel
from nonideal.thermo.fluid_structs import FluidData
from nonideal.thermo.kernels.fluid_flash import solve_fluid
from nonideal.thermo.kernels.properties import POINT_SIZE
from nonideal.thermo.structs import MixtureData


@kernel
def solve_fluid_states(m: MixtureData, d: FluidData, pair: int, branch: int, n: int, table: Pointer) -> None:
    """`table` has rows of n values: the pair's two, which are read; then the status, Q and a `Point`."""
    for i in range(n):
        status, point, Q = solve_fluid(m, d, pair, table[i], table[n + i], branch)
        table[2 * n + i], table[3 * n + i] = status, Q
        for j in range(POINT_SIZE):
            table[(4 + j) * n + i] = point[j]
