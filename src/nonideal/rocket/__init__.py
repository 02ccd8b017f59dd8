"""Rockets under any closure: tanks, injectors, gas vessels, chambers, nozzles and hybrid motors.

tank = Tank(Fluid("N2O"), volume=0.01, mass=6.6, P=50e5, diameter=0.12)
run = blowdown(tank, Injector(cda=2.5e-5))
run.t, run.P, run.mdot, run.liquid_runout
"""

from nonideal.rocket.chamber import Performance, performance, propellant_performance
from nonideal.rocket.draining import Blowdown, blowdown
from nonideal.rocket.evaporation import Evaporation
from nonideal.rocket.expansion import Station
from nonideal.rocket.injector import Injector, InjectorFlow
from nonideal.rocket.load import Feed, Load, Response
from nonideal.rocket.motor import hybrid_burn
from nonideal.rocket.motor_parts import Grain, Nozzle
from nonideal.rocket.motor_result import HybridBurn
from nonideal.rocket.propellants import Propellant
from nonideal.rocket.tank import Tank
from nonideal.rocket.vessel import GasVessel, VesselRun
from nonideal.rocket.wall import Layer, Wall

__all__ = [
    "Blowdown",
    "Evaporation",
    "Feed",
    "GasVessel",
    "Grain",
    "HybridBurn",
    "Injector",
    "InjectorFlow",
    "Layer",
    "Load",
    "Nozzle",
    "Performance",
    "Propellant",
    "Response",
    "Station",
    "Tank",
    "VesselRun",
    "Wall",
    "blowdown",
    "hybrid_burn",
    "performance",
    "propellant_performance",
]
