"""The text of `Fluid.report`."""

import contextlib
from typing import Any

from nonideal.errors import StateError
from nonideal.phases.report import EXTENSIVE


def fluid_report(fluid: Any, show_thermo: bool) -> str:
    """The state, and those of the main properties that it has."""
    lines = ["", f"  {fluid.name} ({fluid.eos}):", ""]
    for label, value, unit in [
        ("temperature", fluid.T, "K"),
        ("pressure", fluid.P, "Pa"),
        ("density", fluid.density_mass, "kg/m^3"),
        ("mean mol. weight", fluid.mean_molecular_weight, "kg/kmol"),
        ("compressibility Z", fluid.Z, ""),
        ("vapour fraction", fluid.Q, ""),
    ]:
        lines.append(f"{label:>18}   {value:.5g} {unit}".rstrip())
    lines.append(f"{'phase of matter':>18}   {fluid.phase_of_matter}")
    if show_thermo:
        lines += ["", f"{'':18}   {'1 kg':>15}   {'1 kmol':>15}"]
        for label, name, unit in EXTENSIVE:
            with contextlib.suppress(StateError):
                per_kg, per_kmol = getattr(fluid, f"{name}_mass"), getattr(fluid, f"{name}_mole")
                lines.append(f"{label:>18}   {per_kg:15.5g}   {per_kmol:15.5g}  {unit}")
    return "\n".join(lines) + "\n"
