"""Quantities and ranges, against conversion factors worked by hand."""

import pytest

from nonideal.errors import InputError
from nonideal.files import quantities as q

PSI = 0.45359237 * 9.80665 / 0.0254**2


@pytest.mark.parametrize(
    ("kind", "spellings", "expected"),
    [
        (q.LENGTH, ["83 mm", "83MM", "8,3 cm", "8.3e-2 m", "83\xa0mm", "83 000 µm"], 0.083),
        (q.VOLUME, ["10 L", "10 l", "1e4 cm3", "0.01 m³", "10 Liters"], 0.01),
        (q.TEMPERATURE, ["−40 °C", "-40 degF", "-40 c", "-40 DEG F", "233.15 k", "419.67 degR"], 233.15),
        (q.PRESSURE, ["750 psi", "750 PSIA"], 750 * PSI),
        (q.PRESSURE, ["750 psig", "750 psi (g)"], 750 * PSI + 101325),
        (q.PRESSURE, ["-0.5 barg", "51.325 KPA", "0.051325 mpa"], 51325),
        (q.ROTATIONAL_SPEED, ["3000 rpm", "3 000 RPM", "3000 1/min", "50 rev/s"], 3000),
        (q.FRACTION, ["0.8", "80 %", "0,800", 0.8], 0.8),
        (q.Kind("cp", "J/(kg*K)", "", 0, 1e5), ["1 kJ/kg K", "1 kJ/kg-K", "1 kJ/(kg °C)"], 1000),
    ],
)
def test_spellings(kind, spellings, expected):
    assert [q.parse_quantity(text, kind) for text in spellings] == pytest.approx([expected] * len(spellings))


@pytest.mark.parametrize(
    ("kind", "text", "cause"),
    [
        (q.LENGTH, "83", "no unit"),
        (q.LENGTH, "83 bar", "cannot be converted"),
        (q.LENGTH, "-1 m", "out of range"),
        (q.LENGTH, "nan m", "not valid"),
        (q.LENGTH, float("nan"), "out of range"),
        (q.LENGTH, "1e999 m", "too large"),
        (q.LENGTH, "1 m^9^9^9", "not a known unit"),
        (q.PRESSURE, "3 barr", "Did you mean 'bar'"),
        (q.PRESSURE, "20 mPa", "out of range"),
        (q.PRESSURE, "20 mPag", "write MPag"),
        (q.TEMPERATURE, "-300 °C", "out of range"),
        (q.ROTATIONAL_SPEED, "3,000 rpm", "ambiguous"),
        (q.ROTATIONAL_SPEED, "50 Hz", "cannot be converted"),
        (q.ANGLE, "5 %", "cannot be converted"),
    ],
)
def test_refusals(kind, text, cause):
    with pytest.raises(InputError, match=cause):
        q.parse_quantity(text, kind)


def test_ranges():
    assert q.parse_range("0.05:20 MPa", q.PRESSURE) == q.Range(5e4, 2e7)
    assert q.parse_range("1 bar : 2 MPa : 7", q.PRESSURE) == q.Range(1e5, 2e6, 7)
    assert q.parse_range("280:3000", q.TEMPERATURE, default_unit="K") == q.Range(280, 3000)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("280:3000", "no unit"),
        ("300 K", "not a range"),
        ("400:300 K", "lower value"),
        ("300:400:2.5 K", "whole number"),
        ("300:400:1e9 K", "limit"),
    ],
)
def test_bad_ranges(text, cause):
    with pytest.raises(InputError, match=cause):
        q.parse_range(text, q.TEMPERATURE)
