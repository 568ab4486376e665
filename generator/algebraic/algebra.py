"""Exact arithmetic on the caller's arguments, and the way back to short SymPy expressions."""

from __future__ import annotations

import heapq
import math
import operator
import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import sympy
from sympy import QQ, Expr
from sympy.polys.rings import PolyElement as Polynomial
from sympy.polys.rings import PolyRing

from .laurent import Laurent, packed, unpacked

# Factoring anything larger takes longer than the rest of a derivation, and hardly ever finds a factor.
FACTORED_TERMS = 40
FACTORED_GENERATORS = 3
FACTORED_COEFFICIENT = 10**6


class Ratio(NamedTuple):
    numerator: Polynomial
    denominator: Polynomial


def factors_of(term: Expr) -> Iterator[tuple[tuple[Expr, bool], Expr]]:
    """The base of each factor, whether it is in the denominator, and its positive rational exponent."""
    for factor in sympy.Mul.make_args(term):
        if not factor.is_Rational:
            base, exponent = factor.args if factor.is_Pow and factor.exp.is_Rational else (factor, sympy.S.One)
            yield (base, bool(exponent < 0)), abs(exponent)


def sample_point(symbols: set[Expr], seed: int) -> dict[Expr, Expr]:
    """Unrelated numbers, with the signs that the symbols are declared to have."""
    rng, point = random.Random(seed), {}
    for symbol in sympy.ordered(symbols):
        sign = 1 if symbol.is_nonnegative else -1 if symbol.is_nonpositive else (1, -1, rng.choice((1, -1)))[seed % 3]
        size = sympy.Rational(rng.randrange(10**8, 10**9), 1 if symbol.is_integer else 999_999_937)
        point[symbol] = sign * size * (sympy.I if symbol.is_imaginary else 1)
    return point


def significant_size(value: Expr) -> Expr:
    """Of a result of evalf, without the parts in which no digit is left."""
    return sympy.Add(*(abs(part) for part in value.as_real_imag() if part.is_Float and part._prec > 1))


def vanishes(expression: Expr) -> bool:
    """Whether an expression is zero for all values of its symbols. Only a proof counts, not a small number."""
    if expression == 0:
        return True
    for seed in range(3):
        value = expression.xreplace(sample_point(expression.free_symbols, seed)).evalf(15)
        if significant_size(value):
            return False
    return sympy.expand(expression) == 0 or sympy.simplify(expression) == 0 or bool(expression.equals(0))


def vanishes_at_a_sample(expression: Expr) -> bool:
    """For one that is too long for a proof. It is worked out exactly, at random numbers of nine digits."""
    return sympy.expand(expression.xreplace(sample_point(expression.free_symbols, 0))) == 0


