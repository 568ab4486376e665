"""Logarithms and polylogarithms, all on their principal branches.

On a cut, log(z) is taken at z + i0, and the polylogarithms at z - i0, which agrees with log(1 - z).
"""

from __future__ import annotations

from typing import Any

import mpmath
import sympy
from sympy import Expr, S, pi, zeta

from .evaluation import Evaluated, settled
from .polylogarithms import polylogarithm


def is_upper(z: Any) -> bool:
    return z.imag > 0 or (z.imag == 0 and z.real < 0)


class log(Evaluated, sympy.log):
    """SymPy's log, for where it must take the same side of a cut as a polylogarithm beside it."""

    _imp_ = None  # type: ignore[assignment]  # lambdify would use it for the caller's logarithms too

    @classmethod
    def eval(cls, z: Expr) -> Expr | None:
        return sympy.log(z) if z.is_Number else None

    @staticmethod
    def numeric(*args: Any) -> Any:
        return mpmath.log(*args)


class polylog(Evaluated, sympy.polylog):
    """SymPy's polylog, without the call of simplify that it makes on every new argument."""

    @classmethod
    def eval(cls, s: Expr, z: Expr) -> Expr | None:
        return sympy.polylog(s, z) if z in (S.Zero, S.One, S.NegativeOne) else None

    @staticmethod
    def numeric(*args: Any) -> Any:
        s, z = args
        return polylogarithm(int(s), z) if s == int(s) >= 1 else mpmath.polylog(s, z)


class S12(Evaluated):
    """Nielsen's polylogarithm S12(z), half the integral of log(1 - t)^2 / t from 0 to z."""

    __module__ = "oneloopgen"

    @classmethod
    def eval(cls, z: Expr) -> Expr | None:
        return {S.Zero: S.Zero, S.One: zeta(3), S.NegativeOne: zeta(3) / 8}.get(z)

    def fdiff(self, argindex: int = 1) -> Expr:
        return log(1 - self.args[0]) ** 2 / (2 * self.args[0])

    @staticmethod
    def numeric(*args: Any) -> Any:
        (z,) = args
        if z in (0, 1):
            return z * mpmath.zeta(3)
        # Terms of order 1 cancel to order z^2. Steps of 64 bits let the series be used again.
        with mpmath.extraprec(64 * max(0, -mpmath.mag(z) // 32)):
            rest = 1 - z
            logarithm = mpmath.log(rest)
            value = mpmath.zeta(3) - polylogarithm(3, rest) + logarithm * polylogarithm(2, rest)
            value += mpmath.log(z) * logarithm**2 / 2
        return value.real if not z.imag and z.real < 1 else value


class eta(Evaluated):
    """eta(a, b) = log(a b) - log(a) - log(b), which is 0 or +-2 pi i. It is 0 if a or b is."""

    __module__ = "oneloopgen"
    costly = False

    @classmethod
    def eval(cls, a: Expr, b: Expr) -> Expr | None:
        # Not for one positive number alone: SymPy would spend seconds on whether the other factors are finite.
        return S.Zero if a.is_Number and b.is_Number and (a >= 0 or b >= 0) else None

    def _eval_derivative(self, symbol: Expr) -> Expr:
        return S.Zero

    @staticmethod
    def numeric(*args: Any) -> Any:
        a, b = args
        if not a or not b:
            return mpmath.mpf(0)
        product = settled(a * b)
        if is_upper(a) and is_upper(b) and not is_upper(product):
            return -2j * mpmath.pi
        if a.imag < 0 and b.imag < 0 and is_upper(product):
            return 2j * mpmath.pi
        return mpmath.mpf(0)


def debye(j: int, u: Expr, v: Expr) -> Expr:
    """Psi_j(u), the integral of t^j dlog(1 - e^t) from 0 to u, for j = 1 or 2, v = e^u and |Im u| < 2 pi.

    The jumps of its terms across v > 1 cancel, so it needs no eta function.
    """
    if v == 1:
        return S.Zero
    logarithm = S.Zero if v == 0 else u * log(1 - v)
    if j == 1:
        return logarithm + polylog(2, v) - pi**2 / 6
    return u * logarithm + 2 * u * polylog(2, v) - 2 * polylog(3, v) + 2 * zeta(3)
