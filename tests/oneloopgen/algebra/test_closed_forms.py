"""What a theorist does next with a closed form: drop rho, differentiate, plot, and compare with the book."""

import pickle
from pathlib import Path

import mpmath
import numpy as np
import pytest
import sympy
from sympy import I, Rational, log, pi, polylog, sqrt

import oneloopgen as olg
from tests.oneloopgen.algebra.agreement import TINY, assert_agrees, formula_of, number

TRIANGLE = s, t, u, a, b, c = sympy.symbols("s t u a b c")
Q2, m, M = sympy.symbols("Q2 m M", positive=True)


def without_trace(formula):
    return formula.func(*formula.args)


def test_rho_may_be_set_to_zero_at_any_time():
    formula, point, want = olg.B0(s, 0, m**2), {s: 5, m: 1}, 2 - 4 * (log(4) - I * pi) / 5
    assert sympy.expand(formula.subs(olg.rho, 0).subs(point) - want) == 0
    assert sympy.expand(formula.subs(point).subs(olg.rho, 0) - want) == 0
    for got in (
        formula.subs({**point, olg.rho: 0}, simultaneous=True),
        formula.evalf(subs={**point, olg.rho: 0}),
        formula.subs(olg.rho, 0).xreplace(point),
        without_trace(formula).subs(olg.rho, 0).subs(point),
        sympy.limit(formula, olg.rho, 0).subs(point),
        pickle.loads(pickle.dumps(formula.subs(olg.rho, 0))).subs(point),
    ):
        assert complex(got) == pytest.approx(complex(want), rel=1e-14)


@pytest.mark.parametrize("point", [(40, 3, 90, 1, 2, 3), (30, 40, 50, 2 - I / 4, 2, 3), (-1, 2, 5, 3, 2, 4)])
def test_a_general_triangle_without_rho(point):
    got = olg.C0(*TRIANGLE).subs(olg.rho, 0).subs(dict(zip(TRIANGLE, point, strict=True)))
    assert complex(got) == pytest.approx(olg.C0(*point), rel=1e-10)


@pytest.mark.parametrize("number", [float, sympy.Integer])
@pytest.mark.parametrize("masses", [(m, m), (a, a), (m, M), (a, b)], ids=str)
def test_a_high_energy_with_a_float_for_rho(masses, number):
    formula, point = olg.B0(s, *masses), {mass: number(10**4) for mass in masses}
    for energy, want in ((-(10**20), -44.0517018598809), (10**20, -44.0517018598809 + np.pi * 1j)):
        values = {**point, s: number(energy), olg.rho: 1e-16}
        for got in (
            formula.subs(values), formula.evalf(subs=values), formula.subs(values, simultaneous=True),
            formula.subs(olg.rho, 1e-16).subs(s, number(energy)).subs(point),
        ):
            assert complex(got) == pytest.approx(want, rel=1e-13)


def test_floats_lose_no_digits_that_cancel():
    formula, point = olg.B1(s, m, M), {s: 0.10566**2, m: 1e6, M: 6400.0}
    want = olg.B1(*point.values(), evaluate=False).evalf(30)
    assert float(formula.subs(point)) == pytest.approx(olg.B1(*point.values()).real, rel=1e-10)
    assert abs(formula.evalf(30, subs={**point, olg.rho: 0}) - want) < 1e-28
    assert float((2 * Q2 * formula).subs(point).coeff(Q2)) == pytest.approx(2 * float(want), rel=1e-14)
    heavy = dict(zip(TRIANGLE, (1, 2, 5, 10**12, 2, 3), strict=True))
    got = olg.C(*TRIANGLE, rank=1)["1"].subs({**heavy, olg.rho: 1e-40})
    assert complex(got) == pytest.approx(olg.C(*heavy.values(), rank=1)["1"], rel=1e-10, abs=0)


def test_floats_keep_a_rho_that_is_not_small():
    got = olg.B0(s, 0, 0).subs({s: 5.0, olg.rho: 0.5})
    assert complex(got) == pytest.approx(2 - np.log(-5 - 0.5j), rel=1e-14)


def test_the_error_is_rho_over_the_smallest_scale():
    got = olg.B0(s, m, m).subs({s: -(10**20), m: 10**4, olg.rho: Rational(1, 10**16)}).evalf(30)
    assert abs(got - olg.B0(-(10**20), 10**4, 10**4, evaluate=False).evalf(30)) < 1e-19


