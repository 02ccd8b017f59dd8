import numpy as np
import pytest
import thermo
from scipy.optimize import brentq

import nonideal as ni
from nonideal.phases.stability import phase_stability, warn_if_unstable

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")


def dew_point(gas, P, X):
    def excess(T):
        gas.TPX = T, P, X
        return gas.phase_stability().saturation_ratio - 1

    return brentq(excess, 275, 420, xtol=1e-3)


@pytest.mark.parametrize("eos", ["ideal", "virial", "frolov", "RK", "PR", "vdW"])
def test_dew_points_are_near_the_reference_equations(eos):
    gas = ni.Solution("fluids.yaml", eos=eos)
    # CoolProp's saturation temperatures at the partial pressures, 13 kPa and 1.12 kPa.
    exhaust = dew_point(gas, 1e5, "H2O:0.13, CO2:0.12, N2:0.75")
    assert exhaust == pytest.approx(324.18, abs=2.5 if eos == "PR" else 1)
    assert dew_point(gas, 1e5, "nC12H26:0.0112, O2:0.2076, N2:0.7812") == pytest.approx(361.14, abs=2)
    assert gas.phase_stability().eos == "peng-robinson"


def test_the_result_says_what_condenses():
    gas = ni.Solution("fluids.yaml", eos="ideal")
    gas.TPX = 330, 1e5, "nC12H26:0.01, H2O:0.1, N2:0.89"  # too cold for the fuel, not for the water
    before = gas.state
    with pytest.warns(
        ni.RangeWarning, match="The charge, at 330 K and 1 bar, is supersaturated: nC12H26 would condense"
    ):
        result = warn_if_unstable(gas, "The charge")
    assert not result
    assert (result.stable, result.new_phase) == (False, "liquid")
    assert result.composition["nC12H26"] > 0.95
    assert np.array_equal(gas.state, before)

    gas.TPX = 310, 1e5, "nC12H26:0.0003, H2O:0.1, N2:0.9"
    assert gas.phase_stability().composition["H2O"] > 0.99


def test_the_saturation_ratio_of_moist_air_is_its_relative_humidity():
    gas = ni.Solution("fluids.yaml", eos="virial")
    gas.TPX = 333.15, 1e5, {"H2O": 0.0997, "N2": 0.9003}  # half of water's 19.95 kPa
    result = gas.phase_stability()
    assert result.stable
    assert result.saturation_ratio == pytest.approx(0.5, rel=0.04)


@pytest.mark.parametrize("eos", ["ideal", "virial"])
def test_a_pure_vapour_far_past_saturation_is_caught(eos):
    gas = ni.Solution("fluids.yaml", eos=eos)
    gas.TPX = 400, 50e5 if eos == "ideal" else 0.5e5, "nC12H26:1"
    assert gas.phase_stability().saturation_ratio > 5


def test_hot_gas_and_air_are_stable():
    gas, random = ni.Solution("nDodecane_Reitz.yaml", eos="virial"), np.random.default_rng(2)
    for _ in range(25):
        gas.TPX = random.uniform(700, 2500), 10 ** random.uniform(4, 7.5), "c12h26:1, o2:18.5, n2:69.6"
        assert gas.phase_stability().stable
        gas.equilibrate("TP")
        assert gas.phase_stability().stable
    gas.TPX = 300, 200e5, "o2:21, n2:79"
    assert gas.phase_stability().saturation_ratio == 0


def test_both_sides_of_a_binary_envelope_equal_thermos():
    gas = ni.Solution("fluids.yaml", eos="PR")
    points = [gas.species_critical_points[name] for name in ("CH4", "C3H8")]
    constants = {
        "Tcs": [p.Tc for p in points],
        "Pcs": [p.Pc for p in points],
        "omegas": [p.omega for p in points],
    }
    package = thermo.ChemicalConstantsPackage(MWs=[16.0, 44.0], **constants)
    capacities = [thermo.HeatCapacityGas(poly_fit=(50, 1000, [30.0]))] * 2
    phases = [
        kind(thermo.PRMIX, constants, HeatCapacityGases=capacities)
        for kind in (thermo.CEOSGas, thermo.CEOSLiquid)
    ]
    correlations = thermo.PropertyCorrelationsPackage(
        package, HeatCapacityGases=capacities, skip_missing=True
    )
    flasher = thermo.FlashVL(package, correlations, gas=phases[0], liquid=phases[1])
    for vapour_fraction, outward, new_phase in [(1, -1e-3, "liquid"), (0, 1e-3, "vapour")]:
        P = flasher.flash(T=280, VF=vapour_fraction, zs=[0.4, 0.6]).P
        gas.TPX = 280, P * (1 + outward), "CH4:0.4, C3H8:0.6"
        assert gas.phase_stability().stable
        gas.TP = 280, P * (1 - outward)
        assert (gas.phase_stability().stable, gas.phase_stability().new_phase) == (False, new_phase)


def test_the_testing_closure_can_be_chosen():
    gas = ni.Solution("h2o2.yaml", eos="ideal")
    gas.TPX = 300, 1e5, "H2O:0.1, N2:0.9"
    assert phase_stability(gas, "SRK").eos == "soave-redlich-kwong"
    with pytest.raises(ni.InputError, match="no liquid"):
        phase_stability(gas, "virial")
