"""What a single gas phase leaves out: soot, droplets, and the end of the species' data."""

import functools
import math
from collections.abc import Mapping

import cantera as ct
import numpy as np

from nonideal.errors import warn_caller
from nonideal.phases.solution import Solution
from nonideal.rocket.expansion import Station

_MAJOR = 1e-3  # mole fraction from which a species' data count


def carbon_activity(gas: Solution, station: Station) -> float:
    """The activity of graphite beside a gas in chemical equilibrium. Above 1, carbon would condense.

    In equilibrium each μₖ is a sum of element potentials, and carbon's is compared with graphite's.
    """
    if "C" not in gas.element_names:
        return 0.0
    gas.TDX = station.T, station.density, station.X
    present = np.flatnonzero(station.X > 1e-60)
    atoms = np.array([[gas.n_atoms(int(k), element) for element in gas.element_names] for k in present])
    carbon = np.eye(gas.n_elements)[gas.element_index("C")]
    # The reaction among these species that leaves one carbon atom over, if there is one.
    reaction = np.linalg.lstsq(atoms.T, carbon)[0]
    if not np.allclose(atoms.T @ reaction, carbon, atol=1e-8):
        return 0.0
    (thermo, volume), T = _graphite(), station.T
    graphite = thermo.h(T) - T * thermo.s(T) + volume * (station.P - thermo.reference_pressure)
    excess = float(reaction @ gas.chemical_potentials[present]) - graphite
    return math.exp(min(excess / (ct.gas_constant * T), 700.0))


def warn_of_carbon(activities: Mapping[str, float]) -> None:
    """Warn at the first place, in the order of the flow, at which graphite is stable."""
    for place, activity in activities.items():
        if activity > 1:
            warn_caller(
                f"Condensed carbon would form at the {place} (graphite's activity is {activity:.3g}). "
                "The results are for the gas alone, and differ from those with soot."
            )
            return


def warn_beyond_data(gas: Solution, stations: Mapping[str, Station]) -> None:
    """Warn where a major species' polynomials are extrapolated."""
    for place, station in stations.items():
        for name in station.mole_fraction_dict(_MAJOR):
            thermo = gas.species(name).thermo
            if not thermo.min_temp <= station.T <= thermo.max_temp:
                warn_caller(
                    f"The {place} is at {station.T:.0f} K, but {gas.source} has data for {name} from "
                    f"{thermo.min_temp:g} to {thermo.max_temp:g} K only. Those of rocket-products.yaml go "
                    "from 200 to 6000 K."
                )
                break


@functools.cache
def _graphite() -> tuple[ct.SpeciesThermo, float]:
    """Its standard state, and its volume in m³/kmol."""
    phase = ct.ThermoPhase("graphite.yaml")
    return phase.species(0).thermo, phase.volume_mole
