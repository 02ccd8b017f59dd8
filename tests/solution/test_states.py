"""Roots, setters and errors."""

import copy
import math
import warnings
from concurrent.futures import ThreadPoolExecutor

import cantera as ct
import numpy as np
import pytest
from mechanisms import solution
from pytest import approx

import nonideal as ni

R = ct.gas_constant


def pure(name, eos, entry=""):
    return ni.Solution(
        yaml=f"phases: [{{name: p, thermo: ideal-gas, species: [{{fluids.yaml/species: [{name}]}}],\n"
        f"  state: {{T: 900, P: 1e4}}, real-gas: {{closure: {eos}, species: {{{entry}}}}}}}]"
    )


def test_the_root_does_not_depend_on_the_previous_state():
    n2o = pure("N2O", "PR")
    densities = set()
    for before in [(280.0, 1e5), (280.0, 300e5), (600.0, 42e5)]:
        n2o.TP = before
        n2o.TP = 280.0, 42e5
        densities.add(n2o.density)
    assert list(densities) == approx([860.3], abs=0.05)


def test_states_on_which_other_tools_fail():
    h2 = pure("H2", "RK", "H2: {a: 0.14470695468544512 Pa*m^6*K^0.5/mol^2, b: 1.8439567747927248e-5 m^3/mol}")
    h2.TP = 271.8109054527264, 19614005.835764904
    assert h2.density == approx(15.3788, abs=1e-3)
    n2o = pure("N2O", "PR")
    n2o.DP = 50.0, 5e6
    assert n2o.T == approx(545.87, abs=0.005)
    co2 = pure("CO2", "SRK")
    co2.TP = 400.0, 200e5
    assert co2.density == approx(350.4, abs=0.05)


def test_the_stable_root_of_the_cubic_polynomial_is_found():
    n2o, Tc, Pc, omega = pure("N2O", "PR"), 309.52, 7.245e6, 0.162
    rng = np.random.default_rng(4)
    wide = np.c_[rng.uniform(130, 700, 1500), 10 ** rng.uniform(0, 8.5, 1500)]
    near_critical = np.c_[Tc + rng.normal(0, 0.3, 500), Pc + rng.normal(0, 6e4, 500)]
    for T, P in np.r_[wide, near_critical]:
        alpha = (1 + (0.37464 + 1.54226 * omega - 0.26992 * omega**2) * (1 - math.sqrt(T / Tc))) ** 2
        A, B = 0.457235528921382 * alpha * P / Pc * (Tc / T) ** 2, 0.0777960739038885 * P / Pc * Tc / T
        roots = np.roots([1, B - 1, A - 3 * B**2 - 2 * B, B**3 + B**2 - A * B])
        Z = roots.real[(abs(roots.imag) < 1e-14) & (roots.real > B)]
        log_phi = (
            Z - np.log(Z - B) - A / (8**0.5 * B) * np.log((Z + (1 + 2**0.5) * B) / (Z + (1 - 2**0.5) * B))
        )
        n2o.TP = T, P
        assert n2o.Z == approx(Z[log_phi.argmin()], rel=1e-7), (T, P)


@pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
@pytest.mark.parametrize(
    ("name", "pair", "values"),
    [
        ("nC12H26", "TP", (300.0, 1e5)),
        ("H2O", "TP", (400.0, 100e5)),  # the virial series has a dense root here, which is no liquid
        ("H2O", "TD", (400.0, 1000.0)),
        ("nC4H10", "TP", (510.0, 2000e5)),  # above the false maximum of p(ρ)
        ("nC4H10", "TD", (510.0, 600.0)),
    ],
)
def test_a_gas_only_closure_refuses_a_false_root(name, pair, values):
    with pytest.raises(ni.StateError, match="peng-robinson"):
        setattr(pure(name, "frolov"), pair, values)


