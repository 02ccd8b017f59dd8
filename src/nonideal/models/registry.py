"""Closures by name."""

import importlib

from nonideal.errors import InputError, suggestion
from nonideal.models.closure import Closure, canonical

# name: (module in this folder, its variable). Modules load on first use.
_BUILT_IN = {
    "ideal": ("ideal", "IDEAL"),
    "virial": ("virial", "VIRIAL"),
    "frolov": ("frolov", "FROLOV"),
    "redlich-kwong": ("cubic", "REDLICH_KWONG"),
    "soave-redlich-kwong": ("cubic", "SOAVE_REDLICH_KWONG"),
    "peng-robinson": ("cubic", "PENG_ROBINSON"),
    "coolprop": ("reference.closure", "COOLPROP"),
    "van-der-waals": ("van_der_waals", "VAN_DER_WAALS"),
    "berthelot": ("van_der_waals", "BERTHELOT"),
    "dieterici": ("dieterici", "DIETERICI"),
    "harmens-knapp": ("harmens_knapp", "HARMENS_KNAPP"),
    "beattie-bridgeman": ("beattie_bridgeman", "BEATTIE_BRIDGEMAN"),
    "benedict-webb-rubin": ("benedict_webb_rubin", "BENEDICT_WEBB_RUBIN"),
    "starling": ("benedict_webb_rubin", "STARLING"),
    "martin-hou": ("martin_hou", "MARTIN_HOU"),
    "kaplun-2": ("kaplun", "KAPLUN_2"),
    "kaplun-3": ("kaplun", "KAPLUN_3"),
}
_SHORT_FORMS = {
    "ideal-gas": "ideal",
    "ig": "ideal",
    "rk": "redlich-kwong",
    "srk": "soave-redlich-kwong",
    "pr": "peng-robinson",
    "vdw": "van-der-waals",
    "hk": "harmens-knapp",
    "bb": "beattie-bridgeman",
    "bwr": "benedict-webb-rubin",
    "bwrs": "starling",
    "mh": "martin-hou",
}
_REGISTERED: dict[str, Closure] = {}


def closure_names() -> list[str]:
    """The names that `eos=` takes."""
    return [*_BUILT_IN, *_REGISTERED]


def registered_closures() -> list[Closure]:
    """The users' own closures, in order of name."""
    return [_REGISTERED[name] for name in sorted(_REGISTERED)]


def full_name(name: str) -> str:
    """A closure's name with case, underscores and short forms resolved, whether or not it exists."""
    return _SHORT_FORMS.get(canonical(name), canonical(name))


def find_closure(name: str) -> Closure:
    """The closure of this name."""
    if not isinstance(name, str):
        raise InputError(f"eos must be the name of a closure, not {name!r}.")
    key = full_name(name)
    if key in _REGISTERED:
        return _REGISTERED[key]
    if key == "esdu":
        raise InputError("esdu describes saturated N2O alone, not a mixture. Use Fluid('N2O', eos='esdu').")
    if key not in _BUILT_IN:
        raise InputError(
            f"Unknown closure {name!r}.{suggestion(key, closure_names())} "
            f"The closures are {', '.join(closure_names())}."
        )
    module, variable = _BUILT_IN[key]
    closure: Closure = getattr(importlib.import_module(f"nonideal.models.{module}"), variable)
    return closure


def add_closure(closure: Closure) -> None:
    """Make a user's closure known by its name. A second one of that name replaces the first."""
    if full_name(closure.name) in _BUILT_IN:
        raise InputError(f"{closure.name!r} is the name of a built-in closure. Choose another.")
    _REGISTERED[full_name(closure.name)] = closure
