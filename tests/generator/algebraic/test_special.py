"""The special functions and abbreviations, against their defining integrals and the paper's formulas."""

import pickle
from random import Random

import mpmath
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from mpmath import log, pi, polylog, sqrt

import oneloopgen as olg
from oneloopgen._generator.algebraic.polylogarithms import polylogarithm

x, y, z = sympy.symbols("x y z")
halves = st.integers(-8, 8).map(lambda n: n / 2)
lattice = st.builds(complex, halves, halves)


@pytest.fixture(autouse=True)
def precision():
    with mpmath.workdps(20):
        yield


def exact(value):
    value = complex(value)
    return sympy.Rational(value.real) + sympy.I * sympy.Rational(value.imag)


def both_values(function, *args):
    """Directly, and through the expansion for general arguments."""
    symbols, numbers = (x, y, z)[: len(args)], list(map(exact, args))
    expanded = olg.evalRex(function(*symbols)).xreplace(dict(zip(symbols, numbers, strict=True)))
    return complex(function(*numbers).evalf(20)), complex(expanded.evalf(20))


def scattered(seed, count):
    rng = Random(seed)
    return [mpmath.mpc(rng.uniform(-3, 3), rng.choice((-1, 1)) * rng.uniform(0.3, 3)) for _ in range(count)]


def eta(a, b):
    return 2j * pi * ((a.imag < 0 and b.imag < 0 and (a * b).imag > 0) - (a.imag > 0 and b.imag > 0 > (a * b).imag))


def s12(w):
    return mpmath.quad(lambda t: log(1 - w * t) ** 2 / t, [0, 0.25, 0.5, 0.75, 1]) / 2


@settings(max_examples=60)
@given(st.sampled_from([1, 2, 3]), lattice.filter(lambda w: w != 1))
def test_polylogarithm_agrees_with_mpmath_on_and_off_the_cut(s, w):
    w = mpmath.mpmathify(w if w.imag else w.real)
    assert abs(polylogarithm(s, w) - polylog(s, w)) < 1e-18


@given(lattice.filter(bool), lattice.filter(bool))
def test_eta_is_the_defect_of_the_logarithm(a, b):
    want = log(mpmath.mpc(a) * b) - log(a) - log(b)
    assert abs(complex(olg.eta(exact(a), exact(b)).evalf()) - want) < 1e-14


@pytest.mark.parametrize("w", [-3, 0.5, 1e-30, 2 + 1j, 0.3 - 2j])
def test_s12_is_its_integral(w):
    want = w * w / 4 if abs(w) < 1e-20 else complex(s12(w))
    assert complex(olg.S12(exact(w)).evalf(20)) == pytest.approx(want, rel=1e-14, abs=0)


def r_terms(a, b, c):
    """The eps^2 and eps^3 terms of Carlson's function, from its difference to R(c, c, c) = c^(-2 eps)."""
    nodes = [*sorted({0, *(max(0, -complex(w).real) for w in (a, b, c))}), 10, mpmath.inf]

    def moment(n):
        return mpmath.quad(lambda t: ((log(t + a) + log(t + b)) ** n - (2 * log(t + c)) ** n) / (t + c), nodes)

    return 2 * log(c) ** 2 - 2 * moment(1), -4 * log(c) ** 3 / 3 + moment(2)


@pytest.mark.parametrize("seed", range(8))
def test_r3_functions_are_the_taylor_terms_for_any_signs(seed):
    args = scattered(seed, 3)
    for function, want in zip((olg.R3ex2, olg.R3ex3), r_terms(*args), strict=True):
        assert both_values(function, *args) == pytest.approx((complex(want),) * 2, rel=1e-13)


@pytest.mark.parametrize(
    "args",
    [(1j, 1j, 2), (0, 2 - 1j, -1 + 1j), (0, 0, 3j), (2j, -1 - 1j, 2j), (-1 - 1j, 2j, 2j), (1j, 1j, 1j), (0, 2j, 2j)],
)
def test_r3_functions_take_zero_and_equal_arguments(args):
    for function, want in zip((olg.R3ex2, olg.R3ex3), r_terms(*args), strict=True):
        call = function(*map(exact, args))
        assert [complex(form.evalf()) for form in (call, olg.evalRex(call))] == pytest.approx([want] * 2, rel=1e-13)


@pytest.mark.parametrize("args", [(1 + 1j, 2 - 1j, -3), (-1, -4, -2), (-4, -1, -2), (0, -1, -0.5), (-2, 1, 3)])
def test_the_negative_axis_is_the_limit_from_above(args):
    for function in (olg.R3ex2, olg.R3ex3):
        above = [exact(w) + (sympy.I / 10**30 if w.real < 0 else 0) for w in args]
        want = complex(function(*above).evalf())
        assert complex(function(*map(exact, args)).evalf()) == pytest.approx(want, rel=1e-13)


