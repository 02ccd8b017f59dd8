"""Frolov's equation against the paper's tables, and its mixing rules against their double sums."""

import csv
import itertools
from pathlib import Path

import cantera as ct
import numpy as np
import pytest
from mechanisms import solution
from pytest import approx

import nonideal as ni

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

R = ct.gas_constant
ROWS = list(csv.DictReader(Path(__file__).with_name("frolov_pvt.csv").read_text().splitlines()[1:]))

# Per cent, against the paper's own equation and against the handbook values it quotes. The paper's ethane
# and hexane columns were not computed with the constants of its Table 2.
TOLERANCES = {
    "CH4": (0.06, 1.9),
    "C2H6": (0.4, 2.1),
    "C3H8": (0.04, 1.4),
    "nC4H10": (0.03, 0.7),
    "nC6H14": (1.4, 1.9),
    "nC8H18": (0.02, None),
    "nC12H26": (0.05, None),
    "O2": (0.01, 0.5),
    "N2": (0.07, 0.6),
    "H2O": (0.03, 1.4),
    "CO": (0.02, 1.7),
    "CO2": (0.05, 1.7),
}


def frolov(mixing=None):
    gas = solution("frolov-species.yaml", "frolov", mixing)
    gas.basis = "molar"
    return gas


def second_virial(gas, T, X):
    gas.TDX = T, 1e-9, X
    return gas.gibbs_departure_mole / (R * T * 1e-9)


@pytest.mark.parametrize("species", TOLERANCES)
def test_pressure_tables(species):
    gas = frolov()
    rows = [row for row in ROWS if row["species"] == species.removeprefix("n")]
    assert rows
    for row in rows:
        gas.TDX = float(row["T_K"]), float(row["rho_mol_per_dm3"]), {species: 1}
        for column, percent in zip(("p_equation_MPa", "p_handbook_MPa"), TOLERANCES[species], strict=True):
            if row[column]:
                assert gas.P / 1e6 == approx(float(row[column]), rel=percent / 100), row


def test_hydrogen_against_its_reference_equation():
    # The paper's own hydrogen table is corrupt.
    from CoolProp.CoolProp import PropsSI

    gas = frolov()
    for T, rho in itertools.product([280.0, 300.0, 500.0, 1000.0], [0.1, 2.0]):
        gas.TDX = T, rho, "H2:1"
        assert gas.P == approx(PropsSI("P", "T", T, "Dmolar", 1e3 * rho, "Hydrogen"), rel=0.0039)


@pytest.mark.parametrize("mixing", ["corresponding-states", "linear", "geometric", "geometric-corrected"])
def test_mixing_rules_equal_their_double_sums(mixing):
    T, gas = 650.0, frolov(mixing)
    X = {"N2": 0.6, "H2O": 0.2, "CH4": 0.15, "nC12H26": 0.05}
    B = {name: second_virial(gas, T, {name: 1}) for name in X}
    critical = gas.species_critical_points
    lambdas = {"N2": 0.111, "H2O": 0.16}
    b = {
        n: lambdas.get(n, 0.19381 * (T / critical[n].Tc) ** -0.587) * R * critical[n].Tc / critical[n].Pc
        for n in X
    }

    def cross(i, j):
        if i == j or mixing == "linear":
            return (B[i] + B[j]) / 2
        if mixing != "corresponding-states":
            attraction = abs((b[i] - B[i]) * (b[j] - B[j])) ** 0.5
            return -attraction + ((b[i] + b[j]) / 2 if mixing == "geometric-corrected" else 0.0)
        Tc, Pc, Vc, omega = np.transpose([critical[i], critical[j]])
        t = T / Tc.prod() ** 0.5
        f0 = 0.14445 - 0.33 / t - 0.1385 / t**2 - 0.0121 / t**3 - 0.000607 / t**8
        f1 = 0.0637 + 0.331 / t**2 - 0.423 / t**3 - 0.008 / t**8
        return np.cbrt(Vc).mean() ** 3 / (Pc * Vc / (R * Tc)).prod() ** 0.5 * (f0 + omega.mean() * f1)

    expected = sum(X[i] * X[j] * cross(i, j) for i in X for j in X)
    assert second_virial(gas, T, X) == approx(expected, abs=1e-6)


def test_kij_weakens_the_attraction_of_one_pair():
    text = (
        "phases: [{name: p, thermo: ideal-gas, species: [{fluids.yaml/species: [N2, H2O, O2]}],\n"
        "  real-gas: {closure: frolov, pairs: [{species: [N2, H2O], kij: 0.2}]}}]"
    )
    listed, plain = ni.Solution(yaml=text), frolov()
    listed.basis = "molar"
    assert second_virial(listed, 500.0, "N2:1, H2O:1") > second_virial(plain, 500.0, "N2:1, H2O:1") + 1e-3
    assert second_virial(listed, 500.0, "O2:1, H2O:1") == approx(
        second_virial(plain, 500.0, "O2:1, H2O:1"), abs=1e-6
    )


@pytest.mark.parametrize("species", ["H2", "CO"])
def test_the_continuation_below_the_fit_is_smooth_and_tame(species):
    gas = frolov()
    sides = []
    for T in (280.0 - 1e-7, 280.0 + 1e-7):
        gas.TPX = T, 50e5, {species: 1}
        sides.append([gas.density, gas.h, gas.cp])
    assert sides[0] == approx(sides[1], rel=1e-6)
    gas.TPX = 150.0, 1e5, {species: 1}
    assert gas.Z == approx(1.0, abs=0.02) and gas.cp_departure_mole == approx(0.0, abs=R / 10)


def test_the_geometric_rule_is_smooth_where_b_minus_B_changes_sign():
    out = frolov("geometric").evaluate(
        ["cv_mole", "Z"], T=np.linspace(900, 1050, 301), P=100e5, X="CH4:1, N2:9"
    )
    assert np.abs(np.diff(out["Z"])).max() < 1e-4 and out["cv_mole"].min() > 2 * R
