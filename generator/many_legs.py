"""Loops with five legs or more, as sums over their faces.

The components of rank r are the coefficients of one polynomial in an auxiliary vector n,

    G_r = Integral of (l.n)^r / r! / Product of the propagators D_i.

With a_i = k_i.n, h = n^2 / 2 and the entries T of relations.py, their sum over r is

    G = (-1)^N Sum_p (-h / 2)^p / p! T(exp(-x.a), 2 + p - N).

Every D_i is a combination of 1, l^2 and the four components of l. So from six legs on, 1 and l.n are as a rule
combinations of the D_i, which cancel. A pentagon needs the identity of relations.py. Let X be the inverse of 2Y,
b = X 1, u = X a and G' = dG/dh. For u, and for u less a multiple of b, that identity gives

    G_0 = -Sum_i b_i G_0(i),
    r G_r = Sum_i [u_i G_(r-1)(i) - 2 w_i G'_(r-2)(i)] + 2 (b.a) P_(r-1),    w_i = (b.a) u_i - b_i (a.u - h),

where (i) is the box without D_i and P is the UV pole of the pentagon in six dimensions. This uses that four
independent momenta span n, so that (a.u - h) Sum(b) = (b.a)^2, and with it Gram's determinant has cancelled.

A face with N <= 4 vertices has a stationary point x*. With the v_j of `relations.raise_index` and u = Sum_j a_j v_j,

    r G_r = -(x*.a) G_(r-1) + Sum_i u_i G_(r-1)(i) - 2 (a.u - h) G'_(r-2),
    (r + 5 - N - 2 eps) G'_r = F* G_r - (x*.a) G'_(r-1) + Sum_i x*_i G_r(i) / 2.

Where momenta are nearly dependent, each rank costs the root of Gram's determinant. Coefficients pay all of it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement
from math import prod

import sympy
from sympy import Expr

from .geometry import Face, Minors
from .masters import Let
from .relations import Entry, Index, Step, eps, shifted

METRIC = (1, -1, -1, -1)
# The components of n, with lower indices.
AXES = sympy.symbols("n:4")
PENTAGON = range(5)
# The limit of oneloopgen.h.
MOST_RANK = 12

Vector = Sequence[Expr]


def square(vector: Vector) -> Expr:
    return sympy.Add(*(sign * component**2 for sign, component in zip(METRIC, vector, strict=True)))


def along(vector: Vector) -> Expr:
    """vector.n"""
    return sympy.Add(*(component * axis for component, axis in zip(vector, AXES, strict=True)))


HALF_SQUARE = square(AXES) / 2


def monomials(degree: int) -> list[Expr]:
    """In the order of the components: tt, tx, ty, tz, xx, ..."""
    return [prod(axes) for axes in combinations_with_replacement(AXES, degree)]


def spatial_powers(degree: int) -> list[tuple[int, ...]]:
    """The powers of x, y and z in the `monomials`."""
    axes = range(len(AXES))
    return [tuple(map(chosen.count, axes[1:])) for chosen in combinations_with_replacement(axes, degree)]


def terms_of(polynomial: Expr, degree: int) -> list[Expr]:
    expanded = sympy.Poly(polynomial, *AXES)
    return [expanded.coeff_monomial(monomial) for monomial in monomials(degree)]


def polynomial_of(terms: Sequence[Expr], degree: int) -> Expr:
    return sympy.Add(*(term * monomial for term, monomial in zip(terms, monomials(degree), strict=True)))


def propagator(k: Vector, k_squared: Expr, mass: Expr) -> list[Expr]:
    """(l + k)^2 - mass, as the weights of 1, l^2 and the components of l."""
    return [k_squared - mass, sympy.S.One, *(2 * sign * component for sign, component in zip(METRIC, k, strict=True))]


def twice_product(first: Expr, second: Expr, between: Expr) -> Expr:
    """2 p.q, from p^2, q^2 and (p - q)^2. With two squared masses in place of p^2 and q^2, it is 2 Y_ij."""
    return first + second - between


def determinant(rows: Sequence[Sequence[Expr]]) -> Expr:
    """By minors and not multiplied out, so that a row of zeros gives an exact zero."""
    if len(rows) == 1:
        return rows[0][0]
    minors = (determinant([[*row[:j], *row[j + 1 :]] for row in rows[1:]]) for j in range(len(rows)))
    return sympy.Add(*((-1) ** j * rows[0][j] * minor for j, minor in enumerate(minors)))


def drift(b: Sequence[Expr], momenta: Sequence[Vector]) -> Expr:
    """b.a"""
    return sympy.Add(*(weight * along(k) for weight, k in zip(b, momenta, strict=True)))


def spread(u: Sequence[Vector], momenta: Sequence[Vector]) -> Expr:
    """a.u - h"""
    return sympy.Add(*(along(row) * along(k) for row, k in zip(u, momenta, strict=True))) - HALF_SQUARE


def box_weights(b: Expr, u: Vector, drift: Expr, spread: Expr) -> tuple[Expr, Expr, Expr]:
    """The weights of one box in the pentagon: of G_0 in G_0, and of G_(r-1) and G'_(r-2) in r G_r."""
    return -b, along(u), -2 * (drift * along(u) - b * spread)


