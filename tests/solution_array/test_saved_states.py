import cantera as ct
import numpy as np
import pandas
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from ruamel.yaml import YAML

import nonideal as ni

FORMAT_1 = """\
run:
  generator: "nonideal 0.1.0 SolutionArray"
  data:
    eos: "peng-robinson"
    nonideal-format: 1
    shape: [1]
    meta: {}
    columns:
      T: [400.0]
      D: [300.0]
      Y_CO2: [1.0]
    extra:
      t: [0.5]
"""


@pytest.fixture(scope="module")
def gas():
    return ni.Solution("gri30.yaml", eos="peng-robinson")


@pytest.fixture
def states(gas):
    extra = {
        "t": [0, 1e-5, np.nan],
        "n": [1, 2, 3],
        "on": [True, False, True],
        "a/b (c)": ["NO", "=1", 'é, "x"'],
    }
    states = ni.SolutionArray(gas, 3, extra=extra, meta={"case": "NO"})
    states.TPX = [600, 900, 1500], 2e7, np.random.default_rng(0).random((3, gas.n_species)) ** 4
    return states


@pytest.mark.parametrize("basis", ["mass", "mole"])
@pytest.mark.parametrize("name", ["run.csv", "run.yaml"])
def test_round_trip(gas, states, tmp_path, name, basis):
    states.save(tmp_path / name, basis=basis)
    again = ni.SolutionArray(gas)
    assert again.restore(tmp_path / name)["eos"] == "peng-robinson"
    assert_allclose(again.state, states.state, rtol=1e-13)
    assert again.extra == states.extra
    for column in states.extra:
        assert_array_equal(getattr(again, column), getattr(states, column), strict=True)


@pytest.mark.parametrize("name", ["run.csv", "run.yaml"])
def test_another_closure_must_be_asked_for(states, tmp_path, name):
    states.save(tmp_path / name)
    other = ni.SolutionArray(ni.Solution("gri30.yaml", eos="ideal"), 1)
    with pytest.raises(ni.InputError, match="saved under peng-robinson, but this phase has ideal"):
        other.restore(tmp_path / name)
    assert other.shape == (1,)
    other.restore(tmp_path / name, keep="TP")
    assert_allclose(other.P, states.P)
    other.restore(tmp_path / name, keep="TD")
    assert_allclose(other.density, states.density)
    assert np.abs(other.P / states.P - 1).min() > 1e-3


def test_other_constants_show_in_the_pressure(gas, states, tmp_path):
    states.save(tmp_path / "run.csv")
    frame = pandas.read_csv(tmp_path / "run.csv")
    frame["P"] *= 1.01
    with pytest.warns(UserWarning, match="differ from this phase's by up to 1.00%"):
        ni.SolutionArray(gas).from_pandas(frame)


def test_yaml_holds_several_arrays_of_any_shape(gas, states, tmp_path):
    path, grid = (
        tmp_path / "runs.yml",
        ni.SolutionArray(gas, (2, 3), extra={"w": np.arange(24.0).reshape(2, 3, 4)}),
    )
    states.save(path, "first", description="line\n  key: [1, 2]")
    grid.save(path, "second")
    ni.SolutionArray(gas, extra="t").save(path, "second", "empty")
    with pytest.raises(ni.InputError, match="overwrite=True"):
        grid.save(path, "first")
    again = ni.SolutionArray(gas)
    with pytest.raises(ni.InputError, match="first, second"):
        again.restore(path)
    assert again.restore(path, "first")["description"] == "line\n  key: [1, 2]"
    assert (again.meta, again.n.tolist()) == ({"case": "NO"}, [1, 2, 3])
    again.restore(path, "second")
    assert_array_equal(again.w, grid.w)
    again.restore(path, "second", "empty")
    assert (again.shape, again.extra) == ((0,), ["t"])
    assert YAML(typ="safe").load(path)["first"]["data"]["columns"]["T"] == [600, 900, 1500]


def test_saving_destroys_nothing(states, tmp_path):
    for name, cause in [("a.csv", "overwrite=True"), ("a.yaml", "left alone"), ("a.h5", "to_pandas")]:
        (tmp_path / name).write_text("phases: []\n")
        with pytest.raises(ni.InputError, match=cause):
            states.save(tmp_path / name)
        assert (tmp_path / name).read_text() == "phases: []\n"


