"""fluids.yaml against CoolProp, GRI-Mech 3.0, NASA's data and the laws its fits must obey."""

from collections import defaultdict

import cantera as ct
import CoolProp.CoolProp as coolprop
import numpy as np
import pytest
from ruamel.yaml import YAML

from nonideal.data_files import DATA_DIRECTORY

FILE = str(DATA_DIRECTORY / "fluids.yaml")
R = ct.gas_constant
SPECIES = {species.name: species for species in ct.Species.list_from_file(FILE)}
DATA = {name: species.input_data for name, species in SPECIES.items()}
IN_COOLPROP = [name for name in SPECIES if "coolprop" in DATA[name]["identity"]]
GRI = {species.name: species for species in ct.Species.list_from_file("gri30.yaml")}
ALKANES = ["CH4", "C2H6", "C3H8", *(f"nC{n}H{2 * n + 2}" for n in range(4, 15))]


def value(text):
    return float(text.split()[0])


def critical(name, key):
    return value(DATA[name]["critical-parameters"][f"critical-{key}"])


def reference(name):
    return coolprop.AbstractState("HEOS", DATA[name]["identity"]["coolprop"])


def test_one_phase_holds_all_species():
    assert ct.Solution(FILE, "fluids").species_names == list(SPECIES)
    assert len(SPECIES) == 40
    assert {species.thermo.reference_pressure for species in SPECIES.values()} == {ct.one_atm}


def test_nitric_oxide_is_not_false_in_yaml_1_1():
    parser = YAML(typ="safe", pure=True)
    parser.version = (1, 1)
    assert [species["name"] for species in parser.load(DATA_DIRECTORY / "fluids.yaml")["species"]] == [
        *SPECIES
    ]


def test_no_name_means_two_fluids():
    owners = defaultdict(set)
    for name, data in DATA.items():
        for alias in (name, data["identity"]["CAS"], *data["identity"]["names"]):
            owners[alias.lower()].add(name)
    assert {alias: names for alias, names in owners.items() if len(names) > 1} == {}


def test_isomers_have_one_default():
    by_formula = defaultdict(list)
    for name, species in SPECIES.items():
        by_formula[frozenset(species.composition.items())].append(name)
    defaults = [
        [name for name in isomers if DATA[name]["identity"].get("default-isomer")]
        for isomers in by_formula.values()
        if len(isomers) > 1
    ]
    assert sorted(defaults) == [["C2H5OH"], ["nC4H10"], ["nC8H18"]]


def test_nitrous_oxide_has_the_usual_constants():
    assert (critical("N2O", "temperature"), critical("N2O", "pressure")) == (309.52, 7.245)
    assert DATA["N2O"]["critical-parameters"]["acentric-factor"] == 0.162


@pytest.mark.parametrize("name", SPECIES)
def test_thermo_is_continuous_and_tame(name):
    thermo, edges = SPECIES[name].thermo, DATA[name]["thermo"]["temperature-ranges"]
    assert edges[0] < value(DATA[name]["triple-point-temperature"])
    assert edges[-1] == 6000
    for T in edges[1:-1]:
        below, above = T * (1 - 1e-14), T * (1 + 1e-14)
        assert abs(thermo.cp(above) - thermo.cp(below)) < 1e-9 * R
        assert abs(thermo.h(above) - thermo.h(below)) < 1e-9 * R * T
        assert abs(thermo.s(above) - thermo.s(below)) < 1e-9 * R
    cp = np.array([thermo.cp(T) for T in np.geomspace(1, 1e5, 200)])
    assert cp.min() > 2.49 * R
    assert cp.max() < 1.25 * thermo.cp(6000)


@pytest.mark.parametrize("name", IN_COOLPROP)
def test_heat_capacity_matches_coolprop(name):
    state = reference(name)
    state.specify_phase(coolprop.iphase_gas)
    for T in np.geomspace(state.Ttriple(), state.Tmax(), 60):
        state.update(coolprop.DmolarT_INPUTS, 1e-6, T)
        assert SPECIES[name].thermo.cp(T) == pytest.approx(1000 * state.cp0molar(), rel=1.1e-3)


