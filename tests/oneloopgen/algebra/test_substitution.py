"""Numbers put into a general result that land on a special point."""

import pickle

import pytest
import sympy
from sympy import EulerGamma, I, Rational, log, nan

import oneloopgen as olg
from oneloopgen._algebra import origin
from tests.oneloopgen.algebra.agreement import TINY, assert_agrees, formula_of

TRIANGLE = s, t, u, a, b, c = sympy.symbols("s t u a b c")
m, q = sympy.symbols("m q", positive=True)

TRIANGLES = {
    "one light-like leg": (0, 30, -2, 1, 2 - I, 3),
    "two light-like legs": (0, 0, 30, 1, 2, 3),
    "light-like between equal masses": (0, 30, 5, 2, 2, 3),
    "a zero mass": (25, 40, -3, 0, 2, 3),
    "threshold": (9, -2, 5, 1, 4, 3),
    "pseudo-threshold": (1, -2, 7, 1, 4, 3),
    "zero Gram": (1, 4, 9, 1, 2, 7),
    "zero Cayley": (Rational(9, 2), Rational(-4, 3), Rational(49, 6), 1, 1, 1),
    "zero Gram and Cayley": (1, 1, 4, 2, 1, 2),
    "no momenta": (0, 0, 0, 1, 1, 0),
}


@pytest.mark.parametrize("point", TRIANGLES.values(), ids=TRIANGLES)
def test_a_general_triangle(point):
    assert_agrees(TRIANGLE, dict(zip(TRIANGLE, point, strict=True)), ["0", "12"], method="subs", rank=3)


@pytest.mark.parametrize("point", [(0, 1, 2), (0, 2, 2), (0, 0, 2), (2, 0, 2), (5, 0, 0), (9, 1, 4), (1, 1, 4)])
def test_a_general_two_point_function(point):
    values = dict(zip((s, a, b), point, strict=True))
    assert_agrees((s, a, b), values, ["0", "11"], expanded=True, method="subs", rank=2, order=1)


def test_an_infrared_pole_follows_too():
    assert_agrees((a, s, a, 0, a, a), {s: 0, a: 2}, method="subs", order=1)


def test_components_that_make_a_momentum_light_like():
    symbols, numbers = sympy.symbols("v:6", positive=True), (17.5, 12, 12, 10.25, 19.5, 2.375)
    point = {**dict(zip(symbols, map(Rational, numbers), strict=True)), olg.rho: TINY}
    got = [complex(term.subs(point).evalf(20)) for term in olg.OneLoop3Pt(0, 0, 0, *symbols, more=True)]
    want = [0, 0.03794267917059427 - 0.048454626865411486j, -0.1696231659258643 + 0.3375738137837733j]
    assert got == pytest.approx(want, rel=1e-14)


def test_a_landau_singularity_gives_the_regulated_value():
    with pytest.warns(olg.SingularityWarning):
        want = olg.OneLoop2Pt(0, 0, 3, 1, 2, 2, 1)[1]
    got = olg.OneLoop2Pt(0, 0, q, m, 2, 2, 1)[1].subs({q: 3, m: 1, olg.rho: TINY})
    assert complex(got) == pytest.approx(want, rel=1e-10)


def test_floats_meet_special_points_as_in_a_call():
    got = olg.OneLoop2Pt(0, 0, q, m, 0.2, 2, 1)[1].subs({q: 0.1 + 0.2, m: 0.1})
    with pytest.warns(olg.SingularityWarning):
        assert complex(got) == pytest.approx(olg.OneLoop2Pt(0, 0, 0.1 + 0.2, 0.1, 0.2, 2, 1)[1], rel=1e-10)


def test_decimals_that_are_special_but_for_their_rounding():
    point = (0.1, 0.4, 0.9, 1, 2, 7)
    got = formula_of(TRIANGLE, rank=3)["12"].subs({**dict(zip(TRIANGLE, point, strict=True)), olg.rho: 1e-40})
    assert complex(got) == pytest.approx(olg.C(*point, rank=2)["12"], rel=1e-10)


@pytest.mark.parametrize("mass", [-1, 1 - I])
def test_values_against_the_assumptions(mass):
    formula, want = olg.B0(s, m**2, q**2), olg.B0(30, complex(mass) ** 2, 4)
    point = {s: 30, q: 2, olg.rho: TINY}
    for got in (formula.subs({m: mass, **point}), formula.subs(m, a).subs({a: mass, **point})):
        assert complex(got) == pytest.approx(want, rel=1e-10)


