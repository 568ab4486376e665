"""The master integrals, in logarithms and in the polylogarithms Psi_j of `functions.Debye`.

On an edge, with t from 0 to 1, F = f_0 f_1 / q has two linear factors, whose values at the two ends
are (m_0, q) and (q, m_1). Of the two q that do this, one has Im q <= 0. With it, the logarithms of m_0,
q and m_1 below the cut are continuous along the edge, in every kinematic region.

A triangle has a linear form g that vanishes at x* and divides F - F*. Stokes' theorem gives

    Integral of F^(-1-eps) = 1/sqrt(lambda) * Contour integral of (F^-eps - F*^-eps) / (-eps) dlog g,

round the three edges. Every term is then an integral of (l + constant)^j dlog(1 - e^l), where l is a
logarithm that is continuous along the edge. Choosing the constant so that l stays between the cuts of
Psi_j takes the place of eta functions, and no rounding error can put l on the wrong sheet. Only the side on
which the zero of g passes an edge can be in doubt. That matters only if F* is tiny, and then spoils the estimate.

Where a factor vanishes at one end, its logarithm there is set to that of the other end. The divergences
that this drops cancel in every sum.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import comb

import sympy
from sympy import Expr, Rational

from .functions import (
    Best,
    Both,
    Debye,
    Either,
    ExactSum,
    IsZero,
    Kallen,
    LogBelow,
    Never,
    Principal,
    RealPart,
    RootBelow,
    RoughTurns,
    RoundsToZero,
    Select,
    Turns,
    Unless,
    Width,
)

# Gives an intermediate result a name, which keeps the shape of a formula.
Let = Callable[[str, Expr], Expr]
Ends = Sequence[Expr]

HALF = Rational(1, 2)
# A difference of two logarithms may span a whole turn, so it moves only once it is clearly off centre.
WIDE_SLACK = Rational(1, 16)


@dataclass(frozen=True)
class Factor:
    """A linear factor of F: its values and logarithms at the two ends, and their difference `slope`."""

    ends: Ends
    slope: Expr
    logs: Ends


@dataclass(frozen=True)
class Edge:
    """F = f_0 f_1 / norm. The logarithms of the second factor include -log(norm).

    `wronskian` is f_0(0) f_1(1) - f_0(1) f_1(0), which vanishes on a threshold.
    """

    factors: Sequence[Factor]
    norm: Expr
    log_norm: Expr
    wronskian: Expr

    @property
    def logs(self) -> Ends:
        return [first + second for first, second in zip(self.factors[0].logs, self.factors[1].logs, strict=True)]


def across(values: Ends) -> Expr:
    return values[1] - values[0]


def edge_kallen(let: Let, s: Expr, m0: Expr, m1: Expr) -> Expr:
    """lambda(s, m0, m1). The second form does the cancellation between its real parts exactly."""
    a0, a1, w0, w1 = RealPart(m0), RealPart(m1), Width(m0), Width(m1)
    widths = (w0 - w1) ** 2 + 2 * w0 * ExactSum(a0, -a1, -s) + 2 * w1 * ExactSum(a1, -a0, -s)
    return let("kallen", Best(ExactSum(m1, -m0, -s) ** 2 - 4 * s * m0, Kallen(s, a0, a1) + widths))


def factor_logs(masses: Ends, logs: Ends, log_norm: Expr) -> list[Ends]:
    """The logarithms of both factors at both ends, from the LogBelow of the masses and of the norm."""
    return [
        [Select(IsZero(masses[0]), log_norm, logs[0]), log_norm],
        [sympy.S.Zero, Select(IsZero(masses[1]), 0, logs[1] - log_norm)],
    ]


@dataclass(frozen=True)
class EdgeRoot:
    """q and sqrt(lambda). q = 0 if one mass is zero and the other on shell, and then the edge is `soft`."""

    q: Expr
    root: Expr
    soft: Expr


def edge_root(let: Let, s: Expr, masses: Ends) -> EdgeRoot:
    m0, m1 = masses
    middle = let("middle", ExactSum(m0, m1, -s))
    soft = let("soft", Both(IsZero(middle), Either(IsZero(m0), IsZero(m1))))
    if 0 in masses:
        return EdgeRoot(middle, middle, soft)
    root = let("root", RootBelow(edge_kallen(let, s, m0, m1), middle))
    return EdgeRoot(let("q", Best(let("twice_q", middle + root) / 2, 2 * m0 * m1 / (middle - root))), root, soft)


def factorise(let: Let, s: Expr, masses: Ends, logs: Ends) -> Edge:
    """`logs` are the LogBelow of the masses. On a soft edge both factors are (m0, m1)."""
    (m0, m1), found = masses, edge_root(let, s, masses)
    q, root, soft = found.q, found.root, found.soft
    first = let("first", ExactSum(m1, -m0, -s) + root) / 2
    second = let("second", ExactSum(m1, -m0, s) - root) / 2
    norm = let("norm", Select(soft, m0 + m1, q))
    log_norm = let("log_norm", LogBelow(norm))
    logs_0, logs_1 = factor_logs(masses, logs, log_norm)
    factor_0 = Factor([m0, Select(soft, m1, q)], Select(soft, m1 - m0, Best(first, s * q / second)), logs_0)
    factor_1 = Factor([Select(soft, m0, q), m1], Select(soft, m1 - m0, Best(second, s * q / first)), logs_1)
    return Edge([factor_0, factor_1], norm, log_norm, -q * root)


@dataclass(frozen=True)
class Path:
    """The way that w = e^l takes along an edge. At each end: l, log(1 - w), and if w is 0, 1 or infinite."""

    logs: Ends
    complements: Ends
    zero: Ends
    one: Ends
    infinite: Ends

    def psi(self, j: int) -> Expr:
        ends = zip(self.logs, self.complements, self.zero, self.one, self.infinite, strict=True)
        return across([Debye(j, *end) for end in ends])

    def integral(self, j: int, constant: Expr, change: Expr) -> Expr:
        """The integral of (l + constant)^j dlog(1 - w), over which log(1 - w) changes by `change`."""
        return constant**j * change + sum(comb(j, i) * constant ** (j - i) * self.psi(i) for i in range(1, j + 1))


def centred(let: Let, name: str, logs: Ends, constant: Expr) -> Expr:
    """`constant` on the sheet that is nearest to the middle of `logs`."""
    return let(name, constant + RoughTurns((logs[0] + logs[1]) / 2 - constant, 0))


def factor_path(factor: Factor, constant: Expr, pole_logs: Ends, shift: Expr, is_pole: Ends) -> Path:
    """w = f(t) / f(y), with log f(y) = `constant` and log(1 - w) = `pole_logs` + `shift`."""
    return Path(
        logs=[log - constant for log in factor.logs],
        complements=[log + shift for log in pole_logs],
        zero=[IsZero(end) for end in factor.ends],
        one=[Either(condition, RoundsToZero(factor.slope)) for condition in is_pole],
        infinite=[Never(constant)] * 2,
    )


def mixed_integral(let: Let, edge: Edge, i: int, j: int) -> Expr:
    """The integral of (log f_other)^j dlog f_i, off threshold."""
    own, other = edge.factors[i], edge.factors[1 - i]
    wronskian = edge.wronskian * (-1) ** i
    at_root = LogBelow(-wronskian / own.slope) - (1 - i) * edge.log_norm
    constant = centred(let, f"log_at_root_{i}", other.logs, at_root)
    shift = let(f"shift_{i}", LogBelow(other.slope / wronskian) + i * edge.log_norm)
    path = factor_path(other, constant, own.logs, shift, [IsZero(end) for end in own.ends])
    return let(f"mixed_{i}_{j}", Select(IsZero(own.slope), 0, path.integral(j, constant, across(own.logs))))


def root_integrals(let: Let, edge: Edge, j: int) -> list[Expr]:
    """The integrals of (log F)^j dlog f_i for both factors, up to j = 2."""
    first, second = (factor.logs for factor in edge.factors)
    own = [across([log ** (j + 1) for log in logs]) / (j + 1) for logs in (first, second)]
    if j == 0:
        return own
    # By parts, with a = log f_0 and b = log f_1: a db = d(a b) - b da, and 2 a b da = d(a^2 b) - a^2 db.
    mixed = mixed_integral(let, edge, 0, j)
    if j == 2:
        mixed += across([a**2 * b for a, b in zip(first, second, strict=True)]) - mixed_integral(let, edge, 1, j)
    whole = across([log ** (j + 1) for log in edge.logs]) / (j + 1)
    with_first = let(f"root_integral_{j}", own[0] + mixed)
    return [with_first, whole - with_first]


def centre_value(factor: Factor) -> Expr:
    return (factor.ends[0] + factor.ends[1]) / 2


def root_step_up(root: Expr, previous: Expr, moment: Expr) -> Expr:
    """G_(n+1) from G_n and I_n.

    With tau = t - 1/2 and any weight, I_n integrates tau^n, and G_n integrates tau^n / (tau - root).
    """
    return root * previous + moment


def root_step_down(inverse_root: Expr, following: Expr, moment: Expr) -> Expr:
    """G_n from G_(n+1) and I_n: the same step backwards, which is the stable way for a far root."""
    root, unknown = sympy.Dummy(), sympy.Dummy()
    (solution,) = sympy.solve(root_step_up(root, unknown, moment) - following, unknown)
    return sympy.factor(solution).subs(root, 1 / inverse_root)


def log_moment(j: int, ends: Ends, root_moments: Sequence[Expr], inverse_degree: Expr | int) -> Expr:
    """I_n for the weight (log F)^j, by parts, from both G_(n+1) for the weight (log F)^(j-1).

    `ends` holds tau^(n+1) (log F)^j at the two ends, and `inverse_degree` is 1 / (n + 1).
    """
    return inverse_degree * (across(ends) - j * sum(root_moments))


def edge_log_integral(let: Let, edge: Edge, j: int, previous: Expr) -> Expr:
    """The integral of (log F)^j from that of (log F)^(j-1), for a non-zero invariant."""
    roots = [-centre_value(factor) / factor.slope for factor in edge.factors]
    starts = root_integrals(let, edge, j - 1)
    moments = [root_step_up(root, start, previous) for root, start in zip(roots, starts, strict=True)]
    return log_moment(j, [tau * log**j for tau, log in zip((-HALF, HALF), edge.logs, strict=True)], moments, 1)


def laurent_weight(j: int) -> Expr:
    """The weight of (log F)^j in F^-eps."""
    return sympy.Integer(-1) ** j / sympy.factorial(j)


@dataclass(frozen=True)
class LightCone:
    """The form g at the three vertices, its changes along the edges 01, 12 and 20, and sqrt(lambda)."""

    values: Sequence[Expr]
    changes: Sequence[Expr]
    root: Expr


def light_cone(
    let: Let,
    invariants: Sequence[Expr],
    gram: Expr,
    rises: Sequence[Sequence[Expr]],
    root_of: Callable[[Expr, Expr], Expr] = RootBelow,
) -> LightCone:
    """g is the slope of F along a light-like direction. `invariants` are those of the edges 01, 12 and 20."""
    s01, s12, s20 = invariants
    at_0, at_1 = ExactSum(s01, s20, -s12), ExactSum(s01, s12, -s20)
    root = let("root", root_of(-gram, at_0))
    # The momenta's light-cone components. They sum to zero, and turned by one place are the direction.
    plus = [2 * s01, let("plus_12", Best(root - at_1, -4 * s01 * s12 / (root + at_1))), let("plus_20", -at_0 - root)]
    direction = [-plus[1], -plus[2], -plus[0]]
    values = [sum(rise * n for rise, n in zip(row, direction, strict=True)) for row in rises]
    return LightCone(values, [root * component for component in plus], root)


@dataclass(frozen=True)
class Pole:
    """The form g on one edge: its values and LogBelow at the ends, and its change. It vanishes at t = y."""

    ends: Ends
    logs: Ends
    change: Expr


@dataclass(frozen=True)
class Crossing:
    """An edge seen from the pole y.

    `constants` are the log f_i(y), `shifts` are log(1 - f_i(t) / f_i(y)) - log g(t), and `inverse` is
    1 / (f_0(y) * the change of g). `excess` = Sum(constants) - log F* is zero if y is near the edge.
    """

    constants: Sequence[Expr]
    shifts: Sequence[Expr]
    inverse: Expr
    excess: Expr
    log_change: Expr


def crossing(let: Let, edge: Edge, pole: Pole, value: Expr, log_value: Expr) -> Crossing:
    """`value` is F*, which is also F(y)."""
    direct = [
        let(f"at_pole_{i}", Best(*(factor.ends[end] * pole.change - factor.slope * pole.ends[end] for end in range(2))))
        for i, factor in enumerate(edge.factors)
    ]
    product = let("inverse_product", 1 / (value * edge.norm * pole.change**2))
    inverses = [let(f"inverse_{i}", Best(1 / direct[i], direct[1 - i] * product)) for i in range(2)]
    first = centred(let, "constant_0", edge.factors[0].logs, -LogBelow(pole.change * inverses[0]))
    second = let("rest", log_value - first)
    excess = let("excess", RoughTurns(sum(edge.factors[1].logs) / 2 - second, 0))
    shifts = [LogBelow(-factor.slope * inverse) for factor, inverse in zip(edge.factors, inverses, strict=True)]
    return Crossing([first, second + excess], shifts, inverses[0], excess, let("change", Principal(across(pole.logs))))


def at_pole(pole: Pole, vanishing: Ends) -> Ends:
    """Whether each end is the pole. It is not where F vanishes, since F(y) = F*, even if g rounds to zero there."""
    return [Unless(RoundsToZero(g), zero) for g, zero in zip(pole.ends, vanishing, strict=True)]


def crossing_paths(edge: Edge, pole: Pole, seen: Crossing) -> list[Path]:
    return [
        factor_path(factor, constant, pole.logs, shift, at_pole(pole, list(map(IsZero, factor.ends))))
        for factor, constant, shift in zip(edge.factors, seen.constants, seen.shifts, strict=True)
    ]


def difference_squared(let: Let, edge: Edge, pole: Pole, seen: Crossing) -> Expr:
    """The integral of (l_0 - l_1)^2 dlog g, where l_i = log f_i(t) - log f_i(y)."""
    first, second = edge.factors
    paths = crossing_paths(edge, pole, seen)
    gaps = [let(f"gap_{end}", paths[0].logs[end] - paths[1].logs[end]) for end in range(2)]
    zero, infinite = paths[0].zero, paths[1].zero
    second_change = across(second.logs)

    # dlog g = dlog(1 - w) - dlog(1 - v), for w = e^(l_0 - l_1) and v = w / w(t = infinity).
    turns = let("turns", RoughTurns(sum(gaps) / 2, WIDE_SLACK))
    shift = let("shift_w", LogBelow(edge.wronskian * seen.inverse) - edge.log_norm)
    complements = [g - f + shift for g, f in zip(pole.logs, second.logs, strict=True)]
    one = at_pole(pole, list(map(Either, zero, infinite)))
    w = Path([gap - turns for gap in gaps], complements, zero, one, infinite)
    constant = centred(let, "constant_v", gaps, seen.shifts[0] - seen.shifts[1])
    shift = let("shift_v", LogBelow(-edge.wronskian / first.slope) - edge.log_norm)
    never = [Never(constant)] * 2
    v = Path([gap - constant for gap in gaps], [shift - f for f in second.logs], zero, never, infinite)
    general = w.integral(2, turns, seen.log_change - second_change) - v.integral(2, constant, -second_change)

    # On a threshold l_0 - l_1 is a multiple of 2 pi i, which changes only where F vanishes.
    principal = list(map(Principal, paths[0].complements))
    threshold = across([Turns(gap) ** 2 * log for gap, log in zip(gaps, principal, strict=True)])
    linear = paths[0].psi(2) + paths[1].psi(2)
    is_linear = Either(IsZero(first.slope), IsZero(second.slope))
    return let("difference", Select(is_linear, linear, Select(IsZero(edge.wronskian), threshold, general)))


def triangle_share(let: Let, edge: Edge, pole: Pole, seen: Crossing, log_value: Expr, order: int) -> list[Expr]:
    """One edge's part of the contour integral, from eps^0 up to eps^order."""
    paths = crossing_paths(edge, pole, seen)
    dilogs = let("dilogs", paths[0].psi(1) + paths[1].psi(1))
    terms = [let("single", dilogs + seen.excess * seen.log_change)]
    if order > 0:
        # (l_0 + l_1)^2 = 2 l_0^2 + 2 l_1^2 - (l_0 - l_1)^2
        squares = 2 * paths[0].psi(2) + 2 * paths[1].psi(2) - difference_squared(let, edge, pole, seen)
        double = let("squared", squares + seen.excess * (dilogs + terms[0]))
        terms.append(-laurent_weight(2) * (double + 2 * log_value * terms[0]))
    return [Select(IsZero(pole.change), 0, term) for term in terms]


def triangle_master(shares: Sequence[Expr], root: Expr) -> Expr:
    """T(0, -1), at one order in eps."""
    return sum(shares) / root
