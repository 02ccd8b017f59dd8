"""Traced formulas, their derivatives and machine code, and the cache."""

import os
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose

from nonideal.compiled import cache
from nonideal.expressions import graph as g
from nonideal.expressions.calculus import derivative, gradient
from nonideal.machine import usable_cores
from nonideal.models.reference import library
from nonideal.thermo.simd_flash import compile_program

X, Y = g.symbol("a", g.SPECIES), g.symbol("b", g.SPECIES)


def run(formulas, x, y):
    program = compile_program([], [X, Y], formulas)
    table = np.zeros((program.n_rows, len(x)))
    table[0], table[1] = x, y
    program.run(np.zeros(1), table)
    return table[2:]


def test_vector_exp_and_log():
    rng = np.random.default_rng(7)
    x = np.r_[rng.uniform(-700, 700, 500), rng.normal(size=518), -np.inf, -800, 0, 800, np.inf, np.nan]
    y = np.r_[10 ** rng.uniform(-300, 300, 500), 1 + rng.normal(0, 1e-3, 518), -1, 0, 1, 2, np.inf, np.nan]
    with np.errstate(all="ignore"):
        assert_allclose(run([g.exp(X), g.log(Y)], x, y), [np.exp(x), np.log(y)], 1e-15)


def test_derivatives_equal_complex_steps():
    def formula(x, y):
        return np.exp(-x / y) * x**2.5 + np.log(1 + x * y) / np.sqrt(y) - y**-3 + x**y + np.tanh(x) + 2.0**x

    x, y = np.random.default_rng(8).uniform(0.2, 3, (2, 32))
    traced = formula(X, Y)
    out = run([traced, derivative(traced, X), derivative(traced, Y), *gradient(traced, [X, Y])], x, y)
    slopes = [formula(x + 1e-30j, y).imag * 1e30, formula(x, y + 1e-30j).imag * 1e30]
    assert_allclose(out, [formula(x, y), *slopes, *slopes], 1e-12)


def test_the_cache_key_covers_the_files_that_a_kernel_imports(tmp_path, monkeypatch):
    (tmp_path / "nonideal").mkdir()
    (tmp_path / "nonideal" / "outer.py").write_text("from nonideal import first, inner\n")
    monkeypatch.setattr(cache, "_SOURCE_ROOT", tmp_path)
    digests = set()
    for text in ("A = 1", "A = 2"):
        (tmp_path / "nonideal" / "inner.py").write_text(text)
        digests.add(cache.source_digest.__wrapped__("nonideal.outer"))
    assert len(digests) == 2


@pytest.mark.parametrize("fault", ["damaged", "unwritable"])
def test_a_broken_cache_is_harmless(tmp_path, fault):
    script = (
        "from nonideal.compiled import cache; import ctypes\n"
        "engine = cache.load('k', lambda: 'define i64 @f() {ret i64 7}')\n"
        "print(ctypes.CFUNCTYPE(ctypes.c_int64)(engine.get_function_address('f'))())"
    )
    folder = tmp_path / "cache"
    if fault == "unwritable":
        folder.write_text("a file, not a folder")
    for _ in range(2):
        environment = os.environ | {"NONIDEAL_CACHE_DIR": str(folder)}
        assert subprocess.check_output([sys.executable, "-c", script], env=environment).strip() == b"7"
        for stored in folder.glob("*.o"):
            stored.write_bytes(stored.read_bytes()[:100])


def test_a_warm_start_imports_no_heavy_library():
    script = (
        "import sys, nonideal as ni; ni.Solution('h2o2.yaml', eos='PR').fugacity_coefficients\n"
        "print(*{'numba', 'scipy', 'CoolProp', 'matplotlib', 'pint', 'pydantic'} & set(sys.modules))"
    )
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)
    assert subprocess.check_output([sys.executable, "-c", script]).strip() == b""


@pytest.mark.skipif(usable_cores() < 2, reason="a helper needs a core of its own")
@pytest.mark.parametrize("helper_works", [True, False])
def test_a_kernel_compiled_ahead_comes_from_the_helper_or_else_from_this_process(tmp_path, helper_works):
    script = f"""
import ctypes, sys, numpy as np
from nonideal.compiled import ahead, calling
from nonideal.thermo.mixture import MixtureData, mixture_kernel
if not {helper_works}:
    ahead._HELPER = "raise SystemExit(1)"
kernel = mixture_kernel("ideal_gas", "_piece_at", ctypes.c_int64, ctypes.c_int64, ctypes.c_double)
calling.compile_ahead(kernel)
limits = calling.doubles(np.repeat([300.0, 1000.0, 6000.0], 10))
data = MixtureData(first_piece=calling.integers(np.zeros(1, np.int64)), pieces=limits)
print(calling.load_kernel(*kernel)(ctypes.addressof(data), 0, 1500.0), "numba" in sys.modules)
"""
    environment = os.environ | {"NONIDEAL_CACHE_DIR": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True)
    assert done.stdout.split() == ["2", str(not helper_works)]
    assert done.stderr.count("compiling") == 1


def test_coolprops_library_is_read_from_a_buffered_process(monkeypatch):
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    assert library._parse("", library._extract()).equations["Nitrogen"].T_critical == pytest.approx(126.192)
