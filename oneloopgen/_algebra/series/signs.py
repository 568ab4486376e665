"""What is known of coefficients: their signs, their imaginary parts, and whether they vanish."""

from __future__ import annotations

import random
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

import mpmath
import sympy
from sympy import Expr, I, S

from ..._generator.algebraic.infinitesimal import rho
from ..sampling import Sample
from .errors import NoSeries, TooShallow
from .truncated import Exponent, Series

SAMPLES = 5
DRAWS = 400
#: The bits of two evaluations, with rho = 2^-bits. A value that is zero differs between them.
BITS = (128, 192)

#: A sign, and the bases and exponents of the positive factors and of the others.
Factors = tuple[int, list[tuple[Expr, Expr]], list[tuple[Expr, Expr]]]


def bits_for(value: Expr) -> list[int]:
    """Long numbers, as from masses that are nearly equal, let terms cancel by as many bits as they have."""
    longest = max((max(abs(number.p), number.q) for number in value.atoms(sympy.Rational)), default=0)
    return [bits + 3 * longest.bit_length() // 64 * 64 for bits in BITS]


def roots_in(term: Expr) -> frozenset[Expr]:
    return frozenset(factor for factor in sympy.Mul.make_args(term) if factor.is_Pow and factor.exp == S.Half)


class Signs:
    """`assumed` holds the signs of the case that is being worked out, beside those that the symbols declare.

    What is `analytic` in its symbols vanishes everywhere if it does in one region. An imaginary part does not.
    """

    def __init__(self, assumed: Mapping[Expr, int], analytic: bool) -> None:
        self.assumed, self.analytic = assumed, analytic
        self.factorisations: dict[Expr, Factors] = {}

    def of_factor(self, base: Expr) -> int | None:
        if base.is_positive or base.is_negative:
            return 1 if base.is_positive else -1
        for value, sign in self.assumed.items():
            for guess in (1, -1):
                if sympy.expand(guess * base - sign * value).is_nonnegative:
                    return guess
        return self.of_surd(base)

    def of_surd(self, base: Expr) -> int | None:
        """Of a + b, where each term of b holds a root, from the signs of a, b and a^2 - b^2."""
        surds, rest = sympy.sift(sympy.Add.make_args(base), lambda term: bool(roots_in(term)), binary=True)
        if not surds or not rest or base.has(I) or len({roots_in(term) for term in surds}) > 1:
            return None
        a, b = sympy.Add(*rest), sympy.Add(*surds)
        first, second = self.of(a), self.of(b)
        if first == second or not (first and second):
            return first if first == second else None
        larger = self.of(sympy.expand(a**2 - b**2))
        return larger and first * larger

    def factors(self, value: Expr) -> Factors:
        if value not in self.factorisations:
            self.factorisations[value] = self.factorised(value)
        return self.factorisations[value]

    def factorised(self, value: Expr) -> Factors:
        sign, positive, unknown = 1, [], []
        for factor in sympy.Mul.make_args(
            sympy.factor_terms(sympy.together(value)) if value.has(I) else sympy.factor(value)
        ):
            base, exponent = factor.args if factor.is_Pow and factor.exp.is_Rational else (factor, S.One)
            found = self.of_factor(base)
            if found == 1 or (found and exponent.is_Integer):
                sign *= found ** int(exponent % 2) if found == -1 else 1
                positive.append((found * base, exponent))
            else:
                unknown.append((base, exponent) if exponent.is_Integer else (factor, S.One))
        return sign, positive, unknown

    def of(self, value: Expr) -> int | None:
        sign, _, unknown = self.factors(value)
        return sign if all(self.is_real(base) and exponent.is_even for base, exponent in unknown) else None

    def is_real(self, value: Expr) -> bool:
        """Wherever it is finite."""
        if value.is_Add or value.is_Mul:
            return all(map(self.is_real, value.args))
        if value.is_Pow and value.exp.is_Rational:
            return self.is_real(value.base) if value.exp.is_Integer else self.of(value.base) == 1
        return self.of(value.args[0]) == 1 if isinstance(value, sympy.log) else bool(value.is_extended_real)

    def imaginary_part(self, coefficient: Series) -> Expr | None:
        """None if the assumptions do not tell."""
        total = S.Zero
        for term in sympy.Add.make_args(S.Zero if coefficient.real else coefficient.expression()):
            for part in sympy.Add.make_args(term if self.is_real(term) or self.is_real(term / I) else term.expand()):
                if self.is_real(part / I) or part.is_number:
                    total += sympy.im(part) if part.is_number else part / I
                elif not self.is_real(part):
                    return None
        return S.Zero if total == 0 or self.is_zero(total) else total

    def leading(self, series: Series) -> tuple[Exponent, Series] | None:
        """The first exponent whose coefficient is not zero in disguise, and that coefficient. None for zero."""
        for exponent in series.exponents:
            coefficient = self.pruned(series.coefficient(exponent), strict=True)
            if coefficient.terms:
                return exponent, coefficient
        if series.order < float("inf"):
            raise TooShallow
        return None

    def pruned(self, series: Series, strict: bool = False) -> Series:
        """Without the powers of x and L whose coefficients vanish. If `strict`, none may vanish in only a region."""
        for place in {key[:2] for key in series.terms}:
            group = series.where(lambda key, place=place: key[:2] == place)  # type: ignore[misc]
            if len(group.terms) > 1 or any(key.monomial.has(sympy.Add) for key in group.terms):
                value = sympy.Add(*(rational.expression() * key.monomial for key, rational in group.terms.items()))
                if self.is_zero(value) if strict else self.has_one_form(value) and all(self.zeros(value)):
                    series = series.where(lambda key, place=place: key[:2] != place)  # type: ignore[misc]
        return series

    def is_zero(self, value: Expr) -> bool:
        found = set(self.zeros(value))
        if True in found and (False in found or not self.has_one_form(value)):
            raise NoSeries(f"{value} may vanish in some regions only. Declare signs, or put in numbers")
        return found.pop()

    def has_one_form(self, value: Expr) -> bool:
        """Whether some points can speak for all regions."""
        functions = (call for call in value.atoms(sympy.Function) if call.free_symbols - {rho})
        return self.analytic or all(isinstance(call, sympy.log) and self.is_real(call) for call in functions)

    def zeros(self, value: Expr) -> Iterator[bool]:
        """Whether it vanishes, at each of some unrelated points."""
        symbols = value.free_symbols - {rho}
        points = list(islice(self.points(symbols), SAMPLES if symbols else 1))
        if not points:
            raise NoSeries(f"cannot tell whether {value} vanishes. Put in numbers for some of the symbols")
        for point in points:
            coarse, fine = (GenericSample(point, bits).number(value) for bits in bits_for(value))
            if not (mpmath.isfinite(coarse) and mpmath.isfinite(fine)):
                raise NoSeries(f"cannot tell whether {value} vanishes, since it has no finite value")
            yield bool(abs(fine) <= 1e6 * abs(fine - coarse))

    def is_possible(self) -> bool:
        return any(True for _ in self.points(set()))

    def points(self, symbols: set[Expr]) -> Iterator[dict[Expr, Expr]]:
        """Of all sizes and all signs that the assumptions allow."""
        rng = random.Random(0)
        ordered = list(sympy.ordered(symbols.union(*(value.free_symbols for value in self.assumed))))
        for _ in range(DRAWS):
            point = {}
            for symbol in ordered:
                sign = 1 if symbol.is_nonnegative else -1 if symbol.is_nonpositive else rng.choice((1, -1))
                scale = 1 if symbol.is_integer else S(2) ** rng.randrange(-26, -14)
                point[symbol] = sign * rng.randrange(2**20, 2**21) * scale * (I if symbol.is_imaginary else 1)
            if all(sympy.sign(value.xreplace(point)) == sign for value, sign in self.assumed.items()):
                yield point


class GenericSample(Sample):
    """An unknown function is taken as unrelated to all else."""

    def computed(self, node: Expr) -> Any:
        try:
            return super().computed(node)
        except (ValueError, TypeError):
            return mpmath.mpf(random.Random(str(node)).uniform(1, 2))
