"""`nonideal props`."""

import json

import pytest

from nonideal.cli import main


def test_closures_side_by_side(capsys, tmp_path):
    closures = "esdu,PR,BWR,virial,berthelot:zakirov-2005"
    assert (
        main(["props", "N2O", "--T", "20 degC", "--Q", "0", "--eos", closures, "--out", str(tmp_path)]) == 0
    )
    printed = capsys.readouterr()
    density = next(line for line in printed.out.splitlines() if "Density" in line).split()
    assert (len(density), float(density[2]), density[5]) == (7, pytest.approx(786.6, abs=0.1), "-")
    assert "virial describes gases only" in printed.err
    results = json.loads((tmp_path / "summary.json").read_text())["results"]
    assert results["esdu"]["P"] == pytest.approx(5060e3, rel=1e-4)
    assert "sound_speed" not in results["esdu"]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["N2O", "--eos", "PR", "--P", "5 MPa", "--D", "50 kg/m3"], "545.869"),
        (["N2O", "--eos", "PR", "--T", "280 K", "--P", "42 bar", "--branch", "vapour"], "gas"),
        (["co2", "--D", "300 kg/m3", "--U", "-9100 kJ/kg"], "liquid-gas-mix"),
    ],
)
def test_other_pairs(capsys, arguments, expected):
    assert main(["props", *arguments]) == 0
    assert expected in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["N2O", "--T", "280 K"], "exactly two"),
        (["N2O", "--T", "280", "--Q", "0"], "--T: '280' has no unit"),
        (["N2O", "--Q", "0", "--H", "1 J/kg"], "not a state pair"),
        (["N2O", "--T", "400 K", "--Q", "0"], "critical point"),
        (["watr", "--T", "300 K", "--Q", "0"], "Did you mean"),
        (["N2O", "--T", "280 K", "--Q", "0", "--eos", ","], "at least one"),
    ],
)
def test_mistakes(capsys, arguments, message):
    assert main(["props", *arguments]) == 2
    assert message in capsys.readouterr().err
