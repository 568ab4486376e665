"""Points aimed at the raised recipes, the sums over nodes and the many doubles, held against long numbers."""

from random import Random

import numpy as np
import pytest

import oneloopgen as olg
from tests.accuracy import sweep
from tests.accuracy.kinematics import FAMILIES, WIDTHS, call, table
from tests.reference import boxes, check
from tests.reference.points import pairs_of, spread


def any_point(rng, legs):
    while len((point := FAMILIES[rng.choice(sorted(FAMILIES))](rng))["masses"]) != legs:
        pass
    return point | {"powers": [1] * legs, "rank": rng.randrange(7)}


def with_twins(rng, legs):
    """Any point, with one line moved next to another, or onto it."""
    point, gap = any_point(rng, legs), spread(rng, 1e-17, 0.05)
    s, m = dict(zip(map(frozenset, pairs_of(legs)), point["invariants"], strict=True)), point["masses"]

    def nudge():
        return gap * rng.uniform(-1, 1) * rng.choice((0, 1, 1))

    a, b, *others = rng.sample(range(legs), legs)
    m[b], s[frozenset((a, b))] = m[a] * (1 + nudge()), abs(m[a]) * nudge()
    for other in others:
        s[frozenset((b, other))] = s[frozenset((a, other))] * (1 + nudge())
    return point | {"invariants": list(s.values())}


def with_one_power_raised(rng, legs):
    point = any_point(rng, legs)
    point["powers"][rng.randrange(legs)] = 2
    return point


def with_small_gram(rng, _legs):
    return rng.choice((boxes.box_small_gram, boxes.box_small_momenta))(rng) | {"rank": rng.randrange(2, 7)}


def near_the_vacuum(rng, _legs):
    """Masses from equal to far apart, one of which may be zero, and momenta up to the end of the series' reach."""
    masses = [spread(rng, 1e-3, 1e3)]
    masses += [masses[0] * (1 + rng.choice((0, 1, 1)) * spread(rng, 1e-16, 1e12)) for _ in range(3)]
    masses[rng.randrange(4)] *= rng.choice((0, 1, 1))
    size = spread(rng, 1e-6, 0.3)
    s = [rng.uniform(-size, size) * (masses[i] + masses[j]) * rng.choice((0, 1, 1)) for i, j in pairs_of(4)]
    return boxes.box(rng, s, masses, rng.randrange(6))


def in_a_plane(rng, _legs):
    """Gram's determinant is tiny. Half of these points are also near a threshold, and half have a massless line."""
    s = boxes.of_vectors(boxes.vectors(rng) * [1, 1, spread(rng, 1e-9, 1e-2), 0])
    masses = [spread(rng, 1e-6, 1e5) * rng.choice((1, 1, 1 - 1e-3j)) for _ in range(4)]
    masses[2] *= rng.choice((0, 1))
    if rng.random() < 0.5 and s[0] > abs(masses[0]):
        masses[1] = (s[0] ** 0.5 - abs(masses[0]) ** 0.5) ** 2 * (1 + rng.choice((-1, 1)) * spread(rng, 1e-12, 0.1))
    return boxes.box(rng, s, masses, rng.randrange(1, 7))


KINDS = [(with_twins, 3), *((kind, 4) for kind in (with_twins, with_small_gram, near_the_vacuum, in_a_plane))]
KINDS += [(with_one_power_raised, legs) for legs in (2, 3, 4)]


def assert_estimates_hold(point):
    exact = sweep.exact_terms(point)
    # A loose tolerance lets each rung show results at the end of its reach.
    for rtol in (1e-13, 1e-10, 1e-7, 1e-4):
        result = call(point, order=0, rtol=rtol)
        assert result.error <= rtol
        assert sweep.error_of(point, result, exact) <= max(result.error, sweep.RESOLUTION), (point, rtol)


@pytest.mark.parametrize(("kind", "legs"), KINDS)
def test_the_estimate_covers_the_error(kind, legs):
    rng = Random(f"{kind.__name__} {legs}")
    for _ in range(80):
        assert_estimates_hold(kind(rng, legs))


