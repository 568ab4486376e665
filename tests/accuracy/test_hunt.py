"""A seeded minute of the hunt for wrong numbers, and the proof that each of its comparisons can fail."""

import numpy as np
import pytest

import oneloopgen as olg
from tests.accuracy.hunt import integrals
from tests.accuracy.hunt.points import draw

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")


@pytest.mark.parametrize(("legs", "evaluations"), [(2, 4e6), (3, 2e6), (4, 1e6)])
def test_no_wrong_number_without_a_flag(legs, evaluations):
    found = integrals.hunt(legs, [0], evaluations)
    assert found.misses == []
    assert found.evaluations >= evaluations
    assert found.flagged == 0


def test_the_points_reach_every_scale():
    points = draw(np.random.default_rng(0), 4, 20000, extreme=True)
    sizes = np.abs(points.arguments())
    decades = np.log10(np.where(sizes > 0, sizes, np.nan))
    assert np.nanmin(decades) < -290 and np.nanmax(decades) > 290
    assert np.nanmax(np.nanmax(decades, axis=0) - np.nanmin(decades, axis=0)) > 550


def scaled(result):
    result._terms[2] *= 1 + 1e-8


def with_pole(result):
    result._terms[1] += 1e-20 * result._terms[2]


def flagged(result):
    result.status = result.status ^ olg.Status.SINGULAR


@pytest.mark.parametrize(
    ("spoil", "applies", "complaint"),
    [
        (scaled, lambda arguments, options: options["width"] == "portable", "error 1.0e-08"),
        (scaled, lambda arguments, options: options["rank"] == 0, "error 1.0e-08"),
        (scaled, lambda arguments, options: np.ndim(arguments[0]) == 0, "a single call differs"),
        (scaled, lambda arguments, options: np.all(np.imag(arguments[-1]) < 0), "tiny widths"),
        (with_pole, lambda arguments, options: True, "a pole that cannot be"),
        (flagged, lambda arguments, options: options["rtol"] > integrals.TIGHTEST, "the status depends"),
    ],
)
def test_the_hunt_notices(spoil, applies, complaint, monkeypatch):
    honest = olg.C

    def faulty(*arguments, **options):
        result = honest(*arguments, **options)
        if applies(arguments, {"width": None} | options):
            spoil(result)
        return result

    monkeypatch.setattr(olg, "C", faulty)
    rng, kind = np.random.default_rng(0), integrals.Kind(10, 8, rank=1)
    assert any(complaint in miss for _ in range(5) for miss in integrals.examine(rng, 3, kind).misses)
