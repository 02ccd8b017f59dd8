"""Real-gas thermodynamics for Cantera and CoolProp users."""

from nonideal.data_files import add_to_cantera_search_path
from nonideal.errors import InputError, NonidealError, RangeWarning, StateError

__all__ = ["InputError", "NonidealError", "RangeWarning", "StateError"]

add_to_cantera_search_path()
