"""Geometry, valves, fuel bookkeeping and case files, against textbook formulas."""

import math
from pathlib import Path

import cantera as ct
import numpy as np
import pytest

from nonideal.engine import EngineCase, diesel_case
from nonideal.engine.fuel import FuelChemistry
from nonideal.engine.heat_transfer import WallHeat
from nonideal.engine.valves import mass_flux
from nonideal.errors import InputError
from nonideal.phases.solution import Solution

DIESEL = Path(__file__).parents[2] / "examples" / "engine_diesel.yaml"


def edited(old, new):
    text = DIESEL.read_text(encoding="utf-8")
    assert old in text
    return EngineCase.from_text(text.replace(old, new))


def test_the_example_file_is_the_built_in_case():
    assert EngineCase.from_file(DIESEL) == diesel_case()


def test_slider_crank():
    geometry = diesel_case().geometry
    assert geometry.volume(180) / geometry.volume(0) == pytest.approx(17.5)
    assert geometry.volume(180) - geometry.volume(0) == pytest.approx(497.776e-6, rel=1e-5)
    for angle in [-130, 7, 90, 400]:
        slope = (geometry.volume(angle + 1e-3) - geometry.volume(angle - 1e-3)) / 2e-3
        assert geometry.volume_slope(angle) == pytest.approx(slope, rel=1e-8)


@pytest.mark.parametrize("text", ["8° btdc", "-8 deg", "-8 °CA ATDC", "8 CAD BTDC", "712 deg", "-8 degCA"])
def test_crank_angles(text):
    case = edited("4 deg BTDC", text)
    assert case.injection.start == pytest.approx(-8)
    assert case.closed_period == (-130, 115)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4 deg BTDC", "8 BTDC", "injection.start.*no unit"),
        ("4 deg BTDC", "8 deg BBDC", "from TDC"),
        ("4 deg BTDC", "150 deg BTDC", "closed period"),
        ("closes: 50 deg ABDC", "closes: 50 deg", "out of range"),
        ("145 mm", "40 mm", "line 11: geometry.connecting-rod.*half the stroke"),
        ("model: chemistry", "model: wiebe", "needs a 'wiebe' key"),
        ("model: chemistry", "wiebe: {start: 0 deg, duration: 50 deg}", "add 'model: wiebe'"),
        (
            "model: chemistry",
            "model: wiebe\n  wiebe: {start: -5 deg, duration: 9 deg}",
            "ahead of the injection",
        ),
        ("composition: O2:1, N2:3.76", "fuel: ch4", "both fuel and equivalence-ratio"),
    ],
)
def test_impossible_cases(old, new, message):
    with pytest.raises(InputError, match=message):
        edited(old, new)


def test_nozzle_flow_of_a_monatomic_gas():
    argon = Solution("h2o2.yaml", eos="ideal")
    argon.TPX = 400, 5e5, "AR:1"
    choked = math.sqrt(5 / 3 * argon.density * 5e5) * (3 / 4) ** 2
    assert mass_flux(argon, 1e5) == pytest.approx(choked, rel=1e-6)
    assert mass_flux(argon, 5e5 - 2e3) == pytest.approx(math.sqrt(2 * argon.density * 2e3), rel=3e-3)
    assert mass_flux(argon, 6e5) == 0


def test_woschni_by_hand():
    case, argon = diesel_case(), Solution("h2o2.yaml", eos="ideal")
    argon.TPX = 350, 3e5, "AR:1"
    trapped, volume = case.geometry.volume(-130), 50e-6
    motored = 3e5 * (trapped / volume) ** (5 / 3)
    speed = 2.28 * (2 * 0.092 * 2000 / 60) + 3.24e-3 * 497.776e-6 * 350 / (3e5 * trapped) * (18e6 - motored)
    # The same correlation in the form for bar, whose factor is 130.
    coefficient = 130 * 0.083**-0.2 * 180**0.8 * 2000**-0.55 * speed**0.8
    area = math.pi * 0.083**2 / 2 + math.pi * 0.083 * volume / (math.pi / 4 * 0.083**2)
    rate = WallHeat(case, argon).rate(2000, 18e6, volume, valves_open=False)
    assert rate == pytest.approx(coefficient * area * (2000 - 470), rel=2e-3)


def test_heating_values_and_products():
    gas = ct.Solution("gri30.yaml")
    chemistry = FuelChemistry(gas.species())
    values = dict(zip(gas.species_names, chemistry.heating_values / 1e6, strict=True))
    assert [values[name] for name in ["CH4", "H2", "CO"]] == pytest.approx([50.03, 119.96, 10.10], abs=0.01)
    assert [values[name] for name in ["N2", "O2", "CO2", "H2O", "AR"]] == pytest.approx([0] * 5, abs=1e-9)
    for ratio, products in [(0.7, {"CO2", "H2O", "O2", "N2"}), (1.3, {"CO2", "H2O", "CO", "H2", "N2"})]:
        gas.set_equivalence_ratio(ratio, "CH4", "O2:1, N2:3.76")
        elements = [gas.elemental_mass_fraction(name) for name in "CHON"]
        gas.Y = burned = chemistry.burn(gas.Y)
        assert {gas.species_name(k) for k in np.flatnonzero(burned > 1e-6)} == products
        assert [gas.elemental_mass_fraction(name) for name in "CHON"] == pytest.approx(elements)
