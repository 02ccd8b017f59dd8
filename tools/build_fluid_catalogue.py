"""Write yaml_mechanisms/fluids.yaml from CoolProp, Cantera's data files and the `chemicals` package.

Run `python tools/build_fluid_catalogue.py`. It prints the worst error of each heat-capacity fit.
"""

import json
import math
import re
import textwrap
from collections.abc import Callable
from pathlib import Path

import cantera as ct
import chemicals
import CoolProp
import CoolProp.CoolProp as coolprop
import nasa9_fit
import numpy as np
from catalogue_species import ENTRIES, Entry
from ruamel.yaml import YAML

FOLDER = Path(__file__).resolve().parents[1] / "yaml_mechanisms"
R = ct.gas_constant / 1000  # J/(mol K)
NASA = {species.name: species for species in ct.Species.list_from_file("nasa_gas.yaml")}
GRI = {species.name: species for species in ct.Species.list_from_file("gri30.yaml")}
BIBLIOGRAPHY = (Path(CoolProp.__file__).parent / "CoolPropBibTeXLibrary.bib").read_text(encoding="utf-8")

HEADER = """\
description: |-
  The fluids that nonideal knows by name. Written by tools/build_fluid_catalogue.py: edit that, not this.

  Critical, triple and boiling points are those of the reference equations in CoolProp 8.1, or come from
  the tables of the `chemicals` package 1.5. The papers are cited as those two packages cite them.
  Helium's "triple point" is its lambda point.

  Each `thermo` note names the source of cp at low and at high temperature (the first fades into the
  second), and of h and s at 298.15 K. cp, its slope, h and s are continuous. The first of several
  ranges lies below the data and only continues them; cp stays bounded below it and above 6000 K.
    NASA: McBride, Gordon and Reno, NASA TM-4513 (1993), in Cantera's nasa_gas.yaml.
    Frolov: Eq. 35 of Frolov, Kuznetsov and Krueger (2009), doi:10.1134/S1990793109080090.
    TRC: Thermodynamics of Organic Compounds in the Gas State (1994), from `chemicals`.
    WebBook: NIST Chemistry WebBook, from `chemicals`.
  The reference pressure is 1 atm. As in Cantera's own files, entropies tabulated at 1 bar are used
  unshifted, which puts them 0.11 J/(mol K) high and keeps them equal to those of nasa_gas.yaml.

  Lennard-Jones parameters:
    GRI-Mech 3.0: Cantera's gri30.yaml.
    Poling: Poling, Prausnitz and O'Connell, The Properties of Gases and Liquids (2001), from `chemicals`.
    Chung: estimated from the critical point after Chung et al. (1984), as eps/k = Tc/1.2593 and
      sigma = 0.809 Vc^(1/3) / sqrt(1 - 0.2756 omega), with Vc in cm^3/mol.

phases:
- name: fluids
  thermo: ideal-gas
  species: all
  state: {T: 300.0, P: 1 atm, X: {N2: 1.0}}

species:
"""

# Tables of `chemicals` for the fluids that CoolProp lacks: critical point, ω, triple point, boiling point.
_ALKANE_TABLES = ("IUPAC", "YAWS", "WEBBOOK", "CRC_ORG")
CHEMICALS_TABLES = {
    "nC13H28": _ALKANE_TABLES,
    "nC14H30": _ALKANE_TABLES,
    "iC8H18": _ALKANE_TABLES,
    "C2H2": ("IUPAC", "YAWS", "WEBBOOK", None),  # sublimes at 1 atm
    "NO": ("MATTHEWS", "YAWS", "STAVELEY", "CRC_INORG"),
}
TABLE_TITLES = {
    "IUPAC": "IUPAC critical-property reviews",
    "MATTHEWS": "Mathews (1972)",
    "YAWS": "Yaws",
    "WEBBOOK": "NIST WebBook",
    "STAVELEY": "Staveley et al. (1981)",
    "CRC_ORG": "CRC Handbook",
    "CRC_INORG": "CRC Handbook",
}
# The rounded constants that are in common use for N2O; CoolProp has ω = 0.1613.
N2O_CONSTANTS = {"Tc": 309.52, "Pc": 7.245e6, "omega": 0.162}


def citation(key: str) -> str:
    record = re.search(rf"\{{{re.escape(key)},(.*?)\n\}}", BIBLIOGRAPHY, re.DOTALL)[1]
    fields = {
        name.lower(): re.sub(r'[{}]|\\["&]?', "", value)
        for name, value in re.findall(r"(\w+)\s*=\s*\{(.*)\}", record)
    }
    authors = [
        author.split(",")[0] if "," in author else re.split(r"[ .]", author.strip())[-1]
        for author in fields["author"].replace("de Reuck", "de_Reuck").split(" and ")
    ]
    who = (f"{authors[0]} et al." if len(authors) > 2 else " and ".join(authors)).replace("_", " ")
    where = f"doi:{fields['doi']}" if "doi" in fields else fields["title"]
    return f"{who} ({fields['year'][:4]}), {' '.join(where.split())}"