def rational_weight(drift: Expr) -> Expr:
    """The weight of P_(r-1) in r G_r."""
    return 2 * drift


@dataclass(frozen=True)
class Recursion:
    """The weights of a face with up to four vertices, as polynomials in n.

    In r G_r, G_(r-1) has `drift`, each G_(r-1)(i) its `slopes`, and G'_(r-2) `projector`. In the numerator of G'_r,
    G'_(r-1) has `drift`, G_r `value`, and each G_r(i) its `shares`.
    """

    drift: Expr
    slopes: Sequence[Expr]
    projector: Expr
    value: Expr
    shares: Sequence[Expr]


def recursion(let: Let, face: Face, momenta: Sequence[Vector]) -> Recursion:
    """Everything is counted from vertex 0, so the others are numbered from zero here."""
    rest = range(len(momenta) - 1)
    hessian = Minors(let, [[let("product", face.product(0, i + 1, j + 1)) for j in rest] for i in rest])
    adjugate = [[hessian.adjugate(min(i, j), max(i, j)) for j in rest] for i in rest]
    over_gram = let("over_gram", 1 / sum(hessian.y[0][j] * adjugate[0][j] for j in rest))
    inverse = [[let("inverse", entry * over_gram) for entry in row] for row in adjugate]
    gaps = [[let("gap", end - start) for start, end in zip(momenta[0], k, strict=True)] for k in momenta[1:]]
    rises = [let("rise", face.rise(0, i + 1)) for i in rest]
    x = [let("x", -sum(row[j] * rises[j] for j in rest)) for row in inverse]
    u = [[let("u", sum(row[j] * gaps[j][mu] for j in rest)) for mu in range(len(AXES))] for row in inverse]
    slopes = list(map(along, u))
    return Recursion(
        drift=-along(momenta[0]) - drift(x, gaps),
        slopes=[-sympy.Add(*slopes), *slopes],
        projector=-2 * spread(u, gaps),
        value=face.masses[0] + let("fall", sum(x[i] * rises[i] for i in rest)) / 2,
        shares=[share / 2 for share in (let("x", 1 - sum(x)), *x)],
    )


def derived_divisor(rank: Expr, legs: Expr) -> Expr:
    """What the numerator of G' at this rank is divided by."""
    return rank + 5 - legs - 2 * eps


def ultraviolet_step(n: Index, k: Expr | int, cayley: Sequence[Sequence[Expr]]) -> Step:
    """The UV pole of T(n, k) for k > 0, from the matrix 2Y. It is (-1)^k / k! times the integral of x^n F^k."""
    pairs = combinations_with_replacement(range(len(n)), 2)
    terms = {Entry(shifted(shifted(n, i), j), k - 1): -cayley[i][j] * (1 + (i != j)) for i, j in pairs}
    return Step(terms, 2 * sympy.sympify(k))
