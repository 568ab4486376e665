"""Reads the number in a cell of a table. Unlike an argument it is never arithmetic, or a date would pass for one."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from fractions import Fraction

from .._exact import exact_real, parts_of_text
from .exact import Exact

DECIMAL_MARKS = {"point": ".", "comma": ","}

_PLAIN = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?", re.IGNORECASE | re.ASCII)
_LIKE_A_NUMBER = re.compile(r"[('\s]*[+-]?(?:[.,]?\d|(?:nan|inf|infinity)\b)|#|\*\*", re.IGNORECASE)
# 1.234 and 1,234 are each a fraction in one country and a thousand in another.
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<group>[.,'\s])\d{3}(?:(?P=group)\d{3})*(?:(?!(?P=group))[.,]\d*)?")
# Fortran's complex numbers have a decimal point in each part, which tells them from a negative (1,5) in accounts.
_PAIR = re.compile(r"\(([^,.]*\.[^,]*),([^,.]*\.[^,]*)\)")
_BRACKETED_REAL = re.compile(rf"(?!{_PAIR.pattern})\([^ij]*\)", re.IGNORECASE)


def looks_like_a_number(cell: str) -> bool:
    return _LIKE_A_NUMBER.match(cell) is not None


class Numerals:
    """The way in which one table writes its numbers."""

    def __init__(self, sample: Iterable[str], decimal: str | None) -> None:
        """`decimal` names the decimal mark. Without it, the cells in `sample` may show which it is."""
        self.is_certain = decimal is not None
        shown = {_decimal_mark_of(cell) for cell in sample if looks_like_a_number(cell)} - {""}
        self.marks = {DECIMAL_MARKS[decimal]} if decimal else shown or {"."}

    def exact(self, name: str, cell: str) -> Exact:
        if _BRACKETED_REAL.fullmatch(cell):
            raise ValueError(f"{name} is {cell!r}, and brackets may mean a minus sign; write -1.5 or 2-0.1i")
        pair = _PAIR.fullmatch(cell)
        texts = [pair[1], f"{pair[2].strip()}j"] if pair else [self.with_point(name, cell)]
        try:
            numbers = [parts_of_text(name, text) for text in texts]
        except ValueError:
            raise ValueError(f"{name} is not a number: {cell[:40]!r}" if cell else f"{name} is missing") from None
        return sum((Exact(*(exact_real(name, part) for part in parts)) for parts in numbers), Exact(Fraction(0)))

    def double(self, name: str, cell: str) -> float | complex:
        if self.marks == {"."} and _PLAIN.fullmatch(cell):
            number = float(cell.replace("d", "e").replace("D", "e"))
            if 0 < abs(number) < math.inf or not cell.strip("+-0."):
                return number
        try:
            return self.exact(name, cell).rounded()
        except OverflowError:
            raise ValueError(f"{name} does not fit a double; use --digits") from None

    def with_point(self, name: str, cell: str) -> str:
        if ambiguous := _AMBIGUOUS.fullmatch(cell):
            if self.marks == {ambiguous[1]}:
                return cell.replace(",", ".")
            if not self.is_certain:
                raise ValueError(f"{name} is {cell!r}, which is ambiguous; give --decimal point or --decimal comma")
        # Where commas separate the cells, a space inside one is more likely a missing comma.
        if (grouped := _GROUPED.fullmatch(cell)) and (not grouped["group"].isspace() or "," in self.marks):
            cell = cell.replace(grouped["group"], "")
        return cell.replace(",", ".")


def _decimal_mark_of(cell: str) -> str:
    """Empty if the cell does not tell."""
    if _AMBIGUOUS.fullmatch(cell) or _PAIR.fullmatch(cell):
        return ""
    if (grouped := _GROUPED.fullmatch(cell)) and grouped["group"] in ".,":
        return "," if grouped["group"] == "." else "."
    return "," if "," in cell else "." if "." in cell else ""
