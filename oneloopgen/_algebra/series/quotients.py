"""Rational functions with their denominators in factors. SymPy's own spend nearly all their time on gcds."""

from __future__ import annotations

from collections import Counter
from typing import Any

import sympy
from sympy import QQ, Expr

from ..._generator.algebraic.algebra import FACTORED_TERMS, Polynomial, exact_quotient, irreducible_factors


class Quotient:
    """A polynomial over powers of irreducible ones. Factors may be left to cancel, but zero has one form."""

    __slots__ = ("denominator", "numerator")

    def __init__(self, numerator: Polynomial, denominator: Counter[Polynomial] | None = None) -> None:
        self.numerator, self.denominator = numerator, denominator or Counter()

    def __bool__(self) -> bool:
        return bool(self.numerator)

    def over(self, denominator: Counter[Polynomial]) -> Polynomial:
        """The numerator that goes with a multiple of the denominator."""
        numerator = self.numerator
        for factor, exponent in (denominator - self.denominator).items():
            numerator = numerator * factor**exponent
        return numerator

    def __add__(self, other: Quotient) -> Quotient:
        common = self.denominator | other.denominator
        return Quotient(self.over(common) + other.over(common), common).cancelled()

    def __mul__(self, other: Quotient) -> Quotient:
        return Quotient(self.numerator * other.numerator, self.denominator + other.denominator)

    def scaled(self, number: Any) -> Quotient:
        return Quotient(self.numerator.mul_ground(QQ(*number.as_integer_ratio())), self.denominator)

    def __pow__(self, exponent: int) -> Quotient:
        if exponent < 0:
            constant, factors = (
                (self.numerator.LC, []) if self.numerator.is_ground else irreducible_factors(self.numerator)
            )
            inverse = Quotient(
                Quotient(self.numerator.ring.one).over(self.denominator) / constant, Counter(dict(factors))
            )
            return inverse.cancelled() ** -exponent
        return Quotient(
            self.numerator**exponent, +Counter({factor: e * exponent for factor, e in self.denominator.items()})
        )

    def cancelled(self) -> Quotient:
        numerator, denominator = self.numerator, Counter(self.denominator if self.numerator else ())
        for factor in denominator:
            while denominator[factor] and (quotient := exact_quotient(numerator, factor)) is not None:
                numerator, denominator[factor] = quotient, denominator[factor] - 1
        return Quotient(numerator, +denominator)

    def expression(self) -> Expr:
        """With a short numerator in factors too."""
        short = self.cancelled()
        content, rest = short.numerator.primitive()
        constant, factors = irreducible_factors(rest) if 1 < len(rest) <= FACTORED_TERMS else (QQ.one, [(rest, 1)])
        factors = [*factors, *((factor, -exponent) for factor, exponent in short.denominator.items())]
        return sympy.Mul(
            QQ.to_sympy(content * constant), *(factor.as_expr() ** exponent for factor, exponent in factors)
        )
