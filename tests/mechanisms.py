"""Small mechanisms that several test modules use."""

import functools

import cantera as ct
import numpy as np

import nonideal as ni
from nonideal.models.registry import closure_names, find_closure

CLOSURES = closure_names()
CLOSURES_AND_RULES = [(name, rule) for name in CLOSURES for rule in find_closure(name).mixing_rules or [None]]

# Tc (K), pc (Pa) and ω. Those of the radicals are arbitrary: both sides of a comparison get the same.
CRITICAL = {
    "H2": (33.145, 1.2964e6, -0.219),
    "H": (40.0, 2.0e6, 0.0),
    "O": (100.0, 7.0e6, 0.0),
    "O2": (154.58, 5.043e6, 0.0222),
    "OH": (110.0, 7.5e6, 0.1),
    "H2O": (647.096, 22.064e6, 0.3443),
    "HO2": (140.0, 5.0e6, 0.2),
    "H2O2": (728.0, 22.0e6, 0.52),
    "AR": (150.687, 4.863e6, -0.002),
    "N2": (126.192, 3.3958e6, 0.0372),
}

EVERY_RATE_TYPE = """
- {equation: H + O2 <=> O + OH, rate-constant: [2.6e13, -0.67, 7.1e7]}
- {equation: 2 O + M <=> O2 + M, rate-constant: [1.2e11, -1, 0], efficiencies: {H2O: 15.4, AR: 0.83}}
- {equation: H + O2 + N2 <=> HO2 + N2, rate-constant: [2.6e13, -1.24, 0]}
- equation: 2 OH (+M) <=> H2O2 (+M)
  type: falloff
  low-P-rate-constant: [2.3e12, -0.9, -7.1e6]
  high-P-rate-constant: [7.4e10, -0.37, 0]
  Troe: {A: 0.7346, T3: 94, T1: 1756, T2: 5182}
  efficiencies: {H2O: 6}
- equation: H + OH (+AR) <=> H2O (+AR)
  type: falloff
  low-P-rate-constant: [2.2e16, -2, 0]
  high-P-rate-constant: [2.5e10, 0.2, 0]
- equation: H + O (+M) <=> OH (+M)
  type: falloff
  low-P-rate-constant: [5e11, -1, 0]
  high-P-rate-constant: [1e10, 0, 0]
  SRI: {A: 1.1, B: 700, C: 1234}
- equation: H + HO2 (+M) <=> O2 + H2 (+M)
  type: chemically-activated
  low-P-rate-constant: [4e10, 0, 4e6]
  high-P-rate-constant: [3e9, 0.1, 2e6]
  Troe: {A: 0.6, T3: 300, T1: 2000}
- equation: H + HO2 <=> 2 OH
  type: pressure-dependent-Arrhenius
  rate-constants:
  - {P: 1 atm, A: 8e10, b: 0, Ea: 2.6e6}
  - {P: 50 atm, A: 3e10, b: 0.1, Ea: 3e6}
  - {P: 50 atm, A: -1e9, b: 0.2, Ea: 9e6}
  - {P: 300 atm, A: 2e9, b: 0.2, Ea: 4e6}
- equation: O + HO2 <=> OH + O2
  type: Chebyshev
  temperature-range: [290, 3000]
  pressure-range: [0.01 atm, 500 atm]
  data: [[8.2, -1.1, -0.12], [1.97, 1.0, 0.072], [0.31, 0.26, 0.094]]
- equation: H + O2 (+M) <=> HO2 (+M)
  type: linear-Burke
  colliders:
  - name: M
    type: pressure-dependent-Arrhenius
    rate-constants: [{P: 1 atm, A: 1e8, b: 0, Ea: 0}, {P: 1000 atm, A: 5e9, b: 0.1, Ea: 0}]
  - {name: H2O, efficiency: {A: 10, b: 0, Ea: 0}}
  duplicate: true
- {equation: H + O2 + M <=> HO2 + M, rate-constant: [2.8e12, -0.86, 0], efficiencies: {N2: 0},
  duplicate: true}
- {equation: O + H2 <=> H + OH, type: Blowers-Masel, rate-constant: {A: 38.7, b: 2.7, Ea0: 2.6e7, w: 1e9}}
- equation: H2 + 0.5 O2 => H2O
  rate-constant: [1e9, 0, 1e8]
  orders: {H2: 0.8, O2: 1.3, AR: -0.2}
  negative-orders: true
  nonreactant-orders: true
- {equation: 2 H2O2 + 2 H <=> 2 H2O + 2 OH, rate-constant: [1e12, 0, 0]}
"""


def hydrogen_yaml(thermo, reactions=None, phase_extra=""):
    """Cantera's hydrogen mechanism, with a critical point for every species."""
    species = []
    for one in ct.Species.list_from_file("h2o2.yaml"):
        Tc, Pc, omega = CRITICAL[one.name]
        low, middle, high, c = (
            one.thermo.min_temp,
            one.thermo.coeffs[0],
            one.thermo.max_temp,
            one.thermo.coeffs,
        )
        species.append(
            f"- name: {one.name}\n  composition: {one.composition}\n"
            f"  thermo: {{model: NASA7, temperature-ranges: [{low}, {middle}, {high}],\n"
            f"    data: {[c[8:].tolist(), c[1:8].tolist()]}}}\n"
            f"  critical-parameters: {{critical-temperature: {Tc}, critical-pressure: {Pc}, "
            f"acentric-factor: {omega}}}\n"
        )
    listed = "all" if reactions else "[{h2o2.yaml/reactions: all}]"
    return (
        f"phases:\n- name: gas\n  thermo: {thermo}\n  kinetics: gas\n  reactions: {listed}\n"
        f"  state: {{T: 500, P: 1 atm, X: {{N2: 1}}}}\n{phase_extra}\nspecies:\n{''.join(species)}"
        + (f"reactions:{reactions}" if reactions else "")
    )


@functools.cache
def _loaded(infile, name, eos, mixing):
    return ni.Solution(infile, name, eos=eos, mixing=mixing)


def solution(infile, eos, mixing=None, name=None):
    """A fresh Solution, without loading its file again."""
    return _loaded(infile, name, eos, mixing).copy()


def ignition_delay(reactor, rise=400.0):
    """The time at which the temperature has risen by this much, s."""
    net = ct.ReactorNet([reactor])
    times, temperatures = [0.0], [reactor.T]
    while temperatures[-1] < temperatures[0] + rise:
        assert times[-1] < 100.0, "no ignition"
        times.append(net.step())
        temperatures.append(reactor.T)
    return np.interp(temperatures[0] + rise, temperatures[-2:], times[-2:])
