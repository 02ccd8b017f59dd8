"""What Python and the kernels of a pure fluid share, beyond `structs`. Units are SI, per kmol."""

from ctypes import Structure, c_double, c_int64
from typing import NamedTuple

from nonideal.compiled.calling import Doubles
from nonideal.thermo.structs import Point

# State pairs, after those of `structs`.
TQ, PQ, UP, HD, TH, TS = range(8, 14)

# Statuses, after those of `structs`.
SATURATED = 6  # T and P lie on the saturation line, so they do not fix the state
ABOVE_CRITICAL = 7
TOO_COLD = 8  # below the low end of the saturation curve
NO_LIQUID = 9  # a gas-only closure was asked for a liquid
OFF_DOME = 10  # a saturation-only model was asked for another state
BAD_QUALITY = 11

# What a model describes.
ALL_PHASES, GAS_ONLY, SATURATION_ONLY = range(3)

# Columns of the saturation table. Each curve is followed by its derivative by x = √(1 − T/Tc).
NODE_T, NODE_X, LOG_P, RHO_LIQUID, LOG_RHO_VAPOUR = 0, 1, 2, 4, 6
NODE_SIZE = 8

# Closer to the critical point than this x, round-off spoils equal fugacity more than it does the table.
X_SOLVABLE = 1e-3

# Rows of a saturation-only model's Chebyshev series in (1 − T/Tc)^(1/6): ln p and its derivative by T, then
# for the liquid and for the vapour ln ρ, h, s and cp (1 − T/Tc).
SERIES_LOG_P, SERIES_LOG_P_SLOPE, SERIES_LIQUID, SERIES_VAPOUR = 0, 1, 2, 6

REPORTED_PER_PHASE = 12
REPORTED = 3 + 2 * REPORTED_PER_PHASE


class Side(NamedTuple):
    """A saturated phase, and how it changes along the saturation curve."""

    point: Point
    drho_dT: float
    du_dT: float
    ds_dT: float


class Coexistence(NamedTuple):
    """Liquid and vapour in equilibrium."""

    liquid: Side
    vapour: Side
    dP_dT: float


class FluidData(Structure):
    """A pure fluid's saturation curve. Only `Q` and `reported` are ever written."""

    _fields_ = [
        ("kind", c_int64),
        ("Tc", c_double),
        ("Pc", c_double),
        ("rho_c", c_double),
        ("T_low", c_double),
        ("P_low", c_double),
        ("nodes", Doubles),  # from the critical point down; GAS_ONLY has just the highest pressure of a gas
        ("n_nodes", c_int64),
        ("series", Doubles),
        ("series_length", c_int64),
        ("Q", c_double),  # of `MixtureData.state`
        ("reported", Doubles),
    ]
