"""Tarish (2017)."""

import pytest
from papers.tables import each_row

import nonideal as ni
from nonideal.models.closure import CriticalPoint
from nonideal.models.martin_hou import derive_constants

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")


def printed(eos):
    fluid = ni.Fluid("N2", eos=eos, source="tarish-2017")
    fluid.branch = "vapour"
    return fluid


@each_row("tarish_states")
def test_density_and_heat_capacities(row):
    fluid = printed(row.equation)
    fluid.TP = row.T_K, row.p_Pa
    assert fluid.density_mole * 1e3 == pytest.approx(row.rho_mol_m3, rel=2e-7)
    assert fluid.cp_departure_mole / 1e3 == pytest.approx(row.cp_minus_ideal_J_molK, abs=6e-4)
    assert fluid.cv_departure_mole / 1e3 == pytest.approx(row.cv_minus_ideal_J_molK, abs=6e-4)


@each_row("tarish_table3")
def test_table_3(row):
    fluid = printed(row.column)
    fluid.TP = row.T_used_K, row.p_used_Pa
    weight = (
        28.02 if row.column == "MH" else fluid.mean_molecular_weight
    )  # the table's, for derived constants
    assert fluid.density_mole * weight == pytest.approx(row.rho_calc_kg_m3, rel=6e-5)
    if row.status == "ok":
        assert fluid.density == pytest.approx(row.rho_printed_kg_m3, rel=3e-3)


def test_martin_hou_constants_of_nitrogen():
    b, A, B, C = derive_constants(CriticalPoint(126.2, 3.399e6, 0.08941423556, 0.0), 77.347, 101325.0)
    per_mol = [[value / 1e3**n for n, value in enumerate(series, start=2)] for series in (A, B, C)]
    assert b / 1e3 == pytest.approx(2.206573128e-05, rel=1e-8, abs=0)
    assert per_mol == [
        pytest.approx([-0.1588093425, 9.241056631e-06, -2.506649359e-10, 0], rel=1e-8, abs=0),
        pytest.approx([0.0003199279373, -1.601394092e-08, 0, 2.721320777e-17], rel=1e-8, abs=0),
        pytest.approx([-2.70817088, 0.0001978185031, 0, -6.997522221e-14], rel=1e-8, abs=0),
    ]


def test_martin_hou_takes_published_constants():
    text = """
    phases:
    - name: gas
      thermo: ideal-gas
      species: [{fluids.yaml/species: [N2]}]
      real-gas:
        closure: martin-hou
        species:
          N2:
            critical-temperature: 126.2 K
            b: 2.206573128e-05 m^3/mol
            A: [-0.1588093425 Pa*m^6/mol^2, 9.241056631e-06 Pa*m^9/mol^3, -2.506649359e-10 Pa*m^12/mol^4, 0]
            B: [3.199279373e-4 Pa*m^6/mol^2/K, -1.601394092e-08 Pa*m^9/mol^3/K, 0,
              2.721320777e-17 Pa*m^15/mol^5/K]
            C: [-2.70817088 Pa*m^6/mol^2, 1.978185031e-4 Pa*m^9/mol^3, 0, -6.997522221e-14 Pa*m^15/mol^5]
    """
    gas = ni.Solution(yaml=text)
    gas.TP = 150, 5e6
    assert gas.density_mole == pytest.approx(6.036658, rel=2e-7)


def test_critical_point_of_benedict_webb_rubin():
    fluid = printed("BWR")
    assert fluid.critical_temperature == pytest.approx(126.13, abs=0.005)
    assert fluid.critical_pressure == pytest.approx(3.358e6, abs=500)


@pytest.mark.parametrize("eos", ["BB", "MH"])
def test_gas_only_equations_refuse_the_liquid(eos):
    with pytest.raises(ni.StateError, match="liquid"):
        ni.Fluid("N2", eos=eos).TP = 80, 5e6
