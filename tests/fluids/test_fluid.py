"""`Fluid` as a user meets it."""

import copy
import pickle
import warnings

import cantera as ct
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import nonideal as ni
from nonideal.correlations import HeatCapacity, ideal_gas_heat_capacity


@pytest.fixture
def n2o():
    return ni.Fluid("N2O", eos="PR")


def test_the_stable_root_whatever_came_before(n2o):
    for before in (300, 1e5), (200, 1e7):
        n2o.TP = before
        n2o.TP = 280, 42e5
        assert n2o.density == pytest.approx(860.3, abs=0.05)
    n2o.DP = 50, 5e6
    assert n2o.T == pytest.approx(545.87, abs=0.005)


def test_the_metastable_root_on_request(n2o):
    n2o.branch = "vapor"
    n2o.TP = 280, 42e5
    assert (round(n2o.density), n2o.branch, n2o.phase_of_matter) == (134, "vapour", "gas")
    with pytest.raises(ni.StateError, match="no vapour"):
        n2o.TP = 280, 60e5
    with pytest.raises(ni.InputError, match="liquid"):
        n2o.branch = "liqid"


def test_an_inner_loop_is_never_taken_for_a_metastable_root():
    nitrogen = ni.Fluid("N2")
    nitrogen.branch = "vapour"
    for T in np.linspace(70, 115, 46):
        with pytest.raises(ni.StateError):
            nitrogen.TP = T, 3.4e6


@pytest.mark.parametrize("state", [(250, 1e5), (250, 5e6), (305, 7.4e6), (600, 3e7)])
def test_single_phases_match_coolprop(state):
    fluid = ni.Fluid("CO2")
    fluid.TP = state
    expected = PropsSI(["D", "Cpmass", "Cvmass", "A"], "T", state[0], "P", state[1], "CO2")
    assert [fluid.density, fluid.cp, fluid.cv, fluid.sound_speed] == pytest.approx(expected, rel=1e-7)


def test_phases_are_named_as_in_cantera():
    ours, theirs = ni.Fluid("water"), ct.Water()
    states = [
        ("TP", (300, 1e5)),
        ("TP", (500, 1e5)),
        ("TP", (700, 1e5)),
        ("TP", (400, 3e7)),
        ("TQ", (400, 0.4)),
    ]
    for state in states:
        setattr(ours, *state)
        setattr(theirs, *state)
        assert (ours.phase_of_matter, ours.Q) == (theirs.phase_of_matter, pytest.approx(theirs.Q))
        assert ours.h == pytest.approx(theirs.h, abs=5e3)
        assert ours.s == pytest.approx(theirs.s, abs=15)


def test_two_phases(n2o):
    n2o.TQ = 280, 0.25
    both = n2o.saturation(T=280)
    assert (n2o.v, n2o.h) == pytest.approx(
        (0.75 * both.liquid.v + 0.25 * both.vapour.v, both.liquid.h + 0.25 * both.latent_heat), rel=1e-13
    )
    for name in ("cp", "cp_mole", "sound_speed", "isothermal_compressibility", "joule_thomson_coefficient"):
        with pytest.raises(ni.StateError, match="liquid and vapour"):
            getattr(n2o, name)
    assert "liquid-gas-mix" in n2o.report()
    mixture = n2o.fugacity_coefficient
    n2o.Q = 1
    assert n2o.fugacity_coefficient == pytest.approx(mixture, rel=1e-12)
    assert "c_p" in n2o.report()
    with pytest.raises(ni.StateError, match="TQ or PQ"):
        n2o.TP = 280, both.P


@pytest.mark.parametrize("Q", [0, 1])
@pytest.mark.parametrize("pair", ["TD", "UV", "SV", "HP", "DP", "state"])
def test_a_saturated_phase_stays_one_phase(n2o, pair, Q):
    for T in np.linspace(190, 305, 24):
        n2o.TQ = T, Q
        setattr(n2o, pair, getattr(n2o, pair))
        assert n2o.Q == Q


