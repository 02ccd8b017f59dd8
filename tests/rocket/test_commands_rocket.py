"""`nonideal rocket` and `nonideal motor`."""

import csv
import json
from pathlib import Path

import pytest

from nonideal.cli import main
from nonideal.rocket import propellant_performance
from nonideal.rocket.motor_case import MotorCase
from nonideal.rocket.performance_case import RocketCase

pytestmark = pytest.mark.filterwarnings("default::nonideal.RangeWarning")
EXAMPLES = Path(__file__).parents[2] / "examples"
MOTOR = (EXAMPLES / "motor_imperial.yaml").read_text(encoding="utf-8")
ROCKET = """
oxidiser: nitrous
fuel: {name: wax, formula: C32H66, heat-of-formation: -231.31 kcal/mol}
of-ratio: 7
chamber-pressure: 500 psi
area-ratio: 5
sweep: {lowest: 2, highest: 8, points: 3}
"""


def run(tmp_path, command, text, eos):
    case = [] if text is None else [str(tmp_path / "case.yaml")]
    if text is not None:
        (tmp_path / "case.yaml").write_text(text, encoding="utf-8")
    return main([command, *case, "--eos", eos, "--out", str(tmp_path / "out")])


def results(tmp_path):
    return json.loads((tmp_path / "out/summary.json").read_text())["results"]


def test_built_in_rocket(tmp_path, capsys):
    assert run(tmp_path, "rocket", None, "ideal") == 0
    assert results(tmp_path)["ideal"]["c_star"] == pytest.approx(1851, rel=1e-3)
    assert "Warning" not in capsys.readouterr().err
    assert (tmp_path / "out/rocket.png").read_bytes().startswith(b"\x89PNG")


def test_rocket_case_with_units_and_a_sooty_sweep(tmp_path, capsys):
    text = ROCKET.replace("wax", "'$wax^{$ [bold]'")  # neither Matplotlib's nor Rich's markup
    assert run(tmp_path, "rocket", text, "ideal,PR") == 0
    direct = propellant_performance("N2O", "paraffin", 7, 500 * 6894.757, 5, eos="PR")
    assert results(tmp_path)["peng-robinson"]["isp_ambient"] == pytest.approx(direct.isp_ambient, rel=1e-5)
    assert capsys.readouterr().err.count("condensed carbon would form, and is left out, at O/F 2.") == 1
    with (tmp_path / "out/ideal.csv").open() as file:
        assert [float(row["O/F [-]"]) for row in csv.DictReader(file)] == [2, 5, 8]


def test_blend_case():
    case = RocketCase.from_file(EXAMPLES / "rocket_ethanol.yaml")
    assert case.fuel.build().density == pytest.approx(829.1, abs=0.1)
    assert case.run("ideal").exit.P == pytest.approx(101325)
    assert RocketCase(**case.model_dump(exclude_none=True)) == case


def test_built_in_motor(tmp_path, capsys):
    assert run(tmp_path, "motor", None, "ideal") == 0
    summary = results(tmp_path)["ideal"]
    assert (summary["tank_eos"], summary["chamber_eos"]) == ("coolprop", "ideal")
    assert 10240 < summary["total_impulse"] < 20480 and summary["designation"].startswith("N")
    assert "Warning" not in capsys.readouterr().err
    assert {path.name for path in (tmp_path / "out").iterdir()} == {
        "summary.json",
        "ideal.csv",
        "ideal.eng",
        "motor.png",
    }


def test_one_word_serves_where_it_can(tmp_path):
    assert run(tmp_path, "motor", MOTOR + "duration: 50 ms\n", "PR,esdu,PR+ideal") == 0
    assert [(one["tank_eos"], one["chamber_eos"]) for one in results(tmp_path).values()] == [
        ("peng-robinson", "peng-robinson"),
        ("esdu", "virial"),
        ("peng-robinson", "ideal"),
    ]
    assert "\nWax_98 98 914 P " in (tmp_path / "out/esdu.eng").read_text()


def test_regression_law_in_other_units():
    assert MotorCase.from_text(MOTOR).grain.build().a == pytest.approx(0.155e-3, rel=1e-3)


@pytest.mark.parametrize(
    ("command", "old", "new", "message"),
    [
        ("rocket", "nitrous", "nitrus", "Did you mean 'nitrous'"),
        ("rocket", "500 psi", "500", "has no unit"),
        ("rocket", "area-ratio: 5", "", "area-ratio or exit-pressure"),
        ("rocket", ", heat-of-formation: -231.31 kcal/mol", "", "heat-of-formation"),
        ("rocket", "C32H66", "Al", "hold Al"),
        ("rocket", "points: 3", "points: 2.5", "points"),
        ("motor", "3.25 in", "1 in", "must exceed"),
        ("motor", "0.49 mm/s", "0.49 m/s", "Check the units"),
        ("motor", "90 %", "90", "out of range"),
        ("motor", "Wax 98", "';'", "some text"),
        ("motor", "4.8 lb", "4.8 kg", "overfilled"),
    ],
)
def test_bad_case(tmp_path, capsys, command, old, new, message):
    text = {"rocket": ROCKET, "motor": MOTOR}[command]
    assert old in text
    assert run(tmp_path, command, text.replace(old, new), "PR") == 2
    error = capsys.readouterr().err
    assert message in error and "case.yaml" in error
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("eos", "message"), [("ideal+ideal", "liquid"), ("PR+", "Unknown"), (",", "at least one")]
)
def test_bad_closures(tmp_path, capsys, eos, message):
    assert run(tmp_path, "motor", None, eos) == 2
    assert message in capsys.readouterr().err
