"""Mechanisms, the YAML schema, and where constants come from."""

import pickle

import cantera as ct
import numpy as np
import pytest
from mechanisms import hydrogen_yaml, solution
from pytest import approx

import nonideal as ni
from nonideal.species.catalogue import identify

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

GAS_PHASES = [
    ("air.yaml", None),
    ("airNASA9.yaml", None),
    ("gri30_highT.yaml", None),
    ("gri30_ion.yaml", None),
    ("h2o2.yaml", "ohmech-RK"),
    ("ohn.yaml", None),
    ("diamond.yaml", "gas"),
    ("methane_pox_on_pt.yaml", "gas"),
    ("ptcombust.yaml", "gas"),
    ("sofc.yaml", "gas"),
    ("SiF4_NH3_mec.yaml", "gas"),
    ("nDodecane_Reitz.yaml", "nDodecane_IG"),
    ("example_data/ammonia-CO-H2-Alzueta-2023.yaml", "baseline"),
    ("dodecane-engine.yaml", "peng-robinson"),
    ("frolov-species.yaml", None),
]


@pytest.mark.parametrize("eos", [None, "frolov", "PR"])
@pytest.mark.parametrize(("infile", "name"), GAS_PHASES)
def test_canteras_mechanisms_load(infile, name, eos):
    gas = ni.Solution(infile, name, eos=eos)
    gas.TPX = 1500.0, 10e5, np.ones(gas.n_species)
    assert gas.Z == approx(1.0, abs=0.03)
    assert np.isfinite(gas.net_production_rates).all() and np.isfinite(gas.partial_molar_cp).all()
    assert list(gas.species_sources) == gas.species_names


def test_a_mechanism_with_no_transport_data_loads():
    gas = ni.Solution("example_data/n-hexane-NUIG-2015.yaml", eos="frolov")
    sources = gas.species_sources
    assert "frolov-2009, nC6H14" in sources["NC6H14"] and "estimated from composition" in sources["C6H13-1"]
    gas.TPX = 900.0, 80e5, "NC6H14:1, O2:9.5, N2:35.7"
    assert 1.02 < gas.Z < 1.04


def test_sources_come_in_the_documented_order():
    sources = solution("gri30.yaml", "PR").species_sources
    assert "fluids.yaml (nitrogen)" in sources["N2"] and "estimated" not in sources["N2"]
    assert "critical-properties.yaml (formaldehyde)" in sources["CH2O"]
    assert "estimated from Lennard-Jones" in sources["OH"]
    assert (
        "mechanism's critical-parameters"
        in ni.Solution(yaml=hydrogen_yaml("ideal-gas"), eos="PR").species_sources["N2"]
    )
    dodecane = solution("nDodecane_Reitz.yaml", "PR")
    assert "redlich-kwong a and b" in dodecane.species_sources["c12h26"]
    assert dodecane.species_critical_points["c12h26"][:2] == approx((658.0, 1.82e6), rel=0.01)


@pytest.mark.parametrize(
    ("name", "composition", "expected"),
    [
        *(
            (name, {"C": 7, "H": 16}, "nC7H16")
            for name in ("nc7h16", "NC7H16", "n-heptane", "C7H16", "N-C7H16")
        ),
        ("IC8H18", {"C": 8, "H": 18}, "iC8H18"),
        ("iso-octane", {"C": 8, "H": 18}, "iC8H18"),
        ("neoC5H12", {"C": 5, "H": 12}, None),
        ("CO", {"C": 1, "O": 1}, "CO"),
        ("Co", {"Co": 1}, None),
        ("NO", {"N": 1, "O": 1}, "NO"),
        ("fuel", {"C": 1, "H": 4}, "CH4"),
        ("CH3OCH3", {"C": 2, "H": 6, "O": 1}, "CH3OCH3"),
    ],
)
def test_species_are_identified_by_composition(name, composition, expected):
    found = identify(name, composition)
    assert (found and found.name) == expected


def test_closure_names_and_defaults():
    names = [ni.Solution("h2o2.yaml", eos=eos).eos for eos in ("Peng_Robinson", "srk", "RK", "FROLOV", None)]
    assert names == ["peng-robinson", "soave-redlich-kwong", "redlich-kwong", "frolov", "virial"]
    text = hydrogen_yaml("ideal-gas", phase_extra="  real-gas: {format: 1, closure: frolov, mixing: linear}")
    assert ni.Solution(yaml=text).mixing == "linear"
    assert ni.Solution(yaml=text, mixing="Geometric_Corrected").mixing == "geometric-corrected"
    assert ni.Solution(yaml=text, eos="PR").mixing is None


def test_a_liquid_first_species_does_not_become_the_initial_state():
    gas = solution("nDodecane_Reitz.yaml", "frolov")
    assert (gas.T, gas.P, gas.mole_fraction_dict()) == (300.0, approx(ct.one_atm), {"o2": 1.0})


def test_a_cubic_phase_that_cantera_refuses_loads(tmp_path):
    (tmp_path / "parts.yaml").write_text(hydrogen_yaml("ideal-gas").replace("critical-parameters", "unused"))
    (tmp_path / "main.yaml").write_text(
        "phases:\n- {name: a, thermo: Peng-Robinson, species: [{parts.yaml/species: all}]}"
    )
    with pytest.raises(ct.CanteraError):
        ct.Solution(tmp_path / "main.yaml")
    assert ni.Solution(tmp_path / "main.yaml").eos == "peng-robinson"


