"""pole=True: the two-point functions at a complex p^2."""

import math

import mpmath
import numpy as np
import pytest
import sympy

import oneloopgen as olg

FORMS = {"0": (olg.B0, olg.DB0), "1": (olg.B1, olg.DB1), "00": (olg.B00, olg.DB00), "11": (olg.B11, olg.DB11)}
MASSES = [(1, 2), (2, 2), (0, 2), (2, 0), (0, 0), (1 - 0.2j, 2), (1 - 0.01j, 2 - 0.5j), (0, 2 - 0.3j), (-1, 2)]
MOMENTA = [9 - 0.5j, 9 + 0.5j, 4 - 3j, 2.5 - 0.1j, 1 - 0.2j, 0.01 - 0.02j, -5 - 1j, 3e4 - 1e3j, 7 - 40j]


def roots_of(a, b, c):
    with mpmath.extraprec(200):
        return [(sign * mpmath.sqrt(b**2 - 4 * a * c) - b) / (2 * a) for sign in (1, -1)]


def second_sheet(pairs, ones, p, m1, m2):
    """For real masses: the Feynman integral, and above the threshold the jump between the roots of F."""
    with mpmath.workdps(30):
        p = mpmath.mpc(p)
        roots = sorted(roots_of(p, m2 - m1 - p, m1), key=mpmath.re)

        def f(x):
            return m1 * (1 - x) + m2 * x - p * x * (1 - x)

        def weight(x):
            return (-x) ** ones * (f(x) / 2) ** pairs / math.factorial(pairs)

        cuts = [0, *(x.real for x in roots if 0 < x.real < 1), 1]
        value = mpmath.quad(lambda x: weight(x) * (mpmath.harmonic(pairs) - mpmath.log(f(x))), cuts)
        if p.imag < 0 and p.real > (math.sqrt(m1) + math.sqrt(m2)) ** 2:
            value += 2j * mpmath.pi * mpmath.quad(weight, roots)
        return complex(value)


@pytest.mark.parametrize("p", [9 - 0.5j, 9 + 2j, 4 - 3j, 0.01 - 0.02j, -5 - 1j, 7 - 40j])
@pytest.mark.parametrize("masses", [(1, 2), (0, 2)])
def test_real_masses_against_the_feynman_integral(p, masses):
    result = olg.B(p, *masses, rank=5, pole=True)
    for pairs, ones in ((0, 0), (0, 5), (2, 1)):
        expected = second_sheet(pairs, ones, p, *masses)
        assert abs(result["00" * pairs + "1" * ones or "0"] - expected) <= result.error * max(1, abs(expected))
    assert result.error < 1e-12


@pytest.mark.parametrize("masses", MASSES)
def test_the_derivative_integrates_to_the_step_from_the_real_axis(masses):
    """A wrong sheet anywhere on the way down would leave its jump in the difference."""
    nodes, weights = np.polynomial.legendre.leggauss(12)
    for p in MOMENTA:
        ends = np.concatenate([[0], np.geomspace(1e-3, 1, 30)]) * p.imag
        heights = ends[:-1, None] + np.diff(ends)[:, None] * (nodes + 1) / 2
        for value, slope in FORMS.values():
            slopes = slope(p.real + 1j * heights, *masses, mu2=3, pole=True)
            step = 1j * (slopes @ weights / 2) @ np.diff(ends)
            expected = value(p.real, *masses, mu2=3) + step
            assert value(p, *masses, mu2=3, pole=True) == pytest.approx(expected, rel=1e-9, abs=1e-10)


@pytest.mark.parametrize("norm", ["r_gamma", "one"])
@pytest.mark.parametrize("masses", MASSES)
def test_all_terms_join_those_on_the_real_axis(masses, norm):
    for p in (9, 4.5, 1e-3, -5):
        real = olg.B(p, *masses, rank=8, mu2=3, norm=norm, rtol=1e-14)
        near = olg.B(p - 1e-30j, *masses, rank=8, mu2=3, norm=norm, pole=True)
        for name in real:
            got, expected = ([r[name, -2], r[name, -1], r[name], r.uv(name)] for r in (near, real))
            assert got == pytest.approx(expected, abs=(near.error + real.error) * max(map(abs, expected)))


def test_on_the_shell_of_a_complex_mass():
    mass = 6400 - 160j
    assert olg.B0(mass, 0, mass, pole=True) == pytest.approx(2 - np.log(mass), rel=1e-14)
    assert olg.B00(mass, mass, 0, pole=True) == pytest.approx(olg.B00(mass + 1e-9, mass, 0, pole=True), rel=1e-10)
    terms = [olg.DB0(mass, 0, mass, eps=eps, pole=True) for eps in (-1, 0)]
    assert terms == pytest.approx([-1 / (2 * mass), (np.log(mass) / 2 - 1) / mass], rel=1e-14)


@pytest.mark.parametrize("mass", [1, 2, 3, 6, 11])
def test_a_way_down_through_the_threshold_is_flagged_and_passes_above_it(mass):
    """However the root of the mass is rounded."""
    with pytest.warns(olg.SingularityWarning):
        through = olg.B0(4 * mass - 1j, mass, mass, pole=True)
    assert through == pytest.approx(olg.B0(4 * mass + 1e-12 - 1j, mass, mass, pole=True), rel=1e-10)


def test_a_coefficient_beyond_doubles_has_no_digits():
    with pytest.warns(olg.RangeWarning):
        assert olg.B(1e200 - 1e199j, 1, 1, rank=4, pole=True).error == float("inf")


def test_a_real_momentum_keeps_its_bits():
    assert olg.B1(9, 1, 2, pole=True) == olg.B1(9, 1, 2) == olg.B1(9, 1, 2, pole=False)


def test_the_keyword_derivative_gives_the_short_form():
    assert olg.B(9 - 1j, 1, 2, rank=2, derivative=(1, 0, 0), pole=True)["00"] == olg.DB00(9 - 1j, 1, 2, pole=True)


def test_arrays_broadcast_and_a_bad_point_spoils_no_other():
    with pytest.warns(olg.BadPointWarning):
        result = olg.B([[9 - 1j], [math.inf]], 1, [2, 3, 4], rank=2, pole=True)
    assert result["00"].shape == result.error.shape == (2, 3)
    assert result["00"][0, 1] == olg.B00(9 - 1j, 1, 3, pole=True)
    assert np.isnan(result["00"][1]).all() and (result.status[1] == olg.Status.BAD_INVARIANT).all()


def test_a_complex_invariant_is_refused_unless_it_is_asked_for():
    for function in (olg.B, olg.B0):
        with pytest.raises(ValueError, match="must be real"):
            function(9 - 1j, 1, 2)
    with pytest.raises(TypeError, match="two-point"):
        olg.C0(9 - 1j, 1, 2, 1, 2, 3, pole=True)
    with pytest.raises(ValueError, match="Im m1 <= 0"):
        olg.B0(9 - 1j, 1j, 2, pole=True)


@pytest.mark.parametrize("keywords", [
    {"digits": 20}, {"order": 1}, {"powers": (2, 1)}, {"onshell": 1e-9}, {"mu2": sympy.Symbol("mu")},
    {"evaluate": False}, {"derivative": (2, 0, 0)}, {"derivative": (0, 1, 0)},
])
def test_what_is_missing_is_named(keywords):
    with pytest.raises(NotImplementedError, match="pole=True does not go with"):
        olg.B(9 - 1j, 1, 2, pole=True, **keywords)
