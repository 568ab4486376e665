"""Integrals with evaluate=False: as SymPy objects, as numbers, and reduced."""

import pickle
from functools import partial

import mpmath
import numpy as np
import pytest
import sympy
from sympy import I, Rational, log, pi, sqrt

import oneloopgen as olg
from tests.oneloopgen.algebra.agreement import FUNCTIONS, TINY

s, t, u, a, b, c, mu2 = sympy.symbols("s t u a b c mu2")
m, M = sympy.symbols("m M", positive=True)
A0, B0, C0, D0, B, C = (partial(getattr(olg, name), evaluate=False) for name in ("A0", "B0", "C0", "D0", "B", "C"))


def test_it_survives_what_sympy_does_to_a_sum():
    first, second = C(s, t, u, a, b, c, rank=2)["00"], B0(s, a, b, mu2=mu2)
    amplitude = (s + 1) * (first + second) - first
    want = s * first + (s + 1) * second
    for changed in (sympy.expand(amplitude), sympy.simplify(amplitude), sympy.factor(amplitude)):
        assert changed.atoms(olg.HeldIntegral) == {first, second} and sympy.expand(changed - want) == 0
    assert sympy.collect(sympy.expand(amplitude), [first, second]) == want
    assert sympy.simplify(first) == first


def test_it_pickles_and_is_read_back_from_srepr():
    result = C(s, t, u, a, b, c, rank=1, powers=(2, 1, 1), derivative=(0, 1, 0, 0, 0, 0), order=1, norm="one")
    assert pickle.loads(pickle.dumps(result)) == result
    assert sympy.sympify(sympy.srepr(1 + result["C2", 1])) == 1 + result["2", 1]


def test_different_terms_differ():
    terms = [B0(s, a, b), B0(s, a, b, eps=-1), B0(s, a, b, norm="one"), B(s, a, b, powers=(2, 1))["0"], B0(s, b, a)]
    assert len(sympy.Add(*terms).args) == len(terms)
    assert B0(s, a, b) == B(s, a, b, rank=1)["0"] and B0(s, a, b, eps=-2) == 0


def test_text_and_latex():
    assert sympy.latex(C(s, t, u, a, b, c, rank=2)["00"]) == r"C_{00}\left(s, t, u, a, b, c\right)"
    assert sympy.latex(B0(s, a, b, mu2=m, eps=-1).diff(b) ** 2) == (
        r"\left[\partial_{m_{2}^2} B_{0}^{(-1)}\left(s, a, b; m\right)\right]^{2}"
    )
    assert str(B0(s, a, b, mu2=m, eps=1).diff(s)) == "DB0(s, a, b, mu2=m, eps=1)"


def test_evalf_at_any_precision():
    assert abs((C0(0, 0, 4, 1, 1, 1) + pi**2 / 8).evalf(80, maxn=200)) < 1e-80
    assert C0(0, 0, s, 1, 1, 1).evalf(60, subs={s: 4}) == (-(pi**2) / 8).evalf(60)
    assert abs(B0(1, 0, 1).evalf(1100) - 2) < Rational(1, 10**1099)
    assert complex(B0(2.5, 1, 2 - 0.5j)) == pytest.approx(olg.B0(2.5, 1, 2 - 0.5j), rel=1e-12)
    assert complex(B0(pi, sqrt(2), 1)) == pytest.approx(olg.B0(np.pi, 2**0.5, 1), rel=1e-12)


def test_evalf_keeps_an_irrational_point_on_its_threshold():
    slope = olg.DB0((m + M) ** 2, m**2, M**2, evaluate=False)
    want = olg.DB0((m + M) ** 2, m**2, M**2).subs({m: 1, M: sqrt(2)})
    assert abs(slope.subs({m: 1, M: sqrt(2)}).evalf(30) - want.evalf(30)) < 1e-28


def test_a_point_that_is_not_valid_has_no_value():
    assert B0(s, 1, 1).subs(s, I).evalf().has(olg.HeldIntegral)


