"""Any formula at a point, in mpmath, with rho on its way to zero."""

from __future__ import annotations

import pickle
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import mpmath
import numpy as np
import sympy
from sympy import Expr, S

from .._generator.algebraic.evaluation import Evaluated, Walk, settled
from .._generator.algebraic.infinitesimal import rho, zero_plus
from .._generator.algebraic.special import polylog
from .held.numbers import exact, olg_real_if_possible

#: The bits that a sample carries beyond those that are wanted, tried in turn until two samples agree.
EXTRA_BITS = (75, 139, 267, 523, 1035, 2059, 4107)
#: No value is taken to be smaller than this power of the ratio of the smallest number to the largest.
DEEPEST_POWER = 8
BELOW_DOUBLES = 1100
#: SymPy's evalf would round the side of a cut away inside these.
FUNCTIONS = {
    sympy.re: mpmath.re, sympy.im: mpmath.im, sympy.Abs: abs, sympy.conjugate: mpmath.conj, sympy.arg: mpmath.arg,
    sympy.sign: mpmath.sign, sympy.log: mpmath.log, sympy.exp: mpmath.exp, sympy.Pow: mpmath.power,
    sympy.atan2: lambda y, x: mpmath.arg(settled(mpmath.mpc(x.real, y.real))),
    **{
        getattr(sympy, name): getattr(mpmath, name)
        for stem in ("sin", "cos", "tan")
        for name in (stem, f"a{stem}", f"{stem}h", f"a{stem}h")
    },
}


def extent(formula: Expr, point: Mapping[Expr, Expr]) -> tuple[int, int]:
    """How many bits the smallest number lies below 1, and the largest above."""
    numbers = sympy.Tuple(formula, *point.values()).atoms(sympy.Rational, sympy.Float)
    sizes = [0, *(mpmath.mag(number._to_mpmath(10)) for number in numbers if number)]
    return -min(sizes), max(sizes)


class Sample(Walk):
    """With rho 2^-bits times the smallest scale, which may be the square of a number."""

    def __init__(self, point: Mapping[Expr, Expr], bits: int) -> None:
        super().__init__(bits)
        self.point = dict(point)

    def number(self, expression: Expr) -> Any:
        below, above = extent(expression, self.point)
        self.point |= dict.fromkeys((rho, zero_plus), S(2) ** -(self.bits + 2 * below))
        with mpmath.workprec(4 * (self.bits + below + above)):
            return self.value(expression)

    def computed(self, node: Expr) -> Any:
        if node.is_Add or node.is_Mul or (node.is_Pow and (2 * node.exp).is_Integer) or isinstance(node, Evaluated):
            return super().computed(node)
        if node.func in FUNCTIONS:
            return FUNCTIONS[node.func](*(settled(self.value(argument)) for argument in node.args))
        if isinstance(node, sympy.polylog):
            return self.value(polylog(*node.args, evaluate=False))
        if isinstance(node, sympy.Piecewise):
            met = (value for value, condition in node.args if condition.xreplace(self.point))
            return self.value(next(met, sympy.nan))
        if node is sympy.nan:
            return mpmath.nan
        return node.xreplace(self.point)._to_mpmath(self.bits + 64 if node.args else mpmath.mp.prec, allow_ints=False)


def converged(formula: Expr, point: Mapping[Expr, Expr], bits: int) -> Any:
    """nan where the formula is singular, or cancels beyond all samples."""
    span = sum(extent(formula, point))
    negligible = mpmath.ldexp(1, -(bits + min(128 + DEEPEST_POWER * span, BELOW_DOUBLES)))
    last = mpmath.nan
    for extra in EXTRA_BITS:
        try:
            # Two samples would agree in losing a term, if neither could resolve the smallest scale.
            value = Sample(point, bits + extra + span // 64 * 64).number(formula)
        except (ValueError, ZeroDivisionError):
            return mpmath.nan
        if not mpmath.isfinite(value):
            return mpmath.nan
        if abs(value - last) <= mpmath.ldexp(abs(value), -bits):
            return +settled_to(value, abs(value - last))
        # What shrinks with rho and with the rounding errors is zero, once no true value can hide below them.
        if abs(value) <= mpmath.ldexp(abs(last), -32) and abs(value) <= negligible:
            return mpmath.mpf(0)
        last = value
    return mpmath.nan


def settled_to(value: Any, error: Any) -> Any:
    return value.real if abs(value.imag) <= error else value


def olg_formula(stored: bytes, precise: bool, *values: Any) -> Any:
    """What lambdify calls. `stored` holds the symbols and a formula in them."""
    symbols, formula = loaded(stored)

    def at(*numbers: Any) -> Any:
        if not all(map(mpmath.isfinite, numbers)):
            return mpmath.nan
        point = {symbol: exact(sympy.sympify(number)) for symbol, number in zip(symbols, numbers, strict=True)}
        return converged(formula, point, mpmath.mp.prec if precise else 53)

    if precise:
        return at(*values)
    with mpmath.workprec(53):
        found = np.frompyfunc(at, len(values), 1)(*values) if values else at()
    return olg_real_if_possible(np.asarray(found, complex))[()]


loaded = lru_cache(maxsize=64)(pickle.loads)
