"""A Cantera species for a CoolProp fluid that is in no mechanism."""

import re
from itertools import pairwise
from typing import Any

import numpy as np
from CoolProp import CoolProp

from nonideal.errors import InputError
from nonideal.fitting.minimax import Array
from nonideal.fitting.reference import ReferenceFluid
from nonideal.models.reference.ideal_part import integrals

_STANDARD_TEMPERATURE = 298.15
_POWERS = np.arange(-2.0, 5)  # of T in NASA's nine-coefficient cp/R


def species_definition(fluid: ReferenceFluid) -> dict[str, Any]:
    """The species' YAML entry. CoolProp has no heats of formation, so h and s are zero at 298.15 K."""
    return {
        "name": fluid.name,
        "composition": _composition(fluid),
        "thermo": _thermo(fluid),
        "critical-parameters": {
            "critical-temperature": f"{fluid.Tc:.9g} K",
            "critical-pressure": f"{fluid.Pc:.9g} Pa",
            "critical-molar-volume": f"{fluid.Vc:.9g} m^3/kmol",
            "acentric-factor": fluid.omega,
        },
    }


def _composition(fluid: ReferenceFluid) -> dict[str, int]:
    formula = re.sub(r"[_{}]|\s*\(\w+\)$", "", fluid.state.fluid_param_string("formula"))
    if not re.fullmatch(r"([A-Z][a-z]?\d*)+", formula):
        raise InputError(f"CoolProp gives no molecular formula for {fluid.name}, which may be a blend.")
    atoms: dict[str, int] = {}
    for element, count in re.findall(r"([A-Z][a-z]?)(\d*)", formula):
        atoms[element] = atoms.get(element, 0) + int(count or 1)
    return atoms


def _ideal_cp(fluid: ReferenceFluid, T: Array) -> Array:
    state, values = fluid.state, []
    state.specify_phase(CoolProp.iphase_gas)
    for temperature in T:
        state.update(CoolProp.DmolarT_INPUTS, 1e-6, temperature)
        values.append(state.cp0molar() / state.gas_constant())
    state.unspecify_phase()
    return np.array(values)


def _integrals(a: Array, T: float) -> Array:
    """The antiderivatives of cp/R and cp/RT."""
    return np.array(integrals([(c, n, 0.0) for c, n in zip(a, _POWERS, strict=True)], T)[1:])


def _thermo(fluid: ReferenceFluid) -> dict[str, Any]:
    low, high = min(fluid.triple_point, 200.0), max(fluid.max_temperature, 1000.0)
    edges = np.geomspace(low, high, int(np.ceil(np.log2(high / low))) + 1).round(2)
    pieces, constants = [], [np.zeros(2)]
    for start, end in pairwise(edges):
        T = start + (end - start) * (1 - np.cos(np.linspace(0, np.pi, 30))) / 2
        scaled = np.linalg.lstsq((T[:, None] / end) ** _POWERS, _ideal_cp(fluid, T))[0]
        pieces.append(scaled / end**_POWERS)
    for (before, after), T in zip(pairwise(pieces), edges[1:], strict=False):
        constants.append(constants[-1] + _integrals(before, T) - _integrals(after, T))
    k = int(np.searchsorted(edges, _STANDARD_TEMPERATURE)) - 1
    zero = constants[k] + _integrals(pieces[k], _STANDARD_TEMPERATURE)
    return {
        "model": "NASA9",
        "temperature-ranges": edges.tolist(),
        "data": [np.r_[a, b - zero].tolist() for a, b in zip(pieces, constants, strict=True)],
        "note": "cp from CoolProp; h and s are zero at 298.15 K, so not for reactions or equilibrium",
    }
