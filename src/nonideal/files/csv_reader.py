"""Tables of numbers as spreadsheets and data loggers save them."""

import csv
import io
import os
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from nonideal.errors import InputError, suggestion
from nonideal.files.numbers import decimal_mark, parse_number, split_number
from nonideal.files.quantities import Kind
from nonideal.files.text import read_text
from nonideal.files.yaml_reader import normal_key

__all__ = ["Table", "parse_csv", "read_csv"]

# Commas come late: in a file that another delimiter splits as evenly, they are decimal marks.
_DELIMITERS = "\t;|, "
_USUAL_MARKS = {",": ".", ";": ","}  # the decimal mark that goes with a delimiter
_SAMPLE_ROWS = 200
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)
_COMMENT = re.compile(r"#(?!N/A$|[A-Z/0]+[!?]$)")  # but not a spreadsheet's #N/A or #DIV/0!
_SUMMARY_LABELS = {"total", "totals", "grand total", "sum", "mean", "average"}
_HEADER_FORMS = [
    re.compile(r"([XY][_ :]\S+\((?:[A-Za-z]|\d+)\))()"),  # in X_CH2(S), the brackets are part of the species
    re.compile(r"(.*?)\s*\[(.*)\]"),
    re.compile(r"([^/]*?)\s*\((.*)\)"),
    re.compile(r"(.*?)\s*[/,]\s*(.*)"),
]

Row = tuple[int, list[str]]  # a line number and its cells


@dataclass(frozen=True)
class Table:
    """A CSV file's cells. A column is converted, and checked, when it is asked for."""

    origin: str
    headers: list[str]  # each name with its unit, as written
    names: list[str]
    units: list[str]
    rows: list[Row]
    delimiter: str

    def has(self, *names: str) -> bool:
        """Whether a column goes by one of these names."""
        return bool(self._matches(names))

    def text(self, *names: str) -> list[str]:
        """The cells of the column that goes by one of these names."""
        index, _ = self._find(names)
        return [cells[index] for _, cells in self.rows]

    def column(self, kind: Kind, *names: str, default_unit: str | None = None) -> NDArray[np.float64]:
        """The column that goes by one of these names, in `kind.unit`: `column(PRESSURE, "p", "pressure")`."""
        index, unit = self._find(names, kind)
        name, unit = self.names[index], unit or default_unit or ""
        decimal = self._decimal_mark(index)
        values = np.empty(len(self.rows))
        for row, (line, cells) in enumerate(self.rows):
            try:
                values[row] = _convert(cells[index], unit, kind, decimal)
            except InputError as error:
                raise InputError(f"{self.origin}, line {line}, column {name!r}: {error}") from None
        return values

    def _matches(self, names: tuple[str, ...], kind: Kind | None = None) -> list[tuple[int, str]]:
        """The index and unit of each column with one of the names. Letter case only breaks ties (t and T)."""
        for spell in (str, normal_key):
            wanted = {spell(name) for name in names}
            if found := [(i, self.units[i]) for i, name in enumerate(self.names) if spell(name) in wanted]:
                return found
        # Headers such as "p_MPa" and "density_kg_m3".
        stems = "|".join(
            re.escape(name).replace(r"\ ", "[ _]") for name in sorted(names, key=len, reverse=True)
        )
        suffixed = [re.fullmatch(rf"(?:{stems})[ _](.+)", name, re.IGNORECASE) for name in self.names]
        matches = [
            (i, re.sub("_(per_)?", "/", found[1], count=1).replace("_", " "))
            for i, found in enumerate(suffixed)
            if found and self.units[i] in ("", found[1])
        ]
        # "P_Pa" can stand beside "pressure_rise", whose suffix is no unit of pressure.
        return [(i, unit) for i, unit in matches if kind and _measures(unit, kind)] or matches

    def _find(self, names: tuple[str, ...], kind: Kind | None = None) -> tuple[int, str]:
        matches = self._matches(names, kind)
        wanted = " or ".join(map(repr, names))
        if len(matches) > 1:
            raise InputError(f"{self.origin}: more than one column could be {wanted}. Rename or remove one.")
        if not matches:
            present = ", ".join(map(repr, self.names[:30]))
            hint = suggestion(names[-1], self.names)
            raise InputError(f"{self.origin}: no column is named {wanted}; there are {present}.{hint}")
        return matches[0]

    def _decimal_mark(self, index: int) -> str | None:
        """The mark that this column's numbers prove, or failing that the rest of the file's."""
        marked = []
        for line, cells in self.rows:
            number, _ = split_number(cells[index])
            if mark := decimal_mark(number):
                return mark
            if "." in number or "," in number:
                marked.append((line, number))
        if not marked:
            return None
        parts = (split_number(cell) for _, cells in self.rows for cell in cells)
        proven = {decimal_mark(number) for number, rest in parts if not rest} - {None}
        usual = _USUAL_MARKS.get(self.delimiter)
        if usual in proven:
            return usual
        # A note such as "1,2" must not turn the usual mark into a separator of thousands.
        if len(proven) == 1 and not any(usual and usual in number for _, number in marked):
            return proven.pop()
        for line, number in marked if usual == "," or "," in proven else []:
            if "." in number:
                raise InputError(
                    f"{self.origin}, line {line}: in this file, the point in {number!r} could mark "
                    "decimals or thousands. Save the numbers without grouping, or with one more decimal."
                )
        return None


