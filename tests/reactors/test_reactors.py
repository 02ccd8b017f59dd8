"""Our reactors in Cantera's networks, against Cantera's own."""

import cantera as ct
import numpy as np
import pytest
from mechanisms import EVERY_RATE_TYPE, hydrogen_yaml, ignition_delay, solution
from pytest import approx

import nonideal as ni

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
MODELS = ["ideal-gas", "Redlich-Kwong", "Peng-Robinson"]


def both(thermo, reactions=None):
    text = hydrogen_yaml(thermo, reactions)
    return ni.Solution(yaml=text, eos=thermo), ct.Solution(yaml=text)


@pytest.mark.parametrize("thermo", MODELS)
@pytest.mark.parametrize("kind", ["Reactor", "ConstPressureReactor"])
@pytest.mark.parametrize("reactions", [None, EVERY_RATE_TYPE], ids=["hydrogen", "every-rate-type"])
def test_ignition_delay(thermo, kind, reactions):
    ours, theirs = both(thermo, reactions)
    ours.TPX = theirs.TPX = 900.0, 150e5, "H2:2, O2:1, N2:3, AR:1"
    expected = ignition_delay(getattr(ct, kind)(theirs, clone=True))
    assert ignition_delay(getattr(ni, kind)(ours, volume=1e-9)) == approx(expected, rel=1e-4)


def test_ignition_delay_from_beside_a_jump_in_peng_robinsons_energy():
    ours, theirs = both("Peng-Robinson")
    ours.TPX = theirs.TPX = 1385.0, 150e5, "H2:2, O2:1, N2:6"
    assert ignition_delay(ni.Reactor(ours)) == approx(
        ignition_delay(ct.Reactor(theirs, clone=True)), rel=1e-4
    )


def test_dodecane_ignition_delay():
    ours, theirs = solution("nDodecane_Reitz.yaml", None), ct.Solution("nDodecane_Reitz.yaml")
    ours.TPX = theirs.TPX = 900.0, 80e5, "c12h26:1, o2:18.5, n2:69.56"
    assert ignition_delay(ni.Reactor(ours)) == approx(
        ignition_delay(ct.Reactor(theirs, clone=True)), rel=1e-4
    )


def network(module, gas, second_kind):
    """A fed vessel that drains through a valve into a second one, past a sprung and conducting wall."""
    gas.TPX = 320.0, 300e5, "O2:1, AR:1"
    supply = module.Reservoir(gas, clone=True)
    gas.TPX = 400.0, 250e5, "N2:3, H2:1"
    first = module.Reactor(gas, clone=True, volume=0.02)
    gas.TPX = 600.0, 60e5, "N2:5, H2O:1"
    second = getattr(module, second_kind)(gas, clone=True, volume=0.05)
    sink = module.Reservoir(gas, clone=True)
    feed = ct.MassFlowController(supply, first, mdot=lambda t: 0.5 + t)
    valve = ct.Valve(first, second, K=5e-8)
    ct.PressureController(second, sink, primary=feed, K=1e-7)
    wall = ct.Wall(first, second, A=0.1, K=2e-9, U=2000.0)
    net = ct.ReactorNet([first, second])
    history = []
    for t in (0.01, 0.3, 1.0):
        net.advance(t)
        history += [valve.mass_flow_rate, wall.heat_rate, wall.expansion_rate]
        for r in (first, second):
            history += [r.T, r.phase.P, r.mass, r.volume, r.density, r.phase.s, r.Y[gas.species_index("O2")]]
    return history


@pytest.mark.parametrize("thermo", MODELS)
@pytest.mark.parametrize("second_kind", ["Reactor", "ConstPressureReactor"])
def test_two_vessels_with_valves_and_a_wall(thermo, second_kind):
    ours, theirs = both(thermo)
    assert network(ni, ours, second_kind) == approx(network(ct, theirs, second_kind), rel=1e-5)


@pytest.mark.parametrize("eos", ["frolov", "PR", "SRK"])
def test_slow_compression_is_isentropic(eos):
    gas = solution("h2o2.yaml", eos)
    gas.TPX = 1010.0, 10e5, "N2:3.76, O2:1"  # on the way, √α of both species passes through zero
    reactor = ni.Reactor(gas)
    reactor.chemistry_enabled = False
    ct.Wall(reactor, ni.Reservoir(gas), velocity=-0.94)
    ct.ReactorNet([reactor]).advance(1.0)
    assert reactor.T > 2200 and reactor.phase.s == approx(gas.s, rel=1e-7)


