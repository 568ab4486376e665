"""Algebraic A, B and C, against the compiled library and against textbook formulas."""

import pickle

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import I, Rational, log, pi, sqrt

import oneloopgen as olg
from tests.oneloopgen.algebra.agreement import FUNCTIONS, TINY, assert_agrees

s, t, u, a, b, c, mu2 = sympy.symbols("s t u a b c mu2")
m, m1, m2, scale = sympy.symbols("m m1 m2 scale", positive=True)
WIDE = 2 - I / 4


@pytest.mark.parametrize("norm", ["r_gamma", "gamma", "euler", "one"])
@pytest.mark.parametrize("mass", [3, WIDE, -2])
def test_one_point(mass, norm):
    assert_agrees([a], {a: mass, mu2: 5}, rank=4, powers=(2,), order=1, norm=norm, mu2=mu2)


@pytest.mark.parametrize(
    "point", [(-7, 1, 2), (3, 1, 2), (Rational(1, 9), 1, 5), (30, 1, 2), (30, WIDE, 3 - I), (3, -1, 2), (12, 1, 1)]
)
def test_two_point_in_every_region(point):
    values = dict(zip((s, a, b, mu2), (*point, 3), strict=True))
    assert_agrees([s, a, b], values, ["0", "00"], rank=2, order=1, mu2=mu2)
    assert_agrees([s, a, b], values, ["1"], expanded=True, rank=1, powers=(2, 1))
    assert_agrees([s, a, a], values, ["0"], order=1, powers=(1, 2))
    assert_agrees([s, 0, a], values, ["1"], rank=1, order=1, powers=(2, 1))


@pytest.mark.parametrize("momentum", [-7, Rational(1, 9), 5, 30])
def test_the_shorter_forms_for_positive_masses(momentum):
    values = {s: momentum, m1: 1, m2: 2}
    assert_agrees([s, m1**2, m2**2], values, order=1)
    assert_agrees([s, m2**2, m2**2], values, order=1)


def test_a_high_rank_with_abbreviated_coefficients():
    assert_agrees([s, a, b], {s: 30, a: WIDE, b: 1}, ["1" * 9, "0" * 8], rank=9)


TRIANGLES = {
    "below threshold": (-1, 2, 5, 3, 2, 4),
    "above threshold": (40, 3, 90, 1, 2, 3),
    "complex masses": (40, -3, 90, WIDE, 1 - I, 3),
    "negative Kallen": (-2, -3, -4, 1, 2, 5),
    "negative Kallen above threshold": (30, 40, 50, 1, 2, 3),
    "negative Kallen, complex masses": (30, 40, 50, WIDE, 2, 3 - I),
    "anomalous threshold": (8, 9, 7, 2, 3, 4),
}


@pytest.mark.parametrize("point", TRIANGLES.values(), ids=TRIANGLES)
def test_general_triangle(point):
    symbols = (s, t, u, a, b, c)
    assert_agrees(symbols, dict(zip(symbols, point, strict=True)), ["1", "001", "122"], rank=3)


@pytest.mark.parametrize("name", ["above threshold", "negative Kallen, complex masses"])
def test_general_triangle_at_order_eps(name):
    symbols = (s, t, u, a, b, c)
    values = dict(zip((*symbols, mu2), (*TRIANGLES[name], 7), strict=True))
    assert_agrees(symbols, values, order=1, mu2=mu2, norm="one")


@pytest.mark.parametrize(
    "arguments",
    [
        (a, s, a, 0, a, a), (a, s, b, 0, a, b), (a, 4 * a, a, 0, a, a), (a, 0, a, 0, a, a), (0, 0, s, 0, 0, 0),
        (0, s, t, 0, 0, 0), (0, s, t, 0, 0, a), (0, s, a, 0, 0, a), (0, 0, 0, 0, 0, a), (a, 0, a),
    ],
    ids=str,
)
def test_infrared_cases(arguments):
    legs = 2 if len(arguments) == 3 else 3
    assert_agrees(arguments, {s: 30, t: -2, a: 2, b: 3}, ["0", "1"], rank=1, order=1)
    assert_agrees(arguments, {s: -5, t: 9, a: 2, b: 3}, ["00"], rank=2, powers=(2, 1, 1)[:legs])


