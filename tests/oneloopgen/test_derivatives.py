"""derivative= with numbers, arrays, digits and symbols."""

from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy

import oneloopgen as olg

POINTS = {
    olg.A: (3,),
    olg.B: (30, 2, 3),
    olg.C: (-1, 40, -4, 2, 3, 5),
    olg.D: (1, 2, -3, 4, 50, -6, 2, 3, 5, 7),
}
CASES = [(function, place) for function, point in POINTS.items() for place in range(len(point))]


def once(place, length):
    return tuple(int(i == place) for i in range(length))


def test_the_slope_of_a_triangle():
    point, by_p1, want = (-1, -5, -4, 2, 3, 5), once(0, 6), -0.0033492326523574642
    assert olg.C(*point, derivative=by_p1)["0"] == pytest.approx(want, rel=1e-10)
    assert olg.C0(*point, derivative=by_p1) == pytest.approx(want, rel=1e-10)
    assert float(olg.C0(*point, derivative=by_p1, digits=20).real) == pytest.approx(want, rel=1e-15)


@pytest.mark.parametrize(("function", "place"), CASES, ids=[f"{f.__name__}{place}" for f, place in CASES])
def test_each_argument_against_a_difference_quotient(function, place):
    point, step = [Fraction(value, 3) for value in POINTS[function]], Fraction(1, 2**40)
    options = {"rank": 2, "mu2": 5, "derivative": once(0, len(point))}
    up, down = (
        function(*(value + side * (i == place) for i, value in enumerate(point)), digits=35, **options)
        for side in (step, -step)
    )
    options["derivative"] = tuple(np.add(options["derivative"], once(place, len(point))))
    precise, plain = function(*point, digits=25, **options), function(*point, **options)
    on_arrays = function([float(point[0])] * 3, *point[1:], **options)
    with mpmath.workdps(40):
        for name in precise:
            want = (up[name] - down[name]) * 2**39
            assert abs(precise[name] - want) < 1e-18 * abs(want)
            assert plain[name] == on_arrays[name][1] == pytest.approx(complex(want), rel=1e-9)


def test_short_forms_add_to_their_own_derivative():
    twice = olg.B(9, 1, 2, rank=1, derivative=(2, 0, 0))["1"]
    assert olg.DB1(9, 1, 2, derivative=(1, 0, 0)) == pytest.approx(twice, rel=1e-10)
    assert complex(olg.DB1(9, 1, 2, derivative=(1, 0, 0), digits=15)) == pytest.approx(twice, rel=1e-10)
    assert complex(olg.DB1(9, 1, 2, derivative=(1, 0, 0), evaluate=False)) == pytest.approx(twice, rel=1e-10)


def test_symbols():
    m = sympy.Symbol("m", positive=True)
    assert olg.B(0, m, m, derivative=(2, 0, 0))["0"] == 1 / (30 * m**2)
    assert olg.A0(m, derivative=(1,)) == -sympy.log(m)
    assert olg.B(m, 1, 2, rank=2, derivative=(1, 0, 0)).uv("00") == sympy.Rational(-1, 12)


@pytest.mark.parametrize(
    ("derivative", "error", "message"),
    [
        (1, TypeError, "each of p, m1, m2"),
        ("100", TypeError, "each of p, m1, m2"),
        ((1, 0), ValueError, "each of p, m1, m2"),
        ((1, -1, 0), ValueError, r"derivative\[1\] must be from 0"),
        ((0.5, 0, 0), TypeError, r"derivative\[0\] must be an integer"),
        ((20, 20, 0), ValueError, "within their limit"),
    ],
)
def test_wrong_orders_are_refused(derivative, error, message):
    with pytest.raises(error, match=message):
        olg.B(1, 2, 3, derivative=derivative)


def test_five_legs_have_none():
    with pytest.raises(ValueError, match="up to 4 legs"):
        olg.E0(*range(1, 16), derivative=once(0, 15))
