"""Pure fluids against CoolProp itself."""

import math
import subprocess
import sys

import cantera as ct
import CoolProp.CoolProp as coolprop
import numpy as np
import pytest
from pytest import approx

import nonideal as ni
from nonideal.models import residual as r
from nonideal.models.reference import library
from nonideal.models.reference.terms import tabulate
from nonideal.models.registry import find_closure
from nonideal.phases.fluid import Fluid
from nonideal.species import coolprop_fluids
from nonideal.species.coolprop_fluids import find_fluid, reference_offsets
from nonideal.species.parameters import resolve
from nonideal.thermo import structs
from nonideal.thermo.mixture import Mixture

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

# Between them, these have every type of residual term.
SAMPLE = ["Nitrogen", "Water", "CarbonDioxide", "Ammonia", "Methanol", "R125", "R13", "Helium"]


def pure(name):
    known = find_fluid(name)
    residual = resolve([known.species], find_closure("coolprop"), known=[known]).compile()
    return Mixture(residual, coolprop_fluids.ideal_gas(known))


def one_phase(name):
    state = coolprop.AbstractState("HEOS", name)
    state.specify_phase(coolprop.iphase_gas)
    return state


def test_every_fluid_has_coolprops_properties():
    names = coolprop_fluids.fluid_names()
    assert sorted(names) == sorted(coolprop.get_global_param_string("FluidsList").split(","))
    for name in names:
        mixture, state, offsets = pure(name), one_phase(name), reference_offsets(find_fluid(name))
        for tau, delta in [(0.97, 1.1), (0.8, 0.2), (1.4, 2.9)]:
            T, rho = state.T_reducing() / tau, delta * state.rhomolar_reducing()
            state.update(coolprop.DmolarT_INPUTS, rho, T)
            ours, R = mixture.point_at(T, rho / 1e3), mixture.ideal_gas.R
            assert (ours.P, ours.cv / 1e3) == approx((state.p(), state.cvmolar()), rel=1e-9), name
            assert ours.h - offsets.enthalpy == approx(1e3 * state.hmolar(), abs=1e-9 * R * T), name
            assert ours.s - offsets.entropy == approx(1e3 * state.smolar(), abs=1e-9 * R), name


@pytest.mark.parametrize("name", SAMPLE)
@pytest.mark.parametrize(("tau", "delta"), [(0.99, 0.9), (1.01, 1.3), (0.4, 2.0)])
def test_third_derivatives(name, tau, delta):
    mixture, s = pure(name), one_phase(name)
    s.update(coolprop.DmolarT_INPUTS, delta * s.rhomolar_reducing(), s.T_reducing() / tau)
    mixture.species_properties(s.T(), s.rhomolar() / 1e3, heat_capacities=True)
    expected = [
        delta * tau * (tau * s.d3alphar_dDelta_dTau2() + 2 * s.d2alphar_dDelta_dTau()),
        -(delta**2) * tau * s.d3alphar_dDelta2_dTau(),
        delta**3 * s.d3alphar_dDelta3(),
    ]
    assert mixture.residual.slots[[r.ALPHA_TTD, r.ALPHA_TDD, r.ALPHA_DDD]] == approx(expected, rel=1e-9)


@pytest.mark.parametrize("name", ["Water", "CarbonDioxide"])
def test_non_analytic_terms_are_finite_at_the_critical_point(name):
    mixture, state = pure(name), one_phase(name)
    T, rho = state.T_reducing(), state.rhomolar_reducing() / 1e3
    assert mixture.point_at(T, rho).P == approx(state.p_critical(), rel=1e-9)
    mixture.species_properties(T, rho, heat_capacities=True)
    assert np.isfinite(mixture.residual.slots).all()


