"""Two more ways to the entries T(n, -1) of a triangle, for points where the recursion from its master cancels.

Slices. If F hardly varies along a segment, the lines from a vertex to that segment are all nearly the same edge.
Each is integrated exactly, and a short Gauss rule sums them.

Descent. If F* is large, `relations.lower_power` is a series in F / F*. Each of its steps differentiates the
numerator along u, or multiplies by Sum(u), or ends on an edge. So T(n, -1) is a sum over the edges at k >= 0.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations, product
from math import factorial

import sympy
from sympy import Expr, Rational
from sympy.polys.ring_series import rs_mul, rs_series_inversion
from sympy.polys.rings import ring

from .geometry import Face
from .masters import HALF, Edge, centre_value, laurent_weight
from .relations import Entry, lower_power


def curvature(face: Face, v: Sequence[Expr]) -> Expr:
    """The part of F that is quadratic in v. If Sum(v) = 0, it is the invariant of an edge along v."""
    return -sum(face.invariant(i, j) * v[i] * v[j] for i, j in combinations(face.vertices, 2))


def value_at(face: Face, x: Sequence[Expr]) -> Expr:
    """F(x), which is the mass of a vertex there."""
    return sum(mass * weight for mass, weight in zip(face.masses, x, strict=True)) + curvature(face, x)


def inverse_from_roots(edge: Edge, root_moments: Sequence[Expr]) -> Expr:
    """The integral of tau^n / F, by partial fractions, from the G_n of both factors."""
    return (root_moments[1] - root_moments[0]) * edge.norm / edge.wronskian


def inverse_at_centre(edge: Edge) -> Expr:
    """1 / F is this, over (1 - tau / root) for both roots."""
    return edge.norm / sympy.prod(map(centre_value, edge.factors))


def centred_coefficients(face: Face) -> list[Expr]:
    """F on an edge, in powers of tau."""
    tau = sympy.Dummy()
    return sympy.Poly(value_at(face, [HALF - tau, HALF + tau]), tau).all_coeffs()[::-1]


def descent_weights(degree: int, terms: int) -> list[list[list[Expr]]]:
    """weights[j][r] holds the first three Taylor coefficients of a function W of eps.

    For p of this degree, T(p, -1) is the sum over j, r and the edges i of u_i Sum(u)^r W / eps times the integral
    of p_j F^(j + r - eps), where p_j is the term of order j in u of p(x + u).
    """
    series, small = ring("eps", sympy.QQ)
    n, k = sympy.symbols("n k")
    scaling = lower_power((n, 0, 0), k, [sympy.S.Zero] * 3, 1).terms[Entry((n, 0, 0), k + 1)]
    paths = {(-1, r): series.zero for r in range(terms)} | {(-1, 0): series.one}
    for j, r in product(range(degree + 1), range(terms)):
        paths[j, r] = paths[j - 1, r]
        if r:
            paths[j, r] += rs_mul(paths[j, r - 1], series(scaling.xreplace({n: degree - j, k: j + r - 2})), small, 3)
    # eps Gamma(eps - k) / Gamma(1 + eps)
    gammas = [series.one]
    for power in range(1, degree + terms):
        gammas.append(rs_mul(gammas[-1], rs_series_inversion(small - power, small, 3), small, 3))

    def coefficients(j: int, r: int) -> list[Expr]:
        weight = rs_mul(paths[j, r], gammas[j + r], small, 3) * factorial(j)
        return [sympy.QQ.to_sympy(weight.coeff(small**i)) for i in range(3)]

    return [[coefficients(j, r) for r in range(terms)] for j in range(degree + 1)]


def descent_term(order: int, weights: Sequence[Expr], log_moments: Sequence[Expr]) -> Expr:
    """The eps^order term of W / eps times an integral of F^-eps, from those of the powers of log F."""
    return sum(weights[order + 1 - j] * laurent_weight(j) * log_moments[j] for j in range(order + 2))


def gauss_rule(count: int, digits: int) -> list[list[Expr]]:
    """Each node on 0..1 with its weight, then its weights in the two highest Legendre coefficients."""
    x = sympy.Dummy()
    legendre = sympy.legendre_poly(count, x, polys=True)
    rows = []
    for root in legendre.nroots(n=digits):
        weight = 1 / ((1 - root**2) * legendre.diff().eval(root) ** 2)
        highest = [(2 * n + 1) * weight * sympy.legendre(n, x).subs(x, root) for n in (count - 2, count - 1)]
        rows.append([(1 + root) / 2, weight, *highest])
    return rows


def centre_rule(count: int) -> list[list[Expr]]:
    """Nodes round zero. Each has its weight in the value at zero, and in the last even and odd terms of that value."""
    half = [Rational(i + 2, count // 2 + 1) for i in range(count // 2)]
    nodes, inner = [sign * x for x in half for sign in (1, -1)], sympy.prod(x**2 for x in half[:-1])

    def row(x: Expr) -> list[Expr]:
        top = inner / sympy.prod(x - other for other in nodes if other != x)
        return [x, sympy.prod(other / (other - x) for other in nodes if other != x), top * x, top]

    return list(map(row, nodes))
