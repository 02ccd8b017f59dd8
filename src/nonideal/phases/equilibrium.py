"""Chemical equilibrium of a `Solution`, with fugacities."""

import math
import weakref
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from nonideal.errors import InputError, StateError, suggestion
from nonideal.phases.gas_state import Array, Composition
from nonideal.phases.mechanism import Mechanism
from nonideal.phases.state_pairs import PAIR_CODES, VARIABLES, describe, flash_error, to_molar
from nonideal.thermo import structs as c
from nonideal.thermo.equilibrium import solve_equilibrium
from nonideal.thermo.equilibrium_structs import INFEASIBLE, NOT_CONVERGED

if TYPE_CHECKING:
    from nonideal.phases.solution import Solution

__all__ = ["equilibrate", "equilibrate_at"]

_PAIRS = ("TP", "HP", "SP", "TV", "UV", "SV")
_CODES = {**PAIR_CODES, "TV": c.TD}
_CANTERA_OPTIONS = ("solver", "rtol", "max_steps", "max_iter", "estimate_equil", "log_level")
_CANTERA_SOLVERS = ("auto", "element_potential", "gibbs", "vcs")
_atoms_by_mechanism: "weakref.WeakKeyDictionary[Mechanism, Array]" = weakref.WeakKeyDictionary()


def equilibrate(gas: "Solution", XY: str, *args: Any, **options: Any) -> None:
    """Go to equilibrium at the present values of a pair.

    Cantera's solver options are accepted and have no effect: there is one solver, and it always converges
    beyond Cantera's default tolerance.
    """
    pair = _pair(XY)
    if unknown := options.keys() - _CANTERA_OPTIONS:
        name = min(unknown)
        raise InputError(f"equilibrate has no option {name!r}.{suggestion(name, _CANTERA_OPTIONS)}")
    if len(args) > len(_CANTERA_OPTIONS):
        raise InputError(f"equilibrate takes a pair and at most {', '.join(_CANTERA_OPTIONS)}.")
    if (solver := args[0] if args else options.get("solver", "auto")) not in _CANTERA_SOLVERS:
        raise InputError(f"Unknown solver {solver!r}. Cantera's are {', '.join(_CANTERA_SOLVERS)}.")
    a, b = (getattr(gas, VARIABLES[letter].attribute) for letter in pair)
    _solve(gas, pair, a, b, gas._mixture.x, None)


def equilibrate_at(
    gas: "Solution",
    XY: str,
    a: float,
    b: float,
    *,
    X: Composition | None = None,
    Y: Composition | None = None,
    elements: Mapping[str, float] | None = None,
) -> None:
    """Go to equilibrium at given values of a pair. The reactants need have no state of their own there.

    Args:
        gas: Takes the result, and is unchanged if there is none.
        XY: TP, HP, SP, TV, UV or SV.
        a: The pair's first value, on the basis of `gas`: per kg, or per kmol of reactants.
        b: The pair's second value.
        X: The reactants' mole fractions. By default they are the present composition.
        Y: Or their mass fractions.
        elements: Or the amounts of their elements, in moles at any scale: {"C": 1, "H": 1.95, "O": 2.3}.
    """
    pair = _pair(XY)
    if str(XY).upper() != pair:  # spelled backwards, as PH
        a, b = b, a
    if sum(given is not None for given in (X, Y, elements)) > 1:
        raise InputError("Give the reactants as one of X, Y and elements.")
    if elements is not None and gas.basis == "molar" and pair != "TP":
        raise InputError("Elements do not say how many moles the reactants are, so use the mass basis.")
    x = gas._mixture.x
    if X is not None:
        x = gas._mole_fractions(X, "X")
    if Y is not None:
        x = gas._mole_fractions(Y, "Y")
    _solve(gas, pair, a, b, x, None if elements is None else _element_amounts(gas, elements))


def _pair(XY: Any) -> str:
    for pair in _PAIRS:
        if str(XY).upper() in (pair, pair[::-1]):
            return pair
    raise InputError(f"Cannot equilibrate at constant {XY!r}. The pairs are {', '.join(_PAIRS)}.")


def _atoms(mechanism: Mechanism) -> Array:
    if mechanism not in _atoms_by_mechanism:
        formulas = [species.composition for species in mechanism.ideal.species()]
        _atoms_by_mechanism[mechanism] = np.array(
            [[formula.get(element, 0.0) for formula in formulas] for element in mechanism.ideal.element_names]
        )
    return _atoms_by_mechanism[mechanism]


def _element_amounts(gas: "Solution", elements: Mapping[str, float]) -> Array:
    """In kmol for each kg."""
    names = [name.lower() for name in gas.element_names]
    amounts = np.zeros(len(names))
    for name, amount in elements.items():
        if not (isinstance(amount, int | float | np.number) and math.isfinite(amount)):
            raise InputError(f"The amount of the element {name} must be a finite number, not {amount!r}.")
        if amount < 0 and name != "E":
            raise InputError(f"The amount of the element {name} is negative: {amount:g}.")
        if str(name).lower() in names:
            amounts[names.index(name.lower())] += amount
        elif amount:
            raise InputError(
                f"No element {name!r} in {gas.source}, which has {', '.join(gas.element_names)}."
            )
    mass = float(amounts @ gas.atomic_weights)
    if not mass > 0:
        raise InputError("At least one element needs an amount above zero.")
    return amounts / mass


def _solve(gas: "Solution", pair: str, a: float, b: float, x: Array, amounts: Array | None) -> None:
    mixture, atoms = gas._mixture, _atoms(gas._mechanism)
    weight = float(x @ mixture.ideal_gas.molecular_weights)
    if amounts is None:
        amounts = atoms @ x / weight
        amounts[np.abs(amounts) < 1e-14 * (np.abs(atoms) @ x) / weight] = 0.0  # a net charge of round-off
    units_per_kg = 1.0 if gas.basis == "mass" else 1 / weight
    first, second = to_molar(pair[0], a, units_per_kg), to_molar(pair[1], b, units_per_kg)
    status = c.BAD_INPUT
    if math.isfinite(first) and 0 < second < math.inf and (pair[0] != "T" or c.T_MIN <= first <= c.T_MAX):
        status = solve_equilibrium(mixture, atoms, amounts, _CODES[pair], first, second)
    if status == c.OK:
        gas._composition_changed()
        gas._check_range()
        return
    asked = describe(pair, (a, b), gas.basis)
    if status == INFEASIBLE:
        raise InputError(f"No mixture of the species of {gas.source} has the elements in these proportions.")
    if status == NOT_CONVERGED:
        raise StateError(f"Under {gas.eos}, no single-phase equilibrium was found with {asked}.")
    raise flash_error(status, asked, gas._parameters.closure, "the equilibrium mixture")
