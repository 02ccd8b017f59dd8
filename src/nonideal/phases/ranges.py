"""The warnings for a state outside a closure's validated range."""

from nonideal.models.closure import ValidRange


def range_breaches(
    eos: str, limits: ValidRange, T_low: float, T_high: float, P: float, reduced_density: float
) -> dict[str, str]:
    """A message for each limit that these extremes pass, by cause: "T", "P" or "density"."""
    T_min, T_max, P_max, density_max = limits
    outside, found = f"is outside the range in which {eos} was validated", {}
    if T_low < T_min or T_high > T_max:
        found["T"] = f"T = {T_low if T_low < T_min else T_high:.6g} K {outside} ({T_min:g} to {T_max:g} K)."
    if P_max < P:
        found["P"] = f"P = {P / 1e6:.6g} MPa {outside} (up to {P_max / 1e6:g} MPa)."
    if reduced_density > density_max:
        density = f"{reduced_density:.3g} times the critical density"
        found["density"] = f"{density} {outside} (up to {density_max:g})."
    return found
