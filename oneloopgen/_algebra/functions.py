"""The functions and the symbol that algebraic results hold, and evalRex."""

from __future__ import annotations

from typing import Any

from .._generator.algebraic.abbreviations import B2ex1, B2ex2, B2ex3, Fstar, Kallen, Xstar
from .._generator.algebraic.infinitesimal import rho
from .._generator.algebraic.rfunctions import R2ex1, R2ex2, R3ex2, R3ex3
from .._generator.algebraic.special import S12, eta
from .containers import mapped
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
    return mapped("evalRex", with_abbreviations_expanded, expression)


evalRex.__module__ = "oneloopgen"
