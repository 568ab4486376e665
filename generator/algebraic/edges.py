"""The integrals on a vertex, and the master on an edge, as series in eps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import sympy
from sympy import Expr, I, S, pi, sqrt, zeta

from .. import geometry
from ..normalisation import normalisation
from ..relations import eps
from .abbreviations import B2ex1, B2ex2, B2ex3
from .algebra import Polynomial
from .infinitesimal import rho
from .kinematics import Face
from .laurent import Laurent
from .rules import divided
from .sheets import sign_of
from .special import S12, log, polylog


def below(value: Expr) -> Expr:
    """Every mass gets the same rho, so that its logarithms cancel where numbers make one vanish."""
    return value - I * rho


@dataclass(frozen=True)
class Scale:
    """mu2 and the norm. Their terms of first order go into the logarithms, and `rest` is what remains."""

    mu2: Expr
    norm: str

    @property
    def shift(self) -> Expr:
        return cached_normalisation(self.norm, S.Zero)[1]

    @property
    def rest(self) -> Sequence[Expr]:
        return cached_normalisation(self.norm, -self.shift)

    def log(self, value: Expr, function: type[sympy.log] = sympy.log) -> Expr:
        """log((value - i0) / mu2), with rho only where the sign is open."""
        if value.is_nonpositive:
            return self.log(-value, function) - I * pi
        return function((value if value.is_nonnegative else below(value)) / self.mu2) - self.shift


cached_normalisation = cache(normalisation)


class Master(NamedTuple):
    """factor / radical * Sum_j terms[j] eps^(lowest + j), where `square` is radical^2."""

    factor: Laurent
    terms: Sequence[Expr]
    lowest: int = 0
    radical: Expr = S.One
    square: Laurent | None = None


def times(first: Sequence[Expr], second: Sequence[Expr]) -> list[Expr]:
    """The product of two power series, as long as the shorter one."""
    return [
        sympy.Add(*(distributed(first[i], second[order - i]) for i in range(order + 1)))
        for order in range(min(len(first), len(second)))
    ]


def distributed(a: Expr, b: Expr) -> Expr:
    """a b, where a number goes into a sum, so that like terms meet."""
    if a is S.Zero or b is S.Zero:  # SymPy would first prove the other factor finite
        return S.Zero
    if a.is_number and b.is_number:
        return sympy.expand_mul(a * b)
    number, other = (a, b) if a.is_number else (b, a)
    return sympy.Add(*(number * term for term in sympy.Add.make_args(other))) if number.is_Rational else a * b


def decay(logarithm: Expr, count: int) -> list[Expr]:
    """exp(-eps logarithm)."""
    return [(-1) ** j * logarithm**j / sympy.factorial(j) for j in range(count)]


@cache
def vertex_factor(k: int) -> dict[int, Expr]:
    """The Laurent terms of Gamma(eps - k) / Gamma(1 + eps)."""
    factors = [sympy.Poly(eps - j, eps) for j in (range(k + 1) if k >= 0 else range(-1, k, -1))]
    product = sympy.prod(factors, start=sympy.Poly(1, eps)).all_coeffs()[::-1]
    return dict(divided([S.One], product) if k >= 0 else divided(product, [S.One]))


def vertex_master(face: Face, scale: Scale, count: int) -> Master:
    """m^-eps."""
    return Master(Laurent.constant(1), decay(scale.log(face.shown(face.masses[0])), count))


def edge_master(face: Face, scale: Scale, count: int, abbreviated: bool) -> Master:
    """The integral of F^(-1-eps) on a regular edge, with `count` terms."""
    (s,), masses, algebra = face.invariants, face.masses, face.algebra
    if not all(masses):
        return massless_master(face, scale, count)
    p, m1, m2 = map(face.shown, (s, *masses))
    if algebra.is_zero(masses[0] - masses[1]):
        beta, ratio = velocity(p, m1)
        square = algebra.factored(s - 4 * masses[0]) * algebra.factored(s) ** -1
        terms = times(equal_mass_terms(ratio, log_of_ratio(p, m1))[:count], decay(scale.log(m1), count))
        return Master(algebra.factored(s) ** -1, terms, 0, beta, square)
    square = algebra.factored(geometry.kallen(s, *masses))
    # Abbreviated coefficients do not cancel against the root, which then needs rho to survive a threshold.
    positive = m1.is_nonnegative and m2.is_nonnegative and not abbreviated
    root = sqrt(algebra.nested(square) + (0 if positive else 4 * I * rho * p))
    ends = (m1, m2) if is_spacelike(p, m1, m2) else (below(m1), below(m2))
    terms = [function(p, *ends) for function in (B2ex1, B2ex2, B2ex3)[:count]]
    if positive:
        product = 2 * sqrt(m1) * sqrt(m2)
        open_side = 0 if sign_of(sympy.expand(m1 + m2 + product - p)) else I * rho
        terms[0] = 2 * sympy.log((m1 + m2 - p + root) / (product + open_side))
    elif not abbreviated:
        m1, m2 = below(m1), below(m2)
        terms[0] = 2 * log((m1 + m2 - p + root) / (2 * sqrt(m1) * sqrt(m2)))
    return Master(Laurent.constant(1), times(terms, decay(scale.log(S.One), count)), 0, root, square)


def is_spacelike(p: Expr, *masses: Expr) -> bool:
    """With positive masses. The roots of F are then real and lie beyond the ends, where their sides do not count."""
    return sign_of(p) == -1 and all(mass.is_positive for mass in masses)


def velocity(p: Expr, mass: Expr) -> tuple[Expr, Expr]:
    """beta and (beta - 1) / (beta + 1), which lies in the unit disc. On the negative axis it is meant from above."""
    beta = sqrt(1 - 4 * (mass if mass.is_nonnegative else below(mass)) / p)
    side_is_open = mass.is_nonnegative and sign_of(4 * mass - p) is None
    return beta, (beta - 1) / (beta + 1) + (I * rho / p if side_is_open else 0)


def log_of_ratio(p: Expr, mass: Expr) -> Expr:
    """That of `velocity`. At p = m, 2 m and 3 m the ratio is a root of unity, and the books give its angle."""
    if mass.is_positive and p / mass in (1, 2, 3):
        return 2 * I * sympy.asin(sqrt(p / mass) / 2)
    return sympy.log(velocity(p, mass)[1])


def equal_mass_terms(ratio: Expr, end: Expr) -> list[Expr]:
    """Twice the integral of (F / m)^-eps over l from 0 to end = log(ratio), where log(F / m) = offset + h(l).

    `first` and `second` are the integrals of h(l) = l - 2 log(1 + e^l) and of its square.
    """
    offset = 2 * sympy.log(1 + ratio) - end
    first = end**2 / 2 + 2 * polylog(2, -ratio) + pi**2 / 6
    second = end**3 / 3 + 4 * end * polylog(2, -ratio) - 4 * polylog(3, -ratio) + 8 * S12(-ratio) - 4 * zeta(3)
    dilogarithms = end**2 - 4 * end * sympy.log(1 + ratio) - 4 * polylog(2, -ratio) - pi**2 / 3
    return [2 * end, dilogarithms, offset**2 * end + 2 * offset * first + second]


def massless_master(face: Face, scale: Scale, count: int) -> Master:
    """With gap = m - p, it is -m^eps gap^(-1 - 2 eps) 2F1(-2 eps, -eps; 1 - eps; p / m) / eps."""
    (s,), mass = face.invariants, face.masses[0] + face.masses[1]
    gap: Polynomial = mass - s
    logarithm = scale.log(face.algebra.expression(gap))
    if mass:
        logarithm = 2 * logarithm - scale.log(face.shown(mass))
        z = face.shown(s) / below(face.shown(mass))
        terms = [S.One, S.Zero, 2 * polylog(2, z), 2 * polylog(3, z) - 4 * S12(z)]
    else:
        terms = [S(2), S.Zero, -2 * zeta(2), -4 * zeta(3)]  # 2 Gamma(1 - eps)^2 / Gamma(1 - 2 eps)
    return Master(face.algebra.factored(-gap) ** -1, times(terms, decay(logarithm, count + 1)), -1)