@pytest.mark.parametrize("kind", [ni.Reactor, ni.ConstPressureReactor])
@pytest.mark.parametrize("start", [1100.0, 1380.0])
def test_a_loose_tolerance_does_not_step_over_the_jumps_in_a_cubics_energy(kind, start):
    gas = solution("h2o2.yaml", "PR")
    gas.TPX = start, 300e5, "N2:2, O2:1, H2O:1"
    reactor = kind(gas)
    assert reactor.T == approx(start, rel=1e-12)
    reactor.chemistry_enabled = False
    heat = 1e6  # J/kg; the jumps add up to about 1e4
    ct.Wall(ni.Reservoir(gas), reactor, Q=heat * reactor.mass)
    net, energy = ct.ReactorNet([reactor]), "u" if kind is ni.Reactor else "h"
    net.rtol = 1e-7
    net.advance(1.0)
    assert reactor.T > 1700 and getattr(reactor.phase, energy) - getattr(gas, energy) == approx(
        heat, rel=1e-5
    )


def test_a_species_source_conserves_energy():
    gas = solution("h2o2.yaml", "PR")
    gas.TPX = 1100.0, 100e5, "H2:2, O2:1, N2:9"
    reactor = ni.Reactor(gas)
    reactor.chemistry_enabled = False
    burn = np.array([{"H2": -2, "O2": -1, "H2O": 2}.get(name, 0) for name in gas.species_names])
    reactor.species_source = lambda t: burn * gas.density_mole / 12
    ct.ReactorNet([reactor]).advance(1.0)
    assert reactor.phase["H2O"].X[0] == approx(2 / 11) and reactor.phase.u == approx(gas.u, rel=1e-7)


def test_a_species_source_can_be_taken_away():
    gas = solution("h2o2.yaml", "PR")
    gas.TPX = 500.0, 50e5, "N2:1"
    reactor = ni.Reactor(gas)
    reactor.species_source = lambda t: 0.1 * gas.X
    net = ct.ReactorNet([reactor])
    net.advance(1.0)
    reactor.species_source = None
    net.advance(2.0)
    assert reactor.mass == approx(gas.density + 0.1 * gas.mean_molecular_weight)


def test_the_phase_is_private_unless_shared():
    gas = solution("h2o2.yaml", "PR")
    gas.TPX = 1200.0, 50e5, "H2:2, O2:1, N2:4"
    ct.ReactorNet([ni.Reactor(gas)]).advance(0.01)
    assert gas.T == 1200.0
    shared = ni.Reactor(gas, clone=False)
    ct.ReactorNet([shared]).advance(0.01)
    assert gas.T == shared.T > 2500


@pytest.mark.parametrize("kind", [ni.Reactor, ni.ConstPressureReactor])
def test_sync_state_restarts_from_a_new_state(kind):
    gas = solution("h2o2.yaml", "PR")
    gas.TPX = 500.0, 1e5, "N2:1"
    reactor = kind(gas, volume=2.0)
    net = ct.ReactorNet([reactor])
    net.advance(1.0)
    reactor.phase.TPX = gas.TPX = 1200.0, 50e5, "H2:2, O2:1, N2:4"
    reactor.syncState()
    assert reactor.mass == approx(2.0 * gas.density)
    net.advance(1.01)
    fresh = kind(gas)
    ct.ReactorNet([fresh]).advance(0.01)
    assert (reactor.T, reactor.phase.P) == approx((fresh.T, fresh.phase.P), rel=1e-6)


def test_connections_made_after_the_start_and_the_steady_solver():
    results = []
    for module, gas in zip((ni, ct), both("Redlich-Kwong"), strict=True):
        gas.TPX = 400.0, 200e5, "N2:1"
        reactor = module.Reactor(gas, clone=True)
        net = ct.ReactorNet([reactor])
        net.advance(1.0)
        gas.TPX = 500.0, 210e5, "N2:1, AR:1"
        supply = module.Reservoir(gas, clone=True)
        feed = ct.MassFlowController(supply, reactor, mdot=5.0)
        ct.PressureController(reactor, supply, primary=feed, K=1e-5)
        ct.Wall(reactor, supply, U=1e3)
        net.reinitialize()
        net.advance(5.0)
        results.append([reactor.T, reactor.phase.P, reactor.mass])
        if module is ni:
            net.solve_steady()
            assert (reactor.T, reactor.phase.P, reactor.density) == approx(
                (500.0, 210e5, gas.density), rel=1e-5
            )
    assert results[0] == approx(results[1], rel=1e-6) and results[0][0] > 410


def test_switches_and_multipliers():
    gas = solution("h2o2.yaml", "frolov")
    gas.TPX = 1200.0, 50e5, "H2:2, O2:1, N2:4"
    isothermal, stopped = ni.Reactor(gas, energy="off"), ni.Reactor(gas)
    stopped.phase.set_multiplier(0.0)
    ct.ReactorNet([isothermal, stopped]).advance(0.01)
    assert isothermal.T == 1200.0 and isothermal.phase["H2O"].X[0] > 0.3
    assert stopped.phase.X == approx(gas.X)