def test_lambdify_makes_one_batch_call_and_meets_special_points():
    momenta = np.array([0, 1e-12, 4, 30, -1e15])
    function = sympy.lambdify((s, a), C(0, s, 0, a, a, a, rank=2)["12"] + s * B0(s, a, 0), "numpy")
    want = olg.C(0, momenta, 0, 1, 1, 1, rank=2)["12"] + momenta * olg.B0(momenta, 1, 0)
    np.testing.assert_array_equal(function(momenta, 1), want)


def test_lambdify_stays_on_a_threshold_that_floats_miss():
    point = ((m + M) ** 2, m**2, M**2)
    want = float(olg.DB0(*point).subs({m: Rational(0.1), M: Rational(0.7)}))
    with pytest.warns(olg.SingularityWarning):
        got = sympy.lambdify((m, M), olg.DB0(*point, evaluate=False), "numpy")(np.array([0.1]), 0.7)
    assert got == pytest.approx([want], rel=1e-12)


def test_lambdify_for_mpmath_follows_its_precision():
    with mpmath.workdps(40):
        assert abs(sympy.lambdify(s, C0(0, 0, s, 1, 1, 1), "mpmath")(4) + mpmath.pi**2 / 8) < 1e-39


def test_doit_gives_a_closed_form_that_knows_its_integrals():
    assert B0(m**2, 0, m**2).doit() == 2 - log(m**2)
    assert B(s, a, b, rank=2).doit() == olg.B(s, a, b, rank=2)
    assert (B0(s, a, b) + t * A0(a)).doit().subs({s: 0, a: m, b: m}) == -log(m) + t * m * (1 - log(m))


@pytest.mark.parametrize("symbol", [s, t, a, mu2])
def test_diff_gives_held_integrals(symbol):
    term = C(a, s, t, 0, a, 2 * a + s**2, rank=2, mu2=mu2)["00"]
    slope, step = term.diff(symbol), Rational(1, 10**15)
    point = {s: Rational(1, 2), t: 40, a: 3, mu2: 7}
    assert slope.has(olg.HeldIntegral) and not slope.has(sympy.Derivative, sympy.Subs, log)
    up, down = (term.subs({**point, symbol: point[symbol] + side}).evalf(45) for side in (step, -step))
    assert abs(((up - down) / (2 * step) - slope.subs(point).evalf(30)).evalf()) < 1e-25


def test_textbook_reductions():
    assert sympy.expand(olg.reduce(B(s, a, b, rank=1)["1"])) == sympy.expand(
        (A0(a) - A0(b) - (s + a - b) * B0(s, a, b)) / (2 * s)
    )
    assert sympy.expand(olg.reduce(B(s, a, a, rank=2)["00"])) == sympy.expand(
        A0(a) / 6 + (4 * a - s) * B0(s, a, a) / 12 + a / 3 - s / 18
    )
    assert sympy.expand(olg.reduce(B0(0, a, a))) == A0(a) / a - 1
    assert olg.reduce([C0(0, 0, s, 0, 0, 0), olg.B0(s, a, b)]) == [C0(0, 0, s, 0, 0, 0), B0(s, a, b)]


def test_a_reduction_gives_each_scalar_integral_one_name():
    box, triangles = (0, 0, 0, 0, s, t, a, a, a, a), [C0(0, 0, x, a, a, a) for x in (s, t)]
    found = olg.reduce(olg.D(*box, rank=2, evaluate=False)["00"])
    assert found.atoms(olg.HeldIntegral) == {D0(*box), *triangles}
    assert olg.reduce(C0(s, t, u, a, b, c) - C0(t, u, s, b, c, a)) == 0
    assert len(olg.reduce(C0(s, t, u, a, b, c) - C0(t, s, u, a, b, c)).args) == 2


