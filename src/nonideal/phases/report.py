"""The text of `Solution.report` and `Fluid.report`."""

import contextlib
from typing import Any

from nonideal.errors import StateError

_EXTENSIVE = [
    ("enthalpy", "enthalpy", "J"),
    ("internal energy", "int_energy", "J"),
    ("entropy", "entropy", "J/K"),
    ("Gibbs function", "gibbs", "J"),
    ("heat capacity c_p", "cp", "J/K"),
    ("heat capacity c_v", "cv", "J/K"),
]


def solution_report(gas: Any, show_thermo: bool, threshold: float) -> str:
    """The state, perhaps the main properties, and the species whose mole fraction reaches the threshold."""
    lines = _state_lines(gas) + (_property_lines(gas) if show_thermo else [])
    lines += ["", f"{'':18}   {'mass frac. Y':>15}   {'mole frac. X':>15}   {'fugacity coeff.':>15}"]
    for name, y, x, phi in zip(gas.species_names, gas.Y, gas.X, gas.fugacity_coefficients, strict=True):
        if x >= threshold:
            lines.append(f"{name:>18}   {y:15.5g}   {x:15.5g}   {phi:15.5g}")
    return "\n".join(lines) + "\n"


def fluid_report(fluid: Any, show_thermo: bool) -> str:
    """The state, and perhaps the main properties."""
    lines = _state_lines(fluid, ("vapour fraction", fluid.Q, ""))
    lines.append(f"{'phase of matter':>18}   {fluid.phase_of_matter}")
    if show_thermo:
        lines += _property_lines(fluid)
    return "\n".join(lines) + "\n"


def _state_lines(phase: Any, *further: tuple[str, float, str]) -> list[str]:
    rows = [
        ("temperature", phase.T, "K"),
        ("pressure", phase.P, "Pa"),
        ("density", phase.density_mass, "kg/m^3"),
        ("mean mol. weight", phase.mean_molecular_weight, "kg/kmol"),
        ("compressibility Z", phase.Z, ""),
        *further,
    ]
    heading = ["", f"  {phase.name} ({phase.eos}):", ""]
    return heading + [f"{label:>18}   {value:.5g} {unit}".rstrip() for label, value, unit in rows]


def _property_lines(phase: Any) -> list[str]:
    """Those of the main properties that the state has."""
    lines = ["", f"{'':18}   {'1 kg':>15}   {'1 kmol':>15}"]
    for label, name, unit in _EXTENSIVE:
        with contextlib.suppress(StateError):
            per_kg, per_kmol = getattr(phase, f"{name}_mass"), getattr(phase, f"{name}_mole")
            lines.append(f"{label:>18}   {per_kg:15.5g}   {per_kmol:15.5g}  {unit}")
    return lines
