"""`oneloopgen dropin`, and what its sources must keep to."""

import shutil

import pytest

from oneloopgen._cli import main
from tests.toolchain import GENERATED, WARNINGS, run, tool


def test_a_prefix_with_the_original_is_left_alone(tmp_path, capsys):
    (tmp_path / "lib64").mkdir()
    (tmp_path / "lib64/libooptools.a").write_text("the original")
    assert main(["dropin", "looptools", str(tmp_path)]) == 2
    assert "is not ours" in capsys.readouterr().err
    assert [path.name for path in tmp_path.rglob("*")] == ["lib64", "libooptools.a"]


@pytest.mark.parametrize(("compiler", "reason"), [("no-such-compiler", "was not found"), ("false", "failed")])
def test_nothing_is_installed_without_a_compiler(tmp_path, capsys, monkeypatch, compiler, reason):
    monkeypatch.setenv("CC", compiler)
    assert main(["dropin", "collier", str(tmp_path / "prefix")]) == 1
    assert reason in capsys.readouterr().err and not (tmp_path / "prefix").exists()


def test_our_own_prefix_is_renewed_and_clang_finds_no_fault(made, tmp_path, monkeypatch):
    prefix = shutil.copytree(made("looptools"), tmp_path / "prefix", symlinks=True)
    before = (prefix / "lib/libooptools.a").read_bytes()
    monkeypatch.setenv("CC", " ".join([tool("clang"), *WARNINGS]))
    assert main(["dropin", "looptools", str(prefix)]) == 0
    assert (prefix / "lib64/libooptools.a").read_bytes() != before
    source = GENERATED / "dropin/collier/values.c"
    assert run(tool("clang"), *WARNINGS, "-fsyntax-only", f"-I{GENERATED}/include", source) == ""
