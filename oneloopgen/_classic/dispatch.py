"""Sends a call to the algebra, to double precision or to many digits, and makes the paper's lists."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from .._arguments import has_symbols, is_array
from .._arrays import checked_array
from .._containers import check_containers
from .._library import lib
from .._options import Options, checked_flag, checked_integer, checked_options
from .._status import Status
from .._warnings import Tally, warn_about_point
from .doubles import Block, block_length
from .layout import Layout
from .numerators import Numerator

DOUBLE_DIGITS = 15
# Sums of squares of integers below this are exact in a double, and far apart if they differ at all.
SMALL_INTEGER = 2**20


def checked_powers(powers: Sequence[Any]) -> list[int]:
    names = ["t"] if len(powers) == 1 else [f"t{i + 1}" for i in range(len(powers))]
    return [checked_integer(name, power, 1, lib.OLG_MAX_POWER) for name, power in zip(names, powers, strict=True)]


def laurent_lists(
    function: str, layout: Layout, numerators: Sequence[Numerator], values: Sequence[Any], powers: Sequence[Any],
    more: bool, collinear: bool, digits: int | None,
) -> list[list[Any]]:
    """The paper's list for each numerator."""
    if not numerators:  # an odd one-point tensor, whose arguments must still be valid
        return laurent_lists(function, layout, [Numerator(())], values, powers, more, collinear, digits)[:0]
    turned, collinear = layout.masses(checked_powers(powers)), checked_flag("collinear", collinear)
    options = checked_options(layout.legs, powers=turned, order=int(checked_flag("more", more)), digits=digits)
    check_containers(layout.names, values)
    if any(map(has_symbols, values)):
        if digits is not None:
            raise TypeError("digits= needs numbers, but an argument holds symbols")
        from .._algebra.classic import symbolic_terms

        found = symbolic_terms(layout, numerators, values, options.powers, options.order)
    elif digits is None and any(map(is_array, values)):
        found = on_arrays(function, layout, numerators, values, options)
    else:
        found, status = at_point(layout, numerators, values, options)
        warn_about_point(function, status)
    if not collinear and any(has_pole(series[0]) for series in found):
        raise ValueError(
            f"{function}: the integral is collinear divergent, and the list has no place for its 1/eps^2 pole. "
            "Pass collinear=True to get that term first"
        )
    return [type(series)(series if collinear else series[1:]) for series in found]


def has_pole(term: Any) -> bool:
    return bool(np.any(np.abs(term) > 0)) if isinstance(term, np.ndarray) else term != 0


def is_double(value: Any) -> bool:
    if isinstance(value, (int, np.integer)):
        return abs(int(value)) < SMALL_INTEGER
    return isinstance(value, (float, complex, np.float32, np.complex64)) and cmath.isfinite(value)


def at_point(
    layout: Layout, numerators: Sequence[Numerator], values: Sequence[Any], options: Options
) -> tuple[list[list[Any]], int]:
    if options.digits is None and all(map(is_double, values)):
        with np.errstate(all="ignore"):
            block = Block(layout, numerators, [np.array([value]) for value in values], options)
        # A bad point goes on, to be refused by name.
        if not block.unsure[0] and block.statuses[0] in (Status.OK, Status.SINGULAR):
            return block.terms[..., 0].tolist(), int(block.statuses[0])
    return at_precise_point(layout, numerators, values, options)


def at_precise_point(
    layout: Layout, numerators: Sequence[Numerator], values: Sequence[Any], options: Options
) -> tuple[list[list[Any]], int]:
    from .precise import as_doubles, as_mpmath, precise_terms, rounded_of

    digits = options.digits or DOUBLE_DIGITS
    for name, value in zip(layout.names, values, strict=True):
        if options.digits is None and (isinstance(value, (str, bytes)) or not hasattr(value, "conjugate")):
            advice = ". Decimal strings need digits=" if isinstance(value, str) else ""
            raise TypeError(f"{name} must be a number, an array or a SymPy expression, not {value!r}{advice}")
    exact = [rounded_of(name, value, digits) for name, value in zip(layout.names, values, strict=True)]
    found, status = precise_terms(layout, numerators, exact, options, digits)
    if options.digits is not None:
        return [[as_mpmath(term, digits) for term in series] for series in found], status
    converted = list(map(as_doubles, found))
    return [terms for terms, _ in converted], status | max((flag for _, flag in converted), default=Status.OK)


def array_of(name: str, value: Any) -> np.ndarray:
    if is_array(value):
        return checked_array(name, value)
    if isinstance(value, (str, bytes)) or not hasattr(value, "conjugate"):
        raise TypeError(f"{name} must be a number, an array or a SymPy expression, not {value!r}")
    array = np.asarray(value if isinstance(value, (np.inexact, np.ndarray)) else complex(value))
    if not np.isfinite(array) or (array == 0 and value != 0 and not getattr(value, "is_zero", False)):
        raise ValueError(f"{name} must be finite and within the range of a double, not {value}")
    return array


def on_arrays(
    function: str, layout: Layout, numerators: Sequence[Numerator], values: Sequence[Any], options: Options
) -> list[list[Any]]:
    arrays = list(map(array_of, layout.names, values))
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays))
    except ValueError:
        shapes = [f"{name} {array.shape}" for name, array in zip(layout.names, arrays, strict=True) if array.ndim]
        raise ValueError(f"these shapes do not broadcast: {', '.join(shapes)}") from None
    size, length, tally = math.prod(shape), block_length(layout.legs, numerators), Tally(shape)
    terms = np.empty((len(numerators), options.order + 3, size), complex)
    for start in range(0, size, length):
        columns = [np.broadcast_to(array, shape).flat[start : start + length] for array in arrays]
        columns = [column if column.dtype.kind in "fc" else column.astype(float) for column in columns]
        with np.errstate(all="ignore"):
            block = Block(layout, numerators, columns, options)
        for i in np.flatnonzero(block.unsure):
            found, block.statuses[i] = at_precise_point(layout, numerators, [column[i] for column in columns], options)
            block.terms[..., i] = np.reshape(found, block.terms.shape[:2])
        terms[..., start : start + length] = block.terms
        tally.add(start, block.statuses)
    tally.warn(function)
    return [[term.reshape(shape) for term in series] for series in terms]
