"""The memory and the codes that Python and the kernels share. Units are SI, per kmol."""

from ctypes import Structure, c_double, c_int64
from typing import NamedTuple

from nonideal.compiled.calling import Doubles, Integers
from nonideal.models.residual import Functions

# State pairs: the two values come in the order of the name. D is the molar density.
TP, TD, DP, HP, SP, UD, SD, SH = range(8)

# Which density root to take.
STABLE, GAS, LIQUID = range(3)

# What a solver returns.
OK, BAD_INPUT, NO_ROOT, UNSTABLE, NO_SOLUTION, NEGATIVE_CV = range(6)

T_MIN, T_MAX = 0.5, 1e5


class Point(NamedTuple):
    """The properties of one phase."""

    T: float
    rho: float
    P: float
    u: float
    h: float
    s: float
    cv: float
    cp: float
    dP_dT: float  # at constant density
    dP_drho: float  # at constant temperature
    # The part that is due to αʳ, at this T and density:
    alpha: float
    u_residual: float
    cv_residual: float


class StoredPoint(Structure):
    """A `Point` that Python can read."""

    _fields_ = [(name, c_double) for name in Point._fields]


# Rows of `MixtureData.per_species`.
CP0, H0, S0 = 0, 1, 2  # the pure ideal gas at the reference pressure: cp/R, h/RT, s/R
MU, MU_T, MU_D = 3, 4, 5  # μ = ∂(nαʳ)/∂nₖ at constant T and V, T ∂μ/∂T and ρ ∂μ/∂ρ
CP_RESIDUAL = 6  # partial molar cp less the ideal gas's
SPECIES_ROWS = 7

PIECE_SIZE = 10  # the highest temperature of a NASA-9 piece, then its nine coefficients


class MixtureData(Structure):
    """A compiled closure, ideal-gas data, a composition, and what was last computed from them."""

    _fields_ = [
        # The closure: see models/residual.py.
        *((name, c_int64) for name in Functions._fields),
        ("has_liquid", c_int64),
        ("slots", Doubles),
        ("species", Doubles),  # starts with the mole fractions
        ("species_rows", c_int64),
        ("pairs", Doubles),
        ("pair_rows", c_int64),
        ("pair_species", Integers),
        ("n_pairs", c_int64),
        # The ideal gas: see ideal_gas.py.
        ("n_species", c_int64),
        ("molecular_weights", Doubles),
        ("R", c_double),
        ("P_reference", c_double),
        ("first_piece", Integers),
        ("pieces", Doubles),
        ("terms", Doubles),
        ("n_terms", c_int64),
        # Of the composition.
        ("molecular_weight", c_double),
        ("mixing_entropy", c_double),  # −Σ x ln x
        ("blend", Doubles),  # mole-weighted NASA-9 coefficients for blend_low < T <= blend_high
        ("blend_low", c_double),
        ("blend_high", c_double),
        # The temperatures at which the closure and the rows CP0, H0 and S0 were last evaluated.
        ("T_closure", c_double),
        ("T_isotherm", c_double),
        ("T_species", c_double),
        ("per_species", Doubles),
        ("state", Doubles),  # a StoredPoint, written only by a flash that succeeds
    ]
