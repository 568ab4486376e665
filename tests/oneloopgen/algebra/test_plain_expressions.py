"""A formula is right as a plain SymPy expression, after it has forgotten its call."""

import mpmath
import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import Rational

import oneloopgen as olg
from tests.oneloopgen.algebra.agreement import FUNCTIONS

s, t = sympy.symbols("s t", real=True)
m, M, Q2 = sympy.symbols("m M Q2", positive=True)


def plain(formula):
    return formula.func(*formula.args)


def same(value):
    return value


#: What is done to a formula, and what that does to its value.
CHANGES = {
    "collect": (lambda e: sympy.collect(e.expand(), M), same),
    "factor": (sympy.factor, same),
    "together": (sympy.together, same),
    "evalRex": (lambda e: plain(olg.evalRex(e)), same),
    "expand_func": (lambda e: sympy.expand_func(plain(e)), same),
    "re": (sympy.re, np.real),
    "im": (sympy.im, np.imag),
    "square": (lambda e: e * sympy.conjugate(e), lambda value: abs(value) ** 2),
    "plain square": (lambda e: plain(e) * sympy.conjugate(plain(e)), lambda value: abs(value) ** 2),
}
LOOPS = [
    (0, s, 0, M**2, 0, 0), (s, m**2, m**2), (s, 0, M**2), (m**2, M**2, m**2), (s, m**2, M**2),
    (0, 0, s, m**2, m**2, m**2), (m**2, s, m**2, 0, m**2, m**2), (M**2, m**2, m**2), (0, s, m**2, M**2, 0, m**2),
]


def library(arguments, values):
    exact = {symbol: Rational(value) for symbol, value in zip((s, m, M), values, strict=True)}
    return complex(FUNCTIONS[len(arguments)](*sympy.Tuple(*arguments).xreplace(exact), digits=20)["0"])


@pytest.mark.parametrize(("change", "on_numbers"), CHANGES.values(), ids=CHANGES)
def test_the_side_of_a_cut_outlasts_rho(change, on_numbers):
    formula, momenta = change(olg.C0(0, s, 0, M**2, 0, 0).subs(olg.rho, 0)), np.array([-20, -2, 2, 30])
    want = on_numbers(olg.C0(0, momenta, 0, 9, 0, 0))
    np.testing.assert_allclose(sympy.lambdify((s, M), formula, "numpy")(momenta, 3), want, rtol=1e-10)
    assert complex(sympy.lambdify((s, M), formula, "mpmath")(2, 3)) == pytest.approx(want[2], rel=1e-10)


@settings(max_examples=60)
@given(
    st.sampled_from(LOOPS), st.sampled_from(list(CHANGES)), st.booleans(), st.sampled_from([-11.0, 0.7, 5.3, 90.0]),
    st.sampled_from([(1.0, 0.6), (1.1, 3.0)]), st.sampled_from([1.0, 2.0**-200, 2.0**200]),
)
def test_any_change_in_any_region_and_unit(arguments, name, without_rho, momentum, masses, unit):
    formula, (change, on_numbers) = FUNCTIONS[len(arguments)](*arguments)["0"], CHANGES[name]
    function = sympy.lambdify((s, m, M), change(formula.subs(olg.rho, 0) if without_rho else formula), "numpy")
    values = (momentum * unit**2, masses[0] * unit, masses[1] * unit)
    want = library(arguments, values)
    assert function(*values) == pytest.approx(on_numbers(want), abs=1e-10 * abs(on_numbers(abs(want) * (1 + 1j))))


@pytest.mark.parametrize("small", [Rational(1, 10**40), Rational(1, 10**300)])
def test_any_small_number_may_stand_for_rho(small):
    formula = plain(olg.C0(0, s, 0, M**2, 0, 0)).subs(olg.rho, small)
    assert sympy.lambdify((s, M), formula, "numpy")(2, 3) == pytest.approx(olg.C0(0, 2, 0, 9, 0, 0), rel=1e-10)


def test_hundreds_of_digits_may_cancel():
    a, b = sympy.symbols("a b")
    close = sympy.lambdify((s, a, b), plain(olg.B(s, a, b, rank=8)["1" * 8]), "numpy")(1e-25, 2, 3)
    assert close == pytest.approx(olg.B(0, 2, 3, rank=8)["1" * 8], rel=1e-10)
    function = sympy.lambdify((s, m, M), plain(olg.B11(s, m, M)), "numpy")
    assert function(1e-100, 1, 2) == pytest.approx(olg.B11(0, 1, 2), rel=1e-10)


@pytest.mark.parametrize("value", [0, 1e-30])
@pytest.mark.parametrize("arguments", LOOPS[:3], ids=str)
def test_rho_among_the_arguments_is_ignored(arguments, value):
    function = sympy.lambdify((s, m, M, olg.rho), plain(FUNCTIONS[len(arguments)](*arguments)["0"]), "numpy")
    for momentum in (2, 30):
        assert function(momentum, 1, 3, value) == pytest.approx(library(arguments, (momentum, 1, 3)), rel=1e-10)


