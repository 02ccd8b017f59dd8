"""`compare`, its command, and the accuracy table in the manual."""

import json
import re
from pathlib import Path

import CoolProp.CoolProp as CP
import numpy as np
import pytest
from mechanisms import CLOSURES
from pytest import approx

import nonideal as ni
from nonideal.cli import main

PAGE = (Path(__file__).parents[2] / "docs" / "accuracy.md").read_text(encoding="utf-8")


def test_the_worst_point_is_what_coolprop_gives_there():
    result = ni.compare("N2", ["ideal", "frolov", "PR"], T=(280, 3000), P=(5e4, 2e7))
    assert result.ranking == ["frolov", "peng-robinson", "ideal"]
    worst = result["ideal"].deviations["density"]
    assert worst.worst == approx(100 * (CP.PropsSI("Z", "T", worst.T, "P", worst.P, "N2") - 1), rel=1e-3)
    assert result.outside_range.sum() == (result.T > 2000).sum() * len(result.P) > 0
    assert worst.points + result.outside_range.sum() == 60 * 40
    assert np.isfinite(result["ideal"].maps["density"]).all()


def test_missing_roots_and_saturation_are_counted():
    result = ni.compare("CO2", "frolov,PR,coolprop", T=[250, 280, 400], P=[1e5, 1e7])
    assert result["frolov"].no_root.tolist() == [[False, True], [False, True], [False, False]]
    assert (result["frolov"].no_saturation, result["frolov"].deviations["saturation_pressure"]) == (40, None)
    assert 0.1 < result["peng-robinson"].deviations["saturation_pressure"].mean < 1.5
    assert all(abs(deviation.worst) < 1e-3 for deviation in result["coolprop"].deviations.values())


def test_mixtures():
    wet = ni.compare("Nitrogen[0.9]&Water[0.1]", "ideal", T=[300, 700], P=[1e7])
    assert wet.outside_range.tolist() == [[True], [False]] and not wet.note
    Z = CP.PropsSI("Z", "T|gas", 700, "P", 1e7, "Nitrogen[0.9]&Water[0.1]")
    assert wet["ideal"].deviations["density"].worst == approx(100 * (Z - 1), rel=1e-4)
    assert "estimated" in ni.compare({"N2O": 1, "He": 1}, "PR", T=[400], P=[1e6]).note


def test_the_command(tmp_path, capsys):
    arguments = ["compare", "CO2", "--eos", "frolov,PR", "--T", "250:1500:12", "--P", "0.05:20:8 MPa"]
    assert main([*arguments, "--out", str(tmp_path)]) == 0
    assert "outside CoolProp's range" in capsys.readouterr().out
    summary = json.loads((tmp_path / "summary.json").read_text())
    assert (
        summary["results"]["frolov"]["no_root_points"]
        > 0
        == summary["results"]["peng-robinson"]["no_root_points"]
    )
    assert len((tmp_path / "frolov.csv").read_text().splitlines()) == 1 + 12 * 8
    assert (tmp_path / "compare.png").stat().st_size > 10_000
    assert main(["compare", "tetradecane"]) == 2


@pytest.mark.parametrize(
    "section", re.findall(r"^### .*?(?=^#|\Z)", PAGE, re.MULTILINE | re.DOTALL), ids=lambda s: s[4:12]
)
def test_each_closure_holds_its_stated_figures(section):
    substance, *ranges = re.search(
        r'compare "(.+?)" --T (\d+):(\d+):(\d+) --P "([\d.]+):([\d.]+):(\d+) MPa"', section
    ).groups()
    T_low, T_high, n_T, P_low, P_high, n_P = map(float, ranges)
    rows = re.findall(r"^\| `(.+?)` \|(.*)\|$", section, re.MULTILINE)
    assert {name for name, _ in rows} == set(CLOSURES)
    T, P = np.geomspace(T_low, T_high, int(n_T)), 1e6 * np.linspace(P_low, P_high, int(n_P))
    result = ni.compare(substance, CLOSURES, T=T, P=P)
    for name, cells in rows:
        *figures, no_root = (cell.strip() for cell in cells.split("|"))
        assert int(no_root) == result[name].no_root.sum(), name
        for cell, deviation in zip(figures, result[name].deviations.values(), strict=False):
            stated = [] if cell == "-" else [float(number) for number in cell.split("/")]
            measured = [deviation.mean, abs(deviation.worst)] if deviation else []
            assert measured == approx(stated, rel=0.05, abs=5e-4), (name, cell)  # two digits are printed
