"""The ideal-gas part: Cantera's species thermo, all recast as pieces of NASA-9 polynomials."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError


@dataclass(frozen=True)
class IdealGas:
    """Ideal-gas data for a list of species.

    Species k owns the rows `pieces[first_piece[k]:first_piece[k + 1]]`, each its highest T and nine
    coefficients. A pure fluid may add `terms`, rows (n, t, d): n Tᵗ in cp/R if d is 0, and otherwise
    n ln(1 + d exp(−t/T)) in a/RT, which for d = −1 is an Einstein mode of temperature t.
    """

    molecular_weights: NDArray[np.float64]
    first_piece: NDArray[np.int64]
    pieces: NDArray[np.float64]
    P_reference: float = ct.one_atm
    R: float = ct.gas_constant
    terms: NDArray[np.float64] = field(default_factory=lambda: np.zeros((0, 3)))

    @classmethod
    def from_species(cls, species: Sequence[ct.Species]) -> "IdealGas":
        pieces = [_pieces(one) for one in species]
        for own in pieces:
            own[-1][0] = math.inf  # extrapolate, as Cantera does
        return cls(
            np.array([one.molecular_weight for one in species]),
            np.cumsum([0, *map(len, pieces)], dtype=np.int64),
            np.array(list(itertools.chain(*pieces))),
            species[0].thermo.reference_pressure,
        )


def _pieces(species: ct.Species) -> list[list[float]]:
    thermo = species.thermo
    if isinstance(thermo, ct.NasaPoly2):
        c = thermo.coeffs.tolist()
        return [[c[0], 0.0, 0.0, *c[8:15]], [math.inf, 0.0, 0.0, *c[1:8]]]
    if isinstance(thermo, ct.Nasa9PolyMultiTempRegion):
        regions = thermo.coeffs[1:].reshape(-1, 11).tolist()
        return [
            [math.nextafter(high, 0), *a] for _, high, *a in regions
        ]  # a joint belongs to the upper piece
    if isinstance(thermo, ct.ShomatePoly2):
        c = thermo.coeffs.tolist()
        return [[c[0], *_from_shomate(c[1:8])], [math.inf, *_from_shomate(c[8:15])]]
    if isinstance(thermo, ct.ConstantCp):
        return [[math.inf, *_constant_cp(thermo, thermo.coeffs[0])]]
    if isinstance(thermo, ct.Mu0Poly):
        joints = itertools.pairwise(thermo.coeffs[2::2])
        return [[high, *_constant_cp(thermo, (low + high) / 2)] for low, high in joints]
    raise InputError(f"The thermo model of {species.name}, {type(thermo).__name__}, is not supported.")


def _from_shomate(coefficients: list[float]) -> list[float]:
    """Shomate's coefficients are for T in 1000 K, with J/(mol K) and kJ/mol."""
    A, B, C, D, E, F, G = (1e3 * value / ct.gas_constant for value in coefficients)
    return [1e6 * E, 0.0, A, B / 1e3, C / 1e6, D / 1e9, 0.0, 1e3 * F, G - A * math.log(1e3)]


def _constant_cp(thermo: ct.SpeciesThermo, T: float) -> list[float]:
    cp, h, s = (value / ct.gas_constant for value in (thermo.cp(T), thermo.h(T), thermo.s(T)))
    return [0.0, 0.0, cp, 0.0, 0.0, 0.0, 0.0, h - cp * T, s - cp * math.log(T)]
