"""One state of a pure fluid at a time, beside the same call on CoolProp's AbstractState."""

from functools import partial

import CoolProp
from harness import Row, best_times

import nonideal as ni

CALLS = 2000
# Pair, a state (T, P or Q) to take its values from, and CoolProp's inputs with their two getters.
STATES = [
    ("TP", "liquid", ("TP", (280, 1e7)), CoolProp.PT_INPUTS, ("p", "T")),
    ("HP", "gas", ("TP", (280, 1e6)), CoolProp.HmassP_INPUTS, ("hmass", "p")),
    ("SP", "two phases", ("TQ", (280, 0.3)), CoolProp.PSmass_INPUTS, ("p", "smass")),
    ("UV", "two phases", ("TQ", (280, 0.3)), CoolProp.DmassUmass_INPUTS, ("rhomass", "umass")),
]


def _repeat(function, *arguments):
    for _ in range(CALLS):
        function(*arguments)


def _both_phases(peer, T):
    """What a tank model reads from `Fluid.saturation`."""
    for Q in (0, 1):
        peer.update(CoolProp.QT_INPUTS, Q, T)
        peer.rhomass(), peer.hmass(), peer.smass(), peer.cpmass()
        peer.first_saturation_deriv(CoolProp.iDmass, CoolProp.iT)


def _row(task, ours, theirs):
    times = best_times(partial(_repeat, *ours), partial(_repeat, *theirs), repeats=5)
    return Row(task, times[0] / CALLS, "CoolProp AbstractState", times[1] / CALLS)


def run() -> list[Row]:
    peer, rows = CoolProp.AbstractState("HEOS", "NitrousOxide"), []
    for eos in ("coolprop", "peng-robinson"):
        fluid = ni.Fluid("N2O", eos=eos)
        rows.append(
            _row(f"N2O, {eos}: saturation(T)", (fluid.saturation, 280.0), (_both_phases, peer, 280.0))
        )
        for pair, phase, (start, (T, other)), inputs, getters in STATES:
            setattr(fluid, start, (T, other))
            peer.update(CoolProp.PT_INPUTS if start == "TP" else CoolProp.QT_INPUTS, other, T)
            theirs = peer.update, inputs, *(getattr(peer, name)() for name in getters)
            rows.append(
                _row(f"N2O, {eos}: {pair}, {phase}", (setattr, fluid, pair, getattr(fluid, pair)), theirs)
            )
    return rows
