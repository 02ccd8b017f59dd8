"""The ideal gas."""

from nonideal.models.closure import Closure

IDEAL = Closure(
    name="ideal",
    citation="p = ρRT",
    alphar=lambda T, rho, mix: 0.0,
    max_density=lambda T, mix: 1e9,  # no limit, but the solvers need a number
    has_liquid=False,
    fallback="ideal gas, no constants used",
    sources=["zakirov-2005", "tarish-2017"],  # both compare their equations with it
)
