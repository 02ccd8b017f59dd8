import cantera as ct
import pytest
from numpy.testing import assert_allclose

import nonideal as ni
from nonideal.shock import shock_tube, shock_tube_for

MIXTURE = "CH4:0.075, O2:0.15, CO2:0.775"


@pytest.mark.parametrize("M", [1.001, 1.5, 3.0, 6.0])
def test_ideal_argon_follows_the_closed_forms(M):
    gas, g = ni.Solution("h2o2.yaml", eos="ideal"), 5 / 3
    gas.TPX = 300, 1e4, "AR:1"
    tube = shock_tube(gas, mach=M)
    P2 = (2 * g * M**2 - (g - 1)) / (g + 1)
    P5 = P2 * ((3 * g - 1) * M**2 - 2 * (g - 1)) / ((g - 1) * M**2 + 2)
    T5 = (2 * (g - 1) * M**2 + 3 - g) * ((3 * g - 1) * M**2 - 2 * (g - 1)) / ((g + 1) * M) ** 2
    assert_allclose(
        [tube.incident.P / 1e4, tube.reflected.P / 1e4, tube.reflected.T / 300], [P2, P5, T5], rtol=1e-8
    )
    assert gas.TP == (300, 1e4)


def test_canteras_redlich_kwong_conserves_mass_momentum_and_energy_across_our_shocks():
    gas, cantera = ni.Solution("h2o2.yaml", "ohmech-RK"), ct.Solution("h2o2.yaml", "ohmech-RK")
    gas.TPX = 300, 20e5, "H2:2, O2:1, AR:7"
    tube = shock_tube(gas, 900.0)

    def fluxes(state, speed):
        cantera.TPX = state.TPX
        return cantera.density * speed, cantera.P + cantera.density * speed**2, cantera.h + speed**2 / 2

    assert_allclose(fluxes(tube.initial, 900), fluxes(tube.incident, 900 - tube.gas_speed), rtol=1e-8)
    inflow = tube.reflected_speed + tube.gas_speed
    assert_allclose(fluxes(tube.incident, inflow), fluxes(tube.reflected, tube.reflected_speed), rtol=1e-8)
    assert tube.reflected.Z > 1.05
    assert tube.initial.s < tube.incident.s < tube.reflected.s


@pytest.mark.parametrize("eos", ["virial", "PR"])
def test_a_target_state_gives_its_shot(eos):
    gas = ni.Solution("fluids.yaml", eos=eos)
    gas.TPX = 300, 1e5, MIXTURE
    tube = shock_tube_for(gas, 1100, 250e5)
    assert_allclose(shock_tube(tube.initial, tube.speed).reflected.TP, [1100, 250e5], rtol=1e-8)
    assert tube.initial.T == 300
    assert all(tube.stability.values())


def test_a_fill_that_would_condense_is_reported():
    gas = ni.Solution("fluids.yaml", eos="ideal")
    gas.TPX = 300, 1e5, "nC12H26:1, O2:18.5, N2:69.6"
    with pytest.warns(ni.RangeWarning, match="The initial state.*nC12H26 would condense"):
        tube = shock_tube(gas, mach=2.5)
    assert [bool(verdict) for verdict in tube.stability.values()] == [False, True, True]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda gas: shock_tube(gas, 100.0), "faster than sound"),
        (lambda gas: shock_tube(gas), "speed or its Mach"),
        (lambda gas: shock_tube(gas, float("nan")), "positive number"),
        (lambda gas: shock_tube_for(gas, 250, 1e6), "heats the gas"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(ni.InputError, match=message):
        call(ni.Solution("h2o2.yaml", eos="ideal"))
