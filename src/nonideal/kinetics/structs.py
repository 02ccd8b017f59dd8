"""The memory that Python and the rate kernels share. A `_start` array marks where rows begin."""

from ctypes import Structure, c_int64
from typing import Any

from nonideal.compiled.calling import Doubles, Integers

# Columns of `falloff_table`. TROE is the first of four: A, 1/T3, 1/T1 and T2.
IS_ACTIVATED, TROE = 0, 1
HIGH, LOW, LOG_CENTRE, COLLIDERS, CONSTANT, FALLOFF_COLUMNS = range(5, 11)

# Of `simd`: exp of a column in place, and the two that fill LOG_CENTRE and CONSTANT.
SIMD_FUNCTIONS = ("exponentiate", "fill_centres", "fill_falloff")

# Rows of `RateData.results`, each with one value for each reaction.
FORWARD_CONSTANT, THIRD_BODY, FORWARD, REVERSE, NET, RESULT_ROWS = range(6)

MAX_SIMPLE_ORDER = 3
TINY = 1e-300

# A sparse matrix is a list of groups, each with one row and this many columns and values. A flat loop over
# groups is faster than a short loop for each row.
GROUP = 4


def _sparse(name: str) -> list[tuple[str, Any]]:
    return [(f"n_{name}", c_int64), (f"{name}_row", Integers), (f"{name}_column", Integers), (name, Doubles)]


class RateData(Structure):
    """A mechanism's rate parameters, and the rates at the last state."""

    _fields_ = [
        ("n_reactions", c_int64),
        ("multipliers", Doubles),
        # Arrhenius terms A T^b exp(−E/T). The first n_reactions are the reactions' own.
        ("n_terms", c_int64),
        ("A", Doubles),
        ("b", Doubles),
        ("E", Doubles),
        # Rate constants that Python supplies.
        ("n_borrowed", c_int64),
        ("borrowed", Integers),
        ("borrowed_constants", Doubles),
        # Third bodies: a default efficiency, and each listed species' excess over it.
        ("n_third_body", c_int64),
        ("third_body", Integers),
        ("third_body_is_reactant", Integers),
        ("default_efficiency", Doubles),
        *_sparse("efficiency"),  # reactions by species
        # Falloff: a reaction's own term is its high-pressure limit.
        ("n_falloff", c_int64),
        ("falloff", Integers),
        ("low_term", Integers),
        ("falloff_table", Doubles),
        ("falloff_rows", c_int64),
        # PLOG: each reaction has pressure levels, and each level has Arrhenius terms.
        ("n_plog", c_int64),
        ("plog", Integers),
        ("level_start", Integers),
        ("level_log_P", Doubles),
        ("level_term_start", Integers),
        # Mass action. Each side lists three `activities`. One that has more molecules, or other orders, is
        # general: it has a row of orders, and lists the product of that row.
        ("sides", Integers),  # the reactants of all reactions, then the products of the reversible ones
        ("n_general", c_int64),
        ("order_start", Integers),
        ("order_species", Integers),
        ("order", Doubles),
        ("n_reversible", c_int64),
        ("reversible", Integers),
        # Net stoichiometric coefficients.
        *_sparse("change"),  # reversible reactions by species
        *_sparse("production"),  # species by reactions
        *((name, c_int64) for name in SIMD_FUNCTIONS),
        # Working memory.
        ("T", Doubles),  # one number: where `terms` and the falloff limits were evaluated
        ("terms", Doubles),  # the Arrhenius terms, then 1/Kc of the reversible reactions
        ("terms_padded", c_int64),
        ("activities", Doubles),  # fₖ/RT, a 1 to pad `sides` with, then the general sides' products
        ("activities_padded", c_int64),
        ("results", Doubles),
        ("net_production", Doubles),
    ]