def test_a_state_between_liquid_and_vapour_is_refused():
    n2o = pure("N2O", "PR")
    n2o.TP = 250.0, 30e5
    liquid = n2o.h
    n2o.TP = 300.0, 30e5
    with pytest.raises(ni.StateError, match="between liquid and vapour"):
        n2o.HP = (liquid + n2o.h) / 2, 30e5
    with pytest.raises(ni.StateError, match="stable"):
        n2o.TD = 280.0, 400.0


@pytest.mark.parametrize(
    ("name", "values", "message"),
    [
        ("TP", (-1.0, 1e5), "temperature -1 K"),
        ("TPX", (500.0, math.nan, "H2:1"), "finite"),
        ("TPY", (500.0, 0.0, "H2:1"), "positive"),
        ("TD", (500.0, math.inf), "finite"),
        ("UV", (1e5, 0.0), "positive"),
        ("HPX", (1e30, 1e5, "H2:1"), "out of reach"),
        ("TDX", (500.0, 5000.0, "H2:1"), "stable"),
        ("TPX", (500.0, 1e5, "CH44:1"), "Did you mean 'CH4'"),
        ("TPX", (500.0, 1e5, "CH4:one"), "Cannot read"),
        ("TPX", (500.0, 1e5, "CH4:1, CH4:2"), "twice"),
        ("TPX", (500.0, 1e5, "CH4:1, O2:-0.5"), "O2 is negative"),
        ("TPX", (500.0, 1e5, {"CH4": math.nan}), "finite"),
        ("X", np.zeros(53), "above zero"),
        ("Y", [1.0, 2.0], "53 species"),
        ("TP", ("hot", 1e5), "must be a number"),
        ("TP", 500.0, "takes 2 values"),
        ("basis", "mole", "molar"),
    ],
)
def test_a_failed_setter_names_the_cause_and_changes_nothing(name, values, message):
    gas = solution("gri30.yaml", "PR")
    gas.TPX = 900.0, 150e5, "CH4:1, O2:2, N2:7.52"

    def snapshot():
        return [*gas.state, gas.P, gas.h, gas.s, *gas.fugacity_coefficients, *gas.net_production_rates]

    before = snapshot()
    with pytest.raises(ValueError, match=message) as caught:
        setattr(gas, name, values)
    assert isinstance(caught.value, ni.NonidealError)
    assert snapshot() == before


def test_slightly_negative_fractions_count_as_zero():
    gas = solution("h2o2.yaml", "frolov")
    gas.TPY = 900.0, 1e6, {"H2": 1.0, "OH": -1e-12}
    assert gas.X.tolist() == [1.0] + [0.0] * 9


def test_none_keeps_a_value():
    gas = solution("h2o2.yaml", "PR")
    gas.TPX = 900.0, 100e5, "H2:1"
    h = gas.h
    gas.HP = None, 1e5
    assert (gas.h, gas.P) == approx((h, 1e5)) and gas.T > 900


def test_what_is_not_real_gas_aware_raises():
    gas = solution("h2o2.yaml", "PR")
    for name in ("mix_diff_coeffs", "net_production_rates_ddT", "critical_temperature", "add_reaction"):
        with pytest.raises(ni.UnsupportedError, match=name):
            getattr(gas, name)
    with pytest.raises(AttributeError, match="Did you mean 'density'"):
        gas.densty  # noqa: B018
    for name in ("P", "TQ", "anything"):
        with pytest.raises(AttributeError):
            setattr(gas, name, 1.0)
    with pytest.raises(TypeError):
        ct.IdealGasReactor(gas, clone=True)


def test_a_range_warning_comes_once_for_each_object_and_cause():
    gas = solution("h2o2.yaml", "frolov")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for state in [(900.0, 1e5), (3100.0, 1e5), (3200.0, 1e5), (2000.0, 25e6), (2000.0, 26e6)]:
            gas.TP = state
        gas.copy().TP = 250.0, 1e5
    assert [str(warning.message)[:8] for warning in caught] == ["T = 3100", "P = 25 M", "T = 250 "]
    assert {(warning.category, warning.filename) for warning in caught} == {(ni.RangeWarning, __file__)}