def test_TPQ_and_None(n2o):
    n2o.TPQ = 280, n2o.saturation(T=280).P, 0.5
    n2o.TQ = None, 0.2
    assert n2o.TDQ == (280, n2o.density, 0.2)
    n2o.TPQ = 280, 1e5, 1
    assert n2o.TPQ == (280, 1e5, 1)
    for values in (280, 1e5, 0), (400, 1e5, 0.5):
        with pytest.raises(ni.StateError, match="does not go with"):
            n2o.TPQ = values
    with pytest.raises(ni.StateError, match="saturation line"):
        n2o.Q = 0.5


@pytest.mark.parametrize(
    ("pair", "values", "error"),
    [
        ("TP", (-1, 1e5), ni.InputError),
        ("TP", (300, np.nan), ni.InputError),
        ("TP", (300, "high"), ni.InputError),
        ("TP", 300, ni.InputError),
        ("UV", (1e6, 0), ni.InputError),
        ("TQ", (280, 1.2), ni.InputError),
        ("TPQ", (280, 1e5), ni.InputError),
        ("TQ", (320, 0), ni.StateError),
        ("PQ", (8e6, 0), ni.StateError),
        ("TP", (20, 1e5), ni.StateError),
        ("TD", (300, 5000), ni.StateError),
        ("HP", (-1e9, 1e5), ni.StateError),
        ("SV", (1e9, 1), ni.StateError),
    ],
)
def test_a_failed_setter_changes_nothing(n2o, pair, values, error):
    n2o.TQ = 280, 0.5
    before = n2o.UVQ
    with pytest.raises(error):
        setattr(n2o, pair, values)
    assert n2o.UVQ == before


def test_the_molar_basis(n2o):
    n2o.TQ = 280, 0.5
    saved, h = n2o.state, n2o.enthalpy_mole
    n2o.basis = "molar"
    n2o.HP = h, n2o.P
    assert n2o.Q == pytest.approx(0.5)
    n2o.TP = 400, 1e5
    n2o.state = saved
    assert n2o.TDQ == pytest.approx((280, saved[1] / n2o.mean_molecular_weight, 0.5))


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, lambda one: pickle.loads(pickle.dumps(one))])
@pytest.mark.parametrize("options", [{"eos": "esdu"}, {}, {"eos": "BWR", "ideal_gas": "esdu"}])
def test_copies_are_equal_and_independent(duplicate, options):
    fluid = ni.Fluid("N2O", **options)
    fluid.TQ, fluid.basis = (280, 0.5), "molar"
    twin, before = duplicate(fluid), fluid.HPQ
    assert (twin.HPQ, twin.eos) == (before, fluid.eos)
    twin.TQ = 250, 0.1
    assert fluid.HPQ == before
    twin.TQ = 280, 0.5
    assert twin.HPQ == before


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("n2o", "N2O"),
        (" Nitrous Oxide ", "N2O"),
        ("10024-97-2", "N2O"),
        ("Co", "CO"),
        ("c12h26", "nC12H26"),
        ("Iso-Octane", "iC8H18"),
        ("r134A", "R134a"),
    ],
)
def test_names(typed, name):
    assert ni.Fluid(typed, eos="PR").name == name


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("nitrogn", {}, "(?i)did you mean 'nitrogen'"),
        (None, {}, "name, formula or CAS"),
        ("N2", {"eos": "peng-robinsen"}, "peng-robinson"),
        ("nC14H30", {"eos": "coolprop"}, "CoolProp has no equation.*peng-robinson"),
        ("N2O", {"source": "zakirov-2005"}, "several closures.*berthelot"),
        ("N2O", {"source": "zakirov"}, "zakirov-2005"),
        ("CH4", {"source": "zakirov-2005"}, "only for N2O"),
        ("N2O", {"ideal_gas": 3}, "HeatCapacity"),
        ("R134a", {"ideal_gas": "frolov"}, "constants for R134a"),
        ("N2O", {"ideal_gas": "frolov"}, "esdu"),
    ],
)
def test_bad_arguments(name, options, message):
    with pytest.raises(ni.InputError, match=message):
        ni.Fluid(name, **options)


