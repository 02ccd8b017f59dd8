"""An ordinary mistake gets one message and exit status 2, and nothing is written."""

from pathlib import Path

import pytest

from nonideal.cli import main
from nonideal.cli.options import fluid_closure, parse_closures

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture
def refusal(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        before = set(tmp_path.iterdir())
        assert main(arguments) == 2
        assert set(tmp_path.iterdir()) == before
        (message,) = capsys.readouterr().err.splitlines()
        return message

    return run


def test_closures_are_spelled_out_once_each():
    assert parse_closures("PR; ESDU,peng_robinson vdW", fluid_closure) == [
        "peng-robinson",
        "esdu",
        "van-der-waals",
    ]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("engine --eos esdu", "saturated N2O alone"),
        ("motor --eos PR+esdu", "saturated N2O alone"),
        ("compare N2:1,O2:1 --eos esdu", "saturated N2O alone"),
        ("export h2o2.yaml --eos esdu", "saturated N2O alone"),
        ("blowdown --eos esd", "Did you mean 'esdu'?"),
        ("props N2O --T 280K --Q 0 --eos esd", "Did you mean 'esdu'?"),
        ("table N2O --T 280 --Q 0 --eos PR,RK", "one closure"),
        ("rocket --eos ,", "at least one"),
    ],
)
def test_a_wrong_closure(refusal, line, cause):
    message = refusal(*line.split())
    assert message.startswith("Error: --eos")
    assert cause in message


@pytest.mark.parametrize(
    ("example", "right", "wrong", "cause"),
    [
        ("engine_premixed", "42 mm", "42 cm", "line 13: intake: its valves do not fit"),
        ("blowdown_nitrous", "1.5 mm", "1.5 m", "line 16: injector: is wider"),
        ("blowdown_nitrous", "pressurant: helium", "pressurant: heluim", "line 10: tank.pressurant: Unknown"),
        ("motor_imperial", "0.0625 in", "0.0625 m", "line 12: injector: is wider"),
        ("motor_imperial", "oxidizer: N2O", "oxidiser: N20", "Did you mean"),
    ],
)
def test_a_wrong_case(refusal, example, right, wrong, cause):
    text = (EXAMPLES / f"{example}.yaml").read_text(encoding="utf-8")
    Path("case.yaml").write_text(text.replace(right, wrong), encoding="utf-8")
    assert cause in refusal(example.partition("_")[0], "case.yaml")


def test_an_empty_mechanism(refusal):
    Path("empty.yaml").touch()
    assert "no 'phases'" in refusal("export", "empty.yaml")


@pytest.mark.parametrize(
    "line", ["rocket", "table N2 --T 300 --P 1bar", "export h2o2.yaml", "fit N2 --data points.csv"]
)
def test_a_home_folder_without_its_slash(refusal, line):
    assert "no home folder ~results" in refusal(*line.split(), "--out", "~results")


def test_a_species_in_two_columns(refusal):
    Path("states.csv").write_text("T [K],P [bar],X_O2,x_O2,X_N2\n300,1,0.1,0.2,0.8\n")
    assert "more than one column" in refusal("table", "h2o2.yaml", "--states", "states.csv")


def test_a_species_header_without_its_prefix_draws_a_warning(tmp_path, capsys):
    states = tmp_path / "states.csv"
    states.write_text("T [K],P [bar],XO2,X_N2\n300,1,0,1\n300,1,0.2,0.8\n")
    assert main(["table", "h2o2.yaml", "--states", str(states), "--out", str(tmp_path)]) == 0
    assert "line 3: the columns X_... sum to 0.8" in capsys.readouterr().err
