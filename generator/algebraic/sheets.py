"""Takes the limit rho -> 0 in each function whose sheet the assumptions fix."""

from __future__ import annotations

from functools import lru_cache

import sympy
from sympy import Expr, I, S, pi

from .algebra import significant_size
from .evaluation import Abbreviation
from .infinitesimal import rho
from .special import S12, eta, polylog

# SymPy hardly ever finds the sign of anything longer, and is slow to give up.
LONGEST_FACTORED = 40


@lru_cache(maxsize=4096)
def sign_of(value: Expr) -> int | None:
    """1 or -1 if the value has that sign for all values of its symbols."""
    if not all(symbol.is_real for symbol in value.free_symbols):
        return None
    if not (value.is_number or value.is_positive or value.is_negative) and value.count_ops() <= LONGEST_FACTORED:
        value = sympy.factor(value) if value.is_rational_function() else value
    return 1 if value.is_positive else -1 if value.is_negative else None


@lru_cache(maxsize=4096)
def on_known_sheets(expression: Expr, small: Expr = rho) -> Expr:
    """`small` is rho or what stands in its place. An open function stays whole: its side may lie in an inner root."""
    if not expression.args or not expression.has(small) or isinstance(expression, Abbreviation):
        return expression
    if expression.is_Function or (expression.is_Pow and not expression.exp.is_Integer):
        limit = function_limit(expression, small)
        return expression if limit is None else limit
    return expression.func(*(on_known_sheets(argument, small) for argument in expression.args))


def argument_limit(argument: Expr, small: Expr) -> Expr | None:
    inner = on_known_sheets(argument, small)
    functions = (part for part in inner.atoms(sympy.Function, sympy.Pow) if not (part.is_Pow and part.exp.is_Integer))
    return None if any(part.has(small) for part in functions) else inner.xreplace({small: 0})


def function_limit(node: Expr, small: Expr) -> Expr | None:
    if isinstance(node, eta):
        a, b = node.args
        sides = [side_of(argument, small) for argument in (a * b, a, b)]
        return None if None in sides else I * pi * (sides[0] - sides[1] - sides[2])  # type: ignore[operator]
    place = int(isinstance(node, polylog))
    if not (node.is_Pow or isinstance(node, (sympy.log, polylog, S12))):
        return None
    z = argument_limit(node.args[place], small)
    if z is None:
        return None
    side = side_of(1 - node.args[place] if isinstance(node, (polylog, S12)) else node.args[0], small)
    if side == 0 or is_complex_number(z):
        return node.func(*node.args[:place], z, *node.args[place + 1 :])
    if side and node.is_Pow:
        return (-z) ** node.exp * S.NegativeOne ** (side * node.exp)
    if side and isinstance(node, sympy.log):
        return sympy.log(-z) + side * I * pi
    if side and isinstance(node, polylog) and node.args[0] == 2:
        return pi**2 / 6 - polylog(2, 1 - z) - sympy.log(z) * (sympy.log(z - 1) + side * I * pi)
    return None


def is_complex_number(z: Expr) -> bool:
    """Clearly off the real axis."""
    if not z.is_number or not z.has(I) or z.has(sympy.zoo, sympy.nan):
        return False
    real, imaginary = z.evalf(15).as_real_imag()
    return bool(significant_size(imaginary) > 1e-8 * abs(real))


def side_of(value: Expr, small: Expr) -> int | None:
    """1 or -1 just above or below the negative axis, 0 on the positive axis, and None if it is unknown or elsewhere."""
    limit = argument_limit(value, small)
    sign = None if limit is None else sign_of(limit)
    if sign != -1:
        return 0 if sign else None
    slope = argument_limit(value.xreplace({small: rho}).diff(rho), rho)
    return None if slope is None else sign_of(sympy.expand_mul(slope / I))
