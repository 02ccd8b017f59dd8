"""Rocket feed systems under any closure: tanks, injectors and gas vessels.

tank = Tank(Fluid("N2O"), volume=0.01, mass=6.6, P=50e5, diameter=0.12)
run = blowdown(tank, Injector(cda=2.5e-5))
run.t, run.P, run.mdot, run.liquid_runout
"""

from nonideal.rocket.draining import Blowdown, blowdown
from nonideal.rocket.evaporation import Evaporation
from nonideal.rocket.injector import Injector, InjectorFlow
from nonideal.rocket.load import Feed, Load, Response
from nonideal.rocket.tank import Tank
from nonideal.rocket.vessel import GasVessel, VesselRun
from nonideal.rocket.wall import Layer, Wall

__all__ = [
    "Blowdown",
    "Evaporation",
    "Feed",
    "GasVessel",
    "Injector",
    "InjectorFlow",
    "Layer",
    "Load",
    "Response",
    "Tank",
    "VesselRun",
    "Wall",
    "blowdown",
]
