"""A pure dilute gas at any temperature: the Chapman-Enskog model that Cantera fits its polynomials to.

The collision integrals are Neufeld's fits with Brokaw's polar term, where Cantera interpolates in tables.
"""

from typing import Any

import cantera as ct
import numpy as np

from nonideal.transport.molecules import Molecule


def _omega_11(T: Any, m: Molecule) -> Any:
    t = T / m.well_depth
    decaying = 0.193 * np.exp(-0.47635 * t) + 1.03587 * np.exp(-1.52996 * t) + 1.76474 * np.exp(-3.89411 * t)
    return 1.06036 * t**-0.1561 + decaying + 0.19 * m.reduced_dipole**2 / t


def _omega_22(T: Any, m: Molecule) -> Any:
    t = T / m.well_depth
    decaying = 0.52487 * np.exp(-0.7732 * t) + 2.16178 * np.exp(-2.43787 * t)
    return 1.16145 * t**-0.14874 + decaying + 0.2 * m.reduced_dipole**2 / t


def _parker(T: Any, m: Molecule) -> Any:
    """The rotational collision number is inversely proportional to this."""
    x = m.well_depth / T
    return 1 + np.pi**1.5 * np.sqrt(x) * (0.5 + x) + (np.pi**2 / 4 + 2) * x


def viscosity(T: Any, m: Molecule) -> Any:
    """Viscosity, Pa s."""
    momentum = np.sqrt(m.weight * ct.boltzmann * T / (np.pi * ct.avogadro))
    return 5 / 16 * momentum / (m.diameter**2 * _omega_22(T, m))


def thermal_conductivity(T: Any, m: Molecule, cp_R: Any) -> Any:
    """Thermal conductivity, W/(m K), given the ideal gas's cp/R."""
    internal = 1.2 * _omega_22(T, m) / _omega_11(T, m)  # ρD/μ
    collisions = m.rotational_relaxation * _parker(298.0, m) / _parker(T, m)
    exchange = (2.5 - internal) / (np.pi / 2 * collisions + 5 / 3 * m.cv_rotation + internal)
    translation = 2.5 * (1.5 - exchange * m.cv_rotation)
    rest = internal * (cp_R - 2.5 + exchange * m.cv_rotation)
    return viscosity(T, m) * ct.gas_constant / m.weight * (translation + rest)
