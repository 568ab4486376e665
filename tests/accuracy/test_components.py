"""Components against the reference tables, and against their identities."""

from pathlib import Path
from random import Random

import numpy as np
import pytest

from examples.python import five_gluons
from tests.accuracy import identities
from tests.accuracy.kinematics import WIDTHS
from tests.accuracy.loops import Loop, generator_loop
from tests.reference import check

# The last is made by degenerate_cases.py.
TABLES = sorted((Path(check.__file__).parent / "cases").glob("*_legs.jsonl"))
TABLES.append(Path(__file__).parent / "degenerate_legs.jsonl")
EACH_TABLE = pytest.mark.parametrize("table", TABLES, ids=lambda path: path.stem)


@EACH_TABLE
@pytest.mark.parametrize("mode", ["batch", "estimate", "tight", "rounded"])
def test_tables(mode, table):
    measure, digits = check.MODES[mode]
    assert max(map(measure, check.load(table))) <= 10**-digits


@EACH_TABLE
@pytest.mark.parametrize("width", WIDTHS)
def test_tables_at_each_width(width, table):
    assert max(check.single(case, width=width) for case in check.load(table)) <= 1e-10


@EACH_TABLE
@pytest.mark.parametrize("width", WIDTHS)
def test_tables_with_leaves_beyond_doubles(width, table):
    assert max(check.single(case, rtol=1e-15, width=width) for case in check.load(table)[::2]) <= 1.5e-15


@pytest.mark.parametrize(("legs", "count", "rank"), [(4, 10, 8), (5, 30, 6), (6, 10, 7), (7, 2, 8), (8, 1, 9)])
def test_identities_on_events(legs, count, rank):
    found = identities.sweep(legs, count, seed=0, rank=rank)
    assert found.are_good
    assert not found.flagged


@pytest.mark.parametrize(("legs", "count"), [(3, 30), (4, 30), (5, 30), (6, 15), (7, 5), (8, 3)])
def test_identities_on_degenerate_loops(legs, count):
    found = identities.sweep(legs, count, seed=0, degenerate=True, rank=3)
    assert found.are_good
    assert not found.flagged


@pytest.mark.filterwarnings("ignore::oneloopgen.AccuracyWarning")
@pytest.mark.parametrize(("legs", "rank", "count"), [(4, 4, 150), (4, 8, 30), (5, 5, 60), (6, 6, 12)])
def test_the_estimate_of_sums_in_one_double_covers_their_error(legs, rank, count):
    """At rtol = 1e-15 the boxes come from their coefficients, and the sums take two doubles."""
    rng = Random(legs + rank)
    for _ in range(count):
        loop = generator_loop(rng, legs)
        best = loop.components(rank, rtol=1e-15)
        for found in (loop.components(rank, rtol=rtol) for rtol in (1e-10, 1e-5)):
            for r in range(rank + 1):
                got, wanted = (np.array([result.array(r, k) for k in (-2, -1, 0)]) for result in (found, best))
                # A pole as small as the estimate is dropped, which adds its size.
                assert abs(got - wanted).max() <= 2 * (found.error + best.error) * abs(wanted).max()
            assert abs(found.uv() - best.uv()).max() <= 1e-4 * abs(best.uv()).max()


def test_the_identities_notice_a_wrong_eighth_digit():
    class Wrong(Loop):
        def components(self, rank, **options):
            result = super().components(rank, **options)
            result.packed()[:] *= 1 + 1e-8
            return result

    loop, found = generator_loop(Random(1), 5), identities.Findings()
    identities.examine(Wrong(loop.offsets, loop.masses, loop.squares), 5, Random(1), found)
    assert not found.are_good


def test_five_gluons_have_their_closed_form():
    gluons = five_gluons.phase_space(20, np.random.default_rng(0))
    ratios = five_gluons.from_diagrams(gluons) / five_gluons.closed_form(gluons)
    assert abs(ratios - [[0], [0], [1]]).max() < 1e-8
