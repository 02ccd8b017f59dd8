"""Mixtures: CoolProp's model where it has one, and the estimates where it has none."""

import cantera as ct
import CoolProp.CoolProp as coolprop
import numpy as np
import pytest
from mechanisms import ignition_delay, solution
from pytest import approx

import nonideal as ni
from nonideal.models import residual as r
from nonideal.models.reference import closure
from nonideal.models.reference.identification import identify
from nonideal.models.reference.library import library
from nonideal.models.reference.pairs import departure_functions
from nonideal.species.catalogue import known_fluids
from nonideal.species.coolprop_fluids import find_fluid
from nonideal.species.parameters import resolve
from nonideal.thermo import structs
from nonideal.thermo.ideal_gas import IdealGas
from nonideal.thermo.mixture import Mixture

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")


def parameters(names):
    known = [known_fluids().get(name) or find_fluid(name) for name in names]
    return resolve([one.species for one in known], closure.COOLPROP, known=known)


def mixture_of(names, x):
    species = [(known_fluids().get(name) or find_fluid(name)).species for name in names]
    mixture = Mixture(parameters(names).compile(), IdealGas.from_species(species))
    mixture.set_composition(x)
    return mixture


def assert_equal_to_coolprop(names, x):
    state, mixture = coolprop.AbstractState("HEOS", "&".join(names)), mixture_of(names, x)
    state.set_mole_fractions(x)
    state.specify_phase(coolprop.iphase_gas)
    T, rho = 1.3 * state.T_reducing(), 0.9e-3 * state.rhomolar_reducing()
    state.update(coolprop.DmolarT_INPUTS, 1e3 * rho, T)
    point = mixture.point_at(T, rho)
    log_phi = mixture.species_properties(T, rho)[structs.MU] - np.log(state.compressibility_factor())
    assert (point.P, point.alpha) == approx((state.p(), state.alphar()), rel=1e-11), names
    assert point.cv_residual / ct.gas_constant == approx(
        -(state.tau() ** 2) * state.d2alphar_dTau2(), rel=1e-10
    )
    assert np.exp(log_phi) == approx([state.fugacity_coefficient(k) for k in range(len(x))], rel=1e-11), names


def test_every_departure_function_in_both_orders():
    users = {pair["function"]: names for names, pair in library().pairs.items() if pair["F"]}
    assert len(users) > 25 and users.keys() <= departure_functions().keys()
    for k, names in enumerate(users.values()):
        assert_equal_to_coolprop(names[:: (-1) ** k], [0.3, 0.7])


def test_a_natural_gas():
    names = ["Methane", "Nitrogen", "CO2", "Ethane", "Propane", "Hydrogen", "Water", "Oxygen", "Helium"]
    assert_equal_to_coolprop(names, [0.5, 0.1, 0.1, 0.08, 0.05, 0.07, 0.04, 0.03, 0.03])


def test_a_mechanism_has_coolprops_density_and_its_own_enthalpy():
    gas, ideal = solution("gri30.yaml", "coolprop"), ct.Solution("gri30.yaml")
    gas.TPX = ideal.TPX = 900, 150e5, "N2:0.7, O2:0.05, CO2:0.1, H2O:0.15"
    fluid = "Nitrogen[0.7]&Oxygen[0.05]&CO2[0.1]&Water[0.15]"
    assert 1e3 * gas.density_mole == approx(
        coolprop.PropsSI("Dmolar", "T|gas", 900, "P", 150e5, fluid), rel=1e-9
    )
    gas.TP = ideal.TP = 900, 1e-3
    assert gas.enthalpy_mass == approx(ideal.enthalpy_mass, rel=1e-10)


@pytest.mark.parametrize(("tau", "delta"), [(0.97, 0.9), (0.3, 0.4)])
def test_composition_derivatives_match_finite_differences(tau, delta):
    names = ["Water", "CO2", "Ammonia", "Methanol", "R125", "Hydrogen", "iC8H18"]
    x = np.array([0.3, 0.25, 0.1, 0.15, 0.05, 0.1, 0.05])
    mixture = mixture_of(names, x)
    slots = mixture.residual.slots
    T, rho = slots[closure.at.T_REDUCING] / tau, delta / slots[closure.at.V_REDUCING]
    mixture.species_properties(T, rho, heat_capacities=True)
    by_moles = mixture.residual.species[1:7].copy()

    def derivatives(k, step):
        mixture.set_composition(x + step * (np.eye(len(x))[k] - x))
        mixture.point_at(T, rho)
        return slots[r.ALPHA : r.ALPHA_DD + 1].copy()

    for k in range(len(x)):
        assert (derivatives(k, 1e-6) - derivatives(k, -1e-6)) / 2e-6 == approx(by_moles[:, k], 1e-6, 1e-7)


