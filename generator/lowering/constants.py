"""Constants and series coefficients for the hand-written numerics, as sums of doubles."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from inspect import signature

import mpmath
import sympy
from sympy import Expr, Rational

from .. import vacuum
from ..expansions import centre_rule, descent_weights, gauss_rule
from .tensor_kernels import plain_moment

DIGITS = 80
# The bits to which a series is summed, in one double and in each number up to the most.
PRECISIONS = (54, 107, 157, 208)
# The series of Psi_j are summed for |x| up to a little over pi / 3.
DEBYE_RADIUS = Rational(108, 100)
EIGHTH_TANGENT = sympy.sqrt(2) - 1
# Comparing bits brings a ratio to within a factor of 3 / 2 of one, so (ratio - 1) / (ratio + 1) is below this.
RATIO_LIMIT = Rational(1, 5)
# The logarithm in several doubles starts from a grid with this many steps in modulus and in slope.
LOG_GRID = 64
# The even terms of a far root's series, each of which gains four bits for every double in a number.
FAR_TERMS = 14
MOST_DESCENT_TERMS = 10
# The nodes of two Gauss rules, which fill whole vectors.
TWIN_SLICES = {"few": 4, "many": 8}
NEIGHBOURS = 8


@dataclass(frozen=True)
class Series:
    """`lengths` are the terms that each number of doubles needs."""

    name: str
    summary: str
    terms: list[str]
    lengths: list[int]


def in_doubles(value: Expr, count: int = len(PRECISIONS)) -> str:
    rest, parts = Rational(sympy.N(value, DIGITS)), []
    for _ in range(count):
        parts.append(float(rest))
        rest -= Rational(parts[-1])
    return "{" + ", ".join(map(repr, parts)) + "}"


@cache
def bernoulli_term(n: int) -> Expr:
    """The coefficient of x^n in x e^x / (e^x - 1)."""
    return Rational(1, 2) if n == 1 else sympy.bernoulli(n) / sympy.factorial(n)


def psi_term(j: int, n: int) -> Expr:
    """The coefficient of x^(n + j) in Psi_j(x)."""
    return bernoulli_term(n) / (n + j)


def trilog_term(n: int) -> Expr:
    """The coefficient of x^(n + 1) in Li3(1 - e^x), whose derivative is -Psi_1(x) e^x / (e^x - 1)."""
    return -sum(psi_term(1, i) * bernoulli_term(n - i) for i in range(n + 1)) / (n + 1)


def truncated(name: str, summary: str, terms: list[Expr], radius: Expr) -> Series:
    lengths = [1 + max(i for i, term in enumerate(terms) if abs(term) * radius**i > 2**-bits) for bits in PRECISIONS]
    return Series(name, summary, [in_doubles(term) for term in terms[: lengths[-1]]], lengths)


def series() -> list[Series]:
    found = [
        truncated(
            f"psi{j}",
            f"Psi_{j}(x) = x^{j} / {j} + x^{j + 1} / {2 * j + 2} + x^{j + 2} P(x^2).",
            [psi_term(j, n) for n in range(2, 90, 2)],
            DEBYE_RADIUS**2,
        )
        for j in (1, 2)
    ]
    found.append(truncated("trilog", "Li3(1 - e^x) = x P(x).", [trilog_term(n) for n in range(86)], DEBYE_RADIUS))
    odd = [Rational(1, 2 * n + 1) for n in range(18)]
    return [*found, truncated("artanh", "artanh x = x P(x^2).", odd, Rational(1, 2 * LOG_GRID) ** 2)]


def fitted(series: Sequence[Expr], lowest: Expr | float, highest: Expr | float, terms: int) -> list[str]:
    """A polynomial that is nearly minimax for a Taylor series in this range. Lowest power first."""
    context = mpmath.mp.clone()
    context.dps = 30
    taylor = [context.mpf(term.p) / term.q for term in series]
    # The order of the coefficients in polyval and chebyfit depends on the version of mpmath.
    order = {"asc": False} if "asc" in signature(context.chebyfit).parameters else {}

    def value(z: mpmath.mpf) -> mpmath.mpf:
        return context.fsum(term * z**n for n, term in enumerate(taylor))

    fit = context.chebyfit(value, [float(lowest), float(highest)], terms, **order)
    return [repr(float(term)) for term in reversed(fit)]


def fits() -> dict[str, tuple[str, list[str]]]:
    """Each function with its P. A negative x^2 turns a hyperbolic function into a circular one."""
    artanh = [Rational(1, 2 * n + 3) for n in range(32)]
    coth = [[j * 4**n * psi_term(j, 2 * n) for n in range(1, 32)] for j in (1, 2)]
    trilog = [-trilog_term(n) for n in range(1, 24)]
    quarter_turn, log_two = -(sympy.pi**2) / 4, Rational(7, 10)
    inverse = "artanh x = x + x^3 P(x^2)"
    return {
        "artanh": (inverse, fitted(artanh, 0, (3 - 2 * sympy.sqrt(2)) ** 2, 7)),
        "arctan": (inverse, fitted(artanh, -(EIGHTH_TANGENT**2), 0, 11)),
        "ratio": (inverse, fitted(artanh, 0, RATIO_LIMIT**2, 7)),
        "pair": (inverse, fitted(artanh, -(EIGHTH_TANGENT**2), RATIO_LIMIT**2, 11)),
        "coth1": ("The integral of x coth x is x + x^3 P(x^2)", fitted(coth[0], quarter_turn, log_two**2 / 4, 14)),
        "coth2": ("That of 2 x^2 coth x is x^2 + x^4 P(x^2)", fitted(coth[1], quarter_turn, log_two**2 / 4, 14)),
        "trilog": ("-Li3(1 - e^x) = x + x^2 P(x)", fitted(trilog, -log_two, log_two, 13)),
    }


def printed(rows: Iterable[Iterable[Expr]]) -> list[list[str]]:
    return [[repr(float(x)) for x in row] for row in rows]


def vacuum_tables() -> dict[str, object]:
    orders, degrees = range(vacuum.MOST_ORDERS + 1), range(vacuum.RANK + 2 * vacuum.MOST_ORDERS)
    return {
        "rank": vacuum.RANK,
        "tail_nodes": vacuum.TAIL_NODES,
        "step": repr(float(vacuum.STEP)),
        "tails": printed(vacuum.tail_rule()),
        "orders": printed((vacuum.series_step(j), vacuum.remainder(j)) for j in orders),
        "factors": printed([vacuum.entry_factor(n, -k) for k in range(vacuum.MOST_ORDERS + 2)] for n in degrees),
    }


def tables(max_rank: int) -> dict[str, object]:
    named = {"pi": sympy.pi, "zeta2": sympy.zeta(2), "zeta3": sympy.zeta(3), "euler": sympy.EulerGamma}
    grid = [Rational(i, LOG_GRID) for i in range(LOG_GRID + 1)]
    degrees = range(2 * (max_rank + MOST_DESCENT_TERMS) + 4 * FAR_TERMS + 4)
    return {
        "most_doubles": len(PRECISIONS),
        "constants": {name: in_doubles(value) for name, value in named.items()},
        "log_two": in_doubles(sympy.log(2)),
        "series": series(),
        "fits": fits(),
        "log_grid": [[in_doubles(f) for f in (sympy.log(1 + x) / 2, sympy.atan(x))] for x in grid],
        # The rule must be exact for a monomial times the Legendre polynomials that judge its error.
        "gauss_rules": {
            f"{name}_rule": printed(gauss_rule(max(nodes, max_rank - 1), 30))
            for name, nodes in (("coarse", 6), ("fine", 12))
        }
        | {f"{name}_slices": printed(gauss_rule(nodes, 30)) for name, nodes in TWIN_SLICES.items()},
        "neighbour_rule": printed(centre_rule(NEIGHBOURS)),
        "vacuum": vacuum_tables(),
        "descent_terms": MOST_DESCENT_TERMS,
        # One term more tells the error.
        "descent_weights": [
            [[in_doubles(weight, 2) for weight in term] for term in row]
            for degree in range(max_rank + 1)
            for row in descent_weights(degree, MOST_DESCENT_TERMS + 1)
        ],
        "far_terms": FAR_TERMS,
        "plain_moments": [in_doubles(plain_moment(n)) for n in degrees],
        "reciprocals": [in_doubles(Rational(1, n + 1)) for n in degrees],
    }
