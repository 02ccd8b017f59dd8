"""The Python in the README, in the manual and in examples/ runs as it is printed."""

import re
import runpy
import sys
import types
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PYTHON_BLOCK = re.compile(r"^```python\n(.*?)^```", re.MULTILINE | re.DOTALL)
PAGES = [page for page in sorted(ROOT.glob("docs/*.md")) if "```python" in page.read_text(encoding="utf-8")]


def run_blocks(page, monkeypatch):
    """Run a page's blocks in order as one script, and count them. A traceback gives the page's own lines."""
    text = page.read_text(encoding="utf-8")
    script = types.ModuleType("__main__")
    monkeypatch.setitem(sys.modules, "__main__", script)
    blocks = list(PYTHON_BLOCK.finditer(text))
    for block in blocks:
        padding = "\n" * text.count("\n", 0, block.start(1))
        exec(compile(padding + block[1], str(page), "exec"), vars(script))
    return len(blocks)


def test_readme(scratch, monkeypatch, capsys):
    assert run_blocks(ROOT / "README.md", monkeypatch)
    assert capsys.readouterr().out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(page, scratch, monkeypatch):
    assert run_blocks(page, monkeypatch)


@pytest.mark.parametrize("script", sorted(ROOT.glob("examples/*.py")), ids=lambda script: script.name)
def test_example(script, scratch):
    names = runpy.run_path(str(script), run_name="__main__")
    assert "?" in names["__doc__"], "an example opens with the question that it answers"
    assert list(scratch.glob("*.png"))
