"""The reference tables and the oracle."""

import re
from fractions import Fraction
from pathlib import Path

import mpmath
import pytest

import oneloopgen as olg
from tests.accuracy import sweep
from tests.accuracy.kinematics import FAMILIES, WIDTHS, oracle_case
from tests.reference import check, oracle

CASES = Path(check.__file__).parent / "cases"
TABLES = sorted(path.stem for path in CASES.glob("*.jsonl") if not re.fullmatch("classic|.*_legs", path.stem))


@pytest.mark.parametrize("family", TABLES)
@pytest.mark.parametrize("mode", ["batch", "estimate", "tight", "precise"])
def test_tables(mode, family):
    measure, digits = check.MODES[mode]
    cases = check.load(CASES / f"{family}.jsonl")[:: 5 if mode == "precise" else 1]
    assert max(map(measure, cases)) <= 10**-digits


@pytest.mark.parametrize("family", TABLES)
@pytest.mark.parametrize("width", WIDTHS)
def test_tables_at_each_width(width, family):
    assert max(check.single(case, width=width) for case in check.load(CASES / f"{family}.jsonl")) <= 1e-10


@pytest.mark.parametrize("family", FAMILIES)
def test_fresh_points_meet_rtol_with_an_honest_estimate(family):
    found = sweep.sweep(family, 40, seed=0)
    assert found.understatement <= 10
    for rtol, errors in found.errors.items():
        assert max(errors) <= rtol


def from_ball(z):
    return mpmath.mpc(*(mpmath.mpf(part.mid().str(70, radius=False)) for part in (z.real, z.imag)))


@pytest.mark.parametrize(
    ("invariants", "masses", "rank", "powers"),
    [
        ([], [Fraction(7, 3)], 2, [2]),
        ([30], [1, 2 - 0.5j], 2, [1, 2]),
        ([1, 2, 30], [1, 2, 3], 2, [1, 1, 1]),
        ([-1, -2, -2.5], [1, 2 - 0.25j, 0], 1, [2, 1, 1]),
        ([2, 11, 3], [0, 2, 3], 1, [1, 1, 1]),
        ([1, 1 + 2.0**-45, 4], [5, 2, 3], 2, [1, 1, 1]),
        ([1, -2, 3, 5, 30, -7], [1, 2 - 0.5j, 3, 4], 1, [1, 1, 1, 1]),
    ],
)
def test_fifty_digits_against_the_oracle(invariants, masses, rank, powers):
    function, order = getattr(olg, "ABCD"[len(masses) - 1]), int(len(masses) < 4)
    got = function(*invariants, *masses, rank=rank, powers=powers, mu2=3, order=order, digits=50)
    want = oracle.precise(invariants, masses, rank, powers, 3, digits=52)
    with mpmath.workdps(70):
        for name, balls in want.items():
            terms = [from_ball(ball) for ball in balls[: order + 3]]
            for k, term in enumerate(terms, -2):
                assert abs(got[name, k] - term) <= mpmath.mpf(10) ** -50 * max(map(abs, terms))


@pytest.mark.parametrize(
    ("invariants", "masses", "rank", "powers"),
    [
        ([7.0], [1.0, 2 - 0.5j], 30, [1, 1]),
        ([0.01], [1.0, 2.0], 4, [20, 3]),
        ([1.0, 2.0, 30.0], [1.0, 2.0, 3.0], 16, [1, 1, 1]),
        ([-3.0, 5.0, 11.0], [1.0, 2.0, 0.0], 1, [20, 1, 2]),
    ],
)
def test_beyond_the_generated_range(invariants, masses, rank, powers):
    assert check.single(oracle_case(invariants, masses, rank, powers)) <= 1e-10
