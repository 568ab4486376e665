"""A box with small momenta, as a series in them round the vacuum integral.

On the simplex F = M - S, where M = Sum(m_i x_i) and S = Sum(s_ij x_i x_j). With T_0 for the entries at S = 0,

    T(n, k) = Sum_j T_0(x^n S^j, k - j) / j!

A vacuum integral has one scale t left, the Euclidean loop momentum squared. With y_i = t / (t + m_i) and k < 0,

    T_0(n, k) = Integral of t^k Product(n_i! y_i^(n_i + 1)) dlog t / Gamma(|n| + 4 + k).

Nothing in it cancels, however near the masses are to each other, and one of them may be zero. At k = 0 the same gives
the finite term, once its value at unit masses is taken off. The trapezoidal rule in log t converges exponentially.
"""

from __future__ import annotations

import sympy
from sympy import Expr

LEGS = 4
# Above this rank there are entries at k > 0.
RANK = 5
MOST_ORDERS = 7
# From one node to the next, t grows by the root of two.
STEP = sympy.log(2) / 2
# The nodes beyond the masses at each end, and the first at which they clearly begin to spread out.
TAIL_NODES, BEND = 19, 7
# Spreading at the full rate would narrow the strip in which the integrand is analytic, and cost two digits.
RATE = sympy.Rational(17, 20)
MOST_NODES = 128


def entry_factor(degree: int, k: int) -> Expr:
    """What the integral over t is multiplied by."""
    return 1 / sympy.gamma(degree + LEGS + k)


def series_step(j: int) -> Expr:
    """The ratio of the weights of the orders j + 1 and j."""
    return sympy.factorial(j) / sympy.factorial(j + 1)


def remainder(orders: int) -> Expr:
    """The first order that is left out, over the ratio S / M to its power, at the worst k."""
    return abs(sympy.binomial(2 - LEGS, orders))


def spreading(node: int) -> Expr:
    """What is added to log t at this node, counted from the end, so that the tail falls doubly exponentially."""
    return sympy.exp(RATE * STEP * (TAIL_NODES - BEND - node))


def tail_rule() -> list[list[Expr]]:
    """For each node from one end: the factor of its t, and the share of the step that its weight gains."""
    return [[sympy.exp(spreading(node)), RATE * spreading(node)] for node in range(MOST_NODES)]
