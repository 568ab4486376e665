"""D and D0 in each kind of call. boxes.jsonl holds four of the oracle's points: real, complex, divergent and raised."""

from pathlib import Path

import check
import mpmath
import numpy as np
import pytest

import oneloopgen as olg
from generator.relations import coefficients
from oneloopgen._families import FAMILIES, MOST_TENSOR_LEGS
from oneloopgen._library import coefficient_names

CASES = check.load(Path(__file__).with_name("boxes.jsonl"))
POINT = (1, 2, 3, 4, 50, -6, 1, 2 - 0.5j, 3, 4)
MASSLESS = (0, 0, 0, 0, -1, -1, 0, 0, 0, 0)
pytestmark = pytest.mark.filterwarnings("ignore::oneloopgen.SingularityWarning")


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("keywords", [{}, {"digits": 16}])
def test_all_coefficients_are_those_of_the_oracle(case, keywords):
    result = check.call(case, check.arguments(case), **keywords)
    assert result.names == tuple(case["values"])
    assert check.error_of(case, check.read(case, result, 0)) <= 1e-10


@pytest.mark.parametrize("case", [case for case in CASES if set(case["powers"]) == {1}])
def test_the_quick_call_the_general_call_and_arrays_give_the_oracles_d0(case):
    point, keywords = check.arguments(case), [{"eps": eps, "mu2": case["mu2"]} for eps in (-2, -1, 0)]
    quick = [olg.D0(*point, **each) for each in keywords]
    assert check.error_of(case, {"0": quick}) <= 1e-10
    assert [olg.D0(*point, threads=1, **each) for each in keywords] == quick
    assert [olg.D0(*map(np.atleast_1d, point), **each)[0] for each in keywords] == quick


def test_arrays_broadcast_and_give_the_bits_of_single_calls():
    p23, m4 = np.array([[-6.0], [-7.0]]), np.array([4.0, 5.0, 6.0])
    result = olg.D(*POINT[:5], p23, *POINT[6:9], m4, rank=2, threads=2)
    for row, column in np.ndindex(2, 3):
        single = olg.D(*POINT[:5], p23[row, 0], *POINT[6:9], m4[column], rank=2)
        assert {name: terms[row, column] for name, terms in result.items()} == dict(single)


def test_a_box_without_momenta_to_many_digits():
    with mpmath.workdps(40):
        assert abs(olg.D0(0, 0, 0, 0, 0, 0, *["0.1"] * 4, digits=30) - mpmath.mpf(100) / 6) < 1e-28


def test_the_first_uv_pole_is_that_of_d0000():
    result = olg.D(*POINT, rank=4)
    assert {name: result.uv(name) for name in result if result.uv(name)} == {"0000": pytest.approx(1 / 24)}


def test_norm_shifts_the_finite_part_by_the_double_pole():
    assert olg.D0(*MASSLESS, eps=-2) == pytest.approx(4)
    assert olg.D0(*MASSLESS, norm="gamma") - olg.D0(*MASSLESS) == pytest.approx(-4 * np.pi**2 / 6)


@pytest.mark.parametrize("keywords", [{}, {"digits": 16}])
def test_onshell_knows_which_masses_each_leg_joins(keywords):
    exact = (2, 2, 3, 3, -5, -7, 0, 2, 0, 3)
    rounded = (*(p + 1e-12 for p in exact[:4]), *exact[4:])
    assert olg.D0(*rounded, eps=-1, onshell=1e-9, **keywords) == olg.D0(*exact, eps=-1, **keywords) != 0


@pytest.mark.parametrize(("function", "keywords", "message"), [
    (olg.D, {"order": 1}, r"order=1 is not available: with 4 legs, results end at eps\^0"),
    (olg.D0, {"eps": 1}, "eps=1 is not available"),
    (olg.D0, {"eps": 1, "digits": 20}, "eps=1 is not available"),
    (olg.D, {"rank": 25}, "rank must be from 0 to 24"),
    (olg.D, {"powers": (1, 1, 1)}, "each of the 4 propagators"),
])
def test_limits(function, keywords, message):
    with pytest.raises(ValueError, match=message):
        function(*POINT, **keywords)


@pytest.mark.parametrize("function", [olg.D, olg.D0])
def test_wrong_arguments_are_named(function):
    with pytest.raises(ValueError, match="p23 is an invariant"):
        function(*POINT[:5], 1j, *POINT[6:])
    with pytest.raises(ValueError, match="Im m4 <= 0"):
        function(*POINT[:9], 1j)


def test_a_result_knows_that_it_is_a_box():
    result = olg.D(*POINT, rank=2)
    assert result["D13"] == result["13"] and repr(result).startswith("D to rank 2 and eps^0")
    with pytest.raises(KeyError, match=r"order=0, not 1'$"):
        result["0", 1]


def test_invariants_join_the_propagators_in_the_order_of_looptools():
    assert FAMILIES[4].adjacent == ((0, 1), (1, 2), (2, 3), (0, 3), (0, 2), (1, 3))


@pytest.mark.parametrize("legs", range(1, MOST_TENSOR_LEGS + 1))
def test_the_generator_orders_the_coefficients_as_the_library_names_them(legs):
    assert tuple(coefficient.name for coefficient in coefficients(legs, 7)) == coefficient_names(legs, 7)
