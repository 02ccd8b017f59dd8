"""The fast path of `evaluate`: one traced program from the caller's variables to the properties asked for."""

import math
from collections.abc import Sequence
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from nonideal.expressions import Expr, where
from nonideal.expressions import graph as g
from nonideal.phases.arrays import BULK_PROPERTIES, CHUNK, Array, Chunk, Indices, PointView, Solver, States
from nonideal.species.parameters import Parameters
from nonideal.thermo import simd_flash

# Below this many states, tracing a program takes longer than it saves.
MIN_STATES = 50_000
MAX_SPECIES = 12

_PROGRAMS: WeakKeyDictionary[Parameters, dict[Any, simd_flash.Program]] = WeakKeyDictionary()
_DONE, _OUTSIDE_RANGE, _NOT_CERTAIN = range(3)
_NONE = np.zeros(0, np.intp)


def simd_program(states: States, names: Sequence[str]) -> simd_flash.Program | None:
    """The program for these states and properties, if they can have one and it pays."""
    parameters, ideal_gas = states.parameters, states.mixture.ideal_gas
    present = _present_species(states)
    if (
        math.prod(states.shape) < MIN_STATES
        or states.pair_code not in simd_flash.PAIRS
        or len(present) > MAX_SPECIES
        or len(ideal_gas.terms)
        or not set(names) <= set(BULK_PROPERTIES)
        or states.one_phase_above == math.inf
    ):
        return None
    variables = [(given.letter, given.is_volume, given.per_kg) for given in (states.first, states.second)]
    key: tuple[Any, ...] = (
        *variables,
        states.rows is not None and states.row_kind,
        *present,
        states.phase.basis,
        *names,
    )
    key += (ideal_gas.pieces.tobytes(), states.validated, states.one_phase_above)
    programs = _PROGRAMS.setdefault(parameters, {})
    if key not in programs:
        formula = parameters.closure.formula(parameters.constants, parameters.mixing)
        if formula is None:
            return None
        programs[key] = _trace(states, formula, names)
    return programs[key]


def _present_species(states: States) -> list[int]:
    x = states.mixture.x
    return np.flatnonzero(x).tolist() if states.rows is None else list(range(len(x)))


def _trace(states: States, formula: Any, names: Sequence[str]) -> simd_flash.Program:
    """Inputs: the two variables, then any amounts. Results: a verdict, T, P, ρ/ρc, then the properties."""
    ideal_gas, constants, present = (
        states.mixture.ideal_gas,
        states.parameters.constants,
        _present_species(states),
    )
    weights = ideal_gas.molecular_weights
    inputs = [g.symbol(name, g.SPECIES) for name in ("first", "second")]
    uniform: list[Expr] = []
    certain: list[Expr] = []
    if states.rows is None:
        uniform = [g.symbol(f"x{k}", 0) for k in range(len(present))]
        x = dict(zip(present, uniform if len(present) > 1 else [g.ONE], strict=True))
    else:
        amounts = [g.symbol(f"amount{k}", g.SPECIES) for k in present]
        inputs += amounts
        certain += [amount >= 0 for amount in amounts]
        moles = [n / weights[k] if states.row_kind == "Y" else n for k, n in enumerate(amounts)]
        x = {k: n / sum(moles) for k, n in enumerate(moles)}
    columns = weights, constants.species["Tc"], constants.species["Vc"]
    weight, Tc, Vc = (sum(x[k] * column[k] for k in x) for column in columns)
    a, b = states.first.molar(inputs[0], weight), states.second.molar(inputs[1], weight)
    point, converged = simd_flash.TracedGas(formula, constants, ideal_gas, x).flash(states.pair_code, a, b)
    view: Any = PointView(point, weight, states.phase)
    T, P, reduced = view.T, view.P, states.parameters.closure.counted_density(view.T, point.rho, Tc, Vc)
    T_min, T_max, P_max, reduced_max = states.validated
    outside = (T < T_min) + (T > T_max) + (P > P_max) + (reduced > reduced_max)
    certain += [converged, T > states.one_phase_above]
    verdict = where(math.prod(certain), where(outside, _OUTSIDE_RANGE, _DONE), _NOT_CERTAIN)
    results = [verdict, T, P, reduced, *(getattr(view, name) for name in names)]
    return simd_flash.compile_program(uniform, inputs, [g.as_expr(result) for result in results])


def simd_solver(states: States, program: simd_flash.Program) -> Solver:
    """A solver for one thread, which hands the states that the program is unsure of to the ordinary one."""
    table, mixture = np.ones((program.n_rows, CHUNK)), states.mixture.copy()
    x: Array = mixture.x[_present_species(states)]

    def solve(chunk: Chunk) -> Indices:
        n, n_inputs = len(chunk.first), program.n_rows - 4 - len(chunk.out)
        table[0, :n], table[1, :n] = chunk.first, chunk.second
        if states.rows is not None:
            table[2:n_inputs, :n] = states.rows[chunk.where].T
        program.run(x, table)
        for row, out in enumerate(chunk.out.values(), start=n_inputs + 4):
            out[:] = table[row, :n]
        verdict = table[n_inputs, :n]
        worst = verdict.max()
        if worst == _DONE:
            return _NONE
        if worst == _OUTSIDE_RANGE:
            states.note_extremes(*table[n_inputs + 1 : n_inputs + 4, :n])
            return _NONE
        states.note_extremes(*table[n_inputs + 1 : n_inputs + 4, :n][:, verdict == _OUTSIDE_RANGE])
        left = np.flatnonzero(verdict == _NOT_CERTAIN)
        return left[states.solve(mixture, chunk, left)]

    return solve
