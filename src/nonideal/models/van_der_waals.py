"""Van der Waals, p = RT/(v − b) − a/v², and Berthelot, p = RT/(v − b) − a/(Tv²). Mixing is as in `cubic`."""

from collections.abc import Callable

from cantera import gas_constant as R

from nonideal.expressions import Expr, log, sqrt
from nonideal.models.closure import Closure, Component, Numbers, ValidRange
from nonideal.models.cubic import covolume_limit, one_fluid_attraction
from nonideal.models.entry_checks import has_own
from nonideal.models.tracing import Mix

# Two constants fix the critical point, and leave a dense gas or a liquid wrong by tens of per cent.
QUALITATIVE_RANGE = ValidRange(T_max=3500.0, P_max=30e6, reduced_density_max=0.5)


def constant_attraction(mix: Mix) -> Expr:
    """The mixture's a, where no species' a varies with temperature."""
    return one_fluid_attraction(mix, lambda species: sqrt(species.a))


def from_critical_point(omega_a: float, omega_b: float, Tc_power: int = 2) -> Callable[[Component], Numbers]:
    """A species' own a and b, or a = Ωa R²Tcⁿ/pc and b = Ωb RTc/pc."""

    def constants(component: Component) -> Numbers:
        if has_own(component, ["a", "b"], positive=["a", "b"]):
            return {"a": component.entry["a"], "b": component.entry["b"]}
        Tc, Pc, _, _ = component.critical
        return {"a": omega_a * R**2 * Tc**Tc_power / Pc, "b": omega_b * R * Tc / Pc}

    return constants


def _van_der_waals(T: Expr, rho: Expr, mix: Mix) -> Expr:
    return -log(1 - mix.mean(mix.b) * rho) - constant_attraction(mix) / (R * T) * rho


def _berthelot(T: Expr, rho: Expr, mix: Mix) -> Expr:
    return -log(1 - mix.mean(mix.b) * rho) - constant_attraction(mix) / (R * T**2) * rho


VAN_DER_WAALS = Closure(
    name="van-der-waals",
    citation="van der Waals, as in Zakirov (2005) and Tarish (2017)",
    alphar=_van_der_waals,
    max_density=covolume_limit,
    valid_range=QUALITATIVE_RANGE,
    units={"a": "Pa*m^6/kmol^2", "b": "m^3/kmol"},
    constants=from_critical_point(27 / 64, 1 / 8),
    fallback="a and b by corresponding states",
    pair_units={"kij": ""},
    sources=["zakirov-2005", "tarish-2017"],
)
BERTHELOT = Closure(
    name="berthelot",
    citation="Berthelot, as in Zakirov (2005)",
    alphar=_berthelot,
    max_density=covolume_limit,
    valid_range=QUALITATIVE_RANGE,
    units={"a": "Pa*m^6*K/kmol^2", "b": "m^3/kmol"},
    constants=from_critical_point(27 / 64, 1 / 8, Tc_power=3),
    fallback="a and b by corresponding states",
    pair_units={"kij": ""},
    sources=["zakirov-2005"],
)
