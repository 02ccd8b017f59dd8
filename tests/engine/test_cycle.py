"""Whole cycles, against conservation laws, the Otto cycle and a stock Cantera reactor."""

import json
import pickle
from functools import partial
from pathlib import Path

import cantera as ct
import numpy as np
import pytest

from nonideal.cli import main
from nonideal.engine import EngineCase, diesel_case, simulate
from nonideal.errors import InputError, StateError
from nonideal.files.csv_reader import read_csv
from nonideal.files.quantities import PRESSURE
from nonideal.phases.solution import Solution

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

CLOSURES = ["ideal", "frolov", "peng-robinson"]
GEOMETRY = {"bore": 0.08, "stroke": 0.09, "connecting_rod": 0.15, "compression_ratio": 16}
AIR = {"pressure": 3e5, "temperature": 330, "composition": "O2:1, N2:3.76"}
HYDROGEN = AIR | {"fuel": "H2", "equivalence_ratio": 0.3}
WIEBE = {"model": "wiebe", "wiebe": {"start": -10, "duration": 50}}
VALVES = {"count": 2, "diameter": 0.027, "lift": 0.008}


def closed_case(**changes):
    settings = {"mechanism": "h2o2.yaml", "speed": 2000, "cycle": "closed", "geometry": GEOMETRY}
    return EngineCase(**settings | {"intake": AIR, "walls": {"model": "adiabatic"}} | changes)


def full_case(**changes):
    return closed_case(
        cycle="full",
        intake=HYDROGEN | {"valves": VALVES | {"opens": 345, "closes": -140}},
        exhaust={"pressure": 3.2e5, "valves": VALVES | {"opens": 125, "closes": 375}},
        walls={},
        combustion=WIEBE,
        **changes,
    )


@pytest.mark.parametrize("eos", CLOSURES)
def test_a_motored_adiabatic_cycle_conserves_entropy(eos):
    result = simulate(closed_case(solver={"tolerance": 1e-11}), eos)
    assert np.ptp(result.entropy_mass) < 1e-7 * 287  # of the gas constant
    assert result.P[-1] == pytest.approx(3e5, rel=1e-7)
    assert result.summary.imep == pytest.approx(0, abs=1)
    assert result.summary.ca50 is result.summary.efficiency is None
    assert (result.summary.max_Z > 1.03) == (eos != "ideal")


def test_a_sudden_burn_in_argon_is_an_otto_cycle():
    intake = AIR | {"composition": "AR:1, H2:2e-4, O2:1e-4"}
    combustion = {"model": "wiebe", "wiebe": {"start": -0.1, "duration": 0.2}}
    case = closed_case(intake=intake, combustion=combustion, solver={"tolerance": 1e-11})
    summary = simulate(case, "ideal").summary
    gas = ct.Solution("h2o2.yaml")
    gas.TPX = 330, 3e5, intake["composition"]
    start, mass, volume = gas.u, gas.density * case.geometry.volume(180), gas.v
    gas.SV = gas.s, volume / 16
    gas.UVX = gas.u, gas.v, "AR:1, H2O:2e-4"
    assert summary.peak_pressure == pytest.approx(gas.P, rel=5e-5)
    gas.SV = gas.s, volume
    assert summary.work == pytest.approx(mass * (start - gas.u), rel=1e-4)
    # Only roughly, because the heat of reaction at 2100 K is not the heating value.
    assert summary.efficiency == pytest.approx(1 - 16 ** (-2 / 3), rel=0.02)


def test_compression_ignition_agrees_with_a_stock_reactor():
    intake = HYDROGEN | {"temperature": 400}
    result = simulate(closed_case(intake=intake, solver={"tolerance": 1e-9}), "ideal")

    gas = ct.Solution("h2o2.yaml")
    gas.TP = 400, 3e5
    gas.set_equivalence_ratio(0.3, "H2", "O2:1, N2:3.76")
    area, omega = np.pi * 0.04**2, 2000 * np.pi / 30
    reactor = ct.IdealGasReactor(gas, volume=area * 0.09 * 16 / 15, clone=True)

    def height(t):
        return 0.045 * np.cos(omega * t) - np.sqrt(0.15**2 - (0.045 * np.sin(omega * t)) ** 2)

    ct.Wall(
        reactor, ct.Reservoir(gas, clone=True), A=area, velocity=lambda t: height(t + 1e-20j).imag / 1e-20
    )
    network, pressures, water = ct.ReactorNet([reactor]), [], []
    for angle in result.angle:
        network.advance(np.radians(angle + 180) / omega)
        pressures.append(reactor.phase.P)
        water.append(reactor.phase["H2O"].Y[0])
    half_burned = result.angle[np.argmax(np.array(water) > water[-1] / 2)]
    assert result.summary.ca50 == pytest.approx(half_burned, abs=0.1)
    away = np.abs(result.angle - half_burned) > 1
    assert result.P[away] == pytest.approx(np.array(pressures)[away], rel=1e-5)


