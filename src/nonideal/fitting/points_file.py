"""Measured p-v-T points from a CSV file."""

from pathlib import Path

import numpy as np
from cantera import gas_constant as R

from nonideal.errors import InputError
from nonideal.files.csv_reader import read_csv
from nonideal.files.quantities import DENSITY, NUMBER, PRESSURE, TEMPERATURE, Kind
from nonideal.fitting.measured import Points

_MOLAR_DENSITY = Kind("molar density", "kmol/m^3", "2.5 mol/L", 1e-10, 200)
_SPECIFIC_VOLUME = Kind("specific volume", "m^3/kg", "0.02 m^3/kg", 1e-5, 1e9)
_MOLAR_VOLUME = Kind("molar volume", "m^3/kmol", "400 cm^3/mol", 5e-3, 1e10)


def read_points(path: Path, molecular_weight: float) -> Points:
    """The points in a file with columns for T, p, and one of density, volume and Z."""
    table = read_csv(path)
    T, P = table.column(TEMPERATURE, "T", "temperature"), table.column(PRESSURE, "P", "pressure")

    def per_kmol(names: tuple[str, ...], by_mass: Kind, by_mole: Kind, kg: float) -> np.ndarray:
        try:
            return table.column(by_mole, *names)
        except InputError as molar_error:
            try:
                return kg * table.column(by_mass, *names)
            except InputError as mass_error:
                is_molar = "mol" in " ".join([*table.units, *table.names]).lower()
                raise (molar_error if is_molar else mass_error) from None

    densities, volumes = (
        ("rho", "D", "molar density", "density"),
        ("v", "molar volume", "specific volume", "volume"),
    )
    if table.has(*densities):
        return Points(T, P, per_kmol(densities, DENSITY, _MOLAR_DENSITY, 1 / molecular_weight))
    if table.has(*volumes):
        return Points(T, P, 1 / per_kmol(volumes, _SPECIFIC_VOLUME, _MOLAR_VOLUME, molecular_weight))
    if table.has("Z", "compressibility factor"):
        return Points(
            T, P, P / (R * T * table.column(NUMBER.within(0.01, 50), "Z", "compressibility factor"))
        )
    raise InputError(
        f"{path}: no column is named 'density', 'volume' or 'Z'; there are {', '.join(table.names)}."
    )
