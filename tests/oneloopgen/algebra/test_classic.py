"""OneLoopnPt with symbols."""

import math
from pathlib import Path

import check
import pytest
import sympy
from sympy import EulerGamma, I, log, pi

import oneloopgen as olg
from tests.oneloopgen.algebra.agreement import TINY, number

CASES = check.load(Path(check.__file__).parent / "cases" / "classic.jsonl")
SPECIAL = {f"{case['function']} {case['note']}": case for case in CASES if case["note"] != "generic"}
q, m, m1, m2 = sympy.symbols("q m m1 m2", positive=True)


@pytest.mark.parametrize("case", SPECIAL.values(), ids=SPECIAL)
def test_every_special_point_of_the_paper(case):
    legs, arguments = int(case["function"][7]), list(case["arguments"])
    arguments[legs:-legs] = [m * value for value in arguments[legs:-legs]]
    terms = getattr(olg, case["function"])(*arguments, collinear=True)
    got = [number(term.xreplace({m: sympy.S.One, olg.rho: TINY})) for term in terms]
    want = [complex(*term) for term in case["values"][:3]]
    assert got == pytest.approx(want, abs=1e-13 * max(map(abs, want)))


def test_the_table_holds_the_whole_list():
    assert len(SPECIAL.keys() - {"OneLoop3Pt collinear"}) == 54


@pytest.mark.parametrize("line", [1, 107, 109, 110, 134])
def test_order_eps_and_evalrex_against_the_reference(line):
    assert check.symbolic(CASES[line - 1]) < 1e-13


def test_a_general_triangle_in_components():
    symbols, numbers = sympy.symbols("q1 q20 q21 m1 m2 m3"), (2 * I, I, 3, 1, 2 - I / 8, 3)
    point = {**dict(zip(symbols, map(sympy.S, numbers), strict=True)), olg.rho: TINY}
    got = [number(term.xreplace(point)) for term in olg.OneLoop3Pt(1, 1, 2, *symbols)]
    assert got == pytest.approx(list(map(complex, olg.OneLoop3Pt(1, 1, 2, *numbers, digits=20))), rel=1e-13)


def test_textbook_forms():
    assert olg.OneLoop1Pt(0, m) == [I * pi**2 * m**2, I * pi**2 * m**2 * (1 - EulerGamma - log(pi * m**2))]
    finite = 2 - EulerGamma - m1 * log(pi * m1**2) / (m1 + m2) - m2 * log(pi * m2**2) / (m1 + m2)
    assert olg.OneLoop2Pt(0, 0, m1 + m2, m1, m2) == [I * pi**2, I * pi**2 * finite]
    assert olg.OneLoop2Pt(2, 1, q, m1, m2, more=True) == [0, 0, 0]


def test_the_list_displays_in_jupyter():
    terms = olg.evalRex(olg.OneLoop1Pt(0, m))
    assert isinstance(terms, list) and r"\left[ i \pi^{2} m^{2}, " in terms._repr_latex_()


def test_a_double_pole_needs_the_keyword():
    with pytest.raises(ValueError, match="collinear=True"):
        olg.OneLoop3Pt(0, 0, 0, 2 * q, q, q, 0, 0, 0)
    assert olg.OneLoop3Pt(0, 0, 0, 2 * q, q, q, 0, 0, 0, collinear=True)[0] == I * pi**2 / (4 * q**2)
    assert len(olg.OneLoop3Pt(0, 0, 2, 2 * q, q, q, 0, 0, 0)) == 2


def test_floats_beside_symbols_meet_special_points_within_their_rounding():
    assert olg.OneLoop2Pt(0, 0, (0.1 + 0.2) * m, 0.1 * m, 0.2 * m) == olg.OneLoop2Pt(0, 0, 3 * m / 10, m / 10, m / 5)
    assert olg.OneLoop2Pt(0, 0, math.sqrt(2) * m, m, 0) == olg.OneLoop2Pt(0, 0, sympy.sqrt(2) * m, m, 0)
    for offset, soft in ((0, True), (1e-13, False)):
        q20 = math.hypot(math.e, math.pi) * (1 + offset)
        assert (olg.OneLoop3Pt(0, 0, 0, m, q20, math.pi, m, math.e, 0)[0] != 0) == soft


@pytest.mark.parametrize(
    ("arguments", "keywords", "error", "message"),
    [
        (((1 + I) * q, m, 0), {}, ValueError, r"q\^2 is an invariant"),
        ((q, m + I, 0), {}, ValueError, r"Im m1\^2 <= 0"),
        ((q, [1, 2], 0), {}, TypeError, "m1 is an array"),
        ((q, "m", 0), {}, TypeError, "m1 must be a number"),
        ((q, math.nan, 0), {}, ValueError, "m1 must be finite"),
        ((q, m, 0), {"digits": 20}, TypeError, "digits= needs numbers"),
    ],
)
def test_bad_input_is_refused(arguments, keywords, error, message):
    with pytest.raises(error, match=message):
        olg.OneLoop2Pt(0, 0, *arguments, **keywords)