def printed_r3ex3(x, y, z):
    total = -2 * mpmath.zeta(3) - 4 * log(z) ** 3 / 3
    for w in (x, y):
        rest, turn = 1 - w / z, eta(w, 1 / z)
        total += 4 * s12(rest) - 4 * polylog(3, rest) - 4 * log(z) * (polylog(2, rest) + turn * log(rest))
        total -= 4 * turn * (polylog(2, w / z) + log(rest) * log(-w / z) + log(rest) ** 2 / 2)
    ratio, logs = (z - y) / (z - x), log(x) - log(y)
    cross = ratio * x / y
    total += 2 * polylog(3, ratio) - 2 * polylog(3, cross) + 2 * polylog(3, x / y)
    total += log(ratio) ** 2 * eta((y - x) / z, z / (z - x))
    total += 2 * eta(y - x, 1 / z) * (log(ratio) ** 2 / 2 - log(-ratio) * eta((z - y) / z, z / (z - x)))
    total += 2 * logs * (polylog(2, cross) - polylog(2, x / y)) - log(1 - x / z) * logs**2
    return total + 2 * (logs - log(cross) / 2) * log(cross) * eta((y - x) / y, z / (z - x))


@pytest.mark.parametrize("seed", range(5))
def test_r3ex3_is_as_printed_where_the_paper_defines_it(seed):
    a, b, c = scattered(seed, 3)
    b = b.conjugate() if a.imag * b.imag > 0 else b
    got = complex(olg.R3ex3(*map(exact, (a, b, c))).evalf())
    assert got == pytest.approx(complex(printed_r3ex3(a, b, c)), rel=1e-10)


@pytest.mark.parametrize("seed", range(5))
def test_r2_functions_are_as_printed(seed):
    a, b = scattered(seed, 2)
    root = sqrt(1 - a / b)
    up, down = 1 + root, 1 - root
    first = root * (log(down) - log(up) + 1j * pi) - log(-a) - 1j * pi
    second = (
        up * polylog(2, 1 - down / up) + up * log(down) ** 2 + down * polylog(2, 1 - up / down) + down * log(up) ** 2
        + log(b) ** 2 / 2 + 2 * log(a) ** 2 - 2 * log(a) * log(b)
        + (log(b) - 2 * log(a)) * (up * log(down) + down * log(up))
        - 1j * pi * sqrt(a - b) / sqrt(-b) * (2 * log(2) + log(a - b))
    )
    for function, want in ((olg.R2ex1, first), (olg.R2ex2, second)):
        assert both_values(function, a, b) == pytest.approx((complex(want),) * 2, rel=1e-13)


@pytest.mark.parametrize("args", [(-3, 1, 2), (4, 1, 2), (0.125, 1, 9), (30, 1 - 2j, 2 - 1j), (2, -1 - 3j, 5 - 1j)])
def test_edge_abbreviations_are_their_integrals(args):
    p, a, b = args
    root = sqrt(mpmath.mpmathify((p - a - b) ** 2 - 4 * a * b))
    for k, function in enumerate((olg.B2ex1, olg.B2ex2, olg.B2ex3)):

        def integrand(t, k=k):
            form = a * (1 - t) + b * t - p * t * (1 - t)
            return (-log(form)) ** k / mpmath.factorial(k) / form

        want = complex(root * mpmath.quad(integrand, mpmath.linspace(0, 1, 9)))
        assert both_values(function, *args) == pytest.approx((want, want), rel=1e-13)


@pytest.mark.parametrize("masses", [(1, 4), (4, 1), (2 - 1j, 3)])
def test_edge_abbreviations_at_zero_momentum_are_their_limits_and_their_general_form_is_nan(masses):
    for function in (olg.B2ex1, olg.B2ex2, olg.B2ex3):
        direct, general = both_values(function, 0, *masses)
        assert direct == pytest.approx(complex(function(*map(exact, (-1e-20, *masses)))), rel=1e-13)
        assert mpmath.isnan(general)


def test_xstar_and_fstar_describe_the_stationary_point():
    p1, p2, p12, m1, m2, m3 = args = (2, 3, 17, 1, 5, 7)
    form = m1 * (1 - x - y) + m2 * x + m3 * y - p1 * x * (1 - x - y) - p2 * x * y - p12 * y * (1 - x - y)
    point = sympy.solve([form.diff(x), form.diff(y)], [x, y])
    assert (olg.Xstar(*args), olg.Fstar(*args)) == (1 - point[x] - point[y], form.subs(point))
    assert olg.Kallen(2, 3, 17) == 120


def test_functions_behave_as_sympy_functions():
    call, want = olg.R3ex3(x, 2 - sympy.I, 3), complex(r_terms(1 + 1j, 2 - 1j, 3)[1])
    assert pickle.loads(pickle.dumps(call)) == call
    assert sympy.latex(call**2) == r"\operatorname{R3ex3}^{2}\left(x, 2 - i, 3\right)"
    assert complex(call.evalf(subs={x: 1 + sympy.I})) == pytest.approx(want, rel=1e-14)
    assert complex(olg.R3ex3(1.0 + 1j, 2.0 - 1j, 3.0)) == pytest.approx(want, rel=1e-14)
    assert complex(sympy.lambdify(x, call, "mpmath")(1 + 1j)) == pytest.approx(want, rel=1e-14)
    step = sympy.Rational(1, 10**10)
    slope = (call.subs(x, 1 + step) - call.subs(x, 1 - step)) / (2 * step)
    assert complex(call.diff(x).subs(x, 1).evalf()) == pytest.approx(complex(slope.evalf()), rel=1e-13)
    assert olg.R3ex2(1, 2, 0).evalf() is sympy.nan
