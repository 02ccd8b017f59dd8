"""A zero-dimensional four-stroke cylinder under any closure.

case = EngineCase.from_file("engine.yaml")      # or diesel_case()
result = simulate(case, "peng-robinson")
result.summary.peak_pressure, result.angle, result.P
"""

from nonideal.engine.case import EngineCase, diesel_case
from nonideal.engine.cycle import simulate
from nonideal.engine.result import EngineResult, EngineSummary

__all__ = ["EngineCase", "EngineResult", "EngineSummary", "diesel_case", "simulate"]