def constants_from_coolprop(entry: Entry) -> dict:
    fluid = json.loads(coolprop.get_fluid_param_string(entry.coolprop, "JSON"))[0]
    state = coolprop.AbstractState("HEOS", entry.coolprop)
    # The point that the paper states. For older equations the computed one is an artefact of the fit.
    critical = fluid["STATES"]["critical"]
    # Where the two agree, the computed density is the safer: some stated ones date from an older equation.
    agree = math.isclose(critical["p"], state.p_critical(), rel_tol=2e-5)
    constants = {
        "CAS": fluid["INFO"]["CAS"],
        "Tc": critical["T"],
        "Pc": critical["p"],
        "Vc": 1 / (state.rhomolar_critical() if agree else critical["rhomolar"]),
        "omega": state.acentric_factor(),
        "Tt": state.Ttriple(),
        "Tb": None,
        "source": citation(fluid["EOS"][0]["BibTeX_EOS"].split(",")[0]),
    }
    if state.trivial_keyed_output(coolprop.iP_triple) < ct.one_atm:
        state.update(coolprop.PQ_INPUTS, ct.one_atm, 0)
        constants["Tb"] = state.T()
    if entry.name == "N2O":
        constants |= N2O_CONSTANTS
        constants["source"] += "; acentric factor 0.162 for CoolProp's 0.1613"
    return constants


def constants_from_chemicals(entry: Entry) -> dict:
    critical, omega, triple, boiling = CHEMICALS_TABLES[entry.name]
    source = f"{TABLE_TITLES[critical]}; omega {TABLE_TITLES[omega]}; triple point {TABLE_TITLES[triple]}"
    return {
        "CAS": entry.cas,
        "Tc": chemicals.Tc(entry.cas, method=critical),
        "Pc": chemicals.Pc(entry.cas, method=critical),
        "Vc": chemicals.Vc(entry.cas, method=critical),
        "omega": chemicals.omega(entry.cas, method=omega),
        "Tt": round(chemicals.Tt(entry.cas, method=triple), 2),
        "Tb": boiling and chemicals.Tb(entry.cas, method=boiling),
        "source": source + (f"; boiling point {TABLE_TITLES[boiling]}" if boiling else ""),
    }


def cold_heat_capacity(entry: Entry) -> tuple[Callable[[float], float], float, str]:
    """cp/R at low temperature, the temperature up to which it is followed, and its source."""
    if entry.coolprop:
        state = coolprop.AbstractState("HEOS", entry.coolprop)
        state.specify_phase(coolprop.iphase_gas)

        def cp(T: float) -> float:
            state.update(coolprop.DmolarT_INPUTS, 1e-6, T)
            return state.cp0molar() / R

        return cp, state.Tmax(), "CoolProp"
    row = chemicals.heat_capacity.TRC_gas_data.loc[entry.cas]
    constants = [row[f"a{i}"] for i in range(8)]
    return lambda T: chemicals.TRCCp(T, *constants) / R, 300.0 if entry.nasa else 500.0, "TRC"


def hot_heat_capacity(entry: Entry) -> tuple[Callable[[float], float], str]:
    """cp/R at high temperature, and its source."""
    # NASA's n-pentane lies above the trend of its neighbours, and ends at 5000 K.
    if entry.nasa and entry.name != "nC5H12":
        thermo = NASA[entry.nasa].thermo
        return lambda T: thermo.cp(min(T, thermo.max_temp)) / ct.gas_constant + rise(thermo, T), "NASA"
    phase = YAML(typ="safe").load(FOLDER / "frolov-correlations.yaml")["phases"][0]
    alpha, beta, gamma, n = phase["correlations"]["heat-capacity-35"]["species"][entry.name]
    return lambda T: 4.184 * (alpha + beta * math.exp(-gamma / T**n)) / R, "Frolov"


def rise(thermo: ct.SpeciesThermo, T: float) -> float:
    """Growth of cp/R past the end of a NASA fit, along its last chord."""
    end = thermo.max_temp
    return max(T - end, 0) * (thermo.cp(end) - thermo.cp(end - 500)) / 500 / ct.gas_constant


def standard_state(entry: Entry, cas: str) -> tuple[float, float, str]:
    """h/R and s/R at 298.15 K, and their source."""
    if entry.nasa:
        thermo = NASA[entry.nasa].thermo
        return thermo.h(298.15) / ct.gas_constant, thermo.s(298.15) / ct.gas_constant, "NASA"
    return chemicals.Hfg(cas, method="WEBBOOK") / R, chemicals.S0g(cas, method="WEBBOOK") / R, "WebBook"


