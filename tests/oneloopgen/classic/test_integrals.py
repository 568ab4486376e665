"""OneLoopnPt with numbers and arrays."""

import math
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import check
import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import oneloopgen as olg

pytestmark = pytest.mark.filterwarnings("ignore::oneloopgen.SingularityWarning")
CASES = check.load(Path(check.__file__).parent / "cases" / "classic.jsonl")
sizes = st.floats(0.1, 10)
components = st.floats(-10, 10).filter(lambda value: abs(value) > 0.1)


def distance(got, want):
    return max(abs(complex(g) - complex(w)) for g, w in zip(got, want, strict=True)) / float(max(map(abs, want)) or 1)


def test_the_reference_table():
    assert [line for line, case in enumerate(CASES, 1) if not check.classic(case) < 1e-10] == []


def test_the_reference_table_with_digits():
    for case in CASES[::3]:
        got = getattr(olg, case["function"])(*case["arguments"], more=True, collinear=True, digits=20)
        assert check.classic_error(case, got) < 1e-15


def test_digits_are_all_correct_and_leave_mpmath_alone():
    got = olg.OneLoop1Pt(0, "0.1", more=True, digits=60)
    assert mpmath.mp.dps == 15
    with mpmath.workdps(80):
        mass = mpmath.mpf(1) / 100

        def regular(eps):
            return 1j * mpmath.pi ** (2 - eps) * mpmath.gamma(1 + eps) / (1 - eps) * mass ** (1 - eps)

        assert all(abs(g / w - 1) < 1e-60 for g, w in zip(got, mpmath.taylor(regular, 0, 2), strict=True))


@settings(max_examples=40)
@given(st.tuples(components, components, components), st.tuples(sizes, sizes, sizes), st.booleans())
def test_cancelling_a_propagator_leaves_a_two_point_function(momenta, masses, spacelike):
    """With l^2 - m3^2 in the numerator, the other two propagators differ by q_2 - q_1."""
    q1, q20, q21 = (1j * momenta[0], 1j * momenta[1], momenta[2]) if spacelike else momenta
    weights = {(2, 0, 0): 1, (0, 2, 0): -1, (0, 0, 2): -1, (0, 0, 0): -masses[2] ** 2}
    terms = [w * np.array(olg.OneLoop3Pt(*p, q1, q20, q21, *masses, more=True)) for p, w in weights.items()]
    want = olg.OneLoop2Pt(0, 0, np.sqrt(complex((q20 - q1) ** 2 - q21**2)), *masses[:2], more=True)
    assert np.abs(sum(terms) - want).max() < 1e-9 * np.abs(terms).max()


@settings(max_examples=60)
@given(
    st.tuples(st.integers(0, 3), st.integers(0, 3), st.sampled_from([0, 2])),
    st.tuples(components, components, components, sizes, sizes, sizes),
    st.sampled_from(["threshold", "light-like", "boosted", "soft"]),
    st.integers(-13, -2),
    st.integers(1, 2),
)
def test_ten_digits_where_rounding_or_cancellation_would_cost_them(degrees, point, kind, exponent, power):
    (q1, q20, q21, m1, m2, m3), near = point, 1 + 10.0**exponent
    if kind == "threshold":
        q1 = (m1 + m3) * near
    elif kind == "light-like":
        q20, m2, m3 = q21 * near, 0, 0
    elif kind == "boosted":
        q20, q21 = math.hypot(1e4 * q21, q20), 1e4 * q21
    else:
        q1, q20, m3 = m1 * near, math.hypot(m2, q21) * near, 0
    arguments = (*degrees, q1, q20, q21, m1, m2, m3, power, 1, 1)
    got = olg.OneLoop3Pt(*arguments, more=True, collinear=True)
    assert distance(got, olg.OneLoop3Pt(*arguments, more=True, collinear=True, digits=25)) < 1e-10


def test_digits_survive_cancellation_between_tensor_coefficients():
    """Where l is nearly at rest, l0^6 is far smaller than q20^6 times a coefficient."""
    arguments = (6, 0, 0, 10**5, -(10**5), Fraction(1, 3), 10**5, 10**5 + 1, 1, 3, 3, 1)
    want = olg.OneLoop3Pt(*arguments, digits=50)
    assert distance(olg.OneLoop3Pt(*arguments, digits=12), want) < 1e-12


