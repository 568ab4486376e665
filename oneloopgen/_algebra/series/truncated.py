"""Truncated series in rational powers of x, whose coefficients hold powers of L = log x.

A coefficient is a sum of rational functions times monomials in all else, such as pi, log(m) and sqrt(s). Rational
functions have a normal form, so most of what cancels does so at once.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import reduce
from operator import add, mul
from typing import Any, NamedTuple

import sympy
from sympy import QQ, Expr, S
from sympy.polys.rings import PolyRing

from .quotients import Quotient

#: The logarithm of the small variable.
L = sympy.Dummy("L", negative=True)

#: A Fraction, or infinity.
Exponent = Any


class Key(NamedTuple):
    """x^exponent L^logs monomial"""

    exponent: Exponent
    logs: int
    monomial: Expr


def is_transcendental(factor: Expr) -> bool:
    return factor.has(sympy.Function, sympy.NumberSymbol) or factor == sympy.I


class Coefficients:
    """The rational functions of some symbols, and products of monomials."""

    def __init__(self, symbols: Iterable[Expr]) -> None:
        self.polynomials = PolyRing(list(sympy.ordered(symbols)) or [sympy.Dummy()], QQ)
        self.one = Quotient(self.polynomials.one)
        self.splits: dict[Expr, tuple[Quotient, Expr]] = {}

    def is_rational(self, value: Expr) -> bool:
        if value.is_Add or value.is_Mul:
            return all(map(self.is_rational, value.args))
        if value.is_Pow:
            return bool(value.exp.is_Integer) and self.is_rational(value.base)
        return bool(value.is_Rational) or value in self.polynomials.symbols

    def quotient(self, value: Expr) -> Quotient:
        if value.is_Add or value.is_Mul:
            return reduce(add if value.is_Add else mul, map(self.quotient, value.args))
        return self.quotient(value.base) ** int(value.exp) if value.is_Pow else Quotient(self.polynomials(value))

    def split(self, product: Expr) -> tuple[Quotient, Expr]:
        """A rational function and a monomial, in which a root of a rational function has a power between 0 and 1."""
        if product not in self.splits:
            rational, rest = self.one, []
            for factor in sympy.Mul.make_args(product):
                if factor == 1:
                    continue
                if self.is_rational(factor):
                    rational *= self.quotient(factor)
                elif factor.is_Pow and factor.exp.is_Rational and self.is_rational(factor.base):
                    whole = factor.exp.p // factor.exp.q
                    rational *= self.quotient(factor.base) ** whole
                    rest.append(factor.base ** (factor.exp - whole))
                else:
                    rest.append(factor)
            self.splits[product] = rational, sympy.Mul(*rest)
        return self.splits[product]

    def constant(self, value: Expr, real: bool = False) -> Series:
        """Without looking into the factors of its terms."""
        total = Series(self, {}, real=real)
        for term in sympy.Add.make_args(value):
            rational, monomial = self.split(term)
            total.add_term(Key(Fraction(0), 0, monomial), rational)
        return total

    def power(self, exponent: Exponent, logs: int = 0) -> Series:
        return Series(self, {Key(Fraction(exponent), logs, S.One): self.one}, real=True)


class Series:
    """Its terms, plus O(x^order) times powers of L. `real` is set if the whole function is known to be real."""

    def __init__(
        self, ring: Coefficients, terms: dict[Key, Quotient], order: Exponent = math.inf, real: bool = False
    ) -> None:
        self.ring, self.terms, self.order, self.real = ring, terms, order, real

    def add_term(self, key: Key, value: Quotient) -> None:
        total = self.terms.pop(key) + value if key in self.terms else value
        if total:
            self.terms[key] = total

    @property
    def exponents(self) -> list[Exponent]:
        return sorted({key.exponent for key in self.terms})

    @property
    def lowest(self) -> Exponent:
        """No power of x below this occurs."""
        return min((key.exponent for key in self.terms), default=self.order)

    @property
    def is_zero(self) -> bool:
        return self.lowest == math.inf

    @property
    def has_logs(self) -> bool:
        return any(key.logs or key.monomial.has(L) for key in self.terms)

    def where(self, wanted: Callable[[Key], bool]) -> Series:
        return Series(
            self.ring, {key: value for key, value in self.terms.items() if wanted(key)}, self.order, self.real
        )

    def cut(self, order: Exponent) -> Series:
        kept = self.where(lambda key: key.exponent < order)
        kept.order = min(self.order, order)
        return kept

    def shifted(self, by: Exponent) -> Series:
        """Times x^by."""
        terms = {key._replace(exponent=key.exponent + by): value for key, value in self.terms.items()}
        return Series(self.ring, terms, self.order + by, self.real)

    def coefficient(self, exponent: Exponent) -> Series:
        """That of x^exponent, which is exact."""
        return Series(self.ring, self.shifted(-exponent).where(lambda key: not key.exponent).terms, real=self.real)

    def expression(self) -> Expr:
        """Of a coefficient. Functions whose factors differ only by a number share one."""
        groups = defaultdict(list)
        for key, value in self.terms.items():
            number, factor = value.expression().as_content_primitive()
            sign = -1 if factor.could_extract_minus_sign() else 1
            functions, roots = sympy.sift(sympy.Mul.make_args(key.monomial), is_transcendental, binary=True)
            groups[sympy.Mul(sign, factor, *roots)].append(sympy.Mul(sign * number, *functions, L**key.logs))
        return sympy.Add(*(factor * sympy.Add(*terms) for factor, terms in groups.items()))

    def __add__(self, other: Series) -> Series:
        total = self.cut(other.order)
        for key, value in other.terms.items():
            if key.exponent < total.order:
                total.add_term(key, value)
        total.real &= other.real
        return total

    def __sub__(self, other: Series) -> Series:
        return self + other.scaled(-1)

    def scaled(self, number: int | Fraction) -> Series:
        terms = {key: value.scaled(number) for key, value in self.terms.items() if number}
        return Series(self.ring, terms, self.order if number else math.inf, self.real)

    def __mul__(self, other: Series) -> Series:
        return self.times(other, math.inf)

    def times(self, other: Series, order: Exponent) -> Series:
        order = min(order, self.order + other.lowest, other.order + self.lowest)
        product = Series(self.ring, {}, order, (self.real and other.real) or self.is_zero or other.is_zero)
        for a, first in self.terms.items():
            for b, second in other.terms.items():
                if a.exponent + b.exponent < order:
                    rational, monomial = self.ring.split(a.monomial * b.monomial)
                    value = first * second if rational is self.ring.one else first * second * rational
                    product.add_term(Key(a.exponent + b.exponent, a.logs + b.logs, monomial), value)
        return product

    def put_into(self, term: Callable[[int], Fraction], order: Exponent) -> Series:
        """Sum of term(j) self^j, for a series that vanishes with x."""
        total, power, j = self.ring.power(0).scaled(term(0)), self, 1
        while power.lowest < min(order, total.order):
            total, power, j = total + power.scaled(term(j)), power.times(self, order), j + 1
        return total if self.is_zero else total.cut(min(order, power.lowest))

    def log_derivative(self) -> Series:
        """x d/dx. No monomial may hold L."""
        total = Series(self.ring, {}, self.order, self.real)
        for key, value in self.terms.items():
            total.add_term(key, value.scaled(key.exponent))
            total.add_term(key._replace(logs=key.logs - 1), value.scaled(key.logs))
        return total

    def log_integral(self, shift: Exponent = 0) -> Series:
        """The f with x df/dx + shift f = self, and with no term x^-shift that is free of L. No L may be divided by."""
        total = Series(self.ring, {}, self.order, self.real)
        for key, value in self.terms.items():
            rate = key.exponent + shift
            if not rate:
                total.add_term(key._replace(logs=key.logs + 1), value.scaled(Fraction(1, key.logs + 1)))
            for logs in range(key.logs, -1, -1) if rate else ():
                total.add_term(key._replace(logs=logs), value.scaled(1 / rate))
                value = value.scaled(-logs / rate)
        return total
