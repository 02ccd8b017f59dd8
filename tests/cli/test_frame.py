"""What every command shares: help, errors, warnings, tables and the result folder."""

import json
import subprocess
import sys
import warnings
from importlib import metadata

import pytest

from nonideal.cli import main
from nonideal.cli.commands import engine
from nonideal.cli.console import Line, print_side_by_side
from nonideal.cli.results import ResultFolder
from nonideal.errors import InputError, RangeWarning


def test_version(capsys):
    assert main(["--version"]) == 0
    assert capsys.readouterr().out == f"nonideal {metadata.version('nonideal')}\n"


def test_help_imports_no_command():
    code = "import sys; from nonideal.cli import main; main(['--help']); print(*sys.modules, file=sys.stderr)"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert "four-stroke" in run.stdout
    assert not {"nonideal.cli.commands.engine", "matplotlib", "pint", "pydantic"} & set(run.stderr.split())


def test_an_unknown_command_is_a_usage_error(capsys):
    assert main(["engin"]) == 2
    assert "No such command" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("error", "message"),
    [(InputError("bad [bar]"), "bad [bar]"), (PermissionError(13, "Denied", "a.csv"), "a.csv: Denied.")],
)
def test_warnings_and_errors_are_one_line_each(monkeypatch, capsys, error, message):
    def command():
        warnings.warn("too\n  hot", RangeWarning, stacklevel=1)
        warnings.warn("too hot", RangeWarning, stacklevel=1)
        raise error

    monkeypatch.setattr(engine, "command", command)
    assert main(["engine"]) == 2
    assert capsys.readouterr().err == f"Warning: too hot\nError: {message}\n"


def test_a_wide_table_keeps_its_numbers_whole(capsys):
    results = {f"closure-{index}": {"p": 1234567.0} for index in range(12)} | {"last": {"p": None}}
    print_side_by_side("", [Line("p", "Pressure", "bar", 1e-5, ".5f"), Line("absent", "Absent")], results)
    assert capsys.readouterr().out.split()[-15:] == ["Pressure", "bar", *["12.34567"] * 12, "-"]


def test_result_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ResultFolder("engine", None).write_summary({"ideal": {"p": 1.0}})
    summary = tmp_path / "results" / "engine" / "summary.json"
    assert json.loads(summary.read_text())["results"] == {"ideal": {"p": 1.0}}
    with pytest.raises(InputError, match="is a file"):
        ResultFolder("engine", summary / "inner")
    with pytest.raises(InputError, match="is an input"):
        ResultFolder("engine", None, inputs=[summary])
