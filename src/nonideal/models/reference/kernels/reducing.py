"""The reducing functions Tr(x) and Vr(x), in O(species + listed pairs)."""

from nonideal.compiled.numba_support import Pointer, kernel, offset
from nonideal.models.reference import layout as at


@kernel
def moment(species: Pointer, n: int, column: int) -> float:
    """The mole-weighted sum of a column."""
    total = 0.0
    for k in range(n):
        total += species[k] * species[column * n + k]
    return total


@kernel
def _pair_correction(pairs: Pointer, rows: int, block: int) -> float:
    """What the listed pairs add to the estimate of Tr or Vr. Stores its derivatives too."""
    columns, total = offset(pairs, block * rows), 0.0
    for i in range(rows):
        x, y, asymmetry = pairs[i], pairs[rows + i], columns[at.BETA_SQUARED * rows + i] - 1
        # An integrator's slightly negative fractions must not reach the pole of (x + y)/(β²x + y).
        both = abs(x) + abs(y)
        share = abs(x) / both if both > 0.0 else 0.5
        ratio = 1 / (1 + asymmetry * share)
        fitted = columns[at.FITTED * rows + i] * ratio
        excess = fitted - columns[at.ESTIMATED * rows + i]
        skew = fitted * ratio * asymmetry * share * (1 - share)
        total += x * y * excess
        columns[at.BY_FIRST * rows + i] = y * (excess - skew)
        columns[at.BY_SECOND * rows + i] = x * (excess + skew)
    return total


@kernel
def update_reducing(a: Pointer, species: Pointer, n: int, pairs: Pointer, n_pairs: int) -> None:
    """Set T_REDUCING and V_REDUCING."""
    a[at.T_REDUCING] = _pair_correction(pairs, n_pairs, at.PAIR_T)
    a[at.V_REDUCING] = _pair_correction(pairs, n_pairs, at.PAIR_V)
    for m in range(0, at.MOMENT_COUNT, 2):
        p, q = moment(species, n, at.FACTORS + m), moment(species, n, at.FACTORS + m + 1)
        a[at.MOMENTS + m], a[at.MOMENTS + m + 1] = p, q
        a[at.T_REDUCING if m < 2 * at.T_PRODUCTS else at.V_REDUCING] += p * q


@kernel
def update_reducing_slopes(a: Pointer, species: Pointer, n: int) -> None:
    """Fill the columns T_SLOPE and V_SLOPE, which leave out the pairs' corrections."""
    for k in range(n):
        species[at.T_SLOPE * n + k] = species[at.V_SLOPE * n + k] = 0.0
    for m in range(0, at.MOMENT_COUNT, 2):
        slopes = offset(species, (at.T_SLOPE if m < 2 * at.T_PRODUCTS else at.V_SLOPE) * n)
        p, q, factors = a[at.MOMENTS + m], a[at.MOMENTS + m + 1], offset(species, (at.FACTORS + m) * n)
        for k in range(n):
            slopes[k] += q * factors[k] + p * factors[n + k]
