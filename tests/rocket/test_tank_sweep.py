"""Seeded random blowdowns. NONIDEAL_BLOWDOWNS=200 runs the whole sweep instead of a sample."""

import math
import os

import numpy as np
import pytest

import nonideal as ni
from nonideal.rocket import Injector, Tank, Wall, blowdown

CLOSURES = ["coolprop", "peng-robinson", "soave-redlich-kwong", "redlich-kwong", "van-der-waals", "esdu"]
SEEDS = range(int(os.environ.get("NONIDEAL_BLOWDOWNS", "6")))


def random_blowdown(seed):
    """From 0.1 L to 1 m³, 250 K to above critical, nearly empty to nearly full, 0.3 s to 20 minutes."""
    rng = np.random.default_rng(seed)
    eos = CLOSURES[seed % len(CLOSURES)]
    dome_only = eos == "esdu"
    fluid = ni.Fluid("N2O" if dome_only else rng.choice(["N2O", "N2O", "N2O", "CO2", "C2H6"]), eos=eos)
    Tc, volume = fluid.critical_temperature, 10 ** rng.uniform(-4, 0)
    T = Tc * rng.choice(
        [rng.uniform(0.81, 0.98), 1 - 10 ** rng.uniform(-4, -1.7), rng.uniform(1, 1.02)][: 3 - dome_only]
    )
    T = min(T, 308.0) if dome_only else T  # the end of its range
    if Tc > T:
        fluid.TQ = T, 0
        amount = {
            "fill": rng.choice([rng.uniform(0.02, 0.98), 1 - 10 ** rng.uniform(-4, -1.7)], p=[0.8, 0.2])
        }
    else:
        fluid.TD = T, fluid.critical_density * rng.uniform(0.4, 1.3)
        amount = {"mass": fluid.density * volume}
    options = {"diameter": (4 * volume / math.pi / rng.uniform(1, 15)) ** (1 / 3)}
    if rng.random() < 0.4:
        outside = {"outer_coefficient": rng.uniform(0, 30), "ambient_temperature": T + rng.uniform(-10, 10)}
        options["wall"] = Wall(rng.uniform(1e-3, 1e-2), **({"gas_coefficient": 0} if dome_only else outside))
    if rng.random() < 0.25 and (Tc > T or fluid.Q == 1):
        options |= {"pressurant": rng.choice(["He", "N2"]), "P": fluid.P * rng.uniform(1.01, 1.5)}
    seconds = 10 ** rng.uniform(-0.5, 3.1)
    return {
        "tank": Tank(fluid, volume, T=T, **amount, **options),
        "injector": Injector(volume / 60 / seconds, rng.choice(["dyer", "equilibrium", "incompressible"])),
        "back_pressure": rng.choice([0.0, 101325.0, fluid.P * rng.uniform(0.1, 0.95)]),
        "model": rng.choice(["two-temperature", "equilibrium"], p=[0.7, 0.3]),
        "draw": rng.choice(["liquid", "vapour"], p=[0.75, 0.25]),
    }


def check(tank, run):
    assert np.isfinite([run.t, run.P, run.T, run.T_vapour, run.T_wall, run.mdot, run.mass]).all()
    assert (np.diff(run.t) > 0).all()
    assert (run.mdot >= 0).all()
    assert run.ended_by in ("back pressure", "triple point", "empty")
    assert run.P[0] == pytest.approx(tank.P, rel=1e-6)
    assert max(run.mass_balance_error, run.energy_balance_error) < 1e-6
    assert np.trapezoid(run.mdot, run.t) == pytest.approx(tank.mass - run.mass[-1], rel=1e-2)


@pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_blowdown_ends_with_finite_balanced_traces(seed):
    arguments = random_blowdown(seed)
    check(arguments["tank"], blowdown(**arguments))
