"""CoolProp's output keys, computed from our properties. CoolProp itself resolves their aliases."""

import functools
import re
from collections.abc import Callable
from typing import Any

import CoolProp.CoolProp as CP
import numpy as np

from nonideal.coolprop.material import Material
from nonideal.errors import InputError, StateError

# An output takes the material and `p`, which has the properties of a phase: as numbers, or as arrays.
Output = Callable[[Material, Any], Any]

_DERIVATIVE = re.compile(r"d\((\w+)\)/d\((\w+)\)\|(\w+)")


@functools.cache
def short_name(key: Any) -> str:
    """CoolProp's main name for a key or an alias: "Dmass" for "D" or `iDmass`."""
    try:
        return str(
            CP.get_parameter_information(
                CP.get_parameter_index(key) if isinstance(key, str) else key, "short"
            )
        )
    except (ValueError, TypeError):
        raise InputError(f"{key!r} is not one of CoolProp's parameters. Their letter case matters.") from None


def _R(m: Material) -> float:
    return float(m.phase._R / 1e3)


def _h(m: Material, p: Any) -> Any:
    return p.enthalpy_mole / 1e3 + m.h_offset


def _u(m: Material, p: Any) -> Any:
    return p.int_energy_mole / 1e3 + m.h_offset


def _s(m: Material, p: Any) -> Any:
    return p.entropy_mole / 1e3 + m.s_offset


def _s_residual(m: Material, p: Any) -> Any:
    """CoolProp's residuals are from the ideal gas at the same density, our departures at the same p."""
    return p.entropy_departure_mole / 1e3 - _R(m) * np.log(p.Z)


def _g_residual(m: Material, p: Any) -> Any:
    return p.enthalpy_departure_mole / 1e3 - p.T * _s_residual(m, p)


# Per mol; each also has a version per kg.
_MOLAR: dict[str, Output] = {
    "H{}": _h,
    "U{}": _u,
    "S{}": _s,
    "G{}": lambda m, p: _h(m, p) - p.T * _s(m, p),
    "Helmholtz{}": lambda m, p: _u(m, p) - p.T * _s(m, p),
    "Cp{}": lambda m, p: p.cp_mole / 1e3,
    "Cv{}": lambda m, p: p.cv_mole / 1e3,
    "Cp0{}": lambda m, p: (p.cv_mole - p.cv_departure_mole) / 1e3 + _R(m),
    "H{}_idealgas": lambda m, p: _h(m, p) - p.enthalpy_departure_mole / 1e3,
    "U{}_idealgas": lambda m, p: _u(m, p) - p.int_energy_departure_mole / 1e3,
    "S{}_idealgas": lambda m, p: _s(m, p) - _s_residual(m, p),
}


def _per_kg(molar: Output) -> Output:
    return lambda m, p: molar(m, p) / m.molar_mass


ARRAY_OUTPUTS: dict[str, Output] = {
    "T": lambda m, p: p.T,
    "P": lambda m, p: p.P,
    "Dmolar": lambda m, p: 1e3 * p.density_mole,
    "Dmass": lambda m, p: 1e3 * p.density_mole * m.molar_mass,
    **{name.format("molar"): output for name, output in _MOLAR.items()},
    **{name.format("mass"): _per_kg(output) for name, output in _MOLAR.items()},
    "Z": lambda m, p: p.Z,
    "Hmolar_residual": lambda m, p: p.enthalpy_departure_mole / 1e3,
    "Smolar_residual": _s_residual,
    "Gmolar_residual": _g_residual,
    "alphar": lambda m, p: _g_residual(m, p) / (_R(m) * p.T) - (p.Z - 1),
    "speed_of_sound": lambda m, p: p.sound_speed * (p.mean_molecular_weight / (1e3 * m.molar_mass)) ** 0.5,
    "isothermal_compressibility": lambda m, p: p.isothermal_compressibility,
    "isobaric_expansion_coefficient": lambda m, p: p.thermal_expansion_coeff,
    "isentropic_expansion_coefficient": lambda m, p: (
        p.cp_mole / (p.cv_mole * p.P * p.isothermal_compressibility)
    ),
}


def phase_of(m: Material) -> Any:
    """CoolProp's `phases` value for the present state."""
    p = m.phase
    if m.given_quality:  # as in CoolProp, whatever phase is imposed
        return CP.iphase_twophase
    if m.imposed not in (CP.iphase_not_imposed, CP.iphase_twophase):  # neither of these picks a root
        return m.imposed
    if not m.is_pure:
        return CP.iphase_liquid if p.density_mole * (p.X @ p._critical_volumes) > 1 else CP.iphase_gas
    if p.critical_temperature <= p.T:
        return CP.iphase_supercritical if p.critical_pressure < p.P else CP.iphase_supercritical_gas
    if p.critical_pressure < p.P:
        return CP.iphase_supercritical_liquid
    if 0 < p.Q < 1 or _is_saturated(p):
        return CP.iphase_twophase
    return CP.iphase_gas if p.Q else CP.iphase_liquid


def _is_saturated(fluid: Any) -> bool:
    try:
        return bool(abs(fluid.P / fluid.P_sat - 1) < 1e-9)
    except StateError:  # the closure has no saturation here
        return False


def _quality(m: Material, p: Any) -> float:
    return float(p.Q) if m.is_pure and phase_of(m) == CP.iphase_twophase else -1.0


def _pure(m: Material, what: str) -> Any:
    if not m.is_pure:
        raise InputError(f"nonideal has {what} for pure fluids only.")
    return m.phase


