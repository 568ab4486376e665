"""Flags, poles, and arguments at the ends of the range."""

from itertools import product
from math import log, pi, sqrt

import pytest

import oneloopgen as olg
from tests.accuracy.kinematics import call, family_points, oracle_case, series, table
from tests.reference import check


@pytest.mark.parametrize(
    ("arguments", "powers", "singular"),
    [
        ((9, 1, 4), (1, 1), False),  # a threshold, where B0 is continuous
        ((9, 1, 4), (2, 1), True),
        ((1, 1, 4), (2, 1), False),  # a pseudo-threshold
        ((9, 5, -3, 1, 4, 2), (1, 1, 1), False),
        ((9, 5, -3, 1, 4, 2), (1, 1, 2), False),
        ((9, 5, -3, 1, 4, 2), (2, 1, 1), True),
        ((3, 3, 3, 1, 1, 1), (1, 1, 1), True),  # the anomalous threshold
        ((1, 4, 1, 0, 1, 1), (1, 1, 1), True),  # Coulomb
        ((1, 5, 1, 0, 1, 1), (1, 1, 1), False),  # a soft pole shows in the series itself
        ((0, -30, 8315, 0, 0, 0), (1, 1, 1), False),  # and a collinear one, though F* = 0 on its edge
    ],
)
def test_landau_singularities_are_flagged(arguments, powers, singular):
    result = (olg.B if len(powers) == 2 else olg.C)(*arguments, powers=powers)
    assert result.status == (olg.Status.SINGULAR if singular else 0)


@pytest.mark.parametrize("family", ["infrared", "box_infrared"])
def test_soft_and_collinear_families_are_not_singular_for_any_signs(family):
    for point in family_points(family, 60):
        masses, invariants = point["masses"], point["invariants"]
        # A leg on its shell belongs to the family. So does Coulomb's point, which is singular.
        free = [i for i, s in enumerate(invariants) if s and s not in masses and s / 4 not in masses]
        is_coulomb = any(s and s / 4 in masses for s in invariants)
        for signs in product((1, -1), repeat=len(free)):
            for i, sign in zip(free, signs, strict=True):
                invariants[i] = sign * abs(invariants[i])
            assert call(point, rank=0).status == is_coulomb * olg.Status.SINGULAR, point


@pytest.mark.parametrize(("invariants", "masses"), [
    ((3, 0, 3), (0, 3, 3)), ((-3, 0, -3), (0, -3, -3)), ((0, 3, 3), (0, 0, 3)), ((0, -7, -7), (0, 0, 3)),
    ((0, 11, 11), (0, 0, 3)), ((0, 11, 11), (0, 0, 3 - 1j)), ((0, 11, 11), (0, 0, 0)), ((0, 0, 0), (0, 0, 3)),
])
def test_a_flat_divergent_triangle_is_the_same_alone_and_among_its_tensors(invariants, masses):
    """Alone it comes from a closed form, and with tensors from the recursion."""
    for turn in range(3):
        arguments = (*invariants[turn:], *invariants[:turn], *masses[turn:], *masses[:turn])
        alone, among = (olg.C(*arguments, rank=rank, mu2=2) for rank in (0, 2))
        for k in (-2, -1, 0):
            assert alone["0", k] == pytest.approx(among["0", k], abs=1e-14)


def test_scaleless_integrals_are_zero_with_uv_and_ir_poles_that_cancel():
    bubble, triangle = olg.B(0, 0, 0, rank=2, order=1), olg.C(0, 0, 0, 0, 0, 0, rank=3, order=1)
    assert not table(bubble).any()
    assert not table(triangle).any()
    assert [bubble.uv(name) for name in bubble.names] == pytest.approx([1, -1 / 2, 0, 1 / 3], abs=1e-15)
    assert [triangle.uv(name) for name in ("0", "00", "001")] == pytest.approx([0, 1 / 4, -1 / 12], abs=1e-15)


