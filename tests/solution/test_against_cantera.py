"""The ideal gas and both cubics against Cantera's own phases."""

import cantera as ct
import numpy as np
import pytest
from mechanisms import EVERY_RATE_TYPE, hydrogen_yaml
from numpy.testing import assert_allclose

import nonideal as ni

THERMO = """density enthalpy_mass int_energy_mole entropy_mass gibbs_mole cp_mass cv_mole sound_speed
isothermal_compressibility thermal_expansion_coeff activity_coefficients chemical_potentials concentrations
partial_molar_enthalpies partial_molar_entropies partial_molar_int_energies partial_molar_volumes
standard_gibbs_RT standard_cp_R""".split()  # noqa: SIM905
RATES = """forward_rate_constants reverse_rate_constants equilibrium_constants forward_rates_of_progress
reverse_rates_of_progress creation_rates destruction_rates third_body_concentrations""".split()  # noqa: SIM905
SUMS = """net_rates_of_progress net_production_rates heat_release_rate heat_production_rates delta_enthalpy
delta_gibbs delta_entropy delta_standard_gibbs""".split()  # noqa: SIM905


def assert_same(ours, theirs, names, rtol):
    for name in names:
        expected = getattr(theirs, name)
        # Sums of terms of both signs are compared on the scale of the largest.
        scale = np.max(np.abs(expected)) if name in SUMS else 0.0
        assert_allclose(getattr(ours, name), expected, rtol, max(1e-3 * rtol * scale, 1e-280), err_msg=name)


def random_state(n_species, T, P):
    return T, P, np.random.default_rng(3).random(n_species) ** 4


@pytest.mark.parametrize(
    "infile",
    [
        "gri30.yaml",
        "gri30_ion.yaml",
        "airNASA9.yaml",
        "example_data/ammonia-CO-H2-Alzueta-2023.yaml",
        "example_data/n-hexane-NUIG-2015.yaml",
    ],
)
def test_ideal_equals_cantera(infile):
    ours, theirs = ni.Solution(infile, eos="ideal"), ct.Solution(infile, transport_model=None)
    for T, P in [(700.0, 2e3), (1000.0, 80e5), (2300.0, 900e5)]:
        ours.TPX = theirs.TPX = random_state(ours.n_species, T, P)
        assert_same(ours, theirs, [*THERMO, "partial_molar_cp"], 1e-10)
        if ours.n_reactions:
            assert_same(ours, theirs, RATES + SUMS, 1e-10)


@pytest.mark.parametrize("thermo", ["ideal-gas", "Redlich-Kwong", "Peng-Robinson"])
@pytest.mark.parametrize(("T", "P"), [(750.0, 200e5), (1500.0, 150e5), (2600.0, 400e5)])
def test_every_rate_type_equals_cantera(thermo, T, P):
    text = hydrogen_yaml(thermo, EVERY_RATE_TYPE)
    ours, theirs = ni.Solution(yaml=text, eos=thermo), ct.Solution(yaml=text)
    for gas in (ours, theirs):
        gas.TPX = random_state(gas.n_species, T, P)
        for i in (0, 8, 11):
            gas.set_multiplier(0.3 + i, i)
    assert_same(ours, theirs, THERMO + RATES + SUMS, 1e-10 if thermo == "ideal-gas" else 1e-8)


def test_the_file_decides_the_closure_and_its_constants():
    ours, theirs = ni.Solution("nDodecane_Reitz.yaml"), ct.Solution("nDodecane_Reitz.yaml")
    ours.TPX = theirs.TPX = random_state(100, 1100.0, 80e5)
    assert ours.eos == "redlich-kwong"
    assert_same(ours, theirs, THERMO + RATES + SUMS, 1e-8)


def test_constants_in_the_files_units_serve_an_ideal_phase_too():
    ours = ni.Solution("example_data/co2-thermo.yaml", "CO2-Ideal", eos="RK")  # a(T), in bar and cm³/mol
    theirs = ct.Solution("example_data/co2-thermo.yaml", "CO2-RK")
    ours.TP = theirs.TP = 350.0, 120e5
    assert_same(ours, theirs, THERMO, 1e-8)


