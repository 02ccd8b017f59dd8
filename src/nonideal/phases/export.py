"""Write a `Solution` as one self-contained YAML file."""

import contextlib
import io
import os
from collections.abc import Mapping
from importlib import metadata
from pathlib import Path
from typing import TYPE_CHECKING, Any

import cantera as ct

from nonideal.errors import InputError, warn_caller
from nonideal.files import output
from nonideal.phases.export_constants import critical_parameters, native_entries, real_gas_block
from nonideal.phases.mechanism import find_file
from nonideal.species.entries import cantera_message
from nonideal.species.own_data import NATIVE_MODELS
from nonideal.thermo.structs import TP

if TYPE_CHECKING:
    from nonideal.phases.solution import Solution

__all__ = ["is_native", "write_yaml"]

# Their bare numbers are in the source file's units, which are lost, so they are written afresh.
_REPLACED_KEYS = ("equation-of-state", "critical-parameters", "units")


def is_native(gas: "Solution") -> bool:
    """Whether Cantera has this closure with these constants, so that it runs the file as a real gas."""
    return gas.eos in NATIVE_MODELS and not _beyond_cantera(gas)


def write_yaml(gas: "Solution", filename: str | os.PathLike[str] | None = None) -> str | None:
    """Write the species, constants, reactions and state, or return the text if no file is named."""
    if filename is not None and not (isinstance(filename, str | os.PathLike) and os.fspath(filename)):
        raise InputError(f"write_yaml needs a file name, not {filename!r}.")
    path = None if filename is None else Path(os.path.expanduser(filename))
    inputs = []
    with contextlib.suppress(InputError):
        inputs.append(find_file(gas.source))
    if path:
        output.check_target(path, inputs)
    if species := _beyond_cantera(gas):
        warn_caller(
            f"Cantera's {gas.eos} cannot express the α(T) of {', '.join(species)}. The file is in nonideal's "
            "schema, and plain Cantera would load it as an ideal gas.",
            UserWarning,
        )
    if (gas._multipliers != 1).any():
        warn_caller("Rate multipliers have no place in a YAML file, and are not written.", UserWarning)

    document = _document(gas)
    if is_native(gas):
        _check_state_in_cantera(gas, document)
    else:
        _check_state_here(gas)
    text = _as_text(document)
    if path is None:
        return text
    output.write_text(path, text, inputs=inputs)
    return None


def _check_state_here(gas: "Solution") -> None:
    """The file holds T and P, which do not single out a metastable or unstable density."""
    probe = gas._mixture.copy()
    if probe.flash(TP, gas.T, gas.P) or abs(probe.state.rho / gas.density_mole - 1) > 1e-6:
        warn_caller(
            f"The file holds T and P, at which {gas.density_mass:.6g} kg/m³ is not the stable density. Set "
            "the state again after loading it.",
            UserWarning,
        )


def _beyond_cantera(gas: "Solution") -> list[str]:
    components = gas._parameters.components if gas.eos in NATIVE_MODELS else ()
    return [one.name for one in components if one.entry.keys() & {"aznar-alpha", "alpha-temperature"}]


def _document(gas: "Solution") -> dict[str, Any]:
    """Cantera gives species and reactions in SI units with kmol, the default for a file."""
    parameters, native = gas._parameters, is_native(gas)
    with gas._mechanism.lock:
        species = [one.input_data for one in gas.species()]
        reactions = [one.input_data for one in gas.reactions()] if gas.n_reactions else []
    origins = [_origin(data, parameters.sources[data["name"]]) for data in species]
    species = [{key: data[key] for key in data if key not in _REPLACED_KEYS} for data in species]
    for data, component, origin in zip(species, parameters.components, origins, strict=True):
        data["critical-parameters"] = {**critical_parameters(component), "source": origin}
    phase = _phase(gas, NATIVE_MODELS[gas.eos] if native else "ideal-gas")
    if native:
        for data, entry in zip(species, native_entries(parameters), strict=True):
            data["equation-of-state"] = entry
    else:
        phase["real-gas"] = real_gas_block(parameters)

    description = f"{output.one_line(Path(gas.source).name)} under the {gas.eos} equation of state."
    if not native and gas.eos != "ideal":
        description += " Load it with nonideal.Solution: plain Cantera takes it for an ideal gas."
    document = {
        "description": description,
        "generator": f"nonideal {metadata.version('nonideal')}",
        "cantera-version": ct.__version__,
        "phases": [phase],
        "elements": _custom_elements(gas),
        "species": species,
        "reactions": reactions,
    }
    return {key: value for key, value in document.items() if value}


