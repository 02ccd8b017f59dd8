"""The injector models against closed forms and against CoolProp's own isentropes."""

import math

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import nonideal as ni
from nonideal.rocket import Injector

MODELS = ["incompressible", "equilibrium", "dyer"]


def nitrous(eos="coolprop", **state):
    fluid = ni.Fluid("N2O", eos=eos)
    ((pair, values),) = (state or {"TQ": (293.15, 0)}).items()
    setattr(fluid, pair, values)
    return fluid


def reference_flux(fluid, throat, name="N2O"):
    inlet = ("T", fluid.T, "D", fluid.density, name)
    outlet = ("P", throat, "S", PropsSI("S", *inlet), name)
    return PropsSI("D", *outlet) * np.sqrt(2 * (PropsSI("H", *inlet) - PropsSI("H", *outlet)))


def test_flashing_flow_chokes_far_below_the_incompressible_flux():
    flow = Injector(1e-5, "equilibrium").flow(nitrous(), 20e5)
    assert flow.choked
    assert flow.mass_flux == pytest.approx(29_120, abs=5)
    assert flow.throat_pressure == pytest.approx(36.3e5, abs=0.05e5)
    assert Injector(1e-5, "incompressible").mass_flow(nitrous(), 20e5) == pytest.approx(0.69230, abs=5e-5)


@pytest.mark.parametrize("state", [{"TQ": (293.15, 0)}, {"TP": (280, 45e5)}, {"TP": (285, 60e5)}])
def test_dyer_is_the_published_blend_until_it_chokes(state):
    fluid, back = nitrous(**state), 33e5 if state != {"TP": (285, 60e5)} else 41e5
    kappa = math.sqrt((fluid.P - back) / (fluid.P_sat - back))
    bernoulli = math.sqrt(2 * fluid.density * (fluid.P - back))
    blend = (kappa * bernoulli + reference_flux(fluid, back)) / (1 + kappa)
    assert Injector(1e-5).mass_flux(fluid, back) == pytest.approx(blend, rel=1e-6)


@pytest.mark.parametrize("model", MODELS)
def test_a_liquid_that_cannot_flash_follows_bernoulli(model):
    fluid = nitrous(TP=(270, 60e5))
    flux = Injector(1e-5, model).mass_flux(fluid, 55e5)
    assert flux == pytest.approx(math.sqrt(2 * fluid.density * 5e5), rel=3e-3)


@pytest.mark.parametrize(
    "state",
    [{"TP": (280, 50e5)}, {"TQ": (280, 1)}, {"TQ": (280, 0.3)}, {"TP": (300, 40e5)}, {"TP": (315, 90e5)}],
)
def test_equilibrium_flow_chokes_at_the_greatest_flux_on_the_isentrope(state):
    fluid = nitrous(**state)
    flow = Injector(1e-5, "equilibrium").flow(fluid, 1e5)
    assert flow.mass_flux == pytest.approx(reference_flux(fluid, flow.throat_pressure), rel=1e-5)
    assert flow.mass_flux > (1 - 1e-6) * reference_flux(fluid, fluid.P * np.linspace(0.2, 0.99, 40)).max()


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("ratio", [0.1, 0.8])
def test_an_ideal_gas_follows_the_nozzle_formula(model, ratio):
    argon = ni.Fluid("Ar", eos="ideal")
    argon.TP = 400, 10e5
    throat = max(ratio, 0.75**2.5)
    wanted = math.sqrt(5 * argon.P * argon.density * (throat**1.2 - throat**1.6))
    flow = Injector(1e-5, model).flow(argon, ratio * argon.P)
    assert flow.mass_flux == pytest.approx(wanted, rel=1e-6)
    assert flow.choked == (ratio == 0.1)


def test_dense_hydrogen_chokes_at_its_own_speed_of_sound():
    gas = ni.Fluid("H2")
    gas.TP = 300, 700e5
    flow = Injector(1e-6).flow(gas, 1e5)
    gas.SP = gas.s, flow.throat_pressure
    assert flow.mass_flux == pytest.approx(gas.density * gas.sound_speed, rel=1e-3)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("T", [250, 293.15, 308])
@pytest.mark.parametrize("supercharge", [1e3, 3e5, 12e5, 30e5])
def test_flow_never_falls_with_the_back_pressure(model, T, supercharge):
    fluid = nitrous(TP=(T, nitrous(TQ=(T, 0)).P + supercharge))
    flux = np.array([Injector(1.0, model).mass_flux(fluid, P) for P in np.linspace(fluid.P, 0, 40)])
    assert flux[0] == 0
    assert (np.diff(flux) > -1e-6 * flux.max()).all()


@pytest.mark.parametrize("eos", ["esdu", "peng-robinson"])
def test_other_closures_agree_and_leave_the_fluid_alone(eos):
    fluid = nitrous(eos)
    fluid.basis = "molar"
    before = fluid.TDQ
    assert Injector(1e-5).mass_flux(fluid, 20e5) == pytest.approx(45_684, rel=0.04)
    assert (fluid.TDQ, fluid.basis) == (before, "molar")


def test_holes_and_spellings():
    assert Injector.from_holes(2e-3, 0.5, 8, "HEM") == Injector(4 * math.pi * 1e-6, "equilibrium")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Injector(-1e-5), "cda must be a positive number"),
        (lambda: Injector(math.nan), "cda"),
        (lambda: Injector(1e-5, "dier"), "Did you mean 'dyer'"),
        (lambda: Injector.from_holes(1e-3, 77), "cd at most 1"),
        (lambda: Injector(1e-5).flow(nitrous(), -1), "back_pressure"),
        (lambda: Injector(1e-5).flow("N2O", 1e5), "Fluid"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ni.InputError, match=message):
        call()
