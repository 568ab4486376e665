"""The masters of all soft and collinear triangles and boxes, as limits of two formulas each.

Add a small delta to F. The integral is then a polynomial in L = log(delta), and a Mellin transform turns that into the
poles of dimensional regularisation. With delta, a mass that is zero becomes delta, and a root q of an edge that is zero
becomes delta or -i sqrt(delta m). So each number below has an order in delta, and each dilogarithm is either left as it
is, or replaced by its asymptotic form.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import sympy
from sympy import Expr, Symbol

from .box import ONE, ZERO, Line, dilogarithm, half_turn, pole_on, twice_y
from .functions import (
    Both,
    Constant,
    Either,
    IsAbsent,
    IsLost,
    IsZero,
    LogBelow,
    SeemsNegative,
    Select,
    Spoiled,
    Turns,
    Within,
)
from .geometry import Face
from .masters import HALF, EdgeRoot, Let, edge_root

L = Symbol("L")
# The Laurent terms from eps^-2 to eps^0, and their common divisor.
Factored = tuple[list[Expr], Expr]


@dataclass(frozen=True)
class Regulated:
    """value * delta^order. `log` is that of the value. At half an order the value itself is never needed."""

    value: Expr
    log: Expr
    order: Expr = ZERO

    @property
    def whole_log(self) -> Expr:
        return self.log + self.order * L


def plain(let: Let, value: Expr) -> Regulated:
    return Regulated(value, let("log", LogBelow(value)))


def regulated(let: Let, value: Expr) -> Regulated:
    order = let("order", Select(IsAbsent(value), 1, 0))
    return Regulated(let("value", Select(IsAbsent(value), 1, value)), plain(let, value).log, order)


def regulated_root(let: Let, face: Face, i: int, j: int, root: Expr) -> Regulated:
    """The q of an edge, which is `root` unless one end is massless and the other on shell."""
    masses = face.masses[i], face.masses[j]
    is_soft = let("is_soft", Both(IsAbsent(twice_y(face, i, j)), Either(*map(IsAbsent, masses))))
    value = regulated(let, let("q", Select(is_soft, sum(masses), root)))
    is_half = let("is_half", Both(is_soft, IsZero(value.order)))
    log = let("log_q", Select(is_half, (value.log - half_turn(value.log)) / 2, value.log))
    return Regulated(value.value, log, let("order", Select(is_half, HALF, value.order)))


def where_collinear(let: Let, root: Regulated) -> Expr:
    """1 if F vanishes on the edge of this root, and otherwise 0. Two such edges that meet add a term of their own."""
    return let("is_collinear", Select(IsZero(root.order - 1), 1, 0))


@dataclass(frozen=True)
class RegulatedLine:
    line: Line
    order: Expr

    @property
    def fall(self) -> Expr:
        return self.line.fall + self.order * L


CONSTANT = RegulatedLine(Line([ONE, ONE], [ZERO, ZERO], ZERO), ZERO)


def between(let: Let, start: Regulated, end: Regulated, any_phase: bool = False) -> RegulatedLine:
    ends, logs = [start.value, end.value], [start.log, end.log]
    line = pole_on(let, ends, logs) if any_phase else Line(ends, logs, let("fall", start.log - end.log))
    return RegulatedLine(line, let("order", start.order - end.order))


def psi(let: Let, line: RegulatedLine, pole: RegulatedLine) -> Expr:
    """Psi_1(line.fall - pole.fall). For a large argument l it is l^2 / 2 + zeta(2), and for a small one constant."""
    order = let("order", line.order - pole.order)
    infinite = SeemsNegative(order)  # orders are halves of small integers, which no arithmetic rounds
    growth = let("growth", Select(infinite, order, 0)) * L
    finite = let("dilog", dilogarithm(line.line, pole.line, SeemsNegative(-order), infinite))
    return finite + growth * (line.line.fall - pole.line.fall + growth / 2)


def odd_psi(let: Let, line: RegulatedLine, pole: RegulatedLine) -> Expr:
    """Psi_1(l) - Psi_1(-l)."""
    return 2 * psi(let, line, pole) - (line.fall - pole.fall) ** 2 / 2


def laurent_terms(let: Let, polynomial: Expr) -> list[Expr]:
    """From the integral I with F + delta: T is -Integral of delta^-eps dI / (Gamma(1 + eps) Gamma(1 - eps))."""
    constant, linear, square = (let("term", polynomial.diff(L, n).subs(L, 0)) for n in range(3))
    return [square, linear, constant - Constant(Symbol("zeta2"), constant) * square]


def root_of(let: Let, face: Face, i: int, j: int) -> EdgeRoot:
    return edge_root(let, face.invariant(i, j), [face.masses[i], face.masses[j]])


def sloped_collinear_triangle(let: Let, face: Face) -> Factored:
    """F vanishes on the edge 01. The integral over x_2 leaves one over its slope y, from 2 Y_02 to 2 Y_12."""
    slopes, mass = [let("y", twice_y(face, i, 2)) for i in range(2)], regulated(let, face.masses[2])
    roots = [regulated_root(let, face, i, 2, slopes[i]) for i in range(2)]

    def primitive(root: Regulated) -> Expr:
        line = between(let, root, mass)
        corner = where_collinear(let, root) * Constant(Symbol("zeta2"), mass.log)
        return line.fall * (line.fall + mass.whole_log - L) - psi(let, line, CONSTANT) - corner

    gap = let("gap", face.invariant(0, 2) - face.invariant(1, 2))
    return laurent_terms(let, primitive(roots[1]) - primitive(roots[0])), gap


def flat_collinear_triangle(let: Let, face: Face) -> Factored:
    """The integrand over y at its start, which is the integral if F is constant along the edge 01."""
    s, m, y = face.invariant(0, 2), face.masses[2], let("y", twice_y(face, 0, 2))
    log_mass, log_y, is_soft = plain(let, m).log, regulated_root(let, face, 0, 2, y).log, let("is_soft", IsAbsent(y))
    mean = Select(IsAbsent(m), 0, Select(IsZero(s), 1, m * (log_mass - log_y) / s))
    derivative = let("derivative", Select(is_soft, -1 - log_mass / 2, log_y - mean))
    return laurent_terms(let, derivative + let("pole", Select(is_soft, HALF, -1)) * L), Select(is_soft, m, y)


def sloped_soft_triangle(let: Let, face: Face) -> Factored:
    """Vertex 0 is massless, and its legs to two massive ones are on shell. That leaves log(F / delta) / (2 F)."""
    edge, masses = root_of(let, face, 1, 2), [plain(let, mass) for mass in face.masses[1:]]
    q = plain(let, edge.q)
    first, second = between(let, masses[0], q), between(let, q, masses[1])
    total = (masses[1].log - L) * (first.fall - second.fall) + odd_psi(let, first, second)
    total += 2 * (psi(let, CONSTANT, first) - psi(let, CONSTANT, second))
    return laurent_terms(let, total), -2 * edge.root


def flat_soft_triangle(let: Let, face: Face) -> Factored:
    """If F is constant along the edge 12."""
    return laurent_terms(let, plain(let, face.masses[1]).log - L), 2 * face.masses[1]


def threshold_soft_triangle(let: Let, face: Face) -> Factored:
    """On the edge 12, F = m (1 - 2 t)^2. Regulated by eps, the integral of its power -1 - eps has -1 / (1 + 2 eps)."""
    (_, pole, finite), divisor = flat_soft_triangle(let, face)
    return [ZERO, pole, finite - 2 * pole], -divisor


def nearly_flat_collinear_triangle(let: Let, face: Face) -> Factored:
    """By the midpoint rule in y."""
    ends = face.invariant(0, 2), face.invariant(1, 2)
    middle = let("middle", sum(ends) / 2)
    terms, divisor = flat_collinear_triangle(let, Face(face.masses, {(0, 1): ZERO, (0, 2): middle, (1, 2): middle}))
    return terms, Within(divisor, let("spread", (ends[1] - ends[0]) / divisor) ** 2)


def nearly_flat_soft_triangle(let: Let, face: Face) -> Factored:
    """With F at its mean on the edge 12."""
    s, (_, m1, m2) = face.invariant(1, 2), face.masses
    mean = let("mean", (m1 + m2) / 2 - s / 6)
    terms, divisor = flat_soft_triangle(let, Face([ZERO, mean, mean], {}))
    return terms, Within(divisor, (s**2 + (m2 - m1) ** 2) / mean**2)


def unless_flat(let: Let, is_flat: Expr, sloped: Factored, flat: Factored) -> Factored:
    """The first is 0 / 0 if F is constant along an edge."""
    is_flat = let("is_flat", is_flat)
    return [Select(is_flat, *term) for term in zip(flat[0], sloped[0], strict=True)], Select(
        is_flat, flat[1], sloped[1]
    )


def collinear_triangle(let: Let, face: Face) -> Factored:
    sloped = sloped_collinear_triangle(let, face)
    return unless_flat(let, IsZero(sloped[1]), sloped, flat_collinear_triangle(let, face))


def soft_triangle(let: Let, face: Face) -> Factored:
    is_flat = Both(IsZero(face.invariant(1, 2)), IsZero(face.masses[1] - face.masses[2]))
    return unless_flat(let, is_flat, sloped_soft_triangle(let, face), flat_soft_triangle(let, face))


def collinear_box(let: Let, face: Face) -> Factored:
    """F vanishes on the edge 01, and neither Y_02 nor Y_13 does.

    Then Q = x_0 l_0 + x_1 l_1 + Q_23. The integrals over x_0 and x_1 leave one along the edge 23, of
    (log(l_0^2 / (delta Q_23)) - 2 log R / (R - 1)) dlog R with R = l_1 / l_0.
    """
    y = {pair: let("y", twice_y(face, *pair)) for pair in ((0, 2), (0, 3), (1, 2), (1, 3))}
    y02, y13 = plain(let, y[0, 2]), plain(let, y[1, 3])
    y03, y12 = (regulated_root(let, face, *pair, y[pair]) for pair in ((0, 3), (1, 2)))
    m2, m3 = (regulated(let, mass) for mass in face.masses[2:])
    q = regulated_root(let, face, 2, 3, root_of(let, face, 2, 3).q)
    l0, l1 = between(let, y02, y03), between(let, y12, y13)
    total = (l0.fall - l1.fall) * (y03.whole_log + y13.log - m3.whole_log - L) + odd_psi(let, l0, l1)
    first, second = between(let, m2, q), between(let, q, m3)
    total += sum(psi(let, factor, l0) - psi(let, factor, l1) for factor in (first, second))
    # If the edge 03 or 12 is collinear too, it has a dilogarithm of its own. That vanishes with Y_23.
    zeta2, mirrored = Constant(Symbol("zeta2"), y02.log), (first.fall - l1.fall) ** 2 / 2 - psi(let, first, l1)
    for root, term in ((y03, psi(let, second, l0)), (y12, mirrored)):
        total += where_collinear(let, root) * (term + zeta2)
    total += odd_psi(let, between(let, y12, y02), CONSTANT) - odd_psi(let, between(let, y13, y03), CONSTANT)
    return laurent_terms(let, total), y[0, 2] * y[1, 3] - y[0, 3] * y[1, 2]


def soft_box(let: Let, face: Face) -> Factored:
    """Vertex 0 is massless, and its legs to the massive vertices 1 and 3 are on shell.

    The integral over x_0 leaves 1 / Q on the triangle 123, in the chart x_2 = 1 and cut off where Q = (2 Y_02)^2 /
    delta. There Q = K + h g, and Stokes' theorem leaves the edges 21 and 23 and the arc of the cut.
    """
    _, m1, m2, m3 = face.masses
    y02, y12, y23 = (let("y", twice_y(face, *pair)) for pair in ((0, 2), (1, 2), (2, 3)))
    arc = root_of(let, face, 1, 3)
    q, inverse = plain(let, arc.q), let("inverse", 1 / arc.root)
    start = let("start", (q.value * y12 - m1 * y23) * inverse)
    level = let("level", m2 - start * (q.value * y23 - m3 * y12) * inverse / q.value)
    is_start_exact = Both(IsAbsent(y12), IsAbsent(y23))
    h2, mass, masses = regulated(let, start), regulated(let, m2), {1: plain(let, m1), 3: plain(let, m3)}
    turn = q.log - masses[1].log
    total = (2 * LogBelow(y02) - L) * (q.log - masses[1].log / 2 - masses[3].log / 2)
    for k, end, sign in ((1, masses[1], 1), (3, q, -1)):
        pole = between(let, h2, end, any_phase=True)
        root = regulated_root(let, face, 2, k, root_of(let, face, 2, k).q)
        dilogs = psi(let, between(let, mass, root), pole) + psi(let, between(let, root, masses[k]), pole)
        total += sign * (dilogs - (pole.fall + masses[k].log / 2) ** 2)
        turn -= sign * pole.line.fall
    turns = let("turns", Turns(turn))
    total -= let("winding", Select(IsZero(turns), 0, Spoiled(IsLost(level), turns * LogBelow(level))))
    *poles, finite = laurent_terms(let, total)
    return [*poles, Select(is_start_exact, finite, Spoiled(IsLost(start), finite))], arc.root * y02


def extrapolated(let: Let, logs: Sequence[Expr], values: Sequence[Expr]) -> list[Expr]:
    """The Laurent terms of any box whose Cayley determinant is not zero, from its values at three tiny delta."""
    slopes = [let("slope", (values[i + 1] - values[i]) / (logs[i + 1] - logs[i])) for i in range(2)]
    bend = let("bend", (slopes[1] - slopes[0]) / (logs[2] - logs[0]))
    return laurent_terms(let, sympy.Add(values[0], (L - logs[0]) * (slopes[0] + bend * (L - logs[1]))))
