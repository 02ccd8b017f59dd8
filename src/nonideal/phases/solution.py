"""`Solution`: any Cantera gas mechanism as a real gas."""

import os
from collections.abc import Sequence
from typing import Any

import cantera as ct
import numpy as np

from nonideal.errors import InputError, StateError, warn_caller
from nonideal.models.registry import find_closure
from nonideal.phases.array_driver import evaluate
from nonideal.phases.equilibrium import equilibrate
from nonideal.phases.gas_arrays import GasStates
from nonideal.phases.gas_kinetics import GasKinetics
from nonideal.phases.gas_state import Array, forwarded_at_composition
from nonideal.phases.mechanism import Mechanism, load_mechanism, naming_the_line
from nonideal.phases.report import solution_report
from nonideal.phases.selection import SpeciesSelection
from nonideal.phases.stability import Stability, phase_stability
from nonideal.species.parameters import Parameters, resolve
from nonideal.thermo import structs as c
from nonideal.thermo.mixture import Mixture

DEFAULT_CLOSURE = "virial"
_CANTERA_OPTIONS = ("thermo", "kinetics", "species", "reactions", "transport_model")


def _from_mechanism(name: str) -> Any:
    """An attribute or method of Cantera's that does not depend on the state."""
    return property(lambda self: getattr(self._mechanism.ideal, name), doc=getattr(ct.Solution, name).__doc__)