def test_an_ordinary_point_goes_into_the_general_formula(monkeypatch):
    formula, point = olg.B0(s, m**2, q**2), {s: sympy.S(30), m: Rational(3, 2), q: sympy.S(2), olg.rho: TINY}
    monkeypatch.setattr(origin, "derived", None)
    assert complex(formula.subs(point)) == pytest.approx(olg.B0(30, 2.25, 4), rel=1e-10)


def test_the_lists_and_tensors_of_the_paper():
    tensor, point = olg.OneLoopTens2Pt(2, s, m, m), {s: 0, m: 2, olg.rho: TINY}
    for got, want in (
        (olg.OneLoop2Pt(0, 0, s, m, m).subs(point).evalf(), olg.OneLoop2Pt(0, 0, 0, 2, 2)),
        (tensor.subs(iter(point.items())).evalf()["C21"], olg.OneLoopTens2Pt(2, 0, 2, 2)["C21"]),
    ):
        assert not got[1].has(sympy.pi) and list(map(complex, got)) == pytest.approx(want, rel=1e-10)


def test_a_new_divergence_gives_nan():
    soft = {s: 2, t: 30, u: 3, a: 0, b: 2, c: 3, olg.rho: TINY}
    pinched = {s: 3, t: 3, u: 3, a: 1, b: 1, c: 1}  # F* = 0 in the middle of the simplex
    assert [formula_of(TRIANGLE, rank=3)["0"].subs(point) for point in (soft, pinched)] == [nan, nan]
    assert olg.B0(s, a, a).subs({s: 0, a: 0}) is nan
    assert olg.B0(s, a, b).subs(s, 0).subs(a, 0).subs(b, 0) is nan
    assert (s * olg.B0(s, a, a) + 1).subs({s: 0, a: 0}) is nan


def test_symbols_may_stay_and_steps_may_be_many():
    formula = olg.B0(s, a, b)
    assert formula.subs(s, 0) == olg.B0(0, a, b)
    assert formula.subs(olg.rho, TINY).subs(s, t).subs(a, b).subs(t, 0) == -log(b - I * TINY)
    assert formula.subs({s: a, a: 0, b: a}, simultaneous=True) == olg.B0(a, 0, a)
    assert formula.subs(zip("sab", (0, 1, 1), strict=True)) == 0
    assert olg.B0(s, m**2, q**2).subs([(m**2, q**2), (s, 0)]) == -log(q**2)
    assert formula.evalf(subs={s: 0, a: 2, b: 2, olg.rho: TINY}) == -log(2).evalf()
    assert olg.B(s, a, b, rank=1).subs(zip((s, a, b), (0, m, m), strict=True)) == olg.B(0, m, m, rank=1)


def test_arithmetic_matrices_and_pickles_keep_the_way_to_special_points():
    formula, point = olg.B0(s, a, b), {s: 0, a: m, b: m}
    amplitude = (1 - 2 * t * formula + olg.B1(s, a, b) / 3) ** 2 - formula.subs(a, 0)
    want = (1 + 2 * t * log(m) + log(m) / 6) ** 2 - (1 - log(m))
    assert amplitude.subs(point) == pickle.loads(pickle.dumps(amplitude)).subs(point) == want
    assert (formula * sympy.eye(2)).subs(point) == -log(m) * sympy.eye(2)


def test_a_single_argument_may_be_followed_by_none():
    """That is how the matrices of SymPy 1.15 pass it on."""
    assert olg.B0(s, a, b).subs({s: 0, a: m, b: m}, None) == -log(m)


def test_evalrex_lasts():
    special = olg.evalRex(olg.C0(*TRIANGLE)).subs(s, 0)
    assert special.has(sympy.polylog) and not special.has(olg.R3ex2, olg.Fstar, olg.Xstar, nan, sympy.zoo)


def test_an_edited_formula_is_not_derived_again():
    finite = olg.OneLoop2Pt(0, 0, q, m, m)[1]
    assert finite.subs(q, 0).has(EulerGamma)
    for edited in (finite.subs(EulerGamma, 0), finite.xreplace({EulerGamma: 0})):
        assert edited.subs(q, 0).evalf(subs={m: 1, olg.rho: TINY}) is nan


def test_values_that_no_call_would_take_go_into_the_formula():
    assert olg.B0(s, 0, 0).subs(s, I) == 2 - log(-I - I * olg.rho)


def test_a_result_is_an_ordinary_expression():
    formula = olg.B0(s, a, b)
    plain = sympy.Add(*formula.args)
    assert formula == plain == formula.func(*formula.args) and len({plain, formula}) == 1
    assert formula - plain == 0 and sympy.exp(formula) == sympy.exp(plain)
    assert [show(formula) for show in (str, sympy.srepr, sympy.latex)] == [
        show(plain) for show in (str, sympy.srepr, sympy.latex)
    ]
