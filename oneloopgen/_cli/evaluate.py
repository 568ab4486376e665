"""The commands named after an integral."""

from __future__ import annotations

import sys

from . import batch, plot, tables
from .request import read_request
from .values import evaluate


def run(command: str, words: list[str]) -> None:
    request = read_request(command, words)
    if request.input is not None:
        batch.run(request, request.input)
        return
    if request.symbolic:
        from .formulas import formula_text  # imports SymPy

        print(formula_text(request))
        return
    if request.plot:
        plot.check_possible(request.plot)
    values = evaluate(request)
    if request.plot:
        plot.draw(request, values, request.plot)
    tables.WRITERS[request.format](tables.header_of(values), tables.rows_of(values), sys.stdout)
    if request.plot:
        plot.report_gaps(request, values)
