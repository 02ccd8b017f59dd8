"""Real-gas reactors for a stock `cantera.ReactorNet`, with stock walls and flow devices."""

from nonideal.reactors.cantera_hooks import ConstPressureReactor, Reactor, Reservoir

__all__ = ["ConstPressureReactor", "Reactor", "Reservoir"]
