"""C0 and D0 in every pattern of massless lines and on-shell legs, held against long numbers."""

from random import Random

import numpy as np
import pytest

import oneloopgen as olg
from generator.divergent_cases import cases
from tests.accuracy.kinematics import WIDTHS, table
from tests.accuracy.test_tabled_rungs import assert_estimates_hold
from tests.reference.points import pairs_of, sign, spread


def point_in(pattern, rng):
    held = {vertex for pair in pattern.on_shell for vertex in pair}
    widths = [1 if i in held else rng.choice((1, 1 - 0.03j)) for i in range(pattern.legs)]
    masses = [0 if i in pattern.massless else spread(rng, 1e-3, 1e3) * width for i, width in enumerate(widths)]
    s = [
        masses[i] + masses[j] if (min(i, j), max(i, j)) in pattern.on_shell else sign(rng) * spread(rng, 1e-3, 1e3)
        for i, j in pairs_of(pattern.legs)
    ]
    return scalar(s, masses, spread(rng, 1e-3, 1e3))


def scalar(invariants, masses, mu2=3.0):
    return {"invariants": invariants, "masses": masses, "rank": 0, "powers": [1] * len(masses), "mu2": mu2}


@pytest.mark.parametrize("legs", [3, 4])
def test_the_estimate_covers_the_error_in_every_pattern(legs):
    rng = Random(legs)
    for pattern in list(cases(legs)) * (8 if legs == 3 else 1):
        assert_estimates_hold(point_in(pattern, rng))


def nearly_flat(gap):
    for s in (-7.0, 1e-6, 1.9, 2.001, 40.0):
        for mass in (0, 2, 2 - 0.1j):
            yield scalar([0, s, s * (1 + gap)], [0, 0, mass])
    for s, second in ((gap, 2), (-gap, 2), (0, 2 + gap), (gap, 2 - gap)):
        yield scalar([2, s, second], [0, 2, second])


@pytest.mark.parametrize("gap", [0, *10.0 ** np.arange(-15, 0)])
def test_a_triangle_passes_smoothly_into_its_flat_case(gap):
    for point in nearly_flat(gap):
        assert_estimates_hold(point)


def test_a_soft_triangle_on_its_threshold_has_the_regulated_value_and_a_flag():
    found = olg.C([2.0, 2.0], [8.0, 7.0], 2, 0, 2, 2, rank=0, mu2=3)
    assert found.status.tolist() == [olg.Status.SINGULAR, olg.Status.OK]
    assert [found["0", k][0] for k in (-2, -1, 0)] == pytest.approx([0, -1 / 4, (2 - np.log(1.5)) / 4], rel=1e-14)
    assert olg.C(2, 8, 2, 0, 2, 2, rank=0).status == olg.Status.SINGULAR


@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize("legs", [3, 4])
def test_a_batch_of_mixed_cases_gives_the_bits_of_single_calls(legs, width):
    rng = Random(width)
    points = [point_in(pattern, rng) for pattern in rng.choices(list(cases(legs)), k=150)]
    points += [scalar([0] * len(pairs_of(legs)), [0] * legs), scalar([-1] * len(pairs_of(legs)), [1] * legs)]
    points += [*nearly_flat(1e-9)] * (legs == 3)
    rows = [point["invariants"] + point["masses"] for point in rng.sample(points, len(points))]
    function = getattr(olg, "ABCD"[legs - 1])
    alone = [function(*row, rank=0, width=width) for row in rows]
    together = function(*(np.array(column) for column in zip(*rows, strict=True)), rank=0, width=width)
    assert table(together).tobytes() == np.stack([table(result) for result in alone], axis=-1).tobytes()
    assert together.error.tolist() == [result.error for result in alone]
    assert together.status.tolist() == [result.status for result in alone]
