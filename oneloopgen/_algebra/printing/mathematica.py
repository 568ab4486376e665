"""Expressions in the language of Mathematica, with the names of LoopTools."""

from __future__ import annotations

from typing import Any

import sympy
from sympy import Expr
from sympy.core.function import AppliedUndef
from sympy.printing.mathematica import MCodePrinter

from ..._generator.algebraic.evaluation import Abbreviation
from ..._generator.algebraic.special import S12, eta
from .literals import decimal

FUNCTIONS = {
    "re": "Re", "im": "Im", "arg": "Arg", "sign": "Sign", "Abs": "Abs", "floor": "Floor", "ceiling": "Ceiling",
}
#: Names that stand for a value.
CONSTANTS = {
    "E", "I", "Pi", "Degree", "EulerGamma", "Catalan", "GoldenRatio", "Infinity", "Indeterminate", "True", "False",
    "Null",
}


class MathematicaPrinter(MCodePrinter):
    """SymPy's own prints floats, and all names that it does not know, as Python spells them."""

    def __init__(self, settings: dict[str, Any]) -> None:
        super().__init__(settings)
        for name, own in FUNCTIONS.items():
            self.known_functions.setdefault(name, [(lambda *arguments: True, own)])
        self.owners: dict[str, Any] = {}

    def name(self, name: str, owner: Any) -> str:
        if not name.isalnum() or not name[0].isalpha() or name in CONSTANTS:
            raise ValueError(f"{name} has a meaning of its own in Mathematica. Choose another name")
        if self.owners.setdefault(name, owner) != owner:
            raise ValueError(f"two different symbols are named {name}. Rename one")
        return name

    def _print(self, node: Any, **keywords: Any) -> str:
        if isinstance(node, sympy.Symbol):
            return self.name(node.name, node)
        if isinstance(node, Abbreviation):
            return f"({self._print(node.expansion(*node.args))})"
        return super()._print(node, **keywords)

    def _print_Float(self, number: Expr) -> str:
        digits, _, exponent = decimal(number).partition("e")
        return digits + "." * ("." not in digits) + (f"*^{int(exponent)}" if exponent else "")

    def _print_Function(self, call: Expr) -> str:
        name, arguments = type(call).__name__, ", ".join(map(self._print, call.args))
        if isinstance(call, S12):
            return f"PolyLog[1, 2, {arguments}]"
        if isinstance(call, eta):
            a, b = map(self._print, call.args)
            return f"(Log[({a})*({b})] - Log[{a}] - Log[{b}])"
        if isinstance(call, AppliedUndef) and name not in self._settings["user_functions"]:
            return f"{self.name(name, call.func)}[{arguments}]"
        if name in self.known_functions:
            return super()._print_Function(call)
        return self._print_not_supported(call)

    _print_re = _print_im = _print_Function

    def _print_Piecewise(self, cases: Expr) -> str:
        pairs = (f"{{{self._print(value)}, {self._print(condition)}}}" for value, condition in cases.args)
        return f"Piecewise[{{{', '.join(pairs)}}}, Indeterminate]"

    def _print_Order(self, remainder: Expr) -> str:
        raise ValueError(f"Mathematica has no {remainder}. Take it out with removeO()")

    def _print_not_supported(self, node: Any) -> str:
        raise ValueError(f"{type(node).__name__} has no counterpart in Mathematica. Name one with user_functions=")
