"""The masters at eps^0 in real arithmetic, for positive masses, invariants that are not zero, and lambda > 0.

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
    Select,
)
from .masters import Ends, Let, across


@dataclass(frozen=True)
class RealEdge:
    """`slopes` holds F' at both ends, and `root` is r. If `is_split` the roots of F are real."""

    invariant: Expr
    masses: Ends
    slopes: Ends
    root: Expr
    is_split: Expr

    def angle(self, slope: Expr, norm: Expr) -> Expr:
        return PairAngle(slope, self.root, norm, self.is_split)

    def times_i_pi_if_open(self, value: Expr) -> Expr:
        """F is negative between its roots if the edge is above its threshold, and otherwise nowhere."""
        is_open = Both(self.is_split, IsNegative(self.slopes[0] + 2 * self.masses[0]))
        return Imaginary(Select(is_open, Constant(sympy.Symbol("pi"), value) * value, 0))


def real_edge(let: Let, s: Expr, masses: Ends) -> RealEdge:
    m0, m1 = masses
    slopes = [let("slope", ExactSum(m1, -m0, sign * s)) for sign in (-1, 1)]
    kallen = let("kallen", slopes[0] ** 2 - 4 * s * m0)
    return RealEdge(s, masses, slopes, let("root", RealRoot(kallen)), let("is_split", IsNegative(-kallen)))


def log_integral(let: Let, edge: RealEdge, half_logs: Ends, inverse: Expr) -> Expr:
    """The integral of log F, by parts. `inverse` is 1 / s. Z(0) / Z(1) has the angle of m0 + m1 - s + j r."""
    m0, m1 = edge.masses
    angle = let("angle", edge.angle(ExactSum(m0, m1, -edge.invariant), 4 * m0 * m1))
    ends = across([slope * log for slope, log in zip(edge.slopes, half_logs, strict=True)])
    real_part = let("real_part", (ends + Select(edge.is_split, -angle, angle) * edge.root) * inverse - 2)
    return real_part - edge.times_i_pi_if_open(edge.root * inverse)


def component_signs(slope: Expr, norm: Expr) -> list[Expr]:
    """Whether F' + r and F' - r are negative. One of them may cancel, and their product `norm` does not."""
    return [Both(IsNegative(slope), IsNegative(-norm)), Either(IsNegative(slope), IsNegative(norm))]


def triangle_share(let: Let, edge: RealEdge, ends: Sequence[Expr], change: Expr, value: Expr) -> Expr:
    """The integral of log(F / F*) dlog g, given g at the ends, its change, and F* = `value`.

    g vanishes at t = y, where F = F*. With w = Z(t) / Z(y), the real part sums Psi_1(log w) over both roots.
    The imaginary part leaves out a multiple of the change of log |g|, which cancels round the triangle.
    """
    s, inverse = edge.invariant, let("inverse", 1 / change)
    distances = [let("distance", g * inverse) for g in ends]
    drops = [let("drop", s * distance) for distance in distances]
    slope, norm = let("slope_at_pole", edge.slopes[0] - 2 * drops[0]), let("norm_at_pole", 4 * s * value)
    angle = let("angle_at_pole", edge.angle(slope, norm))
    psi = []
    for mass, own_slope, distance, drop in zip(edge.masses, edge.slopes, distances, drops, strict=True):
        own_norm = let("norm", 4 * s * mass)
        log = [HalfLogRatio(mass, value), edge.angle(own_slope, own_norm) - angle]
        # 1 - w = -2 s (t - y) / Z(y)
        complement = [HalfLogRatio(drop * distance, value), -angle]
        negative = map(Differs, component_signs(own_slope, own_norm), component_signs(slope, norm))
        psi.append(PairDebye(*log, *complement, edge.is_split, *negative))
    return across(psi) + edge.times_i_pi_if_open(2 * angle)
