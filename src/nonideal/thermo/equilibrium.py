"""Python's handle on the equilibrium kernels."""

import math
from ctypes import addressof, c_double, c_int64

import numpy as np
from numpy.typing import NDArray

from nonideal.compiled.calling import compile_ahead, doubles, integers, load_kernel
from nonideal.thermo.equilibrium_structs import ELEMENT_VECTORS, INFEASIBLE, SPECIES_VECTORS, Balance
from nonideal.thermo.mixture import FLASH, Mixture, mixture_kernel
from nonideal.thermo.structs import OK

Array = NDArray[np.float64]
_EQUILIBRATE = mixture_kernel("equilibrium", "equilibrate", c_int64, Balance, c_int64, c_double, c_double)


def expect_equilibrium() -> None:
    """Say that a mixture will be equilibrated after other work, so that a first run can compile meanwhile."""
    compile_ahead(FLASH, _EQUILIBRATE)


def solve_equilibrium(mixture: Mixture, atoms: Array, amounts: Array, pair: int, a: float, b: float) -> int:
    """Bring a mixture to equilibrium and return the status. A failure leaves it as it was.

    Args:
        mixture: Supplies the species and the closure, and takes the result. Its state plays no part.
        atoms: A row for each element, with its atoms in each species.
        amounts: Of the elements, in kmol for each kg.
        pair: A code from `structs`.
        a: The pair's first value, per kg.
        b: The pressure, or the density in kg/m³.
    """
    # Charge can sum to nothing and still be carried; any other element that is absent rules its species out.
    absent = (amounts == 0) & ((atoms.min(axis=1) >= 0) | (atoms.max(axis=1) <= 0))
    possible = ~atoms[absent].any(axis=0) & atoms.any(axis=0)
    if not possible.any():
        return INFEASIBLE
    scale = 1 / np.abs(amounts).sum()
    formulas = np.ascontiguousarray(np.column_stack([atoms, amounts * scale])[~absent])
    n_elements, n_species = len(formulas), len(possible)
    vectors = {name: np.zeros(n_elements) for name in ELEMENT_VECTORS}
    vectors |= {name: np.zeros(n_species) for name in SPECIES_VECTORS}
    vectors["log_n"][~possible] = -math.inf
    balance = Balance(
        n_elements=n_elements,
        n_species=n_species,
        mass=scale,
        formulas=doubles(formulas),
        components=integers(np.zeros(n_elements, dtype=np.int64)),
        tableau=doubles(np.zeros(formulas.size)),
        hessian=doubles(np.zeros(n_elements**2)),
        **{name: doubles(vector) for name, vector in vectors.items()},
    )
    before = mixture.x.copy()
    status: int = load_kernel(*_EQUILIBRATE)(mixture.address, addressof(balance), pair, a, b)
    if status != OK:
        mixture.set_composition(before)
    return status
