"""The recursion as data: rows of products, which one short loop runs for any number of legs.

Every number has a slot. The first slots hold the inputs of each face, and each row fills the next one.
A plain recipe is for unit powers. A raised one has the power 2 at vertex 0, and needs Cayley != 0 on each face.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import accumulate, groupby
from math import factorial, prod
from operator import attrgetter

import sympy
from sympy import Expr, Rational, Symbol

from .. import relations
from ..relations import Entry, Step, eps
from ..simplex import MAX_LEGS
from .tensor_kernels import edge_weights

# Beyond this rank, the slots of a box outgrow the cache, and few points keep their digits in three doubles.
RANK = 12
RAISED_RANK = 6
ORDERS = (-2, -1, 0)
ZERO, ONE, FIRST_FACE = range(3)
# The inputs of a face, with their lengths. `master` ends at eps^0, and `present` is 0 if F is, and otherwise 1.
FIELDS = {"mass": 1, "present": 1, "master": len(ORDERS), "rise": MAX_LEGS, "stationary": MAX_LEGS}
FIELDS |= {"direction": MAX_LEGS**2, "moment": RANK, "inverse": MAX_LEGS**2, "inverse_sum": MAX_LEGS}
*OFFSETS, FACE_LENGTH = accumulate(FIELDS.values(), initial=0)

Vertices = tuple[int, ...]
Product = tuple[int, int]


@dataclass(frozen=True)
class Row:
    """factor * the sum of products of two slots. In `real_terms`, the first of each holds a real number."""

    complex_terms: tuple[Product, ...]
    real_terms: tuple[Product, ...]
    factor: Rational

    @property
    def numbers(self) -> tuple[int, ...]:
        return len(self.complex_terms), len(self.real_terms), self.factor.p, self.factor.q


@dataclass
class Recipe:
    """`stages[r]` bounds the rows of rank r, and then their products, and gives its first result. Only an infrared pole
    needs the second part.

    `results` holds the slots of each coefficient's entry, from eps^-2 to eps^0. In a raised recipe, the coefficients
    have an index for vertex 0 too.
    """

    legs: int
    raised: bool
    rows: list[Row] = field(default_factory=list)
    products: list[Product] = field(default_factory=list)
    stages: list[tuple[list[int], list[int], int]] = field(default_factory=list)
    results: list[list[int]] = field(default_factory=list)
    slots: dict[Row, int] = field(default_factory=dict)
    entries: dict[tuple[Vertices, Entry, int], int] = field(default_factory=dict)
    real_slots: set[int] = field(default_factory=lambda: {ONE})

    @property
    def name(self) -> str:
        return f"raised_{self.legs}" if self.raised else str(self.legs)

    @property
    def first_row(self) -> int:
        return FIRST_FACE + FACE_LENGTH * (2**self.legs - 1)

    def input(self, face: Vertices, name: str, index: int = 0) -> int:
        slot = FIRST_FACE + (sum(1 << vertex for vertex in face) - 1) * FACE_LENGTH + OFFSETS[list(FIELDS).index(name)]
        if name in ("present", "direction"):
            self.real_slots.add(slot + index)
        return slot + index

    def row(self, products: list[Product], factor: Rational | int = 1) -> int:
        if not products:
            return ZERO
        real = tuple(product for product in products if product[0] in self.real_slots)
        row = Row(tuple(product for product in products if product not in real), real, Rational(factor))
        if row not in self.slots:
            self.slots[row] = self.first_row + len(self.rows)
            self.rows.append(row)
            self.products += row.complex_terms + row.real_terms
            if self.real_slots.issuperset(slot for product in products for slot in product):
                self.real_slots.add(self.slots[row])
        return self.slots[row]

    def scaled(self, slot: int, factor: Rational | int) -> int:
        return slot if factor == 1 else self.row([(ONE, slot)], factor)

    def entry(self, face: Vertices, entry: Entry, order: int) -> int:
        if entry.partial is not None:
            i, n = entry.partial, entry.n
            rest = (0,) if len(face) == 2 else n[:i] + n[i + 1 :]
            return self.entry(face[:i] + face[i + 1 :], Entry(rest, entry.k), order)
        if (face, entry, order) not in self.entries:
            self.entries[face, entry, order] = self.derived(face, entry, order)
        return self.entries[face, entry, order]

    def derived(self, face: Vertices, entry: Entry, order: int) -> int:
        n, k, size = entry.n, int(entry.k), len(face)
        scalar = min(0, 2 - size)
        if order < self.first_order(k, scalar):
            return ZERO
        if k == 0 and order == -1:
            volume = Rational(prod(map(factorial, n)), factorial(sum(n) + size - 1))
            return self.scaled(self.input(face, "present") if size <= 2 else ONE, volume)
        if not any(n) and k == scalar and size != 2:
            return self.input(face, "master", ORDERS.index(order))
        if k == 0 and size == 2:
            weights = [(self.scaled(ONE, w), self.input(face, "moment", i)) for i, w in enumerate(edge_weights(n)) if w]
            return self.row(weights, -1)
        if k < scalar and not any(n):
            # The Feynman parameters sum to one.
            parts = [self.entry(face, Entry(relations.shifted(n, i), k), order) for i in range(size)]
            return self.row([(ONE, part) for part in parts if part != ZERO])
        return self.from_step(face, entry, order, k - scalar)

    def first_order(self, k: int, scalar: int) -> int:
        """Infrared poles cancel above the k of the scalar integral, and where all Cayley determinants are not zero."""
        if k >= 0 or k < scalar:
            return -1
        return -2 if k == scalar and not self.raised else 0

    def from_step(self, face: Vertices, entry: Entry, order: int, above_scalar: int) -> int:
        weights: dict[Expr, int] = {sympy.S.One: ONE}

        def weight(name: str, index: int = 0, owner: Vertices = face) -> Expr:
            weights[Symbol(f"{name}{index}")] = self.input(owner, name, index)
            return Symbol(f"{name}{index}")

        def column(name: str, j: int) -> list[Expr]:
            return [weight(name, min(i, j) * MAX_LEGS + max(i, j)) for i in range(size)]

        size = len(face)
        if above_scalar < 0:
            j = next(i for i in range(size) if entry.n[i])
            step = relations.raise_propagator(entry.n, entry.k, j, column("inverse", j), weight("inverse_sum", j))
        elif above_scalar == 0:
            j = max(range(size), key=lambda i: entry.n[i])
            step = relations.raise_index(entry.n, entry.k, j, weight("stationary", j), column("direction", j))
        else:
            rises = [weight("rise", i) if i else sympy.S.Zero for i in range(size)]
            step = relations.from_vertex(entry.n, entry.k, weight("mass", owner=face[:1]), rises)
        return self.solved(face, entry, step, order, weights)

    def solved(self, face: Vertices, entry: Entry, step: Step, order: int, weights: Mapping[Expr, int]) -> int:
        divisor = sympy.expand(step.divisor)
        terms = [
            (other, order - power, sympy.expand(weight).coeff(eps, power) if weight.has(eps) else weight * (1 - power))
            for other, weight in step.terms.items()
            for power in range(2)
            if other.partial is None or face[1:]
        ]
        products = []
        for other, own_order, weight in [*terms, (entry, order - 1, -divisor.coeff(eps, 1))]:
            if other.partial is not None and other.n[other.partial]:
                weight *= other.n[other.partial]
                other = Entry(relations.shifted(other.n, other.partial, -1), other.k)
            if weight != 0 and (source := self.entry(face, other, own_order)) != ZERO:
                number, symbol = weight.as_coeff_Mul()
                products.append((self.scaled(weights[symbol], number), source))
        return self.row(products, 1 / divisor.coeff(eps, 0))


def entries_by_rank(legs: int, raised: bool) -> Iterator[list[Entry]]:
    coefficients = relations.coefficients(legs + raised, RAISED_RANK if raised else RANK)
    for _, same_rank in groupby(coefficients, attrgetter("rank")):
        yield [
            Entry(relations.shifted(c.counts, 0), 1 - legs + c.pairs) if raised else c.entry([1] * legs)
            for c in same_rank
        ]


def recipe(legs: int, raised: bool) -> Recipe:
    made, whole = Recipe(legs, raised), tuple(range(legs))
    for entries in entries_by_rank(legs, raised):
        rows, products = [len(made.rows)], [len(made.products)]
        for entry in entries:
            made.entry(whole, entry, 0)
        slots, known = dict(made.slots), dict(made.entries)
        rows.append(len(made.rows))
        products.append(len(made.products))
        made.results += [[made.entry(whole, entry, order) for order in ORDERS] for entry in entries]
        made.stages.append(([*rows, len(made.rows)], products, len(made.results) - len(entries)))
        # The rows for poles may be skipped, so only other such rows may use them.
        made.slots = slots
        made.entries = known | {key: slot for key, slot in made.entries.items() if key[2] < 0 and key[1].k < 0}
    return made


def recipes() -> list[Recipe]:
    return [recipe(legs, raised) for raised in (False, True) for legs in range(3 - raised, MAX_LEGS + 1)]