class Solution(GasKinetics):
    """A reacting real-gas mixture, with the names and units of `cantera.Solution`.

    Args:
        infile: A mechanism file, found as Cantera finds it, or a `cantera.Solution` to copy.
        name: The phase in that file; the first by default.
        yaml: The mechanism as text, in place of a file.
        eos: The closure. By default the file decides, and failing that it is "virial".
        mixing: The mixing rule, for a closure that has several.
        source: A paper whose printed constants to use for the species it covers.
        parts: Cantera's `thermo`, `kinetics`, `species`, `reactions` and `transport_model`.
    """

    __slots__ = ()

    def __init__(
        self,
        infile: str | os.PathLike[str] | ct.Solution | None = None,
        name: str | None = None,
        *,
        yaml: str | None = None,
        eos: str | None = None,
        mixing: str | None = None,
        source: str | None = None,
        **parts: Any,
    ) -> None:
        if unknown := parts.keys() - _CANTERA_OPTIONS:
            raise InputError(f"Solution takes no argument {min(unknown)!r}. The closure is chosen with eos=.")
        chosen = None if eos is None else find_closure(eos)
        mechanism = load_mechanism(infile, name, yaml, parts)
        with naming_the_line(infile, name, yaml, arguments=(mixing, source)):
            closure = chosen or find_closure(
                mechanism.block.get("closure") or mechanism.native_closure or DEFAULT_CLOSURE
            )
            parameters = resolve(
                mechanism.ideal.species(),
                closure,
                mixing=mixing,
                source=source,
                block=mechanism.block,
                native=closure.name == mechanism.native_closure,
            )
        mixture = Mixture(parameters.compile(), mechanism.ideal_gas)
        _set_initial_state(mixture, mechanism, parameters, is_copy=isinstance(infile, ct.Solution))
        self._assemble(mechanism, parameters, mixture, np.ones(mechanism.n_reactions))
        if isinstance(infile, ct.Solution):
            self._multipliers[:] = [infile.multiplier(i) for i in range(self.n_reactions)]

    def _assemble(
        self, mechanism: Mechanism, parameters: Parameters, mixture: Mixture, multipliers: Array
    ) -> None:
        self._attach(mechanism, parameters, mixture)
        self._multipliers, self._evaluator = multipliers, None

    def copy(self) -> "Solution":
        """An independent Solution with the same mechanism, closure, multipliers and state."""
        twin = object.__new__(type(self))
        twin._assemble(self._mechanism, self._parameters, self._mixture.copy(), self._multipliers.copy())
        twin._per_basis = self._per_basis
        return twin

    __copy__ = copy

    def __deepcopy__(self, memo: dict[int, Any]) -> "Solution":
        return self.copy()

    def __getstate__(self) -> dict[str, Any]:
        return {
            "mechanism": self._mechanism,
            "parameters": self._parameters,
            "multipliers": self._multipliers,
            "basis": self._per_basis,
            "X": self.X,
            "point": self._mixture.state_values,
        }

    def __setstate__(self, saved: dict[str, Any]) -> None:
        mixture = Mixture(saved["parameters"].compile(), saved["mechanism"].ideal_gas)
        mixture.set_composition(saved["X"])
        mixture.state_values[:] = saved["point"]
        self._assemble(saved["mechanism"], saved["parameters"], mixture, saved["multipliers"].copy())
        self._per_basis = saved["basis"]

    def __repr__(self) -> str:
        return f"<nonideal.Solution {self.name!r}, {self.eos}, T = {self.T:.6g} K, P = {self.P:.6g} Pa>"

    def __getitem__(self, species: Any) -> SpeciesSelection:
        return SpeciesSelection(self, species)

    def __call__(self, threshold: float = 1e-14) -> None:
        print(self.report(threshold=threshold))

    def report(self, show_thermo: bool = True, threshold: float = 1e-14) -> str:
        """A table of the state and composition."""
        return solution_report(self, show_thermo, threshold)

    @property
    def eos(self) -> str:
        """The closure's name."""
        return self._parameters.closure.name

    @property
    def mixing(self) -> str | None:
        """The mixing rule, if the closure has a choice of them."""
        return self._parameters.mixing

    @property
    def species_sources(self) -> dict[str, str]:
        """Where each species' constants came from. Estimates have the word "estimated"."""
        return dict(self._parameters.sources)

    @property
    def species_critical_points(self) -> dict[str, Any]:
        """Each species' Tc (K), Pc (Pa), Vc (m³/kmol) and omega, as the closure was given them."""
        return {component.name: component.critical for component in self._parameters.components}

    @property
    def source(self) -> str:
        """The file that the mechanism came from."""
        return self._mechanism.source

    def equilibrate(self, XY: str, *args: Any, **options: Any) -> None:
        """Go to chemical equilibrium, holding a pair fixed: TP, HP, SP, TV, UV or SV."""
        equilibrate(self, XY, *args, **options)

    def evaluate(
        self,
        properties: str | Sequence[str],
        *,
        on_error: str = "raise",
        threads: int | None = None,
        **state: Any,
    ) -> dict[str, Any]:
        """Properties of many states, as a dict of arrays. This Solution's own state does not change.

        Args:
            properties: Names of properties, such as "density" and "sound_speed".
            on_error: "raise" names the first state that fails. "nan" gives NaN there, and a mask "failed".
            threads: How many to use; by default one for each core.
            state: Two of T, P, density, volume, enthalpy, energy and entropy, under their property names, as
                arrays that broadcast. X or Y is one composition (by default the present) or a row a state.
        """
        return evaluate(GasStates(self, state), properties, on_error, threads)

    def phase_stability(self, eos: str | None = None) -> Stability:
        """Test whether the mixture would condense at this T and P, perhaps under another closure."""
        return phase_stability(self, eos)

    def write_yaml(self, filename: str | os.PathLike[str] | None = None) -> str | None:
        """Write the mechanism with its real-gas constants, or return the text if no file is named."""
        from nonideal.phases.export import write_yaml

        return write_yaml(self, filename)

    @property
    def viscosity(self) -> float:
        """Dynamic viscosity with a correction for density, Pa s."""
        from nonideal.phases.gas_transport import viscosity

        return viscosity(self)

    @property
    def thermal_conductivity(self) -> float:
        """Thermal conductivity with a correction for density, W/(m K)."""
        from nonideal.phases.gas_transport import thermal_conductivity

        return thermal_conductivity(self)

    @property
    def transport_sources(self) -> dict[str, str]:
        """Where each species' Lennard-Jones parameters came from. Estimates have the word "estimated"."""
        from nonideal.phases.gas_transport import transport_sources

        return transport_sources(self)

    name = _from_mechanism("name")
    n_species = _from_mechanism("n_species")
    n_total_species = _from_mechanism("n_total_species")
    species = _from_mechanism("species")
    species_name = _from_mechanism("species_name")
    species_names = _from_mechanism("species_names")
    add_species_alias = _from_mechanism("add_species_alias")
    find_isomers = _from_mechanism("find_isomers")
    molecular_weights = _from_mechanism("molecular_weights")
    charges = _from_mechanism("charges")
    n_elements = _from_mechanism("n_elements")
    element_index = _from_mechanism("element_index")
    element_name = _from_mechanism("element_name")
    element_names = _from_mechanism("element_names")
    atomic_weight = _from_mechanism("atomic_weight")
    atomic_weights = _from_mechanism("atomic_weights")
    n_atoms = _from_mechanism("n_atoms")
    min_temp = _from_mechanism("min_temp")
    max_temp = _from_mechanism("max_temp")
    reference_pressure = _from_mechanism("reference_pressure")
    reaction = _from_mechanism("reaction")
    reactions = _from_mechanism("reactions")
    reaction_equations = _from_mechanism("reaction_equations")
    reactant_stoich_coeff = _from_mechanism("reactant_stoich_coeff")
    reactant_stoich_coeffs = _from_mechanism("reactant_stoich_coeffs")
    product_stoich_coeff = _from_mechanism("product_stoich_coeff")
    product_stoich_coeffs = _from_mechanism("product_stoich_coeffs")

    mole_fraction_dict = forwarded_at_composition("mole_fraction_dict")
    mass_fraction_dict = forwarded_at_composition("mass_fraction_dict")
    elemental_mass_fraction = forwarded_at_composition("elemental_mass_fraction")
    elemental_mole_fraction = forwarded_at_composition("elemental_mole_fraction")
    equivalence_ratio = forwarded_at_composition("equivalence_ratio")
    mixture_fraction = forwarded_at_composition("mixture_fraction")
    stoich_air_fuel_ratio = forwarded_at_composition("stoich_air_fuel_ratio")


def _set_initial_state(mixture: Mixture, mechanism: Mechanism, parameters: Parameters, is_copy: bool) -> None:
    """Take the file's state, or the nearest sensible one, so that every mechanism loads."""
    T, P, x = mechanism.initial_state
    if x[0] == 1 and len(x) > 1 and not is_copy:
        # A file with no composition gets its first species, often a liquid fuel. Prefer the first gas.
        for k, component in enumerate(parameters.components):
            mixture.set_composition(np.eye(1, len(x), k)[0])
            if mixture.flash(c.TP, T, P) == c.OK and (
                component.critical.Tc < T or mixture.state.rho * component.critical.Vc < 1
            ):
                return
            if k == 0 and mechanism.states_composition():  # asked this late, because it parses the text
                break
    mixture.set_composition(x)
    for halvings in range(40):
        if mixture.flash(c.TP, T, P / 2**halvings) == c.OK:
            if halvings:
                warn_caller(
                    f"Under {parameters.closure.name} the initial state of {mechanism.source} is not a gas, "
                    f"so its pressure was lowered from {P:g} to {mixture.state.P:g} Pa."
                )
            return
    raise StateError(
        f"Under {parameters.closure.name}, {mechanism.source} has no state at its initial temperature of "
        f"{T:g} K. Check its constants."
    )
