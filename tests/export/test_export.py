import cantera as ct
import numpy as np
import pytest
from numpy.testing import assert_allclose

import nonideal as ni
from nonideal.cli import main
from nonideal.models.registry import closure_names

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

THERMO = ["density", "enthalpy_mass", "entropy_mass", "cp_mass", "chemical_potentials"]
RATES = ["forward_rates_of_progress", "reverse_rates_of_progress"]


def assert_same(first, second, names, rtol):
    for name in names:
        assert_allclose(getattr(first, name), getattr(second, name), rtol=rtol, err_msg=name)


def with_block(block):
    gas = ni.Solution(
        yaml="phases:\n- {name: gas, thermo: ideal-gas,"
        " species: [{fluids.yaml/species: [N2, CO2, N2O, 'NO']}],"
        f" real-gas: {block}}}"
    )
    gas.TPX = 500, 150e5, "N2:4, CO2:3, N2O:2, NO:1"
    return gas


@pytest.mark.parametrize(
    ("mechanism", "eos"),
    [
        ("nDodecane_Reitz.yaml", "RK"),  # a(T), in the file's own units
        ("example_data/ammonia-CO-H2-Alzueta-2023.yaml", "PR"),  # rates that depend on pressure
    ],
)
def test_plain_cantera_equals_us(mechanism, eos, tmp_path):
    gas = ni.Solution(mechanism, eos=eos)
    gas.TPX = 1100, 100e5, np.random.default_rng(1).random(gas.n_species)
    gas.write_yaml(tmp_path / "native.yaml")
    cantera = ct.Solution(tmp_path / "native.yaml", transport_model=None)
    assert cantera.thermo_model.lower() == gas.eos
    assert_same(cantera, gas, THERMO + RATES, 1e-10)
    again = ni.Solution(tmp_path / "native.yaml")
    assert again.eos == gas.eos
    assert_same(again, gas, THERMO + RATES, 1e-12)


@pytest.mark.parametrize(
    "block",
    [
        "{closure: PR, pairs: [{species: [N2, CO2], kij: -0.02}, {species: [N2O, N2], kij: 1}]}",
        "{closure: RK, pairs: [{species: [N2, CO2], kij: 0.1}]}",
        "{closure: RK, species: {N2: {a: [1.6 Pa*m^6/mol^2*K^0.5, -1e-3 Pa*m^6/mol^2/K^0.5], b: 27 cm^3/mol},"
        " CO2: {a: [6 Pa*m^6/mol^2*K^0.5, 1e-3 Pa*m^6/mol^2/K^0.5], b: 30 cm^3/mol}}}",
    ],
)
def test_cross_terms_reach_cantera(block):
    gas = with_block(block)
    text = gas.write_yaml()
    assert_same(ct.Solution(yaml=text), gas, THERMO, 1e-10)
    assert_same(ni.Solution(yaml=text), gas, THERMO, 1e-12)


@pytest.mark.parametrize("eos", closure_names())
def test_every_closure_round_trips(eos):
    gas = with_block(f"{{closure: {eos}}}")
    again = ni.Solution(yaml=gas.write_yaml())
    assert (again.eos, again.mixing) == (gas.eos, gas.mixing)
    assert_same(again, gas, THERMO, 1e-13)


def test_mixing_rules_and_printed_constants_round_trip():
    for block in ("{closure: frolov, mixing: linear}", "{closure: berthelot, source: zakirov-2005}"):
        gas = with_block(block)
        assert_same(ni.Solution(yaml=gas.write_yaml()), gas, THERMO, 1e-13)


def test_an_alpha_that_cantera_lacks_goes_in_our_schema():
    gas = with_block("{closure: PR, species: {N2O: {aznar-alpha: [0.6, 0.1, 0.9]}}}")
    with pytest.warns(UserWarning, match="cannot express"):
        text = gas.write_yaml()
    assert ct.Solution(yaml=text).thermo_model == "ideal-gas"
    assert_same(ni.Solution(yaml=text), gas, THERMO, 1e-13)


def test_origins_and_transport_are_kept():
    gas, original = ni.Solution("h2o2.yaml", eos="PR"), ct.Solution("h2o2.yaml")
    cantera = ct.Solution(yaml=gas.write_yaml())
    for species in cantera.species():
        assert gas.species_sources[species.name] in species.input_data["critical-parameters"]["source"]
    assert_allclose(cantera.species_viscosities, original.species_viscosities, rtol=1e-12)


@pytest.mark.filterwarnings("error")
def test_a_custom_element_is_kept():
    gas = ni.Solution(
        eos="RK",
        yaml="""
elements: [{symbol: Hx, atomic-weight: 3.5}]
phases: [{name: gas, thermo: ideal-gas, elements: [Hx]}]
species: [{name: X2, composition: {Hx: 2}, thermo: {model: constant-cp, cp0: 29 J/mol/K}}]
""",
    )
    assert ct.Solution(yaml=gas.write_yaml()).mean_molecular_weight == 7


@pytest.mark.filterwarnings("ignore:.*Cantera:UserWarning")
@pytest.mark.parametrize("eos", ["PR", "RK"])
@pytest.mark.parametrize("P", [1e5, 42e5, 60e5, 300e5])
def test_a_file_of_a_liquid_loads(eos, P):
    gas = with_block(f"{{closure: {eos}}}")
    gas.TPX = 280, P, "N2O:1"
    cantera = ct.Solution(yaml=gas.write_yaml())
    cantera.TD = gas.TD
    assert_allclose(cantera.P, P, rtol=1e-8)


def test_multipliers_are_not_dropped_in_silence():
    gas = ni.Solution("h2o2.yaml", eos="RK")
    gas.set_multiplier(2.0, 0)
    with pytest.warns(UserWarning, match="multipliers"):
        gas.write_yaml()


def test_the_command_writes_a_file_and_never_its_input(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["export", "h2o2.yaml"]) == 0
    written = tmp_path / "h2o2-peng-robinson.yaml"
    assert ct.Solution(written).thermo_model == "Peng-Robinson"

    text = written.read_text()
    assert main(["export", written.name, written.name, "--eos", "RK"]) == 2
    assert "will not be overwritten" in capsys.readouterr().err
    assert written.read_text() == text

    assert main(["export", "h2o2.yaml", "--eos", "virial", "--out", "folder"]) == 0
    assert "take it for an ideal gas" in capsys.readouterr().out
    assert ni.Solution("folder/h2o2-virial.yaml").eos == "virial"
    assert main(["export", "missing.yaml"]) == 2
