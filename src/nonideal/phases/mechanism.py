"""Load a Cantera mechanism as the ideal gas that supplies species data and reactions."""

import difflib
import os
import re
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import cantera as ct

from nonideal.errors import InputError, suggestion
from nonideal.files.text import read_text
from nonideal.files.yaml_limits import check_limits, syntax_errors
from nonideal.kinetics.tables import RateTables
from nonideal.models.closure import canonical
from nonideal.models.registry import closure_names, full_name
from nonideal.species.entries import cantera_message
from nonideal.species.own_data import NATIVE_MODELS, spell_out_units
from nonideal.species.parameters import check_block
from nonideal.thermo.ideal_gas import IdealGas

_NATIVE_CLOSURES = {model: closure for closure, model in NATIVE_MODELS.items()}
_CUBIC_PHASE = re.compile(r"""(\bthermo\s*:\s*)["']?(Redlich-Kwong|Peng-Robinson)\b["']?""")
_SEARCH_PATH_LOCK = threading.RLock()


class Mechanism:
    """What never changes about a phase, shared by all copies of a `Solution`.

    `ideal` is also scratch space for Cantera's composition arithmetic: hold `lock` while its state matters.
    """

    def __init__(
        self,
        ideal: ct.Solution,
        block: Mapping[str, Any],
        native_closure: str | None,
        source: str,
        text: str = "",
    ) -> None:
        self.ideal, self.block, self.native_closure, self.source = ideal, block, native_closure, source
        self.lock = threading.RLock()
        self.ideal_gas = IdealGas.from_species(ideal.species())
        self.initial_state, self._text = ideal.TPX, text

    def __reduce__(self) -> tuple[Any, ...]:
        return Mechanism, (self.ideal, {}, self.native_closure, self.source)

    def states_composition(self) -> bool:
        """Whether the file gives the phase a composition, which Cantera does not tell."""
        phases = _phases_in(self._text) if self._text else []
        states = (phase.get("state") or {} for phase in phases if str(phase["name"]) == self.ideal.name)
        return bool(next(states, {}).keys() & {"X", "Y", "mole-fractions", "mass-fractions"})

    @cached_property
    def rate_tables(self) -> RateTables:
        return RateTables(self.ideal)

    @cached_property
    def stoichiometry(self) -> tuple[Any, Any]:
        """The reactants' and the products' coefficients, as sparse matrices of species by reactions."""
        from scipy.sparse import csr_array  # slow to import

        if not self.n_reactions:
            return (csr_array((self.ideal.n_species, 0)),) * 2
        return csr_array(self.ideal.reactant_stoich_coeffs), csr_array(self.ideal.product_stoich_coeffs)

    @cached_property
    def n_reactions(self) -> int:
        return 0 if self.ideal.kinetics_model == "none" else self.ideal.n_reactions


def find_file(infile: str | os.PathLike[str]) -> Path:
    """A file by its path, or by its name on Cantera's search path."""
    path = Path(os.path.expanduser(infile))
    folders = [Path(folder) for folder in ct.get_data_directories()]
    for candidate in [path, *(folder / path for folder in folders)]:
        if candidate.is_file():
            return candidate
    nearby = [file.name for folder in folders for file in (folder / path.parent).glob("*.yaml")]
    raise InputError(f"Cannot find the mechanism file {str(infile)!r}.{suggestion(path.name, nearby)}")


@contextmanager
def _searching(folder: Path | None) -> Iterator[None]:
    """Let YAML text import files that lie beside its own file."""
    with _SEARCH_PATH_LOCK:
        before = ct.get_data_directories()
        if folder:
            ct.add_directory(folder)
        try:
            yield
        finally:  # Cantera cannot drop a folder from its path, so move it to the end
            for directory in reversed(before) if folder else ():
                ct.add_directory(directory)


def _load_text(text: str, path: Path | None, name: str | None, options: Mapping[str, Any]) -> ct.Solution:
    # A cubic phase is loaded as an ideal gas, because Cantera would refuse species that lack constants.
    marked = _CUBIC_PHASE.sub(lambda match: f"{match[1]}ideal-gas", text)
    if path and marked.encode() == path.read_bytes():
        return ct.Solution(path.resolve(), name or "", **options)
    with _searching(path.resolve().parent if path else None):
        # Here an empty name would also rename the phase.
        return ct.Solution(yaml=marked, name=name, **options) if name else ct.Solution(yaml=marked, **options)


def _phases_in(text: str) -> list[Mapping[str, Any]]:
    """The entries of the `phases` list, as written."""
    from ruamel.yaml import YAML, YAMLError  # slow to import, and needed only here

    section = re.search(r"^phases\s*:.*?(?=^[A-Za-z]|\Z)", text, re.MULTILINE | re.DOTALL)
    if section:  # parsing a whole mechanism in Python takes seconds
        with suppress(YAMLError):  # the section may use anchors from the rest
            return list(YAML(typ="safe").load(section[0])["phases"])
    with syntax_errors(text, "the mechanism"):
        return list(YAML(typ="safe").load(text)["phases"])


def _declared_model(text: str, phase_name: str) -> str | None:
    """The model that the text gives this phase, if it has any cubic phase."""
    if not _CUBIC_PHASE.search(text):
        return None
    return next(str(phase["thermo"]) for phase in _phases_in(text) if str(phase["name"]) == phase_name)