def test_slightly_negative_fractions_do_not_meet_a_pole():
    beta = library().pairs["Water", "Oxygen"]["betaT"]
    mixture = mixture_of(["Nitrogen", "Water", "Oxygen"], [1.0, 0.0, 0.0])
    expected = mixture.species_properties(800.0, 2.0)[structs.MU].copy()
    mixture.set_composition([1.0, 1e-12, -(beta**2) * 1e-12])
    assert mixture.species_properties(800.0, 2.0)[structs.MU] == approx(expected, abs=1e-10)


def test_an_estimated_species_has_its_own_critical_point():
    point = parameters(["iC8H18"]).components[0].critical
    mixture = mixture_of(["iC8H18"], [1.0])
    critical = mixture.point_at(point.Tc, 1 / mixture.residual.slots[closure.at.V_REDUCING])
    assert critical.P == approx(point.Pc, rel=1e-4)
    assert critical.dP_drho == approx(0, abs=1e-4 * ct.gas_constant * point.Tc)


def test_the_estimated_pair_is_near_a_fitted_one(monkeypatch):
    def decane_in_nitrogen():
        mixture = mixture_of(["Nitrogen", "n-Decane"], [0.99, 0.01])
        assert mixture.flash(structs.TP, 800, 80e5) == structs.OK
        return mixture.log_fugacity_coefficients()[1]

    fitted = decane_in_nitrogen()
    monkeypatch.setattr(closure, "listed_pairs", lambda members: [])
    assert decane_in_nitrogen() == approx(fitted, abs=0.01)


def test_methanol_is_coolprops_when_pure_and_sound_when_dilute():
    gas, virial = solution("gri30.yaml", "coolprop"), solution("gri30.yaml", "virial")
    gas.TPX = 550, 50e5, "CH3OH:1"
    assert gas.density == approx(coolprop.PropsSI("D", "T", 550, "P", 50e5, "Methanol"), rel=1e-4)
    for T in (700, 1500, 2800):
        gas.TPX = virial.TPX = T, 150e5, "N2:0.79, O2:0.21"
        assert gas.fugacity_coefficients == approx(virial.fugacity_coefficients, rel=0.06)


def test_sources_name_every_estimate():
    sources = solution("gri30.yaml", "coolprop").species_sources
    assert sources["AR"].startswith("CoolProp's Argon")
    assert sources["OH"].startswith("estimated by corresponding states")
    assert sources["CH3CHO"].startswith("estimated")  # an isomer of ethylene oxide

    def lines(*names):
        return closure.COOLPROP.describe_all(parameters(names).components, [""] * len(names))

    assert not any("estimated" in line for line in lines("N2", "O2", "Ar"))
    assert lines("N2O", "N2", "He")[0].endswith("estimated pairs with N2, He")


@pytest.mark.parametrize(
    ("name", "composition", "fluid"),
    [
        ("HCL", {"H": 1, "Cl": 1}, "HydrogenChloride"),
        ("anything", {"S": 1, "F": 6}, "SulfurHexafluoride"),
        ("IC4H8", {"C": 4, "H": 8}, "IsoButene"),
        ("ch3coch3", {"C": 3, "H": 6, "O": 1}, "Acetone"),
        ("R134a", {"C": 2, "H": 2, "F": 4}, "R134a"),
        ("C2H5CHO", {"C": 3, "H": 6, "O": 1}, None),
        ("aC3H4", {"C": 3, "H": 4}, None),
        ("acetone", {"C": 4, "H": 8}, None),
    ],
)
def test_identification_outside_the_catalogue(name, composition, fluid):
    equation = identify(name, ct.Species(name, composition).molecular_weight)
    assert (equation and equation.name) == fluid


def test_coolprops_settings_are_left_alone():
    before = coolprop.get_config_as_json_string()
    mixture_of(["N2O", "N2"], [0.5, 0.5])
    assert coolprop.get_config_as_json_string() == before
    with pytest.raises(ValueError, match="binary pair"):
        coolprop.AbstractState("HEOS", "NitrousOxide&Nitrogen")


def test_dodecane_ignites_as_under_virial():
    def delay(eos):
        gas = ni.Solution("nDodecane_Reitz.yaml", "nDodecane_IG", eos=eos)
        gas.TPX = 900, 80e5, "c12h26:1, o2:18.5, n2:69.56"
        return ignition_delay(ni.Reactor(gas))

    assert delay("coolprop") == approx(delay("virial"), rel=0.05)
