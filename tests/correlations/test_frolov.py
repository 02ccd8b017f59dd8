"""Frolov's vapour pressures and ideal-gas functions against the paper's tables and CoolProp."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from nonideal import InputError, RangeWarning, StateError
from nonideal.correlations import frolov

pytestmark = pytest.mark.filterwarnings("error::nonideal.RangeWarning")

LIGHT = ["Methane", "Ethane", "n-Propane", "n-Butane"]
HEAVY = [f"n-{stem}ane" for stem in ("Pent", "Hex", "Hept", "Oct", "Non", "Dec", "Undec", "Dodec")]


# Frolov, Kuznetsov and Krueger (2009), Tables 12, 14, 21, 26, 29 and 32, in J/(mol K).
@pytest.mark.parametrize(
    ("species", "printed"),
    [
        ("O2", {300: 29.41031, 800: 33.72712, 1500: 36.54152}),
        ("N2", {300: 29.10518, 1000: 32.63046, 2000: 35.83564}),
        ("H2O", {300: 33.632, 1000: 41.389, 3000: 57.35}),
        ("CO", {280: 29.15, 1000: 33.167, 2700: 37.0}),
        ("CO2", {280: 36.29459, 1000: 54.34419, 3000: 62.16715}),
        ("H2", {300: 29.011, 1000: 30.195, 3000: 37.085}),
    ],
)
def test_printed_heat_capacities(species, printed):
    cp = frolov.ideal_gas_heat_capacity(species, list(printed))
    assert cp / 1000 == pytest.approx(list(printed.values()), rel=7e-5)


@pytest.mark.parametrize(
    ("fluids", "equation", "percent"), [(LIGHT + HEAVY, 32, 1.7), (LIGHT + HEAVY, 35, 1.1), (HEAVY, 38, 1.8)]
)
def test_alkane_heat_capacities_against_coolprop(fluids, equation, percent):
    for fluid in fluids:
        T = np.linspace(298.15, PropsSI("Tmax", fluid), 20)
        reference = 1000 * PropsSI("Cp0molar", "T", T, "Dmolar", 1e-9, fluid)
        assert frolov.ideal_gas_heat_capacity(fluid, T, equation) == pytest.approx(
            reference, rel=percent / 100
        )


@pytest.mark.parametrize("species", ["nC13H28", "nC14H30"])
def test_equations_agree_where_coolprop_has_no_fluid(species):
    T = np.linspace(298.15, 1000, 20)
    for equation in (32, 38):
        cp = frolov.ideal_gas_heat_capacity(species, T, equation)
        assert cp == pytest.approx(frolov.ideal_gas_heat_capacity(species, T), rel=0.014)
    T = frolov.vapour_pressure_range(species, 31)[0]
    assert frolov.vapour_pressure(species, T, 31) == pytest.approx(
        frolov.vapour_pressure(species, T), rel=0.05
    )


@pytest.mark.parametrize(
    ("fluids", "equation", "percent"), [(HEAVY, 29, 0.9), (LIGHT, 30, 1.3), (LIGHT + HEAVY, 31, 2.7)]
)
def test_vapour_pressures_against_coolprop(fluids, equation, percent):
    for fluid in fluids:
        low, high = frolov.vapour_pressure_range(fluid, equation)
        T = np.linspace(
            max(low, PropsSI("T", "P", 1e3, "Q", 0, fluid), PropsSI("Ttriple", fluid)), high - 0.1
        )
        reference = PropsSI("P", "T", T, "Q", 0, fluid)
        assert frolov.vapour_pressure(fluid, T, equation) == pytest.approx(reference, rel=percent / 100)


@pytest.mark.parametrize(
    ("species", "Tc", "pc"),  # Table 2
    [
        ("CH4", 190.53, 4.59797e6),
        ("C2H6", 305.34, 4.87143e6),
        ("C3H8", 369.85, 4.24766e6),
        ("butane", 425.16, 3.796e6),
    ],
)
def test_equation_30_ends_at_the_critical_point(species, Tc, pc):
    assert frolov.vapour_pressure(species, Tc) == pytest.approx(pc, rel=5e-5)


@pytest.mark.parametrize(
    ("fluid", "percent"), [("O2", 0.8), ("N2", 0.4), ("H2O", 0.9), ("CO", 0.1), ("CO2", 0.12), ("H2", 1.1)]
)
def test_enthalpy_and_entropy_are_as_close_to_coolprop_as_cp_is(fluid, percent):
    T = PropsSI("Tmax", fluid)
    for function, key in ((frolov.ideal_gas_enthalpy, "Hmolar"), (frolov.ideal_gas_entropy, "Smolar")):
        cold, hot = PropsSI(key, "T", [298.15, T], "P", 1, fluid)
        assert function(fluid, T) == pytest.approx(1000 * (hot - cold), rel=percent / 100)


def test_the_papers_zero_of_enthalpy():
    equation_302 = 3.45905 * 1000 + 5.03107e-5 * 1000**2 + 6323.26 / np.expm1(6.32326)
    assert frolov.ideal_gas_enthalpy("H2", 1000, T_ref=0) == pytest.approx(8314.4626 * equation_302, rel=2e-6)
    with pytest.raises(StateError, match="from 0 K"):
        frolov.ideal_gas_enthalpy("N2", 1000, T_ref=0)


@pytest.mark.parametrize("name", ["nC7H16", "NC7H16", "n-heptane", "Heptane", "C7H16", "142-82-5"])
def test_any_catalogue_name(name):
    assert frolov.vapour_pressure(name, 371.552) == 101325


def test_limits():
    with pytest.warns(RangeWarning, match=r"Eq\. 29 for nC7H16.*to 371\.552 K"):
        frolov.vapour_pressure("heptane", 450)
    with pytest.warns(RangeWarning, match="298.15 to 1500 K") as caught:
        frolov.ideal_gas_entropy("methane", 2000)
    assert [warning.filename for warning in caught] == [__file__]
    with pytest.raises(StateError, match="critical temperature"):
        frolov.vapour_pressure("methane", 300)
    with pytest.raises(StateError, match="breaks down"):
        frolov.vapour_pressure("dodecane", 200, equation=31)
    with pytest.raises(StateError, match="at 3000 K: its cv"):
        frolov.ideal_gas_heat_capacity("methane", [1000, 3000], equation=32)


@pytest.mark.parametrize(
    ("function", "species", "equation", "message"),
    [
        (frolov.vapour_pressure, "heptan", None, "Did you mean 'heptane'"),
        (frolov.vapour_pressure, "iso-octane", None, "not for iC8H18"),
        (frolov.vapour_pressure, "CH4", 29, "Use equation=30 or 31"),
        (frolov.vapour_pressure, "CH4", 35, "equations 29, 30 and 31"),
        (frolov.vapour_pressure, 300, None, "by name"),
        (frolov.ideal_gas_heat_capacity, "CH4", 38, "no constants for CH4"),
        (frolov.ideal_gas_heat_capacity, "CH4", 29, "equations 32, 35 and 38"),
    ],
)
def test_bad_input(function, species, equation, message):
    with pytest.raises(InputError, match=message):
        function(species, 300, equation)