class Algebra:
    """Polynomials in whatever the arguments are built from, and Laurent polynomials in `atoms`.

    The atoms are those generators, then the irreducible factors of denominators, and abbreviations.
    """

    def __init__(self, arguments: Sequence[Expr]) -> None:
        exponents: dict[tuple[Expr, bool], list[Expr]] = defaultdict(list)
        for argument in arguments:
            for term in sympy.Add.make_args(sympy.expand(argument)):
                for key, exponent in factors_of(term):
                    exponents[key].append(exponent)
        # A mass that occurs only squared stays squared, or m1^2 - m2^2 would be split into factors.
        self.units = {
            key: sympy.Rational(math.gcd(*(e.p for e in exponents[key])), math.lcm(*(e.q for e in exponents[key])))
            for key in sorted(exponents, key=lambda key: (sympy.default_sort_key(key[0]), key[1]))
        }
        self.atoms: list[Expr] = [base ** (-unit if below else unit) for (base, below), unit in self.units.items()]
        self.atoms = self.atoms or [sympy.Dummy()]
        self.size = len(self.atoms)
        self.ring = PolyRing([f"g{i}" for i in range(self.size)], QQ)
        self.independent = all(base.is_Symbol and not below for base, below in self.units)
        self.gaussian = sympy.I in self.atoms and all(
            (base.is_Symbol or base is sympy.I) and not below for base, below in self.units
        )
        self.polynomials: dict[int, Polynomial] = {}  # of the atoms that are irreducible factors
        self.factorisations: dict[Polynomial, Laurent] = {}
        self.expressions: dict[Polynomial, Expr] = {}

    def polynomial(self, expression: Expr) -> Polynomial:
        total = self.ring.zero
        for term in sympy.Add.make_args(sympy.expand(expression)):
            found = dict(factors_of(term))
            monomial = [int(found.get(key, 0) / unit) for key, unit in self.units.items()] or [0]
            total += self.ring.term_new(tuple(monomial), QQ.convert(term.as_coeff_Mul()[0]))
        return total

    def expression(self, polynomial: Polynomial) -> Expr:
        if polynomial not in self.expressions:
            self.expressions[polynomial.copy()] = polynomial.as_expr(*self.atoms[: self.size])
        return self.expressions[polynomial]

    def is_zero(self, polynomial: Polynomial) -> bool:
        if self.independent or not polynomial:
            return not polynomial
        if not self.gaussian:
            return vanishes(self.expression(polynomial))
        unit = self.ring.gens[self.atoms.index(sympy.I)]
        return exact_quotient(polynomial, unit**2 + 1) is not None

    def generators_in(self, polynomials: Sequence[Polynomial]) -> int:
        return len({i for polynomial in polynomials for term in polynomial for i, e in enumerate(term) if e})

    def expanded(self, polynomial: Polynomial) -> Laurent:
        return Laurent({packed(monomial): coefficient for monomial, coefficient in polynomial.items()})

    def opaque(self, expression: Expr) -> Laurent:
        if expression not in self.atoms:
            self.atoms.append(expression)
        return Laurent.generator(self.atoms.index(expression))

    def factored(self, polynomial: Polynomial, search: bool = True) -> Laurent:
        """A nonzero polynomial as a single term, which can be inverted. `search` looks for new factors too."""
        if polynomial not in self.factorisations:
            known, rest = self.known_factors(polynomial)
            factors: list[tuple[Polynomial, int]]
            if rest.is_ground:
                constant, factors = rest.LC, []
            elif search:
                constant, factors = irreducible_factors(rest)
            else:
                constant, factors = rest.content(), [(rest.primitive()[1], 1)]
            product = known * Laurent.constant(constant)
            for factor, exponent in factors:
                self.polynomials[len(self.atoms)] = factor
                self.atoms.append(self.expression(factor))
                product *= Laurent.generator(len(self.atoms) - 1) ** exponent
            self.factorisations[polynomial] = product
        return self.factorisations[polynomial]

    def known_factors(self, polynomial: Polynomial) -> tuple[Laurent, Polynomial]:
        """Splits off the powers of atoms."""
        common = tuple(map(min, zip(*polynomial, strict=True)))
        known, rest = Laurent({packed(common): QQ.one}), polynomial.quo_term((common, QQ.one))
        for index, factor in self.polynomials.items():
            while (quotient := exact_quotient(rest, factor)) is not None:
                known, rest = known * Laurent.generator(index), quotient
        return known, rest

    def rename(self, polynomial: Polynomial, name: Expr) -> None:
        """Lets an irreducible polynomial be shown as `name`, if that is shorter."""
        self.factored(polynomial)
        for index, factor in self.polynomials.items():
            multiple = factor.LC / polynomial.LC
            if factor == polynomial * multiple:
                self.atoms[index] = min(self.atoms[index], QQ.to_sympy(multiple) * name, key=size_of)

    def value(self, ratio: Ratio) -> Laurent:
        if self.is_zero(ratio.numerator):
            return Laurent()
        inverse = self.factored(ratio.denominator) ** -1
        known, rest = self.known_factors(ratio.numerator)
        return known * inverse * self.expanded(rest)

    def normal_form(self, value: Laurent) -> tuple[Laurent, Polynomial]:
        """A single term and a polynomial with coprime integer coefficients, whose product is `value`."""
        if not value:
            return value, self.ring.one
        terms = {unpacked(monomial, len(self.atoms)): coefficient for monomial, coefficient in value.items()}
        lowest = tuple(map(min, zip(*terms, strict=True)))
        groups: dict[tuple[int, ...], Polynomial] = defaultdict(lambda: self.ring.zero)
        for exponents, coefficient in terms.items():
            raised = tuple(e - low for e, low in zip(exponents, lowest, strict=True))
            groups[raised[self.size :]][raised[: self.size]] = coefficient
        for index in reversed(range(self.size, len(self.atoms))):
            merged: dict[tuple[int, ...], Polynomial] = defaultdict(lambda: self.ring.zero)
            for key, group in groups.items():
                merged[key[:-1]] += group * self.polynomials[index] ** key[-1] if key[-1] else group
            groups = merged
        if self.is_zero(groups[()]):
            return Laurent(), self.ring.one
        known, rest = self.known_factors(groups[()])
        content = rest.content() * (1 if rest.LC > 0 else -1)
        return known * Laurent({packed(lowest): content}), rest.quo_ground(content)

    def product(self, single: Laurent, rest: Polynomial) -> Expr:
        """The expression for a normal form."""
        factors = [(rest, 1)]
        small = 2 < len(rest) <= FACTORED_TERMS and rest.max_norm() <= FACTORED_COEFFICIENT
        if small and self.generators_in([rest]) <= FACTORED_GENERATORS:
            factors = irreducible_factors(rest)[1]
        return sympy.Mul(self.nested(single), *(self.expression(factor) ** exponent for factor, exponent in factors))

    def shortest(self, value: Laurent) -> Expr:
        return self.product(*self.normal_form(value))

    def nested(self, value: Laurent) -> Expr:
        """Collected in the atoms, the last one outermost, with no attempt to cancel between them."""
        count = len(self.atoms)
        return self.collected([(unpacked(monomial, count), factor) for monomial, factor in value.items()], count - 1)

    def collected(self, terms: list[tuple[tuple[int, ...], Any]], index: int) -> Expr:
        if len(terms) <= 1 or index < self.size:
            return sympy.Add(
                *(
                    sympy.Mul(
                        QQ.to_sympy(factor), *(self.atoms[i] ** e for i, e in enumerate(exponents[: index + 1]) if e)
                    )
                    for exponents, factor in terms
                )
            )
        groups = defaultdict(list)
        for term in terms:
            groups[term[0][index]].append(term)
        return sympy.Add(*(self.atoms[index] ** e * self.collected(group, index - 1) for e, group in groups.items()))


