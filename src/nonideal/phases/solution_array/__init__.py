"""`SolutionArray`: its storage, its properties, and the tables and files that it is saved in."""

from nonideal.phases.solution_array.array import SolutionArray

__all__ = ["SolutionArray"]
