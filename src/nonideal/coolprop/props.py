"""`PropsSI` and `PhaseSI`."""

import math
import threading
from typing import Any

import CoolProp.CoolProp as CP
import numpy as np

from nonideal.coolprop.material import (
    Material,
    closure_key,
    forget_reference_states,
    our_closure,
    split_fluid_string,
)
from nonideal.coolprop.outputs import find_output, is_constant, short_name
from nonideal.errors import InputError, NonidealError, StateError
from nonideal.phases.gas_state import Array
from nonideal.thermo import structs as c

_KEPT_MATERIALS = 64
_threads = threading.local()  # each keeps its own materials, so that a range warning comes once
_reference_changes = [0]


def set_reference_state(*arguments: Any) -> None:
    """CoolProp's `set_reference_state`, which our backends then follow too."""
    CP.set_reference_state(*arguments)
    forget_reference_states()
    _reference_changes[0] += 1


def _material(fluid: Any) -> Material | None:
    """The material for a fluid string that starts with one of our backends."""
    backend, separator, rest = fluid.partition("::") if isinstance(fluid, str) else ("", "", "")
    eos = our_closure(backend) if separator else None
    if eos is None:
        return None
    kept: dict[Any, Material] = vars(_threads).setdefault("materials", {})
    key = closure_key(eos), rest, _reference_changes[0]
    if key not in kept:
        names, fractions = split_fluid_string(rest)
        material = Material(eos, names)
        material.set_mole_fractions(fractions or [1.0])
        if len(kept) >= _KEPT_MATERIALS:
            del kept[next(iter(kept))]
        kept[key] = material
    return kept[key]


def _split_phase(name1: str, name2: str) -> tuple[str, str, Any]:
    """The two input keys without a suffix such as "|gas", and the phase that it imposes."""
    (key1, _, phase1), (key2, _, phase2) = str(name1).partition("|"), str(name2).partition("|")
    if phase1 and phase2:
        raise InputError("A phase can be imposed on only one of the two inputs.")
    phase = (phase1 or phase2 or "not_imposed").removeprefix("iphase_").removeprefix("phase_")
    if not hasattr(CP.phases, f"iphase_{phase}"):
        raise InputError(f"{phase!r} is not one of CoolProp's phases, such as gas or liquid.")
    return short_name(key1), short_name(key2), getattr(CP.phases, f"iphase_{phase}")


class _Arrays:
    """Stands for a phase, with each property evaluated for all states when it is first read."""

    def __init__(self, material: Material, inputs: list[tuple[str, Array]]) -> None:
        self._phase = material.phase
        self._state = dict(material.variable(key, values) for key, values in inputs)
        if material.is_pure:
            self._phase = material.phase.copy()
            self._phase._branch, self._phase._warned = material.branch, material.phase._warned
        else:
            self._state["X"] = material.x

    def __getattr__(self, name: str) -> Array:
        values: Array = self._phase.evaluate(name, on_error="nan", **self._state)[name]
        setattr(self, name, values)
        return values


def _needs_each_state(material: Material, arrays: _Arrays) -> bool:
    """Whether a mixture's states need what only its setter does: a chosen root, or a test for two phases."""
    if material.is_pure:
        return False
    highest_Tc = max(point.Tc for point in material.phase.species_critical_points.values())
    return material.branch != c.STABLE or (material.may_split() and bool((arrays.T <= highest_Tc).any()))


def _many(
    material: Material, outputs: list[str], key1: str, values1: Array, key2: str, values2: Array
) -> Array:
    """A row for each state. As in CoolProp, a failure gives inf unless nothing at all succeeds."""
    functions = [find_output(key) for key in outputs]
    table = np.full((len(values1), len(outputs)), math.inf)
    arrays = _Arrays(material, [(key1, values1), (key2, values2)])
    if all(on_arrays for _, on_arrays in functions) and not _needs_each_state(material, arrays):
        with np.errstate(all="ignore"):
            for column, (function, _) in enumerate(functions):
                table[:, column] = function(material, arrays)
        table[np.isnan(table)] = math.inf
    else:
        for row, (a, b) in enumerate(zip(values1, values2, strict=True)):
            for column, (function, _) in enumerate(functions):
                try:
                    if not column:
                        material.update(key1, a, key2, b)
                except NonidealError:
                    break
                try:
                    table[row, column] = function(material, material.phase)
                except StateError:
                    continue
    if table.size and np.isinf(table).all():
        material.update(key1, values1[0], key2, values2[0])
        functions[0][0](material, material.phase)  # one of these raises with the cause
    return table


def PropsSI(*arguments: Any) -> Any:
    """CoolProp's `PropsSI(output, name1, value1, name2, value2, fluid)` or `PropsSI(output, fluid)`.

    A fluid that starts with one of our closures in capitals, such as "FROLOV::Nitrogen", is ours to compute.
    Everything else goes to CoolProp untouched, "PR::" and "SRK::" too.
    """
    if len(arguments) == 2:  # CoolProp takes these in either order
        for output, fluid in (arguments, arguments[::-1]):
            if material := _material(fluid):
                if not is_constant(output):
                    raise InputError(f"{output} depends on the state, so PropsSI needs two inputs.")
                return find_output(output)[0](material, material.phase)
    material = _material(arguments[5]) if len(arguments) == 6 else None
    if material is None:
        return CP.PropsSI(*arguments)

    output, name1, value1, name2, value2, _ = arguments
    is_list = not isinstance(output, str) and np.iterable(output)
    outputs = list(output) if is_list else [output]
    if not outputs:
        raise InputError("PropsSI needs at least one output.")
    try:
        values1, values2 = np.broadcast_arrays(np.asarray(value1, float), np.asarray(value2, float))
    except (TypeError, ValueError):
        raise InputError("The inputs of PropsSI must be numbers, or arrays of them of one length.") from None
    if all(map(is_constant, outputs)):
        table = np.tile([find_output(key)[0](material, material.phase) for key in outputs], (values1.size, 1))
    else:
        key1, key2, phase = _split_phase(name1, name2)
        material.impose(phase)
        if values1.ndim or len(outputs) > 1:
            table = _many(material, outputs, key1, values1.ravel(), key2, values2.ravel())
        else:
            material.update(key1, float(values1), key2, float(values2))
            table = np.array(find_output(outputs[0])[0](material, material.phase), float)
    has_columns = len(outputs) > 1 or (is_list and not values1.ndim)
    shape = values1.shape + ((len(outputs),) if has_columns else ())
    return table.reshape(shape) if shape else float(table.item())


def PhaseSI(name1: str, value1: float, name2: str, value2: float, fluid: str) -> str:
    """CoolProp's `PhaseSI`. As there, a failure gives "unknown: " and the reason."""
    try:
        if _material(fluid) is None:
            return str(CP.PhaseSI(name1, value1, name2, value2, fluid))
        return str(CP.phases(int(PropsSI("Phase", name1, value1, name2, value2, fluid))).name).removeprefix(
            "iphase_"
        )
    except NonidealError as error:
        return f"unknown: {error}"
