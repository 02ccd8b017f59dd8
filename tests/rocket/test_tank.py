"""Tank blowdowns against known values, conservation checked with CoolProp, and limits of the models."""

import math

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq

import nonideal as ni
from nonideal.rocket import Evaporation, Injector, Response, Tank, Wall, blowdown

INJECTOR = Injector(2.5e-5)
ADIABATIC = Wall(1e-3, wet_coefficient=0, gas_coefficient=0)


def tank(eos="coolprop", **changes):
    settings = {"volume": 0.01, "fill": None if "mass" in changes else 0.8, "T": 293.15, "diameter": 0.12}
    return Tank(ni.Fluid("N2O", eos=eos), **settings | changes)


def at_runout(run):
    return [np.interp(run.liquid_runout, run.t, trace) for trace in (run.P, run.T, run.mass)]


@pytest.mark.parametrize("eos", ["coolprop", "esdu"])
def test_the_tank_cools_as_it_drains(eos):
    P, T, mass = at_runout(blowdown(tank(eos), INJECTOR, model="equilibrium"))
    assert P == pytest.approx(32.2e5, abs=0.05e5)
    assert pytest.approx(274.3, abs=0.05) == T
    assert mass == pytest.approx(0.88, abs=0.005)


def test_energy_is_conserved_by_coolprops_reckoning():
    run = blowdown(tank(wall=Wall(0.003, gas_coefficient=50)), INJECTOR, model="equilibrium")
    contents = ("T", run.T, "D", run.mass / 0.01, "N2O")
    drawn = np.where(
        run.t <= run.liquid_runout, PropsSI("H", "T", run.T, "Q", 0, "N2O"), PropsSI("H", *contents)
    )
    energy = run.mass * PropsSI("U", *contents)
    assert energy[-1] - energy[0] == pytest.approx(
        run.wall_heat[-1] + np.trapezoid(drawn, run.mass), rel=1e-4
    )
    assert pytest.approx(PropsSI("P", *contents), rel=1e-6) == run.P
    wall_capacity = 2700 * 900 * 0.003 * math.pi * 0.123 * (0.8842 + 0.003 + 0.0615)
    assert run.wall_heat[-1] == pytest.approx(wall_capacity * (293.15 - run.T_wall[-1]), rel=1e-4)


def test_the_tail_is_isentropic():
    run = blowdown(tank(), INJECTOR)
    tail = run.t > run.liquid_runout
    entropy = PropsSI("S", "T", run.T[tail], "D", run.mass[tail] / 0.01, "N2O")
    assert np.ptp(entropy) < 0.1
    assert run.ended_by == "back pressure"
    assert run.P[-1] == pytest.approx(1.01 * 101325)


def test_lagging_evaporation_superheats_the_liquid_and_lowers_the_pressure():
    settled, lagging = (
        blowdown(tank(wall=ADIABATIC), INJECTOR, model=m) for m in ("equilibrium", "two-temperature")
    )
    early = (lagging.t > 0.1) & (lagging.t < 4)
    assert (lagging.T[early] > lagging.T_vapour[early] + 1).all()
    assert (lagging.P[early] < np.interp(lagging.t[early], settled.t, settled.P) - 0.5e5).all()
    assert max(lagging.mass_balance_error, lagging.energy_balance_error) < 1e-6


@pytest.mark.parametrize("wall", [ADIABATIC, Wall(0.003, gas_coefficient=0)])
def test_fast_evaporation_gives_nearly_the_equilibrium_tank(wall):
    """Not exactly: mist stays aloft in one and falls into the pool in the other."""
    fast = blowdown(tank(wall=wall), INJECTOR, evaporation=Evaporation(diffusivity=1e4))
    settled = blowdown(tank(wall=wall), INJECTOR, model="equilibrium")
    t = np.linspace(0, 0.95 * fast.liquid_runout, 20)
    assert np.interp(t, fast.t, fast.P) == pytest.approx(np.interp(t, settled.t, settled.P), rel=2e-3)


@pytest.mark.parametrize("model", ["equilibrium", "two-temperature"])
@pytest.mark.parametrize("T", [305, 309.4, 309.6, 315])
def test_hot_days(model, T):
    run = blowdown(tank(mass=5.2, T=T), INJECTOR, model=model)
    assert run.P[0] == pytest.approx(PropsSI("P", "T", T, "D", 520, "N2O"), rel=1e-6)
    assert (np.diff(run.P) < 1e-6 * run.P[1:]).all()
    assert 1 < run.liquid_runout < 5
    assert run.energy_balance_error < 1e-6


def test_vapour_draw_leaves_boiling_liquid():
    run = blowdown(tank(), INJECTOR, model="equilibrium", draw="vapor")
    assert run.liquid_runout is None
    assert run.T[-1] == pytest.approx(PropsSI("T", "P", 1.01 * 101325, "Q", 0, "N2O"))
    assert run.liquid_mass[-1] > 2


def test_nitrogen_over_a_cold_liquid_expands_adiabatically():
    fuel = Tank(ni.Fluid("ethanol"), 0.01, fill=0.5, T=250, P=30e5, pressurant="N2", wall=ADIABATIC)
    run = blowdown(fuel, Injector(1e-5))
    assert at_runout(run)[0] == pytest.approx(30e5 * 0.5**1.4, rel=2e-3)
    assert run.mdot[0] == pytest.approx(1e-5 * math.sqrt(2 * fuel.mass / 0.005 * (30e5 - 101325)), rel=1e-4)


