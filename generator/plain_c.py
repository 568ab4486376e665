"""Prints a formula as a function in C's own long double arithmetic, for code that runs outside the engines."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import sympy
from sympy import Expr
from sympy.printing.c import C99CodePrinter


@dataclass(frozen=True)
class PlainFunction:
    name: str
    summary: str
    parameters: str
    body: str


class LongDoublePrinter(C99CodePrinter):
    """Symbols may be complex, so small powers are products."""

    def _print_Rational(self, expr: Expr) -> str:
        return f"{expr.p}.0L/{expr.q}"

    def _print_Pow(self, expr: Expr) -> str:
        base = self._print(expr.base) if expr.base.is_Symbol else f"({self._print(expr.base)})"
        if not expr.exp.is_Integer:
            return f"powl({base}, {self._print(expr.exp)})"
        product = "*".join([base] * abs(int(expr.exp)))
        return f"({product})" if expr.exp > 0 else f"(1.0L/({product}))"


def plain_function(name: str, summary: str, parameters: str, formula: Callable[..., Expr]) -> PlainFunction:
    """`formula` gets one symbol for each of the C `parameters`. None that divides may be an int."""
    symbols = [sympy.Symbol(parameter.split()[-1]) for parameter in parameters.split(",")]
    body = LongDoublePrinter().doprint(formula(*symbols))
    return PlainFunction(name, summary, parameters, " ".join(body.split()))