@pytest.mark.parametrize("eos", CLOSURES)
def test_a_full_premixed_cycle_is_periodic_and_balanced(eos):
    result = simulate(full_case(), eos)
    summary = result.summary
    assert abs(summary.energy_balance_error) < 2e-5
    assert result.angle[-1] - result.angle[0] == 720
    assert (result.mass[-1], result.T[-1]) == pytest.approx((result.mass[0], result.T[0]), rel=2e-4)
    assert summary.ca50 == pytest.approx(-10 + 50 * (-np.log((1 + np.exp(-5)) / 2) / 5) ** (1 / 3), abs=0.01)
    assert summary.heat_released == pytest.approx(summary.fuel_energy, rel=1e-3)


@pytest.mark.parametrize("eos", ["ideal", "frolov"])
def test_injected_fuel_brings_the_liquids_enthalpy(eos):
    """Injection at top dead centre, where the piston rests, must match the first law."""
    injection = {"fuel": "H2O", "mass": 4e-5, "start": -0.05, "duration": 0.1, "temperature": 300}
    injection["heat_of_vaporization"] = 2.44e6
    case = closed_case(injection=injection, combustion={"model": "none"}, solver={"tolerance": 1e-10})
    result = simulate(case, eos)
    gas, vapour = Solution("h2o2.yaml", eos=eos), ct.Solution("h2o2.yaml")
    vapour.TPX = 300, 1e3, "H2O:1"
    gas.TPX = 330, 3e5, AIR["composition"]
    air, volume = result.mass[0], result.volume.min()
    gas.SV = gas.entropy_mass, volume / air
    energy = air * gas.int_energy_mass + 4e-5 * (vapour.h - 2.44e6)
    gas.UVY = energy / (air + 4e-5), volume / (air + 4e-5), air * gas.Y + 4e-5 * vapour.Y
    assert np.interp(0.05, result.angle, result.T) == pytest.approx(gas.T, rel=2e-6)


def test_a_run_can_be_sent_to_another_process():
    job = pickle.loads(pickle.dumps(partial(simulate, closed_case(intake=HYDROGEN), "ideal")))
    summary = pickle.loads(pickle.dumps(job())).summary
    assert summary.ignition_angle is None  # too cold: a misfire
    assert summary.efficiency == pytest.approx(0, abs=0.01)


def test_refusals():
    with pytest.raises(InputError, match=r"intake\.fuel.*'H22'.*'H2'"):
        simulate(closed_case(intake=HYDROGEN | {"fuel": "H22"}), "ideal")
    with pytest.raises(InputError, match="N2 does not burn"):
        simulate(closed_case(intake=HYDROGEN | {"fuel": "N2"}), "ideal")
    with pytest.raises(StateError, match="does not settle"):
        simulate(full_case(solver={"max_cycles": 2, "cycle_tolerance": 1e-8}), "ideal")


def test_the_built_in_diesel(tmp_path, capsys):
    assert main(["engine", "--eos", "Frolov", "--out", str(tmp_path)]) == 0
    assert "Peak pressure" in capsys.readouterr().out
    summary = json.loads((tmp_path / "summary.json").read_text())["results"]["frolov"]
    assert 18e6 < summary["peak_pressure"] < 20e6
    assert abs(summary["energy_balance_error"]) < 2e-5
    assert diesel_case().injection.start < summary["ignition_angle"] < summary["ca50"] < 20
    assert 0.4 < summary["efficiency"] < 0.5
    assert read_csv(tmp_path / "frolov.csv").column(PRESSURE, "pressure").max() == summary["peak_pressure"]
    assert (tmp_path / "engine.png").read_bytes().startswith(b"\x89PNG")


def test_the_closed_part_of_the_premixed_example(tmp_path):
    example = Path(__file__).parents[2] / "examples" / "engine_premixed.yaml"
    case = tmp_path / "case.yaml"
    case.write_bytes(example.read_bytes() + b"cycle: closed\n")
    assert main(["engine", str(case), "--eos", "ideal,PR", "--out", str(tmp_path)]) == 0
    results = json.loads((tmp_path / "summary.json").read_text())["results"]
    assert 1.01 < results["peng-robinson"]["peak_pressure"] / results["ideal"]["peak_pressure"] < 1.05


def test_workers_pass_on_a_mistake(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("nonideal.cli.parallel.usable_cores", lambda: 2)
    case = tmp_path / "case.yaml"
    example = (Path(__file__).parents[2] / "examples" / "engine_premixed.yaml").read_text(encoding="utf-8")
    case.write_text(example.replace("gri30.yaml", "h2o2.yaml"), encoding="utf-8")
    assert main(["engine", str(case), "--eos", "ideal,PR", "--out", str(tmp_path / "out")]) == 2
    assert "case.yaml: intake.fuel" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_a_mistake_is_one_message_and_writes_nothing(tmp_path, capsys):
    assert main(["engine", "--eos", "ideal,frolv", "--out", str(tmp_path / "out")]) == 2
    assert "Did you mean 'frolov'" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_a_premixed_charge_needs_oxygen():
    with pytest.raises(InputError, match="no oxygen"):
        simulate(closed_case(intake=HYDROGEN | {"composition": "N2"}), "ideal")
