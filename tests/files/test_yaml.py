"""Case files give the same result however they were saved, and mistakes are located."""

from importlib.resources import files
from typing import Literal

import pytest

from nonideal.errors import InputError
from nonideal.files import yaml_limits
from nonideal.files.case import Case, Composition, FileName, Length, Section, Temperature
from nonideal.files.text import decode, read_text
from nonideal.files.yaml_reader import parse_yaml


class Wall(Section):
    inner_diameter: Length
    temperature: Temperature = 300.0
    model: Literal["two-temperature", "equilibrium"] = "equilibrium"


class Sample(Case):
    wall: Wall
    gas: Composition | None = None
    mechanism: FileName = "gri30.yaml"


TEXT = "wall:\n  inner-diameter: 83 mm\n  temperature: 20 °C\ngas: {NO: 1e5, N2: 1.0E+5}\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    path = tmp_path / "case.yaml"
    path.write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    case = Sample.from_file(path)
    assert (case.wall.inner_diameter, case.wall.temperature) == pytest.approx((0.083, 293.15))
    assert case.gas == {"NO": 1e5, "N2": 1e5}


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("имя: давление".encode("cp1251"), "line 1: the encoding"),
        ("a: 20 °C\n".encode() + b"b: \xe9", "mixed"),
        (b"PK\x03\x04rest", "workbook"),
        (b"a: 1\nb: 2\x01", "line 2"),
    ],
)
def test_bytes_that_are_not_our_text(data, cause):
    with pytest.raises(InputError, match=cause):
        decode(data, "file")


def test_missing_and_large_files(tmp_path):
    (tmp_path / "case.yaml").write_text("#" * 101)
    with pytest.raises(InputError, match=r"Did you mean 'case\.yaml'"):
        read_text(tmp_path / "case.yml")
    with pytest.raises(InputError, match="larger than the limit"):
        read_text(tmp_path / "case.yaml", max_bytes=100)


def test_keys_and_choices_in_any_case():
    case = Sample.from_text("Format: 1\nWALL:\n  Inner_Diameter: 1 in\n  model: Two Temperature\n")
    assert case.wall == Wall(inner_diameter=0.0254, model="two-temperature")
    assert Sample.model_validate(case.model_dump()) == case


@pytest.mark.parametrize("text", ["O2:1, N2:3.76", "O2: 1 N2: 3.76", "O2:1;N2:3,76", "O2:1,N2:3.76"])
def test_compositions(text):
    assert Sample(wall=Wall(inner_diameter=1), gas=text).gas == {"O2": 1, "N2": 3.76}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("wall:\n  iner-diameter: 1 m", "line 2: wall.iner-diameter: unknown key.*'inner-diameter'"),
        ("\nwall:\n  model: equilibrium", "line 2: wall.inner-diameter: this key is required"),
        ("wall:\n  inner-diameter: 83", "line 2.*has no unit"),
        ("wall:\n  inner-diameter:", "line 2.*has no value"),
        ("wall:\n  inner-diameter: 1 m\n  model: equilibrum", "line 3.*Did you mean 'equilibrium'"),
        ("wall:\n  inner-diameter: 1 m\n  inner_diameter: 2 m", "line 3.*twice"),
        ("wall: {inner-diameter: 1 m}\ngas: O2:-1", "line 2.*negative"),
        ("wall: 1\nwall: 2", "line 2.*twice"),
        ("wall: 1", "line 1.*indented"),
        ("wall:\n\tmodel: x", "line 2.*tab"),
        ("new-key: 1\nformat: 2", "line 2.*reads format 1"),
        ("wall: !!python/tuple [1]", "line 1.*tag"),
        ("# nothing", "holds no case"),
    ],
)
def test_mistakes_are_located(text, message):
    with pytest.raises(InputError, match=message):
        Sample.from_text(text)


def test_a_named_file_is_found_beside_the_case(tmp_path):
    (tmp_path / "mine.yaml").touch()
    (tmp_path / "case.yaml").write_text(TEXT + "mechanism: mine.yaml", encoding="utf-8")
    assert Sample.from_file(tmp_path / "case.yaml").mechanism == str(tmp_path / "mine.yaml")


def test_aliases_and_merges_work():
    document = parse_yaml("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}", "file")
    assert document.data["b"] == {"p": "1", "q": "3"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[" * 200 + "]" * 200, "nested"),
        ('["]", ' * 200 + "]" * 200, "nested"),
        ("[ # ]\n" * 200 + "]" * 200, "nested"),
        ("- " * 200 + "x", "nested"),
        ("".join(" " * level + "a:\n" for level in range(200)), "nested"),
        ("a0: &a0 [x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}]\n" for i in range(200)), "nested"),
        ("a0: &a0 x\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40)), "aliases"),
        ("a: &a [*a]", "contains itself"),
    ],
    ids=range(8),
)
def test_limits(text, cause):
    with pytest.raises(InputError, match=cause):
        yaml_limits.check_limits(text, "file")


def test_large_mechanisms_pass_without_being_parsed(monkeypatch):
    parsed = []
    monkeypatch.setattr(yaml_limits, "_check_events", lambda text, origin: parsed.append(origin))
    mechanisms = [
        path for path in (files("cantera") / "data").rglob("*.yaml") if path.stat().st_size > 50_000
    ]
    for path in mechanisms:
        yaml_limits.check_limits(read_text(path), path.name)
    assert len(mechanisms) > 5
    assert parsed == []
