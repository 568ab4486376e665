"""Splits a text table into cells, however it was saved. It reads one line at a time."""

from __future__ import annotations

import codecs
import csv
import io
import re
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, NamedTuple, TextIO

from .usage import UsageError

STANDARD_INPUT = "-"
# UTF-32's little-endian mark starts with UTF-16's.
MARKED_ENCODINGS = {
    codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16",
}
BINARY_FORMATS = {
    b"PK\x03\x04": "a spreadsheet or a zip archive", b"\xd0\xcf\x11\xe0": "a spreadsheet",
    b"\x1f\x8b": "compressed", b"\x93NUM": "a NumPy file",
}
# Marks that nobody sees, and a typeset minus sign.
PLAIN_CHARACTERS = str.maketrans("\u2212\xa0", "- ", "\ufeff\u200b\u200e\u200f")
END_OF_FILE_MARK = "\x1a"

# A spreadsheet's failed formula, such as #N/A or #DIV/0!, starts like a comment but is a cell.
_NOT_A_FAILURE = r"(?!N/A|[A-Z/0]+[!?])"
_WHOLE_COMMENT = re.compile(rf"\s*(?:#+{_NOT_A_FAILURE}|[!%]+|//|```)(.*)")
_BEFORE_COMMENT = re.compile(rf'(?:"[^"]*"|[^"#!]|(?<=\S)!|#(?!{_NOT_A_FAILURE}))*')
# A tab beside a comma only aligns the columns.
_TAB_BETWEEN_CELLS = re.compile(r"[^,\s] *\t[\t ]*(?=[^,\s])")
_ENCLOSED = re.compile(r'"[^"]*"|\([^()]*\)')
_BRACKETED_CELL = re.compile(r'"[^"]*"|(?<![^\s,])(\([^()]*\))(?![^\s,])')


class Line(NamedTuple):
    number: int
    cells: list[str]
    is_comment: bool
    # Tabs may also just align the columns, alone or among spaces. Then these are the cells.
    words: list[str] | None


@contextmanager
def opened(name: str) -> Iterator[TextIO]:
    with ExitStack() as stack:
        source: Any = sys.stdin.buffer if name == STANDARD_INPUT else stack.enter_context(open(name, "rb"))
        text = io.TextIOWrapper(source, _encoding_of(name, source.peek(4)[:4]), errors="replace")
        stack.callback(text.detach)  # closing it would close standard input
        yield text


def _encoding_of(name: str, start: bytes) -> str:
    """Numbers are the same in UTF-8 and in every code page, so what is not UTF-8 can only spoil a comment."""
    for mark, kind in BINARY_FORMATS.items():
        if start.startswith(mark):
            raise UsageError(f"{name} is {kind}, but --input reads text, such as CSV")
    for mark, encoding in MARKED_ENCODINGS.items():
        if start.startswith(mark):
            return encoding
    return {0: "utf-16-be", 1: "utf-16-le"}.get(start.find(0), "utf-8")


def lines_of(text: TextIO, commas_separate: bool) -> Iterator[Line]:
    """The lines that hold anything."""
    for number, line in enumerate(text, 1):
        line = (line if line.isascii() else line.translate(PLAIN_CHARACTERS)).rstrip(f"\n{END_OF_FILE_MARK}")
        if comment := _WHOLE_COMMENT.match(line):
            line = comment[1]
        elif ("#" in line or "!" in line) and (before := _BEFORE_COMMENT.match(line)):
            line = before[0]
        cells = _cells_of(line, commas_separate)
        if any(cells):
            words = _cells_of(line.replace("\t", " "), commas_separate) if "\t" in line else None
            yield Line(number, cells, comment is not None, words)


def _cells_of(line: str, commas_separate: bool) -> list[str]:
    if '"' in line or "(" in line:
        cells = _split_around_quotes(line, _separator_in(_ENCLOSED.sub("x", line), commas_separate))
    else:
        separator = _separator_in(line, commas_separate)
        cells = line.split() if separator == " " else [cell.strip() for cell in line.split(separator)]
    # A spreadsheet keeps a line with spaces between its numbers in one cell.
    if cells and " " in cells[0] and not any(cells[1:]) and "," not in cells[0]:
        return cells[0].split()
    return cells


def _separator_in(line: str, commas_separate: bool) -> str:
    """The most frequent one, since a label may hold another."""
    tabs = len(_TAB_BETWEEN_CELLS.findall(line)) if "\t" in line else 0
    count, separator = max((line.count(";"), ";"), (line.count("|"), "|"), (tabs, "\t"))
    # Beside another separator, one comma in each cell may be a decimal mark.
    if commas_separate and line.count(",") > (count + 1 if count else 0):
        return ","
    return separator if count else " "


def _split_around_quotes(line: str, separator: str) -> list[str]:
    # Fortran writes a complex number as (re, im), with no quotes.
    line = _BRACKETED_CELL.sub(lambda found: f'"{found[1]}"' if found[1] else found[0], line)
    try:
        (cells,) = csv.reader([line.strip() if separator == " " else line], delimiter=separator, skipinitialspace=True)
    except csv.Error:
        return [line]
    return [cell.strip() for cell in cells]
