"""Users' own closures: one Python function for αʳ, checked when it is registered."""

import importlib
import inspect
import os
import pickle
import re
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar, overload

from nonideal.errors import InputError
from nonideal.expressions import graph as g
from nonideal.models.closure import (
    Closure,
    Component,
    Numbers,
    canonical,
    four_critical_densities,
)
from nonideal.models.registry import add_closure, closure_names, find_closure
from nonideal.models.user_checks import (
    SpeciesData,
    checked_range,
    checked_units,
    estimated,
    explain,
    tried_formula,
)

__all__ = ["SpeciesData", "load_closures", "register_closure"]

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True, kw_only=True, eq=False)
class _UserClosure(Closure):
    definition: Mapping[str, Any]  # the arguments of `_build`
    fingerprint: str

    def __reduce__(self) -> tuple[Any, ...]:
        definition: Mapping[str, Any] | None = self.definition
        try:
            pickle.dumps(definition)
        except (pickle.PicklingError, AttributeError, TypeError):
            definition = None  # it holds a lambda; importing its module may still register it
        module = getattr(self.alphar, "__module__", None)
        return _restore, (self.name, self.fingerprint, module, definition)


@overload
def register_closure(name: Function, alphar: None = None, **options: Any) -> Function: ...
@overload
def register_closure(name: str | None, alphar: Function, **options: Any) -> Function: ...
@overload
def register_closure(
    name: str | None = None, alphar: None = None, **options: Any
) -> Callable[[Function], Function]: ...
def register_closure(name: Any = None, alphar: Any = None, **options: Any) -> Any:
    """Make a function `alphar(T, rho, mix)` available as `eos=name`, and return the function.

    It gives the residual Helmholtz energy over RT, with T in K and rho in kmol/m³, using arithmetic and
    numpy's functions. Use this as a decorator, or call it with the function. See docs/own-closure.md.

    Args:
        name: What `eos=` will call it. By default, the function's name.
        alphar: The function.
        max_density: A function `(T, mix)` for the density below which roots are sought, kmol/m³. The default
            is four critical densities.
        has_liquid: False for an equation that describes only the gas.
        constants: The unit of each constant that a species' YAML entry gives, such as `{"b": "m^3/kmol"}`.
        estimate: A function from a `SpeciesData` to the constants of a species that has no entry.
        valid_range: Any of `T_min`, `T_max`, `P_max` and `reduced_density_max`, beyond which to warn.
        citation: Shown by `nonideal models`.
    """
    if callable(name) and alphar is None:
        name, alphar = None, name
    known = list(inspect.signature(_build).parameters)[2:]
    if unknown := options.keys() - known:
        raise InputError(f"register_closure has no option {min(unknown)!r}. It has {', '.join(known)}.")

    def register(function: Function) -> Function:
        add_closure(
            _build(getattr(function, "__name__", None) if name is None else name, function, **options)
        )
        return function

    return register if alphar is None else register(alphar)


def load_closures(path: str | os.PathLike[str]) -> None:
    """Import a Python file that registers closures, in such a way that worker processes can import it too."""
    file = Path(path).resolve()
    if not (file.is_file() and file.suffix == ".py" and "." not in file.stem):
        raise InputError(f"{path} is not a Python file with a name like my_closures.py.")
    if str(file.parent) not in sys.path:
        sys.path.append(str(file.parent))
    importlib.invalidate_caches()
    try:
        module = importlib.import_module(file.stem)
    except Exception as error:
        raise InputError(f"{path}: {explain(error, str(file))}") from error
    if Path(getattr(module, "__file__", None) or "").resolve() != file:
        raise InputError(f"{path} has the name of another Python module. Rename it.")


def _build(
    name: Any,
    alphar: Callable[..., Any],
    *,
    max_density: Callable[..., Any] = four_critical_densities,
    has_liquid: bool = True,
    constants: Mapping[str, str] | None = None,
    estimate: Callable[[SpeciesData], Numbers] | None = None,
    valid_range: Mapping[str, float] | None = None,
    citation: str = "user-defined",
) -> _UserClosure:
    definition = dict(locals())
    if not (isinstance(name, str) and re.fullmatch(r"[a-z0-9][a-z0-9.-]*", canonical(name))):
        raise InputError(f"A closure needs a name of letters, digits and hyphens, not {name!r}.")
    name = canonical(name)
    if name == "esdu":  # built in, though not an equation of state
        raise InputError("'esdu' is the name of a built-in closure. Choose another.")
    try:
        units = checked_units({} if constants is None else constants)
        formula = tried_formula(alphar, max_density, units, estimate)
        limits = checked_range({} if valid_range is None else valid_range)
    except Exception as error:
        where = getattr(getattr(alphar, "__code__", None), "co_filename", "")
        raise InputError(f"Cannot register {name}: {explain(error, where)}") from error

    def species_constants(component: Component) -> Numbers:
        if component.entry.keys() & units.keys():
            return {key: component.entry[key] for key in units}
        if estimate:
            species = SpeciesData(component.name, *component.critical, component.molecular_weight)
            return estimated(estimate, species, units)
        if units:
            raise InputError(
                f"{name} needs {', '.join(units)} for {component.name}. Give them in its YAML entry, "
                "or register the closure with estimate=."
            )
        return {}

    return _UserClosure(
        name=name,
        citation=str(citation),
        alphar=alphar,
        max_density=max_density,
        has_liquid=bool(has_liquid),
        valid_range=limits,
        units=units,
        required=list(units),
        constants=species_constants,
        fallback="the closure's estimate" if estimate else "corresponding states",
        pair_units={"kij": ""} if any(column.depends & g.PAIR for column in formula.inputs) else {},
        definition=definition,
        fingerprint=g.fingerprint([formula.alphar, formula.max_density]) + repr((has_liquid, units)),
    )


def _restore(
    name: str, fingerprint: str, module: str | None, definition: Mapping[str, Any] | None
) -> Closure:
    """The closure in the process that unpickles it, never another of the same name."""
    if definition is not None:
        if name in closure_names() and getattr(found := find_closure(name), "definition", None) == definition:
            return found
        closure = _build(**definition)
        if name not in closure_names():
            add_closure(closure)
        return closure
    if module and name not in closure_names():
        importlib.import_module(module)
    if name in closure_names() and getattr(found := find_closure(name), "fingerprint", None) == fingerprint:
        return found
    raise InputError(
        f"The closure {name} is not registered in this process as it was when it was saved. "
        "Define its functions with def at the top level of a module."
    )
