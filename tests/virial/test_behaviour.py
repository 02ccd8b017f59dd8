"""Stability, smoothness, mixing and user constants."""

import cantera as ct
import numpy as np
import pytest
from virial import measure

import nonideal as ni

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")


def second_coefficient(gas, T, X):
    gas.TPX = T, 1.0, X
    return (gas.Z - 1) / gas.density_mole


def with_block(block):
    return ni.Solution(
        yaml="phases:\n- {name: gas, thermo: ideal-gas, species: [{fluids.yaml/species: [N2, NO, C2H2]}],\n"
        f"   real-gas: {{closure: virial, {block}}}}}"
    )


def test_every_fluid_is_stable_above_its_critical_temperature():
    gas = measure.solution()
    for species in ct.Species.list_from_file("fluids.yaml"):
        Tc = float(species.input_data["critical-parameters"]["critical-temperature"].split()[0])
        T, P = np.meshgrid(np.geomspace(max(50, 1.003 * Tc), 6000, 40), np.geomspace(1e4, 1e8, 60))
        out = gas.evaluate(["density", "cv_mole", "cp_mole"], T=T, P=P, X={species.name: 1})
        assert (np.diff(out["density"], axis=0) > 0).all(), species.name
        assert (out["cp_mole"] > out["cv_mole"]).all(), species.name
        assert out["cv_mole"].min() > 0.9 * ct.gas_constant, species.name


def test_random_mixtures_of_a_mechanism_are_stable_when_hot():
    gas, random = ni.Solution("gri30.yaml"), np.random.default_rng(0)
    X = random.dirichlet(np.full(gas.n_species, 0.05), 5000)
    T, P = random.uniform(900, 6000, len(X)), 10 ** random.uniform(5, 8, len(X))
    out = gas.evaluate(["Z", "cv_mole", "cp_mole"], T=T, P=P, X=X)
    assert 0.5 < out["Z"].min() < out["Z"].max() < 5
    assert (out["cp_mole"] > out["cv_mole"]).all()


@pytest.mark.parametrize(
    ("host", "T", "P"),
    [("He", 50, 1e7), ("H2", 50, 1e6), ("N2", 80, 1e5), ("N2", 200, 1e7), ("H2", 300, 7e7)],
)
def test_a_trace_of_anything_leaves_cold_gas_alone(host, T, P):
    gas = measure.solution()
    gas.TPX = T, P, {host: 1}
    pure = gas.Z, gas.cp_mole
    assert np.abs(np.log(gas.fugacity_coefficients)).max() < 20
    for name in gas.species_names:
        gas.TPX = T, P, {name: 1e-5, host: 1}
        assert (gas.Z, gas.cp_mole) == pytest.approx(pure, rel=1e-3), name


@pytest.mark.parametrize(("X", "T", "P"), [("N2:1, H2O:0.01", 200, 1e6), ("H2O:1", 647.096 / 1.8, 5e4)])
def test_cp_is_continuous_where_a_continuation_starts(X, T, P):
    gas = measure.solution()
    cp = gas.evaluate(["cp_mole"], T=T + np.array([-1e-5, 1e-5]), P=P, X=X)["cp_mole"]
    assert cp[0] == pytest.approx(cp[1], rel=1e-6)


@pytest.mark.parametrize("other", ["H2O", "nC12H26", "NO"])
def test_the_second_coefficient_is_quadratic_in_composition(other):
    x = np.linspace(0, 1, 5)
    B = [second_coefficient(measure.solution(), 500, {"N2": 1 - share, other: share}) for share in x]
    assert np.polyval(np.polyfit(x, B, 2), x) == pytest.approx(B, abs=1e-5)


@pytest.mark.parametrize("names", [("N2", "nC7H16"), ("CO2", "nC12H26"), ("nC6H14", "nC10H22")])
def test_estimated_cross_coefficients_follow_the_unseparated_rule(names):
    i, j = map(measure.reference, names)
    volume = ((i.Vc ** (1 / 3) + j.Vc ** (1 / 3)) / 2) ** 3
    Zc = np.sqrt(i.Pc * i.Vc / i.Tc * j.Pc * j.Vc / j.Tc) / ct.gas_constant
    T, omega = 600, (i.omega + j.omega) / 2
    tau = np.sqrt(i.Tc * i.Vc * j.Tc * j.Vc) / volume / T
    simple = 0.1445 - 0.33 * tau - 0.1385 * tau**2 - 0.0121 * tau**3 - 0.000607 * tau**8
    expected = volume / Zc * (simple + omega * (0.0637 + 0.331 * tau**2 - 0.423 * tau**3 - 0.008 * tau**8))
    B = [
        second_coefficient(measure.solution(), T, dict(zip(names, x, strict=True)))
        for x in [(1, 1), (1, 0), (0, 1)]
    ]
    assert 2 * B[0] - (B[1] + B[2]) / 2 == pytest.approx(expected, abs=0.01 * volume)


@pytest.mark.parametrize(("X", "T", "P"), [("CO2", 280, 1e7), ("nC12H26", 300, 1e5), ("H2O", 600, 3e7)])
def test_a_liquid_is_refused(X, T, P):
    with pytest.raises(ni.StateError):
        measure.solution().TPX = T, P, {X: 1}


def test_kij_weakens_a_pair():
    plain, weakened = (with_block(f"pairs: [{{species: [NO, C2H2], kij: {kij}}}]") for kij in (0.0, 0.1))
    B = [second_coefficient(gas, 300, "NO:1, C2H2:1") for gas in (measure.solution(), plain, weakened)]
    assert B[0] == pytest.approx(B[1], rel=1e-6)
    assert B[2] > B[1] + 0.003


@pytest.mark.parametrize(
    ("block", "message"),
    [
        (
            "species: {NO: {reducing-temperature: 180 K, reducing-volume: 58 cm^3/mol, coefficients: [1]}}",
            "26",
        ),
        (
            "species: {NO: {version: 2, reducing-temperature: 1 K, reducing-volume: 1 m^3/kmol, "
            "coefficients: [1]}}",
            "version",
        ),
        ("pairs: [{species: [NO, N2], B-coefficients: [1, 0, 0, 0, 0, 0, 0]}]", "B-scale"),
        ("pairs: [{species: [NO, N2], kij: 0.1, B-coefficients: [1]}]", "either"),
    ],
)
def test_bad_constants_are_named(block, message):
    with pytest.raises(ni.InputError, match=message):
        with_block(block)