@pytest.mark.parametrize("name", IN_COOLPROP)
def test_fixed_points_match_coolprop(name):
    state = reference(name)
    # The catalogue has the stated critical point, CoolProp the computed one: see heptane and methanol.
    assert critical(name, "temperature") == pytest.approx(state.T_critical(), rel=2.1e-3)
    assert critical(name, "pressure") * 1e6 == pytest.approx(state.p_critical(), rel=0.016)
    assert critical(name, "molar-volume") == pytest.approx(1000 / state.rhomolar_critical(), rel=0.035)
    assert value(DATA[name]["triple-point-temperature"]) == pytest.approx(state.Ttriple(), abs=1e-3)
    assert SPECIES[name].molecular_weight == pytest.approx(1000 * state.molar_mass(), rel=3e-4)
    if name != "CO2":
        state.update(coolprop.QT_INPUTS, 0, value(DATA[name]["boiling-point-temperature"]))
        assert state.p() == pytest.approx(ct.one_atm, rel=1e-3)


def test_fluids_that_sublime_have_no_boiling_point():
    assert [name for name in DATA if "boiling-point-temperature" not in DATA[name]] == ["CO2", "C2H2"]


@pytest.mark.parametrize("name", [name for name in SPECIES if name.upper() in GRI])
def test_thermo_matches_gri30(name):
    ours, theirs = SPECIES[name].thermo, GRI[name.upper()].thermo
    assert ours.h(298.15) == pytest.approx(theirs.h(298.15), abs=1e6 if name == "C3H8" else 5e4)
    assert ours.s(298.15) == pytest.approx(theirs.s(298.15), abs=200)
    for T in (300, 600, 1000, 2000, 3000):
        assert ours.cp(T) == pytest.approx(theirs.cp(T), rel=0.015)


@pytest.mark.parametrize(
    ("name", "in_nasa"), [("CH4", "CH4"), ("N2", "N2"), ("H2O", "H2O"), ("nC7H16", "C7H16,n-heptane")]
)
def test_follows_nasa_when_hot(name, in_nasa):
    nasa = next(s.thermo for s in ct.Species.list_from_file("nasa_gas.yaml") if s.name == in_nasa)
    assert SPECIES[name].thermo.h(298.15) == pytest.approx(nasa.h(298.15), abs=1)
    assert SPECIES[name].thermo.s(298.15) == pytest.approx(nasa.s(298.15), abs=1e-3)
    for T in (3000, 4000, 5000, 6000):
        assert SPECIES[name].thermo.cp(T) == pytest.approx(nasa.cp(T), rel=0.01)


def test_each_methylene_group_adds_the_same():
    """Benson's increments for C-(C)2(H)2; this checks the alkanes that no other oracle has."""
    thermos = [SPECIES[name].thermo for name in ALKANES[3:]]
    assert np.diff([thermo.h(298.15) for thermo in thermos]) == pytest.approx(-20.6e6, abs=1.5e6)
    assert np.diff([thermo.s(298.15) for thermo in thermos]) == pytest.approx(39.4e3, abs=2e3)
    assert np.diff([thermo.cp(300) for thermo in thermos]) == pytest.approx(23.0e3, abs=2.5e3)


def test_viscosity_matches_coolprop():
    gas = ct.Solution(FILE, transport_model="mixture-averaged")
    for name in set(IN_COOLPROP) - {"CO", "N2O", "Ne", "SO2"}:  # CoolProp has no viscosity for these
        state = reference(name)
        state.update(coolprop.PT_INPUTS, 100, 500)
        gas.TPX = 500, 100, {name: 1}
        assert gas.viscosity == pytest.approx(state.viscosity(), rel=0.06), name
