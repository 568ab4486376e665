"""For C and Fortran. Closed forms call the library, and what else may be complex gets the complex functions."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import sympy
from sympy import Expr, S
from sympy.core.function import AppliedUndef
from sympy.core.relational import _Inequality

from ..._generator.algebraic.abbreviations import RationalAbbreviation
from ..._generator.algebraic.evaluation import Evaluated
from ..._generator.algebraic.infinitesimal import rho, zero_plus
from ..._generator.algebraic.roots import Root, with_plain_roots
from ..._generator.algebraic.sheets import sign_of
from ..held.calls import FORTRAN_UNIT, is_fragile
from ..held.integral import HeldIntegral
from ..traced import Traced, parts_of

#: Gives the call for a function or a power, from its printable arguments, or None if SymPy's own is right.
Language = Callable[[Expr, list[Expr]], Expr | None]

DOUBLE_DIGITS = 17
REAL_VALUED = (sympy.Abs, sympy.re, sympy.im, sympy.arg)
C_FUNCTIONS = {
    "Abs": "cabs", "re": "creal", "im": "cimag", "conjugate": "conj", "arg": "carg", "log": "clog", "exp": "cexp",
    **{name: f"c{name}" for stem in ("sin", "cos", "tan") for name in (stem, f"a{stem}", f"{stem}h", f"a{stem}h")},
}
FORTRAN_FUNCTIONS = {"re": "real", "im": "aimag", "conjugate": "conjg"}


class Call(sympy.Function):
    """Of the function that the first argument names."""

    def _ccode(self, printer: Any) -> str:
        return f"{self.args[0]}({', '.join(map(printer._print, self.args[1:]))})"

    _fcode = _ccode


class Product(sympy.Function):
    """A whole power in C. pow would drop the imaginary part, and cpow would round it to either side of a cut."""

    def _ccode(self, printer: Any) -> str:
        base, count = self.args
        return "(" + "*".join([f"({printer._print(base)})"] * int(count)) + ")"


def for_c(expression: Any) -> Any:
    return with_numeral(in_language(expression, c_call, str), "1e-150")


def for_fortran(expression: Any) -> Any:
    return with_numeral(in_language(expression, fortran_call, str.lower), "1d-150").xreplace({sympy.I: FORTRAN_UNIT})


def with_numeral(formula: Any, numeral: str) -> Any:
    """For rho. Under a name, SymPy cannot fold it into other numbers, or evaluate it below the range of a double."""
    return formula.xreplace({zero_plus: sympy.Symbol(numeral, positive=True)})


def in_language(expression: Any, language: Language, spelling: Callable[[str], str]) -> Any:
    formula = with_library_calls(expression)
    formula = formula.replace(is_constant, lambda constant: constant.evalf(DOUBLE_DIGITS))
    seen: dict[str, Expr] = {}
    for symbol in sympy.ordered(formula.atoms(sympy.Symbol) - {rho}):
        if not symbol.is_Dummy and (other := seen.setdefault(spelling(symbol.name), symbol)) != symbol:
            raise ValueError(f"the code could not tell the symbols {other} and {symbol} apart. Rename one")
    if not formula.has(HeldIntegral, Evaluated, rho, zero_plus, sympy.I):
        return formula
    formula = formula.replace(lambda node: isinstance(node, RationalAbbreviation), lambda call: call.expand(func=True))
    return with_calls(with_plain_roots(formula).xreplace({rho: zero_plus}), language)


def is_constant(node: Any) -> bool:
    """SymPy has no code for most of these, and declares the others in a statement of their own."""
    return isinstance(node, (sympy.NumberSymbol, sympy.zeta, sympy.polylog, Evaluated)) and node.is_number


def with_library_calls(node: Any) -> Any:
    """A closed form with no cut in question stays, and needs no library."""
    if isinstance(node, Traced):
        calls = node.calls_library() and node.has(Evaluated, rho, zero_plus)
        return with_library_calls(node.trace.held if calls else node.plain)
    if isinstance(node, HeldIntegral):
        return on_its_threshold(node) if is_fragile(node) else node
    return node.func(*map(with_library_calls, node.args)) if node.has(Traced, HeldIntegral) else node


def on_its_threshold(call: HeldIntegral) -> Expr:
    """The closed form. Rounded arguments would cost the library half of its digits, or all."""
    formula = parts_of(call.doit())[0]
    if formula.has(HeldIntegral) or any(map(has_no_code, formula.atoms(sympy.Function))):
        raise ValueError(f"{call} lies on a threshold that arguments in doubles would miss. Use lambdify or evalf")
    return formula


def has_no_code(node: Any) -> bool:
    elementary = isinstance(node, (sympy.log, Root, RationalAbbreviation))
    return isinstance(node, (Evaluated, sympy.polylog)) and not elementary and not node.is_number


def with_calls(node: Any, language: Language) -> Any:
    if not node.args or isinstance(node, sympy.Indexed):
        return node
    if isinstance(node, HeldIntegral):
        # What stands among the invariants too is real, and must be rounded in the same way to stay on shell.
        real = {*node.args[: -node._label.legs - 1], node.args[-1]}
        return node.func(*(value if value in real else with_calls(value, language) for value in node.args))
    if has_no_code(node):
        raise ValueError(
            f"C and Fortran have no {type(node).__name__}, and this formula no longer knows its integrals. "
            "Build it from integrals with evaluate=False"
        )
    parts = [with_calls(part, language) for part in node.args]
    if isinstance(node, (_Inequality, sympy.atan2)):
        parts = [
            part if is_real(given) else language(sympy.re(given, evaluate=False), [part])
            for given, part in zip(node.args, parts, strict=True)
        ]
        if isinstance(node, sympy.atan2):
            return language(node, parts) or node.func(*parts)
    elif (node.is_Pow or isinstance(node, sympy.Function)) and not (is_real(node) and all(map(is_real, node.args))):
        if (call := language(node, parts)) is not None:
            return call
        check_arguments(node, parts)
    return node if tuple(parts) == node.args else node.func(*parts)


def is_real(node: Any) -> bool:
    """Whether real arithmetic serves for it."""
    if not node.args or isinstance(node, sympy.Indexed):
        return bool(node.is_extended_real)
    if isinstance(node, (*REAL_VALUED, sympy.atan2)):
        return True
    if isinstance(node, sympy.Piecewise):
        return all(is_real(value) for value, _ in node.args)
    if isinstance(node, HeldIntegral) or not all(map(is_real, node.args)):
        return False
    has_cut = isinstance(node, sympy.log) or (node.is_Pow and not node.exp.is_Integer)
    return not has_cut or bool(node.args[0].is_nonnegative) or sign_of(node.args[0]) == 1


def check_arguments(node: Expr, parts: list[Expr]) -> None:
    """C would pass on the real part alone."""
    takes_any = node.is_Pow or isinstance(node, (sympy.Piecewise, AppliedUndef)) or type(node).__name__ in C_FUNCTIONS
    arguments = zip(node.args, parts, strict=True)
    if not takes_any and any(part.has(HeldIntegral, Call, sympy.I) and not is_real(given) for given, part in arguments):
        raise ValueError(f"C and Fortran have no {type(node).__name__} of a complex number. Apply it to re or im")


def named(name: str, *arguments: Expr) -> Expr:
    return Call(sympy.Symbol(name), *arguments, evaluate=False)


def c_call(node: Expr, parts: list[Expr]) -> Expr | None:
    if not node.is_Pow:
        name = C_FUNCTIONS.get(type(node).__name__)
        return named(name, *parts) if name else None
    base, exponent = parts
    if exponent.is_Rational and exponent.q == 2:
        base, exponent = named("csqrt", base), S(exponent.p)
    if not exponent.is_Integer or (abs(exponent) > 1 and base.has(HeldIntegral)):
        return named("cpow", base, exponent)
    return (Product(base, abs(exponent), evaluate=False) if abs(exponent) > 1 else base) ** sympy.sign(exponent)


def fortran_call(node: Expr, parts: list[Expr]) -> Expr | None:
    name, z = type(node).__name__, named("cmplx", parts[0], sympy.Symbol("kind=8"))
    if node.is_Pow and not node.exp.is_Integer:
        return named("sqrt", z) ** node.exp.p if node.exp.is_Rational and node.exp.q == 2 else z ** parts[1]
    if name == "log":
        return named("log", z)
    if name == "atan2":  # which takes no integers
        return named(name, *(named("dble", part) for part in parts))
    if name == "arg":
        return named("atan2", named("aimag", z), named("real", z))
    if name in FORTRAN_FUNCTIONS:
        return named(FORTRAN_FUNCTIONS[name], parts[0] if parts[0].has(HeldIntegral) else z)
    return None