def test_floats_meet_a_threshold_within_their_rounding():
    a, b = math.sqrt(2), math.sqrt(3)
    want = olg.OneLoop2Pt(0, 0, Fraction(a) + Fraction(b), Fraction(a), Fraction(b), 2, 1)
    with pytest.warns(olg.SingularityWarning):
        assert distance(olg.OneLoop2Pt(0, 0, a + b, a, b, 2, 1), want) < 1e-14
    assert distance(olg.OneLoop2Pt(0, 0, np.float32([a + b]), a, b, 2, 1)[1], want[1:]) < 1e-14
    assert distance(olg.OneLoop2Pt(0, 0, (a + b) * (1 + 1e-14), a, b, 2, 1), want) > 1e5
    beside = Fraction(a) + Fraction(b) + Fraction(1, 10**20)
    assert distance(olg.OneLoop2Pt(0, 0, beside, Fraction(a), Fraction(b), 2, 1), want) > 1e5


@given(sizes, sizes, components)
def test_an_on_shell_vertex_keeps_its_soft_pole(m1, m2, q21):
    q20 = math.sqrt(m2 * m2 + q21 * q21)
    want = olg.C0(m1 * m1, (q20 - m1) ** 2 - q21**2, m2 * m2, 0, m1 * m1, m2 * m2, eps=-1)
    assert olg.OneLoop3Pt(0, 0, 0, m1, q20, q21, m1, m2, 0)[0] == pytest.approx(1j * math.pi**2 * want, rel=1e-9)


def test_a_tiny_regulator_mass_is_not_taken_for_a_threshold():
    want = olg.OneLoop2Pt(0, 0, Fraction(0.3), Fraction(1e-20), Fraction(0.3), 2, 1)
    assert distance(olg.OneLoop2Pt(0, 0, 0.1 + 0.2, 1e-20, 0.3, 2, 1), want) < 1e-12


def test_floats_meet_the_landau_singularity_of_a_triangle():
    """With all invariants 3 and all masses 1, F vanishes at the centre."""
    q1 = math.sqrt(3)
    want = 1j * math.pi**2 * olg.C(3, 3, 3, 1, 1, 1)["0", -1]
    with pytest.warns(olg.SingularityWarning):
        pole, _ = olg.OneLoop3Pt(0, 0, 0, q1, q1 / 2, 1.5j, 1.0, 1.0, 1.0)
    assert want != 0 and pole == pytest.approx(want, rel=1e-13)


def test_python_roots_of_negative_numbers_are_imaginary():
    root = (-4) ** 0.5
    want = olg.OneLoop2Pt(1, 0, 2j, 2j, 1)
    assert root.real != 0 and distance(olg.OneLoop2Pt(1, 0, root, root, 1), want) < 1e-14
    assert distance([term[0] for term in olg.OneLoop2Pt(1, 0, root, [root, 1 - 1j], 1)], want) < 1e-14


def test_arrays_broadcast_and_equal_single_calls():
    q1, m1 = np.array([0, 0.3, 1 + 2.1, (1 + 2.1) * (1 + 1e-12), 7, 1e-150]), np.array([[1], [1 - 0.1j]])
    terms = olg.OneLoop3Pt(1, 1, 0, q1, 2.2, 0.7, m1, 0.4, 2.1, 2, 1, 1, more=True)
    assert [term.shape for term in terms] == [(2, 6)] * 3
    for i, j in np.ndindex(2, 6):
        want = olg.OneLoop3Pt(1, 1, 0, q1[j], 2.2, 0.7, m1[i, 0], 0.4, 2.1, 2, 1, 1, more=True, digits=20)
        assert distance([term[i, j] for term in terms], want) < 1e-10
    assert olg.OneLoop1Pt(0, np.empty((0, 2)))[0].shape == (0, 2)


def test_long_arrays_go_in_blocks():
    masses = np.linspace(1, 2, 40_000)
    assert olg.OneLoop1Pt(0, masses)[0] == pytest.approx(1j * np.pi**2 * masses**2, rel=1e-14)


def test_a_bad_point_in_an_array_is_nan_with_one_warning():
    with pytest.warns(olg.BadPointWarning) as caught:
        _, finite = olg.OneLoop2Pt(0, 0, [2, np.nan, 1 + 1j, 2], 1, [2, 2, 2, 1 + 1j])
    assert len(caught) == 1 and np.isnan(finite[1:]).all()
    assert finite[0] == olg.OneLoop2Pt(0, 0, 2, 1, 2)[1]


