"""`nonideal fit`: the `virial` closure for one more species."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import numpy as np
import typer

from nonideal.cli.console import print_note, print_table
from nonideal.cli.options import blame, expand_home
from nonideal.errors import InputError
from nonideal.files.output import check_target
from nonideal.files.quantities import FRACTION, parse_quantity

if TYPE_CHECKING:  # fitting loads CoolProp, which --help should not wait for
    from nonideal.fitting.measured import Surface
    from nonideal.fitting.target import Target


def command(
    species: Annotated[
        str, typer.Argument(help="A fluid of CoolProp or of the catalogue, or a species of --mechanism.")
    ],
    data: Annotated[
        Path | None, typer.Option(metavar="CSV", help="Fit to these p-v-T points instead of CoolProp.")
    ] = None,
    uncertainty: Annotated[
        str, typer.Option(help="The relative uncertainty of the points' densities.")
    ] = "0.1 %",
    mechanism: Annotated[
        str | None, typer.Option(metavar="FILE", help="Write a copy of this mechanism that carries the fit.")
    ] = None,
    phase: Annotated[
        str | None, typer.Option(metavar="NAME", help="Its phase.  [default: the first]")
    ] = None,
    coolprop: Annotated[
        str | None, typer.Option(metavar="NAME", help="CoolProp's name for the species, if that differs.")
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The YAML file to write.  [default: <species>-virial.yaml]"),
    ] = None,
) -> None:
    """Fit the virial closure to a CoolProp fluid or to your own p-v-T data, and write a file for ni.Solution.

    The CSV file has the columns T, P, and one of density, volume or Z, with units in the header:
    "T [K], P [MPa], density [kg/m3]". Density and volume may be per mass or per mole.
    """
    from nonideal.fitting.target import in_mechanism, standing_alone

    if data and coolprop:
        raise InputError("Give --data or --coolprop, not both.")
    if phase and not mechanism:
        raise InputError("--phase needs --mechanism.")
    with blame("--uncertainty"):
        relative = parse_quantity(uncertainty, FRACTION.within(1e-5, 0.05))
    target = in_mechanism(species, mechanism, phase) if mechanism else standing_alone(species)
    file_name = re.sub(r"[^\w-]+", "_", target.component.name) + "-virial.yaml"
    out = expand_home(out or Path(file_name))
    if out.suffix.lower() not in (".yaml", ".yml"):
        if out.suffix and not out.is_dir():
            raise InputError(f"--out must be a .yaml file or a folder, not {out}.")
        out /= file_name
    check_target(out, [data, target.source])

    surface, note = _fit_data(target, data, relative) if data else _fit_coolprop(target, coolprop)
    target.write(out, surface, note, data)
    print_note(f"Wrote {out}. Load it with ni.Solution({str(out)!r}, {target.phase!r}).")


def _fit_coolprop(target: "Target", name: str | None) -> tuple["Surface", str]:
    from nonideal.fitting import pure
    from nonideal.fitting.measured import Surface

    fluid = target.reference(name)
    coefficients = pure.fit_fluid(fluid, pure.goal_for(fluid), target.surface.coefficients)
    errors = pure.unseen_errors(fluid, coefficients)
    print_table(
        f"{fluid.name}: worst errors, to 30 MPa and ρc/2",
        ["States that were not fitted", "Density, %", "cp, %"],
        [[region, *(f"{100 * error:.3g}" for error in worst)] for region, worst in errors.items()],
    )
    return Surface(fluid.Tc, fluid.Vc, coefficients), f"fitted to CoolProp's {fluid.name}, {fluid.source}"


def _fit_data(target: "Target", path: Path, uncertainty: float) -> tuple["Surface", str]:
    from nonideal.fitting import measured, points_file

    points, prior = points_file.read_points(path, target.component.molecular_weight), target.surface
    with blame(path):
        measured.check_points(points, prior)
    surface = measured.fit_points(points, prior, uncertainty)
    errors = {
        "before the fit": prior.density_errors(points),
        "after the fit": surface.density_errors(points),
        "when left out of the fit": measured.cross_validated_errors(points, prior, uncertainty),
    }
    print_table(
        f"{target.component.name}: errors in density",
        [f"{len(points.T)} points", "RMS, %", "Worst, %", "At point"],
        [
            [
                label,
                f"{100 * np.sqrt(np.mean(e**2)):.3g}",
                f"{100 * abs(e).max():.3g}",
                f"{abs(e).argmax() + 1}",
            ]
            for label, e in errors.items()
        ],
    )
    span = f"{points.T.min():.5g} to {points.T.max():.5g} K, up to {points.P.max() / 1e6:.4g} MPa"
    print_note(f"The points cover {span}. Outside that, the fit tends to the constants it started from.")
    return surface, f"fitted to {path.name}: {span}"
