"""The hybrid motor: its balances, its table against direct solutions, its warnings and its .eng file."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

import nonideal as ni
from nonideal.rocket import Grain, Injector, Nozzle, Propellant, Tank, hybrid_burn, propellant_performance
from nonideal.rocket.chamber_table import ChamberTable, Entry
from nonideal.rocket.rasp import impulse_class

pytestmark = pytest.mark.filterwarnings("error::nonideal.RangeWarning")
NOZZLE = Nozzle(0.024, 4.5, efficiency=0.96)


def grain(length=0.23, outer=0.115, a=0.155e-3, fuel="paraffin"):
    return Grain(fuel, length, 0.055, outer, a=a, n=0.5)


def fire(cda=2e-5, fuel=None, nozzle=NOZZLE, fluid="N2O", **options):
    tank = Tank(ni.Fluid(fluid, eos="peng-robinson"), 0.01, fill=0.8, T=293.15, diameter=0.12)
    return hybrid_burn(tank, Injector(cda), fuel or grain(), nozzle, chamber_eos="ideal", **options)


@pytest.fixture(scope="module")
def burn():
    return fire(c_star_efficiency=0.9)


def test_mass_is_conserved(burn):
    through_throat = burn.chamber_pressure * NOZZLE.throat_area / burn.c_star
    np.testing.assert_allclose(through_throat, burn.oxidizer_flow + burn.fuel_flow, rtol=1e-8)
    assert np.trapezoid(burn.fuel_flow, burn.t) == pytest.approx(burn.fuel_used, rel=1e-3)
    assert np.trapezoid(burn.oxidizer_flow, burn.t) == pytest.approx(burn.oxidizer_used, rel=1e-3)
    assert burn.ended_by == "nozzle unchoked"
    assert burn.blowdown.liquid_runout < burn.burn_time < burn.t[-1]


def test_port_follows_the_closed_form(burn):
    """For n = 1/2, d(D²)/dt = 8 a √(mdot/π)."""
    growth = 8 * 0.155e-3 * np.trapezoid(np.sqrt(burn.oxidizer_flow / math.pi), burn.t)
    assert burn.port_diameter[-1] ** 2 - 0.055**2 == pytest.approx(growth, rel=1e-3)


@pytest.mark.parametrize("share", [0, 0.5, 0.95, 1.05])
def test_table_matches_a_direct_solution(burn, share):
    k = np.searchsorted(burn.t, share * burn.blowdown.liquid_runout)
    drawn = burn.tank.fluid
    drawn.TQ = burn.blowdown.T[k], 0
    if share > 1:  # vapour with mist
        drawn.TD = drawn.T, burn.blowdown.mass[k] / burn.tank.volume
    oxidizer, P = Propellant.from_fluid(drawn), burn.chamber_pressure[k]
    direct = propellant_performance(oxidizer, "paraffin", burn.of_ratio[k], P, 2.5, eos="ideal")
    assert burn.c_star[k] == pytest.approx(0.9 * direct.c_star, rel=2e-3)
    assert burn.chamber_temperature[k] == pytest.approx(direct.chamber_temperature, rel=4e-3)
    if share < 1:
        direct = propellant_performance(oxidizer, "paraffin", burn.of_ratio[k], P, 4.5, eos="ideal")
        thrust = 0.96 * direct.thrust_coefficient * P * NOZZLE.throat_area
        assert burn.thrust[k] == pytest.approx(thrust, rel=1e-3)


def test_separated_nozzle_acts_as_a_shorter_one():
    """For a perfect gas, with the textbook's thrust coefficient."""
    gamma, ambient = 1.25, 0.2
    throat = (2 / (gamma + 1)) ** (gamma / (gamma - 1))
    flow = math.sqrt(gamma) * (2 / (gamma + 1)) ** ((gamma + 1) / (2 * gamma - 2))

    def velocity(p):
        return flow * math.sqrt(2 * gamma / (gamma - 1) * (1 - p ** (1 - 1 / gamma)))

    def area(p):
        return flow**2 / (p ** (1 / gamma) * velocity(p))

    p_exit, p_parting = brentq(lambda p: area(p) - 8, 1e-4, throat), 0.4 * ambient
    table = ChamberTable(Propellant.named("N2O"), Propellant.named("HDPE"), 8, "frozen", "ideal")
    entry = Entry(1500, 3000, throat, p_exit, velocity(p_exit), gamma, -9)
    expected = velocity(p_parting) + (p_parting - ambient) * area(p_parting)
    assert table.thrust_coefficient(entry, ambient) == pytest.approx(expected)


