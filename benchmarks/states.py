"""Properties of arrays of states and of single states. Times are for one state."""

import itertools
import tracemalloc
from functools import partial

import cantera as ct
import CoolProp.CoolProp as CP
import numba
import numpy as np
from harness import Row, best_times

import nonideal as ni

MILLION = 1_000_000
NAMES = ["density", "enthalpy_mass", "cp_mass"]
BURNED = {"N2": 0.73, "CO2": 0.125, "H2O": 0.135, "O2": 0.01}


def _states(n, T_low=300.0):
    rng = np.random.default_rng(0)
    return rng.uniform(T_low, 2000, n), rng.uniform(1e5, 2e7, n)


@numba.njit(error_model="numpy")
def _bare_loop(T, P, out):
    """The least that this task can cost: a two-term virial gas with made-up constants and no checks."""
    for i in range(len(T)):
        B, slope, C = 0.04 - 13.0 / T[i], 13.0 / T[i], 1.2e-3
        ideal = P[i] / (8314.5 * T[i])
        rho = ideal
        for _ in range(4):
            rho -= (rho * (1 + rho * (B + rho * C)) - ideal) / (1 + rho * (2 * B + 3 * C * rho))
        heating = 1 + rho * (B + slope + rho * C)
        out[0, i] = 28.0 * rho
        out[1, i] = 297.0 * T[i] * (3.3 + 3e-4 * T[i] + rho * (B - slope + rho * C))
        out[2, i] = 297.0 * (2.3 + 6e-4 * T[i] + heating**2 / (1 + rho * (2 * B + 3 * C * rho)))


def _tabulated(T, P):
    state = CP.AbstractState("BICUBIC&HEOS", "Nitrogen")
    keys = np.array([CP.iDmolar, CP.iHmolar, CP.iSmolar], np.int32)  # it has no cp
    return lambda: state.fast_evaluate(
        CP.PT_INPUTS, P, T, keys, np.empty((len(T), 3)), np.empty(len(T), np.int32)
    )


def _nitrogen():
    T, P = _states(MILLION)
    few = 50_000
    peers = {
        "CoolProp PropsSI": (
            lambda: CP.PropsSI(["D", "H", "C"], "T", T[:few], "P", P[:few], "N2"),
            few,
            "≤ 1/100",
        ),
        "CoolProp fast_evaluate": (_tabulated(T, P), MILLION, "≤ 1/4"),
        "a bare Numba loop": (lambda: _bare_loop(T, P, np.empty((3, MILLION))), MILLION, ""),
    }
    cases = [
        ("frolov", 1),
        ("peng-robinson", 1),
        ("virial", 1),
        ("coolprop", 1),
        ("frolov", 2),
        ("peng-robinson", 2),
    ]
    tasks = [
        partial(ni.Fluid("N2", eos=eos).evaluate, NAMES, T=T, P=P, threads=threads) for eos, threads in cases
    ]
    times = best_times(*tasks, *(task for task, _, _ in peers.values()), repeats=4)
    rows = []
    for (eos, threads), ours in zip(cases, times, strict=False):
        headline = threads == 1 and eos in ("frolov", "peng-robinson")
        task = f"N2, (T, p) to ρ, h, cp, {eos}" + (", 2 threads" if threads == 2 else "")
        for (name, (_, n, target)), theirs in zip(peers.items(), times[len(cases) :], strict=True):
            rows.append(Row(task, ours / MILLION, name, theirs / n, target if headline else ""))
            if not headline:
                break
    return rows


def _burned_gas():
    species = [one for one in ct.Species.list_from_file("gri30.yaml") if one.name in BURNED]
    T, P = _states(MILLION, 700.0)
    state = CP.AbstractState("HEOS", "&".join(BURNED))
    state.set_mole_fractions(list(BURNED.values()))
    state.specify_phase(CP.iphase_gas)
    given = []
    for i in range(50):
        state.update(CP.PT_INPUTS, P[i], T[i])
        given.append((state.rhomass(), state.umass()))

    def flashes():
        for density, energy in given:
            state.update(CP.DmassUmass_INPUTS, density, energy)
            state.T(), state.p(), state.speed_sound()

    rows = []
    for eos, threads in [("frolov", 1), ("virial", 1), ("frolov", 2)]:
        gas = ni.Solution(species=species, eos=eos)
        gas.TPX = 1000.0, 1e5, BURNED
        Y = gas.Y * np.random.default_rng(1).uniform(0.9, 1.1, (MILLION, 4))
        cells = gas.evaluate(["density", "int_energy_mass"], T=T, P=P, Y=Y)
        ours, theirs = best_times(
            partial(gas.evaluate, ["T", "P", "sound_speed"], Y=Y, threads=threads, **cells), flashes
        )
        task = f"burned gas, (ρ, u, Y) to T, p, c, {eos}" + (", 2 threads" if threads == 2 else "")
        rows.append(
            Row(
                task,
                ours / MILLION,
                "CoolProp's mixture flash",
                theirs / len(given),
                "≤ 1/1000" * (threads == 1),
            )
        )
    return rows


def _one_at_a_time():
    states = np.transpose(_states(2000, 700.0)).tolist()

    def loop(gas):
        for state in states:
            gas.TP = state
            gas.density, gas.enthalpy_mass, gas.cp_mass  # noqa: B018

    closures = ["redlich-kwong", "peng-robinson", "frolov", "virial"]
    phases = [
        ct.Solution("nDodecane_Reitz.yaml"),
        *(ni.Solution("nDodecane_Reitz.yaml", eos=eos) for eos in closures),
    ]
    for gas in phases:
        gas.TPX = 900.0, 80e5, np.r_[1.0, 18.5, 69.56, np.full(97, 1e-3)]
    theirs, *ours = (
        time / len(states) for time in best_times(*(partial(loop, gas) for gas in phases), repeats=5)
    )
    return [
        Row(f"100 species, TP then 3 properties, {eos}", time, "Cantera's RK phase", theirs, "≤ 1/10")
        for eos, time in zip(closures, ours, strict=True)
    ]


def _scaling():
    fluid, sizes = ni.Fluid("N2", eos="frolov"), (10 * MILLION, MILLION)
    tasks = [partial(fluid.evaluate, NAMES, T=T, P=P, threads=1) for T, P in map(_states, sizes)]
    times, peaks = best_times(*tasks), []
    for task in tasks:
        tracemalloc.start()
        task()
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    return [
        Row(
            f"{what} a state, 10 million states",
            values[0] / sizes[0],
            "1 million states",
            values[1] / sizes[1],
            "1",
            unit,
        )
        for what, values, unit in [("time", times, "s"), ("memory", peaks, "B")]
    ]


def run():
    return list(itertools.chain(_nitrogen(), _burned_gas(), _one_at_a_time(), _scaling()))
