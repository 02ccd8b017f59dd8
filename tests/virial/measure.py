"""Errors of the `virial` closure against CoolProp, at random states that the fit never saw.

Run it to print the tables of docs/virial.md.
"""

import warnings
from functools import cache

import cantera as ct
import numpy as np
from CoolProp import CoolProp

import nonideal as ni
from nonideal.fitting.new_species import species_definition
from nonideal.fitting.reference import ReferenceFluid
from nonideal.fitting.yaml_text import to_yaml

PERMANENT_GASES = ["N2", "O2", "Ar", "He", "H2", "CO", "CH4"]
ALKANES = ["C2H6", "C3H8", *(f"nC{n}H{2 * n + 2}" for n in range(4, 13))]
OTHERS = ["H2O", "CO2", "N2O", "NH3", "C2H5OH", "C2H4", "C3H6", *ALKANES]
EXTRAS = ["iC4H10", "C6H6", "C7H8", "CH3OCH3", "Ne", "Kr", "Xe", "H2S", "SO2"]
MIXTURES = {
    "air": ({"N2": 0.7812, "O2": 0.2096, "Ar": 0.0092}, 250, 2000),
    "burned gas": ({"N2": 0.715, "H2O": 0.19, "CO2": 0.095}, 700, 2500),
    "rich burned gas": ({"N2": 0.66, "H2O": 0.18, "CO2": 0.06, "CO": 0.055, "H2": 0.045}, 700, 2500),
    "lean burned gas": ({"N2": 0.75, "O2": 0.09, "H2O": 0.075, "CO2": 0.076, "Ar": 0.009}, 700, 2500),
    "methane-air": ({"CH4": 0.095, "O2": 0.19, "N2": 0.715}, 250, 2000),
    "hydrogen-air": ({"H2": 0.296, "O2": 0.148, "N2": 0.556}, 250, 2000),
    "lean natural gas": (
        {"CH4": 0.965, "C2H6": 0.018, "C3H8": 0.006, "nC4H10": 0.002, "N2": 0.003, "CO2": 0.006},
        250,
        1000,
    ),
    "natural gas": ({"CH4": 0.9, "C2H6": 0.05, "C3H8": 0.02, "N2": 0.02, "CO2": 0.01}, 250, 1000),
    "rich natural gas": (
        {
            "CH4": 0.859,
            "C2H6": 0.085,
            "C3H8": 0.023,
            "iC4H10": 0.0035,
            "nC4H10": 0.0035,
            "nC5H12": 0.001,
            "N2": 0.01,
            "CO2": 0.015,
        },
        270,
        1000,
    ),
}


@cache
def solution(eos="virial"):
    return ni.Solution("fluids.yaml", eos=eos)


@cache
def coolprop_names():
    return {
        s.name: s.input_data["identity"].get("coolprop") for s in ct.Species.list_from_file("fluids.yaml")
    }


@cache
def reference(name):
    return ReferenceFluid(coolprop_names()[name])


def by_corresponding_states(coolprop_name):
    """A Solution that knows only the fluid's critical point, and the fluid."""
    fluid = ReferenceFluid(coolprop_name)
    phase = {"name": "gas", "thermo": "ideal-gas", "state": {"T": 1000.0, "P": 1e5}}
    return ni.Solution(yaml=to_yaml({"phases": [phase], "species": [species_definition(fluid)]})), fluid


def log_uniform(random, low, high):
    """A value that is spread evenly in its logarithm, and lies at each end a twentieth of the time."""
    return low * (high / low) ** np.clip(random.uniform(-0.055, 1.055), 0, 1)


def towards_one(random):
    """A fraction that is 1 a quarter of the time, since errors peak at the edge."""
    return min(random.uniform(0.01, 1.33), 1)


def density_at(state, T, P):
    """Molar density above the critical temperature, by bisection, which works past CoolProp's limits."""
    state.specify_phase(CoolProp.iphase_gas)
    low, high = 0.0, 4.5 * state.rhomolar_reducing()
    for _ in range(20):
        state.update(CoolProp.DmolarT_INPUTS, (low + high) / 2, T)
        low, high = (state.rhomolar(), high) if state.p() < P else (low, state.rhomolar())
    return (low + high) / 2e3


