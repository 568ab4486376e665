import copy
import pickle
from collections.abc import Mapping

import numpy as np
import pandas as pd
import pytest

import oneloopgen as olg

POINT = (1.0, 2.0, 30.0, 1.0, 2.0, 3.0)


def test_names_go_by_rank_and_then_by_pairs():
    result = olg.C(*POINT, rank=3)
    assert result.names == ("0", "1", "2", "00", "11", "12", "22", "001", "002", "111", "112", "122", "222")
    assert tuple(result) == result.names and len(result) == 13 and "001" in result and "0000" not in result
    assert olg.B(1, 2, 3, rank=3).names == ("0", "1", "00", "11", "001", "111")
    assert olg.A(1, rank=5).names == ("0", "00", "0000")


def test_a_result_is_a_read_only_mapping_of_the_finite_parts():
    result = olg.C(1, 2, [30, 40], 1, 2, 3, rank=2)
    table = pd.DataFrame(dict(result))
    assert isinstance(result, Mapping) and tuple(table.columns) == result.names
    assert table["00"].tolist() == result["00", 0].tolist()
    assert result.get("001") is None and 0 not in result
    with pytest.raises(TypeError):
        result["0"] = 1


def test_results_compare_and_hash_by_identity():
    one, other = olg.A([1, 2]), olg.A([1, 2])
    assert one != other and [other, one].index(one) == 1 and len({one, other}) == 2


def test_a_name_may_start_with_the_letter_of_its_integral():
    result = olg.C(*POINT, rank=2)
    assert (result["C12"], result["C00", -1], result.uv("C00")) == (result["12"], result["00", -1], result.uv("00"))
    assert "C0" in result and not any(name in result for name in ("B0", "C", "CC0", "C001"))


def test_a_point_gives_plain_numbers():
    result = olg.C(*POINT, rank=2, order=1)
    assert (result.rank, result.order, result.status) == (2, 1, olg.Status.OK)
    assert (type(result["0"]), type(result.error), type(result.status)) == (complex, float, olg.Status)
    assert result["00"] == result["00", 0] != result["00", 1]
    assert 0 < result.error <= 1e-10


@pytest.mark.parametrize("keywords", [{}, {"digits": 20}])
def test_uv_tells_the_poles_apart(keywords):
    scaleless = olg.B(0, 0, 0, **keywords)
    assert (scaleless["0", -1], scaleless.uv("0")) == (0, 1)
    soft = olg.C(1, -1, 1, 0, 1, 1, rank=2, **keywords)
    assert soft.uv("0") == 0 != soft["0", -1]
    assert [complex(soft.uv("00")), complex(soft["00", -1])] == pytest.approx([0.25, 0.25], rel=1e-10)


@pytest.mark.parametrize(("key", "exception", "message"), [
    ("001", KeyError, "C to rank=2 has no coefficient '001'. Its names are 0, 1, 2, 00"),
    ("21", KeyError, "no coefficient '21'"),
    (("0", 1), KeyError, "order=1"),
    (("0", -3), KeyError, "from -2 to order=0"),
    (("0", 0.5), TypeError, "must be an integer"),
    (0, TypeError, "must be a string"),
])
def test_wrong_keys(key, exception, message):
    with pytest.raises(exception, match=message):
        olg.C(*POINT, rank=2)[key]


@pytest.mark.parametrize(("p", "keywords"), [(5.0, {}), ([[5.0], [7.0]], {}), (5, {"digits": 40})])
def test_results_pickle_and_copy(p, keywords):
    result = olg.B(p, 1, 2, rank=2, order=1, **keywords)
    for twin in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
        assert isinstance(twin, olg.Result) and repr(twin) == repr(result)
        assert np.all(twin["11", 1] == result["11", 1]) and np.all(twin.uv("00") == result.uv("00"))


def test_repr_is_a_table():
    title, *rows = repr(olg.B(4, 0, 4, rank=1, mu2=4)).splitlines()
    assert title.startswith("B to rank 1 and eps^0, error ")
    assert [row.split() for row in rows] == [["eps^-1", "eps^0"], ["0", "1", "2"], ["1", "-0.5", "-0.5"]]
    assert "0.61370563888010938116553575708" in repr(olg.A(2, digits=30))  # 2 - 2 log 2
    assert repr(olg.A(np.ones((2, 3)))).startswith("<A to rank 0 and eps^0, shape (2, 3), largest error ")
    assert repr(olg.C(*POINT, rank=8)).endswith("and 35 more")
