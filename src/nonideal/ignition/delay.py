"""One ignition: run the reactor, and find the moment on its trace."""

import functools
from dataclasses import dataclass
from typing import Any

import cantera as ct
import numpy as np

from nonideal.errors import InputError, StateError
from nonideal.phases.arguments import positive
from nonideal.phases.gas_state import Array, Composition
from nonideal.phases.solution import Solution
from nonideal.phases.stability import Stability, warn_if_unstable
from nonideal.reactors import ConstPressureReactor, Reactor
from nonideal.species.entries import cantera_message
from nonideal.sweep.fingerprint import Fingerprinter

REACTORS = {"constant-volume": Reactor, "constant-pressure": ConstPressureReactor}

_SMALLEST_RISE = 1.0  # K; a mixture that can warm no more than this has nothing to burn
_BURNT_FRACTION = 0.5  # of the rise to equilibrium; a cool flame alone stays below it
_BEYOND_COOL_FLAME = 400.0  # K of rise
_SPARSE_ABOVE = 200  # species
_MOST_STEPS = 200_000
_TOLERANCE = 1e-6  # half the steps of Cantera's default, and the same delay to about 1e-5


@dataclass(frozen=True, eq=False)
class Ignition:
    """An ignition delay, and the trace that it was read from, which ends soon after the ignition.

    Attributes:
        delay: In s; None if the mixture had not ignited by the end time.
        stability: The stability test of the initial mixture.
        t: Time, s.
        T: Temperature, K.
        P: Pressure, Pa.
    """

    delay: float | None
    stability: Stability
    t: Array
    T: Array
    P: Array


def ignite(
    gas: Solution, *, criterion: str = "temperature", reactor: str = "constant-volume", end_time: float = 1.0
) -> Ignition:
    """Let a mixture react from its present state. `gas` is not changed.

    Args:
        gas: The unburnt mixture.
        criterion: "temperature" or "pressure" for the moment of its steepest rise, or the name of a species
            for the peak of its concentration.
        reactor: "constant-volume", as behind a reflected shock, or "constant-pressure".
        end_time: How long to wait, s.
    """
    check_settings(gas, criterion, reactor, end_time)
    species = None if criterion in ("temperature", "pressure") else gas.species_index(criterion)
    stability = warn_if_unstable(gas, "The unburnt mixture")
    burnt = gas.copy()
    burnt._warned = {"T", "P", "density"}  # a yardstick, not a result: its range does not matter
    burnt.equilibrate("UV" if reactor == "constant-volume" else "HP")
    t, T, P, concentration = _trace(gas, reactor, species, end_time, burnt.T)

    rise, delay = T.max() - T[0], None
    if rise > max(_SMALLEST_RISE, _BURNT_FRACTION * (burnt.T - T[0])):
        if species is not None:
            delay = _peak(t, concentration)
        else:
            start = max(int(np.argmax(T > T[0] + 1e-3 * rise)) - 2, 0)  # the first steps' slopes are noise
            times, signal = t[start:], (T if criterion == "temperature" else P)[start:]
            delay = _peak((times[1:] + times[:-1]) / 2, np.diff(signal) / np.diff(times))
        if delay is None and species is not None:
            raise StateError(
                f"The mixture ignites, but {criterion} has no peak within {end_time:g} s. Choose another "
                "criterion, or a later end time."
            )
    return Ignition(delay if delay is not None and delay <= end_time else None, stability, t, T, P)


def ignition_point(
    mechanism: str,
    eos: str | None,
    T: float,
    P: float,
    X: Composition,
    phase: str | None = None,
    **options: Any,
) -> dict[str, Any]:
    """`ignite` for a sweep: plain values in, and the delay, initial Z and stability out."""
    gas = _load(mechanism, phase, eos, Fingerprinter().of_file(str(mechanism))).copy()
    gas.TPX = T, P, X
    result = ignite(gas, **options)
    stability = result.stability
    return {
        "delay": result.delay,
        "Z": gas.Z,
        "stable": stability.stable,
        "saturation_ratio": stability.saturation_ratio,
    }


