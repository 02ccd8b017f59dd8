"""`nonideal table`: properties on a grid, or at the states in a CSV file."""

import re
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

from nonideal.cli.console import print_note, print_problem
from nonideal.cli.options import blame, expand_home, fluid_closure, mixture_closure, parse_closure
from nonideal.errors import InputError, suggestion
from nonideal.files import output
from nonideal.files import quantities as q
from nonideal.files.csv_reader import Table, read_csv
from nonideal.phases.fluid import Fluid
from nonideal.phases.mechanism import find_file
from nonideal.phases.solution import Solution

TABLE_FORMAT = 1
DEFAULT_PROPERTIES = "T,P,density,int_energy_mass,enthalpy_mass,entropy_mass,Z"
DEFAULT_POINTS = 50
_SUM_TOLERANCE = 0.01  # of a row's fractions

# Each state variable's kind, and the headers it may have in a file.
_VARIABLES = {
    "T": (q.TEMPERATURE, ("T", "temperature")),
    "P": (q.PRESSURE, ("P", "pressure")),
    "Q": (q.FRACTION, ("Q", "quality", "vapour fraction", "vapor fraction")),
    "density": (q.DENSITY, ("density", "density_mass", "rho", "D")),
    "int_energy_mass": (q.SPECIFIC_ENERGY, ("int_energy_mass", "internal energy", "u")),
    "enthalpy_mass": (q.SPECIFIC_ENERGY, ("enthalpy_mass", "enthalpy", "h")),
    "entropy_mass": (q.SPECIFIC_ENTROPY, ("entropy_mass", "entropy", "s")),
}
# The first pattern that a property's name matches gives its unit.
_UNITS = {
    "T": "K",
    "P": "Pa",
    "Z|Q|fugacity_coefficient": "-",
    "mean_molecular_weight": "kg/kmol",
    "sound_speed": "m/s",
    "isothermal_compressibility": "1/Pa",
    "thermal_expansion_coeff": "1/K",
    "joule_thomson_coefficient": "K/Pa",
    "density.*": "{}/m^3",
    "v|volume.*": "m^3/{}",
    "s|entropy.*|c[pv].*": "J/({} K)",
    "[uhg]|(int_energy|enthalpy|gibbs).*": "J/{}",
}


def _axis(name: str, example: str) -> Any:
    return typer.Option(name, metavar="RANGE", help=f"One value, or LOW:HIGH[:POINTS], as in {example!r}.")


def command(
    substance: Annotated[str, typer.Argument(help="A fluid's name, or a mechanism file (.yaml).")],
    T: Annotated[str | None, _axis("--T", "300:2000:100 K")] = None,
    P: Annotated[str | None, _axis("--P", "1:200 bar")] = None,
    Q: Annotated[str | None, _axis("--Q", "0:1:11")] = None,
    density: Annotated[str | None, _axis("--density", "1:100 kg/m^3")] = None,
    u: Annotated[str | None, _axis("--u", "0:2 MJ/kg")] = None,
    h: Annotated[str | None, _axis("--h", "0:2 MJ/kg")] = None,
    s: Annotated[str | None, _axis("--s", "6:8 kJ/(kg K)")] = None,
    states: Annotated[
        Path | None, typer.Option(metavar="CSV", help="A file of states, in place of a grid.")
    ] = None,
    X: Annotated[str | None, typer.Option("--X", help="Mole fractions, as in 'N2:0.79, O2:0.21'.")] = None,
    Y: Annotated[str | None, typer.Option("--Y", help="Mass fractions.")] = None,
    phase: Annotated[
        str | None, typer.Option(metavar="NAME", help="The phase in the mechanism file.")
    ] = None,
    eos: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help="The closure.  [default: coolprop for a fluid; the file's, or else virial]"
        ),
    ] = None,
    properties: Annotated[
        str, typer.Option(metavar="A,B,...", help="What to tabulate.")
    ] = DEFAULT_PROPERTIES,
    skip_failed: Annotated[
        bool, typer.Option("--skip-failed", help="Leave impossible states empty.")
    ] = False,
    out: Annotated[Path, typer.Option(metavar="FILE", help="A .csv or .npz file.")] = Path(
        "results/table/table.csv"
    ),
) -> None:
    """Tabulate properties over two state variables, or at the states in a CSV file. T is in K by default."""
    out = expand_home(out if out.suffix else out / "table.csv")
    if out.suffix.lower() not in (".csv", ".npz"):
        raise InputError(f"--out must be a .csv or .npz file, not {out}.")
    mechanism = find_file(substance) if substance.lower().endswith((".yaml", ".yml")) else None
    inputs = [states, mechanism]
    output.check_target(out, inputs)
    if not mechanism and (X or Y or phase):
        raise InputError(
            "--X, --Y and --phase go with a mechanism file, as in: nonideal table gri30.yaml --X N2:1"
        )
    eos = parse_closure(eos, mixture_closure if mechanism else fluid_closure)
    target = Solution(substance, phase, eos=eos) if mechanism else Fluid(substance, eos=eos)

    axes = {name: text for name, text in zip(_VARIABLES, (T, P, Q, density, u, h, s), strict=True) if text}
    if len(axes) != (0 if states else 2):
        raise InputError("Give two of --T, --P, --Q, --density, --u, --h and --s, or else --states alone.")
    table = read_csv(states) if states else None
    state = _grid(axes) if table is None else _read_states(table)
    composition = _composition(target, table, X, Y) if isinstance(target, Solution) else {}
    names = list(dict.fromkeys([*state, *re.findall(r"[^\s,;]+", properties)]))
    headers = {name: f"{name} [{_unit(name, target)}]" for name in names}

    results = target.evaluate(names, on_error="nan", **state, **composition)
    failed = results.pop("failed")
    if failed.any() and not skip_failed:
        _explain_first_failure(target, names, state | composition, failed, table)
    results |= {name: np.broadcast_to(values, failed.shape) for name, values in state.items()}
    if out.suffix.lower() == ".csv":
        output.write_csv(out, {headers[name]: results[name].ravel() for name in names}, inputs=inputs)
    else:
        about = {
            "format": TABLE_FORMAT,
            "substance": substance,
            "eos": target.eos,
            "columns": list(headers.values()),
        }
        with output.atomic_path(out, inputs=inputs) as temporary, temporary.open("wb") as file:
            np.savez(file, failed=failed, **about, **composition, **results)  # type: ignore[arg-type]
    skipped = f", of which {failed.sum():,} have no solution" if failed.any() else ""
    print_note(f"Wrote {failed.size:,} states under {target.eos}{skipped} to {out}")


