"""Kaplun and Meshalkin."""

import math

import cantera as ct
import pytest
from CoolProp.CoolProp import PropsSI
from papers.tables import each_row

import nonideal as ni


def printed(row):
    return ni.Fluid(row.substance, eos="kaplun-2" if row.equation == 7 else "kaplun-3", source="kaplun")


@each_row("kaplun_pressure")
def test_pressure(row):
    fluid = printed(row)
    # T enters only as RT, so this makes up for the table's slightly different molar masses.
    fluid.TD = row.T_K * row.R_J_kgK * fluid.mean_molecular_weight / ct.gas_constant, row.rho_kg_m3
    assert pytest.approx(row.p_Pa, rel=1e-8) == fluid.P
    assert fluid.cv_departure_mole == pytest.approx(0, abs=1e-8)


@each_row("kaplun_critical")
def test_critical_point_and_vapour_pressure(row):
    fluid = printed(row)
    assert fluid.critical_temperature == pytest.approx(row.Tc_K, rel=1e-4)  # the molar masses again
    assert (fluid.critical_pressure / 1e6, fluid.critical_density) == pytest.approx(
        (row.pc_MPa, row.rhoc_kg_m3), rel=1e-6
    )
    T = 0.8 * PropsSI("Tcrit", row.substance)
    error = fluid.saturation(T=T).P / PropsSI("P", "T", T, "Q", 0, row.substance) - 1
    assert 100 * error == pytest.approx(row.psat_dev_at_0p8Tc_pct, abs=0.1)


def test_two_parameter_equation_has_the_papers_critical_compressibility():
    fluid = ni.Fluid("CO2", eos="kaplun-2")
    Z = fluid.critical_pressure * fluid.mean_molecular_weight / fluid.critical_density
    assert Z / (ct.gas_constant * fluid.critical_temperature) == pytest.approx(
        (math.sqrt(3) - 1) / 2, rel=1e-8
    )
