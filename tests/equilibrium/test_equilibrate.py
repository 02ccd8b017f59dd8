import functools

import cantera as ct
import numpy as np
import pytest
from numpy.testing import assert_allclose

import nonideal as ni
from nonideal.models.registry import closure_names
from nonideal.phases.equilibrium import equilibrate_at

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

PAIRS = ["TP", "HP", "SP", "TV", "UV", "SV"]
METHANE_AIR = "CH4:1, O2:2, N2:7.52"


@functools.cache
def _loaded(mechanism, eos):
    return ni.Solution(mechanism, eos=eos)


def solution(mechanism, eos):
    return _loaded(mechanism, eos).copy()


def held(gas, pair):
    return [getattr(gas, letter if letter in "TP" else letter.lower()) for letter in pair]


def atoms(gas):
    return np.array([[one.composition.get(e, 0.0) for one in gas.species()] for e in gas.element_names])


def assert_at_equilibrium(gas):
    """By the definition: each chemical potential is the sum of its atoms' potentials."""
    present = gas.X > 1e-250
    potentials = gas.chemical_potentials[present] / (ct.gas_constant * gas.T)
    formulas = atoms(gas).T[present]
    assert_allclose(formulas @ np.linalg.lstsq(formulas, potentials)[0], potentials, atol=1e-8)


@pytest.mark.parametrize("pair", PAIRS)
def test_ideal_gas_equals_cantera(pair):
    ours, theirs = solution("gri30.yaml", "ideal"), ct.Solution("gri30.yaml", transport_model=None)
    for gas in (ours, theirs):
        gas.TPX = 1500, 50e5, METHANE_AIR
        gas.equilibrate(pair)
    assert_allclose(ours.TP, theirs.TP, rtol=1e-8)
    assert_allclose(ours.X, theirs.X, rtol=1e-6, atol=1e-12)


@pytest.mark.parametrize("pair", PAIRS)
def test_redlich_kwong_equals_cantera(pair):
    ours, theirs = solution("h2o2.yaml", "RK"), ct.Solution("h2o2.yaml", "ohmech-RK", transport_model=None)
    for gas in (ours, theirs):
        gas.TPX = 2200, 500e5, "H2:2, O2:1.2, H2O:6, AR:3"
    before = held(theirs, pair)
    ours.equilibrate(pair)
    if pair in ("UV", "SV"):  # Cantera's solver for fugacities lacks these, so it checks our T and P
        theirs.TP = ours.TP
    theirs.equilibrate("TP" if pair in ("UV", "SV") else pair, solver="gibbs", rtol=1e-11, max_iter=500)
    assert_allclose(held(theirs, pair), before, rtol=1e-6)
    assert_allclose(ours.TP, theirs.TP, rtol=1e-6)
    assert_allclose(ours.X, theirs.X, rtol=1e-6, atol=1e-12)


def test_fugacity_shifts_methane_reforming():
    gas = ni.Solution("nDodecane_Reitz.yaml", "nDodecane_RK")
    gas.TPX = 1100, 200 * ct.one_atm, "ch4:1, o2:0.2"
    gas.equilibrate("TP")
    assert gas["h2"].X[0] == pytest.approx(0.16642, abs=5e-6)  # Cantera's; the ideal gas gives 0.17344


@pytest.mark.parametrize("eos", closure_names())
def test_every_closure_keeps_its_pair_and_equalises_potentials(eos):
    gas = solution("h2o2.yaml", eos)
    for pair in PAIRS:
        gas.TPX = 1200, 100e5, "H2:2, O2:1.1, N2:4"
        before, elements = held(gas, pair), atoms(gas) @ gas.X / gas.mean_molecular_weight
        gas.equilibrate(pair)
        assert_allclose(held(gas, pair), before, rtol=1e-9)
        assert_allclose(atoms(gas) @ gas.X / gas.mean_molecular_weight, elements, rtol=1e-12)
        assert_at_equilibrium(gas)


@pytest.mark.parametrize(("kind", "pair"), [("Reactor", "UV"), ("ConstPressureReactor", "HP")])
def test_a_reactor_ends_at_equilibrium(kind, pair):
    gas = solution("h2o2.yaml", "PR")
    gas.TPX = 1200, 300e5, "H2:2, O2:1, AR:4"
    reactor = getattr(ni, kind)(gas)
    ct.ReactorNet([reactor]).advance(1.0)
    gas.equilibrate(pair)
    assert_allclose(reactor.phase.TP, gas.TP, rtol=1e-6)
    assert_allclose(reactor.phase.X, gas.X, rtol=1e-5, atol=1e-12)


