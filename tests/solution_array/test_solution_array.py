import copy
import pickle

import cantera as ct
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import nonideal as ni

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
MIXTURE = "H2:2, O2:1, N2:4, OH:0.01, H2O:0.1, H:0.01"
T, P = np.array([700.0, 900.0, 1200.0]), np.array([1e6, 3e7])


@pytest.fixture
def gas():
    gas = ni.Solution("h2o2.yaml", eos="peng-robinson")
    gas.TPX = 800, 1e7, MIXTURE
    return gas


def grid(module, phase):
    states = module.SolutionArray(phase, (3, 2))
    states.TPX = T[:, None], P, MIXTURE
    return states


def history(gas):
    states = ni.SolutionArray(gas, extra=["t", "label"])
    for t in range(20):
        states.append(T=600 + 10 * t, P=2e7, X={"H2": 1 + t, "O2": 9}, t=t, label="x" * t)
    return states


def test_every_property_equals_the_solutions(gas):
    states, compared = grid(ni, gas), 0
    states[2].X = "H2:1, H2O:1"
    for name in dir(states):
        values = None if name[:2].isupper() and len(name) > 1 else getattr(states, name)
        if isinstance(values, np.ndarray) and values.shape[:2] == (3, 2):
            for index in np.ndindex(3, 2):
                gas.state = states.state[index]
                assert_allclose(values[index], getattr(gas, name), rtol=1e-9, err_msg=name)
            compared += 1
    assert compared > 70


def test_ideal_closure_equals_cantera():
    ours, theirs = grid(ni, ni.Solution("h2o2.yaml", eos="ideal")), grid(ct, ct.Solution("h2o2.yaml"))
    for states in (ours, theirs):
        states[1].HP = None, 5e6
        states[:, 0].set_equivalence_ratio([0.5, 1, 2], "H2", "O2:1, N2:3.76")
        states[0, 1].TDY = 1000, 3.0, np.arange(10)
    for name in (
        "T",
        "P",
        "s",
        "X",
        "viscosity",
        "thermal_conductivity",
        "net_production_rates",
        "delta_gibbs",
    ):
        assert_allclose(getattr(ours, name), getattr(theirs, name), rtol=1e-7, atol=1e-30, err_msg=name)
    assert_allclose(ours("OH", "H2").Y, theirs("OH", "H2").Y)
    assert_allclose(ours.elemental_mass_fraction("H"), theirs.elemental_mass_fraction("H"))
    for states in (ours, theirs):
        states.equilibrate("HP")
    assert_allclose(ours.T, theirs.T, rtol=1e-7)


def test_real_gas_equals_canteras_redlich_kwong():
    ours, theirs = (module.SolutionArray(module.Solution("nDodecane_Reitz.yaml"), 3) for module in (ni, ct))
    for states in (ours, theirs):
        states.TPX = T, 8e6, "c12h26:1, o2:18.5, n2:69.6"
    assert_allclose(ours.density, theirs.density, rtol=1e-8)
    assert_allclose(ours.partial_molar_volumes, theirs.partial_molar_volumes, rtol=1e-7)


@pytest.mark.parametrize("basis", ["mass", "molar"])
@pytest.mark.parametrize("name", ["TP", "TDX", "DPY", "HPX", "SP", "SVY", "UVX"])
def test_pairs_round_trip(gas, name, basis):
    gas.basis = basis
    source, target = grid(ni, gas), ni.SolutionArray(gas, (3, 2))
    setattr(target, name, getattr(source, name))
    assert_allclose(target.state, source.state, rtol=1e-9)


def test_forms_of_append(gas):
    states = ni.SolutionArray(gas, 1, extra={"t": [0], "V": [1.0]})
    states.append(gas.state, t=0.5, V=2)
    states.append(TPX=gas.TPX, t=1, V=2)
    states.append(Y=gas.Y, P=gas.P, H=gas.h, t=2, V=2)
    states.append(P=gas.P, T=gas.T, X=MIXTURE, t=3, V=2)
    assert_allclose(states.state, np.tile(gas.state, (5, 1)), rtol=1e-10)
    assert states.t.tolist() == [0, 0.5, 1, 2, 3]
    assert (len(states), states.shape, states.extra) == (5, (5,), ["t", "V"])


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"TPX": (500, 1e5, "H2:1"), "t": 1}, "label missing"),
        ({"TP": (500, 1e5), "t": 1, "label": ""}, "whole state"),
        ({"TPX": (-5, 1e5, "H2:1"), "t": 1, "label": ""}, "temperature"),
        ({"TPX": (500, 1e5, "H2:1"), "t": 1, "label": 3}, "text and numbers"),
        ({"TPX": (500, 1e5, "H2:1"), "t": [1, 2], "label": ""}, "shape"),
        ({"state": [500, 1], "t": 1, "label": ""}, "12 numbers"),
        ({"state": np.ones(12), "t": 1, "label": "", "x": 1}, "no extra column 'x'"),
    ],
)
def test_a_bad_append_adds_nothing(gas, values, cause):
    states = history(gas)
    with pytest.raises(ni.InputError, match=cause):
        states.append(**values)
    assert len(states) == len(states.t) == len(states.label) == 20


