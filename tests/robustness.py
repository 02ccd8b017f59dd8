"""Seeded sweeps that look for NaN, hangs and dependence on history. Each returns the faults that it found.

The tests run a small sample. `python tests/robustness.py` runs 510 ignitions and a million states.
"""

import time
import warnings

import cantera as ct
import numpy as np
from mechanisms import CLOSURES, solution

import nonideal as ni

FUELS = [
    ("h2o2.yaml", "H2", "O2:1, N2:3.76"),
    ("gri30.yaml", "CH4", "O2:1, N2:3.76"),
    ("nDodecane_Reitz.yaml", "c12h26", "o2:1, n2:3.76"),
]
MAIN_CLOSURES = ["virial", "frolov", "peng-robinson", "redlich-kwong", "coolprop"]
PROPERTIES = ["T", "P", "density", "enthalpy_mass", "int_energy_mass", "entropy_mass"]
PAIRS = [
    "T density",
    "density P",
    "enthalpy_mass P",
    "entropy_mass P",
    "int_energy_mass density",
    "entropy_mass density",
]


def ignitions(count, seed):
    """600-1500 K, 1-300 bar, equivalence ratio 0.3-3, each to 1 s, with energy checked."""
    rng, faults = np.random.default_rng(seed), []
    for i in range(count):
        infile, fuel, air = FUELS[i % 3]
        gas = solution(infile, MAIN_CLOSURES[i % 5])
        T, P, phi = rng.uniform(600, 1500), 1e5 * 300 ** rng.random(), 0.3 * 10 ** rng.random()
        kind, energy = [(ni.Reactor, "u"), (ni.ConstPressureReactor, "h")][i % 2]
        case = f"{infile}, {gas.eos}, {kind.__name__}, {T=}, {P=}, {phi=}"
        try:
            gas.TP = 1500.0, 1e5
            gas.set_equivalence_ratio(phi, fuel, air)
            gas.TP = T, P
            reactor = kind(gas)
            ct.ReactorNet([reactor]).advance(1.0)
        except (ct.CanteraError, ni.NonidealError) as error:
            faults.append(f"{case}: {error}")
            continue
        # The species data themselves jump a little where their polynomials meet.
        drift = abs(getattr(reactor.phase, energy) - getattr(gas, energy)) / (gas.cv * T)
        if not (drift < 1e-4 and np.isfinite(reactor.phase.net_production_rates).all()):
            faults.append(f"{case}: energy drifts by {drift:.1e}")
    return faults


def _round_trips(phase, out, rng, label, fractions):
    """Solve the states again from other pairs, in another order and on another object."""
    faults, good = [], np.flatnonzero(~out["failed"])
    if not all(np.isfinite(out[name][good]).all() for name in PROPERTIES):
        faults.append(f"{label}: NaN in a state that did not fail")
    for pair, chosen in zip(PAIRS, np.array_split(rng.permutation(good), len(PAIRS)), strict=True):
        if pair == "density P" and "thermal_expansion_coeff" in out:
            chosen = chosen[
                out["thermal_expansion_coeff"][chosen] > 0
            ]  # cold water shares both with warmer water
        given = {name: out[name][chosen] for name in pair.split()} | {
            k: v[chosen] for k, v in fractions.items()
        }
        back = phase.copy().evaluate(["T", "density"], on_error="nan", **given)
        error = np.maximum(
            abs(back["T"] / out["T"][chosen] - 1), abs(back["density"] / out["density"][chosen] - 1)
        )
        # Near 1000 K the two pieces of a NASA polynomial overlap by up to a millikelvin.
        for i in chosen[~(error < np.where(abs(out["T"][chosen] - 1000) < 0.01, 1e-5, 1e-7))]:
            shown = {k: v[i].round(4).tolist() for k, v in fractions.items()}
            faults.append(f"{label}, from {pair}: T={out['T'][i]!r}, P={out['P'][i]!r} {shown}")
    return faults


def mixture_states(count, seed):
    """250-3400 K, 100 Pa to 50 MPa; with absent, slightly negative and single species."""
    rng, faults = np.random.default_rng(seed), []
    species = [
        solution("gri30.yaml", "ideal").species(name)
        for name in ("N2", "O2", "H2", "CH4", "CO2", "H2O", "OH")
    ]
    n = count // len(CLOSURES)
    for eos in CLOSURES:
        gas = ni.Solution(species=species, eos=eos)
        Y = rng.random((n, 7)) ** 4 * (rng.random((n, 7)) < 0.6) * [1, 1, 0.1, 1, 1, 1, 0.01]
        Y[::5] = 0.0
        Y[np.arange(n), rng.integers(0, 6, n)] += 0.05
        Y[::3, 6] = -1e-12
        T, P = 250 * 13.6 ** rng.random(n), 100 * 5e5 ** rng.random(n)
        out = gas.evaluate(
            [*PROPERTIES, "thermal_expansion_coeff", "sound_speed"], T=T, P=P, Y=Y, on_error="nan"
        )
        if out["failed"][T > 900].any() or not np.isfinite(out["sound_speed"][~out["failed"]]).all():
            faults.append(f"{eos}: a hot gas has no state")
        faults += _round_trips(gas, out, rng, eos, {"Y": Y})
    return faults


def fluid_states(count, seed):
    """A third each: anywhere, near the critical point, and on or under the saturation curve."""
    rng, faults = np.random.default_rng(seed), []
    cases = [
        (name, eos)
        for name in ("N2O", "N2", "dodecane")
        for eos in ("coolprop", "PR", "SRK", "harmens-knapp")
    ]
    n = count // (3 * len(cases))
    for name, eos in cases:
        fluid = ni.Fluid(name, eos=eos)
        Tc, Pc, T_low = fluid.critical_temperature, fluid.critical_pressure, fluid.min_temp
        near = rng.choice([-1, 1], (2, n)) * 10 ** rng.uniform(-4.5, -1, (2, n))
        for given in [
            {"T": rng.uniform(T_low, 1.6 * Tc, n), "P": Pc * 10 ** rng.uniform(-4, 0.7, n)},
            {"T": Tc * (1 + near[0]), "P": Pc * (1 + near[1])},
            {"T": rng.uniform(T_low, Tc - 0.01, n), "Q": rng.uniform(-0.2, 1.2, n).clip(0, 1)},
        ]:
            out = fluid.evaluate(PROPERTIES, on_error="nan", **given)
            if out["failed"].any():
                faults.append(f"{name}, {eos}: {out['failed'].sum()} states fail")
            faults += _round_trips(fluid, out, rng, f"{name}, {eos}", {})
    return faults


if __name__ == "__main__":
    warnings.simplefilter("ignore", ni.RangeWarning)
    for sweep, size in [(mixture_states, 680_000), (fluid_states, 360_000), (ignitions, 510)]:
        start = time.perf_counter()
        found = sweep(size, seed=0)
        print(
            f"{sweep.__name__}: {len(found)} faults in {size:,}, {time.perf_counter() - start:.0f} s",
            flush=True,
        )
        print(*found[:: len(found) // 40 + 1], sep="\n")
