"""The quadratic form F = x.Y.x on one face, with Y_ij = (m_i + m_j - s_ij) / 2 and m_i a squared mass.

Everything is a polynomial in differences of the arguments, which is how it cancels least.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import sympy
from sympy import Expr, Matrix


@dataclass(frozen=True)
class Face:
    """`invariants` maps each pair of vertices i < j to the squared momentum between them."""

    masses: Sequence[Expr]
    invariants: Mapping[tuple[int, int], Expr]

    @property
    def vertices(self) -> range:
        return range(len(self.masses))

    def invariant(self, i: int, j: int) -> Expr:
        return sympy.S.Zero if i == j else self.invariants[min(i, j), max(i, j)]

    def rise(self, origin: int, i: int) -> Expr:
        """The slope of F at the vertex `origin`, towards vertex i."""
        return self.masses[i] - self.masses[origin] - self.invariant(origin, i)

    def product(self, origin: int, i: int, j: int) -> Expr:
        """Twice the scalar product of the momenta from the vertex `origin` to the vertices i and j."""
        return self.invariant(origin, i) + self.invariant(origin, j) - self.invariant(i, j)

    def part(self, vertices: Sequence[int]) -> Face:
        pairs = combinations(enumerate(vertices), 2)
        return Face([self.masses[i] for i in vertices], {(i, j): self.invariant(a, b) for (i, a), (j, b) in pairs})

    def sliced(self, t: Expr, named: Callable[[Expr], Expr]) -> Face:
        """The face in which one vertex, at t along the edge 01, takes the place of both ends.

        `named` is given each slope at vertex 0, and returns a form of it that does not cancel.
        """
        s = self.invariant(0, 1)
        invariants = dict(self.part(self.vertices[1:]).invariants)
        for i in self.vertices[2:]:
            invariants[0, i - 1] = self.invariant(0, i) + t * (named(-self.product(0, 1, i)) + t * s)
        return Face([self.masses[0] + t * (named(self.rise(0, 1)) + t * s), *self.masses[2:]], invariants)

    @cached_property
    def hessian(self) -> Matrix:
        """Twice the Gram matrix of the momenta, seen from vertex 0."""
        size = len(self.masses) - 1
        return Matrix(size, size, lambda i, j: self.product(0, i + 1, j + 1))

    @cached_property
    def gram(self) -> Expr:
        return sympy.expand(self.hessian.det(method="berkowitz"))

    @cached_property
    def directions(self) -> Matrix:
        """Row j, over `gram`, is the v with Sum(v) = 0 and 2 Y v = e_j - x*_j (1, ..., 1).

        If Gram = 0, F is linear along every row.
        """
        size = len(self.masses) - 1
        if not size:
            return Matrix([[0]])
        embedding = Matrix.vstack(-sympy.ones(1, size), sympy.eye(size))
        return (embedding * self.hessian.adjugate() * embedding.T).expand()


def cofactor(product: Callable[[int, int], Expr], i: int, j: int, others: Sequence[int]) -> Expr:
    """directions[i, j] for i != j, from the products at one origin. `others` are the vertices beside these three."""
    return -Matrix([[product(row, column) for column in (i, *others)] for row in (j, *others)]).det(method="laplace")


@dataclass(frozen=True)
class Minors:
    """The minors of a matrix, each named by `let`. `of_edge` may give a better form of the principal ones of size 2."""

    let: Callable[[str, Expr], Expr]
    y: Sequence[Sequence[Expr]]
    of_edge: Callable[[int, int], Expr] | None = None

    def minor(self, rows: tuple[int, ...], columns: tuple[int, ...]) -> Expr:
        if len(rows) == 1:
            return self.y[rows[0]][columns[0]]
        if self.of_edge and len(rows) == 2 and rows == columns:
            return self.of_edge(*rows)
        rests = (self.minor(rows[1:], columns[:n] + columns[n + 1 :]) for n in range(len(columns)))
        return self.let("minor", sum((-1) ** n * self.y[rows[0]][columns[n]] * rest for n, rest in enumerate(rests)))

    def adjugate(self, i: int, j: int) -> Expr:
        rows, columns = (tuple(k for k in range(len(self.y)) if k != gone) for gone in (i, j))
        return (-1) ** (i + j) * self.minor(rows, columns)


def stationary(gram: Expr, directions: Matrix, rises: Sequence[Expr], origin: int) -> list[Expr]:
    """Gram times the stationary point x*, from the rises of F at any one vertex."""
    return [gram * int(i == origin) - directions.row(i).dot(list(rises)) for i in range(len(rises))]


def cayley(gram: Expr, mass: Expr, rises: Sequence[Expr], scaled_stationary: Sequence[Expr]) -> Expr:
    """2 Gram F*, from the mass and the rises at any one vertex."""
    return 2 * mass * gram + slope(rises, scaled_stationary)


def slope(rises: Sequence[Expr], v: Sequence[Expr]) -> Expr:
    """The slope of F along v, at the vertex that `rises` belongs to."""
    return sympy.Add(*(rise * component for rise, component in zip(rises, v, strict=True)))


def kallen(a: Expr, b: Expr, c: Expr) -> Expr:
    return (a - b - c) ** 2 - 4 * b * c
