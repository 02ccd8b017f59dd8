"""Published correlations in temperature alone: ESDU 91022 for N2O, and those of Frolov et al. (2009)."""

from nonideal.correlations import esdu, frolov, heat_capacity
from nonideal.correlations._selection import ideal_gas_heat_capacity
from nonideal.correlations.heat_capacity import HeatCapacity

__all__ = ["HeatCapacity", "esdu", "frolov", "heat_capacity", "ideal_gas_heat_capacity"]
