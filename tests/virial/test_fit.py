"""`nonideal fit`, and that the shipped constants are what the fit gives."""

import cantera as ct
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from virial import measure

import nonideal as ni
from nonideal.cli import main
from nonideal.fitting import pure
from nonideal.fitting.minimax import at_least, close_to, solve, stack
from nonideal.fitting.reference import ReferenceFluid
from nonideal.fitting.series import pure_series
from nonideal.fitting.target import in_mechanism

ACETONE = [(T, P * 1e6) for T in range(540, 701, 32) for P in (0.5, 1, 2, 3, 4, 5, 6)]


@pytest.fixture(autouse=True)
def in_a_temporary_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write_points(path, header, output, convert):
    rows = [f"{T},{P / 1e5},{convert(PropsSI(output, 'T', T, 'P', P, 'Acetone'))}" for T, P in ACETONE]
    path.write_text("\n".join([f"T [K],P [bar],{header}", *rows]))


def test_the_solver_nears_the_least_worst_error_and_keeps_bounds():
    x = np.linspace(-1, 1, 201)
    rows = close_to(np.vander(x, 3), x**3, 1.0)
    assert (
        np.abs(rows.matrix @ solve(rows, 32) - x**3).max() < 0.26
    )  # Chebyshev's 0.25; least squares gives 0.4
    assert solve(stack([rows, at_least(np.eye(3)[:1], 0.5, 1e-4)]))[0] == pytest.approx(0.5, abs=1e-3)


def test_the_shipped_constants_are_reproduced():
    fluid = ReferenceFluid("CO2")
    shipped = ct.ThermoPhase("virial.yaml").input_data["real-gas"]["species"]["CO2"]["coefficients"]
    series = pure_series(np.geomspace(320, 3000, 20)[:, None], np.linspace(0, 1, 20), fluid.Tc).a01
    assert series @ pure.fit_fluid(fluid, pure.goal_for(fluid)) == pytest.approx(series @ shipped, abs=2e-5)


def test_another_coolprop_fluid(capsys):
    assert main(["fit", "R134a"]) == 0
    assert "not fitted" in capsys.readouterr().out
    gas = ni.Solution("R134a-virial.yaml")
    density, cp = measure.domain_errors("R134a", 200, T_max=1000, gas=gas, fluid=ReferenceFluid("R134a"))
    assert density < 3e-3
    assert cp < 0.03
    gas.TP = 280, 1e5
    start = np.array([gas.enthalpy_mass, gas.entropy_mass])
    gas.TP = 600, 2e6
    rise = [
        PropsSI(key, "T", 600, "P", 2e6, "R134a") - PropsSI(key, "T", 280, "P", 1e5, "R134a") for key in "HS"
    ]
    assert [gas.enthalpy_mass, gas.entropy_mass] - start == pytest.approx(rise, rel=2e-3)
    assert ct.Solution("R134a-virial.yaml").n_species == 1


@pytest.mark.parametrize(
    ("header", "output", "convert"),
    [("density [kg/m3]", "D", float), ("v [cm3/mol]", "Dmolar", lambda rho: 1e6 / rho), ("Z", "Z", float)],
)
def test_measured_points(tmp_path, header, output, convert):
    write_points(tmp_path / "points.csv", header, output, convert)
    assert main(["fit", "acetone", "--data", "points.csv", "--out", "fitted.yaml"]) == 0
    gas = ni.Solution("fitted.yaml")
    gas.TP = 555, 4.5e6  # between the points; corresponding states are 2 % off here
    assert gas.density == pytest.approx(PropsSI("D", "T", 555, "P", 4.5e6, "Acetone"), rel=2e-3)


def test_a_mechanism_keeps_everything_else():
    assert main(["fit", "h2o", "--mechanism", "h2o2.yaml", "--out", "fits"]) == 0
    fitted, original = ni.Solution("fits/H2O-virial.yaml"), ni.Solution("h2o2.yaml")
    assert "real-gas block" in fitted.species_sources["H2O"]
    for gas in (fitted, original):
        gas.TPX = 1200, 1e7, "H2:2, O2:1, H2O:1, OH:0.01"
    assert fitted.net_production_rates == pytest.approx(original.net_production_rates, rel=1e-4)


@pytest.mark.parametrize(
    ("arguments", "rows", "message"),
    [
        ("Nitrogenn", "", "Did you mean"),
        ("Air", "", "blend"),
        ("XX --mechanism h2o2.yaml", "", "No species"),
        ("OH --mechanism h2o2.yaml --coolprop Water", "", "molar mass"),
        ("N2 --out fit.csv", "", ".yaml"),
        ("N2 --data in.csv", "300,1,1.12\n", "at least 5"),
        ("N2 --data in.csv", "80,5,795\n" * 5, "liquid"),
        ("N2 --data in.csv", "300,1,0.04\n" * 5, "Check the units"),
    ],
)
def test_bad_input_writes_nothing(tmp_path, capsys, arguments, rows, message):
    (tmp_path / "in.csv").write_text("T [K],P [bar],density [kg/m3]\n" + rows)
    assert main(["fit", *arguments.split()]) == 2
    assert message in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_a_fit_keeps_the_critical_constants_of_the_entry_that_it_replaces(tmp_path):
    (tmp_path / "before.yaml").write_text(
        "phases: [{name: gas, thermo: ideal-gas, species: [{fluids.yaml/species: [N2, CO2]}],\n"
        "  real-gas: {species: {CO2: {critical-temperature: 400 K, acentric-factor: 0.4}}}}]"
    )
    target = in_mechanism("CO2", "before.yaml")
    target.write(tmp_path / "after.yaml", target.surface, "unchanged")
    assert in_mechanism("CO2", "after.yaml").component.critical == target.component.critical
