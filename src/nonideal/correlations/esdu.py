"""The 17 equations of ESDU 91022 for nitrous oxide, in SI with kg.

Each takes T [K] as a number or an array. Enthalpy is zero for the ideal gas at 298.15 K. Outside an
equation's range comes a RangeWarning; where it has no meaning, as above Tc for a saturated state, a
StateError. Callers give T alone: the decorator supplies `fit` and `exp`.
"""

from nonideal.correlations._esdu_equation import Exp, Fit, constants, equation, fit_of, temperature_range
from nonideal.correlations._ranges import Values

__all__ = [
    "constants",
    "dilute_gas_thermal_conductivity",
    "dilute_gas_viscosity",
    "ideal_gas_enthalpy",
    "ideal_gas_heat_capacity",
    "latent_heat",
    "liquid_density",
    "liquid_enthalpy",
    "liquid_heat_capacity",
    "liquid_thermal_conductivity",
    "liquid_viscosity",
    "surface_tension",
    "temperature_range",
    "vapour_density",
    "vapour_enthalpy",
    "vapour_heat_capacity",
    "vapour_pressure",
    "vapour_thermal_conductivity",
    "vapour_viscosity",
]


def _enthalpy(T: Values, fit: Fit) -> Values:
    b1, b2, b3, b4, b5 = fit.b
    r = (1 - T / fit.Tc) ** (1 / 3)
    return fit.unit * (b1 + r * (b2 + r * (b3 + r * (b4 + r * b5))))


@equation("4.1", "Pa")
def vapour_pressure(T: Values, fit: Fit, exp: Exp) -> Values:
    """Vapour pressure [Pa], Eq. 4.1."""
    b1, b2, b3, b4 = fit.b
    tau = 1 - T / fit.Tc
    return fit.pc * exp((b1 * tau + b2 * tau**1.5 + b3 * tau**2.5 + b4 * tau**5) * fit.Tc / T)


@equation("4.2", "kg/m^3")
def liquid_density(T: Values, fit: Fit, exp: Exp) -> Values:
    """Density of the saturated liquid [kg/m³], Eq. 4.2."""
    b1, b2, b3, b4 = fit.b
    r = (1 - T / fit.Tc) ** (1 / 3)
    return fit.rho_c * exp(r * (b1 + r * (b2 + r * (b3 + r * b4))))


@equation("4.3", "kg/m^3")
def vapour_density(T: Values, fit: Fit, exp: Exp) -> Values:
    """Density of the saturated vapour [kg/m³], Eq. 4.3."""
    b1, b2, b3, b4, b5 = fit.b
    r = (fit.Tc / T - 1) ** (1 / 3)
    return fit.rho_c * exp(r * (b1 + r * (b2 + r * (b3 + r * (b4 + r * b5)))))


@equation("4.4", "J/kg", signed=True)
def liquid_enthalpy(T: Values, fit: Fit, exp: Exp) -> Values:
    """Enthalpy of the saturated liquid [J/kg], Eq. 4.4."""
    return _enthalpy(T, fit)


@equation("4.5", "J/kg", signed=True)
def latent_heat(T: Values, fit: Fit, exp: Exp) -> Values:
    """Enthalpy of vaporisation [J/kg], Eq. 4.5."""
    return _enthalpy(T, fit_of("vapour_enthalpy", "J/kg")) - _enthalpy(T, fit_of("liquid_enthalpy", "J/kg"))


@equation("4.6", "J/kg", signed=True)
def vapour_enthalpy(T: Values, fit: Fit, exp: Exp) -> Values:
    """Enthalpy of the saturated vapour [J/kg], Eq. 4.6."""
    return _enthalpy(T, fit)


@equation("4.7", "J/kg/K")
def liquid_heat_capacity(T: Values, fit: Fit, exp: Exp) -> Values:
    """Isobaric heat capacity of the saturated liquid [J/kg/K], Eq. 4.7."""
    b1, b2, b3, b4, b5 = fit.b
    tau = 1 - T / fit.Tc
    return fit.unit * b1 * (1 + b2 / tau + tau * (b3 + tau * (b4 + tau * b5)))


