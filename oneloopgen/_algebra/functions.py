"""The functions and the symbol that algebraic results hold, and evalRex."""

from __future__ import annotations

import numbers
from typing import Any

import numpy as np
import sympy

from .._classic.decomposition import Decomposition
from .._generator.algebraic.abbreviations import B2ex1, B2ex2, B2ex3, Fstar, Kallen, Xstar
from .._generator.algebraic.infinitesimal import rho
from .._generator.algebraic.rfunctions import R2ex1, R2ex2, R3ex2, R3ex3
from .._generator.algebraic.special import S12, eta
from .._result import Result
from .result import AlgebraicResult, TermList
from .traced import with_abbreviations_expanded

__all__ = [
    "S12", "B2ex1", "B2ex2", "B2ex3", "Fstar", "Kallen", "R2ex1", "R2ex2", "R3ex2", "R3ex3", "Xstar", "eta", "evalRex",
    "rho",
]


def evalRex(expression: Any) -> Any:
    """Writes out the R functions and all other abbreviations, in logarithms, polylogarithms, S12 and eta.

    It takes an expression, a result of any of this package's functions, or lists, tuples and dicts of them,
    and returns the same kind of thing. Numbers stay as they are.
    """
    if isinstance(expression, (sympy.Basic, sympy.MatrixBase)):
        return with_abbreviations_expanded(expression)
    if isinstance(expression, (AlgebraicResult, Decomposition)):
        return expression._mapped(evalRex)
    if isinstance(expression, TermList):
        return TermList(map(evalRex, expression))
    if isinstance(expression, dict):
        return {key: evalRex(value) for key, value in expression.items()}
    if isinstance(expression, (list, tuple)):
        return (list if isinstance(expression, list) else tuple)(map(evalRex, expression))
    if isinstance(expression, (numbers.Number, Result)) or (
        isinstance(expression, np.ndarray) and expression.dtype != object
    ):
        return expression
    raise TypeError(f"evalRex takes a SymPy expression, a result or a list of them, not {expression!r}")


evalRex.__module__ = "oneloopgen"
