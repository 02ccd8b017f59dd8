"""A published heat capacity as a fluid's ideal-gas part."""

import math
from dataclasses import replace

import cantera as ct
import numpy as np

from nonideal.correlations import HeatCapacity
from nonideal.thermo.ideal_gas import IdealGas

_T_REFERENCE = 298.15


def with_heat_capacity(base: IdealGas, thermo: ct.SpeciesThermo, cp: HeatCapacity) -> IdealGas:
    """The ideal gas with this cp, and with the species' enthalpy and entropy at 298.15 K."""
    terms = [(n, t, 0.0) for n, t in cp.powers] + [(n, theta, -1.0) for n, theta in cp.einstein]
    T = np.array(_T_REFERENCE)
    h = thermo.h(_T_REFERENCE) / base.R - float(cp._h_over_R(T))
    s = thermo.s(_T_REFERENCE) / base.R - float(cp._s_over_R(T))
    return replace(
        base,
        first_piece=np.array([0, 1], dtype=np.int64),
        pieces=np.array([[math.inf, *[0.0] * 7, h, s]]),
        terms=np.array(terms, dtype=float).reshape(-1, 3),
        P_reference=thermo.reference_pressure,
    )
