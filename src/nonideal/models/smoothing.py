"""Ways to keep a published formula smooth where it has a kink or leaves its range."""

from nonideal.expressions import Expr, Value, exp, where
from nonideal.expressions.calculus import derivative
from nonideal.expressions.graph import substitute


def rounded_abs(x: Expr, half_width: Value) -> Expr:
    """|x|, except for |x| < half_width, where a positive polynomial joins it with three derivatives."""
    u2 = (x / half_width) ** 2
    return where(u2 < 1, half_width * (5 + u2 * (15 + u2 * (u2 - 5))) / 16, abs(x))


def continued_below(formula: Expr, T: Expr, T_low: Expr) -> Expr:
    """The formula above T_low; below, a continuation that tends to a straight line in 1/T.

    Value, slope and curvature are continuous. The curvature dies out within about 5 % of T_low.
    """
    by_T = derivative(formula, T)
    value, first, second = substitute([formula, by_T, derivative(by_T, T)], {T: T_low})
    z = T_low / T - 1
    slope, curvature = -T_low * first, T_low**2 * second + 2 * T_low * first
    fade = 0.05
    return where(
        T_low > T, value + slope * z + curvature * fade**2 * (exp(-z / fade) - 1 + z / fade), formula
    )
