"""Our PropsSI, PhaseSI and AbstractState against CoolProp's. Under COOLPROP:: they must agree."""

import CoolProp.CoolProp as CP
import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx

import nonideal as ni
import nonideal.coolprop as ours
from nonideal.coolprop import AbstractState, PhaseSI, PropsSI
from nonideal.coolprop.abstract_state import _METHODS
from nonideal.coolprop.outputs import ARRAY_OUTPUTS

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
AIR = "Nitrogen[0.79]&Oxygen[0.21]"
ALIASES = ["D", "H", "S", "U", "G", "C", "O", "A", "DMOLAR", "Q", "Phase", "V", "L", "Prandtl", "M"]
DERIVATIVES = [
    "d(Hmass)/d(T)|P",
    "d(D)/d(P)|H",
    "d(T)/d(P)|Smolar",
    "d(Gmass)/d(Dmolar)|U",
    "d(P)/d(T)|Dmass",
]


@pytest.mark.parametrize(
    ("fluid", "T", "P"), [("CO2", 350.0, 1e7), ("Water", 300.0, 1e5), ("R134a", 330.0, 1e6)]
)
def test_every_output(fluid, T, P):
    for key in [*ARRAY_OUTPUTS, *ALIASES, *DERIVATIVES]:
        expected = CP.PropsSI(key, "T", T, "P", P, fluid)
        assert PropsSI(key, "T", T, "P", P, f"COOLPROP::{fluid}") == approx(expected, rel=1e-7), key
        assert PropsSI(key, "P", [P, P], "T", T, f"COOLPROP::{fluid}") == approx([expected] * 2, rel=1e-7), (
            key
        )


@pytest.mark.parametrize("fluid", ["Nitrogen", "NitrousOxide", AIR, "R125[0.5]&R32[0.5]"])
@pytest.mark.parametrize("backend", ["IDEAL", "FROLOV", "PENG-ROBINSON"])
def test_enthalpy_and_entropy_are_on_coolprops_reference(backend, fluid):
    for key in ("Hmass", "Smolar", "Umolar", "Dmass"):
        expected = CP.PropsSI(key, "T|gas", 400.0, "P", 10.0, fluid)
        assert PropsSI(key, "T", 400.0, "P", 10.0, f"{backend}::{fluid}") == approx(expected, rel=2e-4)


@pytest.mark.parametrize(
    "pair", ["D T", "H P", "P Smolar", "Dmolar U", "D P", "H S", "D S", "T S", "P U", "D H", "P Q"]
)
def test_input_pairs(pair):
    first, second = pair.split()
    for state in [("T", 260.0, "Q", 0.4)] + [("T", 400.0, "P", 8e6)] * ("Q" not in pair):
        a, b, T, D = CP.PropsSI([first, second, "T", "D"], *state, "CO2")
        assert PropsSI(["T", "D"], first, a, second, b, "COOLPROP::CO2") == approx([T, D], rel=1e-7)
        assert PropsSI("T", second, np.array([b]), first, a, "COOLPROP::CO2") == approx([T], rel=1e-7)


def test_a_closure_gives_what_its_fluid_and_its_solution_give():
    n2, air = ni.Fluid("N2", eos="frolov"), ni.Solution("frolov-species.yaml")
    n2.TP, air.TPX = (300.0, 1e7), (300.0, 1e7, "N2:0.79, O2:0.21")
    assert PropsSI("Dmolar", "T", 300, "P", 1e7, "FROLOV::Nitrogen") == approx(
        1e3 * n2.density_mole, rel=1e-5
    )
    assert PropsSI("Dmolar", "T", [300], "P", 1e7, f"FROLOV::{AIR}") == approx(
        [1e3 * air.density_mole], rel=1e-12
    )
    assert PropsSI("P", "T", 280, "Q", 0, "ESDU::N2O") == approx(ni.correlations.esdu.vapour_pressure(280.0))
    assert PropsSI("D", "T", 300, "P", 1e5, "VIRIAL::Air.mix") == approx(
        CP.PropsSI("D", "T", 300, "P", 1e5, "Air.mix"), 1e-4
    )


