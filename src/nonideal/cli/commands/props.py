"""`nonideal props`: one state of a pure fluid under several closures, side by side."""

import contextlib
from pathlib import Path
from typing import Annotated, Any

import typer

from nonideal.cli.console import Line, print_problem, print_side_by_side
from nonideal.cli.options import blame, fluid_closure, parse_closures
from nonideal.cli.results import ResultFolder
from nonideal.errors import InputError, NonidealError, StateError
from nonideal.files import quantities
from nonideal.files.quantities import parse_quantity
from nonideal.phases.fluid import Fluid
from nonideal.phases.fluid_state import FLUID_PAIRS

_KINDS = {
    "T": quantities.TEMPERATURE,
    "P": quantities.PRESSURE.within(1e-20, quantities.PRESSURE.highest),
    "Q": quantities.FRACTION,
    "D": quantities.DENSITY.within(1e-25, quantities.DENSITY.highest),
    "H": quantities.SPECIFIC_ENERGY,
    "U": quantities.SPECIFIC_ENERGY,
    "S": quantities.SPECIFIC_ENTROPY,
}
# The pair that two options make.
_PAIRS = {frozenset(pair.replace("V", "D")): pair for pair in reversed(FLUID_PAIRS)}

_LINES = [
    Line("phase_of_matter", "Phase"),
    Line("T", "Temperature", "K", format=".3f"),
    Line("P", "Pressure", "MPa", 1e-6, "#.6g"),
    Line("Q", "Vapour fraction"),
    Line("density", "Density", "kg/m³", format="#.6g"),
    Line("Z", "Compressibility Z", format="#.5g"),
    Line("enthalpy_mass", "Enthalpy", "kJ/kg", 1e-3, "z.2f"),
    Line("int_energy_mass", "Internal energy", "kJ/kg", 1e-3, "z.2f"),
    Line("entropy_mass", "Entropy", "kJ/(kg K)", 1e-3, "z.4f"),
    Line("cp_mass", "cp", "kJ/(kg K)", 1e-3, ".4f"),
    Line("cv_mass", "cv", "kJ/(kg K)", 1e-3, ".4f"),
    Line("sound_speed", "Speed of sound", "m/s", format=".1f"),
    Line("fugacity_coefficient", "Fugacity coefficient", format="#.5g"),
    Line("viscosity", "Viscosity", "µPa s", 1e6, "#.4g"),
    Line("thermal_conductivity", "Thermal conductivity", "mW/(m K)", 1e3, "#.4g"),
    Line("surface_tension", "Surface tension", "mN/m", 1e3, "#.4g"),
    Line("latent_heat", "Latent heat", "kJ/kg", 1e-3, ".2f"),
]
_SATURATED_ONLY = ("surface_tension", "latent_heat")


def _option(letter: str, meaning: str) -> Any:
    text = f'{meaning}, as in "{_KINDS[letter].example}".'
    return typer.Option(f"--{letter}", f"--{letter.lower()}", metavar="VALUE", help=text)


def command(
    fluid: Annotated[str, typer.Argument(help="A name, formula or CAS number.")],
    T: Annotated[str | None, _option("T", "Temperature")] = None,
    P: Annotated[str | None, _option("P", "Pressure")] = None,
    Q: Annotated[str | None, _option("Q", "Vapour fraction from 0 to 1")] = None,
    D: Annotated[str | None, _option("D", "Density")] = None,
    H: Annotated[str | None, _option("H", "Enthalpy on Cantera's reference")] = None,
    U: Annotated[str | None, _option("U", "Internal energy on Cantera's reference")] = None,
    S: Annotated[str | None, _option("S", "Entropy on Cantera's reference")] = None,
    eos: Annotated[
        str | None,
        typer.Option(
            "--eos",
            metavar="A,B,...",
            help="The closures to compare. CLOSURE:SOURCE takes a paper's constants.  [default: coolprop]",
        ),
    ] = None,
    branch: Annotated[
        str, typer.Option(metavar="ROOT", help="stable, or vapour or liquid even if metastable.")
    ] = "stable",
    out: Annotated[
        Path | None, typer.Option("--out", metavar="DIR", help="Also write summary.json here.")
    ] = None,
) -> None:
    """Print one state of a pure fluid, given by two of T, P, Q, D, H, U and S."""
    typed = {
        letter: text for letter, text in zip(_KINDS, (T, P, Q, D, H, U, S), strict=True) if text is not None
    }
    pair, values = _read_state(typed)
    fluids = _fluids(fluid, eos)
    folder = ResultFolder("props", out) if out else None
    results, refusals = {}, []
    for label, one in fluids.items():
        try:
            with blame("--branch"):
                one.branch = branch
            setattr(one, pair, values)
            results[label] = _properties(one, saturated="Q" in pair or 0 < one.Q < 1)
        except StateError as error:
            results[label] = {"phase_of_matter": "no state"}
            refusals.append(str(error))
    if len(refusals) == len(fluids):
        raise StateError("\n".join(refusals))
    name = next(iter(fluids.values())).name
    state = ", ".join(f"{letter} = {text}" for letter, text in typed.items())
    print_side_by_side(f"{name} at {state}", _LINES, results)
    for refusal in refusals:
        print_problem("Warning", refusal)
    if folder:
        folder.write_summary(results, fluid=name)
        folder.announce()


def _read_state(typed: dict[str, str]) -> tuple[str, tuple[float, ...]]:
    if len(typed) != 2:
        options = ", ".join(f"--{letter}" for letter in _KINDS)
        raise InputError(f'A state needs exactly two of {options}, as in --T "20 degC" --P "1 atm".')
    pair = _PAIRS.get(frozenset(typed))
    if pair is None:
        first, second = typed
        partners = [f"--{letter}" for letter in _KINDS if frozenset((first, letter)) in _PAIRS]
        raise InputError(
            f"--{first} and --{second} are not a state pair. --{first} goes with {', '.join(partners)}."
        )
    values = {}
    for letter, text in typed.items():
        with blame(f"--{letter}"):
            values[letter] = parse_quantity(text, _KINDS[letter])
    return pair, tuple(1 / values["D"] if letter == "V" else values[letter] for letter in pair)


def _fluids(name: str, closures: str | None) -> dict[str, Fluid]:
    """A fluid for each item of --eos, by the heading of its column."""
    if closures is None:
        fluid = Fluid(name)
        return {fluid.eos: fluid}
    items = {label: label.partition(":") for label in parse_closures(closures, _label)}
    return {label: Fluid(name, eos=eos, source=source or None) for label, (eos, _, source) in items.items()}


def _label(word: str) -> str:
    eos, _, source = word.partition(":")
    return fluid_closure(eos) + (f":{source.lower()}" if source else "")


def _properties(fluid: Fluid, saturated: bool) -> dict[str, Any]:
    """Those of the table's lines that this state has, in SI units."""
    values = {}
    for key in (line.key for line in _LINES if saturated or line.key not in _SATURATED_ONLY):
        with contextlib.suppress(NonidealError):
            values[key] = getattr(fluid.saturation(T=fluid.T) if key == "latent_heat" else fluid, key)
    return values
