import contextlib
import functools
import importlib
import os
import signal
import socket
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import cantera as ct
import numpy as np
import pytest

import nonideal as ni
from nonideal import sweep
from nonideal.engine import diesel_case, simulate
from nonideal.ignition import ignition_point
from nonideal.models import registry
from nonideal.sweep import executors

serial = functools.partial(sweep.run, workers=1)

WORK = """
import os, time

def work(x):
    if x == "die":
        time.sleep(0.5)
        os._exit(1)
    time.sleep(x)
    return os.getpid()
"""


def invert(x):
    return 1 / x


def echo(x):
    return x


def reused(outcomes):
    return [outcome.reused for outcome in outcomes]


@pytest.fixture
def work(tmp_path, monkeypatch):
    """A function that other processes can import."""
    (tmp_path / "sweep_work.py").write_text(WORK)
    monkeypatch.syspath_prepend(tmp_path)
    yield importlib.import_module("sweep_work").work
    del sys.modules["sweep_work"]


@pytest.fixture
def loopback_only(monkeypatch):
    """Dask finds this machine's address by asking for a route to a public host. Answer for it."""
    monkeypatch.setattr("distributed.utils._get_ip", lambda *_, **__: "127.0.0.1")


def test_a_failed_point_leaves_the_others_and_is_tried_again(tmp_path):
    fractions, points = [], sweep.grid(x=[1, 0, 4])
    for expected in ([False] * 3, [True, False, True]):
        with ThreadPoolExecutor(2) as pool, pytest.warns(UserWarning, match="1 of 3 points failed"):
            outcomes = sweep.run(
                invert, points, executor=pool, store=tmp_path / "s", progress=fractions.append
            )
        assert [outcome.value for outcome in outcomes] == [1, None, 0.25]
        assert outcomes[1].error.startswith("ZeroDivisionError")
        assert reused(outcomes) == expected
    assert fractions == pytest.approx([0, 1 / 3, 2 / 3, 1, 2 / 3, 1])


def test_an_interrupt_stops_the_processes_and_keeps_what_is_finished(work, tmp_path):
    def press_ctrl_c(fraction):
        if fraction:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt) as stop:
        sweep.run(work, sweep.grid(x=[0, 600, 601]), workers=2, store=tmp_path / "s", progress=press_ctrl_c)
    (finished,) = stop.value.outcomes
    assert finished.value != os.getpid()
    (again,) = serial(work, [{"x": 0}], store=tmp_path / "s")
    assert (again.reused, again.value) == (True, finished.value)


def test_an_interrupt_that_the_function_swallows_still_stops_the_sweep():
    def swallow(x):
        with contextlib.suppress(KeyboardInterrupt):  # as Cantera's integrator does
            if x == 2:
                signal.raise_signal(signal.SIGINT)
        return x

    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
    try:
        with pytest.raises(sweep.Interrupted) as stop:
            serial(swallow, sweep.grid(x=[1, 2, 3]))
    finally:
        signal.signal(signal.SIGINT, before)
    assert [outcome.value for outcome in stop.value.outcomes] == [1]


def test_a_worker_that_dies_costs_no_finished_point(work):
    with pytest.warns(UserWarning, match="A worker died"):
        outcomes = sweep.run(work, sweep.grid(x=[0, "die"]), workers=2)
    assert [outcome.error is None for outcome in outcomes] == [True, False]


def test_changed_code_globals_and_arguments_are_never_reused(tmp_path):
    def is_reused(source, x=1.0, **options):
        script = {"__name__": "script"}
        exec(source, script)
        return serial(script["f"], [{"x": x}], store=tmp_path / "s", **options)[0].reused

    source = "K = [2]\ndef g(x): return K[0] * x\ndef f(x, y=1): return g(x) + 3"
    assert [is_reused(source), is_reused("# moved down\n" + source), is_reused(source, np.float64(1))] == [
        0,
        1,
        1,
    ]
    for old, new in [("[2]", "[5]"), ("* x", "/ x"), ("y=1", "y=2"), ("+ 3", "+ 4")]:
        assert not is_reused(source.replace(old, new))
    assert not is_reused(source, 1 + 1e-15)
    assert not is_reused(source, depends_on="revision 2")
    assert not is_reused(source, resume=False)


def test_an_edited_mechanism_is_never_reused_even_through_an_import(tmp_path):
    rates, mechanism = tmp_path / "rates.yaml", tmp_path / "mechanism.yaml"
    mechanism.write_text("phases: [{name: gas, species: [{rates.yaml/species: all}]}]")
    results = []
    for text in ("one", "one", "two"):
        rates.write_text(text)
        results += reused(serial(echo, [{"x": str(mechanism)}], store=tmp_path / "s"))
    assert results == [False, True, False]


