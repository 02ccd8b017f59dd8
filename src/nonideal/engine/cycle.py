"""Whole cycles: the stretches between events, repeated until the trapped charge no longer changes."""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from nonideal.engine.case import EngineCase, Wiebe
from nonideal.engine.cylinder import Cylinder, Sample
from nonideal.engine.fuel import Array, FuelChemistry
from nonideal.engine.geometry import CYCLE
from nonideal.engine.heat_transfer import WallHeat
from nonideal.engine.result import EngineResult, analyse
from nonideal.errors import InputError, StateError
from nonideal.phases.solution import Solution
from nonideal.phases.stability import warn_if_unstable

_FINE_STEP = 0.1  # degrees between samples, where the charge may burn
_COARSE_STEP = 0.5
_FINE_WINDOW = (-40.0, 60.0)
_WARM_UP_TOLERANCE = 1e-6


def simulate(
    case: EngineCase, eos: str | None = None, *, progress: Callable[[float], None] | None = None
) -> EngineResult:
    """Run one case under one closure. `progress` is called with an estimate of the fraction done."""
    engine = _Engine(case, Solution(case.mechanism, case.phase, eos=eos), progress or (lambda _: None))
    if case.cycle == "closed":
        return engine.result(engine.compress_and_expand(case.prescribed_burn), cycles=1)
    fewest = 1
    if case.combustion.model == "chemistry":
        engine.warm_up()
        fewest = 2  # the warm-up's residual gas lacks the trace species that affect ignition
    for cycles in range(1, case.solver.max_cycles + 1):
        before = engine.trapped_state()
        stretches = engine.compress_and_expand(case.prescribed_burn) + engine.exchange_gas()
        change = np.abs(engine.trapped_state() - before).max()
        if change < case.solver.cycle_tolerance and cycles >= fewest:
            return engine.result(stretches, cycles)
    raise StateError(
        f"The engine does not settle: after {cycles} cycles the trapped charge still changes by {change:.1e} "
        "a cycle. It may fire only now and then. See solver.max-cycles and solver.cycle-tolerance."
    )


