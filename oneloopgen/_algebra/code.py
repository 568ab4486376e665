"""What SymPy's code printers get to see in place of an expression of ours. They take roots and logarithms for real."""

from __future__ import annotations

import pickle
from collections.abc import Callable
from typing import Any

import sympy
from sympy import Expr
from sympy.core.function import AppliedUndef

from .._generator.algebraic.evaluation import Evaluated
from .._generator.algebraic.infinitesimal import rho, zero_plus
from .held.calls import FORTRAN_UNIT, imported
from .held.integral import HeldIntegral
from .sampling import olg_formula
from .traced import Traced, in_integrals

C_FUNCTIONS = {
    sympy.Abs: "cabs", sympy.re: "creal", sympy.im: "cimag", sympy.conjugate: "conj", sympy.arg: "carg",
    sympy.log: "clog", sympy.exp: "cexp",
    **{getattr(sympy, name): f"c{name}" for stem in ("sin", "cos", "tan") for name in (stem, f"a{stem}", f"{stem}h")},
}
FORTRAN_FUNCTIONS = {sympy.re: "real", sympy.im: "aimag", sympy.conjugate: "conjg"}


class Call(sympy.Function):
    """Of the function that the first argument names."""

    def _ccode(self, printer: Any) -> str:
        return f"{self.args[0]}({', '.join(map(printer._print, self.args[1:]))})"

    _fcode = _ccode


class Pointwise(sympy.Function):
    """A formula that no longer knows its integrals. It is worked out in mpmath, with as many bits as it needs."""

    def _numpycode(self, printer: Any, precise: bool = False) -> str:
        symbols = list(sympy.ordered(self.free_symbols - {rho}))
        arguments = [repr(pickle.dumps((symbols, self.args[0]))), str(precise), *map(printer._print, symbols)]
        return f"{imported(printer, olg_formula)}({', '.join(arguments)})"

    def _mpmathcode(self, printer: Any) -> str:
        return self._numpycode(printer, precise=True)


def doprint(own: Callable[..., str], printer: Any, expr: Any, *args: Any, **keywords: Any) -> str:
    if isinstance(expr, (Expr, sympy.MatrixBase)):
        if printer.printmethod in ("_numpycode", "_mpmathcode"):
            expr = for_python(expr)
        elif printer.printmethod == "_ccode" and expr.has(HeldIntegral):
            expr = with_calls(expr, c_call)
        elif printer.printmethod == "_fcode" and expr.has(HeldIntegral):
            expr = with_calls(expr, fortran_call).xreplace({sympy.I: FORTRAN_UNIT})
    return own(printer, expr, *args, **keywords)


def for_python(expression: Any) -> Any:
    if not expression.has(rho, zero_plus, Evaluated):
        return expression
    if isinstance(expression, sympy.MatrixBase):
        return expression.applyfunc(for_python)
    if not has_open_cut(expression):
        return expression
    if isinstance(expression, sympy.Piecewise):
        return sympy.Piecewise(*((for_python(value), condition) for value, condition in expression.args))
    # The caller's own functions, and arrays, exist only in the code that lambdify makes.
    if expression.has(AppliedUndef, sympy.Indexed, sympy.MatrixExpr, sympy.Integral, sympy.Sum):
        return expression
    formula = in_integrals(expression)
    return Pointwise(formula if formula.free_symbols <= expression.free_symbols else expression, evaluate=False)


def has_open_cut(node: sympy.Basic) -> bool:
    """Whether floats would fail on some part that cannot call the library."""
    if isinstance(node, Traced):
        return not node.calls_library() and has_open_cut(node.plain)
    if isinstance(node, Evaluated):
        return True
    has_cut = isinstance(node, sympy.log | sympy.atan2 | sympy.arg) or (node.is_Pow and not node.exp.is_Integer)
    return any(map(has_open_cut, node.args)) or (has_cut and in_integrals(node).has(rho, zero_plus))


def with_calls(expression: Any, call: Callable[[Expr, list[Expr]], Expr | None]) -> Any:
    """`call` may replace each function of an integral."""
    if isinstance(expression, sympy.MatrixBase):
        return expression.applyfunc(lambda entry: with_calls(entry, call))
    if isinstance(expression, HeldIntegral) or not expression.has(HeldIntegral):
        return expression
    parts = [with_calls(part, call) for part in expression.args]
    return call(expression, parts) or (expression if tuple(parts) == expression.args else expression.func(*parts))


def named(name: str, *arguments: Expr) -> Expr:
    return Call(sympy.Symbol(name), *arguments, evaluate=False)


def c_call(node: Expr, parts: list[Expr]) -> Expr | None:
    if node.is_Pow and node.exp != -1:
        return named("csqrt", parts[0]) if node.exp == sympy.S.Half else named("cpow", *parts)
    return named(C_FUNCTIONS[type(node)], *parts) if type(node) in C_FUNCTIONS else None


def fortran_call(node: Expr, parts: list[Expr]) -> Expr | None:
    return named(FORTRAN_FUNCTIONS[type(node)], *parts) if type(node) in FORTRAN_FUNCTIONS else None