@pytest.mark.parametrize("family", ["generic", "complex_masses", "small_gram"])
def test_uv_poles_are_polynomials_that_know_no_case(family):
    for point in family_points(family, 5, legs=3):
        invariants, masses = point["invariants"], point["masses"]
        for s, m in ((invariants, masses), ([0, *invariants[1:]], [0, 0, masses[2]])):
            assert olg.C(*s, *m, rank=4).uv("0000") == pytest.approx(sum(m) / 24 - sum(s) / 96, rel=1e-10)


def test_finite_integrals_have_poles_that_are_exactly_zero():
    assert not series(olg.C(1, 2, 30, 1, 2, 3, rank=2, powers=(2, 1, 1)), "12")[:2].any()


@pytest.mark.parametrize("tiny", [1e-30, 1e-100, 1e-300, 5e-324])
def test_tiny_arguments(tiny):
    assert olg.B0(tiny, 1.0, 1.0, mu2=2.0) == pytest.approx(log(2), rel=1e-14)
    assert olg.DB0(tiny, 1.0, 1.0) == pytest.approx(1 / 6, rel=1e-14)
    assert olg.B0(5.0, 1.0, 1 - tiny * 1j) == pytest.approx(olg.B0(5.0, 1.0, 1.0), rel=1e-13)
    assert olg.C(tiny, -2 * tiny, 3 * tiny, 1, 1, 1, rank=6)["111111"] == pytest.approx(-1 / 56, rel=1e-12)
    at_zero = table(olg.C(0, 0, 0, 1, 2, 3, rank=3))
    assert table(olg.C(tiny, -2 * tiny, 3 * tiny, 1, 2, 3, rank=3)) == pytest.approx(at_zero, abs=1e-12)


@pytest.mark.parametrize("photon", [1e-20, 1e-60, 1e-250])
def test_a_photon_mass_trades_with_the_soft_pole(photon):
    regulated = olg.C(1, 7, 1, 0, 1, 1)
    expected = regulated["0"] + regulated["0", -1] * log(photon)
    assert olg.C0(1, 7, 1, photon, 1, 1) == pytest.approx(expected, rel=1e-10 + 10 * sqrt(photon))


@pytest.mark.parametrize("unit", [1e-300, 1e300])
def test_extreme_units(unit):
    assert olg.C0(0, 0, 4 * unit, unit, unit, unit) * unit == pytest.approx(-(pi**2) / 8, rel=1e-10)
    assert olg.B0(0.0, unit, unit, mu2=1 / unit) == pytest.approx(-2 * log(unit), rel=1e-13)


@pytest.mark.parametrize("unit", [1e-200, 1e200])
def test_results_that_do_not_fit_a_double_are_flagged(unit):
    with pytest.warns(RuntimeWarning):
        assert olg.B(unit, unit, unit, rank=4).status == olg.Status.OUT_OF_RANGE


@pytest.mark.parametrize(
    ("invariants", "masses", "powers"),
    [
        ([-124266.26278112899], [0j, 131.99338733323012], [2, 2]),  # a root that is rounding noise
        ([0.0], [25898.136000571165, 10346.909372426038], [1, 1]),  # a slope that is
        ([54.02589029856294], [27167.98261101509, 29645.043349930587], [1, 2]),  # a series with many paths
        ([27159.475823435103, 25741.822153767436, 0.0], [0.0, 25741.822153767436, 0.0], [2, 2, 1]),  # a hidden scale
        ([81.0, 121.0, 4 + 2.0**-30], [9.0, 36.0, 25.0], [1, 1, 1]),  # nearly flat between two thresholds
        ([0.0, 0.0, 2.58902e-10], [30666.543, 8990.1875, 8561.7698], [1, 1, 1]),
    ],
)
def test_estimates_at_delicate_points(invariants, masses, powers):
    case = oracle_case(invariants, masses, 3, powers)
    for order in (0, 1):
        result = check.call(case, check.arguments(case), order=order)
        assert check.error_of(case, check.read(case, result, order)) <= max(2 * result.error, 1e-15)
