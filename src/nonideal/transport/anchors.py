"""Ties the density correction to what is known on the saturation line. Densities are reduced ones.

Both adjustments fade above the critical temperature, where the bare correction is good.
"""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_FADED_AT = 1.3  # times the critical temperature
_BLEND = 0.25, 0.75  # of the way from vapour to liquid, so that a metastable state stays with its own phase


def true_density(r: float, Tr: float, closure_liquid: Array, true_liquid: Array) -> float:
    """A closure's density, freed of the error that its saturated liquid has at that same density.

    That error is often 10 %, which would put a liquid's viscosity out by a factor of two. It depends far more
    on density than on temperature. The two arrays are saturated densities at falling temperatures.
    """
    if not len(closure_liquid):
        return r
    ratios = np.concatenate([[1.0], true_liquid / closure_liquid])
    densities = np.concatenate([[0.6 * closure_liquid[0]], closure_liquid])  # a vapour is left as it is
    return r * _faded(float(np.interp(r, densities, ratios)), Tr, 1.0)


def excess_factor(
    r: float, Tr: float, anchor_Tr: float, densities: tuple[float, float], factors: tuple[float, float]
) -> float:
    """The factor on the correction, from those that fit the saturated vapour and liquid at `anchor_Tr`."""
    position = (r - densities[0]) / (densities[1] - densities[0])
    return _faded(factors[0] + _ramp(position, *_BLEND) * (factors[1] - factors[0]), Tr, anchor_Tr)


def _faded(factor: float, Tr: float, start: float) -> float:
    return factor + _ramp(Tr, start, _FADED_AT) * (1 - factor)


def _ramp(x: float, start: float, end: float) -> float:
    return min(max((x - start) / (end - start), 0.0), 1.0)