@pytest.mark.filterwarnings("error")
def test_virial_warns_of_density_only_near_the_critical_temperature():
    gas = solution("gri30.yaml", "virial")
    gas.TPX = 300.0, 700e5, "H2:1"
    gas.evaluate("Z", T=300.0, P=np.linspace(1e5, 700e5, 60_000))
    ni.Fluid("H2", eos="virial").TP = 300.0, 700e5
    with pytest.raises(ni.RangeWarning, match="critical density"):
        gas.TPX = 330.0, 130e5, "CO2:1"


def test_copies_are_independent():
    gas = solution("h2o2.yaml", "PR")
    gas.TPX = 1200.0, 50e5, "H2:2, O2:1, H:0.01"
    gas.set_multiplier(2.0, 3)
    rates = gas.net_production_rates
    for twin in (copy.copy(gas), copy.deepcopy(gas)):
        assert twin.net_production_rates.tolist() == rates.tolist()
        twin.set_multiplier(0.0)
        twin.TPX = 500.0, 1e5, "N2:1"
    assert gas.net_production_rates.tolist() == rates.tolist()


def test_separate_objects_work_in_separate_threads():
    gas = solution("gri30.yaml", "PR")

    def work(seed):
        own, rng, results = gas.copy(), np.random.default_rng(seed), []
        for _ in range(100):
            own.TP = rng.uniform(800, 2000), rng.uniform(1e5, 1e7)
            own.set_equivalence_ratio(rng.uniform(0.3, 2), "CH4", "O2:1, N2:3.76")
            results.append((own.density, own.heat_release_rate, own.equivalence_ratio()))
        return results

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(4))) == [work(seed) for seed in range(4)]


def test_the_report_shows_the_real_state():
    gas = solution("h2o2.yaml", "PR")
    gas.TPX = 300.0, 200e5, "H2:1"
    assert f"{gas.Z:.5g}" in gas.report() and "peng-robinson" in repr(gas)


def test_a_vapour_past_its_spinodal_has_a_pressure_but_no_sound_speed():
    gas = pure("nC12H26", "frolov")
    with (
        pytest.warns(ni.RangeWarning, match="mechanically unstable"),
        pytest.warns(ni.RangeWarning, match="supersaturated"),
    ):
        gas.TD = 500.0, 0.27828 * gas.mean_molecular_weight
    assert gas.P == approx(0.4373e6, rel=5e-4)  # Frolov's Table 4
    for name in ("cp_mass", "sound_speed", "thermal_expansion_coeff", "partial_molar_volumes"):
        with pytest.raises(ni.StateError, match="unstable"):
            getattr(gas, name)


def test_cold_oxygen_is_liquid_although_its_second_virial_coefficient_is_positive():
    from CoolProp.CoolProp import PropsSI

    oxygen = pure("O2", "coolprop")
    for T, P in [(55.0, 1e5), (54.4, 1e3)]:
        oxygen.TP = T, P
        assert oxygen.density == approx(PropsSI("D", "T", T, "P", P, "Oxygen"), rel=1e-4)


def test_unnormalized_fractions_keep_a_solvers_negative_values():
    ours, theirs = solution("h2o2.yaml", "ideal"), ct.Solution("h2o2.yaml")
    for gas in (ours, theirs):
        gas.set_unnormalized_mass_fractions([0.1, -1e-6, 0, 0.9, 1e-6, 0, 0, 0, 0, 0])
        gas.TP = 1500.0, 1e6
    assert ours.net_production_rates == approx(theirs.net_production_rates, rel=1e-10)


