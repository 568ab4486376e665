"""The masters in real arithmetic, for positive masses, invariants that are not zero, and lambda > 0.

The two roots of F on an edge are both real, or each other's conjugates. One number covers both cases: with r the
root of |lambda| for the edge, let Z(t) = F'(t) + j r, where j^2 is the sign of lambda. Then Z times its conjugate
is 4 s F(t), and log Z is half the logarithm of that, plus j times an angle that is hyperbolic or circular. So a
sum over both roots takes one evaluation, and the imaginary parts are multiples of pi that need none.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import sympy
from sympy import Expr

from .functions import (
    AngleIntegral,
    Both,
    Constant,
    Differs,
    Either,
    ExactSum,
    HalfLogRatio,
    Imaginary,
    IsNegative,
    PairAngle,
    PairDebye,
    RealRoot,
    SeemsNegative,
    Select,
    Unless,
)
from .masters import Ends, Let, across, laurent_weight


@dataclass(frozen=True)
class RealEdge:
    """`slopes` holds F' at both ends, and `root` is r. If `is_split` the roots of F are real.

    Where it is in doubt whether they are, or on which side of the edge, r is lost. The invariant and the slopes are
    exact. So the signs of an edge need no check.
    """

    invariant: Expr
    masses: Ends
    slopes: Ends
    kallen: Expr
    root: Expr
    is_split: Expr

    def angle(self, slope: Expr, norm: Expr) -> Expr:
        return PairAngle(slope, self.root, norm, self.is_split)

    def signed(self, value: Expr) -> Expr:
        """Times j^2."""
        return Select(self.is_split, value, -value)

    def times_pi_if_open(self, value: Expr) -> Expr:
        """F is negative between its roots if the edge is above its threshold, and otherwise nowhere."""
        is_open = Both(self.is_split, SeemsNegative(self.slopes[0] + 2 * self.masses[0]))
        return Select(is_open, pi(self.invariant) * value, 0)


def pi(like: Expr) -> Expr:
    return Constant(sympy.Symbol("pi"), like)


def real_edge(let: Let, s: Expr, masses: Ends) -> RealEdge:
    m0, m1 = masses
    slopes = [let("slope", ExactSum(m1, -m0, sign * s)) for sign in (-1, 1)]
    kallen = let("kallen", slopes[0] ** 2 - 4 * s * m0)
    return RealEdge(s, masses, slopes, kallen, let("root", RealRoot(kallen)), let("is_split", SeemsNegative(-kallen)))


def log_integral(let: Let, edge: RealEdge, half_logs: Ends, inverse: Expr) -> Expr:
    """The integral of log F, by parts. `inverse` is 1 / s. Z(0) / Z(1) has the angle of m0 + m1 - s + j r."""
    m0, m1 = edge.masses
    angle = let("angle", edge.angle(ExactSum(m0, m1, -edge.invariant), 4 * m0 * m1))
    ends = across([slope * log for slope, log in zip(edge.slopes, half_logs, strict=True)])
    real_part = let("real_part", (ends - edge.signed(angle) * edge.root) * inverse - 2)
    return real_part - Imaginary(edge.times_pi_if_open(edge.root * inverse))


def component_signs(is_falling: Expr, are_opposite: Expr) -> list[Expr]:
    """Whether F' + r and F' - r are negative. One of them may cancel, and their product does not."""
    return [Unless(is_falling, are_opposite), Either(is_falling, are_opposite)]


@dataclass(frozen=True)
class End:
    """One end of an edge, seen from the point t = y where g vanishes and F = F*, and with w = Z(t) / Z(y).

    `angle` is that of Z(t). log w is `log` + j `gap`, and `complement` is the first part of log(1 - w).
    """

    angle: Expr
    log: Expr
    gap: Expr
    complement: Expr
    negative: Sequence[Expr]


@dataclass(frozen=True)
class RealCrossing:
    """`angle` and `norm` are those of Z(y)."""

    edge: RealEdge
    angle: Expr
    norm: Expr
    ends: Sequence[End]

    def psi(self, j: int) -> Expr:
        """The integral of the real part of (log w)^j dlog g, summed over both roots."""
        rest = (-self.angle, self.edge.is_split)
        return across([PairDebye(j, end.log, end.gap, end.complement, *rest, *end.negative) for end in self.ends])


def crossing(let: Let, edge: RealEdge, g: Ends, change: Expr, value: Expr) -> RealCrossing:
    """From g at the ends, its change, and F* = `value`."""
    s, inverse = edge.invariant, let("inverse", 1 / change)
    distances = [let("distance", at_end * inverse) for at_end in g]
    drops = [let("drop", s * distance) for distance in distances]
    slope, norm = let("slope_at_pole", edge.slopes[0] - 2 * drops[0]), let("norm_at_pole", 4 * s * value)
    angle = let("angle_at_pole", edge.angle(slope, norm))
    ends, signs_at_pole = [], component_signs(IsNegative(slope), IsNegative(norm))
    for mass, own_slope, distance, drop in zip(edge.masses, edge.slopes, distances, drops, strict=True):
        own_norm = let("norm", 4 * s * mass)
        own = let("angle", edge.angle(own_slope, own_norm))
        negative = list(map(Differs, component_signs(SeemsNegative(own_slope), SeemsNegative(s)), signs_at_pole))
        # 1 - w = -2 s (t - y) / Z(y)
        ends.append(End(own, HalfLogRatio(mass, value), own - angle, HalfLogRatio(drop * distance, value), negative))
    return RealCrossing(edge, angle, norm, ends)


def gap_squared(let: Let, seen: RealCrossing, log_sine: Expr) -> Expr:
    """The integral of gap^2 dlog g. g is a constant times the sine of the gap, over the sine of the angle.

    `log_sine` is log |2 sin| of the angle at y.
    """
    edge, flags = seen.edge, (seen.edge.is_split, SeemsNegative(seen.edge.invariant))
    with_gap = across([AngleIntegral(2, end.gap, log_sine + end.complement - end.log, *flags) for end in seen.ends])
    at_ends = [(end.angle, log_sine - end.log, *flags) for end in seen.ends]
    first, second = (across([AngleIntegral(j, *arguments) for arguments in at_ends]) for j in (1, 2))
    # At the upper root of F the angle passes through infinity, where AngleIntegral(1, ...) jumps.
    first -= edge.times_pi_if_open(pi(edge.invariant) / 4)
    change = across([end.log for end in seen.ends])
    return let("gap_squared", with_gap - second + seen.angle * (2 * first + seen.angle * change))


def triangle_share(let: Let, seen: RealCrossing, half_log_value: Expr, order: int) -> list[Expr]:
    """As masters.triangle_share, but for multiples of the change of log |g|, which cancel round the triangle.

    `half_log_value` is half of log |F*|.
    """
    edge, dilogs = seen.edge, let("dilogs", seen.psi(1))
    # Between the roots of F, log |g| changes by -2 times the angle at y.
    cut = let("cut", edge.times_pi_if_open(2 * seen.angle))
    terms = [let("single", dilogs + Imaginary(cut))]
    if order > 0:
        log_sine = let("log_sine", HalfLogRatio(4 * edge.kallen, seen.norm))
        # (l_0 + l_1)^2 = 2 l_0^2 + 2 l_1^2 - (l_0 - l_1)^2
        squares = let("squares", 2 * seen.psi(2) - 4 * edge.signed(gap_squared(let, seen, log_sine)))
        # A quarter of the integral of log |F / F*| dlog g between the roots.
        between = AngleIntegral(1, seen.angle, log_sine, edge.is_split, IsNegative(seen.norm)) - seen.angle * log_sine
        double = let("squared", squares + pi(cut) * cut - Imaginary(edge.times_pi_if_open(8 * between)))
        terms.append(-laurent_weight(2) * (double + 4 * half_log_value * terms[0]))
    return terms
