"""The case of each face, decided for all values of the symbols at once, and the quantities that its rules use."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import combinations
from typing import NamedTuple

from sympy import QQ, Expr
from sympy.polys.rings import PolyRing

from .. import geometry
from .abbreviations import PAIRS, Fstar, Kallen, Xstar
from .algebra import Algebra, Polynomial, Ratio, shorter
from .laurent import Laurent
from .rules import Integral

# With more symbols than this, the Cayley determinant is slow to factor, and is abbreviated anyway.
CAYLEY_GENERATORS = 4
#: Rational coefficients are written out if they can have no more terms than this, and abbreviated otherwise.
EXPLICIT_TERMS = 150

Propagators = tuple[int, ...]


class Determinants(NamedTuple):
    """As in `geometry`: `directions` and `stationary` are multiplied by Gram, and `cayley` is 2 Gram F*."""

    gram: Polynomial
    directions: list[list[Polynomial]]
    stationary: list[Polynomial]
    cayley: Polynomial


@cache
def general_determinants(size: int) -> Determinants:
    """As polynomials in the invariants and the masses."""
    ring = PolyRing([f"a{i}" for i in range(len(PAIRS[size]) + size)], QQ)
    face = geometry.Face(ring.symbols[-size:], dict(zip(PAIRS[size], ring.symbols, strict=False)))
    rises = [face.rise(0, i) for i in face.vertices]
    stationary = geometry.stationary(face.gram, face.directions, rises, 0)
    cayley = geometry.cayley(face.gram, face.masses[0], rises, stationary)
    directions = [list(map(ring, row)) for row in face.directions.tolist()]
    return Determinants(ring(face.gram), directions, list(map(ring, stationary)), ring(cayley))


class Face:
    """Some of the propagators. Its own vertices count from 0."""

    def __init__(self, algebra: Algebra, invariants: Sequence[Polynomial], masses: Sequence[Polynomial]) -> None:
        self.algebra, self.invariants, self.masses = algebra, list(invariants), list(masses)
        self.size = len(masses)

    def invariant(self, i: int, j: int) -> Polynomial:
        return self.algebra.ring.zero if i == j else self.invariants[PAIRS[self.size].index((min(i, j), max(i, j)))]

    def shown(self, polynomial: Polynomial) -> Expr:
        """A small polynomial, in factors."""
        return self.algebra.shortest(self.algebra.expanded(polynomial))

    def arguments(self, first: int = 0) -> list[Expr]:
        """In the order of B, C or D, with the propagators turned so that `first` comes first."""
        turned = [(first + i) % self.size for i in range(self.size)]
        invariants = [self.invariant(turned[i], turned[j]) for i, j in PAIRS[self.size]]
        return [self.algebra.expression(value) for value in (*invariants, *(self.masses[i] for i in turned))]

    def substituted(self, general: Polynomial) -> Polynomial:
        total = self.algebra.ring.zero
        for monomial, coefficient in general.items():
            term = self.algebra.ring(coefficient)
            for value, exponent in zip((*self.invariants, *self.masses), monomial, strict=True):
                if exponent:
                    term *= value**exponent
            total += term
        return self.algebra.ring.zero if self.algebra.is_zero(total) else total

    def critical_values(self) -> list[Polynomial]:
        """All that the formulas for this face divide by, or have another form for if it is zero."""
        if self.size == 1:
            return self.masses
        gram, _, stationary, cayley = self.determinants
        return [gram, cayley, *stationary, *(2 * gram * mass - cayley for mass in self.masses)]

    @cached_property
    def determinants(self) -> Determinants:
        gram, directions, stationary, cayley = general_determinants(self.size)
        rows = [list(map(self.substituted, row)) for row in directions]
        found = Determinants(
            self.substituted(gram), rows, list(map(self.substituted, stationary)), self.substituted(cayley)
        )
        if self.size < 4 and found.gram and found.cayley and all((*self.invariants, *self.masses)[:3]):
            kallen = -found.cayley if self.size == 2 else -found.gram
            self.algebra.rename(kallen, Kallen(*self.arguments()[:3]))
        return found

    @cached_property
    def null_direction(self) -> tuple[list[Polynomial], Polynomial]:
        """If Gram = 0, a direction along which F is linear, and the slope. A sloped one comes first."""
        candidates = next(found for size in range(self.size, 1, -1) if (found := list(self.null_vectors(size))))
        rises = [self.masses[i] - self.masses[0] - self.invariant(0, i) for i in range(self.size)]
        for direction in candidates:
            slope = sum(rise * component for rise, component in zip(rises, direction, strict=True))
            if not self.algebra.is_zero(slope):
                return direction, slope
        return candidates[0], self.algebra.ring.zero

    def null_vectors(self, size: int) -> Iterator[list[Polynomial]]:
        """Those in faces with `size` vertices. The largest faces that have any span all that the whole has."""
        for kept in combinations(range(self.size), size):
            part = self if size == self.size else self.part(kept)
            for row in filter(any, part.determinants.directions):
                yield [row[kept.index(i)] if i in kept else self.algebra.ring.zero for i in range(self.size)]

    def part(self, kept: Propagators) -> Face:
        invariants = [self.invariant(kept[i], kept[j]) for i, j in PAIRS[len(kept)]]
        return Face(self.algebra, invariants, [self.masses[i] for i in kept])

    @cached_property
    def case(self) -> str:
        if self.determinants.gram:
            return "regular" if self.determinants.cayley else "singular"
        direction, slope = self.null_direction
        return "sloped" if slope else f"flat{next(j for j, component in enumerate(direction) if component)}"

    def stationary_value(self) -> Laurent:
        gram, _, _, cayley = self.determinants
        inverse = self.algebra.factored(2 * gram) ** -1
        return self.algebra.factored(cayley, self.algebra.generators_in([cayley]) <= CAYLEY_GENERATORS) * inverse

    def stationary_point(self, j: int) -> Laurent:
        return self.algebra.value(Ratio(self.determinants.stationary[j], self.determinants.gram))

    def named_value(self) -> Expr:
        """F*, written out or abbreviated, whichever is shorter."""
        explicit = self.algebra.nested(self.stationary_value())
        return shorter(explicit, Fstar(*self.arguments())) if self.size == 3 else explicit

    def named_point(self, j: int) -> Expr:
        explicit = self.algebra.shortest(self.stationary_point(j))
        return shorter(explicit, Xstar(*self.arguments(j))) if self.size == 3 else explicit

    def quantities(self, abbreviated: bool) -> dict[str, Laurent]:
        """If `abbreviated`, those that hold masses stay in one piece."""
        algebra, vertices = self.algebra, range(self.size)
        gram, directions, _, cayley = self.determinants
        if not gram:
            direction, slope = self.null_direction
            unit = slope or direction[int(self.case[4:])]
            return {f"u{i}": algebra.value(Ratio(direction[i], unit)) for i in vertices}
        found = {f"v{j}{i}": algebra.value(Ratio(directions[j][i], gram)) for j in vertices for i in vertices if i >= j}
        for j in vertices:
            value = self.stationary_point(j)
            found[f"x{j}"] = algebra.opaque(self.named_point(j)) if abbreviated and len(value) > 1 else value
        if cayley:
            whole = abbreviated and isinstance(self.named_value(), Fstar)
            found["F"] = algebra.opaque(self.named_value()) if whole else self.stationary_value()
        return found


def all_faces(algebra: Algebra, legs: int, arguments: Sequence[Expr]) -> dict[Propagators, Face]:
    """By the propagators that each holds. `arguments` are those of A, B, C or D."""
    values = [algebra.polynomial(argument) for argument in arguments]
    values = [algebra.ring.zero if algebra.is_zero(value) else value for value in values]
    whole = Face(algebra, values[:-legs], values[-legs:])
    return {kept: whole.part(kept) for size in range(1, legs + 1) for kept in combinations(range(legs), size)}


def lacking(kept: Propagators, position: int) -> Propagators:
    return kept[:position] + kept[position + 1 :]


def is_infrared_finite(faces: Mapping[Propagators, Face]) -> bool:
    """True if no integral on these faces can have an infrared pole. False does not say that one has."""
    whole = max(faces.values(), key=lambda face: face.size)
    triangles = (face for face in faces.values() if face.size == min(3, whole.size))
    return all(whole.masses) and all(face.case != "singular" for face in triangles)


def is_long(face: Face, integrals: Iterable[Integral]) -> bool:
    generators = face.algebra.generators_in([*face.invariants, *face.masses])
    degree = max((max(face.size - 1, 2) * (sum(n) + abs(k + 1)) + 1 for n, k in integrals), default=0)
    return face.size > 1 and generators > 1 and math.comb(degree + generators - 1, degree) > EXPLICIT_TERMS


def coincidences(legs: int, arguments: Sequence[Expr]) -> tuple[bool, ...]:
    """Which critical values vanish. A formula holds for all values of its symbols that leave this as it is."""
    algebra = Algebra(arguments)
    faces = all_faces(algebra, legs, arguments).values()
    values = [value for face in faces for value in face.critical_values()]
    differences = [face.masses[0] - face.masses[1] for face in faces if face.size == 2]
    return tuple(map(algebra.is_zero, values + differences))
