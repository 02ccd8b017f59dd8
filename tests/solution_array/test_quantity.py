import pickle

import cantera as ct
import pytest
from CoolProp.CoolProp import PropsSI

import nonideal as ni

FILE = "nDodecane_Reitz.yaml"


@pytest.mark.parametrize("basis", ["mass", "molar"])
@pytest.mark.parametrize("constant", ["HP", "UV"])
def test_mixing_equals_canteras_redlich_kwong(constant, basis):
    results = []
    for module in (ni, ct):
        gas = module.Solution(FILE)
        gas.basis = basis
        gas.TPX = 700, 1.5e7, "o2:1, n2:3.76"
        air = module.Quantity(gas, moles=2, constant=constant)
        gas.TPX = 400, 1.5e7, "ch4:1, co2:1"
        mixed = air + 3 * module.Quantity(gas, mass=4, constant=constant)
        results.append([mixed.T, mixed.P, mixed.mass, mixed.moles, mixed.V, mixed.H, mixed.U, *mixed.X])
    assert results[0] == pytest.approx(results[1], rel=1e-7)


def test_dense_streams_at_one_temperature_cool_as_they_mix():
    gas = ni.Solution("gri30.yaml", eos="PR")
    streams = []
    for name in ("CO2", "N2"):
        gas.TPX = 330, 1e7, {name: 1}
        streams.append(ni.Quantity(gas, moles=1, constant="HP"))
    mixed = sum(streams)
    h = sum(PropsSI("Hmolar", "T", 330, "P", 1e7, name) for name in ("CO2", "N2")) / 2
    assert h == pytest.approx(PropsSI("Hmolar", "T", mixed.T, "P", 1e7, "CO2[0.5]&N2[0.5]"), abs=150)
    assert mixed.T < 310
    assert pytest.approx(streams[0].H + streams[1].H, rel=1e-10) == mixed.H
    assert gas.T == streams[0].T == 330


def test_state_equilibrium_and_pickle():
    gas = ni.Solution("h2o2.yaml", eos="PR")
    charge = ni.Quantity(gas, mass=2)
    charge.TPX = gas.TPX = 800, 1e7, "H2:2, O2:1, N2:4"
    volume = charge.volume
    charge.equilibrate()
    gas.equilibrate("UV")
    again = pickle.loads(pickle.dumps(charge))
    assert (again.T, again.mass, again.volume) == pytest.approx((gas.T, 2, volume))


def test_liquid_and_vapour_of_a_fluid():
    liquid, vapour = (ni.Quantity(ni.Fluid("N2O", eos="PR"), mass=mass, constant="HP") for mass in (3, 1))
    liquid.TQ, vapour.TQ = (280, 0), (280, 1)
    assert pytest.approx((280, 0.25)) == (liquid + vapour).TQ


def test_refusals_change_nothing():
    gas = ni.Solution("h2o2.yaml", eos="PR")
    stream, faster = ni.Quantity(gas, constant="HP"), ni.Quantity(gas, constant="HP")
    faster.TP = None, 2e5
    for other, cause in [
        (faster, "equal pressures"),
        (ni.Quantity(gas), "both need"),
        (ni.Quantity(ni.Solution("h2o2.yaml", eos="RK"), constant="HP"), "different closures"),
        (ni.Quantity(ni.Solution("air.yaml", eos="PR"), constant="HP"), "different species"),
    ]:
        with pytest.raises(ni.InputError, match=cause):
            stream += other
    with pytest.raises(ni.InputError, match="zero or a positive number"):
        stream *= -1
    assert (stream.mass, stream.TP) == (1, gas.TP)
    assert (stream + ni.Quantity(ni.Solution("h2o2.yaml", eos="PR"), constant="HP")).mass == 2
