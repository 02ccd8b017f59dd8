"""The papers' closures away from the papers' substances: fallbacks, mixing rules and entries."""

import cantera as ct
import numpy as np
import pytest

import nonideal as ni
from nonideal.cli import main
from nonideal.models.registry import closure_names

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

CLOSURES = ["vdW", "berthelot", "dieterici", "HK", "BB", "BWR", "starling", "MH", "kaplun-2", "kaplun-3"]
R = ct.gas_constant


def phase(eos, names, **block):
    entry = {"name": "gas", "thermo": "ideal-gas", "species": [{"fluids.yaml/species": names}]}
    return ni.Solution(yaml=f"phases: [{entry | {'real-gas': {'closure': eos, **block}}}]")


@pytest.mark.parametrize("mechanism", ["gri30.yaml", "nDodecane_Reitz.yaml"])
@pytest.mark.parametrize("eos", CLOSURES)
def test_every_species_at_300_bar(mechanism, eos):
    gas = ni.Solution(mechanism, eos=eos)
    for name in gas.species_names:
        for T in 1500, 3500:
            gas.TPX = T, 300e5, {name: 1}
            assert 0.5 < gas.Z < 2.2, name
            assert np.isfinite(gas.fugacity_coefficients).all(), name


@pytest.mark.parametrize("eos", CLOSURES)
def test_explosion_conserves_energy_and_ends_near_the_virial_closure(eos):
    pressures = []
    for closure in eos, "virial":
        gas = ni.Solution("h2o2.yaml", eos=closure)
        gas.TPX = 1100, 100e5, "H2:2, O2:1, N2:3.76"
        energy, reactor = gas.int_energy_mass, ni.Reactor(gas)
        ct.ReactorNet([reactor]).advance(0.01)
        assert reactor.T > 3000
        assert reactor.phase.int_energy_mass == pytest.approx(energy, rel=1e-5)
        pressures.append(reactor.phase.P)
    assert pressures[0] == pytest.approx(pressures[1], rel=0.03)


@pytest.mark.parametrize(
    ("eos", "borrower", "lender"), [("BB", "Ar", "N2"), ("BWR", "C3H6", "N2O"), ("kaplun-3", "N2", "O2")]
)
def test_borrowed_constants_obey_corresponding_states(eos, borrower, lender):
    Z = []
    for name in borrower, lender:
        fluid, critical = ni.Fluid(name, eos=eos), ni.Fluid(name, eos="vdW")
        fluid.TP = 1.3 * critical.critical_temperature, 2 * critical.critical_pressure
        Z.append(fluid.Z)
    assert Z[0] == pytest.approx(Z[1], rel=1e-8)
    assert f"corresponding states from {lender};" in ni.Fluid(borrower, eos=eos).species_sources[borrower]


@pytest.mark.parametrize("eos", ["HK", "BB", "BWR", "starling", "MH", "kaplun-2", "kaplun-3"])
def test_mixture_density_is_near_the_virial_closures(eos):
    gas, reference = (phase(closure, ["CH4", "N2", "CO2"]) for closure in (eos, "virial"))
    gas.TPX = reference.TPX = 350, 50e5, "CH4:5, N2:2, CO2:3"
    assert pytest.approx(reference.Z, abs=0.02) == gas.Z


@pytest.mark.parametrize("eos", CLOSURES)
def test_kij_weakens_only_the_unlike_attraction(eos):
    plain, weaker = (
        phase(eos, ["CH4", "CO2"]),
        phase(eos, ["CH4", "CO2"], pairs=[{"species": ["CH4", "CO2"], "kij": 0.1}]),
    )
    plain.TPX = weaker.TPX = 320, 50e5, "CO2:1"
    assert pytest.approx(plain.Z, rel=1e-12) == weaker.Z
    plain.TPX = weaker.TPX = 320, 50e5, "CH4:1, CO2:1"
    assert 0.005 < weaker.Z - plain.Z < 0.03


