"""The algebra, on the lowest and the newest versions of what it depends on, with deprecation warnings as errors."""

import re
import sys

import pytest

from tests.toolchain import ROOT, run

pytestmark = pytest.mark.thorough

NAMES = ["sympy", "mpmath", "numpy"]
FLOORS = dict(re.findall(r'"(\w+)>=([\d.]+)"', (ROOT / "pyproject.toml").read_text()))
#: The lowest NumPy has no wheels for later Pythons.
LOWEST = [f"{name}=={FLOORS[name]}" for name in NAMES if name != "numpy" or sys.version_info < (3, 12)]
CORE = ["tests/generator/algebraic", "tests/generator/test_constants.py", "tests/oneloopgen/classic"]
ALL = [*CORE, "tests/oneloopgen/algebra", "-k", "not the_examples"]  # the manual has one version's order of terms
#: SymPy holds mpmath back until its own next release, so the newest of each are also tried against its wish.
RUNS = {
    "lowest": (LOWEST, ALL),
    "newest that pip allows": (["--pre", *NAMES], [*CORE, "tests/oneloopgen/algebra/test_closed_forms.py"]),
    "newest of each": (["--pre", "--no-deps", *NAMES], ALL),
}


@pytest.mark.parametrize(("wanted", "tests"), RUNS.values(), ids=RUNS)
def test_the_algebra(wanted, tests, tmp_path):
    run(sys.executable, "-m", "pip", "install", "--only-binary=:all:", "--target", tmp_path, *wanted)

    def python(*words):
        return run(sys.executable, *words, cwd=ROOT, env={"PYTHONPATH": tmp_path})

    assert python("-c", "import sympy, mpmath; print(sympy.__file__, mpmath.__file__)").count(str(tmp_path)) == 2
    warnings = [f"-Werror::{kind}Warning" for kind in ("Deprecation", "PendingDeprecation", "Future")]
    assert " passed" in python("-m", "pytest", "-q", "--tb=short", "-p", "no:cacheprovider", *warnings, *tests)
