"""Constant-volume ignition from 900 K and 80 bar, at Cantera's default tolerances."""

from functools import partial

import cantera as ct
from harness import Row, best_times

import nonideal as ni

CLOSURES = ("virial", "frolov", "peng-robinson")
# Label, file, phase, mixture, and an end time that is about twice the ignition delay.
METHANE = "gri30", "gri30.yaml", "gri30", "CH4:1, O2:2, N2:7.52", 0.1
DODECANE = "dodecane", "nDodecane_Reitz.yaml", "nDodecane_IG", "c12h26:1, o2:18.5, n2:69.56", 5e-4
HEXANE = "hexane", "example_data/n-hexane-NUIG-2015.yaml", "gas", "NC6H14:1, O2:9.5, N2:35.72", 1e-3


def _ignition(kind, gas, mixture, end, preconditioned=False):
    """Making the reactor is timed too, and each side copies its phase, as Cantera will by default."""
    gas.TPX = 900.0, 80e5, mixture
    reactor = kind(gas, clone=True)
    net = ct.ReactorNet([reactor])
    if preconditioned:
        net.derivative_settings = {"skip-third-bodies": True, "skip-falloff": True}
        net.preconditioner = ct.AdaptivePreconditioner()
    net.advance(end)
    assert reactor.T > 2500


def _beside_ideal_gas(case, closures, peer, target, repeats, **options):
    label, file, phase, mixture, end = case
    sides = [(peer, ct.Solution(file, phase, transport_model=None))]
    sides += [(ni.Reactor, ni.Solution(file, phase, eos=eos)) for eos in closures]
    tasks = [partial(_ignition, kind, gas, mixture, end, **options) for kind, gas in sides]
    theirs, *ours = best_times(*tasks, repeats=repeats)
    name = f"ct.{peer.__name__}" + (", preconditioned" if options else "")
    return [
        Row(f"{label} ignition, {eos}", time, name, theirs, target)
        for eos, time in zip(closures, ours, strict=True)
    ]


def run():
    rows = []
    for case in (METHANE, DODECANE):
        rows += _beside_ideal_gas(case, (*CLOSURES, "coolprop"), ct.IdealGasReactor, "≤ 1.5, goal 1", 8)
        rows[-1] = Row(rows[-1].task, rows[-1].ours, rows[-1].peer_name, rows[-1].peer)
    _, file, phase, mixture, end = DODECANE
    ours, theirs = best_times(
        partial(_ignition, ni.Reactor, ni.Solution(file, phase, eos="virial"), mixture, end, True),
        partial(_ignition, ct.IdealGasReactor, ct.Solution(file, phase, transport_model=None), mixture, end),
        repeats=8,
    )
    rows.append(
        Row("dodecane ignition, virial, preconditioned", ours, "ct.IdealGasReactor", theirs, "goal 1")
    )
    ours, theirs = best_times(
        partial(_ignition, ni.Reactor, ni.Solution(file, "nDodecane_RK"), mixture, end),
        partial(_ignition, ct.Reactor, ct.Solution(file, "nDodecane_RK"), mixture, end),
        repeats=2,
    )
    rows.append(Row("dodecane ignition, redlich-kwong", ours, "ct.Reactor, native RK", theirs, "≤ 1/10"))
    return rows + _beside_ideal_gas(
        HEXANE, ["virial"], ct.IdealGasMoleReactor, "≤ 1.5", 2, preconditioned=True
    )
