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
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations_with_replacement
from math import prod

import sympy
from sympy import Expr

from .relations import Entry, Index, Step, shifted

METRIC = (1, -1, -1, -1)
# The components of n, with lower indices.
AXES = sympy.symbols("n:4")
PENTAGON = range(5)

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


def ultraviolet_step(n: Index, k: Expr | int, cayley: Sequence[Sequence[Expr]]) -> Step:
    """The UV pole of T(n, k) for k > 0, from the matrix 2Y. It is (-1)^k / k! times the integral of x^n F^k."""
    pairs = combinations_with_replacement(range(len(n)), 2)
    terms = {Entry(shifted(shifted(n, i), j), k - 1): -cayley[i][j] * (1 + (i != j)) for i, j in pairs}
    return Step(terms, 2 * sympy.sympify(k))
