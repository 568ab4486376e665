"""Roots that are imaginary for some values of the symbols. SymPy's code printers would take them for real."""

from __future__ import annotations

from typing import Any

import mpmath
import sympy
from sympy import Expr

from .abbreviations import RationalAbbreviation
from .evaluation import Evaluated
from .infinitesimal import rho, zero_plus
from .sheets import sign_of


class Root(Evaluated):
    """The principal square root, which shows a printer that the formula is ours, and complex."""

    costly = False

    @classmethod
    def eval(cls, z: Expr) -> Expr | None:
        return sympy.sqrt(z) if z.is_number or z.is_nonnegative else None

    def fdiff(self, argindex: int = 1) -> Expr:
        return 1 / (2 * self)

    def _eval_power(self, exponent: Expr) -> Expr | None:
        if exponent.is_Integer and abs(exponent) > 1:
            return self.args[0] ** (exponent // 2) * self ** (exponent % 2)
        return None

    def _eval_rewrite_as_sqrt(self, z: Expr, **hints: Any) -> Expr:
        return sympy.sqrt(z)

    @staticmethod
    def numeric(*args: Any) -> Any:
        return mpmath.sqrt(*args)

    def _sympystr(self, printer: Any) -> Any:
        return printer._print(sympy.Pow(self.args[0], sympy.S.Half, evaluate=False))

    _pretty = _sympystr

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        return self._sympystr(printer) + (f"^{{{exp}}}" if exp else "")

    def _sympyrepr(self, printer: Any) -> str:
        return f"__import__({__name__!r}, fromlist=['Root']).Root({printer._print(self.args[0])})"


def with_marked_roots(formula: Expr, small: Expr | None = None) -> Expr:
    """A Root for each root of open sign, unless something else shows that the formula is ours.

    Roots that hold the `small` variable of a one-sided expansion are real on that side.
    """
    if formula.has(rho, zero_plus) or not all(map(is_rational_name, formula.atoms(Evaluated))):
        return formula
    roots = (power for power in formula.atoms(sympy.Pow) if power.exp.is_Rational and power.exp.q == 2)
    opened = (root for root in roots if small not in root.free_symbols and may_be_negative(root.base))
    return formula.xreplace({root: Root(root.base) ** root.exp.p for root in opened})


def is_rational_name(call: Expr) -> bool:
    """Nothing of it is left once it is written out."""
    return isinstance(call, RationalAbbreviation)


def may_be_negative(value: Expr) -> bool:
    return all(map(is_rational_name, value.atoms(sympy.Function))) and not value.has(sympy.I) and sign_of(value) != 1


def with_plain_roots(formula: Any) -> Any:
    return formula.replace(Root, sympy.sqrt) if formula.has(Root) else formula
