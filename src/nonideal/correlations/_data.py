"""Reading the correlations' constants, and the names of the fluids they are for."""

from functools import cache
from typing import Any

import cantera as ct

from nonideal.data_files import DATA_DIRECTORY
from nonideal.errors import InputError, suggestion


@cache
def constants_in(file_name: str) -> dict[str, Any]:
    """The `correlations` block of a shipped file."""
    phase: dict[str, Any] = dict(ct.ThermoPhase(str(DATA_DIRECTORY / file_name)).input_data)
    return phase["correlations"]


def convert(quantity: str, unit: str) -> float:
    """The value of a Cantera unit string such as "7251 kPa" in another unit."""
    return float(ct.UnitSystem().convert_to(quantity, unit))


@cache
def catalogue() -> dict[str, dict[str, Any]]:
    """The entries of fluids.yaml by name."""
    return {
        s.name: dict(s.input_data) for s in ct.Species.list_from_file(str(DATA_DIRECTORY / "fluids.yaml"))
    }


@cache
def _catalogue_names() -> dict[str, str]:
    names: dict[str, str] = {}
    for name, entry in catalogue().items():
        identity = entry["identity"]
        aliases = [name, identity["CAS"], identity.get("coolprop", name), *identity["names"]]
        if identity.get("default-isomer"):
            atoms = sorted(entry["composition"].items())
            aliases.append("".join(symbol + (f"{n:g}" if n > 1 else "") for symbol, n in atoms))
        names |= {alias.lower(): name for alias in aliases}
    return names


def catalogue_name(species: str) -> str:
    """The catalogue's name for a name, formula or CAS number in any letter case."""
    if not isinstance(species, str):
        raise InputError(f"The species must be given by name, not as {species!r}.")
    names = _catalogue_names()
    try:
        return names[species.strip().lower()]
    except KeyError:
        raise InputError(f"Unknown species {species!r}.{suggestion(species, names)}") from None