def test_a_cantera_solution_is_copied():
    theirs = ct.Solution("h2o2.yaml", "ohmech-RK")
    theirs.TPX = 1200.0, 100e5, "H2:1, O2:1, H:0.1"
    theirs.set_multiplier(3.0, 2)
    assert ni.Solution(theirs).net_production_rates == approx(theirs.net_production_rates, rel=1e-8)


def test_constants_in_a_files_units_survive_a_copy_and_a_pickle():
    from_file = solution("nDodecane_Reitz.yaml", "PR", name="nDodecane_IG")
    copied = ni.Solution(ct.Solution("nDodecane_Reitz.yaml", "nDodecane_IG"), eos="PR")
    assert copied.species_critical_points == from_file.species_critical_points
    twin = pickle.loads(pickle.dumps(from_file))
    again = ni.Solution(species=twin.species(), eos="PR")
    assert again.species_critical_points == from_file.species_critical_points


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_mechanism_saved_on_windows_loads(tmp_path, encoding):
    text = "description: 25 °C\n" + hydrogen_yaml("Redlich-Kwong")
    (tmp_path / "saved.yaml").write_text(text, encoding=encoding, newline="\r\n")
    assert ni.Solution(tmp_path / "saved.yaml").density == ni.Solution(yaml=text).density


def test_entries_in_the_species_and_in_the_phase_agree():
    entry = "a: 1.2 Pa*m^6/mol^2, b: 30 cm^3/mol, acentric-factor: 0.1"
    in_phase = hydrogen_yaml(
        "ideal-gas", phase_extra=f"  real-gas: {{closure: SRK, species: {{N2: {{{entry}}}}}}}"
    )
    in_species = hydrogen_yaml("ideal-gas") + f"  equation-of-state: {{model: soave-redlich-kwong, {entry}}}"
    first, second = ni.Solution(yaml=in_phase), ni.Solution(yaml=in_species, eos="SRK")
    assert first.Z == second.Z < ni.Solution(yaml=hydrogen_yaml("ideal-gas"), eos="SRK").Z - 1e-3


@pytest.mark.parametrize(
    ("block", "message"),
    [
        ("{closure: frolof}", "Did you mean 'frolov'"),
        ("{closure: PR, mixng: linear}", "Did you mean 'mixing'"),
        ("{closure: PR, mixing: linear}", "single rule"),
        ("{closure: PR, format: 2}", "format 2"),
        ("{closure: PR, source: kaplun}", "no source"),
        ("{closure: PR, species: {N3: {}}}", "not a species"),
        ("{closure: PR, species: {N2: {a: 1, b: 1}}}", "needs a unit"),
        ("{closure: PR, species: {N2: {a: 1 K, b: 1 m^3/kmol}}}", "needs a unit like"),
        ("{closure: PR, species: {N2: {b: 0.03 m^3/kmol}}}", "both a and b"),
        ("{closure: PR, species: {N2: {a: 1 Pa*m^6/mol^2, b: -1 m^3/kmol}}}", "negative"),
        ("{closure: PR, species: {N2: {critical-pressure: 34 Pa}}}", "not plausible"),
        ("{closure: PR, species: {N2: {critical-temperature: nan K}}}", "finite"),
        ("{closure: PR, pairs: [{species: [N2, N2], kij: 0.1}]}", "two different"),
        ("{closure: PR, pairs: [{species: [N2, O2], kij: 12}]}", "between -1 and 1"),
        ("{closure: PR, pairs: [[N2, O2, 0.1]]}", "species: "),
        ("{closure: frolov, mixing: linear, pairs: [{species: [N2, O2], kij: 0.1}]}", "takes no constants"),
        ("frolov", "must be a mapping"),
    ],
)
def test_a_wrong_block_is_refused(block, message):
    with pytest.raises(ni.InputError, match=message):
        ni.Solution(yaml=hydrogen_yaml("ideal-gas", phase_extra=f"  real-gas: {block}"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"infile": "gri3.yaml"}, "Did you mean 'gri30.yaml'"),
        ({"infile": "gri30.yaml", "name": "gri3"}, "no phase 'gri3', only gri30"),
        ({"infile": "graphite.yaml"}, "must be a gas"),
        ({"infile": "gri30.yaml", "closure": "PR"}, "eos="),
        ({"yaml": "phases: ["}, "mechanism"),
        ({}, "one of"),
    ],
)
def test_wrong_arguments_are_refused(arguments, message):
    with pytest.raises(ni.InputError, match=message):
        ni.Solution(**arguments)


def test_a_stated_composition_is_kept_even_if_it_is_the_liquid_first_species():
    text = "phases: [{name: p, thermo: ideal-gas, species: [{h2o2.yaml/species: [H2O, N2]}], state: %s}]"
    stated = text % "{T: 300, P: 1e6, X: {H2O: 1}}"
    assert ni.Solution(yaml=stated, eos="PR").mole_fraction_dict() == {"H2O": 1.0}
    assert ni.Solution(ct.Solution(yaml=stated), eos="PR").mole_fraction_dict() == {"H2O": 1.0}
    assert ni.Solution(yaml=text % "{T: 300, P: 1e6}", eos="PR").mole_fraction_dict() == {"N2": 1.0}


def test_canteras_parts_are_never_dropped():
    theirs = ct.Solution("h2o2.yaml")
    built = ni.Solution(species=theirs.species(), reactions=theirs.reactions(), eos="ideal")
    assert built.n_reactions == theirs.n_reactions
    for parts in [{"thermo": "Peng-Robinson"}, {"reactions": theirs.reactions()[:2]}]:
        with pytest.raises(ni.InputError, match="goes with species="):
            ni.Solution("h2o2.yaml", **parts)
