"""Cantera's reactions as the flat arrays of `RateData`."""

import itertools
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from nonideal.expressions.vector_math import padded
from nonideal.kinetics.structs import FALLOFF_COLUMNS, GROUP, HIGH, MAX_SIMPLE_ORDER


class RateTables:
    """The constant part of `RateData`: `arrays` and `counts` are named as its fields."""

    def __init__(self, phase: ct.Solution) -> None:
        reactions = phase.reactions() if phase.kinetics_model != "none" else []
        self._index = {name: k for k, name in enumerate(phase.species_names)}
        self._lists: defaultdict[str, list[Any]] = defaultdict(list)
        self._terms = [(0.0, 0.0, 0.0)] * len(reactions)
        self._plog_levels: list[list[list[tuple[float, float, float]]]] = []
        self.borrowed_types: list[str] = []
        for start in ("order_start", "level_start"):
            self._lists[start].append(0)

        production: list[dict[int, float]] = [{} for _ in self._index]
        for i, reaction in enumerate(reactions):
            self._add_rate(i, reaction.rate)
            if reaction.third_body is not None:
                self._add_third_body(i, reaction.third_body)
            change = self._by_index(reaction.products)
            for k, amount in self._by_index(reaction.reactants).items():
                change[k] = change.get(k, 0.0) - amount
            for k, amount in change.items():
                production[k][i] = amount
            if reaction.reversible:
                self._add_sparse_row("change", len(self._lists["reversible"]), change)
                self._lists["reversible"].append(i)
        for k, row in enumerate(production):
            self._add_sparse_row("production", k, row)
        for reaction in reactions:
            self._add_side(reaction.reactants, reaction.orders)
        for i in self._lists["reversible"]:
            self._add_side(reactions[i].products, {})
        for level in itertools.chain(*self._plog_levels, [[]]):
            self._lists["level_term_start"].append(len(self._terms))
            self._terms += level
        self._lists["A"], self._lists["b"], self._lists["E"] = np.reshape(self._terms, (-1, 3)).T.tolist()

        counted = "borrowed", "third_body", "falloff", "plog", "reversible"
        self.counts = {f"n_{name}": len(self._lists[name]) for name in counted}
        for matrix in ("efficiency", "change", "production"):
            self.counts[f"n_{matrix}"] = len(self._lists[f"{matrix}_row"])
        self.counts |= {"n_reactions": len(reactions), "n_terms": len(self._terms)}
        self.counts["n_general"] = len(self._lists["order_start"]) - 1
        constants = np.reshape(self._lists.pop("falloff_constants", []), (-1, HIGH)).T
        self.falloff_table = np.zeros((FALLOFF_COLUMNS, padded(constants.shape[1] + 1)))
        self.falloff_table[:HIGH, : constants.shape[1]] = constants
        self.arrays: dict[str, NDArray[Any]] = {
            name: np.array(values) for name, values in self._lists.items()
        }

    def _by_index(self, amounts: Mapping[str, float]) -> dict[int, float]:
        return {self._index[name]: amount for name, amount in amounts.items() if name in self._index}

    def _add_sparse_row(self, matrix: str, index: int, row: Mapping[int, float]) -> None:
        items = [(column, value) for column, value in row.items() if value]
        items += [(column, 0.0) for column, _ in items[:1]] * (-len(items) % GROUP)
        self._lists[f"{matrix}_row"] += [index] * (len(items) // GROUP)
        self._lists[f"{matrix}_column"] += [column for column, _ in items]
        self._lists[matrix] += [value for _, value in items]

    def _add_rate(self, i: int, rate: Any) -> None:
        kind = type(rate)
        if kind is ct.ArrheniusRate:
            self._terms[i] = _arrhenius(rate)
        elif kind in (ct.LindemannRate, ct.TroeRate):
            self._terms[i] = _arrhenius(rate.high_rate)
            self._lists["falloff"].append(i)
            self._lists["low_term"].append(len(self._terms))
            self._terms.append(_arrhenius(rate.low_rate))
            self._lists["falloff_constants"].append([rate.chemically_activated, *_troe(rate)])
        elif kind is ct.PlogRate:
            levels: defaultdict[float, list[tuple[float, float, float]]] = defaultdict(list)
            for pressure, term in rate.rates:
                levels[math.log(pressure)].append(_arrhenius(term))
            self._lists["plog"].append(i)
            self._lists["level_log_P"] += sorted(levels)
            self._lists["level_start"].append(len(self._lists["level_log_P"]))
            self._plog_levels.append([levels[log_P] for log_P in sorted(levels)])
        else:
            self._lists["borrowed"].append(i)
            self.borrowed_types.append(rate.type)

    def _add_third_body(self, i: int, third_body: ct.ThirdBody) -> None:
        default = third_body.default_efficiency
        self._lists["third_body"].append(i)
        self._lists["third_body_is_reactant"].append(third_body.mass_action)
        self._lists["default_efficiency"].append(default)
        excess = {k: value - default for k, value in self._by_index(third_body.efficiencies).items()}
        self._add_sparse_row("efficiency", i, excess)

    def _add_side(self, amounts: Mapping[str, float], explicit_orders: Mapping[str, float]) -> None:
        orders = self._by_index({**amounts, **explicit_orders})
        molecules: Sequence[int] = [k for k, order in orders.items() for _ in range(int(order))]
        is_simple = orders == self._by_index(amounts) and sum(orders.values()) == len(molecules)
        if not is_simple or len(molecules) > MAX_SIMPLE_ORDER:
            molecules = [len(self._index) + len(self._lists["order_start"])]
            self._lists["order_species"] += [k for k, order in orders.items() if order]
            self._lists["order"] += filter(None, orders.values())
            self._lists["order_start"].append(len(self._lists["order"]))
        self._lists["sides"].append([*molecules, *[len(self._index)] * MAX_SIMPLE_ORDER][:MAX_SIMPLE_ORDER])


def _troe(rate: Any) -> tuple[float, float, float, float]:
    if type(rate) is ct.LindemannRate:
        return 0.0, 0.0, 0.0, 0.0
    A, T3, T1, T2 = [*rate.falloff_coeffs, 0.0][:4]
    return A, 1 / T3 if T3 else math.inf, 1 / T1 if T1 else math.inf, T2


def _arrhenius(rate: Any) -> tuple[float, float, float]:
    return rate.pre_exponential_factor, rate.temperature_exponent, rate.activation_energy / ct.gas_constant
