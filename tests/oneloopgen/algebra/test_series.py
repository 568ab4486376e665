"""Series and limits, on held and on closed forms: right, or an error that says what to do."""

import random

import pytest
import sympy
from sympy import I, O, Rational, limit, log, oo, pi, series, sqrt

import oneloopgen as olg
from tests.oneloopgen.algebra.agreement import FUNCTIONS

s = sympy.Symbol("s", real=True)
Q2, m, M, x = sympy.symbols("Q2 m M x", positive=True)


def held(name, *arguments, **keywords):
    return getattr(olg, name)(*arguments, evaluate=False, **keywords)


def closed(name, *arguments, **keywords):
    return getattr(olg, name)(*arguments, **keywords)


def forgetful(name, *arguments, **keywords):
    """A closed form that no longer knows its integral."""
    formula = closed(name, *arguments, **keywords)
    return formula.func(*formula.args)


every_form = pytest.mark.parametrize("integral", [held, closed, forgetful])


def assert_series(found, want):
    assert sympy.expand(found.removeO() - want, force=True).together() == 0


@every_form
def test_light_masses(integral):
    assert integral("B0", -Q2, m**2, m**2).series(m, 0, 1).removeO() == 2 - log(Q2)
    assert integral("B0", s, m**2, m**2).series(m, 0, 1).getO() == O(m)
    assert_series(
        integral("B0", -Q2, m**2, m**2).series(m, 0, 3), 2 - log(Q2) - 2 * m**2 * (1 + log(Q2 / m**2)) / Q2
    )


@every_form
def test_small_momenta(integral):
    assert limit(integral("B0", sympy.Symbol("p"), 1, 1), sympy.Symbol("p"), 0) == 0
    assert limit(integral("B0", s, 1, 1) / s, s, 0, "+-") == Rational(1, 6)
    assert_series(integral("C0", 0, 0, s, m**2, m**2, m**2).series(s, 0, 2), -1 / (2 * m**2) - s / (24 * m**4))


@every_form
def test_a_mass_shell_from_both_sides(integral):
    above, below = (series(integral("B0", s, 0, 1), s, 1, 2, side) for side in "+-")
    assert complex(above.removeO().subs(s, Rational(1001, 1000))) == pytest.approx(2.0069 + 0.0031j, abs=1e-4)
    assert above.getO() == O((s - 1) ** 2 * log(s - 1), (s, 1))
    assert_series(below, 2 + (1 - s) * log(1 - s))


@every_form
def test_the_sudakov_logarithm(integral):
    assert_series(integral("C0", 0, 0, -Q2, 0, M**2, 0).series(M, 0, 1), -(log(Q2 / M**2) ** 2 / 2 + pi**2 / 3) / Q2)


@every_form
def test_a_threshold(integral):
    found = integral("B0", s, m**2, m**2).series(s, 4 * m**2, 1)
    assert_series(found, 2 - log(m**2) + I * pi * sqrt(s - 4 * m**2) / (2 * m))


@pytest.mark.parametrize("integral", [held, closed])
def test_heavy_masses_nearly_equal_masses_and_high_energy(integral):
    assert_series(
        integral("B0", s, m**2, M**2).series(M, oo, 3), 1 - log(M**2) + (s / 2 + m**2 * log(m**2 / M**2)) / M**2
    )
    assert_series(integral("B0", 0, m**2, M**2).series(M, m, 3), -log(m**2) - (M - m) / m + (M - m) ** 2 / (6 * m**2))
    assert_series(integral("C0", 0, 0, s, 1, 1, 1).series(s, oo, 2), (log(s) - I * pi) ** 2 / (2 * s))
    assert_series(integral("C0", 0, 0, s, 1, 1, 1).series(s, -oo, 2), log(-s) ** 2 / (2 * s))
    assert_series(integral("C0", 1, 0, 1, M**2, 1, 1).series(M, 0, 2), log(M) - pi * M / 4)


def test_a_small_momentum_of_a_general_triangle():
    symbols, point = sympy.symbols("t u a b c"), (-2, 30, 1, 2, 3)
    found = held("C0", x, *symbols).series(x, 0, 2)
    slope = found.removeO().coeff(x).subs(zip(symbols, point, strict=True))
    assert found.getO() == O(x**2)
    assert complex(slope) == pytest.approx(olg.C0(0, *point, derivative=(1, 0, 0, 0, 0, 0)), rel=1e-10)