@pytest.mark.parametrize("model", ["equilibrium", "two-temperature"])
def test_helium_raises_the_flow_and_leaves_with_the_tail(model):
    charged = tank(P=65e5, pressurant="He")
    run, plain = (blowdown(each, INJECTOR, model=model) for each in (charged, tank()))
    assert charged.pressurant_mass == pytest.approx((65e5 - plain.P[0]) * 0.002 / (2077.3 * 293.15), rel=1e-4)
    assert run.liquid_runout < plain.liquid_runout
    assert run.pressurant_mass[run.t <= run.liquid_runout] == pytest.approx(charged.pressurant_mass)
    assert run.pressurant_mass[-1] < 0.1 * charged.pressurant_mass
    assert run.energy_balance_error < 1e-6


def test_a_load_sets_the_back_pressure_and_can_end_the_run():
    class Nozzle:
        """Passes a flow in proportion to its pressure, and counts 3 kg."""

        initial = (0.0,)

        def respond(self, t, state, feed):
            P = brentq(lambda P: P / 30e5 - feed.mass_flow(P), 0, feed.P)
            return Response(P, [feed.mass_flow(P)], 1 - state[0] / 3, record=feed.liquid)

    run = blowdown(tank(), INJECTOR, Nozzle())
    assert run.ended_by == "load"
    assert run.back_pressure == pytest.approx(30e5 * run.mdot)
    assert run.load_state[:, 0] == pytest.approx(run.mass[0] - run.mass, abs=1e-8)
    assert run.load_state[-1, 0] == pytest.approx(3)
    assert all(run.load_records)


def test_back_pressure_against_time_and_a_duration():
    run = blowdown(tank(), INJECTOR, lambda t: 35e5 if 1 < t < 1.5 else 1e5, duration=2)
    assert (run.t[-1], run.ended_by, run.liquid_runout) == (2, "time limit", None)
    assert np.interp(1.25, run.t, run.mdot) < 0.8 * np.interp(1.75, run.t, run.mdot)


def test_a_liquid_vented_to_vacuum_boils_down_to_a_thin_vapour():
    run = blowdown(
        Tank(ni.Fluid("propane"), 0.01, fill=0.8, T=230), INJECTOR, 0.0, draw="vapour", duration=1e5
    )
    assert run.P[-1] < 1e3
    assert run.energy_balance_error < 1e-6


def test_carbon_dioxide_stops_before_it_freezes():
    run = blowdown(Tank(ni.Fluid("CO2"), 0.01, 6, T=290), INJECTOR)
    assert run.ended_by == "triple point"
    assert run.T[-1] == pytest.approx(216.8, abs=0.1)


def test_runs_repeat_exactly_and_change_nothing():
    fluid = ni.Fluid("N2O", eos="peng-robinson")
    fluid.basis = "molar"
    before = fluid.TD
    same = Tank(fluid, 0.01, 6.6, P=50e5)
    first = blowdown(same, INJECTOR)
    blowdown(same, INJECTOR, 30e5, draw="vapour")
    assert np.array_equal(blowdown(same, INJECTOR).P, first.P)
    assert before == fluid.TD
    assert first.P[0] == pytest.approx(50e5)


@pytest.mark.parametrize("state", [{"T": 293.15}, {"T": None, "P": 50e5}, {"T": 315}, {"T": None, "P": 80e5}])
def test_an_overfilled_tank_is_told_when_it_goes_liquid_full(state):
    full = brentq(lambda T: PropsSI("D", "T", T, "Q", 0, "N2O") - 850, 200, 300)
    with pytest.raises(ni.InputError, match=f"overfilled.*liquid-full at {full:.1f} K"):
        tank(mass=8.5, **state)
    assert tank(mass=8.5, T=270).liquid_full_temperature == pytest.approx(full)


@pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: tank(P=50e5), "either T or P"),
        (lambda: tank(volume=-1), "volume must be a positive"),
        (lambda: tank(mass=math.inf), "mass must be"),
        (lambda: tank(fill=80), "below 1"),
        (lambda: tank(T=315), "no liquid level"),
        (lambda: tank(diameter=120), "Check the units"),
        (lambda: tank(P=40e5, pressurant="He"), "no room for a pressurant"),
        (lambda: tank(P=60e5, pressurant="propane"), "could condense"),
        (lambda: tank(mass=6, T=312, P=120e5, pressurant="He"), "needs a gas space"),
        (lambda: tank("esdu", mass=5, T=309), "negative heat capacity"),
        (lambda: tank("ideal"), "needs a closure with a liquid"),
        (lambda: tank("esdu", mass=5, T=315), "saturated states only"),
        (
            lambda: blowdown(tank("esdu", wall=Wall(0.01, gas_coefficient=500)), INJECTOR),
            "saturated states only",
        ),
        (lambda: blowdown(tank(), INJECTOR, 60e5), "Nothing flows"),
        (lambda: blowdown(tank(), INJECTOR, math.nan), "back_pressure"),
        (lambda: blowdown(tank(), INJECTOR, model="equilibrum"), "Did you mean 'equilibrium'"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ni.NonidealError, match=message):
        call()