@pytest.mark.parametrize("eos", ["berthelot", "dieterici"])
def test_one_fluid_mixing(eos):
    unit = "Pa*m^6*K/kmol^2" if eos == "berthelot" else "Pa*m^6/kmol^2"
    species = {
        "N2": {"a": f"1e5 {unit}", "b": "0.03 m^3/kmol"},
        "O2": {"a": f"9e5 {unit}", "b": "0.05 m^3/kmol"},
    }
    gas = phase(eos, ["N2", "O2"], species=species)
    gas.TPX = 700, 200e5, "N2:1, O2:1"
    a, b, T, v = 4e5, 0.04, gas.T, gas.volume_mole
    ideal_part = R * T / (v - b)
    expected = ideal_part - a / (T * v**2) if eos == "berthelot" else ideal_part * np.exp(-a / (R * T * v))
    assert expected == pytest.approx(200e5, rel=1e-12)


def test_dieterici_pressure_in_gas_and_liquid():
    a, b = 0.500275e6, 4.86e-2
    gas, worst = ni.Solution("nitrous-oxide.yaml", "dieterici"), 0.0
    for T in np.geomspace(110, 3500, 25):
        for P in np.geomspace(1e2, 3e7, 25):
            gas.TP = T, P
            gas.TD = T, gas.density
            rho = gas.density_mole
            worst = max(worst, abs(rho * R * T * np.exp(-a * rho / (R * T)) / (1 - b * rho) / gas.P - 1))
    assert worst < 1e-10


def test_negative_benedict_webb_rubin_constants_are_kept():
    constants = {
        "A0": "10 kPa*m^6/kmol^2",
        "B0": "0.02 m^3/kmol",
        "C0": "-2e4 kPa*m^6*K^2/kmol^2",
        "a": "-0.5 kPa*m^9/kmol^3",
        "b": "2e-4 m^6/kmol^2",
        "c": 0,
        "alpha": 0,
        "gamma": "0.002 m^6/kmol^2",
    }
    gas, T, rho = phase("BWR", ["H2"], species={"H2": constants}), 100, 5
    gas.TD = T, rho * gas.mean_molecular_weight
    expected = rho * R * T + (0.02 * R * T - 1e4 + 2e7 / T**2) * rho**2 + (2e-4 * R * T + 500) * rho**3
    assert pytest.approx(expected, rel=1e-12) == gas.P


@pytest.mark.parametrize(
    ("eos", "entry", "message"),
    [
        ("vdW", {"a": "0.1 Pa*m^6/mol^2"}, "lacks b"),
        ("berthelot", {"a": "0.1 Pa*m^6/mol^2", "b": "0.03 m^3/kmol"}, "needs a unit like"),
        ("dieterici", {"a": "0.1 Pa*m^6/mol^2", "b": "-0.03 m^3/kmol"}, "b of N2 must be positive"),
        ("HK", {"a": "0.1 Pa*m^6/mol^2", "b": "0.03 m^3/kmol", "c": 0.5}, "c of N2 must be above"),
        ("HK", {"alpha": [0.5]}, "wrong kind, length"),
        ("starling", {"B0": "0.04 m^3/kmol"}, "lacks A0"),
        ("MH", {"vapour-pressure": ["200 K", "1 atm"]}, "below its critical point"),
        ("MH", {"k": -1}, "k of N2 must be positive"),
    ],
)
def test_bad_entries(eos, entry, message):
    with pytest.raises(ni.InputError, match=message):
        phase(eos, ["N2"], species={"N2": entry})


def test_models_command(capsys):
    assert main(["models"]) == 0
    assert {*closure_names(), "esdu"} <= set(capsys.readouterr().out.splitlines())
    assert main(["models", "BB"]) == 0
    listing = capsys.readouterr().out
    assert "tarish-2017: N2" in listing
    assert "liquid" not in listing
    assert main(["models", "bertelot"]) == 2
    assert "berthelot" in capsys.readouterr().err
