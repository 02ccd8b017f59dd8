"""The base of every case file's schema, and the field types that carry units.

    class Tank(Section):
        volume: Volume
        fill: Fraction = 0.8

    class BlowdownCase(Case):
        tank: Tank

    BlowdownCase.from_file("case.yaml").tank.volume      # m³

Text needs its unit. Python numbers, as in defaults and sweeps, are in the kind's unit (see `quantities`).
"""

import os
import re
from pathlib import Path
from typing import Annotated, Any, Literal, Self, get_args, get_origin

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    ValidationError,
    ValidationInfo,
    model_validator,
)

from nonideal.errors import InputError, suggestion
from nonideal.files import quantities
from nonideal.files.numbers import parse_number
from nonideal.files.quantities import Kind, parse_quantity
from nonideal.files.yaml_reader import Document, normal_key, parse_yaml, read_yaml

FORMAT = 1
_MOST_ERRORS_SHOWN = 5


class KeyedError(InputError):
    """For a section's validator to raise, so that the message points at the line of one of its keys."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


class Section(BaseModel):
    """A mapping in a case file. The field `compression_ratio` is the key `compression-ratio`, in any case."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, extra="forbid")

    @model_validator(mode="before")
    @classmethod
    def _match_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        names = {normal_key(name): name for name in cls.model_fields}
        matched = {}
        for key, value in data.items():
            name = names.get(normal_key(key))
            if name is None:
                hint = suggestion(normal_key(key), names) or f" The keys here are {', '.join(names)}."
                raise KeyedError(key, f"unknown key.{hint}")
            if name in matched:
                raise KeyedError(key, "given twice.")
            matched[name] = _match_choice(key, value, cls.model_fields[name].annotation)
        return matched


class Case(Section):
    """A whole case file."""

    format: int = FORMAT

    @model_validator(mode="before")
    @classmethod
    def _check_format(cls, data: Any) -> Any:
        # This runs before keys are matched: a newer format's unknown keys are not the cause to report.
        for key, value in data.items() if isinstance(data, dict) else []:
            if normal_key(key) == "format" and str(value) not in (f"{FORMAT}", f"{FORMAT}.0"):
                raise KeyedError(key, f"this version of nonideal reads format {FORMAT}, not {value}.")
        return data

    @classmethod
    def from_file(cls, path: str | os.PathLike[str]) -> Self:
        """Read and check a case file."""
        return cls._from_document(read_yaml(path), Path(path).parent)

    @classmethod
    def from_text(cls, text: str, origin: str = "the case") -> Self:
        """Read and check a case that is given as YAML text."""
        return cls._from_document(parse_yaml(text, origin), Path())

    @classmethod
    def _from_document(cls, document: Document, folder: Path) -> Self:
        if not isinstance(document.data, dict):
            raise InputError(f"{document.origin} holds no case: expected lines of the form 'key: value'.")
        try:
            return cls.model_validate(document.data, context={"folder": folder})
        except ValidationError as error:
            problems = [_describe(problem, document) for problem in error.errors()[:_MOST_ERRORS_SHOWN]]
            raise InputError("\n".join(problems)) from None


def measured(kind: Kind) -> BeforeValidator:
    """The validator for a field of this kind: `Annotated[float, measured(LENGTH.within(0.01, 2))]`."""
    return BeforeValidator(lambda value: parse_quantity(value, kind))


def _match_choice(key: str, value: Any, annotation: Any) -> Any:
    """The `Literal` choice that the value spells in any letter case; other values pass through."""
    if get_origin(annotation) is not Literal or not isinstance(value, str):
        return value
    choices = {normal_key(str(choice)): choice for choice in get_args(annotation)}
    if normal_key(value) not in choices:
        raise KeyedError(key, f"{value!r} is not one of {', '.join(choices)}.{suggestion(value, choices)}")
    return choices[normal_key(value)]


def _describe(problem: Any, document: Document) -> str:
    keys, cause = list(problem["loc"]), problem.get("ctx", {}).get("error")
    if isinstance(cause, KeyedError):
        keys.append(cause.key)
    if problem["input"] is None:
        message = "has no value."
    elif cause is not None:
        message = str(cause)
    elif problem["type"] == "missing":
        message = "this key is required."
    elif problem["type"] in ("model_type", "dict_type"):
        message = "expected indented lines of the form 'key: value'."
    else:
        message = f"{problem['msg'].removeprefix('Input ')}, not {problem['input']!r:.80}."
    name = ".".join(normal_key(str(key)) for key in keys)
    return ": ".join(part for part in [document.locate(keys), name, message] if part)


def _amounts(value: Any) -> dict[str, float]:
    if isinstance(value, str):
        # A comma between a digit and digits that end the entry is a decimal comma.
        entries = re.sub(r"(:\s*\d+,\d+)(?=[\s,;]|$)", lambda found: found[1].replace(",", "\0"), value)
        entries = re.sub(r"\s*:\s*", ":", entries)
        pairs = [entry.replace("\0", ",").rpartition(":") for entry in re.findall(r"[^\s,;]+", entries)]
        if len(pairs) == 1 and not pairs[0][1]:
            return {value.strip(): 1.0}
        if not all(name for name, _, _ in pairs) or len({name for name, _, _ in pairs}) < len(pairs):
            raise InputError(f"{value!r} is not a composition. Name each species once, like 'O2:1, N2:3.76'.")
        value = {name: amount for name, _, amount in pairs}
    if not isinstance(value, dict):
        raise InputError("write a composition like 'O2:1, N2:3.76'.")
    amounts = {name: parse_number(str(amount)) for name, amount in value.items()}
    if sum(amounts.values()) <= 0 or min(amounts.values()) < 0:
        raise InputError("amounts cannot be negative, and at least one must be positive.")
    return amounts


def _beside_case(name: str, info: ValidationInfo) -> str:
    beside = (info.context or {}).get("folder", Path()) / os.path.expanduser(name)
    return str(beside) if os.path.isfile(beside) else name


# "O2:1, N2:3.76", a mapping, or one species' name.
Composition = Annotated[dict[str, float], BeforeValidator(_amounts)]
# A file beside the case if there is one; otherwise the name as typed, for Cantera's search path.
FileName = Annotated[str, AfterValidator(_beside_case)]

PositiveNumber = Annotated[float, measured(quantities.NUMBER.within(1e-30, 1e30))]
Fraction = Annotated[float, measured(quantities.FRACTION)]
Length = Annotated[float, measured(quantities.LENGTH)]
Area = Annotated[float, measured(quantities.AREA)]
Volume = Annotated[float, measured(quantities.VOLUME)]
Mass = Annotated[float, measured(quantities.MASS)]
Time = Annotated[float, measured(quantities.TIME)]
Temperature = Annotated[float, measured(quantities.TEMPERATURE)]
Pressure = Annotated[float, measured(quantities.PRESSURE)]
Density = Annotated[float, measured(quantities.DENSITY)]
SpecificEnergy = Annotated[float, measured(quantities.SPECIFIC_ENERGY)]
MassFlow = Annotated[float, measured(quantities.MASS_FLOW)]
