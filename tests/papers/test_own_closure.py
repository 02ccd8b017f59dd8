"""`register_closure`."""

import math
import pickle
import subprocess
import sys

import cantera as ct
import numpy as np
import pytest

import nonideal as ni
from nonideal.models import registry
from nonideal.models.user import load_closures

R = ct.gas_constant


@pytest.fixture(autouse=True)
def _forget_closures(monkeypatch):
    monkeypatch.setattr(registry, "_REGISTERED", {})
    monkeypatch.setattr(sys, "path", list(sys.path))


def covolume(mix):
    return mix.mean((2 ** (1 / 3) - 1) / 3 * R * mix.Tc / mix.Pc)


def my_redlich_kwong(T, rho, mix):
    a = mix.mean(np.sqrt(R**2 * mix.Tc**2.5 / mix.Pc / (9 * (2 ** (1 / 3) - 1)))) ** 2
    b = covolume(mix)
    return -np.log(1 - b * rho) - a / (b * R * T**1.5) * np.log1p(b * rho)


def hard_spheres(T, rho, mix):
    return -np.log(1 - mix.mean(mix.b) * rho)


def with_block(block):
    species = "[{fluids.yaml/species: [N2, O2]}]"
    return f"phases: [{{name: gas, thermo: ideal-gas, species: {species}, real-gas: {block}}}]"


def test_one_function_does_all_that_the_built_in_closure_does():
    assert (
        ni.register_closure(my_redlich_kwong, max_density=lambda T, mix: 1 / covolume(mix))
        is my_redlich_kwong
    )
    results = []
    for eos in "My_Redlich_Kwong", "RK":
        gas, fluid = ni.Solution("gri30.yaml", eos=eos), ni.Fluid("N2O", eos=eos)
        gas.TPX = 1200, 150e5, "H2:2, O2:1, N2:3.76"
        found = [gas.density, gas.cp_mass, *gas.fugacity_coefficients, fluid.saturation(T=280).P]
        reactor = ni.Reactor(gas)
        ct.ReactorNet([reactor]).advance(1e-3)
        results.append([*found, reactor.phase.P])
    assert results[0][:-1] == pytest.approx(results[1][:-1], rel=1e-10)
    assert results[0][-1] == pytest.approx(results[1][-1], rel=1e-6)


def test_constants_come_from_yaml_or_the_estimate():
    options = {"constants": {"b": "m^3/kmol"}, "has_liquid": False}
    text = with_block("{closure: spheres, species: {N2: {b: 40 cm^3/mol}}}")
    ni.register_closure("spheres", hard_spheres, **options)
    with pytest.raises(ni.InputError, match="needs b for O2"):
        ni.Solution(yaml=text)
    ni.register_closure(
        "spheres", **options, estimate=lambda species: {"b": 0.02}, valid_range={"T_max": 400}
    )(hard_spheres)
    gas = ni.Solution(yaml=text)
    with pytest.warns(ni.RangeWarning):
        gas.TPX = 500, 1e7, "N2:1, O2:1"
    assert gas.volume_mole == pytest.approx(R * 500 / 1e7 + 0.03, rel=1e-12)
    assert "estimate" in gas.species_sources["O2"]


def test_kij_is_taken_only_by_a_closure_that_uses_it():
    text = with_block("{closure: mine, pairs: [{species: [N2, O2], kij: 0.2}]}")
    ni.register_closure("mine", my_redlich_kwong)
    with pytest.raises(ni.InputError, match="no constants for pairs"):
        ni.Solution(yaml=text)
    ni.register_closure("mine", lambda T, rho, mix: rho * mix.listed_pairs(lambda i, j, pair: pair.kij))
    gas = ni.Solution(yaml=text)
    gas.X = "N2:1, O2:1"
    assert pytest.approx(1 + 0.1 * gas.density_mole, rel=1e-12) == gas.Z


def _fugacity_coefficients(alphar):
    ni.register_closure("mine", alphar)
    gas = ni.Solution(yaml=with_block("{closure: mine}"))
    gas.TPX = 400, 50e5, "N2:3, O2:1"
    return gas.fugacity_coefficients