def test_rho_outside_of_all_logarithms():
    assert sympy.lambdify(s, plain(olg.B0(s, 0, 0)).diff(s), "numpy")(4) == pytest.approx(-0.25, rel=1e-14)


@pytest.mark.parametrize("module", ["numpy", "mpmath", "math"])
def test_a_square_calls_the_library(module):
    formula = olg.B0(s, m**2, m**2)
    function = sympy.lambdify((s, m), formula * sympy.conjugate(formula), module)
    for momentum in (0, 2, 30):  # the formula itself is singular at 0
        assert complex(function(momentum, 2)) == pytest.approx(abs(olg.B0(momentum, 4, 4)) ** 2, rel=1e-10)


@pytest.mark.parametrize("name", ["together", "expand_func", "im"])
@pytest.mark.parametrize("evaluate", [False, True])
def test_limits_and_series_on_both_sides_of_a_threshold(evaluate, name):
    term, (change, on_numbers) = olg.C(m**2, t, m**2, M**2, m**2, m**2, rank=2, evaluate=evaluate)["12"], CHANGES[name]
    masses = np.array([0.5, 1.9, 2.1, 1e4])
    want = olg.C(1, 0, 1, masses**2, 1, 1, rank=2)["12"]
    for formula in (sympy.limit(term, t, 0), term.series(t, 0, 1).removeO()):
        assert not formula.has(olg.rho) and complex(formula.subs({m: 1, M: Rational(1, 2)})) == pytest.approx(want[0])
        np.testing.assert_allclose(sympy.lambdify((m, M), formula, "numpy")(1, masses), want, rtol=1e-10)
        got = sympy.lambdify((m, M), change(formula), "numpy")(1, masses[:3])
        np.testing.assert_allclose(got, on_numbers(want[:3]), atol=1e-12)


def test_such_a_root_prints_as_one_and_obeys_its_rules():
    formula = plain(olg.B0(m**2, M**2, m**2))
    usual = formula.rewrite(sympy.sqrt)
    assert "sqrt(" in str(formula) and r"\sqrt" in sympy.latex(formula) and "Root" not in sympy.pretty(formula)
    assert usual != formula == sympy.sympify(sympy.srepr(formula))
    for point in ({m: 1, M: 3}, {m: 2, M: 3}):
        assert complex((formula.diff(M) + (formula**3).expand()).subs(point)) == pytest.approx(
            complex((usual.diff(M) + usual**3).subs(point)), rel=1e-13
        )


def test_python_without_numpy():
    assert sympy.pycode(olg.B0(m**2, 0, m**2)) == "2 - math.log(m**2)"
    for module in ("math", "sympy"):
        function = sympy.lambdify((s, m, olg.rho), plain(olg.B0(s, m**2, m**2)), module)
        assert complex(function(30, 2, 0)) == pytest.approx(olg.B0(30, 4, 4), rel=1e-10)


def test_terms_that_round_to_the_same_number_do_not_give_zero():
    small = Rational(1, 10**200)
    assert float(olg.B2ex1(-small, 1, 1 + small).evalf(20)) == pytest.approx(2e-100, rel=1e-14, abs=0)


def test_cases_within_a_sum():
    formula = olg.B0(s, 0, m**2).subs(olg.rho, 0) * sympy.Piecewise((2, s > 0), (plain(olg.B0(s, m, m)), True))
    want = olg.B0([30, -3], 0, 1) * [2, olg.B0(-3, 1, 1)]
    np.testing.assert_allclose(sympy.lambdify((s, m), formula, "numpy")(np.array([30, -3]), 1), want, rtol=1e-10)


def test_the_callers_own_functions_and_arrays():
    f, g = sympy.Function("f"), sympy.IndexedBase("g")
    bubble, want = plain(olg.B0(s, m**2, m**2)), olg.B0(2, 1, 1)
    function = sympy.lambdify((s, m, g), f(bubble) + f(s) * g[1] * bubble, [{"f": lambda x: x**2}, "numpy"])
    assert function(2, 1, [5, 7]) == pytest.approx(want**2 + 28 * want, rel=1e-10)


def test_the_callers_logarithms_stay_those_of_numpy():
    a = sympy.Symbol("a")
    assert not isinstance(sympy.lambdify((s, a), sympy.log(s) * olg.B0(s, a, 2), "numpy")(3.0, 1.0), mpmath.mpc)


def test_cse_is_refused_once_rho_is_zero_too():
    with pytest.raises(ValueError, match="Leave cse out"):
        sympy.lambdify((s, M), plain(olg.C0(0, s, 0, M**2, 0, 0).subs(olg.rho, 0)), "numpy", cse=True)
