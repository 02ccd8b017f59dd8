"""What `Fluid.saturation` returns. All is per kg, whatever the fluid's basis."""

from typing import NamedTuple


class SaturatedPhase(NamedTuple):
    """The saturated liquid or vapour. The derivatives by T are along the saturation curve.

    The last three are None under esdu, which has no equations for them.
    """

    density: float  # kg/m³
    u: float  # J/kg
    h: float  # J/kg
    s: float  # J/(kg K)
    ddensity_dT: float
    du_dT: float
    dh_dT: float
    ds_dT: float
    cp: float  # J/(kg K)
    cv: float | None = None  # J/(kg K)
    thermal_expansion_coeff: float | None = None  # 1/K
    isothermal_compressibility: float | None = None  # 1/Pa

    @property
    def v(self) -> float:
        """Specific volume, m³/kg."""
        return 1 / self.density


class Saturation(NamedTuple):
    """Liquid and vapour in equilibrium."""

    T: float  # K
    P: float  # Pa
    dP_dT: float  # Pa/K
    liquid: SaturatedPhase
    vapour: SaturatedPhase

    @property
    def latent_heat(self) -> float:
        """Enthalpy of vaporisation, J/kg."""
        return self.vapour.h - self.liquid.h