def irreducible_factors(polynomial: Polynomial) -> tuple[Any, list[tuple[Polynomial, int]]]:
    """The constant and the factors. SymPy's time grows with the generators of the ring, used or not."""
    ring = polynomial.ring
    used = PolyRing([name for name, degree in zip(ring.symbols, polynomial.degrees(), strict=True) if degree], QQ)
    constant, factors = factor_list(polynomial.set_ring(used))
    return constant, [(factor.set_ring(ring), exponent) for factor, exponent in factors]


@lru_cache(maxsize=1024)
def factor_list(polynomial: Polynomial) -> tuple[Any, list[tuple[Polynomial, int]]]:
    return polynomial.factor_list()


def exact_quotient(polynomial: Polynomial, factor: Polynomial) -> Polynomial | None:
    """None unless `factor` divides. It gives up at the first term that cannot go."""
    ring, quotient, lowest = polynomial.ring, polynomial.ring.zero, min(factor)
    if ring.monomial_div(max(polynomial), max(factor)) is None:
        return None
    room = [a - b for a, b in zip(polynomial.degrees(), factor.degrees(), strict=True)]
    rest, heap = dict(polynomial), sorted(polynomial)
    others = [term for term in factor.items() if term[0] != lowest]
    while heap:
        first = heapq.heappop(heap)
        if not (coefficient := rest.pop(first)):
            continue
        monomial = ring.monomial_div(first, lowest)
        if monomial is None or any(map(operator.gt, monomial, room)):
            return None
        quotient[monomial] = share = coefficient / factor[lowest]
        for exponents, value in others:
            target = ring.monomial_mul(monomial, exponents)
            if target not in rest:
                heapq.heappush(heap, target)
            rest[target] = rest.get(target, 0) - share * value
    return quotient


def size_of(expression: Expr) -> int:
    return sum(1 for _ in sympy.preorder_traversal(expression))


def shorter(explicit: Expr, abbreviated: Expr) -> Expr:
    """An abbreviation costs the reader something, so it has to save a good deal."""
    return abbreviated if size_of(explicit) > 2 * size_of(abbreviated) else explicit