def _origin(data: Mapping[str, Any], origin: str) -> str:
    """Where a species' constants came from, with what its file said of them."""
    earlier = data.get("critical-parameters", {}).get("source")
    is_from_file = "the mechanism's" in origin or "real-gas block" in origin
    return f"{origin} ({earlier})" if is_from_file and earlier and str(earlier) not in origin else origin


def _phase(gas: "Solution", model: str) -> dict[str, Any]:
    phase = {
        "name": gas.name or "gas",
        "thermo": model,
        "elements": gas.element_names,
        "species": gas.species_names,
    }
    if gas.n_reactions:
        phase |= {"kinetics": "gas", "skip-undeclared-third-bodies": True}
        with gas._mechanism.lock:
            given = gas._mechanism.ideal.input_data
        phase |= {key: given[key] for key in ["explicit-third-body-duplicates"] if key in given}
    if all(species.transport for species in gas.species()):
        phase["transport"] = "ionized-gas" if gas.charges.any() else "mixture-averaged"
    fractions = {name: float(x) for name, x in zip(gas.species_names, gas.X, strict=True) if x}
    return phase | {"state": {"T": gas.T, "P": gas.P, "X": fractions}}


def _custom_elements(gas: "Solution") -> list[dict[str, Any]]:
    def standard_weight(symbol: str) -> float | None:
        with contextlib.suppress(ct.CanteraError):
            return float(ct.Element(symbol).weight)
        return None

    weights = dict(zip(gas.element_names, gas.atomic_weights.tolist(), strict=True))
    return [
        {"symbol": symbol, "atomic-weight": weight}
        for symbol, weight in weights.items()
        if weight != standard_weight(symbol)
    ]


def _check_state_in_cantera(gas: "Solution", document: dict[str, Any]) -> None:
    """Cantera's choice of density root depends on its earlier state, and may fail. The file must load."""
    phase = document["phases"][0]
    present = phase["state"]["X"]
    trial = {key: document[key] for key in document.keys() & {"elements"}}
    trial["phases"] = [{key: phase[key] for key in ("name", "thermo", "elements", "state")}]
    trial["species"] = [_among(data, present) for data in document["species"] if data["name"] in present]
    try:
        density = ct.ThermoPhase(yaml=_as_text(trial)).density
    except ct.CanteraError as error:
        cause = cantera_message(error).splitlines()[0]
        warn_caller(
            f"Cantera cannot set this state ({cause}), so the file's is a thin gas at 1 Pa.", UserWarning
        )
        phase["state"]["P"] = 1.0
        return
    if abs(density / gas.density_mass - 1) > 1e-3:
        warn_caller(
            f"At the file's T and P, Cantera takes the root of density {density:.6g} kg/m³. For the stable "
            f"one, set TD = {gas.T:.8g}, {gas.density_mass:.8g} after loading.",
            UserWarning,
        )


def _among(species: Mapping[str, Any], names: Mapping[str, float]) -> dict[str, Any]:
    entry = species["equation-of-state"]
    partners = {name: a for name, a in entry.get("binary-a", {}).items() if name in names}
    return {**species, "equation-of-state": {**entry, "binary-a": partners}}


def _as_text(document: Mapping[str, Any]) -> str:
    """Each number in the fewest digits that give it back exactly, which Cantera's writer does not offer."""
    from ruamel.yaml import YAML  # slow to import
    from ruamel.yaml.representer import SafeRepresenter

    class Layout(SafeRepresenter):
        def ignore_aliases(self, data: Any) -> bool:
            return True

        def mapping(self, data: dict[str, Any]) -> Any:
            is_short = len(data) < 8 and not any(isinstance(item, dict | list) for item in data.values())
            flow = is_short and len(str(data)) < 100
            return self.represent_mapping("tag:yaml.org,2002:map", data, flow_style=flow)

    Layout.add_multi_representer(dict, Layout.mapping)  # Cantera's AnyMap is a dict
    Layout.add_representer(dict, Layout.mapping)
    yaml = YAML(typ="safe", pure=True)
    yaml.Representer, yaml.default_flow_style, yaml.width = Layout, None, 200
    yaml.representer.sort_base_mapping_type_on_output = False
    text = io.StringIO()
    yaml.dump(document, text)
    return text.getvalue()
