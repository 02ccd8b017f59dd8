"""`nonideal table`."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from mechanisms import solution
from numpy.testing import assert_allclose

from nonideal.cli import main


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_a_grid_as_npz(tmp_path):
    assert main(["table", "nitrogen", "--T", "100:400:4", "--P", "1:100:3 bar", "--out", "n2.npz"]) == 0
    saved = np.load(tmp_path / "n2.npz")
    assert saved["density"].shape == (4, 3) and (saved["format"], saved["eos"]) == (1, "coolprop")
    assert_allclose(
        saved["density"].ravel(), PropsSI("D", "T", saved["T"].ravel(), "P", saved["P"].ravel(), "N2"), 1e-8
    )


def test_a_users_states_as_a_spreadsheet_saves_them(tmp_path):
    text = "Run 7\r\nTemperature [°C];p [bar];X_H2;X_n2\r\n26,85;150,5;0,25;0,75\r\n\r\n500;20;1;0\r\n"
    (tmp_path / "in.csv").write_bytes(text.encode("cp1252"))
    assert (
        main(["table", "h2o2.yaml", "--eos", "PR", "--states", "in.csv", "--properties", "sound_speed"]) == 0
    )
    header, *rows = (tmp_path / "results/table/table.csv").read_text(encoding="utf-8-sig").splitlines()
    assert header == "T [K],P [Pa],sound_speed [m/s]"
    gas = solution("h2o2.yaml", "PR")
    for row, state in zip(rows, [(300.0, 150.5e5, "H2:1, N2:3"), (773.15, 20e5, "H2:1")], strict=True):
        gas.TPX = state
        assert_allclose(np.array(row.split(","), float), [gas.T, gas.P, gas.sound_speed], 1e-9)


def test_a_failing_state_is_named_or_skipped(tmp_path, capsys):
    (tmp_path / "in.csv").write_text("T [K],P [bar]\n900,50\n300,50\n")
    arguments = ["table", "water", "--eos", "frolov", "--states", "in.csv", "--out", "out.csv"]
    assert main(arguments) == 2
    assert "in.csv, line 3" in capsys.readouterr().err and not (tmp_path / "out.csv").exists()
    assert main([*arguments, "--skip-failed"]) == 0
    assert (tmp_path / "out.csv").read_text().splitlines()[2].endswith(",,,,,")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["N2", "--T", "300"], "two of"),
        (["N2", "--T", "300", "--P", "1:5"], "no unit"),
        (["N2", "--T", "300:400:10000", "--P", "1:5:10000 bar"], "limit"),
        (["N2", "--T", "300", "--P", "1 bar", "--properties", "densty"], "Did you mean 'density'"),
        (["N2", "--T", "300", "--P", "1 bar", "--out", "a.xlsx"], ".csv or .npz"),
        (["h2o2.yaml", "--T", "300", "--P", "1 bar"], "composition"),
        (["N2", "--states", "in.csv", "--out", "in.csv"], "input"),
    ],
)
def test_mistakes_give_one_message(tmp_path, capsys, arguments, message):
    (tmp_path / "in.csv").write_text("T [K],P [bar]\n900,50\n")
    assert main(["table", *arguments]) == 2
    assert message in capsys.readouterr().err
