"""`Solution.evaluate` against the setters, and its SIMD path against its ordinary one."""

import tracemalloc

import numpy as np
import pytest
from mechanisms import CLOSURES, solution
from numpy.testing import assert_allclose

import nonideal as ni
from nonideal.phases import simd_arrays
from nonideal.phases.arrays import BULK_PROPERTIES

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
AIR = "N2:3.76, O2:1"


def test_every_property_equals_the_setters():
    gas, rng = solution("h2o2.yaml", "frolov"), np.random.default_rng(5)
    T, P, Y = rng.uniform(700, 2500, (3, 1)), rng.uniform(1e5, 2e7, 4), rng.random((3, 4, 10))
    names = [*BULK_PROPERTIES, "X", "Y", "fugacity_coefficients"]
    before = gas.state
    out = gas.evaluate(names, T=T, P=P, Y=Y)
    assert gas.state.tolist() == before.tolist()
    for i, j in np.ndindex(3, 4):
        gas.TPY = T[i, 0], P[j], Y[i, j]
        for name in names:
            assert_allclose(out[name][i, j], getattr(gas, name), 1e-10, err_msg=name)


@pytest.mark.parametrize(
    "pair",
    [
        "T density",
        "density_mole P",
        "enthalpy_mass P",
        "P entropy_mole",
        "u v",
        "s density",
        "entropy_mass h",
    ],
)
def test_every_state_pair(pair):
    gas = solution("h2o2.yaml", "PR")
    T, P = np.linspace(200, 2900, 30), np.geomspace(3e7, 1e3, 30)
    given = gas.evaluate(pair.split(), T=T, P=P, X=AIR)
    out = gas.evaluate(["T", "P"], X=AIR, **given)
    assert_allclose([out["T"], out["P"]], [T, P], 1e-9)


@pytest.mark.parametrize("eos", CLOSURES)
def test_the_simd_path_equals_the_ordinary_one(eos, monkeypatch):
    rng, n = np.random.default_rng(6), 9001
    full = solution("gri30.yaml", "ideal")
    gas = ni.Solution(species=[full.species(name) for name in ("N2", "CO2", "H2O", "O2")], eos=eos)
    T, P, Y = rng.uniform(230, 3400, n), 10 ** rng.uniform(3, 7.8, n), rng.random((n, 4)) ** 3
    Y[::7, 1], Y[::11, 2], T[5], Y[9] = 0.0, -1e-14, np.nan, 0.0
    names = ["T", "P", "density", "int_energy_mass", "entropy_mass", "cp_mass", "sound_speed"]
    ordinary = gas.evaluate(names, T=T, P=P, Y=Y, on_error="nan")
    calls = [
        {"T": T, "P": P, "Y": Y},
        {"T": T, "P": P, "X": "CO2:1"},
        {"density": ordinary["density"], "int_energy_mass": ordinary["int_energy_mass"], "Y": Y},
    ]
    expected = [gas.evaluate(names, on_error="nan", **call) for call in calls]
    monkeypatch.setattr(simd_arrays, "MIN_STATES", 1)
    for call, wanted in zip(calls, expected, strict=True):
        out = gas.evaluate(names, on_error="nan", threads=2, **call)
        assert out["failed"].tolist() == wanted["failed"].tolist() and out["failed"].mean() < 0.1
        for name in names:
            assert_allclose(out[name], wanted[name], 1e-10, 1e-4 * (name == "int_energy_mass"), err_msg=name)


@pytest.mark.parametrize("n", [10, 60_000])
def test_a_failing_state_raises_with_its_index_or_is_masked(n):
    gas = solution("h2o2.yaml", "frolov")
    T = np.full(n, 900.0)
    T[[7, -1]] = 300.0
    with pytest.raises(ni.StateError, match=r"At index 7: .*pure H2O.*T = 300") as caught:
        gas.evaluate("density", T=T, P=100e5, X="H2O:1")
    assert caught.value.index == 7
    out = gas.evaluate("density", T=T, P=100e5, X="H2O:1", on_error="nan")
    assert (
        np.flatnonzero(out["failed"]).tolist()
        == np.flatnonzero(np.isnan(out["density"])).tolist()
        == [7, n - 1]
    )