def test_a_photon_mass_stands_for_the_pole():
    point = (m**2, s, m**2, 0, m**2, m**2)
    found = held("C0", *point[:3], M**2, *point[4:]).series(M, 0, 1).removeO()
    want = held("C0", *point) + held("C0", *point, eps=-1) * log(M**2)
    assert abs((found - want).evalf(subs={s: 30, m: 2, M: 3})) < 1e-20


def test_boxes():
    def box(*arguments):
        return held("D0", 0, 0, 0, 0, *arguments)

    assert_series(box(s, -Q2, m, m, m, m).series(m, oo, 4), 1 / (6 * m**2) + (s - Q2) / (60 * m**3))
    assert_series(box(-Q2, -M, m, m, m, m).series(m, 0, 1), (2 * log(Q2 / m) * log(M / m) - pi**2) / (Q2 * M))
    assert limit(M * box(-Q2, -1, m, m, m, M), M, oo).equals(-olg.C0(0, 0, -Q2, m, m, m))
    with pytest.raises(NotImplementedError, match="Evaluate it with numbers"):
        box(-Q2, -1, m, m, m, m).series(Q2, oo, 2)


def test_limits_with_logarithms_and_cancellations():
    assert limit(held("B0", s, m**2, m**2), s, oo) == -oo
    assert limit(held("DB0", m**2, M**2, m**2), M, 0) == oo
    assert limit(held("B0", -Q2, 1, 1) / log(Q2), Q2, oo) == -1
    assert limit(held("B0", -Q2, 1, 1) / held("B0", -Q2, 0, 2), Q2, oo) == 1
    assert limit((held("B0", s, m, m) - held("B0", 0, m, m)) / s, s, 0) == 1 / (6 * m)
    assert limit(olg.reduce(held("B11", s, 1, 2)), s, 0).equals(olg.B11(0, m, 2 * m).subs(m, 1))


def test_an_open_sign_under_a_root_gives_both_cases():
    found = forgetful("B0", s, m**2, 1).series(m, 0, 1).removeO()
    assert found.has(sympy.Piecewise)
    for value in (-2, 5):
        assert complex(found.subs(s, value)) == pytest.approx(olg.B0(value, 0, 1), rel=1e-12)


def test_a_term_that_vanishes_below_a_far_threshold_is_kept():
    found = sympy.im(held("B0", Q2 + x, 0, 10**6))
    for value in (found.series(x, 0, 1).removeO(), limit(found, x, 0)):
        assert complex(value.subs(Q2, 2 * 10**6)) == pytest.approx(complex(pi / 2))


def test_a_series_in_rho_itself():
    start = olg.B0(s, 0, m**2).series(olg.rho, 0, 1).removeO()
    assert complex(start.subs({s: 5, m: 1, olg.rho: 0})) == pytest.approx(olg.B0(5, 0, 1))


def test_the_other_ways_to_a_series():
    bubble = held("B0", x, 1, 1)
    assert bubble.as_leading_term(x) == next(bubble.lseries(x)) == bubble.nseries(x, n=2).removeO() == x / 6
    assert sympy.Derivative(bubble, x).series(x, 0, 2) == Rational(1, 6) + x / 30 + O(x**2)
    assert sympy.residue(bubble / x**2, x, 0) == Rational(1, 6)
    assert (sympy.asin(x) * sympy.exp(bubble)).series(x, 0, 3) == x + x**2 / 6 + O(x**3)
    assert sympy.im(held("B0", 4 + x, 1, 1)).series(x, 0, 1) == pi * sqrt(x) / 2 + O(x)
    assert (abs(bubble - 1) ** 2).series(x, 0, 2) == 1 - x / 3 + O(x**2)
    assert (bubble * (1 + x + O(x**2))).series(x, 0, 5) == x / 6 + 11 * x**2 / 60 + O(x**3)
    assert olg.OneLoop2Pt(0, 0, x, m, m)[1].series(x, 0, 3).coeff(x, 2) == I * pi**2 / (6 * m**2)


