"""Boxes: every order of the propagators, the points that no formula suits, and identities that need no reference."""

from itertools import permutations
from pathlib import Path

import numpy as np
import pytest

import oneloopgen as olg
from tests.accuracy.kinematics import (
    WIDTHS,
    assert_sum_vanishes,
    call,
    family_points,
    oracle_case,
    reordered,
    series,
    table,
    times_eps,
)
from tests.reference import boxes, check

CASES = Path(check.__file__).parent / "cases"
ORDERS = list(permutations(range(4)))


def as_point(case):
    return case | {"masses": [complex(*mass) for mass in case["masses"]]}


def worst_in_any_order(case, rank, **options):
    """Of the coefficients that do not depend on the order."""
    names = ["0", "00", "0000"][: rank // 2 + 1]
    results = (call(reordered(as_point(case), order), rank=rank, **options) for order in ORDERS)
    return max(check.error_of(case, {name: list(series(result, name)) for name in names}) for result in results)


@pytest.mark.parametrize("family", ["box_infrared", "box_unphysical", "box_zeros", "box_reported"])
@pytest.mark.parametrize("rank", [0, 2])
def test_every_order_of_the_propagators(family, rank):
    assert max(worst_in_any_order(case, rank) for case in check.load(CASES / f"{family}.jsonl")) <= 1e-10


@pytest.mark.parametrize(
    ("invariants", "masses", "is_singular"),
    [
        ([3, 3, -5, 7, 3, -2], [1, 1, 1, 2], True),  # a triangle on its anomalous threshold leaves a pole
        ([4] * 6, [1] * 4, False),  # every edge on its threshold, so that none can serve as the edge 23
        ([2.75] * 6, [1] * 4, False),  # the whole quadric inside the simplex
        ([3, 3, 3, 3, 2, 2], [1] * 4, True),  # the leading Landau singularity
        ([0, 4, 6, -2, -2, -12], [0] * 4, False),  # Cayley = 0 beside a collinear edge
        ([0, -4, 5, -2, 2, 4], [0] * 4, True),  # the same with a pinch: double parton scattering
        ([1, 1, 4, 4, -3, 9], [0, 1, 0, 4], True),  # Coulomb
    ],
)
def test_degenerate_points_against_the_oracle(invariants, masses, is_singular):
    case = oracle_case(list(map(float, invariants)), list(map(complex, masses)), 2, [1] * 4)
    assert check.single(case) <= 1e-10
    assert worst_in_any_order(case, 0) <= 1e-10
    assert call(as_point(case)).status == call(as_point(case), rank=0).status == is_singular * olg.Status.SINGULAR


def test_a_side_that_rounding_hides():
    """Tiny widths are all that is left of two Y_ij. The oracle confirms the value, but takes half a minute."""
    invariants, masses = [2, -25.136525349001253, 4, 1, 8, 1], [1 - 4.714643189686617e-18j, 1, -4, 0]
    point = {"invariants": invariants, "masses": masses, "rank": 0, "powers": [1] * 4, "mu2": 1}
    found = [call(reordered(point, order))["0"] for order in ORDERS]
    assert found == pytest.approx([-7.973195354760541+0.1236230472450486j] * 24, rel=1e-10)


@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize("rtol", [1e-3, 1e-6, 1e-10])
def test_light_masses_stay_on_their_sheet(rtol, width):
    cases = check.load(CASES / "box_wrong_sheet.jsonl")
    assert max(worst_in_any_order(case, 0, rtol=rtol, width=width) for case in cases) <= rtol


@pytest.mark.parametrize(
    ("arguments", "value"),
    [
        ((0, 1, 0, -3, 0, 1, 4, 1e-100, 1, 1), 28.6185412564046),
        ((0, -3, 2e-36, 4, 2e-36, 2e-36, 1e-36, 1e-36, 1e-36, 1e-36), -1179.58846249749 + 43.9779385236967j),
        ((0, -3, 2e-100, 4, 2e-100, 2e-100, 1e-100, 1e-100, 1e-100, 1e-100), -8931.90688419717 + 121.138305589462j),
    ],
)
@pytest.mark.parametrize("digits", [None, 11])
def test_a_tiny_mass_is_not_zero(arguments, value, digits):
    result = olg.D(*arguments, digits=digits)
    assert list(series(result, "0")) == [0, 0, pytest.approx(value, rel=1e-10)]
    assert result.status == olg.Status.OK


@pytest.mark.parametrize("tiny", [1, -1j, 1 - 1j])
def test_a_tiny_mass_or_width_enters_through_its_logarithm(tiny):
    values = [olg.D0(0, 1, 0, -3, 0, 1, 4, tiny * size, 1, 1) for size in (1e-100, 1e-200, 1e-300)]
    assert values[2] - values[1] == pytest.approx(values[1] - values[0], rel=1e-9)
    assert abs(values[1] - values[0]) > 1


def test_an_exact_singularity_is_found_at_a_loose_tolerance():
    """In doubles, the Cayley determinant of one triangle is noise. Its logarithm must not pass for a number."""
    invariants = [-0.767854559547132, 2.901688059650354, 0.10483717645237078, -0.7639004864116856, 3.508019201452676,
                  -1.340664923659368]
    masses = [1.030023951424775, 2.67545984452208e-09, 0.7001137591011977, -0.8625421826782989]
    point = {"invariants": invariants, "masses": masses, "rank": 0, "powers": [1] * 4, "mu2": 1}
    for order in ORDERS:
        result = call(reordered(point, order), rtol=1e-4)
        assert (result["0"], result.status) == (pytest.approx(-13.150588 + 12.889960j, rel=1e-4), olg.Status.SINGULAR)


@pytest.fixture(scope="module")
def wild():
    """Zero, equal, negative and very wide arguments in every region."""
    rng, count = np.random.default_rng(4), 4000

    def column():
        values = rng.choice([-1, 1, 1], count) * 10 ** rng.uniform(-1, 1, count)
        return np.where(rng.random(count) < 0.15, rng.choice([0.0, 0.0, 1.0, 4.0], count), values)

    widths = [rng.choice([0, 0, 0, 0, 1e-14, 1e-3, 1], count) * rng.uniform(0, 3, count) for _ in range(4)]
    masses = [mass - 1j * width * np.abs(mass) for mass, width in zip((column() for _ in widths), widths, strict=True)]
    return {"invariants": [column() for _ in range(6)], "masses": masses, "rank": 0, "powers": [1] * 4, "mu2": 1.0}


def test_the_scalar_does_not_depend_on_the_order(wild):
    first = series(call(wild), "0")
    for order in ORDERS[1::2]:
        assert_sum_vanishes(first, -series(call(reordered(wild, order)), "0"))


def test_cancelling_a_propagator_and_contracting_with_the_metric(wild):
    (s01, s12, s23, s03, s02, s13), (m0, m1, m2, m3) = wild["invariants"], wild["masses"]
    d = call(wild, rank=2)
    without_0, without_1 = (series(olg.C(a, s23, b, m, m2, m3), "0") for a, b, m in ((s12, s13, m1), (s02, s03, m0)))
    z = {"11": s01, "22": s02, "33": s03, "12": s01 + s02 - s12, "13": s01 + s03 - s13, "23": s02 + s03 - s23}
    products = [2 * s01 * series(d, "1"), z["12"] * series(d, "2"), z["13"] * series(d, "3")]
    assert_sum_vanishes(*products, (s01 - m1 + m0) * series(d, "0"), -without_1, without_0, rtol=1e-8)
    trace = [4 * series(d, "00"), -2 * times_eps(series(d, "00")), *(x * series(d, name) for name, x in z.items())]
    assert_sum_vanishes(*trace, -m0 * series(d, "0"), -without_0, rtol=1e-8)


@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize("rank", [0, 4])
def test_a_box_has_the_same_bits_alone_and_in_any_batch(width, rank):
    points = [point for family in boxes.FAMILIES for point in family_points(family, 6)]
    rows = [point["invariants"] + point["masses"] for point in points]
    shuffle = np.random.default_rng(0).permutation(len(rows))
    columns = [np.array(column) for column in zip(*rows, strict=True)]
    together = olg.D(*columns, rank=rank, width=width)
    shuffled = olg.D(*(column[shuffle] for column in columns), rank=rank, width=width, threads=2)
    alone = [olg.D(*row, rank=rank, width=width) for row in rows]
    assert table(together)[..., shuffle].tobytes() == table(shuffled).tobytes()
    assert table(together).tobytes() == np.stack([table(result) for result in alone], axis=-1).tobytes()
    assert together.error.tolist() == [result.error for result in alone]


def test_rank_twenty_cancels_a_propagator():
    s01, s12, s23, s03, s02, s13, *masses = 1, -2, 3, 5, 30, -7, 1, 2 - 0.5j, 3, 0
    d, rest = olg.D(s01, s12, s23, s03, s02, s13, *masses, rank=20), "2" * 18
    z = {"11": s01, "22": s02, "33": s03, "12": s01 + s02 - s12, "13": s01 + s03 - s13, "23": s02 + s03 - s23}
    trace = [(4 + 2 * 18) * d["00" + rest], *(x * d["".join(sorted(name + rest))] for name, x in z.items())]
    without_0 = olg.C(s12, s23, s13, *masses[1:], rank=18)["1" * 18]
    assert sum(trace) - masses[0] * d[rest] == pytest.approx(without_0, rel=1e-7)


def test_rank_and_powers_together_have_a_limit():
    with pytest.raises(ValueError, match="add up to 28"):
        olg.D(1, 2, 3, 4, 30, -7, 1, 2, 3, 4, rank=10, powers=(6, 6, 6, 6))
