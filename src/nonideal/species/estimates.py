"""Critical constants for species that have none, such as radicals."""

from collections.abc import Mapping

import cantera as ct

# Each atom's share of Vc (m³/kmol), and its weight in the size measures for Tc and ω. These and the
# numbers below are a least-squares fit to Cantera's critical-properties.yaml; see docs/yaml.md.
_INCREMENTS = {
    "C": (0.0311, 1.0, 1.0),
    "H": (0.0106, 0.05, 0.19),
    "O": (0.0224, 1.87, 5.5),
    "N": (0.0318, 3.05, 4.1),
    "F": (0.0227, 0.05, 1.3),
    "E": (0.0, 0.0, 0.0),
}
_OTHER_ELEMENTS = (0.0574, 2.92, 2.5)


def critical_compressibility(omega: float) -> float:
    """Zc from the acentric factor (Pitzer)."""
    return 0.291 - 0.08 * omega


def from_composition(composition: Mapping[str, float]) -> dict[str, float]:
    """Tc, Vc and ω from a count of atoms."""
    volume, size, shape = (
        sum(n * _INCREMENTS.get(element, _OTHER_ELEMENTS)[i] for element, n in composition.items())
        for i in range(3)
    )
    return {
        # The bounds keep a free electron and a soot precursor within the span of the fit.
        "critical-temperature": 251.0 * min(max(size, 0.05), 40.0) ** 0.383,
        "critical-molar-volume": 0.0245 + volume,
        "acentric-factor": min(0.0278 * max(shape, 0.0) ** 1.03, 1.2),
    }


def from_lennard_jones(transport: object) -> dict[str, float] | None:
    """Tc and Vc from the well depth and the diameter, by the relations of Chung et al. (1984)."""
    if not isinstance(transport, ct.GasTransportData) or transport.well_depth <= 0:
        return None
    values = {
        "critical-temperature": 1.2593 * transport.well_depth / ct.boltzmann,
        "critical-molar-volume": 1e-3 * (transport.diameter / 0.809e-10) ** 3,
    }
    if transport.acentric_factor:
        values["acentric-factor"] = transport.acentric_factor
    return values
