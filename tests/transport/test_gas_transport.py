import gc
import itertools
from concurrent.futures import ThreadPoolExecutor

import cantera as ct
import numpy as np
import pytest
from chemicals.thermal_conductivity import Stiel_Thodos_dense
from chemicals.viscosity import Lorentz_Bray_Clarke
from CoolProp.CoolProp import PropsSI

import nonideal as ni
from nonideal.phases import gas_transport
from nonideal.transport import dense_fluid, kinetic_theory, molecules

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")


def worst_deviations(gas, composition, reference, temperatures, pressures):
    errors = []
    for T, P in itertools.product(temperatures, pressures):
        gas.TPX = T, P, composition
        expected = np.array([PropsSI(key, "T", T, "P", P, reference) for key in "VL"])
        errors.append([gas.viscosity, gas.thermal_conductivity] / expected - 1)
    return np.abs(errors).max(axis=0)


@pytest.mark.parametrize(
    ("file", "eos"),
    [
        ("gri30.yaml", "virial"),
        ("gri30.yaml", "redlich-kwong"),
        ("gri30.yaml", "soave-redlich-kwong"),
        ("gri30.yaml", "coolprop"),
        ("nDodecane_Reitz.yaml", "virial"),
    ],
)
def test_nitrogen_within_five_percent(file, eos):
    temperatures, pressures = [200, 225, 250, 300, 400, 550, 700], np.linspace(1e5, 2e7, 9)
    assert (
        worst_deviations(ni.Solution(file, eos=eos), "N2", "Nitrogen", temperatures, pressures).max() < 0.05
    )


@pytest.mark.parametrize(
    "eos", ["virial", "peng-robinson", "soave-redlich-kwong", "redlich-kwong", "coolprop"]
)
def test_dense_carbon_dioxide(eos):
    gas = ni.Solution("gri30.yaml", eos=eos)
    assert worst_deviations(gas, "CO2", "CO2", [400], [2e7]).max() < 0.1
    assert gas.viscosity == pytest.approx(31.4e-6, rel=0.1)


@pytest.mark.parametrize(("eos", "documented"), [("peng-robinson", 0.09), ("frolov", 0.125)])
def test_nitrogen_under_closures_that_overstate_its_cold_density(eos, documented):
    gas, pressures = ni.Solution("gri30.yaml", eos=eos), np.linspace(1e5, 2e7, 9)
    assert worst_deviations(gas, "N2", "Nitrogen", [250, 300, 400, 700], pressures).max() < 0.05
    assert worst_deviations(gas, "N2", "Nitrogen", [200], pressures).max() < documented


def test_air_as_a_mixture_to_its_documented_accuracy():
    gas, air = ni.Solution("gri30.yaml"), "N2:78.12, O2:20.96, AR:0.92"
    assert worst_deviations(gas, air, "Air", [250, 400, 900, 2000], [1e5, 1e7, 3e7]).max() < 0.075


@pytest.mark.parametrize("file", ["gri30.yaml", "h2o2.yaml"])
def test_ideal_closure_gives_canteras_values(file):
    gas, peer, random = ni.Solution(file, eos="ideal"), ct.Solution(file), np.random.default_rng(1)
    for T in [250, 300, 1000, 2900, 3600]:
        gas.TPX = peer.TPX = T, 1e7, random.random(gas.n_species) ** 8
        assert gas.viscosity == pytest.approx(peer.viscosity, rel=1e-10)
        assert gas.thermal_conductivity == pytest.approx(peer.thermal_conductivity, rel=1e-10)


def test_ideal_closure_warns_where_canteras_fit_goes_astray():
    gas = ni.Solution("gri30.yaml", eos="ideal")
    gas.TPX = 120, 1e4, "N2:1"
    with pytest.warns(ni.RangeWarning, match="outside its range"):
        assert gas.thermal_conductivity > 1.2 * PropsSI("L", "T", 120, "P", 1e4, "N2")


def test_other_closures_continue_the_fit_without_a_step():
    gas = ni.Solution("gri30.yaml", eos="PR")
    assert worst_deviations(gas, "N2", "Nitrogen", [120], [1e4]).max() < 0.07
    for edge in (gas.min_temp, gas.max_temp):
        values = []
        for T in (edge - 1e-6, edge + 1e-6):
            gas.TPX = T, 1e5, "N2:3, CH4:1, H2:1"
            values.append([gas.viscosity, gas.thermal_conductivity])
        assert values[0] == pytest.approx(values[1], rel=1e-7)


