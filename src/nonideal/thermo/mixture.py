"""Python's handle on the kernels: one composition and one state. Units are SI, per kmol."""

import math
from collections.abc import Callable
from ctypes import addressof, c_double, c_int64
from functools import cached_property
from typing import cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from nonideal.compiled.calling import Doubles, Kernel, doubles, integers, load_kernel
from nonideal.models.residual import Residual
from nonideal.thermo import structs
from nonideal.thermo.ideal_gas import IdealGas
from nonideal.thermo.structs import MixtureData, Point, StoredPoint


def mixture_kernel(module: str, name: str, result: type | None, *arguments: type) -> Kernel:
    """A kernel of this folder, whose first argument is the mixture."""
    return cast(Kernel, (f"nonideal.thermo.kernels.{module}", name, result, MixtureData, *arguments))


FLASH = mixture_kernel("flash", "flash", c_int64, c_int64, c_double, c_double, c_int64)
_SET_COMPOSITION = mixture_kernel("properties", "set_composition", None)
_STORE_UNCHECKED = mixture_kernel("properties", "store_unchecked", None, c_double, c_double, Doubles)
_SPECIES_PROPERTIES = mixture_kernel("species", "species_properties", None, c_double, c_double)
_SPECIES_HEAT_CAPACITIES = mixture_kernel("species", "species_heat_capacities", None, c_double, c_double)


class Mixture:
    """Owns the memory that the kernels work in. Use one for each thread."""

    def __init__(self, residual: Residual, ideal_gas: IdealGas) -> None:
        self.residual = residual = residual.copy()
        self.ideal_gas = ideal_gas
        n = len(ideal_gas.molecular_weights)
        self.x = residual.species[0, :n]
        self.per_species = np.zeros((structs.SPECIES_ROWS, n))
        self.state_values = np.full(len(Point._fields), math.nan)
        self.state = StoredPoint.from_buffer(self.state_values.data)
        self.data = MixtureData(
            **residual.functions._asdict(),
            has_liquid=residual.has_liquid,
            slots=doubles(residual.slots),
            species=doubles(residual.species),
            species_rows=residual.species.shape[1],
            pairs=doubles(residual.pairs),
            pair_rows=residual.pairs.shape[1],
            pair_species=integers(residual.pair_species),
            n_pairs=len(residual.pair_species),
            n_species=n,
            molecular_weights=doubles(ideal_gas.molecular_weights),
            R=ideal_gas.R,
            P_reference=ideal_gas.P_reference,
            first_piece=integers(ideal_gas.first_piece),
            pieces=doubles(ideal_gas.pieces),
            terms=doubles(ideal_gas.terms),
            n_terms=len(ideal_gas.terms),
            blend=doubles(np.zeros(9)),
            T_closure=math.nan,
            T_species=math.nan,
            per_species=doubles(self.per_species),
            state=doubles(self.state_values),
        )
        self.address = addressof(self.data)
        self._set_composition = load_kernel(*_SET_COMPOSITION)
        self.set_composition(np.eye(1, n)[0])

    def copy(self) -> "Mixture":
        """An independent mixture with the same composition and state."""
        twin = Mixture(self.residual, self.ideal_gas)
        twin.set_composition(self.x)
        twin.state_values[:] = self.state_values
        return twin

    def set_composition(self, x: ArrayLike) -> None:
        """Take these mole fractions. The state is stale until the next flash."""
        self.x[:] = x
        self._set_composition(self.address)

    @cached_property
    def flash_kernel(self) -> Callable[[int, int, float, float, int], int]:
        """`flash` without the cost of a method call; its first argument is `address`."""
        return load_kernel(*FLASH)

    def flash(self, pair: int, a: float, b: float, branch: int = structs.STABLE) -> int:
        """Solve for a state pair and return the status. `state` changes only if that is OK."""
        return self.flash_kernel(self.address, pair, a, b, branch)

    def point_at(self, T: float, rho: float) -> Point:
        """The properties at T and molar density, stable or not. Leaves `state` alone."""
        values = (c_double * len(Point._fields))()
        load_kernel(*_STORE_UNCHECKED)(self.address, T, rho, values)
        return Point(*values)

    def species_properties(self, T: float, rho: float, heat_capacities: bool = False) -> NDArray[np.float64]:
        """The rows named in `structs`, valid until the next call. CP_RESIDUAL is filled only on request."""
        load_kernel(*(_SPECIES_HEAT_CAPACITIES if heat_capacities else _SPECIES_PROPERTIES))(
            self.address, T, rho
        )
        return self.per_species

    def log_fugacity_coefficients(self) -> NDArray[np.float64]:
        """ln φₖ at the present state."""
        s = self.state
        return self.species_properties(s.T, s.rho)[structs.MU] - math.log(
            s.P / (s.rho * self.ideal_gas.R * s.T)
        )

    def partial_molar_volumes(self) -> NDArray[np.float64]:
        """∂V/∂nₖ at the present T and P, m³/kmol."""
        s = self.state
        return (1 + self.species_properties(s.T, s.rho)[structs.MU_D]) * (
            self.ideal_gas.R * s.T / (s.rho * s.dP_drho)
        )

    def partial_molar_enthalpies(self) -> NDArray[np.float64]:
        """∂H/∂nₖ at the present T and P, J/kmol."""
        s, volumes, rows = self.state, self.partial_molar_volumes(), self.per_species
        return s.T * (self.ideal_gas.R * (rows[structs.H0] - 1 - rows[structs.MU_T]) + s.dP_dT * volumes)
