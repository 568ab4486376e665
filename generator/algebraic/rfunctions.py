"""The abbreviations of oneloop 2.0 (Bruecher, Franzkowski and Kreimer), which come from Carlson's R functions.

    Integral of dt (t + x)^-eps (t + y)^-eps / (t + z) from 0 to infinity = R / (2 eps),
    R = R_{-2 eps}(eps, eps, 1; x, y, z) = 1 - 2 eps log z + eps^2 R3ex2 + eps^3 R3ex3 + ...

An argument on the negative real axis stands for the limit from above.
"""

from __future__ import annotations

from typing import Any

from sympy import Expr, I, S, pi, sqrt, zeta

from .evaluation import Abbreviation
from .special import S12, debye, eta, log, polylog


class R2ex1(Abbreviation):
    """R2ex1(x, y), as printed in the paper."""

    __module__ = "oneloopgen"
    nargs = 2

    @classmethod
    def expansion(cls, *args: Expr) -> Expr:
        x, y = args
        root = sqrt(1 - x / y)
        return root * (log(1 - root) - log(1 + root) + I * pi) - log(-x) - I * pi


class R2ex2(Abbreviation):
    """R2ex2(x, y), as printed in the paper."""

    __module__ = "oneloopgen"
    nargs = 2

    @classmethod
    def expansion(cls, *args: Expr) -> Expr:
        x, y = args
        plus, minus = 1 + sqrt(1 - x / y), 1 - sqrt(1 - x / y)
        total = log(y) ** 2 / 2 + 2 * log(x) ** 2 - 2 * log(x) * log(y)
        for a, b in ((plus, minus), (minus, plus)):
            total += a * (polylog(2, 1 - b / a) + log(b) ** 2 + (log(y) - 2 * log(x)) * log(b))
        return total if x == y else total - I * pi * sqrt(x - y) / sqrt(-y) * (2 * log(2) + log(x - y))


def turns(x: Expr, z: Expr) -> Expr:
    """The paper's eta(x, 1/z). The second term is zero unless z lies on the negative real axis."""
    return S.Zero if x == 0 or (z.is_Number and z > 0) else eta(x, 1 / z) - eta(z, 1 / z)


def continued_dilogarithm(x: Expr, z: Expr) -> Expr:
    """Li2(1 - x/z), on the sheet where log(x/z) is log x - log z."""
    if x == z:
        return S.Zero
    # SymPy multiplies by zero only after a slow proof that the other factor is finite.
    return polylog(2, 1 - x / z) + (turns(x, z) * log(1 - x / z) if turns(x, z) != 0 else 0)


class R3ex2(Abbreviation):
    """R3ex2(x, y, z), the eps^2 term of R_{-2 eps}(eps, eps, 1; x, y, z)."""

    __module__ = "oneloopgen"
    nargs = 3

    @classmethod
    def expansion(cls, *args: Expr) -> Expr:
        x, y, z = args
        return S.NaN if z == 0 else 2 * (continued_dilogarithm(x, z) + continued_dilogarithm(y, z) + log(z) ** 2)


class R3ex3(Abbreviation):
    """R3ex3(x, y, z), the eps^3 term of R_{-2 eps}(eps, eps, 1; x, y, z), whatever the signs of Im x and Im y."""

    __module__ = "oneloopgen"
    nargs = 3

    @classmethod
    def expansion(cls, *args: Expr) -> Expr:
        x, y, z = args
        if z == 0:
            return S.NaN
        return one_factor(x, z) + one_factor(y, z) - 4 * log(z) ** 3 / 3 - squared_difference(x, y, z)

    @classmethod
    def prepared(cls, values: list[Any]) -> list[Any]:
        # If all three lie on the negative axis, only this order puts the pole on the right sheet.
        return [*sorted(values[:2], key=lambda value: value.real), values[2]]


def one_factor(x: Expr, z: Expr) -> Expr:
    """Half of R3ex3(x, x, z), apart from log(z)^3."""
    v = x / z
    total = S12(1 - v) - polylog(3, 1 - v) - log(z) * continued_dilogarithm(x, z)
    if v not in (0, 1) and turns(x, z) != 0:
        total -= turns(x, z) * (polylog(2, v) + log(1 - v) * log(-v) + log(1 - v) ** 2 / 2)
    return 4 * total


def squared_difference(x: Expr, y: Expr, z: Expr) -> Expr:
    """The integral of dt (log(t + x) - log(t + y))^2 / (t + z) from 0 to infinity.

    With w = (t + x) / (t + y), dt / (t + z) is dlog(1 - w / pole) - dlog(1 - w).
    """
    if x == y:
        return S.Zero
    if y == 0 or (y == z and x != 0):
        x, y = y, x
    start = -log(y) if x == 0 else log(x) - log(y)
    if x == z:
        return debye(2, start, x / y) - start**3 / 3
    if y == z:
        return 2 * zeta(3)
    pole = (x - z) / (y - z)
    # Of the logarithms of the pole, the one nearest the middle of the path keeps Psi between its cuts.
    shift = start / 2 + log(pole * sqrt(y) / (sqrt(x) if x != 0 else 1))
    total = debye(2, start, x / y) + shift**2 * (log(y) - log(z))
    for sign, u, v in ((1, -shift, 1 / pole), (-1, start - shift, x / y / pole)):
        total += sign * (debye(2, u, v) + 2 * shift * debye(1, u, v))
    return total