def test_infrared_poles_behind_abbreviations():
    values = {s: 30, t: -2, u: 5, a: 2, b: 3}
    assert_agrees((s, t, u, 0, a, b), values, ["12"], rank=2, powers=(2, 1, 1))
    result = olg.C(s, t, u, 0, a, b, rank=2)
    assert [result["12", -2], result["12", -1], result["00", -1]] == [0, 0, Rational(1, 4)]


invariants = st.sampled_from([0, 0, 1, 2, 4, 5, 9, -1, -3])
masses = st.sampled_from([0, 0, 1, 1, 2, 4, 9, -1, 1 - I, 3 - 4 * I])


@settings(max_examples=12)
@given(st.tuples(*[invariants] * 3, *[masses] * 3), st.integers(0, 1), st.booleans())
def test_small_integers_meet_every_kind_of_special_point(point, order, expanded):
    assert_agrees([scale * number for number in point], {scale: 1}, expanded=expanded, order=order, mu2=scale)


@pytest.mark.parametrize("momentum", [-3, 2, 30])
@pytest.mark.parametrize("arguments", [(0, 0, s, 0, a, 0), (0, s, 0, 0, a, a), (0, 0, s, a, a, a), (0, 1, s, a, a, a)])
def test_vertices_with_light_like_legs(arguments, momentum):
    for mass in (2, WIDE):
        assert_agrees(arguments, {s: momentum, a: mass})
    assert not olg.C0(*arguments).has(olg.R3ex2)


def test_textbook_forms():
    beta = sqrt(1 - 4 * m**2 / s)
    logarithm, massless = log((beta - 1) / (beta + 1) + I * olg.rho / s), log(-s - I * olg.rho)
    assert olg.A0(m**2, mu2=mu2) == m**2 * (1 - log(m**2 / mu2))
    assert olg.B0(s, 0, 0) == 2 - massless
    assert olg.B0(0, m**2, m**2) == -log(m**2)
    assert olg.B0(m**2, 0, m**2) == 2 - log(m**2)
    assert olg.B0(s, m**2, m**2) == 2 - log(m**2) + beta * logarithm
    assert olg.DB0(0, m**2, m**2) == 1 / (6 * m**2)
    assert olg.C0(0, 0, s, m**2, m**2, m**2) == logarithm**2 / (2 * s)
    assert olg.C0(m**2, s, m**2, 0, m**2, m**2, eps=-1) == logarithm / (s * beta)
    assert [olg.C0(0, 0, s, 0, 0, 0, eps=k) for k in (-2, -1, 0)] == [1 / s, -massless / s, massless**2 / (2 * s)]


@pytest.mark.parametrize("name", ["B0", "B1", "B00", "B11", "DB0", "DB1", "DB00", "DB11"])
def test_short_forms(name):
    function = getattr(olg, name)
    for eps in (-1, 0):
        got = function(s, 1, 2, eps=eps).subs({s: 30, olg.rho: TINY}).evalf()
        assert complex(got) == pytest.approx(function(30, 1, 2, eps=eps, rtol=1e-13), rel=1e-12)


def test_special_points_are_recognised_in_disguise():
    angle = sympy.Symbol("angle", real=True)
    assert olg.B0(4 * m**2 * (sympy.sin(angle) ** 2 + sympy.cos(angle) ** 2), m**2, m**2) == 2 - log(m**2)
    assert not olg.B0(2 * m**2, (3 - 2 * sqrt(2)) * m**2, m**2).has(olg.rho)


@pytest.mark.parametrize("values", [{s: 12, a: 1}, {s: 6, a: 1}, {s: 5, a: 2}, {s: 12.5, a: 1.5}])
def test_subs_takes_rationals_whose_roots_trouble_sympy_and_floats(values):
    for arguments in ((s, a, a), (s, a, 1), (s, 3, 9, 0, a, 0)):
        formula = FUNCTIONS[len(arguments)](*arguments)["0"]
        want = FUNCTIONS[len(arguments)](*(float(sympy.S(value).subs(values)) for value in arguments))["0"]
        got = olg.evalRex(formula).subs({**values, olg.rho: TINY}).evalf()
        assert complex(got) == pytest.approx(want, rel=1e-10)


