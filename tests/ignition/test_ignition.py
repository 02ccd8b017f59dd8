import json

import cantera as ct
import numpy as np
import pytest

import nonideal as ni
from nonideal.cli import main
from nonideal.ignition import ignite
from nonideal.ignition.case import dodecane_case
from nonideal.ignition.measured import Measurement, read_measurements

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

MIXTURE = "H2:2, O2:1, AR:7"
CASE = f"""
mechanism: h2o2.yaml
composition: {MIXTURE}
temperatures: [600 K, 1200 K]
pressures: 100 bar
end-time: 10 ms
"""


@pytest.mark.parametrize(
    ("criterion", "reactor"),
    [("temperature", "constant-volume"), ("pressure", "constant-volume"), ("HO2", "constant-pressure")],
)
def test_the_delay_equals_canteras_redlich_kwong_reactor(criterion, reactor):
    gas, cantera = ni.Solution("h2o2.yaml", "ohmech-RK"), ct.Solution("h2o2.yaml", "ohmech-RK")
    gas.TPX = cantera.TPX = 1100, 200e5, MIXTURE
    vessel = (ct.Reactor if reactor == "constant-volume" else ct.ConstPressureReactor)(cantera, clone=False)
    network, rows = ct.ReactorNet([vessel]), []
    while network.step() < 0.01:
        rows.append((network.time, cantera.T, cantera.P, cantera["HO2"].concentrations[0]))
    t, T, P, HO2 = np.array(rows).T
    signal = {"temperature": np.gradient(T, t), "pressure": np.gradient(P, t), "HO2": HO2}[criterion]
    delay = ignite(gas, criterion=criterion, reactor=reactor).delay
    assert delay == pytest.approx(t[np.argmax(signal * (T > 1101))], rel=2e-4)
    assert gas.T == 1100


def test_a_cool_flame_is_not_the_ignition():
    gas = ni.Solution("nDodecane_Reitz.yaml", eos="ideal")
    gas.TPX = 800, 20e5, dodecane_case().mixture(gas)
    result = ignite(gas)
    first_stage = result.t[np.argmax(result.T > 880)]
    assert first_stage < 0.7 * result.delay
    assert np.interp(result.delay, result.t, result.T) > 1500
    assert ignite(gas, end_time=0.8 * result.delay).delay is None


@pytest.mark.parametrize(("T", "X"), [(500, MIXTURE), (1500, "AR:1"), (3000, "H2O:1")])
def test_no_ignition_is_none(T, X):
    gas = ni.Solution("h2o2.yaml", eos="PR")
    gas.TPX = T, 10e5, X
    assert ignite(gas).delay is None


@pytest.mark.parametrize("criterion", ["AR", "N2"])
def test_a_species_that_does_not_rise_is_no_criterion(criterion):
    gas = ni.Solution("h2o2.yaml", eos="PR")
    gas.TPX = 1000, 1e5, MIXTURE
    with pytest.raises(ni.StateError, match="has no peak"):
        ignite(gas, criterion=criterion, reactor="constant-pressure")


def test_a_supersaturated_mixture_is_reported():
    gas = ni.Solution("h2o2.yaml", eos="ideal")
    gas.TPX = 350, 10e5, "H2:2, O2:1, H2O:3"
    with pytest.warns(ni.RangeWarning, match="H2O would condense"):
        assert not ignite(gas).stability


def test_units_may_be_suffixes_beside_columns_that_look_alike(tmp_path):
    (tmp_path / "shots.csv").write_text("T_K,P_bar,delay_s,pressure_rise\n1000,40,0.002,0.03 1/ms\n")
    assert read_measurements(tmp_path / "shots.csv") == [Measurement(1000, 40e5, 0.002, None, 2)]


def run(folder, *options):
    status = main(
        ["ignition", str(folder / "case.yaml"), "--workers", "1", "--out", str(folder / "out"), *options]
    )
    summary = folder / "out/summary.json"
    return status, json.loads(summary.read_text())["results"] if summary.exists() else None


def test_the_command_compares_closures_with_measurements_and_resumes(tmp_path, capsys):
    (tmp_path / "case.yaml").write_text(CASE)
    (tmp_path / "shots.csv").write_text("T [K];p [bar];delay [us];mixture\n1200;100;20,5;H2:2 O2:1 AR:7\n")
    status, results = run(tmp_path, "--eos", "ideal,PR", "--measured", str(tmp_path / "shots.csv"))
    gas = ni.Solution("h2o2.yaml", eos="PR")
    gas.TPX = 1200, 100e5, MIXTURE
    delay = ignite(gas).delay
    assert status == 0
    assert [point["delay"] for point in results["peng-robinson"]["points"]] == [
        None,
        pytest.approx(delay, rel=1e-4),
    ]
    assert results["peng-robinson"]["measured"]["mean_ratio"] == pytest.approx(delay / 20.5e-6, rel=1e-4)
    assert {"ideal.csv", "ideal-measured.csv", "ignition.png"} <= {
        path.name for path in (tmp_path / "out").iterdir()
    }
    assert "no ignition within 0.01 s" in capsys.readouterr().out

    (tmp_path / "case.yaml").write_text(CASE.replace("600 K", "1300 K"))
    status, results = run(tmp_path, "--eos", "PR", "--resume")
    assert "Reused 1 of 2" in capsys.readouterr().out
    assert results["peng-robinson"]["points"][1]["delay"] < delay


def test_a_failed_point_leaves_the_others(tmp_path, capsys):
    (tmp_path / "case.yaml").write_text(CASE.replace(MIXTURE, "H2:2, O2:1, H2O:20").replace("600 K", "300 K"))
    status, results = run(tmp_path, "--eos", "virial")
    liquid, hot = results["virial"]["points"]
    assert status == 1
    assert "not a gas" in liquid["error"]
    assert hot["delay"] > 0
    assert "1 of 2 points failed" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("AR:7", "XE:7", "No species 'XE'"),
        ("100 bar", "100", "no unit"),
        ("end-time: 10 ms", "criterion: glow", "criterion must be"),
        ("end-time: 10 ms", "fuel: H2", "either the composition"),
        ("end-time: 10 ms", "equivalence-ratio: 2", "goes with a fuel"),
        (f"composition: {MIXTURE}", "fuel: H2O", "needs no oxygen"),
        (f"composition: {MIXTURE}", "fuel: H2\noxidizer: N2", "no oxygen to spare"),
        ("h2o2.yaml", "fluids.yaml", "no reactions"),
    ],
)
def test_a_bad_case_gets_one_message_and_no_files(old, new, message, tmp_path, capsys):
    (tmp_path / "case.yaml").write_text(CASE.replace(old, new))
    assert run(tmp_path, "--eos", "ideal") == (2, None)
    assert message in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