@pytest.mark.parametrize(
    ("arguments", "options"),
    [
        ((s, t, u, a, b, c), {"rank": 2}),
        ((a, s, a, 0, a, a), {"rank": 2, "order": 1}),
        ((a, 0, a, 0, a, a), {"rank": 2}),
        ((0, 0, s, 0, 0, 0), {"rank": 2, "powers": (1, 2, 1)}),
        ((s, 4 * s, s, a, b, c), {"rank": 2, "norm": "one"}),
        ((0, 0, 0, 0, s, t, 0, 0, 0, 0), {"rank": 2}),
        ((0, 0, 0, 0, s, 0, a, a, a, b), {"rank": 2}),
        ((a, a, a, a, s, t, 0, a, 0, a), {"rank": 1, "derivative": (0, 0, 0, 0, 1, 0, 0, 0, 0, 0)}),
    ],
    ids=str,
)
def test_reductions_hold_only_scalars_and_agree_with_the_library(arguments, options):
    point = {s: 30, t: -2, u: 5, a: 2, b: 3, c: 7 - I}
    function = FUNCTIONS[len(arguments)]
    reduced = olg.reduce(function(*arguments, mu2=3, evaluate=False, **options))
    want = function(*sympy.Tuple(*arguments).subs(point), mu2=3, digits=20, **options)
    for name in want.names[-3:]:
        terms = sympy.Tuple(*(reduced[name, k] for k in range(-2, want.order + 1)))
        assert {str(call)[:3] for call in terms.atoms(sympy.Function)} <= {"A0(", "B0(", "C0(", "D0("}
        assert not terms.has(olg.rho) and "powers" not in str(terms) and "derivative" not in str(terms)
        wanted = [complex(want[name, k]) for k in range(-2, want.order + 1)]
        assert [complex(term) for term in terms.xreplace(point)] == pytest.approx(wanted, rel=1e-12, abs=1e-15)


@pytest.mark.parametrize(
    ("arguments", "options"),
    [
        ((0, s, 0, 0, 0, 0), {"rank": 2}),
        ((a, 0, a, 0, a, a), {"rank": 2}),
        ((s, t, u, 0, a, b), {"rank": 2, "powers": (2, 1, 1)}),
        ((a, 0, a), {"rank": 2, "derivative": (1, 0, 0)}),
        ((0, 0, 0), {"rank": 1}),
        ((0, 0, 0, 0, s, t, 0, 0, 0, 0), {"rank": 4}),
    ],
    ids=str,
)
def test_only_ultraviolet_poles_are_written_out(arguments, options):
    result = FUNCTIONS[len(arguments)](*arguments, evaluate=False, **options)
    point = {s: 30, t: -2, u: 5, a: 2, b: 3}
    for name in result.names[::2] + result.names[1:2]:
        pole = olg.reduce(result[name, -1])
        calls = pole.atoms(olg.HeldIntegral)
        assert all(str(call).startswith("C0(") and "eps=-" in str(call) for call in calls)
        assert sympy.expand(pole.xreplace(dict.fromkeys(calls, 0)) - result.uv(name)) == 0
        assert complex(pole.subs(point)) == pytest.approx(complex(result[name, -1].subs(point)), abs=1e-14)
        assert sympy.expand(olg.reduce(pole) - pole) == 0


def test_the_functions_of_the_paper_reduce_too():
    term, point = olg.OneLoop2Pt(1, 2, s, m, M)[1], {s: 5, m: 1, M: 2}
    assert complex(olg.reduce(term).subs(point)) == pytest.approx(complex(term.subs({**point, olg.rho: TINY})))


@pytest.mark.parametrize(
    ("arguments", "keywords", "error", "message"),
    [
        ((1, 1j, 1), {"evaluate": False}, ValueError, "Im m1 <= 0"),
        (([1, 2], 1, 1), {"evaluate": False}, TypeError, "p is an array"),
        ((1, 1, 1), {"evaluate": False, "digits": 20}, TypeError, "digits= needs numbers, but evaluate=False"),
        ((1, 1, 1), {"evaluate": "no"}, TypeError, "evaluate must be True or False"),
    ],
)
def test_bad_input_is_refused(arguments, keywords, error, message):
    for function in (olg.B, olg.B0):
        with pytest.raises(error, match=message):
            function(*arguments, **keywords)
