"""Print what we use of CoolProp's library as JSON, in CoolProp's units (SI with mol).

`library` runs this file as a script in a process of its own, so that the result never holds a user's changes
to CoolProp's tables, and the user's CoolProp is never touched.
"""

import contextlib
import itertools
import json
import math
import re
from typing import Any

import CoolProp.CoolProp as coolprop

ANCHOR_TEMPERATURE = 298.15
HOT_TAUS, HOT_DELTA = (0.05, 0.1, 0.25), 0.3  # as in air at 500 to 2500 K and some hundreds of bar


def _composition(info: dict[str, Any]) -> dict[str, int]:
    """The atoms of a molecule; none for a pseudo-pure fluid."""
    formula, inchi = info.get("FORMULA") or "", info.get("INCHI_STRING") or ""
    if "_{" not in formula and inchi.startswith("InChI=") and "/i" not in inchi:
        formula = inchi.split("/")[1]
    atoms: dict[str, int] = {}
    if formula != "N/A":
        for element, count in re.findall(r"([A-Z][a-z]?)(?:_\{)?(\d*)", formula):
            atoms[element] = atoms.get(element, 0) + int(count or 1)
    return atoms


def _densest(state: Any, eos: dict[str, Any], T_max: float) -> float:
    """The highest density up to T_max, within the equation's limit of pressure and its melting line."""
    densest = eos["STATES"]["sat_min_liquid"]["rhomolar"]
    for step in range(31):
        T, P = state.Tmin() * (T_max / state.Tmin()) ** (step / 30), state.pmax()
        with contextlib.suppress(ValueError, RuntimeError):
            P = min(P, state.melting_line(coolprop.iP, coolprop.iT, T))
        with contextlib.suppress(ValueError, RuntimeError):
            state.update(coolprop.PT_INPUTS, 0.999 * P, T)
            densest = max(densest, state.rhomolar())
    return float(densest)


def _hot_alphar(state: Any, tau: float) -> float:
    state.update(coolprop.DmolarT_INPUTS, HOT_DELTA * state.rhomolar_reducing(), state.T_reducing() / tau)
    return float(state.alphar())


def _critical_point(state: Any, eos: dict[str, Any]) -> tuple[float, float, float]:
    """T, p and ρ of the equation's own critical point, which CoolProp reports only with superancillaries."""
    if not (curves := eos.get("SUPERANCILLARY")):
        return state.T_critical(), state.p_critical(), state.rhomolar_critical()
    P = math.fsum(curves["jexpansions_p"][-1]["coef"])  # the last Chebyshev series, at its upper end
    return curves["meta"]["Tcrittrue / K"], P, curves["meta"]["rhocrittrue / mol/m^3"]


def _boiling_point(state: Any) -> float | None:
    if not state.trivial_keyed_output(coolprop.iP_triple) < 101325 < state.p_critical():
        return None
    state.update(coolprop.PQ_INPUTS, 101325, 0)
    return float(state.T())


def _fluid(name: str) -> dict[str, Any]:
    data = json.loads(coolprop.get_fluid_param_string(name, "JSON"))[0]
    info, eos = data["INFO"], data["EOS"][0]
    state = coolprop.AbstractState("HEOS", name)
    Tc, Pc, rho_c = _critical_point(state, eos)
    fluid = {
        "name": name,
        "aliases": [*info["ALIASES"], *filter("N/A".__ne__, [info.get("REFPROP_NAME", "N/A")])],
        "CAS": info["CAS"],
        "composition": _composition(info),
        "pseudo_pure": eos["pseudo_pure"],
        "reference": eos["BibTeX_EOS"],
        "R": eos["gas_constant"],
        "molar_mass": eos["molar_mass"],
        "T_reducing": eos["STATES"]["reducing"]["T"],
        "rho_reducing": eos["STATES"]["reducing"]["rhomolar"],
        "T_critical": Tc,
        "P_critical": Pc,
        "rho_critical": rho_c,
        "acentric_factor": eos["acentric"],
        "T_triple": state.Ttriple(),
        "T_boiling": _boiling_point(state),
        "T_min": state.Tmin(),
        "T_max": state.Tmax(),
        "P_max": state.pmax(),
        "rho_max": _densest(state, eos, state.Tmax()),
        "rho_max_liquid": _densest(state, eos, min(Tc, state.Tmax())),
        "alphar": eos["alphar"],
        "alpha0": eos["alpha0"],
    }
    state.specify_phase(coolprop.iphase_gas)
    fluid["hot_alphar"] = [_hot_alphar(state, tau) for tau in HOT_TAUS]
    state.update(coolprop.DmolarT_INPUTS, 1e-6, ANCHOR_TEMPERATURE)
    energy = state.tau() * state.dalpha0_dTau()
    P = 1e-6 * eos["gas_constant"] * ANCHOR_TEMPERATURE
    return fluid | {"anchor": [ANCHOR_TEMPERATURE, P, 1 + energy, energy - state.alpha0()]}


def _pair(first: dict[str, Any], second: dict[str, Any]) -> dict[str, Any] | None:
    """CoolProp lists a pair in one order only, and raises for a key that it does not have."""
    pair: dict[str, Any] = {}
    for key in ("F", "betaT", "gammaT", "betaV", "gammaV", "xi", "zeta", "function"):
        with contextlib.suppress(ValueError, RuntimeError):
            value = coolprop.get_mixture_binary_pair_data(first["CAS"], second["CAS"], key)
            pair[key] = value if key == "function" else float(value)
        if not pair:
            return None
    return {"fluids": [first["name"], second["name"]], **pair}


def main() -> None:
    fluids = [_fluid(name) for name in sorted(coolprop.get_global_param_string("FluidsList").split(","))]
    pairs = [pair for both in itertools.permutations(fluids, 2) if (pair := _pair(*both))]
    print(json.dumps({"fluids": fluids, "pairs": pairs}), flush=True)


if __name__ == "__main__":
    main()
