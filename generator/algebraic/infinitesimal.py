"""rho, the positive infinitesimal that says on which side of a cut a formula is meant, and its limit."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import sympy
from sympy import Expr

from .stack import running_call


class Infinitesimal(sympy.Dummy):
    """A Dummy, which no symbol of the caller's equals or shadows in lambdify, and which prints as a plain name."""

    __module__ = "oneloopgen"
    __slots__ = ()

    def _subs(self, old: Expr, new: Expr, **hints: Any) -> Expr:
        return value_for_rho(new) if old == self else super()._subs(old, new, **hints)

    def _xreplace(self, rule: Mapping[Any, Any]) -> tuple[Any, bool]:
        """lambdify gives its arguments new names, under which the printer would not know this one."""
        renamed = self in rule and isinstance(rule[self], sympy.Symbol) and running_call(sympy.lambdify)
        return (self, False) if renamed else super()._xreplace(rule)

    def __reduce_ex__(self, protocol: Any) -> str:
        return "rho"

    def _sympystr(self, printer: Any) -> str:
        return self.name

    _mcode = _sympystr  # SymPy would print rho_0, which is a pattern in Mathematica

    def _sympyrepr(self, printer: Any) -> str:
        return "__import__('oneloopgen').rho"


class ZeroPlus(sympy.AtomicExpr):
    """What rho = 0 leaves where the side of a cut is still open: a positive number too small to show."""

    __slots__ = ()
    is_number = is_positive = is_commutative = True

    def _eval_evalf(self, prec: int) -> Expr:
        return sympy.Float(sympy.S(2) ** -1000, precision=prec)

    def __reduce_ex__(self, protocol: Any) -> tuple[Any, ...]:
        return sympy.Basic.subs, (rho, rho, 0)

    def _sympystr(self, printer: Any) -> str:
        return "1e-150"  # in code and in text that is read back. Its square is still a double

    _pythoncode = _lambdacode = _sympystr

    def _mcode(self, printer: Any) -> str:
        return "(10^-150)"

    def _latex(self, printer: Any) -> str:
        return "{0^{+}}"

    def _sympyrepr(self, printer: Any) -> str:
        return "__import__('oneloopgen').rho.subs(__import__('oneloopgen').rho, 0)"


def value_for_rho(value: Expr) -> Expr:
    """A plain zero would lose the side of each cut, and a float would round the exact numbers that it meets."""
    if value.is_zero:
        return zero_plus
    return sympy.Rational(str(value)) if value.is_Float else value


# The index is the same in every process, and so is the order of terms.
rho = Infinitesimal("rho", dummy_index=0, positive=True)
zero_plus = ZeroPlus()