@pytest.mark.parametrize(
    ("arguments", "point"),
    [
        ((s, a, b), (30, 0, 2)),
        ((s, a, a), (30, 0)),
        ((s, a, b), (1, 1, 4)),
        ((s, t, u, a, b, c), (1, 30, 2, 1, 2, 3)),  # x* is a vertex
        ((s, t, u, a, b, c), (25, 40, -3, 0, 2, 3)),
        ((s, t, u, a, b, c), (Rational(9, 2), Rational(-4, 3), Rational(49, 6), 1, 1, 1)),  # F* = 0
    ],
)
def test_a_general_formula_holds_at_special_points_where_it_does_not_divide_by_zero(arguments, point):
    symbols = list(dict.fromkeys(filter(None, arguments)))
    assert_agrees(arguments, dict(zip(symbols, point, strict=True)))


def test_a_light_like_leg_in_a_formula_without_dilogarithms():
    symbols = (s, t, u, a, b, c)
    assert_agrees(symbols, dict(zip(symbols, (3, 9, 0, 1, 2, 4), strict=True)), powers=(2, 1, 1))


def test_abbreviated_coefficients_survive_a_threshold():
    assert_agrees((s, t, u, m**2, m1**2, m2**2), {s: 9, t: -2, u: 1, m: 1, m1: 2, m2: 2}, ["12"], rank=2)


def test_evalrex_leaves_only_logarithms_and_polylogarithms():
    result = olg.C(s, t, u, a, b, c, rank=2)
    assert result["12"].has(olg.R3ex2, olg.Kallen) and len(str(result["12"])) < 5000
    expanded = olg.evalRex([result, (1.5, {"key": olg.B2ex3(s, a, b)})])
    functions = expanded[0]["12"].atoms(sympy.Function) | expanded[1][1]["key"].atoms(sympy.Function)
    assert {type(function).__name__ for function in functions} == {"log", "polylog", "eta"}
    assert expanded[1][0] == 1.5
    with pytest.raises(TypeError, match="evalRex takes"):
        olg.evalRex("R3ex2(x, y, z)")


def test_the_result_prints_pickles_and_substitutes():
    result = olg.B(s, 0, 0, rank=1)
    assert (list(result), len(result), result.rank, result.order) == (["0", "1"], 2, 1, 0)
    assert pickle.loads(pickle.dumps(result)) == result != olg.B(t, 0, 0, rank=1)
    assert repr(result).startswith(f"B0, eps^-1: 1\nB0, eps^0: {2 - sympy.log(-s - sympy.I * olg.rho)}\n")
    assert r"B_{0} &= \frac{1}{\varepsilon}" in sympy.latex(result) and sympy.latex(result) in result._repr_latex_()
    assert complex(result.subs({s: 1, olg.rho: TINY}).evalf()["0"]) == pytest.approx(complex(2 + I * pi))
    for key, error in ((("0", 1), KeyError), ("00", KeyError), (0, TypeError), (("0", 0.5), TypeError)):
        with pytest.raises(error):
            result[key]


@pytest.mark.parametrize(
    ("arguments", "keywords", "error", "message"),
    [
        ((I * m, 1, 1), {}, ValueError, "p is an invariant"),
        ((s, m**2 + I * m, 1), {}, ValueError, "Im m1 <= 0"),
        ((s + sympy.oo, 1, 1), {}, ValueError, "p must be finite"),
        ((s, 1, 1), {"mu2": -m}, ValueError, "mu2 must be real and positive"),
        ((s, sympy.Symbol("n", commutative=False), 1), {}, TypeError, "m1 must be"),
    ],
)
def test_bad_symbolic_input_is_refused(arguments, keywords, error, message):
    with pytest.raises(error, match=message):
        olg.B(*arguments, **keywords)
