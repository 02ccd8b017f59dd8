"""Where the kernels find their tables.

The mixture's αʳ is a weighted sum of *functions* of τ = Tr/T and δ = ρ Vr: pure fluids' equations and pairs'
departure functions. A function is a sum of *terms* n f(τ) g(δ), and of non-analytic terms. Terms share their
factors f and g, and the g share their exponentials, so each is evaluated once.

The tables lie in the closure's slots, row after row. A reference to a row is the slot at which it starts.
"""

from nonideal.models.residual import SHARED_PAIR_COLUMNS, SHARED_SLOTS, SHARED_SPECIES_COLUMNS

# Slots. First, where each table starts; it ends where the next one starts.
TAU_FACTORS, ENVELOPES, DELTA_FACTORS, TERMS, SINGULAR_TERMS, FUNCTIONS, END = range(
    SHARED_SLOTS, SHARED_SLOTS + 7
)
T_REDUCING, V_REDUCING, HOT_LIMIT, COLD_LIMIT = range(END + 1, END + 5)  # the limits are those of δ
# Before the pairs' corrections, Tr and Vr are sums of products (Σ xᵢ pᵢ)(Σ xᵢ qᵢ) of moments.
T_PRODUCTS, V_PRODUCTS = 9, 2
MOMENT_COUNT = 2 * (T_PRODUCTS + V_PRODUCTS)
MOMENTS = END + 5
POWERS, POWER_COUNT = MOMENTS + MOMENT_COUNT, 17  # δ⁰, δ¹, ...
HEADER_SIZE = POWERS + POWER_COUNT

# In each of the next three tables a row opens with a value and its first three scaled derivatives.
# f = τ^t exp(−c τ^m − β(τ − γ)² + 1/(b + β'(τ − γ)²)), with derivatives by T. b = 0 drops the last part.
TAU_T, TAU_C, TAU_M, TAU_BETA, TAU_GAMMA, TAU_B, TAU_BETA_B, TAU_SIZE = range(4, 12)
# An envelope is exp(u), u = −c δ^l − η(δ − ε)² − β(δ − γ). Its derivatives are those of u.
ENVELOPE_C, ENVELOPE_L, ENVELOPE_ETA, ENVELOPE_EPSILON, ENVELOPE_BETA, ENVELOPE_GAMMA, ENVELOPE_SIZE = range(
    4, 11
)
# g = δ^d times an envelope. Its coefficient in the mixture's αʳ on this isotherm has four places too.
DELTA_D, DELTA_ENVELOPE, DELTA_COEFFICIENT, DELTA_SIZE = 4, 5, 6, 10

TERM_N, TERM_TAU, TERM_DELTA, TERM_SIZE = range(4)

# A non-analytic term: its function, then n, a, b, β, A, B, C and D.
SINGULAR_FUNCTION, SINGULAR_CONSTANTS, SINGULAR_SIZE = 0, 1, 9

# A function opens with its own ALPHA ... ALPHA_DD.
FUNCTION_WEIGHT, FUNCTION_START, FUNCTION_END, FUNCTION_SIZE = range(6, 10)

# Species columns. A species is its first function, plus (SHARE + x² OWN_SHARE) times the step to its second.
FIRST_FUNCTION, SECOND_FUNCTION, SHARE, OWN_SHARE, HOT_DELTA, COLD_DELTA, T_SLOPE, V_SLOPE, FACTORS = range(
    SHARED_SPECIES_COLUMNS, SHARED_SPECIES_COLUMNS + 9
)  # the slopes are ∂Tr/∂x and ∂Vr/∂x; FACTORS is the first of the p and q
SPECIES_COLUMNS = FACTORS + MOMENT_COUNT

# Pair columns: F and its departure function, then one block for Tr and one for Vr.
PAIR_F, PAIR_FUNCTION, PAIR_T = range(SHARED_PAIR_COLUMNS, SHARED_PAIR_COLUMNS + 3)
# In a block, the pair adds xᵢxⱼ (FITTED (xᵢ + xⱼ)/(β²xᵢ + xⱼ) − ESTIMATED). Then come its derivatives.
FITTED, BETA_SQUARED, ESTIMATED, BY_FIRST, BY_SECOND, BLOCK_SIZE = range(6)
PAIR_V, PAIR_COLUMNS = PAIR_T + BLOCK_SIZE, PAIR_T + 2 * BLOCK_SIZE
