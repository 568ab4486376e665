"""One wheel serves every Python that it names, and no build starts that cannot end."""

import os
import shlex
import sys
import sysconfig

import pytest

from builder import BuildError, environment, libraries, target
from oneloopgen import _paths
from tests.toolchain import ROOT, run, tool

# As in the headers of Python 3.12, where None is immortal.
NEWER_HEADER = "#include_next <Python.h>\n#undef Py_RETURN_NONE\n#define Py_RETURN_NONE return Py_None\n"
MANY_CALLS = """
import sys
from oneloopgen._native import lib
lib.olg_python_add_quick_call(0)
from oneloopgen._native import quick_call
before = sys.getrefcount(None)
for arguments in [(), (0, {"digits": 9}, 1), (0, {}, [1]), (1, {}, [1], 1, 1), (0, {}, 1j)] * 20_000:
    assert quick_call(*arguments) is None
print(abs(sys.getrefcount(None) - before) < 100)
"""


def test_a_module_from_newer_headers_keeps_its_references_to_none(tmp_path, monkeypatch):
    (tmp_path / "Python.h").write_text(NEWER_HEADER)
    (tmp_path / "oneloopgen").mkdir()
    (tmp_path / "oneloopgen/__init__.py").touch()
    monkeypatch.setenv("CFLAGS", f"-O0 -I{shlex.quote(str(tmp_path))}")
    monkeypatch.delenv("ONELOOPGEN_OBJECTS", raising=False)
    static_library = _paths.library_folder() / "liboneloopgen.a"
    libraries.link_python_module(tmp_path / "oneloopgen/_native.abi3.so", static_library, tmp_path, print)
    assert run(sys.executable, "-c", MANY_CALLS, cwd=tmp_path) == "True\n"


@pytest.mark.parametrize("start", [
    lambda folder: libraries.build_package(folder, pytest.fail, work=folder),
    lambda folder: environment.prepared_python(None, pytest.fail),
])
@pytest.mark.parametrize(("function", "answer", "reason"), [
    ("get_config_var", lambda name: name == "Py_GIL_DISABLED", "free-threaded"),
    ("get_path", lambda name: os.devnull, "python3-dev"),
])
def test_an_unfit_python_is_refused_before_any_work(tmp_path, monkeypatch, start, function, answer, reason):
    monkeypatch.setattr(sysconfig, function, answer)
    with pytest.raises(BuildError, match=reason):
        start(tmp_path)
    assert not any(tmp_path.iterdir())


@pytest.mark.parametrize(("triple", "tag"), [
    ("arm64-apple-macos14.2", "macosx_14_0_arm64"),
    ("x86_64-apple-macos10.15", "macosx_10_15_x86_64"),
    ("x86_64-apple-macos10.9", "macosx_10_9_x86_64"),
])
def test_a_mac_wheel_is_named_after_what_the_compiler_builds(monkeypatch, triple, tag):
    monkeypatch.setattr(sysconfig, "get_platform", lambda: "macosx-10.9-universal2")
    monkeypatch.setenv("CC", f"{tool('clang')} --target={triple}")
    assert target.platform_tag() == tag


def test_ci_runs_the_aarch64_build_and_the_usual_command_does_not():
    def selects_it(words):
        tests = "tests/generated/test_c_interface.py"
        return "aarch64" in run(sys.executable, "-m", "pytest", "--collect-only", "-q", tests, *words, cwd=ROOT)

    lines = map(str.split, (ROOT / ".ci/run").read_text().splitlines())
    commands = [words[3:] for words in lines if words[:3] == ["python3", "build.py", "test"]]
    assert list(map(selects_it, commands)) == [False, True]
