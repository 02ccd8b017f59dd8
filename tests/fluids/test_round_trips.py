"""Seeded random states, under every closure, come back from every state pair."""

import numpy as np
import pytest

import nonideal as ni
from nonideal.models.registry import closure_names, find_closure

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

WITH_LIQUID = [name for name in closure_names() if find_closure(name).has_liquid]
GAS_ONLY = [name for name in closure_names() if name not in WITH_LIQUID]
PAIRS = ["TD", "HP", "SP", "UV", "SV", "DP", "TV", "PV", "UP", "VH", "ST"]


def random_states(fluid, seed, count):
    """Two-phase, liquid, gas, supercritical, nearly saturated and nearly critical states, in turn."""
    rng = np.random.default_rng(seed)
    Tc, Pc = fluid.critical_temperature, fluid.critical_pressure
    coldest = (
        285.0 if fluid.name == "H2O" and fluid.min_temp < 285 else fluid.min_temp
    )  # see the test of water
    for _ in range(count):
        T = rng.uniform(coldest, Tc - 0.01)
        yield "TQ", (T, rng.choice([0, 1, rng.random(), rng.random()]))
        yield "TQ", (Tc - 10 ** rng.uniform(-2, 0), rng.choice([0, 1, rng.random()]))
        yield "TP", (T, Pc * 10 ** rng.uniform(-5, 0.7))
        yield "TP", (Tc * rng.uniform(1, 4), Pc * 10 ** rng.uniform(-4, 0.7))
        yield "TP", (T, fluid.saturation(T=T).P * (1 + rng.choice([-1, 1]) * 10 ** rng.uniform(-6, -1)))
        yield "TP", (Tc * (1 + 1e-3 * rng.normal()), Pc * (1 + 5e-3 * rng.normal()))


def assert_comes_back(fluid, other, pairs):
    for pair in pairs:
        setattr(other, pair, getattr(fluid, pair))
        errors = other.T / fluid.T - 1, other.density / fluid.density - 1
        assert max(map(abs, errors)) < 1e-8, (pair, fluid, other)


@pytest.mark.parametrize("name", ["N2O", "C3H8", "H2O", "N2"])
@pytest.mark.parametrize("eos", WITH_LIQUID)
def test_closures_with_a_liquid(eos, name):
    fluid, other = ni.Fluid(name, eos=eos), ni.Fluid(name, eos=eos)
    for pair, values in random_states(fluid, 1, 25):
        setattr(fluid, pair, values)
        assert_comes_back(fluid, other, [*PAIRS, "PQ" if pair == "TQ" else "TP"])
        # TH can have several solutions, and in a liquid SH hardly fixes the pressure: compare what was asked.
        for loose in ("TH", "SH"):
            setattr(other, loose, getattr(fluid, loose))
            assert getattr(other, loose) == pytest.approx(getattr(fluid, loose), rel=1e-9, abs=1e-4)


@pytest.mark.parametrize("name", ["N2O", "N2", "H2O"])
@pytest.mark.parametrize("eos", GAS_ONLY)
def test_gas_only_closures_refuse_only_liquids_and_dense_states(eos, name):
    fluid, other, real = ni.Fluid(name, eos=eos), ni.Fluid(name, eos=eos), ni.Fluid(name)
    for pair, values in random_states(real, 2, 25):
        setattr(real, pair, values)
        try:
            setattr(fluid, pair, values)
        except ni.StateError:
            assert pair == "TQ" or real.density > 0.3 * real.critical_density or real.P > 0.95 * real.P_sat
            continue
        assert real.Q == 1 or real.critical_temperature < real.T or real.P < 1.05 * real.P_sat
        if real.density < 0.3 * real.critical_density:
            assert_comes_back(fluid, other, [*PAIRS, "TP", "SH"])


def test_esdu_within_its_range():
    fluid, other = ni.Fluid("N2O", eos="esdu"), ni.Fluid("N2O", eos="esdu")
    rng = np.random.default_rng(3)
    for T in [182.33, 308.15, *rng.uniform(182.33, 308.15, 100)]:
        for Q in (0, 1, rng.random()):
            fluid.TQ = T, Q
            assert_comes_back(fluid, other, [*PAIRS, "PQ", "TH", "SH"])
            assert other.Q == pytest.approx(Q, abs=1e-8)


@pytest.mark.parametrize("eos", ["peng-robinson", "benedict-webb-rubin", "coolprop"])
@pytest.mark.parametrize(("branch", "factor", "Q"), [("vapour", 1.02, 1), ("liquid", 0.98, 0)])
def test_metastable_states(eos, branch, factor, Q):
    fluid = ni.Fluid("N2", eos=eos)
    fluid.branch = branch
    other = fluid.copy()
    for T in np.linspace(65, 120, 12):
        fluid.TP = T, factor * fluid.saturation(T=T).P
        assert fluid.Q == Q
        assert_comes_back(fluid, other, [*PAIRS, "TP"])


def test_no_result_depends_on_the_state_before():
    fluid = ni.Fluid("CO2")
    states = list(random_states(fluid, 4, 10))

    def visit(order):
        found = {}
        for pair, values in order:
            setattr(fluid, pair, values)
            fluid.UV = fluid.UV
            found[pair, values] = fluid.TDQ
        return found

    assert visit(states) == visit(states[::-1])


def test_water_near_its_density_maximum():
    water = ni.Fluid("water")
    for T in (273.16, 275.0, 277.1, 280.0):
        for state in ("TP", (T, 1e5)), ("TQ", (T, 0)), ("TQ", (T, 1e-9)):
            setattr(water, *state)
            assert_comes_back(water, water.copy(), ["TD", "HP", "SP", "UV", "SV", "UP", "VH"])
    water.TP = 275, 1e5
    density = water.density
    water.DP = density, 1e5  # of the two temperatures with this density, the warmer
    assert 279 < water.T < 279.5
    assert water.density == pytest.approx(density, rel=1e-14)