@pytest.mark.parametrize(
    ("invariants", "masses"),
    [
        ([9348.5826, 77160.625, 0, 32793.384, 32792.921, 77161.336], [2.304e-05, 323125, 323125, 323125]),
        ([77160.625, 0, 32793.384, 9348.5826, 77161.336, 32792.921], [2.304e-05, 2.304e-05, 2.304e-05, 323125]),
    ],
)
def test_a_soft_gluon_beside_a_pair_at_threshold(invariants, masses):
    """Both the box and its slices have a small Gram determinant."""
    assert_estimates_hold({"invariants": invariants, "masses": masses, "rank": 5, "powers": [1] * 4, "mu2": 1.0})


@pytest.mark.parametrize("side", [-1.5, -0.999, -0.5, 0.001, 0.5])
def test_a_threshold_between_twins(side):
    s = [0, 9 + 1e-3 * side, -5, -3, 9 + 1e-3 * (side + 1), -3.0001]
    assert_estimates_hold({"invariants": s, "masses": [1, 1, 4, 3], "rank": 4, "powers": [1] * 4, "mu2": 1.0})


@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize(("kind", "legs"), KINDS)
def test_batches_of_every_length_give_the_bits_of_single_calls(kind, legs, width):
    rng = Random(width)
    points = [kind(rng, legs) for _ in range(45)]
    rows = [point["invariants"] + point["masses"] for point in points]
    function, options = getattr(olg, "ABCD"[legs - 1]), {"rank": 4, "powers": points[0]["powers"], "width": width}
    alone = [function(*row, **options) for row in rows]
    for count in (2, 5, 6, 7, len(rows)):
        together = function(*(np.array(column) for column in zip(*rows[:count], strict=True)), **options)
        assert table(together).tobytes() == np.stack([table(result) for result in alone[:count]], axis=-1).tobytes()
        assert together.error.tolist() == [result.error for result in alone[:count]]


@pytest.mark.parametrize("legs", [2, 3, 4])
def test_first_derivatives_in_a_batch_match_the_long_numbers(legs):
    rng = Random(legs)
    points = [any_point(rng, legs) for _ in range(6)]
    rows = [point["invariants"] + point["masses"] for point in points]
    function, columns = getattr(olg, "ABCD"[legs - 1]), [np.array(column) for column in zip(*rows, strict=True)]
    for argument in range(len(columns)):
        options = {"rank": 4, "derivative": [int(i == argument) for i in range(len(columns))]}
        together = function(*columns, **options)
        for i, row in enumerate(rows):
            exact = function(*row, digits=20, **options)
            for name in (*together.names[:2], "00", "001", "0000", together.names[-1]):
                group = [other for other in together.names if check.group(other) == check.group(name)]
                scale = max(abs(exact[other, k]) for other in group for k in (-2, -1, 0))
                for k in (-2, -1, 0):
                    assert abs(together[name, k][i] - complex(exact[name, k])) <= 1e-10 * scale, (row, argument, name)


@pytest.mark.parametrize("side", [-1e-2, -1e-4, -1e-9, 1e-9, 1e-4, 1e-2])
def test_neighbours_do_not_reach_across_the_singularity_of_a_triangle(side):
    """The triangle 012 has its anomalous threshold at s12 = 3, and vertex 3 lies in its plane."""
    plane = np.array([[0, 0], [3, 0], [1.5, np.sqrt(6.75)], [0.4, 2.0]]) / np.sqrt(3)
    s = [float(((plane[i] - plane[j]) ** 2).sum()) * (1 + side) for i, j in pairs_of(4)]
    assert_estimates_hold({"invariants": s, "masses": [1, 1, 1, 2], "rank": 3, "powers": [1] * 4, "mu2": 1.0})


def test_equal_masses_at_rest_give_the_volumes_of_the_simplex():
    found = olg.D(*[0] * 6, *[2] * 4, rank=4)
    wanted = {"0": 1 / 24, "1": -1 / 96, "00": -1 / 24, "12": 1 / 480, "0000": -np.log(2) / 24, "1123": 1 / 10080}
    assert {name: found[name] for name in wanted} == pytest.approx(wanted, rel=1e-13)
    assert found["0000", -1] == pytest.approx(1 / 24, rel=1e-15)
