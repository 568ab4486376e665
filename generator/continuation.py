"""The two-point function at a complex p^2, continued from above the real axis at Re p^2.

F has two roots x in the Feynman parameter. With M = m_0 m_1, Y = (m_0^2 + m_1^2 - p^2) / 2 and the q of masters.py,

    q = (sqrt(Y + M) + sqrt(Y - M))^2 / 2,    1 - 1/x = q / m_0^2  or  m_1^2 / q.

Far above the real axis both square roots are principal. As p^2 falls, Y + M and Y - M rise on vertical lines, so each
root only changes its sign if its line crosses the cut. Their sum turns by at most a right angle, so its principal
logarithm continues log q. Everything else follows from J_k, the integral of t^k / (t - x) over t from 0 to 1, where
J_0 = log(1 - 1/x).
"""

from __future__ import annotations

from collections.abc import Callable

import sympy
from sympy import Expr

from .plain_c import PlainFunction, plain_function
from .relations import Coefficient

t = sympy.Symbol("t")
EULER_GAMMA, PI = sympy.EulerGamma.evalf(36), sympy.pi.evalf(36)


def term_of_f(p: Expr, m0: Expr, m1: Expr, power: Expr) -> Expr:
    f = sympy.Poly(m0 * (1 - t) + m1 * t - p * t * (1 - t), t)
    return sympy.Piecewise(*((f.nth(n), sympy.Eq(power, n)) for n in range(3)), (0, True))


def branch(p: Expr, root0: Expr, root1: Expr) -> Expr:
    """Y + M, or Y - M if one root of a mass has the other sign."""
    return ((root0 + root1) ** 2 - p) / 2


def coefficient_ratio(pairs: int, ones: int) -> Expr:
    """A coefficient's factor over that of B0."""
    return Coefficient(pairs, (ones,)).factor((1, 1)) / Coefficient(0, (0,)).factor((1, 1))


def functions() -> list[PlainFunction]:
    table: list[tuple[str, str, str, Callable[..., Expr]]] = [
        ("term_of_f", "The term of F in t^power.", "wide p, wide m0, wide m1, int power", term_of_f),
        ("branch", "Y + M, from the roots of the masses.", "wide p, wide root0, wide root1", branch),
        ("q_from", "q, from the sum of the two square roots.", "wide sum", lambda total: total**2 / 2),
        (
            "sum_from",
            "That sum, from their difference.",
            "wide difference, wide root0, wide root1",
            lambda difference, a, b: sympy.expand(branch(0, a, b) - branch(0, a, -b)) / difference,
        ),
        ("raised", "J_k from J_(k-1).", "wide below, wide x, real k", lambda below, x, k: x * below + 1 / k),
        ("lowered", "x J_(k-1) from J_k.", "wide above, real k", lambda above, k: above - 1 / k),
        (
            "log_moment",
            "The integral of t^(k-1) log F, from the J_k of both roots.",
            "wide log_m1, wide first, wide second, real k",
            lambda log_m1, one, other, k: (log_m1 - one - other) / k,
        ),
        (
            "inverse_moment",
            "The integral of t^k (1 - t) / F, from (1 - x) J_k of both roots.",
            "wide first, wide second, wide plus, wide minus",
            lambda first, second, plus, minus: (first - second) / (2 * plus * minus),
        ),
        (
            "finite_part",
            "Of Gamma(eps) F^-eps t^(k-1), with `shift` from the scale and from Gamma's recurrence.",
            "wide log_moment, wide shift, real k",
            lambda moment, shift, k: shift / k - moment,
        ),
        (
            "factor",
            "From an entry T to a coefficient.",
            "int pairs, int ones",
            lambda pairs, ones: coefficient_ratio(1, 0) ** pairs * coefficient_ratio(0, 1) ** ones,
        ),
    ]
    return [plain_function(*row) for row in table]