def _ideal_twin(phase: ct.Solution) -> ct.Solution:
    if phase.thermo_model == "ideal-gas":
        twin: ct.Solution = ct.Reservoir(phase, clone=True).phase  # Cantera's only way to clone a phase
        return twin
    reactions = phase.reactions() if phase.kinetics_model != "none" else []
    twin = ct.Solution(thermo="ideal-gas", kinetics="gas", species=phase.species(), reactions=reactions)
    twin.name, twin.TPX = phase.name, phase.TPX
    return twin


@contextmanager
def naming_the_line(
    infile: Any, name: str | None, yaml: str | None, arguments: Iterable[Any] = ()
) -> Iterator[None]:
    """Begin an InputError with its place in the file or text, unless it is about one of the `arguments`."""
    try:
        yield
    except InputError as error:
        if any(value is not None and canonical(str(value)) in canonical(str(error)) for value in arguments):
            raise
        from nonideal.phases.mechanism_lines import locate  # slow to import

        if isinstance(infile, str | os.PathLike):
            place = locate(str(error), read_text(find_file(infile)), str(infile), name)
        elif yaml is not None:
            place = locate(str(error), str(yaml).removeprefix("\ufeff"), "The mechanism", name)
        else:
            raise
        raise InputError(f"{place}: {error}") from None


def _refuse_misspelling(what: str, spelled: str, known: list[str]) -> None:
    """Unknown names are left to others, but a near miss of ours would drop constants unseen."""
    if spelled not in known and difflib.get_close_matches(spelled.lower(), known, cutoff=0.85):
        raise InputError(f"Unknown {what}.{suggestion(spelled, known)}")


def _read_block(phase: ct.Solution, check_species: bool) -> Mapping[str, Any]:
    """The phase's `real-gas` block, checked."""
    data, closures = phase.input_data, closure_names()
    for key in data:
        _refuse_misspelling(f"key {key!r} in the phase", key, ["real-gas"])
    block: Any = data.get("real-gas", {})
    check_block(block)
    if closure := block.get("closure"):
        _refuse_misspelling(f"closure {closure!r}", full_name(closure), closures)
    for species in phase.species() if check_species else ():
        listed: Any = species.input_data.get("equation-of-state", [])
        for entry in listed if isinstance(listed, list) else [listed]:
            what = f"model {entry['model']!r} in the equation-of-state of {species.name}"
            _refuse_misspelling(what, full_name(entry["model"]), closures)
    return block


def load_mechanism(infile: Any, name: str | None, yaml: str | None, parts: Mapping[str, Any]) -> Mechanism:
    """Load a file, YAML text, a `ct.Solution`, or the `species` and `reactions` in `parts`."""
    if sum([infile is not None, yaml is not None, "species" in parts]) != 1:
        raise InputError("Give one of a mechanism file, yaml= or species=.")
    if not isinstance(infile, str | os.PathLike | ct.Solution | None):
        raise InputError(f"The mechanism must be a file name or a cantera.Solution, not {infile!r}.")
    if "species" not in parts and (unused := [key for key in ("thermo", "reactions") if parts.get(key)]):
        raise InputError(
            f"{unused[0]}= goes with species=, and cannot change a mechanism that is loaded whole. "
            "The closure is chosen with eos=."
        )
    if not isinstance(name, str | None):
        raise InputError(f"The phase's name must be text, not {name!r}.")
    source = str(infile) if isinstance(infile, str | os.PathLike) else "the mechanism"
    text = ""
    try:
        if isinstance(infile, ct.Solution) or "species" in parts:
            defaults = {"thermo": "ideal-gas", **({"kinetics": "gas"} if parts.get("reactions") else {})}
            given = infile if isinstance(infile, ct.Solution) else ct.Solution(**{**defaults, **parts})
            model = given.thermo_model
            ideal = _ideal_twin(given) if given is infile or model in _NATIVE_CLOSURES else given
        else:
            path = None if infile is None else find_file(infile)
            text = read_text(path) if path else str(yaml).removeprefix("\ufeff")
            text = text.replace("\xa0", " ")  # pasted from a web page
            check_limits(text, source)
            if "phases" not in text:
                raise InputError(f"Cannot load {source}: it has no 'phases', so it is no Cantera YAML file.")
            ideal = given = _load_text(text, path, name, {**parts, "transport_model": None})
            model = _declared_model(text, ideal.name) or ideal.thermo_model
    except ct.CanteraError as error:
        if name and f"'name' = '{name}'" in str(error) and (infile or yaml):
            names = [str(phase["name"]) for phase in _phases_in(text)]
            hint = suggestion(name, names)
            raise InputError(f"{source} has no phase {name!r}, only {', '.join(names)}.{hint}") from None
        raise InputError(f"Cannot load {source}: {cantera_message(error)}") from None
    if model != "ideal-gas" and model not in _NATIVE_CLOSURES:
        raise InputError(
            f"The phase {ideal.name!r} of {source} is of type {model}. It must be a gas: "
            "ideal-gas, Redlich-Kwong or Peng-Robinson."
        )
    if not ideal.n_species:
        raise InputError(f"The phase {ideal.name!r} of {source} has no species.")
    if ideal.T < 0.01:  # Cantera starts a phase that it builds from species at 0.001 K
        ideal.TP = 300.0, ct.one_atm
    with naming_the_line(infile, name, yaml):
        spell_out_units(given.species(), ideal.species())
        block = _read_block(given, check_species="equation-of-state" in text)
    return Mechanism(ideal, block, _NATIVE_CLOSURES.get(model), source, text)
