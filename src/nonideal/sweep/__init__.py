"""Run a function at many points: in parallel, with progress, and without losing finished work.

points = grid(T=[800, 900, 1000], P=[20e5, 80e5])
outcomes = run(delay, points, store="delays.jsonl")     # calls delay(T=..., P=...); resumes from the store
"""

from nonideal.sweep.runner import Interrupted, Outcome, grid, run

__all__ = ["Interrupted", "Outcome", "grid", "run"]
