"""The finite part of the scalar box, where it has only massless lines and a light-like leg.

These are the five boxes of Bern, Dixon and Kosower. With s and t the invariants in both channels, each is

    (Sum of c (-x - i0)^-eps / eps^2 + dilogarithms - log(s / t)^2) / (s t - p2 p4)

where r_Gamma is divided out, and x is an invariant or a ratio such as p3 p4 / s.
"""

from __future__ import annotations

from itertools import permutations

import sympy
from sympy import Expr, S, zeta

from .abbreviations import PAIRS
from .edges import Master, Scale, below
from .kinematics import Face
from .sheets import sign_of
from .special import debye, polylog


def massless_box(face: Face, scale: Scale) -> Master | None:
    """For a regular box. None if it is not one of the five."""
    if any(face.masses):
        return None
    for order in permutations(range(4)):
        p1, p2, p3, p4, s, t = (face.invariant(order[i], order[j]) for i, j in PAIRS[4])
        if s and t and not p1 and (p4 or not p3):
            bracket = finite_part(scale, *map(face.shown, (p2, p3, p4, s, t)))
            return Master(face.algebra.factored(s * t - p2 * p4) ** -1, [bracket])
    return None


def finite_part(scale: Scale, p2: Expr, p3: Expr, p4: Expr, s: Expr, t: Expr) -> Expr:
    log = {x: scale.log(-x) for x in (p2, p3, p4, s, t) if x != 0}
    powers = [(2, log[s]), (2, log[t]), *((-2, log[p]) for p in (p2, p3, p4) if p != 0)]
    powers += [(1, log[p3] + log[p] - log[x]) for p, x in ((p2, t), (p4, s)) if p3 != 0 and p != 0]
    if p3 != 0 and p2 == 0:
        dilogarithms = -of_ratio(p3, t) - of_ratio(p4, t)
    else:
        dilogarithms = of_two_ratios(p2, p4, s, t, log) - of_ratio(p2, s) - of_ratio(p4, t)
        if p3 == 0:
            dilogarithms -= of_ratio(p2, t) + of_ratio(p4, s)
    # r_Gamma / Gamma(1 + eps) = 1 - zeta(2) eps^2 + ..., and Scale.rest has no term of first order.
    constant = scale.rest[2] - zeta(2)
    squares = sympy.Add(*(count * (logarithm**2 / 2 + constant) for count, logarithm in powers))
    return squares + 2 * dilogarithms - (log[s] - log[t]) ** 2


def of_ratio(p: Expr, x: Expr) -> Expr:
    """Li2(1 - p / x)."""
    return polylog(2, 1 - below(-p) / below(-x) if p != 0 else S.One)


def of_two_ratios(p2: Expr, p4: Expr, s: Expr, t: Expr, log: dict[Expr, Expr]) -> Expr:
    """Li2(1 - p2 p4 / (s t)), on the sheet where the logarithm of the ratio is the sum of four."""
    if p2 * p4 == 0 or any(sign_of(p2 / a) == sign_of(p4 / b) == 1 for a, b in ((s, t), (t, s))):
        return polylog(2, 1 - p2 * p4 / (s * t))
    ratio = below(-p2) * below(-p4) / (below(-s) * below(-t))
    return -debye(1, log[p2] + log[p4] - log[s] - log[t], ratio)
