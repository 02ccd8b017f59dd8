"""The memory that Python shares with the equilibrium kernels."""

from ctypes import Structure, c_double, c_int64

from nonideal.compiled.calling import Doubles, Integers

# What the solver can return besides the codes in `structs`.
INFEASIBLE, NOT_CONVERGED = 100, 101


class Balance(Structure):
    """Element balances, Σₖ aⱼₖ nₖ = bⱼ, and the amounts that are to meet them."""

    _fields_ = [
        ("n_elements", c_int64),
        ("n_species", c_int64),
        ("mass", c_double),  # of the element amounts, kg
        ("formulas", Doubles),  # a row for each element: its atoms in each species, then its amount
        # The same balances with the most abundant independent species, the components, in place of elements.
        ("rank", c_int64),
        ("components", Integers),
        ("tableau", Doubles),
        ("round_off", Doubles),  # the size of the terms that were summed to each row's amount
        ("hessian", Doubles),  # LU factors; each row is divided by the amount of its component
        ("step", Doubles),
        # For each species. Its chemical potential over RT is potentials + ln n.
        ("log_n", Doubles),  # −inf for a species that the elements cannot form
        ("n", Doubles),
        ("potentials", Doubles),
        ("residual", Doubles),  # the real-gas part of the potentials
        ("correction", Doubles),  # the last change that was called for in `residual`
        ("scratch", Doubles),
    ]


ELEMENT_VECTORS = ("round_off", "step")
SPECIES_VECTORS = ("log_n", "n", "potentials", "residual", "correction", "scratch")
