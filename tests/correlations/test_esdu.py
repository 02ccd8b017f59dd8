"""ESDU 91022 against spot values of its tables, CoolProp and thermodynamic identities."""

import warnings

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from nonideal import InputError, RangeWarning, StateError
from nonideal.correlations import esdu

pytestmark = pytest.mark.filterwarnings("error::nonideal.RangeWarning")

NAMES = sorted(set(esdu.__all__) - {"constants", "temperature_range"})
SATURATED = [name for name in NAMES if not name.startswith(("ideal", "dilute"))]


# ESDU 91022, Tables 7.2 to 7.5, with the printed digits.
@pytest.mark.parametrize(
    ("name", "T", "printed", "unit"),
    [
        ("vapour_pressure", 182.33, "87.73", 1e3),
        ("vapour_pressure", 293.15, "5060", 1e3),
        ("liquid_density", 293.15, "786.6", 1),
        ("vapour_density", 293.15, "158.1", 1),
        ("liquid_enthalpy", 250, "-351", 1e3),
        ("latent_heat", 308.15, "64.9", 1e3),
        ("vapour_enthalpy", 280, "-74.6", 1e3),
        ("liquid_heat_capacity", 303.15, "5.143", 1e3),
        ("vapour_heat_capacity", 182.33, "0.7999", 1e3),
        ("vapour_heat_capacity", 303.15, "9.718", 1e3),
        ("liquid_viscosity", 280, "0.0700", 1e-3),
        ("vapour_viscosity", 280, "15.9", 1e-6),
        ("liquid_thermal_conductivity", 280, "100.1", 1e-3),
        ("vapour_thermal_conductivity", 280, "20.6", 1e-3),
        ("surface_tension", 182.33, "24.0", 1e-3),
        ("ideal_gas_heat_capacity", 300, "0.8795", 1e3),
        ("ideal_gas_enthalpy", 300, "1.62", 1e3),
        ("ideal_gas_enthalpy", 1000, "777", 1e3),
        ("dilute_gas_viscosity", 1000, "40.96", 1e-6),
        ("dilute_gas_thermal_conductivity", 1000, "72.61", 1e-3),
    ],
)
def test_printed_values(name, T, printed, unit):
    half_digit = 0.5 * 10 ** -len(printed.partition(".")[2])
    assert getattr(esdu, name)(T) / unit == pytest.approx(float(printed), abs=half_digit)


@pytest.mark.parametrize(
    ("name", "key", "quality", "percent"),
    [
        ("vapour_pressure", "P", 0, 0.40),
        ("liquid_density", "D", 0, 1.2),
        ("vapour_density", "D", 1, 0.8),
        ("liquid_heat_capacity", "C", 0, 3.3),
        ("vapour_heat_capacity", "C", 1, 7.9),
        ("surface_tension", "I", 0, 1.3),
        ("ideal_gas_heat_capacity", "Cp0mass", 1, 0.31),
    ],
)
def test_against_coolprop(name, key, quality, percent):
    T = np.linspace(183.15, 293.15, 111)
    assert getattr(esdu, name)(T) == pytest.approx(
        PropsSI(key, "T", T, "Q", quality, "N2O"), rel=percent / 100
    )


def test_latent_heat_obeys_clapeyron():
    T = np.linspace(183, 295, 15)
    slope = (esdu.vapour_pressure(T + 1e-3) - esdu.vapour_pressure(T - 1e-3)) / 2e-3
    expansion = 1 / esdu.vapour_density(T) - 1 / esdu.liquid_density(T)
    assert esdu.latent_heat(T) == pytest.approx(T * slope * expansion, rel=0.009)  # separate fits


def test_ideal_gas_enthalpy_integrates_the_heat_capacity():
    T = np.linspace(190, 990, 9)
    slope = (esdu.ideal_gas_enthalpy(T + 0.01) - esdu.ideal_gas_enthalpy(T - 0.01)) / 0.02
    assert slope == pytest.approx(esdu.ideal_gas_heat_capacity(T), rel=5e-6)


@pytest.mark.parametrize("name", NAMES)
def test_scalars_and_arrays_agree(name):
    function, T = getattr(esdu, name), np.linspace(*esdu.temperature_range(name), 6)
    scalars = [function(t) for t in T]
    assert {type(value) for value in [*scalars, function(250)]} == {float}
    assert function(T.reshape(2, 3)) == pytest.approx(np.reshape(scalars, (2, 3)), rel=1e-11)
    assert function([]).shape == (0,)


def test_the_phases_meet_at_the_critical_point():
    Tc, pc, rho_c, *_ = esdu.constants()
    assert (Tc, esdu.vapour_pressure(Tc)) == (309.57, pc)
    assert esdu.liquid_density(Tc) == esdu.vapour_density(Tc) == rho_c
    assert esdu.surface_tension(Tc) == 0
    with pytest.raises(StateError, match=r"Eq\. 4\.7 has no value at 309\.57 K"):
        esdu.liquid_heat_capacity(Tc)


@pytest.mark.parametrize("name", SATURATED)
def test_no_saturated_state_above_the_critical_point(name):
    with pytest.raises(StateError, match=r"at 310 K.*critical temperature"):
        getattr(esdu, name)([250, 310])


@pytest.mark.parametrize("name", NAMES)
def test_extrapolation_warns_at_the_callers_line(name):
    with pytest.warns(RangeWarning, match=r"182\.33 to") as caught:
        getattr(esdu, name)(175.0)
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("name", NAMES)
def test_never_nan(name):
    warnings.simplefilter("error")
    warnings.simplefilter("ignore", RangeWarning)
    for T in [*np.geomspace(1e-3, 1e6, 40), 5.24, 309.57]:
        try:
            value = getattr(esdu, name)(T)
        except StateError:
            continue
        assert np.isfinite(value)


def test_bad_input():
    for T in (0.0, -5, np.nan, np.inf, [250, np.nan]):
        with pytest.raises(StateError, match="positive and finite"):
            esdu.dilute_gas_viscosity(T)
    for T in ("280", None, 280j, [[250], [250, 260]]):
        with pytest.raises(InputError, match="numbers in K"):
            esdu.vapour_pressure(T)
    with pytest.raises(InputError, match="Did you mean 'vapour_pressure'"):
        esdu.temperature_range("vapor_pressure")
