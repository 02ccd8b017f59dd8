"""Gas vessels against closed forms and CoolProp."""

import math

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.integrate import solve_ivp
from scipy.special import erfcx

import nonideal as ni
from nonideal.rocket import GasVessel, Injector, Layer, Wall
from nonideal.rocket.wall import Cylinder, WallNodes

ORIFICE = Injector(1e-6)


def test_an_ideal_gas_discharges_as_the_closed_form_says():
    run = GasVessel(ni.Fluid("He", eos="ideal"), 0.02, T=600, P=100e5).discharge(ORIFICE, 20e5)
    choked = run.P > 20e5 / 0.75**2.5
    rate = 1e-6 / 0.02 * math.sqrt(5 / 3 * 2077.26 * 600) * 0.75**2
    assert run.P[choked] == pytest.approx(100e5 * (1 + rate * run.t[choked] / 3) ** -5, rel=3e-5)
    assert run.ended_by == "back pressure"


def test_hydrogen_from_700_bar_follows_its_isentrope():
    real, ideal = (GasVessel(ni.Fluid("H2", eos=eos), 0.03, T=300, P=700e5) for eos in ("coolprop", "ideal"))
    run = real.discharge(ORIFICE, 50e5)
    s = PropsSI("S", "T", 300, "P", 700e5, "H2")
    assert pytest.approx(PropsSI("T", "P", run.P, "S", s, "H2"), rel=5e-5) == run.T
    assert ideal.mass / real.mass == pytest.approx(PropsSI("Z", "T", 300, "P", 700e5, "H2"), rel=1e-4)


@pytest.mark.parametrize("valve", [ORIFICE, 0.01, lambda t: 1e-3 * t])
def test_adiabatic_filling_stores_the_supplys_enthalpy(valve):
    vessel = GasVessel(ni.Fluid("H2"), 0.03, T=290, P=20e5)
    run = vessel.fill(valve, 800e5, supply_temperature=233, final_pressure=700e5, duration=200)
    energy = run.mass * PropsSI("U", "T", run.T, "P", run.P, "H2")
    supplied = (run.mass[-1] - run.mass[0]) * PropsSI("H", "T", 233, "P", 800e5, "H2")
    assert energy[-1] - energy[0] == pytest.approx(supplied, rel=1e-6)
    assert (run.ended_by, run.P[-1]) == ("final pressure", pytest.approx(700e5))


def test_a_heavy_wall_in_close_contact_keeps_the_gas_isothermal():
    wall = Wall(0.1, density=1e6, gas_coefficient=1e6)
    run = GasVessel(ni.Fluid("N2", eos="ideal"), 0.01, T=300, P=50e5, wall=wall).discharge(0.01, 10e5)
    assert pytest.approx(300, abs=0.01) == run.T
    assert run.wall_heat[-1] == pytest.approx((50e5 - run.P[-1]) * 0.01, rel=1e-3)


def test_free_convection_has_the_turbulent_coefficient():
    vessel = GasVessel(ni.Fluid("N2"), 0.05, T=290, P=150e5, diameter=0.25, wall=Wall(0.02))
    run = vessel.discharge(Injector(1e-5), duration=10)
    names = ["L", "V", "D", "C", "isobaric_expansion_coefficient"]
    k, mu, rho, cp, beta = (PropsSI(name, "T", run.T, "P", run.P, "N2") for name in names)
    difference = run.T_wall - run.T
    heat = 0.13 * k * np.cbrt(9.80665 * beta * difference * rho**2 * cp / (mu * k)) * difference
    assert run.wall_heat[-1] == pytest.approx(np.trapezoid(heat, run.t) * (0.8 + math.pi / 32), rel=1e-3)
    assert run.energy_balance_error < 1e-6


def test_a_thick_wall_conducts_like_a_half_space():
    plastic = {"density": 1000, "heat_capacity": 1500, "conductivity": 0.4}
    shape = Cylinder(1e4, 20.0)
    nodes = WallNodes(Wall(0.02, **plastic, liner=Layer(0.005, **plastic)), shape, 300.0)
    cooled = solve_ivp(
        lambda t, T: nodes.rates(T, 100 * shape.area() * (T[0] - 200)), (0, 30), nodes.initial, "LSODA"
    )
    assert cooled.y[0, -1] == pytest.approx(200 + 100 * erfcx(100 * math.sqrt(30 / (0.4 * 1.5e6))), abs=0.5)


def test_a_mixture_discharges_like_its_one_species():
    mixture = ni.Solution("h2o2.yaml", eos="ideal")
    mixture.X = "AR:1"
    runs = [
        GasVessel(gas, 0.01, T=900, P=20e5).discharge(ORIFICE, 5e5)
        for gas in (mixture, ni.Fluid("Ar", eos="ideal"))
    ]
    assert runs[0].t[-1] == pytest.approx(runs[1].t[-1], rel=1e-4)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda vessel: vessel.discharge(ORIFICE, 60e5), "Nothing flows"),
        (lambda vessel: vessel.fill(ORIFICE, 40e5), "supply pressure must be over 1 % above"),
        (lambda vessel: vessel.discharge(-1.0), "mass flow must be"),
        (lambda vessel: vessel.discharge(0.0), "needs a duration"),
        (lambda vessel: GasVessel(ni.Fluid("N2O"), 0.01, T=280, P=60e5), "is a liquid"),
        (lambda vessel: Wall(0.01, conductivity=-1), "conductivity"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ni.NonidealError, match=message):
        call(GasVessel(ni.Fluid("N2"), 0.01, T=300, P=50e5))
