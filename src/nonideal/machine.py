"""What this process may use of the computer."""

import os


def usable_cores() -> int:
    """The cores that this process may run on: the default number of threads or workers."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
