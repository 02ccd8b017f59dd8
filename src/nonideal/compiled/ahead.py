"""Compile kernels in a second process, while this one does other work before it needs them.

The helper only fills the cache. If it fails, this process compiles each kernel itself, as it otherwise would.
"""

import atexit
import contextlib
import os
import pickle
import subprocess
import sys
from collections.abc import Hashable, Sequence

from nonideal.compiled.cache import cache_directory
from nonideal.machine import usable_cores

_PATIENCE = 300.0  # s, for a helper that has been suspended
_HELPER = """
import pickle, sys
sys.path[:] = pickle.load(sys.stdin.buffer)
from nonideal.compiled.calling import kernel_address
for kernel in pickle.load(sys.stdin.buffer):
    kernel_address(*kernel)
"""
_helpers: dict[Hashable, subprocess.Popen[bytes]] = {}


def start(kernels: Sequence[Hashable]) -> None:
    """Hand a helper those of these kernels that none has yet."""
    kernels = [kernel for kernel in kernels if kernel not in _helpers]
    # In a frozen or embedding application, sys.executable is not Python.
    is_python = os.path.basename(sys.executable or "").lower().startswith("python")
    if not (kernels and is_python and usable_cores() > 1):
        return
    with contextlib.suppress(OSError):
        cache_directory().mkdir(parents=True, exist_ok=True)
        if not os.access(cache_directory(), os.W_OK):
            return
        silent = subprocess.DEVNULL
        command = [sys.executable, "-P", "-c", _HELPER]  # -P: import nothing from the working folder
        helper = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=silent, stderr=silent)
        atexit.register(_stop, helper)
        assert helper.stdin
        with helper.stdin as pipe:
            pipe.write(pickle.dumps(sys.path) + pickle.dumps(kernels))
        _helpers.update(dict.fromkeys(kernels, helper))


def wait_for(kernel: Hashable) -> None:
    """Return once no helper is working on this kernel."""
    if kernel in _helpers:
        try:
            _helpers[kernel].wait(_PATIENCE)
        except subprocess.TimeoutExpired:
            _stop(_helpers[kernel])


def _stop(helper: subprocess.Popen[bytes]) -> None:
    helper.kill()
    helper.wait()
