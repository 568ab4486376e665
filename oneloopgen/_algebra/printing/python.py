"""For lambdify. Integrals call the library, and a formula that no longer knows them is worked out in mpmath."""

from __future__ import annotations

import pickle
from collections.abc import Iterator
from typing import Any

import sympy
from sympy import Expr
from sympy.concrete.expr_with_limits import ExprWithLimits
from sympy.core.function import AppliedUndef
from sympy.matrices.expressions.matexpr import MatrixElement

from ..._generator.algebraic.evaluation import Evaluated
from ..._generator.algebraic.infinitesimal import rho, zero_plus
from ..._generator.algebraic.stack import running_call
from ..held.calls import imported
from ..held.integral import HeldIntegral
from ..sampling import olg_formula
from ..traced import Traced, in_integrals


class Pointwise(sympy.Function):
    """A formula that is worked out point by point, with as many bits as it needs."""

    def _numpycode(self, printer: Any, precise: bool = False) -> str:
        slots = {part: sympy.Dummy() for part in foreign_parts(self.args[0])}
        formula = self.args[0].xreplace(slots)
        symbols = list(sympy.ordered(formula.free_symbols - {rho}))
        parts = {slot: for_python(part) for part, slot in slots.items()}
        values = [printer._print(parts.get(symbol, symbol)) for symbol in symbols]
        arguments = [repr(pickle.dumps((symbols, formula))), str(precise), *values]
        return f"{imported(printer, olg_formula)}({', '.join(arguments)})"

    _pythoncode = _cmathcode = _numpycode

    def _mpmathcode(self, printer: Any) -> str:
        return self._numpycode(printer, precise=True)


def for_python(expression: Any) -> Any:
    if not expression.has(rho, zero_plus, Evaluated) or not fails_in_floats(expression):
        return expression
    if is_foreign(expression) or isinstance(expression, sympy.Piecewise) or not isinstance(expression, Expr):
        return expression.func(*map(for_python, expression.args))
    if expression.has(rho, zero_plus) and is_split():
        raise ValueError(
            "cse has taken this formula apart, and its pieces would lose the sides of their cuts. Leave cse out, or "
            "build the formula from integrals with evaluate=False"
        )
    formula = in_integrals(expression)
    return Pointwise(formula if formula.free_symbols <= expression.free_symbols else expression, evaluate=False)


def fails_in_floats(node: sympy.Basic) -> bool:
    """Whether some part does that cannot call the library."""
    if isinstance(node, Traced):
        return fails_in_floats(node.trace.held if node.calls_library() else node.plain)
    return isinstance(node, Evaluated) or node in (rho, zero_plus) or any(map(fails_in_floats, node.args))


def is_split() -> bool:
    """Whether lambdify is printing the pieces that cse has made."""
    call = running_call(sympy.lambdify)
    return call is not None and bool(call.f_locals.get("cses", call.f_locals["cse"]))


def is_foreign(node: sympy.Basic) -> bool:
    """The caller's own functions, and arrays, exist only in the code that lambdify makes."""
    if isinstance(node, (AppliedUndef, sympy.Indexed, MatrixElement, sympy.MatrixExpr, ExprWithLimits)):
        return True
    ours = isinstance(node, (HeldIntegral, Evaluated))
    return isinstance(node, sympy.Function) and not ours and not type(node).__module__.startswith("sympy.")


def foreign_parts(node: sympy.Basic) -> Iterator[sympy.Basic]:
    if is_foreign(node):
        yield node
    else:
        for argument in node.args:
            yield from foreign_parts(argument)
