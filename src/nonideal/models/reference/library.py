"""CoolProp's fluids and binary pairs, kept on disk because importing CoolProp takes seconds."""

import contextlib
import functools
import importlib.metadata
import json
import os
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from nonideal.compiled.cache import cache_directory, source_digest, store
from nonideal.errors import NonidealError

Terms = Sequence[Mapping[str, Any]]  # groups of terms of one type each, as in CoolProp's JSON


class Equation(NamedTuple):
    """One of CoolProp's fluids. Units are SI with mol."""

    name: str
    aliases: Sequence[str]
    CAS: str
    composition: Mapping[str, int]  # empty where CoolProp gives no formula
    pseudo_pure: bool
    reference: str  # a key of CoolProp's bibliography
    R: float
    molar_mass: float
    T_reducing: float
    rho_reducing: float
    T_critical: float
    P_critical: float
    rho_critical: float
    acentric_factor: float
    T_triple: float
    T_boiling: float | None
    T_min: float
    T_max: float
    P_max: float
    rho_max: float  # of any fluid state within those limits
    rho_max_liquid: float  # of those below the critical temperature
    hot_alphar: Sequence[float]  # at a few τ and one δ that are typical of a flame
    alphar: Terms
    alpha0: Terms
    anchor: Sequence[float]  # T, p, h/RT and s/R of one ideal-gas state, on CoolProp's default reference


class Library(NamedTuple):
    """All that we use of one release of CoolProp."""

    version: str
    equations: Mapping[str, Equation]
    pairs: Mapping[tuple[str, str], Mapping[str, Any]]  # in the order to which their β belong


def _parse(version: str, text: bytes) -> Library:
    data = json.loads(text)
    equations = {fluid["name"]: Equation(**fluid) for fluid in data["fluids"]}
    return Library(version, equations, {tuple(pair["fluids"]): pair for pair in data["pairs"]})


def _extract() -> bytes:
    script = Path(__file__).with_name("extraction.py")
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, sys.path))}
    environment["COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY"] = "1"  # loading them would triple the time
    done = subprocess.run([sys.executable, script], capture_output=True, env=environment, check=False)
    if done.returncode:
        raise NonidealError(f"CoolProp's fluids could not be read:\n{done.stderr.decode(errors='replace')}")
    # CoolProp prints notices of its own there, before or after, as the buffers happen to be flushed.
    return done.stdout[done.stdout.index(b'{"fluids"') :].splitlines()[0]


@functools.cache
def library() -> Library:
    """The library of the installed CoolProp, as it ships."""
    version = importlib.metadata.version("CoolProp")
    digest = source_digest("nonideal.models.reference.extraction")
    path = cache_directory() / f"coolprop-{version}-{digest[:12]}.json"
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError):  # absent or damaged
        return _parse(version, path.read_bytes())
    text = _extract()
    store(path, text)
    return _parse(version, text)
