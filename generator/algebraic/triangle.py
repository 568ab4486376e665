"""The master of a regular triangle. As in the C code, it is a sum over the edges, taken in turn:

    Integral of F^(-1-eps) = 1/sqrt(lambda) Sum of the integrals of (F^-eps - F*^-eps) / (-eps) dt / (t + z).

Here t runs from 0 to 1, and F = F* at t = -z. Either sign of the root will do.
"""

from __future__ import annotations

from copy import copy

import sympy
from sympy import QQ, Expr, I, S, pi, sqrt

from .. import geometry
from .abbreviations import Fstar
from .algebra import Polynomial, shorter, size_of, vanishes
from .edges import Master, Scale, below, is_spacelike, log_of_ratio
from .infinitesimal import rho
from .kinematics import Face
from .laurent import Laurent, unpacked
from .rfunctions import R3ex2, R3ex3, continued_dilogarithm
from .special import debye, log, polylog

#: The terms of order eps^0 and eps^1, or the values at the two ends of an edge.
Pair = tuple[Expr, Expr]


def triangle_master(face: Face, scale: Scale, count: int) -> Master:
    if count == 1 and (short := two_light_like_legs(face)):
        return short
    outside, radicand = split_root(face, -face.determinants.gram)
    radical = sqrt(face.algebra.nested(radicand))
    candidates = []
    # A rational root has one sign for which fewer edges count, or simpler ones.
    for sign in (1, -1) if radical == 1 else (1,):
        root = outside * Laurent.constant(sign)
        edges = [Edge(face, scale, opposite, root, radical).integral() for opposite in range(3)]
        terms = [sympy.Add(*parts) for parts in zip(*edges, strict=True)]
        candidates.append(Master(root**-1, terms, 0, radical, None if radical == 1 else radicand))
    best = min(candidates, key=lambda master: size_of(master.terms[0]))
    return best._replace(terms=best.terms[:count])


def two_light_like_legs(face: Face) -> Master | None:
    """The vertices with massless fermions, whose dilogarithms add up to one, or to none."""
    for apex in range(3):
        a, b = (apex + 1) % 3, (apex + 2) % 3
        if face.invariant(apex, a) or face.invariant(apex, b) or face.masses[a] != face.masses[b]:
            continue
        p, inverse = face.shown(face.invariant(a, b)), face.algebra.factored(face.invariant(a, b)) ** -1
        if not face.masses[a]:
            return Master(inverse, [polylog(2, 1 - below(-p) / below(face.shown(face.masses[apex]))) - pi**2 / 6])
        if not face.masses[apex]:
            return Master(inverse, [-(log_of_ratio(p, face.shown(face.masses[a])) ** 2)])
    return None


