"""Points aimed at each rung of the ladder, held against long numbers."""

from math import sqrt
from random import Random

import numpy as np
import pytest

import oneloopgen as olg
from tests.accuracy import sweep
from tests.accuracy.kinematics import WIDTHS, call, table
from tests.reference.points import invariants, masses, point, sign, spread


def real_triangle(rng):
    """Each edge is spacelike, or lies below, between or above its two thresholds, or next to one."""
    while True:
        m = masses(rng, 3)
        s = []
        for i, j in ((0, 1), (1, 2), (0, 2)):
            low, high = (sqrt(m[i]) - sqrt(m[j])) ** 2, (sqrt(m[i]) + sqrt(m[j])) ** 2
            near = rng.choice((low, high)) * (1 + sign(rng) * spread(rng, 1e-9, 1e-2))
            regions = [-spread(rng, 1, 1e7), rng.uniform(0, low), rng.uniform(low, high), spread(rng, high, 1e7)]
            s.append(rng.choice([*regions, near]))
        if (s[0] - s[1] - s[2]) ** 2 > 4 * s[1] * s[2]:
            return point(rng, s, m, 0)


def real_bubble(rng):
    triangle = real_triangle(rng)
    return point(rng, triangle["invariants"][:1], triangle["masses"][:2], rng.randrange(3))


def parallel_momenta(rng):
    """The Gram determinant runs through the reach of the short descent, the long one and two doubles."""
    q1, q2, side = rng.uniform(10, 400), rng.uniform(-400, 400), sign(rng)
    s = [side * q1**2, side * (q2 - q1) ** 2 * (1 + sign(rng) * spread(rng, 1e-8, 1e-1)), side * q2**2]
    return point(rng, s, masses(rng, 3, rng.random() < 0.5), rng.randrange(7))


def nearly_flat(rng):
    """The change of F along an edge runs through the reach of both Gauss rules."""
    m, change = masses(rng, 3, rng.random() < 0.3), spread(rng, 1e-5, 0.3)
    m[1] = m[0] * (1 + sign(rng) * change)
    return point(rng, [s * change / 100 for s in invariants(rng, 3)], m, rng.randrange(7))


def heavy_legs_on_shell(rng):
    """Two light lines and a tiny momentum transfer, which need three doubles."""
    heavy = spread(rng, 1e4, 1e7)
    return point(rng, [heavy, spread(rng, 1e-6, 1e-4), heavy], [heavy, spread(rng, 1e-6, 1e-3), spread(rng, 1, 50)], 3)


REGIONS = {real_triangle: 150, real_bubble: 150, parallel_momenta: 60, nearly_flat: 60, heavy_legs_on_shell: 12}


def assert_estimates_hold(case):
    exact = sweep.exact_terms(case)
    for order in (0, 1):
        result = call(case, order=order)
        assert result.error <= 1e-10
        assert sweep.error_of(case, result, exact) <= max(result.error, sweep.RESOLUTION), case


@pytest.mark.parametrize("region", REGIONS)
def test_the_estimate_covers_the_error(region):
    rng = Random(region.__name__)
    for _ in range(REGIONS[region]):
        assert_estimates_hold(region(rng))


@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize(("rank", "order"), [(0, 0), (0, 1), (2, 0), (3, 1)])
def test_a_batch_gives_the_bits_of_single_calls(width, rank, order):
    rng = Random(width)
    cases = [region(rng) for region in REGIONS if region is not real_bubble for _ in range(40)]
    rows = [case["invariants"] + case["masses"] for case in cases]
    for function, places in ((olg.C, range(6)), (olg.B, (0, 3, 4))):
        options = {"rank": rank, "order": order, "width": width}
        together = function(*(np.array([row[i] for row in rows]) for i in places), **options)
        alone = [function(*(row[i] for i in places), **options) for row in rows]
        assert table(together).tobytes() == np.stack([table(result) for result in alone], axis=-1).tobytes()
        assert together.error.tolist() == [result.error for result in alone]


@pytest.mark.parametrize("order", [0, 1])
def test_logarithms_without_digits_are_noticed_at_a_loose_tolerance(order):
    s, m = [35.99999999999998, -3.249778101185443e-14, 36.00000000000004], [1.0, 25.000000000000057, 25.0]
    case = {"invariants": s, "masses": m, "rank": 0, "powers": [1, 1, 1], "mu2": 1.0}
    assert sweep.error_of(case, call(case, order=order, rtol=1e-2), sweep.exact_terms(case)) < 1e-2


@pytest.mark.parametrize("tiny", [-3.926012152381702e-17, 3e-17, 1e-20])
@pytest.mark.parametrize("turn", range(3))
def test_a_pole_that_rounds_onto_a_massless_vertex(tiny, turn):
    s, m = (values[turn:] + values[:turn] for values in ([1.0, tiny, 0.0], [1.0, 0.0, 0.0]))
    assert_estimates_hold({"invariants": s, "masses": m, "rank": 0, "powers": [1, 1, 1], "mu2": 1.0})


def test_a_pole_that_passes_an_edge_within_rounding():
    """The values are the oracle's, which takes half a minute here."""
    result = olg.C(1, 4, 2.0**-72, 0, 1, -(2.0**-72) * 1j, order=1)
    assert result["0"] == pytest.approx(445.83363134815016 - 66.51294423707483j, rel=1e-10)
    assert result["0", 1] == pytest.approx(22272.389034427804 - 2322.762646779002j, rel=1e-10)


@pytest.mark.parametrize("turn", range(3))
@pytest.mark.parametrize("light", [1e-17, 3e-17, 1e-16, 1e-15])
def test_a_cut_within_rounding_of_an_edge(light, turn):
    for transfer in (-1e-18, 1e-19):
        s, m = (values[turn:] + values[:turn] for values in ([1.0, transfer, 1.0], [0.0, light, 1.01 * light]))
        assert_estimates_hold({"invariants": s, "masses": m, "rank": 2, "powers": [1, 1, 1], "mu2": 1.0})


def test_a_kallen_function_that_rounds_to_zero():
    s, m = [23217.602974767426], [23217.602975931426, 6.633350313819353e-13]
    assert_estimates_hold({"invariants": s, "masses": m, "rank": 2, "powers": [1, 1], "mu2": 1.0})


@pytest.mark.parametrize("p", [1e-7, -1e-4, 1e-2, 0.3])
def test_a_bubble_keeps_twelve_digits_at_small_momentum(p):
    case = {"invariants": [p], "masses": [1.0, 2.0], "rank": 2, "powers": [1, 1], "mu2": 1.0}
    assert sweep.error_of(case, call(case, order=0), sweep.exact_terms(case)) < 1e-12


@pytest.mark.parametrize(
    ("s", "m", "powers"),
    [
        ([-0.0011627649010619598, 0.0501348998646609, 0], [14546.003936827601, 14544.525850390975, 6581.4], [3, 3, 2]),
        ([7.384161601025003e-07, 0, 0], [10916.33672315462, 9024.566977897048, 10907.838346734392], [3, 3, 2]),
        (
            [1.4083928009966702, -0.3062161916488975, 0.3172514934707458],
            [3036.1532337769945, 498.43805938565333, 3006.121375220762],
            [2, 3, 1],
        ),
    ],
)
def test_high_powers_at_small_momenta(s, m, powers):
    assert_estimates_hold({"invariants": s, "masses": m, "rank": 3, "powers": powers, "mu2": 1.0})