def test_odd_orthogonal_powers_give_zero():
    assert olg.OneLoop1Pt(3, 2.0) == olg.OneLoop2Pt(2, 1, 3, 1, 2) == [0, 0]
    assert olg.OneLoop3Pt(0, 0, 1, 1, 2, 3, 1, 2, 3) == [0, 0]


def test_a_double_pole_needs_the_keyword():
    for q1 in (2, np.array([3, 2])):
        with pytest.raises(ValueError, match="collinear=True"):
            olg.OneLoop3Pt(0, 0, 0, q1, 1, 1, 0, 0, 0)
    assert olg.OneLoop3Pt(0, 0, 0, 2, 1, 1, 0, 0, 0, collinear=True)[0] == pytest.approx(1j * math.pi**2 / 4)
    assert olg.OneLoop1Pt(0, 2, collinear=True)[0] == 0


def test_extreme_units():
    finite = olg.OneLoop2Pt(0, 0, 1e-200, 0, 0)[1] - olg.OneLoop2Pt(0, 0, 1, 0, 0)[1]
    assert finite == pytest.approx(1j * math.pi**2 * 400 * math.log(10), rel=1e-14)
    for q in (1e200, 1e-90):
        with pytest.warns(olg.RangeWarning):
            olg.OneLoop2Pt(4, 0, q, 0, 0)


@pytest.mark.parametrize(
    ("arguments", "keywords", "error", "message"),
    [
        ((-1, 0, 1, 1, 1), {}, ValueError, "p0 must be from 0"),
        ((30, 30, 1, 1, 1), {}, ValueError, r"p0 \+ p1 must be from 0 to 40"),
        ((0, 0.5, 1, 1, 1), {}, TypeError, "p1 must be an integer"),
        ((0, 0, 1, 1, 1, 1, 0), {}, ValueError, "t2 must be from 1"),
        ((0, 0, 1 + 1j, 1, 1), {}, ValueError, r"q\^2 is an invariant"),
        ((0, 1, 1, 1, 1 + 1j), {}, ValueError, r"Im m2\^2 <= 0"),
        ((0, 0, 1, math.inf, 1), {}, ValueError, "m1 must be finite"),
        ((0, 0, "1", 1, 1), {}, TypeError, "Decimal strings need digits="),
        ((0, 0, None, 1, 1), {}, TypeError, "q must be a number"),
        ((0, 0, [1, 2], [1, 2, 3], 1), {}, ValueError, "do not broadcast"),
        ((0, 0, [1, 2], 1, 1), {"digits": 20}, TypeError, "one point at a time"),
        ((0, 0, 1, 1, 1), {"more": "yes"}, TypeError, "more must be True or False"),
    ],
)
def test_bad_input_is_refused(arguments, keywords, error, message):
    with pytest.raises(error, match=message):
        olg.OneLoop2Pt(*arguments, **keywords)


def test_numbers_do_not_import_sympy():
    script = (
        "import sys, oneloopgen as olg; olg.OneLoop3Pt(1, 0, 2, [1.0, 2.0], 2, 3, 1, 2, 3); "
        "olg.OneLoop2Pt(0, 0, 1, 2, 3, digits=30); olg.OneLoopTens2Pt(2, 1, 2, 3)['C20']; print('sympy' in sys.modules)"
    )
    home = Path(olg.__file__).parent.parent
    assert subprocess.check_output([sys.executable, "-c", script], cwd=home, text=True) == "False\n"


@pytest.mark.filterwarnings("ignore::oneloopgen.SingularityWarning")
@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (olg.OneLoop2Pt, (1, 2, 4.5, 2.25, 2.25 - 2e-17j, 2, 1)),
        (olg.OneLoop2Pt, (1, 2, 4.5, 2.25 - 2e-17j, 2.25, 2, 1)),
        (olg.OneLoop3Pt, (0, 0, 0, 8.7, -9e-20, 8.7, 9e-20, 9e-20, 7e-8, 2, 1, 1)),
        (olg.OneLoop3Pt, (1, 1, 2, 7.5e-20, -2.4, 2.4, 4.5e-20, 3e-20, 19.6, 2, 1, 1)),
    ],
)
def test_doubles_and_digits_meet_the_same_of_two_special_points(function, arguments):
    assert function(*arguments) == pytest.approx(list(map(complex, function(*arguments, digits=20))), rel=1e-10)
