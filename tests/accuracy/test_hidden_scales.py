"""Points with a scale that is too small for a method to see: a width, a determinant, a distance from a threshold."""

import numpy as np
import pytest

import oneloopgen as olg
from tests.accuracy import sweep
from tests.accuracy.hunt.points import draw
from tests.accuracy.kinematics import WIDTHS, call, series

# Each has a soft leg. On one side of it an edge is much closer to its threshold than on the other.
BESIDE_THRESHOLDS = [
    {
        "invariants": [1276987.4001455433, 262144, 589824, 1.4960533007979393e-06, 589824.0000019689,
                       1276987.4001420988],
        "masses": [589824.0000012894, 131072, 131072, 589824],
        "powers": [2, 2, 1, 2],
    },
    {
        "invariants": [-4.422910725002699e-10, -6.069500572449903e-10, 7.3818797248331275e-09, 8.331610064230531e-20,
                       7.381879712787079e-09, -2.6039218796371154e-09],
        "masses": [1.845469931208282e-09] * 4,
        "powers": [2, 2, 2, 1],
    },
]


@pytest.mark.parametrize("rtol", [1e-3, 1e-10])
@pytest.mark.parametrize("point", BESIDE_THRESHOLDS)
def test_a_series_does_not_reach_to_a_threshold(point, rtol):
    """At so many bits, the long numbers take no series."""
    point = point | {"rank": 1, "mu2": 1.0}
    assert sweep.error_of(point, call(point, order=0, rtol=rtol), sweep.exact_terms(point, 1000)) <= rtol


@pytest.mark.parametrize("rank", [0, 2])
@pytest.mark.parametrize(("unit", "width"), [(1, 1e-30), (1, 1e-90), (1, 1e-200), (1e100, 1e-290)])
@pytest.mark.parametrize(
    ("invariants", "masses"),
    [([1, 0, 2**-17], [1, 0, 0]), ([1, 2, -3], [1, 0, 2]), ([1, 2, 5, -7, 3, 9], [1, 0, 2, 3]), ([4, 2, 9], [1, 1, 3])],
)
def test_a_width_that_is_all_that_keeps_a_leg_off_its_shell(invariants, masses, unit, width, rank):
    masses = [complex(unit * mass, -width * (not i)) for i, mass in enumerate(masses)]
    point = {"invariants": [unit * s for s in invariants], "masses": masses, "powers": [1] * len(masses)}
    point |= {"rank": rank, "mu2": unit}
    assert sweep.error_of(point, call(point, order=0), sweep.exact_terms(point)) <= 1e-10


def test_a_series_on_a_light_edge_keeps_its_error_and_so_leaves_no_pole():
    invariants = -3.925564790164152e-13, 1.1795867148283759e-14, -4.367668054656594e-25
    masses = 4.562954583888985e-25, 4.562954583888985e-25, 5.536758972966617e-23
    result = olg.C(*invariants, *masses, rank=1, powers=(2, 3, 1), mu2=2.653207785353977e-25, rtol=1e-13, order=1)
    assert not series(result, "0")[:2].any()


def test_a_gram_determinant_that_rounds_to_zero_is_not_taken_for_zero():
    """The faces that it would call flat hold what other points have left in memory."""
    s, m = 2773858603.111027, 2773858603.1110263
    point = {"invariants": [0, 0, s, m, 0, s], "masses": [5257536435.7658415, 0, 0, m]}
    point |= {"rank": 0, "powers": [1] * 4, "mu2": 1.0}
    exact, rng = sweep.exact_terms(point), np.random.default_rng(0)
    for _ in range(100):
        others = draw(rng, 4, 100).arguments()
        result = olg.D(*map(np.append, others, point["invariants"] + point["masses"]))
        assert sweep.error_of(point, result, exact, -1) <= 1e-10


def test_a_series_that_is_cut_off_leaves_no_pole():
    invariants = [3.851859888774472e-34, -1.3234889800848443e-23, -7.703719777548943e-34, -1.7333369499485123e-33]
    result = olg.D(*invariants, 2**-46, -(2**-46), 0, 0, 0, 0, mu2=3 * 2**-46, rtol=1e-13)
    assert not series(result, "0")[:2].any()


@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize(
    ("invariants", "masses"),
    [
        (
            [4238867582296.051, 0, 4242580568434.773, -2.31494140625, 4242580568437.6665, 4238867582293.409],
            [4238867582295.034] * 4,
        ),
        (
            [3728963937.060496, 0, 3728964380.5423265, 0.9575262069702148, 3728964379.5357385, 3728963944.057453],
            [*[3728963937.060496] * 3, 3728963929.538727],
        ),
    ],
)
def test_slices_beside_a_soft_leg_know_the_error_of_their_gram_determinant(invariants, masses, width):
    point = {"invariants": invariants, "masses": masses, "rank": 3, "powers": [1] * 4, "mu2": masses[0]}
    assert sweep.error_of(point, call(point, rtol=1e-3, width=width), sweep.exact_terms(point)) <= 1e-3


@pytest.mark.parametrize("rtol", [1e-4, 1e-13])
def test_long_logarithms_keep_an_angle_at_the_end_of_the_range_of_doubles(rtol):
    """The box is linear in the logarithm of the small scale, and at 1e-154 it holds angles of 2^-1020."""

    def box(small):
        masses = [0, *(complex(mass, -0.3 * small) for mass in (1 - 2**-43, 1, 1))]
        return olg.D0(-0.6 * small, -0.25 * small, 0, 1, 1, 0, *masses, rtol=rtol)

    assert box(1e-154) == pytest.approx((box(1e-114) + box(1e-194)) / 2, rel=rtol + 1e-12)
