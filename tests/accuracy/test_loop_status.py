"""The status of a loop with five legs or more is a fact about the loop, in whatever order it is given."""

from random import Random

import numpy as np
import pytest

import oneloopgen as olg
from tests.accuracy.loops import METRIC, Loop

pytestmark = pytest.mark.filterwarnings("ignore::oneloopgen.IntegralWarning")

OFFSETS = np.array([[0, 0, 0, 0], [3, 0, 0, 3], [7, 1, 0, -1], [4, -2, 1, 2], [2, 3, -2, 1], [-1, 1, 3, 2],
                    [5, -1, -3, 1], [1, 2, 2, -4]], float)


def orders(loop, count=8):
    rng, legs = Random(1), len(loop.masses)
    return [loop.part(rng.sample(range(legs), legs)) for _ in range(count)]


def pinched(legs, shares):
    """The first propagators all vanish at a mean of their offsets, which solves Landau's equations."""
    offsets, count = OFFSETS[:legs], len(shares)
    masses = np.arange(20.0, 20 + legs)
    masses[:count] = (offsets[:count] - np.array(shares) / 8 @ offsets[:count]) ** 2 @ METRIC
    return Loop(offsets, masses)


@pytest.mark.parametrize("steps", [
    [(0, 0), (-2, 1), (0, 1), (4, 1), (2, 1)],
    [(0, 0), (-1, 0), (-6, 0), (0, -1), (-3, 0), (-5, -1), (-6, -1), (-3, -1)],
    [(0, 0), (2, 1), (5, 1), (-1, 1), (1, 0), (0, 0), (4, 0), (1, 1)],
])
def test_a_collinear_loop_is_not_singular_where_only_its_parts_are(steps):
    """Its partial fractions raise a power on a threshold. Only a root is left of that, so a width changes little."""
    offsets = np.array(steps) @ [[1, 0, 0, 1], [2, 0, 0, 0]]
    loop = Loop(offsets, np.ones(len(steps)))
    near = Loop(offsets, loop.masses - 1e-20j).components(0).array(0)
    for t in (turned.components(0) for turned in orders(loop)):
        assert t.status == olg.Status.OK
        assert t.array(0) == pytest.approx(near, rel=1e-6)


@pytest.mark.parametrize("legs", [5, 6, 8])
@pytest.mark.parametrize(("shares", "is_singular"), [
    ((3, 5), False), ((1, 3, 4), True), ((1, 2, 2, 3), True), ((1, 1, 1, 2, 3), True), ((-1, 1, 3, 2, 3), False),
])
def test_a_pinch_of_three_propagators_or_more_is_singular(legs, shares, is_singular):
    for rank, turned in enumerate(orders(pinched(legs, shares), 2 if legs == 8 else 3)):
        assert turned.components(rank, rtol=1e-6).status == olg.Status.SINGULAR * is_singular


def test_a_pinch_counts_where_the_reduction_has_no_use_for_its_faces():
    """Three propagators on one line add up to a constant, so the reduction cancels only those."""
    offsets = np.array([[0, 0, 0, 0], [2, 0, 0, 0], [4, 0, 0, 0], [3, 1, 0, 2], [1, -2, 1, 0], [2, 1, 3, 0]], float)
    masses = (offsets - [1, 0, 0, 0]) ** 2 @ METRIC + [0, 0, 0, 5, 7, 11]
    assert {turned.components(0).status for turned in orders(Loop(offsets, masses))} == {olg.Status.SINGULAR}


def test_a_leg_is_near_its_shell_from_every_origin_or_from_none():
    offsets = OFFSETS[:5] * [4, 1, 1, 1]
    offsets[1], offsets[3] = [1, 0, 0, 0], [-28, 0, 1, 0]
    found = []
    for power in np.arange(-42, -38, 0.25):
        loop = Loop(offsets, np.array([2, 1 + 2**power, 3, 4, 5]))
        (status,) = {loop.part(np.roll(range(5), turn)).components(0).status for turn in range(5)}
        found.append(status)
    assert (found[0], found[-1]) == (olg.Status.NEAR_SHELL, olg.Status.OK)


@pytest.mark.parametrize("shares", [(1, 3, 4), (1, 2, 2, 3), (1, 1, 1, 2, 3)])
@pytest.mark.parametrize("distance", [1e-14, 1e-9])
def test_the_estimate_counts_what_the_move_to_an_event_does_near_a_pinch(shares, distance):
    """E0 takes the same invariants as they are."""
    exact, unit = pinched(5, shares), 1.1
    masses = exact.masses * unit**2 * [1 + distance, 1, 1, 1, 1]
    loop = Loop(exact.offsets * unit, masses, exact.exact_squares.astype(float) * unit**2)
    want = olg.E0(*loop.invariants, *masses)
    for t in (turned.components(0) for turned in orders(loop, 4)):
        assert abs(t.array(0) - want) <= (t.error + 1e-10) * abs(want)
        assert t.error < 1e-12 / distance


@pytest.mark.parametrize(("legs", "scalar"), [(3, olg.C0), (4, olg.D0), (5, olg.E0)])
@pytest.mark.parametrize("has_invariants", [False, True])
def test_the_estimate_counts_the_rounding_of_a_line_that_passes_through_a_threshold(legs, scalar, has_invariants):
    offsets = np.array([[0, 0, 0, 0], [2, 0, 0, 0], [2.7, 0.3, 0.1, 0.9], *OFFSETS[3:5]])[:legs]
    masses = np.array([1, 1 + 2.0**-50, (offsets[2] - [1, 0, 0, 0]) ** 2 @ METRIC, 3, 5])[:legs]
    squares = Loop(offsets, masses).exact_squares
    loop = Loop(offsets, masses, squares.astype(float) if has_invariants else None)
    want = complex(scalar(*(loop if has_invariants else Loop(offsets, masses, squares)).invariants, *masses, digits=20))
    for t in (loop.components(0, rtol=rtol) for rtol in (1e-10, 1e-15)):
        assert abs(t.array(0) - want) <= 2 * t.error * abs(want)
        assert has_invariants or t.status == olg.Status.OK


def test_a_loop_with_huge_masses_is_not_taken_for_zero():
    """At vanishing momenta the vector is the scalar times minus their mean."""
    t = Loop(OFFSETS[:7], np.full(7, 2.0**130)).components(1, mu2=2.0**130)
    assert t.status == olg.Status.OK
    assert t.array(0) == pytest.approx(-(2.0**-650) / 30, rel=1e-10, abs=0)
    assert t.array(1) / t.array(0) == pytest.approx(-OFFSETS[:7].mean(axis=0), rel=1e-10)
