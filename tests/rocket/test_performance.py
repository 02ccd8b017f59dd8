"""The ideal rocket against NASA CEA, textbook nozzle flow and Cantera."""

import math

import cantera as ct
import cea
import numpy as np
import pytest
from scipy.optimize import brentq

import nonideal as ni
from nonideal.rocket import performance, propellant_performance

pytestmark = pytest.mark.filterwarnings("error::nonideal.RangeWarning")
G0 = 9.80665


def reactants(state=(300, 70e5, "H2:1, O2:0.35"), file="rocket-products.yaml", eos="ideal"):
    gas = ni.Solution(file, eos=eos)
    gas.TPX = state
    return gas


def run_cea(names, temperatures, of_ratio, P, area_ratio, frozen_at=None):
    mixture, products = cea.Mixture(names), cea.Mixture(names, products_from_reactants=True)
    solver = cea.RocketSolver(products, reactants=mixture)
    solution, weights = cea.RocketSolution(solver), np.array([of_ratio, 1.0]) / (1 + of_ratio)
    enthalpy = mixture.calc_property(cea.ENTHALPY, weights, np.array(temperatures))
    solver.solve(solution, weights, P / 1e5, supar=[area_ratio], hc=enthalpy / cea.R, n_frz=frozen_at)
    assert solution.converged
    return solution


@pytest.mark.parametrize(
    ("expansion", "frozen_at"), [("Shifting", None), ("frozen", 1), ("frozen_at_throat", 2)]
)
@pytest.mark.parametrize(
    ("ours", "names", "temperatures", "of_ratio", "P"),
    [
        (("LOX", "LH2"), ["O2(L)", "H2(L)"], [90.17, 20.27], 6.0, 200e5),
        (("LOX", "methane"), ["O2(L)", "CH4(L)"], [90.17, 111.643], 3.4, 100e5),
        (("N2O(g)", "paraffin-CEA"), ["N2O", "Paraffin"], [298.15, 298.15], 7.0, 30e5),
    ],
)
def test_against_cea(ours, names, temperatures, of_ratio, P, expansion, frozen_at):
    rocket = propellant_performance(*ours, of_ratio, P, 25, expansion, eos="ideal")
    theirs = run_cea(names, temperatures, of_ratio, P, 25.0, frozen_at)
    assert rocket.chamber_temperature == pytest.approx(theirs.T[0], rel=1e-3)
    assert rocket.c_star == pytest.approx(theirs.c_star[-1], rel=1e-3)
    assert rocket.isp_vacuum == pytest.approx(theirs.Isp_vacuum[-1] / G0, rel=1e-3)
    assert rocket.isp_matched == pytest.approx(theirs.Isp[-1] / G0, rel=1e-3)
    assert rocket.exit.P == pytest.approx(theirs.P[-1] * 1e5, rel=3e-3)


def test_liquid_enthalpy_in_another_mechanism():
    """RP-1311, example 8."""
    gas = ni.Solution("h2o2.yaml", eos="ideal")
    gas.TPY = 300, 53.3172e5, {"H2": 1, "O2": 5.55157}
    gas.basis = "molar"
    before = gas.state
    rocket = performance(gas, area_ratio=25, expansion="equilibrium", enthalpy=-1026.05e3)
    figures = rocket.chamber_temperature, rocket.c_star, rocket.isp_vacuum * G0
    assert figures == pytest.approx((3383.84, 2332.3, 4348.5), rel=3e-3)
    assert gas.basis == "molar"
    np.testing.assert_array_equal(gas.state, before)


@pytest.mark.parametrize("area_ratio", [1, 1.0001, 3])
def test_monatomic_gas_follows_the_textbook(area_ratio):
    gas, gamma = reactants((2000, 20e5, "Ar:1")), 5 / 3
    rocket = performance(gas, area_ratio, ambient_pressure=0.5e5)
    R, power = ct.gas_constant / gas.mean_molecular_weight, (gamma + 1) / (2 * gamma - 2)
    mach = brentq(lambda M: ((2 + (gamma - 1) * M**2) / (gamma + 1)) ** power / M - area_ratio, 1, 10)
    T = 2000 / (1 + (gamma - 1) / 2 * mach**2)
    c_star = math.sqrt(R * 2000 / gamma) * ((gamma + 1) / 2) ** power
    pressure_term = ((T / 2000) ** 2.5 - 0.025) * area_ratio
    assert rocket.c_star == pytest.approx(c_star, rel=1e-7)
    assert rocket.thrust_coefficient == pytest.approx(
        mach * math.sqrt(gamma * R * T) / c_star + pressure_term, rel=1e-6
    )