BINARY = """
units: {{length: cm, quantity: mol, pressure: bar}}
phases: [{{name: gas, thermo: {model}, species: [CO2, H2O, CH4, N2]}}]
species:
- name: CO2
  composition: {{C: 1, O: 2}}
  thermo: {{model: Shomate, temperature-ranges: [298, 1200, 6000], data: [
    [24.99735, 55.18696, -33.69137, 7.948387, -0.136638, -403.6075, 228.2431],
    [58.16639, 2.720074, -0.492289, 0.038844, -6.447293, -425.9186, 263.6125]]}}
  equation-of-state: {{model: {model}, {CO2}}}
- name: H2O
  composition: {{H: 2, O: 1}}
  thermo: {{model: constant-cp, T0: 300, h0: -241 kJ/mol, s0: 189 J/mol/K, cp0: 34 J/mol/K}}
  equation-of-state: [{{model: {model}, {H2O}}}]
- name: CH4
  composition: {{C: 1, H: 4}}
  thermo: {{model: piecewise-Gibbs, h0: -74.6 kJ/mol,
    data: {{298.15: -130.1 kJ/mol, 600: -190 kJ/mol, 900: -258 kJ/mol}}}}
- name: N2
  composition: {{N: 2}}
  thermo: {{model: constant-cp, cp0: 29 J/mol/K}}
  critical-parameters: {{critical-temperature: 126.2, critical-pressure: 33.9, acentric-factor: 0.04}}
"""


@pytest.mark.parametrize(
    "entries",
    [
        {
            "model": "Redlich-Kwong",
            "CO2": "a: [7.54e7, -4.13e4], b: 27.8, binary-a: {H2O: [7.897e7, -100], CH4: 4e7}",
            "H2O": "a: [1.7458e8, -8e4], b: 18.18",
        },
        {
            "model": "Peng-Robinson",
            "CO2": "a: 3.958e6, b: 26.6, acentric-factor: 0.228, binary-a: {H2O: 4.2e6, N2: 2.5e6}",
            "H2O": "a: 5.998e6, b: 18.97, acentric-factor: 0.344",
        },
    ],
)
def test_binary_a_and_other_thermo_models(entries):
    text = BINARY.format(**entries)
    ours, theirs = ni.Solution(yaml=text), ct.Solution(yaml=text)
    ours.TPX = theirs.TPX = 700.0, 200e5, [0.5, 0.2, 0.2, 0.1]
    assert_same(ours, theirs, THERMO, 1e-8)


def test_kij_equals_binary_a():
    block = "  real-gas: {pairs: [{species: [h2o, N2], kij: 0.3}]}"
    ours = ni.Solution(yaml=hydrogen_yaml("Peng-Robinson", phase_extra=block))
    omega_a = 0.45723552892138
    a = [omega_a * (ct.gas_constant * Tc) ** 2 / Pc for Tc, Pc in [(647.096, 22.064e6), (126.192, 3.3958e6)]]
    entry = (
        f"  equation-of-state: {{model: Peng-Robinson, binary-a: {{H2O: {0.7 * (a[0] * a[1]) ** 0.5}}}}}\n"
    )
    theirs = ct.Solution(yaml=hydrogen_yaml("Peng-Robinson") + entry)
    ours.TPX = theirs.TPX = 700.0, 200e5, "H2O:1, N2:1, H2:0.2"
    assert_same(ours, theirs, ["density", "enthalpy_mass", "cp_mass", "activity_coefficients"], 1e-8)


def test_composition_arithmetic_is_canteras():
    ours, theirs = ni.Solution("gri30.yaml", eos="PR"), ct.Solution("gri30.yaml")
    for gas in (ours, theirs):
        gas.TP = 600.0, 50e5
        gas.set_equivalence_ratio(0.7, "CH4", {"O2": 1, "N2": 3.76}, diluent="CO2", fraction={"diluent": 0.2})
    assert_allclose([ours.T, ours.P, *ours.X], [600.0, 50e5, *theirs.X], 1e-14)
    assert ours.equivalence_ratio() == pytest.approx(theirs.equivalence_ratio())
    assert ours.elemental_mass_fraction("C") == pytest.approx(theirs.elemental_mass_fraction("C"))
    assert_allclose(ours["O2", "CH4"].Y, theirs["O2", "CH4"].Y)
    density = ours.density
    ours.X = "n2: 1 o2:2, AR:1e-1"
    theirs.X = "n2: 1 o2:2, AR:1e-1"
    assert_allclose([ours.T, ours.density, *ours.X], [600.0, density, *theirs.X], 1e-14)
