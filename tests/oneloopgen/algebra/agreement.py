"""Holds algebraic A to D against the compiled library."""

from functools import cache

import pytest
import sympy

import oneloopgen as olg

TINY = sympy.Rational(1, 10**40)
FUNCTIONS = {1: olg.A, 3: olg.B, 6: olg.C, 10: olg.D}


@cache
def formula_of(arguments, expanded=False, **options):
    formula = FUNCTIONS[len(arguments)](*arguments, **options)
    return olg.evalRex(formula) if expanded else formula


@cache
def logarithm(call):
    return call.evalf(40)


def number(term):
    """evalf is slow on SymPy's own logarithms, and visits each many times. So they are worked out once."""
    calls = (call for call in term.atoms(sympy.log) if type(call) is sympy.log)
    return complex(term.xreplace({call: logarithm(call) for call in calls}).evalf(20))


def assert_agrees(arguments, values, names=None, expanded=False, method="xreplace", **options):
    """The formula with the values put in equals the compiled library, to 13 digits.

    xreplace keeps to the formula as it was derived, whereas subs may go to that of a special point.
    """
    formula = formula_of(tuple(arguments), expanded, **options)
    numbers = [sympy.sympify(argument).subs(values) for argument in arguments]
    scale = sympy.sympify(options.get("mu2", 1)).subs(values)
    want = FUNCTIONS[len(arguments)](*numbers, digits=20, **{**options, "mu2": scale})
    point = {symbol: sympy.sympify(value) for symbol, value in {**values, olg.rho: TINY}.items()}
    assert formula.names == want.names
    for name in names or want.names:
        powers = range(-2, want.order + 1)
        got = [*(formula[name, k] for k in powers), formula.uv(name)]
        wanted = [*(complex(want[name, k]) for k in powers), complex(want.uv(name))]
        tolerance = 1e-13 * (max(map(abs, wanted)) or 1)
        assert [number(getattr(term, method)(point)) for term in got] == pytest.approx(wanted, abs=tolerance)