def test_real_gas_throat_is_sonic_and_isentropic():
    gas = reactants((700, 600e5, "N2:1"), eos="peng-robinson")
    rocket, entropy = performance(gas, 2, "frozen"), gas.s
    gas.TP = rocket.throat.T, rocket.throat.P
    assert rocket.throat.Z > 1.1
    assert rocket.throat.velocity == pytest.approx(gas.sound_speed, rel=2e-4)
    assert gas.s == pytest.approx(entropy, rel=1e-8)


def test_exit_pressure_in_place_of_area_ratio():
    gas = reactants()
    matched = performance(gas, exit_pressure=101325)
    assert matched.isp_ambient == pytest.approx(matched.isp_matched)
    assert performance(gas, matched.area_ratio).exit.P == pytest.approx(101325, rel=1e-6)


@pytest.mark.parametrize(("of_ratio", "sooty"), [(2.8, True), (3.4, False)])
def test_carbon_warning_where_cea_finds_graphite(of_ratio, sooty):
    theirs = run_cea(["N2O", "Paraffin"], [298.15] * 2, of_ratio, 30e5, 1.5)
    assert (max(theirs.mole_fractions["C(gr)"]) > 0) == sooty
    case = "N2O(g)", "paraffin-CEA", of_ratio, 30e5, 1.5
    if sooty:
        with pytest.warns(ni.RangeWarning, match="Condensed carbon would form at the chamber"):
            assert propellant_performance(*case, eos="ideal").carbon_activity > 1
    else:
        assert propellant_performance(*case, eos="ideal").carbon_activity < 1


def test_carbon_activity_is_boudouards():
    rocket = propellant_performance("LOX", "RP-1", 1.6, 50e5, 4, eos="ideal")
    gas, graphite = ct.Solution("rocket-products.yaml"), ct.Solution("graphite.yaml")
    gas.TPX = rocket.exit.T, rocket.exit.P, rocket.exit.X
    graphite.TP = gas.TP
    excess = gas["CO", "CO2"].chemical_potentials @ [2, -1] - graphite.gibbs_mole
    assert rocket.carbon_activity == pytest.approx(math.exp(excess / (ct.gas_constant * gas.T)), rel=1e-6)


def test_condensing_exhaust_is_reported():
    with pytest.warns(ni.RangeWarning, match="The exhaust.*H2O would condense"):
        rocket = propellant_performance("LOX", "LH2", 1.0, 100e5, 12, eos="ideal")
    assert not rocket.exhaust_stability


def test_extrapolated_species_data_are_reported():
    with pytest.warns(ni.RangeWarning, match="chamber is at .* 3500 K only"):
        performance(reactants((300, 200e5, "CH4:1, O2:1.9"), "gri30.yaml"))


def test_separation_warns_only_when_it_matters():
    rocket = performance(reactants(), 100)
    assert rocket.flow_separates and rocket.isp_vacuum > 400
    with pytest.warns(ni.RangeWarning, match="would separate"):
        assert rocket.isp_ambient < rocket.isp_vacuum


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"area_ratio": 0.5}, "at least 1"),
        ({"area_ratio": math.nan}, "positive number"),
        ({"expansion": "frozn"}, "Did you mean 'frozen'"),
        ({"enthalpy": math.inf}, "finite"),
        ({"ambient_pressure": -1}, "ambient_pressure"),
        ({"exit_pressure": 60e5}, "below the throat"),
        ({"exit_pressure": 1e5, "area_ratio": 4}, "either"),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(ni.InputError, match=message):
        performance(reactants(), **options)


def test_no_state_is_an_error():
    with pytest.raises(ni.StateError):
        performance(reactants(), enthalpy=-1e8)
    with pytest.raises(ni.InputError, match=r"nonideal\.Solution"):
        performance(ct.Solution("h2o2.yaml"))
