"""CoolProp's own transport models, evaluated at a temperature and density that we have found."""

import math
import threading
from typing import Any

from nonideal.errors import StateError

_STATES = threading.local()  # CoolProp's objects are slow to make, and cannot be shared between threads
_NO_MODEL = ("model is not available", "curve not provided")


def _state(fluid: str) -> Any:
    states = vars(_STATES)
    if fluid not in states:
        from CoolProp import AbstractState  # slow to import

        states[fluid] = AbstractState("HEOS", fluid)
    return states[fluid]


def transport_property(name: str, fluid: str, T: float, density_mole: float) -> float | None:
    """Viscosity (Pa s) or thermal conductivity (W/(m K)) of one phase; None if CoolProp has no model."""
    import CoolProp

    state = _state(fluid)
    try:
        state.specify_phase(CoolProp.iphase_gas)  # any single phase: metastable states must not split
        state.update(CoolProp.DmolarT_INPUTS, 1e3 * density_mole, T)
        value: float = state.viscosity() if name == "viscosity" else state.conductivity()
        if not 0 < value < math.inf:
            raise ValueError(f"it gives {value:g}")
    except ValueError as error:
        return _no_value(error, f"{name.replace('_', ' ')} of {fluid} at {T:.6g} K")
    finally:
        state.unspecify_phase()
    return value


def surface_tension(fluid: str, T: float) -> float | None:
    """Surface tension, N/m; None if CoolProp has no curve."""
    import CoolProp

    state = _state(fluid)
    try:
        state.update(CoolProp.QT_INPUTS, 0, T)
        return max(float(state.surface_tension()), 0.0)
    except ValueError as error:
        if 0.999 * state.T_critical() < T:  # a curve may end just short of the equation's critical point
            return 0.0
        return _no_value(error, f"surface tension of {fluid} at {T:.6g} K")


def _no_value(error: ValueError, what: str) -> float | None:
    if any(words in str(error) for words in _NO_MODEL):
        return None
    raise StateError(f"CoolProp's model fails for the {what}: {error}.") from None
