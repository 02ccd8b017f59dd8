"""Relative links, their anchors, and the files that the manual names all exist."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
LINK = re.compile(r"\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]+))?\)")
NAMED_PATH = re.compile(
    r"(?<![\w/])(?:benchmarks|examples|tests|tools|validation|yaml_mechanisms)/[\w./-]*\w"
)


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), flags=re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    return [((page.parent / name).resolve() if name else page, at) for name, at in LINK.findall(prose(page))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_paths(page):
    dead = [f"{to}#{at}" for to, at in links(page) if not to.exists() or (at and at not in anchors(to))]
    named = NAMED_PATH.findall(page.read_text(encoding="utf-8"))
    assert not dead + [name for name in named if not (ROOT / name).exists()]


def test_every_page_and_picture_is_linked_to():
    linked = {to for page in PAGES for to, _ in links(page) if to != page}
    assert not {path.resolve() for path in [*PAGES[1:], *ROOT.glob("docs/images/*")]} - linked


def test_every_shipped_file_is_listed():
    page = (ROOT / "docs" / "yaml.md").read_text(encoding="utf-8")
    assert not [file.name for file in ROOT.glob("yaml_mechanisms/*.yaml") if f"`{file.name}`" not in page]