def split_root(face: Face, polynomial: Polynomial) -> tuple[Laurent, Laurent]:
    """The polynomial as outside^2 radicand."""
    algebra = face.algebra
    ((monomial, constant),) = algebra.factored(polynomial).items()
    outside = Laurent.constant(QQ.convert(sqrt(abs(QQ.to_sympy(constant))).as_coeff_Mul()[0]))
    for index, exponent in enumerate(unpacked(monomial, len(algebra.atoms))):
        outside *= Laurent.generator(index) ** (exponent // 2)
    return outside, algebra.factored(polynomial) * outside**-2


class Edge:
    """The edge across from one vertex. F = p t^2 + rise t + masses[0] on it."""

    def __init__(self, face: Face, scale: Scale, opposite: int, root: Laurent, radical: Expr) -> None:
        self.face, self.algebra, self.scale, self.radical = face, face.algebra, scale, radical
        ends = (opposite + 1) % 3, (opposite + 2) % 3
        self.p, self.masses = face.invariant(*ends), [face.masses[i] for i in ends]
        self.value = face.named_value()
        self.log_value = scale.log(self.value, log if isinstance(self.value, Fstar) else sympy.log)
        # x*_opposite sqrt(lambda) is 2 p times the distance of the pole from the middle of the two roots of F.
        self.distance = face.stationary_point(opposite) * root
        self.named_distance = face.named_point(opposite) * self.algebra.nested(root) * radical

    @property
    def rise(self) -> Polynomial:
        return self.masses[1] - self.masses[0] - self.p

    def minus_distance(self, polynomial: Polynomial, divisor: Polynomial) -> Expr:
        """(polynomial - distance) / divisor, which is exactly 0 if it vanishes."""
        algebra = self.algebra
        abbreviated = (self.face.shown(polynomial) - self.named_distance) / self.face.shown(divisor)
        if self.radical != 1 and self.distance:
            return S.Zero if not algebra.independent and vanishes(abbreviated) else abbreviated
        difference = algebra.expanded(polynomial)
        difference.add_product(self.distance, Laurent.constant(-1))
        explicit = algebra.shortest(difference * algebra.factored(divisor) ** -1) if difference else S.Zero
        return shorter(explicit, abbreviated)

    def pole(self, t: int) -> Expr:
        """t + z."""
        return self.minus_distance(self.rise + 2 * t * self.p, 2 * self.p)

    def integral(self) -> Pair:
        algebra = self.algebra
        if not self.p:
            at_infinity = self.minus_distance(self.rise, algebra.ring.one) != 0
            return (S.Zero, S.Zero) if at_infinity or algebra.is_zero(self.rise) else self.linear()
        if algebra.is_zero(geometry.kallen(self.p, *self.masses)):
            return self.double_root()
        poles = self.pole(0), self.pole(1)
        if poles[0] != 0 and (poles[1] == 0 or (self.masses[0] and not self.masses[1])):
            first, second = self.turned().integral()
            return -first, -second
        return self.pole_at_start() if poles[0] == 0 else self.general(poles)

    def turned(self) -> Edge:
        """The same edge, from its other end."""
        other = copy(self)
        other.masses = self.masses[::-1]
        other.distance, other.named_distance = self.distance * Laurent.constant(-1), -self.named_distance
        return other

    def from_moments(self, first: Expr, second: Expr) -> Pair:
        """From the integrals of log(F / F*) dt / (t + z) and of the same with the logarithm squared."""
        return first, -self.log_value * first - second / 2

    def is_stationary_value(self, mass: Polynomial) -> bool:
        gram, _, _, cayley = self.face.determinants
        return self.algebra.is_zero(2 * gram * mass - cayley)

    def linear(self) -> Pair:
        """p = 0, where dt / (t + z) is dlog(1 - F / F*)."""
        first = second = S.Zero
        for sign, polynomial in zip((-1, 1), self.masses, strict=True):
            if self.is_stationary_value(polynomial):
                continue
            mass = self.face.shown(polynomial)
            top = below(mass) if polynomial else S.Zero
            if self.value.is_real and mass.is_real:  # both lie below the real axis, so no eta arises
                first -= sign * polylog(2, 1 - top / below(self.value))
            else:
                first -= sign * continued_dilogarithm(top, below(self.value))
            logarithm = self.scale.log(mass) - self.log_value if polynomial else S.Zero
            second += sign * debye(2, logarithm, top / below(self.value))
        return self.from_moments(first, second)

    def double_root(self) -> Pair:
        """On a threshold, F / F* = v^2, with v linear in t, and dt / (t + z) is dlog(1 - v)."""
        first = second = S.Zero
        for t, sign, mass in ((0, -1, self.masses[0]), (1, 1, self.masses[1])):
            slope = self.face.shown(self.rise + 2 * t * self.p)
            v = S.One if self.pole(t) == 0 else slope / self.named_distance
            u = (self.scale.log(self.face.shown(mass)) - self.log_value) / 2 if mass else S.Zero
            first += 2 * sign * debye(1, u, v)
            second += 4 * sign * debye(2, u, v)
        return self.from_moments(first, second)

    def discriminant_root(self) -> Expr:
        kallen = self.algebra.nested(self.algebra.factored(geometry.kallen(self.p, *self.masses)))
        return sqrt(kallen + 4 * I * rho * self.face.shown(self.p))

    def pole_at_start(self) -> Pair:
        """z = 0, where F / F* = (1 - r t) (1 - r' t)."""
        p, mass = self.face.shown(self.p), self.face.shown(self.masses[0])
        r = [S.One, p / below(mass)]
        if self.masses[1]:
            rise = self.face.shown(self.rise)
            r = [(sign * self.discriminant_root() - rise) / (2 * below(mass)) for sign in (1, -1)]
            if is_spacelike(p, *map(self.face.shown, self.masses)):
                r = [value.xreplace({rho: 0}) for value in r]
        first = -polylog(2, r[0]) - polylog(2, r[1])
        if self.algebra.is_zero(self.masses[0] - self.masses[1]):
            first = log_of_ratio(p, mass) ** 2 / 2
        return self.from_moments(first, 4 * (polylog(3, r[0]) + polylog(3, r[1])) + R3ex3(1 - r[0], 1 - r[1], 1))

    def general(self, poles: Pair) -> Pair:
        """log F = constant + log(t + x) + log(t + y), and the edge is the difference of two half lines."""
        p, rises = self.face.shown(self.p), [self.algebra.expression(self.rise + 2 * t * self.p) for t in (0, 1)]
        if self.masses[0]:
            root = self.discriminant_root()
            ends = [[(rise + sign * root) / (2 * p) for sign in (-1, 1)] for rise in rises]
            constant = self.scale.log(self.face.shown(self.masses[0])) - log(ends[0][0]) - log(ends[0][1])
        elif self.masses[1]:
            # The root moves as that of F - i rho does, which counts if the pole meets it.
            ends = [[S(t), self.face.shown(self.rise + t * self.p) / p + I * rho / rises[0]] for t in (0, 1)]
            constant = self.scale.log(rises[0]) - log(ends[0][1])
        else:
            ends, constant = [[S.Zero, S.NegativeOne], [S.One, S.Zero]], self.scale.log(-p) - I * pi
        # With this shift, numbers that put the pole on a massive end still give the limit. It must be far below rho.
        z = [poles[t] + (I * (rho / p) ** 2 if self.masses[t] and not poles[t].is_number else 0) for t in (0, 1)]
        second, third = ((function(*ends[0], z[0]) - function(*ends[1], z[1])) / 2 for function in (R3ex2, R3ex3))
        winding = log(z[1]) - log(z[0])
        return (
            (constant - self.log_value) * winding - second,
            (self.log_value**2 - constant**2) * winding / 2 + constant * second - third,
        )