def test_defaults():
    assert ni.Fluid("nC14H30").eos == "peng-robinson"
    fluid = ni.Fluid("nC14H30", source="Frolov_2009")
    assert fluid.eos == "frolov"
    assert "frolov-2009" in fluid.species_sources["nC14H30"]


@pytest.mark.parametrize("eos", ["ideal", "virial", "frolov"])
def test_a_gas_only_closure_refuses_a_liquid(eos):
    water = ni.Fluid("water", eos=eos)
    water.TP = 373.15, ct.one_atm
    for pair, values in ("TP", (350, ct.one_atm)), ("TQ", (400, 1)), ("TD", (400, 10)):
        with pytest.raises(ni.StateError, match=r"gases only.*peng-robinson"):
            setattr(water, pair, values)
    with pytest.raises(ni.StateError, match="no saturation curve"):
        water.saturation(T=400)
    water.branch = "vapour"
    water.TP = 350, ct.one_atm
    assert water.Z == pytest.approx(1, abs=0.05)


def test_each_cause_warns_once_for_each_object():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for fluid in ni.Fluid("N2O"), ni.Fluid("N2O"):
            for state in (170, 1e3), (175, 1e3), (900, 1e5), (950, 1e5), (400, 2e8):
                fluid.TP = state
    assert [one.category for one in caught] == [ni.RangeWarning] * 6
    assert "triple point" in str(caught[0].message)
    assert caught[0].filename == __file__
    with pytest.warns(ni.RangeWarning, match="mixture"):
        ni.Fluid("air").saturation(T=80)


@pytest.mark.parametrize("eos", ["coolprop", "PR", "virial"])
def test_a_thin_gas_has_canteras_enthalpy_and_entropy(eos):
    fluid, gas = ni.Fluid("N2O", eos=eos), ct.Solution("fluids.yaml")
    fluid.TP = 298.15, 1.0
    gas.TPX = 298.15, 1.0, "N2O:1"
    assert fluid.enthalpy_mole == pytest.approx(gas.enthalpy_mole, abs=10)
    assert fluid.entropy_mole == pytest.approx(gas.entropy_mole, rel=1e-5)


@pytest.mark.parametrize(
    ("name", "choice"),
    [
        ("hexane", "frolov"),
        ("hexane", "frolov-32"),
        ("hexane", "frolov-38"),
        ("N2O", "esdu"),
        ("CO2", "frolov"),
    ],
)
def test_a_selected_ideal_gas(name, choice):
    fluid, usual = ni.Fluid(name, eos="ideal", ideal_gas=choice), ni.Fluid(name, eos="ideal")
    published = ideal_gas_heat_capacity(name, choice)
    usual.TP, fluid.TP = (298.15, 100), (700, 100)
    assert fluid.cp_mole == pytest.approx(published.cp(700), rel=1e-8)
    assert fluid.enthalpy_mole - usual.enthalpy_mole == pytest.approx(published.h(700), rel=1e-8)
    assert fluid.entropy_mole - usual.entropy_mole == pytest.approx(published.s(700), rel=1e-8)


def test_a_users_ideal_gas():
    fluid = ni.Fluid("N2", eos="ideal", ideal_gas=HeatCapacity([(3.5, 0)], [], 100, 600))
    with pytest.warns(ni.RangeWarning, match="ideal-gas cp"):
        fluid.TP = 700, 1e5
    assert fluid.cp_mole == pytest.approx(3.5 * ct.gas_constant)


def test_a_tank_feeds_a_reactor(n2o):
    n2o.TQ = 280, 0
    gas = ni.Solution("gri30.yaml", eos="PR")
    gas.TPX = 800, 1e5, "N2:1"
    reactor = ni.ConstPressureReactor(gas)
    reactor.chemistry_enabled = False
    mass, enthalpy = reactor.mass, reactor.mass * gas.h
    ct.MassFlowController(ni.Reservoir(n2o), reactor, mdot=0.1)
    ct.ReactorNet([reactor]).advance(1.0)
    assert reactor.mass == pytest.approx(mass + 0.1)
    assert reactor.mass * reactor.phase.h == pytest.approx(enthalpy + 0.1 * n2o.h, rel=1e-6)
