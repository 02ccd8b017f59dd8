"""The text of `Solution.report`."""

from typing import Any

EXTENSIVE = [
    ("enthalpy", "enthalpy", "J"),
    ("internal energy", "int_energy", "J"),
    ("entropy", "entropy", "J/K"),
    ("Gibbs function", "gibbs", "J"),
    ("heat capacity c_p", "cp", "J/K"),
    ("heat capacity c_v", "cv", "J/K"),
]


def solution_report(gas: Any, threshold: float) -> str:
    """The state, the main properties, and the species whose mole fraction reaches the threshold."""
    lines = ["", f"  {gas.name} ({gas.eos}):", ""]
    for label, value, unit in [
        ("temperature", gas.T, "K"),
        ("pressure", gas.P, "Pa"),
        ("density", gas.density_mass, "kg/m^3"),
        ("mean mol. weight", gas.mean_molecular_weight, "kg/kmol"),
        ("compressibility Z", gas.Z, ""),
    ]:
        lines.append(f"{label:>18}   {value:.5g} {unit}".rstrip())
    lines += ["", f"{'':18}   {'1 kg':>15}   {'1 kmol':>15}"]
    for label, name, unit in EXTENSIVE:
        per_kg, per_kmol = getattr(gas, f"{name}_mass"), getattr(gas, f"{name}_mole")
        lines.append(f"{label:>18}   {per_kg:15.5g}   {per_kmol:15.5g}  {unit}")
    lines += ["", f"{'':18}   {'mass frac. Y':>15}   {'mole frac. X':>15}   {'fugacity coeff.':>15}"]
    for name, y, x, phi in zip(gas.species_names, gas.Y, gas.X, gas.fugacity_coefficients, strict=True):
        if x >= threshold:
            lines.append(f"{name:>18}   {y:15.5g}   {x:15.5g}   {phi:15.5g}")
    return "\n".join(lines) + "\n"
