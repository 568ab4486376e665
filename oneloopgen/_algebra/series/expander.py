"""The series of an expression, node by node."""

from __future__ import annotations

import math
from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction
from functools import reduce
from operator import add, mul

import sympy
from sympy import Expr, I, S

from ..._generator.algebraic.abbreviations import RationalAbbreviation
from ..._generator.algebraic.evaluation import Abbreviation, Evaluated
from ..._generator.algebraic.infinitesimal import rho
from ..._generator.algebraic.special import S12, eta
from ..held.integral import HeldIntegral
from .branches import Branches
from .errors import NoSeries, OpenSign, TooShallow
from .integrals import Integrals
from .signs import Signs
from .truncated import Coefficients, Exponent, Key, Series


class Expander:
    """For a small positive x. Each infinite series is cut `depth` powers after its first, and the orders follow.

    If `hold`, integrals in the coefficients stay held where their closed forms would need rho.
    """

    def __init__(self, x: Expr, symbols: Iterable[Expr], signs: Signs, depth: Exponent, hold: bool) -> None:
        self.x, self.ring, self.signs, self.depth = x, Coefficients(symbols), signs, depth
        self.branches, self.integrals = Branches(self), Integrals(self, hold)
        self.known: dict[tuple[Expr, bool], Series] = {}
        self.met_logs = False  # whether a step may bring in log x, at any order

    def series(self, node: Expr, inside: bool = False) -> Series:
        """`inside` a function with a cut, the roots among the constants must be worked out too."""
        if (node, inside) not in self.known:
            varies = node.has(self.x)
            self.known[node, inside] = self.computed(node, inside) if varies else self.constant(node, inside)
        return self.known[node, inside]

    def constant(self, node: Expr, inside: bool) -> Series:
        if node == rho:
            return self.ring.constant(S.Zero, real=True)
        arithmetic = node.is_Add or node.is_Mul or isinstance(node, (RationalAbbreviation, HeldIntegral))
        if arithmetic or (node.is_Pow and node.exp.is_Rational and (inside or node.exp.is_Integer)):
            return self.computed(node, inside)
        # Logarithms and roots of rational functions get one form, so that they cancel with those of the expansions.
        has_cut = isinstance(node, sympy.log) or (node.is_Pow and node.exp.is_Rational)
        if has_cut and self.ring.is_rational(node.args[0].xreplace({rho: 0})):
            with suppress(OpenSign, NoSeries):
                return self.computed(node, inside)
        return self.ring.constant(node, self.signs.is_real(node))

    def computed(self, node: Expr, inside: bool) -> Series:
        if node == self.x:
            return self.ring.power(1)
        if node.is_Add or node.is_Mul:
            return reduce(add if node.is_Add else mul, (self.series(part, inside) for part in node.args))
        if node.is_Pow and node.exp.is_Integer:
            base = self.series(node.base, inside)
            return reduce(mul, [base if node.exp > 0 else self.inverse(base)] * abs(int(node.exp)))
        if node.is_Pow and node.exp.is_Rational:
            return self.branches.root(node.base, node.exp)
        if isinstance(node, HeldIntegral):
            return self.integrals.series(node)
        if isinstance(node, Abbreviation):
            return self.series(node.expansion(*node.args), inside)
        if isinstance(node, sympy.log):
            return self.branches.log(node.args[0])
        if isinstance(node, S12) or (isinstance(node, sympy.polylog) and node.args[0] in (2, 3)):
            return self.branches.polylogarithm(node)
        if isinstance(node, eta):
            a, b = node.args
            return self.branches.log(a * b) - self.branches.log(a) - self.branches.log(b)
        if node.is_Pow:
            return self.of_integrals(sympy.exp(node.exp * sympy.log(node.base), evaluate=False))
        if not node.has(rho, HeldIntegral, Evaluated):
            return self.from_sympy(node)
        return self.of_integrals(node)

    def split(self, series: Series) -> tuple[Exponent, Series, Series]:
        """e, c and u, where the series is c x^e (1 + u)."""
        found = self.signs.leading(series)
        if found is None:
            raise NoSeries("the formula is singular once rho is zero. Expand the integrals with evaluate=False")
        exponent, leading = found
        rest = series.shifted(-exponent).where(lambda key: key.exponent > 0)
        return exponent, leading, rest * self.reciprocal(leading) if not rest.is_zero else rest

    def inverse(self, series: Series) -> Series:
        exponent, leading, rest = self.split(series)
        return (self.reciprocal(leading) * rest.put_into(lambda j: Fraction(-1) ** j, self.depth)).shifted(-exponent)

    def reciprocal(self, coefficient: Series) -> Series:
        """A sum loses its square roots from the denominator if it can."""
        (key, value), *others = coefficient.terms.items()
        if not others:
            rational, monomial = self.ring.split(1 / key.monomial)
            return Series(
                self.ring, {Key(key.exponent, -key.logs, monomial): rational * value**-1}, real=coefficient.real
            )
        if len(others) == 1 and not coefficient.has_logs:
            partner = coefficient - coefficient.where(lambda other: other == key).scaled(2)
            norm = coefficient * partner
            if len(norm.terms) == 1:
                return partner * self.reciprocal(norm)
        return self.ring.constant(1 / coefficient.expression(), coefficient.real)

    def of_integrals(self, node: Expr) -> Series:
        """The few functions that are safe to apply to an integral."""
        if isinstance(node, (sympy.re, sympy.im, sympy.conjugate, sympy.Abs)):
            series = self.series(node.args[0])
            mirrored = self.conjugate(series)
            if isinstance(node, sympy.conjugate):
                return mirrored
            if isinstance(node, sympy.Abs):
                exponent, leading, rest = self.split(series * mirrored)
                if not leading.has_logs:
                    size = self.ring.constant(sympy.sqrt(leading.expression()))
                    return (size * self.branches.binomial(rest, Fraction(1, 2))).shifted(exponent / 2)
            elif isinstance(node, sympy.re):
                return (series + mirrored).scaled(Fraction(1, 2))
            else:
                return (series - mirrored) * self.ring.constant(-I / 2)
        elif isinstance(node, sympy.exp):
            series = self.signs.pruned(self.series(node.args[0]))
            if series.order <= 0:
                raise TooShallow
            start, rest = series.coefficient(0), series.where(lambda key: key.exponent > 0)
            if series.lowest >= 0 and not start.has_logs:
                growth = rest.put_into(lambda j: Fraction(1, math.factorial(j)), self.depth)
                return self.ring.constant(sympy.exp(start.expression())) * growth
        raise NoSeries(f"cannot expand this {type(node).__name__} in powers and logarithms. Expand its argument first")

    def conjugate(self, series: Series) -> Series:
        total = Series(self.ring, {}, series.order)
        for key, value in series.terms.items():
            factors = sympy.Mul.make_args(value.expression() * key.monomial)
            mirrored = sympy.Mul(*(part if self.signs.is_real(part) else sympy.conjugate(part) for part in factors))
            total += self.series(mirrored) * self.ring.power(key.exponent, key.logs)
        return total

    def from_sympy(self, node: Expr) -> Series:
        """A function of the caller's, with nothing of ours in it, or the remainder of an earlier series."""
        self.met_logs = True
        failure = NoSeries(f"SymPy finds no series of {node} in powers and logarithms")
        if any(part.has(self.x) and not part.exp.is_Rational for part in node.atoms(sympy.Pow)):
            raise failure  # SymPy takes x^a for smaller than any power
        whole = node if node.is_Order else node.series(self.x, 0, math.ceil(self.depth) + 1)
        remainder = whole.getO()
        if remainder is not None and (remainder.variables, remainder.point) != ((self.x,), (0,)):
            raise failure
        total = Series(self.ring, {}, self.series(remainder.expr).lowest if remainder else math.inf)
        for term in sympy.Add.make_args(whole.removeO()):
            if any(part.has(self.x) and not isinstance(part, sympy.log) for part in term.atoms(sympy.Function)):
                raise failure
            total += self.series(term)
        return total
