"""The memory that Python and the rate kernels share. A `_start` array marks where rows begin."""

from ctypes import Structure, c_double, c_int64

from nonideal.compiled.calling import Doubles, Integers

# Columns of `falloff`: the index of each is also that of the reaction's high-pressure Arrhenius term.
FALLOFF_REACTION, FALLOFF_LOW_TERM, FALLOFF_IS_TROE, FALLOFF_IS_ACTIVATED, FALLOFF_SIZE = range(5)

# Rows of `RateData.results`, each with one value for each reaction.
FORWARD_CONSTANT, THIRD_BODY, FORWARD, REVERSE, NET, RESULT_ROWS = range(6)

MAX_SIMPLE_ORDER = 3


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
        ("efficiency_start", Integers),
        ("efficiency_species", Integers),
        ("efficiency", Doubles),
        ("n_falloff", c_int64),
        ("falloff", Integers),
        ("troe", Doubles),  # rows of A, 1/T3, 1/T1, T2
        # PLOG: each reaction has pressure levels, and each level has Arrhenius terms.
        ("n_plog", c_int64),
        ("plog", Integers),
        ("level_start", Integers),
        ("level_log_P", Doubles),
        ("level_term_start", Integers),
        # Mass action. A side with up to three molecules lists them, padded with n_species. Other sides
        # are in `general`, as their index in `sides`, with a row of orders.
        ("sides", Integers),  # the reactants of all reactions, then the products of the reversible ones
        ("n_general", c_int64),
        ("general", Integers),
        ("order_start", Integers),
        ("order_species", Integers),
        ("order", Doubles),
        # Lists of (species, reaction, net coefficient): flat loops are faster than many short ones. Each is
        # ordered so that successive items add to different sums. A `change` counts among the reversible ones.
        ("n_reversible", c_int64),
        ("reversible", Integers),
        ("n_change", c_int64),
        ("change_species", Integers),
        ("change_reaction", Integers),
        ("change", Doubles),
        ("n_production", c_int64),
        ("production_species", Integers),
        ("production_reaction", Integers),
        ("production", Doubles),
        # Working memory.
        ("exponentiate", c_int64),  # the address of a function that takes exp of a column, in place
        ("T", c_double),  # at which `terms` and `log_F_centre` were evaluated
        ("terms", Doubles),  # the Arrhenius terms, then 1/Kc of the reversible reactions
        ("terms_padded", c_int64),
        ("log_F_centre", Doubles),
        ("activities", Doubles),  # fₖ/RT, then a 1 for the padding in `sides`
        ("activities_padded", c_int64),
        ("side_rates", Doubles),
        ("results", Doubles),
        ("net_production", Doubles),
    ]
