"""The caller's symbols may have any name, also one that the derivation uses."""

import pickle
import subprocess
import sys

import mpmath
import pytest
import sympy

import oneloopgen as olg
from tests.oneloopgen.algebra.agreement import TINY, assert_agrees
from tests.toolchain import ROOT

s = sympy.Symbol("s")


@pytest.mark.parametrize("name", ["rho", "eps", "F", "x0", "u1", "v01", "a0", "g0"])
@pytest.mark.parametrize("assumptions", [{}, {"positive": True}], ids=["plain", "positive"])
def test_a_symbol_named_like_an_internal_one(name, assumptions):
    own = sympy.Symbol(name, **assumptions)
    assert_agrees((s, 0, own), {s: 5, own: 2}, rank=1, mu2=own, norm="one", method="subs")


def test_lambdify_tells_the_two_apart():
    own = sympy.Symbol("rho", positive=True)
    function = sympy.lambdify((s, own, olg.rho), olg.B0(s, 0, own), "mpmath")
    assert complex(function(5, 2, mpmath.mpf(TINY))) == pytest.approx(olg.B0(5, 0, 2), rel=1e-12)


def test_rho_is_the_same_in_another_process_and_through_srepr():
    program = "import sys, pickle, sympy, oneloopgen as o; pickle.dump(o.B0(sympy.S('s'), 0, 0), sys.stdout.buffer)"
    written = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True, cwd=ROOT).stdout
    for formula in (pickle.loads(written), sympy.sympify(sympy.srepr(olg.B0(s, 0, 0)))):
        assert complex(formula.subs({s: 1, olg.rho: TINY})) == pytest.approx(olg.B0(1, 0, 0))
    assert (str(olg.rho), sympy.latex(olg.rho)) == ("rho", r"\rho")
