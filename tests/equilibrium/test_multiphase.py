"""A gas with graphite, against Cantera's Mixture."""

import cantera as ct
import pytest
from mechanisms import solution
from pytest import approx

import nonideal as ni


def burned(module, gas, phi, pair, T, P):
    gas.set_equivalence_ratio(phi, "CH4", "O2:1, N2:3.76")
    mix = module.Mixture([(gas, 2.0), (ct.Solution("graphite.yaml"), 0.01)])
    mix.T, mix.P = T, P
    mix.equilibrate(pair, solver="gibbs", max_steps=5000)
    return mix


@pytest.mark.parametrize(("phi", "pair", "T"), [(0.8, "HP", 300.0), (3.5, "HP", 300.0), (4.0, "TP", 900.0)])
def test_the_ideal_gas_equals_cantera(phi, pair, T):
    ours = burned(ni, solution("gri30.yaml", "ideal"), phi, pair, T, 1e5)
    theirs = burned(ct, ct.Solution("gri30.yaml"), phi, pair, T, 1e5)
    assert ours.species_names == theirs.species_names and (ours.phase_moles(1) > 1e-3) == (phi > 1)
    assert ours.T == approx(theirs.T, rel=1e-6)
    assert ours.species_moles == approx(theirs.species_moles, rel=1e-5, abs=1e-10)


def test_a_real_gas_meets_boudouards_equilibrium_with_fugacities():
    mix = burned(ni, solution("gri30.yaml", "virial"), 6.0, "TP", 1100.0, 200e5)
    gas, graphite = mix.phase(0), mix.phase(1)
    monoxide, dioxide = gas["CO", "CO2"].chemical_potentials
    assert gas.Z > 1.03 and mix.phase_moles(1) > 1e-3
    assert 2 * monoxide - dioxide == approx(graphite.gibbs_mole, abs=1e-8 * ct.gas_constant * gas.T)


def test_other_phases_are_refused():
    with pytest.raises(ni.InputError, match="condensed"):
        ni.Mixture([(solution("gri30.yaml", "ideal"), 1.0), (ct.Solution("h2o2.yaml"), 1.0)])


def test_the_condensed_phase_ends_at_the_result_or_stays_as_it_was():
    gas, graphite = ni.Solution("gri30.yaml", eos="virial"), ct.Solution("graphite.yaml")
    gas.TPX = 900.0, 50e5, "H2:2, O2:1"
    mixture = ni.Mixture([(gas, 1.0), (graphite, 0.0)])
    mixture.equilibrate("TP")
    assert pytest.approx((900.0, 50e5)) == graphite.TP

    gas.TPX = 300.0, 300e5, "H2:1"
    mixture = ni.Mixture([(gas, 1.0), (graphite, 100.0)])
    mixture.T = 60.0
    with pytest.raises(ni.StateError):
        mixture.equilibrate("SP")
    assert pytest.approx((900.0, 50e5)) == graphite.TP


def test_a_setter_that_a_mixture_lacks_is_an_error():
    mix = ni.Mixture([(solution("h2o2.yaml", "ideal"), 1.0)])
    with pytest.raises(AttributeError):
        mix.TP = 2000.0, 1e5