def test_slices_write_through_even_after_growth(gas):
    states = history(gas)
    part = states[states.t < 3][1:]
    for _ in range(30):
        states.append(gas.state, t=0, label="")
    part.TP = [1000, 1100], None
    part.t = [0.25, 0.5]
    states[-1].label = "a label longer than any before it"
    assert states.T[:4].tolist() == [600, 1000, 1100, 630]
    assert_allclose(states.P[:4], 2e7)
    assert states.t[:4].tolist() == [0, 0.25, 0.5, 3]
    assert states.label[-1].endswith("before it")
    assert [float(one.T) for one in part] == [1000, 1100]
    with pytest.raises(IndexError):
        part.append(gas.state, t=0, label="")
    with pytest.raises(ValueError, match="read-only"):
        states.t[0] = 1


def test_species_selection(gas):
    states = grid(ni, gas)
    chosen = states("O2", "H2")
    assert chosen.species_names == ["O2", "H2"]
    assert_array_equal(chosen[1].fugacity_coefficients, states.fugacity_coefficients[1][:, [3, 0]])
    assert states("OH").net_production_rates.shape == (3, 2, 1)
    chosen.TPX = None, None, [1, 3]
    assert_allclose(states[0, 0].X[[0, 3]], [0.75, 0.25])
    with pytest.raises(ni.InputError, match="Did you mean"):
        states("H2O3")


def test_a_failing_state_is_named_and_nothing_changes(gas):
    states = grid(ni, gas)
    before = states.state
    with pytest.raises(ni.InputError, match=r"^At index \(1, 0\): Cannot set") as caught:
        states.TP = [[500], [-1], [600]], P
    assert "on_error" not in str(caught.value)
    with pytest.raises(ni.InputError, match="broadcast"):
        states.TP = T, 1e5
    with pytest.raises(AttributeError, match="pair such as TP"):
        states.T = 300
    assert_array_equal(states.state, before)


def test_the_phase_keeps_its_state_and_lends_its_multipliers(gas):
    states, before = grid(ni, gas), gas.state
    rates = states.net_rates_of_progress
    gas.set_multiplier(2.0)
    assert_allclose(states.net_rates_of_progress, 2 * rates)
    states.equilibrate("UV")
    assert_array_equal(gas.state, before)


def test_recording_a_reactor(gas):
    gas.TP = 1100, None
    reactor = ni.Reactor(gas)
    network, states, pressures = ct.ReactorNet([reactor]), ni.SolutionArray(reactor.phase, extra="t"), []
    while network.time < 1e-3:
        network.step()
        states.append(reactor.phase.state, t=network.time)
        pressures.append(reactor.phase.P)
    assert states.T[-1] > 2500
    assert_allclose(states.P, pressures, rtol=1e-9)


def test_sort_copy_and_pickle(gas):
    states = history(gas)
    twins = [copy.copy(states), copy.deepcopy(states), pickle.loads(pickle.dumps(states))]
    states.sort("density")
    assert states.t.tolist() == list(range(19, -1, -1))
    for twin in twins:
        assert_array_equal(twin.P, states.P[::-1])
        assert twin.label[2] == "xx"


def test_empty_arrays_and_names(gas):
    states = ni.SolutionArray(gas, extra=["Z"])
    assert (states.cp.shape, states.X.shape, states.net_rates_of_progress.shape) == ((0,), (0, 10), (0, 29))
    states.append(gas.state, Z=0.3)
    assert states.Z.tolist() == [0.3]
    with pytest.raises(ni.InputError, match="uses that name"):
        ni.SolutionArray(gas, extra=["density"])
    with pytest.raises(ni.InputError, match="not a cantera"):
        ni.SolutionArray(ct.Solution("h2o2.yaml"))
    with pytest.raises(ni.UnsupportedError):
        _ = states.mix_diff_coeffs


def test_array_of_a_fluid(tmp_path):
    fluid = ni.Fluid("N2O", eos="PR")
    states = ni.SolutionArray(fluid, (2, 3))
    states.TQ = [[250], [280]], [0, 0.4, 1]
    states.save(tmp_path / "dome.yaml")
    again = ni.SolutionArray(fluid)
    again.restore(tmp_path / "dome.yaml")
    fluid.TQ = 280, 0.4
    assert again[1, 1].HP == pytest.approx(fluid.HP, rel=1e-9)
    assert_allclose(again.Q[0], [0, 0.4, 1], atol=1e-9)
    assert again[:, 0].viscosity[1] == pytest.approx(70e-6, rel=1e-3)
    with pytest.raises(ni.StateError, match=r"At index \(0, 1\)"):
        _ = again.cp
    with pytest.raises(ni.InputError, match="Fluid N2O"):
        ni.SolutionArray(ni.Fluid("CO2", eos="PR")).restore(tmp_path / "dome.yaml")


def test_none_in_an_appended_state_keeps_the_phases_value_whatever_was_read_before(gas):
    states = ni.SolutionArray(gas, 1)
    states.TP = 500, 2e5
    assert_allclose(states.P, 2e5)
    states.append(T=600, P=None, X=None)
    assert_allclose(states.P, [2e5, gas.P])


def test_none_keeps_the_vapour_fractions():
    fluid = ni.Fluid("N2O", eos="PR")
    states = ni.SolutionArray(fluid, 2)
    states.TQ = 280, [0.2, 0.7]
    states.TPQ = 270, fluid.saturation(T=270).P, None
    assert_allclose(states.Q, [0.2, 0.7])


def test_metastable_states_survive_a_change_of_the_fluids_branch():
    n2o = ni.Fluid("N2O", eos="PR")
    states = ni.SolutionArray(n2o)
    n2o.branch = "liquid"
    states.append(TP=(280.0, 30e5))
    n2o.branch = "stable"
    assert_allclose([states.P, copy.copy(states).P], 30e5)
    with pytest.raises(ni.InputError, match="liquid branch"):
        states.append(TP=(280.0, 30e5))