@pytest.mark.parametrize("mechanism", ["gri30.yaml", "gri30_ion.yaml", "airNASA9.yaml"])
def test_random_mixtures_come_back_from_every_pair(mechanism):
    gas, random = solution(mechanism, "PR"), np.random.default_rng(5)
    formulas = atoms(gas)
    for trial in range(40):
        x = np.zeros(gas.n_species)
        chosen = random.choice(gas.n_species, random.integers(1, 5))
        x[chosen] = (
            random.integers(1, 4, len(chosen)) if trial % 2 else 10 ** random.uniform(-14, 0, len(chosen))
        )
        T = random.uniform(250, 3400)
        equilibrate_at(gas, "TP", T, 10 ** random.uniform(0, 7.5), X=x)
        X, error = gas.X, formulas @ (gas.X / gas.mean_molecular_weight - x / (x @ gas.molecular_weights))
        assert np.all(np.abs(error) <= 1e-9 * np.abs(formulas) @ X / gas.mean_molecular_weight)
        assert_at_equilibrium(gas)
        pair = PAIRS[trial % 5 + 1]
        equilibrate_at(gas, pair, *held(gas, pair), X=x)
        assert_allclose([gas.T, *gas.X], [T, *X], rtol=1e-7, atol=1e-8)


def test_cold_stoichiometric_traces_keep_their_ratio():
    gas = solution("h2o2.yaml", "ideal")
    gas.TPX = 300, 1e3, "H2:2, O2:1"
    gas.equilibrate("TP")
    hydrogen, oxygen = gas["H2", "O2"].X
    assert 0 < oxygen < 1e-25
    assert hydrogen / oxygen == pytest.approx(2, rel=1e-5)
    assert gas["AR"].X[0] == 0


def test_reactants_need_no_state_of_their_own():
    gas, cantera = solution("h2o2.yaml", "ideal"), ct.Solution("h2o2.yaml")
    liquids = -5e6  # J/kg: no gas of H2 and O2 is so cold
    with pytest.raises(ni.StateError):
        gas.HPX = liquids, 70e5, "H2:2.5, O2:1"
    equilibrate_at(gas, "HP", liquids, 70e5, elements={"H": 5, "O": 2})
    cantera.HPX = liquids, 70e5, "H2:0.5, H2O:2"
    cantera.equilibrate("HP")
    assert_allclose([gas.T, *gas.X], [cantera.T, *cantera.X], rtol=1e-6, atol=1e-12)


def test_the_molar_basis_and_canteras_options_change_nothing():
    by_mass, by_mole = solution("gri30.yaml", "virial"), solution("gri30.yaml", "virial")
    by_mole.basis = "molar"
    by_mass.TPX = by_mole.TPX = 700, 100e5, METHANE_AIR
    by_mass.equilibrate("UV")
    by_mole.equilibrate("vu", "gibbs", rtol=1e-6, max_steps=10, log_level=0)
    assert_allclose(by_mole.state, by_mass.state, rtol=1e-9, atol=1e-20)


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda gas: gas.equilibrate("TH"), ni.InputError, "The pairs are"),
        (lambda gas: gas.equilibrate("TP", rtoll=1), ni.InputError, "Did you mean 'rtol'"),
        (lambda gas: gas.equilibrate("TP", solver="newton"), ni.InputError, "Unknown solver"),
        (lambda gas: gas.equilibrate("TP"), ni.StateError, "not a gas"),  # it would be liquid water
        (lambda gas: equilibrate_at(gas, "HP", -1e9, 1e5), ni.StateError, "enthalpy"),
        (lambda gas: equilibrate_at(gas, "HP", np.nan, 1e5), ni.InputError, "finite"),
        (lambda gas: equilibrate_at(gas, "TP", 900, 1e5, elements={"U": 1}), ni.InputError, "No element"),
        (lambda gas: equilibrate_at(gas, "TP", 900, 1e5, elements={"H": -1}), ni.InputError, "negative"),
    ],
)
def test_a_failure_leaves_the_state(call, error, message):
    gas = solution("h2o2.yaml", "virial")
    gas.TPX = 300, 100e5, "H2:2, O2:1"
    before = [*gas.state, gas.P, *gas.fugacities]
    with pytest.raises(error, match=message):
        call(gas)
    assert [*gas.state, gas.P, *gas.fugacities] == before


def test_elements_that_no_species_can_hold_are_refused():
    species = [one for one in ct.Species.list_from_file("gri30.yaml") if one.name in ("CO", "CO2", "O2")]
    gas = ni.Solution(species=species, eos="ideal")
    with pytest.raises(ni.InputError, match="proportions"):
        equilibrate_at(gas, "TP", 2000, 1e5, elements={"C": 2, "O": 1})
    equilibrate_at(gas, "TP", 2000, 1e5, elements={"C": 1, "O": 1})
    assert gas.mole_fraction_dict() == {"CO": 1.0}


def test_a_pair_spelled_backwards_takes_its_values_in_that_order():
    gas = ni.Solution("h2o2.yaml", eos="PR")
    equilibrate_at(gas, "PH", 70e5, 1e6, X="H2:2.5, O2:1")
    assert gas.HP == pytest.approx((1e6, 70e5))
