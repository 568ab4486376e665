"""The steps of the recursion as plain data, in terms of the named quantities of a face.

case       condition                    quantities
regular    Gram != 0, F* != 0           x0, x1, ... (x*), v00, v01, ... (2 Y v_j = e_j - x*_j 1), F (F*)
singular   Gram != 0, F* = 0            the same without F
sloped     Gram = 0, 2 Y u = 1          u0, u1, ...
flat0...   Gram = 0, Y u = 0, u_j = 1   u0, u1, ...
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

import sympy
from sympy import QQ, Expr

from .. import relations
from ..relations import eps

#: The last power of eps that a rule holds. Two poles may follow it, and results go up to eps^1.
LAST_ORDER = 3


class Integral(NamedTuple):
    """T(n, k) on a face."""

    n: tuple[int, ...]
    k: int


class Term(NamedTuple):
    """factor * eps^order * the product of `powers` of quantities * an integral.

    The integral is on the face without the vertex `without`, or on the same face if that is None.
    """

    without: int | None
    integral: Integral
    order: int
    factor: Any
    powers: tuple[tuple[str, int], ...]


Rule = tuple[Term, ...]
#: Gives an integral, in a case, in terms of simpler ones.
Rules = Callable[[str, Integral], Rule]


def integral_of(coefficient: relations.Coefficient, powers: Sequence[int]) -> Integral:
    entry = coefficient.entry(powers)
    return Integral(tuple(map(int, entry.n)), int(entry.k))


def differentiated(integral: Integral, vertices: Sequence[int]) -> tuple[int, Integral]:
    """The derivative by the mass of one vertex, or by the invariant between two, as a sign and an integral."""
    return (-1) ** len(vertices), Integral(tuple(n + (i in vertices) for i, n in enumerate(integral.n)), integral.k - 1)


def cases(size: int) -> list[str]:
    return ["regular", "singular", "sloped", *(f"flat{j}" for j in range(size))]


def quantity_names(case: str, size: int) -> list[str]:
    vertices = range(size)
    if case not in ("regular", "singular"):
        return [f"u{i}" for i in vertices]
    names = [f"x{j}" for j in vertices] + [f"v{min(i, j)}{max(i, j)}" for j in vertices for i in vertices if i >= j]
    return names + ["F"] * (case == "regular")


def is_master(case: str, integral: Integral) -> bool:
    return case == "regular" and integral.k == -1 and not any(integral.n)


def scalar_integral(size: int) -> Integral:
    """That of A0, B0, C0 or D0."""
    return Integral((0,) * size, 2 - size)


def is_scalar(case: str, integral: Integral) -> bool:
    """A singular triangle stays, since its rule has a pole and would ask for the edges at higher orders."""
    size = len(integral.n)
    return integral == scalar_integral(size) and (case == "regular" or (case, size) == ("singular", 3))


def relation(case: str, integral: Integral, master: int) -> relations.Step:
    """A regular face goes towards k = `master`."""
    n, k = integral
    x, u = ([sympy.Symbol(f"{letter}{i}") for i in range(len(n))] for letter in "xu")
    value = sympy.Symbol("F")
    if case == "sloped":
        return relations.lower_power(n, k, u, 0)
    if case.startswith("flat"):
        j = int(case[4:])
        return relations.slide(n, k, j, [*u[:j], sympy.S.One, *u[j + 1 :]], [0] * len(n))
    if any(n):
        # Using up the smallest index first leaves the fewest integrals on the boundary.
        j = n.index(min(filter(None, n)))
        v = [sympy.Symbol(f"v{min(i, j)}{max(i, j)}") for i in range(len(n))]
        return relations.raise_index(n, k, j, x[j], v)
    if case == "singular" or k > master:
        return relations.raise_power(n, k, x, value if case == "regular" else 0)
    return relations.lower_power(n, k, [component / (2 * value) for component in x], 1 / (2 * value))


def to_scalars(case: str, integral: Integral) -> Rule:
    return derived(case, integral, scalar_integral(len(integral.n)).k)


@cache
def derived(case: str, integral: Integral, master: int = -1) -> Rule:
    step = relation(case, integral, master)
    terms = []
    for entry, weight in step.terms.items():
        n, i, without = tuple(map(int, entry.n)), entry.partial, None
        if i is not None and n[i]:
            weight, n = weight * n[i], (*n[:i], n[i] - 1, *n[i + 1 :])
        elif i is not None:
            without, n = i, n[:i] + n[i + 1 :]
        constant, varying = (weight / step.divisor).as_independent(eps, as_Add=False)
        number, monomial = constant.as_coeff_Mul()
        powers = tuple(sorted((str(name), int(e)) for name, e in monomial.as_powers_dict().items() if name != 1))
        for order, coefficient in series(varying):
            terms.append(Term(without, Integral(n, int(entry.k)), order, QQ.convert(number * coefficient), powers))
    return tuple(terms)


@cache
def series(function: Expr) -> tuple[tuple[int, Expr], ...]:
    """The Laurent terms of a rational function of eps."""
    return tuple(divided(*(sympy.Poly(part, eps).all_coeffs()[::-1] for part in function.as_numer_denom())))


def divided(numerator: list[Expr], denominator: list[Expr]) -> Iterator[tuple[int, Expr]]:
    poles = next(i for i, coefficient in enumerate(denominator) if coefficient)
    denominator = denominator[poles:]
    rest = numerator + [sympy.S.Zero] * (LAST_ORDER + poles + len(denominator))
    for i in range(LAST_ORDER + poles + 1):
        coefficient = rest[i] / denominator[0]
        if coefficient:
            yield i - poles, coefficient
        for j, term in enumerate(denominator):
            rest[i + j] -= coefficient * term
