"""Applies a function to each expression in whatever holds them."""

from __future__ import annotations

import numbers
from collections.abc import Callable
from typing import Any

import numpy as np
import sympy

from .._classic.decomposition import Decomposition
from .._result import Result
from .result import AlgebraicResult, TermList


def mapped(caller: str, function: Callable[[Any], Any], value: Any) -> Any:
    """The same kind of thing as `value`. Numbers stay as they are."""

    def inner(item: Any) -> Any:
        return mapped(caller, function, item)

    if isinstance(value, sympy.MatrixBase):
        return value.applyfunc(function)
    if isinstance(value, sympy.Basic):
        return function(value)
    if isinstance(value, (AlgebraicResult, Decomposition)):
        return value._mapped(inner)
    if isinstance(value, TermList):
        return TermList(map(inner, value))
    if isinstance(value, dict):
        return {key: inner(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return (list if isinstance(value, list) else tuple)(map(inner, value))
    if isinstance(value, (numbers.Number, Result)) or (isinstance(value, np.ndarray) and value.dtype != object):
        return value
    raise TypeError(f"{caller} takes a SymPy expression, a result or a list of them, not {value!r}")
