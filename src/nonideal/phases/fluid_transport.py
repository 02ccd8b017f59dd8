"""Viscosity, thermal conductivity and surface tension of a `Fluid`, each from the best model that applies."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from cantera import gas_constant as R

from nonideal.correlations import esdu
from nonideal.errors import StateError
from nonideal.phases.fluid_errors import two_phase_error
from nonideal.phases.substance import REFERENCE
from nonideal.thermo.fluid_structs import ALL_PHASES, GAS_ONLY, NODE_T, RHO_LIQUID
from nonideal.transport import anchors, coolprop_models, dense_fluid, kinetic_theory, molecules
from nonideal.transport.anchors import Array
from nonideal.transport.dense_fluid import EXCESS, Scales

if TYPE_CHECKING:
    from nonideal.phases.fluid import Fluid

__all__ = ["surface_tension", "thermal_conductivity", "viscosity"]

_WARMEST_LIQUID, _NEARLY_CRITICAL = 0.985, 0.995  # times the critical temperature
_ROUND_OFF = 1e-9  # in Q, from a saturated state that was saved as T and density


def viscosity(fluid: "Fluid") -> float:
    """Dynamic viscosity, Pa s."""
    return _single_phase(fluid, "viscosity")


def thermal_conductivity(fluid: "Fluid") -> float:
    """Thermal conductivity, W/(m K)."""
    return _single_phase(fluid, "thermal_conductivity")


def surface_tension(fluid: "Fluid") -> float:
    """Surface tension of the saturated liquid at this temperature, N/m."""
    T, substance = fluid.T, fluid._substance
    Tc, Pc, _, omega = critical = substance.parameters.components[0].critical
    if max(Tc, fluid.critical_temperature) < T:
        raise StateError(f"{fluid.name} has no surface tension at {T:.6g} K, above its critical temperature.")
    if fluid.name == "N2O":
        return float(esdu.surface_tension(min(T, esdu.constants().critical_temperature)))
    name = substance.known.identity.get(REFERENCE)
    if name and (value := coolprop_models.surface_tension(name, T)) is not None:
        return value
    if not molecules.is_normal_liquid(substance.known.species.composition, critical):
        raise StateError(
            f"There is no surface tension for {fluid.name}: CoolProp has none, and corresponding states "
            f"holds only for {dense_fluid.NORMAL_LIQUIDS}."
        )
    return dense_fluid.surface_tension(T, Tc, Pc, omega)


def _single_phase(fluid: "Fluid", name: str) -> float:
    if _ROUND_OFF < fluid.Q < 1 - _ROUND_OFF:
        raise two_phase_error(fluid.Q, name.replace("_", " "))
    if fluid.name == "N2O":
        return _nitrous_oxide(fluid, name)
    if fluid.eos == REFERENCE:
        coolprop_name = fluid._substance.known.identity[REFERENCE]
        try:
            value = coolprop_models.transport_property(name, coolprop_name, fluid.T, fluid.density_mole)
            if value is not None:
                return value
        except StateError as error:
            fluid._warn_once(name, f"{error} An estimate from the critical point is used for such states.")
    return _estimate(fluid, name)


def _estimate(fluid: "Fluid", name: str) -> float:
    """Kinetic theory and the density correction."""
    T, species = fluid.T, fluid._substance.known.species
    Tc, Pc, Vc, _ = critical = fluid._substance.parameters.components[0].critical
    scales = Scales(Tc, Vc, Pc * Vc / (R * Tc), fluid.mean_molecular_weight)
    data = species.transport or molecules.estimated_collision_data(species.composition, critical)
    molecule = molecules.molecule(data, scales.weight)
    if name == "viscosity":
        dilute = kinetic_theory.viscosity(T, molecule)
    else:
        cp_R = 1 + (fluid.cv_mole - fluid.cv_departure_mole) / R
        dilute = kinetic_theory.thermal_conductivity(T, molecule, cp_R)
    if fluid.eos == "ideal":
        return float(dilute)
    r = _true_density(fluid, T, fluid.density_mole * Vc, scales, 0.0, dense_fluid.saturated_liquid_density)
    dense_fluid.check_applies(name, T, r, scales, molecules.is_normal_liquid(species.composition, critical))
    return float(dilute + EXCESS[name](r, scales))


def _true_density(
    fluid: "Fluid",
    T: float,
    r: float,
    scales: Scales,
    coldest: float,
    liquid: Callable[[Array, Scales], Array],
) -> float:
    """The closure's reduced density, corrected by a better saturated liquid that is known above `coldest`."""
    dome = fluid._substance.dome
    if dome.kind != ALL_PHASES or fluid.eos == REFERENCE:
        return r
    temperatures, densities = dome.nodes[:, NODE_T], dome.nodes[:, RHO_LIQUID] * scales.Vc
    known = (coldest <= temperatures) & (temperatures <= _WARMEST_LIQUID * min(scales.Tc, dome.Tc))
    return anchors.true_density(r, T / scales.Tc, densities[known], liquid(temperatures[known], scales))


def _nitrous_oxide(fluid: "Fluid", name: str) -> float:
    """ESDU's dilute gas, and the density correction scaled to meet ESDU's saturated phases."""
    dilute = getattr(esdu, f"dilute_gas_{name}")
    if fluid.eos == "ideal":
        return float(dilute(fluid.T))
    Tc, Pc, density_c, weight, *_ = esdu.constants()
    scales = Scales(Tc, weight / density_c, Pc * weight / (density_c * R * Tc), weight)
    dome, (coldest, warmest) = fluid._substance.dome, esdu.temperature_range(f"liquid_{name}")

    def reduced(T: float, density_mole: float) -> float:
        r = density_mole * scales.Vc
        return _true_density(fluid, T, r, scales, coldest, lambda T, _: esdu.liquid_density(T) / density_c)

    T = max(min(fluid.T, warmest, _NEARLY_CRITICAL * dome.Tc), coldest)
    if dome.kind != GAS_ONLY and dome.T_low <= T < dome.Tc:
        saturation = fluid.saturation(T=T)
        phases = saturation.vapour, saturation.liquid
        vapour, liquid = (reduced(T, phase.density / fluid.mean_molecular_weight) for phase in phases)
    else:
        vapour, liquid = esdu.vapour_density(T) / density_c, esdu.liquid_density(T) / density_c
    factors = (
        (getattr(esdu, f"vapour_{name}")(T) - dilute(T)) / EXCESS[name](vapour, scales),
        (getattr(esdu, f"liquid_{name}")(T) - dilute(T)) / EXCESS[name](liquid, scales),
    )
    r = reduced(fluid.T, fluid.density_mole)
    dense_fluid.check_applies(name, fluid.T, r, scales, normal=True)
    factor = anchors.excess_factor(r, fluid.T / Tc, T / Tc, (vapour, liquid), factors)
    return float(dilute(fluid.T) + factor * EXCESS[name](r, scales))