@pytest.mark.parametrize("name", [*SAMPLE, "Air"])
def test_fluid_finds_coolprops_states(name):
    fluid, state = Fluid(name), coolprop.AbstractState("HEOS", name)
    Tc, Pc = state.T_critical(), state.p_critical()
    for T, P in [
        (0.8 * Tc, 2 * Pc),
        (0.8 * Tc, 0.02 * Pc),
        (1.02 * Tc, 1.2 * Pc),
        (state.Tmax(), state.pmax()),
    ]:
        state.update(coolprop.PT_INPUTS, P, T)
        fluid.TP = T, P
        assert (fluid.density, fluid.sound_speed) == approx((state.rhomass(), state.speed_sound()), rel=1e-8)
        for pair in ("HP", "SP", "UV"):
            setattr(fluid, pair, getattr(fluid, pair))
            assert (fluid.T, fluid.P) == approx((T, P), rel=1e-8)


@pytest.mark.parametrize("name", SAMPLE)
def test_saturation_and_the_critical_point(name):
    fluid, state = Fluid(name), coolprop.AbstractState("HEOS", name)
    assert fluid.critical_temperature == approx(state.T_critical(), rel=1e-9)
    assert fluid.critical_pressure == approx(state.p_critical(), rel=1e-9)
    for T in (0.75 * state.T_critical(), 0.999 * state.T_critical()):
        for quality in (0, 1):
            fluid.TQ = T, quality
            state.update(coolprop.QT_INPUTS, quality, T)
            assert (fluid.P, fluid.density) == approx((state.p(), state.rhomass()), rel=1e-9)


def test_cold_helium_keeps_its_liquid_root():
    mixture = pure("Helium")
    assert mixture.flash(structs.TP, 2.8, 1e5) == structs.OK
    assert 1e3 * mixture.state.rho == approx(
        coolprop.PropsSI("Dmolar", "T", 2.8, "P", 1e5, "Helium"), rel=1e-9
    )


def test_names():
    assert find_fluid("r134A") is find_fluid("811-97-2")
    assert find_fluid("nitrogen").name == "N2"
    assert find_fluid("R1233zd(E)").species.composition == {"C": 3, "H": 2, "Cl": 1, "F": 3}
    assert find_fluid("air").species.molecular_weight == approx(28.96546)
    assert find_fluid("unobtainium") is None
    assert coolprop_fluids.limits(find_fluid("Water")) == (273.16, 2000, 1e9)


@pytest.mark.parametrize(("name", "in_nasa"), [("Isopentane", "C5H12,i-pentane"), ("R14", "CF4")])
def test_enthalpy_and_entropy_are_on_canteras_reference(name, in_nasa):
    thermo = next(one for one in ct.Species.list_from_file("nasa_gas.yaml") if one.name == in_nasa).thermo
    mixture, T = pure(name), 298.15
    point = mixture.point_at(T, 1e-12)
    assert point.h == approx(thermo.h(T), rel=1e-10)
    assert point.s + mixture.ideal_gas.R * math.log(point.P / ct.one_atm) == approx(thermo.s(T), rel=1e-10)


@pytest.mark.parametrize("name", ["R134a", "R410A", "ParaHydrogen"])
def test_an_entrys_polynomials_follow_the_ideal_gas(name):
    mixture, thermo = pure(name), find_fluid(name).species.thermo
    for T in (210.0, 440.0):
        point = mixture.point_at(T, 1e-12)
        assert thermo.cp(T) == approx(point.cp, rel=1e-4)
        assert thermo.h(T) == approx(point.h, abs=1e-4 * point.cp * T)


def test_an_unknown_type_of_term_is_refused():
    with pytest.raises(ni.InputError, match="ResidualHelmholtzNovel"):
        tabulate({"fluid": [{"type": "ResidualHelmholtzNovel", "n": [1.0], "d": [1], "t": [1]}]})


def test_a_warm_start_does_not_import_coolprop():
    pure("R134a")
    code = (
        "import sys; from nonideal.species.coolprop_fluids import find_fluid, ideal_gas;"
        "ideal_gas(find_fluid('R134a')); assert 'CoolProp' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


def test_a_damaged_cache_is_replaced(tmp_path, monkeypatch):
    texts = iter([b'{"fluids": [], "pairs": []}'] * 2)
    monkeypatch.setenv("NONIDEAL_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(library, "_extract", lambda: next(texts))
    load = library.library.__wrapped__
    load()
    (path,) = tmp_path.iterdir()
    path.write_text('{"fluids": [')
    assert load().equations == load().equations == {}
    assert path.read_text().endswith("}")
