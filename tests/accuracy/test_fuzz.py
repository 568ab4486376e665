"""A short run of the fuzzer, and the proof that it can fail."""

import pytest

from tests.accuracy import fuzz, sweep


@pytest.fixture(autouse=True)
def untimed(monkeypatch):
    for limit in ("LONGEST_CALL", "LONGEST_BOX"):
        monkeypatch.setattr(sweep, limit, float("inf"))


@pytest.mark.parametrize(("legs", "count"), [(2, 200), (3, 300), (4, 300)])
def test_points_beside_special_ones(legs, count):
    assert fuzz.fuzz(legs, count, seed=0).faults == []


def test_a_wrong_order_is_noticed(monkeypatch):
    monkeypatch.setattr(fuzz, "reordered", lambda point, order: point | {"masses": point["masses"][::-1]})
    assert fuzz.fuzz(3, 10, seed=0).faults
