"""Prints rows as text, CSV or JSON, as they arrive."""

from __future__ import annotations

import csv
import json
import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice
from typing import Any, TextIO

from .._status import Status
from .values import Values

COLUMNS = ("coefficient", "eps", "real", "imag", "error", "status")
WORD_COLUMNS = ("coefficient", "status")
# Text is aligned this many cells at a time, and a column never shrinks.
ALIGNED_CELLS = 2**16

Rows = Iterator[list[Any]]


def header_of(values: Values) -> list[str]:
    return [*values.scan, *COLUMNS]


def rows_of(values: Values) -> Rows:
    """One for each term at each point."""
    for point, status in enumerate(values.statuses.tolist()):
        scanned = [float(column[point]) for column in values.scan.values()]
        for term in values.terms:
            numbers = _numbers(term.values[point], term.errors[point], values.digits)
            yield [*scanned, term.label, term.power, *numbers, status_text(status)]


def write_csv(header: Sequence[str], rows: Rows, out: TextIO) -> None:
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(header)
    writer.writerows(rows)


def write_json(header: Sequence[str], rows: Rows, out: TextIO) -> None:
    opening = "[\n "
    for row in rows:
        cells = [None if isinstance(cell, float) and not math.isfinite(cell) else cell for cell in row]
        out.write(opening + json.dumps(dict(zip(header, cells, strict=True))))
        opening = ",\n "
    out.write("\n]\n")


def write_text(header: Sequence[str], rows: Rows, out: TextIO) -> None:
    formats = [None if name in WORD_COLUMNS else ".1e" if name.endswith("error") else ".15g" for name in header]
    lines, widths = [list(map(_cell, header, formats))], [0] * len(header)
    length = max(1, ALIGNED_CELLS // len(header))
    while lines := lines + [list(map(_cell, row, formats)) for row in islice(rows, length)]:
        widths = [max(width, *map(len, column)) for width, *column in zip(widths, *lines, strict=True)]
        out.writelines("  ".join(map(str.ljust, line, widths)).rstrip() + "\n" for line in lines)
        lines = []


WRITERS = {"text": write_text, "csv": write_csv, "json": write_json}


def _cell(cell: Any, number_format: str | None) -> str:
    """Numbers keep a place for their sign."""
    if number_format is None:
        return cell
    text = format(cell, number_format) if isinstance(cell, float) else str(cell)
    return text if text.startswith("-") else f" {text}"


@cache
def status_text(status: int) -> str:
    return "+".join(name.lower() for name, flag in Status.__members__.items() if status & flag) or "ok"


def _numbers(value: Any, error: Any, digits: int | None) -> list[float] | list[str]:
    """With --digits they are strings, since no reader's floats would hold them."""
    if digits is None:
        return [float(value.real) + 0.0, float(value.imag) + 0.0, float(f"{error:.1e}")]  # adding 0.0 turns -0 into 0
    import mpmath

    return [mpmath.nstr(value.real, digits), mpmath.nstr(value.imag, digits), mpmath.nstr(error, 2)]