@pytest.mark.parametrize(
    "arguments", [(s, m, m), (s, m, M), (s, 0, a), (s, t, u, m, 0, M), (0, 0, s, m, m, m)], ids=str
)
def test_rho_is_a_squared_mass(arguments):
    formula = (olg.B0 if len(arguments) == 3 else olg.C0)(*arguments, mu2=Q2)
    point = {s: 30, t: -2, u: 5, a: 2, m: 1, M: 3, Q2: 1, olg.rho: Rational(1, 10)}
    small, large = (number(formula.xreplace({k: unit * sympy.S(v) for k, v in point.items()})) for unit in (1, 100))
    assert small == pytest.approx(large * 100 ** (len(arguments) // 6), rel=1e-13)


@pytest.mark.parametrize(
    "arguments", [(s, a, a), (s, 0, a), (s, a, 2), (0, 0, s, a, a, a), (a, s, a, 0, a, a), (1, 2, s, a, 2, 3)], ids=str
)
def test_lambdify_for_numpy(arguments):
    function, momenta = olg.B if len(arguments) == 3 else olg.C, np.array([-1e12, -3, 1e-9, 4, 30])
    formula = function(*arguments, rank=1)["1"]
    want = function(*({s: momenta, a: 1}.get(value, value) for value in arguments), rank=1)["1"]
    for form in (formula, formula.subs(olg.rho, 0), (2 * formula).expand() / 2):
        np.testing.assert_allclose(sympy.lambdify((s, a), form, "numpy")(momenta, 1), want, rtol=1e-10)
    with_rho = sympy.lambdify((s, a, olg.rho), formula, "numpy")
    np.testing.assert_allclose(with_rho(momenta, 1, 1e-30), want, rtol=1e-10)


def test_lambdify_for_mpmath_at_floats():
    point = (0.10566**2, 1e6, 6400.0)
    got = sympy.lambdify((s, a, b, olg.rho), olg.B1(s, a, b), "mpmath")(*point, 1e-40)
    assert complex(got) == pytest.approx(olg.B1(*point), rel=1e-10) and complex(got) == pytest.approx(6.187, abs=1e-3)


def test_lambdify_keeps_real_formulas_real_and_continues_them_to_complex_momenta():
    assert sympy.lambdify(m, olg.B0(m**2, 0, m**2), "numpy")(np.array([1.0])).dtype == float
    continued = sympy.lambdify((s, olg.rho), olg.B0(s, 0, 0), "mpmath")
    assert continued(1j, 0) == pytest.approx(2 - mpmath.log(-1j))


@pytest.mark.parametrize(
    ("change", "on_numbers"),
    [
        (without_trace, complex), (sympy.together, complex), (lambda form: sympy.collect(form.expand(), m), complex),
        (sympy.re, np.real), (sympy.im, np.imag), (sympy.conjugate, np.conj), (sympy.Abs, abs), (sympy.exp, np.exp),
    ],
)
def test_lambdify_of_a_formula_that_has_forgotten_its_integrals(change, on_numbers):
    p, momenta = sympy.Symbol("p", real=True), np.array([-1e12, 1e-9, 3, 30])
    for function, arguments in ((olg.B1, (p, m, 2)), (olg.C0, (0, 0, p, 0, m, 0))):
        want = [on_numbers(function(*({p: value, m: 1}.get(x, x) for x in arguments))) for value in momenta]
        formula = change(function(*arguments))
        np.testing.assert_allclose(sympy.lambdify((p, m), formula, "numpy")(momenta, 1), want, rtol=1e-10)
        assert complex(sympy.lambdify((p, m), formula, "mpmath")(1e-9, 1)) == pytest.approx(want[1], rel=1e-10)


def test_such_a_formula_gives_nan_where_it_is_singular_and_takes_rho_as_an_argument():
    formula = without_trace(olg.B0(s, a, b))
    assert np.isnan(sympy.lambdify((s, a, b), formula, "numpy")(0, 1, 2))
    got = sympy.lambdify((s, a, b, olg.rho), formula, "numpy")(30, 1, 2, 1e-30)
    assert got == pytest.approx(olg.B0(30, 1, 2), rel=1e-10)
    with pytest.raises(ValueError, match="evaluate=False"):
        sympy.lambdify((s, a, b), formula, "numpy", cse=True)


def test_lambdify_of_a_series():
    function = sympy.lambdify((s, m), olg.B0(s, m, m).series(m, 0, 2).removeO(), "numpy")
    np.testing.assert_allclose(function(np.array([-10, 10]), 1e-7), olg.B0([-10, 10], 1e-7, 1e-7), rtol=1e-10)


@pytest.mark.parametrize("derivative", [(1, 0, 0, 0, 0, 0), (0, 0, 1, 0, 1, 0)])
def test_diff_of_a_general_triangle_differentiates_no_dilogarithm(derivative, monkeypatch):
    monkeypatch.setattr(olg.R3ex2, "_eval_derivative", None)
    point = (-1, -5, -4, 2, 3, 5)
    slope = sympy.diff(olg.C0(*TRIANGLE), *(x for x, count in zip(TRIANGLE, derivative, strict=True) if count))
    got = number(slope.xreplace({**dict(zip(TRIANGLE, map(sympy.S, point), strict=True)), olg.rho: TINY}))
    assert got == pytest.approx(olg.C0(*point, derivative=derivative), rel=1e-10)


def test_a_derivative_follows_to_special_points():
    assert (s * olg.B0(s, m**2, m**2)).diff(s, 2).subs(s, 0) == 1 / (3 * m**2)
    held = olg.B0(s, 1, 2, evaluate=False)
    assert (olg.B0(s, 0, 0) + held).diff(s) == held.diff(s) - 1 / s
    assert olg.B0(s, 0, 0).diff(olg.rho) == I / (-s - I * olg.rho)


BETA = sqrt(1 + 4 * m**2 / Q2)
X = (BETA - 1) / (BETA + 1)
ROOT = sqrt((Q2 + m**2 + M**2) ** 2 - 4 * m**2 * M**2)
SOFT = log(X) * (log(m**2) + 2 * log(1 + X) - log(X) / 2) + 2 * polylog(2, -X) + pi**2 / 6
BOOK = {
    "B0, one mass": (olg.B0, (-Q2, 0, m**2), 2 - log(m**2) - (1 + m**2 / Q2) * log(1 + Q2 / m**2)),
    "B0, on shell": (olg.B0, (m**2, 0, m**2), 2 - log(m**2)),
    "B0, equal masses": (olg.B0, (-Q2, m**2, m**2), 2 - log(m**2) + BETA * log(X)),
    "B0, equal masses on shell": (olg.B0, (m**2, m**2, m**2), 2 - log(m**2) - pi / sqrt(3)),
    "H to photons, on shell": (olg.C0, (0, 0, m**2, m**2, m**2, m**2), -(pi**2) / (18 * m**2)),
    "B0, no momentum": (olg.B0, (0, m**2, M**2), 1 - (m**2 * log(m**2) - M**2 * log(M**2)) / (m**2 - M**2)),
    "B0, two masses": (
        olg.B0, (-Q2, m**2, M**2),
        2 - log(m * M) - (m**2 - M**2) * log(M / m) / Q2 - ROOT * log((Q2 + m**2 + M**2 + ROOT) / (2 * m * M)) / Q2,
    ),
    "H to photons": (olg.C0, (0, 0, -Q2, m**2, m**2, m**2), -log(X) ** 2 / (2 * Q2)),
    "g - 2": (lambda *point: olg.C(*point, rank=1)["1"], (m**2, -Q2, m**2, 0, m**2, m**2), -log(X) / (Q2 * BETA)),
    "soft vertex": (olg.C0, (m**2, -Q2, m**2, 0, m**2, m**2), SOFT / (Q2 * BETA)),
    "Sudakov": (olg.C0, (0, -Q2, 0, M**2, 0, 0), (polylog(2, 1 - Q2 / M**2) - pi**2 / 6) / Q2),
    "Sudakov, timelike": (
        olg.C0, (0, Q2, 0, M**2, 0, 0), (polylog(2, -Q2 / M**2) + (log(Q2 / M**2) - I * pi) * log(1 + Q2 / M**2)) / Q2,
    ),
    "Inami and Lim": (
        olg.D0, (0, 0, 0, 0, 0, 0, M**2, m**2, M**2, m**2),
        (M**2 + m**2) * log(M**2 / m**2) / (M**2 - m**2) ** 3 - 2 / (M**2 - m**2) ** 2,
    ),
    "massless box": (olg.D0, (0, 0, 0, 0, -Q2, -M, 0, 0, 0, 0), (2 * log(Q2) * log(M) - pi**2) / (Q2 * M)),
}


@pytest.mark.parametrize(("function", "arguments", "book"), BOOK.values(), ids=BOOK)
def test_formulas_are_about_as_short_as_in_the_book_and_free_of_rho(function, arguments, book):
    ours, point = function(*arguments), {Q2: 7, m: 2, M: 3}
    assert complex(ours.subs(point)) == pytest.approx(complex(book.subs(point)), rel=1e-13)
    assert not ours.has(olg.rho) and ours.count_ops() <= 1.5 * book.count_ops() + 5


@pytest.mark.parametrize("arguments", [(-Q2, m, M), (m, M, -Q2, m, 0, M), (0, 0, -Q2, m, m, M)], ids=str)
def test_no_rho_for_a_spacelike_momentum_between_two_masses(arguments):
    assert not formula_of(arguments, False, order=1)["0"].has(olg.rho)
    for values in ((7, 2, 3), (1, 30, 2), (Rational(1, 9), 1, 50), (900, 3, 1)):
        for expanded in (False, True):
            assert_agrees(arguments, dict(zip((Q2, m, M), values, strict=True)), expanded=expanded, order=1)


def test_no_rho_above_a_threshold_that_the_assumptions_show():
    formula = olg.C0(0, 0, 4 * m**2 + Q2, m**2, m**2, m**2)
    assert complex(formula.subs({m: 1, Q2: 5})) == pytest.approx(olg.C0(0, 0, 9, 1, 1, 1), rel=1e-12)


def test_a_pickle_of_version_1_0():
    """It holds olg.DB0(s, a, a)."""
    formula = pickle.loads((Path(__file__).parent / "version-1.0.pickle").read_bytes())
    assert complex(formula.subs({s: 30, a: 2, olg.rho: TINY})) == pytest.approx(olg.DB0(30, 2, 2), rel=1e-10)
    assert formula.subs(s, 0) == 1 / (6 * a) == sympy.limit(formula, s, 0)
