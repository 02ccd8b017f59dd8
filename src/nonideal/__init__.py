"""Real-gas thermodynamics for Cantera and CoolProp users."""

import importlib
from typing import TYPE_CHECKING, Any

from nonideal.data_files import add_to_cantera_search_path
from nonideal.errors import InputError, NonidealError, RangeWarning, StateError, UnsupportedError

if TYPE_CHECKING:
    from nonideal import coolprop, correlations, engine, ignition, rocket, shock, sweep
    from nonideal.coolprop.comparison import compare
    from nonideal.expressions import where
    from nonideal.models.user import register_closure
    from nonideal.phases.fluid import Fluid
    from nonideal.phases.multiphase import Mixture
    from nonideal.phases.quantity import Quantity
    from nonideal.phases.solution import Solution
    from nonideal.phases.solution_array import SolutionArray
    from nonideal.reactors import ConstPressureReactor, Reactor, Reservoir

__version__ = "0.1.0"
__all__ = [
    "ConstPressureReactor",
    "Fluid",
    "InputError",
    "Mixture",
    "NonidealError",
    "Quantity",
    "RangeWarning",
    "Reactor",
    "Reservoir",
    "Solution",
    "SolutionArray",
    "StateError",
    "UnsupportedError",
    "compare",
    "coolprop",
    "correlations",
    "engine",
    "ignition",
    "register_closure",
    "rocket",
    "shock",
    "sweep",
    "where",
]

# Each name's module, loaded on first use so that a script pays only for what it needs. The rest are modules.
_HOMES = {
    "ConstPressureReactor": "reactors",
    "Fluid": "phases.fluid",
    "Mixture": "phases.multiphase",
    "Quantity": "phases.quantity",
    "Reactor": "reactors",
    "Reservoir": "reactors",
    "Solution": "phases.solution",
    "SolutionArray": "phases.solution_array",
    "compare": "coolprop.comparison",
    "register_closure": "models.user",
    "where": "expressions",
}


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'nonideal' has no attribute {name!r}")
    module = importlib.import_module(f"nonideal.{_HOMES.get(name, name)}")
    globals()[name] = getattr(module, name) if name in _HOMES else module
    return globals()[name]


def __dir__() -> list[str]:
    return __all__


add_to_cantera_search_path()
