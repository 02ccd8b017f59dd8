"""A small sample of the robustness sweeps."""

import pytest
import robustness


@pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")
@pytest.mark.parametrize(
    ("sweep", "count"), [("mixture_states", 10_000), ("fluid_states", 7200), ("ignitions", 10)]
)
def test_no_faults(sweep, count):
    assert getattr(robustness, sweep)(count, seed=1) == []
