"""Fit the `virial` closure to CoolProp and write yaml_mechanisms/virial.yaml. Takes about 90 s.

Usage: python tools/fit_virial.py [OUTPUT]
"""

import sys
from itertools import combinations, product
from pathlib import Path

import cantera as ct
import CoolProp

from nonideal.data_files import DATA_DIRECTORY
from nonideal.files.output import write_text
from nonideal.fitting import pairs, pure
from nonideal.fitting.reference import ReferenceFluid
from nonideal.fitting.yaml_text import commented, flow_list, species_entry, to_yaml
from nonideal.models.virial import estimated_volume
from nonideal.models.virial_mixing import OMEGA_RANGE, clipped_omega
from nonideal.models.virial_series import VERSION

NONPOLAR = ["Ar", "CH4", "N2", "C2H6", "C2H4", "C3H8", "C6H6"]
NONPOLAR += ["nC4H10", "nC6H14", "nC8H18", "nC10H22", "nC12H26"]
HEAVY_ALKANES = ["nC7H16", "nC8H18", "nC9H20", "nC10H22", "nC11H24", "nC12H26"]
BY_TREND = ["nC13H28", "nC14H30"]
PAIRS = [
    *combinations(["N2", "O2", "Ar", "H2O", "CO2", "CO", "H2", "CH4"], 2),
    *product(["CH4", "N2", "CO2", "H2"], ["C2H6", "C3H8"]),
    *product(["CH4"], ["nC4H10", "iC4H10", "nC5H12"]),
    ("C2H6", "C3H8"),
    *product(["He"], ["N2", "O2", "CH4"]),
]
DESCRIPTION = f"""\
Constants of the `virial` closure. Written by tools/fit_virial.py: edit that, not this.

They are fitted to the reference equations and mixture models of CoolProp {CoolProp.__version__}, whose
key for each paper is given beside the entry. docs/virial.md has the method and the measured errors.
"""


def family(fluids: list[ReferenceFluid], omega_range: tuple[float, float]):
    members = [(fluid, estimated_volume(fluid.Tc, fluid.Pc, fluid.omega)) for fluid in fluids]
    return pure.fit_family(members, omega_range)


def by_trend(species: ct.Species, trend) -> dict:
    critical = species.input_data["critical-parameters"]
    units = ct.UnitSystem()
    Tc = units.convert_to(critical["critical-temperature"], "K")
    Pc = units.convert_to(critical["critical-pressure"], "Pa")
    omega = critical["acentric-factor"]
    note = "trend of the n-alkanes C7 to C12 in the acentric factor"
    return species_entry(Tc, estimated_volume(Tc, Pc, omega), trend[0] + omega * trend[1], note)


def pair_entry(names: tuple[str, str], first: pairs.Fitted, second: pairs.Fitted) -> dict:
    B, corrections = pairs.fit_pair(first, second)
    kind = "an estimate there" if pairs.is_estimate(first.fluid, second.fluid) else "fitted there"
    entry = {
        "species": flow_list(names),
        "B-scale": "1 m^3/kmol",
        "B-coefficients": flow_list(B),
        "corrections": flow_list(corrections),
    }
    return commented({"version": VERSION, **entry}, f"{pairs.pair_source(first.fluid, second.fluid)}, {kind}")


def main(output: Path) -> None:
    catalogue = {s.name: s for s in ct.Species.list_from_file(str(DATA_DIRECTORY / "fluids.yaml"))}
    keys = {name: species.input_data["identity"].get("coolprop") for name, species in catalogue.items()}
    fluids = {name: ReferenceFluid(key) for name, key in keys.items() if key}

    general = family([fluids[name] for name in NONPOLAR], OMEGA_RANGE)
    fitted, entries = {}, {}
    for name, fluid in fluids.items():
        prior = general[0] + clipped_omega(fluid.omega) * general[1]
        fitted[name] = pairs.Fitted(fluid, pure.fit_fluid(fluid, pure.goal_for(fluid), prior))
        entries[name] = species_entry(fluid.Tc, fluid.Vc, fitted[name].coefficients, fluid.source)
    trend = family([fluids[name] for name in HEAVY_ALKANES], (0.35, 0.7))
    entries |= {name: by_trend(catalogue[name], trend) for name in BY_TREND}

    listed = [pair_entry(names, *(fitted[name] for name in names)) for names in PAIRS]

    phases = [
        {
            "name": "virial",
            "thermo": "ideal-gas",
            "species": [{"fluids.yaml/species": flow_list(entries)}],
            "state": {"T": 300.0, "P": "1 atm", "X": "N2:1"},
            "real-gas": {
                "closure": "virial",
                "source": "virial",
                "citation": f"fitted to CoolProp {CoolProp.__version__}",
                "species": entries,
                "pairs": listed,
            },
        },
        {
            "name": "corresponding-states",
            "thermo": "ideal-gas",
            "species": [{"fluids.yaml/species": flow_list(["Ar"])}],
            "note": f"Other species take simple + omega * acentric, fitted to {', '.join(NONPOLAR)}.",
            "coefficients": {"simple": flow_list(general[0]), "acentric": flow_list(general[1])},
        },
    ]
    write_text(output, to_yaml({"description": DESCRIPTION, "phases": phases}))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else DATA_DIRECTORY / "virial.yaml")
