"""The methods of SymPy that must see a whole expression, and that offer no hook for that.

SymPy takes rho for a constant, however small the variable of a series or a limit becomes, and no function inside
the expression can tell it otherwise. Its printers take roots and logarithms for real. Expressions that hold nothing of
ours go to SymPy's own methods, unchanged.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any

import sympy
from sympy import Expr
from sympy.core.operations import AssocOp
from sympy.printing.codeprinter import CodePrinter

from .held.integral import HeldIntegral
from .printing.dispatch import doprint
from .series import limits
from .traced import closed

KEEP_HELD = "oneloopgen_keep_held"


def keeps_integrals_held(hints: Mapping[str, Any]) -> bool:
    """simplify ends with a plain doit(), which only the stack tells from the caller's own."""
    frame: Any = sys._getframe()
    while frame and frame.f_globals.get("__name__") != sympy.simplify.__module__:
        frame = frame.f_back
    return KEEP_HELD in hints or frame is not None


def doit(own: Callable[..., Any], expression: Expr, **hints: Any) -> Expr:
    """Closes all integrals of a sum or a product at once, so that the result still knows them."""
    if not hints.get("deep", True) or not expression.has(HeldIntegral) or keeps_integrals_held(hints):
        return own(expression, **hints)
    return closed(own(expression, **hints, **{KEEP_HELD: True}))


def wrap(owner: type, name: str, replacement: Callable[..., Any]) -> None:
    """`replacement` gets SymPy's own method as its first argument."""
    own = getattr(owner, name)

    @wraps(own)
    def method(*args: Any, **keywords: Any) -> Any:
        return replacement(own, *args, **keywords)

    setattr(owner, name, method)


def install_hooks() -> None:
    for name in ("series", "nseries", "aseries", "as_leading_term"):
        wrap(Expr, name, getattr(limits, name))
    wrap(sympy.Limit, "doit", limits.limit)
    wrap(AssocOp, "doit", doit)
    wrap(CodePrinter, "doprint", doprint)