@equation("4.8", "J/kg/K")
def vapour_heat_capacity(T: Values, fit: Fit, exp: Exp) -> Values:
    """Isobaric heat capacity of the saturated vapour [J/kg/K], Eq. 4.8."""
    b1, b2, b3, b4, b5 = fit.b
    r = (1 - T / fit.Tc) ** (1 / 3)
    return fit.unit * b1 * (1 + (b2 / r + b3) / r + r * (b4 + r * b5))


@equation("4.9", "Pa*s")
def liquid_viscosity(T: Values, fit: Fit, exp: Exp) -> Values:
    """Viscosity of the saturated liquid [Pa s], Eq. 4.9."""
    b1, b2, b3, b4 = fit.b
    y = (fit.Tc - b3) / (T - b3) - 1
    return fit.unit * b4 * exp(y ** (1 / 3) * (b1 + b2 * y))


@equation("4.10", "Pa*s")
def vapour_viscosity(T: Values, fit: Fit, exp: Exp) -> Values:
    """Viscosity of the saturated vapour [Pa s], Eq. 4.10."""
    b1, b2, b3 = fit.b
    x = fit.Tc / T - 1
    return fit.unit * exp(b1 + x ** (1 / 3) * (b2 + b3 * x))


@equation("4.11", "J/s/m/K")
def liquid_thermal_conductivity(T: Values, fit: Fit, exp: Exp) -> Values:
    """Thermal conductivity of the saturated liquid [W/m/K], Eq. 4.11."""
    b1, b2, b3, b4 = fit.b
    r = (1 - T / fit.Tc) ** (1 / 3)
    return fit.unit * b1 * (1 + r * (b2 + r * (b3 + r * b4)))


@equation("4.12", "J/s/m/K")
def vapour_thermal_conductivity(T: Values, fit: Fit, exp: Exp) -> Values:
    """Thermal conductivity of the saturated vapour [W/m/K], Eq. 4.12."""
    b1, b2, b3, b4, b5 = fit.b
    r = (1 - T / fit.Tc) ** (1 / 3)
    return fit.unit * exp(b1 + (b2 / r + b3) / r + r * (b4 + r * b5))


@equation("4.13", "N/m", signed=True)
def surface_tension(T: Values, fit: Fit, exp: Exp) -> Values:
    """Surface tension [N/m], Eq. 4.13."""
    b1, b2, b3 = fit.b
    tau = 1 - T / fit.Tc
    return fit.unit * b1 * tau**b2 * (1 + b3 * tau)


@equation("4.14", "J/kg/K", saturated=False)
def ideal_gas_heat_capacity(T: Values, fit: Fit, exp: Exp) -> Values:
    """Isobaric heat capacity of the ideal gas [J/kg/K], Eq. 4.14."""
    b1, b2, b3, b4 = fit.b
    r = (T / fit.Tc) ** 0.5
    return fit.unit * (b1 + b2 / r + r * (b3 + r * b4))


@equation("4.15", "J/kg", saturated=False, signed=True)
def ideal_gas_enthalpy(T: Values, fit: Fit, exp: Exp) -> Values:
    """Enthalpy of the ideal gas [J/kg], Eq. 4.15."""
    b1, b2, b3, b4, b5 = fit.b
    r = (T / fit.Tc) ** 0.5
    return fit.unit * (b1 + r * (b2 + r * (b3 + r * (b4 + r * b5))))


@equation("4.16", "Pa*s", saturated=False)
def dilute_gas_viscosity(T: Values, fit: Fit, exp: Exp) -> Values:
    """Viscosity of the dilute gas [Pa s], Eq. 4.16."""
    b1, b2, b3, b4 = fit.b
    Tr = T / fit.Tc
    return fit.unit * (b1 + Tr * (b2 + Tr * (b3 + Tr * b4)))


@equation("4.17", "J/s/m/K", saturated=False)
def dilute_gas_thermal_conductivity(T: Values, fit: Fit, exp: Exp) -> Values:
    """Thermal conductivity of the dilute gas [W/m/K], Eq. 4.17."""
    b1, b2, b3, b4 = fit.b
    tau = 1 - T / fit.Tc
    return fit.unit * (b1 + tau * (b2 + tau * (b3 + tau * b4)))
