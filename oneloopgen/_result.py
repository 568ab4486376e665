"""The coefficients that A, B, C and D return for numbers and arrays."""

from __future__ import annotations

import math
import operator
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np

from ._families import FAMILIES
from ._library import coefficient_names
from ._status import Status

SHOWN_ROWS = 60


@cache
def indices(legs: int, rank: int) -> dict[str, int]:
    return {name: index for index, name in enumerate(coefficient_names(legs, rank))}


class Result(Mapping[str, Any]):
    """All tensor coefficients up to a rank, as Laurent series in eps.

    r["001"] is a finite part, and r["001", k] the coefficient of eps^k, for k = -2 up to r.order. Each is
    a complex number, an array if the arguments were, or an mpmath number with digits=. r["C001"] is r["001"].
    As a read-only mapping it holds the finite parts by name.

    `error` estimates the largest |got - true| / scale, where the scale is the largest term among the
    coefficients with the same rank and number of 00 pairs. `status` holds Status flags.
    """

    __module__ = "oneloopgen"
    # A mapping's own comparison would overlook the poles, and fail on arrays.
    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __init__(self, legs: int, rank: int, terms: np.ndarray, error: Any, status: Any) -> None:
        """Not for callers. terms[k + 2, index] is a Laurent term, and terms[-1, index] a UV part."""
        self._legs, self._terms = legs, terms
        self.rank, self.error, self.status = rank, error, status

    @property
    def names(self) -> tuple[str, ...]:
        """The coefficients, by rank, then most 00 pairs first."""
        return coefficient_names(self._legs, self.rank)

    @property
    def order(self) -> int:
        """The last power of eps."""
        return len(self._terms) - 4

    def uv(self, name: str) -> Any:
        """The UV share of a coefficient's 1/eps pole. The rest of the pole is infrared."""
        return self._term(-1, name)

    def __getitem__(self, key: str | tuple[str, int]) -> Any:
        name, power = key if isinstance(key, tuple) and len(key) == 2 else (key, 0)
        try:
            layer = operator.index(power) + 2
        except TypeError:
            raise TypeError(f"the power of eps must be an integer, not {power!r}") from None
        if not 0 <= layer <= self.order + 2:
            advice = ". Ask for it with order=1" if power == 1 == FAMILIES[self._legs].last_order else ""
            raise KeyError(f"the power of eps must be from -2 to order={self.order}, not {power}{advice}")
        return self._term(layer, name)

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and self._index(name) is not None

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)

    def _index(self, name: str) -> int | None:
        return indices(self._legs, self.rank).get(name.removeprefix(self._letter))

    def _term(self, layer: int, name: Any) -> Any:
        if not isinstance(name, str):
            raise TypeError(f"a coefficient's name must be a string such as '0' or '00', not {name!r}")
        index = self._index(name)
        if index is None:
            listed = ", ".join(self.names[:13]) + (", ..." if len(self.names) > 13 else "")
            raise KeyError(f"{self._letter} to rank={self.rank} has no coefficient {name!r}. Its names are {listed}")
        return self._terms.item(layer, index) if self._terms.ndim == 2 else self._terms[layer, index]

    @property
    def _letter(self) -> str:
        return FAMILIES[self._legs].letter

    def __repr__(self) -> str:
        title = f"{self._letter} to rank {self.rank} and eps^{self.order}"
        if self._terms.ndim > 2:
            worst = np.fmax.reduce(self.error, axis=None, initial=0.0)
            flags = flag_names(int(np.bitwise_or.reduce(self.status, axis=None)))
            return f"<{title}, shape {self.error.shape}, largest error {worst:.1e}, status {flags}>"
        error = text_of(self.error, 2) if self._terms.dtype == object else f"{self.error:.1e}"
        return "\n".join([f"{title}, error {error}, status {flag_names(self.status)}", *self._table()])

    def _table(self) -> list[str]:
        """A row for each coefficient. A pole has a column only if it is there."""
        powers = [k for k in range(-2, self.order + 1) if k >= 0 or any(self._terms[k + 2])]
        digits = correct_digits(self.error) if self._terms.dtype == object else 12
        rows = [["", *(f"eps^{k}" for k in powers)]]
        rows += [[name, *(text_of(self[name, k], digits) for k in powers)] for name in self.names[:SHOWN_ROWS]]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
        return lines + [f"and {len(self) - SHOWN_ROWS} more"] * (len(self) > SHOWN_ROWS)


def flag_names(status: int) -> str:
    return "|".join(name for name, flag in Status.__members__.items() if status & flag) or "OK"


def correct_digits(error: Any) -> int:
    """Of an mpmath error, which may lie below the range of a float."""
    _, _, exponent, bits = error._mpf_
    return max(1, int(-(exponent + bits) * math.log10(2)))


def text_of(value: Any, digits: int) -> str:
    if isinstance(value, complex):
        return f"{value + 0: .{digits}g}" if value.imag else f"{value.real + 0: .{digits}g}"
    import mpmath

    return mpmath.nstr(value if value.imag else value.real, digits)
