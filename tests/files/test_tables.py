"""Reading CSV as people save it, and writing without harm."""

import json

import numpy as np
import pytest

from nonideal.errors import InputError
from nonideal.files import output
from nonideal.files.csv_reader import parse_csv, read_csv
from nonideal.files.quantities import PRESSURE, TEMPERATURE, TIME


@pytest.mark.parametrize(
    "text",
    [
        "T [°C],p [bar]\n20.5,1200.5\n-10,1.234\n",
        "Rig 2, nitrous oxide\n\nT (°C);P (bar)\n20,5;1.200,5\n;\n-10;1,234\n\n",
        'T / degC,p / bar,note\n"20,5","1200,5",first\n-10,"1,234"\n',
        "# logged\nT\tp\n°C\tbar\n20.5\t1.2005E+3\n# pause\n-10\t1.234\n",
        "sep=;\nRun;7\nT_K;p_MPa;id\n293.65;120.05;1\n263.15;0.1234;2\n",
        "T[K]   p[kPa]\n293.65   120050\n263.15   123.4\n",
        "T,p\n20.5 °C,1200.5 bar\n14 degF,123.4 kPa\n",
    ],
)
def test_forms_of_one_table(text):
    table = parse_csv(text, "file")
    assert table.column(TEMPERATURE, "T", "temperature") == pytest.approx([293.65, 263.15])
    assert table.column(PRESSURE, "p", "pressure") == pytest.approx([1200.5e5, 1.234e5])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("p,x\n1,2", "line 2, column 'p': no unit"),
        ("p [K],x\n1,2", "cannot be converted"),
        ("p [bar],x\n1,2\nNaN,3", "line 3.*not a number"),
        ("p [bar],x\n1,2\n#N/A,3", "line 3.*not a number"),
        ("p [bar],x\n1,2\n,3", "line 3.*empty"),
        ("p [bar],x\n-1,2", "out of range"),
        ("p [bar];x\n1,234;2", "ambiguous"),
        ("p [bar];x\n1.234;2", "decimals or thousands"),
        ('p [bar],runs\n1.250,"1,2"', "decimals or thousands"),
        ("p [bar];version\n1,250;2.1", "ambiguous"),
        ("runs\tp [bar]\tx\n1,2\t1.250\t0.5", "decimals or thousands"),
        ("p [bar];x\n1,5;2\n2.5;3", "line 3.*decimal mark"),
        ("p [bar],x\n1,5,2,5", "line 2.*semicolons"),
        ("run,p [bar]\na,1\nTotal,1", "line 3.*not a data point"),
        ("presure [bar],x\n1,2", "Did you mean 'presure'"),
        ("p [bar],p [psi]\n1,2", "more than one"),
        ("1,2\n3,4", "column names"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_csv(text, "file").column(PRESSURE, "p", "pressure")


def test_letter_case_separates_time_from_temperature():
    table = parse_csv("t [ms],T [K]\n2,300", "file")
    assert (table.column(TIME, "t")[0], table.column(TEMPERATURE, "T")[0]) == (0.002, 300)


def test_written_csv_reads_back_and_text_stays_text(tmp_path):
    path = tmp_path / "new" / "out.csv"
    output.write_csv(path, {"name": ["=1+1", 'a,"b"'], "p [Pa]": np.array([1e5 / 3, 2.0])})
    table = read_csv(path)
    assert table.text("name") == ["'=1+1", 'a,"b"']
    assert list(table.column(PRESSURE, "p")) == [1e5 / 3, 2.0]
    assert output.one_line("a\r\nb\x1b") == "a b"


def test_json_is_strict(tmp_path):
    output.write_json(tmp_path / "out.json", {"a": np.array([1.0, np.nan]), "b": np.int64(2)})
    assert json.loads((tmp_path / "out.json").read_text()) == {"a": [1.0, None], "b": 2}


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "out.csv"
    path.write_text("old")
    with pytest.raises(ValueError, match="shorter"):
        output.write_csv(path, {"a": [1, 2], "b": [1]})
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_an_input_is_never_overwritten(tmp_path):
    source, link = tmp_path / "case.yaml", tmp_path / "link.yaml"
    source.write_text("old")
    link.symlink_to(source)
    with pytest.raises(InputError, match="is an input"):
        output.write_text(link, "new", inputs=[None, source])
    assert source.read_text() == "old"


def test_a_suffix_that_is_no_unit_of_the_kind_is_another_column():
    table = parse_csv("pressure_rise,P_kPa,pressure_in,ignition_delay_ms\n0.03,5,7,2\n", "file")
    assert table.column(PRESSURE, "P", "pressure") == pytest.approx([5e3])
    assert table.column(TIME, "ignition delay") == pytest.approx([2e-3])
    with pytest.raises(InputError, match="more than one column"):
        parse_csv("P_Pa,pressure_bar\n1e5,1\n", "file").column(PRESSURE, "P", "pressure")


def test_a_two_byte_code_page_is_not_taken_for_windows_1252(tmp_path):
    path = tmp_path / "table.csv"
    path.write_bytes("感句各碘\nT [K],p [bar]\n300,1\n".encode("gbk"))
    with pytest.raises(InputError, match="line 1: the encoding"):
        read_csv(path)
    path.write_bytes("————————\nT [°C],p [bar]\n20,1\n".encode("cp1252"))
    assert read_csv(path).column(TEMPERATURE, "T") == pytest.approx([293.15])


def test_milliseconds_in_title_case_are_not_megaseconds():
    with pytest.raises(InputError, match="For milli, write ms"):
        parse_csv("T K,Delay Ms\n1000,1.25\n", "file").column(TIME, "delay")


def test_a_unit_both_as_a_suffix_and_in_a_row():
    assert parse_csv("T_K,delay_ms\nK,ms\n1000,2\n", "file").column(TIME, "delay") == pytest.approx([2e-3])


@pytest.mark.parametrize(
    ("text", "bar"),
    [
        ('runs,p [bar],x\n"1,2",1.250,0.5', 1.25),
        ("version;p [bar];x\n2.1;1,250;0,5", 1.25),
        ('p [bar],x\n"1,250","0,5"', 1.25),
        ('p [bar],x\n"1,250",0.5', 1250),
        ("p [bar];x\n1.250;0,5", 1250),
        ("p [bar]\tx\n1.250\t0,5", 1250),
    ],
)
def test_other_columns_settle_the_decimal_mark(text, bar):
    assert parse_csv(text, "file").column(PRESSURE, "p") == pytest.approx([bar * 1e5])


def test_brackets_in_a_species_name_are_no_unit():
    table = parse_csv("T (K),X_CH2,X_CH2(S),X_N2(%)\n300,0.1,0.2,70\n", "states.csv")
    assert (table.names, table.units) == (["T", "X_CH2", "X_CH2(S)", "X_N2"], ["K", "", "", "%"])
