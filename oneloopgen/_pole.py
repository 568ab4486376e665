"""pole=True: the two-point functions at a complex p^2, continued from above the real axis."""

from __future__ import annotations

from collections.abc import Sequence
from numbers import Complex
from typing import Any

import numpy as np

from ._arguments import NAMES, checked_number, has_symbols, is_array
from ._arrays import pointer
from ._containers import check_containers
from ._library import BAD_POINTS, coefficient_names, ffi, flags_of, lib
from ._options import Options, checked_rank
from ._result import Result
from ._status import Status
from ._warnings import Tally, warn_about_point


def wants_pole(pole: Any, legs: int) -> bool:
    if not isinstance(pole, (bool, np.bool_)):
        raise TypeError(f"pole must be True or False, not {pole!r}")
    if pole and legs != 2:
        raise TypeError("pole=True is only for two-point functions")
    return bool(pole)


def pole_scalar(name: str, arguments: Sequence[Any], options: Options) -> Any:
    coefficient = name.lstrip("DB")
    rank = 0 if coefficient == "0" else len(coefficient)
    return pole_tensor(name, rank, arguments, options, int(name.startswith("D")))[coefficient, options.eps]


def pole_tensor(name: str, rank: Any, arguments: Sequence[Any], options: Options, derivative: int = 0) -> Result:
    rank = checked_rank(2, rank)
    derivative += options.derivative[0] if options.derivative else 0
    _check(arguments, options, derivative)
    has_arrays = any(map(is_array, arguments))
    points = np.broadcast(*map(_numbers, NAMES[2], arguments))
    terms = np.empty((points.size, 4, len(coefficient_names(2, rank))), complex)
    errors, statuses = np.empty(points.size), np.empty(points.size, np.intc)
    settings, error = options.for_c(), ffi.new("double *")
    settings.eps, settings.derivative[0] = 0, derivative
    for i, (p, m1, m2, mu2) in enumerate(points):
        settings.mu2 = mu2.real if mu2.imag == 0 else np.nan
        status = lib.olg_pole_tensor(
            rank, (p.real, p.imag), [(m1.real, m1.imag), (m2.real, m2.imag)], settings,
            pointer("olg_complex", terms[i]), pointer("olg_complex", terms[i, -1]), error,
        )
        errors[i], statuses[i] = error[0], BAD_POINTS[status] if status in BAD_POINTS else flags_of(status)
    if not has_arrays:
        warn_about_point(name, int(statuses[0]))
        return Result(2, rank, terms[0], float(errors[0]), Status(int(statuses[0])))
    tally = Tally(points.shape)
    tally.add(0, statuses)
    tally.warn(name)
    terms = np.moveaxis(terms, 0, -1).reshape(*terms.shape[1:], *points.shape)
    return Result(2, rank, terms, errors.reshape(points.shape), statuses.reshape(points.shape))


def _numbers(name: str, value: Any) -> Any:
    if is_array(value):
        array = np.asarray(value)
        if array.dtype.kind not in "biufc":
            raise TypeError(f"{name} must hold numbers, not {array.dtype}")
        return array.astype(complex)
    if name == "p" and isinstance(value, Complex):
        return checked_number(name, value.real) + 1j * checked_number(name, value.imag)
    return checked_number(name, value)


def _check(arguments: Sequence[Any], options: Options, derivative: int) -> None:
    check_containers(NAMES[2], arguments)
    lacking = {
        "symbols": any(map(has_symbols, arguments)),
        "evaluate=False": not options.evaluate,
        "derivatives but the first by p": derivative > 1 or any(options.derivative[1:]),
        "digits=": options.digits is not None,
        "onshell=": options.onshell != 0,
        "raised powers": options.powers != (1, 1),
        "the term in eps^1": options.order == 1 or options.eps == 1,
    }
    for what, is_asked in lacking.items():
        if is_asked:
            raise NotImplementedError(f"pole=True does not go with {what}")