def test_a_solution_is_known_by_its_closure_and_state(tmp_path):
    def density(gas):
        return gas.density

    results = []
    for eos, T in [("PR", 500), ("PR", 500), ("RK", 500), ("PR", 501)]:
        gas = ni.Solution("h2o2.yaml", eos=eos)
        gas.TP = T, 1e7
        results += reused(serial(density, [{"gas": gas}], store=tmp_path / "s"))
    for gas in (ct.Solution("h2o2.yaml"), ct.Solution("h2o2.yaml"), ct.Solution("h2o2.yaml", "ohmech-RK")):
        results += reused(serial(density, [{"gas": gas}], store=tmp_path / "s"))
    assert results == [False, True, False, False, False, True, False]


def test_an_edited_closure_is_never_reused_through_its_name(tmp_path, monkeypatch):
    monkeypatch.setattr(registry, "_REGISTERED", {})
    results = []
    for share in (0.3, 0.3, 0.4):
        ni.register_closure(
            "mine",
            lambda T, rho, mix: rho * mix.mean(mix.b),
            constants={"b": "m^3/kmol"},
            estimate=lambda species, share=share: {"b": share * species.Vc},
        )
        results += reused(serial(echo, [{"x": "mine"}], store=tmp_path / "s"))
    assert results == [False, True, False]


def test_values_and_warnings_come_back_from_a_store_that_was_cut_short(tmp_path):
    def warn(x):
        warnings.warn(f"T = {len(str(x))} K is cold.", ni.RangeWarning, stacklevel=1)
        return x

    points, store = sweep.grid(x=[{1: (2, None), "a": [0.1, float("inf")]}, "cut short"]), tmp_path / "s"
    for expected in ([False, False], [True, False]):
        with pytest.warns(ni.RangeWarning, match="Likewise at 1 more") as given:
            outcomes = serial(warn, points, store=store)
        assert (reused(outcomes), len(given)) == (expected, 1)
        assert [outcome.value for outcome in outcomes] == [point["x"] for point in points]
        store.write_bytes(store.read_bytes()[:-9])
    with pytest.warns(UserWarning, match="cannot be kept"):
        assert serial(echo, [{"x": Path("a")}], store=store)[0].value == Path("a")


def test_engine_cases_resume_as_whole_results(tmp_path):
    motored = diesel_case().model_dump() | {"mechanism": "h2o2.yaml", "phase": None, "cycle": "closed"}
    motored |= {"injection": None, "combustion": {"model": "none"}}
    first, second = (
        serial(simulate, sweep.grid(case=[type(diesel_case())(**motored)], eos=["PR"]), store=tmp_path / "s")[
            0
        ]
        for _ in range(2)
    )
    assert second.reused
    assert second.value.summary == first.value.summary
    assert np.array_equal(second.value.P, first.value.P)


def test_a_dask_cluster_is_used_by_its_address(loopback_only):
    from distributed import LocalCluster

    local = "127.0.0.1:0"
    point = {"mechanism": "h2o2.yaml", "eos": "ideal", "P": 1e6, "X": {"H2": 2, "O2": 1, "AR": 7}}
    points = [point | {"T": T} for T in (1100, 1200)]
    with LocalCluster(
        n_workers=1,
        threads_per_worker=2,
        processes=False,
        protocol="tcp",
        host="127.0.0.1",
        dashboard_address=local,
        worker_dashboard_address=local,
        scheduler_kwargs={"dashboard": False},
    ) as cluster:
        remote = sweep.run(ignition_point, points, scheduler=cluster.scheduler_address)
        assert cluster.workers[0].state.executed_count == 2
    assert [outcome.value for outcome in remote] == [
        outcome.value for outcome in serial(ignition_point, points)
    ]


def test_a_scheduler_that_is_not_there_is_named(loopback_only, monkeypatch):
    monkeypatch.setattr(executors, "CONNECTION_TIMEOUT", 0.2)
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        with pytest.raises(ni.InputError, match="Cannot reach"):
            sweep.run(echo, [{"x": 1}], scheduler=f"tcp://127.0.0.1:{unused.getsockname()[1]}")


def test_bad_input_is_refused(tmp_path):
    notes, points = tmp_path / "notes.txt", sweep.grid(x=[1, 2])
    notes.write_text("mine")
    for call, message in [
        (lambda: serial(echo, points, store=notes), "not a sweep's store"),
        (lambda: sweep.run(lambda x: x, points, workers=2), "top level"),
        (lambda: sweep.run(echo, points, workers=0), "1 or more"),
        (lambda: sweep.run(echo, [1, 2]), "list of dicts"),
        (lambda: sweep.grid(eos="PR"), "list of values"),
    ]:
        with pytest.raises(ni.InputError, match=message):
            call()
    assert notes.read_text() == "mine"
