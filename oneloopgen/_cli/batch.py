"""--input: evaluates the points of a table block by block, and prints a row for each."""

from __future__ import annotations

import math
import sys
import warnings
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import Any

import numpy as np

from .._status import IntegralWarning, Status
from . import tables
from .cells import STANDARD_INPUT, lines_of, opened
from .exact import Exact
from .points import Row, rows_in
from .request import Request
from .usage import IncompleteError, UsageError, say
from .values import for_library

BLOCK_CELLS = 2**16
BAD_ROW = "bad_row"


def run(request: Request, file: str) -> None:
    source = "standard input" if file == STANDARD_INPUT else file
    table = _Table(request, source)
    with opened(file) as text:
        lines = lines_of(text, commas_separate=request.decimal != "comma")
        rows = rows_in(lines, request.kinematic_names, request.decimal, exactly=table.digits is not None)
        results = table.results(rows)
        # Whatever is wrong with the command or the header shows before anything is printed.
        first = next(results, None)
        if first is None:
            raise UsageError(f"{source} holds no points")
        tables.WRITERS[request.format](table.header, chain([first], results), sys.stdout)
    counts, total = table.statuses, table.statuses.total()
    for flag in (Status.INACCURATE, Status.OUT_OF_RANGE):
        word = tables.status_text(flag)
        if flagged := sum(count for status, count in counts.items() if word in status):
            warnings.warn(f"{flagged} of {total} rows have the status {word}", stacklevel=1)
    if counts[BAD_ROW]:
        raise IncompleteError(f"{counts[BAD_ROW]} of {total} rows could not be read, and have no results")


class _Table:
    """The columns cannot depend on rows that are still to come, so poles have theirs even if they vanish."""

    def __init__(self, request: Request, source: str) -> None:
        self.request, self.source = request, source
        self.digits = request.keywords.get("digits")
        self.statuses: Counter[str] = Counter()
        mu2 = request.arguments["mu2"]
        assert isinstance(mu2, Exact)
        self.mu2 = mu2 if self.digits is not None else for_library("mu2", mu2, exactly=False)
        self.arguments = (*request.kinematic_names, "mu2")
        no_points: dict[str, Any] = {name: [] for name in self.arguments}
        if self.digits is None:
            no_points["mu2"] = self.mu2  # which an array of points would not refuse
        labels = request.shown(request.call(no_points, digits=None).names)
        powers = [0, -1, -2, 1][: 3 + request.keywords["order"]] if request.eps is None else [request.eps]
        self.terms = [(name, power) for name in labels for power in powers]
        titles = [labels[name] + (f"_eps{power}" if power else "") for name, power in self.terms]
        parts = [f"{title}_{part}" for title in titles for part in ("real", "imag")]
        self.header = [*self.arguments, *parts, "relative_error", "status"]

    def results(self, rows: Iterator[Row]) -> Iterator[list[Any]]:
        length = 1 if self.digits else max(1, BLOCK_CELLS // len(self.header))
        while block := list(islice(rows, length)):
            points = [self.with_scale(row.point) for row in block if not row.fault]
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", IntegralWarning)
                found = iter(self.in_doubles(points) if self.digits is None else list(map(self.precisely, points)))
            for row in block:
                if row.fault:
                    say(f"error: {self.source}, line {row.line}: {row.fault}")
                cells: list[Any] = [*[math.nan] * (len(self.header) - 1), BAD_ROW] if row.fault else next(found)
                self.statuses[cells[-1]] += 1
                yield cells

    def with_scale(self, point: dict[str, Any]) -> dict[str, Any]:
        if "mu2" not in point:
            point["mu2"] = self.mu2
        elif self.request.typed["mu2"] != "1":
            raise UsageError(f"{self.source} has a column mu2, so --mu2 cannot be given too")
        return point

    def in_doubles(self, points: Sequence[dict[str, Any]]) -> list[list[Any]]:
        result = self.request.call({name: np.array([point[name] for point in points]) for name in self.arguments})
        parts = np.stack([result[term] for term in self.terms], axis=1).view(float) + 0.0  # turns -0 into 0
        return [
            [*map(_echo, point.values()), *numbers, float(f"{error:.1e}"), tables.status_text(status)]
            for point, numbers, error, status
            in zip(points, parts.tolist(), result.error.tolist(), result.status.tolist(), strict=True)
        ]

    def precisely(self, point: dict[str, Exact]) -> list[Any]:
        import mpmath

        arguments = {name: for_library(name, number, exactly=True) for name, number in point.items()}
        result = self.request.call(arguments)
        parts = [part for term in self.terms for part in (result[term].real, result[term].imag)]
        numbers = [mpmath.nstr(part, self.digits) for part in parts]
        return [*arguments.values(), *numbers, mpmath.nstr(result.error, 2), tables.status_text(result.status)]


def _echo(number: float | complex) -> float | str:
    return str(number).strip("()") if isinstance(number, complex) else number
