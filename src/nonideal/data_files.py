"""Where the shipped YAML files are, and how Cantera comes to find them by bare name."""

from pathlib import Path

import cantera as ct

_PACKAGE = Path(__file__).resolve().parent
_IN_WHEEL = _PACKAGE / "yaml_mechanisms"
DATA_DIRECTORY = _IN_WHEEL if _IN_WHEEL.is_dir() else _PACKAGE.parents[1] / "yaml_mechanisms"


def add_to_cantera_search_path() -> None:
    """Put our folder last on Cantera's search path, so that it never hides a user's file."""
    # Cantera puts each added folder first.
    for directory in [str(DATA_DIRECTORY), *reversed(ct.get_data_directories())]:
        ct.add_directory(directory)
