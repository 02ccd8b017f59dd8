import matplotlib
import matplotlib.pyplot as plt
import pytest

from nonideal.models import registry


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """An empty current folder. Closures, figures and plot settings made in the test do not outlive it."""
    monkeypatch.chdir(tmp_path)
    registered = dict(registry._REGISTERED)
    with matplotlib.rc_context():
        yield tmp_path
    plt.close("all")
    registry._REGISTERED.clear()
    registry._REGISTERED.update(registered)
