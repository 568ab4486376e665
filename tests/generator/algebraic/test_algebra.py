"""Exact arithmetic on the arguments."""

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import I, cos, sin, sqrt

from oneloopgen._generator.algebraic.algebra import Algebra, Ratio, vanishes
from oneloopgen._generator.algebraic.laurent import packed, unpacked

a, b = sympy.symbols("a b")
m = sympy.Symbol("m", positive=True)
RATIONAL = sympy.field((a, b), sympy.QQ)[0]
small = st.integers(-3, 3)
polynomials = st.builds(lambda i, j, k, n: i * a**n + j * a * b + k * b, small, small, small, st.integers(0, 2))


@given(st.lists(st.integers(-5000, 5000), min_size=1, max_size=12))
def test_a_monomial_keeps_its_exponents(exponents):
    assert list(unpacked(packed(exponents), len(exponents))) == exponents


@settings(max_examples=12)
@given(polynomials, polynomials.filter(bool), polynomials, polynomials.filter(bool))
def test_both_written_forms_equal_the_rational_function(p, q, r, s):
    algebra = Algebra([a, b])
    total, other = (algebra.value(Ratio(*map(algebra.polynomial, pair))) for pair in ((p * s, q * s), (r, s)))
    total.add_product(other, other)
    for form in (algebra.shortest(total), algebra.nested(total)):
        assert RATIONAL(form) == RATIONAL(p) / RATIONAL(q) + (RATIONAL(r) / RATIONAL(s)) ** 2


@pytest.mark.parametrize("value", [m**2 - I * m * a, sqrt(a) + a**2 / b, (1 + sqrt(2)) ** 3 * m, 1 / (1 - a**2), 7])
def test_arguments_survive_the_ring(value):
    algebra = Algebra([sympy.sympify(value)])
    assert sympy.expand(algebra.expression(algebra.polynomial(value)) - value) == 0


def test_only_identities_vanish():
    assert vanishes(sin(a) ** 2 + cos(a) ** 2 - 1)
    assert vanishes((1 + sqrt(2)) ** 2 * m - (3 + 2 * sqrt(2)) * m)
    assert not vanishes(sqrt(a**2) - a)
    assert not vanishes((1 + sqrt(2)) ** 2 - 3 - 2 * sqrt(2) + m / 10**300)
