"""Exact derivatives of formula graphs, as new graphs."""

from collections.abc import Sequence

from nonideal.expressions.graph import ONE, ZERO, Expr, total, walk, where


def _chain(node: Expr, position: int, factor: Expr) -> Expr:
    """`factor` times the partial derivative of `node` by its argument at `position`."""
    match node.op:
        case "add":
            return factor
        case "multiply":
            return factor * node.args[1 - position]
        case "reciprocal":
            return factor * -(node**2)
        case "power":
            return factor * (node.detail * node.args[0] ** (node.detail - 1))
        case "exp":
            return factor * node
        case "log":
            return factor / node.args[0]
        case "sqrt":
            return factor * (0.5 / node)
        case "where" if position == 1:
            return where(node.args[0], factor, ZERO)
        case "where" if position == 2:
            return where(node.args[0], ZERO, factor)
        case "total":
            return total(factor)
    return ZERO  # a comparison is flat


def derivative(formula: Expr, variable: Expr) -> Expr:
    """The derivative by one symbol (forward mode)."""
    slopes = {variable: ONE}
    for node in walk([formula], {variable}):
        if node.op == "where":
            slope = where(node.args[0], *(slopes.get(branch, ZERO) for branch in node.args[1:]))
        else:
            slope = sum((_chain(node, i, slopes[a]) for i, a in enumerate(node.args) if a in slopes), ZERO)
        if slope is not ZERO:
            slopes[node] = slope
    return slopes.get(formula, ZERO)


def gradient(formula: Expr, nodes: Sequence[Expr]) -> list[Expr]:
    """The derivatives by many nodes at the cost of about three evaluations (reverse mode)."""
    adjoints = {formula: ONE}
    inputs = set(nodes)
    order = walk([formula], inputs)
    unconditional = set(walk([formula], inputs | {node for node in order if node.op == "where"}))
    for node in reversed(order):
        if node in adjoints and node not in inputs:
            for i, arg in enumerate(node.args):
                if arg.op != "number":
                    share = _chain(node, i, adjoints[node])
                    if node not in unconditional and share is not adjoints[node]:
                        # A branch that is not taken may be NaN, which a factor of zero would not remove.
                        share = where(adjoints[node], share, ZERO)
                    adjoints[arg] = adjoints.get(arg, ZERO) + share
    return [adjoints.get(node, ZERO) for node in nodes]
