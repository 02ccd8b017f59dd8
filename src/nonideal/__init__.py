"""Real-gas thermodynamics for Cantera and CoolProp users."""

import importlib
from typing import TYPE_CHECKING, Any

from nonideal.data_files import add_to_cantera_search_path
from nonideal.errors import InputError, NonidealError, RangeWarning, StateError, UnsupportedError

if TYPE_CHECKING:
    from nonideal import correlations, engine
    from nonideal.expressions import where
    from nonideal.phases.solution import Solution
    from nonideal.reactors import ConstPressureReactor, Reactor, Reservoir

__version__ = "0.1.0"
__all__ = [
    "ConstPressureReactor",
    "InputError",
    "NonidealError",
    "RangeWarning",
    "Reactor",
    "Reservoir",
    "Solution",
    "StateError",
    "UnsupportedError",
    "correlations",
    "engine",
    "where",
]

# Each name's module, loaded on first use so that a script pays only for what it needs. None is a subpackage.
_LAZY = {
    "ConstPressureReactor": "reactors",
    "Fluid": "phases.fluid",
    "Quantity": "phases.quantity",
    "SolutionArray": "phases.solution_array",
    "compare": "coolprop.comparison",
    "coolprop": None,
    "register_closure": "models.user",
    "rocket": None,
    "shock": None,
    "sweep": None,
    "Reactor": "reactors",
    "Reservoir": "reactors",
    "Solution": "phases.solution",
    "correlations": None,
    "engine": None,
    "where": "expressions",
}


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'nonideal' has no attribute {name!r}")
    module = importlib.import_module(f"nonideal.{_LAZY[name] or name}")
    globals()[name] = getattr(module, name) if _LAZY[name] else module
    return globals()[name]


def __dir__() -> list[str]:
    return __all__


add_to_cantera_search_path()
