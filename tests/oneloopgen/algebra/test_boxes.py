"""D with symbols, against the compiled library."""

import pytest
import sympy
from sympy import I

import oneloopgen as olg
from tests.oneloopgen.algebra.agreement import assert_agrees, formula_of

s, t, p2, p3, p4 = sympy.symbols("s t p2 p3 p4", real=True)
a, b, c, d = sympy.symbols("a b c d")
REGIONS = [(-5, -3, -1, -2, -7), (5, -3, 1, 2, 7), (-5, -3, 11, -2, 7), (5, 3, -1, 2, -7)]
MASSLESS = {
    "no mass": (0, 0, 0, 0, s, t),
    "one mass": (0, p2, 0, 0, s, t),
    "two opposite": (p2, 0, p4, 0, s, t),
    "two adjacent": (0, p3, p4, 0, s, t),
    "three masses": (p2, p3, 0, p4, s, t),
    "a light-like channel": (p2, p3, p4, s, 0, t),
}


@pytest.mark.parametrize("invariants", MASSLESS.values(), ids=MASSLESS)
def test_divergent_boxes_with_massless_lines_are_closed(invariants):
    arguments = (*invariants, 0, 0, 0, 0)
    for region in REGIONS:
        assert_agrees(arguments, dict(zip((s, t, p2, p3, p4), region, strict=True)), mu2=3, norm="one")
    assert not formula_of(arguments, False, mu2=3, norm="one")["0"].has(olg.HeldIntegral)


@pytest.mark.parametrize("masses", [(a, b, c, d), (a, b, a, b), (a, 0, a, 0), (a, a, a, a)], ids=str)
def test_boxes_at_zero_momenta_are_closed(masses):
    assert_agrees((0,) * 6 + masses, {a: 2, b: 3, c: 5 - I, d: 7}, ["0", "00", "13"], rank=2)
    assert not formula_of((0,) * 6 + masses, False, rank=2)["00"].has(olg.HeldIntegral)


@pytest.mark.parametrize(
    ("arguments", "options"),
    [
        ((0, 0, 0, 0, s, t, 0, 0, 0, 0), {"rank": 2, "powers": (2, 1, 1, 1)}),
        ((0, 0, 0, 0, s, t, a, a, a, a), {"rank": 4}),
        ((a, a, a, a, s, t, 0, a, 0, a), {"rank": 2}),
        ((0, 0, 0, 0, s, 0, a, a, a, b), {"rank": 2}),
        ((s, s, s, 9 * s, 4 * s, 4 * s, a, b, a, 1), {"rank": 1}),
        ((1, p2, p3, p4, s, t, a, b, c, d), {"rank": 1}),
    ],
    ids=["raised power", "light by light", "Bhabha", "forward", "collinear momenta", "general"],
)
def test_the_reduction(arguments, options):
    point = {s: 30, t: -3, p2: -1, p3: 2, p4: 5, a: 2, b: 3, c: 5 - I, d: 7}
    assert_agrees(arguments, point, ["0", formula_of(arguments, False, **options).names[-2]], **options)


def test_the_finite_scalar_box_stays_held_and_follows_to_special_points():
    arguments = (0, 0, 0, 0, s, t, a, a, a, a)
    box = olg.D0(*arguments, evaluate=False)
    assert olg.D0(*arguments) == box == box.doit()
    assert olg.D(*arguments, rank=1)["1"].atoms(olg.HeldIntegral) == {box}
    assert olg.D(*arguments, rank=1)["1"].subs({s: 0, t: 0}) == -1 / (24 * a**2)
