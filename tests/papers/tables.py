"""The tables of check values. The first line of each says where it comes from."""

import csv
from pathlib import Path
from types import SimpleNamespace

import pytest


def _number_or_text(cell):
    try:
        return float(cell)
    except ValueError:
        return cell


def each_row(table):
    """Run a test once for each `row` of a table."""
    lines = (Path(__file__).parent / "check_values" / f"{table}.csv").read_text().splitlines()[1:]
    rows = [{key: _number_or_text(cell) for key, cell in row.items()} for row in csv.DictReader(lines)]
    ids = ["-".join(line.split(",")[:3]) for line in lines[1:]]
    return pytest.mark.parametrize("row", [SimpleNamespace(**row) for row in rows], ids=ids)