@pytest.mark.parametrize(("name", "tolerance"), [("N2", 0.01), ("AR", 0.01), ("CH4", 0.01), ("H2O", 0.05)])
def test_kinetic_theory_is_canteras_model(name, tolerance):
    peer = ct.Solution("gri30.yaml")
    for T in (400, 1000, 2500):
        peer.TPX = T, 1e5, {name: 1}
        molecule = molecules.molecule(peer.species(name).transport, peer.mean_molecular_weight)
        conductivity = kinetic_theory.thermal_conductivity(T, molecule, peer.cp_mole / ct.gas_constant)
        assert kinetic_theory.viscosity(T, molecule) == pytest.approx(peer.viscosity, rel=tolerance)
        assert conductivity == pytest.approx(peer.thermal_conductivity, rel=tolerance)


@pytest.mark.parametrize("r", [0.2, 0.9, 1.8, 2.6])
def test_corrections_against_the_chemicals_package(r):
    fluid = dense_fluid.Scales(Tc=305.3, Vc=0.1458, Zc=0.28, weight=30.07)
    Vc = fluid.Vc / 1e3
    dense, dilute = (
        Lorentz_Bray_Clarke(400, 1e7, volume, [1], [fluid.weight], [fluid.Tc], [fluid.Pc], [Vc])
        for volume in (Vc / r, 1e30)
    )
    conductivity = Stiel_Thodos_dense(400, fluid.weight, fluid.Tc, fluid.Pc, Vc, fluid.Zc, Vc / r, 0)
    assert dense_fluid.excess_viscosity(r, fluid) == pytest.approx(dense - dilute, rel=1e-9)
    assert dense_fluid.excess_thermal_conductivity(r, fluid) == pytest.approx(conductivity, rel=3e-3)


def test_species_without_transport_data():
    gas, peer = ni.Solution("nDodecane_Reitz.yaml"), ct.Solution("gri30.yaml")
    sources = gas_transport.transport_sources(gas)
    assert "fluids.yaml" in sources["n2"]
    assert "estimated" in sources["oh"]
    gas.TPX = peer.TPX = 2500, 1e5, "N2:70, CO2:10, H2O:12, CO:3, OH:2, O2:2, H:0.5, O:0.5"
    assert gas.viscosity == pytest.approx(peer.viscosity, rel=0.02)
    assert gas.thermal_conductivity == pytest.approx(peer.thermal_conductivity, rel=0.03)


def test_custom_element_and_unbounded_thermo():
    text = """
    elements: [{symbol: Gx, atomic-weight: 39.95}]
    phases: [{name: gas, thermo: ideal-gas, elements: [{elements: [Gx]}], species: [G]}]
    species:
    - name: G
      composition: {Gx: 1}
      thermo: {model: constant-cp, cp0: 20786 %s}
      transport: {model: gas, geometry: atom, diameter: 3.33, well-depth: 136.5}
    """
    for bounds in ("", ", T-min: 200, T-max: 2000"):
        gas = ni.Solution(yaml=text % bounds, eos="PR")
        assert worst_deviations(gas, "G", "Argon", [500], [1e5]).max() < 0.03


def test_liquids_warn_or_are_refused():
    gas = ni.Solution("gri30.yaml", eos="PR")
    gas.TPX = 100, 5e6, "CH4:1"
    with pytest.warns(ni.RangeWarning, match="factor of two"):
        assert gas.viscosity > 1e-4
    gas.TPX = 400, 5e6, "H2O:1"
    with pytest.raises(ni.StateError, match="only for hydrocarbons"):
        _ = gas.thermal_conductivity


def test_threads_share_one_model_which_goes_with_its_mechanism():
    gas = ni.Solution("h2o2.yaml", eos="PR")
    gc.collect()
    before = len(gas_transport._MODELS)

    def conductivity(T, gas=gas):
        own = gas.copy()
        own.TPX = T, 1e7, "H2:2, O2:1"
        return own.thermal_conductivity

    temperatures = np.linspace(200, 400, 40)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(conductivity, temperatures)) == list(map(conductivity, temperatures))
    assert len(gas_transport._MODELS) == before + 1
    del gas, conductivity
    gc.collect()
    assert len(gas_transport._MODELS) == before
