"""The balances of a draining tank, in each of the three forms that its contents can take.

MIXED        one zone, drawn as it is: a supercritical fluid, or the vapour and mist after run-out
SETTLED      liquid under vapour at one temperature
LAGGING      liquid at its own temperature, under a zone of vapour, mist and pressurant

The variables are masses and energy, so the integrator conserves both whatever its step.
"""

from typing import NamedTuple

from nonideal.phases.fluid_saturation import Saturation
from nonideal.rocket.evaporation import Evaporation
from nonideal.rocket.injector import END_PRESSURE_RATIO, Characteristic, Injector
from nonideal.rocket.inlet import Inlet, liquid_inlet, saturated_inlet, zone_inlet
from nonideal.rocket.load import Feed, Load
from nonideal.rocket.marching import Instant
from nonideal.rocket.medium import Medium, Zone
from nonideal.rocket.tank import Tank
from nonideal.rocket.wall import Wall, WallNodes, gas_coefficient

MIXED, SETTLED, LAGGING = "mixed", "settled", "lagging"
RUN_OUT = "run-out"
EQUALISED, FROZEN, EMPTY, LOAD = "back pressure", "triple point", "empty", "load"

# The first variables; the wall's temperatures and the load's variables follow. Energies count from the
# initial specific energy, and the liquid's temperature from the initial one, to keep their errors small.
ZONE_MASS, LIQUID_MASS, LIQUID_WARMING, ENERGY, PRESSURANT_MASS, MASS_OUT, ENERGY_OUT, HEAT, _WALL = range(9)

_LAGS_BELOW = 0.99  # of Tc. Nearer the critical point a liquid bears almost no superheat.
_LEAST_ULLAGE = 0.005  # of the volume, for a zone of its own
_THINNEST_VAPOUR = 5e-4  # of the liquid's density. Too little evaporates into a thinner one for it to lag.
_LEAST_POOL = 0.05  # of the volume; less condensate stays aloft as mist


class Sample(NamedTuple):
    """One row of the results."""

    P: float
    T: float
    T_vapour: float
    T_wall: float
    mdot: float
    mass: float
    liquid_mass: float
    pressurant_mass: float
    back_pressure: float
    int_energy: float
    zone: Zone
    load_state: list[float]
    load_record: object


class _Stream(NamedTuple):
    """What leaves, per kg of the fluid."""

    inlet: Inlet
    T: float
    enthalpy: float  # with the pressurant's
    pressurant: float