def errors_at(gas, X, state, T, density):
    """Relative errors in density and cp at the reference's T and p. Only cp's residual part is compared."""
    state.specify_phase(CoolProp.iphase_gas)
    state.update(CoolProp.DmolarT_INPUTS, 1e3 * density, T)
    with warnings.catch_warnings(action="ignore", category=ni.RangeWarning):
        gas.TPX = T, 1e-6, X
        ideal_cp = gas.cp_mole
        gas.TP = T, state.p()
    cp = ideal_cp + 1e3 * (state.cpmolar() - state.cp0molar())
    errors = abs(gas.density_mole / density - 1), abs(gas.cp_mole / cp - 1)
    state.unspecify_phase()
    return errors


def domain_errors(name, count, near_critical=False, T_max=3000.0, gas=None, fluid=None):
    """Worst errors from 200 K or saturation to `T_max`, up to 30 MPa and half the critical density."""
    fluid, random, found = fluid or reference(name), np.random.default_rng(1), [(0.0, 0.0)]
    coldest = max(200, fluid.triple_point)
    for k in range(count):
        if near_critical:
            T = fluid.Tc * random.uniform(0.95, 1.1)
        else:  # half of the states lie where the gas is least ideal
            T = log_uniform(random, coldest, T_max if k % 2 else min(T_max, max(300, 1.5 * fluid.Tc)))
        in_band = 0.95 < T / fluid.Tc < 1.1 and name not in PERMANENT_GASES
        if coldest > T or (in_band and not near_critical):
            continue
        limit = fluid.saturated_vapour(T)[1] if fluid.Tc > T else density_at(fluid.state, T, 30e6)
        density = towards_one(random) * min(limit, 0.5 / fluid.Vc)
        found.append(errors_at(gas or solution(), {name: 1}, fluid.state, T, density))
    return np.max(found, axis=0)


def dense_errors(name, count, T_low, T_high):
    """Worst errors above the critical temperature, at any density, to 100 MPa."""
    fluid, random, found = reference(name), np.random.default_rng(2), []
    for _ in range(count):
        T = log_uniform(random, T_low, T_high)
        density = towards_one(random) * density_at(fluid.state, T, 100e6)
        found.append(errors_at(solution(), {name: 1}, fluid.state, T, density))
    return np.max(found, axis=0)


def mixture_errors(name, count, eos="virial"):
    """Worst errors to 20 MPa in density, cp, and the fugacity coefficient of species above 5 %."""
    X, T_low, T_high = MIXTURES[name]
    gas, random, found = solution(eos), np.random.default_rng(3), []
    state = CoolProp.AbstractState("HEOS", "&".join(coolprop_names()[species] for species in X))
    state.set_mole_fractions(list(X.values()))
    major = [(k, gas.species_index(species)) for k, species in enumerate(X) if X[species] >= 0.05]
    for _ in range(count):
        T = log_uniform(random, T_low, T_high)
        errors = errors_at(gas, X, state, T, density_at(state, T, 20e6 * towards_one(random)))
        fugacity = max(
            abs(gas.fugacity_coefficients[i] / state.fugacity_coefficient(k) - 1) for k, i in major
        )
        found.append((*errors, fugacity))
    return np.max(found, axis=0)


def print_row(label, *errors):
    print(
        f"| {label} |",
        " | ".join(f"{100 * e:.2g}" if 0 < e < 0.1 else f"{100 * e:.0f}" if e else "-" for e in errors),
        "|",
    )


def main():
    for name in [*PERMANENT_GASES, *OTHERS, "CH3OH", *EXTRAS]:
        Tc, T_max = reference(name).Tc, 620 if name == "CH3OH" else 3000
        band = domain_errors(name, 500, near_critical=True)
        dense = dense_errors(name, 500, max(200, 1.3 * Tc), 3000) if T_max == 3000 else [0]
        hot = dense_errors(name, 100, 3000, 6000) if T_max == 3000 else [0]
        print_row(name, *domain_errors(name, 3000, T_max=T_max), *band, dense[0], hot[0])
    print_row("CH3OH to 3000 K", *domain_errors("CH3OH", 1000))
    for name in ["N2", "H2O", "CO2", "nC12H26"]:
        Tc = reference(name).Tc
        print_row(f"{name}, 1.02-1.3 Tc to 100 MPa", *dense_errors(name, 1000, 1.02 * Tc, 1.3 * Tc))
    for name in ["Isopentane", "CycloHexane", "Fluorine", "R134a", "Acetone"]:
        gas, fluid = by_corresponding_states(name)
        print_row(name, *domain_errors(fluid.name, 500, T_max=2 * fluid.Tc, gas=gas, fluid=fluid))
    for name in MIXTURES:
        print_row(name, *mixture_errors(name, 400))


if __name__ == "__main__":
    main()