def _unit(name: str, target: Any) -> str:
    for pattern, unit in _UNITS.items():
        if re.fullmatch(pattern, name):
            return unit.format("kmol" if name.endswith("_mole") else "kg")
    known = [known for known in dir(target) if any(re.fullmatch(pattern, known) for pattern in _UNITS)]
    hint = suggestion(name, known) or " Only bulk thermodynamic properties can, as density or cp_mass."
    raise InputError(f"--properties: {name!r} cannot be tabulated.{hint}")


def _grid(axes: dict[str, str]) -> dict[str, Any]:
    """The first variable runs down the rows of the grid, and the second along them."""
    values = []
    for name, text in axes.items():
        kind, default_unit = _VARIABLES[name][0], "K" if name == "T" else None
        with blame(f"The {kind.name} {text!r}"):
            if ":" in text:
                span = q.parse_range(text, kind, default_unit=default_unit)
                values.append(np.linspace(span.low, span.high, span.count or DEFAULT_POINTS))
            else:
                values.append(np.array([q.parse_quantity(text, kind, default_unit=default_unit)]))
    q.check_grid_size(*map(len, values))
    return dict(zip(axes, np.ix_(*values), strict=True))


def _read_states(table: Table) -> dict[str, Any]:
    present = [name for name, (_, headers) in _VARIABLES.items() if table.has(*headers)]
    if len(present) != 2:
        raise InputError(
            f"{table.origin} must have columns for exactly two of {', '.join(_VARIABLES)}, with units as in "
            f"'P [bar]'. It has {', '.join(present) or 'none'}."
        )
    return {name: table.column(_VARIABLES[name][0], *_VARIABLES[name][1]) for name in present}


def _composition(gas: Solution, table: Table | None, X: str | None, Y: str | None) -> dict[str, Any]:
    """From --X or --Y, or from columns such as X_N2 and X_O2."""
    found: dict[str, Any] = {kind: text for kind, text in (("X", X), ("Y", Y)) if text}
    if table and (columns := _read_fractions(gas, table)):
        if found:
            raise InputError(f"The composition is given both in {table.origin} and as an option.")
        found = columns
    if not found and gas.n_species > 1:
        raise InputError(
            "Give the composition with --X or --Y, or in columns such as X_N2 of the --states file."
        )
    return found


def _read_fractions(gas: Solution, table: Table) -> dict[str, Any]:
    found: dict[str, Any] = {}
    seen = set()
    for header in table.names:
        if match := re.fullmatch(r"([XY])[_ :](.+)", header, re.IGNORECASE):
            with blame(table.origin):
                kind, k = match[1].upper(), gas.species_index(match[2])
            if (kind, k) in seen:
                raise InputError(f"{table.origin}: more than one column gives {kind} of {match[2]}.")
            seen.add((kind, k))
            rows = found.setdefault(kind, np.zeros((len(table.rows), gas.n_species)))
            rows[:, k] = table.column(q.FRACTION.within(-1e-6, 1), header)
    for kind, rows in found.items():
        # A mistyped header would otherwise drop its species without a sign.
        totals = rows.sum(axis=1)
        if (off := np.flatnonzero((abs(totals - 1) > _SUM_TOLERANCE) & (totals > 0))).size:
            print_problem(
                "Warning",
                f"{table.origin}, line {table.rows[off[0]][0]}: the columns {kind}_... sum to "
                f"{totals[off[0]]:.4g}, and are scaled to 1. Check that each species' header starts so.",
            )
    return found


def _explain_first_failure(
    target: Any, names: list[str], state: dict[str, Any], failed: Any, table: Table | None
) -> None:
    index = np.unravel_index(failed.argmax(), failed.shape)
    one = {
        name: np.broadcast_to(values, failed.shape + values.shape[failed.ndim :])[index]
        for name, values in state.items()
        if not isinstance(values, str)
    }
    try:
        target.evaluate(names, **state | one)
    except ValueError as error:
        place = f"{table.origin}, line {table.rows[index[0]][0]}: " if table else ""
        advice = f"{failed.sum():,} of {failed.size:,} states fail; --skip-failed leaves them empty."
        raise type(error)(f"{place}{error} {advice}") from None