@pytest.mark.parametrize(
    "roundabout",
    [
        lambda T, mix: ni.where(mix.mean(mix.Tc) > T, np.sqrt(1 - T / mix.mean(mix.Tc)), mix.mean(mix.Vc)),
        lambda T, mix: mix.mean(ni.where(np.maximum(mix.omega, 1) == 1, mix.Vc, 0)),
        lambda T, mix: mix.mean(mix.Vc * (1 + (np.minimum(mix.Tc, T) != mix.Tc))),
        lambda T, mix: -mix.mean(np.cbrt(-(mix.Vc**3))),
    ],
    ids=["NaN in the branch not taken", "==", "!=", "cube root of a negative number"],
)
def test_formulas_mean_what_they_do_in_numpy(roundabout):
    expected = _fugacity_coefficients(lambda T, rho, mix: rho * mix.mean(mix.Vc))
    found = _fugacity_coefficients(lambda T, rho, mix: rho * roundabout(T, mix))
    assert found == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("function", "options", "message"),
    [
        (lambda T, rho: rho, {}, r"function of \(T, rho, mix\)"),
        (lambda T, rho, mix: math.log(1 + rho), {}, "math module.*line"),
        (lambda T, rho, mix: rho if T > 300 else 0, {}, "cannot branch"),
        (lambda T, rho, mix: rho if mix.omega == 0 else 0, {}, "cannot branch"),
        (lambda T, rho, mix: np.sin(rho), {}, "numpy.sin"),
        (lambda T, rho, mix: rho * mix.Vc, {}, "one value for each species"),
        (lambda T, rho, mix: rho * mix.mean(mix.vc), {}, "Vc"),
        (lambda T, rho, mix: None, {}, "NoneType"),
        (lambda T, rho, mix: {}["b"], {}, "KeyError"),
        (lambda T, rho, mix: np.log(rho), {}, "vanish at zero density"),
        (lambda T, rho, mix: np.log(1 - 30 * rho), {}, "is nan"),
        (lambda T, rho, mix: -1e5 * rho, {}, "alphar"),
        (my_redlich_kwong, {"max_density": lambda T, mix: -1.0}, "positive"),
        (my_redlich_kwong, {"max_density": 30.0}, r"function of \(T, mix\)"),
        (my_redlich_kwong, {"liquid": False}, "no option 'liquid'"),
        (my_redlich_kwong, {"valid_range": {"T_min": 500, "T_max": 300}}, "no state"),
        (hard_spheres, {"constants": {"b": "litres"}}, "Cantera's notation"),
        (hard_spheres, {"constants": {"Tc": "K"}}, "cannot be the name"),
        (hard_spheres, {"constants": {"b": "m^3/kmol"}, "estimate": lambda s: {"B": 1}}, "same keys"),
    ],
)
def test_mistakes_show_at_registration(function, options, message):
    with pytest.raises(ni.InputError, match=message):
        ni.register_closure("mine", function, **options)
    assert "mine" not in registry.closure_names()


@pytest.mark.parametrize("name", ["PR", "peng_robinson", "esdu", "a,b", "", 3])
def test_unusable_names(name):
    with pytest.raises(ni.InputError, match="name"):
        ni.register_closure(name, my_redlich_kwong)


def test_a_saved_solution_never_takes_another_closure_of_the_same_name():
    ni.register_closure("mine", lambda T, rho, mix: 0.03 * rho)
    gas = ni.Solution("h2o2.yaml", eos="mine")
    saved = pickle.dumps(gas)
    assert pickle.loads(saved).Z == gas.Z
    ni.register_closure("mine", lambda T, rho, mix: 0.04 * rho)
    with pytest.raises(ni.InputError, match="not registered in this process as it was"):
        pickle.loads(saved)


def test_solutions_unpickle_in_a_fresh_process(tmp_path):
    (tmp_path / "lab_closures.py").write_text(
        "import nonideal as ni\n"
        "@ni.register_closure('decorated', max_density=lambda T, mix: 50.0)\n"
        "def decorated(T, rho, mix): return 0.03 * rho\n"
        "def plain(T, rho, mix): return 0.05 * rho\n"
    )
    load_closures(tmp_path / "lab_closures.py")
    ni.register_closure("called", sys.modules["lab_closures"].plain)
    gases = [ni.Solution("h2o2.yaml", eos=eos) for eos in ("decorated", "called")]
    script = "import pickle, sys\nfor gas in pickle.load(sys.stdin.buffer): gas.TP = 500, 1e7; print(gas.Z)"
    worker = subprocess.run(
        [sys.executable, "-c", script],
        input=pickle.dumps(gases),
        cwd=tmp_path,
        capture_output=True,
        check=True,
    )
    expected = [(1 + math.sqrt(1 + 4 * B * 1e7 / (R * 500))) / 2 for B in (0.03, 0.05)]
    assert [float(line) for line in worker.stdout.split()] == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [("absent.py", None, "not a Python file"), ("broken.py", "1 / 0", "line 1"), ("math.py", "", "Rename")],
)
def test_files_that_cannot_be_loaded(tmp_path, name, text, message):
    if text is not None:
        (tmp_path / name).write_text(text)
    with pytest.raises(ni.InputError, match=message):
        load_closures(tmp_path / name)


def test_coolprop_front_end_follows_a_closure_that_is_registered_again():
    from nonideal.coolprop import PropsSI

    for B in (0.01, 0.03):  # m³/kmol
        ni.register_closure("mine", lambda T, rho, mix, B=B: B * rho)
        Z = PropsSI("Z", "T", 400.0, "Dmolar", 1000.0, "MINE::Nitrogen")
        assert pytest.approx(1 + B) == Z