@pytest.mark.parametrize("kind", [ni.Reactor, ni.ConstPressureReactor])
def test_the_preconditioner_gives_the_same_answer(kind):
    gas = solution("gri30.yaml", "frolov")
    gas.TPX = 1300.0, 80e5, "CH4:1, O2:2, N2:7.52"
    plain, preconditioned = kind(gas, volume=1e-3), kind(gas, volume=1e-3)
    net = ct.ReactorNet([preconditioned])
    net.preconditioner = ct.AdaptivePreconditioner()
    net.advance(1.5e-4)
    ct.ReactorNet([plain]).advance(1.5e-4)
    assert net.solver_stats["prec_evals"] > 0 and plain.T > 1305
    assert preconditioned.T == approx(plain.T, rel=1e-5)


def test_sensitivities_match_finite_differences():
    gas = solution("h2o2.yaml", "PR")
    gas.TPX = 1100.0, 100e5, "H2:2, O2:1, N2:4"
    gas.set_multiplier(2.0, 10)
    end, reactions = 0.9 * ignition_delay(ni.Reactor(gas)), [10, 18]
    reactor = ni.Reactor(gas)
    net = ct.ReactorNet([reactor])
    for i in reactions:
        reactor.add_sensitivity_reaction(i)
    net.rtol_sensitivity = net.atol_sensitivity = 1e-7
    net.advance(end)

    def temperature(i, factor):
        perturbed = ni.Reactor(gas)
        perturbed.phase.set_multiplier(factor * gas.multiplier(i), i)
        ct.ReactorNet([perturbed]).advance(end)
        return perturbed.T

    expected = [np.log(temperature(i, 1.001) / temperature(i, 0.999)) / 0.002 for i in reactions]
    assert min(map(abs, expected)) > 1e-3
    assert [net.sensitivity("temperature", p) for p in range(2)] == approx(expected, rel=5e-3)


def test_a_reservoir_gives_a_stock_reactor_the_real_enthalpy():
    real, ideal = solution("h2o2.yaml", "PR"), ct.Solution("h2o2.yaml")
    real.TPX, ideal.TPX = (300.0, 200e5, "N2:1, O2:1"), (300.0, 1e5, "N2:1")
    tank = ct.IdealGasReactor(ideal, clone=True)
    before = tank.mass * tank.phase.u
    ct.MassFlowController(ni.Reservoir(real), tank, mdot=1.0)
    ct.ReactorNet([tank]).advance(1.0)
    assert tank.mass * tank.phase.u - before == approx(real.h, rel=1e-6)


def test_connections_that_would_lose_the_real_state_are_refused():
    gas = solution("ptcombust.yaml", "PR", name="gas")
    ours, stock = ni.Reactor(gas), ct.IdealGasReactor(ct.Solution("ptcombust.yaml", "gas"), clone=True)
    ct.Valve(ours, stock)
    with pytest.raises(ni.InputError, match=r"nonideal\.Reactor too"):
        ct.ReactorNet([ours, stock]).advance(1.0)
    ours = ni.Reactor(gas)
    ct.ReactorSurface(ct.Interface("ptcombust.yaml", "Pt_surf"), ours, clone=True)
    with pytest.raises(ni.InputError, match="write_yaml"):
        ct.ReactorNet([ours]).advance(1.0)
    with pytest.raises(ni.InputError, match=r"needs a nonideal\.Solution"):
        ni.Reactor(ct.Solution("h2o2.yaml"))


def test_a_species_that_the_reactor_lacks_is_refused():
    methane, hydrogen = solution("gri30.yaml", "PR"), solution("h2o2.yaml", "PR")
    methane.TPX = 300.0, 1e5, "CH4:1"
    reactor = ni.Reactor(hydrogen)
    ct.MassFlowController(ni.Reservoir(methane), reactor)
    with pytest.raises(ni.InputError, match="CH4 flows into"):
        ct.ReactorNet([reactor]).advance(1.0)


def test_compression_into_the_liquid_stops_with_the_cause():
    gas = solution("h2o2.yaml", "frolov")
    gas.TPX = 500.0, 5e5, "H2O:1"
    reactor = ni.Reactor(gas, energy="off")
    ct.Wall(reactor, ni.Reservoir(gas), velocity=-0.999)
    with pytest.raises((ct.CanteraError, ni.StateError), match="condensing"):
        ct.ReactorNet([reactor]).advance(1.0)
