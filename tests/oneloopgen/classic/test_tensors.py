"""OneLoopTensnPt in each of its call forms."""

import pickle

import numpy as np
import pytest
import sympy
from sympy.core.function import AppliedUndef

import oneloopgen as olg

eps, q, q1, q20, q21 = sympy.symbols("eps q q1 q20 q21")
TINY = sympy.Rational(1, 10**40)
TENSORS = {1: olg.OneLoopTens1Pt, 2: olg.OneLoopTens2Pt, 3: olg.OneLoopTens3Pt}
# Components and masses, and the same point with squared momenta.
POINTS = {1: ((2,), (2,)), 2: ((5, 1, 2), (25, 1, 2)), 3: ((5, 3, 1, 1, 2, 3), (25, 8, 3, 1, 2, 3))}
NAMES = {1: "m", 2: "q m1 m2", 3: "q1 q20 q21 m1 m2 m3"}


def values_of(legs):
    symbols = sympy.symbols(NAMES[legs], seq=True)
    return {**dict(zip(symbols, map(sympy.S, POINTS[legs][0]), strict=True)), olg.rho: TINY}


def numbers(terms, values):
    return [complex(term.xreplace(values).evalf()) for term in terms]


def test_the_example_of_the_paper():
    result, integral = olg.OneLoopTens2Pt(2), sympy.Function("OneLoop2Pt")
    assert list(result) == ["C20", "C21"]
    assert sympy.simplify(result["C21"] + integral(0, 2) / (3 - 2 * eps)) == 0
    assert result["C20"] == -integral(0, 2) / (q**2 * (-3 + 2 * eps)) + integral(2, 0) / q**2
    vector, metric, (mu1, mu2, c20, c21) = *map(sympy.IndexedBase, "qg"), sympy.symbols("mu1 mu2 C20 C21")
    assert result.tensor == c20 * vector[mu1] * vector[mu2] + c21 * metric[mu1, mu2]


@pytest.mark.parametrize(("legs", "rank"), [(1, 4), (2, 0), (2, 3), (2, 4), (3, 1), (3, 3), (3, 4)])
def test_the_rank_alone_gives_the_coefficients_in_terms_of_the_integrals(legs, rank):
    want = TENSORS[legs](rank, *POINTS[legs][1], more=True)
    for name, formula in TENSORS[legs](rank).items():
        total = np.zeros(3, complex)
        for call in formula.atoms(AppliedUndef):
            series = getattr(olg, call.name)(*map(int, call.args), *POINTS[legs][0], more=True)
            weight = formula.coeff(call).xreplace(values_of(legs))
            total += np.convolve(series, [complex(weight.diff(eps, n).subs(eps, 0)) / max(n, 1) for n in range(3)])[:3]
        assert total == pytest.approx(want[name], abs=1e-9 * np.abs(want[name]).max())


def test_the_tensor_contracts_to_an_integral_in_components():
    """l0^2 l1^2 is the component 0011 of the tensor."""
    result, axes = olg.OneLoopTens3Pt(4, *POINTS[3][1]), dict(zip(sympy.symbols("mu1:5"), (0, 0, 1, 1), strict=True))
    arrays = {"q1": np.array([5, 0]), "q2": np.array([3, 1]), "g": np.diag([1, -1])}
    entries = {
        entry: int(arrays[entry.base.name][tuple(axes[index] for index in entry.indices)])
        for entry in result.tensor.atoms(sympy.Indexed)
    }
    got = result.tensor.xreplace(entries).subs({sympy.Symbol(name): terms[1] for name, terms in result.items()})
    assert complex(got) == pytest.approx(olg.OneLoop3Pt(2, 2, 0, *POINTS[3][0])[1], rel=1e-10)


@pytest.mark.parametrize(("legs", "rank", "more"), [(1, 2, True), (2, 2, True), (3, 1, False)])
def test_full_inserts_the_integrals(legs, rank, more):
    want = TENSORS[legs](rank, *POINTS[legs][1], more=more)
    for name, terms in TENSORS[legs](rank, full=True, more=more).items():
        assert numbers(terms, values_of(legs)) == pytest.approx(want[name], rel=1e-10)


@pytest.mark.parametrize(("legs", "point"), [(2, (0, 1, 2, 2, 1)), (3, (1, 4, 1, 1, 2, 3, 1, 2, 1))])
def test_finite_at_zero_momentum_and_zero_gram_determinant(legs, point):
    scale = sympy.Symbol("scale", positive=True)
    want = TENSORS[legs](2, *point, more=True)
    nearby = TENSORS[legs](2, point[0] + 1e-9, *point[1:], more=True)
    formulas = olg.evalRex(TENSORS[legs](2, *point[: -legs - 1], scale, *point[-legs:]))
    for name, terms in want.items():
        assert terms == pytest.approx(nearby[name], rel=1e-7)
        values = {scale: sympy.S(point[-legs - 1]), olg.rho: TINY}
        assert numbers(formulas[name], values) == pytest.approx(terms[:2], rel=1e-10)


def test_powers_belong_to_their_masses():
    got = olg.OneLoopTens3Pt(0, *POINTS[3][1], 2, 1, 3, digits=20)["C00"]
    assert got == olg.OneLoop3Pt(0, 0, 0, *POINTS[3][0], 2, 1, 3, digits=20)


def test_a_rounded_square_is_on_shell():
    masses = np.array([0.1, 0.7, 1.3])
    pole, _ = olg.OneLoopTens2Pt(0, masses * masses, 0, masses, 2, 1)["C00"]
    assert pole == pytest.approx([olg.OneLoop2Pt(0, 0, m, 0, m, 2, 1)[0] for m in masses], rel=1e-12)
    assert pole[0] != olg.OneLoopTens2Pt(0, 0.01 * (1 + 1e-13), 0, 0.1, 2, 1)["C00"][0]


def test_an_odd_one_point_tensor_is_zero():
    for result in (olg.OneLoopTens1Pt(3), olg.OneLoopTens1Pt(3, 2.0), olg.OneLoopTens1Pt(3, full=True)):
        assert (dict(result), result.tensor) == ({}, 0)


def test_printing_and_pickling():
    result = olg.OneLoopTens2Pt(1)
    assert repr(result) == "[C10 = OneLoop2Pt(1, 0)/q,\n C10*q[mu1]]"
    assert r"C_{10} = \frac" in sympy.latex(result) and sympy.latex(result) in result._repr_latex_()
    if sympy.__version__.startswith("1.13."):
        result = olg.OneLoopTens2Pt(1, *sympy.symbols("q a b"))  # that version pickles no undefined function
    assert pickle.loads(pickle.dumps(result)) == result


def test_incomplete_calls_are_refused():
    with pytest.raises(TypeError, match=r"m1 is missing.*full=True"):
        olg.OneLoopTens2Pt(2, "full")
    with pytest.raises(TypeError, match="need full=True"):
        olg.OneLoopTens2Pt(2, more=True)
    with pytest.raises(KeyError, match="C20, C21"):
        olg.OneLoopTens2Pt(2)["C22"]