def thermo_lines(entry: Entry, constants: dict, atoms: int) -> list[str]:
    h, s, anchor = standard_state(entry, constants["CAS"])
    if atoms == 1:
        edges, coefficients = [1.0, nasa9_fit.T_MAX], np.array([[0, 0, 2.5, 0, 0, 0, 0]])
        note = "cp = 5R/2"
    else:
        cold, T_cold, cold_source = cold_heat_capacity(entry)
        hot, hot_source = hot_heat_capacity(entry)
        offset = cold(T_cold) / hot(T_cold) - 1

        def cp(T: float) -> float:
            if T_cold >= T:
                return cold(T)
            return hot(T) * (1 + offset * math.cos(math.pi / 2 * min(T / T_cold - 1, 1)) ** 2)

        edges, coefficients, error = nasa9_fit.fit(cp, min(200, math.floor(constants["Tt"])), T_cold)
        print(f"{entry.name:8} {len(coefficients)} ranges, error {error:.3%}, sources differ {offset:+.2%}")
        note = f"cp {cold_source} to {T_cold:g} K, then {hot_source}"
    lines = ["  thermo:", "    model: NASA9", f"    temperature-ranges: {edges}", "    data:"]
    for row in nasa9_fit.integrate(edges, coefficients, h, s):
        lines += wrapped(f"    - [{', '.join(number(x) for x in row)}]", 6)
    return [*lines, f"    note: {note}; h and s {anchor}"]


def transport_lines(entry: Entry, constants: dict, atoms: int) -> list[str]:
    cas, poling = constants["CAS"], chemicals.lennard_jones.POLING
    if entry.name.upper() in GRI:
        data = dict(GRI[entry.name.upper()].input_data["transport"]) | {"note": "GRI-Mech 3.0"}
    else:
        data = {"model": "gas", "geometry": "atom" if atoms == 1 else "nonlinear"}
        if poling in chemicals.Stockmayer_methods(CASRN=cas):
            depth = chemicals.Stockmayer(CASRN=cas, method=poling)
            diameter, note = chemicals.molecular_diameter(CASRN=cas, method=poling), "Poling"
        else:
            shape = 1 - 0.2756 * constants["omega"]
            depth = round(constants["Tc"] / 1.2593, 1)
            diameter, note = round(0.809 * (constants["Vc"] * 1e6) ** (1 / 3) / shape**0.5, 3), "Chung"
        data |= {"diameter": diameter, "well-depth": depth, "note": note}
    items = [f"{key}:\0{value if isinstance(value, str) else f'{value:.6g}'}" for key, value in data.items()]
    return wrapped(f"  transport: {{{', '.join(items)}}}".replace("Mech 3", "Mech\0003"), 4)


def number(x: float) -> str:
    """The shortest text that YAML 1.1 and 1.2 both read as this float."""
    text = repr(float(x) + 0.0)
    return text if "." in text else text.replace("e", ".0e")


def wrapped(line: str, indent: int) -> list[str]:
    """Fold a line at its spaces; a NUL stands for a space that must not be broken."""
    lines = textwrap.wrap(line, 110, subsequent_indent=" " * indent, break_on_hyphens=False)
    return [text.replace("\0", " ") for text in lines]


def quoted(name: str) -> str:
    return f'"{name}"' if name == "NO" or "," in name else name


def species_lines(entry: Entry) -> list[str]:
    constants = constants_from_coolprop(entry) if entry.coolprop else constants_from_chemicals(entry)
    elements = {symbol: int(n or 1) for symbol, n in re.findall(r"([A-Z][a-z]?)(\d*)", entry.formula)}
    atoms = sum(elements.values())
    names = ", ".join(quoted(name).replace(" ", "\0") for name in entry.names.split(";"))
    identity = f"names: [{names}], CAS:\0{constants['CAS']}"
    identity += f", coolprop:\0{entry.coolprop}" if entry.coolprop else ""
    identity += ", default-isomer:\0true" if entry.default_isomer else ""
    return [
        f"- name: {quoted(entry.name)}",
        f"  composition: {{{', '.join(f'{symbol}: {n}' for symbol, n in elements.items())}}}",
        *wrapped(f"  identity: {{{identity}}}", 4),
        "  critical-parameters:",
        f"    critical-temperature: {constants['Tc']:.7g} K",
        f"    critical-pressure: {constants['Pc'] / 1e6:.6g} MPa",
        f"    critical-molar-volume: {constants['Vc'] * 1e3:.6g} m^3/kmol",
        f"    acentric-factor: {constants['omega']:.5g}",
        *wrapped(f'    source: "{constants["source"]}"', 6),
        f"  triple-point-temperature: {constants['Tt']:.6g} K",
        *([f"  boiling-point-temperature: {round(constants['Tb'], 3):.6g} K"] if constants["Tb"] else []),
        *thermo_lines(entry, constants, atoms),
        *transport_lines(entry, constants, atoms),
    ]


if __name__ == "__main__":
    text = HEADER + "\n\n".join("\n".join(species_lines(entry)) for entry in ENTRIES) + "\n"
    (FOLDER / "fluids.yaml").write_text(text, encoding="utf-8")
