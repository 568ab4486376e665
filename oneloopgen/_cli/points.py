"""Finds the points in the lines of a table: which line is a header, and which cell is which argument."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from .._arguments import check_rule
from .cells import Line
from .numerals import Numerals, looks_like_a_number
from .usage import UsageError

# The decimal mark is judged by this many lines.
SAMPLED_LINES = 1000
_SQUARE = r"(?:\^2|\*\*2|²)"
_SQUARED_SCALE = re.compile(rf"(?:mu|μ){_SQUARE}")
_DECORATION = re.compile(rf"[(\[].*|{_SQUARE}|[\W_]")
_SUMMARY = re.compile(r"(?:(?:sub|grand )?totals?|sum|mean|average):?", re.IGNORECASE)
_RULE_OR_UNIT = re.compile(r"[-=:+]*|[(\[].*[)\]]|[kMGT]?eV.*")


class Row(NamedTuple):
    line: int
    point: dict[str, Any]  # by argument: doubles, or Exact numbers
    fault: str = ""  # why there is no point


class Columns(NamedTuple):
    places: dict[str, int]
    width: int


def rows_in(lines: Iterator[Line], names: Sequence[str], decimal: str | None, exactly: bool) -> Iterator[Row]:
    """One for each line of data, good or bad. `names` are the arguments that each point needs."""
    head = list(islice(lines, SAMPLED_LINES))
    numerals = Numerals((cell for line in head if not line.is_comment for cell in line.cells), decimal)
    read = numerals.exact if exactly else numerals.double
    header = _Header(names)
    for line in chain(head, lines):
        if header.takes(line):
            continue
        try:
            cells = header.cells_by_name(line)
            point = {name: read(name, cell) for name, cell in cells.items()}
            for name, number in point.items():
                check_rule(name, number.real, number.imag, cells[name])
        except ValueError as fault:
            yield Row(line.number, {}, str(fault))
        else:
            yield Row(line.number, point)


class _Header:
    """What the lines so far say about the columns."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = names
        self.by_position = Columns({name: place for place, name in enumerate(names)}, len(names))
        self.columns: Columns | None = None
        self.preamble: Line | None = None  # the last line before the data that could be a header
        self.has_plain_header = False  # one that is no comment
        self.has_data = False

    def takes(self, line: Line) -> bool:
        """Whether the line is a comment, a title or a header, and so holds no point."""
        is_text = not any(map(looks_like_a_number, line.cells))
        if is_text and (columns := self.named_in(line)):
            # Prose may mention the arguments too. Headers recur where files have been joined.
            if not line.is_comment or (len(columns.places) == columns.width and not self.has_plain_header):
                self.columns, self.has_plain_header = columns, not line.is_comment
            elif not self.has_data:
                self.preamble = line
            return True
        if self.has_data:
            return line.is_comment
        if line.is_comment or (self.columns is None and _is_title(line)):
            if is_text and (not line.is_comment or self.preamble is None or self.preamble.is_comment):
                self.preamble = line
            return True
        if is_text and all(map(_RULE_OR_UNIT.fullmatch, line.cells)):
            return True
        self.has_data = True
        if self.columns is None and self.preamble and len(_trimmed(self.preamble.cells)) == len(_trimmed(line.cells)):
            self.columns = self.named_in(self.preamble)
            if self.columns is None:
                self.check_other_names(self.preamble)
        return False

    def named_in(self, line: Line) -> Columns | None:
        cells = line.cells
        if line.words and (not all(_trimmed(cells)) or not set(self.names) <= set(_words_of(cells))):
            cells = line.words
        words = _words_of(cells)
        if not set(self.names) <= set(words):
            return None
        used = [name for name in (*self.names, "mu2") if name in words]
        if repeated := [name for name in used if words.count(name) > 1]:
            if line.is_comment:
                return None
            raise UsageError(f"the header in line {line.number} names {repeated[0]} more than once")
        return Columns({name: words.index(name) for name in used}, len(_without_empty_end(cells)))

    def check_other_names(self, line: Line) -> None:
        """Columns with names of the user's own count by position, unless some of those names are ours."""
        words = _words_of(_trimmed(line.cells))
        ours = (*self.names, "mu2")
        misplaced = any(word != name and word in ours for word, name in zip(words, self.names, strict=False))
        if misplaced or (len(words) != len(self.names) and not line.is_comment):
            missing = ", ".join(name for name in self.names if name not in words)
            raise UsageError(
                f"the header in line {line.number} does not name {missing}; call the columns {' '.join(self.names)}"
            )

    def cells_by_name(self, line: Line) -> dict[str, str]:
        places, width = self.columns or self.by_position
        cells = line.cells if self.columns else _trimmed(line.cells)
        if len(cells) < width or any(cells[width:]):
            if line.words is None or len(line.words) != width or any("," in cell for cell in cells):
                wanted = "as in the header" if self.columns else " ".join(self.names)
                raise ValueError(f"expected {width} values ({wanted}), found {len(_without_empty_end(cells))}")
            cells = line.words
        if len(places) < width and (summary := next(filter(_SUMMARY.fullmatch, cells), None)):
            raise ValueError(f"a row labelled {summary!r} is no point")
        return {name: cells[place] for name, place in places.items()}


def _is_title(line: Line) -> bool:
    cells = _trimmed(line.cells)
    return not looks_like_a_number(cells[0]) and 2 * sum(map(looks_like_a_number, cells)) < len(cells)


def _words_of(cells: Sequence[str]) -> list[str]:
    """'M_1^2 [GeV^2]' is m1, and 'mu^2' is mu2."""
    return [_DECORATION.sub("", _SQUARED_SCALE.sub("mu2", cell.casefold())) for cell in cells]


def _without_empty_end(cells: list[str]) -> list[str]:
    while not cells[-1]:
        cells = cells[:-1]
    return cells


def _trimmed(cells: list[str]) -> list[str]:
    return _without_empty_end(_without_empty_end(cells)[::-1])[::-1]
