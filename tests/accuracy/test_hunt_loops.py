"""A seeded piece of the hunt in five to eight legs, and that it notices what it is after."""

from dataclasses import replace

import pytest

import oneloopgen as olg
from tests.accuracy.hunt import loops


def test_no_wrong_number_without_a_flag():
    evaluations, misses = loops.hunt(seed=0, evaluations=1500)
    assert evaluations == 1500
    assert not misses, "\n".join(map(str, misses))


@pytest.mark.parametrize("spoil", [
    lambda outcome: replace(outcome, values=outcome.values * (1 + 1e-6)),
    lambda outcome: replace(outcome, status=outcome.status ^ olg.Status.SINGULAR),
], ids=["value", "status"])
def test_the_hunt_notices_a_fault_in_some_orders(spoil, monkeypatch):
    honest = loops.evaluate

    def faulty(loop, way):
        return spoil(honest(loop, way)) if way.lines[0] % 2 else honest(loop, way)

    monkeypatch.setattr(loops, "evaluate", faulty)
    assert len(loops.hunt(seed=0, evaluations=100)[1]) >= 10
