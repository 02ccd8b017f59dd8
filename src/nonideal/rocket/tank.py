"""A propellant tank and its state before the valve opens."""

from scipy.optimize import brentq

from nonideal.errors import InputError, StateError
from nonideal.phases.arguments import positive
from nonideal.phases.fluid import Fluid
from nonideal.rocket.medium import Medium, Pressurant, Zone, two_phase_energy
from nonideal.rocket.wall import Cylinder, Wall

# Above the critical temperature every tank has one phase. One counts as overfilled there if, on warming, it
# went liquid-full below the first of these fractions of Tc, unless it is a gas vessel, above the second.
_FULL_TOO_EARLY, _PLAINLY_GAS = 0.97, 1.2
_NEAR_CRITICAL = 0.995  # of Tc. Going liquid-full above this is no different from passing the critical point.


class Tank:
    """An upright cylinder of fluid in equilibrium. Running a blowdown changes neither it nor the fluid.

    Args:
        fluid: The substance and its closure. Its present state does not matter.
        volume: m³.
        mass: Of the fluid, kg.
        fill: Instead of the mass: the part of the volume that is liquid.
        T: K. Give T or P; with a pressurant, give both.
        P: Pa.
        diameter: Inside, m. By default the tank is six diameters tall.
        wall: Without one, an equilibrium tank is adiabatic and a two-temperature tank has a typical wall.
        pressurant: A gas such as "He" or "N2", charged once to bring the pressure up to P.
    """

    def __init__(
        self,
        fluid: Fluid,
        volume: float,
        mass: float | None = None,
        *,
        fill: float | None = None,
        T: float | None = None,
        P: float | None = None,
        diameter: float | None = None,
        wall: Wall | None = None,
        pressurant: str | None = None,
    ) -> None:
        if (mass is None) == (fill is None):
            raise InputError("Give a tank either its mass or its fill.")
        if pressurant is None and (T is None) == (P is None):
            raise InputError(
                "Give a tank either T or P: the other follows. Both are for a tank with a pressurant."
            )
        if pressurant is not None and (T is None or P is None):
            raise InputError("A tank with a pressurant needs both T and the total pressure P.")
        if not isinstance(wall, Wall | None):
            raise InputError(f"wall must be a Wall, not {wall!r}.")
        T = None if T is None else positive("T", T, "K")
        P = None if P is None else positive("P", P, "Pa")
        self._shape, self._wall = Cylinder.of(volume, diameter), wall
        medium = Medium(fluid)
        if medium.coldest is None:
            raise StateError(
                f"A tank needs a closure with a liquid; for a gas, use GasVessel. {medium.no_liquid}"
            )
        if fill is not None:
            mass = self.volume * _density_at_fill(medium, fill, T, P)
        self._mass = positive("mass", mass, "kg")
        zone = self._settle(medium, T, P)
        self._pressurant = None
        if pressurant is not None and P is not None:
            self._pressurant = Pressurant.named(pressurant, zone.T)
            zone = _pressurise(zone, self._pressurant, P)
        self._fluid, self._zone = medium.fluid, zone

    def _settle(self, medium: Medium, T: float | None, P: float | None) -> Zone:
        fluid, density = medium.fluid, self.mass / self.volume
        if medium.T_critical > T if T else medium.P_critical > (P or 0):
            saturation = fluid.saturation(T=T) if T else fluid.saturation(P=P)
            if (
                density
                > medium.saturation(min(saturation.T, _NEAR_CRITICAL * medium.T_critical)).liquid.density
            ):
                raise self._overfilled(medium, saturation.T)
        elif density > medium.saturation(_FULL_TOO_EARLY * medium.T_critical).liquid.density and (
            T is None or _PLAINLY_GAS * medium.T_critical > T
        ):
            raise self._overfilled(medium, _FULL_TOO_EARLY * medium.T_critical)
        if T:
            fluid.TD = T, density
        else:
            fluid.DP = density, P
        if fluid.min_temp > fluid.T:
            raise StateError(
                f"At {fluid.T:.5g} K, {fluid.name} is below its lowest temperature, {fluid.min_temp:.5g} K."
            )
        zone = medium.present()
        if zone.saturation and two_phase_energy(zone.saturation, zone.v)[1] <= 0:
            raise StateError(
                f"Under {fluid.eos}, liquid and vapour at {zone.T:.5g} K have a negative heat capacity. "
                "Use another closure this near the critical point."
            )
        return zone

    def _overfilled(self, medium: Medium, T: float) -> InputError:
        full = _liquid_full_temperature(medium, self.mass / self.volume)
        when = "at any temperature" if full is None else f"at {full:.1f} K ({full - 273.15:.1f} °C)"
        most = self.volume * medium.saturation(T).liquid.density
        return InputError(
            f"The tank is overfilled: {self.mass:.4g} kg of {medium.fluid.name} in {self.volume * 1e3:.4g} L "
            f"goes liquid-full {when} under {medium.fluid.eos}. At {T:.1f} K it holds at most {most:.4g} kg."
        )

    def __repr__(self) -> str:
        contents = f"{self.mass:.4g} kg of {self._fluid.name} in {self.volume * 1e3:.4g} L"
        return (
            f"<nonideal.rocket.Tank: {contents}, {self._fluid.eos}, T = {self.T:.5g} K, P = {self.P:.5g} Pa>"
        )

    @property
    def fluid(self) -> Fluid:
        """A copy of the fluid, in the tank's initial state."""
        return self._fluid.copy()

    @property
    def volume(self) -> float:
        """Volume, m³."""
        return self._shape.volume

    @property
    def diameter(self) -> float:
        """Inner diameter, m."""
        return self._shape.diameter

    @property
    def wall(self) -> Wall | None:
        """The wall, if one was given."""
        return self._wall

    @property
    def mass(self) -> float:
        """Initial mass of the fluid, kg."""
        return self._mass

    @property
    def pressurant_mass(self) -> float:
        """Initial mass of the pressurant, kg."""
        return self._zone.pressurant * self._mass

    @property
    def T(self) -> float:
        """Initial temperature, K."""
        return self._zone.T

    @property
    def P(self) -> float:
        """Initial pressure, Pa."""
        return self._zone.P

    @property
    def fill(self) -> float:
        """The part of the volume that is liquid at first; 0 for a single phase."""
        return self._zone.liquid_share if self._zone.saturation else 0.0

    @property
    def liquid_full_temperature(self) -> float | None:
        """Temperature at which the closed tank is all liquid, K. None if warming would dry it instead."""
        return _liquid_full_temperature(Medium(self._fluid), self.mass / self.volume)


