"""The saturated-mixture closure of N2O."""

import numpy as np
import pytest

import nonideal as ni
from nonideal.correlations import esdu


@pytest.fixture
def fluid():
    return ni.Fluid("nitrous oxide", eos="ESDU")


@pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
def test_it_repeats_the_correlations(fluid):
    for T in [*np.linspace(182.33, 309, 30), 309.5, 309.569]:
        both = fluid.saturation(T=T)
        found = both.P, both.liquid.density, both.vapour.density, both.latent_heat
        equations = esdu.vapour_pressure, esdu.liquid_density, esdu.vapour_density, esdu.latent_heat
        assert found == pytest.approx([equation(T) for equation in equations], rel=1e-8)
        assert both.liquid.cp == pytest.approx(esdu.liquid_heat_capacity(T), rel=1e-8)
        assert both.vapour.cp == pytest.approx(esdu.vapour_heat_capacity(T), rel=1e-8)
    fluid.TQ = 309.57, 0
    assert (fluid.P, fluid.density) == pytest.approx((7251e3, 452), rel=1e-5)


def test_enthalpy_and_entropy_are_on_the_common_reference(fluid):
    reference = ni.Fluid("N2O")
    for T in (190, 240, 293.15):
        for Q in (0, 1):
            fluid.TQ = reference.TQ = T, Q
            assert fluid.h == pytest.approx(reference.h, abs=5e3)
            assert fluid.s == pytest.approx(reference.s, abs=20)


def test_entropy_obeys_the_second_law(fluid):
    both = fluid.saturation(T=280)
    assert both.vapour.s - both.liquid.s == pytest.approx(both.latent_heat / 280, rel=1e-10)
    assert 280 * both.liquid.ds_dT == pytest.approx(both.liquid.dh_dT - both.liquid.v * both.dP_dT, rel=1e-8)


@pytest.mark.parametrize(
    ("pair", "values"),
    [("TP", (280, 1e5)), ("TD", (280, 900)), ("TD", (280, 50)), ("HP", (2e6, 3e6)), ("UV", (2e6, 0.01))],
)
def test_other_states_are_refused(fluid, pair, values):
    with pytest.raises(ni.StateError, match=r"saturated states only.*peng-robinson"):
        setattr(fluid, pair, values)


def test_missing_properties_and_ranges(fluid):
    fluid.TQ = 280, 0
    for name in ("cv", "sound_speed", "thermal_expansion_coeff", "cp_departure_mass"):
        with pytest.raises(ni.StateError, match="no equation"):
            getattr(fluid, name)
    assert fluid.saturation(T=280).liquid.cv is None
    with pytest.warns(ni.RangeWarning, match=r"308\.15"):
        fluid.TQ = 309, 0
    with pytest.raises(ni.StateError, match=r"182\.33"):
        fluid.TQ = 180, 0
    with pytest.raises(ni.InputError, match="N2O only"):
        ni.Fluid("CO2", eos="esdu")
