"""Constants that a closure cannot use are refused, never ignored."""

import pytest

import nonideal as ni

A, B = "1e5 Pa*m^6/kmol^2", "0.02 m^3/kmol"


def load(eos, block="", own=""):
    text = f"""
phases:
- name: gas
  thermo: ideal-gas
  species: [{{fluids.yaml/species: [N2]}}, {{species: [X]}}]
  real-gas: {{closure: {eos}, {block}}}
species:
- name: X
  composition: {{Ar: 1}}
  thermo: {{model: constant-cp, cp0: 20786}}
  {own}
"""
    return ni.Solution(yaml=text)


@pytest.mark.parametrize(
    ("eos", "entry", "message"),
    [
        ("PR", "aznar-alpha: [0.5, 0.1, 0]", "aznar-alpha of X must be positive"),
        ("PR", "alpha-temperature: -5 K", "alpha-temperature of X must be positive"),
        ("frolov", "B-coefficients: [0.1, -0.3], B-exponents: [1, 1]", "must all differ"),
        ("frolov", "B-exponents: [1, 2]", "no B-coefficients"),
        ("frolov", "B-temperature: -5 K", "must be positive"),
        ("frolov", "lambda: -1", "must not be negative"),
    ],
)
def test_species_entries(eos, entry, message):
    with pytest.raises(ni.InputError, match=message):
        load(eos, f"species: {{X: {{{entry}}}}}")


@pytest.mark.parametrize(
    ("eos", "entry", "message"),
    [
        ("PR", f"kij: 0.1, a: {A}", "not both"),
        ("PR", f"a: [{A}, {A}]", "N2-X has a value of the wrong kind"),
        ("virial", f"B-scale: [{B}], B-coefficients: {[0] * 7}", "N2-X has a value of the wrong kind"),
    ],
)
def test_pairs(eos, entry, message):
    with pytest.raises(ni.InputError, match=message):
        load(eos, f"pairs: [{{species: [N2, X], {entry}}}]")


@pytest.mark.parametrize(
    ("own", "message"),
    [
        (f"equation-of-state: {{model: Peng-Robinson, a: {A}, b: {B}, binary-a: 5}}", "binary-a of X"),
        (f"equation-of-state: {{model: Peng-Robinson, a: {A}, b: [{B}]}}", "single numbers"),
        (f"equation-of-state: {{model: Peng-Robinson, a: [{A}], b: {B}}}", "single numbers"),
        ("critical-parameters: {acentric-factor: [0.1]}", "single numbers"),
        ("critical-parameters: {acentric_factor: 0.5}", "Write acentric-factor"),
    ],
)
def test_a_species_own_data(own, message):
    with pytest.raises(ni.InputError, match=message):
        load("virial", own=own)


def test_other_critical_parameters_are_left_to_cantera():
    assert load("virial", own="critical-parameters: {critical-compressibility: 0.29}").n_species == 2


def test_a_pair_given_twice():
    with pytest.raises(ni.InputError, match="pair X-N2 more than once"):
        load("PR", "pairs: [{species: [N2, X], kij: 0.1}, {species: [X, N2], kij: 0.2}]")
