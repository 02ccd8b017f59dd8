"""A digest of all that a point's result depends on. In doubt it differs, which only costs a rerun."""

import functools
import hashlib
import inspect
import os
import re
import sys
import sysconfig
import types
import uuid
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import cantera as ct
import numpy as np

from nonideal.data_files import DATA_DIRECTORY
from nonideal.errors import warn_caller
from nonideal.models.closure import Closure
from nonideal.phases.solution import Solution

_PACKAGE = Path(__file__).resolve().parents[1]
_INSTALLED = [
    _PACKAGE,
    *(Path(sysconfig.get_path(name)).resolve() for name in ("stdlib", "purelib", "platlib")),
]
_CYCLE = "cycle"
_YAML_IMPORT = re.compile(rb"""([^\s"'\[\]{},]+\.ya?ml)/""")  # as in "gri30.yaml/species"


@functools.cache
def software_fingerprint() -> str:
    """This package's code and constants, and Cantera's version."""
    files = [*sorted(_PACKAGE.rglob("*.py")), *sorted(DATA_DIRECTORY.glob("*.yaml"))]
    return _digest(ct.__version__, *(hashlib.sha256(path.read_bytes()).hexdigest() for path in files))


class Fingerprinter:
    """Digests values by content: data, the files that they name, and the user's own code with its globals."""

    def __init__(self) -> None:
        self._files: dict[tuple[str, Path | None], str] = {}
        self._seen: dict[int, tuple[Any, str]] = {}  # holds each object, so that its id is not used again
        self._met_cycle = False

    def __call__(self, value: Any) -> str:
        digest = self._of(value)
        if self._met_cycle:  # the members of a cycle have digests that are complete only together
            self._seen, self._met_cycle = {}, False
        return digest

    def _of(self, value: Any) -> str:
        if isinstance(value, np.generic):
            value = value.item()
        if isinstance(value, str):
            return _digest(repr(value), self.of_file(value))
        if value is None or isinstance(value, int | float | complex | bytes):
            return _digest(repr(value))
        if id(value) not in self._seen:
            self._seen[id(value)] = value, _CYCLE
            digest = _digest(type(value).__qualname__, *map(self._of, self._parts(value)))
            self._seen[id(value)] = value, digest
        self._met_cycle |= self._seen[id(value)][1] == _CYCLE
        return self._seen[id(value)][1]

    def of_file(self, name: str, beside: Path | None = None) -> str:
        """The contents of the file with this name and of the YAML files it imports; "" if there is none."""
        if (name, beside) not in self._files:
            self._files[name, beside] = ""
            is_yaml = name.lower().endswith((".yaml", ".yml"))
            folders = [beside or ".", *(ct.get_data_directories() if is_yaml else ())]
            candidates = (os.path.join(folder, os.path.expanduser(name)) for folder in folders)
            if found := next(filter(os.path.isfile, candidates), None):
                path = Path(found).resolve()
                with path.open("rb") as file:
                    own = hashlib.file_digest(file, "sha256").hexdigest()
                imports = sorted(set(_YAML_IMPORT.findall(path.read_bytes()))) if is_yaml else []
                self._files[name, beside] = _digest(
                    own, *(self.of_file(os.fsdecode(i), path.parent) for i in imports)
                )
        return self._files[name, beside]

    def _parts(self, value: Any) -> list[Any]:
        if isinstance(value, os.PathLike):
            return [os.fspath(value)]
        if isinstance(value, Mapping):
            return [part for item in value.items() for part in item]
        if isinstance(value, list | tuple):
            return list(value)
        if isinstance(value, set | frozenset):
            return sorted(map(self._of, value))
        if isinstance(value, np.ndarray):
            return [
                value.dtype.str,
                value.shape,
                value.tolist() if value.dtype.hasobject else value.tobytes(),
            ]
        if isinstance(value, Solution | ct.Solution):
            return _phase(value)
        if isinstance(value, Closure):
            return [value.name, getattr(value, "definition", None)]  # a user's; ours count as software
        if isinstance(value, types.CodeType):
            return [value.co_code, value.co_consts, value.co_names, value.co_varnames]
        if isinstance(value, staticmethod | classmethod | functools._lru_cache_wrapper):
            return [value.__wrapped__]
        if isinstance(value, property | functools.cached_property):
            return [value.fget if isinstance(value, property) else value.func]
        if isinstance(value, types.ModuleType | types.FunctionType | type):
            return _definition(value)
        return _as_pickled(value)


def _phase(gas: Solution | ct.Solution) -> list[Any]:
    """Not by its pickle, which holds the time of day."""
    if isinstance(gas, Solution):
        own = gas._parameters
        model: list[Any] = [own.closure, own.mixing, own.components, own.pairs]
        count = gas.n_reactions
    else:
        model, count = [gas.input_data], 0 if gas.kinetics_model == "none" else gas.n_reactions
    reactions = [(gas.reaction(i).input_data, gas.multiplier(i)) for i in range(count)]
    return [model, [one.input_data for one in gas.species()], reactions, gas.basis, gas.state]


def _definition(value: types.ModuleType | types.FunctionType | type) -> list[Any]:
    """A library's definition is known by its name and version, and the user's by what is in it."""
    module = value if isinstance(value, types.ModuleType) else sys.modules.get(value.__module__)
    name = getattr(value, "__qualname__", value.__name__)
    enclosed = []
    if isinstance(value, types.FunctionType):
        enclosed = [value.__defaults__, value.__kwdefaults__, inspect.getclosurevars(value).nonlocals]
    if module is not None and _is_installed(module):
        package = sys.modules.get(module.__name__.partition(".")[0])
        return [module.__name__, name, str(getattr(package, "__version__", "")), *enclosed]
    if isinstance(value, types.FunctionType):
        used = {key: value.__globals__[key] for key in _names(value.__code__) if key in value.__globals__}
        return [name, value.__code__, used, *enclosed]
    members = {
        key: item for key, item in vars(value).items() if callable(item) or not key.startswith(("__", "_abc"))
    }
    return [name, members, getattr(value, "__bases__", ())]


def _is_installed(module: types.ModuleType) -> bool:
    file = getattr(module, "__file__", None)
    if file is None:
        return module.__name__.partition(".")[0] in sys.stdlib_module_names
    return any(Path(file).resolve().is_relative_to(folder) for folder in _INSTALLED)


def _names(code: types.CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _names(constant)


def _as_pickled(value: Any) -> list[Any]:
    try:
        reduced = value.__reduce_ex__(4)
    except Exception:
        kind = type(value).__name__
        warn_caller(
            f"A change in a {kind} cannot be seen, so points that use it are never reused.", UserWarning
        )
        return [uuid.uuid4().hex]
    if isinstance(reduced, str):
        return [reduced]
    return [list(part) if isinstance(part, Iterator) else part for part in reduced]


def _digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode(errors="backslashreplace")).hexdigest()
