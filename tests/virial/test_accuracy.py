"""The closure against CoolProp, at states that were not fitted."""

from itertools import pairwise

import cantera as ct
import pytest
from CoolProp.CoolProp import PropsSI
from virial import measure

import nonideal as ni


@pytest.mark.parametrize("name", measure.PERMANENT_GASES)
def test_permanent_gases(name):
    density, cp = measure.domain_errors(name, 300)
    assert 0 < density < 5e-4
    assert cp < 0.01


@pytest.mark.parametrize("name", measure.OTHERS + measure.EXTRAS)
def test_other_fluids(name):
    density, cp = measure.domain_errors(name, 200)
    assert 0 < density < 3e-3
    assert cp < 0.03


def test_methanol_is_as_close_as_documented():
    assert measure.domain_errors("CH3OH", 200, T_max=620)[0] < 0.025


@pytest.mark.parametrize("name", ["H2", "He", "N2"])
def test_storage_tanks(name):
    assert measure.dense_errors(name, 200, 200, 3000)[0] < 2e-3


@pytest.mark.parametrize("name", measure.MIXTURES)
def test_mixtures(name):
    density, _, fugacity = measure.mixture_errors(name, 25)
    assert density < 1.5e-3
    assert fugacity < 0.02


@pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
@pytest.mark.parametrize("T", [250, 300, 600, 2000])
def test_air_against_its_own_reference_equation(T):
    gas = measure.solution()
    gas.TPX = T, 20e6, measure.MIXTURES["air"][0]
    assert gas.density_mole == pytest.approx(PropsSI("Dmolar", "T", T, "P", 20e6, "Air") / 1e3, rel=1.5e-3)


@pytest.mark.parametrize("name", ["Isopentane", "CycloHexane", "Fluorine", "R134a"])
def test_corresponding_states_for_fluids_outside_the_fit(name):
    gas, fluid = measure.by_corresponding_states(name)
    assert "corresponding states" in gas.species_sources[fluid.name]
    density, cp = measure.domain_errors(fluid.name, 100, T_max=2 * fluid.Tc, gas=gas, fluid=fluid)
    assert density < 0.03
    assert cp < 0.07


def test_the_heaviest_alkanes_continue_the_trend():
    gas, departures = measure.solution(), []
    for carbons in range(10, 15):
        gas.TPX = 750, 5e5, {f"nC{carbons}H{2 * carbons + 2}": 1}
        departures.append(1 - gas.Z)
    for lighter, heavier in pairwise(departures):
        assert 1.1 < heavier / lighter < 1.45


def test_virial_is_the_default_and_the_data_load_in_cantera():
    assert ni.Solution("gri30.yaml").eos == "virial"
    assert "nC14H30" in ct.Solution("virial.yaml").species_names
