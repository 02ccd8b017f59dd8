"""What every benchmark shares: a timer and the row it reports."""

import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Row:
    """One line of the table: our cost beside a peer's, measured in the same run."""

    task: str
    ours: float
    peer_name: str
    peer: float
    target: str = ""
    unit: str = "s"


def best_times(*tasks: Callable[[], object], repeats: int = 3) -> list[float]:
    """The shortest wall time of each task, s. The tasks take turns, so that load affects them alike."""
    best = [float("inf")] * len(tasks)
    for _ in range(repeats):
        for index, task in enumerate(tasks):
            start = time.perf_counter()
            task()
            best[index] = min(best[index], time.perf_counter() - start)
    return best
