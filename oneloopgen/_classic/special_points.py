"""Moves a point onto a special one that it meets within the rounding of the caller's floats.

The same code serves one point in Fractions and arrays in double-double arithmetic.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations
from typing import Any, NamedTuple

from .._exact import ADJACENT
from .arithmetic import Rounded, select
from .layout import Layout

# Two units in the last place, which covers a component that took a few operations to compute.
ROUNDINGS = 4
# Of two special points whose distances agree to one part in this many, the first is met, in every arithmetic.
TIE = 2**30
# Nearer than this to the boundary, a stationary point belongs to a threshold or to a soft singularity.
INTERIOR = Fraction(1, 10**6)


class Point(NamedTuple):
    """The arguments of A, B or C, and whether each of them breaks its rule."""

    invariants: list[Rounded]
    masses: list[Rounded]
    complex_invariants: list[Any]
    acausal_masses: list[Any]


def meets(a: Rounded, b: Rounded) -> Any:
    difference = a - b
    return difference.size <= difference.slack


def is_acausal(root: Rounded) -> Any:
    """Whether Im root^2 > 0."""
    real, imag = (getattr(part, "high", part) for part in (root.real, root.imag))
    return ((real > 0) & (imag > 0)) | ((real < 0) & (imag < 0))


def without_stray_part(root: Rounded) -> Rounded:
    """(-4) ** 0.5 has a real part that is only rounding, and would make it an invalid mass."""
    for pure in (Rounded(root.real, 0, root.slack), Rounded(0, root.imag, root.slack)):
        root = select(is_acausal(root) & ((root - pure).size <= root.slack), pure, root)
    return root


def is_surer(a: Rounded, b: Rounded) -> Any:
    """Of two masses that meet: the one of a longer type, or else the one with less of a width."""
    narrower = abs(a.real) * abs(a.imag) < abs(b.real) * abs(b.imag)
    return (2 * a.slack < b.slack) | ((a.slack <= 2 * b.slack) & narrower)


def point_of(layout: Layout, values: Sequence[Rounded]) -> Point:
    roots = list(map(without_stray_part, layout.masses(values)))
    acausal = list(map(is_acausal, roots))
    for i, j in combinations(range(layout.legs), 2):
        equal = meets(roots[i], roots[j]) | meets(roots[i], -roots[j])
        surer = select(is_surer(roots[j], roots[i]), roots[j], roots[i])
        roots[i], roots[j] = select(equal, surer, roots[i]), select(equal, surer, roots[j])
    masses, given = [root * root for root in roots], layout.invariants(values)
    invariants = [
        nearest_special(Rounded(s.real, 0, s.slack), roots[i], roots[j], masses[i], masses[j])
        for s, (i, j) in zip(given, ADJACENT[layout.legs], strict=True)
    ]
    return Point(invariants, masses, [abs(s.imag) > s.slack for s in given], acausal)


def nearest_special(invariant: Rounded, a: Rounded, b: Rounded, a_squared: Rounded, b_squared: Rounded) -> Rounded:
    """Light-like, on a mass shell, or on a threshold or pseudo-threshold."""
    targets = [(Rounded(0), True), (a_squared, True), (b_squared, True)]
    for root in (a + b, a - b):
        threshold = root * root
        # Beside a tiny regulator mass the floats cannot tell a threshold from the mass shell, which is what is meant.
        targets.append((threshold, a.size * b.size > invariant.slack + threshold.slack))
    best, least = invariant, float("inf")
    for target, resolved in targets:
        difference = invariant - target
        nearer = difference.size * (TIE + 1) < least * TIE
        closer = resolved & (abs(target.imag) == 0) & (difference.size <= difference.slack) & nearer
        best = select(closer, Rounded(target.real, 0, invariant.slack), best)
        least = select(closer, difference.size, least)
    return best


def on_landau_singularity(point: Point) -> Point:
    """For one triangle in Fractions: makes the Cayley determinant vanish if F* does within the rounding."""
    if len(point.masses) < 3 or any(mass.imag for mass in point.masses):
        return point
    y = [[(a.real + b.real) / Fraction(2) for b in point.masses] for a in point.masses]
    for s, (i, j) in zip(point.invariants, ADJACENT[3], strict=True):
        y[i][j] = y[j][i] = y[i][j] - s.real / Fraction(2)
    cofactors = [
        [y[i - 2][j - 2] * y[i - 1][j - 1] - y[i - 2][j - 1] * y[i - 1][j - 2] for j in range(3)] for i in range(3)
    ]
    cayley, gram = sum(y[0][j] * cofactors[0][j] for j in range(3)), sum(map(sum, cofactors))
    if not gram or not cayley or min(x := [sum(row) / gram for row in cofactors]) < INTERIOR:
        return point
    slack = sum(x[i] * mass.slack for i, mass in enumerate(point.masses))
    slack += sum(x[i] * x[j] * s.slack for s, (i, j) in zip(point.invariants, ADJACENT[3], strict=True))
    vertex = max(range(3), key=lambda i: abs(cofactors[i][i] * y[i][i]))
    if abs(cayley / gram) > slack or not cofactors[vertex][vertex] * y[vertex][vertex]:
        return point
    # The determinant is linear in one diagonal entry of Y, while the others stay as they are.
    step = Rounded(-cayley / cofactors[vertex][vertex])
    return point._replace(
        invariants=[s + step if vertex in pair else s for s, pair in zip(point.invariants, ADJACENT[3], strict=True)],
        masses=[mass + step if i == vertex else mass for i, mass in enumerate(point.masses)],
    )
