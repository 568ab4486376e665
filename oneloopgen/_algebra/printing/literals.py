"""Floats as text."""

from __future__ import annotations

import sympy
from sympy import Expr

DOUBLE_BITS = 53


def decimal(number: Expr) -> str:
    """The shortest decimal that gives a double back. SymPy's 15 digits could move it off a threshold, or onto one."""
    is_double = number._prec <= DOUBLE_BITS and sympy.Float(float(number), precision=number._prec) == number
    return repr(float(number)) if is_double else str(number)