@pytest.mark.parametrize(
    "fluid", ["Water", "HEOS::Water", "PR::Water", "SRK::Water", "IF97::Water", "INCOMP::MEG-20%"]
)
def test_coolprops_own_backends_are_untouched(fluid):
    assert PropsSI("D", "T", 300, "P", 1e6, fluid) == CP.PropsSI("D", "T", 300, "P", 1e6, fluid)


def test_other_names_are_coolprops():
    assert ours.PT_INPUTS is CP.PT_INPUTS and ours.HAPropsSI is CP.HAPropsSI
    assert type(AbstractState("PR", "Water")) is CP.AbstractState


def test_constants():
    for key in ("Tcrit", "pcrit", "rhocrit", "M", "Ttriple", "acentric"):
        assert (
            PropsSI(key, "COOLPROP::N2")
            == PropsSI("COOLPROP::N2", key)
            == approx(CP.PropsSI(key, "N2"), 1e-6)
        )
    assert PropsSI("rhomolar_critical", "", 0, "", 0, "REDLICH-KWONG::N2") == approx(
        3 * 3.3958e6 / (8.31446 * 126.192), 1e-4
    )


def test_imposed_phases():
    for arguments in [
        ("T|gas", 280.0, "P", 38e5),
        ("T", 280.0, "P|phase_liquid", 36e5),
        ("T", 280.0, "P", 38e5),
    ]:
        expected = CP.PropsSI("D", *arguments, "N2O")
        assert PropsSI("D", *arguments, "COOLPROP::N2O") == approx(expected, rel=1e-8)
        assert PropsSI("D", arguments[0], [280.0], *arguments[2:], "COOLPROP::N2O") == approx(
            [expected], rel=1e-8
        )


def test_phases():
    for state in [("T", T, "P", P) for T in (100.0, 300.0) for P in (1e5, 1e6, 1e7)] + [
        ("T", 100.0, "Q", 0.0)
    ]:
        assert PhaseSI(*state, "PENG-ROBINSON::N2") == PhaseSI(*state, "N2") == CP.PhaseSI(*state, "N2")
    assert PhaseSI("T", 100.0, "P", 1e6, "FROLOV::N2").startswith("unknown: ")


def test_array_shapes_and_failures():
    states = "T", [300.0, -1.0, 400.0], "P", 1e5
    for output in ("D", ["D", "H"], ["Phase", "D"]):
        assert_allclose(
            PropsSI(output, *states, "COOLPROP::N2"), CP.PropsSI(output, *states, "N2"), 1e-8, strict=True
        )
    with pytest.raises(ValueError, match="temperature"):
        PropsSI("D", "T", [-1.0, -2.0], "P", 1e5, "FROLOV::N2")


def test_a_mixture_that_would_condense_is_refused_unless_a_phase_is_imposed():
    wet = "FROLOV::Nitrogen[0.9]&Water[0.1]"
    with pytest.raises(ValueError, match="H2O would condense"):
        PropsSI("Z", "T", 300.0, "P", 1e5, wet)
    assert PropsSI("Z", "T", [300.0, 400.0], "P", 1e5, wet) == approx([np.inf, 1.0], rel=1e-2)
    assert PropsSI("Z", "T|gas", 300.0, "P", 1e5, wet) == approx(1.0, rel=1e-2)


@pytest.mark.parametrize(
    "state",
    [
        ("T|liquid", 90, "Q", 0.5),
        ("T|gas", 90, "Q", 1),
        ("T|twophase", 90, "D", 100),
        ("T|twophase", 90, "D", 1),
    ],
)
def test_an_imposed_phase_does_not_falsify_the_quality(state):
    assert PropsSI("Q", *state, "COOLPROP::Nitrogen") == approx(CP.PropsSI("Q", *state, "Nitrogen"))
    assert PropsSI("Q", "T", 300, "P", 1e5, "COOLPROP::Nitrogen") == -1


def test_two_phases_cannot_be_imposed_on_a_mixture():
    with pytest.raises(ni.InputError, match="no two-phase states"):
        PropsSI("D", "T|twophase", 80, "P", 1e5, f"FROLOV::{AIR}")