@pytest.mark.parametrize("eos", ["virial", "frolov"])
@pytest.mark.parametrize(
    ("name", "T", "P_sat"), [("N2O", 280.0, 37.07e5), ("H2O", 300.0, 3537.0), ("H2O", 500.0, 26.39e5)]
)
def test_a_pure_supersaturated_vapour_is_not_passed_off_as_the_stable_state(eos, name, T, P_sat):
    """The vapour pressures are CoolProp's."""

    def warnings_at(P, through_arrays):
        gas = solution("gri30.yaml", eos)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            for _ in range(2):
                if through_arrays:
                    gas.evaluate("density", T=[900.0, T], P=P, X=name)
                else:
                    gas.TPX = T, P, name
        return [one.category for one in caught if "would condense" in str(one.message)]

    for through_arrays in (False, True):
        assert warnings_at(0.97 * P_sat, through_arrays) == []
        assert warnings_at(1.12 * P_sat, through_arrays) == [ni.RangeWarning]


def test_refusals_name_the_cause_and_the_remedy():
    gas = solution("h2o2.yaml", "PR")
    with pytest.raises(ni.InputError, match="phi must be a finite number"):
        gas.set_equivalence_ratio(math.nan, "H2", "O2")
    with pytest.raises(ni.InputError, match="SolutionArray"):
        gas.evaluate("viscosity", T=300.0, P=1e5)
    with pytest.raises(ni.InputError, match=r"Use Fluid\('N2O'"):
        ni.Solution("h2o2.yaml", eos="ESDU")


def test_kinetics_species_are_named_as_in_cantera():
    ours, theirs = solution("h2o2.yaml", "PR"), ct.Solution("h2o2.yaml")
    assert ours.kinetics_species_names == theirs.kinetics_species_names
    assert ours.kinetics_species_name(3) == theirs.kinetics_species_name(3)
    assert ours.kinetics_species_index("OH") == theirs.kinetics_species_index("OH")


@pytest.mark.parametrize("state", [5, [300.0], [300.0, None, 1.0]])
def test_a_malformed_state_vector_is_refused(state):
    with pytest.raises(ni.InputError, match="state takes"):
        pure("N2", "PR").state = state


def test_a_report_can_leave_out_the_properties():
    gas = pure("N2", "PR")
    assert "enthalpy" in gas.report() and "enthalpy" not in gas.report(show_thermo=False)


def test_coolprop_warns_of_a_pure_species_that_is_frozen_or_overcompressed_but_not_of_a_flame():
    gas = ni.Solution("h2o2.yaml", eos="coolprop")
    with warnings.catch_warnings():
        warnings.simplefilter("error", ni.RangeWarning)
        gas.TPX = 3000, 200e5, "O2"
        gas.TPX = 250, 1e5, "N2:1, H2O:1e-4"
        gas.TPX = 900, 1000e5, "H2:2, O2:1, N2:3.76"
        gas.equilibrate("UV")
    with pytest.warns(ni.RangeWarning, match="T = 50 K"):
        gas.TPX = 50, 1e5, "N2"
    with pytest.warns(ni.RangeWarning, match="P = 200 MPa"):
        gas.evaluate("density", T=300, P=[1e5, 2e8], X="O2")


@pytest.mark.parametrize(
    ("fuel", "oxidizer", "cause"),
    [("H2:1, AR:-0.1", "O2", "AR is negative"), ("H2", "N2", "no spare oxygen")],
)
def test_impossible_streams_are_named(fuel, oxidizer, cause):
    with pytest.raises(ni.InputError, match=cause):
        solution("h2o2.yaml", "PR").set_equivalence_ratio(1.0, fuel, oxidizer)


@pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
def test_writing_a_state_that_T_and_P_do_not_fix_warns():
    gas = solution("h2o2.yaml", "vdW")
    gas.TDX = 450.0, 45.0, "H2O:1"  # supersaturated
    with pytest.warns(UserWarning, match="not the stable density"):
        gas.write_yaml()
