"""CoolProp's interface to our closures: `PropsSI("D", "T", 300, "P", 1e7, "FROLOV::Nitrogen")`.

Any other name, such as `PT_INPUTS` or `HAPropsSI`, is CoolProp's own, so `import nonideal.coolprop as CP`
can stand for `import CoolProp.CoolProp as CP`.
"""

import importlib.util
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from nonideal.coolprop.abstract_state import AbstractState
    from nonideal.coolprop.props import PhaseSI, PropsSI, set_reference_state

__all__ = ["AbstractState", "PhaseSI", "PropsSI", "set_reference_state"]


def __getattr__(name: str) -> Any:
    if name.startswith("_") or importlib.util.find_spec(f"{__name__}.{name}"):
        raise AttributeError(name)
    module = "abstract_state" if name == "AbstractState" else "props"
    return getattr(
        importlib.import_module(f"{__name__}.{module}" if name in __all__ else "CoolProp.CoolProp"), name
    )