def read_csv(path: str | os.PathLike[str]) -> Table:
    """The table in a CSV file."""
    return parse_csv(read_text(path), str(path))


def parse_csv(text: str, origin: str) -> Table:
    """The table in CSV text. `origin` names it in messages."""
    if declared := _DECLARED_DELIMITER.match(text):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = max(_DELIMITERS, key=lambda each: _evenness(_split(text, each, origin, _SAMPLE_ROWS)))
    rows = _split(text, delimiter, origin)
    start = _first_data_row(rows)
    if not start:
        raise InputError(f"{origin}: expected a row of column names, then rows of numbers.")
    header, unit_row = _header(rows[:start])
    headers = [" ".join(cell.lstrip("#").split()) for cell in header]
    names, units = map(list, zip(*map(_name_and_unit, headers), strict=True))
    for index, unit in enumerate(unit_row[: len(units)]):
        units[index] = units[index] or _unbracketed(unit)
    body = [(line, cells) for line, cells in rows[start:] if cells != header and not _COMMENT.match(cells[0])]
    for line, cells in body:
        if cells[0].lower().rstrip(":") in _SUMMARY_LABELS:
            raise InputError(f"{origin}, line {line}: the row {cells[0]!r} is not a data point. Remove it.")
        if len(cells) > len(names):
            raise InputError(
                f"{origin}, line {line}: {len(cells)} values under {len(names)} column names. "
                "With decimal commas, separate the columns with semicolons."
            )
        cells.extend([""] * (len(names) - len(cells)))
    return Table(origin, headers, names, ["" if unit == "-" else unit for unit in units], body, delimiter)


def _measures(unit: str, kind: Kind) -> bool:
    try:
        kind.conversion(unit)
    except InputError:
        return False
    return True


def _convert(cell: str, column_unit: str, kind: Kind, decimal: str | None) -> float:
    number, unit = split_number(cell)
    if not number:
        raise InputError(f"{cell!r:.80} is not a number." if cell else "the cell is empty.")
    unit = unit or column_unit
    if kind.unit and not unit:
        raise InputError(f"no unit is given. Put it in the header, like '{kind.name} [{kind.unit}]'.")
    scale, offset = kind.conversion(unit)
    return kind.check(parse_number(number, decimal) * scale + offset, f"{number} {unit}".strip())


def _split(text: str, delimiter: str, origin: str, most: int | None = None) -> list[Row]:
    """The rows that are not empty, without their trailing empty cells."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    try:
        for raw in reader:
            cells = [cell.replace("\u200b", "").replace("\xa0", " ").strip() for cell in raw]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                rows.append((reader.line_num, cells))
            if len(rows) == most:
                break
    except csv.Error as error:
        raise InputError(f"{origin}, line {reader.line_num}: not valid CSV ({error}).") from None
    return rows


def _is_data(cells: list[str]) -> bool:
    """Whether a row has numbers, bare or with a unit. "1/min" and "2-propanol" do not count."""
    parts = [split_number(cell) for cell in cells]
    return not _COMMENT.match(cells[0]) and any(
        number and (not rest or (cell.startswith(number + " ") and " " not in rest))
        for cell, (number, rest) in zip(cells, parts, strict=True)
    )


def _first_data_row(rows: list[Row]) -> int | None:
    """The first row of numbers under a header; narrower rows above that, such as "Run;7", are titles."""
    widths = sorted(len(cells) for _, cells in rows[:_SAMPLE_ROWS] if _is_data(cells))
    widest_header = 0
    for index, (_, cells) in enumerate(rows if widths else []):
        if not _is_data(cells):
            widest_header = max(widest_header, len(cells))
        elif widest_header >= widths[len(widths) // 2]:
            return index
    # No header is wide enough: the caller reports the first row that overflows.
    return next((index for index, (_, cells) in enumerate(rows) if _is_data(cells)), None)


def _evenness(rows: list[Row]) -> tuple[bool, bool]:
    """How much the rows look like a table: whether they have columns, and whether those fit the header."""
    start = _first_data_row(rows)
    if not start:
        return False, False
    header, _ = _header(rows[:start])
    return len(header) > 1 and len(rows[start][1]) > 1, len(rows[start][1]) <= len(header)


def _header(rows: list[Row]) -> tuple[list[str], list[str]]:
    """The row of names, and the row of units if there is one, from the rows above the numbers."""
    widest = max(len(cells) for _, cells in rows)
    last = rows[-1][1]
    if len(rows) > 1 and len(rows[-2][1]) == widest and _is_unit_row(last):
        return rows[-2][1], last
    uncommented = [cells for _, cells in rows if not _COMMENT.match(cells[0])]
    return uncommented[-1] if uncommented and len(uncommented[-1]) > len(last) else last, []


def _is_unit_row(cells: list[str]) -> bool:
    return all(_unbracketed(cell) != cell or cell in ("", "-") for cell in cells) or any(
        re.fullmatch(r"K|[°º][CF]|deg ?[CF]|[kM]?Pa|bar[ag]?|psi[ag]?|atm|m?s|kg/m\^?[3³]", cell)
        for cell in cells
    )


def _unbracketed(unit: str) -> str:
    return unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit


def _name_and_unit(cell: str) -> tuple[str, str]:
    for form in _HEADER_FORMS:
        if found := form.fullmatch(cell):
            return found[1], _unbracketed(found[2].strip())
    return cell, ""
