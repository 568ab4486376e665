"""Expressions in the language of FORM."""

from __future__ import annotations

import re
from typing import Any

import sympy
from sympy import Expr
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.str import StrPrinter

from ..._generator.algebraic.evaluation import expand_abbreviations


class FormPrinter(StrPrinter):
    """Collects the names that FORM wants declared."""

    printmethod = "_formcode"

    def __init__(self) -> None:
        super().__init__()
        self.symbols: dict[str, Any] = {}
        self.functions: set[str] = set()

    def symbol(self, name: str, owner: Any = None) -> str:
        name = name if re.fullmatch(r"[A-Za-z][A-Za-z0-9]*", name) else f"[{name}]"
        if self.symbols.setdefault(name, owner) != owner:
            raise ValueError(f"two different symbols are named {name}. Rename one")
        return name

    def function(self, name: str) -> str:
        self.functions.add(name)
        return name

    def _print_Symbol(self, symbol: sympy.Symbol) -> str:
        return self.symbol(symbol.name, symbol)

    _print_Dummy = _print_Symbol

    def _print_ImaginaryUnit(self, unit: Expr) -> str:
        return "i_"

    def _print_Pi(self, number: Expr) -> str:
        return "pi_"

    def _print_NumberSymbol(self, number: Expr) -> str:
        return self.symbol(str(number), number)

    _print_EulerGamma = _print_Exp1 = _print_ZeroPlus = _print_NumberSymbol

    def _print_Pow(self, power: Expr, rational: bool = False) -> str:
        base, exponent = power.args
        if exponent.is_Rational and exponent.q == 2:
            return f"sqrt_({self._print(base)})" + f"^({exponent.p})" * (exponent.p != 1)
        shown = self.parenthesize(base, PRECEDENCE["Pow"], strict=False)
        return f"{shown}^{exponent}" if exponent.is_Integer and exponent > 0 else f"{shown}^({self._print(exponent)})"

    def _print_Function(self, call: Expr) -> str:
        name = "ln_" if isinstance(call, sympy.log) else self.function(type(call).__name__)
        return f"{name}({','.join(map(self._print, call.args))})"


def form_code(expression: Any, assign_to: str | None = None) -> str:
    """An expression for FORM. With `assign_to`, its declarations and a Local statement of that name."""
    exact = sympy.sympify(expression, strict=True)
    exact = expand_abbreviations(exact.xreplace({part: sympy.Rational(str(part)) for part in exact.atoms(sympy.Float)}))
    printer = FormPrinter()
    text = printer.doprint(exact)
    if assign_to is None:
        return text
    declared = {"Symbols": printer.symbols, "CFunctions": printer.functions}
    lines = [f"{kind} {', '.join(sorted(names))};" for kind, names in declared.items() if names]
    return "\n".join([*lines, f"Local {assign_to} = {text};"])


form_code.__module__ = "oneloopgen"
