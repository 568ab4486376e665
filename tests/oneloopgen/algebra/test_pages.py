"""The examples in the pages on algebraic results and on oneloop 2.0."""

import doctest
import json
import re
from pathlib import Path

import pytest

from tests.toolchain import ROOT


@pytest.mark.parametrize("page", ["algebraic.md", "held-integrals.md", "series.md", "oneloop-2.0.md"])
def test_the_examples(page):
    outcome = doctest.testfile(str(ROOT / "docs" / page), module_relative=False, encoding="utf-8")
    assert outcome.failed == 0 < outcome.attempted


def test_the_sample_rule_is_the_stored_one():
    (sample,) = re.findall(r"```json\n(.*?)```", (ROOT / "docs/algebraic.md").read_text("utf-8"), re.S)
    stored = json.loads((Path(__file__).parent / "library-version-1/B0_t1_1.json").read_bytes())
    assert json.loads(sample) == stored["rules"][0]
