"""Turn a traced closure into the functions of `residual`.

Each part of the formula goes to the earliest function that has its inputs. So a density iteration repeats
only what depends on density, and a change of composition does not repeat what depends on T alone.
"""

import ctypes
from collections.abc import Sequence

import numpy as np

from nonideal.compiled import cache
from nonideal.expressions import Expr, llvm_text
from nonideal.expressions import graph as g
from nonideal.expressions.calculus import derivative, gradient
from nonideal.expressions.llvm_text import SLOTS, Place
from nonideal.expressions.vector_math import padded
from nonideal.models import residual as r
from nonideal.models.tracing import RHO, X_FIRST, X_SECOND, Constants, Formula, T, X

_SHARED = {SLOTS: r.SHARED_SLOTS, g.SPECIES: r.SHARED_SPECIES_COLUMNS, g.PAIR: r.SHARED_PAIR_COLUMNS}
_VARIABLES = g.TEMPERATURE | g.DENSITY | g.COMPOSITION
_EARLY_STAGES = {
    "prepare": 0,
    "on_composition": g.COMPOSITION,
    "on_temperature": g.TEMPERATURE,
    "on_isotherm": g.TEMPERATURE | g.COMPOSITION,
}
_Results = list[tuple[Expr, Place]]
GENERATED_FUNCTION = ctypes.CFUNCTYPE(None, ctypes.c_void_p, *[ctypes.c_void_p, ctypes.c_int64] * 2)


def scaled_derivatives(alphar: Expr) -> list[Expr]:
    """αʳ and its derivatives up to the second, in the order of the slots ALPHA ... ALPHA_DD."""
    by_T, by_rho = derivative(alphar, T), derivative(alphar, RHO)
    second = T**2 * derivative(by_T, T), T * RHO * derivative(by_rho, T), RHO**2 * derivative(by_rho, RHO)
    return [alphar, T * by_T, RHO * by_rho, *second]


class _Layout:
    """Hands out slots and columns, starting with the inputs."""

    def __init__(self, formula: Formula) -> None:
        self.sizes = dict(_SHARED)
        self.places = {T: Place(SLOTS, r.T), RHO: Place(SLOTS, r.RHO), X: Place(g.SPECIES, 0)}
        self.places |= {X_FIRST: Place(g.PAIR, 0), X_SECOND: Place(g.PAIR, 1)}
        for column in formula.inputs:
            self.add(column)

    def add(self, node: Expr) -> Place:
        table = node.depends & g.ROW
        self.places[node] = Place(table, self.sizes[table])
        self.sizes[table] += 1
        return self.places[node]


def _worth_keeping(roots: Sequence[Expr]) -> list[Expr]:
    """The nodes that are used by a later stage than their own."""
    nodes = g.walk(roots)
    handed_on = [arg for n in nodes for arg in n.args if (n.depends ^ arg.depends) & _VARIABLES]
    return [
        node
        for node in dict.fromkeys([*handed_on, *roots])
        if node.args
        and not node.depends & g.DENSITY
        and not (node.depends & g.ROW and node.depends & g.COMPOSITION)  # cheaper to form than to store
    ]


def _composition_derivatives(formulas: Sequence[Expr], has_pairs: bool) -> _Results:
    destinations = [(X, Place(g.SPECIES, 1))]
    if has_pairs:
        destinations += [(X_FIRST, Place(g.PAIR, 2)), (X_SECOND, Place(g.PAIR, 8))]
    results = []
    for order, formula in enumerate(formulas):
        totals = [node for node in g.walk([formula]) if node.op == "total"]
        by_total = list(zip(gradient(formula, totals), totals, strict=True))
        for x, first in destinations:
            slope = sum((weight * derivative(node.args[0], x) for weight, node in by_total), g.ZERO)
            results.append((slope, Place(first.table, first.position + order)))
    return results


def _llvm_module(formula: Formula, has_pairs: bool) -> str:
    layout = _Layout(formula)
    alphas = scaled_derivatives(formula.alphar)
    kept = _worth_keeping([*alphas, formula.max_density])
    functions = []
    for name, depends in _EARLY_STAGES.items():
        known = dict(layout.places)
        results = [(node, layout.add(node)) for node in kept if node.depends & _VARIABLES == depends]
        if name == "on_isotherm":
            results.append((formula.max_density, Place(SLOTS, r.MAX_DENSITY)))
        functions.append(llvm_text.function(name, known, results))

    values = [(alpha, Place(SLOTS, r.ALPHA + i)) for i, alpha in enumerate(alphas)]
    TT, TD, DD = alphas[3:]
    third = [RHO * derivative(TT, RHO), RHO * derivative(TD, RHO) - TD, RHO * derivative(DD, RHO) - 2 * DD]
    late_stages = {
        "pressure": [values[r.ALPHA_D - r.ALPHA], values[r.ALPHA_DD - r.ALPHA]],
        "helmholtz": values,
        "gradient": _composition_derivatives(alphas[:3], has_pairs),
        "full_gradient": _composition_derivatives(alphas, has_pairs)
        + [(alpha, Place(SLOTS, r.ALPHA_TTD + i)) for i, alpha in enumerate(third)],
    }
    functions += [llvm_text.function(name, layout.places, results) for name, results in late_stages.items()]
    sizes = ", ".join(f"i64 {size}" for size in layout.sizes.values())
    return llvm_text.module([*functions, f"@sizes = constant [3 x i64] [{sizes}]"])


def compile_residual(formula: Formula, constants: Constants, has_liquid: bool) -> r.Residual:
    """Compile a traced closure, or load it from the cache, and fill its tables."""
    n_pairs = len(constants.pair_species)
    digest = g.fingerprint([formula.alphar, formula.max_density])
    key = f"{digest} {n_pairs > 0} {cache.source_digest(__name__)}"
    engine = cache.load(key, lambda: _llvm_module(formula, n_pairs > 0))
    n_slots, species_columns, pair_columns = (ctypes.c_int64 * 3).from_address(
        engine.get_global_value_address("sizes")
    )
    slots = np.zeros(n_slots)
    species = np.zeros((species_columns, padded(constants.n_species)))
    pairs = np.zeros((pair_columns, padded(n_pairs)))
    places = _Layout(formula).places
    for node, values in formula.inputs.items():
        column = (species if places[node].table == g.SPECIES else pairs)[places[node].position]
        column[:] = values[0]  # padding rows have x = 0, but must not give NaN
        column[: len(values)] = values
    prepare = GENERATED_FUNCTION(engine.get_function_address("prepare"))
    prepare(slots.ctypes.data, species.ctypes.data, species.shape[1], pairs.ctypes.data, pairs.shape[1])
    functions = r.Functions(*map(engine.get_function_address, r.Functions._fields))
    return r.Residual(functions, has_liquid, slots, species, pairs, constants.pair_species)
