"""Would a mixture condense? Michelsen's tangent-plane test, by successive substitution."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import warn_caller
from nonideal.phases.gas_state import Array
from nonideal.phases.stability_closure import testing_mixture
from nonideal.thermo import structs as c
from nonideal.thermo.mixture import Mixture

if TYPE_CHECKING:
    from nonideal.phases.solution import Solution

__all__ = ["Stability", "phase_stability", "warn_if_unstable"]

_PURE_TRIALS = 3  # water and a fuel do not mix, so each needs a trial liquid of its own
_SHOWN_FRACTION = 1e-4
_MARGIN = 1e-8  # on the saturation ratio, for round-off on the phase boundary


@dataclass(frozen=True)
class Stability:
    """The verdict of the stability test; true if the mixture is stable as one phase.

    Attributes:
        stable: False if a second phase would form.
        saturation_ratio: The mixture's fugacities over those of the phase that is nearest to forming: 1 on
            the phase boundary and above 1 if supersaturated. For water in air it is the relative humidity.
            It is 0 if no second phase can exist at this temperature and pressure.
        new_phase: That phase's kind, or None.
        composition: Its mole fractions, the largest first.
        eos: The closure that the test used.
    """

    stable: bool
    saturation_ratio: float
    new_phase: Literal["liquid", "vapour"] | None
    eos: str
    composition: dict[str, float] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return self.stable

    def __str__(self) -> str:
        figures = f"saturation ratio {self.saturation_ratio:.3g}, tested with {self.eos}"
        if self.stable:
            return f"stable as one phase ({figures})"
        main = " and ".join(name for name, x in self.composition.items() if x > 0.05) or "a mixture"
        change = "condense" if self.new_phase == "liquid" else "boil off"
        return f"supersaturated: {main} would {change} ({figures})"


def phase_stability(gas: "Solution", eos: str | None = None) -> Stability:
    """Test whether a second phase would form at the present temperature, pressure and composition.

    Args:
        gas: Is not changed.
        eos: The closure to test with. By default Peng-Robinson and Soave test themselves. Other closures
            have no liquid, or poor vapour pressures, and are tested with Peng-Robinson.
    """
    mixture, parameters = testing_mixture(gas, eos)
    name, constants = parameters.closure.name, parameters.constants.species
    T, P, z = gas.T, gas.P, gas.X
    present = np.flatnonzero(z > 1e-100)
    Tc, Pc, omega = (constants[key][present] for key in ("Tc", "Pc", "omega"))
    if Tc.max() < T:
        return Stability(True, 0.0, None, name)

    plane = _TangentPlane(gas, mixture, present)
    log_K = np.log(Pc / P) + 5.373 * (1 + omega) * (1 - Tc / T)  # Wilson's estimate of y/x
    found = [plane.descend(log_w, branch) for log_w, branch in _trials(plane, log_K, Tc > T)]
    distance, w, rho = min(filter(None, found), key=lambda point: point[0], default=(math.inf, z, 0.0))
    if distance == math.inf:
        return Stability(True, 0.0, None, name)
    # Compared by volume over the critical volume: a heavy liquid can have fewer moles in a litre than a gas.
    is_liquid = rho * (w @ constants["Vc"]) > plane.rho * (z @ constants["Vc"])
    return Stability(
        stable=distance > -_MARGIN,
        saturation_ratio=math.exp(min(-distance, 700.0)),
        new_phase="liquid" if is_liquid else "vapour",
        eos=name,
        composition={gas.species_name(int(k)): float(w[k]) for k in np.argsort(-w) if w[k] > _SHOWN_FRACTION},
    )


def warn_if_unstable(gas: "Solution", what: str) -> Stability:
    """The stability test for a simulation: gives a RangeWarning that names `what`, such as "The charge"."""
    stability = phase_stability(gas)
    if not stability:
        warn_caller(
            f"{what}, at {gas.T:.5g} K and {gas.P / 1e5:.4g} bar, is {stability}. It is treated as one phase."
        )
    return stability


class _TangentPlane:
    """The plane that touches the Gibbs energy at the mixture's composition, for the species present."""

    def __init__(self, gas: "Solution", mixture: Mixture, present: NDArray[np.intp]) -> None:
        self._mixture, self._present, self._T, self._P = mixture, present, gas.T, gas.P
        self._z = z = gas.X
        self.log_z = np.log(z[present])
        self.is_dense = gas.density_mole * (z @ gas._critical_volumes) > 0.5
        is_liquid = gas._parameters.closure.has_liquid and gas.density_mole * (z @ gas._critical_volumes) > 1
        mixture.set_composition(z)
        if mixture.flash(c.TP, gas.T, gas.P, c.LIQUID if is_liquid else c.GAS) != c.OK:
            mixture = gas._mixture  # so far from saturation that the testing closure has no such phase
        self.rho = mixture.state.rho
        self._height = self.log_z + mixture.log_fugacity_coefficients()[present]

    def descend(self, log_w: Array, branch: int) -> tuple[float, Array, float] | None:
        """The distance above the plane (over RT), mole fractions and density at the nearest minimum.

        None if the trial phase ceases to exist, or turns into the mixture itself.
        """
        mixture, w, last, lowest = self._mixture, np.zeros(len(self._z)), math.inf, None
        for _ in range(500):
            log_w = log_w - log_w.max()
            log_w -= math.log(np.exp(log_w).sum())
            w[self._present] = np.exp(log_w)
            mixture.set_composition(w)
            if mixture.flash(c.TP, self._T, self._P, branch) != c.OK:
                break
            rho = mixture.state.rho
            if abs(rho / self.rho - 1) < 1e-3 and np.abs(w - self._z).max() < 1e-3:
                break
            wanted = self._height - mixture.log_fugacity_coefficients()[self._present]
            distance = float(w[self._present] @ (log_w - wanted))
            if abs(distance - last) < 1e-11:
                return distance, w, rho
            if distance < (lowest[0] if lowest else -_MARGIN):
                lowest = distance, w.copy(), rho  # any point below the plane proves instability
            log_w, last = wanted, distance
        return lowest


def _trials(
    plane: _TangentPlane, log_K: Array, subcritical: NDArray[np.bool_]
) -> Iterator[tuple[Array, int]]:
    """First guesses of a new phase: ln of its amounts, and its density root."""
    liquid = plane.log_z - log_K
    yield liquid, c.LIQUID
    for k in [k for k in np.argsort(-liquid) if subcritical[k]][:_PURE_TRIALS]:
        yield np.where(np.arange(len(liquid)) == k, 0.0, -50.0), c.LIQUID
    if plane.is_dense:
        yield plane.log_z + log_K, c.GAS