class _Engine:
    """The manifolds, the fuel, and the gas that each stretch hands to the next."""

    def __init__(self, case: EngineCase, gas: Solution, progress: Callable[[float], None]) -> None:
        if case.combustion.model == "chemistry" and not gas.n_reactions:
            raise InputError("combustion.model: the mechanism has no reactions. Use 'wiebe' or 'none'.")
        self._case, self._gas, self._progress = case, gas, progress
        self._chemistry = chemistry = FuelChemistry(gas.species())
        intake = case.intake
        oxidiser = chemistry.mole_fractions(intake.composition, "intake.composition")
        gas.TPX = intake.temperature, intake.pressure, oxidiser
        if intake.fuel and intake.equivalence_ratio:
            fuel = chemistry.mole_fractions(intake.fuel, "intake.fuel")
            if not chemistry.heating_values @ fuel > 1.0:
                raise InputError(f"intake.fuel: {', '.join(intake.fuel)} does not burn.")
            if math.isinf(gas.stoich_air_fuel_ratio(fuel, oxidiser)):
                raise InputError("intake.composition: it has no oxygen to burn the fuel with.")
            gas.set_equivalence_ratio(intake.equivalence_ratio, fuel, oxidiser)
        self._intake = gas.copy()
        self._fuel = chemistry.injected(case.injection, intake.pressure) if case.injection else None
        self._injected = np.zeros(gas.n_species)
        if case.injection and self._fuel:
            self._injected = case.injection.mass * self._fuel.Y
        self._wall_heat = WallHeat(case, gas)
        self._tolerance = case.solver.tolerance
        self._cycles_begun = 0

    def trapped_state(self) -> Array:
        """What must repeat from cycle to cycle; differences are relative changes."""
        return np.array([math.log(self._gas.T), math.log(self._gas.density), *self._gas.Y])

    def warm_up(self) -> None:
        """Get a realistic residual gas from one cheap cycle, with a rough burn in place of the chemistry."""
        spray = self._case.injection
        start, duration = (spray.start, spray.duration) if spray else (0.0, 10.0)
        self._tolerance = _WARM_UP_TOLERANCE
        # With these constants the burn never overtakes the injection.
        self.compress_and_expand(Wiebe(start=start, duration=duration, a=0.5, m=0.5))
        self.exchange_gas()
        self._tolerance = self._case.solver.tolerance

    def compress_and_expand(self, burn: Wiebe | None) -> list[list[Sample]]:
        """The closed period. Without a prescribed burn, the case's chemistry acts."""
        case, spray, chemistry = self._case, self._case.injection, self._chemistry
        first, last = case.closed_period
        self._cycles_begun += 1
        self._wall_heat = WallHeat(case, self._gas)
        charge = self._gas.density * case.geometry.volume(first) * self._gas.Y + self._injected
        events = [angle for event in (spray, burn) if event for angle in (event.start, event.end)]
        reacts = case.combustion.model == "chemistry" and burn is None
        stretches = []
        for start, end in pairwise(sorted({first, last, *(round(angle, 9) for angle in events)})):
            middle = (start + end) / 2
            cylinder = Cylinder(case, self._gas, start, self._wall_heat)
            if reacts:
                cylinder.add_chemistry()
            if spray and self._fuel and spray.start < middle < spray.end:
                cylinder.add_injector(self._fuel, spray.mass / spray.duration)
            if burn and burn.start < middle < burn.end:
                cylinder.add_burn(burn, (chemistry.burn(charge) - charge) / chemistry.molecular_weights)
            stretches.append(self._run(cylinder, start, end))
        return stretches

    def exchange_gas(self) -> list[list[Sample]]:
        """From the exhaust valves' opening to the intake valves' closing, with frozen chemistry."""
        case = self._case
        assert case.exhaust and case.intake.valves
        closes, opens = case.closed_period
        # Gas that flows back from the exhaust is the cylinder's own, expanded to the manifold's pressure.
        exhaust = self._gas.copy()
        exhaust.SP = exhaust.entropy_mass, case.exhaust.pressure
        cylinder = Cylinder(case, self._gas, opens, self._wall_heat)
        cylinder.add_port(self._intake, case.intake.valves, is_intake=True)
        cylinder.add_port(exhaust, case.exhaust.valves, is_intake=False)
        return [self._run(cylinder, opens, closes + CYCLE)]

    def result(self, stretches: list[list[Sample]], cycles: int) -> EngineResult:
        """The traces and figures of a cycle."""
        self._progress(1.0)
        warn_if_unstable(self._intake, "The intake charge")
        warn_if_unstable(self._gas, "The cylinder's gas at the end of the cycle")
        vapour_heating_value = float(self._chemistry.heating_values @ self._injected)
        return analyse(self._case, stretches, cycles, vapour_heating_value)

    def _run(self, cylinder: Cylinder, start: float, end: float) -> list[Sample]:
        angles = _sample_angles(start, end)
        samples = cylinder.run(angles, self._tolerance, self._chemistry.heating_values, self._report)
        self._gas = cylinder.gas
        return samples

    def _report(self, angle: float) -> None:
        first, last = self._case.closed_period
        if self._case.cycle == "closed":
            self._progress((angle - first) / (last - first))
        else:
            # The number of cycles is not known beforehand; most cases take about three.
            self._progress(math.tanh((self._cycles_begun - 1 + (angle - first) / CYCLE) / 2.2))


def _sample_angles(start: float, end: float) -> Array:
    """Angles that depend on the case alone, so that closures can be compared point by point."""
    corners = [start, *(angle for angle in _FINE_WINDOW if start + 1 < angle < end - 1), end]
    pieces = []
    for low, high in pairwise(corners):
        step = _FINE_STEP if _FINE_WINDOW[0] < (low + high) / 2 < _FINE_WINDOW[1] else _COARSE_STEP
        pieces.append(np.linspace(low, high, math.ceil((high - low) / step), endpoint=False))
    return np.append(np.concatenate(pieces), end)
