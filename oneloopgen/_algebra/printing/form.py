"""Expressions in the language of FORM."""

from __future__ import annotations

import re
from collections.abc import Container
from typing import Any

import sympy
from sympy import Expr
from sympy.core.function import AppliedUndef
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.str import StrPrinter

from ..._generator.algebraic.evaluation import expand_abbreviations
from ..._generator.algebraic.infinitesimal import ZeroPlus
from ..._generator.algebraic.roots import with_plain_roots
from .literals import decimal

# Even in square brackets, FORM's preprocessor acts on quotes, on spaces, and on braces that hold arithmetic.
CHARACTER = r"""[^\s"'`;\[\]{}]"""
READY_NAME = re.compile(rf"[A-Za-z][A-Za-z0-9]*|\[{CHARACTER}+\]")
BRACKETED_NAME = re.compile(rf"({CHARACTER}|\[{CHARACTER}+\]|{{[A-Za-z\\]{CHARACTER}*}})+")
PRINTABLE = (
    sympy.Add, sympy.Mul, sympy.Pow, sympy.Rational, sympy.Symbol, sympy.Function, sympy.NumberSymbol, type(sympy.I),
    ZeroPlus,
)
ADVICE = {sympy.Order: ". Take it out with removeO()", sympy.Piecewise: ". Choose a case, or declare signs"}


def form_name(name: str) -> str:
    name = re.sub(r"{(\d+)}", lambda braces: str(int(braces[1])), name)  # as the preprocessor would
    if not BRACKETED_NAME.fullmatch(name):
        raise ValueError(f"FORM cannot read the name {name!r}. Choose one without quotes, spaces or semicolons")
    return name if READY_NAME.fullmatch(name) else f"[{name}]"


class FormPrinter(StrPrinter):
    """Collects the names that FORM wants declared. A symbol with a name that is `taken` gets brackets."""

    printmethod = "_formcode"

    def __init__(self, taken: Container[str] = ()) -> None:
        super().__init__()
        self.taken = taken
        self.symbols: dict[str, Any] = {}
        self.functions: dict[str, Any] = {}

    def symbol(self, name: str, owner: Any = None) -> str:
        name = form_name(name)
        return declared(self.symbols, f"[{name}]" if name in self.taken else name, owner)

    def function(self, name: str, owner: Any = None) -> str:
        return declared(self.functions, form_name(name), owner)

    def _print(self, node: Any, **keywords: Any) -> str:
        if not isinstance(node, PRINTABLE) or isinstance(node, sympy.Piecewise):
            raise ValueError(f"FORM has no {type(node).__name__}{ADVICE.get(type(node), '')}")
        if node.is_Symbol and not node.is_commutative:
            raise ValueError(f"{node} does not commute, as a symbol of FORM would")
        return super()._print(node, **keywords)

    def _print_Symbol(self, symbol: sympy.Symbol) -> str:
        return self.symbol(symbol.name, symbol)

    _print_Dummy = _print_Symbol

    def _print_ImaginaryUnit(self, unit: Expr) -> str:
        return "i_"

    def _print_Pi(self, number: Expr) -> str:
        return "pi_"

    def _print_NumberSymbol(self, number: Expr) -> str:
        return self.symbol(str(number), number)

    _print_EulerGamma = _print_Exp1 = _print_Catalan = _print_GoldenRatio = _print_ZeroPlus = _print_NumberSymbol

    def _print_Pow(self, power: Expr, rational: bool = False) -> str:
        base, exponent = power.args
        if exponent.is_Rational and exponent.q == 2:
            return f"sqrt_({self._print(base)})" + f"^({exponent.p})" * (exponent.p != 1)
        shown = self.parenthesize(base, PRECEDENCE["Pow"], strict=False)
        return f"{shown}^{exponent}" if exponent.is_Integer and exponent > 0 else f"{shown}^({self._print(exponent)})"

    def _print_Function(self, call: Expr) -> str:
        owner = call.func if isinstance(call, AppliedUndef) else None
        name = "ln_" if isinstance(call, sympy.log) else self.function(type(call).__name__, owner)
        return f"{name}({','.join(map(self._print, call.args))})"

    _print_Heaviside = _print_Function


def declared(owners: dict[str, Any], name: str, owner: Any) -> str:
    if owners.setdefault(name, owner) != owner:
        raise ValueError(f"two different things are named {name}. Rename one")
    return name


def form_code(expression: Any, assign_to: str | None = None) -> str:
    """An expression for FORM. With `assign_to`, its declarations and a Local statement of that name."""
    exact = sympy.sympify(expression, strict=True)
    exact = exact.xreplace({part: sympy.Rational(decimal(part)) for part in exact.atoms(sympy.Float)})
    exact = with_plain_roots(expand_abbreviations(exact))
    trial = FormPrinter()
    trial.doprint(exact)
    printer = FormPrinter(trial.functions)
    text = printer.doprint(exact)
    if assign_to is None:
        return text
    name = form_name(str(assign_to))
    if name in printer.symbols or name in printer.functions:
        raise ValueError(f"the expression holds {name}, so assign_to must be another name")
    declarations = {"Symbols": printer.symbols, "CFunctions": printer.functions}
    lines = [f"{kind} {', '.join(sorted(names))};" for kind, names in declarations.items() if names]
    return "\n".join([*lines, f"Local {name} = {text};"])


form_code.__module__ = "oneloopgen"
