"""Starling's equation, as Eq. 6 and Table 1 of Frolov, Kuznetsov and Krueger (2009)."""

import math

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import nonideal as ni

# A0, B0, C0, D0, E0, a, b, c, d, alpha and gamma in psia, lb-mol/ft³ and °R.
TABLE_1 = {
    "CH4": (
        7520.29,
        0.723251,
        271092e3,
        107737e5,
        301122e5,
        2574.89,
        0.925404,
        437222e3,
        47489.1,
        0.468828,
        1.48640,
    ),
    "nC8H18": (
        81690.6,
        4.86965,
        996546e5,
        790575e7,
        346419e8,
        131646,
        10.5907,
        642053e6,
        185906e3,
        34.5124,
        21.9888,
    ),
}


@pytest.mark.parametrize(("name", "T", "density"), [("CH4", 200, 9), ("CH4", 140, 24), ("nC8H18", 600, 2)])
def test_equation_6_in_the_papers_units(name, T, density):
    A0, B0, C0, D0, E0, a, b, c, d, alpha, gamma = TABLE_1[name]
    t, rho, R = 1.8 * T, density * 0.3048**3 / 0.45359237, 10.7335
    p = rho * R * t + (B0 * R * t - A0 - C0 / t**2 + D0 / t**3 - E0 / t**4) * rho**2
    p += (b * R * t - a - d / t) * rho**3 + alpha * (a + d / t) * rho**6
    p += c * rho**3 / t**2 * (1 + gamma * rho**2) * math.exp(-gamma * rho**2)
    fluid = ni.Fluid(name, eos="starling")
    fluid.basis = "molar"
    fluid.TD = T, density
    assert pytest.approx(p / (rho * R * t), abs=1e-6) == fluid.Z


@pytest.mark.parametrize(
    "name",
    ["Methane", "Ethane", "Propane", "Butane", "Pentane", "Hexane", "Heptane", "Octane", "Nitrogen", "CO2"],
)
def test_dense_gas_and_saturation_against_coolprop(name):
    fluid, Tc, rho_c = ni.Fluid(name, eos="starling"), PropsSI("Tcrit", name), PropsSI("rhocrit", name)
    for T in 1.05 * Tc, 1.2 * Tc:
        for rho in np.linspace(0.2, 1, 5) * rho_c:
            fluid.TD = T, rho
            assert pytest.approx(PropsSI("P", "T", T, "D", rho, name), rel=0.05) == fluid.P
    fluid.TQ = 0.75 * Tc, 0
    for found, key in (fluid.P, "P"), (fluid.density, "D"):
        assert found == pytest.approx(PropsSI(key, "T", fluid.T, "Q", 0, name), rel=0.04)
