"""Why a pure fluid has no such state or property."""

from nonideal.errors import InputError, StateError
from nonideal.phases.state_pairs import bad_values_error
from nonideal.phases.substance import ESDU, Substance, closures_with_liquid
from nonideal.thermo import fluid_structs as f
from nonideal.thermo import structs as c


def _others(substance: Substance) -> str:
    return ", ".join(name for name in closures_with_liquid(substance.known) if name != substance.eos)


def liquid_advice(substance: Substance) -> str:
    """The sentence that ends a gas-only closure's refusal."""
    return f"{substance.eos} describes gases only; these closures have a liquid: {_others(substance)}."


def two_phase_error(Q: float, meaning: str) -> StateError:
    """The error for a property that liquid and vapour together lack."""
    return StateError(
        f"A mixture of liquid and vapour (Q = {Q:.6g}) has no {meaning}. "
        "Set Q to 0 or 1 for that of one phase."
    )


def fluid_error(
    status: int, asked: str, substance: Substance, branch: int = c.STABLE
) -> InputError | StateError:
    """The error for a status of `solve_fluid`. `asked` is as `state_pairs.describe` gives it."""
    if status == c.BAD_INPUT:
        return bad_values_error(asked)
    if status == f.BAD_QUALITY:
        return InputError(f"Cannot set {asked}: the vapour fraction must lie between 0 and 1.")
    dome = substance.dome
    cause = {
        c.NO_ROOT: "the equation has no root at this pressure",
        c.UNSTABLE: "the equation has no mechanically stable phase of that density at a positive pressure",
        c.NO_SOLUTION: "these values are out of the equation's reach",
        c.NEGATIVE_CV: "its heat capacity is not positive there, so the equation is out of its range",
        f.SATURATED: "they lie on the saturation line, where they do not fix the state. Set TQ or PQ",
        f.ABOVE_CRITICAL: f"saturation ends at the critical point, {dome.Tc:.8g} K and {dome.Pc:.8g} Pa",
        f.TOO_COLD: f"it would be colder than {dome.T_low:.6g} K"
        + ("" if dome.kind == f.GAS_ONLY else f", where the saturation curve ends at {dome.P_low:.6g} Pa"),
        f.NO_LIQUID: "the real substance is wholly or partly condensed there",
        f.OFF_DOME: "that is neither a saturated liquid, a saturated vapour nor a mixture of them",
    }[status]
    if status == c.NO_ROOT and branch != c.STABLE:
        cause = "that branch does not reach so far"
    phase = {c.STABLE: "state", c.GAS: "vapour", c.LIQUID: "liquid"}[branch]
    advice = ""
    if dome.kind == f.GAS_ONLY and status != c.NEGATIVE_CV:
        advice = f" {liquid_advice(substance)}"
    elif substance.eos == ESDU and status != f.SATURATED:
        advice = (
            f" esdu describes saturated states only; these closures have all phases: {_others(substance)}."
        )
    return StateError(
        f"Under {substance.eos}, {substance.name} has no {phase} with {asked}: {cause}.{advice}"
    )
