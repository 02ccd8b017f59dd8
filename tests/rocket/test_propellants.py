"""The catalogue of propellants against CEA's library and the reference equations."""

import cea
import numpy as np
import pytest

import nonideal as ni
from nonideal.rocket import Propellant, propellant_performance

IN_CEA = ["O2(L)", "N2O4(L)", "H2O2(L)", "H2(L)", "CH4(L)", "C3H8(L)", "CH3OH(L)", "C2H5OH(L)", "RP-1"]
IN_CEA += ["NH3(L)", "N2H4(L)", "CH6N2(L)", "H2O(L)", "(CH2)x(cr)"]
RENAMED = {"paraffin-CEA": "Paraffin", "N2O(g)": "N2O", "GCH4": "CH4"}


@pytest.mark.parametrize("name", [*IN_CEA, *RENAMED])
def test_enthalpy_is_ceas(name):
    ours = Propellant.named(name)
    theirs = cea.Mixture([RENAMED.get(name, name)]).calc_property(cea.ENTHALPY, np.ones(1), ours.temperature)
    assert ours.enthalpy == pytest.approx(theirs, rel=2e-4)


@pytest.mark.parametrize(("name", "fluid"), [("nitrous", "N2O"), ("lox", "O2"), ("methane", "CH4")])
def test_liquids_match_the_reference_equations(name, fluid):
    listed, liquid = Propellant.named(name), ni.Fluid(fluid)
    liquid.TQ = listed.temperature, 0
    computed = Propellant.from_fluid(liquid)
    assert computed.enthalpy == pytest.approx(listed.enthalpy, abs=2e3)
    assert computed.density == pytest.approx(listed.density, rel=1e-3)
    assert computed.elements == pytest.approx(listed.elements)


def test_every_name_finds_itself():
    assert {"N2O", "LOX", "LH2", "methane", "ethanol", "RP-1", "paraffin", "HTPB", "HDPE"} <= {
        *Propellant.names()
    }
    for name in Propellant.names():
        propellant = Propellant.named(name.lower())
        assert propellant.name == name and propellant.source


def test_formula():
    ethanol = Propellant.from_formula("C2H5OH", -277.51e6)
    assert ethanol.elements == pytest.approx({"C": 2 / 46.069, "H": 6 / 46.069, "O": 1 / 46.069})
    assert ethanol.enthalpy == pytest.approx(Propellant.named("ethanol").enthalpy)
    assert ethanol.oxygen_demand == pytest.approx(6 / 46.069)


def test_blend_adds_enthalpy_and_volume_by_mass():
    blend = Propellant.blend({"ethanol": 3, Propellant.named("water"): 1})
    assert blend.enthalpy == pytest.approx(-0.75 * 277.51e6 / 46.069 - 0.25 * 285.83e6 / 18.015)
    assert blend.density == pytest.approx(1 / (0.75 / 785 + 0.25 / 997))
    assert Propellant.blend({"GH2": 1, "water": 1}).density is None


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Propellant.named("parafin"), "Did you mean 'paraffin'"),
        (lambda: Propellant.from_formula("(CH2)4", 0), "not a formula"),
        (lambda: Propellant.from_formula("ch4", 0), "not a formula"),
        (lambda: Propellant.from_formula("C0", 0), "not a formula"),
        (lambda: Propellant.from_formula("Xx2", 0), "not an element"),
        (lambda: Propellant.from_formula("CH4", float("nan")), "finite"),
        (lambda: Propellant.blend({"water": 0}), "above zero"),
        (lambda: Propellant.blend({"water": -1}), "positive"),
        (lambda: propellant_performance("LOX", Propellant.from_formula("Al", 0), 1, 1e6), "hold Al"),
    ],
)
def test_bad_input(make, message):
    with pytest.raises(ni.InputError, match=message):
        make()


@pytest.mark.parametrize("formula", ["C2H50H", "C02"])
def test_a_zero_in_place_of_oxygen(formula):
    with pytest.raises(ni.InputError, match="letter O"):
        Propellant.from_formula(formula, 0.0)


@pytest.mark.parametrize("formula", ["C4H10", "C10H20O", "CH1.05O0.02", "C5H10OH"])
def test_a_zero_in_a_count(formula):
    assert Propellant.from_formula(formula, 0.0).oxygen_demand > 0
