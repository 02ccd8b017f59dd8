"""Which fluids the catalogue holds and what they are called. See build_fluid_catalogue.py."""

from typing import NamedTuple


class Entry(NamedTuple):
    name: str
    formula: str
    names: str  # separated by ";", the common name first
    coolprop: str | None
    nasa: str | None  # in Cantera's nasa_gas.yaml
    cas: str | None = None  # only where CoolProp does not give it
    default_isomer: bool = False


def _n_alkane(carbons: int, word: str, coolprop: str | None, nasa: str | None, more: str = "", cas=None):
    formula = f"C{carbons}H{2 * carbons + 2}"
    names = f"n-{word};{word};n-{formula};nC{carbons};nxC{formula[1:]};{formula}-n;{more}".rstrip(";")
    return Entry(f"n{formula}", formula, names, coolprop, nasa, cas, default_isomer=True)


ENTRIES = [
    Entry("CH4", "CH4", "methane;R50", "Methane", "CH4"),
    Entry("C2H6", "C2H6", "ethane;R170", "Ethane", "C2H6"),
    Entry("C3H8", "C3H8", "propane;n-propane;R290", "n-Propane", "C3H8"),
    _n_alkane(4, "butane", "n-Butane", "C4H10,n-butane", "R600"),
    _n_alkane(5, "pentane", "n-Pentane", "C5H12,n-pentane", "R601"),
    _n_alkane(6, "hexane", "n-Hexane", None),
    _n_alkane(7, "heptane", "n-Heptane", "C7H16,n-heptane"),
    _n_alkane(8, "octane", "n-Octane", "C8H18,n-octane"),
    _n_alkane(9, "nonane", "n-Nonane", None),
    _n_alkane(10, "decane", "n-Decane", None),
    _n_alkane(11, "undecane", "n-Undecane", None),
    _n_alkane(12, "dodecane", "n-Dodecane", None),
    _n_alkane(13, "tridecane", None, None, cas="629-50-5"),
    _n_alkane(14, "tetradecane", None, None, cas="629-59-4"),
    Entry("O2", "O2", "oxygen;LOX;GOX;R732", "Oxygen", "O2"),
    Entry("N2", "N2", "nitrogen;LN2;R728", "Nitrogen", "N2"),
    Entry("H2O", "H2O", "water;steam;R718", "Water", "H2O"),
    Entry("CO", "CO", "carbon monoxide", "CarbonMonoxide", "CO"),
    Entry("CO2", "CO2", "carbon dioxide;R744", "CarbonDioxide", "CO2"),
    Entry("H2", "H2", "hydrogen;normal hydrogen;R702", "Hydrogen", "H2"),
    Entry("Ar", "Ar", "argon;R740", "Argon", "Ar"),
    Entry("He", "He", "helium;helium-4;R704", "Helium", "He"),
    Entry("N2O", "N2O", "nitrous oxide;nitrous;dinitrogen monoxide;R744A", "NitrousOxide", "N2O"),
    Entry("NH3", "NH3", "ammonia;R717", "Ammonia", "NH3"),
    Entry("CH3OH", "CH4O", "methanol;methyl alcohol;MeOH", "Methanol", "CH3OH"),
    Entry("C2H5OH", "C2H6O", "ethanol;ethyl alcohol;EtOH;CH3CH2OH", "Ethanol", "C2H5OH", None, True),
    Entry("C2H4", "C2H4", "ethylene;ethene;R1150", "Ethylene", "C2H4"),
    Entry("C3H6", "C3H6", "propene;propylene;CH3CHCH2;R1270", "Propylene", "C3H6,propylene", None, True),
    Entry(
        "iC4H10",
        "C4H10",
        "isobutane;iso-butane;i-butane;2-methylpropane;i-C4H10;iC4;R600a",
        "IsoButane",
        "C4H10,isobutane",
    ),
    Entry(
        "iC8H18",
        "C8H18",
        "iso-octane;isooctane;i-octane;2,2,4-trimethylpentane;i-C8H18;iC8;ixC8H18",
        None,
        "C8H18,isooctane",
        "540-84-1",
    ),
    Entry("C6H6", "C6H6", "benzene;A1;A1-C6H6", "Benzene", "C6H6", None, True),
    Entry("C7H8", "C7H8", "toluene;methylbenzene;C6H5CH3;A1CH3;toluen", "Toluene", "C7H8", None, True),
    Entry("CH3OCH3", "C2H6O", "dimethyl ether;DME;methoxymethane;RE170", "DimethylEther", "CH3OCH3"),
    Entry("C2H2", "C2H2", "acetylene;ethyne;HCCH", None, "C2H2,acetylene", "74-86-2", True),
    Entry("NO", "NO", "nitric oxide;nitrogen monoxide", None, "NO", "10102-43-9"),
    Entry("Ne", "Ne", "neon;R720", "Neon", "Ne"),
    Entry("Kr", "Kr", "krypton;R784", "Krypton", "Kr"),
    Entry("Xe", "Xe", "xenon", "Xenon", "Xe"),
    Entry("H2S", "H2S", "hydrogen sulfide;hydrogen sulphide", "HydrogenSulfide", "H2S"),
    Entry("SO2", "SO2", "sulfur dioxide;sulphur dioxide;R764", "SulfurDioxide", "SO2"),
]
