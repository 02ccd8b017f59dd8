"""Thermodynamic consistency of every registered closure and mixing rule."""

import pickle

import cantera as ct
import numpy as np
import pytest
from mechanisms import CLOSURES_AND_RULES, ignition_delay, solution
from pytest import approx

import nonideal as ni

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

MIXTURE = "N2:0.55, O2:0.12, CO2:0.1, H2O:0.05, CH4:0.08, C3H8:0.03, H2:0.04, CO:0.02, OH:0.005, CH2O:0.005"
STATES = [(620.0, 120e5), (1900.0, 190e5)]


@pytest.fixture(params=CLOSURES_AND_RULES, ids=lambda pair: "-".join(filter(None, pair)))
def gas(request):
    return solution("gri30.yaml", *request.param)


def slope(f, x, step=1e-3):
    """Fourth-order central difference."""
    h = step * x
    return (8 * (f(x + h) - f(x - h)) - (f(x + 2 * h) - f(x - 2 * h))) / (12 * h)


def at(gas, pair, a, b, name):
    setattr(gas, pair, (a, b))
    return getattr(gas, name)


@pytest.mark.parametrize(("T", "P"), STATES)
def test_derivatives_match_finite_differences(gas, T, P):
    gas.TPX = T, P, MIXTURE
    fixed, rho = gas.copy(), gas.density

    def helmholtz(T, rho):
        return at(gas, "TD", T, rho, "u") - T * gas.s

    assert rho**2 * slope(lambda d: helmholtz(T, d), rho) == approx(P, rel=1e-8)
    assert -slope(lambda t: helmholtz(t, rho), T) == approx(fixed.s, rel=1e-8)
    assert slope(lambda t: at(gas, "TD", t, rho, "u"), T) == approx(fixed.cv, rel=1e-7)
    assert slope(lambda t: at(gas, "TP", t, P, "h"), T) == approx(fixed.cp, rel=1e-7)
    assert slope(lambda p: at(gas, "TP", T, p, "density"), P) / rho == approx(
        fixed.isothermal_compressibility, 1e-8
    )
    assert -slope(lambda t: at(gas, "TP", t, P, "density"), T) / rho == approx(
        fixed.thermal_expansion_coeff, 1e-8
    )
    assert slope(lambda p: at(gas, "SP", fixed.s, p, "density"), P) ** -0.5 == approx(
        fixed.sound_speed, rel=1e-8
    )
    joule_thomson = slope(lambda p: at(gas, "HP", fixed.h, p, "T"), P)
    assert joule_thomson == approx(fixed.joule_thomson_coefficient, rel=1e-6, abs=1e-13)


@pytest.mark.parametrize(("T", "P"), STATES)
def test_partial_molar_properties_match_finite_differences(gas, T, P):
    gas.TPX = T, P, MIXTURE
    fixed = gas.copy()
    totals = ["gibbs_mole", "enthalpy_mole", "entropy_mole", "int_energy_mole", "volume_mole", "cp_mole"]
    partials = np.array(
        [
            fixed.chemical_potentials,
            fixed.partial_molar_enthalpies,
            fixed.partial_molar_entropies,
            fixed.partial_molar_int_energies,
            fixed.partial_molar_volumes,
            fixed.partial_molar_cp,
        ]
    )
    assert partials @ fixed.X == approx([getattr(fixed, name) for name in totals], rel=1e-11)
    for k in map(gas.species_index, ["N2", "H2O", "C3H8", "OH"]):

        def extensive(amount, k=k):
            moles = fixed.X
            moles[k] = amount
            gas.TPX = T, P, moles
            return moles.sum() * np.array([getattr(gas, name) for name in totals])

        assert slope(extensive, fixed.X[k], 1e-2) == approx(partials[:, k], rel=1e-6)


def test_gibbs_duhem(gas):
    gas.TPX = *STATES[0], MIXTURE
    x, direction = gas.X, gas.X * np.random.default_rng(1).normal(size=gas.n_species)

    def log_phi(s):
        gas.TPX = *STATES[0], x + (s - 1) * direction
        return np.log(gas.fugacity_coefficients)

    assert x @ slope(log_phi, 1.0) == approx(0.0, abs=1e-9)
    assert x @ log_phi(1.0) == approx(gas.gibbs_departure_mole / (ct.gas_constant * gas.T), abs=1e-12)