@pytest.mark.parametrize("n", [10, 60_000])
def test_states_outside_the_validated_range_warn(n):
    with pytest.warns(ni.RangeWarning, match="P = 30 MPa"):
        solution("h2o2.yaml", "frolov").evaluate("density", T=1500.0, P=np.linspace(1e6, 3e7, n), X=AIR)


def test_scalars_and_empty_arrays():
    gas = solution("h2o2.yaml", "ideal")
    assert gas.evaluate("Z", T=300, P=1e5)["Z"].shape == ()
    assert gas.evaluate("Z", T=[], P=1e5)["Z"].shape == (0,)


def test_one_composition_needs_no_array_of_states_by_species():
    gas, T = solution("gri30.yaml", "PR"), np.linspace(800, 2000, 40_000)
    gas.evaluate("density", T=T[:2], P=1e6, X=np.ones(53))
    tracemalloc.start()
    gas.evaluate("density", T=T, P=1e6, X=np.ones(53), threads=1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5 * T.nbytes


@pytest.mark.parametrize(
    ("names", "arguments", "message"),
    [
        ("densty", {"T": 300, "P": 1e5}, "Did you mean 'density'"),
        ("Z", {"T": 300}, "Give one of the pairs"),
        ("Z", {"T": 300, "P": 1e5, "density": 1}, "Give one of the pairs"),
        ("Z", {"T": 300, "p": 1e5}, "Did you mean 'P'"),
        ("Z", {"T": [1, 2], "P": [1, 2, 3]}, "do not broadcast"),
        ("Z", {"T": "hot", "P": 1e5}, "must be a number"),
        ("Z", {"T": [300, -1], "P": 1e5}, "At index 1"),
        ("Z", {"T": 300, "P": 1e5, "X": np.ones((2, 3))}, "10 species"),
        ("Z", {"T": 300, "P": 1e5, "X": np.eye(10) - 0.05}, "At index 0: The amount of H is negative"),
        ("Z", {"T": 300, "P": 1e5, "X": AIR, "Y": AIR}, "not both"),
        ("Z", {"T": 300, "P": 1e5, "threads": 0}, "threads"),
    ],
)
def test_bad_arguments(names, arguments, message):
    with pytest.raises(ni.InputError, match=message):
        solution("h2o2.yaml", "PR").evaluate(names, **arguments)


@pytest.mark.parametrize("eos", ["coolprop", "PR", "esdu"])
def test_a_fluid_equals_its_setters_in_two_phases(eos):
    n2o, T, Q = ni.Fluid("N2O", eos=eos), np.linspace(200, 300, 5)[:, None], np.array([0.0, 0.3, 1.0])
    names = ["P", "density", "int_energy_mass", "enthalpy_mass", "entropy_mass"]
    out = n2o.evaluate(names, T=T, Q=Q)
    for i, j in np.ndindex(5, 3):
        n2o.TQ = T[i, 0], Q[j]
        assert_allclose([out[name][i, j] for name in names], [getattr(n2o, name) for name in names], 1e-13)
    for pair in (["density", "int_energy_mass"], ["P", "enthalpy_mass"], ["enthalpy_mass", "density"]):
        back = n2o.evaluate(["T", "Q"], **{name: out[name][:, 1] for name in pair})
        assert_allclose([back["T"], back["Q"]], [T[:, 0], [0.3] * 5], 1e-8)
    with pytest.raises(ni.StateError, match=r"At index \(0, 1\): A mixture of liquid and vapour"):
        n2o.evaluate("cp_mass", T=T, Q=Q)
    with pytest.raises(ni.StateError, match=r"At index 1: .*ends at the critical point"):
        n2o.evaluate("P", T=[300, 320], Q=0)


@pytest.mark.parametrize("eos", ["PR", "frolov"])
def test_a_fluids_simd_path_leaves_condensed_states_to_the_ordinary_one(eos, monkeypatch):
    rng, co2 = np.random.default_rng(9), ni.Fluid("CO2", eos=eos)
    state = {"T": rng.uniform(230, 900, 3000), "P": 10 ** rng.uniform(5, 7.3, 3000), "on_error": "nan"}
    expected = co2.evaluate(["density", "cp_mass"], **state)
    monkeypatch.setattr(simd_arrays, "MIN_STATES", 1)
    for name, values in co2.evaluate(["density", "cp_mass"], **state).items():
        assert_allclose(values, expected[name], 1e-10)
