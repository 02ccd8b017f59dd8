"""Recast CoolProp's types of term as the tables of `layout`."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError
from nonideal.models.reference import layout as at
from nonideal.models.reference.library import Terms

_NON_ANALYTIC = "ResidualHelmholtzNonAnalytic"
_SINGULAR_KEYS = ("n", "a", "b", "beta", "A", "B", "C", "D")


class _Tau(NamedTuple):
    t: float
    c: float = 0.0
    m: float = 0.0
    beta: float = 0.0
    gamma: float = 0.0
    b: float = 0.0
    beta_b: float = 0.0


class _Envelope(NamedTuple):
    c: float = 0.0
    power: float = 0.0
    eta: float = 0.0
    epsilon: float = 0.0
    beta: float = 0.0
    gamma: float = 0.0


def _decay(c: float, power: float) -> _Envelope:
    return _Envelope(c, power) if c and power > 0 else _Envelope()


def _factors(kind: str, k: Mapping[str, float]) -> tuple[_Tau, _Envelope]:
    t = k["t"]
    match kind.removeprefix("ResidualHelmholtz"):
        case "Power":
            return _Tau(t), _decay(1.0, k["l"])
        case "Exponential":
            return _Tau(t), _decay(k["g"], k["l"])
        case "Lemmon2005":
            return _Tau(t, float(k["m"] > 0), k["m"]), _decay(1.0, k["l"])
        case "DoubleExponential":
            return _Tau(t, k["gt"] if k["lt"] else 0.0, k["lt"]), _decay(k["gd"], k["ld"])
        case "Gaussian":
            return _Tau(t, beta=k["beta"], gamma=k["gamma"]), _Envelope(eta=k["eta"], epsilon=k["epsilon"])
        case "GaoB":
            bell = _Envelope(eta=-k["eta"], epsilon=k["epsilon"])
            return _Tau(t, gamma=k["gamma"], b=k["b"], beta_b=k["beta"]), bell
        case "GERG2008":
            return _Tau(t), _Envelope(0.0, 0.0, k["eta"], k["epsilon"], k["beta"], k["gamma"])
    raise InputError(f"This release of nonideal cannot evaluate CoolProp's terms of type {kind}.")


def _each_term(group: Mapping[str, Any]) -> Iterator[dict[str, float]]:
    columns = {key: values for key, values in group.items() if isinstance(values, list)}
    return (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))


def _rows(start: int, size: int, keys: Sequence[Any]) -> tuple[dict[Any, int], int]:
    """The slot of each distinct key's row, and the end of the table."""
    distinct = dict.fromkeys(keys)
    return {key: start + size * i for i, key in enumerate(distinct)}, start + size * len(distinct)


def tabulate(functions: Mapping[str, Terms]) -> tuple[NDArray[np.float64], dict[str, int]]:
    """The slots that hold these functions, and the slot of each one's row."""
    terms, singular = [], []
    for name, groups in functions.items():
        for group in groups:
            for k in _each_term(group):
                if group["type"] == _NON_ANALYTIC:
                    singular.append((name, [k[key] for key in _SINGULAR_KEYS]))
                else:
                    tau, envelope = _factors(group["type"], k)
                    terms.append((name, k["n"], tau, (k["d"], envelope)))

    taus, envelopes_start = _rows(at.HEADER_SIZE, at.TAU_SIZE, [tau for _, _, tau, _ in terms])
    envelopes, deltas_start = _rows(envelopes_start, at.ENVELOPE_SIZE, [delta[1] for *_, delta in terms])
    deltas, terms_start = _rows(deltas_start, at.DELTA_SIZE, [delta for *_, delta in terms])
    singular_start = terms_start + at.TERM_SIZE * len(terms)
    functions_start = singular_start + at.SINGULAR_SIZE * len(singular)
    rows, end = _rows(functions_start, at.FUNCTION_SIZE, list(functions))

    slots = np.zeros(end)
    starts = at.HEADER_SIZE, envelopes_start, deltas_start, terms_start, singular_start, functions_start, end
    slots[at.TAU_FACTORS : at.END + 1] = starts
    for tau, row in taus.items():
        slots[row + at.TAU_T : row + at.TAU_SIZE] = tau
    for envelope, row in envelopes.items():
        slots[row + at.ENVELOPE_C : row + at.ENVELOPE_SIZE] = envelope
    for (d, envelope), row in deltas.items():
        slots[row + at.DELTA_D], slots[row + at.DELTA_ENVELOPE] = d, envelopes[envelope]
    for i, (name, n, tau, delta) in enumerate(terms):
        row, function = terms_start + at.TERM_SIZE * i, rows[name]
        slots[row : row + at.TERM_SIZE] = n, taus[tau], deltas[delta]
        slots[function + at.FUNCTION_START] = slots[function + at.FUNCTION_START] or row
        slots[function + at.FUNCTION_END] = row + at.TERM_SIZE
    slots[singular_start:functions_start] = [x for name, k in singular for x in (rows[name], *k)]
    return slots, rows
