"""Our own abbreviations. Masses are squared, and arguments come in the order of B and C."""

from __future__ import annotations

from functools import cache
from typing import Any

import sympy
from sympy import Expr, sqrt

from .. import geometry
from .evaluation import Abbreviation
from .special import debye, log

#: The two propagators that each invariant joins.
PAIRS: dict[int, tuple[tuple[int, int], ...]] = {
    1: (),
    2: ((0, 1),),
    3: ((0, 1), (1, 2), (0, 2)),
    4: ((0, 1), (1, 2), (2, 3), (0, 3), (0, 2), (1, 3)),
}


class RationalAbbreviation(Abbreviation):
    """Gives way to its value as soon as all arguments are numbers."""

    @classmethod
    def eval(cls, *args: Expr) -> Expr | None:
        return sympy.expand(cls.expansion(*args)) if all(arg.is_number for arg in args) else None


class Kallen(RationalAbbreviation):
    """Kallen(a, b, c) = (a - b - c)^2 - 4 b c."""

    __module__ = "oneloopgen"
    nargs = 3

    @classmethod
    def expansion(cls, *args: Expr) -> Expr:
        return geometry.kallen(*args)

    def latex_name(self) -> str:
        return r"\lambda"


@cache
def general_triangle() -> tuple[tuple[Expr, ...], Expr, Expr]:
    """Six symbols, and in terms of them the first component of x*, and F*."""
    symbols = sympy.symbols("a:6", cls=sympy.Dummy)
    face = geometry.Face(symbols[3:], dict(zip(PAIRS[3], symbols[:3], strict=True)))
    rises = [face.rise(0, i) for i in face.vertices]
    scaled = geometry.stationary(face.gram, face.directions, rises, 0)
    cayley = geometry.cayley(face.gram, face.masses[0], rises, scaled)
    gram = -geometry.kallen(*symbols[:3])
    return symbols, sympy.factor_terms(sympy.expand(scaled[0])) / gram, sympy.expand(cayley / 2) / gram


class Xstar(RationalAbbreviation):
    """Xstar(p1, p2, p12, m1, m2, m3), the Feynman parameter of m1 at which F is stationary."""

    __module__ = "oneloopgen"
    nargs = 6

    @classmethod
    def expansion(cls, *args: Expr) -> Expr:
        symbols, stationary, _ = general_triangle()
        return stationary.xreplace(dict(zip(symbols, args, strict=True)))

    def latex_name(self) -> str:
        return r"x_{*}"


class Fstar(RationalAbbreviation):
    """Fstar(p1, p2, p12, m1, m2, m3), the stationary value of F: the Cayley over the Gram determinant."""

    __module__ = "oneloopgen"
    nargs = 6

    @classmethod
    def expansion(cls, *args: Expr) -> Expr:
        symbols, _, value = general_triangle()
        return value.xreplace(dict(zip(symbols, args, strict=True)))

    def latex_name(self) -> str:
        return r"F_{*}"


class EdgeAbbreviation(Abbreviation):
    """With F = m1 (1 - t) + m2 t - p t (1 - t), the integral of F^(-1-eps) from 0 to 1 is

    (B2ex1 + eps B2ex2 + eps^2 B2ex3 + ...) / sqrt(Kallen(p, m1, m2)).
    """

    nargs = 3
    weight = 0

    @classmethod
    def expansion(cls, *args: Any) -> Expr:
        p, m1, m2 = args
        root = sqrt(geometry.kallen(p, m1, m2))
        if p == 0:
            difference = (-log(m1)) ** cls.weight - (-log(m2)) ** cls.weight
            return sympy.S.Zero if m1 == m2 else root * difference / ((m2 - m1) * sympy.factorial(cls.weight))
        # F = p (t + x) (t + y). With w = (t + x) / (t + y), log F = constant + log w - 2 log(1 - w).
        ends = [[(m2 - m1 + side * p + sign * root) / (2 * p) for sign in (-1, 1)] for side in (-1, 1)]
        logs = [(log(x) - log(y), log(root / p) - log(y)) for x, y in ends]
        if cls.weight == 1:
            return logs[1][0] - logs[0][0]
        constant = log(m1) - logs[0][0] + 2 * logs[0][1]
        total = sympy.S.Zero
        for sign, (x, y), (log_w, log_rest) in zip((-1, 1), ends, logs, strict=True):
            first = debye(1, log_rest, root / p / y)
            if cls.weight == 2:
                total += sign * (2 * first - constant * log_w - log_w**2 / 2)
            else:
                second = debye(2, log_w, x / y) + 2 * debye(2, log_rest, root / p / y)
                total += sign * ((constant + log_w) ** 3 / 6 - 2 * constant * first - log_w**2 * log_rest + second)
        return total


class B2ex1(EdgeAbbreviation):
    """B2ex1(p, m1, m2), the logarithm in the two-point function."""

    __module__ = "oneloopgen"
    weight = 1


class B2ex2(EdgeAbbreviation):
    """B2ex2(p, m1, m2), the dilogarithms in the two-point function."""

    __module__ = "oneloopgen"
    weight = 2


class B2ex3(EdgeAbbreviation):
    """B2ex3(p, m1, m2), the trilogarithms in the two-point function."""

    __module__ = "oneloopgen"
    weight = 3