def test_a_list_of_one_output_gives_an_array():
    state = "T", 300, "P", 1e5
    assert PropsSI(["D"], *state, "FROLOV::Nitrogen").shape == CP.PropsSI(["D"], *state, "Nitrogen").shape
    for nothing in ([], None):
        with pytest.raises(ni.InputError):
            PropsSI(nothing, *state, "FROLOV::Nitrogen")


def test_abstract_state_refuses_arguments_of_the_wrong_kind():
    state = AbstractState("FROLOV", "Nitrogen")
    with pytest.raises(ni.InputError, match="two numbers"):
        state.update(CP.PT_INPUTS, None, 300)
    with pytest.raises(ni.InputError, match="iphase_gas"):
        state.specify_phase("gas")


def test_a_changed_reference_state_is_followed():
    ours.set_reference_state("Propane", "NBP")
    try:
        assert PropsSI("H", "P", 101325.0, "Q", 0, "COOLPROP::Propane") == approx(0.0, abs=1e-2)
    finally:
        ours.set_reference_state("Propane", "DEF")
    assert PropsSI("H", "T", 273.15, "Q", 0, "COOLPROP::Propane") == approx(200e3, rel=1e-5)


def test_abstract_state():
    mine, theirs = AbstractState("COOLPROP", "CO2"), CP.AbstractState("HEOS", "CO2")
    for state in (mine, theirs):
        state.update(CP.QT_INPUTS, 0.0, 270.0)
    for name in _METHODS:
        assert getattr(mine, name)() == approx(getattr(theirs, name)(), rel=1e-6), name
    for name, arguments in [
        ("first_partial_deriv", (CP.iHmass, CP.iP, CP.iT)),
        ("first_saturation_deriv", (CP.iDmass, CP.iP)),
        ("first_saturation_deriv", (CP.iHmolar, CP.iT)),
        ("saturated_vapor_keyed_output", (CP.iSmass,)),
        ("keyed_output", (CP.iZ,)),
        ("phase", ()),
    ]:
        assert getattr(mine, name)(*arguments) == approx(getattr(theirs, name)(*arguments), rel=1e-6), name


def test_abstract_state_of_a_mixture():
    mine, theirs = AbstractState("COOLPROP", "Methane&Ethane"), CP.AbstractState("HEOS", "Methane&Ethane")
    for state in (mine, theirs):
        state.set_mass_fractions([0.7, 0.3])
        state.specify_phase(CP.iphase_gas)
        state.update(CP.PT_INPUTS, 8e6, 320.0)
    assert mine.get_mole_fractions() == approx(theirs.get_mole_fractions())
    assert (mine.rhomass(), mine.fugacity(1)) == approx((theirs.rhomass(), theirs.fugacity(1)), rel=1e-5)
    mine.update(CP.HmassP_INPUTS, theirs.hmass(), 8e6)
    assert mine.T() == approx(320.0, abs=0.02)
    with pytest.raises(ni.UnsupportedError, match="HEOS"):
        mine.build_phase_envelope("")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("d", "T", 300, "P", 1e5, "FROLOV::N2"), "letter case"),
        (("D", "T", 300, "T", 300, "FROLOV::N2"), "not a pair"),
        (("D", "T", 300, "Z", 1, "FROLOV::N2"), "cannot be an input"),
        (("Bvirial", "T", 300, "P", 1e5, "FROLOV::N2"), "HEOS"),
        (("D", "T", 300, "P", 1e5, "FROLOV::Nitrogn"), "Did you mean"),
        (("D", "T", 300, "P", 1e5, "FROLOV::Nitrogen[0.7]&Oxygen[0.2]"), "add up to 1"),
        (("D", "T", 300, "P", 1e5, "FROLOV::Nitrogen&Oxygen"), "2 fractions"),
        (("D", "T", 90, "Q", 0, f"PENG-ROBINSON::{AIR}"), "two-phase"),
        (("C", "T", 90, "Q", 0.5, "PENG-ROBINSON::N2"), "liquid and vapour"),
        (("D", "T|steam", 300, "P", 1e5, "FROLOV::N2"), "phases"),
        (("D", "FROLOV::N2"), "two inputs"),
    ],
)
def test_mistakes_are_value_errors(arguments, message):
    with pytest.raises(ValueError, match=message):
        PropsSI(*arguments)