def check_settings(gas: Solution, criterion: str, reactor: str, end_time: float) -> None:
    """Refuse what `ignite` cannot run."""
    if not isinstance(gas, Solution):
        raise InputError(f"Ignition needs a nonideal.Solution, not {type(gas).__name__}.")
    if not gas.n_reactions:
        raise InputError(f"{gas.source} has no reactions, so nothing can ignite.")
    if reactor not in REACTORS:
        raise InputError(f"The reactor must be {' or '.join(REACTORS)}, not {reactor!r}.")
    if (criterion, reactor) == ("pressure", "constant-pressure"):
        raise InputError("The pressure cannot be the criterion in a constant-pressure reactor.")
    positive("The end time", end_time, "s")
    if criterion not in ("temperature", "pressure"):
        try:
            gas.species_index(criterion)
        except InputError as error:
            raise InputError(f"The criterion must be temperature, pressure or a species. {error}") from None


@functools.lru_cache(maxsize=4)
def _load(mechanism: str, phase: str | None, eos: str | None, contents: str) -> Solution:
    """`contents` is only part of the key, so that a long-lived worker notices an edited file."""
    return Solution(mechanism, phase, eos=eos)


def _trace(gas: Solution, kind: str, species: int | None, end_time: float, T_burnt: float) -> Array:
    """Time, temperature, pressure and one species' concentration at each of the integrator's steps."""
    reactor = REACTORS[kind](gas)
    network = ct.ReactorNet([reactor])
    network.rtol = _TOLERANCE
    if gas.n_species > _SPARSE_ABOVE:
        network.derivative_settings = {"skip-third-bodies": True, "skip-falloff": True}
        network.preconditioner = ct.AdaptivePreconditioner()
    rows = [(0.0, gas.T, gas.P, 0.0 if species is None else gas.concentrations[species])]
    steepest = most = 0.0
    for _ in range(_MOST_STEPS):
        last_time, last_T = rows[-1][:2]
        try:
            time = network.step()
        except ct.CanteraError as error:
            raise StateError(
                f"The integration failed at {last_time:.6g} s: {cantera_message(error)}"
            ) from None
        if time <= last_time:
            continue
        state = reactor.phase
        concentration = 0.0 if species is None else state.concentrations[species]
        rows.append((time, state.T, state.P, concentration))
        slope = (state.T - last_T) / (time - last_time)
        steepest, most = max(steepest, slope), max(most, concentration)
        # Stop once the peaks are past: near equilibrium a preconditioned integrator crawls.
        is_past = slope < 0.01 * steepest and concentration <= 0.99 * most
        if time >= end_time or (is_past and _has_burnt(state.T - gas.T, T_burnt - gas.T)):
            return np.array(rows).T
    raise StateError(f"The integration has reached only {time:.6g} s after {_MOST_STEPS} steps.")


def _has_burnt(rise: float, equilibrium_rise: float) -> bool:
    """A dilute mixture must be at its equilibrium. A rich one overshoots that, even in a cool flame."""
    is_hot = rise > max(_BEYOND_COOL_FLAME, 0.8 * equilibrium_rise)
    return is_hot or abs(rise - equilibrium_rise) < 0.02 * equilibrium_rise


def _peak(t: Array, signal: Array) -> float | None:
    """The time of the maximum, from a parabola through three samples; None if it is at an end or flat."""
    top = int(np.argmax(signal))
    if signal[top] - max(signal[0], signal[-1]) <= 1e-4 * abs(signal[top]):
        return None
    before, after = np.diff(signal[top - 1 : top + 2]) / np.diff(t[top - 1 : top + 2])
    return float((t[top - 1] + t[top]) / 2 + before / (before - after) * (t[top + 1] - t[top - 1]) / 2)
