"""From starting Python to a first result, with and without compiled code in the cache."""

import os
import subprocess
import sys
import tempfile
from functools import partial

from harness import Row, best_times

STATE = "gas.TPX = 900, 150e5, 'CH4:1, O2:2, N2:7.52'; gas.density"
OURS = f"import nonideal as ni; gas = ni.Solution('gri30.yaml'); {STATE}"
THEIRS = f"import cantera as ct; gas = ct.Solution('gri30.yaml'); {STATE}"


def _python(code, cache):
    environment = os.environ | {"NONIDEAL_CACHE_DIR": cache}
    subprocess.run([sys.executable, "-c", code], env=environment, check=True, capture_output=True)


def _first_command(name):
    with tempfile.TemporaryDirectory() as cache, tempfile.TemporaryDirectory() as out:
        task = partial(
            _python, f"from nonideal.cli import main; exit(main([{name!r}, '--out', {out!r}]))", cache
        )
        cold, warm = best_times(task, task, repeats=1)
    return Row(f"`nonideal {name}`, first run", cold, "its second run", warm, "≤ 30 s of compiling")


def run():
    with tempfile.TemporaryDirectory() as cache:
        (cold,) = best_times(partial(_python, OURS, cache), repeats=1)
        warm, theirs = best_times(partial(_python, OURS, cache), partial(_python, THEIRS, cache), repeats=5)
    return [
        Row("first state of a new process", warm, "Cantera", theirs, "≤ 1.5 s"),
        Row("first state ever, compiling", cold, "Cantera", theirs, "≤ 30 s"),
        *map(_first_command, ["blowdown", "motor", "engine"]),
    ]