def test_low_injector_drop_warns():
    with pytest.warns(ni.RangeWarning, match="injector's pressure drop falls to"):
        assert fire(cda=6e-5, duration=0.1).injector_drop.max() < 0.2


def test_burn_through_ends_the_run():
    with pytest.warns(ni.RangeWarning, match="burns through"):
        short = fire(fuel=grain(outer=0.058))
    assert short.ended_by == "grain burnt through"
    assert short.fuel_used == pytest.approx(short.grain.mass)
    assert short.burn_time == short.t[-1]


def test_burn_in_vacuum_outlasts_the_richest_tail():
    with pytest.warns(ni.RangeWarning, match="Condensed carbon"):
        high = fire(fuel=grain(outer=0.13), nozzle=Nozzle(0.024, 40), ambient_pressure=0, expansion="frozen")
    assert high.ended_by == "triple point" and high.of_ratio.min() < 1 and (high.thrust > 0).all()


def test_rich_motor_warns_of_carbon():
    with pytest.warns(ni.RangeWarning, match="Condensed carbon"):
        fire(fuel=grain(length=1.0), duration=0.1)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: grain(outer=0.05), "must exceed"),
        (lambda: grain(a=0.155), "Check the units"),
        (lambda: grain(fuel="LOX"), "does not burn"),
        (lambda: grain(fuel=Propellant.from_formula("C5H8O2", -430e6)), "needs a density"),
        (lambda: Nozzle(0.02, 4, efficiency=95), "at most 1"),
        (lambda: fire(c_star_efficiency=95), "at most 1"),
        (lambda: fire(nozzle=Nozzle(0.06, 4)), "narrower"),
        (lambda: fire(cda=5e-7), "too little to choke"),
        (lambda: fire(fluid="propane"), "no oxidiser"),
    ],
)
def test_bad_input(make, message):
    with pytest.raises(ni.InputError, match=message):
        make()


@pytest.mark.parametrize(
    ("impulse", "letter"), [(1.0, "1/2A"), (2.5, "A"), (2.51, "B"), (640, "I"), (641, "J"), (40960, "O")]
)
def test_impulse_classes(impulse, letter):
    assert impulse_class(impulse) == letter


def test_rocketpy_reads_the_eng_file(burn, tmp_path):
    from rocketpy import GenericMotor, Motor  # slow to import

    path = str(tmp_path / "motor.eng")
    burn.write_eng(path, name="Big one; v2\n1.0 5000", manufacturer="Équipe 7", dry_mass=9.0, length=1.4)
    _, header, points = Motor.import_eng(path)
    assert header[:4] == ["Big_one_v2_1.0_5000", "120", "1400", "P"] and header[6:] == ["Équipe_7"]
    t, thrust = np.array(points).T
    assert len(t) <= 33 and (np.diff(t) > 0).all() and (thrust[1:-1] > 0).all() and thrust[-1] == 0
    motor = GenericMotor.load_from_eng_file(path)
    assert motor.total_impulse == pytest.approx(burn.total_impulse, rel=1e-3)
    assert motor.max_thrust == pytest.approx(burn.thrust.max(), rel=1e-5)
    assert motor.propellant_initial_mass == pytest.approx(burn.oxidizer_used + burn.fuel_used, abs=1e-4)
    loaded = 9.0 + burn.tank.mass + burn.grain.mass
    assert motor.dry_mass + motor.propellant_initial_mass == pytest.approx(loaded, abs=1e-4)


def test_eng_has_no_exponents(burn):
    points = (
        replace(burn, thrust=burn.thrust * 1e-7, t=burn.t * 1e-4).eng_text(name="x").split("nonideal\n")[-1]
    )
    assert set(points) <= set("0123456789. \n;")


def test_bad_eng_option_leaves_the_file(burn, tmp_path):
    path = tmp_path / "motor.eng"
    path.write_text("old")
    with pytest.raises(ni.InputError, match="some text"):
        burn.write_eng(path, name=" ; ")
    assert path.read_text() == "old"
