"""`nonideal blowdown` and its case files."""

import json
from pathlib import Path

import numpy as np
import pytest

from nonideal.cli import main
from nonideal.rocket.blowdown_case import BlowdownCase

EXAMPLES = Path(__file__).parents[2] / "examples"
INJECTOR = "injector: {cda: 25 mm^2}\n"
TANK = "tank: {volume: 10 L, mass: 6.6 kg, pressure: 750 psi}\n"


def test_the_built_in_case_compares_closures(tmp_path, capsys):
    assert main(["blowdown", "--eos", "PR,esdu,peng_robinson", "--out", str(tmp_path)]) == 0
    assert "Liquid run-out" in capsys.readouterr().out
    results = json.loads((tmp_path / "summary.json").read_text())["results"]
    assert list(results) == ["peng-robinson", "esdu"]
    assert results["esdu"]["initial_pressure"] == pytest.approx(50.6e5, rel=1e-3)
    trace = np.loadtxt(tmp_path / "esdu.csv", delimiter=",", skiprows=1)
    assert trace[-1, 0] == pytest.approx(results["esdu"]["duration"])
    assert (tmp_path / "blowdown.png").read_bytes().startswith(b"\x89PNG")


def test_a_vessel_runs_ideal_beside_real(tmp_path):
    case = tmp_path / "bottle.yaml"
    case.write_text(
        "fluid: N2\nvessel: {volume: 5 L, temperature: 70 degF, pressure: 300 bar}\nback-pressure: 150 bar\n"
        + INJECTOR
    )
    assert main(["blowdown", str(case), "--out", str(tmp_path / "out")]) == 0
    results = json.loads((tmp_path / "out" / "summary.json").read_text())["results"]
    assert results["ideal"]["initial_mass"] / results["coolprop"]["initial_mass"] == pytest.approx(
        1.14, abs=0.01
    )


def test_the_example_cases():
    run = BlowdownCase.from_file(EXAMPLES / "blowdown_nitrous.yaml").run()
    assert (run.P[0], run.T[0]) == pytest.approx((900 * 6894.757, 294.261), rel=1e-5)
    run = BlowdownCase.from_file(EXAMPLES / "blowdown_hydrogen_fill.yaml").run()
    assert run.P[-1] == pytest.approx(700e5)
    assert run.T_outer_wall[-1] < run.T_wall[-1] < run.T[-1]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (TANK.replace("6.6", "9") + INJECTOR, [], "liquid-full at"),
        (TANK.replace("10 L", "10") + INJECTOR, [], "no unit"),
        (TANK.replace("}", ", temperature: 290 K}") + INJECTOR, [], "either temperature or pressure"),
        (TANK + "injector: {diameter: 1 mm}", [], "either cda, or diameter and cd"),
        (TANK + "injector: {cda: 1 mm^2, model: dier}", [], "Did you mean 'dyer'"),
        (TANK + INJECTOR + "supply: {pressure: 80 bar}", [], "goes with a vessel"),
        (TANK + INJECTOR + "fluid: nitrus oxide", [], "nitrous oxide"),
        (INJECTOR, [], "either a tank"),
        (TANK + INJECTOR, ["--eos", "ideal"], "closure with a liquid"),
        (TANK + INJECTOR, ["--eos", "peng-robinsen"], "peng-robinson"),
    ],
)
def test_a_mistake_gets_one_message_and_no_files(text, options, message, tmp_path, capsys):
    case = tmp_path / "case.yaml"
    case.write_text(text)
    assert main(["blowdown", str(case), "--out", str(tmp_path / "out"), *options]) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
