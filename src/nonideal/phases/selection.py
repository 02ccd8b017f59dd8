"""`gas["H2", "O2"].X`: a view of some of a phase's species."""

from typing import Any

PER_SPECIES = frozenset(
    """X Y concentrations molecular_weights charges fugacities fugacity_coefficients activities
    activity_coefficients chemical_potentials partial_molar_volumes partial_molar_enthalpies
    partial_molar_int_energies partial_molar_entropies partial_molar_cp standard_cp_R standard_enthalpies_RT
    standard_int_energies_RT standard_entropies_R standard_gibbs_RT
    net_production_rates creation_rates destruction_rates""".split()  # noqa: SIM905
)


class SpeciesSelection:
    """Follows the phase's state. Properties by species are cut down to the chosen ones."""

    __slots__ = ("_indices", "_phase")

    def __init__(self, phase: Any, selection: Any) -> None:
        if isinstance(selection, slice):
            selection = range(phase.n_species)[selection]
        elif isinstance(selection, str) or not hasattr(selection, "__iter__"):
            selection = [selection]
        self._phase = phase
        self._indices = [phase.species_index(species) for species in selection]

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name == "n_selected_species":
            return len(self._indices)
        value = getattr(self._phase, name)
        if name == "species_names":
            return [value[k] for k in self._indices]
        if len(name) == 3 and name.isupper() and name[2] in "XY":
            return *value[:2], value[2][..., self._indices]
        return value[..., self._indices] if name in PER_SPECIES else value
