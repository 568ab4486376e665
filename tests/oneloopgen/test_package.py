import pickle
import sys

import pytest

import oneloopgen as olg
from tests.toolchain import ROOT, attempt, run


def test_numeric_use_imports_neither_sympy_nor_mpmath():
    script = """
import sys, oneloopgen as olg
olg.C0(1.0, 2, 30, 1, 2 - 1j, 3), olg.B0([1, 2], 1, 2), repr(olg.C(1, 2, 30, 1, 2, 3, rank=2)), repr(olg.A([1, 2]))
print(sorted({"sympy", "mpmath", "jinja2", "cffi", "numpy"} & set(sys.modules)))
"""
    assert run(sys.executable, "-c", script, cwd=ROOT) == "['numpy']\n"


def test_every_public_name_exists_and_nothing_else_is_offered():
    assert all(getattr(olg, name) is not None for name in olg.__all__)
    assert set(dir(olg)) == {*olg.__all__, "LibPath", "__version__"}
    with pytest.raises(AttributeError, match="Z0"):
        olg.Z0  # noqa: B018


def test_python_and_c_have_one_version():
    from oneloopgen._library import ffi, lib

    assert ffi.string(lib.olg_version()).decode() == olg.__version__


@pytest.mark.parametrize("name", ["A", "C", "D", "DB00", "C0", "D0", "Result", "Status", "AccuracyWarning"])
def test_pickles_name_the_public_place(name):
    pickled = pickle.dumps(getattr(olg, name))
    assert pickle.loads(pickled) is getattr(olg, name)
    assert b"oneloopgen._" not in pickled


@pytest.mark.parametrize("width", olg.widths())
def test_the_environment_forces_a_width(width):
    script = "import oneloopgen as olg, oneloopgen._options as o; print(o.WIDTHS[o.DEFAULT_WIDTH], olg.B0(7.3, 1, 2))"
    printed = run(sys.executable, "-c", script, cwd=ROOT, env={"ONELOOPGEN_WIDTH": width})
    assert printed == f"{width} {olg.B0(7.3, 1, 2, width=width)}\n"


def test_a_wrong_width_in_the_environment_is_named():
    done = attempt(sys.executable, "-c", "from oneloopgen import B0", cwd=ROOT, env={"ONELOOPGEN_WIDTH": "wide"})
    assert "ValueError: ONELOOPGEN_WIDTH must be one of" in done.stderr
