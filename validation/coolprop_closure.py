"""The figures of docs/coolprop.md: the coolprop closure against CoolProp, and against the other closures.

python validation/coolprop_closure.py
"""

import math
import time
import warnings
from collections import defaultdict

import cantera as ct
import CoolProp.CoolProp as coolprop
import numpy as np

import nonideal as ni
from nonideal.models.reference.closure import COOLPROP
from nonideal.models.reference.library import library
from nonideal.models.reference.members import member_of
from nonideal.models.reference.pairs import estimate_factors, estimated_cross, listed_pairs
from nonideal.phases.fluid import Fluid
from nonideal.species.coolprop_fluids import find_fluid, reference_offsets
from nonideal.species.parameters import resolve
from nonideal.thermo.ideal_gas import IdealGas
from nonideal.thermo.mixture import Mixture
from nonideal.thermo.structs import MU

IGNITIONS = [
    ("gri30.yaml", None, (1100, 150e5, "CH4:1, O2:2, N2:7.52")),
    ("gri30.yaml", None, (900, 150e5, "CH3OH:1, O2:1.5, N2:5.64")),
    ("nDodecane_Reitz.yaml", "nDodecane_IG", (900, 80e5, "c12h26:1, o2:18.5, n2:69.56")),
]
Errors = dict[str, list[tuple[float, str]]]


def single_phase(name: str, errors: Errors) -> None:
    """States drawn evenly in ln T and ln p over the fluid's range, where CoolProp accepts them."""
    fluid, state, rng = Fluid(name), coolprop.AbstractState("HEOS", name), np.random.default_rng(1)
    offsets, R = reference_offsets(find_fluid(name)), ct.gas_constant
    for T, P in np.exp(rng.uniform(*np.log([[state.Tmin(), 1e3], [state.Tmax(), state.pmax()]]), (50, 2))):
        try:
            state.update(coolprop.PT_INPUTS, P, T)
        except ValueError:
            continue
        fluid.TP = T, P
        errors["density"].append((fluid.density / state.rhomass() - 1, name))
        state.update(coolprop.DmolarT_INPUTS, 1e3 * fluid.density_mole, T)
        errors["cp"].append((fluid.cp_mass / state.cpmass() - 1, name))
        errors["h/RT"].append(
            ((fluid.enthalpy_mole - offsets.enthalpy - 1e3 * state.hmolar()) / (R * T), name)
        )
        errors["s/R"].append(((fluid.entropy_mole - offsets.entropy - 1e3 * state.smolar()) / R, name))
        for pair in ("HP", "SP", "UV"):
            setattr(fluid, pair, getattr(fluid, pair))
            errors["T after a flash"].append((fluid.T / T - 1, name))


def saturation(name: str, errors: Errors) -> None:
    fluid, state = Fluid(name), coolprop.AbstractState("HEOS", name)
    errors["critical temperature"].append((fluid.critical_temperature / state.T_critical() - 1, name))
    for T in np.linspace(state.Tmin(), 0.999 * state.T_critical(), 8):
        for quality in (0, 1):
            state.update(coolprop.QT_INPUTS, quality, T)
            if state.p() > 100:
                fluid.TQ = T, quality
                errors["saturation pressure"].append((fluid.P / state.p() - 1, name))
                errors["saturated density"].append((fluid.density / state.rhomass() - 1, name))


def binary(names: tuple[str, str], errors: Errors) -> tuple[float, float, float] | None:
    """Compare one state. For a fitted pair, return both estimates' errors in ln T₁₂, and ln(V₁/V₂)."""
    known = [find_fluid(name) for name in names]
    species = [one.species for one in known]
    parameters = resolve(species, COOLPROP, known=known)
    mixture = Mixture(parameters.compile(), IdealGas.from_species(species))
    state = coolprop.AbstractState("HEOS", "&".join(names))
    mixture.set_composition([0.3, 0.7])
    state.set_mole_fractions([0.3, 0.7])
    state.specify_phase(coolprop.iphase_gas)
    T, rho = 1.2 * state.T_reducing(), 0.9e-3 * state.rhomolar_reducing()
    state.update(coolprop.DmolarT_INPUTS, 1e3 * rho, T)
    phi = math.exp(mixture.species_properties(T, rho)[MU, 0]) / state.compressibility_factor()
    errors["pairs: pressure"].append((mixture.point_at(T, rho).P / state.p() - 1, "&".join(names)))
    errors["pairs: fugacity coefficient"].append((phi / state.fugacity_coefficient(0) - 1, "&".join(names)))

    first, second = members = [member_of(component) for component in parameters.components]
    fitted, geometric = listed_pairs(members)[0].cross_T, math.sqrt(first.T_reducing * second.T_reducing)
    if np.isclose(fitted, [geometric, (first.T_reducing + second.T_reducing) / 2], rtol=1e-6).any():
        return None
    ours = estimated_cross(estimate_factors(members)[0], 0, 1)
    return (
        math.log(ours / fitted),
        math.log(geometric / fitted),
        math.log(first.V_reducing / second.V_reducing),
    )


def ignition(gas: ni.Solution) -> tuple[float, float]:
    """The time to a rise of 400 K, and the processor time that took."""
    reactor, start = ni.Reactor(gas), time.process_time()
    net, threshold = ct.ReactorNet([reactor]), gas.T + 400
    while reactor.T < threshold:
        net.step()
    return net.time, time.process_time() - start


def main() -> None:
    warnings.simplefilter("ignore", ni.RangeWarning)
    errors: Errors = defaultdict(list)
    for name, equation in library().equations.items():
        single_phase(name, errors)
        if not equation.pseudo_pure:
            saturation(name, errors)
    estimates = np.abs([row for names in library().pairs if (row := binary(names, errors))])
    for quantity, found in errors.items():
        worst, where = max((abs(error), name) for error, name in found)
        print(f"{quantity:40} {len(found):6} states, worst {worst:.0e} ({where})")
    for label, rows in ("all", estimates), ("V ratio over 3", estimates[estimates[:, 2] > math.log(3)]):
        ours, geometric, _ = rows.mean(axis=0)
        print(f"{len(rows)} fitted pairs ({label}): estimate {ours:.0%}, geometric mean {geometric:.0%}")
    for file, phase, state in IGNITIONS:
        for eos in ("ideal", "virial", "peng-robinson", "coolprop"):
            gas = ni.Solution(file, phase, eos=eos)
            gas.TPX = state
            delay, seconds = min(ignition(gas.copy()) for _ in range(3))
            print(f"{state[2]:30} {eos:14} {1e3 * delay:.4g} ms in {seconds:.2f} s")


if __name__ == "__main__":
    main()
