"""What lies downstream of a tank's injector."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol, runtime_checkable

from nonideal.phases.arguments import positive


class Feed(NamedTuple):
    """What a tank offers at one instant."""

    P: float  # Pa, in the tank
    T: float  # K, of what is drawn
    enthalpy_mass: float  # J/kg of the fluid drawn, on Cantera's reference, without the pressurant
    liquid: bool  # whether liquid is drawn
    pressurant_fraction: float  # of the stream's mass
    mass_flow: Callable[[float], float]  # kg/s of the fluid at a back pressure; cheap to call again


class Response(NamedTuple):
    """A load's answer to a feed."""

    back_pressure: float  # Pa
    rates: Sequence[float] = ()  # of the load's own variables
    margin: float = 1.0  # of order 1; the run ends when it reaches zero
    record: object = None  # anything; kept for each sample in `Blowdown.load_records`


@runtime_checkable
class Load(Protocol):
    """A back pressure with variables of its own, such as a chamber whose grain burns away."""

    @property
    def initial(self) -> Sequence[float]:
        """The variables at t = 0. Each sets its own scale for errors; one that starts at 0 has scale 1."""

    def respond(self, t: float, state: Sequence[float], feed: Feed) -> Response:
        """The back pressure and rates. Times come in any order, so keep no memory of past calls."""


class GivenPressure:
    """A back pressure that is a number or a function of time."""

    initial = ()

    def __init__(self, pressure: float | Callable[[float], float]) -> None:
        self._pressure = pressure

    def respond(self, t: float, state: Sequence[float], feed: Feed) -> Response:
        """The pressure at this time."""
        pressure = self._pressure(t) if callable(self._pressure) else self._pressure
        return Response(positive("back_pressure", pressure, "Pa", or_zero=True))
