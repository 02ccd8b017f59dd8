"""Ideal-gas heat capacity, enthalpy and entropy."""

import math

from nonideal.compiled.numba_support import kernel, offset
from nonideal.thermo.formulas import nasa9
from nonideal.thermo.structs import CP0, H0, PIECE_SIZE, S0, MixtureData

_nasa9 = kernel(nasa9)


@kernel
def _piece_at(m: MixtureData, k: int, T: float) -> int:
    piece = m.first_piece[k]
    while m.pieces[piece * PIECE_SIZE] < T:
        piece += 1
    return piece


@kernel
def _blend_pieces(m: MixtureData, T: float) -> None:
    blend = m.blend
    for i in range(9):
        blend[i] = 0.0
    low, high = 0.0, math.inf
    for k in range(m.n_species):
        x = m.species[k]
        if x != 0.0:
            piece = _piece_at(m, k, T)
            row = offset(m.pieces, piece * PIECE_SIZE)
            high = min(high, row[0])
            if piece > m.first_piece[k]:
                low = max(low, m.pieces[(piece - 1) * PIECE_SIZE])
            for i in range(9):
                blend[i] += x * row[i + 1]
    m.blend_low, m.blend_high = low, high


@kernel
def _extra_terms(m: MixtureData, T: float, log_T: float) -> tuple[float, float, float]:
    cp = h = s = 0.0
    for i in range(m.n_terms):
        n, t, d = m.terms[3 * i], m.terms[3 * i + 1], m.terms[3 * i + 2]
        if d == 0.0:
            term = n * math.exp(t * log_T)
            cp += term
            h += term * (log_T if t == -1.0 else 1 / (t + 1))
            s += term * (log_T if t == 0.0 else 1 / t)
        else:
            z = t / T
            e = d * math.exp(-z)
            energy = -n * z * e / (1 + e)
            cp += energy * z / (1 + e)
            h += energy
            s += energy - n * math.log(1 + e)
    return cp, h, s


@kernel
def mixture_ideal_gas(m: MixtureData, T: float) -> tuple[float, float, float]:
    """Mole-weighted cp/R, h/RT and s/R at the reference pressure, without the entropy of mixing."""
    if not m.blend_low < T <= m.blend_high:
        _blend_pieces(m, T)
    log_T = math.log(T)
    cp, h, s = _nasa9(m.blend, T, 1 / T, log_T)
    extra_cp, extra_h, extra_s = _extra_terms(m, T, log_T)
    return cp + extra_cp, h + extra_h, s + extra_s


@kernel
def update_species_ideal_gas(m: MixtureData, T: float) -> None:
    """Fill the rows CP0, H0 and S0."""
    if m.T_species == T:
        return
    m.T_species = T
    n, out, inverse, log_T = m.n_species, m.per_species, 1 / T, math.log(T)
    extra_cp, extra_h, extra_s = _extra_terms(m, T, log_T)
    for k in range(n):
        cp, h, s = _nasa9(offset(m.pieces, _piece_at(m, k, T) * PIECE_SIZE + 1), T, inverse, log_T)
        out[CP0 * n + k], out[H0 * n + k], out[S0 * n + k] = cp + extra_cp, h + extra_h, s + extra_s
