"""Saturation and the critical point, against CoolProp, teqp and thermodynamic identities."""

import numpy as np
import pytest
import teqp
from CoolProp.CoolProp import PropsSI

import nonideal as ni
from nonideal.models.registry import closure_names, find_closure

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

WITH_LIQUID = [name for name in closure_names() if find_closure(name).has_liquid]


@pytest.mark.parametrize(
    "name", ["NitrousOxide", "Water", "CarbonDioxide", "n-Propane", "Helium", "R134a", "MethylOleate"]
)
def test_reference_equations_match_coolprop(name):
    fluid = ni.Fluid(name)
    assert fluid.eos == "coolprop"
    assert fluid.critical_temperature == pytest.approx(PropsSI("Tcrit", name), rel=1e-8)
    assert fluid.critical_pressure == pytest.approx(PropsSI("pcrit", name), rel=1e-7)
    for T in np.linspace(fluid.min_temp, fluid.critical_temperature - 0.01, 12):
        both = fluid.saturation(T=T)
        (liquid, vapour), (h_liquid, h_vapour) = (PropsSI(key, "T", T, "Q", [0, 1], name) for key in "DH")
        assert (both.liquid.density, both.vapour.density) == pytest.approx((liquid, vapour), rel=1e-8, abs=0)
        assert both.latent_heat == pytest.approx(h_vapour - h_liquid, rel=1e-6)
        assert fluid.saturation(P=both.P).T == pytest.approx(T, rel=1e-12)


def test_a_triple_point_pressure_far_below_the_round_off_of_the_liquid():
    fluid = ni.Fluid("MethylOleate")
    P = fluid.triple_pressure
    assert P < 1e-6
    T = fluid.triple_temperature
    thin_gas = PropsSI("Dmolar", "T", T, "Q", 1, "MethylOleate") * PropsSI("gas_constant", "MethylOleate") * T
    assert P == pytest.approx(thin_gas, rel=1e-8, abs=0)
    fluid.PQ = P, 0
    fluid.UV = fluid.UV
    assert fluid.T == pytest.approx(fluid.triple_temperature, rel=1e-10)
    assert fluid.P > 0


@pytest.mark.parametrize(("eos", "make"), [("PR", teqp.canonical_PR), ("SRK", teqp.canonical_SRK)])
def test_cubics_match_teqp(eos, make):
    fluid, Tc, Pc = ni.Fluid("N2O", eos=eos), 309.52, 7.245e6
    model = make([Tc], [Pc], [fluid._substance.parameters.components[0].critical.omega])
    assert (fluid.critical_temperature, fluid.critical_pressure) == pytest.approx((Tc, Pc), rel=1e-11)
    for T in [*np.linspace(182.33, 309, 10), Tc - 0.01, Tc - 1e-3]:
        both = fluid.saturation(T=T)
        found = np.array([both.liquid.density, both.vapour.density]) * 1e3 / fluid.mean_molecular_weight
        assert found == pytest.approx(model.superanc_rhoLV(T), rel=1e-9 if Tc - T > 5e-3 else 1e-7)


@pytest.mark.parametrize("eos", WITH_LIQUID)
def test_fugacities_are_equal_up_to_the_critical_point(eos):
    fluid = ni.Fluid("N2O", eos=eos)
    Tc = fluid.critical_temperature
    for T in [fluid.min_temp, 0.8 * Tc, *(Tc - np.geomspace(1, 1e-8, 9))]:
        both, phases = fluid.saturation(T=T), []
        for fluid.branch, phase in (("liquid", both.liquid), ("vapour", both.vapour)):
            fluid.TD = T, phase.density
            phases.append((fluid.P, fluid.fugacity))
        assert phases[0] == pytest.approx(phases[1], rel=1e-9)
        assert both.liquid.density > fluid.critical_density > both.vapour.density
    assert both.P == pytest.approx(fluid.critical_pressure, rel=1e-8)
    assert both.liquid.density == pytest.approx(both.vapour.density, rel=1e-3)


@pytest.mark.parametrize("name", ["Ammonia", "CO2", "Water", "D5"])
def test_awkward_critical_regions_have_no_holes(name):
    fluid = ni.Fluid(name)
    for distance in [0, *np.geomspace(1e-9, 0.1, 100)]:
        both = fluid.saturation(T=fluid.critical_temperature - distance)
        assert both.liquid.density > both.vapour.density
        assert min(both.liquid.cp, both.vapour.cp) > 0


def test_the_critical_point_is_the_models_own():
    fluid = ni.Fluid("N2O", eos="vdW", source="zakirov-2005")
    assert fluid.critical_temperature == pytest.approx(226, abs=0.5)
    fluid.TD = fluid.critical_temperature, fluid.critical_density
    assert fluid.Z == pytest.approx(3 / 8, rel=1e-7)


@pytest.mark.parametrize("eos", ["peng-robinson", "coolprop", "esdu"])
def test_slopes_match_finite_differences(eos):
    fluid, step = ni.Fluid("N2O", eos=eos), 1e-3
    below, both, above = (fluid.saturation(T=280 + dT) for dT in (-step, 0, step))
    assert both.dP_dT == pytest.approx((above.P - below.P) / (2 * step), rel=1e-7)
    for side in ("liquid", "vapour"):
        for name in ("density", "u", "h", "s"):
            change = getattr(getattr(above, side), name) - getattr(getattr(below, side), name)
            assert getattr(getattr(both, side), f"d{name}_dT") == pytest.approx(change / (2 * step), rel=1e-6)
    energies = []
    for T in (280 - step, 280 + step, 280):
        fluid.TD = T, 400
        energies.append(fluid.u)
    assert fluid.cv == pytest.approx((energies[1] - energies[0]) / (2 * step), rel=1e-6)


def test_saturation_leaves_the_state_alone_and_agrees_with_it():
    fluid = ni.Fluid("N2O", eos="PR")
    fluid.TQ = 270, 0
    before, liquid = fluid.TDQ, fluid.saturation(T=270).liquid
    fluid.saturation(P=1e6)
    assert fluid.TDQ == before
    for name in ("density", "v", "u", "h", "s", "cp", "cv", "thermal_expansion_coeff"):
        assert getattr(liquid, name) == pytest.approx(getattr(fluid, name), rel=1e-14)
    assert (fluid.T_sat, fluid.P_sat) == pytest.approx(fluid.TP, rel=1e-13)


def test_refusals():
    fluid = ni.Fluid("N2O", eos="PR")
    with pytest.raises(ni.StateError, match=r"critical point, 309\.52 K"):
        fluid.saturation(T=310)
    with pytest.raises(ni.StateError, match="colder than"):
        fluid.saturation(P=1e-9)
    for arguments in ({}, {"T": 280, "P": 1e6}, {"T": "warm"}, {"P": -1}, {"T": np.nan}):
        with pytest.raises(ni.InputError):
            fluid.saturation(**arguments)
