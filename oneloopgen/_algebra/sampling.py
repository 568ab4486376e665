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
from .._generator.algebraic.infinitesimal import rho
from .held.numbers import exact, olg_real_if_possible

#: The bits that a sample carries beyond those that are wanted, tried in turn until two samples agree.
EXTRA_BITS = (75, 139, 267, 523)
PARTS = {sympy.re: mpmath.re, sympy.im: mpmath.im, sympy.Abs: abs, sympy.conjugate: mpmath.conj}


class Sample(Walk):
    """With rho = 2^-bits."""

    def __init__(self, point: Mapping[Expr, Expr], bits: int) -> None:
        super().__init__(bits)
        self.point = {**point, rho: S(2) ** -bits}

    def number(self, expression: Expr) -> Any:
        with mpmath.workprec(4 * self.bits):
            return self.value(expression)

    def computed(self, node: Expr) -> Any:
        if type(node) is sympy.log:
            return mpmath.log(settled(self.value(node.args[0])))
        if type(node) in PARTS:
            return PARTS[type(node)](self.value(node.args[0]))
        if node.is_Add or node.is_Mul or (node.is_Pow and (2 * node.exp).is_Integer) or isinstance(node, Evaluated):
            return super().computed(node)
        return node.xreplace(self.point)._to_mpmath(self.bits + 64 if node.args else mpmath.mp.prec, allow_ints=False)


def converged(formula: Expr, point: Mapping[Expr, Expr], bits: int) -> Any:
    """nan where the formula is singular."""
    values: list[Any] = []
    for extra in EXTRA_BITS:
        try:
            values.append(Sample(point, bits + extra).number(formula))
        except (ValueError, ZeroDivisionError):
            return mpmath.nan
        if not mpmath.isfinite(values[-1]):
            return mpmath.nan
        if len(values) > 1 and abs(values[-1] - values[-2]) <= mpmath.ldexp(abs(values[-1]), -bits):
            return +settled_to(values[-1], abs(values[-1] - values[-2]))
    # What shrinks with rho and with the rounding errors is zero.
    return mpmath.mpf(0) if abs(values[-1]) <= mpmath.ldexp(abs(values[-2]), -32) else mpmath.nan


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
