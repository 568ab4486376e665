"""The reduction of many_legs.py, for coefficients in the place of components.

The generating function is the same, but is read as a polynomial in h and a_1 to a_4, not in the components of n. The
coefficient with p pairs and c_j indices j is its term in h^p / p! and a_j^c_j / c_j!. So the weights of many_legs.py
serve as they are, with the a_j as axes and the unit vectors as momenta.
"""

from __future__ import annotations

from itertools import combinations_with_replacement
from typing import Any

import sympy
from sympy import Expr, Symbol

from .. import many_legs
from ..plain_c import plain_function
from ..relations import Coefficient, Entry

PENTAGON = many_legs.PENTAGON
# Enough for double precision where |u| <= pi / 3.
DILOGARITHM_TERMS = 11

h = Symbol("h")
b = [Symbol(f"b[{i}]") for i in PENTAGON]
# Line 0 carries no momentum, so column 0 of X never counts.
u = [[Symbol(f"X[{i}][{j}]") for j in PENTAGON[1:]] for i in PENTAGON]
momenta = [[sympy.Integer(i == j) for j in PENTAGON[1:]] for i in PENTAGON]


def pentagon_weights() -> list[dict[tuple[int, int], Expr]]:
    """For each box, the weight of its derivative by h: under (j, k) the term in a_j a_k, and under (0, 0) that in h.

    The five sum to a tensor that vanishes in four dimensions. Box 0 takes minus the sum of the others, which drops that
    tensor, and with it the UV poles of the boxes from the coefficients up to rank 4.
    """
    drift = many_legs.drift(b, momenta)
    spread = many_legs.spread(u, momenta) + many_legs.HALF_SQUARE - h
    weights = [many_legs.box_weights(b[i], u[i], drift, spread)[2] for i in PENTAGON[1:]]
    places = list(combinations_with_replacement(PENTAGON[1:], 2))
    return [
        {(0, 0): weight.diff(h), **dict(zip(places, many_legs.terms_of(weight.subs(h, 0), 2), strict=True))}
        for weight in (-sympy.Add(*weights), *weights)
    ]


def pole_factor(pairs: Expr, rank: Expr) -> Expr:
    """What turns the UV pole of an entry T into a coefficient of P."""
    return (-1) ** rank * sympy.Rational(-1, 2) ** pairs


def ultraviolet_weight(entry: Expr, is_mixed: Expr, k: Expr) -> Expr:
    step = many_legs.ultraviolet_step((0, 0), k, [[entry, entry], [entry, entry]])
    plain, mixed = (step.terms[Entry(n, k - 1)] for n in ((2, 0), (1, 1)))
    return sympy.factor((plain + is_mixed * (mixed - plain)) / step.divisor)


def context() -> dict[str, Any]:
    functions = [
        plain_function(
            "twice_product", "An entry of 2Y.", "wide first, wide second, wide between", many_legs.twice_product
        ),
        plain_function(
            "scalar_weight",
            "The weight of a face in the scalar integral.",
            "wide b",
            lambda b: many_legs.box_weights(b, u[0], h, h)[0],
        ),
        plain_function("rational_weight", "The weight of a_j P.", "wide b", many_legs.rational_weight),
        plain_function(
            "pole_factor", "From the UV pole of an entry T to a coefficient of P.", "int pairs, int rank", pole_factor
        ),
        plain_function(
            "ultraviolet_weight",
            "The weight of T(n + e_i + e_j, k - 1) in the UV pole of T(n, k).",
            "wide cayley, int is_mixed, real k",
            ultraviolet_weight,
        ),
    ]
    odd_terms = [sympy.bernoulli(2 * i) / sympy.factorial(2 * i + 1) for i in range(DILOGARITHM_TERMS)]
    return {
        "functions": functions,
        "pentagon_weights": [{at: sympy.ccode(weight) for at, weight in box.items()} for box in pentagon_weights()],
        # The Feynman parameters sum to 1, and each index brings a sign.
        "shift_weight": f"({Coefficient(0, (1,)).factor((1, 1)) / Coefficient(0, (0,)).factor((1, 1))})",
        "half_metric": [float(many_legs.HALF_SQUARE.coeff(axis, 2)) for axis in many_legs.AXES],
        "zeta_2": repr(float(sympy.zeta(2))),
        "odd_terms": [repr(float(term)) for term in odd_terms],
    }