@pytest.mark.parametrize(
    ("expression", "advice"),
    [
        (lambda: sympy.gamma(held("B0", x, 1, 1)), "Expand its argument first"),
        (lambda: sympy.exp(held("B0", 1 / x, 1, 1) ** 2), "Expand its argument first"),
        (lambda: x**M * held("B0", x, 1, 1), "Expand its argument first"),
        (lambda: 1 / sympy.im(held("B0", Q2 + x, 10**6, 10**6)), "some regions only"),
        (lambda: held("B0", log(x), 1, 1), "Give them a symbol each"),
        (lambda: forgetful("B0", sympy.Symbol("p"), x, sympy.Symbol("mass")), "Declare each symbol"),
    ],
)
def test_what_is_in_doubt_is_refused(expression, advice):
    with pytest.raises(NotImplementedError, match=advice):
        expression().series(x, 0, 2)


def test_other_expressions_are_left_to_sympy():
    assert sympy.gamma(1 + x).series(x, 0, 2) == 1 - sympy.EulerGamma * x + O(x**2)
    assert limit(held("B0", s, 1, 1) * (1 + x) ** (1 / x), x, 0) == sympy.E * held("B0", s, 1, 1)


def special_case(seed):
    """A coefficient on a path to a point with zeros, equal masses, mass shells, thresholds or a hierarchy."""
    rng = random.Random(seed)
    legs = rng.choice([2, 2, 3, 3, 3, 4])
    moving = [x, x, x**2, 4 * x, 1 + x] + [1 / x] * (legs < 4)
    masses = [rng.choice([0, 1, 1, 2, 4, *moving]) for _ in range(legs)]
    choices = [0, 0, 4, -1, -3, 20, 4 - x, *masses, *masses, rng.choice(moving), -rng.choice(moving)]
    arguments = [*(rng.choice(choices) for _ in range(legs * (legs - 1) // 2)), *masses]
    if legs == 4:  # on the channels of a scattering, where boxes have expansions
        arguments[4:6] = rng.choice([-7, 30]), -5
    rank = rng.choice([0, 0, 1, 2]) if legs < 4 else 0
    result = FUNCTIONS[len(arguments)](*arguments, rank=rank, mu2=3 + x, evaluate=False)
    return result[rng.choice(result.names)]


@pytest.mark.filterwarnings("ignore::oneloopgen.SingularityWarning")
@pytest.mark.parametrize("seed", range(24))
def test_random_special_cases_against_the_library(seed):
    term, small = special_case(seed), Rational(1, 2**60)
    form = term.doit() if seed % 2 else term

    def value(expression, at):
        return expression.xreplace({x: at, olg.rho: small**6}).evalf(55, maxn=300)

    exact = value(term, small)
    assert abs(value(form.series(x, 0, 2).removeO(), small) - exact) < 1e7 * small**2
    end = limit(form, x, 0)
    if end.has(oo, -oo, sympy.zoo):
        assert abs(value(term, small**2)) > 1.5 * abs(exact)
    else:
        assert abs(value(end, small) - exact) < 1e-6

    at, step = Rational(3, 16), Rational(1, 2**40)
    slope = (value(term, at + step) - value(term, at - step)) / (2 * step)
    assert abs(value(form.diff(x), at) - slope) < 1e-15 * max(1, abs(slope))
    assert sympy.lambdify(x, form + x, "numpy")(3 / 16) == pytest.approx(complex(value(term + x, at)), rel=1e-9)


@pytest.mark.parametrize(("digits", "evaluate"), [(10, True), (30, False)])
def test_a_coefficient_whose_terms_nearly_cancel_is_not_zero(digits, evaluate):
    p, rest = sympy.Symbol("p", real=True), (1, 1 + sympy.Rational(1, 10**digits), 1, 2, 3)
    slope = olg.C0(p, *rest, evaluate=evaluate).series(p, 0, 2).coeff(p).subs(olg.rho, 0).evalf(20, maxn=1000)
    assert complex(slope) == pytest.approx(olg.C0(0, 1, 1, 1, 2, 3, derivative=(1, 0, 0, 0, 0, 0)), rel=1e-9)