_STATE_OUTPUTS: dict[str, Output] = {
    "Q": _quality,
    "Qmass": _quality,
    "Phase": lambda m, p: int(phase_of(m)),
    "viscosity": lambda m, p: p.viscosity,
    "conductivity": lambda m, p: p.thermal_conductivity,
    "surface_tension": lambda m, p: _pure(m, "surface tension").surface_tension,
    "Prandtl": lambda m, p: ARRAY_OUTPUTS["Cpmass"](m, p) * p.viscosity / p.thermal_conductivity,
}

# Constants that belong to the closure. The others, such as the triple point, are CoolProp's.
_CONSTANTS: dict[str, Output] = {
    "molar_mass": lambda m, p: m.molar_mass,
    "gas_constant": lambda m, p: _R(m),
    "T_critical": lambda m, p: _pure(m, "a critical point").critical_temperature,
    "p_critical": lambda m, p: _pure(m, "a critical point").critical_pressure,
    "rhomolar_critical": lambda m, p: 1e3 * _pure(m, "a critical point").critical_density,
    "rhomass_critical": lambda m, p: 1e3 * _pure(m, "a critical point").critical_density * m.molar_mass,
}


def is_constant(key: Any) -> bool:
    """Whether an output needs no state."""
    return "(" not in str(key) and bool(CP.is_trivial_parameter(CP.get_parameter_index(short_name(key))))


def _coolprop_constant(name: str) -> Output:
    def constant(m: Material, p: Any) -> float:
        assert m.x is not None
        fluid = (
            m.names[0]
            if m.is_pure
            else "&".join(f"{n}[{x!r}]" for n, x in zip(m.names, m.x.tolist(), strict=True))
        )
        return float(CP.PropsSI(name, fluid))

    return constant


def _slopes(name: str, m: Material, p: Any) -> tuple[Any, Any]:
    """A property's derivatives by T at constant density, and by molar density at constant T."""
    T, rho, cv = p.T, 1e3 * p.density_mole, p.cv_mole / 1e3
    P_T, P_rho = (
        p.thermal_expansion_coeff / p.isothermal_compressibility,
        1 / (rho * p.isothermal_compressibility),
    )
    molar = {
        "T": (1.0, 0.0),
        "P": (P_T, P_rho),
        "Dmolar": (0.0, 1.0),
        "Hmolar": (cv + P_T / rho, (P_rho - T * P_T / rho) / rho),
        "Umolar": (cv, (p.P - T * P_T) / rho**2),
        "Smolar": (cv / T, -P_T / rho**2),
        "Gmolar": (P_T / rho - _s(m, p), P_rho / rho),
    }
    if name.replace("mass", "molar") not in molar:
        raise InputError(f"Derivatives can involve T, P, D, H, U, S and G, but not {name}.")
    by_T, by_rho = molar[name.replace("mass", "molar")]
    scale = m.molar_mass if name == "Dmass" else 1 / m.molar_mass if name.endswith("mass") else 1.0
    return scale * by_T, scale * by_rho


def partial_derivative(of: Any, by: Any, constant: Any) -> Output:
    """(∂of/∂by) at `constant`, in one phase."""
    names = [short_name(key) for key in (of, by, constant)]
    if names[1].replace("mass", "molar") == names[2].replace("mass", "molar"):
        raise InputError(f"Cannot differentiate by {names[1]} while holding it constant.")

    def output(m: Material, p: Any) -> Any:
        a, b, c = (_slopes(name, m, p) for name in names)
        return (a[0] * c[1] - a[1] * c[0]) / (b[0] * c[1] - b[1] * c[0])

    return output


def saturation_derivative(of: Any, by: Any) -> Output:
    """d(of)/d(by) along the saturation line of the present phase."""
    names = [short_name(key) for key in (of, by)]

    def output(m: Material, p: Any) -> float:
        if phase_of(m) != CP.iphase_twophase or (0 < p.Q < 1 and not set(names) <= {"T", "P"}):
            raise StateError("A derivative along saturation needs a saturated liquid or vapour: Q = 0 or 1.")
        saturation = p.saturation(T=p.T)
        side, per_mol = saturation.vapour if p.Q else saturation.liquid, p.mean_molecular_weight / 1e3
        by_T = {"T": 1.0, "P": saturation.dP_dT, "Dmolar": side.ddensity_dT / per_mol}
        by_T["Dmass"] = by_T["Dmolar"] * m.molar_mass
        for letter, slope in zip("HUS", (side.dh_dT, side.du_dT, side.ds_dT), strict=True):
            by_T |= {f"{letter}molar": slope * per_mol, f"{letter}mass": slope * per_mol / m.molar_mass}
        if not set(names) <= by_T.keys():
            raise InputError("Derivatives along saturation can involve T, P, D, H, U and S.")
        return float(by_T[names[0]] / by_T[names[1]])

    return output


@functools.cache
def find_output(key: Any) -> tuple[Output, bool]:
    """The function for an output key, and whether it also works on arrays."""
    if isinstance(key, str) and "(" in key:
        if not (match := _DERIVATIVE.fullmatch(key)):
            raise InputError(f"nonideal has first derivatives only, written like 'd(H)/d(T)|P', not {key!r}.")
        if match[3].lower() == "sigma":
            return saturation_derivative(match[1], match[2]), False
        return partial_derivative(*match.groups()), True
    name = short_name(key)
    if name in ARRAY_OUTPUTS:
        return ARRAY_OUTPUTS[name], True
    if is_constant(name):
        return _CONSTANTS.get(name) or _coolprop_constant(name), False
    if name not in _STATE_OUTPUTS:
        raise InputError(f"nonideal's closures do not give {name}. Use CoolProp's HEOS backend for it.")
    return _STATE_OUTPUTS[name], False