class TankEquations:
    """The rates of change of a tank in its present `form`. Without `evaporation` the liquid never lags."""

    def __init__(
        self,
        tank: Tank,
        injector: Injector,
        load: Load,
        wall: Wall | None,
        evaporation: Evaporation | None,
        draws_liquid: bool,
    ) -> None:
        self._tank, self._injector, self._load, self._wall = tank, injector, load, wall
        self._evaporation, self._draws_liquid = evaporation, draws_liquid
        self.medium = Medium(tank._fluid, tank._pressurant)
        self._area, self._height = tank._shape.area(), tank._shape.length
        self._nodes = WallNodes(wall, tank._shape, tank.T) if wall else None
        wall_temperatures = self._nodes.initial if self._nodes else []
        self._load_at = _WALL + len(wall_temperatures)
        self.datum = self.medium.energy(tank._zone)
        self.form = SETTLED if tank._zone.saturation else MIXED
        self._may_settle, self._choking_ratio = True, 0.0
        self.initial = [tank.mass, 0.0, 0.0, 0.0, tank.pressurant_mass, 0.0, 0.0, 0.0]
        self.initial += [*wall_temperatures, *load.initial]

    def scales(self, y: list[float]) -> list[float]:
        """The size of each variable, for the integrator's absolute errors."""
        mass, energy = self._tank.mass, self._tank.P * self._tank.volume
        own = [
            0.01 * y[ZONE_MASS],
            0.1 * mass,
            1.0,
            energy,
            0.01 * self._tank.pressurant_mass or 1.0,
            mass,
            energy,
            energy,
        ]
        return own + [abs(value) or 1.0 for value in self.initial[_WALL:]]

    def change_form(self, cause: str, last: Instant) -> list[float]:
        """Take the form that `cause` calls for, and return the variables in that form."""
        y, sample = list(last.y), last.record
        y[LIQUID_MASS] = sample.liquid_mass if cause == LAGGING else 0.0
        y[ZONE_MASS], y[LIQUID_WARMING] = sample.mass - y[LIQUID_MASS], sample.T - self._tank.T
        self.form = MIXED if cause == RUN_OUT else cause
        self._may_settle, self._choking_ratio = self._may_settle and cause != RUN_OUT, 0.0
        return y

    def __call__(self, t: float, y: list[float]) -> Instant:
        medium, tank = self.medium, self._tank
        if y[PRESSURANT_MASS] < 0 or not tank.pressurant_mass:  # the solver's round-off
            y[PRESSURANT_MASS] = 0.0
        zone, pool = self._contents(y)
        stream = self._stream(zone, pool)
        from_pool = self._draws_liquid and self.form != MIXED

        characteristic = Characteristic(self._injector, stream.inlet, self._choking_ratio)
        gas = stream.pressurant

        def mass_flow(back_pressure: float) -> float:
            return characteristic(back_pressure) / (1 + gas)

        fluid_enthalpy = stream.enthalpy - gas * (medium.pressurant.cv + medium.pressurant.R) * stream.T
        feed = Feed(zone.P, stream.T, fluid_enthalpy, from_pool, gas / (1 + gas), mass_flow)
        load_state = y[self._load_at :]
        response = self._load.respond(t, load_state, feed)
        mdot = mass_flow(response.back_pressure)
        self._choking_ratio = characteristic.choking_ratio

        T_wall = y[_WALL] if self._wall else tank.T
        if pool:
            heat, evaporation, warming = self._exchange(zone, pool, y[LIQUID_MASS], T_wall)
            drained = mdot if from_pool else 0.0
            rates = [evaporation - mdot + drained, -evaporation - drained, warming]
        else:
            heat, rates = self._wall_heat(zone, T_wall), [-mdot, 0.0, 0.0]
        outflow = mdot * (stream.enthalpy - self.datum)
        rates += [heat - outflow, -gas * mdot, mdot, outflow, heat]
        if self._nodes:
            rates += self._nodes.rates(y[_WALL : self._load_at], heat)
        rates += response.rates

        mass = y[ZONE_MASS] + y[LIQUID_MASS]
        energy = y[ZONE_MASS] * medium.energy(zone) + (y[LIQUID_MASS] * pool.liquid.u if pool else 0.0)
        liquid_mass = mass * (1 - zone.quality) if self.form == SETTLED else y[LIQUID_MASS]
        assert medium.coldest
        margins = self._form_margins(zone, pool, y) | {
            EQUALISED: 1 - END_PRESSURE_RATIO * response.back_pressure / zone.P,
            FROZEN: 1 - END_PRESSURE_RATIO * medium.coldest.P / zone.fluid_pressure,
            EMPTY: (mass + y[PRESSURANT_MASS]) / tank.mass - 1e-5,
            LOAD: response.margin,
        }
        sample = Sample(
            *(zone.P, pool.T if pool else zone.T, zone.T, T_wall, mdot, mass, max(liquid_mass, 0.0)),
            *(y[PRESSURANT_MASS], response.back_pressure, energy, zone, load_state, response.record),
        )
        return Instant(t, y, rates, margins, sample)

    def _contents(self, y: list[float]) -> tuple[Zone, Saturation | None]:
        """The zone, and the saturated states at the temperature of a lagging pool."""
        medium, volume, pool = self.medium, self._tank.volume, None
        mass = max(y[ZONE_MASS], 1e-14 * self._tank.mass)  # a trial step may overshoot
        energy = y[ENERGY] + self.datum * (mass + y[LIQUID_MASS])
        if self.form == LAGGING:
            pool = medium.saturation(self._tank.T + y[LIQUID_WARMING])
            volume = max(volume - y[LIQUID_MASS] * pool.liquid.v, 1e-6 * volume)
            energy -= y[LIQUID_MASS] * pool.liquid.u
        settle = medium.settle_saturated if self.form == SETTLED else medium.settle
        return settle(volume / mass, energy / mass, y[PRESSURANT_MASS] / mass), pool

    def _stream(self, zone: Zone, pool: Saturation | None) -> _Stream:
        medium = self.medium
        own = pool or zone.saturation
        if own and self._draws_liquid and self.form != MIXED:
            return _Stream(
                liquid_inlet(medium, own, zone.P), own.T, own.liquid.u + zone.P * own.liquid.v, 0.0
            )
        if own and self.form == SETTLED:
            vapour = own.vapour
            if not zone.pressurant:
                return _Stream(saturated_inlet(medium, own, 1.0), own.T, vapour.h, 0.0)
            gas = zone.pressurant / max(zone.quality, 1e-12)
            zone = zone._replace(v=vapour.v, u=vapour.u, pressurant=gas, quality=1.0)
        return _Stream(
            zone_inlet(medium, zone), zone.T, medium.energy(zone) + zone.P * zone.v, zone.pressurant
        )

    def _wall_heat(self, zone: Zone, T_wall: float) -> float:
        """Heat into a single zone, W."""
        if not self._wall:
            return 0.0
        if self.form == SETTLED:
            coefficient = self._wall.wet_coefficient
        else:
            coefficient = gas_coefficient(self._wall, self.medium, zone, T_wall, self._height)
        return coefficient * self._area * (T_wall - zone.T)

    def _exchange(
        self, zone: Zone, pool: Saturation, mass: float, T_wall: float
    ) -> tuple[float, float, float]:
        """The wall's heat (W), the evaporation (kg/s) and the pool's warming (K/s)."""
        assert self._evaporation
        medium, liquid = self.medium, pool.liquid
        dew = zone.saturation or medium.boiling(zone.fluid_pressure)
        T_boiling = medium.boiling(zone.P).T if zone.pressurant else dew.T

        def excess(T: float) -> float:
            """Above T_boiling, or below the dew point. Only a pressurant makes the two differ."""
            return max(T - T_boiling, 0.0) + min(T - dew.T, 0.0)

        capacity = liquid.du_dT - zone.P * liquid.ddensity_dT * liquid.v**2
        latent = dew.vapour.h - liquid.u - zone.P * liquid.v
        cooling = self._evaporation.cooling_rate(excess(pool.T), medium.T_critical - T_boiling, self._height)
        conductance = self._wall.wet_coefficient * self._area if self._wall else 0.0
        into_each_kg = conductance * liquid.v / self._tank.volume * (T_wall - pool.T)
        # Above the level, the wall boils off the film that foam and the falling surface leave on it.
        into_film = conductance * (1 - mass * liquid.v / self._tank.volume) * excess(T_wall)
        evaporation = (mass * capacity * cooling + into_film) / latent
        return mass * into_each_kg + into_film, evaporation, into_each_kg / capacity - cooling

    def _form_margins(self, zone: Zone, pool: Saturation | None, y: list[float]) -> dict[str, float]:
        """How far the contents are from each other form. Ways back lie further off, against chatter."""
        own = pool or zone.saturation
        thickness = own.vapour.density / own.liquid.density if own and not self._tank.pressurant_mass else 1.0
        if pool:
            ullage = zone.v * y[ZONE_MASS] / self._tank.volume
            from_critical = (1 + _LAGS_BELOW) / 2 - pool.T / self.medium.T_critical
            return {
                RUN_OUT: y[LIQUID_MASS] / self._tank.mass,
                SETTLED: min(from_critical, ullage - _LEAST_ULLAGE / 2, thickness - _THINNEST_VAPOUR),
            }
        share, reduced = zone.liquid_share, zone.T / self.medium.T_critical
        if self.form == MIXED:
            settles = zone.saturation and self._may_settle
            return {SETTLED: max(_LEAST_POOL - share, share - 1 + 1e-4, reduced - 0.9998) if settles else 1.0}
        margins = {RUN_OUT: 1 - zone.quality}
        if self.medium.has_single_phase:
            margins[MIXED] = min(zone.quality + 1e-9, 1 - 1e-5 - reduced)
        if self._evaporation:
            margins[LAGGING] = max(
                reduced - _LAGS_BELOW, share - 1 + _LEAST_ULLAGE, 2 * _THINNEST_VAPOUR - thickness
            )
        return margins
