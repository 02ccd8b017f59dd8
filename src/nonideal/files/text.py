"""From a file's bytes to text, however an editor or a spreadsheet saved it."""

import codecs
import os
import re
from contextlib import suppress
from pathlib import Path

from nonideal.errors import InputError, suggestion

__all__ = ["MAX_FILE_BYTES", "decode", "read_text"]

MAX_FILE_BYTES = 64_000_000

# The UTF-32 marks come first, because one of them begins with a UTF-16 mark.
_BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x1f]")
# Bytes that Windows-1252 lacks, a whole word in another alphabet, or UTF-8's form of a Latin letter or sign.
_NOT_WINDOWS_1252 = re.compile(
    rb"[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}|([\x80-\xff])(?!\1)[\x80-\xff]{5}|[\xc2\xc3][\x80-\xbf]"
)
_DOS_END_OF_FILE = "\x1a"


def read_text(path: str | os.PathLike[str], *, max_bytes: int = MAX_FILE_BYTES) -> str:
    """The file's text, with no byte-order mark and with "\\n" for every line end."""
    path = Path(path)
    if path.is_dir():
        raise InputError(f"{path} is a folder, not a file.")
    try:
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except FileNotFoundError:
        neighbours = os.listdir(path.parent) if path.parent.is_dir() else []
        raise InputError(f"{path}: no such file.{suggestion(path.name, neighbours)}") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None
    if len(data) > max_bytes:
        raise InputError(f"{path} is larger than the limit of {max_bytes / 1e6:g} MB for this kind of file.")
    return decode(data, str(path))


def decode(data: bytes, origin: str) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252. `origin` names the source in messages."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{origin} is a workbook or an archive, not text. Save it as CSV or plain text.")
    text = _decode(data, origin).replace("\r\n", "\n").replace("\r", "\n")
    text = text.lstrip("\ufeff").removesuffix(_DOS_END_OF_FILE)
    if found := _CONTROL_CHARACTER.search(text):
        line = text.count("\n", 0, found.start()) + 1
        raise InputError(f"{origin}, line {line}: this is not text (control character {found[0]!r}).")
    return text


def _decode(data: bytes, origin: str) -> str:
    marked = _marked_encoding(data)
    with suppress(UnicodeDecodeError):
        return data.decode(marked or "utf-8")
    if marked:
        raise InputError(f"{origin} is not valid {marked.upper()} text. Save it as UTF-8.")
    if foreign := _NOT_WINDOWS_1252.search(data):
        line = data.count(b"\n", 0, foreign.start()) + 1
        raise InputError(
            f"{origin}, line {line}: the encoding is mixed, or is not UTF-8, UTF-16 or Windows-1252. "
            "Save the file as UTF-8."
        )
    return data.decode("cp1252")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as a zero in every other byte of mostly Latin text.
    head = data[:1024]
    if head[1::2].count(0) > len(head) // 4:
        return "utf-16-le"
    if head[0::2].count(0) > len(head) // 4:
        return "utf-16-be"
    return None
