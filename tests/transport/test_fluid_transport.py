import itertools

import numpy as np
import pytest
from chemicals.interface import Pitzer_sigma
from CoolProp.CoolProp import PropsSI

import nonideal as ni
from nonideal.correlations import esdu

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
PROPERTIES = {"viscosity": "V", "thermal_conductivity": "L"}


@pytest.mark.parametrize(("name", "T", "P"), [("Water", 300, 1e5), ("CO2", 310, 8e6), ("R134a", 350, 1e5)])
def test_coolprops_own_models(name, T, P):
    fluid = ni.Fluid(name, eos="coolprop")
    fluid.TP = T, P
    for attribute, key in PROPERTIES.items():
        assert getattr(fluid, attribute) == pytest.approx(PropsSI(key, "T", T, "P", P, name), rel=1e-7)
    for Q in (0, 1):
        fluid.TQ = 290, Q
        for attribute, key in (PROPERTIES | {"surface_tension": "I"}).items():
            assert getattr(fluid, attribute) == pytest.approx(PropsSI(key, "T", 290, "Q", Q, name), rel=1e-6)


def test_estimate_where_coolprop_has_no_model():
    fluid = ni.Fluid("CO", eos="coolprop")
    fluid.TP = 300, 2e7
    for attribute, key in PROPERTIES.items():  # carbon monoxide is nitrogen's twin
        assert getattr(fluid, attribute) == pytest.approx(PropsSI(key, "T", 300, "P", 2e7, "N2"), rel=0.04)
    isomer = ni.Fluid("1-Butene")  # not in the catalogue, so without Lennard-Jones data
    isomer.TP = 400, 1e5
    assert isomer.viscosity == pytest.approx(PropsSI("V", "T", 400, "P", 1e5, "n-Butane"), rel=0.1)


@pytest.mark.parametrize("eos", ["esdu", "coolprop", "peng-robinson", "van-der-waals"])
def test_nitrous_oxide_follows_esdu_on_the_saturation_line(eos):
    fluid = ni.Fluid("N2O", eos=eos)
    fluid.TQ = 280, 0
    assert fluid.viscosity == pytest.approx(70.0e-6, abs=0.05e-6)
    assert fluid.thermal_conductivity == pytest.approx(0.1001, abs=0.5e-4)
    for name, (Q, phase) in itertools.product(PROPERTIES, enumerate(["liquid", "vapour"])):
        for T in np.linspace(*esdu.temperature_range(f"{phase}_{name}"), 6):
            fluid.TQ = T, Q
            assert getattr(fluid, name) == pytest.approx(getattr(esdu, f"{phase}_{name}")(T), rel=1e-8)
            assert fluid.surface_tension == pytest.approx(esdu.surface_tension(T), rel=1e-12)


@pytest.mark.parametrize("eos", ["ideal", "virial", "coolprop", "peng-robinson"])
@pytest.mark.parametrize("T", [200, 300, 900])
def test_dilute_nitrous_oxide(eos, T):
    fluid = ni.Fluid("N2O", eos=eos)
    fluid.TP = T, 100
    assert fluid.viscosity == pytest.approx(esdu.dilute_gas_viscosity(T), rel=1e-4)
    assert fluid.thermal_conductivity == pytest.approx(esdu.dilute_gas_thermal_conductivity(T), rel=1e-4)


@pytest.mark.parametrize("eos", ["coolprop", "peng-robinson"])
@pytest.mark.parametrize("P", [1e7, 2e7])
def test_nitrous_oxide_is_smooth_from_liquid_to_gas_and_like_carbon_dioxide(eos, P):
    fluid, temperatures = ni.Fluid("N2O", eos=eos), np.arange(240.0, 420.0, 0.5)
    values = []
    for T in temperatures:
        fluid.TP = T, P
        values.append([fluid.viscosity, fluid.thermal_conductivity])
    assert np.abs(np.diff(np.log(values), axis=0)).max() < 0.04
    twin = [PropsSI(key, "T", temperatures[::20] * 304.13 / 309.52, "P", P, "CO2") for key in "VL"]
    assert np.array(values)[::20].T == pytest.approx(np.array(twin), rel=0.33)


@pytest.mark.parametrize(("eos", "coldest"), [("virial", 200), ("SRK", 200), ("PR", 250), ("BWR", 250)])
def test_nitrogen_within_five_percent(eos, coldest):
    fluid = ni.Fluid("N2", eos=eos)
    for T, P in itertools.product([coldest, 275, 300, 500, 700], np.linspace(1e5, 2e7, 9)):
        fluid.TP = T, P
        for attribute, key in PROPERTIES.items():
            assert getattr(fluid, attribute) == pytest.approx(PropsSI(key, "T", T, "P", P, "N2"), rel=0.05)


@pytest.mark.parametrize("eos", ["peng-robinson", "soave-redlich-kwong"])
@pytest.mark.parametrize(
    ("name", "T"), [("Oxygen", 90), ("Methane", 112), ("Propane", 300), ("n-Dodecane", 300)]
)
def test_liquids_do_not_inherit_the_closures_density_error(name, T, eos):
    fluid = ni.Fluid(name, eos=eos)
    fluid.TP = T, 2e6
    for attribute, key in PROPERTIES.items():
        assert getattr(fluid, attribute) == pytest.approx(PropsSI(key, "T", T, "P", 2e6, name), rel=0.3)


@pytest.mark.parametrize(
    ("name", "T", "cause"),
    [
        ("water", 300, "only for hydrocarbons"),
        ("H2", 20, "only for hydrocarbons"),
        ("propane", 120, "below 0.43"),
    ],
)
def test_liquids_that_would_be_wrong_are_refused(name, T, cause):
    fluid = ni.Fluid(name, eos="PR")
    fluid.TP = T, 1e6
    with pytest.raises(ni.StateError, match=cause):
        _ = fluid.viscosity


@pytest.mark.parametrize("name", ["N2O", "CO2"])
def test_two_phases_have_a_surface_tension_and_nothing_else(name):
    fluid = ni.Fluid(name)
    fluid.TQ = 280, 0.5
    assert fluid.surface_tension == pytest.approx(PropsSI("I", "T", 280, "Q", 0, name), rel=0.02)
    for attribute in PROPERTIES:
        with pytest.raises(ni.StateError, match="Set Q to 0 or 1"):
            getattr(fluid, attribute)
    fluid.TP = 320, 1e5
    with pytest.raises(ni.StateError, match="above its critical"):
        _ = fluid.surface_tension


def test_surface_tension_by_corresponding_states():
    fluid = ni.Fluid("iso-octane", eos="PR")
    fluid.TQ = 293.15, 0
    Tc, Pc, _, omega = fluid._substance.parameters.components[0].critical
    assert fluid.surface_tension == pytest.approx(Pitzer_sigma(293.15, Tc, Pc, omega), rel=1e-12)
