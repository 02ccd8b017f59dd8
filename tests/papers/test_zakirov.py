"""Zakirov (2005). His gas constant is 1.1e-6 above today's, which sets the tolerances."""

import cantera as ct
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from papers.tables import each_row

import nonideal as ni
from nonideal.expressions.calculus import derivative
from nonideal.models.closure import Component, CriticalPoint
from nonideal.models.harmens_knapp import HARMENS_KNAPP
from nonideal.models.registry import full_name
from nonideal.models.tracing import RHO
from nonideal.models.user_checks import pure_value

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")


def printed(eos):
    return ni.Fluid("N2O", eos=eos, source="zakirov-2005")


def as_gas(eos):
    return ni.Solution("nitrous-oxide.yaml", full_name(eos))


def pressure_function(eos):
    """p(T, ρ) from the closure's formula, since a phase refuses the few unstable states of Table 1."""
    gas = as_gas(eos)
    formula = gas._parameters.closure.formula(gas._parameters.constants, None)
    slope = derivative(formula.alphar, RHO)

    def pressure(T, density):
        rho = density / gas.mean_molecular_weight
        return rho * ct.gas_constant * T * (1 + rho * pure_value(formula, slope, T, rho))

    return np.vectorize(pressure)


@each_row("zakirov_pressure")
def test_pressure(row):
    gas = as_gas(row.equation)
    gas.TD = row.T_K, row.rho_kg_m3
    assert pytest.approx(row.p_Pa, rel=5e-6) == gas.P


@each_row("zakirov_saturation")
def test_saturation(row):
    saturated = printed(row.equation).saturation(T=row.T_K)
    found = saturated.P, saturated.liquid.density, saturated.vapour.density
    assert found == pytest.approx((row.psat_Pa, row.rho_liq_kg_m3, row.rho_vap_kg_m3), rel=2e-5)


@each_row("zakirov_critical")
def test_critical_point(row):
    fluid = printed(row.equation)
    found = fluid.critical_temperature, fluid.critical_pressure / 1e5, fluid.critical_density
    assert found == pytest.approx((row.Tc_calc_K, row.pc_calc_bar, row.rhoc_calc_kg_m3), rel=2e-5)


@pytest.mark.parametrize(
    ("eos", "table_2"), [("BWR", (310.968, 74.039, 423.9)), ("HK", (309.576, 72.54, 401.1))]
)
def test_table_2_as_printed(eos, table_2):
    fluid = printed(eos)
    found = fluid.critical_temperature, fluid.critical_pressure / 1e5, fluid.critical_density
    assert found == pytest.approx(table_2, rel=1e-3)


@each_row("zakirov_table1")
def test_table_1(row):
    T = np.linspace(182.33, 309.5, 128)
    density, reference = (PropsSI(name, "T", T, "Q", 1, "N2O") for name in "DP")
    pressures = pressure_function(row.equation)(T, density)
    unexplained = 1 - np.corrcoef(pressures, reference)[0, 1] ** 2
    assert unexplained == pytest.approx(1 - row.r2_pearson, rel=0.01)
    assert unexplained == pytest.approx(1 - row.r2_printed, rel=0.25)  # his grid is unknown


@pytest.mark.parametrize(
    ("eos", "mean", "worst"),
    [
        ("PR", 0.74, 1.24),
        ("HK", 0.43, 0.73),
        ("BWR", 5.45, 28.56),
        ("berthelot", 29.19, 72.19),
        ("dieterici", 356.55, 1861.86),
    ],
)
def test_vapour_pressure_errors_are_the_documented_ones(eos, mean, worst):
    T, fluid = np.linspace(182.33, 309, 60), printed(eos)
    errors = 100 * abs(
        np.array([fluid.saturation(T=one).P for one in T]) / PropsSI("P", "T", T, "Q", 0, "N2O") - 1
    )
    assert (errors.mean(), errors.max()) == pytest.approx((mean, worst), abs=0.011)


def test_harmens_knapp_correlation_gives_zakirovs_constants():
    component = Component("N2O", CriticalPoint(309.584, 72.54e5, 0.0973, 0.161), 44.013, {}, {})
    general = HARMENS_KNAPP.constants(component)
    assert [general[key] for key in "AB"] == pytest.approx([0.601011762, 0.010514755], rel=1e-8)
    assert [general[key] for key in "abc"] == pytest.approx([0.415676e6, 2.78292e-2, 1.922537], rel=1e-3)