def test_format_1_stays_readable_and_a_later_one_is_refused(gas, tmp_path):
    path, states = tmp_path / "old.yaml", ni.SolutionArray(gas)
    path.write_text(FORMAT_1)
    states.restore(path)
    assert (states.T[0], states.density[0], states("CO2").X[0, 0], states.t[0]) == pytest.approx(
        (400, 300, 1, 0.5)
    )
    for old, new, cause in [("format: 1", "format: 2", "format 2"), ("[0.5]", "[1, 2]", "damaged")]:
        path.write_text(FORMAT_1.replace(old, new))
        with pytest.raises(ni.InputError, match=cause):
            states.restore(path)


def test_csv_from_a_spreadsheet(gas, tmp_path):
    path, states = tmp_path / "typed.csv", ni.SolutionArray(gas)
    text = "Run 7\r\nT [°C];P [bar];x n2;X_CH2(S);X_CH2;t\r\n26,85;100;0,7;0,2;0,1;1,5\r\n"
    path.write_text(text, encoding="utf-16")
    states.read_csv(path)
    assert (states.T[0], states.P[0], states.t[0]) == pytest.approx((300, 1e7, 1.5))
    assert_allclose(states("N2", "CH2(S)", "CH2").X, [[0.7, 0.2, 0.1]])
    for text, cause in [
        ("T,P,X_N3\n300,1e5,1", "N3"),
        ("T,P,X_N2\n300,,1", "line 2"),
        ("T,P\n300,1e5", "composition"),
    ]:
        path.write_text(text)
        with pytest.raises(ni.InputError, match=cause):
            states.read_csv(path)


def test_canteras_densities_are_not_taken_silently(gas, tmp_path):
    peer = ct.SolutionArray(ct.Solution("gri30.yaml"), 2)
    peer.TPX = [400, 500], 2e7, "N2:1"
    peer.save(tmp_path / "cantera.csv")
    peer.save(tmp_path / "cantera.yaml", "run")
    states = ni.SolutionArray(gas)
    with pytest.raises(ni.InputError, match="names no closure"):
        states.read_csv(tmp_path / "cantera.csv")
    with pytest.raises(ni.InputError, match="not saved by nonideal"):
        states.restore(tmp_path / "cantera.yaml")
    states.restore_data(peer.collect_data(["extra", "T", "P", "Y"]))
    assert_allclose(states.P, 2e7)


def test_pandas(gas, states):
    peer = ct.SolutionArray(ct.Solution("gri30.yaml"), 3)
    frame = states.to_pandas()
    assert list(frame.columns) == [*states.extra, *peer.to_pandas().columns]
    again = ni.SolutionArray(gas)
    again.from_pandas(frame)
    assert_allclose(again.P, states.P)
    assert getattr(again, "a/b (c)")[0] == "NO"
    with pytest.raises(ni.InputError, match="saved under"):
        ni.SolutionArray(ni.Solution("gri30.yaml", eos="RK")).from_pandas(frame)
    chosen = states.to_pandas(["t", "Z", "CH4", "net_rates_of_progress"], species="X")
    assert_array_equal(chosen["X_CH4"], states("CH4").X[:, 0])
    assert chosen.shape == (3, 3 + gas.n_reactions)
    states.TPX = None, None, "N2:1, O2:0.1, NO:1e-9"
    assert list(states.to_pandas(["X"], threshold=1e-6).columns) == ["X_O2", "X_N2"]


def test_species_given_partly_by_mole_and_partly_by_mass_are_refused(gas):
    with pytest.raises(ni.InputError, match="both X_N2 and Y_O2"):
        ni.SolutionArray(gas).restore_data({"T": [300], "P": [1e5], "X_N2": [0.8], "Y_O2": [0.2]})


@pytest.mark.parametrize("name", ["states.csv", "states.yaml"])
def test_a_tilde_is_the_home_folder(gas, name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    ni.SolutionArray(gas, 2).save(f"~/{name}")
    states = ni.SolutionArray(gas)
    states.restore(f"~/{name}")
    assert (tmp_path / name).is_file() and states.size == 2
