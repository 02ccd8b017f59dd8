"""Newton's method with a bracket, for a rising function that may be undefined in places."""

import math
from collections.abc import Callable
from typing import Any

from nonideal.compiled.numba_support import kernel


def root_finder(trial: Callable[..., tuple[float, float, Any]]) -> Callable[..., tuple[bool, Any]]:
    """Make the kernel `solve(m, problem, x, low, high, reach) -> (found, result)`, for x > 0.

    `trial(m, problem, x)` returns (Newton step, density, result). The step is NaN where there is no state;
    such a place bounds the search, and before any state is found it is taken to lie below the root.
    `x` is the first trial, and no step changes it by more than the factor `reach`.
    """

    @kernel
    def solve(m: Any, problem: Any, x: float, low: float, high: float, reach: float) -> tuple[bool, Any]:
        last_state = rho_low = rho_high = math.nan
        last_move = move_before = math.inf
        for _ in range(200):
            step, rho, result = trial(m, problem, x)
            if abs(step) <= 1e-13 * x:
                return True, result
            if math.isnan(step):
                rho, step = math.nan, -math.inf if x > last_state else math.inf
            else:
                last_state = x
            if step > 0.0:
                low, rho_low = x, rho
            else:
                high, rho_high = x, rho
            if high - low <= 1e-13 * x:
                # A jump. Between two NASA polynomials it is tiny, and the nearest state is the answer.
                return abs(rho_high - rho_low) <= 1e-6 * rho, result
            following = min(max(x + step, x / reach), x * reach)
            bracketed = not math.isnan(rho_low + rho_high)
            if not low < following < high or (bracketed and abs(following - x) > 0.5 * move_before):
                following = math.sqrt(low * high)
            move_before, last_move = last_move, abs(following - x)
            x = following
        return False, result

    return solve
