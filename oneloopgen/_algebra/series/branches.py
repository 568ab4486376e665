"""Series of logarithms, roots and polylogarithms.

Only the leading coefficient of an argument can lie on a cut. Its side is that of the first imaginary part that
follows: in a later power of x, or else, since rho is smaller than all of those, in the powers of rho.
"""

from __future__ import annotations

import math
from fractions import Fraction
from functools import cache
from typing import TYPE_CHECKING

import sympy
from sympy import Expr, I, S, pi, zeta

from ..._generator.algebraic.infinitesimal import rho
from ..._generator.algebraic.sheets import on_known_sheets
from ..._generator.algebraic.special import S12, log, polylog
from .errors import NoSeries, OpenSign, TooShallow
from .truncated import Exponent, L, Series

if TYPE_CHECKING:
    from .expander import Expander

ADVICE = "Declare each symbol positive or real, as in B0(-Q2, m**2, m**2), or put in numbers"


class Branches:
    def __init__(self, expander: Expander) -> None:
        self.expander, self.ring, self.signs = expander, expander.ring, expander.signs
        self.split, self.log = cache(self.split), cache(self.log)  # type: ignore[method-assign]

    def split(self, argument: Expr) -> tuple[Exponent, Series, Series]:
        exponent, leading, rest = self.expander.split(self.expander.series(argument, inside=True))
        if leading.has_logs or any(key.logs < 0 or key.monomial.has(L) for key in rest.terms):
            raise NoSeries("cannot expand a root or a logarithm of a logarithm. Expand its argument first")
        return exponent, leading, rest

    def first_imaginary(self, series: Series, after: Exponent = -math.inf) -> Expr:
        """The first imaginary part that does not vanish, or zero if there is none at any order."""
        for exponent in (exponent for exponent in series.exponents if exponent > after and not series.real):
            coefficient = series.coefficient(exponent)
            part = self.signs.imaginary_part(coefficient)
            if part is None or part.has(L):
                raise NoSeries(f"cannot tell whether {coefficient.expression()} is real. {ADVICE}")
            if part != 0:
                return part
        if not series.real and series.order < math.inf:
            raise TooShallow
        return S.Zero

    def side(self, argument: Expr, exponent: Exponent, value: Expr) -> Expr:
        """1 above and -1 below the negative axis, if the leading coefficient `value` lies on it."""
        part = self.first_imaginary(self.expander.series(argument, inside=True), exponent)
        for count in (1, 2):
            if part == 0:
                part = self.first_imaginary(self.expander.series(argument.diff(rho, count), inside=True))
        if part == 0:
            return S.One
        return S(self.signs.of(part) or -(self.signs.of(part / value) or 0)) or sympy.sign(part)

    def is_off_the_cut(self, leading: Series) -> bool:
        return self.signs.of(leading.expression()) == 1 or self.signs.imaginary_part(leading) not in (0, None)

    def log(self, argument: Expr) -> Series:
        exponent, leading, rest = self.split(argument)
        self.expander.met_logs |= exponent != 0
        constant = self.constant_log(argument, exponent, leading)
        tail = rest.put_into(lambda j: Fraction(-((-1) ** j), j) if j else Fraction(0), self.expander.depth)
        return constant + self.ring.power(0, 1).scaled(exponent) + tail

    def constant_log(self, argument: Expr, exponent: Exponent, leading: Series) -> Series:
        """Positive factors get a logarithm each. What is left is taken below the cut, as the masses are."""
        value = leading.expression()
        sign, positive, unknown = self.signs.factors(value)
        total = sympy.Add(*(power * sympy.expand_log(sympy.log(base), factor=True) for base, power in positive))
        rest = sign * sympy.Mul(*(base**power for base, power in unknown))
        if self.is_off_the_cut(leading):
            total += sympy.log(rest) if rest.is_number or self.signs.is_real(rest) else log(rest)
            return self.ring.constant(sympy.expand_mul(total), real=self.signs.of(value) == 1)
        side = self.side(argument, exponent, value)
        if self.signs.of(value) == -1:
            total += sympy.log(-rest) + I * pi * side
        elif len(unknown) == 1 and abs(unknown[0][1]) == 1 and side.is_number and self.signs.is_real(rest):
            base, power = sign * unknown[0][0], unknown[0][1]
            total += power * (sympy.log(base - I * rho) if side * power < 0 else sympy.log(-base - I * rho) + I * pi)
        else:
            total += log(rest + I * rho * side)
        return self.ring.constant(sympy.expand_mul(total, deep=False))

    def binomial(self, rest: Series, power: Fraction) -> Series:
        """(1 + rest)^power."""
        return rest.put_into(
            lambda j: math.prod((power - i) / (i + 1) for i in range(j)) * Fraction(1), self.expander.depth
        )

    def root(self, argument: Expr, power: Expr) -> Series:
        exponent, leading, rest = self.split(argument)
        value, fraction = leading.expression(), Fraction(power.p, power.q)
        sign, positive, unknown = self.signs.factors(value)
        size = sympy.Mul(*(base ** (inner * power) for base, inner in positive))
        if self.signs.imaginary_part(leading) not in (0, None):
            size *= (sign * sympy.Mul(*(base**inner for base, inner in unknown))) ** power
        elif unknown and self.signs.is_real(unknown[0][0]):
            raise OpenSign(unknown[0][0])
        elif unknown:
            raise NoSeries(f"cannot tell the sign of {value}, which stands under a root. {ADVICE}")
        elif sign < 0:
            side = self.side(argument, exponent, value)
            if not side.is_number:
                raise OpenSign(self.signs.factors(side.args[0])[2][0][0])
            size *= S.NegativeOne ** (side * power)
        constant = self.ring.constant(size, real=sign > 0 and not unknown)
        return (constant * self.binomial(rest, fraction)).shifted(exponent * fraction)

    def polylogarithm(self, node: Expr) -> Series:
        """Li2, Li3 or S12: its constant term plus the integral of its derivative."""
        argument = node.args[-1]
        series = self.expander.series(argument, inside=True)
        if series.is_zero:
            return series
        if isinstance(node, S12):
            slope = (self.log(1 - argument) * self.log(1 - argument)).scaled(Fraction(1, 2))
        else:
            slope = self.log(1 - argument).scaled(-1) if node.args[0] == 2 else self.polylogarithm(polylog(2, argument))
        exponent, leading, _ = self.split(argument)
        variation = (slope * series.log_derivative() * self.expander.inverse(series)).log_integral()
        return variation + self.polylogarithm_start(node, exponent, leading)

    def polylogarithm_start(self, node: Expr, exponent: Exponent, leading: Series) -> Series:
        """The term that is free of x and of log x."""
        *index, argument = node.args
        if exponent > 0:
            return self.ring.constant(S.Zero)
        if exponent < 0:
            start = self.log(-argument).coefficient(0).where(lambda key: not key.logs)
            square, constant = start * start, self.ring.constant
            if isinstance(node, S12):
                return (square * start).scaled(Fraction(1, 6)) + constant(zeta(3))
            if index == [2]:
                return (square + constant(2 * zeta(2))).scaled(Fraction(-1, 2))
            return (start * (square + constant(6 * zeta(2)))).scaled(Fraction(-1, 6))
        value = sympy.factor(leading.expression()) if leading.real else leading.expression()
        gap, distance, _ = self.split(1 - argument)
        if gap > 0:
            value = S.One
        elif not self.is_off_the_cut(distance):
            value -= I * rho * self.side(1 - argument, gap, distance.expression())
        function = S12 if isinstance(node, S12) else polylog
        return self.expander.series(on_known_sheets(function(*index, value)))
