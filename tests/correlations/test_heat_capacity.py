"""The common heat-capacity form, and the published fits expressed in it."""

import cantera as ct
import numpy as np
import pytest
from scipy.integrate import quad

from nonideal import InputError
from nonideal.correlations import HeatCapacity, esdu, ideal_gas_heat_capacity
from nonideal.data_files import DATA_DIRECTORY


@pytest.mark.parametrize(
    ("species", "which"),
    [
        ("N2", "frolov"),
        ("CO2", "frolov"),
        ("N2O", "esdu"),
        *(("decane", f"frolov-{n}") for n in (32, 35, 38)),
    ],
)
def test_enthalpy_and_entropy_are_the_integrals(species, which):
    fit = ideal_gas_heat_capacity(species, which)
    assert fit.h(950) == pytest.approx(quad(fit.cp, 298.15, 950)[0], rel=1e-10)
    assert fit.s(950, T_ref=400) == pytest.approx(quad(lambda T: fit.cp(T) / T, 400, 950)[0], rel=1e-10)


@pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
def test_the_expansion_of_equation_35_is_faithful():
    phase = ct.ThermoPhase(str(DATA_DIRECTORY / "frolov-correlations.yaml"))
    table = phase.input_data["correlations"]["heat-capacity-35"]["species"]
    assert len(table) == 14
    T = np.geomspace(1, 6000, 500)
    for species, (alpha, beta, gamma, n) in table.items():
        exact = 4184 * (alpha + beta * np.exp(-gamma / T**n))
        assert ideal_gas_heat_capacity(species, "frolov-35").cp(T) == pytest.approx(exact, rel=7e-6)


def test_esdu_is_equation_4_14_per_kmol():
    T = np.linspace(183, 1000, 9)
    cp = ideal_gas_heat_capacity("nitrous", "ESDU").cp(T)
    assert cp == pytest.approx(44.013 * esdu.ideal_gas_heat_capacity(T), rel=1e-13)


def test_equation_35_is_the_recommended_one_for_alkanes():
    assert ideal_gas_heat_capacity("R290") == ideal_gas_heat_capacity("propane", "frolov-35")


@pytest.mark.filterwarnings("error")
def test_a_frozen_vibration_does_not_overflow():
    fit = HeatCapacity([(3.5, 0)], [(1, 3000)], 0, 1e4)
    assert fit.cp(1.0) == 3.5 * ct.gas_constant
    assert fit.h(1.0, T_ref=0) == 3.5 * ct.gas_constant
    assert fit.s(2.0, T_ref=1) == pytest.approx(3.5 * ct.gas_constant * np.log(2))
    assert hash(fit) == hash(HeatCapacity(((3.5, 0.0),), ((1.0, 3000.0),), 0, 1e4))


@pytest.mark.parametrize(
    ("species", "which", "message"),
    [
        ("N2O", "frolov", "Use 'esdu'"),
        ("O2", "frolov-35", "Use 'frolov'"),
        ("Ar", "esdu", "No other choice"),
        ("CH4", "frolow", "Did you mean 'frolov'"),
    ],
)
def test_a_missing_fit_names_the_alternatives(species, which, message):
    with pytest.raises(InputError, match=message):
        ideal_gas_heat_capacity(species, which)


@pytest.mark.parametrize(
    "fields", [([3.5], [], 1, 2), ([(np.nan, 0)], [], 1, 2), ([], [(1, -5)], 1, 2), ([(3.5, 0)], [], 2, 1)]
)
def test_malformed_fields_are_refused(fields):
    with pytest.raises(InputError):
        HeatCapacity(*fields)