def _density_at_fill(medium: Medium, fill: float, T: float | None, P: float | None) -> float:
    if positive("fill", fill, or_zero=True) >= 1:
        raise InputError(f"fill is the part of the volume that is liquid, below 1; not {fill!r}.")
    if medium.T_critical <= T if T else medium.P_critical <= (P or 0):
        raise InputError(
            "Above the critical point there is no liquid level. Give the mass instead of the fill."
        )
    saturation = medium.fluid.saturation(T=T) if T else medium.fluid.saturation(P=P)
    return fill * saturation.liquid.density + (1 - fill) * saturation.vapour.density


def _liquid_full_temperature(medium: Medium, density: float) -> float | None:
    assert medium.coldest
    if not medium.saturation(medium.T_critical).liquid.density < density < medium.coldest.liquid.density:
        return None
    return brentq(
        lambda T: medium.saturation(T).liquid.density - density, medium.coldest.T, medium.T_critical
    )


def _pressurise(zone: Zone, gas: Pressurant, P: float) -> Zone:
    if zone.P > P:
        raise InputError(
            f"P = {P:.6g} Pa leaves no room for a pressurant: the fluid alone has {zone.P:.6g} Pa."
        )
    if zone.saturation is None and zone.liquid_share:
        raise InputError("A pressurant needs a gas space, and this tank is full of one dense phase.")
    gas_volume = zone.quality * zone.saturation.vapour.v if zone.saturation else zone.v
    return zone._replace(P=P, pressurant=(P - zone.P) * gas_volume / (gas.R * zone.T))
