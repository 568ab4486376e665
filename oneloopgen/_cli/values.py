"""Evaluates a request whose arguments are numbers. One point is treated as a scan of length one."""

from __future__ import annotations

import warnings
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from .._families import group_of
from .exact import Exact
from .request import Request
from .usage import UsageError


@dataclass(frozen=True)
class Term:
    """One Laurent term of one coefficient, at every point."""

    label: str
    power: int
    values: np.ndarray  # complex, or mpmath numbers with --digits
    errors: np.ndarray  # absolute


@dataclass(frozen=True)
class Values:
    scan: dict[str, np.ndarray]  # empty for one point
    terms: list[Term]
    statuses: np.ndarray
    digits: int | None


def evaluate(request: Request) -> Values:
    digits = request.keywords.get("digits")
    scan = {name: values.values() for name, values in request.scanned.items()}
    arguments = {
        name: for_library(name, value, exactly=digits is not None) if isinstance(value, Exact) else scan[name]
        for name, value in request.arguments.items()
    }
    # Arrays answer bad input with NaN, and single points with the rule it breaks. A range is good if its ends are.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for name, values in scan.items():
            for end in values[[0, -1]].tolist():
                request.call(arguments | {name: end})
    result = request.call(arguments)
    terms = [
        Term(label, power, np.atleast_1d(term), np.atleast_1d(result.error) * _scale(result, name, max(power, 0)))
        for name, label in request.shown(result.names).items()
        for power, term in request.terms(result, name).items()
    ]
    return Values(scan, terms, np.atleast_1d(result.status), digits)


def for_library(name: str, number: Exact, exactly: bool) -> float | complex | str:
    if exactly:
        return f"{number.real}{'-' if number.imag < 0 else '+'}{abs(number.imag)}j" if number.imag else f"{number.real}"
    try:
        return number.rounded()
    except OverflowError:
        raise UsageError(f"{name} does not fit a double; use --digits") from None


def _scale(result: Any, name: str, last_power: int) -> np.ndarray:
    """What the error estimate is relative to: the largest term of this rank and number of 00 pairs."""
    group = [other for other in result.names if group_of(other) == group_of(name)]
    sizes = (np.atleast_1d(abs(result[other, power])) for other in group for power in range(-2, last_power + 1))
    return reduce(np.maximum, sizes)
