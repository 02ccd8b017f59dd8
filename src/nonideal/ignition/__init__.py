"""Ignition delays of a homogeneous, adiabatic real gas.

gas.TPX = 900, 80e5, "c12h26:1, o2:18.5, n2:69.6"
ignite(gas).delay
"""

from nonideal.ignition.delay import Ignition, ignite, ignition_point

__all__ = ["Ignition", "ignite", "ignition_point"]
