"""Every shipped YAML file loads in plain Cantera."""

import cantera as ct
import pytest
from ruamel.yaml import YAML

from nonideal.data_files import DATA_DIRECTORY


@pytest.mark.parametrize("path", sorted(DATA_DIRECTORY.glob("*.yaml")), ids=lambda path: path.name)
def test_every_phase_loads(path):
    phases = YAML(typ="safe").load(path)["phases"]
    assert any(phase["thermo"] == "ideal-gas" for phase in phases)
    for phase in phases:
        gas = ct.Solution(path, phase["name"])
        gas.TP = 800, ct.one_atm
        assert gas.cp_mole > 2.49 * ct.gas_constant
