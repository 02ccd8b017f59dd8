"""Writers that leave either the whole new file or the old one, and never replace an input."""

import csv
import json
import math
import os
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from nonideal.errors import InputError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

__all__ = ["atomic_path", "check_target", "one_line", "write_csv", "write_figure", "write_json", "write_text"]

PathLike = str | os.PathLike[str]
Inputs = Iterable[PathLike | None]

_FORMULA_STARTS = ("=", "+", "-", "@")


def check_target(path: PathLike, inputs: Inputs = ()) -> None:
    """Refuse a path that is one of the inputs (under any name), or is there but is not a regular file."""
    if not os.path.exists(path):
        return
    if not os.path.isfile(path):
        raise InputError(f"{path} is not a regular file, so it cannot be written. Choose another name.")
    if any(source and os.path.exists(source) and os.path.samefile(path, source) for source in inputs):
        raise InputError(f"{path} is an input of this run and will not be overwritten. Choose another name.")


@contextmanager
def atomic_path(path: PathLike, *, inputs: Inputs = ()) -> Iterator[Path]:
    """A temporary path with the same suffix, which becomes `path` if the block ends without an error."""
    check_target(path, inputs)
    target = Path(path).resolve()
    temporary = target.with_name(f".{uuid.uuid4().hex}{target.suffix}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        temporary.touch()
    except OSError as error:
        raise InputError(f"{path} cannot be written ({error.strerror}).") from None
    try:
        yield temporary
        if target.exists():
            temporary.chmod(target.stat().st_mode)
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)


def write_text(path: PathLike, text: str, *, inputs: Inputs = ()) -> None:
    """Write text as UTF-8."""
    with atomic_path(path, inputs=inputs) as temporary:
        temporary.write_text(text, encoding="utf-8", newline="\n")


def write_json(path: PathLike, data: Any, *, inputs: Inputs = ()) -> None:
    """Write strict JSON. NumPy values and paths are converted, and NaN becomes null."""
    write_text(path, json.dumps(_plain(data), indent=2, allow_nan=False) + "\n", inputs=inputs)


def write_csv(path: PathLike, columns: Mapping[str, Iterable[Any]], *, inputs: Inputs = ()) -> None:
    """Write columns of equal length under headers such as "pressure [Pa]". None and NaN are left empty."""
    with (
        atomic_path(path, inputs=inputs) as temporary,
        temporary.open("w", encoding="utf-8", newline="") as file,
    ):
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(map(_cell, columns))
        writer.writerows(map(_cell, row) for row in zip(*columns.values(), strict=True))


def write_figure(path: PathLike, figure: "Figure", *, inputs: Inputs = ()) -> None:
    """Save a Matplotlib figure in the format that the suffix names."""
    with atomic_path(path, inputs=inputs) as temporary:
        figure.savefig(temporary, format=temporary.suffix[1:] or "png", dpi=150)


def one_line(text: str) -> str:
    """Users' text for a comment or a header field, where a line break would start a new record."""
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def _cell(value: Any) -> Any:
    if isinstance(value, str):
        # The apostrophe keeps a spreadsheet from running the text as a formula.
        return "'" + value if value.lstrip().startswith(_FORMULA_STARTS) else value
    return _plain(value)


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return os.fspath(value) if isinstance(value, os.PathLike) else value
