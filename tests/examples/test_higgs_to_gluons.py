"""The example on held integrals, run as a user would."""

import math
import sys

import pytest

from tests.toolchain import ROOT, run


def test_the_heavy_top_expansion_and_its_plot(tmp_path):
    script, picture = ROOT / "examples/python/higgs_to_gluons.py", tmp_path / "gluons.png"
    output = run(sys.executable, script, "--plot", picture, env={"PYTHONPATH": ROOT})
    found = dict(line.split(": ") for line in output.splitlines())
    assert found["heavy top"] == "1 + 7*tau/30 + 2*tau**2/21 + O(tau**3)"
    assert "C0(" in found["reduced"] and "C12(" not in found["reduced"]
    tau = 125.25**2 / (4 * 172.5**2)
    textbook = 1.5 * (tau + (tau - 1) * math.asin(math.sqrt(tau)) ** 2) / tau**2
    assert float(found["exact at the Higgs mass"]) == pytest.approx(textbook, abs=1e-10)
    assert picture.read_bytes().startswith(b"\x89PNG")