@pytest.mark.parametrize("basis", ["mass", "molar"])
def test_every_state_pair_round_trips_from_any_previous_state(gas, basis):
    rng = np.random.default_rng(2)
    gas.X, gas.basis = MIXTURE, basis
    major = gas.X
    for _ in range(6):
        T, P = rng.uniform(550, 2900), 10 ** rng.uniform(3, 7.3)
        gas.TPX = T, P, major * rng.uniform(0.3, 1, gas.n_species)
        reference = gas.copy()
        for name in [
            pair + kind for pair in ("TP", "TD", "DP", "HP", "SP", "SV", "UV", "SH") for kind in "XY"
        ]:
            gas.TPX = 400.0, 1e5, "AR:1"
            setattr(gas, name, getattr(reference, name))
            assert (gas.T, gas.P, gas.density) == approx((T, P, reference.density), rel=1e-9), name


def test_the_ideal_gas_is_the_limit_at_low_pressure(gas):
    ideal = ct.Solution("gri30.yaml")
    gas.TPX = ideal.TPX = 700.0, 1e-3, MIXTURE
    for name in ("density", "h", "s", "cp", "cv", "sound_speed", "chemical_potentials", "partial_molar_cp"):
        assert getattr(gas, name) == approx(getattr(ideal, name), rel=1e-8), name
    assert gas.fugacity_coefficients == approx(1.0, abs=1e-8)


def test_departures_are_from_the_ideal_gas_at_the_same_temperature_and_pressure(gas):
    ideal = solution("gri30.yaml", "ideal")
    gas.TPX = ideal.TPX = *STATES[0], MIXTURE
    for name in ("enthalpy", "int_energy", "entropy", "gibbs", "cp", "cv"):
        for amount in ("mass", "mole"):
            difference = getattr(gas, f"{name}_{amount}") - getattr(ideal, f"{name}_{amount}")
            assert getattr(gas, f"{name}_departure_{amount}") == approx(difference, rel=1e-9, abs=1e-6)


def test_a_pickle_and_an_array_give_the_same_state(gas):
    gas.TPX = *STATES[0], MIXTURE
    twin = pickle.loads(pickle.dumps(gas))
    twin.TP = gas.TP = STATES[1]
    assert (twin.eos, twin.mixing, twin.species_sources) == (gas.eos, gas.mixing, gas.species_sources)
    assert twin.net_production_rates == approx(gas.net_production_rates, rel=1e-10)
    out = twin.evaluate(["density", "cp_mass"], T=[gas.T], P=gas.P)
    assert (out["density"][0], out["cp_mass"][0]) == approx((gas.density, gas.cp_mass), rel=1e-13)


@pytest.mark.parametrize(("kind", "conserved"), [(ni.Reactor, "u"), (ni.ConstPressureReactor, "h")])
def test_a_closed_adiabatic_reactor_conserves_energy(gas, kind, conserved):
    # Starting above 1000 K avoids the joint of the NASA polynomials, where the data themselves jump.
    gas = solution("h2o2.yaml", gas.eos, gas.mixing)
    gas.TPX = 1050.0, 80e5, "H2:2, O2:1, N2:3.76"
    reactor = kind(gas, volume=1e-4)
    net = ct.ReactorNet([reactor])
    net.rtol = 1e-10
    net.advance(0.05)
    assert reactor.T > 2500
    assert getattr(reactor.phase, conserved) == approx(getattr(gas, conserved), rel=1e-7)
    assert reactor.mass == approx(1e-4 * gas.density, rel=1e-10)


def test_methane_ignites_near_the_ideal_gas_delay(gas):
    ideal = ct.Solution("gri30.yaml")
    gas.TPX = ideal.TPX = 1300.0, 60e5, "CH4:1, O2:2, N2:7.52"
    assert ignition_delay(ni.Reactor(gas)) == approx(
        ignition_delay(ct.IdealGasReactor(ideal, clone=True)), rel=0.1
    )
