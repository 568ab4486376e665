"""One integration-by-parts identity, and the steps of the recursion that follow from it.

On a face of the Feynman-parameter simplex, with F = x.Y.x and a = k - eps, let

    T(n, k) = Gamma(-a) / Gamma(1 + eps) * Integral of x^n (F - i0)^a,
    D(i, n, k) = n_i T(n - e_i, k) if n_i > 0, else T(n, k) on the face x_i = 0.

Then, for a face of dimension d and any vector u,

    Sum_i (2 Y u)_i T(n + e_i, k - 1) = Sum_i u_i D(i, n, k) - Sum(u) (d + |n| + 2a) T(n, k).

Each step below is this identity for one choice of u, solved for T(n, k). Nothing depends on the
number of legs. The indices n and k may be integers or symbols.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from math import factorial, prod

import sympy
from sympy import Expr

eps = sympy.Symbol("eps")

Index = tuple[Expr | int, ...]


@dataclass(frozen=True)
class Entry:
    """T(n, k), or D(partial, n, k) if `partial` names a vertex."""

    n: Index
    k: Expr | int
    partial: int | None = None


@dataclass(frozen=True)
class Step:
    """T(n, k) = Sum(weight * entry) / divisor."""

    terms: dict[Entry, Expr]
    divisor: Expr


def shifted(n: Index, i: int, by: int = 1) -> Index:
    return (*n[:i], n[i] + by, *n[i + 1 :])


def identity(
    n: Index, k: Expr | int, u: Sequence[Expr], total: Expr | int, level: Expr | int, slopes: Sequence[Expr | int]
) -> dict[Entry, Expr]:
    """Weights of entries that sum to zero, given Sum(u) = total and (2 Y u)_i = level + slopes[i]."""
    terms = {Entry(n, k - 1): level, Entry(n, k): total * (len(n) - 1 + sum(n) + 2 * k - 2 * eps)}
    for i, (component, slope) in enumerate(zip(u, slopes, strict=True)):
        terms[Entry(shifted(n, i), k - 1)] = slope
        terms[Entry(n, k, i)] = -component
    return {entry: sympy.sympify(weight) for entry, weight in terms.items() if weight != 0}


def solved(terms: dict[Entry, Expr], unknown: Entry) -> Step:
    return Step({entry: -weight for entry, weight in terms.items() if entry != unknown}, terms[unknown])


def raise_index(n: Index, k: Expr | int, j: int, stationary: Expr, v: Sequence[Expr]) -> Step:
    """Gram != 0 and n_j > 0. `stationary` is x*_j, and 2 Y v = e_j - x*_j (1, ..., 1)."""
    slopes = [int(i == j) for i in range(len(n))]
    return solved(identity(shifted(n, j, -1), k + 1, v, 0, -stationary, slopes), Entry(n, k))


def raise_power(n: Index, k: Expr | int, stationary: Sequence[Expr], value: Expr | int) -> Step:
    """Gram != 0, from x* and F* = `value`. If F* = 0 no master is left, and the divisor makes the IR pole."""
    return solved(identity(n, k, stationary, 1, 2 * value, [0] * len(n)), Entry(n, k))


def lower_power(n: Index, k: Expr | int, u: Sequence[Expr], total: Expr | int) -> Step:
    """Cayley != 0, where 2 Y u = (1, ..., 1). `total` = Sum(u) is 1 / (2 F*), and zero if Gram = 0."""
    return solved(identity(n, k + 1, u, total, 1, [0] * len(n)), Entry(n, k))


def raise_propagator(n: Index, k: Expr | int, j: int, u: Sequence[Expr], total: Expr) -> Step:
    """Cayley != 0 and n_j > 0, where 2 Y u = e_j and `total` = Sum(u)."""
    slopes = [int(i == j) for i in range(len(n))]
    return solved(identity(shifted(n, j, -1), k + 1, u, total, 0, slopes), Entry(n, k))


def downhill(n: Index, k: Expr | int, u: Sequence[Expr], bends: Sequence[Expr | int]) -> Step:
    """Along u, with Sum(u) = 0 and (2 Y u)_i = 1 + bends[i]. The bends vanish if F is linear along u."""
    return solved(identity(n, k + 1, u, 0, 1, bends), Entry(n, k))


def slide(n: Index, k: Expr | int, j: int, v: Sequence[Expr], slopes: Sequence[Expr | int]) -> Step:
    """Along v, with Sum(v) = 0 and v_j != 0. `slopes` = 2 Y v vanishes if F is flat along v."""
    raised = shifted(n, j)
    terms = identity(raised, k, v, 0, 0, slopes)
    terms[Entry(n, k)] = raised[j] * terms.pop(Entry(raised, k, j))
    return solved(terms, Entry(n, k))


def from_vertex(n: Index, k: Expr | int, mass: Expr, rises: Sequence[Expr]) -> Step:
    """In every case. F is `mass` at vertex 0 and has slope rises[i] towards vertex i, with rises[0] = 0."""
    corner = [sympy.Integer(i == 0) for i in range(len(n))]
    return solved(identity(n, k, corner, 1, 2 * mass, rises), Entry(n, k))


@dataclass(frozen=True)
class Coefficient:
    """A tensor coefficient: its number of 00 pairs, and how often each momentum's index occurs."""

    pairs: int
    counts: tuple[int, ...]

    @property
    def rank(self) -> int:
        return 2 * self.pairs + sum(self.counts)

    @property
    def name(self) -> str:
        return "00" * self.pairs + "".join(str(i) * n for i, n in enumerate(self.counts, 1)) or "0"

    def entry(self, powers: Sequence[int]) -> Entry:
        n = tuple(t - 1 + count for t, count in zip(powers, (0, *self.counts), strict=True))
        return Entry(n, 2 + self.pairs - sum(powers))

    def factor(self, powers: Sequence[int]) -> Expr:
        """The coefficient is this, times its entry, times the normalisation."""
        sign = (-1) ** (sum(powers) + self.pairs + sum(self.counts))
        return sympy.Rational(sign, 2**self.pairs * prod(factorial(t - 1) for t in powers))


def coefficients(legs: int, rank: int) -> Iterator[Coefficient]:
    """By rank, then most 00 pairs first."""
    for total in range(rank + 1):
        for pairs in range(total // 2, -1, -1):
            left = total - 2 * pairs
            for counts in product(range(left, -1, -1), repeat=legs - 1):
                if sum(counts) == left:
                    yield Coefficient(pairs, counts)
