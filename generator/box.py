"""The master of a finite box, T(0, -2), in 22 dilogarithms.

The integral of 1 / Q^2, with Q = x.Y.x, is the same in every projective chart. Take a plane a(x) = 0 that touches
the quadric Q = 0 and holds the edge 23. In the chart a = 1, Q is linear towards the point of contact, so Stokes'
theorem leaves the four triangles. On each of them Q = K a^2 + h g for two linear forms h and g, as for the triangle's
own master, and Stokes' theorem leaves the edges:

    T(0, -2) = 1 / (4 sqrt(det Y)) Sum_i (-1)^i Contour integral of (log Q - 2 log a - log K_i) dlog h_i.

log K_i counts only if h_i winds about zero, and is then on the sheet where the integrand vanishes with h_i.
The faces 0 and 1 have the same h, and their shares of the edge 23 cancel.

If Y is real, a and h_i may be real too, and change sign inside the simplex. Each is Y times a point of the quadric.
With that point scaled to be positive, the form inherits the -i0 of Q. A form that is real only within rounding
inherits nothing: the side on which its zero passes an edge must be seen, or the result is lost.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import sympy
from sympy import Expr, Symbol

from .functions import (
    Both,
    Conjugate,
    Constant,
    Dilog,
    Either,
    ExactSum,
    Height,
    Imaginary,
    IsLost,
    IsNegative,
    IsReal,
    IsZero,
    LogBelow,
    Principal,
    RootBelow,
    RoundsToZero,
    SeemsNegative,
    Select,
    Spoiled,
    Turns,
    Unless,
    Width,
)
from .geometry import Face, Minors
from .masters import Ends, Let, centred, edge_kallen, edge_root, factor_logs

ONE, ZERO = sympy.S.One, sympy.S.Zero


@dataclass(frozen=True)
class Line:
    """A linear function on an edge: its values at the two ends, and logarithms of them.

    `fall` is the logarithm of the first over the second, continued along the edge.
    """

    ends: Ends
    logs: Ends
    fall: Expr


def dilogarithm(line: Line, pole: Line, zero: Expr, infinite: Expr) -> Expr:
    """Psi_1 of the cross ratio w of two lines' zeros and the edge's ends. The conditions say if w is 0 or infinite.

    In the chart where the edge runs to infinity, the integral of log(line) dlog(pole) is this, less
    pole.fall (line.logs[1] + pole.fall / 2), plus a divergent part that does not depend on the pole.
    """
    gap = line.ends[1] * pole.ends[0] - line.ends[0] * pole.ends[1]
    rest = LogBelow(gap) - line.logs[1] - pole.logs[0]
    return Dilog(line.fall - pole.fall, rest, zero, Unless(RoundsToZero(gap), Either(zero, infinite)), infinite)


def pole_on(let: Let, ends: Ends, logs: Ends) -> Line:
    """A form of any phase. If it is real, it is taken less i0."""
    fall = let("fall", logs[0] - logs[1])
    return Line(ends, logs, let("fall", Select(Both(*map(IsReal, ends)), fall, Principal(fall))))


def factors_on(let: Let, s: Expr, masses: Ends, logs: Ends) -> tuple[list[Line], Expr]:
    """The two factors of `masters.factorise`, and the logarithm of Q at the end of the edge."""
    (m0, m1), found = masses, edge_root(let, s, masses)
    log_norm = let("log_norm", LogBelow(Select(found.soft, m0 + m1, found.q)))
    first, second = factor_logs(masses, logs, log_norm)
    ends = [m0, Select(found.soft, m1, found.q)], [Select(found.soft, m0, found.q), m1]
    lines = [Line(ends[0], first, first[0] - first[1]), Line(ends[1], [log + log_norm for log in second], -second[1])]
    return lines, lines[1].logs[1]


def half_turn(like: Expr) -> Expr:
    return Imaginary(Constant(Symbol("pi"), like))


def is_opposed(a: Expr, b: Expr) -> Expr:
    return SeemsNegative(a * Conjugate(b))


def twice_y(face: Face, i: int, j: int) -> Expr:
    return ExactSum(face.masses[min(i, j)], face.masses[max(i, j)], -face.invariant(i, j))


@dataclass(frozen=True)
class Forms:
    """a = x_0 + t x_1, each h_i at the four vertices, and sqrt(det Y). The point of contact is v / det Y.

    `log_t` is continued along the edge 01. `lost` says that this choice of the edges 01 and 23 is degenerate.
    """

    t: Expr
    log_t: Expr
    h: Sequence[Sequence[Expr]]
    y: Sequence[Sequence[Expr]]
    det: Expr
    v: Sequence[Expr]
    root: Expr
    lost: Expr


def forms(let: Let, face: Face) -> Forms:
    m, vertices = face.masses, tuple(face.vertices)
    y = [[m[i] if i == j else let("y", twice_y(face, i, j) / 2) for j in vertices] for i in vertices]
    minors = Minors(let, y)
    det, adjugate = minors.minor(vertices, vertices), minors.adjugate
    # Q vanishes at w = (0, 0, 1, u). The signs of both roots are those that do not cancel.
    r = let("r", RootBelow(edge_kallen(let, face.invariant(2, 3), m[2], m[3]), y[2][3]) / 2)
    r = let("r", Select(is_opposed(r, y[2][3]), -r, r))
    u = let("u", -m[2] / (y[2][3] + r))
    root = let("root", RootBelow(det, det))
    root = let("root", Select(is_opposed(r * root, adjugate(0, 1)), -root, root))
    t = let("t", -(r * root + adjugate(0, 1)) / adjugate(1, 1))
    v = [let("v", t * r * root), let("v", -r * root), *(let("v", adjugate(0, i) + t * adjugate(1, i)) for i in (2, 3))]
    log_t, inherits = let("log_t", LogBelow(t)), Both(IsReal(t), IsZero(sum(map(Width, m))))
    log_t = let("log_t", Select(inherits, Select(IsNegative(v[0] / det), Conjugate(log_t), log_t), Principal(log_t)))

    # If vertex 2 is massless, it is w. Then h is the same on the three faces that meet there, and its zero drops out.
    massless = IsZero(m[2])
    b = [*(let("b", y[i][2] + u * y[i][3]) for i in (0, 1)), let("b", Select(massless, 1, -r * u)), r]
    a, w = [ONE, t, ZERO, ZERO], [ZERO, ZERO, ONE, u]
    h = [b, b]
    for i in (2, 3):
        sign = let("sign", Select(IsNegative(v[0] * w[i]), 1, -1))
        plain = [(let("v", v[i] * sign) * b[k] - let("w", det * w[i] * sign) * a[k]) for k in vertices]
        h.append([let(f"h_{i}", Select(massless, b[k], x) if i == 3 else x) for k, x in enumerate(plain)])
    lost = IsLost(t)
    for value in (*b, *(h[i][k] for i in (2, 3) for k in vertices if k != i)):
        lost = Either(lost, IsLost(value))
    return Forms(t, log_t, h, y, det, v, root, let("lost", lost))


def edge_share(let: Let, s: Expr, masses: Line, poles: Sequence[Line], a: Line | Expr) -> Expr:
    """The integral of (log Q - 2 log a) dlog(poles[0] / poles[1]) along an edge.

    `a` is a line on the edge 01. Along the others it is constant in the chart, and this is its logarithm.
    """
    factors, log_end = factors_on(let, s, masses.ends, masses.logs)

    def share(pole: Line) -> Expr:
        total = sum(dilogarithm(line, pole, *map(IsZero, line.ends)) for line in factors)
        if isinstance(a, Line):
            never = IsZero(a.ends[1])
            return total - 2 * dilogarithm(a, pole, never, never) + pole.fall * (2 * a.logs[1] - log_end)
        return total + pole.fall * (2 * a - log_end - pole.fall)

    return let("share", share(poles[0])) - let("share", share(poles[1]))


def level_of(let: Let, y: Sequence[Sequence[Expr]], det: Expr, v: Expr) -> Expr:
    """K_i, from Y on the face i and from v_i."""
    return let("level", -Minors(let, y).minor((0, 1, 2), (0, 1, 2)) * det / v**2)


def winding(let: Let, turns: Expr, level: Expr, log_a: Expr) -> Expr:
    """The integral of log K dlog h round a face, from log a at the zero of h. There Q = K a^2 is below the real axis.

    On the faces 0 and 1, a has the same phase everywhere.
    """
    log = let("log_level", LogBelow(level))
    return Select(IsZero(turns), 0, Spoiled(IsLost(level), turns * (log - Turns(log + 2 * log_a + half_turn(log) / 2))))


def log_a_at_zero(let: Let, h: Sequence[Expr], t: Expr, log_t: Expr) -> Expr:
    """On the faces 2 and 3, but for a real term. `h` is at the vertices 0 and 1, and at the apex."""
    weights = [let("weight", Height(end * Conjugate(h[2]))) for end in (h[1], h[0])]
    return centred(let, "log_a", [ZERO, log_t], LogBelow(weights[0] + weights[1] * t))


def contour(face: Sequence[int]) -> dict[tuple[int, int], int]:
    """The edges round a triangle, each with its direction."""
    first, second, third = face
    return {(first, second): 1, (second, third): 1, (first, third): -1}


# The edges between the edges 01 and 23. The side (p, q) is on the face 1 - p, where h is h_0, and on the face 5 - q.
SIDES = [(p, q) for p in (0, 1) for q in (2, 3)]


def total_of(base: Expr, sides: Sequence[Expr], windings: Sequence[Expr]) -> Expr:
    """From the shares of the edge 01 with h_2 / h_3, and of each side with h_0 over its other h."""
    signs = [(-1) ** (1 - p) * contour((p, 2, 3))[p, q] for p, q in SIDES]
    shares = (sign * share for sign, share in zip(signs, sides, strict=True))
    return sympy.Add(base, *shares, *(-((-1) ** i) * winding for i, winding in enumerate(windings)))


def turns_of(face: int, falls: dict[tuple[int, int], Expr]) -> Expr:
    """The change of log h round a face, from its falls along the edges."""
    directions = contour([k for k in range(4) if k != face])
    return Turns(-sum(direction * falls[pair] for pair, direction in directions.items()))


def suitability(face: Face) -> tuple[Expr, Expr]:
    """Two terms whose difference is an edge's lambda. The less they cancel, the better it serves as the edge 23."""
    return (sum(face.masses) - face.invariant(0, 1)) ** 2, 4 * face.masses[0] * face.masses[1]
