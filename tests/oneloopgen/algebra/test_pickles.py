"""What release a12f670 has pickled still opens, and means the same."""

import pickle
from pathlib import Path

import mpmath
import numpy as np
import pytest
import sympy

import oneloopgen as olg

s, (m, M) = sympy.Symbol("s", real=True), sympy.symbols("m M", positive=True)
POINT = {s: 30, m: 1, M: 3, olg.rho: 0}
holds_arrays = pytest.mark.skipif(np.__version__.startswith("1."), reason="NumPy 2 wrote these arrays")


def stored(name):
    return pickle.loads(pickle.loads((Path(__file__).parent / "release-a12f670.pickle").read_bytes())[name])


def test_formulas():
    for got, want in (
        (stored("formula"), 3 * olg.B0(30, 1, 9)),
        (stored("without rho"), olg.C0(0, 30, 0, 9, 0, 0)),
        (stored("forgotten"), olg.C0(0, 30, 0, 9, 0, 0)),
        (stored("abbreviated"), olg.C0(1, 2, 30, 1, 3, 3, eps=1)),
        (stored("limit"), olg.C(1, 0, 1, 9, 1, 1, rank=2)["12"]),
        (stored("tensor")["1"], olg.B1(30, 1, 3)),
        (stored("held")["12"], olg.C(0, 30, 0, 1, 1, 3, rank=2, powers=(1, 2, 1), mu2=3)["12"]),
        (stored("paper")[1], olg.OneLoop2Pt(1, 0, 30, 1, 3)[1]),
        (stored("paper's tensor")["C21"][1], olg.OneLoopTens2Pt(2, 30, 1, 3)["C21"][1]),
    ):
        assert complex(got.subs(POINT)) == pytest.approx(want, rel=1e-10)


def test_a_formula_still_knows_its_call():
    assert stored("formula").subs({s: 0, M: m}) == -3 * sympy.log(m**2)


@holds_arrays
def test_numbers():
    np.testing.assert_allclose(stored("numbers")["12"], olg.C(1, 2, [-5, 30], 1, 2, 3, rank=2)["12"], rtol=1e-10)
    now = olg.components([[3, 0, 0, 1], [1, 2, 0, 0]], [1, 2, 3], rank=2, cache=stored("cache"))
    np.testing.assert_allclose(stored("components").array(2), now.array(2), atol=1e-10)


@holds_arrays
@pytest.mark.skipif(not mpmath.__version__.startswith("1.3."), reason="later versions cannot read its numbers")
def test_digits():
    assert abs(stored("digits")["1"] - olg.B1(30, 1, 2, digits=30)) < 1e-28
